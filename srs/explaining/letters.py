"""Symbols as a terminal shows them: in Greek letters where it has them, and otherwise spelled out."""

import re
import sys

from srs.language.printing import WORD
from srs.language.symbols import GLOSSARY
from ssa.console import spelled_for
from ssa.problem.units import UNITS

GREEK = {spelled_for(letter, "ascii"): letter for letter in "αβγδζθκλνξρστφψωΠΦΨΩ"}
"""The Greek letters of the symbols, by the names that the program spells them with."""

PYTHON_NAMES = {"tanφ'": "tan_phi", "tanφ": "tan_phi", "tanδ": "tan_delta", "tanψ": "tan_psi", "tanθ": "tan_theta"}
PYTHON_NAMES |= {"σ'": "sigma_eff", "φ'": "phi", "Δ": "delta_", "Σ": "sum"}
"""What is spelled as in the code, so that a symbol stays one word."""


def has_greek() -> bool:
    """Say whether standard output can show Greek letters."""
    letters = "".join(GREEK.values())
    return spelled_for(letters, getattr(sys.stdout, "encoding", None)) == letters


def written(name: str) -> str:
    """Return a symbol as it is printed, from its Python name.

    Examples
    --------
    >>> [written(name) for name in ("alpha_next", "delta_E", "delta_x_left", "lam", "U_b")]
    ['α_next', 'ΔE', 'δx_left', 'λ', 'U_b']
    """
    if name in GLOSSARY and GLOSSARY[name].in_terminal:
        return GLOSSARY[name].in_terminal
    if change := re.fullmatch(r"delta_(\w+)", name):
        return ("Δ" if change[1][0].isupper() else "δ") + change[1]
    return "_".join(GREEK.get(part, part) for part in name.split("_"))


def spelled(line: str) -> str:
    """Return a line with each Greek letter spelled out.

    Examples
    --------
    >>> spelled("ΔE * sin(α) * tanφ' + δx")
    'delta_E * sin(alpha) * tan_phi + delta_x'
    """
    line = re.sub(r"δ(?=[a-z])", "delta_", line)
    for letter, name in PYTHON_NAMES.items():
        line = line.replace(letter, name)
    return spelled_for(line, "ascii")


def unit_label(unit: str, system: str) -> str:
    """Return a unit of the glossary in a problem's system of units. A pure number has no label."""
    if unit == "1":
        return ""
    if unit == "rad":
        return "°"
    if system == "SI":
        return unit
    units = UNITS[system]
    words = {"kN": units.force.partition("/")[0], "m": units.length, "kPa": units.stress}
    return WORD.sub(lambda word: words.get(word[0], word[0]), unit)
