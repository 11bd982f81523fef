"""The search for the critical surface: R2, R3, R6, R7 and R8, with R4 and R5 in :mod:`ssa.search.trials`."""
