"""AL11: direct recurrence for E."""

from sympy import cos, sin, tan

from srs.checking.effects import Effect, from_form
from srs.checking.erratum import Erratum
from srs.deriving.force_sums import HORIZONTAL, vertical_balance
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.general_formulation import GATHERED, show_gathered
from srs.items.papers.ou7_m_alpha import M_ALPHA
from srs.language.item import Equation, Item
from srs.language.phrases import ALOK_SYMBOLS, LUMPED_LOADS
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import add_symbols, s
from ssa.papers.al11_interslice_recurrence import interslice_gain

add_symbols(r"""
e_0 | e_0 | kN/m | -50 50 | AL11 | rise in E across a slice without interslice shear
e_1 | e_1 | 1 | -1 1 | AL11 | further rise for each unit rise in X
""")

PRINTED = Printed(
    lines=(
        r"E_{Ri} &= E_{Li} + \frac{(c'_i - \mu_i \tan\phi'_i) \beta_i <<alok-recurrence: \sin\alpha_i>>}{FS} - k_h "
        "W_i",
        r"&\quad + \frac{V_{Ri} - V_{Li} + W_i - k_v W_i + q_i \, dx - \frac{(c'_i - \mu_i \tan\phi'_i) \beta_i "
        r"\sin\alpha_i}{FS}}{FS}",
        r"&\qquad \times \frac{\tan\phi'_i - FS \tan\alpha_i}{\left( 1 + \frac{\tan\phi'_i \tan\alpha_i}{FS} "
        r"\right)^{<<alok-recurrence: 2>>}}",
    ),
    to_code=f"{ALOK_SYMBOLS} {LUMPED_LOADS} It returns the part without interslice shear, `e_0`, and the "
    f"coefficient of that shear, `e_1`.",
)

E_1 = (s.tan_phi * cos(s.alpha) / s.fs - sin(s.alpha)) / s.m

AL11 = Item(
    id="AL11",
    title="Direct recurrence for E",
    source="Alok et al. 2024, eq. 11; Ouyang et al. 2024, eq. 6",
    assumptions="A6",
    statement="Across a slice E rises by e_0, and by e_1 times the rise in X. N and S do not appear, so no inner loop "
    "is needed.",
    basis="The free body is solved for N and for the rise in E together.",
    equations=(
        Equation(
            interslice_gain,
            {s.e_0: s.G + s.P_0 * cos(s.alpha) / s.fs + (s.V - s.P_0 * sin(s.alpha) / s.fs) * E_1, s.e_1: E_1},
        ),
    ),
)

_E_1 = (s.tan_phi - s.fs * tan(s.alpha)) / (s.fs * (1 + s.tan_phi * tan(s.alpha) / s.fs) ** 2)
_E_0 = s.G + s.P_0 * sin(s.alpha) / s.fs + (s.V - s.P_0 * sin(s.alpha) / s.fs) * _E_1
ERRATA = (
    Erratum(
        id="alok-recurrence",
        item="AL11",
        paper="Alok et al.",
        place="eq. 11",
        description="The second term has sin(alpha) for cos(alpha), and the last denominator should not be squared.",
        of="e_0",
        printed=_E_0,
        right=AL11.form().subs(s.m, M_ALPHA),
        effect=Effect(interslice_gain, from_form(_E_0, _E_1), settings=(("lambda_solver", "newton"),)),
    ),
)


def derivation(d: Derivation) -> None:
    """The rise in E across a slice."""
    vertical, m = vertical_balance(d)
    horizontal = d.given("So do the horizontal forces.", HORIZONTAL, 0, "T2")
    linear = d.given("Both are linear, so the rise in E has the form:", s.delta_E, s.e_0 + s.e_1 * s.delta_X)
    balances = horizontal.solved_for(s.delta_E), vertical.solved_for(s.N), m
    e_0 = d.conclude(
        "Take N from (1), put it into (3), and let ΔX be 0.",
        s.e_0,
        linear.solved_for(s.e_0),
        *balances,
        case={s.delta_X: 0},
    )
    d.conclude("The rest is the term in ΔX.", s.e_1, linear.solved_for(s.e_1), e_0, *balances)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The rise in E across one slice."""
    solved = slope.with_interslice_forces(example)
    values = show_gathered(example, slope, solved, *GATHERED)
    values["e_0"], values["e_1"] = example.work(interslice_gain, values)
    example.say(f"They give IM3's force on {slope.interface(example.index + 1)}.")
    example.aside("E_right", "E_left + e_0 + e_1*delta_X", values, column=solved.column("E"))
