"""Newmark's sliding block (NM1)."""
