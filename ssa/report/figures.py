"""The list of figures, their common style, and the ways of putting them out."""

import io
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import matplotlib
from matplotlib.figure import Figure

from ssa.report import force_figures, section_figures, study_figures
from ssa.result import Result
from ssa.studies.study import Study

SIZE = (10.0, 5.625)
"""Inches: a 16:9 slide."""

STYLE: dict[Any, Any] = {
    "font.size": 12, "axes.titlesize": 14, "axes.titleweight": "bold", "axes.titlelocation": "left",
    "axes.spines.top": False, "axes.spines.right": False, "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-5, 9), "legend.frameon": False, "legend.fontsize": 10.5, "lines.linewidth": 2.0,
    "grid.color": "#e3e7eb", "axes.axisbelow": True, "text.parse_math": False, "text.usetex": False,
    "figure.subplot.left": 0.09, "figure.subplot.right": 0.97, "figure.subplot.top": 0.9,
    "figure.subplot.bottom": 0.12, "axes.titley": 1.02,
}  # fmt: skip


class Drawing(NamedTuple):
    """A figure: what draws it, its caption, and whether a result has one."""

    draw: Callable[[Figure, Any], None]
    caption: str
    applies: Callable[[Result], Any] = lambda result: True


FIGURES = {
    "section": Drawing(section_figures.section, "The section to scale, with the slip surface and its slices (R11)."),
    "displacements": Drawing(
        section_figures.displacements,
        "The rigid elements before and after they move (IM4), much magnified.",
        lambda result: result.rfem.fs,
    ),
    "local-factors": Drawing(
        force_figures.local_factors, "Strength over shear on each base, by RFEM (IM5).", lambda result: result.rfem.fs
    ),
    "interslice-forces": Drawing(
        force_figures.interslice_forces, "Normal force E (IM3, IM4) and shear X (GD5) between the slices."
    ),
    "base-shear": Drawing(
        force_figures.base_shear,
        "Resisting (GD3) and driving (GD4) shear by each method, and the seismic force (DD7), for each unit of length.",
    ),
    "lambda": Drawing(
        force_figures.lambda_curves, "The factors from moments and from forces. The solution is where they cross (IM2)."
    ),
    "gauss-points": Drawing(
        section_figures.gauss_points, "The Gauss method's intervals and points, which replace slices."
    ),
    "search": Drawing(
        section_figures.search,
        "The best surface of each mechanism that the search followed (R6), and its progress (R8).",
        lambda result: result.search,
    ),
    "centres": Drawing(
        section_figures.centres, "The least factor among the circles tried at each centre.", section_figures.best_circle
    ),
    "sweep": Drawing(study_figures.sweep, "The factor at each value, and the surfaces that give it.", lambda _: False),
    "yield-coefficient": Drawing(
        study_figures.yield_coefficient, "The least factor as the earthquake grows, and its surfaces.", lambda _: False
    ),
    "reliability": Drawing(
        study_figures.reliability, "The sampled factors, and each input's rank correlation with them.", lambda _: False
    ),
}


@contextmanager
def styled() -> Iterator[None]:
    """Draw in the report's style, in which no text is read as mathematics."""
    with matplotlib.rc_context(STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def _subjects(result: Result, studies: Sequence[Study]) -> dict[str, Result | Study]:
    return {name: result for name, one in FIGURES.items() if one.applies(result)} | {s.name: s for s in studies}


def render_figures(result: Result, studies: Sequence[Study]) -> dict[str, bytes]:
    """Return every figure as a PNG, by name. This needs no display."""
    images = {}
    with styled():
        for name, subject in _subjects(result, studies).items():
            figure, image = Figure(figsize=SIZE), io.BytesIO()
            FIGURES[name].draw(figure, subject)
            figure.savefig(image, format="png", dpi=150, pil_kwargs={"compress_level": 3})
            images[name] = image.getvalue()
    return images


def pyplot_figure(subject: Result | Study, name: str) -> Figure:
    """Return one figure, made through pyplot so that a notebook or ``pyplot.show`` displays it."""
    from matplotlib import pyplot

    if isinstance(subject, Result) and name not in (known := _subjects(subject, ())):
        raise ValueError(f"this result has no figure {name!r}; it has {', '.join(known)}")
    with styled():
        figure = pyplot.figure(figsize=SIZE)
        FIGURES[name].draw(figure, subject)
    return figure


def show_figures(result: Result, studies: Sequence[Study]) -> bool:
    """Open every figure in a window, and say whether there was a display for them."""
    from matplotlib import pyplot

    try:
        figures = [pyplot_figure(subject, name) for name, subject in _subjects(result, studies).items()]
    except Exception:  # each toolkit has an error of its own for a missing display
        if pyplot.get_fignums():
            raise
        return False
    if figures[0].canvas.required_interactive_framework is None:
        return False
    pyplot.show()
    return True
