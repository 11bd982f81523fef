"""Pore pressures from a field of heads, from a soil's own line, or with the phreatic correction (DD2P)."""
