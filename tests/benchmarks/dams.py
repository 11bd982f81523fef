"""Whether the seepage converges on random dams: ``python -m tests.benchmarks.dams [FIRST_SEED [COUNT]]``."""

import sys
import time

import numpy as np

import ssa

STRENGTH = {"cohesion": 5, "friction_angle": 30, "unit_weight": 20}


def random_dam(seed):
    """Return a dam 4 to 80 m high, with any of a foundation, a core, a cutoff, a drain and a cover.

    Its conductivities differ by up to nine powers of ten. In two dams of five, most soils follow van Genuchten's curve.
    """
    rng = np.random.default_rng(seed)
    has_curves = rng.random() < 0.4

    def power(low, high):
        return float(10 ** rng.uniform(low, high))

    def soil(conductivity):
        keys = {"conductivity": conductivity, "conductivity_ratio": float(rng.choice([1, 1, 0.5, 0.25, 0.1]))}
        if has_curves and rng.random() < 0.8:
            keys["van_genuchten"] = (power(-1, 1.2), rng.uniform(1.1, 4))
        return STRENGTH | keys

    height, crest, k_fill = power(0.6, 1.9), rng.uniform(3, 10), power(-8, -4)
    left = height * rng.uniform(1.5, 3.5)
    right, middle = left + crest, left + crest / 2
    toe, margin = right + height * rng.uniform(1.5, 3), height * rng.uniform(1, 4)
    level = height * rng.uniform(0.5, 0.95)
    ground = [(-margin, 0), (0, 0), (left, height), (right, height), (toe, 0), (toe + margin, 0)]

    layers, zones, depth = [ssa.Layer(top=ground, **soil(k_fill))], [], 0.0
    if rng.random() < 0.7:
        depth = height * rng.uniform(0.1, 1)
        layers.append(ssa.Layer(top=0, **soil(k_fill * power(-3, 2))))
    layers.append(ssa.Layer(top=-depth, impenetrable=True))

    if rng.random() < 0.5:
        top, half = rng.choice([height, rng.uniform(level, height)]), crest * rng.uniform(0.15, 0.45)
        base = half + height * rng.choice([0, rng.uniform(0, 0.5)])
        core = [(middle - base, 0), (middle + base, 0), (middle + half, top), (middle - half, top)]
        zones.append(ssa.Zone(name="core", polygon=core, **soil(k_fill * power(-5, -1))))
    if depth and rng.random() < 0.25:
        half, tip = power(-1.5, -0.3), -depth * rng.choice([1, rng.uniform(0.3, 0.9)])
        wall = [(middle - half, 0), (middle + half, 0), (middle + half, tip), (middle - half, tip)]
        zones.append(ssa.Zone(name="cutoff", polygon=wall, **soil(k_fill * power(-5, -2))))

    thick, start, top = rng.uniform(0.3, 1.5), rng.uniform(right, (right + toe) / 2), rng.uniform(0.6, 0.95) * height
    drains = {
        "blanket": [(start, 0), (toe, 0), (toe, thick), (start, thick)],
        "chimney": [(right - thick, 0), (toe, 0), (toe, thick), (right, thick), (right, top), (right - thick, top)],
        "rock toe": [(toe - 0.9 * height, 0), (toe, 0), (toe, 0.3 * height), (toe - 0.6 * height, 0.3 * height)],
        "cover": [(right - thick, height), (right, height), (toe, 0), (toe - thick, 0)],
    }
    kind = str(rng.choice([*drains, "chimney", "none"]))
    if kind in drains:
        zones.append(ssa.Zone(name=kind, polygon=drains[kind], **soil(k_fill * power(1, 4))))

    tailwater = [0.0, level * rng.uniform(0, 0.4), None][rng.integers(3)]
    fringe = power(-1.5, 0.3) if rng.random() < 0.2 else None
    return ssa.Problem(
        layers=layers, zones=zones, seepage=ssa.Seepage(left_level=level, right_level=tailwater, fringe=fringe)
    )


def run(first_seed=0, count=300):
    """Solve so many dams, and say which did not converge and how long the rest took."""
    times = []
    for seed in range(first_seed, first_seed + count):
        start = time.process_time()
        try:
            ssa.seepage(random_dam(seed))
            times.append(time.process_time() - start)
        except ssa.NoSolutionError as error:
            print(f"  seed {seed}: {error}", flush=True)
    print(
        f"{len(times)} of {count} converged: the median in {np.median(times):.2f} s, the slowest in {max(times):.1f} s"
    )


if __name__ == "__main__":
    run(*map(int, sys.argv[1:]))
