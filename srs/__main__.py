"""``python -m srs``: verify the program against the specification, explain an equation, or list the errata."""

import argparse
import sys

from ssa.console import guarded, say


def parser() -> argparse.ArgumentParser:
    """Return the parser of the three commands."""
    top = argparse.ArgumentParser(prog="python -m srs", description="The specification that SSA is held to.")
    commands = top.add_subparsers(dest="command", required=True)
    verify = commands.add_parser("verify", help="check derivations, units, the program's functions and their wiring")
    verify.add_argument("ids", nargs="*", metavar="ID", help="such as GD2 or IM1 (default: all)")
    verify.add_argument("--steps", action="store_true", help="print each derivation, step by step")
    explain = commands.add_parser("explain", help="work an equation through with one slice's numbers")
    explain.add_argument("id", metavar="ID")
    explain.add_argument("file", nargs="?", metavar="FILE", help="an input file (default: the classroom example)")
    explain.add_argument("--slice", type=int, metavar="N", help="counted from the toe (default: a typical one)")
    commands.add_parser("errata", help="list the misprints in the sources, and what each does to a factor")
    return top


def _verify(ids: list[str], steps: bool) -> int:
    from srs.catalogue import ITEMS, find
    from srs.checking import showing
    from srs.checking.verify import verify
    from srs.checking.wiring import RUNS, check_run

    outcomes, items = [], [find(id) for id in ids] or list(ITEMS.values())
    say(showing.HEADING, sys.stdout)
    for item in items:
        checks = verify(item)
        outcomes.append(all(check.passed for check in checks.values()))
        say(showing.item_line(item, checks), sys.stdout)
        if steps:
            say("\n".join(showing.step_lines(item)), sys.stdout)
    say(f"\n{showing.KEY}\n\nThe wiring, by whole runs", sys.stdout)
    for run in RUNS:
        check = check_run(run)
        outcomes.append(check.passed)
        say(showing.run_line(check), sys.stdout)
    say(f"\n{outcomes.count(True)} passed, {outcomes.count(False)} failed", sys.stdout)
    return 0 if all(outcomes) else 1


def _explain(id: str, file: str | None, slice_number: int | None) -> int:
    import ssa
    from srs.catalogue import find, problem_for
    from srs.explaining.explain import explain
    from srs.explaining.run import CLASSROOM

    item, problem = find(id), ssa.load(file or CLASSROOM)
    say(explain(item, ssa.analyze(problem if file else problem_for(item.id, problem)), slice_number), sys.stdout)
    return 0


def _errata() -> int:
    from srs.catalogue import ERRATA
    from srs.checking.showing import erratum_lines

    say("Each was found in the text that we worked from; some may come from its conversion to text.", sys.stdout)
    for erratum in ERRATA.values():
        say("\n" + erratum_lines(erratum), sys.stdout)
    return int(not all(erratum.differs() for erratum in ERRATA.values()))


def main() -> int:
    """Run the command, and return its exit status."""
    flags = parser().parse_args()
    if flags.command == "verify":
        return _verify(flags.ids, flags.steps)
    return _explain(flags.id, flags.file, flags.slice) if flags.command == "explain" else _errata()


if __name__ == "__main__":
    sys.exit(guarded("srs", main))
