"""Small random changes to a polyline, and sums of those that helped.

Every function returns changes to the genes, by surface, move, vertex and coordinate.
"""

import numpy as np

from ssa.search import guard, settings
from ssa.theory.quantities import Array


def _scattered(size: Array, rng: np.random.Generator, count: int) -> Array:
    """Return sizes for some moves: each surface's own, times a factor of about e either way."""
    return size[:, None, None, None] * np.exp(rng.normal(0, 1, (len(size), count, 1, 1)))


def _kinds(chances: tuple[float, ...], rng: np.random.Generator, shape: tuple[int, ...]) -> Array:
    return np.searchsorted(np.cumsum(chances), rng.random(shape))


def bumps(points: Array, length: Array, rng: np.random.Generator, count: int) -> Array:
    """Return moves of about ``length`` that are greatest at one vertex and fade away to either side."""
    shape, vertices = (len(points), count, 1, 1), points.shape[1]
    width = np.where(rng.random(shape) < settings.ONE_VERTEX, 1.0, vertices ** rng.random(shape))
    steps_from_peak = abs(np.arange(vertices)[:, None] - rng.integers(vertices, size=shape))
    weight = np.maximum(1 - steps_from_peak / width, 0.0)
    weight[:, :, :1] *= rng.random(shape) < settings.EXIT_MOVES

    angle = rng.uniform(0, 2 * np.pi, shape)
    any_way = np.concatenate([np.cos(angle), np.sin(angle) / settings.DEPTH_WEIGHT], axis=-1)
    segment = np.diff(points, axis=1)[:, None]
    segment /= np.linalg.norm(segment, axis=-1, keepdims=True)
    ahead = np.concatenate([segment, segment[:, :, -1:]], axis=2)
    behind = np.concatenate([segment[:, :, :1], segment], axis=2)
    along = np.where(angle < np.pi, ahead, -behind)
    direction = np.choose(_kinds(settings.BUMP_KINDS, rng, shape), [any_way * [0, 1], any_way, along])
    return weight * direction * _scattered(length, rng, count)


def stretches(points: Array, strain: Array, rng: np.random.Generator, count: int) -> Array:
    """Return moves that hold one vertex still and stretch the surface by about ``strain``, on one side or both."""
    shape, vertices = (len(points), count, 1, 1), points.shape[1]
    held = np.where(rng.random(shape) < settings.STRETCH_FROM_EXIT, 0, rng.integers(vertices, size=shape))
    arm = points[:, None] - np.take_along_axis(points[:, None], held, axis=2)
    side = rng.integers(-1, 2, size=shape)  # zero for both sides
    arm *= arm[..., :1] * side >= 0

    apart = rng.normal(0, 1, (len(points), count, 1, 2))
    amount = np.choose(_kinds(settings.STRETCH_KINDS, rng, shape), [apart * [1, 0], apart, apart[..., :1]])
    return arm * amount * _scattered(strain, rng, count)


def random_shares(rng: np.random.Generator, shape: tuple[int, int, int]) -> Array:
    """Return, by surface, sum and part, the multiple of each part that goes into a sum; zero leaves it out."""
    chance = rng.uniform(*settings.PART_CHANCE, (*shape[:2], 1))
    return rng.uniform(*settings.PART_SIZE, shape) * (rng.random(shape) < chance)


@np.errstate(invalid="ignore")
def helpful_sums(
    moves: Array, fs_change: Array, excess_change: Array, excess: Array, shares: Array, strictness: float
) -> Array:
    """Return sums of the moves that helped most, given what each did to log FS and to the guard's excess.

    On the guard's limit few moves help alone: most of those that lower the factor leave more strength unused. But
    one of those and one that cheaply wins the strength back do help together. So the moves are ranked at several
    prices for unused strength, and each sum takes the price at which its parts add up to the best score.
    """
    price = np.array(settings.PRICES)[:, None, None]
    is_sound = np.isfinite(fs_change)
    fs_change = np.where(is_sound, fs_change, 1.0)
    excess_change = np.where(np.isfinite(excess_change), excess_change, 0.0)
    cost = fs_change + price * excess_change

    best = np.argsort(cost, axis=-1)[..., : shares.shape[-1]]
    helps = np.take_along_axis(cost, best, axis=-1) < -settings.NOISE
    is_part = (best[..., None] == np.arange(moves.shape[1])) & helps[..., None]
    weights = shares @ is_part  # by price, surface, sum and move

    fs_ratio = np.exp(weights @ fs_change[..., None])
    expected = guard.score(fs_ratio, excess[:, None, None] + weights @ excess_change[..., None], strictness)
    chosen = np.take_along_axis(weights, expected.argmin(axis=0)[None], axis=0)[0]
    return (chosen @ moves.reshape(*moves.shape[:2], -1)).reshape(*chosen.shape[:2], *moves.shape[2:])
