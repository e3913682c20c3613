"""The search for the least size that passes, against trying every size."""

import numpy as np
import pytest

from rcxl.members.search import least_by_failing_cases, least_by_governing_case, least_passing


def sample(count):
    """Each case's member and the size that it needs, each member's largest size, and the size that it should get."""
    rng = np.random.default_rng(count)
    member = np.arange(count).repeat(rng.integers(1, 6, count))
    needed = rng.integers(-20, 40, len(member))
    high = rng.integers(0, 45, count)
    greatest = np.array([needed[member == number].max() for number in range(count)])
    return member, needed, high, np.clip(greatest, 0, high)


@pytest.mark.parametrize("count", [1, 5, 200])
def test_the_least_size_that_passes_is_found_or_else_the_largest(count):
    rng = np.random.default_rng(count)
    needed = rng.integers(0, 60, count)
    low = rng.integers(0, 10, count)
    high = low + rng.integers(0, 45, count)
    sizes = least_passing(lambda members, tried: tried >= needed[members], low, high)
    assert sizes.tolist() == np.clip(needed, low, high).tolist()


@pytest.mark.parametrize("count", [1, 5, 200])
def test_sizing_by_the_governing_case_carries_every_case(count):
    member, needed, high, expected = sample(count)

    def ratios(trial):
        assert (member[trial.cases] == trial.members[trial.owner]).all()
        return (needed[trial.cases] + 50) / (trial.sizes[trial.owner] + 50)

    least = least_by_governing_case(ratios, member, high, np.searchsorted(member, np.arange(count)))
    assert least.sizes.tolist() == expected.tolist()
    assert (needed[least.governing] >= expected)[expected > 0].all()


@pytest.mark.parametrize("count", [1, 5, 200])
def test_sizing_by_the_failing_cases_carries_every_case(count):
    member, needed, high, expected = sample(count)
    sizes = least_by_failing_cases(lambda trial: trial.sizes[trial.owner] < needed[trial.cases], member, high)
    assert sizes.tolist() == expected.tolist()


def test_a_case_that_too_small_a_size_carries_is_not_tried_again():
    needed = np.array([0, 5])
    tried = []

    def fails(trial):
        tried.append((int(trial.sizes[0]), trial.cases.tolist()))
        return trial.sizes[trial.owner] < needed[trial.cases]

    least_by_failing_cases(fails, np.array([0, 0]), np.array([9]))
    assert tried == [(0, [0, 1]), (4, [1]), (6, [1]), (5, [1])]
