"""``python -m ssa``, and the ``ssa`` command."""

import sys

from ssa.console import guarded
from ssa.speed import prepare_the_command


def main() -> int:
    """Run the command, and return its exit status."""
    prepare_the_command()

    def run() -> int:
        from ssa.command import run

        return run(sys.argv[1:])

    return guarded("ssa", run)


if __name__ == "__main__":
    sys.exit(main())
