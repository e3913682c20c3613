"""The search for the least of a row of sizes that passes, for many members at once.

Sizes are counted by whole numbers, and whatever is above a size that passes is taken to pass too. `least_passing` is
the search. The other two functions run it for members with many load cases, without trying every case at every size.
"""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from rcxl.core.arrays import Array, Mask, exceeds, first_largest

#: So few rows take hardly longer than one, so a few members try several sizes at once.
_CHEAP_ROWS = 24

#: From the least and the greatest size that each member may still have, those to try next: a row for each try.
Probes: TypeAlias = Callable[[Array, Array], Array]


class SizeTrial(NamedTuple):
    """Some `members`, which may repeat, each at one of its `sizes`; and the load `cases` to try them under."""

    members: Array
    sizes: Array
    #: The cases' places among all, and for each case the place of its member in `members`.
    cases: Array
    owner: Array


class LeastSizes(NamedTuple):
    """Each member's least size, and the load case that governs it."""

    sizes: Array
    governing: Array


def _evenly_spread(low: Array, high: Array) -> Array:
    """Try the middle of each range; or, for few members, several sizes spread through it."""
    count = max(_CHEAP_ROWS // len(low), 1)
    tries = np.arange(1, count + 1)[:, None]
    return low + tries * (high - low) // (count + 1)


def _smallest_first(low: Array, high: Array) -> Array:
    """Try size 0, and then the middle between the last size that failed and the last that passed."""
    middle = (low - 1 + high) // 2
    return np.where(low == 0, 0, middle)[None]


def least_passing(
    passes: Callable[[Array, Array], Mask], low: Array, high: Array, probes: Probes = _evenly_spread
) -> Array:
    """Find for each member the least size from `low` to `high` that passes; `high` if none does.

    `passes(members, sizes)` may be asked about a member more than once in one call.
    """
    low = low.copy()
    high = high.copy()
    while (members := np.flatnonzero(low < high)).size:
        tried = probes(low[members], high[members])
        passed = passes(np.tile(members, len(tried)), tried.ravel()).reshape(tried.shape)
        high[members] = np.where(passed, tried, high[members]).min(0)
        too_small = ~passed & (tried < high[members])
        low[members] = np.where(too_small, tried + 1, low[members]).max(0)
    return high


def least_by_governing_case(
    ratios: Callable[[SizeTrial], Array], member: Array, high: Array, governing: Array
) -> LeastSizes:
    """Find each member's least size up to `high` at which no load case has a ratio above 1.

    `member` rises, and says whose each case is. A member is sized for one case, starting with its `governing` one, and
    again for the worst of any that then fail. This suits a long row of sizes.
    """
    sizes = np.zeros_like(high)
    governing = governing.copy()

    def passes_governing_case(members: Array, tried: Array) -> Mask:
        """Say whether each member carries its governing case at the size that is tried."""
        trial = SizeTrial(members=members, sizes=tried, cases=governing[members], owner=np.arange(len(members)))
        return ~exceeds(ratios(trial), 1)

    unsettled = np.flatnonzero(high > 0)
    while unsettled.size:
        ceiling = sizes.copy()
        ceiling[unsettled] = high[unsettled]
        sizes = least_passing(passes_governing_case, sizes, ceiling)
        trial = _trial_of(unsettled, sizes[unsettled], member, len(high))
        case_ratios = ratios(trial)
        worst = first_largest(trial.owner, case_ratios)
        too_small = exceeds(case_ratios[worst], 1) & (trial.sizes < high[unsettled])
        unsettled = unsettled[too_small]
        governing[unsettled] = trial.cases[worst[too_small]]
        sizes[unsettled] += 1
    return LeastSizes(sizes, governing)


def least_by_failing_cases(fails: Callable[[SizeTrial], Mask], member: Array, high: Array) -> Array:
    """Find each member's least size up to `high` at which no load case `fails`; `high` if there is none.

    `member` rises, and says whose each case is. Size 0 is tried first, and a case that a size too small for the member
    has carried is not tried again. This suits a costly check, which most members pass at once.
    """
    pending = np.ones(len(member), dtype=bool)

    def passes_pending_cases(members: Array, tried: Array) -> Mask:
        """Say whether each member carries its cases, and drop those that no larger size need be tried under."""
        trial = _trial_of(members, tried, member, len(high), pending)
        case_fails = fails(trial)
        passed = np.bincount(trial.owner[case_fails], minlength=len(members)) == 0
        pending[trial.cases] = case_fails | passed[trial.owner]
        return passed

    return least_passing(passes_pending_cases, np.zeros_like(high), high, _smallest_first)


def _trial_of(members: Array, sizes: Array, member: Array, count: int, among: "Mask | bool" = True) -> SizeTrial:
    """Gather the load cases of some of `count` members, which rise, leaving out those not `among` the marked ones."""
    place = np.full(count, -1)
    place[members] = np.arange(len(members))
    cases = np.flatnonzero((place[member] >= 0) & among)
    return SizeTrial(members=members, sizes=sizes, cases=cases, owner=place[member[cases]])
