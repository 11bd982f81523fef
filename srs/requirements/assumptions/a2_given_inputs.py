"""A2: the geometry and the soils are inputs."""

import ssa
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import plane, slope


def nothing_essential_is_guessed() -> Finding:
    keys, refused = ["top", "cohesion", "friction_angle", "unit_weight"], []
    for key in keys:
        try:
            slope(None, **{key: None})
        except ssa.InputError as error:
            if key in str(error):
                refused.append(key)
    return Finding(
        refused == keys,
        f"A layer needs these keys: {', '.join(keys)}. Each was left out in turn, and {len(refused)} of these "
        f"{len(keys)} problems were refused with the name of the missing key.",
    )


def a_default_is_declared() -> Finding:
    defaults = " ".join(ssa.analyze(slope(plane())).defaults)
    declared = [key for key in ("youngs_modulus", "poissons_ratio") if key in defaults]
    return Finding(
        len(declared) == 2,
        f"Both elastic constants were left out, so the report should list both as assumed. It lists "
        f"{' and '.join(declared) or 'neither'}.",
    )


A2 = Requirement(
    id="A2",
    title="The user supplies the geometry and the soils",
    section="4.2.1",
    paraphrase="The user states the shape of the slope and what each of its layers is made of.",
    meaning="The program does no site investigation. It takes the ground, the layers and their strengths as known, "
    "so its factor of safety is only as good as they are.",
    how_met="They come from [the input file](../input.md), which R1 reads. A layer without a top, a strength or a "
    "unit weight is refused.",
    differences="Four values may be left out. Young's modulus and Poisson's ratio, which only the rigid elements "
    'need, then take the typical values of DC, and the report lists them under "Defaults assumed". The saturated '
    "unit weight defaults to the dry one, and the unit weight of water to that of fresh water.\n\n"
    "A [reliability study](../studies.md#reliability) treats chosen inputs as uncertain.",
    checks=(nothing_essential_is_guessed, a_default_is_declared),
)
