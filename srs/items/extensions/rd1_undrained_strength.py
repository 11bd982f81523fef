"""RD1: undrained strength after a rapid drawdown."""

from dataclasses import replace

import numpy as np
from sympy import cos, sin, tan

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.strength import show_stress
from srs.items.theory.t3_shear_strength import T3
from srs.language.item import Equation, Item, Values
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.beyond.outer_iteration.pending import pending_of
from ssa.beyond.outer_iteration.solving import stages_of
from ssa.extensions.rd1_undrained_strength import consolidation_ratio, failure_ratio, undrained_strength
from ssa.methods.names import LABELS
from ssa.methods.solution import Solution
from ssa.problem.beyond.drawdown import Drawdown
from ssa.problem.problem import Problem
from ssa.problem.tables import Seismic
from ssa.slope.slices import Slices
from ssa.theory.quantities import Angle, Array

add_symbols(r"""
tau_c | \tau_c | kPa | 2 12 | GD4 | shear stress on the base before a drawdown
K_1 | K_1 | 1 | 1 2.5 | RD1 | ratio of the principal stresses under which the soil has consolidated
K_f | K_f | 1 | 2.6 5 | RD1 | ratio of the principal stresses at the drained strength
s_u | s_u | kPa | 10 90 | RD1 | undrained strength after a drawdown
""")

RD1 = Item(
    id="RD1",
    title="Undrained strength after a rapid drawdown",
    source="This project, after Duncan, Wright and Wong 1990",
    assumptions="A6 A9",
    rests_on="LA1 RD2",
    statement="When the water falls faster than a soil can drain, the soil keeps the strength that it gained under "
    "the stresses before the fall. That strength is known for two ways of consolidating: equally all round "
    "(K = 1), and on the point of failure (K = K_f). A first solution gives each base its own ratio K_1, "
    "and its strength s_u lies in proportion between the two.",
    basis="Both ratios come from Mohr's circle, if the principal stresses lay before the drawdown as they will at "
    "failure. That, and the straight line between the two strengths, are the method's assumptions.",
    equations=(
        Equation(
            consolidation_ratio,
            {
                s.K_1: (s.sigma_eff + s.tau_c * (sin(s.phi) + 1) / cos(s.phi))
                / (s.sigma_eff + s.tau_c * (sin(s.phi) - 1) / cos(s.phi))
            },
        ),
        Equation(
            failure_ratio,
            {
                s.K_f: (s.sigma_eff + s.c * cos(s.phi))
                * (1 + sin(s.phi))
                / ((s.sigma_eff - s.c * cos(s.phi)) * (1 - sin(s.phi)))
            },
        ),
        Equation(undrained_strength, {s.s_u: ((s.K_f - s.K_1) * s.tau_1 + (s.K_1 - 1) * s.tau_f) / (s.K_f - 1)}),
    ),
)

IN_REPORT = Summary(
    title="Undrained strength after a rapid drawdown",
    words="Before the drawdown, a base's principal stresses have the ratio K_1. Its strength lies in proportion "
    "between τ_1, from undrained tests at a ratio of 1, and the drained τ_f, at the ratio K_f of failure. "
    "This is not in the SRS.",
    equations=(s.s_u,),
)


def derivation(d: Derivation) -> None:
    """The two ratios of the principal stresses, and the strength between them."""
    circle = (
        d.given(
            "Before the drawdown, the stresses at a base lie on a Mohr's circle of centre p′ and radius q. The base is "
            "the plane that will fail, so its point is the angle φ′ short of the circle's top. Its normal stress is",
            s.sigma_eff, s.p_eff - s.q * sin(s.phi), "LA1",
        ).solved_for(s.p_eff),
        d.given("and its shear stress is", s.tau_c, s.q * cos(s.phi), "LA1").solved_for(s.q),
    )  # fmt: skip
    ratio = d.given(
        "The principal stresses are the two ends of the circle. Their ratio is:",
        s.K_1,
        (s.p_eff + s.q) / (s.p_eff - s.q),
    )
    ratio = d.conclude("Solve (2) for q and (1) for p′, and put them in.", s.K_1, ratio, *circle)

    drained = d.cite(
        "The shear before the drawdown can be no more than the drained strength.", T3, s.tau_f, {s.tan_phi: tan(s.phi)}
    )
    greatest = d.given(
        "So the ratio is greatest with that strength as the shear in (4).", s.K_f, ratio.right.subs(s.tau_c, s.tau_f)
    )
    d.conclude("Put in the strength, multiply above and below by cos²φ′, and factorise.", s.K_f, greatest, drained)

    line = d.given(
        "Tests give the undrained strength at a ratio of 1. At K_f the soil is already failing, so it has its drained "
        "strength. Take the strength to lie on a straight line between the two.",
        (s.s_u - s.tau_1) / (s.K_1 - 1),
        (s.tau_f - s.tau_1) / (s.K_f - 1),
    )
    strength = d.conclude("Solve for it.", s.s_u, line.solved_for(s.s_u))
    d.follows(
        "As a check, a base with no shear before the drawdown has the strength of the tests,",
        s.s_u, s.tau_1, strength, ratio, case={s.tau_c: 0},
    )  # fmt: skip
    d.follows(
        "and one in a slope that had a factor of 1 has its drained strength.",
        s.s_u, s.tau_f, strength, ratio, greatest, case={s.tau_c: s.tau_f},
    )  # fmt: skip


