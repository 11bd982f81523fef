"""Root finding for batches: a factor that satisfies one equation, or a factor and a λ that satisfy two.

A row has converged when its residuals are small, never because its iterate has stopped moving. A residual
is NaN where the trial values are inadmissible, and the step that led there is shortened.

Many surfaces have a second root at a strongly negative λ, with a factor that can be half the true one. There
the interslice shear drives the mass down the slope. So a negative λ is accepted only if the moment left over
at λ = 0 calls for one (it is clockwise), and only the first, at which that moment still rises with λ.
"""

from collections.abc import Callable
from typing import NamedTuple, Protocol, TypeVar

import numpy as np

from ssa.slope.batch import take
from ssa.theory.quantities import Array

TOLERANCE = 1e-11
"""Relative residual of a reported solution."""

LARGEST_FACTOR = 1e6
"""Above this, what drives the mass is rounding error."""

LARGEST_ANGLE = 80.0
"""The search for λ ends at the tangent of this many degrees."""

WALK_STEP = 2.0
"""Degrees between the values of arctan λ that :func:`walk` tries."""

LEAST_LAMBDA, MOST_LOSS = -0.1, 0.01
"""How low a search lets a polyline's λ go, and what share of the factor that may cost.

With a negative λ the interslice shear drives the slide. A search soon learns to build such shapes, whose factors
fall far below even Janbu's.
"""


class System(Protocol):
    """The equilibrium equations of a batch."""

    def residuals(self, fs: Array, lam: Array) -> tuple[Array, Array]:
        """Return the relative imbalance of force and of clockwise moment; NaN where Φ has the wrong sign."""


class Root(NamedTuple):
    """One surface's factor and λ, and a value of λ on either side."""

    fs: float
    lam: float
    bracket: tuple[float, float]


Data = TypeVar("Data")


@np.errstate(all="ignore")
def settle(residual: Callable[[Data, Array], Array], data: Data, fs: Array, tolerance: float = TOLERANCE) -> Array:
    """Return the factor at which ``residual``, of the form FS / g(FS) - 1, vanishes.

    The first step is the substitution FS <- g(FS) that the papers use; later ones are secant steps.
    """
    found, rows = np.full(len(fs), np.nan), np.arange(len(fs))
    r, setbacks = residual(data, fs), np.zeros(len(fs))
    step = fs / np.maximum(1 + r, 0.1) - fs
    for _ in range(30):
        done = abs(r) < tolerance
        found[rows[done]] = fs[done]
        active = ~done & np.isfinite(step) & (abs(np.log(fs)) < np.log(LARGEST_FACTOR)) & (setbacks < 8)
        if not (left := np.count_nonzero(active)):
            break
        if left < len(rows) / 2 and len(rows) > 30:
            data, rows, fs, r, step, setbacks = take((data, rows, fs, r, step, setbacks), active)
        else:
            step = np.where(active, step, 0.0)
        step = np.minimum(np.maximum(step, -0.8 * fs), 9 * fs)
        r_new = residual(data, fs + step)
        sound = np.isfinite(r_new)
        fs, step = np.where(sound, fs + step, fs), np.where(sound, step * r_new / (r - r_new), step / 2)
        r, setbacks = np.where(sound, r_new, r), setbacks + ~sound
    return np.where(found < LARGEST_FACTOR, found, np.nan)


def force_factor(system: System, fs: Array, lam: Array) -> Array:
    """Return the factor that balances the forces alone, at a given λ."""
    return settle(lambda data, fs: data[0].residuals(fs, data[1])[0], (system, lam), fs)


