"""Commented inputs to start from."""
