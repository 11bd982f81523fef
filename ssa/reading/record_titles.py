"""What the titles and comments above a record say: its unit, its time step, and whether it is an acceleration."""

import re
from typing import NamedTuple

from ssa.errors import refuse
from ssa.problem.beyond.acceleration_units import UNIT_OF_ACCELERATION, plain_units, unit_named
from ssa.problem.beyond.records import WEAKEST
from ssa.problem.rules import show
from ssa.problem.units import ACCELERATIONS
from ssa.reading.context import Context


def whole(words: str) -> str:
    r"""Return a pattern for whole words. Unlike ``\b``, it lets a digit or an underscore touch them."""
    return rf"(?<![a-z])(?:{words})(?![a-z])"


NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?"
ACCELERATION = whole(r"acc|accn|acce?l[a-z]*|accél[a-zé]*|acel[a-z]*|beschleunigung")
MOTION = whole(r"vel|veloc[a-z]*|speed|dis|disp|displ[a-z]*")
UNIT_OF_MOTION = whole(r"(?:mm|cm|m|ft|in|inch(?:es)?)(?: ?/ ?s(?:ec)?)?")
MILLISECONDS = whole(r"ms|msec|millisec[a-z]*")

STATES_A_UNIT = re.compile(
    rf"(?:{ACCELERATION}|{whole('units?|values?|data|record|amplitudes?|series|history|^in')})"
    r"(?:[\s:=(\[,_/-]|\b(?:are|is|all|given|expressed|in|units?|of)\b)*$"
    rf"|{ACCELERATION}(?: [\w-]+){{1,4}}(?: ?[(\[]| in )$|^[(\[]?$"
)
"""The words before a unit that is the record's own, as in "acceleration in units of" and "Units:"; or none at all."""

CONVERTED_TO = re.compile(r"\bconverted\b.*\b(?:to|into)(?: units of)?\s*$")

ABOUT_OTHER_NUMBERS = re.compile(
    whole(
        r"original(?:ly)?|raw|source|was|were|not|available|multipl[a-z]+|divid[a-z]+|convert|converted (?:to|into)"
        r"|peak|pg[avd]|max|maximum|min|shear|vs30|gravity|arias|threshold"
    )
)
"""A phrase with one of these words is about the record's past, its peak or its site, and not about its values."""

PEER_MOTION = re.compile(rf"{MOTION} time (?:series|history) in units of")
STATES_A_MOTION = re.compile(
    rf"^(?:\w+ )?{MOTION}[ -](?:time|series|history|record|data|values)\b|\bunits?\b(?: of|:| ?=)\s*{UNIT_OF_MOTION}"
)
HINTS_AT_A_MOTION = re.compile(rf"{MOTION}|(?<![\d. ]) *\b[cm]?m ?/ ?s(?:ec)?\b|(?<=[\s,;])[vd]$")

STEP = re.compile(
    rf"(?:{whole('dt|delta[ _]?t|time[ _]?(?:step|increment|interval)|sampl(?:e|ing)[ _]interval')}|δt)"
    rf"(?: ?[(\[]\w+[)\]])?\s*(?:[=:]|of|is)?\s*(?P<step>0,\d+|{NUMBER})(?: ?[a-z]+)?"
)
COUNT = re.compile(rf"{whole('npts')}\s*[=:]\s*(\d{{1,9}})")

SAME_PEAK = 0.02
"""Two peaks, of which one may be rounded, are the same if they differ by less than this share."""

ONLY_ACCELERATIONS = "A record must hold accelerations in g or a like unit, and not velocities or displacements."
GIVE_UNITS = 'Give the unit of the accelerations as newmark.units, such as "g" or "m/s2".'


class Mention(NamedTuple):
    """A unit in a title, the number before it if it has one, and the words that follow it in its clause."""

    unit: str
    is_stated: bool
    amount: float | None
    rest: str


