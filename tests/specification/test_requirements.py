"""The checks of the assumptions, goals and requirements pass, and each one fails when the program is broken."""

import sys
from dataclasses import replace

import numpy as np
import pytest

import ssa
from srs.requirements import REQUIREMENTS, verify_requirement
from ssa.cautions.about_surface import surface_cautions
from ssa.data import dd2_base_water_force
from ssa.data.dd14_soil_stiffness import normal_stiffness, shear_stiffness
from ssa.instance.im5_rfem_factor_of_safety import global_factor, local_factor
from ssa.locating import locate
from ssa.methods.rigid_elements.solver import solve_rfem
from ssa.problem.constraints import clean
from ssa.problem.defaults import defaults_assumed
from ssa.report.text import text_report
from ssa.search.guard import excess
from ssa.search.r2_generate import trial_circles
from ssa.search.r3_admissible import place_refusals, shape_refusals
from ssa.search.r6_rank import rank_weights
from ssa.search.r7_breed import survivors
from ssa.search.r8_repeat import repeat
from ssa.search.trials import Tally
from ssa.slope.slices import make_slices
from ssa.slope.surfaces import Polylines

CHECKS = {check.__name__: check for requirement in REQUIREMENTS.values() for check in requirement.checks}


def replacing(function, wrong):
    """Return a fault: wherever the program or a check has imported ``function``, it gets ``wrong`` instead."""

    def fault(monkeypatch, folder):
        for module in [module for name, module in sys.modules.items() if name.split(".")[0] in ("ssa", "srs")]:
            for name in [name for name, value in vars(module).items() if value is function]:
                monkeypatch.setattr(module, name, wrong)

    return fault


def spoiling(function, spoil):
    """Return a fault that changes what a function returns."""
    return replacing(function, lambda *arguments, **keywords: spoil(function(*arguments, **keywords)))


def scaling(field, by):
    """Return a fault that multiplies one of the slices' arrays by a number, or by a function of the slices."""

    def spoil(slices):
        return replace(slices, **{field: getattr(slices, field) * (by(slices) if callable(by) else by)})

    return spoiling(make_slices, spoil)


def setting(owner, name, value):
    return lambda monkeypatch, folder: monkeypatch.setattr(owner, name, value)


def with_source(**files):
    """Return a fault: the program's source is these files, beside empty copies of its equation modules."""

    def fault(monkeypatch, folder):
        equations = [name for name in sys.modules if name.startswith("ssa.") and name.count(".") == 2]
        texts = dict.fromkeys(equations, "") | {f"ssa.{name.replace('__', '.')}": text for name, text in files.items()}
        for name, text in texts.items():
            path = folder / f"{name.replace('.', '/')}.py"
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        monkeypatch.setattr(ssa, "__file__", str(folder / "ssa" / "__init__.py"))

    return fault


def accepting_any(key):
    return spoiling(clean, lambda found: (found[0], [fault for fault in found[1] if key not in fault.key]))


def refusing(key, is_refused):
    """Return a fault that adds a rule about the first layer to the data constraints."""

    def wrong(problem, reader):
        return (None, [key]) if is_refused(problem.layers[0]) else clean(problem, reader)

    return replacing(clean, wrong)


def passing_all(refusals):
    return {reason: np.zeros_like(rows) for reason, rows in refusals.items()}


def with_c_and_phi_swapped(problem):
    (layer,) = problem.layers
    return replace(problem, layers=[replace(layer, cohesion=layer.friction_angle, friction_angle=layer.cohesion)])


def with_the_surface(spoil):
    """Return a fault in the points of the reported surface."""

    def spoil_result(result):
        return replace(result, surface=replace(result.surface, points=spoil(result.surface.points)))

    return spoiling(ssa.analyze, spoil_result)


def moved_by(scale):
    return spoiling(solve_rfem, lambda solution: replace(solution, displacement=solution.displacement * scale))


