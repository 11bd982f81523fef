"""Tests of a solution: its equilibrium, its fineness, and the strength that it leaves unused."""
