"""The decorator of the property tests shrinks a failure, and refuses a property that is seldom judged."""

import pytest
from hypothesis import strategies as st

from tests.properties import holds


def test_a_failure_is_shrunk_to_the_simplest_case():
    @holds(st.integers(0, 1000))
    def test(number):
        if number >= 137:
            raise ValueError(f"{number} is too large")

    with pytest.raises(ValueError, match=r"^137 is too large"):
        test()


def test_a_property_must_judge_most_of_its_cases():
    with pytest.raises(AssertionError, match="only 0 of 40 cases were judged"):
        holds(st.integers())(lambda _: False)()
