"""``python -m ssa.reference``: the command line."""

import argparse
import json
import sys

from ssa.console import guarded, say
from ssa.errors import refuse

NAME = "python -m ssa.reference"


def command() -> int:
    """Analyse the file that the command line names, and print the report."""
    parser = argparse.ArgumentParser(prog=NAME, description="The SRS's program, written to be read. It has no guard.")
    parser.add_argument("input", help="an input file, in TOML or the classic format")
    parser.add_argument("--json", action="store_true", help="print the results as JSON")
    parser.add_argument("--seed", type=int, help="the seed of the search, in place of search.seed")
    parser.add_argument("--figure", metavar="FILE.png", help="also draw the surface and the displacements")
    arguments = parser.parse_args()
    if arguments.seed is not None and arguments.seed < 0:
        raise refuse("--seed", "it cannot be negative.")
    if arguments.figure is not None and not arguments.figure.endswith(".png"):
        raise refuse("--figure", "the file's name must end in .png.")

    from ssa.reference import program, report  # They load numpy, which --help does not need.

    found = program.run(arguments.input, seed=arguments.seed)
    data = report.as_data(found)
    say(json.dumps(data, indent=2) if arguments.json else report.as_text(data), sys.stdout)
    if arguments.figure:
        report.draw(found, arguments.figure)
    return 0


if __name__ == "__main__":
    sys.exit(guarded("ssa.reference", command))
