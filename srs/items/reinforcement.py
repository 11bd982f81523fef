"""RF1 and RF2: the force in a reinforcing element, and how a passive one enters the equations of a slice."""

from sympy import Max, Min, Piecewise, cos, sin

from srs.language.item import SHAPE, Equation, item
from srs.language.symbols import s
from ssa.extensions import rf1_element_force as force
from ssa.extensions import rf2_passive_strength as passive

RF1 = item(
    "RF1",
    "Force in a reinforcing element",
    "A8",
    "A nail, an anchor or a sheet gives way where it is weakest. It may break, it may pull out of the ground beyond "
    "the slip surface, or the mass may slide off its head. The least of the three forces, over the spacing, is what "
    "it can give to a unit length of slope. A sheet is held by friction on both of its faces. The force counts only "
    "where its net effect resists the slide, since it is the slide that stretches the element.",
    "The element is cut where it crosses the surface, and each of its two parts is a free body. The whole bond is "
    "taken to act at once, which is a model: a long element that stretches may give less.",
    Equation(force.element_force, {s.T_r: Min(s.capacity, s.tip_hold, s.head_capacity + s.head_hold) / s.spacing}),
    Equation(
        force.sheet_resistance,
        {s.resistance: 2 * Max(s.sigma_eff, 0) * s.tan_delta},
        lambda rng: {"sigma_eff": rng.uniform(-20, 150, SHAPE)},
    ),
    Equation(force.net_resistance, {s.net_resistance: s.pull_along + s.pull_across * s.tan_phi / s.fs}),
    Equation(force.counted_share, {s.counted: Piecewise((1, s.net_resistance > 0), (0, True))}),
    source="This project, from T2 and T3",
)

RF2 = item(
    "RF2",
    "Passive reinforcement as strength",
    "A6 A8",
    "An active element's force is a load like any other. A passive element gives only the share 1 / FS of its force, "
    "as the soil does of its strength, so that load is not known until FS is. The slice behaves exactly as one with no "
    "element would, if its base had the added strength P_r. So every method can solve it with the equations that it "
    "already has.",
    "The free body with the element's force over FS among its loads is set beside one with no element and a stronger "
    "base. Both must be at rest under the same other forces.",
    Equation(
        passive.pull_on_base,
        {
            s.pull_along: s.pull_x * cos(s.alpha) + s.pull_y * sin(s.alpha),
            s.pull_across: s.pull_x * sin(s.alpha) - s.pull_y * cos(s.alpha),
        },
    ),
    Equation(passive.passive_strength, {s.P_r: s.pull_along + s.pull_across * s.tan_phi / s.fs}),
    source="This project, from GD1 to GD4",
)

ITEMS = (RF1, RF2)
