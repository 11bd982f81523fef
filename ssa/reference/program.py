"""The SRS's requirements, R1 to R11, in their order."""

from typing import NamedTuple

import numpy as np

from ssa.errors import NoSolutionError
from ssa.instance.im6_critical_slip import critical_slip
from ssa.problem.units import UNITS
from ssa.reference import search
from ssa.reference.directions import slopes_to_analyse
from ssa.reference.displacements import displace
from ssa.reference.elements import make_elements
from ssa.reference.factor import Solution, solve
from ssa.reference.report import Report
from ssa.reference.slices import Slices, cut
from ssa.reference.slope import Slope, read
from ssa.reference.surfaces import Surface, given_surface


class Mass(NamedTuple):
    """A sliding mass that has been sliced and solved."""

    slope: Slope
    surface: Surface
    slices: Slices
    solution: Solution


@np.errstate(all="ignore")  # A wild trial may divide by zero. It then fails a test, and is passed over.
def run(path: str, seed: int | None = None) -> Report:
    """Analyse the slope in a file. Raise InputError or NoSolutionError if that cannot be done."""
    problem = read(path)  # R1
    random = np.random.default_rng(problem.search.seed if seed is None else seed)
    finalists, tried, unsolved = [], 0, 0

    for slope in slopes_to_analyse(problem):
        if problem.surface:  # A given surface needs no search.
            finalists.append((slope, given_surface(slope)))
            continue
        trials = search.generate(slope, random)  # R2
        population: list[search.Member] = []
        leaders: list[search.Member] = []
        while not search.has_converged(leaders):  # R8
            for genes in trials:
                surface = search.surface_of(slope, genes)
                if search.is_admissible(slope, surface):  # R3
                    slices = cut(slope, surface, count=search.SLICES)  # R4
                    solution = solve(slices, tolerance=search.TOLERANCE, most_iterations=search.ITERATIONS)  # R5
                    tried, unsolved = tried + 1, unsolved + (solution is None)
                    if solution and search.has_sound_bases(slices, solution):
                        population.append(search.Member(fs=float(solution.fs), genes=genes, surface=surface))
            if not population:
                break
            population, chances = search.rank(population)  # R6
            trials = search.breed(population, chances, random)  # R7
            leaders.append(population[0])
        finalists += [(slope, leader.surface) for leader in leaders]

    _, (slope, surface, slices, solution) = critical_slip(solved_finely, finalists)  # R9, R10 and IM6
    count = problem.analysis.rfem_elements
    elements = make_elements(slope, cut(slope, surface, count=count), count=count)  # R9
    rfem = displace(elements, UNITS[problem.units])  # R10
    return Report(slope=slope, slices=slices, solution=solution, rfem=rfem, tried=tried, unsolved=unsolved)  # R11


def solved_finely(finalists: list[tuple[Slope, Surface]]) -> list[tuple[float, Mass]]:
    """R9 and R10: slice the best surface of each generation again, and solve it to the full tolerance.

    The last is usually the lowest, but a root that few slices give may not be there with many.
    """
    solved = []
    for slope, surface in finalists:
        slices = cut(slope, surface, count=slope.problem.analysis.slices)
        if solution := solve(slices):
            solved.append((float(solution.fs), Mass(slope, surface, slices, solution)))
    if not solved:
        which = "the given surface" if finalists and finalists[0][0].problem.surface else "any surface of the search"
        raise NoSolutionError(
            f"The SRS's loop found no admissible root on {which}. Either nothing drives the mass, or the loop did not "
            "converge on a true root. python -m ssa has a surer solver, and other methods."
        )
    return solved
