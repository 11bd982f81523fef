"""The papers' own sampling of a circle, which SSA does not offer, written without any of SSA's equations.

SSA cuts a surface at every corner and every change of soil before it places slices or Gauss points. Alok et al. use
50 slices of one width, and Ouyang et al. put five points on a whole arc. This module samples a slope in those
two ways, to show how much of a difference from the papers is due to that. It has no ponds and no suction, and a soil
weighs the same wet and dry.
"""

import numpy as np
from scipy.optimize import brentq


def equal_slices(count):
    """Return the middle of each slice and its width, as shares of the width of the mass."""
    return (np.arange(count) + 0.5) / count, np.full(count, 1 / count)


def gauss_points(count):
    """Return the place and the weight of each point, likewise (Ouyang et al. 2024, eq. 22)."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def _level(line, x):
    return np.interp(x, *np.transpose(line))


def arcs_on_grid(problem, center_x, center_y, radii):
    """Return the exit, the entry and the radius of each circle of a grid that cuts one mass out of the slope."""
    ground = problem.soils[0].top
    x = np.linspace(ground[0][0], ground[-1][0], 500)
    points, arcs = x + 1j * _level(ground, x), []
    for centre in np.add.outer(center_x, 1j * np.asarray(center_y)).ravel():
        outside = abs(points - centre) - np.reshape(radii, (-1, 1))
        for radius, distance in zip(radii, outside, strict=True):
            k = np.flatnonzero(np.diff(distance < 0))
            if len(k) == 2 and distance[0] > 0 and points[k].imag.max() < centre.imag and np.ptp(points[k].imag) > 0:
                ends = x[k] + (x[1] - x[0]) * distance[k] / (distance[k] - distance[k + 1])
                arcs.append([*ends[np.argsort(points[k].imag)], radius])
    return np.array(arcs)


class Samples:
    """The loads, strength and base angle at sampling points on arcs. Each row is one arc.

    An arc runs from the ground at ``x_exit`` to the ground at ``x_entry``. Forces are for each unit of x.
    """

    def __init__(self, problem, x_exit, x_entry, radius, sampling):
        self.place, self.share = sampling
        x_exit, x_entry, radius = (np.reshape(value, (-1, 1)) for value in (x_exit, x_entry, radius))
        soils, uphill = problem.soils, np.sign(x_entry - x_exit)
        exit_, entry = (x + 1j * _level(soils[0].top, x) for x in (x_exit, x_entry))
        chord = entry - exit_
        centre = (exit_ + entry) / 2 + 1j * uphill * chord * np.sqrt((radius / abs(chord)) ** 2 - 0.25)
        x = x_exit + self.place * (x_entry - x_exit)
        self.sin = uphill * (x - centre.real) / radius
        self.cos = np.sqrt(1 - self.sin**2)
        y = centre.imag - radius * self.cos
        tops = np.minimum.accumulate([_level(soil.top, x) for soil in soils])
        thickness = -np.diff([*np.maximum(tops, y), y], axis=0)
        weight = np.tensordot([soil.unit_weight for soil in soils], thickness, axes=1)
        surcharge = sum(load.pressure * ((load.x[0] < x) & (x < load.x[1])) for load in problem.loads)
        self.down, self.out = (1 - problem.seismic.kv) * weight + surcharge, problem.seismic.kh * weight
        self.turning = self.down * self.sin + self.out * (centre.imag - (tops[0] + y) / 2) / radius
        on_base = np.maximum((tops > y).sum(axis=0) - 1, 0)
        self.tan_phi = np.tan(np.radians(np.take([soil.friction_angle for soil in soils], on_base)))
        head = np.maximum(_level(problem.water.table, x) - y, 0) if problem.water.table else 0
        self.unloaded = np.take([soil.cohesion for soil in soils], on_base) - 9.81 * head * self.tan_phi

    def factor(self, moment, lam=0.0):
        """Return F_m or F_f by repeated substitution, with dX = λ f dE and a half-sine f.

        These are eqs. 16 to 19 of Ouyang et al., with eq. 19 corrected and the loads of Alok et al. added. At λ = 0,
        F_m is Bishop's factor and F_f is Janbu's. ``unloaded`` is c′ - u tan φ′, the strength with no normal force.
        """
        ratio, fs = lam * np.sin(np.pi * self.place), 1.0
        for _ in range(60):
            friction = self.tan_phi / fs
            m_bar = self.cos + self.sin * friction + ratio * (self.sin - self.cos * friction)
            normal = (self.down - ratio * self.out + self.unloaded / fs * (ratio - self.sin / self.cos)) / m_bar
            strength = self.unloaded / self.cos + normal * self.tan_phi
            resisting, driving = (
                (strength, self.turning) if moment else (strength * self.cos, normal * self.sin + self.out)
            )
            before, fs = fs, ((resisting @ self.share) / (driving @ self.share))[:, None]
            if np.allclose(fs, before, rtol=1e-9, equal_nan=True):
                break
        return fs[:, 0]

    def morgenstern_price(self):
        """Return one arc's factor and λ, where F_m and F_f meet."""
        lam = brentq(lambda lam: (self.factor(True, lam) - self.factor(False, lam)).item(), 0.0, 2.0)
        return self.factor(True, lam).item(), lam
