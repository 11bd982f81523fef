"""The free body of a slice, the index convention, and the matrix of dependencies."""

import io
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from srs.catalogue import ITEMS, SRS_ITEMS
from srs.deriving import free_body
from srs.language.symbols import GLOSSARY, s
from ssa.report.plots.ground import BLUE, GREY, INK, RED, SOILS

SHAPE = {s.b: 3, s.h: 5, s.h_g: 2.6, s.alpha: 0.4, s.beta: 0.25, s.omega: -0.5}
HEIGHTS = {s.z_left: 2.6, s.z_right: 2.3, s.z_w_left: 1.0, s.z_w_right: 0.8}


def _arrow(axes: Any, tail: Any, tip: Any, colour: str, style: str = "-|>") -> None:
    axes.annotate(
        "", tip, tail, arrowprops={"arrowstyle": style, "color": colour, "lw": 1.8, "shrinkA": 0, "shrinkB": 0}
    )


def _free_body(axes: Any) -> None:
    """Draw the very forces from which the equations are derived."""
    sizes = {getattr(s, name): 1 for name in free_body.FORCES}

    def vector(symbolic: Any) -> Any:
        return np.array(symbolic.subs(SHAPE | HEIGHTS | sizes), dtype=float).ravel()

    corner, top = vector(free_body.CORNER), 1.5 * np.array([1, np.tan(SHAPE[s.beta])])
    outline = np.array([-corner, corner, top, -top]) + np.outer([0, 0, 1, 1], [0, SHAPE[s.h]])
    axes.fill(*outline.T, facecolor=SOILS[0], edgecolor=INK)
    for name, (force, place) in free_body.FORCES.items():
        along, at = vector(force), vector(place)
        if name in ("W", "K_E"):
            tail, tip, label = at, at + along, at + along + [0.25, 0.25 * (name == "K_E")]
        elif name[0] in "XS":
            outward = [0.22 * np.sign(at[0]), 1.1] if name[0] == "X" else np.array([0.5, -0.1])
            tail, tip = at + outward - 0.6 * along, at + outward + 0.6 * along
            label = at + outward + ([0.55 * np.sign(at[0]), 0] if name[0] == "X" else [0.45, -0.3])
        else:
            tail, tip, label = at - 1.3 * along, at, at - 1.75 * along
        colour = BLUE if name[0] in "UH" else RED if name[0] in "EXNS" else INK
        _arrow(axes, tail, tip, colour)
        text = "N = N' + U_b" if name == "N" else GLOSSARY[name].latex
        axes.text(*label, f"${text}$", color=colour, ha="center", va="center", fontsize=15)
    for start, name in ((outline[0], r"\alpha"), (outline[3], r"\beta")):
        axes.plot([start[0], start[0] + 1.3], [start[1]] * 2, color=GREY, linewidth=1)
        axes.text(start[0] + 1.0, start[1] + (0.1 if name == r"\alpha" else -0.32), f"${name}$", fontsize=13)
    axes.plot([0, 0], [0, 6.6], ":", color=GREY, linewidth=1)
    axes.text(0.08, 6.1, r"$-\omega$", fontsize=13)
    _arrow(axes, (-1.5, -2.3), (1.5, -2.3), GREY, "<->")
    axes.text(0, -2.75, "$b$", fontsize=14, ha="center")
    heights = [
        (5.5, 0, SHAPE[s.h], "h"),
        (0.75, 0, SHAPE[s.h_g], "h_g"),
        (-4.9, -corner[1], HEIGHTS[s.z_left], "z_{i-1}"),
        (-3.95, -corner[1], HEIGHTS[s.z_w_left], "z_{w,i-1}"),
        (4.6, corner[1], HEIGHTS[s.z_right], "z_i"),
        (3.75, corner[1], HEIGHTS[s.z_w_right], "z_{w,i}"),
    ]
    for x, foot, height, name in heights:
        _arrow(axes, (x, foot), (x, foot + height), GREY, "<->")
        axes.text(x + 0.08, foot + height / 2 - 0.25, f"${name}$", fontsize=13, color=INK)
    for x, y in (
        ((-5.1, -corner[0]), -corner[1]),
        ((corner[0], 4.8), corner[1]),
        ((0, 5.7), 0),
        ((0, 5.7), SHAPE[s.h]),
    ):
        axes.plot(x, [y, y], ":", color=GREY, linewidth=0.8)
    axes.text(-5.0, -1.7, "← the mass slides", fontsize=11, color=GREY)
    axes.set(xlim=(-5.3, 6.1), ylim=(-3, 7.2), aspect="equal")


