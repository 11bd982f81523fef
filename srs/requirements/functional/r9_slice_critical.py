"""R9: cut the critical surface into slices."""

import numpy as np

import ssa
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import slope

SLICES = 120


def the_critical_surface_has_the_slices_asked_for() -> Finding:
    surface = ssa.analyze(slope(), method="bishop", slices=SLICES).surface
    assert surface.center is not None and surface.radius is not None
    bases = np.hypot(*np.diff(surface.points, axis=0).T)
    longest_allowed = bases.sum() / SLICES
    off_the_circle = abs(np.hypot(*(surface.points - surface.center).T) - surface.radius).max()
    return Finding(
        bases.max() < 1.001 * longest_allowed and off_the_circle < 1e-6,
        f"A search was asked for {SLICES} slices, so no base should be longer than {longest_allowed:.4f} m. The "
        f"critical circle has {len(bases)}, and the longest is {bases.max():.4f} m. Their corners should lie on the "
        f"circle, and the furthest is {off_the_circle:.6f} m from it.",
    )


R9 = Requirement(
    id="R9",
    title="Cut the critical surface into slices",
    section="5.1",
    paraphrase="Get the critical surface ready to be analysed by a method of slices.",
    meaning="This is R4 again, for one surface. A trial needs only enough slices to be ranked fairly. The critical "
    "surface gives the reported answer and is cut just once, so it can afford more.",
    how_met="The same code as in R4 cuts the surface into at least as many slices as the key `slices` asks for. A "
    "surface that you give (G1) joins the program at this step.",
    differences="The rigid elements do not use these slices. Their result depends on their number, so they have "
    "[a mesh of their own](../methods.md#rigid-finite-elements), which `rfem_elements` sets.",
    checks=(the_critical_surface_has_the_slices_asked_for,),
)
