"""The result as data: JSON, and the table of slices."""

import csv
import io
import json
import math
import re
from collections.abc import Sequence
from dataclasses import asdict, fields
from typing import Any, NamedTuple

import numpy as np

from ssa.cautions.kinds import Caution
from ssa.methods.statics import free_shears
from ssa.problem.units import UNITS
from ssa.result import MethodResult, Result
from ssa.studies.bounds_study import Bounds
from ssa.studies.reliability_study import Reliability
from ssa.studies.study import AddedStudy, Run, Study
from ssa.studies.sweep_study import Sweep
from ssa.studies.yield_study import Yield

FORMAT = 1


def plain(value: Any) -> Any:
    """Return a value in JSON's types, with None for NaN."""
    if isinstance(value, np.ndarray) and value.dtype == float and np.isfinite(value).all():
        return value.tolist()
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _record(part: Any) -> dict[str, Any] | None:
    return None if part is None else asdict(part)


def _warnings(cautions: Sequence[Caution]) -> dict[str, Any]:
    return {"warnings": [one.text for one in cautions], "warning_kinds": [str(one.kind) for one in cautions]}


def _method(one: MethodResult) -> dict[str, Any]:
    outcome = {"reason": one.reason} if one.reason else {"audit": _record(one.audit)}
    return {"fs": one.fs, "lambda": one.lam, **outcome}


def _face(result: Result) -> dict[str, Any]:
    return {
        "fs": result.fs,
        "lambda": result.lam,
        "direction": result.direction,
        "surface": _record(result.surface),
        "best_circle": _record(result.best_circle),
        "hidden_minimum": _record(result.hidden_minimum),
        "unused_strength": _record(result.unused_strength),
        "audit": _record(result.audit),
        "methods": {name: _method(one) for name, one in result.methods.items()},
        "rfem": _record(result.rfem),
        "search": _record(result.search),
        **result.working.section.additions.json(result),
        **_warnings(result.cautions),
    }


def result_data(result: Result) -> dict[str, Any]:
    """Return the JSON of a result."""
    head = {"format": FORMAT, "title": result.problem.title, "units": result.problem.units, "method": result.method}
    others = [_face(face) for face in result.other_faces]
    return plain({**head, **_face(result), "defaults": result.defaults, "other_faces": others})


def study_data(study: Study) -> dict[str, Any]:
    """Return the keys that a study adds."""

    def runs(runs: Sequence[Run]) -> list[dict[str, Any]]:
        names = ("value", "fs", "points", "reason", "direction")
        return [{**{name: getattr(run, name) for name in names}, **_warnings(run.cautions)} for run in runs]

    if isinstance(study, Bounds):
        names = ("lower", "upper", "gap", "wanted_gap", "assumptions", "seconds")
        fields_checked = {
            "stresses": study.stresses and {"triangles": len(study.stresses.corners), **study.stresses.check._asdict()},
            "mechanism": study.mechanism and {
                "triangles": len(study.mechanism.corners), "direction": study.mechanism.direction,
                **study.mechanism.check._asdict(),
            },
        }  # fmt: skip
        return plain({"bounds": {**{name: getattr(study, name) for name in names}, **fields_checked}})
    if isinstance(study, AddedStudy):
        return plain(study.json())
    if isinstance(study, Sweep):
        return plain({"sweep_key": study.key, "sweep": runs(study.runs)})
    if isinstance(study, Yield):
        return plain({"yield_coefficient": study.kh, "yield_runs": runs(study.runs)})
    assert isinstance(study, Reliability)
    summary = {spec.name: getattr(study, spec.name) for spec in fields(study) if spec.repr and spec.name != "warnings"}
    counts, edges = np.histogram(study.fs[np.isfinite(study.fs)], bins=40 if study.reliability_index else 1)
    return plain(
        {"reliability": {"samples": len(study.fs), **summary, "histogram": {"edges": edges, "counts": counts}}}
    )


def all_cautions(result: Result, studies: Sequence[Study]) -> list[Caution]:
    """Return the result's warnings, then the studies', each once."""
    return list(dict.fromkeys([*result.cautions, *(caution for study in studies for caution in study.cautions)]))


