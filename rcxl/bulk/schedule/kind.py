"""What a kind of member is made of: its inputs, the formulas of its checks, and what those leave out."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from rcxl.bulk.schedule.fields import Demands, Input, Step
from rcxl.bulk.schedule.formulas import Sheet
from rcxl.bulk.schedule.joining import Joined
from rcxl.bulk.schedule.members import Members
from rcxl.core.arrays import Array, Mask


class Kind(NamedTuple):
    """A kind of member, as a schedule reads, designs and checks it."""

    name: str
    inputs: Sequence[Input]
    steps: Sequence[Step]
    #: The inputs without which no row can be checked; of those in one string, any will do.
    required: Sequence[str]
    #: Fills in what the schedule implies, and refuses the rows that lack something.
    complete: Callable[[Members], None]
    #: The loads to check, from the schedule's own and from those of a force table.
    demands: Callable[[Members, Joined | None], Demands]
    #: Of a member: the kind of check that was made, and what was not checked.
    scope: Callable[[Members, int], tuple[str, list[str]]]
    #: What it takes from a force table.
    components: Sequence[str] = ()
    #: Chooses the steel that is blank.
    design: Callable[[Members, Demands], None] | None = None
    #: A ratio for rows that a function refused as too small; NaN where there is none.
    overload: Callable[[Sheet], Array] | None = None
    #: The inputs that hold longitudinal steel, and the one that holds the member's length.
    steel: Sequence[str] = ()
    length: str = ""

    @property
    def noun(self) -> str:
        return "slab connection" if self.name == "slab" else self.name


def largest_share(works: Callable[[Array], Mask], rows: int, halvings: int) -> Array:
    """In each row, the largest share from 0 to 1 that `works`; 0 if none was found."""
    share = np.zeros(rows)
    for power in range(1, halvings + 1):
        trial = share + 0.5**power
        share = np.where(works(trial), trial, share)
    return share
