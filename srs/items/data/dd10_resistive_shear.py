"""DD10: resistive shear, without interslice forces."""

from sympy import cos, sin

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.water import water_between_slices
from srs.items.general.gd1_normal_force import DOWNWARD, GD1, RIGHTWARD
from srs.items.general.gd3_resistive_shear import GD3
from srs.items.theory.t4_effective_stress import AS_FORCES, T4
from srs.language.item import Equation, Item
from srs.language.phrases import BRACKETS
from srs.language.printed import Printed
from srs.language.steps import Derivation, Step
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.data.dd10_resistive_shear import free_resistive_shear

add_symbols(r"""
N_free | N^* | kN/m | 50 400 | | effective normal force without interslice forces
""")

PRINTED = Printed(
    lines=(
        r"R_i &= \big( [W_i + U_{t,i} \cos\beta_i + Q_i \cos\omega_i] \cos\alpha_i",
        r"&\quad + [-K_c W_i - \Delta H_i + U_{t,i} \sin\beta_i + Q_i \sin\omega_i] \sin\alpha_i",
        r"&\quad - U_{b,i} \big) \tan\varphi' + c'_i \, b_i \sec\alpha_i",
    ),
    to_code=f"{BRACKETS} What is inside the round brackets is `N_free`, the SRS's $N^*$.",
)

FREE_DOWNWARD, FREE_RIGHTWARD = DOWNWARD.subs(s.delta_X, 0), RIGHTWARD.subs(s.delta_E, 0)

DD10 = Item(
    id="DD10",
    title="Resistive shear, without interslice forces",
    source="Frankis 2017, DD10",
    assumptions="A9",
    rests_on="T3 T4 GD1 GD2 GD3 GD4 GD5 DD1 DD2 DD3 DD4 DD5 DD6 DD7 DD8 DD9",
    not_needed="GD2 GD4",
    statement="R is the strength that a base would have if its neighbours' soil did not push on the slice.",
    basis="The free body is solved with E = X = 0, and its normal force is put into T3 and T4.",
    equations=(
        Equation(
            free_resistive_shear,
            {s.R: s.N_free * s.tan_phi + s.c * s.b / cos(s.alpha)},
            where={s.N_free: FREE_DOWNWARD * cos(s.alpha) + FREE_RIGHTWARD * sin(s.alpha) - s.U_b},
        ),
    ),
)

IN_REPORT = Summary(
    title="Resistive shear, without interslice forces",
    words="It is GD3, with N′ from GD1 when ΔE and ΔX are zero.",
    equations=(s.R,),
)


def without_interslice_forces(d: Derivation) -> list[Step]:
    return [d.given("Leave out the interslice normal forces,", s.delta_E, 0), d.given("and the shears.", s.delta_X, 0)]


def derivation(d: Derivation) -> None:
    """The resistive shear without interslice forces."""
    normal = d.cite("Start from the normal force.", GD1, s.N)
    effective = d.cite("The grains carry what the water does not.", T4, s.sigma_eff, AS_FORCES)
    left_out = without_interslice_forces(d)
    free = d.name("Give the rest a name.", s.N_free)
    same = d.follows("It is then the effective normal force.", s.N_eff, s.N_free, effective, normal, free, *left_out)
    strength = d.cite("R is the resistive shear under that force.", GD3, s.P, {s.P: s.R})
    d.conclude("Put (6) into (7).", s.R, strength, same)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The strength of one base without interslice forces."""
    slope.show_net_weight(example)
    slope.show_strength_source(example, slope.known)
    example.say(f"N_free is the effective normal force with E and X left out. {water_between_slices(slope)}")
    example.work(free_resistive_shear, slope.known, {"R": "R"})
