"""The data file behind the appendix of the HTML report. With it, a run needs neither sympy nor this package."""

import json
from pathlib import Path

from srs.catalogue import ITEMS, SUMMARIES
from ssa.report.appendix import DATA_FILE


def appendix_json() -> str:
    """Return what the file must hold."""
    entries = {
        id: {"title": summary.title, "words": summary.words, "equations": summary.formulas(ITEMS[id])}
        for id, summary in SUMMARIES.items()
    }
    return json.dumps(entries, ensure_ascii=False, indent=2) + "\n"


def write_appendix() -> Path:
    """Write the file, and return its path."""
    DATA_FILE.write_text(appendix_json(), encoding="utf-8", newline="\n")
    return DATA_FILE
