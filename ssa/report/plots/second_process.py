"""A second process that draws the figures, so that the command ends sooner.

Loading matplotlib and drawing take longer than the search. The helper loads matplotlib while the search runs, reads
one job from its standard input, writes the images to its standard output, and ends. It also ends if the command
does, since its input then closes. If anything goes wrong with it, the command draws its figures itself.
"""

import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import NoReturn

from ssa.report.plots.captions import subjects
from ssa.result import Result
from ssa.speed import collect_garbage_rarely
from ssa.studies.study import Study


class Helper:
    """The command's end of the helper."""

    def __init__(self, process: subprocess.Popen[bytes]) -> None:
        self.process = process

    def begin(self, result: Result, studies: Sequence[Study]) -> None:
        """Have the helper start on the figures."""
        assert self.process.stdin is not None
        with suppress(OSError), self.process.stdin as pipe:
            pipe.write(pickle.dumps((result, studies)))

    def images(self) -> dict[str, bytes]:
        """Wait for the figures, and return them by name; none if the helper has failed."""
        assert self.process.stdout is not None
        reply = self.process.stdout.read()
        return pickle.loads(reply) if self.process.wait() == 0 and reply else {}


@contextmanager
def figure_helper(wanted: bool) -> Iterator[Helper | None]:
    """Give a helper, if one is ``wanted`` and would save time, and stop it afterwards."""
    process = None
    if wanted and (os.cpu_count() or 1) > 1 and "matplotlib" not in sys.modules:
        with suppress(OSError):
            process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__],
                env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                process_group=0 if hasattr(os, "fork") else None,
            )
    if process is None:
        yield None
        return
    with process:
        try:
            yield Helper(process)
        finally:
            if hasattr(os, "fork") and process.returncode != 0:
                with suppress(OSError):
                    os.killpg(process.pid, signal.SIGKILL)  # its copy too
            process.kill()


def _serve() -> None:
    collect_garbage_rarely()
    from ssa.report.plots.rendering import render_figures, warm_up

    warm_up()
    result, studies = pickle.load(sys.stdin.buffer)
    names = list(subjects(result, studies))
    if not hasattr(os, "fork"):
        _reply(sys.stdout.fileno(), render_figures(result, studies))

    # The command now has only to wait, so a copy of this process takes its core and every second figure.
    from_copy, to_original = os.pipe()
    if os.fork() == 0:
        os.close(from_copy)
        _reply(to_original, render_figures(result, studies, names[1::2]))
    os.close(to_original)
    images = render_figures(result, studies, names[::2])
    with os.fdopen(from_copy, "rb") as pipe:
        images |= pickle.load(pipe)
    os.wait()
    _reply(sys.stdout.fileno(), {name: images[name] for name in names})


def _reply(descriptor: int, images: dict[str, bytes]) -> NoReturn:
    """Send the images, and end at once: there is nothing to tidy, and Python's own exit is slow."""
    with os.fdopen(descriptor, "wb") as pipe:
        pickle.dump(images, pipe)
    os._exit(0)


if __name__ == "__main__":
    _serve()
