"""LA1: the yield cone."""

from sympy import Matrix, cos, sin, sqrt, tan

from srs.deriving import free_body as body
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.triangles import corner_place, lower_bound_proof, most_stressed_corner, soil_values
from srs.items.theory.t3_shear_strength import T3
from srs.language.item import Equation, Item
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.la1_yield_cone import allowed_radius, circle_center, circle_radius

add_symbols(r"""
facing as θ_n | \theta_n | rad | -1.5 1.5 | | angle of a plane's normal from the x axis
around as ψ_c | \psi_c | rad | -3 3 | | angle of a point of Mohr's circle from its top
phi_m | \varphi_m | rad | 0 0.7 | | mobilised angle of friction, arctan(tan(phi) / FS)
spare | \tau_{spare} | kPa | 0 50 | | strength over FS that a plane does not use
""")

HYPOTENUSE = sqrt(s.fs**2 + s.tan_phi**2)
"""Of the right triangle whose sides are FS and tan φ′, and whose angle is the mobilised angle of friction."""

LA1 = Item(
    id="LA1",
    title="The yield cone",
    source="This project, from T3",
    assumptions="A4 A6 A8 A9",
    rests_on="T1 T2",
    statement="Soil must obey T3 on every plane through a point, and not only on a slip surface. The stresses on all "
    "those planes lie on Mohr's circle. The soil can bear them if the circle's radius q is at most q_f, the "
    "radius at which it touches the line of the strength divided by FS. Since q_f grows in a straight line "
    "with the circle's centre, the stresses that pass fill a cone.",
    basis="The balance of a small wedge gives Mohr's circle. T3 and T1 give the strength that is to spare at each "
    "point of it, and the largest circle has none to spare at its worst point.",
    equations=(
        Equation(circle_center, {s.p_eff: (s.sigma_eff_x + s.sigma_eff_y) / 2}),
        Equation(circle_radius, {s.q: sqrt((s.sigma_eff_x - s.sigma_eff_y) ** 2 / 4 + s.tau_xy**2)}),
        Equation(allowed_radius, {s.q_f: (s.c + s.p_eff * s.tan_phi) / HYPOTENUSE}),
    ),
)

IN_REPORT = Summary(
    title="Yield cone",
    words="T3 must hold on every plane through a point, so Mohr's circle, of centre p′ and radius q, must not "
    "cross T3's line. This is not in the SRS.",
    equations=("q ≤ (p′ tan φ′ + c′) / √(FS² + tan² φ′)",),
)


EFFECTIVE_STRESS = Matrix([[s.sigma_eff_x, s.tau_xy], [s.tau_xy, s.sigma_eff_y]])

HALF_DIFFERENCE = (s.sigma_eff_x - s.sigma_eff_y) / 2


def _mohrs_circle(d: Derivation) -> None:
    normal, along = body.turned(body.RIGHT, s.facing), body.turned(body.UP, s.facing)
    on_wedge = EFFECTIVE_STRESS * normal
    sigma = d.given(
        "Cut a small wedge with one vertical side, one level side, and a third of unit length whose normal is at an "
        "angle to the x axis. It is at rest. Resolve across the third side,",
        s.sigma_eff,
        on_wedge.dot(normal).expand(),
        "T2",
    )
    tau = d.given("and along it.", s.tau, on_wedge.dot(along).expand(), "T2")
    center = d.name("Give the mean of the two normal stresses a name.", s.p_eff)
    cos_twice, sin_twice = cos(2 * s.facing), sin(2 * s.facing)
    sigma = d.follows(
        "Write the normal stress with the double angle,",
        s.sigma_eff,
        s.p_eff + HALF_DIFFERENCE * cos_twice + s.tau_xy * sin_twice,
        sigma,
        center,
    )
    tau = d.follows("and the shear stress too.", s.tau, s.tau_xy * cos_twice - HALF_DIFFERENCE * sin_twice, tau)
    distance = d.given(
        "Plot the shear stress against the normal stress. The point's distance from the mean stress on the axis is:",
        s.q,
        sqrt((s.sigma_eff - s.p_eff) ** 2 + s.tau**2),
    )
    d.conclude("The angle drops out. So the points of all the planes lie on one circle.", s.q, distance, sigma, tau)


def _largest_circle(d: Derivation) -> None:
    strength = d.cite("Each plane has a strength.", T3, s.tau_f)
    spare = d.given(
        "It may use only that strength over FS, so it has this to spare:", s.spare, s.tau_f / s.fs - s.tau, "T1"
    )
    point = (
        d.given(
            "Name a point by its angle from the top of the circle, toward the origin. Then",
            s.sigma_eff,
            s.p_eff - s.q * sin(s.around),
        ),
        d.given("and", s.tau, s.q * cos(s.around)),
    )
    mobilised = d.given(
        "The divided strength is a line that rises at the mobilised angle.", tan(s.phi_m), s.tan_phi / s.fs
    )
    at_center = (s.c + s.p_eff * s.tan_phi) / s.fs
    spare = d.follows(
        "Put these together.",
        s.spare,
        at_center - s.q * cos(s.around - s.phi_m) / cos(s.phi_m),
        spare,
        strength,
        *point,
        mobilised.solved_for(s.tan_phi),
    )
    touching = d.given(
        "That is least where the point's angle is the mobilised one. The largest circle has nothing to spare there.",
        spare.right.subs({s.around: s.phi_m, s.q: s.q_f}),
        0,
    )
    cosine = d.given(
        "A right triangle with the sides FS and tan φ′ has the mobilised angle, so:", cos(s.phi_m), s.fs / HYPOTENUSE
    )
    d.conclude("Solve for that circle's radius.", s.q_f, touching.solved_for(s.q_f), cosine)


def derivation(d: Derivation) -> None:
    """Mohr's circle, and the largest one that the strength allows."""
    _mohrs_circle(d)
    _largest_circle(d)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """Mohr's circle at one corner, against the largest that is allowed."""
    proof = lower_bound_proof(example, slope)
    triangle, corner = most_stressed_corner(example, slope, proof)
    values = dict(zip(("sigma_eff_x", "sigma_eff_y", "tau_xy"), proof.field[triangle, corner], strict=True))
    example.say(f"The effective stresses at {corner_place(proof.model, triangle, corner)} give this circle:")
    p_eff, q = example.work(circle_center, values), example.work(circle_radius, values)
    example.say("The soil there allows a circle about the same centre to have this radius:")
    q_f = example.work(allowed_radius, {"p_eff": p_eff, **soil_values(proof.model, triangle, corner, proof.fs)})
    example.say("The corner passes, because the difference is not negative. So does every other corner of the mesh.")
    example.aside("q_f - q", "q_f - q", {"q": q, "q_f": q_f}, unit="kPa")
