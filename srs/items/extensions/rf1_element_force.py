"""RF1: force in a reinforcing element."""

from dataclasses import replace

import numpy as np
from sympy import Matrix, Max, Min, Piecewise

from srs.deriving.pull import parts_of_the_pull, with_and_without
from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope, coordinate
from srs.explaining.reinforcement import need_reinforcement
from srs.items.theory.t3_shear_strength import T3
from srs.language.item import SHAPE, Equation, Item, Values
from srs.language.steps import SOME, Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.beyond.additions import elements_of
from ssa.beyond.reinforcement.crossings import Crossings, crossings_of
from ssa.beyond.reinforcement.elements import STEPS, UNLIMITED
from ssa.extensions.rf1_element_force import counted_share, element_force, net_resistance, sheet_resistance
from ssa.extensions.rf2_passive_strength import pull_on_base
from ssa.problem.beyond.reinforcement import Reinforcement
from ssa.problem.problem import Problem
from ssa.theory.quantities import Array

add_symbols(r"""
capacity | T_{max} | kN | 50 200 | | most that one element carries before it breaks
head_capacity | T_{head} | kN | 0 100 | | most that an element's plate or connection holds
tip_hold | B_{tip} | kN | 10 250 | | an element's resistance to pull-out, from the slip surface to its tip
head_hold | B_{head} | kN | 10 150 | | an element's resistance to pull-out, from its head to the slip surface
pulling_out | T_{out} | kN | 10 250 | | tension at which an element pulls out of the ground beyond the surface
stripping | T_{off} | kN | 10 250 | | tension at which the mass slides off an element
spacing | s_r | m | 0.5 3 | | distance between elements, out of the plane
T_r | T_r | kN/m | 10 100 | RF1 | force that the reinforcement can give
tan_delta as tanδ | \tan\delta | 1 | 0.2 0.8 | | coefficient of friction between a sheet and the soil
resistance | r_s | kPa | 10 100 | RF1 | resistance to pull-out of a unit area of a sheet
net_resistance | T_{net} | kN/m | -40 90 | RF1 | net effect of the reinforcement's force against the slide
counted | n_r | 1 | 0 1 | RF1 | 1 if the reinforcement's force counts, and 0 if the element is slack
""")

RF1 = Item(
    id="RF1",
    title="Force in a reinforcing element",
    source="This project, from T2 and T3",
    assumptions="A8",
    rests_on="T2 T3 GD3 GD4",
    statement="A nail, an anchor or a sheet gives way where it is weakest. It may break, it may pull out of the "
    "ground beyond the slip surface, or the mass may slide off its head. The least of the three forces, "
    "over the spacing, is what it can give to a unit length of slope. A sheet is held by friction on both "
    "of its faces. The force counts only where its net effect resists the slide, since it is the slide that "
    "stretches the element.",
    basis="The element is cut where it crosses the surface, and each of its two parts is a free body. The whole "
    "bond is taken to act at once, which is a model: a long element that stretches may give less.",
    equations=(
        Equation(element_force, {s.T_r: Min(s.capacity, s.tip_hold, s.head_capacity + s.head_hold) / s.spacing}),
        Equation(
            sheet_resistance,
            {s.resistance: 2 * Max(s.sigma_eff, 0) * s.tan_delta},
            lambda rng: {"sigma_eff": rng.uniform(-20, 150, SHAPE)},
        ),
        Equation(net_resistance, {s.net_resistance: s.pull_along + s.pull_across * s.tan_phi / s.fs}),
        Equation(counted_share, {s.counted: Piecewise((1, s.net_resistance > 0), (0, True))}),
    ),
)

IN_REPORT = Summary(
    title="Force in a reinforcing element",
    words="It breaks at T_max, pulls out of the ground beyond the surface at B_tip, or lets the mass slide off its "
    "head. Each B is the bond on one side of the crossing, and s is the spacing. It counts only if its net "
    "effect resists: T_s is its part up the base, and T_n its part across it. This is not in the SRS.",
    equations=(s.T_r, "T_s + T_n tan φ′ / FS > 0"),
    letters={s.spacing: "s"},
)


