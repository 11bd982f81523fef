"""A student's calculator: it evaluates a formula as the report prints it, from the numbers that the report prints."""

import re

import numpy as np

NAME = r"(?:tan φ′|FS|C[12]|Δ?[A-Za-zα-ωΦΨΠℓ]\u0304?′?)(?:_\{[^}]*\}|_[A-Za-z0-9α-ω]+)?"
TOKEN = re.compile(rf" *((?:sin|cos|tan(?! φ′))²?|{NAME}|[\d.]+|[−+/()Σ×²])")
FUNCTIONS = {"sin": np.sin, "cos": np.cos, "tan": np.tan}


def number(text):
    return np.nan if text == "–" else float(text.replace("−", "-"))


def rounding(text):
    """Return half a unit in the last printed place."""
    return 0.5 * 10.0 ** -len(text.partition(".")[2])


def look_up(name, values):
    """Return a symbol's values. Before the first slice and after the last there is nothing, which counts as zero."""
    if name in values:
        return values[name]
    stem, shift = re.fullmatch(r"(.*?)(?:_i|_\{i([−+]1)\}|,i([−+]1)\})", name)[1], re.findall("[−+]1", name)
    column = next(values[key] for key in (stem, f"{stem}_i", f"{stem},i}}") if key in values)
    if not shift:
        return column
    return np.append(0.0, column[:-1]) if shift == ["−1"] else np.append(column[1:], np.nan)


def calculate(formula, values):
    """Evaluate a formula in which a space is a product, and angles are in degrees."""
    tokens = TOKEN.findall(formula)
    assert "".join(tokens).replace(" ", "") == formula.replace(" ", ""), formula
    tokens.append("end")

    def total():
        value = 0.0 if tokens[0] == "−" else product()
        while tokens[0] in "+−":
            value = value + product() if tokens.pop(0) == "+" else value - product()
        return value

    def product():
        value = factor()
        while tokens[0] not in ("+", "−", ")", "end"):
            sign = tokens.pop(0) if tokens[0] in "/×" else "×"
            value = value * factor() if sign == "×" else value / factor()
        return value

    def factor():
        token = tokens.pop(0)
        if token == "Σ":
            return np.sum(factor())
        if token[:3] in FUNCTIONS and "φ" not in token:
            return FUNCTIONS[token[:3]](np.radians(factor())) ** (2 if "²" in token else 1)
        if token == "(":
            value = total()
            assert tokens.pop(0) == ")"
        else:
            value = float(token) if token[0].isdigit() else look_up(token, values)
        if tokens[0] == "²":
            tokens.pop(0)
            return value**2
        return value

    value = total()
    assert tokens == ["end"], formula
    return value


def calculate_with_error(formula, values, roundings):
    """Return a formula's value, and the most that the rounding of its printed inputs can have changed that."""
    value, error = calculate(formula, values), 0.0
    for name, half_unit in roundings.items():
        rows = np.arange(np.size(values[name])) if np.ndim(values[name]) else np.array(0)
        for parity in (0, 1):  # a formula may use two neighbouring rows, whose errors are independent
            nudged = values[name] + half_unit * (rows % 2 == parity)
            error = error + abs(calculate(formula, values | {name: nudged}) - value)
    return value, error
