"""DD1: slice weight."""

from typing import Any

import numpy as np
import sympy
from sympy import Integral, Max, Min, Piecewise

from srs.checking.effects import Effect
from srs.checking.erratum import Erratum
from srs.deriving.water_pressure import LEVEL, water_cases
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope, coordinate
from srs.explaining.water import say_if_dry
from srs.language.algebra import Expr, Layers
from srs.language.item import SHAPE, Equation, Item, Values, draw
from srs.language.phrases import CASES
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.data.dd1_slice_weight import one_soil_weight, slice_weight, weight_moment
from ssa.methods.working.named_values import layers_in_slice
from ssa.theory.quantities import Array

add_symbols(r"""
gamma | \gamma | kN/m^3 | 15 19 | | unit weight above the water table
W_moment | W h_g | kN m/m | 50 400 | DD1 | moment of the weight about the level of the base
""")

PRINTED = Printed(
    lines=(
        r"<<dd1-layers: W_i>> &= b_i \begin{cases} [y_{us,i} - y_{slip,i}] \, \gamma_{Sat} & y_{wt,i} \ge "
        r"y_{us,i} \\ [y_{us,i} - y_{wt,i}] \, \gamma + [y_{wt,i} - y_{slip,i}] \, \gamma_{Sat} & y_{us,i} > "
        r"y_{wt,i} > y_{slip,i} \\ [y_{us,i} - y_{slip,i}] \, \gamma & y_{wt,i} \le y_{slip,i} \end{cases}",
    ),
    to_code="The three cases are `submerged`, `partly_wet` and `dry`, in `one_soil_weight`. `slice_weight` applies "
    f"it to each layer, with its top for $y_{{us}}$ and its bottom for $y_{{slip}}$, and adds them. {CASES}",
)


def _layered(rng: np.random.Generator) -> Values:
    return {name: draw(rng, name, (2, *SHAPE)) for name in ("y_top", "y_bottom", "gamma", "gamma_sat")}


_HELD = {s.y_w: Min(Max(s.y_water, s.y_bottom), s.y_top)}
_DRY, _WET = s.gamma * (s.y_top - s.y_w), s.gamma_sat * (s.y_w - s.y_bottom)
_LAYER = Piecewise(
    ((s.y_top - s.y_bottom) * s.gamma_sat, s.y_water >= s.y_top),
    ((s.y_top - s.y_water) * s.gamma + (s.y_water - s.y_bottom) * s.gamma_sat, s.y_water > s.y_bottom),
    ((s.y_top - s.y_bottom) * s.gamma, True),
)

DD1 = Item(
    id="DD1",
    title="Slice weight",
    source="Frankis 2017, DD1",
    assumptions="A3 A10",
    rests_on="DD6",
    statement="A slice weighs its width times the weight of the column at its middle, layer by layer, saturated below "
    "the water table. The same column gives the height at which the weight acts.",
    basis="The unit weight is integrated up a layer, with the table below, within and above it.",
    equations=(
        Equation(one_soil_weight, {s.W: s.b * _LAYER}),
        Equation(
            slice_weight,
            {s.W: s.b * Layers(_LAYER)},
            _layered,
        ),
        Equation(
            weight_moment,
            {
                s.W_moment: s.b
                * Layers(_DRY * ((s.y_top + s.y_w) / 2 - s.y_slip) + _WET * ((s.y_w + s.y_bottom) / 2 - s.y_slip))
            },
            _layered,
            where=_HELD,
        ),
    ),
)

IN_REPORT = Summary(
    title="Slice weight",
    words="The sum is over the layers, each with a thickness t_dry above the water table and t_wet below it. The "
    "centre of that weight is h_g above the base.",
    equations=("W = b Σ(γ t_dry + γ_sat t_wet)",),
)


def _one_soil(gamma: Any, gamma_sat: Any, **column: Any) -> Any:
    return slice_weight(gamma=gamma[:1], gamma_sat=gamma_sat[:1], **column)


ERRATA = (
    Erratum(
        id="dd1-layers",
        kind="departure",
        item="DD1",
        place="DD1",
        description="The SRS gives the weight of a slice of one soil. A slice may pass through several layers, so SSA "
        "applies that formula to each and adds them. In one soil the two agree.",
        of="W",
        printed=DD1.form(1).replace(Layers, sympy.Id),
        right=DD1.form(1),
        effect=Effect(slice_weight, _one_soil),
    ),
)


def derivation(d: Derivation) -> None:
    """The weight, and its moment."""

    def column(arm: Expr) -> Expr:
        wet, dry = (
            Integral(s.gamma_sat * arm, (LEVEL, s.y_bottom, s.y_w)),
            Integral(s.gamma * arm, (LEVEL, s.y_w, s.y_top)),
        )
        return wet + dry

    wet_top = d.name("A layer is saturated up to the water table, or up to its own top if that is lower.", s.y_w)
    weight = d.given("Integrate the unit weight up one soil, at the middle of the slice (A10).", s.W, s.b * column(1))
    cases = list(water_cases(s.y_bottom, s.y_top))
    for place, case in cases:
        d.conclude(f"Where the table is {place} the soil:", s.W, weight, wet_top, of=one_soil_weight, case=case)
    layers = d.given("In several soils, add the layers.", s.W, s.b * Layers(column(1)))
    for place, case in cases:
        d.conclude(f"Where the table is {place} a layer:", s.W, layers, wet_top, of=slice_weight, case=case)
    moment = d.given(
        "For its moment, multiply by the height above the base.", s.W_moment, s.b * Layers(column(LEVEL - s.y_slip))
    )
    d.conclude("Each part acts at its own mid-height.", s.W_moment, moment)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The weight of each layer in the slice, their sum, and the height at which it acts."""
    say_if_dry(example, slope)
    if slope.result.problem.drawdown:
        example.say("A rapid drawdown dries no soil, so y_water is the water table before it.")
    weights, moments = [], []
    example.labels |= {"W": "W_layer", "W_moment": "M_layer"}
    for name, layer in layers_in_slice(slope.section, slope.slices, slope.known, example.index):
        top, bottom = coordinate(layer["y_top"].item()), coordinate(layer["y_bottom"].item())
        example.say(f'At the middle of the slice, "{name}" reaches from y = {top} down to {bottom}.')
        weights.append(example.work(slice_weight, layer))
        moments.append(example.work(weight_moment, layer))
    example.labels.clear()
    example.say("The layers are added. The moment, over the weight, is the height of the centre of weight.")
    W = example.total("W", weights, "kN/m")
    example.reported("W")
    W_moment = example.total("W_moment", moments, "kN m/m")
    example.aside("h_g", "W_moment / W", {"W": W, "W_moment": W_moment})
    slope.show_net_weight(example)


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a slice that is partly wet and has several layers."""
    known = slope.known
    partly_wet = (known["y_slip"] < known["y_water"]) & (known["y_water"] < known["y_ground"])
    return np.sum([partly_wet, slope.slices.soil[0] > 0], axis=0)
