"""DD9: interslice forces."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.items.general.gd5_interslice_shear import GD5
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.data.dd9_interslice_forces import net_interslice_forces

PRINTED = Printed(
    lines=(r"& E_i, \quad X_i = \lambda \, f_i \, E_i",),
    to_code="IM3 gives E, and GD5 gives X. GD1 and GD2 need only their differences across a slice, which the "
    "code returns.",
)

DD9 = Item(
    id="DD9",
    title="Interslice forces",
    source="Frankis 2017, DD9",
    assumptions="A5",
    rests_on="GD5 IM3",
    statement="A slice feels only the difference between the forces on its two sides.",
    basis="GD5 is applied at both interfaces.",
    equations=(
        Equation(
            net_interslice_forces,
            {s.delta_E: s.E_right - s.E_left, s.delta_X: s.lam * (s.f_right * s.E_right - s.f_left * s.E_left)},
        ),
    ),
)


def derivation(d: Derivation) -> None:
    """The rise in interslice shear."""
    sides = [
        d.cite(f"On the {side} interface:", GD5, s.X, {s.X: X, s.f: f, s.E: E})
        for side, X, f, E in (("left", s.X_left, s.f_left, s.E_left), ("right", s.X_right, s.f_right, s.E_right))
    ]
    rise = d.given("The slice feels their difference.", s.delta_X, s.X_right - s.X_left)
    d.conclude("Subtract.", s.delta_X, rise, *sides)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The differences between the forces on the slice's two sides."""
    example.work(net_interslice_forces, slope.with_interslice_forces(example).values)
