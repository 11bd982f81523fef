"""Which of the SRS's 34 items depends on which, as the SRS itself says."""

KNOWN_FORCES = [f"DD{number}" for number in range(1, 10)]

REFERENCED_BY = {
    "T1": "IM1 GD4", "T2": "GD1 GD2 GD6 IM2", "T3": "GD3 GD4 DD10 DD11 IM5", "T4": "GD3 GD4 DD10 DD11 IM3",
    "T5": "GD7 GD8 DD14 IM4 IM5",
    "GD1": "DD10 DD11 IM3", "GD2": "DD10 DD11 IM3", "GD3": "GD4 DD10 DD11", "GD4": "DD10 DD11",
    "GD5": "DD10 DD11 IM1 IM2 IM3", "GD6": "IM2", "GD7": "DD13 IM4", "GD8": "DD12 IM4", "GD9": "DD12 IM4 IM5",
    **dict.fromkeys(KNOWN_FORCES, "DD10 DD11 IM1 IM2 IM3"),
    "DD10": "IM1", "DD11": "IM1", "DD12": "IM4", "DD13": "IM4", "DD14": "IM4 IM5",
    "IM1": "IM2 IM3", "IM2": "IM1 IM3", "IM3": "IM1 IM2", "IM4": "IM5",
}  # fmt: skip
"""The last row of each table, "Ref. By"."""

NAMED_IN_TEXT = {
    "GD1": " ".join(KNOWN_FORCES), "GD2": " ".join(KNOWN_FORCES), "GD6": " ".join(KNOWN_FORCES),
    "GD7": " ".join(KNOWN_FORCES[:-1]), "GD8": "DD14",
    "DD1": "DD6", "DD6": "DD5", "DD7": "DD1", "DD9": "GD5 IM3", "DD12": "DD5 DD14", "DD13": "DD12",
    "IM3": "GD4 DD10 DD11", "IM5": "T1",
}  # fmt: skip
"""What else a table's description, or the derivation under it, builds the item from."""


def depends_on(id: str) -> set[str]:
    """Return the items that the SRS says one depends on."""
    referring = {other for other, users in REFERENCED_BY.items() if id in users.split()}
    return referring | set(NAMED_IN_TEXT.get(id, "").split())


NOT_NEEDED = {
    "GD1": "DD2", "GD2": "DD2", "GD6": "DD2 DD9", "GD7": "T5", "DD10": "GD2 GD4", "DD11": "T3 T4 GD1 GD3 GD4 DD2",
}  # fmt: skip
"""Links that the SRS lists, but that neither the item's code nor its derivation needs."""

ALSO_CALLED = {"DD14": "T3", "IM1": "T2", "IM5": "T2 GD8"}
"""Functions that an item's code calls, though the SRS does not list them."""

RESTS_ON = {
    "LA1": "T1 T2", "LA2": "T2 LA1", "LA3": "T4 LA1 LA2",
    "RF1": "T2 T3 GD3 GD4", "RF2": "T2 GD3 GD4", "DD2P": "DD2", "RD1": "LA1 RD2", "RD2": "LA1", "CE2": "LA1",
    "SF1": "GD5", "NM1": "DD7",
}  # fmt: skip
"""What the items beyond the SRS are derived from, though their functions neither call it nor take its results."""
