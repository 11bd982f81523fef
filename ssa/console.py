"""The terminal: exit statuses, Greek letters where it can show them, output that cannot fail, and progress bars."""

import codecs
import errno
import io
import os
import re
import signal
import sys
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TextIO

from ssa.errors import InputError, NoSolutionError, WorkerError

WORKER_DIED, BAD_INPUT, NO_SOLUTION, INTERRUPTED, TERMINATED = 1, 2, 3, 130, 143


IN_GREEK = {"lambda": "λ", "m_alpha": "m_α", "tan(phi)": "tan φ′", "tan(beta)": "tan β"}
"""The symbols that warnings and reasons spell out. They are data too, and stay in ASCII for programs to read."""

SPELLED_SYMBOL = re.compile(r"(?<![\w.-])(?:" + "|".join(map(re.escape, IN_GREEK)) + r")(?![\w-])")

IN_ASCII = {
    "λ": "lambda", "Σ": "sum ", "Δ": "delta ", "ℓ": "l", "′": "'", "−": "-", "–": "-", "×": "x", "°": " deg",
    "²": "^2", "³": "^3", "…": "...", "≤": "<=", "≥": ">=", "\u00a0": " ",
}  # fmt: skip
"""Any other Greek letter is spelled by its name in Unicode."""

SPELL_OUT = "ssa-spell-out"
"""The name under which :func:`_spell_unencodable` is known to Python's streams."""


def with_greek(text: str) -> str:
    """Return a message with its symbols in Greek.

    Examples
    --------
    >>> with_greek("No lambda was found; m_alpha is low. Set lambda_solver.")
    'No λ was found; m_α is low. Set lambda_solver.'
    """
    return SPELLED_SYMBOL.sub(lambda found: IN_GREEK[found[0]], text)


def spelled_for(text: str, encoding: str | None) -> str:
    """Return a text in which each symbol that an encoding lacks is spelled out.

    Examples
    --------
    >>> spelled_for("ΣM = 0, φ′ = 30°", "ascii"), spelled_for("φ′ = 30°", "cp1252")
    ("sum M = 0, phi' = 30 deg", "phi' = 30°")
    """
    if encoding is None or text.isascii():
        return text
    return "".join(one if one.encode(encoding, "ignore").decode(encoding) else _spelling(one) or one for one in text)


def _spelling(character: str) -> str | None:
    if character in IN_ASCII:
        return IN_ASCII[character]
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, ""))
    if greek is None:
        return None
    return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize()


def _spell_unencodable(error: UnicodeError) -> tuple[str, int]:
    """Tell a stream what to write for characters that it cannot encode: their spelling, or failing that "?"."""
    assert isinstance(error, UnicodeEncodeError)
    return "".join(_spelling(one) or "?" for one in error.object[error.start : error.end]), error.end


def say(text: str, stream: TextIO | None) -> None:
    """Print a message. If its reader has gone, the rest of the run goes on without one."""
    if stream is None:
        return
    try:
        print(text, file=stream, flush=True)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if stream is sys.stdout and not _reader_has_gone(error):
            raise


def _reader_has_gone(error: OSError) -> bool:
    """Say whether a write failed because its pipe is closed. Windows reports that as an invalid argument."""
    return isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL


class Terminated(BaseException):
    """The command has been asked to stop. Like Ctrl-C, this lets it stop its workers and leave its files whole."""


def _terminate(*_: object) -> None:
    raise Terminated


def guarded(name: str, command: Callable[[], int]) -> int:
    """Run a command, and turn whatever a user can cause into a message and an exit status."""
    codecs.register_error(SPELL_OUT, _spell_unencodable)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELL_OUT)
    earlier_handler = signal.signal(signal.SIGTERM, _terminate)
    try:
        return command()
    except InputError as error:
        status, message = BAD_INPUT, "bad input\n" + "\n".join(f"  {line}" for line in str(error).split("\n"))
    except NoSolutionError as error:
        status, message = NO_SOLUTION, f"no solution\n  {with_greek(str(error))}"
    except OSError as error:
        status, message = BAD_INPUT, f"cannot write {error.filename or 'the output'}: {error.strerror}"
    except KeyboardInterrupt:
        status, message = INTERRUPTED, "interrupted"
    except Terminated:
        status, message = TERMINATED, "terminated"
    except WorkerError as error:
        status, message = WORKER_DIED, str(error)
    finally:
        signal.signal(signal.SIGTERM, earlier_handler)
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
