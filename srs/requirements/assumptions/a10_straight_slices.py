"""A10: the top and the base of a slice are straight."""

import ssa
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import BOWL, soil


def no_slice_spans_a_corner() -> Finding:
    layers = (soil(), soil(top=3.25, cohesion=15))
    result = ssa.analyze(ssa.Problem(layers=layers, surface=ssa.Surface(points=BOWL)), method="janbu", slices=2)
    edges = result.surface.points[:, 0]
    corners = (3.25, 6, 8.5, 10, 11)
    missed = [x for x in corners if abs(edges - x).min() > 1e-6]
    return Finding(
        not missed,
        "A mass has two bends in its surface, a crest, and a boundary between layers that meets both the ground and "
        f"the surface. Only 2 slices were asked for, and {len(corners) - len(missed)} of those {len(corners)} places "
        "have an interface.",
    )


A10 = Requirement(
    id="A10",
    title="The top and the base of a slice are straight",
    section="4.2.1",
    paraphrase="From one side of a slice to the other, the ground and the slip surface are each taken to be straight.",
    meaning="Each slice is a trapezium. It has one base angle α and one top angle β (DD5), and its area is its width "
    "times its height at the middle. On a circle each base is a chord, which leaves out a sliver of soil. That error "
    "shrinks as the slices get narrower (NFR5).",
    how_met="The mass is [cut at every corner](../methods.md#slices) of the ground, the layers, the water table and "
    "the surface. So on a polyline the assumption is exactly true.",
    differences="Because of those cuts, there are usually more slices than you ask for, and their widths differ. The "
    "Gauss method (OU22) has no slices, and follows the arc itself.",
    checks=(no_slice_spans_a_corner,),
)
