"""``python -m ssa``, and the ``ssa`` command."""

import atexit
import gc
import os
import sys

from ssa.console import collect_garbage_rarely, guarded


def main() -> int:
    """Run the command, and return its exit status."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny; more threads only spin
    collect_garbage_rarely()

    def run() -> int:
        from ssa.command import run

        return run(sys.argv[1:])

    atexit.register(gc.freeze)  # at exit, Python would spend a while looking for garbage among matplotlib's objects
    return guarded("ssa", run)


if __name__ == "__main__":
    sys.exit(main())
