"""Steady flow through the soil, by finite elements (SE1, SE2)."""
