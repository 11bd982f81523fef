"""Nails, anchors, sheets and piles (RF1, RF2)."""
