"""The water table, the head and the water in a crack, for the worked examples that need them."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Values
from ssa.extensions.dd4c_crack_water import crack_water_level
from ssa.slope.pore_pressure import DRY


def water_between_slices(slope: ExampleSlope) -> str:
    """Return a sentence on whether this run counts the water between slices in H or in E."""
    if slope.has_total_forces:
        return "The water between slices is a part of E in this run, so ΔH holds only any thrust in a crack."
    return "The water between slices stays in, as ΔH."


def crack_water(slope: ExampleSlope) -> Values:
    """Return what decides the level of the water in the crack."""
    x = slope.slices.ends.x[0]
    y_water = slope.water_at(x)
    ponds = y_water[y_water > slope.ground_at(x) + slope.section.tolerance]
    return {
        "y_slip": slope.elevation(slope.slices.ends.y[0, -1]),
        "water_depth": slope.section.value["water_depth"],
        "y_water": y_water[-1],
        "y_pond": ponds.max() if len(ponds) else DRY,
    }


def water_on_interfaces(slope: ExampleSlope) -> Values:
    """Return DD4's arguments for every interface. If there is a crack, it is the last of them."""
    x, y_slip = slope.slices.x_edge[0], slope.elevation(slope.slices.y_edge[0])
    y_water, y_ground = slope.water_at(x), slope.ground_at(x)
    y_ground[0], y_ground[-1] = y_slip[0], y_slip[-1] + slope.section.crack_depth
    if slope.section.crack_depth:
        y_water[-1] = crack_water_level(**crack_water(slope))
    return {"y_water": y_water, "y_ground": y_ground, "y_slip": y_slip, "gamma_w": slope.known["gamma_w"]}


def say_if_dry(example: Example, slope: ExampleSlope) -> None:
    """Say how a problem without a water table is written."""
    if slope.section.table is None:
        example.say("The problem has no water table, so y_water is minus infinity (-inf).")


def head_source(slope: ExampleSlope, index: int) -> str | None:
    """Return what gives the head at a base, if that is not simply the height of the water table."""
    problem = slope.result.problem
    sources = {
        "the height of this soil's own piezometric line": slope.soils[index].piezometric_line is not None,
        "from the solved seepage (SE1)": problem.seepage,
        "y_slip + u / γ_w, with u from water.grid": problem.water.grid,
        "less than the height of the table, where that slopes (DD2P)": problem.water.phreatic,
    }
    return next((source for source, applies in sources.items() if applies), None)


def values_with_head(example: Example, slope: ExampleSlope) -> Values:
    """Return the known values with the head at each base for y_water, and say so if the two can differ."""
    if source := head_source(slope, example.index):
        example.say(f"The total head at the base, y_head, takes the water table's place. Here it is {source}.")
        example.labels["y_water"] = "y_head"
    elif slope.result.problem.drawdown:
        example.say("y_water is the water table after the drawdown.")
    return {**slope.known, "y_water": slope.known["y_head"]}
