"""``python -m ssa``, and the ``ssa`` command."""

import os
import sys

from ssa.console import guarded


def main() -> int:
    """Run the command, and return its exit status."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny; more threads only spin

    def run() -> int:
        from ssa.command import run

        return run(sys.argv[1:])

    return guarded("ssa", run)


if __name__ == "__main__":
    sys.exit(main())
