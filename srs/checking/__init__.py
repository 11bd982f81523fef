"""The machinery of ``verify``."""
