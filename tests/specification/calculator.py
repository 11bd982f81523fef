"""Read printed working back, and type its lines into a calculator."""

import re
from typing import NamedTuple

import numpy as np


class Calculation(NamedTuple):
    """A name, what follows each of its equals signs, and the column of slices.csv that it points to."""

    name: str
    steps: list[str]
    column: str | None

    @property
    def result(self):
        digits = re.match(r"\[\[.*\]\]|[-+.\de]+", self.steps[-1])[0]
        return np.array(eval(digits), dtype=float)

    def gives(self, value):
        """Say whether a value rounds to the printed result. A printed 0 stands for 0.000."""
        with np.errstate(divide="ignore"):
            last_figure = np.where(self.result == 0, 1e-3, 10 ** (np.floor(np.log10(abs(self.result))) - 4))
        return np.all(abs(value - self.result) <= 0.51 * last_figure)


def calculations(printed):
    """Return the calculations in some printed working. Each starts at an indent of two and runs on at deeper ones."""
    found = []
    for block in re.findall(r"^  \S.*(?:\n   .*)*", printed, flags=re.MULTILINE):
        line, _, column = " ".join(block.split()).partition(" [slices.csv: ")
        name, *steps = line.split(" = ")
        if steps and re.match(r"-?[\d\[]", steps[-1]) and not re.search("[a-z]_|[*(]", steps[-1]):
            found.append(Calculation(name, steps, column.removesuffix("]") or None))
    return found


CALCULATOR = {
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "tan": lambda degrees: np.tan(np.radians(degrees)),
    "atan": lambda ratio: np.degrees(np.arctan(ratio)),
    "atan2": lambda opposite, adjacent: np.degrees(np.arctan2(opposite, adjacent)),
    "sqrt": np.sqrt, "exp": np.exp, "abs": abs, "max": max, "min": min, "inf": np.inf, "matrix": np.array,
}  # fmt: skip


def typed_in(step):
    """Return what a calculator in degrees makes of a step, or None if the step is in symbols."""
    step = re.sub("°| deg", "", step).replace("^", "**").replace("[[", "matrix([[").replace("]]", "]])")
    words = re.findall(r"(?<![\d.])[^\W\d]\w*", step)
    return eval(step, dict(CALCULATOR)) if set(words) <= set(CALCULATOR) else None


def check_arithmetic(found):
    """Type in every line of numbers. No calculation that has a sign among its symbols may lack one."""
    for one in found:
        answers = [answer for step in one.steps[:-1] if (answer := typed_in(step)) is not None]
        assert all(one.gives(answer) for answer in answers), one
        if len(one.steps) > 1 and not re.fullmatch(r"-?[\w']+|(Σ|sum|least|product\w*)\(.*\)", one.steps[0]):
            assert answers, one