@np.errstate(all="ignore")
def balance(
    system: System, fs: Array, lam: Array, tolerance: float = TOLERANCE, steps: int = 30, held: bool = False
) -> tuple[Array, Array, Array]:
    """Return the factor and λ that satisfy force and moment together, by Broyden's method from a start.

    If ``held``, λ keeps to ``LEAST_LAMBDA`` and ``MOST_LOSS``. A row that needs a lower one stops there with only
    its forces balanced. The third array is the moment that is then left over, and is zero for a true root.
    """
    found, rows = np.full((3, len(fs)), np.nan), np.arange(len(fs))

    def residuals(z: Array) -> Array:
        return np.array(system.residuals(np.exp(z[0]), z[1]))

    def derivative(unknown: int) -> Array:
        return (residuals(z + 1e-7 * np.eye(2)[unknown, :, None]) - r) / 1e-7

    z = np.array([np.log(fs), lam])
    r = residuals(z)
    move = -np.log(np.clip(1 + r[0], 0.3, 3.0))  # one substitution for the factor, which gives a derivative too
    move = np.where(abs(move) < 1e-6, 1e-6, move)
    closer = np.array([z[0] + move, lam])
    r_new = residuals(closer)
    by_factor = (r_new - r) / move
    z, r = np.where(abs(r_new[0]) < abs(r[0]), [closer, r_new], [z, r])
    if (np.isnan(by_factor[0]) & np.isfinite(r[0])).any():
        by_factor = derivative(0)
    jacobian, reach = np.stack([by_factor, derivative(1)], axis=1), np.full(len(fs), 0.5)
    positive = (lam == 0) & (r[1] - r[0] * jacobian[1, 0] / jacobian[0, 0] < -tolerance)
    gain = np.maximum(-jacobian[0, 1] / jacobian[0, 0], MOST_LOSS / -LEAST_LAMBDA)  # of log FS with λ
    least = -MOST_LOSS / gain if held else np.full(len(fs), -np.inf)
    for count in range(steps + 1):
        (a, b), (c, d) = jacobian
        moment, rise = r[1] - r[0] * c / a, d - b * c / a  # and its rate with λ, were the forces balanced
        turn = np.where(abs(moment) < min(tolerance, 1e-7) / 10, 0.0, -moment / rise)
        turn = np.where(positive & (z[1] + turn < 0), np.where(moment < 0, 0.3, -z[1] / 2), turn)
        leftover = np.where((z[1] < least + 1e-9) & (r[1] > tolerance), r[1], 0.0)
        turn = np.where(leftover > 0, 0.0, np.maximum(turn, least - z[1]))
        step = np.array([-(r[0] + b * turn) / a, turn])
        error = np.maximum(abs(r[0]), abs(r[1] - leftover))
        done = (error < tolerance) & ((z[1] > -1e-3) | (rise > 0) | (leftover > 0))
        last = np.where(abs(step[0]) < 100 * tolerance, step[0], 0.0)  # costs nothing, and gains digits
        found[:, rows[done]] = (z[0] + last)[done], z[1, done], leftover[done]
        active = (error >= tolerance) & (reach > 0.01) & (abs(z[1]) < np.tan(np.radians(LARGEST_ANGLE)))
        if count == steps or not (left := np.count_nonzero(active)):
            break
        length = np.maximum(abs(step[0]) / 2, abs(turn) / (1 + abs(z[1])))
        step = np.where(active, step * np.minimum(1.0, reach / length), 0.0)
        if left < 0.7 * len(rows):
            system = take(system, active)
            rows, reach, positive, least, length, z, r, step, jacobian, active = (
                values[..., active] for values in (rows, reach, positive, least, length, z, r, step, jacobian, active)
            )
        r_new = residuals(z + step)
        sound = active & np.isfinite(r_new[0] + r_new[1])
        surprise = r_new - r - (jacobian[:, 0] * step[0] + jacobian[:, 1] * step[1])
        jacobian = np.where(sound, jacobian + surprise[:, None] * step / (step[0] ** 2 + step[1] ** 2), jacobian)
        z, r = np.where(sound, z + step, z), np.where(sound, r_new, r)
        reach = np.where(sound, reach, np.minimum(reach, length) / 3)
        if count % 6 == 5:
            jacobian = np.stack([derivative(0), derivative(1)], axis=1)
    fs = np.exp(found[0])
    return np.where(fs < LARGEST_FACTOR, fs, np.nan), found[1], found[2]


@np.errstate(all="ignore")
def walk(system: System, fs: float) -> Root | None:
    """Return one surface's root, if it has one.

    This follows force equilibrium outward from λ = 0, for as long as every Φ keeps its sign, and takes the
    first λ that balances the moment too.
    """
    start = force_factor(system, np.array([fs]), np.zeros(1))
    if np.isnan(start[0]):
        return None
    lam = np.tan(np.radians(np.arange(0, LARGEST_ANGLE + 1, WALK_STEP)))
    moment = system.residuals(start, np.zeros(1))[1][0]
    if abs(moment) < TOLERANCE:
        return Root(float(start[0]), 0.0, (-lam[1], lam[1]))
    sides = [1] if moment < 0 else [1, -1]
    if moment > 0 and system.residuals(force_factor(system, start, -lam[1:2] / 10), -lam[1:2] / 10)[1][0] < moment:
        sides.reverse()
    return next(filter(None, (_first_root(system, start[0], side * lam) for side in sides)), None)


def _first_root(system: System, fs: float, lam: Array) -> Root | None:
    """Return the first root along one side, going on a few values of λ at a time."""
    factors, moment = np.full((2, len(lam)), np.nan)
    reached = 0
    while reached < len(lam) and not (moment[0] * moment <= 0).any():
        ahead = slice(reached, reached + 14)
        factors[ahead] = force_factor(system, np.full(len(lam[ahead]), fs), lam[ahead])
        moment[ahead] = system.residuals(factors[ahead], lam[ahead])[1]
        before, reached = reached, int(np.isfinite(moment).cumprod().sum())
        moment[reached:] = np.nan
        if reached == before:
            break
        fs = factors[reached - 1]
    size = moment * np.sign(moment[0])
    for k in range(min(reached, len(lam) - 1)):
        dips = k + 2 < reached and size[k] > size[k + 1] < size[k + 2] and size[k + 1] > 0
        if size[k + 1] > 0 and not dips:  # no change of sign, no dip toward zero, and not the last sound step
            continue
        share = size[k] / (size[k] - size[k + 1]) if size[k + 1] <= 0 else 1e-3
        guess = (np.array([v[k] + share * np.nan_to_num(v[k + 1] - v[k])]) for v in (factors, lam))
        (fs,), (root,), _ = balance(system, next(guess), next(guess))
        low, high = sorted(lam[[k, k + 1 + dips]])
        if low - 1e-9 <= root <= high + 1e-9 and np.isfinite(fs):
            return Root(float(fs), float(root), (low, high))
        if size[k + 1] <= 0:
            break
    return None
