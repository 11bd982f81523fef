"""Watch a real run, and keep the arguments and the result of each call of an equation's function."""

import inspect
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Any

from srs.items.catalogue import ITEMS
from srs.language.item import Values

Call = tuple[Values, Any]


@contextmanager
def watching() -> Iterator[dict[Callable[..., Any], list[Call]]]:
    """Give a record that fills, by function, with the first and the last few calls made meanwhile."""
    functions = {inspect.unwrap(e.function).__code__: e.function for item in ITEMS.values() for e in item.equations}
    calls: dict[Callable[..., Any], list[Call]] = defaultdict(list)

    def profiler(frame: FrameType, event: str, result: Any) -> None:
        code, caller = frame.f_code, (frame.f_back or frame).f_code
        within_item = caller in functions and caller.co_filename == code.co_filename  # as Ψ calls Φ
        if event == "return" and code in functions and not within_item:
            record = calls[functions[code]]
            record.append(({name: frame.f_locals[name] for name in code.co_varnames[: code.co_argcount]}, result))
            del record[2:-2]

    previous = sys.getprofile()
    sys.setprofile(profiler)
    try:
        yield calls
    finally:
        sys.setprofile(previous)
