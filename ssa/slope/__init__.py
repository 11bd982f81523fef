"""The problem, its constraints, and the way from a slip surface to slices (R4, R9)."""
