"""From the bytes of a DXF file to its unit, and its entities by layer."""

import io
import logging
import re
import unicodedata
from functools import lru_cache
from typing import Any, NamedTuple

from ezdxf.document import Drawing
from ezdxf.filemanagement import dxf_stream_info
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.encoding import decode_dxf_unicode, decode_mif_to_unicode
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.lldxf.validator import is_dxf_stream

from ssa.reading.curves import CURVES
from ssa.reading.text import marked_encoding

BINARY = b"AutoCAD Binary DXF"

logging.getLogger("ezdxf").addHandler(logging.NullHandler())


class Contents(NamedTuple):
    """The number of a drawing's unit, which is 0 for none, and its curves and blocks by the name of their layer."""

    unit: int
    by_layer: dict[str, list[Any]]


@lru_cache(maxsize=1)
def contents_of(data: bytes) -> Contents:
    """Return what a drawing holds. The last one is kept, since several lines are taken from one drawing."""
    if data.startswith(BINARY):
        document, has_unit = Drawing.load(binary_tags_loader(data)), b"$INSUNITS" in data
    else:
        text = _text_of(data)
        document, has_unit = Drawing.read(io.StringIO(text)), "$INSUNITS" in text
    by_layer: dict[str, list[Any]] = {}
    spellings: dict[str, str] = {}
    for entity in document.modelspace():
        if entity.dxftype() in (*CURVES, "INSERT"):
            name = spellings.setdefault(layer_key(entity.dxf.layer), _unescaped(entity.dxf.layer))
            by_layer.setdefault(name, []).append(entity)
    return Contents(document.header.get("$INSUNITS", 0) if has_unit else 0, by_layer)


def _text_of(data: bytes) -> str:
    """Return a drawing's text, in the encoding that its byte order mark gives, or else its header."""

    def decoded(encoding: str) -> str:
        lines = re.split(r"\r*\n|\r", data.decode(encoding, errors="replace").lstrip())
        return "\n".join(line.strip(" \t\x1a") for line in lines)

    marked = marked_encoding(data)
    text = decoded(marked or "utf-8")
    if not is_dxf_stream(io.StringIO(text)):
        raise DXFError("it does not begin as one does")
    return text if marked else decoded(dxf_stream_info(io.StringIO(text)).encoding)


def _unescaped(name: str) -> str:
    """Return a name with its letters restored. Before 2007, those outside the code page were written as numbers."""
    letters = decode_mif_to_unicode(decode_dxf_unicode(name))
    return letters.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # a rare letter takes two numbers


def layer_key(name: str) -> str:
    r"""Return what every spelling of one layer's name has in common.

    Examples
    --------
    >>> layer_key(r"Svah-\U+010C"), layer_key(r"\M+5B5D8")
    ('svah-č', '地')
    """
    return unicodedata.normalize("NFC", _unescaped(name)).strip().lower()
