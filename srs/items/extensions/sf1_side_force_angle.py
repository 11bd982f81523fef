"""SF1: set angles of the interslice force."""

from collections.abc import Callable

import numpy as np
from sympy import Eq, tan

from srs.deriving import free_body as body
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.items.general.gd5_interslice_shear import GD5
from srs.language.item import Equation, Item
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.sf1_side_force_angle import corps_side_force, lowe_karafiath_side_force
from ssa.methods.names import LABELS
from ssa.methods.set_angles import SET_ANGLES, SLIVER
from ssa.theory.quantities import Array

add_symbols(r"""
tan_theta as tanθ | \tan\theta | 1 | -0.5 1 | SF1 | gradient of the total force between two slices
""")

SF1 = Item(
    id="SF1",
    title="Set angles of the interslice force",
    source="This project, after the US Army Corps of Engineers 2003 and Lowe and Karafiath 1960",
    assumptions="A5 A10",
    rests_on="GD5",
    statement="Morgenstern-Price finds the angle of the force between slices from the moments. Two older methods set "
    "it beforehand, and balance only the forces. The Corps of Engineers take it parallel to the ground. "
    "Lowe and Karafiath take the mean of the gradients of the ground and the base. Either is GD5 with "
    "lambda = 1 and that gradient for f, so IM1 and IM3 solve it. The force is the total one, with the "
    "water's part in it.",
    basis="Each direction is an assumption. The steps turn it into a gradient, and that into GD5's terms.",
    equations=(
        Equation(corps_side_force, {s.tan_theta: tan(s.beta)}),
        Equation(lowe_karafiath_side_force, {s.tan_theta: (tan(s.alpha) + tan(s.beta)) / 2}, order="alpha beta"),
    ),
)

IN_REPORT = Summary(
    title="Set angles of the interslice force",
    words="The total force between slices leans at θ, which is GD5 with λ f = tan θ. The first angle is the Corps "
    "of Engineers', and the second Lowe and Karafiath's. Neither method balances the moments. This is not in "
    "the SRS.",
    equations=(Eq(s.tan_theta, SF1.form(0)), Eq(s.tan_theta, SF1.form(1))),
)


def derivation(d: Derivation) -> None:
    """A set angle as a case of GD5, and the two choices of it."""
    gradient = d.given(
        "The force between two slices has the parts E and X, so its gradient is:", s.tan_theta, s.X / s.E
    )
    shear = d.cite("Morgenstern and Price relate the same two parts.", GD5, s.X)
    d.follows(
        "So to set the angle is to set the product of λ and f. With λ = 1, f is the gradient itself. No unknown is "
        "left with which to balance the moments.",
        s.lam * s.f, s.tan_theta, gradient, shear,
    )  # fmt: skip

    force = s.E * body.RIGHT + s.X * body.UP
    parallel = d.given(
        "The Corps of Engineers take the force to have no part at right angles to the ground.",
        force.dot(body.turned(body.UP, s.beta)),
        0,
    )
    d.conclude("Divide by E cos β.", s.tan_theta, gradient, parallel.solved_for(s.X), of=corps_side_force)

    middles = d.given(
        "Lowe and Karafiath's force is parallel to the line that joins the middles of a slice's two sides. Across the "
        "slice, that line rises by half of the base's rise and half of the top's.",
        s.b * s.X / s.E,
        s.b * tan(s.alpha) / 2 + s.b * tan(s.beta) / 2,
        "DD5",
    )
    mean = d.conclude(
        "Divide by the width.", s.tan_theta, gradient, middles.solved_for(s.X), of=lowe_karafiath_side_force
    )
    d.follows(
        "In a long slope the base is parallel to the ground, and the two methods agree.",
        s.tan_theta, tan(s.beta), mean, case={s.alpha: s.beta},
    )  # fmt: skip


GRADIENTS: dict[str, Callable[..., Array]] = {"corps": corps_side_force, "lowe-karafiath": lowe_karafiath_side_force}


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The gradient on one slice, and GD5 on its uphill interface by the chosen method, or else the Corps'."""
    gradients = {}
    for method, function in GRADIENTS.items():
        example.say(f"On this slice, the {LABELS[method]} method has:")
        gradients[method] = example.work(function, slope.known)
    solved = slope.solved(slope.result.method if slope.result.method in SET_ANGLES else "corps")
    example.say(
        f"The rest is by the {LABELS[solved.method]} method, which gives FS = {example.quantity(solved.values['fs'])}. "
        f"On {slope.interface(example.index + 1)}, f is the mean of the gradients of the nearest slices "
        "on either side, "
        "leaving out any that is very thin. An end of the mass has only one."
    )
    real = np.flatnonzero(slope.known["b"] > SLIVER * slope.known["b"].sum())
    after = np.searchsorted(real, example.index + 1)
    downhill, uphill = gradients[solved.method][real.take([after - 1, after], mode="clip")]
    f = example.aside("f", "(downhill + uphill) / 2", {"downhill": downhill, "uphill": uphill})
    example.say("IM3 gives the total normal force there, and GD5 with λ = 1 gives the shear.")
    example.aside("X", "f * E", {"f": f, "E": solved.values["E"]}, column=solved.column("X"))