def derivation(d: Derivation) -> None:
    """The three ways in which an element gives way, the friction on a sheet, and when the force counts."""
    beyond = d.given(
        "Cut the element at the slip surface. The tension there pulls on the part beyond the surface, and only the "
        "bond on that part holds it. When it is about to pull out:",
        s.pulling_out,
        s.tip_hold,
        "T2",
    )
    within = d.given(
        "The same tension pulls on the part within the mass, which both its head and its own bond hold. When the mass "
        "is about to slide off it:",
        s.stripping,
        s.head_capacity + s.head_hold,
        "T2",
    )
    least = d.given(
        "The tension grows until one of those happens, or the element breaks. One element serves a length of slope "
        "equal to the spacing.",
        s.T_r * s.spacing,
        Min(s.capacity, s.pulling_out, s.stripping),
    )
    d.conclude(
        "Put in the two tensions, and divide by the spacing.",
        s.T_r, least.solved_for(s.T_r), beyond, within,
    )  # fmt: skip

    face = d.cite(
        "A sheet has no bond but friction. Each face is a plane with no cohesion, under the vertical effective stress.",
        T3,
        s.tau_f,
        {s.c: 0, s.tan_phi: s.tan_delta},
    )
    both = d.given("The soil above the sheet and that below it both hold it.", s.resistance, 2 * s.tau_f)
    d.conclude(
        "Put (5) into (6). That holds where the soil presses on the sheet. Where the water lifts the soil there is no "
        "friction, and the max sees to that.",
        s.resistance, both, face, case={s.sigma_eff: SOME},
    )  # fmt: skip

    parts = parts_of_the_pull(d)
    balances = with_and_without(d, Matrix([s.pull_x, s.pull_y]), s.net_resistance * s.fs, s.net_resistance)
    d.conclude(
        "Subtract the one slice from the other, and solve for the strength that is in use. The force has just the "
        "effect of that much more shear on the base: its own part along it, and the friction of its part across it.",
        s.net_resistance, *balances, *parts,
    )  # fmt: skip
    rule = d.name(
        "A negative strength would drive the slide, and the element would be giving out work. But only the slide can "
        "stretch it, by doing work on it. So the element is then slack. At T_net = 0 the force has no effect, so the "
        "factor makes no jump there. Dividing a passive force by FS changes no sign.",
        s.counted,
    )
    in_use = s.counted * s.net_resistance
    d.follows("So a force that resists counts in full,", in_use, s.net_resistance, rule, case={s.net_resistance: SOME})
    d.follows("and one that would drive the slide has no effect.", in_use, 0, rule, case={s.net_resistance: -SOME})


LIMITS = {"rupture": "it breaks", "pull-out": "it pulls out", "head": "the mass slides off its head"}


def _friction(example: Example, slope: ExampleSlope, interface_angle: float, x: float) -> None:
    """Show a sheet's resistance where it crosses the surface, from the slice that stands there."""
    example.index = int(np.searchsorted(slope.slices.x_edge[0, 1:-1], x))
    example.say(
        f"It is a sheet. Slice {example.index + 1} stands on the crossing, and gives the vertical effective stress "
        "there: that of the soil and of any pond, but of no load."
    )
    values = {**slope.known, "W": slope.full_weight}
    sigma_eff = example.aside("sigma_eff", "(W + U_t*cos(beta)) / b - U_b / base_length", values)
    example.work(sheet_resistance, {"sigma_eff": sigma_eff, "tan_delta": np.tan(np.radians(interface_angle))})
    example.say(f"That resistance changes along the sheet. Its sums over {STEPS} steps give the two holds below.")


