"""One problem, written in each format."""

TOML = """\
title = "Déblai"

[[layer]]
top = [[0, 12.5], [18, 12.5], [38, 2.5], [60, 2.5]]
cohesion = 7.5
friction_angle = 27
unit_weight = 18
saturated_unit_weight = 19.5
youngs_modulus = 15000
poissons_ratio = 0.3

[[layer]]
top = [[0, -1.5], [60, -1.5]]
cohesion = 30
friction_angle = 21
unit_weight = 19
saturated_unit_weight = 20
youngs_modulus = 9000
poissons_ratio = 0.35

[water]
table = [[0, 8], [38, 1.5], [60, 1.5]]
unit_weight = 9.8

[search]
direction = "right"
"""

CLASSIC = """\
2 1
4 27 7.5 18 19.5 15000 0.3
0 12.5
18 12.5
38 2.5
60 2.5
2 21 30 19 20 9000 0.35
0 -1.5
60 -1.5
3
9.8
0 8
38 1.5
60 1.5
"""

SURFACE = """\
12 12.5 0.05
19 4.5 40 0.1
30 0.5 0 0
41 2.5 0 0
"""
