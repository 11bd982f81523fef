"""Why a search passed over some of its trial surfaces, in words. The JSON keeps the search's own short names."""

from collections.abc import Mapping

from ssa.methods.solution import LEAST_M_ALPHA

BECAUSE = {
    "x does not increase": "the surface doubled back on itself",
    "not concave": "the surface bent the wrong way",
    "corner too sharp": "a corner was too sharp",
    "exit too steep": "the downhill end was too steep",
    "entry too steep": "the uphill end was too steep",
    "above the ground": "the surface rose above the ground",
    "in the floor": "the surface entered an impenetrable layer",
    "outside the y range": "the surface left the range search.y",
    "outside the entry or exit range": "an end lay outside search.entry or search.exit",
    "misses the slope": "the circle missed the slope",
    "shallower than the crack": "the mass was shallower than the crack",
    "too thin": "the mass was too thin",
    "held by a facing": "the assumed facing held the mass",
    "ruled by a line load": "the mass was a mere sliver under a line load",
    "outside the grid of pore pressures": "a base lay outside water.grid",
    "no root": "no factor was found that balances the mass (no root)",
    f"m_alpha below {LEAST_M_ALPHA}": f"a base was too steep (m_alpha < {LEAST_M_ALPHA})",
    "internal strength unused": "too much of the strength inside the mass was left unused",
    "not confirmed by the careful solver": "a more careful solution did not confirm the factor",
    "factor moves with more slices": "the factor changed with more slices",
}


def refusals(counts: Mapping[str, int]) -> list[str]:
    """Return a phrase for each reason, the commonest first.

    Examples
    --------
    >>> refusals({"too thin": 2, "m_alpha below 0.2": 18})
    ['18 because a base was too steep (m_alpha < 0.2)', '2 because the mass was too thin']
    """
    commonest_first = sorted(counts.items(), key=lambda item: -item[1])
    return [f"{count} because {BECAUSE.get(reason, reason)}" for reason, count in commonest_first]