def drawing(figure):
    """Return a fault that draws the figure of another slope."""
    plot = ssa.Result.plot

    def wrong(result, name):
        other = replace(result.problem, surface=ssa.Surface(center=(0, 22), radius=22))
        return plot(ssa.analyze(other) if name == figure else result, name)

    return setting(ssa.Result, "plot", wrong)


def printing(result):
    print("done")
    return result


def one_at_a_time(tally, refusals, keep=Tally.keep):
    tally.history.extend([(0, np.inf)] * len(next(iter(refusals.values()))))
    return keep(tally, refusals)


HEAVIER = scaling("W", 1.05)
NO_SHAPE_TESTS = spoiling(shape_refusals, passing_all)
SWAPPED = spoiling(ssa.load, with_c_and_phi_swapped)
UNWEIGHTED = spoiling(rank_weights, lambda weights: np.full_like(weights, 1 / weights.shape[-1]))

FAULTS = {
    "a_search_refuses_a_hump": NO_SHAPE_TESTS,
    "a_given_hump_gets_a_warning": spoiling(surface_cautions, lambda cautions: []),
    "nothing_essential_is_guessed": accepting_any("cohesion"),
    "a_default_is_declared": spoiling(defaults_assumed, lambda defaults: []),
    "a_layer_can_be_split": scaling("c", lambda slices: 1 + slices.soil),
    "water_changes_only_the_weight": scaling("c", lambda slices: np.where(slices.U_b > 0, 0.9, 1)),
    "strength_does_not_depend_on_direction": scaling("c", lambda slices: slices.alpha.cos),
    "the_shear_follows_the_half_sine": scaling("f", lambda slices: slices.f),
    "every_base_has_the_same_factor": scaling("tan_phi", lambda slices: slices.alpha.cos),
    "a_closed_joint_is_linear_in_compression": replacing(normal_stiffness, lambda *_, delta_v, kappa: -delta_v),
    "a_joint_follows_dd14_in_shear": spoiling(shear_stiffness, np.ones_like),
    "a_force_is_for_one_metre_of_slope": HEAVIER,
    "one_line_serves_at_every_stress": scaling("tan_phi", lambda slices: np.where(slices.W > 100, 0.9, 1)),
    "no_slice_spans_a_corner": setting(Polylines, "crossings", lambda self, x, section: x[:, -1:]),
    "the_global_factor_is_the_published_one": HEAVIER,
    "each_slice_has_a_local_factor": spoiling(local_factor, lambda fs: 1 / fs),
    "the_search_finds_a_published_minimum": HEAVIER,
    "the_search_finds_taylors_circle": scaling("c", 1.01),
    "the_mass_moves_down_the_slope": moved_by(np.array([-1, 1])),
    "a_base_slips_as_its_spring_says": moved_by(1.05),
    "a_toml_file_is_read": SWAPPED,
    "a_classic_file_is_read": SWAPPED,
    "the_first_trials_cover_the_slope": spoiling(trial_circles, lambda made: (made[0][[0] * len(made[0])], made[1])),
    "a_sound_surface_passes": spoiling(shape_refusals, lambda refusals: {k: ~rows for k, rows in refusals.items()}),
    "a_faulty_shape_is_refused": NO_SHAPE_TESTS,
    "a_faulty_place_is_refused": spoiling(place_refusals, passing_all),
    "the_guard_refuses_a_v_shape": spoiling(excess, lambda beyond: -abs(beyond)),
    "the_slices_weigh_what_the_masses_do": HEAVIER,
    "the_bases_carry_the_water_pressure": scaling("U_b", lambda slices: slices.alpha.cos),
    "a_trial_plane_has_the_factor_of_a_block": HEAVIER,
    "a_trial_bowl_has_the_factor_of_the_plain_loop": scaling("c", lambda slices: len(slices.W)),
    "a_lower_factor_has_more_weight": UNWEIGHTED,
    "children_take_after_the_low_factors": UNWEIGHTED,
    "only_a_better_child_is_kept": replacing(survivors, lambda old, children: children),
    "the_loop_stops_when_the_factor_does": replacing(repeat, lambda trials, step, stage: step(trials, None)),
    "the_lowest_surface_is_the_critical_one": spoiling(locate, lambda faces: faces[::-1]),
    "the_critical_surface_has_the_slices_asked_for": replacing(make_slices, lambda s, p, n: make_slices(s, p, 50)),
    "morgenstern_price_gives_the_published_factor": scaling("U_b", 0.9),
    "the_rigid_elements_give_the_factor_of_a_block": spoiling(global_factor, lambda fs: 1.01 * fs),
    "a_search_ends_with_every_result": spoiling(solve_rfem, lambda solution: "it did not converge"),
    "the_text_gives_the_factors": spoiling(text_report, lambda text: text.split("Local factors")[0]),
    "a_figure_shows_the_surface": drawing("section"),
    "a_figure_shows_the_displacements": drawing("displacements"),
    "a_value_in_range_is_accepted": refusing("cohesion", lambda layer: layer.cohesion == 0),
    "a_value_out_of_range_is_refused": accepting_any("poissons_ratio"),
    "a_line_must_run_one_way": refusing("top", lambda layer: layer.top[0] > layer.top[-1]),
    "the_outputs_are_in_range": with_the_surface(np.flipud),
    "a_wedge_has_its_exact_factor": HEAVIER,
    "the_bases_hold_the_mass_up": HEAVIER,
    "each_equation_has_its_own_module": setting(dd2_base_water_force, "__doc__", "Water."),
    "each_module_has_a_true_example": spoiling(dd2_base_water_force.base_water_force, lambda force: 2 * force),
    "the_equations_need_nothing_else_of_the_program": with_source(data__dd2_base_water_force="import ssa.report"),
    "another_program_can_call_the_analysis": spoiling(ssa.analyze, printing),
    "imports_run_one_way": with_source(one="import ssa.two", two="from ssa import one"),
    "the_program_stands_apart_from_its_checks": with_source(one="from sympy import sin"),
    "the_default_slices_are_enough": replacing(make_slices, lambda s, p, n: make_slices(s, p, 6)),
    "the_error_falls_with_the_square_of_the_width": scaling("W", lambda slices: 1 + slices.b / 100),
    "a_search_works_in_batches": setting(Tally, "keep", one_at_a_time),
}
"""For each check, a way to break the program that the check must notice."""


