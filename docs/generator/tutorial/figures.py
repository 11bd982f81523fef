"""The list of the tutorial's figures, and their rendering."""

import io
from collections.abc import Callable
from functools import partial

import matplotlib
from matplotlib.figure import Figure

from generator.tutorial import addition_figures, bounds_figures, graphs, sketches
from generator.tutorial.drawing import STYLE

DOTS_PER_INCH = 160

FIGURES: dict[str, Callable[[], Figure]] = {
    "words": sketches.words,
    "strength": graphs.strength,
    "block": sketches.block,
    "infinite-slope": sketches.infinite_slope,
    "six-slices": sketches.six_slices,
    "slice-sizes": sketches.slice_sizes,
    "forces-ordinary": partial(sketches.free_body, normal=False, shear=False),
    "resisting-and-driving": graphs.resisting_and_driving,
    "forces-bishop": partial(sketches.free_body, normal=True, shear=False),
    "bishop-rounds": graphs.bishop_rounds,
    "forces-all": partial(sketches.free_body, normal=True, shear=True),
    "interslice-function": graphs.interslice_function,
    "two-factors": graphs.two_factors,
    "interslice-forces": graphs.interslice_forces,
    "water": sketches.water,
    "search": sketches.search,
    "spring": graphs.spring,
    "displaced-elements": sketches.displaced_elements,
    "gauss-points": sketches.gauss_points,
    "convergence": graphs.convergence,
    "mohr-circle": bounds_figures.mohr_circle,
    "three-zones": bounds_figures.three_zones,
    "cut-wedge": bounds_figures.wedge,
    "cut-fields": bounds_figures.cut_fields,
    "false-minimum": bounds_figures.false_minimum,
    "nail": addition_figures.nail,
    "bank": addition_figures.bank,
    "power-curve": addition_figures.power_curve,
    "two-blocks": addition_figures.two_blocks,
    "pulse": addition_figures.pulse,
    "seam": sketches.seam,
}


def images() -> dict[str, bytes]:
    """Return each figure as a PNG file, by name."""
    files = {}
    with matplotlib.rc_context(STYLE):
        for name, draw in FIGURES.items():
            file = io.BytesIO()
            draw().savefig(file, format="png", dpi=DOTS_PER_INCH)
            files[name] = file.getvalue()
    return files