def all_warnings(result: Result, studies: Sequence[Study]) -> list[str]:
    """Return the texts of those."""
    return [caution.text for caution in all_cautions(result, studies)]


def to_json(result: Result, studies: Sequence[Study]) -> str:
    """Return strict JSON for a result and its studies."""
    data = result_data(result) | _warnings(all_cautions(result, studies))
    for study in studies:
        data |= study_data(study)
    return json.dumps(data, allow_nan=False)


def study_json(study: Study) -> str:
    """Return strict JSON for a study that is run with no analysis."""
    head = {"format": FORMAT, "title": study.problem.title, "units": study.problem.units}
    return json.dumps(head | study_data(study) | _warnings(study.cautions), allow_nan=False)


class Column(NamedTuple):
    """A column of the table of slices: its name, unit, SRS id and values, left to right."""

    name: str
    unit: str
    source: str
    values: list[Any]


def slice_columns(result: Result) -> list[Column]:
    """Return the table of slices. Slices are numbered from the toe, and angles signed, as in the SRS.

    H, E and X are those on the slice's uphill interface. Coordinates and displacements are the user's.
    """
    w, units = result.working, UNITS[result.problem.units]
    s, frame, count = w.slices, w.section.frame, w.slices.b.size
    length, force, stress = units.length, units.force, units.stress
    x, y = frame.outward(s.x[0], s.y[0]).T
    names = np.array(w.section.soil_names)
    known: list[tuple[str, str, str, Any]] = [
        ("slice", "", "", np.arange(1, count + 1)), ("x", length, "", x), ("y_slip", length, "", y),
        ("soil", "", "", names[s.soil]), ("b", length, "DD6", s.b), ("h", length, "DD6", s.h),
        ("base_length", length, "DD6", s.base_length), ("alpha", "deg", "DD5", s.alpha.degrees),
        ("beta", "deg", "DD5", s.beta.degrees), ("c", stress, "T3", s.c), ("tan_phi", "", "T3", s.tan_phi),
        ("W", force, "DD1", s.W / (1 - result.problem.seismic.kv)), ("U_b", force, "DD2", s.U_b),
        ("U_t", force, "DD3", s.U_t), ("H", force, "DD4", s.H[:, 1:]), ("K_E", force, "DD7", s.K_E),
        ("Q", force, "DD8", s.Q), ("omega", "deg", "DD8", s.omega.degrees),
    ]  # fmt: skip
    R, T = free_shears(s, s.delta_H)
    known += [("R", force, "DD10", R), ("T", force, "DD11", T)]
    if forces := w.solutions["morgenstern-price" if result.method == "gauss" else result.method].forces:
        known += [("N_eff", force, "GD1", forces.N_eff), ("P", force, "GD3", forces.P), ("S", force, "GD4", forces.S)]
        if forces.E is not None and forces.X is not None:
            known += [("E", force, "IM3", forces.E[1:]), ("X", force, "GD5", forces.X[1:])]
    columns = [
        Column(name, unit, source, plain(frame.ordered(np.broadcast_to(values, (1, count))[0])))
        for name, unit, source, values in known
    ]
    if result.rfem.fs is not None:
        rfem = result.rfem
        columns += [
            Column("dx", length, "IM4", plain(rfem.dx)), Column("dy", length, "IM4", plain(rfem.dy)),
            Column("local_fs", "", "IM5", plain(rfem.local_fs)), Column("state", "", "IM5", list(rfem.state)),
        ]  # fmt: skip
    return columns


def slices_csv(result: Result) -> str:
    """Return the table of slices as CSV. A name that a spreadsheet would run as a formula gets an apostrophe."""

    def cell(value: Any) -> Any:
        if isinstance(value, str):
            return re.sub(r"(^|;)(?=\s*[-=+@])", r"\1'", value)
        return f"{value + 0:.12g}" if isinstance(value, float) else value

    columns, text = slice_columns(result), io.StringIO()
    writer = csv.writer(text)
    writer.writerow(c.name + f" [{c.unit}]" * bool(c.unit) + f" ({c.source})" * bool(c.source) for c in columns)
    writer.writerows(zip(*(map(cell, column.values) for column in columns), strict=True))
    return text.getvalue()
