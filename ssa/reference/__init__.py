"""The SRS's whole program, R1 to R11, written only to be read. Start with :mod:`ssa.reference.program`."""
