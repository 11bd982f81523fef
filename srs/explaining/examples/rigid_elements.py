"""Worked examples of the rigid elements: T5, GD8, GD9, DD12 to DD14, IM4 and IM5.

The elements have a mesh of their own. Each example shows the element that stands for the slice in slices.csv.
"""

from typing import NamedTuple

import numpy as np

from srs.explaining.run import Run
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.data.dd12_stiffness_matrices import base_stiffness, interslice_stiffness
from ssa.data.dd13_force_displacement import stiffness_blocks
from ssa.data.dd14_soil_stiffness import joint_strength, normal_stiffness, shear_stiffness
from ssa.general.gd8_hookes_law_2d import joint_stress
from ssa.general.gd9_displacement_vectors import base_displacement
from ssa.instance.im4_displacements import x_force_carried, y_force_carried
from ssa.instance.im5_rfem_factor_of_safety import base_stresses, global_factor, local_factor
from ssa.methods.rigid_elements.mesh import make_elements
from ssa.methods.rigid_elements.model import RfemModel
from ssa.methods.rigid_elements.solver import KAPPA, SLIP, Assembly
from ssa.methods.working.named_values import sides
from ssa.problem.units import UNITS
from ssa.theory.quantities import Array
from ssa.theory.t5_hookes_law import hookes_law


class Element(NamedTuple):
    """The model, and its values by element. Those without a side in their names belong to the base."""

    model: RfemModel
    values: Values


def _with_free_ends(between: Array) -> Array:
    """Return a value of the joints between elements, with a zero for each end of the mass."""
    return np.pad(between, [(1, 1)] + [(0, 0)] * (between.ndim - 1))


def _values(run: Run, model: RfemModel) -> Values:
    problem, units = run.result.problem, UNITS[run.result.problem.units]
    elements = make_elements(run.section, model.slices, problem.analysis.rfem_elements)
    assembly = Assembly(elements, a=np.array(SLIP * units.metre), kappa=np.array(KAPPA * units.kilopascal))
    delta, bases = model.solution.displacement, elements.bases
    base, side = assembly.state(delta)
    K_b = base_stiffness(K_t=base.K_t, K_n=base.K_n, alpha=elements.alpha)
    delta_x, delta_y = _with_free_ends(delta).T
    return {
        "b": bases.b, "base_length": bases.length, "alpha": elements.alpha, "c": bases.c, "tan_phi": bases.tan_phi,
        "youngs_modulus": bases.youngs_modulus, "nu": bases.nu, "share": bases.share,
        "a": assembly.a, "kappa": assembly.kappa, "F_x": elements.load[:, 0], "F_y": elements.load[:, 1],
        "delta_u": base.delta_u, "delta_v": base.delta_v, "K_t": base.K_t, "K_n": base.K_n, "tau_f": base.tau_f,
        "K_b": K_b, "K_bA": K_b[:, 0, 0], "K_bB": K_b[:, 0, 1], "K_bC": K_b[:, 1, 1],
        "delta_x_left": delta_x[:-2], "delta_x": delta_x[1:-1], "delta_x_right": delta_x[2:],
        "delta_y_left": delta_y[:-2], "delta_y": delta_y[1:-1], "delta_y_right": delta_y[2:],
        **sides("side", _with_free_ends(elements.sides.length)),
        **sides("K_sn", _with_free_ends(side.K_n)),
        **sides("K_st", _with_free_ends(side.K_t)),
        **sides("K_s", _with_free_ends(interslice_stiffness(K_t=side.K_t, K_n=side.K_n))),
    }  # fmt: skip


def _element(sheet: Sheet, run: Run) -> Element:
    """Turn the sheet from the slice to its element, and say which that is."""
    model = run.result.working.rfem
    if model is None:
        raise NoNumbers(f"the rigid elements have no solution on this surface ({run.result.rfem.reason}).")
    k = int(model.element_of(run.slices)[sheet.index])
    sheet.index, sheet.each = k, "element"
    sheet.say(
        f"The rigid elements have a mesh of their own. In slices.csv this slice has the values of element {k + 1} of "
        f"{len(model.x) - 1}, which reaches from x = {run.user_x(model.x[k])} to {run.user_x(model.x[k + 1])}. The "
        "numbers below are that element's, and so are its left and right."
    )
    return Element(model, _values(run, model))


