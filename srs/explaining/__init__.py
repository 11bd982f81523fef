"""The machinery of ``explain``."""
