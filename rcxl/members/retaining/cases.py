"""The load cases of a retaining wall: each of the code's situations, with each arrangement of what lies on the wall."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, starts_of
from rcxl.core.basis import Basis
from rcxl.sections.foundation import Use


class _Arrangement(NamedTuple):
    """Whether the live surcharge lies `behind` the heel; and whether it lies `over` the heel, and soil over the toe."""

    remark: str
    behind: bool
    over: bool


_ARRANGEMENTS = (
    _Arrangement("", behind=True, over=False),
    _Arrangement(", loaded over the base", behind=True, over=True),
    _Arrangement(", loaded over the base alone", behind=False, over=True),
)


class RetainingCases(NamedTuple):
    """The load factors of some walls, with a row for each case. `member` rises, and `use` holds `Use` flags."""

    member: Array
    use: Array
    #: The factors on weights, and on the thrust of earth and water.
    weight: Array
    thrust: Array
    #: The factor on the live surcharge wherever it lies; and the same behind the heel and over it, or 0.
    live: Array
    live_behind: Array
    live_over: Array
    #: Whether the soil over the toe counts.
    toe_covered: Mask

    def serve(self, use: Use) -> Mask:
        """Mark the cases that have any of these uses."""
        return self.use & use.value != 0

    def greatest(self, values: Array) -> Array:
        """Give each wall's greatest value in its cases."""
        return np.maximum.reduceat(values, starts_of(self.member))

    def in_all(self, holds: Mask) -> Mask:
        """Mark the walls of which something holds in every case."""
        return np.logical_and.reduceat(holds, starts_of(self.member))


def retaining_case_names(basis: Basis) -> list[str]:
    """Name the cases of one wall."""
    situations = rules.retaining(basis).SITUATIONS
    return [situation.name + arrangement.remark for situation in situations for arrangement in _ARRANGEMENTS]


def retaining_cases(basis: Basis, count: int) -> RetainingCases:
    """Make the cases of so many walls, those of each in the order of `retaining_case_names`."""
    situations = rules.retaining(basis).SITUATIONS
    wall, situation, arrangement = np.indices((count, len(situations), len(_ARRANGEMENTS))).reshape(3, -1)
    live = np.array([item.live for item in situations])[situation]
    behind = np.array([item.behind for item in _ARRANGEMENTS])[arrangement]
    over = np.array([item.over for item in _ARRANGEMENTS])[arrangement]
    return RetainingCases(
        member=wall,
        use=np.array([item.use.value for item in situations])[situation],
        weight=np.array([item.weight for item in situations])[situation],
        thrust=np.array([item.thrust for item in situations])[situation],
        live=live,
        live_behind=np.where(behind, live, 0),
        live_over=np.where(over, live, 0),
        toe_covered=over,
    )
