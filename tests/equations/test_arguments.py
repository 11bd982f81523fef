"""Every equation takes plain numbers and lists, and none takes degrees, or sums over slices, in silence."""

import inspect
import pkgutil
from importlib import import_module

import numpy as np
import pytest

from srs.catalogue import ITEMS
from ssa import Angle
from ssa.data.dd1_slice_weight import one_soil_weight, slice_weight, weight_moment
from ssa.data.dd6_lengths import inclined_length
from ssa.data.dd12_stiffness_matrices import interslice_stiffness
from ssa.instance.im1_factor_of_safety import carry_factors
from ssa.theory.t3_shear_strength import shear_strength

MODULES = [
    import_module(f"ssa.{package}.{module.name}")
    for package in ("theory", "general", "data", "instance", "papers", "extensions")
    for module in pkgutil.iter_modules(import_module(f"ssa.{package}").__path__)
    if module.name not in ("quantities", "im6_critical_slip", "ou22_gauss_points")  # these take no arrays
]
FUNCTIONS = [f for one in MODULES for _, f in inspect.getmembers(one, callable) if f.__module__ == one.__name__]
STATED = {equation.function: equation for item in ITEMS.values() for equation in item.equations}
ANGLES = [
    (f, name) for f in FUNCTIONS for name, one in inspect.signature(f).parameters.items() if one.annotation is Angle
]


def arguments_of(function):
    return STATED[function].arguments(np.random.default_rng(0))


def name_of(value):
    return getattr(value, "__name__", value)


@pytest.mark.parametrize("function", FUNCTIONS, ids=name_of)
def test_lists_give_what_arrays_give(function):
    arrays = arguments_of(function)
    lists = {name: value.tolist() if isinstance(value, np.ndarray) else value for name, value in arrays.items()}
    np.testing.assert_equal(function(**lists), function(**arrays))
    np.testing.assert_equal(function(*lists.values()), function(**arrays))


@pytest.mark.parametrize(("function", "name"), ANGLES, ids=name_of)
@pytest.mark.parametrize("degrees", [30, [30, 40], np.array([30.0])], ids=["number", "list", "array"])
def test_degrees_are_refused_by_name(function, name, degrees):
    with pytest.raises(TypeError, match=rf"{function.__name__}\(\) needs an Angle for {name},.*Angle.from_degrees"):
        function(**arguments_of(function) | {name: degrees})


def test_an_angle_is_refused_in_place_of_a_tangent():
    phi = Angle.from_degrees(30)
    with pytest.raises(TypeError, match="needs a tangent for tan_phi"):
        shear_strength([50, 100, 150], phi, 10)
    with pytest.raises(TypeError, match="needs a tangent for tan_phi"):
        shear_strength([50, 100, 150], tan_phi=phi, c=10)


def test_an_angle_may_be_made_from_a_list():
    """The bases are the long sides of a 3-4-5 triangle and of a level one."""
    assert inclined_length(b=(4, 2), alpha=Angle.arctan([0.75, 0])).tolist() == pytest.approx([5, 2])


def test_whole_numbers_are_not_rounded_and_a_number_goes_with_a_list():
    assert carry_factors(Phi=np.array([-2, -1]), Psi=np.array([-1])).tolist() == [0.5, 1.0]
    assert interslice_stiffness(K_t=[1, 2], K_n=9).tolist() == [[[9, 0], [0, 1]], [[9, 0], [0, 2]]]


THREE_SLICES = {"b": [2, 2, 2], "y_top": [5, 6, 7], "y_bottom": [1, 1, 1], "y_water": 0, "gamma": 20, "gamma_sat": 22}
"""They are 4, 5 and 6 high, and so weigh 2 x 20 times that."""


def test_slices_in_one_soil_each_get_their_own_weight():
    assert one_soil_weight(**THREE_SLICES).tolist() == [160, 200, 240]
    assert slice_weight(**THREE_SLICES | {"y_top": [[5, 6, 7]]}).tolist() == [160, 200, 240]


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"b": 2},
        {"b": 2, "y_top": 7, "y_bottom": 1, "y_water": [2, 3, 4]},
        {"b": 2, "y_top": [2, 4, 6], "y_bottom": [1, 3, 5]},
        {"y_top": [3, 2, 1], "y_bottom": [2, 1, 0]},  # they would stack, but each has a width of its own
    ],
)
def test_dd1_refuses_to_add_slices_as_layers(changes):
    with pytest.raises(ValueError, match="one_soil_weight"):
        slice_weight(**THREE_SLICES | changes)
    with pytest.raises(ValueError, match="one_soil_weight"):
        weight_moment(**THREE_SLICES | changes, y_slip=1)


@pytest.mark.parametrize(("y_top", "y_bottom"), [(7, 1), ([7, 4], [4, 1]), ([4, 7], [1, 4]), ([7, 0, 4], [4, 0, 1])])
def test_dd1_adds_layers_in_any_order_and_skips_absent_ones(y_top, y_bottom):
    assert slice_weight(b=2, y_top=y_top, y_bottom=y_bottom, y_water=0, gamma=20, gamma_sat=22) == 2 * 6 * 20
