"""R2: generate trial surfaces."""

import numpy as np

from srs.requirements.internals import search_space
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import GROUND, HEIGHT, slope
from ssa.search.r2_generate import trial_circles, trial_wedges

COUNT = 500


@np.errstate(all="ignore")  # a few trials have no width, and are left for R3 to refuse
def the_first_trials_cover_the_slope() -> Finding:
    space, random = search_space(slope()), np.random.default_rng(0)
    _, circles = space.circles(*trial_circles(space, random, COUNT))
    _, wedges = space.polylines(*trial_wedges(space, random, COUNT))
    toe, crest = GROUND[1][0], GROUND[2][0]
    passed, sentences = True, []
    for name, trials in (("circles", circles), ("wedges", wedges)):
        exit_x, entry_x = space.section.frame.outward_x(trials.x[:, [0, -1]]).T
        width = entry_x - exit_x
        kinds = {
            "narrower than half the slope's height": (width > 0) & (width < HEIGHT / 2),
            "wider than twice its height": width > 2 * HEIGHT,
            "from the toe to behind the crest": np.isclose(exit_x, toe, atol=1e-6) & (entry_x > crest),
        }
        passed = passed and all(rows.any() for rows in kinds.values())
        counts = ", ".join(f"{rows.sum()} are {kind}" for kind, rows in kinds.items())
        sentences.append(f"Of {COUNT} {name}, {counts}.")
    return Finding(passed, " ".join(["The first trials should include small, large and toe slides.", *sentences]))


R2 = Requirement(
    id="R2",
    title="Generate trial surfaces",
    section="5.1",
    paraphrase="Make up slip surfaces in the slope, any of which might turn out to be the critical one.",
    meaning="A search has to start somewhere. These first trials need not be good, but they must be varied. The later "
    "steps mostly improve what they are given, so a kind of slide that is missing here may never be found.",
    how_met="SSA draws random circles, and random wedges with four vertices. They come in all sizes, and gather "
    "around each face, each load and each place where a layer reaches the ground. Some rest on the top of a stronger "
    "layer, which is how a thin weak seam is found. The same `seed` always gives the same trials.",
    differences="The SRS does not say how to make the surfaces, so all of this is SSA's choice. You can also ask for "
    "[the textbook's grid of circles](../searching.md#a-grid).",
    checks=(the_first_trials_cover_the_slope,),
)
