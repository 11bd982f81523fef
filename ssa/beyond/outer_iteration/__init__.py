"""The iteration around a method of slices, for strengths and loads that depend on its solution."""