def _displacements(sheet: Sheet, run: Run, values: Values) -> None:
    """Show the element's displacements as slices.csv has them."""
    sheet.say("slices.csv gives the element's displacement along your own axes.")
    sheet.aside("dx", "-delta_x" if run.mirrored else "delta_x", values, unit="m", column="dx")
    sheet.aside("dy", "delta_y", values, unit="m", column="dy")


def t5(sheet: Sheet, run: Run) -> None:
    """One spring: that across the element's base."""
    values = _element(sheet, run).values
    sheet.say("The spring is the one across the base, with K from DD14 and δ from GD9. Compression is negative.")
    sheet.work(hookes_law, {"K": values["K_n"], "delta": values["delta_v"]})


def gd8(sheet: Sheet, run: Run) -> None:
    """The two stresses on the element's base."""
    values = _element(sheet, run).values
    sheet.say("The joint is the base, with its stiffnesses from DD14, and its slip and opening from GD9.")
    sheet.work(joint_stress, values)


def gd9(sheet: Sheet, run: Run) -> None:
    """The element's displacement, along its base and across it."""
    values = _element(sheet, run).values
    _displacements(sheet, run, values)
    sheet.say("That displacement is resolved along the base, away from the toe, and across it.")
    sheet.work(base_displacement, values)


def dd12(sheet: Sheet, run: Run) -> None:
    """The matrices of one of the element's sides and of its base."""
    model, values = _element(sheet, run)
    is_last = sheet.index == len(model.x) - 2
    side, x = ("left", model.x[sheet.index]) if is_last else ("right", model.x[sheet.index + 1])
    sheet.say(f"The interface on its {side}, at x = {run.user_x(x)}, with K_t and K_n from DD14:")
    sheet.work(interslice_stiffness, {"K_t": values[f"K_st_{side}"], "K_n": values[f"K_sn_{side}"]})
    sheet.say("The base, which has stiffnesses of its own:")
    sheet.work(base_stiffness, values)


def dd13(sheet: Sheet, run: Run) -> None:
    """The element's three matrices."""
    values = _element(sheet, run).values
    sheet.say(
        "Each K is a matrix from DD12, written by rows as [[xx, xy], [yx, yy]]. An end of the mass has no neighbour, "
        "so its matrix is zero. IM4 multiplies the three results by the displacements."
    )
    sheet.work(stiffness_blocks, values)


def dd14(sheet: Sheet, run: Run) -> None:
    """The stiffnesses of the element's base, at its final slip and opening."""
    values = dict(_element(sheet, run).values)
    sheet.say("The joint is the base. Its opening δv and its slip δu are from GD9, at the solution. Across it:")
    sheet.work(normal_stiffness, values)
    sheet.say("Its strength follows from its normal stress (GD8), which is negative in compression.")
    values["p_n"] = sheet.aside("p_n", "K_n * delta_v", values)
    sheet.work(joint_strength, values)
    sheet.say("Along it:")
    sheet.work(shear_stiffness, values)


def im4(sheet: Sheet, run: Run) -> None:
    """The element's two equations, with the displacements that solve them."""
    values = _element(sheet, run).values
    _displacements(sheet, run, values)
    sheet.say(
        "With those displacements and its neighbours', the joints carry the forces below. The terms are large and "
        "nearly cancel, so the numbers may need many figures."
    )
    sheet.work(x_force_carried, values)
    sheet.work(y_force_carried, values)
    sheet.say("In equilibrium they equal the load on the element, which GD7 gives without any displacement.")
    sheet.aside("load_x", "F_x", values, unit="kN/m")
    sheet.aside("load_y", "F_y", values, unit="kN/m")


def im5(sheet: Sheet, run: Run) -> None:
    """The element's stresses and local factor, and the global factor."""
    model, values = _element(sheet, run)
    values["tau_f"], values["tau"] = sheet.work(base_stresses, values)
    state = model.solution.state[sheet.index]
    if state == "sliding":
        sheet.work(local_factor, values, {"fs_local": "local_fs"})
    else:
        why = "has opened" if state == "open" else "slips backward"
        sheet.say(f"This base {why}, so the ratio would mean nothing, and slices.csv has no local factor for it.")
    sheet.say("The global factor takes every element's base.")
    sheet.work(global_factor, values)


EXAMPLES = {"T5": t5, "GD8": gd8, "GD9": gd9, "DD12": dd12, "DD13": dd13, "DD14": dd14, "IM4": im4, "IM5": im5}
