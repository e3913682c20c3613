"""What a kind of member is made of: its inputs, its calculated columns, and how it reaches the member check."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

from rcxl.bulk.schedule.fields import Demands, Input, Step
from rcxl.bulk.schedule.joining import Joined
from rcxl.bulk.schedule.members import Members
from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.members.checks.check import Check


class Batch(NamedTuple):
    """Some members, by their `rows` in the schedule, with their load cases in N and mm.

    `member` rises, and is each case's place in `rows`. `cases` are the cases' places among the demands.
    """

    rows: Array
    member: Array
    cases: Array
    loads: dict[str, Array]


class Judged(NamedTuple):
    """A batch's checks, each member's most loaded case, and the values of other judged steps in N and mm.

    A member's row of results shows its governing case. The loads that this leaves blank come from its `companions`.
    """

    checks: list[Check]
    case: Array
    values: dict[str, Array]
    companions: Sequence[Array] = ()
    #: Where the check makes its own cases, the names of those of one member. A check's `case` then counts these.
    own_cases: Sequence[str] = ()


class Kind(NamedTuple):
    """A kind of member, as a schedule reads, designs and checks it."""

    name: str
    inputs: Sequence[Input]
    steps: Sequence[Step]
    #: The call of its _CHECK function on a row of the results.
    call: str
    #: The inputs without which no row can be checked; of those in one string, any will do.
    required: Sequence[str]
    #: Fills in what the schedule implies, and refuses the rows that lack something.
    complete: Callable[[Members], None]
    #: The loads to check, from the schedule's own and from those of a force table.
    demands: Callable[[Members, Joined | None], Demands]
    #: Chooses the steel that is blank.
    design: Callable[[Record, Members, Batch], None]
    judge: Callable[[Record, Members, Batch], Judged]
    #: What it needs from a force table, and what it takes if the table has it.
    components: Sequence[str] = ()
    extra_components: Sequence[str] = ()
    #: The inputs that hold longitudinal steel, and the one that holds the member's length.
    steel: Sequence[str] = ()
    length: str = ""
    #: What one is called, where that is not `name`; and its kind of check, where it has no `length`.
    called: str = ""
    scope: str = "member"
    #: The inputs of which a schedule without --forces needs one.
    loads: Sequence[str] = ("V",)
    #: Without --kind, a schedule is of this kind if it has all these inputs; of those in one string, any will do.
    telltale: Sequence[str] = ()
    #: Whose force tables it takes, the first choice first, as `tables.forces.read.kind_of` or a layout names them.
    force_tables: Sequence[str] = ()
    #: Whether a force table alone is a schedule of it, with a row for each label and the sizes from --set.
    from_forces: bool = False
    #: Whether it takes service combinations from a force table, beside the factored ones.
    service: bool = False
    #: Whether its N may be a tension, so that --compression must settle an analysis program's sign.
    signed_axial: bool = False
    #: The inputs that stay off the printed page, and those that are in the results even if they are all blank.
    details: Sequence[str] = ()
    always: Sequence[str] = ("N", "Mx", "My", "V")
    #: By the check that governs, the inputs whose choice could have made it pass.
    chosen_for: Mapping[str, Collection[str]] = {}

    @property
    def noun(self) -> str:
        return self.called or self.name
