"""LA3: the upper-bound theorem."""

import numpy as np
from sympy import cos, sqrt

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.triangles import choose_corner, coarse_bracket, corner_place, introduce_bound, soil_values
from srs.items.extensions.la1_yield_cone import HALF_DIFFERENCE, HYPOTENUSE, LA1
from srs.items.extensions.la2_lower_bound import LA2
from srs.items.theory.t4_effective_stress import T4
from srs.language.algebra import Total
from srs.language.item import Equation, Item, Values
from srs.language.steps import Derivation, Step
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.continuum.proof import MIDDLES, strains_at_corners
from ssa.extensions.la3_upper_bound import dissipation, required_swelling, strain_rates, work_of_loads
from ssa.theory.quantities import Array

add_symbols(r"""
v_x | v_x | 1 | -1 1 | | rightward velocity in a mechanism, which has no scale of time
v_y | v_y | 1 | -1 1 | | upward velocity
dvx_dx as dv_x/dx | \frac{\partial v_x}{\partial x} | 1/m | -1 1 | | gradient along x of the rightward velocity
dvx_dy as dv_x/dy | \frac{\partial v_x}{\partial y} | 1/m | -1 1 | | gradient along y of the rightward velocity
dvy_dx as dv_y/dx | \frac{\partial v_y}{\partial x} | 1/m | -1 1 | | gradient along x of the upward velocity
dvy_dy as dv_y/dy | \frac{\partial v_y}{\partial y} | 1/m | -1 1 | | gradient along y of the upward velocity
swelling | \dot\varepsilon_v | 1/m | 0 1 | LA3 | rate at which the soil gains volume
shearing | \dot\gamma | 1/m | 0 2 | LA3 | greatest rate of shear
flow | \dot\kappa | 1/m | 0 2 | | rate of plastic flow: that of shear, or more where soil pulls apart
side_work | w_s | kN/m^3 | -50 50 | | work done on a unit volume by the soil around it
load_work | w_b | kN/m^3 | -50 50 | LA3 | work done on a unit volume by its loads and its pore pressure
ground_work | W_g | kN/m | -90 90 | | work of the loads and the ponds on the ground | whole
""")

LA3 = Item(
    id="LA3",
    title="The upper-bound theorem",
    source="This project, from LA1 and LA2",
    assumptions="A8",
    rests_on="T4 LA1 LA2",
    statement="Take any motion of the soil that is zero on the held edges, and that swells as the flow rule asks at a "
    "factor FS. If the loads do more work in it than the soil can absorb, then no stresses can hold the "
    "slope, and its true factor is at most FS. The motion need not be the real one.",
    basis="The dissipation is the most work that any stress in the cone of LA1 can absorb, and the flow rule is "
    "what keeps it finite. Virtual work then shows that stresses in equilibrium must absorb all the work of "
    "the loads. An inequality is written as an equation whose terms have known signs.",
    equations=(
        Equation(
            strain_rates,
            {
                s.swelling: s.dvx_dx + s.dvy_dy,
                s.shearing: sqrt((s.dvx_dx - s.dvy_dy) ** 2 + (s.dvx_dy + s.dvy_dx) ** 2),
            },
        ),
        Equation(required_swelling, {s.swelling: s.flow * s.tan_phi / HYPOTENUSE}),
        Equation(dissipation, {s.dissipation: s.c * s.flow / HYPOTENUSE}),
        Equation(work_of_loads, {s.load_work: s.body_x * s.v_x + s.body_y * s.v_y + s.u * s.swelling}),
    ),
)

IN_REPORT = Summary(
    title="Upper-bound theorem",
    words="If at some factor there is a motion that obeys the flow rule of LA1, in which the loads do more work "
    "than the soil can absorb, the true factor is at most that one. This is not in the SRS.",
)


