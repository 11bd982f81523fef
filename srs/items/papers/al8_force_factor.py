"""AL8: factor from forces, F_f."""

from sympy import cos, sin

from srs.deriving.force_sums import BASE_FORCE
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.general_formulation import show_gathered
from srs.language.algebra import Total
from srs.language.item import Equation, Item, summed
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.papers.al8_force_factor import horizontal_factor

PRINTED = Printed(
    lines=(
        r"FS_f &= \frac{\sum [(c'_i \beta_i + (N_i - \mu_i \beta_i) \tan\phi'_i) \cos\alpha_i]}{\sum [k_h W_i + "
        r"N_i \sin\alpha_i]}",
    ),
    to_code="The round bracket is GD3's `P`. `G` is every load toward the crest, so an earthquake alone gives "
    "$G = -k_h W$.",
)

AL8 = Item(
    id="AL8",
    title="Factor from forces, F_f",
    source="Alok et al. 2024, eq. 8; Ouyang et al. 2024, eqs. 3, 10, 18 and 21; Naderi Pour and Asakereh 2015, eq. 3",
    assumptions="A6",
    statement="F_f balances the horizontal forces on the whole mass. With no interslice shear it is Janbu's factor.",
    basis="The bases' forces are resolved along x, and added to the loads.",
    equations=(
        Equation(
            horizontal_factor,
            {s.fs: Total(s.P * cos(s.alpha)) / Total(s.N * sin(s.alpha) - s.G)},
            read=summed,
        ),
    ),
)

IN_REPORT = Summary(
    title="Factor from horizontal forces",
    words="G is the load into the slope. The second form follows from the first by AL4, when ΔX is zero.",
    equations=(s.fs, "F_f = Σ(P / cos α) / Σ(V tan α − G)"),
    letters={s.fs: "F_f"},
)


def derivation(d: Derivation) -> None:
    """The factor from horizontal forces."""
    force = d.given(
        "Add the horizontal parts of a slice's loads and of its base's forces.", s.F_x, s.G + BASE_FORCE[0], "GD4"
    )
    total = d.summed("Add over the slices.", force)
    balance = d.given("The interslice forces cancel in pairs, so that sum must vanish.", Total(s.F_x), 0, "T2")
    d.conclude("Solve for the factor.", s.fs, total.solved_for(s.fs), balance)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The factor from horizontal forces."""
    values = show_gathered(example, slope, slope.with_interslice_forces(example), "G")
    example.say("At the solution, the factor from forces equals the one from moments (AL6).")
    example.work(horizontal_factor, values)
