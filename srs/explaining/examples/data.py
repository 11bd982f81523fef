"""Worked examples of DD1 and DD5 to DD11. DD2 to DD4 are with the water, and DD12 to DD14 with the rigid elements."""

from srs.explaining.examples.water import say_if_dry
from srs.explaining.run import Run, coordinate
from srs.explaining.sheet import Sheet
from ssa.data.dd1_slice_weight import slice_weight, weight_moment
from ssa.data.dd5_angles import base_angle, top_angle
from ssa.data.dd6_lengths import height, inclined_length, top_length, width
from ssa.data.dd7_seismic_force import seismic_force
from ssa.data.dd8_surface_load import surface_load
from ssa.data.dd9_interslice_forces import net_interslice_forces
from ssa.data.dd10_resistive_shear import free_resistive_shear
from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.methods.working.named_values import layers_in_slice, sides


def dd1(sheet: Sheet, run: Run) -> None:
    """The weight of each layer in the slice, their sum, and the height at which it acts."""
    say_if_dry(sheet, run)
    if run.result.problem.drawdown:
        sheet.say("A rapid drawdown dries no soil, so y_water is the water table before it.")
    weights, moments = [], []
    sheet.labels |= {"W": "W_layer", "W_moment": "M_layer"}
    for name, layer in layers_in_slice(run.section, run.slices, run.known, sheet.index):
        top, bottom = coordinate(layer["y_top"].item()), coordinate(layer["y_bottom"].item())
        sheet.say(f'At the middle of the slice, "{name}" reaches from y = {top} down to {bottom}.')
        weights.append(sheet.work(slice_weight, layer))
        moments.append(sheet.work(weight_moment, layer))
    sheet.labels.clear()
    sheet.say("The layers are added. The moment, over the weight, is the height of the centre of weight.")
    W = sheet.total("W", weights, "kN/m")
    sheet.reported("W")
    W_moment = sheet.total("W_moment", moments, "kN m/m")
    sheet.aside("h_g", "W_moment / W", {"W": W, "W_moment": W_moment})
    run.loads(sheet)


def dd5(sheet: Sheet, run: Run) -> None:
    """The angles of the base and of the top."""
    s = run.slices
    values = {
        **run.known,
        **sides("y_slip", run.elevation(s.y_edge[0])),
        **sides("y_ground", run.ground_at(s.x_edge[0])),
    }
    sheet.say("An angle is positive where its line rises away from the toe. The base:")
    sheet.work(base_angle, values, {"alpha": "alpha"})
    sheet.say("The top:")
    sheet.work(top_angle, values, {"beta": "beta"})


def dd6(sheet: Sheet, run: Run) -> None:
    """The slice's width, its two sloping lengths and its height."""
    frame = run.section.frame
    x = frame.sign * frame.outward_x(run.slices.x_edge[0])
    mirror = " Each x is yours with its sign changed, so that it grows away from the toe." if run.mirrored else ""
    sheet.say(f"The width is the distance between the two interfaces.{mirror}")
    sheet.work(width, sides("x", x), {"b": "b"})
    sheet.say("The lengths along the base and along the top:")
    sheet.work(inclined_length, run.known, {"base_length": "base_length"})
    sheet.work(top_length, run.known)
    sheet.say("The height at the middle:")
    pull_x, _ = run.pull()
    h = sheet.work(height, run.known, None if pull_x[sheet.index] else {"h": "h"})
    if pull_x[sheet.index]:
        s = run.unsolved
        sheet.say(
            "GD6 uses h as the height of the loads on the top. On this slice they include the reinforcement's force, "
            "which acts at the base. So slices.csv has the height at which their level parts act together."
        )
        values = {"h": h, "on_top": (s.Q * s.omega.sin + s.U_t * s.beta.sin)[0], "pull_x": pull_x}
        sheet.aside("h_loads", "h * on_top / (on_top + pull_x)", values, unit="m", column="h")


def dd7(sheet: Sheet, run: Run) -> None:
    """The earthquake's push on one slice."""
    sheet.say("W is DD1's whole weight of the slice. The force points out of the slope.")
    sheet.work(seismic_force, {**run.known, "W": run.full_weight}, {"K_E": "K_E"})


def dd8(sheet: Sheet, run: Run) -> None:
    """The loads on one top."""
    x = run.slices.x[0]
    q_x, q_y = run.section.load_pressure(x, run.section.cell(x))
    sheet.say(
        "q_x and q_y are the pressures of all the loads on this slice: q_x away from the toe, and q_y downward. A line "
        "load is spread over a very narrow slice of its own."
    )
    values = {**run.known, "q_x": q_x, "q_y": q_y}
    if run.is_pulled[sheet.index]:
        sheet.say(
            "So is the force of the reinforcement that crosses this base. Its parts are pull_x, away from the toe, and "
            "pull_y, upward. A passive element's have been divided by FS."
        )
        pull_x, pull_y = run.pull()
        parts = {"b": run.known["b"], "load_x": q_x, "load_y": q_y, "pull_x": pull_x, "pull_y": pull_y}
        values["q_x"] = sheet.aside("q_x", "load_x + pull_x / b", parts)
        values["q_y"] = sheet.aside("q_y", "load_y - pull_y / b", parts)
    sheet.work(surface_load, values, {"Q": "Q", "omega": "omega"})


def dd9(sheet: Sheet, run: Run) -> None:
    """The differences between the forces on the slice's two sides."""
    sheet.work(net_interslice_forces, run.with_interslice_forces(sheet).values)


def _about_water(run: Run) -> str:
    if run.has_total_forces:
        return "The water between slices is a part of E in this run, so ΔH holds only any thrust in a crack."
    return "The water between slices stays in, as ΔH."


def dd10(sheet: Sheet, run: Run) -> None:
    """The strength of one base without interslice forces."""
    run.loads(sheet)
    run.strength(sheet, run.known)
    sheet.say(f"N_free is the effective normal force with E and X left out. {_about_water(run)}")
    sheet.work(free_resistive_shear, run.known, {"R": "R"})


def dd11(sheet: Sheet, run: Run) -> None:
    """The shear on one base without interslice forces."""
    run.loads(sheet)
    sheet.say(f"E and X are left out. {_about_water(run)}")
    sheet.work(free_mobile_shear, run.known, {"T": "T"})


EXAMPLES = {"DD1": dd1, "DD5": dd5, "DD6": dd6, "DD7": dd7, "DD8": dd8, "DD9": dd9, "DD10": dd10, "DD11": dd11}