def _most_work(d: Derivation, swelling: Step, absorbed: Step) -> None:
    shearing = d.name("Its rate of shear is the diameter of Mohr's circle for the rates of strain.", s.shearing)
    center = d.cite("The circle of the stresses has the centre", LA1, s.p_eff)
    radius = d.cite("and the radius", LA1, s.q)
    skew = HALF_DIFFERENCE * (s.dvx_dy + s.dvy_dx) - s.tau_xy * (s.dvx_dx - s.dvy_dy)
    d.follows(
        "Take away the work of the mean stress. What remains is at most the radius times the rate of shear, because:",
        (s.stress_work + s.p_eff * s.swelling) ** 2,
        (s.q * s.shearing) ** 2 - skew**2,
        absorbed,
        swelling,
        shearing,
        center,
        radius,
    )
    work = d.given(
        "So we may write it with a cosine, which is 1 if the soil shears just as the stress pushes it.",
        s.stress_work,
        s.q * s.shearing * cos(s.apart) - s.p_eff * s.swelling,
    )
    allowed = d.cite("The radius can be no more than:", LA1, s.q_f)
    most = d.given(
        "Take any rate of flow that is at least the rate of shear. No stress with this centre absorbs more than:",
        s.dissipation,
        s.q_f * s.flow - s.p_eff * s.swelling,
    )
    per_pressure = s.flow * s.tan_phi / HYPOTENUSE - s.swelling
    d.follows(
        "Collect the terms in the centre.",
        s.dissipation,
        s.c * s.flow / HYPOTENUSE + s.p_eff * per_pressure,
        most,
        allowed,
    )
    level = d.given(
        "The cone has no end, so the centre may be as large as we like. One limit serves for the whole cone if the "
        "centre's coefficient is zero.",
        per_pressure,
        0,
    )
    rule = d.conclude(
        "That is the flow rule. Soil that swelled by less could absorb any amount of work, and would prove nothing.",
        s.swelling,
        level.solved_for(s.swelling),
        of=required_swelling,
    )
    d.conclude("Friction then drops out of the most work that can be absorbed.", s.dissipation, most, allowed, rule)
    d.follows(
        "For a stress in the cone, none of these three terms is negative. So no such stress absorbs more.",
        s.dissipation - s.stress_work,
        s.flow * (s.q_f - s.q) + s.q * (s.flow - s.shearing) + s.q * s.shearing * (1 - cos(s.apart)),
        most,
        work,
    )


def _virtual_work(d: Derivation, swelling: Step, absorbed: Step) -> None:
    supplied = d.given(
        "The soil around the square works on its four sides. Opposite sides differ both in stress and in velocity, so "
        "by the product rule the net work is:",
        s.side_work,
        -s.v_x * (s.dsigma_x_dx + s.dtau_dy)
        - s.v_y * (s.dtau_dx + s.dsigma_y_dy)
        - s.sigma_x * s.dvx_dx
        - s.sigma_y * s.dvy_dy
        - s.tau_xy * (s.dvx_dy + s.dvy_dx),
    )
    balance = (
        d.given("Suppose that the stresses are in equilibrium, horizontally", LA2.form(result=0), 0, "LA2").solved_for(
            s.dtau_dy
        ),
        d.given("and vertically.", LA2.form(result=1), 0, "LA2").solved_for(s.dtau_dx),
    )
    grains = (
        d.cite(
            "The grains carry what the water does not, along x",
            T4,
            s.sigma_eff,
            {s.sigma_eff: s.sigma_eff_x, s.sigma: s.sigma_x},
        ),
        d.cite("and along y.", T4, s.sigma_eff, {s.sigma_eff: s.sigma_eff_y, s.sigma: s.sigma_y}),
    )
    rest = d.given(
        "Give a name to the work that the grains absorb, beyond what comes through the sides.",
        s.load_work,
        s.stress_work - s.side_work,
    )
    d.conclude(
        "The stresses drop out of it, and only the loads and the pore pressure are left.",
        s.load_work,
        rest,
        absorbed,
        supplied,
        *balance,
        *grains,
        swelling,
    )
    through_sides = d.given(
        "Add up all the squares. What one gains through a side its neighbour loses, and the held edges do not move. "
        "Only the work of the loads on the ground remains.",
        Total(s.side_work * s.area),
        s.ground_work,
        "LA2",
    )
    whole = d.given("All the work of the loads is:", s.all_work, s.ground_work + Total(s.load_work * s.area))
    virtual = d.follows(
        "So any stresses in equilibrium absorb just that work. This is the principle of virtual work.",
        s.all_work,
        Total(s.stress_work * s.area),
        whole,
        rest,
        through_sides,
    )
    d.follows(
        "If those stresses were also in the cone, no term on the right would be negative. So if the loads do more work "
        "than the soil can absorb, there are no such stresses, and the slope cannot stand at this factor.",
        Total(s.dissipation * s.area) - s.all_work,
        Total((s.dissipation - s.stress_work) * s.area),
        virtual,
    )