def _of_stage(stage: Solution, index: int) -> tuple[Array, Values]:
    """Return a stage's N′ on every base, and its factor and the strength of one base."""
    assert isinstance(stage.bases, Slices) and stage.forces is not None
    return stage.forces.N_eff, {"fs": stage.fs, "c": stage.bases.c[0, index], "tan_phi": stage.bases.tan_phi[0, index]}


def _between(example: Example, values: Values) -> None:
    """Show s_u from the two strengths, or say why it is the lesser of them."""
    K_1 = consolidation_ratio(**{name: values[name] for name in ("sigma_eff", "tau_c", "phi")})
    K_f = failure_ratio(**{name: values[name] for name in ("sigma_eff", "c", "phi")})
    if not (0 < K_1 < np.inf and 1 < K_f < np.inf):
        example.say(
            "At so low a stress, Mohr's circle reaches into tension or has no size, and the ratios have no meaning. So "
            "the base takes the lesser strength."
        )
        values["s_u"] = example.aside("s_u", "min(tau_1, tau_f)", values)
        return
    example.say("The ratio of the principal stresses under that shear, and under the drained strength:")
    values["K_1"], values["K_f"] = example.work(consolidation_ratio, values), example.work(failure_ratio, values)
    values["s_u"] = example.work(undrained_strength, values)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """One base through the three stages of a drawdown."""
    i, method = example.index, slope.csv_method.removesuffix("-corrected")
    pending = pending_of(slope.unsolved) if slope.unsolved.outer else None
    if pending is None or pending.undrained is None:
        raise NoNumbers("it has no drawdown. A [drawdown] table gives it one, as in drawdown.toml.")
    if not slope.is_undrained[i]:
        raise NoNumbers("the soil at this base drains. The keys undrained_intercept and undrained_angle stop that.")
    slope.solved(method)
    first, second, _ = stages_of(slope.result.working.solutions[method])
    N_eff, values = _of_stage(first, i)
    example.say(
        "Stage 1 is drained, with the water before the drawdown and with no earthquake. The "
        f"{LABELS[method]} method gives its FS and N_eff."
    )
    values["sigma_eff"] = show_stress(example, slope, N_eff, least=0.0)
    values |= {"undrained_intercept": pending.undrained[0][0, i], "tan_psi": pending.undrained[1][0, i]}
    example.say(
        "That stress gives the drained strength (T3), the shear (GD4), and the strength of the undrained tests."
    )
    values["tau_f"] = example.aside("tau_f", "c + sigma_eff * tan_phi", values)
    values["tau_c"] = example.aside("tau_c", "tau_f / fs", values)
    values["tau_1"] = example.aside("tau_1", "undrained_intercept + sigma_eff * tan_psi", values)
    values["phi"] = Angle.from_radians(example.aside("phi", "atan(tan_phi)", values))
    _between(example, values)
    if slope.strength_source(i, slope.known):
        example.reported("c")

    example.say(
        "Stage 2 has the second water, with s_u for c' and no friction on this base. It gives "
        f"FS = {example.quantity(second.fs)}, and a new stress. The soil would have this strength if it drained:"
    )
    after = {"sigma_eff": show_stress(example, slope, _of_stage(second, i)[0]), "c": pending.c[0, i]}
    drained = example.aside("tau_drained", "c + sigma_eff * tan_phi", values | after, unit="kPa")
    if drained < values["s_u"]:
        example.say("That is less than s_u, so in stage 3 this base goes back to c' and tanφ'.")
    else:
        example.say("That is no less than s_u, so this base keeps s_u in stage 3.")


def example_problem(classroom: Problem) -> Problem:
    """Return the classroom slope with a rapid drawdown."""
    fill, clay = classroom.layers
    return replace(
        classroom,
        title=f"{classroom.title}, with a drawdown and no earthquake",
        layers=(fill, replace(clay, r_cohesion=26, r_friction_angle=12)),
        water=replace(classroom.water, table=((0, 8), (50, 8))),
        drawdown=Drawdown(table=((0, 2), (50, 2))),
        seismic=Seismic(),
    )


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a base that keeps its undrained strength."""
    return np.sum([slope.is_undrained, slope.is_undrained & (slope.known["tan_phi"] == 0)], axis=0)
