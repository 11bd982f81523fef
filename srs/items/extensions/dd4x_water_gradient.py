"""DD4X: gradient of the interslice water force."""

from sympy import Derivative, tan

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.gauss_point import nearest_point, show_water_gradient
from srs.items.data.dd4_interslice_water_force import DD4
from srs.language.item import Equation, Item
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.extensions.dd4x_water_gradient import water_gradient

DD4X = Item(
    id="DD4X",
    title="Gradient of the interslice water force",
    source="This project, from DD4",
    statement="With effective interslice forces, the Gauss method takes the change in H along x as a horizontal load.",
    basis="DD4 is differentiated.",
    equations=(
        Equation(
            water_gradient,
            {s.dH_dx: s.u_base * (s.table_gradient - tan(s.alpha)) - s.u_top * (s.table_gradient - tan(s.beta))},
        ),
    ),
)


def derivation(d: Derivation) -> None:
    """The gradient of DD4."""
    rates = {s.y_water: s.table_gradient, s.y_ground: tan(s.beta), s.y_slip: tan(s.alpha)}
    (under_pond, _), (partly_wet, _), _ = DD4.form().args
    on_base = d.given("The water's pressure on the base is:", s.u_base, s.gamma_w * (s.y_water - s.y_slip), "DD2")
    for place, H, on_top in (
        ("Under a pond", under_pond, s.gamma_w * (s.y_water - s.y_ground)),
        ("Without one", partly_wet, 0),
    ):
        top = d.given(f"{place}, its pressure on the ground is:", s.u_top, on_top, "DD3")
        chain = sum(Derivative(H, level) * rate for level, rate in rates.items() if H.has(level))
        gradient = d.given(
            "Each height in H changes along x at its line's gradient. Use the chain rule.", s.dH_dx, chain, "DD4"
        )
        d.conclude("Differentiate, and collect the two pressures.", s.dH_dx, gradient, on_base, top)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """How fast H grows at one point, away from the toe."""
    if slope.section.table is None:
        raise NoNumbers("it has no water table.")
    show_water_gradient(example, slope, nearest_point(example, slope))
