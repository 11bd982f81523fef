"""The specification in sympy: statements, derivations and errata. It checks ``ssa``, which never imports it."""
