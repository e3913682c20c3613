"""Slab connections: punching at a column, with stirrups or studs if it needs them."""

from collections.abc import Sequence

from rcxl.catalogue.arguments import Argument
from rcxl.catalogue.common import FYW, H
from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, first_largest
from rcxl.core.record import Record
from rcxl.kinds.columns import NamedColumn, column_for, size_column
from rcxl.kinds.kind import Kind
from rcxl.kinds.loads import Batch
from rcxl.kinds.row_rules import RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.members.punching.arguments import MOMENT_1, NET_SHEAR
from rcxl.members.punching.check import check_connections
from rcxl.members.punching.design import design_connections, unspaced_steel
from rcxl.members.punching.inputs import SlabConnections

CONNECTION = Kind(
    name="punching",
    noun="slab connection",
    prefix="PUNCH",
    inputs=SlabConnections,
    topic=rules.punching,
    seismic_topic=rules.seismic_punching,
    check=check_connections,
    design=design_connections,
)


def _with_help_of(argument: Argument) -> NamedColumn:
    """Give the column of an input, whose messages describe it as another function's argument of that name does."""
    column = column_for(SlabConnections.declared[argument.name])
    return column._replace(argument=column.argument.but(help=argument.help))


class ConnectionRows(RowRules[SlabConnections]):
    """How a schedule gives slab connections."""

    order = "c1 c2 d fc position V M1 M2 size h steel lines fyw kind rho fy beta"
    own_columns = (
        size_column("column size, c1xc2"),
        _with_help_of(NET_SHEAR),
        _with_help_of(MOMENT_1),
        _with_help_of(H),
        _with_help_of(FYW),
    )
    loads = ("V",)

    @property
    def required(self) -> Sequence[str]:
        """A `size` may stand for the column's two sides."""
        return ("c1 size", "c2 size", "d", "fc", "V")

    def complete(self, rows: MemberRows) -> None:
        """Take the column's sides, or its diameter, from a `size` where c1 is blank."""
        sized, first, second = rows.sides()
        from_size = sized & ~rows.given["c1"]
        circle = first == "round"
        rows.fill("c2", from_size & circle, "round")
        rows.fill("c1", from_size & circle, second)
        rows.fill("c1", from_size, first)
        rows.fill("c2", from_size, second)
        rows.require("c1", "c2", "d", "fc", "V")

    def free(self, rec: Record, rows: MemberRows, batch: Batch, inputs: SlabConnections) -> Free:
        """Steel is chosen where the schedule gives h and fyw, unless a dash says that there is to be none."""
        described = rows.given["h"][batch.rows] & rows.given["fyw"][batch.rows]
        blank = unspaced_steel(inputs)
        wanted = blank.steel & described & rows.open_to_design("steel", batch.rows, described)
        return blank.replace(steel=wanted, lines=wanted)

    def most_loaded(self, batch: Batch) -> Array:
        """The case with the largest load stands for a connection."""
        return first_largest(batch.member, batch.loads["V"])


CONNECTION_ROWS = ConnectionRows(CONNECTION, name="slab")
