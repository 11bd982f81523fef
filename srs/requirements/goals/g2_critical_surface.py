"""G2: the critical slip surface."""

import ssa
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import slope


def the_search_finds_a_published_minimum() -> Finding:
    ground = ((10, 25), (30, 25), (50, 35), (70, 35))
    fs = ssa.analyze(slope(top=ground, cohesion=3, friction_angle=19.6), method="bishop").fs
    origin = "Slide2's verification problem 1, as xslope's documentation quotes it,"
    return compare("On the benchmark ACADS 1(a), the least of Bishop's factors", fs, 0.987, origin, tolerance=0.005)


def the_search_finds_taylors_circle() -> Finding:
    cut = slope(top=((-30, 0), (0, 0), (0, 10), (40, 10)), cohesion=50, friction_angle=0, unit_weight=20)
    number = ssa.analyze(cut, method="bishop").fs * 20 * 10 / 50
    subject = "For the critical circle of a vertical cut in clay, FS γ H / c"
    return compare(subject, number, 3.83, "Taylor's chart of 1937", tolerance=0.005)


G2 = Requirement(
    id="G2",
    title="Find the surface with the least factor",
    section="4.1.3",
    paraphrase="Among all the surfaces on which the slope could slide, find the one whose factor of safety is least.",
    meaning="A slope fails on its weakest surface, so the slope's factor is that surface's. Any other surface gives a "
    "higher factor, and a search that misses the minimum errs on the unsafe side. IM6 states the goal as an equation, "
    "and R2 to R8 are the steps toward it.",
    how_met="Without a `[surface]`, SSA [searches](../searching.md) each face of the slope among circles and "
    "polylines, and reports the lowest.",
    differences="SSA does not take the least factor literally. On some polylines the Morgenstern–Price factor is far "
    "below the true one, and [the guard](../guard.md) (IM6X) rules those out. `--unguarded` gives the bare minimum.\n\n"
    "No search can prove that it has found the minimum. [Performance](../performance.md#dependability) says how near "
    "this one comes.",
    checks=(the_search_finds_a_published_minimum, the_search_finds_taylors_circle),
)
