"""Curved strength envelopes (CE1, CE2)."""
