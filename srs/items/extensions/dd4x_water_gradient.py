"""DD4X: gradient of the interslice water force."""

from sympy import Derivative, tan

from srs.explaining.gauss_point import nearest_point
from srs.explaining.run import Run
from srs.explaining.sheet import NoNumbers, Sheet
from srs.explaining.water import head_source
from srs.items.data.dd4_interslice_water_force import DD4
from srs.language.item import Equation, Item, Values
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.extensions.dd4x_water_gradient import water_gradient
from ssa.methods.gauss import point_columns
from ssa.methods.solve import cut_pieces

DD4X = Item(
    id="DD4X",
    title="Gradient of the interslice water force",
    source="This project, from DD4",
    statement="With effective interslice forces, the Gauss method takes the change in H along x as a horizontal load.",
    basis="DD4 is differentiated.",
    equations=(
        Equation(
            water_gradient,
            {s.dH_dx: s.u_base * (s.table_gradient - tan(s.alpha)) - s.u_top * (s.table_gradient - tan(s.beta))},
        ),
    ),
)


def derivation(d: Derivation) -> None:
    """The gradient of DD4."""
    rates = {s.y_water: s.table_gradient, s.y_ground: tan(s.beta), s.y_slip: tan(s.alpha)}
    (under_pond, _), (partly_wet, _), _ = DD4.form().args
    on_base = d.given("The water's pressure on the base is:", s.u_base, s.gamma_w * (s.y_water - s.y_slip), "DD2")
    for place, H, on_top in (
        ("Under a pond", under_pond, s.gamma_w * (s.y_water - s.y_ground)),
        ("Without one", partly_wet, 0),
    ):
        top = d.given(f"{place}, its pressure on the ground is:", s.u_top, on_top, "DD3")
        chain = sum(Derivative(H, level) * rate for level, rate in rates.items() if H.has(level))
        gradient = d.given(
            "Each height in H changes along x at its line's gradient. Use the chain rule.", s.dH_dx, chain, "DD4"
        )
        d.conclude("Differentiate, and collect the two pressures.", s.dH_dx, gradient, on_base, top)


def worked_example(sheet: Sheet, run: Run) -> None:
    """How fast H grows at one point, away from the toe."""
    section, working = run.section, run.result.working
    if section.table is None:
        raise NoNumbers("it has no water table.")
    at = (0, nearest_point(sheet, run))
    columns, _, _ = point_columns(section, cut_pieces(section, working.surface), working.points.count)
    x = columns.x[at]
    values: Values = {"y_water": run.water_at(x), "y_ground": run.ground_at(x), "y_slip": run.elevation(columns.y[at])}
    values |= {"gamma_w": run.known["gamma_w"], "alpha": columns.alpha.part(at), "beta": columns.beta.part(at)}
    values["table_gradient"] = section.gradient[section.table, section.cell(x)]
    if head_source(run, sheet.index):
        sheet.say(
            "As in DD4, these pressures are those of still water under the table, and not of the more exact head."
        )
    values["u_base"] = sheet.aside("u_base", "gamma_w * max(y_water - y_slip, 0)", values)
    values["u_top"] = sheet.aside("u_top", "gamma_w * max(y_water - y_ground, 0)", values)
    sheet.work(water_gradient, values)
