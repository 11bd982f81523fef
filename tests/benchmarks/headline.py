"""The default factor against bounds on the true one: ``python -m tests.benchmarks.headline``."""

from concurrent.futures import ProcessPoolExecutor

import numpy as np

from tests.problems import fs
from tests.published import bounded, rows


def compared(row):
    """Return the guarded and the bare minimum, each against the lower and the upper bound."""
    found = [fs(bounded(row["file"]), guarded=guarded) for guarded in (True, False)]
    return np.outer(found, [1 / float(row["lower"]), 1 / float(row["upper"])]) - 1


def main():
    slopes = rows("bounds.csv")
    with ProcessPoolExecutor() as pool:
        errors = np.array(list(pool.map(compared, slopes)))
    for row, ((from_lower, from_upper), (bare, _)) in zip(slopes, errors, strict=True):
        print(
            f"{row['file']:34}{from_lower:+7.1%} from the lower, {from_upper:+7.1%} from the upper; bare {bare:+7.1%}"
        )
    for name, (from_lower, from_upper) in zip(("guarded", "unguarded"), errors.transpose(1, 2, 0), strict=True):
        close = (from_lower >= -0.02) & (from_upper <= 0.01)
        print(
            f"{name}: {from_lower.min():+.1%} from the lower bound to {from_upper.max():+.1%} from the upper; "
            f"{(from_lower < -0.05).sum()} over 5% low; {close.sum()} of {len(slopes)} within -2% and +1%"
        )


if __name__ == "__main__":
    main()
