"""SE1, SE2 and DD2P: water that flows, and the head that then takes the water table's place in DD2."""

from sympy import Max, Min, sqrt

from srs.language.item import Equation, item
from srs.language.symbols import s
from ssa.extensions import dd2p_phreatic_head as phreatic
from ssa.extensions import se1_darcy_flow as darcy
from ssa.extensions import se2_relative_conductivity as relative

SE1 = item(
    "SE1",
    "Steady seepage",
    "A8",
    "Water flows from a high total head toward a low one, at a rate in proportion to the gradient. In steady flow as "
    "much water leaves each part of the soil as enters it. Those two laws fix the head everywhere, and the head takes "
    "the water table's place in DD2.",
    "Darcy's law is empirical, so nothing derives it. With the balance of water in a small square it gives the "
    "equation that the finite elements solve, and in one uniform soil that is Laplace's, as in a flow net.",
    Equation(darcy.darcy_flux, {s.flux: -s.conductivity * s.k_r * s.head_gradient}),
    source="This project, after Darcy 1856 (not seen)",
)

SE2 = item(
    "SE2",
    "Conductivity under suction",
    "",
    "Above the water table the larger pores empty, and the soil keeps only a share k_r of its conductivity. So one "
    "mesh serves the wet soil and the dry, and the water table is a result. The share falls in a straight line across "
    "a fringe to a dry share, or else follows van Genuchten's curve. The dry share is a thousandth in the tightest "
    "soil and less in the others, so that no dry soil can carry the flow.",
    "The fringe is a convenience. Its two ends are checked, and so is what a dry soil then conducts. "
    "Van Genuchten's saturation is an empirical curve, "
    "and Mualem's rule is a model of the pores. The closed form for k_r follows from those two.",
    Equation(
        relative.fringe_conductivity,
        {s.k_r: s.dry_share + (1 - s.dry_share) * (1 - Min(Max(s.suction_head / s.fringe, 0), 1))},
    ),
    Equation(
        relative.van_genuchten_conductivity,
        {s.k_r: sqrt(s.saturation) * (1 - (1 - s.saturation ** (1 / s.vg_m)) ** s.vg_m) ** 2},
        where={s.vg_m: 1 - 1 / s.vg_n, s.saturation: (1 + (s.vg_alpha * Max(s.suction_head, 0)) ** s.vg_n) ** -s.vg_m},
    ),
    source="This project, after van Genuchten 1980 and Mualem 1976 (not seen)",
)

DD2P = item(
    "DD2P",
    "Head under a sloping water table",
    "",
    "DD2 takes the water to be still, so that the head is the same all down a vertical. Under a sloping table it "
    "flows, and the head at a base is lower than the table above it. If the flow is parallel to the table, the pore "
    "pressure is DD2's times the squared cosine of the table's angle.",
    "Lines of equal head are at right angles to the flow, and so to the table. The result is exact for a long straight "
    "table in a soil that conducts equally in every direction. Elsewhere it is an estimate of what SE1 would give.",
    Equation(phreatic.phreatic_head, {s.y_head: s.y_slip + (s.y_water - s.y_slip) / (1 + s.table_gradient**2)}),
    source="This project, from DD2",
)

ITEMS = (SE1, SE2, DD2P)
