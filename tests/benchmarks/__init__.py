"""Measurements of speed and dependability. They run on request, never as tests."""
