"""The derivation of each equation, as steps that sympy checks."""
