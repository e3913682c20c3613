"""Slab connections: punching at the column, with stirrups or studs if it needs them."""

import numpy as np

from rcxl.bulk.schedule.layouts.layout import Calculated, or_none
from rcxl.bulk.schedule.layouts.unconverted import FC, FYW, ratio_step, unconverted
from rcxl.catalogue.common import NONE, H
from rcxl.core import quantities as q
from rcxl.core.arrays import first_largest
from rcxl.core.record import Record
from rcxl.functions import punch_member
from rcxl.kinds.columns import NamedColumn, size_column
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import Judged
from rcxl.members.bars.links import Links
from rcxl.members.punching import arguments as punch
from rcxl.members.punching.check import Connections, check_connections, design_steel
from rcxl.members.punching.perimeters import Thickening

INPUTS = (
    NamedColumn(punch.C1, "cx"),
    NamedColumn(punch.C2, "cy"),
    NamedColumn(punch.D, "effective depth, deff, dav"),
    FC,
    NamedColumn(punch.POSITION, "location, konum"),
    NamedColumn(punch.V, "Vd, Vu, Vpd, VEd, shear, reaction", load=True),
    NamedColumn(punch.M1.but(words=NONE), "M, Md, Mu, Msc", load=True),
    NamedColumn(punch.M2.but(words=NONE), load=True),
    size_column("column size, c1xc2"),
    NamedColumn(H, "thickness, slab thickness", extra=True),
    NamedColumn(punch_member.STEEL, "stirrups, studs, links, punching steel", extra=True),
    NamedColumn(punch_member.LINES, "perimeters", extra=True),
    FYW._replace(extra=True),
    NamedColumn(punch_member.KIND, extra=True),
    NamedColumn(punch_member.TOP_RHO, "rho_l, rhol, ρ, ρl, steel ratio", extra=True),
    NamedColumn(punch_member.TOP_FY, "fyk", extra=True),
    NamedColumn(punch_member.BETA_OR_SIMPLE, "β", extra=True),
)
_LOADS = f"{or_none('M1')}, {or_none('M2')}"
#: The arguments from p to axes are left at their defaults.
_UNUSED = '0, 0, 0, 0, 0, 0, 0, "perimeter", "principal"'
CALL = f"PUNCH_CHECK(V, c1, c2, d, fc, code, position, {_LOADS}, h, steel, lines, fyw, kind, {_UNUSED}, rho, beta, fy)"
STEPS = (
    Calculated("Vr", "PUNCH_VR(c1, c2, d, fc, code, position, 1, rho)", q.FORCE),
    ratio_step(CALL, "punching", "Punching"),
)


def _complete(members: TableRows) -> None:
    sized, first, second = members.sides()
    circle, bare = first == "round", sized & ~members.given["c1"]
    members.fill("c2", bare & circle, "round")
    members.fill("c1", bare & circle, second)
    members.fill("c1", bare, first)
    members.fill("c2", bare, second)
    members.require("c1", "c2", "d", "fc", "V")


def _demands(members: TableRows, joined: Joined | None) -> LoadCases:
    return members.own_cases(members.given["V"], ("V", "M1", "M2"))


def _connections(members: TableRows, batch: Batch) -> Connections:
    rows = batch.rows[batch.member]
    blank = np.full(len(rows), np.nan)
    return Connections(
        member=batch.member,
        **{key: members.value(key, rows) for key in ("c1", "c2", "d", "h", "fc", "lines", "fyw", "rho", "fy", "beta")},
        position=members.working["position"][rows],
        drop=Thickening(blank, blank, blank),
        capital=Thickening(blank, blank, blank),
        steel=members.working["steel"][rows],
        studs=members.working["kind"][rows] == "studs",
        N=batch.loads["V"],
        p=np.zeros(len(rows)),
        M1=batch.loads["M1"],
        M2=batch.loads["M2"],
        at_column=np.zeros(len(rows), dtype=bool),
        principal=np.ones(len(rows), dtype=bool),
    )


def _design(rec: Record, members: TableRows, batch: Batch) -> None:
    """Steel is chosen where the schedule gives h and fyw."""
    slabs, rows = _connections(members, batch), batch.rows
    able = members.given["h"][rows] & members.given["fyw"][rows]
    able &= members.open_to_design("steel", rows, able) & ~Links.of(members.working["steel"][rows]).spaced
    if able.any():
        chosen = design_steel(rec, slabs, able[batch.member])
        first = np.searchsorted(batch.member, np.flatnonzero(able))
        steel = chosen.steel[first].tolist()
        members.put_designed(
            "steel", rows[able], (each.text(rec.basis.units, counted=True) if each else "" for each in steel)
        )
        members.put_designed("lines", rows[able], np.nan_to_num(chosen.lines[first]).astype(int).astype(object))


def _judge(rec: Record, members: TableRows, batch: Batch) -> Judged:
    return Judged(
        check_connections(rec, _connections(members, batch)), first_largest(batch.member, batch.loads["V"]), {}
    )


LAYOUT = unconverted(
    "slab",
    INPUTS,
    STEPS,
    CALL,
    ("c1 size", "c2 size", "d", "fc", "V"),
    _complete,
    _demands,
    _design,
    _judge,
    called="slab connection",
    scope="connection",
)
