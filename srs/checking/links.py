"""The links between items that the code and the derivations really have."""

from srs.catalogue import ITEMS, called_by, derive, taken_from
from srs.language.item import Item


def cited_by(item: Item) -> set[str]:
    """Return the items that the steps of this one's derivation start from."""
    return {id for step in derive(item).steps if step.holds is None for id in step.source.split() if id in ITEMS}


def reached_from(item: Item) -> set[str]:
    """Return every item that this one rests on, through calls, arguments and derivations.

    FS, λ and E are unknowns to the items below the instance models, so a link up to one of those is not followed on.
    """
    reached: set[str] = set()
    waiting = [item]
    while waiting:
        user = waiting.pop()
        for id in (called_by(user) | taken_from(user) | cited_by(user)) - reached:
            reached.add(id)
            if user.id.startswith("IM") or not id.startswith("IM"):
                waiting.append(ITEMS[id])
    return reached
