"""The numbers behind one slice: each solver's last step is run again at its solution, and watched."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from srs.explaining.tracing import Call, watching
from srs.language.item import Equation
from ssa.extensions.im6x_unused_strength import lift, path_gradient
from ssa.general.gd2_base_shear_force import base_shear_force
from ssa.general.gd6_moment_equilibrium import net_moment
from ssa.general.gd7_net_force import net_force
from ssa.instance.im2_force_ratio import force_ratio, overturning_term, shear_term
from ssa.instance.im6_critical_slip import critical_slip
from ssa.methods import gauss
from ssa.methods.janbu import janbu_correction
from ssa.methods.mechanism import BLOCKS, unused_strength
from ssa.methods.morgenstern_price import MorgensternPrice, slice_forces
from ssa.methods.ordinary import ordinary_factor
from ssa.methods.rfem_model import rigid_elements
from ssa.methods.solve import cut_pieces, formulation, solve
from ssa.methods.spencer import Spencer
from ssa.methods.statics import LEFT, RIGHT, free_shears, thrust_heights
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.papers.ou13_interslice_gradient import interslice_gradient
from ssa.papers.ou16_gauss_divisor import gauss_divisor
from ssa.papers.ou19_normal_intensity import normal_intensity
from ssa.papers.ou22_gauss_points import quadrature
from ssa.result import Result
from ssa.slope.slices import make_slices, mass_ends
from ssa.theory.quantities import ONE, ZERO
from ssa.theory.t2_equilibrium import resultant
from ssa.theory.t3_shear_strength import shear_strength
from ssa.theory.t4_effective_stress import effective_stress


class Example(NamedTuple):
    """A call, the index along its last axis that is meant, and a phrase that says what it is."""

    call: Call
    entry: int
    context: str


Stage = tuple[str, Callable[[], Any], int]


def examples(equation: Equation, result: Result, number: int) -> list[Example]:
    """Return the calls of an equation's function that concern slice ``number``; none if the run makes none."""
    count = result.working.slices.b.size
    for context, run, index in _stages(result, number - 1):
        quadrature.cache_clear()
        with watching() as calls, np.errstate(all="ignore"):
            run()
        if found := calls.get(equation.function):
            if context:
                return [Example(found[-1], index, context)]
            sizes = [equation.read(*call)[1][0].shape[-1] for call in found]
            whole = [call for call, size in zip(found, sizes, strict=True) if size >= count]
            if not whole:
                continue
            if max(sizes) > count:
                return [Example(whole[0], index + 1, "its uphill interface")]
            return [
                Example(call, index, side * (len(whole) > 1))
                for call, side in zip(whole, ("the base", "the top"), strict=False)
            ]
    return []


def _stages(result: Result, i: int) -> Iterator[Stage]:
    w, analysis = result.working, result.problem.analysis
    s, pieces = w.slices, cut_pieces(w.section, w.surface)
    yield "", lambda: make_slices(w.section, pieces, analysis.slices), i
    yield "the crack", lambda: mass_ends(w.section, pieces), 0
    if (mp := w.solutions["morgenstern-price"]).fs:
        yield from _morgenstern_price(result, np.array([mp.fs]), np.array([mp.lam or 0.0]), i)
        yield from _unused_strength(result, np.array([mp.fs]), np.array([mp.lam or 0.0]), i)
    yield "without interslice forces", lambda: free_shears(s, s.delta_H), i
    if w.rfem:
        element = int(w.rfem.element_of(s)[i])
        yield (
            f"RFEM, element {element + 1}",
            lambda: rigid_elements(w.section, w.surface, analysis.rfem_elements),
            element,
        )
    if (spencer := w.solutions["spencer"]).fs:
        yield "Spencer", lambda: Spencer.of(s).residuals(np.array([spencer.fs]), np.array([spencer.lam or 0.0])), i
    if (points := w.solutions["gauss"]).fs:
        nearest = 1 + int(abs(w.points.x[0, 1:-1] - s.x[0, i]).argmin())
        yield from _gauss(result, w.points, np.array([[points.fs]]), np.array([[points.lam or 0.0]]), nearest)
    yield "Janbu corrected", lambda: janbu_correction(s), 0
    if s.ends.center is not None:
        yield "the modified ordinary method", lambda: ordinary_factor(s, modified=True), i
    for solver in ("newton", "secant"):
        yield f"the {solver} solver's last step", lambda solver=solver: solve(s, "morgenstern-price", solver), 0  # type: ignore[misc]
    faces = [(face.fs, face.direction) for face in (result, *result.other_faces)]
    yield "over the faces analysed", lambda: critical_slip(list, faces), 0


