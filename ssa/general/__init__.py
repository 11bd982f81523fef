"""The general definitions GD1 to GD9 of the SRS.

The frame is the SRS's: the toe is on the left, so the mass slides toward -x. Slice i lies between
interfaces i-1 (``left``) and i (``right``). Forces are per unit length of slope.
"""
