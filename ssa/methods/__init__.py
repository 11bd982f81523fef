"""The solvers (R5, R10). Each takes a batch, and gives NaN for a row that has no admissible solution."""