def _morgenstern_price(result: Result, fs: Any, lam: Any, i: int) -> Iterator[Stage]:
    s, forces = result.working.slices, result.working.solutions["morgenstern-price"].forces
    assert forces is not None and forces.E is not None and forces.X is not None
    E, X, N, angles = forces.E[None], forces.X[None], forces.N_eff + s.U_b, (s.alpha, s.beta, s.omega)
    z = thrust_heights(s, forces.E, forces.X, smallest=0.0)[None]

    def stresses() -> None:
        shear_strength(effective_stress(N / s.base_length, s.U_b / s.base_length), s.tan_phi, s.c)

    def statics() -> None:
        base_shear_force(s.W, s.K_E, s.U_t, s.Q, np.diff(X), np.diff(E), s.delta_H, *angles)
        heights = np.nan_to_num(z[LEFT]), np.nan_to_num(z[RIGHT])
        sides = E[LEFT], E[RIGHT], *heights, s.H[LEFT], s.H[RIGHT], *heights, X[LEFT], X[RIGHT]
        net_moment(s.b, s.h, s.h_g, s.K_E, s.U_t, s.Q, *angles, *sides)

    def horizontal() -> None:
        load = net_force(s.W, s.K_E, s.U_b, s.U_t, s.Q, s.delta_H, *angles)[0]
        resultant(load + forces.S * s.alpha.cos - forces.N_eff * s.alpha.sin)

    def general() -> None:
        model = formulation(s, "morgenstern-price")
        for moment in (True, False):
            model.factor(model.normal(fs[:, None], lam[:, None]), moment)

    def iteration() -> None:
        system.residuals(fs, lam)
        C1 = overturning_term(s.b, s.h, s.h_g, E[LEFT], E[RIGHT], s.H[LEFT], s.H[RIGHT], s.K_E, s.U_t, s.Q, *angles)
        force_ratio(C1, shear_term(s.b, s.f[LEFT], s.f[RIGHT], E[LEFT], E[RIGHT]), system.crack_moment)

    system = MorgensternPrice.of(s)
    yield "Morgenstern-Price, on the base", stresses, i
    yield "Morgenstern-Price", statics, i
    yield "Morgenstern-Price, horizontal forces on the whole mass", horizontal, i
    yield "Morgenstern-Price", iteration, i
    yield "Morgenstern-Price", lambda: slice_forces(s, fs[0], lam[0]), i
    yield "the general formulation, at Morgenstern-Price's solution", general, i


def _unused_strength(result: Result, fs: Any, lam: Any, i: int) -> Iterator[Stage]:
    section, s = result.working.section, result.working.slices

    def sliding() -> None:
        lift(path_gradient(s.alpha, s.tan_phi, fs), s.x - s.x_edge[0, 0], s.y - s.y_edge.min(), speed=ONE, spin=ZERO)

    yield "its base, if the mass slides without turning", sliding, i
    context = "the vertical plane at the middle joint, if the mass slides without turning"
    yield context, lambda: unused_strength(section, s, fs, lam), (BLOCKS - 1) // 2


def _gauss(result: Result, g: gauss.Gauss, fs: Any, lam: Any, point: int) -> Iterator[Stage]:
    def intensities() -> None:
        rho, load, A = g.V / g.weight, g.G / g.weight, g.P_0 * g.alpha.cos / g.weight
        m_bar = gauss_divisor(m_alpha(g.alpha, g.tan_phi, fs), lam, g.f, g.alpha, g.tan_phi, fs)
        f_prime = ZERO if g.f_prime is None else g.f_prime
        N_bar = normal_intensity(rho, load, A, lam, g.f, f_prime, E, g.alpha, fs, m_bar)
        interslice_gradient(N_bar, load, A, g.alpha, g.tan_phi, fs)

    E, w = g.state(fs, lam, with_interslice=True)[1], result.working
    yield "the Gauss point nearest to its middle", intensities, point
    yield "the first point of an interval", lambda: quadrature(g.count), 0
    yield (
        "the Gauss point nearest to its middle",
        lambda: gauss.place_points(w.section, cut_pieces(w.section, w.surface), g.count),
        point,
    )
