"""The specification in sympy: statements, derivations and errata, against which ``ssa`` is checked.

An analysis never imports it. The classroom page does, as it starts, to typeset its equations.
"""
