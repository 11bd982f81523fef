"""A Sphinx extension that writes the generated pages, tables and figures before each build."""

import shutil
from pathlib import Path
from typing import Any

from generator import diagrams, equations, guard, parts, validation


def generate(app: Any) -> None:
    """Write everything under ``generated``."""
    folder = Path(app.srcdir) / "generated"
    shutil.rmtree(folder, ignore_errors=True)
    (folder / "parts").mkdir(parents=True)
    rows = equations.read_rows(Path(app.srcdir).parent / "traceability.csv")
    single = {"validation.md": validation.page(), "parts/guard.md": guard.text()}
    for name, text in {**equations.pages(rows), **parts.texts(), **single}.items():
        (folder / name).write_text(text, encoding="utf-8")
    for name, image in {**diagrams.images(rows), **parts.images(), "guard": guard.image()}.items():
        (folder / "parts" / f"{name}.png").write_bytes(image)


def setup(app: Any) -> dict[str, bool]:
    """Register the extension."""
    app.connect("builder-inited", generate)
    return {"parallel_read_safe": True}