@pytest.mark.parametrize("id", REQUIREMENTS)
def test_the_program_meets_the_requirement(id):
    passed, text = verify_requirement(id)
    assert passed, text
    assert text.startswith(f"{id}: ")
    assert text.count("\n  passed  ") == len(REQUIREMENTS[id].checks) > 0


@pytest.mark.thorough
@pytest.mark.parametrize("name", CHECKS)
def test_a_check_fails_when_the_program_is_broken(name, monkeypatch, tmp_path):
    """The check is called directly, so it must fail by what it finds, and not by an error."""
    FAULTS[name](monkeypatch, tmp_path)
    finding = CHECKS[name]()
    assert not finding.passed, finding.text


def test_one_failed_check_fails_its_requirement(monkeypatch, tmp_path):
    NO_SHAPE_TESTS(monkeypatch, tmp_path)
    passed, text = verify_requirement("R3")
    assert not passed
    assert (text.count("FAILED"), text.count("  passed  ")) == (1, 3)


def test_an_error_in_the_program_is_reported_as_a_failure(monkeypatch, tmp_path):
    spoiling(rank_weights, lambda weights: 1 / 0)(monkeypatch, tmp_path)
    passed, text = verify_requirement("R6")
    assert not passed
    assert "ZeroDivisionError" in text


def test_every_check_has_a_fault_to_notice():
    names = [check.__name__ for requirement in REQUIREMENTS.values() for check in requirement.checks]
    assert sorted(names) == sorted(FAULTS)
