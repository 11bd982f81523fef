"""Commented inputs to start from. ``--init NAME`` writes a copy of one."""

from importlib.resources import files

STARTER = "input.txt"
"""The example that ``--init`` writes under any name that is not an example's."""


def example_names() -> list[str]:
    """Return the examples' file names, the starter first."""
    others = [file.name for file in files(__name__).iterdir() if file.name.endswith(".toml")]
    return [STARTER, *sorted(others)]


def example_content(name: str) -> bytes:
    """Return the example of this name."""
    return files(__name__).joinpath(name).read_bytes()
