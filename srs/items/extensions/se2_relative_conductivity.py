"""SE2: conductivity under suction."""

from sympy import Derivative, Dummy, Max, Min, Rational, sqrt

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.seepage import middle_of_base, solved_flow
from srs.items.extensions import se1_darcy_flow
from srs.language.item import Equation, Item
from srs.language.steps import SOME, Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.se2_relative_conductivity import fringe_conductivity, van_genuchten_conductivity
from ssa.theory.quantities import Array

add_symbols(r"""
suction_head | \psi_w | m | -1 3 | | height of a point above its total head; negative below the water table
fringe | \psi_f | m | 0.5 2 | | suction head at the top of the capillary fringe
dry_share | k_d | 1 | 0.0001 0.001 | | share of its conductivity that the soil keeps above the fringe
least_conductivity | k_{\min} | m/s | 1e-9 1e-7 | | hydraulic conductivity of the tightest soil, when saturated
vg_alpha | \alpha_g | 1/m | 0.2 2 | | van Genuchten's alpha: about one over the suction head at which air enters
vg_n | n_g | 1 | 1.2 4 | | van Genuchten's n, which is large if the pores are of one size
vg_m | m_g | 1 | 0.2 0.8 | | van Genuchten's m
saturation | S_e | 1 | 0 1 | | share of the water that can drain which is still in the pores
filled | I_e | 1 | 0 1 | | sum of the radii of the pores that are full, as a share of that of all the pores
""")

SE2 = Item(
    id="SE2",
    title="Conductivity under suction",
    source="This project, after van Genuchten 1980 and Mualem 1976",
    statement="Above the water table the larger pores empty, and the soil keeps only a share k_r of its conductivity. "
    "So one mesh serves the wet soil and the dry, and the water table is a result. The share falls in a "
    "straight line across a fringe to a dry share, or else follows van Genuchten's curve. The dry share is "
    "a thousandth in the tightest soil and less in the others, so that no dry soil can carry the flow.",
    basis="The fringe is a convenience. Its two ends are checked, and so is what a dry soil then conducts. Van "
    "Genuchten's saturation is an empirical curve, and Mualem's rule is a model of the pores. The closed "
    "form for k_r follows from those two.",
    equations=(
        Equation(
            fringe_conductivity,
            {s.k_r: s.dry_share + (1 - s.dry_share) * (1 - Min(Max(s.suction_head / s.fringe, 0), 1))},
        ),
        Equation(
            van_genuchten_conductivity,
            {s.k_r: sqrt(s.saturation) * (1 - (1 - s.saturation ** (1 / s.vg_m)) ** s.vg_m) ** 2},
            where={
                s.vg_m: 1 - 1 / s.vg_n,
                s.saturation: (1 + (s.vg_alpha * Max(s.suction_head, 0)) ** s.vg_n) ** -s.vg_m,
            },
        ),
    ),
)

IN_REPORT = Summary(
    title="Conductivity under suction",
    words="Above the water table a soil keeps only a share k_r of its conductivity. That share falls in a straight "
    "line across a fringe, to 0.001 in the tightest soil and to less in the coarser, or follows van "
    "Genuchten's curve. This is not in the SRS.",
)


def derivation(d: Derivation) -> None:
    """The ends of the fringe, and van Genuchten's closed form."""
    fringe = d.given("The fringe is a straight line, held between two limits.", s.k_r, d.item.form(0))
    d.follows("At the water table it leaves the whole conductivity,", s.k_r, 1, fringe, case={s.suction_head: 0})
    d.follows("and at its top the dry share.", s.k_r, s.dry_share, fringe, case={s.suction_head: s.fringe})
    dry_share = d.given(
        "A thousandth of a gravel's conductivity would be more than all of a clay's. So each soil's dry share is "
        "divided by its contrast with the tightest soil.",
        s.dry_share,
        Rational(1, 1000) * s.least_conductivity / s.conductivity,
    )
    d.follows(
        "Then every dry soil conducts a thousandth as well as the tightest does when saturated.",
        s.conductivity * s.k_r, s.least_conductivity / 1000, fringe, dry_share, case={s.suction_head: s.fringe},
    )  # fmt: skip

    saturation = d.name("Van Genuchten fits this curve to the water that a soil keeps under suction.", s.saturation)
    exponent = d.name("He ties its two exponents together, for the sake of the integral below.", s.vg_m)
    mualem = d.given(
        "A pore empties at a suction in inverse proportion to its radius. Mualem's model adds up the radii of the "
        "pores that are still full: it integrates 1 / suction over the saturation, from 0. With that integral as a "
        "share of its value when all are full:",
        s.k_r,
        sqrt(s.saturation) * s.filled**2,
    )
    integral = 1 - (1 - s.saturation ** (1 / s.vg_m)) ** s.vg_m
    filled = d.given(
        "Try the following for that share. The next three steps show that it is right.", s.filled, integral
    )
    d.follows("It is 0 in dry soil,", s.filled, 0, filled, case={s.saturation: 0, s.vg_m: SOME})
    d.follows("and 1 in saturated soil.", s.filled, 1, filled, case={s.saturation: 1, s.vg_m: SOME})
    d.follows(
        "And under any suction, its derivative is in proportion to 1 / suction.",
        Derivative(integral, s.saturation), 1 / (s.vg_alpha * s.suction_head), saturation, exponent,
        case={s.suction_head: SOME, s.vg_alpha: Dummy(positive=True)},
    )  # fmt: skip
    d.conclude("So put it into Mualem's model.", s.k_r, mualem, filled, of=van_genuchten_conductivity)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The share of its conductivity that the soil has at the base."""
    flow, soil = solved_flow(slope), slope.soils[example.index]
    if flow.is_confined:
        raise NoNumbers("its flow is confined, so k_r is 1 throughout. The key seepage.face gives it a free surface.")
    x, y = middle_of_base(slope, example.index)
    example.say("The suction head is the height of the base above its total head, which is from SE1.")
    suction_head = example.aside("suction_head", "y_slip - y_head", {"y_slip": y, "y_head": flow.field.at(x, y)})
    if soil.van_genuchten is None:
        number = list(slope.result.problem.named_soils.values()).index(soil)
        fringe, dry_share = flow.curves.fringe[number], flow.curves.dry_share[number]
        example.say("This soil has no van_genuchten, so it takes a fringe, and above that a dry share.")
        example.work(fringe_conductivity, {"suction_head": suction_head, "fringe": fringe, "dry_share": dry_share})
    else:
        vg_alpha, vg_n = soil.van_genuchten
        example.say("This soil follows van Genuchten's curve.")
        example.work(van_genuchten_conductivity, {"suction_head": suction_head, "vg_alpha": vg_alpha, "vg_n": vg_n})
    example.say("That is the share at one point. Each edge of the mesh takes the share at its upstream end.")


example_problem = se1_darcy_flow.example_problem


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a base under suction."""
    return slope.known["y_head"] < slope.known["y_slip"]
