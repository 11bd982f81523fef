"""Morgenstern-Price by Gauss points, with no slices (Ouyang et al. 2024; Liu et al.).

OU13 and OU19 take loads for each unit of x. They are linear in the loads, so the solver passes them already
multiplied by the points' weights, and the sums of :mod:`ssa.methods.moment_and_force` become the paper's eqs. 20, 21.
Here x runs from the toe, the opposite of the paper's, which changes the sign of every derivative.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np

from ssa.data.dd2_base_water_force import base_water_force
from ssa.data.dd3_surface_water_force import surface_water_force
from ssa.extensions.dd4x_water_gradient import water_gradient
from ssa.general.gd4_mobile_shear import mobile_shear
from ssa.general.gd5_interslice_shear import interslice_shear
from ssa.methods.moment_and_force import General
from ssa.methods.statics import Forces
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.papers.ou13_interslice_gradient import interslice_gradient
from ssa.papers.ou16_gauss_divisor import gauss_divisor
from ssa.papers.ou19_normal_intensity import normal_intensity
from ssa.papers.ou22_gauss_points import quadrature
from ssa.seam import OuterIteration
from ssa.slope.interslice import interslice_function
from ssa.slope.pieces import Pieces
from ssa.slope.section import Section
from ssa.slope.slices import Columns, load_columns, mass_ends, water_between
from ssa.theory.quantities import ONE, ZERO, Angle, Array
from ssa.theory.t3_shear_strength import shear_strength
from ssa.theory.t4_effective_stress import effective_stress

INNER = slice(1, -1)
"""The true Gauss points, without the extra one at each end."""

LAST = np.s_[:, -1:]
"""The extra point at the uphill end."""


@dataclass(frozen=True)
class Gauss(General):
    """The general formulation at Gauss points.

    An extra point at each end holds the mass's steepest bases to the test of admissibility; the last also
    takes the thrust in a crack. ``f_prime`` is None where f is constant, and in the paper's form.
    """

    f_prime: Array | None
    weight: Array
    x: Array
    y: Array
    U_b: Array
    count: int
    outer: OuterIteration | None = None

    def integral(self, weighted: Array) -> Array:
        """Return the integral from the toe to each point, of a quantity given times the weights."""
        inner = weighted[:, 1:-1].reshape(len(weighted), -1, self.count)
        whole = inner @ np.ones(self.count)
        before = np.cumsum(whole, axis=1) - whole
        inner = (inner.reshape(-1, self.count) @ quadrature(self.count)[2]).reshape(inner.shape) + before[..., None]
        end = before[:, -1:] + whole[:, -1:]
        return np.concatenate([0 * end, inner.reshape(len(weighted), -1), end], axis=1)

    def state(self, fs: Array, lam: Array, with_interslice: bool = False) -> tuple[Array, Array]:
        """Return N and E at the points. With f' E in N, E obeys a linear equation: dE/dx = a + k E."""
        alpha, A = self.alpha, self.P_0 * self.alpha.cos
        m = m_alpha(alpha=alpha, tan_phi=self.tan_phi, fs=fs)
        m_bar = gauss_divisor(m=m, lam=lam, f=self.f, alpha=alpha, tan_phi=self.tan_phi, fs=fs)
        m_bar = np.where(m_bar > 0, m_bar, np.nan)
        N = normal_intensity(
            rho=self.V, g=self.G, A=A, lam=lam, f=self.f, f_prime=ZERO, E=ZERO, alpha=alpha, fs=fs, m_bar=m_bar
        )
        if self.f_prime is None and not with_interslice:
            return N, ZERO
        a = interslice_gradient(N_bar=N, g=self.G, A=A, alpha=alpha, tan_phi=self.tan_phi, fs=fs)
        if self.f_prime is None:
            return N, self.integral(a)

        # Both equations are linear, so what a unit of E adds to each is found with the loads left out.
        N_per_E = normal_intensity(
            rho=ZERO,
            g=ZERO,
            A=ZERO,
            lam=lam,
            f=ZERO,
            f_prime=self.f_prime,
            E=self.weight,
            alpha=alpha,
            fs=fs,
            m_bar=m_bar,
        )
        k = interslice_gradient(N_bar=N_per_E, g=ZERO, A=ZERO, alpha=alpha, tan_phi=self.tan_phi, fs=fs)
        growth = np.exp(self.integral(k))
        E = growth * self.integral(a / growth)
        return N + N_per_E * E, E

    def normal(self, fs: Array, lam: Array | None) -> Array:
        """Return N at the points, times their weights."""
        return self.state(fs, ZERO if lam is None else lam)[0]

    def residuals(self, fs: Array, lam: Array) -> tuple[Array, Array]:
        """Return how far the factor is from F_f and from F_m."""
        N = self.normal(fs[:, None], lam[:, None])
        return fs / self.factor(N, moment=False) - 1, fs / self.factor(N, moment=True) - 1

    def forces(self, fs: float, lam: float) -> Forces:
        """Return the forces on one surface, at its solution."""
        factor, ratio = np.array([[fs]]), np.array([[lam]])
        N, E = self.state(factor, ratio, with_interslice=True)
        N_eff = effective_stress(sigma=N, u=self.U_b)
        P = shear_strength(sigma_eff=N, tan_phi=self.tan_phi, c=self.P_0)
        S = mobile_shear(P=P, fs=factor)
        X = interslice_shear(lam=ratio, f=self.f, E=E)
        inner = (0, INNER)
        x, length = self.x[inner], (self.weight / self.alpha.cos)[inner]
        return Forces(x, length, N_eff[inner], P[inner], S[inner], x, E[inner], X[inner])

    def end_reaction(self, fs: float, lam: float) -> tuple[Array, Array]:
        """Return N and S at the uphill end, where they carry the interslice shear that a crack's water cannot."""
        N = self.normal(np.array([[fs]]), np.array([[lam]]))
        S = mobile_shear(P=shear_strength(sigma_eff=N, tan_phi=self.tan_phi, c=ZERO), fs=np.array(fs))
        return N[LAST], S[LAST]


