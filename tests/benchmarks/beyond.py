"""What the features beyond the SRS cost: ``python -m tests.benchmarks.beyond [PART ...]``."""

import importlib.util
import sys
from dataclasses import replace
from unittest.mock import patch

import numpy as np

import ssa
from ssa.beyond.seepage import flow as seepage
from ssa.beyond.seepage import refinement as flow_refinement
from tests.benchmarks import peers
from tests.benchmarks.speed import timed
from tests.problems import GROUND, fs, layer

FLOOR = ssa.Layer(top=-6, impenetrable=True)
DRY = ssa.Problem(layers=[layer(), FLOOR])
WET = replace(DRY, water=ssa.Water(table=[(-20, 2), (4, 2), (50, 8)]))


def _nails(action):
    return [
        ssa.Reinforcement(line=[(2 * y, y), (2 * y + 12, y - 3)], capacity=60, bond=6, action=action)
        for y in (2, 4, 6, 8)
    ]


def _curved(**keys):
    return replace(DRY, layers=[ssa.Layer(top=GROUND, unit_weight=20, **keys), FLOOR])


PAIRS = {
    "four active nails": (DRY, replace(DRY, reinforcement=_nails("active"))),
    "four passive nails": (DRY, replace(DRY, reinforcement=_nails("passive"))),
    "seepage": (
        WET,
        ssa.Problem(layers=[layer(conductivity=1e-6), FLOOR], seepage=ssa.Seepage(left_level=2, right_level=8)),
    ),
    "power curve": (DRY, _curved(strength="power", power_coefficient=2, power_exponent=0.75)),
    "Hoek-Brown": (DRY, _curved(strength="hoek-brown", intact_strength=3e4, gsi=5, mi=2)),
    "drawdown": (
        WET,
        ssa.Problem(
            layers=[layer(undrained_intercept=20, undrained_angle=15), FLOOR],
            water=ssa.Water(table=9),
            drawdown=ssa.Drawdown(table=2),
        ),
    ),
}
"""A plain slope, and the same with one feature."""


def _afresh(job):
    """Return a job that must solve its flow again."""

    def run():
        seepage._solved.clear()
        return job()

    return run


def searches():
    """A search with each feature, over a search of the plain slope. The flow is solved within the time."""
    for name, pair in PAIRS.items():
        ratios = []
        for method in ("bishop", "morgenstern-price"):
            plain, further = (
                timed(_afresh(lambda one=one, by=method: fs(one, method=by)), repeats=3)[0] for one in pair
            )
            ratios.append(f"{further:.2f} s, {further / plain:.1f} times")
        print(f"  {name:20} Bishop's circles {ratios[0]}; the default {ratios[1]}")


def _dam(ground, boundaries, face, **soil):
    known = [ssa.Boundary(line=line, head=head) for line, head in boundaries]
    layers = [layer(ground, conductivity=1e-5, **soil), ssa.Layer(top=0, impenetrable=True)]
    return ssa.Problem(layers=layers, seepage=ssa.Seepage(boundaries=known, face=face, fringe=1))


FLOWS = {
    "Bowles's dam": _dam(
        [(0, 0), (50, 20), (60, 20), (100, 0)], [([(0, 0), (46.25, 18.5)], 18.5)], [(60, 20), (100, 0)],
        van_genuchten=(0.2835, 2.765),
    ),
    "a cut": _dam(
        [(15, 5), (30, 5), (50, 15), (65, 15)], [([(15, 5), (30, 5), (32, 6)], 6), ([(65, 0), (65, 12)], 12)],
        [(32, 6), (50, 15)],
    ),
    "a confined flow": _dam([(0, 10), (40, 10)], [([(0, 10), (8, 10)], 15), ([(20, 10), (40, 10)], 10)], None),
}  # fmt: skip


def flows():
    """Beside xslope, on ever finer meshes until it is as near as SSA to a flow on a much finer mesh still."""
    for name, problem in FLOWS.items():
        ours, flow = timed(_afresh(lambda problem=problem: seepage.solved_flow(problem)), repeats=3)
        finer = patch.object(flow_refinement, "ROUGH", flow_refinement.ROUGH / 8)
        with finer, patch.multiple(seepage, MOST_REFINEMENTS=12, MOST_NODES=100_000):
            best = _afresh(lambda problem=problem: seepage.solved_flow(problem))().total
        error = abs(flow.total / best - 1)
        print(f"  {name}: ssa {error:.3%} off with {len(flow.head)} nodes in {ours:.2f} s")
        height = np.ptp(flow.points[:, 1])
        for size in height / np.array([10, 20, 40, 80] if importlib.util.find_spec("xslope") else []):
            theirs, (total, nodes) = timed(peers.xslope_seepage(problem, size), repeats=1)
            off = abs(total / best - 1)
            print(f"    xslope {off:.3%} off with {nodes} nodes in {theirs:.2f} s, {theirs / ours:.1f} times")
            if off <= error:
                break


if __name__ == "__main__":
    for part in (searches, flows):
        if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            print(part.__doc__)
            part()
