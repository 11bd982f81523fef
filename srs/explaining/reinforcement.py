"""What the worked examples of RF1 and RF2 need of a problem."""

from srs.explaining.example import NoNumbers
from srs.explaining.example_slope import ExampleSlope


def need_reinforcement(slope: ExampleSlope) -> None:
    """Raise NoNumbers if the problem has no reinforcement to work with."""
    if not slope.result.problem.reinforcement:
        raise NoNumbers("it has no reinforcement. A [[reinforcement]] table gives it some, as in reinforced.toml.")