def _bond(example: Example, element: Reinforcement, x: float) -> None:
    """Show the hold of a uniform bond on each side of the crossing, which is at the user's x."""
    (head_x, head_y), (tip_x, tip_y) = element.line
    length = float(np.hypot(tip_x - head_x, tip_y - head_y))
    if head_x == tip_x:
        example.say("Each hold below is its bond times its length on that side of the crossing.")
        return
    example.say("Its bond is the same all along it, so each hold is the bond times the length on that side.")
    to_head = length * (x - head_x) / (tip_x - head_x)
    values = {"bond": element.bond, "to_head": to_head, "to_tip": length - to_head}
    example.aside("tip_hold", "bond * to_tip", values)
    example.aside("head_hold", "bond * to_head", values)


def _counts(example: Example, slope: ExampleSlope, found: Crossings, k: int) -> bool:
    """Show whether the force at one crossing resists the slide."""
    example.index = int(np.searchsorted(slope.slices.x_edge[0, 1:-1], found.x[0, k]))
    values, force = slope.on_bases(example).values, found.force[0, k]
    alpha = slope.slices.alpha
    follows_the_base = found.right[0, k] == 0 and found.up[0, k] == 0
    right, up = (alpha.cos[0], alpha.sin[0]) if follows_the_base else (found.right[0, k], found.up[0, k])
    example.say(
        f"It acts on the base of slice {example.index + 1}, and counts only if its net effect resists the slide."
    )
    along, across = example.work(pull_on_base, {**values, "pull_x": force * right, "pull_y": force * up})
    net = example.work(net_resistance, {**values, "pull_along": along, "pull_across": across})
    counted = example.work(counted_share, {"net_resistance": net})
    return bool(np.broadcast_to(counted, (slope.count,))[example.index])


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The force in one element, as the report gives it."""
    need_reinforcement(slope)
    section, surface = slope.section, slope.result.working.surface
    elements = elements_of(section)
    assert elements is not None
    found = crossings_of(section, elements, surface)
    if not found.x.size:
        raise NoNumbers("no element pulls on this mass.")
    k = int(abs(found.x[0] - slope.slices.x[0, example.index]).argmin())
    number, x = int(found.element[0, k]), float(found.x[0, k])
    element, reported = slope.result.problem.reinforcement[number], slope.result.reinforcement[number]
    y = slope.elevation(np.interp(x, slope.slices.x_edge[0], slope.slices.y_edge[0]))
    example.say(
        f"The nearest crossing is that of element {number + 1}, at ({slope.user_x(found.x[0, k])}, {coordinate(y)}). "
        "A limit that it does not have is infinite (inf)."
    )
    if element.interface_angle is not None:
        _friction(example, slope, element.interface_angle, x)
    elif element.bond is not None:
        _bond(example, element, float(section.frame.outward_x(found.x[0, k])))
    limits = {"tip_hold": found.tip_hold[0, k], "head_hold": found.head_hold[0, k]}
    limits["head_capacity"] = elements.head_capacity[number]
    values: Values = {name: np.inf if limit >= UNLIMITED else limit for name, limit in limits.items()}
    example.work(element_force, {**values, "capacity": element.capacity, "spacing": element.spacing})
    if not _counts(example, slope, found, k):
        example.say("The slide would push this element, so it is slack, and gives no force here.")
        return
    if (found.element[0] == number).sum() > 1:
        example.say("This element crosses the surface more than once, and the report gives the sum of its forces.")
    elif reported.limit:
        example.say(f"That is the report's force, at which {LIMITS[reported.limit]}.")
    if element.action == "passive":
        example.say("The element is passive, so that force over FS acts on the mass (RF2).")


def example_problem(classroom: Problem) -> Problem:
    """Return the classroom slope with a passive nail and an active sheet."""
    nail = Reinforcement(
        line=((20, 5), (36, 1)), capacity=200, bond=30, head_capacity=80, spacing=1.5, action="passive"
    )
    sheet = Reinforcement(line=((24, 7), (36.5, 7)), capacity=150, interface_angle=20, action="active")
    return replace(classroom, title=f"{classroom.title}, with a nail and a sheet", reinforcement=(nail, sheet))


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a slice that an element crosses."""
    return 2 * slope.is_pulled
