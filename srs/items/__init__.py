"""The statement and derivation of each equation, by kind and by paper."""
