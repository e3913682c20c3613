"""The load cases of some footings, and the choice of the one that governs each."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask, first_largest, starts_of, take
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.foundation import Use


class FootingLoads(NamedTuple):
    """What the column brings to the top of the footing, with a row for each case. `member` rises, and misses none.

    Mx compresses the +y side and My the +x side; Vx and Vy push towards +x and +y.
    """

    member: Array
    N: Array
    Mx: Array
    My: Array
    Vx: Array
    Vy: Array
    #: The factor on the footing and the soil over it.
    weight: Array
    #: The case's `Use` flags.
    use: Array
    #: Whether it is the case before it again, with a greater weight.
    twin: Mask

    def serve(self, use: Use) -> Mask:
        """Mark the cases that have any of these uses."""
        return self.use & use.value != 0

    @property
    def on_concrete(self) -> Array:
        """The places of the cases that the slab and the joint must carry, without their twins."""
        return np.flatnonzero(self.serve(Use.STRENGTH | Use.LEAST_LOAD) & ~self.twin)

    def in_any(self, cases: Array) -> Mask:
        """Mark the footings that have any of these cases, which are given by a mask or by their places."""
        return np.bincount(self.member[cases], minlength=self.member[-1] + 1) > 0

    def greatest(self, values: Array) -> Array:
        """Give each footing's greatest value in its cases."""
        return np.maximum.reduceat(values, starts_of(self.member))

    def worst(self, cases: Array, values: Array) -> Array:
        """Find each footing's case with the largest value, of the `cases` at some places; its first if it has none."""
        ranks = np.full(len(self.member), -np.inf)
        ranks[cases] = values
        return first_largest(self.member, ranks)

    def of_cases(self, cases: Array, owner: Array) -> "FootingLoads":
        """Take some cases, as those of the footings `owner`. One that is parted from the case before is no twin."""
        follows_its_like = np.diff(owner, prepend=-1) == 0
        return take(self, cases)._replace(member=owner, twin=self.twin[cases] & follows_its_like)

    def of_members(self, members: Array) -> "FootingLoads":
        """Take all the cases of some footings, which rise and are numbered afresh."""
        cases = np.flatnonzero(np.isin(self.member, members))
        return self.of_cases(cases, np.searchsorted(members, self.member[cases]))


@contextmanager
def governed_by(members: Checklist, case: Array) -> Iterator[None]:
    """Let the checks that are made within, under one case for each footing, name that case."""
    start = len(members.checks)
    yield
    members.checks[start:] = [check._replace(case=case) for check in members.checks[start:]]
