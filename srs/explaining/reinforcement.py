"""What the worked examples of RF1 and RF2 need of a problem."""

from srs.explaining.run import Run
from srs.explaining.sheet import NoNumbers


def need_reinforcement(run: Run) -> None:
    if not run.result.problem.reinforcement:
        raise NoNumbers("it has no reinforcement. A [[reinforcement]] table gives it some, as in reinforced.toml.")
