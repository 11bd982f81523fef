"""Rapid drawdown in three stages (RD1, RD2)."""
