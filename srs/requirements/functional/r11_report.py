"""R11: show the results."""

import numpy as np

import ssa
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import CIRCLE, slope
from ssa.theory.quantities import Array


def _lines_drawn(result: ssa.Result, name: str) -> list[Array]:
    """Return the points of each line and each outline in one of the report's figures."""
    from matplotlib import pyplot  # slow to load, and only this check needs it

    figure = result.plot(name)
    axes = figure.axes[0]
    paths = [line.get_path() for line in axes.lines] + [
        path for group in axes.collections for path in group.get_paths()
    ]
    pyplot.close(figure)
    return [np.asarray(path.vertices) for path in paths if len(path)]


def the_text_gives_the_factors() -> Finding:
    result = ssa.analyze(slope(CIRCLE))
    factors = {
        "the Morgenstern-Price factor": result.fs,
        "the rigid elements' factor": result.rfem.fs,
        "the least local factor": np.nanmin(result.rfem.local_fs),
    }
    missing = [name for name, fs in factors.items() if f"{fs:.3f}" not in str(result)]
    wanted = ", ".join(f"{name} ({fs:.3f})" for name, fs in factors.items())
    outcome = f"It lacks {' and '.join(missing)}." if missing else "It has all three."
    return Finding(not missing, f"The text of a report should give {wanted}. {outcome}")


def a_figure_shows_the_surface() -> Finding:
    result = ssa.analyze(slope(CIRCLE))
    corners = result.surface.points

    def corners_on(line: Array) -> int:
        return sum(np.hypot(*(line - corner).T).min() < 1e-6 for corner in corners)

    most = max(map(corners_on, _lines_drawn(result, "section")))
    return Finding(
        most == len(corners),
        f"One line in the figure of the section should pass through all {len(corners)} corners of the surface. The "
        f"nearest passes through {most}.",
    )


def a_figure_shows_the_displacements() -> Finding:
    """The figure draws each element twice. The scale is its own, so only the direction of each move is compared."""
    result = ssa.analyze(slope(CIRCLE))
    elements = result.rfem.elements
    assert elements is not None
    count, outlines = len(elements.dx), _lines_drawn(result, "displacements")
    before, after = outlines[-2 * count : -count], outlines[-count:]
    moves = np.array([moved[0] - still[0] for still, moved in zip(before, after, strict=True)])
    right = np.isclose(np.arctan2(moves[:, 1], moves[:, 0]), np.arctan2(elements.dy, elements.dx)).sum()
    return Finding(
        right == count,
        f"The figure of the displacements should draw each of {count} elements moved in the direction that IM4 gives. "
        f"It does so for {right}.",
    )


R11 = Requirement(
    id="R11",
    title="Show the surface, the displacements and the factors",
    section="5.1",
    paraphrase="Draw the critical surface and how its elements move. State both methods' factors of safety, and the "
    "local factors from the rigid elements.",
    meaning="A factor cannot be judged without its surface. The drawing shows whether the slide is a thin skin or the "
    "whole slope, and whether the section was typed as it was meant.",
    how_met="The text of [the report](../report.md) opens with both factors, and goes on to the surface and the "
    "local factors. Its folder has `section.png`, `displacements.png` and `local-factors.png`, and `report.html` "
    "holds them all.",
    differences="The text gives the local factors of only a few elements, with the lowest among them. The page and "
    "`slices.csv` have them for every slice. The displacements are much magnified in their figure (G3). The report "
    "adds the working by hand, the other methods, an audit and warnings.",
    checks=(the_text_gives_the_factors, a_figure_shows_the_surface, a_figure_shows_the_displacements),
)
