"""Invariants of the searched factor, on generated sections. ``tests.benchmarks.invariants`` runs far more of them."""

from itertools import count, islice

import pytest

from tests.properties.changes import CHANGES, breach, pair_of
from tests.properties.sections import FEATURES, SHAPES, site_of


def pairs(change, how_many, first_seed):
    """Return the first few seeds to which a change applies, each with its site and its pair."""
    every = ((seed, *pair_of(seed, change)) for seed in count(first_seed))
    return islice(((seed, site, pair) for seed, site, pair in every if pair), how_many)


def breaches(change, method, how_many):
    """Each change starts at a seed of its own, so that together they meet every shape and every feature."""
    found = pairs(change, how_many, first_seed=1000 + how_many * CHANGES.index(change))
    return [(seed, site.words, text) for seed, site, pair in found if (text := breach(pair, method))]


@pytest.mark.parametrize("change", CHANGES, ids=lambda change: change.__name__)
def test_by_circles(change):
    assert breaches(change, "bishop", how_many=3) == []


@pytest.mark.thorough
@pytest.mark.parametrize("change", CHANGES, ids=lambda change: change.__name__)
def test_by_the_default_search(change):
    assert breaches(change, "morgenstern-price", how_many=1) == []


def test_the_sections_have_every_shape_and_every_feature():
    words = {word for seed in range(1000, 1000 + 3 * len(CHANGES)) for word in site_of(seed).words}
    assert {*SHAPES, *(feature.__name__ for feature in FEATURES)} <= words
