"""Many invariants: ``python -m tests.benchmarks.invariants METHOD FIRST_SEED LAST_SEED [CHANGE ...]``."""

import sys

from tests.properties.changes import CHANGES, breach, pair_of


def main(method, first, last, *names):
    """Try every change on each seed's section, and print each breach."""
    pairs = breaches = 0
    for seed in range(int(first), int(last) + 1):
        for change in (change for change in CHANGES if change.__name__ in names or not names):
            try:
                site, pair = pair_of(seed, change)
                words, found = ", ".join(site.words), pair and breach(pair, method)
            except Exception as error:
                words, pair, found = "", True, repr(error)
            pairs += pair is not None
            if found:
                breaches += 1
                print(f"seed {seed}, {change.__name__}: {found} ({words})", flush=True)
    print(f"{breaches} breaches in {pairs} pairs")


if __name__ == "__main__":
    main(*sys.argv[1:])
