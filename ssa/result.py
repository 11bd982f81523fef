"""What an analysis returns. Arrays run left to right in the user's coordinates."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ssa.methods.rfem import RfemSolution
from ssa.methods.solve import Mesh, Solution
from ssa.search.critical import Face
from ssa.slope.problem import Problem
from ssa.slope.section import Section
from ssa.slope.slices import Slices
from ssa.slope.surfaces import Surfaces
from ssa.theory.quantities import Array

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class SlipSurface:
    """Every slice corner on the base, one to a row; and the centre and radius of a circle."""

    points: Array
    center: tuple[float, float] | None
    radius: float | None


@dataclass(frozen=True)
class MethodResult:
    """One method's factor and λ on the reported surface, or the reason why it has none."""

    fs: float | None
    lam: float | None
    reason: str | None


@dataclass(frozen=True)
class RfemResult:
    """The rigid finite elements' global factor and, by slice, their local factors and displacements.

    ``state`` is ``sliding``, ``backward`` or ``open``; only a sliding base has a local factor, and the others
    have NaN. ``moment_fs`` is the ratio of moments about a circle's centre. If there is no solution, ``fs``
    is None, the arrays are empty and ``reason`` says why.
    """

    fs: float | None
    moment_fs: float | None
    local_fs: Array
    dx: Array
    dy: Array
    state: tuple[str, ...]
    reason: str | None


@dataclass(frozen=True)
class SearchResult:
    """The record of a search. ``refused`` counts the trial surfaces that were passed over, by reason."""

    shape: str
    seed: int
    evaluations: int
    seconds: float
    refused: Mapping[str, int]


@dataclass(frozen=True)
class Working:
    """The working behind a result, in the SRS's frame, for the report. It is internal."""

    section: Section
    surface: Surfaces
    slices: Slices
    points: Mesh
    solutions: Mapping[str, Solution]
    rfem: RfemSolution | None
    element: Array
    face: Face | None


@dataclass(frozen=True)
class Result:
    """The analysis of the given or the critical surface.

    ``fs`` and ``lam`` are those of ``method``; ``methods`` holds every method on the same surface.
    ``direction`` is the way the mass moves. Where the ground falls both ways, this is the lower face and
    ``other_faces`` holds the other.
    """

    problem: Problem = field(repr=False)
    method: str
    fs: float
    lam: float | None
    direction: str
    surface: SlipSurface = field(repr=False)
    methods: Mapping[str, MethodResult] = field(repr=False)
    rfem: RfemResult = field(repr=False)
    search: SearchResult | None
    warnings: tuple[str, ...]
    defaults: tuple[str, ...] = field(repr=False)
    _working: Working = field(repr=False)
    other_faces: tuple[Result, ...] = field(default=(), repr=False)

    def __str__(self) -> str:
        """Return the text report."""
        from ssa.report.text import text_report

        return text_report(self)

    def to_dict(self) -> dict[str, Any]:
        """Return what ``--json`` prints."""
        from ssa.report.data import result_data

        return result_data(self)

    def plot(self, figure: str = "section") -> Figure:
        """Return one of the report's figures by the name of its file, as a pyplot figure."""
        from ssa.report.figures import pyplot_figure

        return pyplot_figure(self, figure)

    def write_report(self, folder: str | os.PathLike[str]) -> None:
        """Write the report folder. It replaces an earlier report there, and never any other file."""
        from ssa.report.folder import write_report

        write_report(self, (), folder)
