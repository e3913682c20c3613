"""The whole check of a slab connection, and the design of its stirrups or studs."""

import numpy as np

from rcxl.catalogue.callouts import NO_BARS
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Record, Table
from rcxl.functions._members import chosen_columns, member_function, tabulate_checks, verdict_columns
from rcxl.kinds.punching import CONNECTION
from rcxl.members.punching.design import design_connections, unspaced_steel
from rcxl.members.punching.inputs import SlabConnections

_SLAB = {"V": 950, "c1": 400, "c2": 400, "d": 250, "fc": "C30", "code": "ACI318-19"}
_SLAB |= {"position": "interior", "M1": 40, "h": 300, "fyw": "S420"}
_STEEL = {"steel": "16L-Ø10/120", "lines": 6}


@member_function(CONNECTION, "check", category="Punching", example=_SLAB | _STEEL)
def PUNCH_CHECK(rec: Record, connection: SlabConnections) -> Table:
    """Every check of a slab in punching, as a table of check, demand, limit, unit, ratio, status and clause.

    It covers each perimeter of the column, a capital and a drop panel. With stirrups or studs, which run in arms
    from the column's faces (under EC2, evenly all round), it covers their strength, their spacing and the perimeter
    outside them. A demand is the concentric shear that would stress the perimeter as much. See
    RC_VERDICT.
    """
    return tabulate_checks(rec, CONNECTION, connection)


@member_function(CONNECTION, "design", category="Punching", example=_SLAB, remembered=False)
def PUNCH_DESIGN(rec: Record, connection: SlabConnections) -> Table:
    """The stirrups or studs with which a slab passes PUNCH_CHECK, as a header and one row: steel, lines and verdict.

    It needs h and fyw. Steel with a spacing is kept, and a size alone keeps that size. The steel is "none" where the
    slab passes without it, where no steel is enough, and beside a drop panel or a capital.
    """
    message = "h and fyw are needed to design punching steel"
    rec.refuse(np.isnan(connection.h + connection.fyw), message, code=UNREADABLE)
    chosen = design_connections(rec, connection, unspaced_steel(connection))
    steel = chosen.first_rows()
    steel = steel.replace(lines=np.nan_to_num(steel.lines))
    return [*chosen_columns(rec, steel, none=NO_BARS), *verdict_columns(rec, CONNECTION, chosen)]
