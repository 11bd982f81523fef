"""The SRS's goals, G1 to G3."""
