"""The working of a member, check by check."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from rcxl.core.quantities import Quantity


class Group(NamedTuple):
    """One check under its governing case, which is `row` of its steps. A check with no limit has NaN for it."""

    name: str
    case: str
    #: Every step of the member, and the places among them of this check's own.
    steps: Sequence[Any]
    own: Sequence[int]
    row: int
    demand: float
    limit: float
    ratio: float
    quantity: Quantity
    status: str
    cause: str
    clause: str


class Outline(NamedTuple):
    """A member's checks in order, and its verdict. `given` has steps that describe a member that was not typed in."""

    groups: Sequence[Group]
    verdict: str
    given: Sequence[Any] = ()


class Member(NamedTuple):
    """A member of a structure. The worst has the greatest `rank`; `outline` works it alone, when that is asked for."""

    name: str
    title: str
    rank: tuple[bool, float]
    outline: Callable[[], Outline]
