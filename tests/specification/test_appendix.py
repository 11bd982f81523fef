"""The report's appendix is written from the specification. tests/report checks its formulas on a solution."""

import json
from dataclasses import replace

from srs.__main__ import main
from srs.appendix import appendix_json
from srs.catalogue import ITEMS, SUMMARIES
from srs.language.symbols import s
from ssa.report.appendix import APPENDIX, DATA_FILE


def test_the_data_file_is_current():
    assert DATA_FILE.read_text(encoding="utf-8") == appendix_json(), "run: python -m srs appendix"


def test_the_command_writes_what_the_report_reads(monkeypatch, tmp_path):
    monkeypatch.setattr("srs.appendix.DATA_FILE", tmp_path / "appendix.json")
    monkeypatch.setattr("sys.argv", ["srs", "appendix"])
    assert main() == 0
    written = json.loads((tmp_path / "appendix.json").read_text(encoding="utf-8"))
    assert written["GD3"]["equations"] == list(APPENDIX["GD3"].equations) == ["P = N′ tan φ′ + c′ b / cos α"]


def test_a_formula_follows_its_items_statement():
    (equation,) = ITEMS["GD4"].equations
    changed = replace(ITEMS["GD4"], equations=(replace(equation, stated={s.S: -s.P / (2 * s.fs**2)}),))
    assert SUMMARIES["GD4"].formulas(changed) == ["S = −P / (2 FS²)"]
