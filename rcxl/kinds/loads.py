"""The loads under which rows of members are checked."""

from collections.abc import Callable
from typing import NamedTuple

from rcxl.core.arrays import Array
from rcxl.members.checks.check import CheckType


class LoadCases(NamedTuple):
    """A row for each set of loads to check: its member, and the loads in the units of the code, NaN if not given."""

    member: Array
    loads: dict[str, Array]
    #: The name of a row's case, given the check that governs, if any does.
    case: Callable[[int, CheckType | None], str]


class Batch(NamedTuple):
    """Some members, by their `rows` in the schedule, with their load cases in N and mm.

    `member` rises, and is each case's place in `rows`. `cases` are the cases' places among all the `LoadCases`.
    """

    rows: Array
    member: Array
    cases: Array
    loads: dict[str, Array]