def point_columns(section: Section, pieces: Pieces, count: int) -> tuple[Columns, Array, Array]:
    """Return columns of unit width at ``count`` points on each piece, with each one's weight and piece.

    On an arc the points are placed by angle.
    """
    nodes, weights, _ = quadrature(count)
    rows, size = pieces.cell.shape
    dx, dy = np.diff(pieces.x), np.diff(pieces.y)
    inner = np.broadcast_to(np.repeat(np.arange(size), count), (rows, size * count))
    piece = np.column_stack([inner[:, 0], inner, (dx > 0).sum(axis=1) - 1]) + size * np.arange(rows)[:, None]
    t = np.concatenate([[1e-4], np.tile(nodes, size), [1 - 1e-4]])
    x, y = pieces.at(piece, t)
    chord = np.hypot(dx, dy)
    angle, length = np.arctan2(dy, dx).take(piece), chord.take(piece)
    if pieces.turn is not None:
        angle += (t - 0.5) * pieces.turn.take(piece) * (length > 0)
        length = (chord * pieces.turn / 2 / np.sin(pieces.turn / 2)).take(piece)
    alpha, cell = Angle.arctan(np.tan(angle)), pieces.cell.take(piece)
    beta = Angle.arctan(section.gradient[0].take(cell))
    weight = np.concatenate([[0.0], np.tile(weights, size), [0.0]]) * length * alpha.cos

    columns = Columns(**load_columns(section, x, y, np.sign(length), alpha, beta, cell, pieces.soil.take(piece)))
    return columns, weight, piece


def place_points(section: Section, pieces: Pieces, count: int) -> Gauss:
    """Return the formulation with ``count`` points on each piece."""
    columns, weight, piece = point_columns(section, pieces, count)
    x, y, cell = columns.x, columns.y, pieces.cell.take(piece)
    ends = mass_ends(section, pieces)
    terms = General.terms(columns, ends, weight)
    H_end = water_between(section, ends.x[:, 1:], ends.y[:, 1:], section.line_at(ends.x[:, 1:]))
    G = terms["G"] - weight * _water_gradient(section, columns, cell) + np.zeros_like(ends.thrust)
    G[:, -1:] += H_end - ends.thrust

    shape, span = interslice_function(section), np.diff(ends.x)
    position = (x - ends.x[:, :1]) / span
    f_prime = shape.derivative(position) / span
    exact = section.problem.analysis.gauss_form == "exact" and f_prime.any()
    points = Gauss(
        **{**terms, "G": G}, f=shape.value(position), f_prime=f_prime if exact else None,
        weight=weight, x=x, y=y, U_b=columns.U_b * weight, count=count,
    )  # fmt: skip
    return section.additions.on_bases(
        section, pieces, piece, columns=columns, bases=points, again=partial(place_points, pieces=pieces, count=count)
    )


def _water_gradient(section: Section, s: Columns, cell: Array) -> Array:
    if section.table is None or section.problem.analysis.interslice_forces == "total":
        return ZERO
    gamma_w = section.value["unit_weight"]
    y_water = section.lines_at(s.x, cell, section.table) + section.value["level"]
    u_base = base_water_force(base_length=ONE, y_water=y_water, y_slip=s.y, gamma_w=gamma_w)
    u_top = surface_water_force(top_length=ONE, y_water=y_water, y_ground=s.y + s.h, gamma_w=gamma_w)
    table_gradient = section.gradient[section.table].take(cell)
    return water_gradient(u_base=u_base, u_top=u_top, table_gradient=table_gradient, alpha=s.alpha, beta=s.beta)
