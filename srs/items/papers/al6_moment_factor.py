"""AL6: factor from moments, F_m."""

from typing import Any

import sympy

from srs.checking.effects import Effect, no_water
from srs.checking.erratum import Erratum
from srs.deriving import free_body as body
from srs.deriving.force_sums import BASE_FORCE
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope, coordinate
from srs.language.algebra import Total
from srs.language.item import Equation, Item, summed
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.data.dd2_base_water_force import base_water_force
from ssa.methods.moment_and_force import General, pivot
from ssa.methods.statics import load_couple
from ssa.papers.al6_moment_factor import moment_factor

add_symbols(r"""
r | r | m | 20 30 | | arm of the base's shear about the pivot
M | M | kN m/m | 2e3 5e3 | GD6 | clockwise moment of a slice's loads about the pivot
""")

PRINTED = Printed(
    lines=(
        r"FS_m &= \frac{\sum [(c'_i \beta_i + (N_i - \mu_i \beta_i) \tan\phi'_i) \, r_i]}{\sum [W_i x_i - k_v W_i "
        r"x_i + k_h W_i e_i + <<alok-surcharge: q_i \, dx>> - N_i f_i]}",
    ),
    to_code="The round bracket is GD3's `P`. The loads' moments are added up as `M`, and the arm $f_i$ is `offset`.",
)

AL6 = Item(
    id="AL6",
    title="Factor from moments, F_m",
    source="Alok et al. 2024, eq. 6; Ouyang et al. 2024, eqs. 2, 9, 17 and 20; Naderi Pour and Asakereh 2015, eq. 2",
    assumptions="A6",
    statement="F_m balances the moments on the whole mass about a pivot. On a circle, and with no interslice shear, "
    "it is Bishop's factor. Over Gauss points, each term takes its point's weight.",
    basis="The bases' forces are crossed with their positions, and added to the loads' moment.",
    equations=(Equation(moment_factor, {s.fs: Total(s.P * s.r) / Total(s.M - s.N * s.offset)}, read=summed),),
)

IN_REPORT = Summary(
    title="Factor from moments",
    words="About one point, r and d are the arms of a base's shear and normal force, and M is the moment of the loads.",
    equations=(s.fs,),
    letters={s.fs: "F_m"},
)


def _no_arm(s: Any, **water: Any) -> Any:
    """Trade each surcharge's arm about the circle's centre for an arm of one."""
    return load_couple(s, **water) + s.Q * s.omega.cos * (1 - (s.x - s.ends.center[:, :1]))


ERRATA = (
    Erratum(
        id="alok-surcharge",
        item="AL6",
        paper="Alok et al.",
        place="eqs. 5a to 6a, 12 and 14c",
        description="A surcharge's moment is printed with its width or its arm, and needs both.",
        of="M",
        printed=s.q_y * s.b,
        right=s.q_y * s.b * s.x,
        effect=Effect(load_couple, _no_arm, "bishop"),
    ),
    Erratum(
        id="alok-table",
        item="AL6",
        paper="Alok et al.",
        place="Table 10",
        description="Layer 3's cohesion is ten times larger in other accounts of the same problem. The critical circle "
        "does not enter it.",
        of="c",
        printed=sympy.Float(29.4, 3),
        right=294,
    ),
    Erratum(
        id="naderi-water",
        item="AL6",
        paper="Naderi Pour and Asakereh",
        place="eq. 3 and the seismic form of Bishop's method",
        description="The pore pressure is missing.",
        of="P_0",
        printed=s.c * s.base_length,
        right=s.c * s.base_length - s.U_b * s.tan_phi,
        effect=Effect(base_water_force, no_water, "bishop"),
    ),
)


def derivation(d: Derivation) -> None:
    """The factor from moments."""
    place = s.offset * body.ALONG - s.r * body.ACROSS
    moment = d.given(
        "From the pivot, a base lies r away at right angles to itself and d along itself. Cross that with its "
        "forces, and add the loads' moment.",
        s.moment,
        s.M + body.clockwise(BASE_FORCE, place),
        "GD4",
    )
    simpler = d.follows(
        "sin²α + cos²α = 1 removes the angle.", s.moment, s.M - s.N * s.offset - s.P * s.r / s.fs, moment
    )
    total = d.summed("Add over the slices.", simpler)
    balance = d.given("The interslice forces cancel in pairs, so that sum must vanish.", Total(s.moment), 0, "T2")
    d.conclude("Solve for the factor.", s.fs, total.solved_for(s.fs), balance)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The factor from moments."""
    solved = slope.with_interslice_forces(example, needs_lambda=True)
    general = General.of(solved.slices)
    x, y = pivot(solved.slices.ends)[0]
    example.say(
        f"The pivot is at ({slope.user_x(x)}, {coordinate(slope.elevation(y))}). "
        "At the solution, the factor from moments "
        "equals the one from forces (AL8)."
    )
    example.work(moment_factor, {**solved.values, "r": general.r[0], "offset": general.offset[0], "M": general.M[0]})
