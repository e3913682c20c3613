"""The least of a row of sizes that passes, for many members at once."""

from collections.abc import Callable, Sequence

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.members.checks.check import FAIL, Check

#: So few rows take hardly longer than one, so a few members try several numbers at once.
_CHEAP_ROWS = 24


def least_passing(passes: Callable[[Array, Array], Mask], low: Array, high: Array) -> Array:
    """For each member, the least whole number from `low` to `high` that passes; `high` if none does.

    `passes(members, numbers)` may be asked about a member more than once. Whatever is above a number that passes is
    taken to pass too.
    """
    low, high = low.copy(), high.copy()
    while (rows := np.flatnonzero(low < high)).size:
        probes, span = max(_CHEAP_ROWS // len(rows), 1), high[rows] - low[rows]
        tried = low[rows] + np.arange(1, probes + 1)[:, None] * span // (probes + 1)
        good = passes(np.tile(rows, probes), tried.ravel()).reshape(tried.shape)
        high[rows] = np.where(good, tried, high[rows]).min(0)
        low[rows] = np.where(~good & (tried < high[rows]), tried + 1, low[rows]).max(0)
    return high


def failing(checks: Sequence[Check], among: Callable[[str], bool]) -> Mask:
    """The members that fail a check whose name is `among` some."""
    return np.any([check.status == FAIL if among(check.type.title) else check.status < 0 for check in checks], axis=0)
