"""The 34 modules, against values worked by hand.

The angles are those of the 3-4-5, 5-12-13 and 8-15-17 triangles, so each product is exact. The shared slice has
a pond force of 26 (10 across, 24 down) and a load of 34 (16 across, 30 down).
"""

from ssa import Angle

ALPHA = Angle.arctan(3 / 4)
ANGLES = {"alpha": ALPHA, "beta": Angle.arctan(5 / 12), "omega": Angle.arctan(8 / 15)}
LOADS = {"K_E": 21, "U_t": 26, "Q": 34, **ANGLES}