def _indices(axes: Any) -> None:
    x = np.linspace(0, 14, 8)
    ground, base = np.minimum(x * 0.6, 6), 6 * x / 14 - 0.055 * x * (14 - x)
    axes.fill_between(x, base, ground, color=SOILS[0])
    axes.plot([-2, *x, 16], [0, *ground, 6], color=INK)
    axes.plot(x, base, color=RED, linewidth=2.2)
    axes.vlines(x, base, ground, color=INK, linewidth=0.7)
    for k, name in {0: "0", 1: "1", 3: "i-1", 4: "i", 6: "n-1", 7: "n"}.items():
        axes.text(x[k], ground[k] + 0.35, f"${name}$", color=BLUE, ha="center", fontsize=14)
    for k, name in {0: "1", 3: "i", 6: "n"}.items():
        axes.text(
            x[k] + 1 + 0.4 * np.sign(3 - k),
            (ground[k : k + 2].sum() + base[k : k + 2].sum()) / 4 - 0.15,
            f"${name}$",
            ha="center",
            fontsize=14,
        )
    axes.text(-2, 5, "interfaces 0 to n", color=BLUE, fontsize=13)
    axes.text(-2, 4.1, "slices 1 to n, from the toe", fontsize=13)
    axes.set(aspect="equal", ylim=(-1.5, 7.5))


def _dependencies(axes: Any, rows: dict[str, dict[str, str]]) -> None:
    """Draw a matrix with a mark wherever the item of a row depends on that of a column."""
    ids = [item.id for item in SRS_ITEMS]
    colours = {"T": INK, "GD": "#007a59", "DD": BLUE, "IM": RED}
    for row, id in enumerate(ids):
        style = {"color": colours[id.rstrip("0123456789")], "fontsize": 11, "weight": "bold"}
        axes.text(-0.8, row, id, ha="right", va="center", **style)
        axes.text(row, -0.8, id, rotation=90, ha="center", va="bottom", **style)
        axes.plot(
            [-0.5, len(ids) - 0.5], [row, row], [row, row], [-0.5, len(ids) - 0.5], color="#e3e7eb", linewidth=0.8
        )
        for other in (name for name in rows[id]["depends_on"].split() if name in ids):
            colour = colours[other.rstrip("0123456789")]
            fill = "white" if other in ITEMS[id].not_needed.split() else colour
            axes.plot(ids.index(other), row, "o", markersize=9, color=colour, markerfacecolor=fill, zorder=3)
    axes.set(xlim=(-3.4, len(ids)), ylim=(len(ids), -3.4))


def images(rows: dict[str, dict[str, str]]) -> dict[str, bytes]:
    """Return the three diagrams as PNG."""
    drawings = {
        "free-body": (_free_body, (7.2, 6.5)),
        "indices": (_indices, (8, 4)),
        "dependencies": (lambda axes: _dependencies(axes, rows), (8.5, 8.5)),
    }
    found = {}
    for name, (draw, size) in drawings.items():
        figure, image = Figure(figsize=size), io.BytesIO()
        axes = figure.add_axes((0, 0, 1, 1))
        axes.set_axis_off()
        draw(axes)
        figure.savefig(image, format="png", dpi=130)
        found[name] = image.getvalue()
    return found
