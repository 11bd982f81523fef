"""What the user states: the tables and keys of a problem, their constraints, and the units."""
