"""The rigid elements have a mesh of their own, so their worked examples use the element that stands for the slice."""

from typing import NamedTuple

import numpy as np

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Values
from ssa.data.dd12_stiffness_matrices import base_stiffness, interslice_stiffness
from ssa.methods.rigid_elements.mesh import make_elements
from ssa.methods.rigid_elements.model import RfemModel
from ssa.methods.rigid_elements.solver import KAPPA, SLIP, Assembly
from ssa.methods.working.named_values import sides
from ssa.problem.units import UNITS
from ssa.theory.quantities import Array


class Element(NamedTuple):
    """The model, and its values by element. Those without a side in their names belong to the base."""

    model: RfemModel
    values: Values


def _with_free_ends(between: Array) -> Array:
    """Return a value of the joints between elements, with a zero for each end of the mass."""
    return np.pad(between, [(1, 1)] + [(0, 0)] * (between.ndim - 1))


def _values(slope: ExampleSlope, model: RfemModel) -> Values:
    problem, units = slope.result.problem, UNITS[slope.result.problem.units]
    elements = make_elements(slope.section, model.slices, problem.analysis.rfem_elements)
    assembly = Assembly(elements, a=np.array(SLIP * units.metre), kappa=np.array(KAPPA * units.kilopascal))
    delta, bases = model.solution.displacement, elements.bases
    base, side = assembly.state(delta)
    K_b = base_stiffness(K_t=base.K_t, K_n=base.K_n, alpha=elements.alpha)
    delta_x, delta_y = _with_free_ends(delta).T
    return {
        "b": bases.b, "base_length": bases.length, "alpha": elements.alpha, "c": bases.c, "tan_phi": bases.tan_phi,
        "youngs_modulus": bases.youngs_modulus, "nu": bases.nu, "share": bases.share,
        "a": assembly.a, "kappa": assembly.kappa,
        "delta_u": base.delta_u, "delta_v": base.delta_v, "K_t": base.K_t, "K_n": base.K_n, "tau_f": base.tau_f,
        "K_b": K_b, "K_bA": K_b[:, 0, 0], "K_bB": K_b[:, 0, 1], "K_bC": K_b[:, 1, 1],
        "delta_x_left": delta_x[:-2], "delta_x": delta_x[1:-1], "delta_x_right": delta_x[2:],
        "delta_y_left": delta_y[:-2], "delta_y": delta_y[1:-1], "delta_y_right": delta_y[2:],
        **sides("side", _with_free_ends(elements.sides.length)),
        **sides("K_sn", _with_free_ends(side.K_n)),
        **sides("K_st", _with_free_ends(side.K_t)),
        **sides("K_s", _with_free_ends(interslice_stiffness(K_t=side.K_t, K_n=side.K_n))),
    }  # fmt: skip


def element_of_slice(example: Example, slope: ExampleSlope) -> Element:
    """Move the example from the slice to its element, and say which that is."""
    model = slope.result.working.rfem
    if model is None:
        raise NoNumbers(f"the rigid elements have no solution on this surface ({slope.result.rfem.reason}).")
    k = int(model.element_of(slope.slices)[example.index])
    holds_middle = model.x[k] <= slope.slices.x[0, example.index] <= model.x[k + 1]
    which = "" if holds_middle else " Of the elements whose middles lie in this slice, it has the least local factor."
    example.index, example.each = k, "element"
    example.say(
        f"The rigid elements have a mesh of their own. In slices.csv this slice has the values of element {k + 1} of "
        f"{len(model.x) - 1}, which reaches from x = {slope.user_x(model.x[k])} to {slope.user_x(model.x[k + 1])}."
        f"{which} The numbers below are that element's, and so are its left and right."
    )
    return Element(model, _values(slope, model))


def show_displacements(example: Example, slope: ExampleSlope, values: Values) -> None:
    """Show the element's displacements as slices.csv has them."""
    example.say("slices.csv gives the element's displacement along your own axes.")
    example.aside("dx", "-delta_x" if slope.mirrored else "delta_x", values, unit="m", column="dx")
    example.aside("dy", "delta_y", values, unit="m", column="dy")
