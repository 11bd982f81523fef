"""What draws each figure, their common style, and the ways of putting them out."""

import io
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pkgutil import resolve_name
from typing import Any

import matplotlib
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure, SubplotParams
from matplotlib.ticker import AutoLocator
from PIL import Image

from ssa.problem.problem import Problem
from ssa.report.plots import bounds_figure, force_figures, section_figures, study_figures
from ssa.report.plots.captions import subjects
from ssa.report.plots.fonts import USUAL_FONT, font_warnings, fonts_for
from ssa.result import Result
from ssa.studies.study import Study

SIZE = (10.0, 5.625)
"""Inches: a 16:9 slide."""

MARGINS = {"left": 0.09, "right": 0.97, "top": 0.9, "bottom": 0.12}

STYLE: dict[Any, Any] = {
    "font.size": 12, "axes.titlesize": 14, "axes.titleweight": "bold", "axes.titlelocation": "left",
    "axes.spines.top": False, "axes.spines.right": False, "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-5, 9), "legend.frameon": False, "legend.fontsize": 10.5, "lines.linewidth": 2.0,
    "grid.color": "#e3e7eb", "axes.axisbelow": True, "text.parse_math": False, "text.usetex": False,
    "axes.titley": 1.02, "text.hinting": "no_hinting",
    **{f"figure.subplot.{side}": share for side, share in MARGINS.items()},
}  # fmt: skip

DOTS_PER_INCH = 120

MOST_TICK_STEPS = 6
"""Few ticks read better on a slide, and ticks are most of the time that a figure takes."""

FIGURES: dict[str, Callable[[Figure, Any], None]] = {
    "section": section_figures.section,
    "displacements": section_figures.displacements,
    "local-factors": force_figures.local_factors,
    "interslice-forces": force_figures.interslice_forces,
    "base-shear": force_figures.base_shear,
    "lambda": force_figures.lambda_curves,
    "gauss-points": section_figures.gauss_points,
    "search": section_figures.search,
    "centres": section_figures.centres,
    "bounds": bounds_figure.bounds,
    "sweep": study_figures.sweep,
    "yield-coefficient": study_figures.yield_coefficient,
    "reliability": study_figures.reliability,
}
"""What draws each figure."""

ADDED_FIGURES = {"seepage": "ssa.beyond.seepage.figure:flow_net", "newmark": "ssa.beyond.newmark.figure:sliding_block"}
"""The same for the additions to the SRS, which are loaded only if they are wanted."""


@contextmanager
def styled(problem: Problem | None = None) -> Iterator[None]:
    """Draw in the report's style, in which no text is read as mathematics, and in fonts that suit a problem's names."""
    families = fonts_for(problem).families if problem else (USUAL_FONT,)
    with matplotlib.rc_context(STYLE | {"font.family": list(families)}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def _draw(figure: Figure, name: str, subject: Result | Study) -> None:
    draw = FIGURES.get(name) or resolve_name(ADDED_FIGURES[name])
    draw(figure, subject)
    for axes in figure.axes:
        for axis in (axes.xaxis, axes.yaxis):
            if isinstance(locator := axis.get_major_locator(), AutoLocator):
                locator.set_params(nbins=min(MOST_TICK_STEPS, axis.get_tick_space()) or 1)


def _png(figure: Figure) -> bytes:
    """Return a figure as a PNG. Leaving out transparency, and compressing lightly, halves the time."""
    canvas, file = FigureCanvasAgg(figure), io.BytesIO()
    canvas.draw()
    image = Image.fromarray(np.asarray(canvas.buffer_rgba()))
    image.convert("RGB").save(file, format="png", compress_level=1)
    return file.getvalue()


def render_figures(result: Result, studies: Sequence[Study], names: Sequence[str] | None = None) -> dict[str, bytes]:
    """Return some figures, or all of them, as PNGs by name. This needs no display."""
    shown = subjects(result, studies).items()
    return {name: render_figure(name, subject) for name, subject in shown if names is None or name in names}


def render_figure(name: str, subject: Result | Study) -> bytes:
    """Return one figure as a PNG."""
    with styled(subject.problem):
        figure = Figure(figsize=SIZE, dpi=DOTS_PER_INCH)
        _draw(figure, name, subject)
        return _png(figure)


def warm_up() -> None:
    """Draw an empty figure, so that the fonts and the PNG writer are loaded before they are needed."""
    with styled():
        figure = Figure(figsize=SIZE, dpi=DOTS_PER_INCH)
        figure.subplots().set(title="FS", xlabel="x")
        _png(figure)


def pyplot_figure(subject: Result | Study, name: str) -> Figure:
    """Return one figure, made through pyplot so that a notebook or ``pyplot.show`` displays it."""
    from matplotlib import pyplot

    if isinstance(subject, Result) and name not in list(known := subjects(subject, ())):
        raise ValueError(f"this result has no figure {name!r}; it has {', '.join(known)}")
    for warning in font_warnings(subject.problem):
        warnings.warn(warning, stacklevel=3)
    # The first figure sets up pyplot's backend. Within the style, that would be undone again on leaving it.
    figure = pyplot.figure(figsize=SIZE, subplotpars=SubplotParams(**MARGINS))
    with styled(subject.problem):
        _draw(figure, name, subject)
    if "inline" in pyplot.get_backend():
        vars(figure)["_ipython_display_"] = lambda: _display_once(figure)
    return figure


def _display_once(figure: Figure) -> None:
    """Show a figure that is a notebook cell's value, and keep the notebook from showing it again as the cell ends."""
    from IPython.display import display
    from matplotlib import pyplot

    pyplot.close(figure)
    file = io.BytesIO()
    figure.savefig(file, format="png")
    display({"image/png": file.getvalue(), "text/plain": repr(figure)}, raw=True)


def show_figures(result: Result, studies: Sequence[Study]) -> bool:
    """Open every figure in a window, and say whether there was a display for them."""
    from matplotlib import pyplot

    try:
        figures = [pyplot_figure(subject, name) for name, subject in subjects(result, studies).items()]
    except Exception:  # each toolkit has an error of its own for a missing display
        if pyplot.get_fignums():
            raise
        return False
    if figures[0].canvas.required_interactive_framework is None:
        return False
    pyplot.show()
    return True