def derivation(d: Derivation) -> None:
    """The flow rule and the dissipation, virtual work, and the theorem."""
    swelling = d.name("A small square gains area by stretching along x and along y.", s.swelling)
    absorbed = d.given(
        "The grains push outward on its sides, so they absorb work as it shrinks or shears against them.",
        s.stress_work,
        -s.sigma_eff_x * s.dvx_dx - s.sigma_eff_y * s.dvy_dy - s.tau_xy * (s.dvx_dy + s.dvy_dx),
    )
    _most_work(d, swelling, absorbed)
    _virtual_work(d, swelling, absorbed)


def _velocity_gradients(corners: Array, velocity: Array, corner: int) -> Values:
    """Return the gradients at a corner, of the quadratic velocity that has the given values at the six nodes."""
    x, y = (np.vstack([corners, corners[list(MIDDLES),].mean(axis=1)]) - corners[corner]).T
    _, d_dx, d_dy, *_ = np.linalg.solve(np.column_stack([np.ones(6), x, y, x**2, x * y, y**2]), velocity)
    return {"dvx_dx": d_dx[0], "dvx_dy": d_dy[0], "dvy_dx": d_dx[1], "dvy_dy": d_dy[1]}


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The flow and the work at one corner, and then the work in the whole mechanism."""
    proof = coarse_bracket(slope.result.problem, slope.result.direction).upper
    if proof is None:
        raise NoNumbers("no mechanism was found in which the slope fails, so it has no upper bound.")
    model = proof.model
    introduce_bound(example, model, "a mechanism", proof.fs)
    triangle, corner = choose_corner(example, slope, model, strains_at_corners(model, proof.field)[1], "shears fastest")
    soil, velocity = soil_values(model, triangle, corner, proof.fs), proof.field[triangle]

    example.say(
        f"The mechanism's top speed is 1. At {corner_place(model, triangle, corner)}, its gradients give these rates:"
    )
    swelling, shearing = example.work(strain_rates, _velocity_gradients(model.corners[triangle], velocity, corner))
    rates = {"swelling": swelling, "shearing": shearing}
    if soil["tan_phi"] > 0:
        example.say("The rate of flow is that of shear, or more if the soil pulls apart. The flow rule is then met:")
        flow = example.aside("flow", "max(shearing, swelling * sqrt(fs**2 + tan_phi**2) / tan_phi)", rates | soil)
    else:
        example.say("This soil has no friction, so its rate of flow is that of shear, and it must not swell:")
        flow = example.aside("flow", "shearing", rates)
    example.work(required_swelling, {"flow": flow, **soil})

    example.say("A unit volume there can absorb the first amount of work, and its loads do the second:")
    example.work(dissipation, {"flow": flow, **soil})
    loads = dict(zip(("body_x", "body_y", "v_x", "v_y"), (*model.body[triangle], *velocity[corner]), strict=True))
    example.work(work_of_loads, {**loads, "u": model.u[triangle, corner], "swelling": swelling})

    example.say(
        "They need not agree at one point. Added up over the mesh, with any loads on the ground, the work exceeds "
        f"what can be absorbed. So the true factor is at most {example.quantity(proof.fs)}."
    )
    sums = {"all_work": proof.check.work, "all_dissipation": proof.check.dissipation}
    example.aside("excess", "all_work - all_dissipation", sums, unit="kN/m")
