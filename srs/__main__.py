"""``python -m srs``: verify the program against the specification, explain an equation, or list the errata."""

import argparse
import sys

from ssa.console import guarded, say


def parser() -> argparse.ArgumentParser:
    """Return the parser of the three commands."""
    top = argparse.ArgumentParser(prog="python -m srs", description="The specification that SSA is held to.")
    commands = top.add_subparsers(dest="command", required=True)
    verify = commands.add_parser("verify", help="check derivations, units and the program's functions")
    verify.add_argument("ids", nargs="*", metavar="ID", help="such as GD2 or IM1 (default: all)")
    explain = commands.add_parser("explain", help="work an equation through with one slice's numbers")
    explain.add_argument("id", metavar="ID")
    explain.add_argument("file", nargs="?", metavar="FILE", help="an input file (default: the classroom example)")
    explain.add_argument("--slice", type=int, metavar="N", help="counted from the toe (default: the middle one)")
    commands.add_parser("errata", help="list the misprints in the sources, and what each does to a factor")
    return top


def _verify(ids: list[str]) -> int:
    from srs.checking.verify import verify
    from srs.items.catalogue import ITEMS, find

    items, failed = [find(id) for id in ids] or list(ITEMS.values()), 0
    say(f"{'id':6}{'title':44}{'derivation':13}{'units':8}program", sys.stdout)
    for item in items:
        checks = verify(item)
        derivation, units, program = (check.text if check.passed else "FAILED" for check in checks.values())
        reasons = [f"\n      {name}: {check.text}" for name, check in checks.items() if not check.passed]
        say(f"{item.id:6}{item.title:44}{derivation:13}{units:8}{program}{''.join(reasons)}", sys.stdout)
        failed += bool(reasons)
    say('\n"given" marks a law, an assumption or a definition, which has no derivation.', sys.stdout)
    say(f"{len(items) - failed} passed, {failed} failed", sys.stdout)
    return int(failed > 0)


def _explain(id: str, file: str | None, slice_number: int | None) -> int:
    import ssa
    from srs.explaining.explain import CLASSROOM, explain
    from srs.items.catalogue import find

    say(explain(find(id), ssa.analyze(ssa.load(file or CLASSROOM)), slice_number), sys.stdout)
    return 0


def _errata() -> int:
    from srs.errata.catalogue import ERRATA, describe

    say("Each was found in the text that we worked from; some may come from its conversion to text.", sys.stdout)
    for erratum in ERRATA.values():
        say("\n" + describe(erratum), sys.stdout)
    return int(not all(erratum.differs() for erratum in ERRATA.values()))


def main() -> int:
    """Run the command, and return its exit status."""
    flags = parser().parse_args()
    if flags.command == "verify":
        return _verify(flags.ids)
    return _explain(flags.id, flags.file, flags.slice) if flags.command == "explain" else _errata()


if __name__ == "__main__":
    sys.exit(guarded("srs", main))