def unit_in_titles(titles: list[str], peak: float, context: Context) -> str | None:
    """Return the unit that some titles state for the record. One that they merely mention is not taken."""
    mentions = _mentions(titles)
    stated = sorted({one.unit for one in mentions if one.is_stated})
    if len(stated) == 1:
        is_plain = stated == ["g"] or any(one.is_stated and not one.rest for one in mentions)
        if not (is_plain or context.has_record_units):
            context.notes.append(f"A comment was taken to mean that the record is in {stated[0]}. {GIVE_UNITS}")
        return stated[0]
    if context.has_record_units:
        return None
    if stated:
        raise refuse("", f"its heading states both {' and '.join(stated)}. {GIVE_UNITS}")
    fitting = {one.unit for one in mentions if one.amount is None or abs(one.amount - peak) <= SAME_PEAK * peak}
    if any(unit != "g" and peak * ACCELERATIONS[unit] >= WEAKEST for unit in fitting):
        context.notes.append(
            f"The record's heading mentions {' and '.join(sorted(fitting))}, but does not say which unit its values "
            f"are in, so they were read in g. {GIVE_UNITS}"
        )
    return None


def _phrases(titles: list[str]) -> list[str]:
    return [phrase.strip() for title in titles for phrase in re.split(r";|\. ", plain_units(title))]


def _mentions(titles: list[str]) -> list[Mention]:
    """Return each unit of acceleration in some titles, but for one that the record is said to have had before.

    Examples
    --------
    >>> [one[:2] for one in _mentions(["Converted from gal to g; PGA = 2.9 m/s2"])]
    [('g', True), ('m/s2', False)]
    """
    mentions = []
    for phrase in _phrases(titles):
        for found in UNIT_OF_ACCELERATION.finditer(phrase):
            before, rest = phrase[: found.start()], re.split(r"[,(]", phrase[found.end() :])[0].strip(" .)]\"'")
            if re.search(r"\b(?:from|originally(?: in)?) $", before):  # so the record is no longer in it
                continue
            amount = re.search(rf"(?<![\w.])({NUMBER})\s*$", before) or re.search(rf"[:=]\s*({NUMBER})$", rest)
            is_stated = bool(CONVERTED_TO.search(before)) or _states_its_unit(before, rest)
            mentions.append(Mention(unit_named(found), is_stated, float(amount[1]) if amount else None, rest))
    return mentions


def _states_its_unit(before: str, rest: str) -> bool:
    """Say whether the words on each side of a unit make it the record's own."""
    stating = STATES_A_UNIT.search(before)
    if stating is None or (not before.strip("([") and rest):  # a unit with no words before it must stand alone
        return False
    clause = before[before.rfind(",", 0, stating.start()) + 1 :]
    starts_another = re.match(r"\w+ ?=", rest)  # as in "in units of g PGA = 0.3"
    return not ABOUT_OTHER_NUMBERS.search(clause if starts_another else f"{clause} {rest}")


def check_for_motion(titles: list[str], notes: list[str]) -> None:
    """Refuse a file whose titles say that it holds velocities or displacements, and warn if they only hint at that."""
    has_unit = any(one.is_stated for one in _mentions(titles))
    phrases = [UNIT_OF_ACCELERATION.sub("g", phrase) for phrase in _phrases(titles)]

    def first(pattern: re.Pattern[str]) -> str | None:
        for phrase in phrases:
            if (found := pattern.search(phrase)) and not ABOUT_OTHER_NUMBERS.search(phrase[: found.end()]):
                return found[0].strip()
        return None

    if words := first(PEER_MOTION) or (not has_unit and first(STATES_A_MOTION)):
        raise refuse("", f"its heading says {show(words)}. {ONLY_ACCELERATIONS}")
    if not (has_unit or re.search(ACCELERATION, " ".join(phrases))) and (words := first(HINTS_AT_A_MOTION)):
        notes.append(f"The record's heading mentions {show(words)}, but its values were read as accelerations.")


def step_stated(titles: list[str]) -> float | None:
    """Return the time step that some titles state, as in ``dt = 0.01 s``, if they state just one."""
    steps = {
        float(found["step"].replace(",", ".")) * (0.001 if re.search(MILLISECONDS, found[0]) else 1.0)
        for phrase in _phrases(titles)
        for found in STEP.finditer(phrase)
        if not ABOUT_OTHER_NUMBERS.search(phrase[: found.start()].rpartition(",")[2])
    }
    return steps.pop() if len(steps) == 1 else None


def count_stated(titles: list[str]) -> int | None:
    """Return the number of values that some titles state, as in ``NPTS = 4000``."""
    found = COUNT.search(plain_units("\n".join(titles)))
    return int(found[1]) if found else None
