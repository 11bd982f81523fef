"""The terminal: exit statuses, output that cannot fail, and progress bars."""

import gc
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TextIO

from ssa.errors import InputError, NoSolutionError

BAD_INPUT, NO_SOLUTION, INTERRUPTED = 2, 3, 130

OBJECTS_BETWEEN_COLLECTIONS = 200_000


def collect_garbage_rarely() -> None:
    """Stop Python from looking for garbage all through the imports and the drawing, which make almost none."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)


def say(text: str, stream: TextIO | None) -> None:
    """Print a message. If its reader has gone, the rest of the run goes on without one."""
    if stream is None:
        return
    try:
        print(text, file=stream, flush=True)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if stream is sys.stdout and not isinstance(error, BrokenPipeError):
            raise


def guarded(name: str, command: Callable[[], int]) -> int:
    """Run a command, and turn whatever a user can cause into a message and an exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        return command()
    except InputError as error:
        status, message = BAD_INPUT, "bad input\n" + "\n".join(f"  {line}" for line in str(error).split("\n"))
    except NoSolutionError as error:
        status, message = NO_SOLUTION, f"no solution\n  {error}"
    except OSError as error:
        status, message = BAD_INPUT, f"cannot write {error.filename or 'the output'}: {error.strerror}"
    except KeyboardInterrupt:
        status, message = INTERRUPTED, "interrupted"
    say(f"{name}: {message}", sys.stderr)
    return status


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[float], None] | None]:
    """Give a function that shows the share of some work that is done, if standard error is a terminal."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield None
        return
    from tqdm import tqdm

    with tqdm(total=1.0, desc=label, leave=False, bar_format="{desc} {percentage:3.0f}% |{bar}| {elapsed}") as bar:

        def show(share: float) -> None:
            bar.update(max(min(share, 1.0) - bar.n, 0.0))

        yield show
