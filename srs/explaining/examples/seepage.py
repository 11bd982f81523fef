"""Worked examples of SE1, SE2 and DD2P, at the middle of the slice's base."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from srs.explaining.run import Run, coordinate
from srs.explaining.sheet import NoNumbers, Sheet
from ssa.extensions.dd2p_phreatic_head import phreatic_head
from ssa.extensions.se1_darcy_flow import darcy_flux
from ssa.extensions.se2_relative_conductivity import fringe_conductivity, van_genuchten_conductivity
from ssa.problem.lines import heights
from ssa.slope.section import THIN
from ssa.theory.quantities import Array

if TYPE_CHECKING:
    from ssa.beyond.seepage.flow import Flow

TWICE_AREA = "(dx_2*dy_3 - dx_3*dy_2)"
GRADIENTS = {"x": f"(dh_2*dy_3 - dh_3*dy_2) / {TWICE_AREA}", "y": f"(dh_3*dx_2 - dh_2*dx_3) / {TWICE_AREA}"}
"""Of the plane through the heads at a triangle's corners, with the second and third measured from the first."""


def _flow(run: Run) -> Flow:
    if run.result.seepage is None:
        raise NoNumbers("it has no seepage. A [seepage] table gives it some, as in seepage.toml.")
    return run.result.seepage.solution


def _base(run: Run, index: int) -> Array:
    """Return the middle of a base, in the user's coordinates."""
    return run.section.frame.outward(run.slices.x[0, index], run.slices.y[0, index])


def triangle_at(flow: Flow, point: Array) -> int:
    """Return the triangle that a point is deepest within."""
    x, y = np.moveaxis(flow.points[flow.triangles] - point, -1, 0)
    areas = x * np.roll(y, 1, axis=1) - y * np.roll(x, 1, axis=1)
    return int((areas / areas.sum(axis=1, keepdims=True)).min(axis=1).argmax())


def _pore_force(sheet: Sheet, run: Run) -> None:
    """Show DD2 with the head at the base, unless something else sets its pore pressure."""
    i, soil = sheet.index, run.soils[sheet.index]
    has_air = run.section.value["air_pressure"] != 0 and run.known["y_slip"][i] > run.known["y_head"][i]
    if soil.ru is not None or soil.piezometric_line is not None or has_air:
        sheet.say("This base takes its pore pressure from elsewhere, as DD2 shows.")
        return
    sheet.say("The head at the middle of the base takes the water table's place in DD2.")
    sheet.aside("U_b", "base_length * gamma_w * max(y_head - y_slip, 0)", run.known, column="U_b")


def se1(sheet: Sheet, run: Run) -> None:
    """The flow in the triangle that holds the base, and the pore force that its head gives."""
    flow = _flow(run)
    triangle = triangle_at(flow, _base(run, sheet.index))
    corners, heads = flow.points[flow.triangles[triangle]], flow.head[flow.triangles[triangle]]
    places = ", ".join(f"({coordinate(x)}, {coordinate(y)})" for x, y in corners)
    sheet.say(
        f"The seepage is solved on {len(flow.triangles)} triangles. The middle of this base is in the one with the "
        f"corners {places}, where the heads are {', '.join(map(coordinate, heads))}. The head is a plane through "
        "those three. Below, dx, dy and dh are measured from the first corner to the second and the third, along your "
        "own axes."
    )
    x, y = corners.mean(axis=0)
    soil = run.soil_of(sum(heights(top, np.array([x]))[0].item() > y for top in run.result.problem.strata.tops[1:-1]))
    assert soil.conductivity is not None
    values = {
        f"{name}_{corner + 1}": at_corners[corner] - at_corners[0]
        for name, at_corners in zip(("dx", "dy", "dh"), (*corners.T, heads), strict=True)
        for corner in (1, 2)
    }
    k_r = flow.conductivity[triangle, 0] / soil.conductivity
    for axis, k, sentence in (
        ("x", soil.conductivity, "To the right, with the mean of SE2's k_r at the triangle's corners:"),
        ("y", soil.conductivity * soil.conductivity_ratio, "And upward:"),
    ):
        sheet.say(sentence)
        sheet.labels |= {"flux": f"flux_{axis}", "head_gradient": f"dh/d{axis}", "conductivity": f"k_{axis}"}
        gradient = sheet.aside("head_gradient", GRADIENTS[axis], values)
        sheet.work(darcy_flux, {"conductivity": k, "k_r": k_r, "head_gradient": gradient})
    _pore_force(sheet, run)


def se2(sheet: Sheet, run: Run) -> None:
    """The share of its conductivity that the soil has at the base."""
    flow, soil = _flow(run), run.soils[sheet.index]
    if flow.is_confined:
        raise NoNumbers("its flow is confined, so k_r is 1 throughout. The key seepage.face gives it a free surface.")
    x, y = _base(run, sheet.index)
    sheet.say("The suction head is the height of the base above its total head, which is from SE1.")
    suction_head = sheet.aside("suction_head", "y_slip - y_head", {"y_slip": y, "y_head": flow.field.at(x, y)})
    if soil.van_genuchten is None:
        number = list(run.result.problem.named_soils.values()).index(soil)
        fringe, dry_share = flow.curves.fringe[number], flow.curves.dry_share[number]
        sheet.say("This soil has no van_genuchten, so it takes a fringe, and above that a dry share.")
        sheet.work(fringe_conductivity, {"suction_head": suction_head, "fringe": fringe, "dry_share": dry_share})
    else:
        vg_alpha, vg_n = soil.van_genuchten
        sheet.say("This soil follows van Genuchten's curve.")
        sheet.work(van_genuchten_conductivity, {"suction_head": suction_head, "vg_alpha": vg_alpha, "vg_n": vg_n})
    sheet.say("That is the share at one point. Each edge of the mesh takes the share at its upstream end.")


def dd2p(sheet: Sheet, run: Run) -> None:
    """The head at a base under a sloping table, and its pore force."""
    section, soil = run.section, run.soils[sheet.index]
    if not run.result.problem.water.phreatic:
        raise NoNumbers(
            "it takes its water as still. The key phreatic = true in [water] makes it flow along the table."
        )
    if soil.piezometric_line is not None or soil.ru is not None:
        raise NoNumbers("the soil at this base has a pore pressure of its own.")
    cell = section.cell(run.slices.x[0])
    is_a_step = np.diff(section.x)[cell] < THIN * np.ptp(section.x)
    sheet.say("The table's height and its gradient are those straight above the middle of the base.")
    gradient = np.where(is_a_step, 0.0, section.gradient[section.table, cell])
    sheet.work(phreatic_head, {**run.known, "table_gradient": gradient})
    _pore_force(sheet, run)


EXAMPLES = {"SE1": se1, "SE2": se2, "DD2P": dd2p}
