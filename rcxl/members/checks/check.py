"""A check of a member: what it requires, and how it came out.

Each kind of member has one function that returns every check that its code asks for. Functions, templates, frames
and schedules all show that list, and design is a search for steel that passes it.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import RATIO, Quantity
from rcxl.core.record import Step

#: A check's status in a row, from the mildest to the worst. SKIPPED means that it does not apply there.
SKIPPED, OK, NOT_CHECKED, FAIL = range(4)
WORDS = ("n/a", "OK", "NOT CHECKED", "FAIL")

#: A text, or one for each row.
Texts: TypeAlias = str | Array

_ANYWHERE = "*"


class CheckType(NamedTuple):
    """A requirement, declared once beside the function that checks it."""

    name: str
    #: The quantity of its demand and of its limit.
    quantity: Quantity = RATIO
    #: The subject under which each code lists its clause, in the `CLAUSES` of a topic.
    subject: str = ""
    #: What a failure says, unless the check gives a cause of its own.
    remedy: str = ""
    #: The inputs that a design may enlarge to make it pass.
    cured_by: tuple[str, ...] = ()
    #: Where in the member it is checked, if it is checked in several places.
    place: str = ""
    #: Whether its ratio counts in the member's utilisation. `strengths` declares those that do.
    strength: bool = False

    @property
    def title(self) -> str:
        """The name and the place, as a table of checks shows them: "Shear, toe"."""
        return f"{self.name}, {self.place}" if self.place else self.name

    def at(self, place: str) -> "CheckType":
        """The same requirement in one place of the member."""
        return self._replace(place=place)

    def citing(self, subject: str) -> "CheckType":
        """The same requirement by the code's clause on another subject."""
        return self._replace(subject=subject)

    @property
    def anywhere(self) -> "CheckType":
        """The same requirement in whatever place, for looking among the checks that were made."""
        return self.at(_ANYWHERE)

    @property
    def is_anywhere(self) -> bool:
        """Whether it stands for the requirement in every place."""
        return self.place == _ANYWHERE


class Working(NamedTuple):
    """Of a check on one member: the record's steps, the places of its own, and their row that governs.

    `case` is the load case that a check of the whole member was worked for, or -1.
    """

    steps: Sequence[Step] = ()
    own: Sequence[int] = ()
    row: int = 0
    case: int = -1


class Check(NamedTuple):
    """One check with an element for each member, under the load case `case` that is worst for it (-1 if none counts).

    A minimum has the least value allowed as its `demand`. `reason` says what would settle a check that was not made,
    or why one fails. `clause` includes every † provision that the check rests on.
    """

    type: CheckType
    demand: Array
    limit: Array
    status: Array
    reason: Array
    clause: str
    case: Array
    working: Working = Working()
    #: The inputs that would settle a check that was not made, such as "ln" or "phi or cu"; "" if none would.
    give: Texts = ""

    @property
    def ratio(self) -> Array:
        """The demand over the limit."""
        return ratio_of(self.demand, self.limit)

    def input_wanted(self, member: int) -> str:
        """The inputs that would settle one member's check; "" if it was made, or if rcxl does not cover it."""
        return self.give if isinstance(self.give, str) else str(self.give[member])

    def is_of(self, *types: CheckType) -> bool:
        """Whether this is a check of one of these requirements, in that one's place."""
        return any(other.name == self.type.name and other.place in (self.type.place, _ANYWHERE) for other in types)


def ratio_of(demand: Array, limit: Array) -> Array:
    """Demand over limit; NaN where either is missing, or a demand meets no limit at all."""
    with np.errstate(all="ignore"):
        return np.where(limit > 0, demand / limit, np.where(demand == 0, 0 * limit, np.nan))


def status_of(checks: Sequence[Check], *types: CheckType) -> Array:
    """Each member's worst status in the checks of these types; in all of them if none is given."""
    chosen = [check.status for check in checks if not types or check.is_of(*types)]
    return np.max([np.zeros_like(checks[0].status), *chosen], axis=0)


def value_of(checks: Sequence[Check], type: CheckType, part: Literal["demand", "limit", "ratio"] = "ratio") -> Array:
    """Each member's largest demand, limit or ratio in the checks of a type; NaN where it has none."""
    values = np.full(len(checks[0].status), np.nan)
    for check in checks:
        if check.is_of(type):
            values = np.where(check.status != SKIPPED, np.fmax(values, getattr(check, part)), values)
    return values


def needs_more(checks: Sequence[Check], input_name: str) -> Mask:
    """The members that fail a check which more of this input would cure."""
    failing = np.zeros(len(checks[0].status), dtype=bool)
    for check in checks:
        if input_name in check.type.cured_by:
            failing |= check.status == FAIL
    return failing
