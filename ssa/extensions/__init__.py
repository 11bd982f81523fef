"""Equations from beyond the SRS and its four papers: one module for each id, in the style of the SRS's."""
