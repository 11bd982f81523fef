"""The water table, the head and the water in a crack, for the worked examples that need them."""

from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.language.item import Values
from ssa.extensions.dd4c_crack_water import crack_water_level
from ssa.slope.pore_pressure import DRY


def water_between_slices(run: Run) -> str:
    if run.has_total_forces:
        return "The water between slices is a part of E in this run, so ΔH holds only any thrust in a crack."
    return "The water between slices stays in, as ΔH."


def crack_water(run: Run) -> Values:
    """Return what decides the level of the water in the crack."""
    x = run.slices.ends.x[0]
    y_water = run.water_at(x)
    ponds = y_water[y_water > run.ground_at(x) + run.section.tolerance]
    return {
        "y_slip": run.elevation(run.slices.ends.y[0, -1]),
        "water_depth": run.section.value["water_depth"],
        "y_water": y_water[-1],
        "y_pond": ponds.max() if len(ponds) else DRY,
    }


def water_on_interfaces(run: Run) -> Values:
    """Return DD4's arguments for every interface. If there is a crack, it is the last of them."""
    x, y_slip = run.slices.x_edge[0], run.elevation(run.slices.y_edge[0])
    y_water, y_ground = run.water_at(x), run.ground_at(x)
    y_ground[0], y_ground[-1] = y_slip[0], y_slip[-1] + run.section.crack_depth
    if run.section.crack_depth:
        y_water[-1] = crack_water_level(**crack_water(run))
    return {"y_water": y_water, "y_ground": y_ground, "y_slip": y_slip, "gamma_w": run.known["gamma_w"]}


def say_if_dry(sheet: Sheet, run: Run) -> None:
    """Say how a problem without a water table is written."""
    if run.section.table is None:
        sheet.say("The problem has no water table, so y_water is minus infinity (-inf).")


def head_source(run: Run, index: int) -> str | None:
    """Return what gives the head at a base, if that is not simply the height of the water table."""
    problem = run.result.problem
    sources = {
        "the height of this soil's own piezometric line": run.soils[index].piezometric_line is not None,
        "from the solved seepage (SE1)": problem.seepage,
        "y_slip + u / γ_w, with u from water.grid": problem.water.grid,
        "less than the height of the table, where that slopes (DD2P)": problem.water.phreatic,
    }
    return next((source for source, applies in sources.items() if applies), None)


def values_with_head(sheet: Sheet, run: Run) -> Values:
    """Return the known values with the head at each base for y_water, and say so if the two can differ."""
    if source := head_source(run, sheet.index):
        sheet.say(f"The total head at the base, y_head, takes the water table's place. Here it is {source}.")
        sheet.labels["y_water"] = "y_head"
    elif run.result.problem.drawdown:
        sheet.say("y_water is the water table after the drawdown.")
    return {**run.known, "y_water": run.known["y_head"]}
