"""Geometry as arrays: the section, surfaces, pieces and slices (R4, R9)."""
