"""The whole check of a slab connection, and the design of its stirrups or studs."""

from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Choice, count
from rcxl.catalogue.callouts import NO_BARS, LinkCallout
from rcxl.catalogue.common import CODE, FC, FY, FYW, NONE, H
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.spread import each
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._checks import check_table, spread
from rcxl.members.bars.links import Links
from rcxl.members.checks.outline import show_checks
from rcxl.members.checks.verdict import verdicts
from rcxl.members.punching.arguments import BETA, C1, C2, M1, M2, POSITION, RHO, THICKENINGS, D, P, V
from rcxl.members.punching.check import MOST_LINES, Connections, check_connections, design_steel
from rcxl.members.punching.perimeters import Thickening
from rcxl.structures.verdicts import clipped

STEEL = LinkCallout(
    "steel", 'Legs in one line round the column, their size, and the spacing of the lines: "16L-Ø10/100"'
).optional()
LINES = count(
    "lines", "Number of lines, of which the first is at d/2 from the column (TBDY: d/4)", 1, MOST_LINES
).optional()
KIND = Choice("kind", "Kind of punching steel; stirrups if left out", "stirrups", "studs").optional("stirrups")
TOP_RHO = RHO.but(
    help="Ratio of the top steel over the column, on the slab's d: for EC2 √(ρy ρz), for ACI 318-19 the lesser way"
)
BETA_OR_SIMPLE = BETA.but(help='EC2: the factor β, or "simple"; if left out, from M1 and M2, or without them simple')
TOP_FY = FY.but(help="ACI 318-19: yield strength of the top steel, for its least ratio").optional()
_ARGUMENTS = (
    each(V.but(help="Design load that the column takes from the slab")),
    *(C1, C2, D, FC, CODE, POSITION.optional()),
    each(
        M1.but(
            help='Unbalanced design moment along c1, or "none"; positive loads the inner face',
            required=True,
            words=NONE,
        )
    ).optional(),
    each(M2.but(required=True, words=NONE)).optional(),
    H.but(help="Thickness of the slab; needed with punching steel").optional(),
    *(STEEL, LINES, FYW.but(help="Yield strength of the punching steel").optional(), KIND),
    P.but(help="Design load on the slab, to deduct inside each perimeter; none if left out").optional(0),
    *THICKENINGS,
    TOP_RHO,
    BETA_OR_SIMPLE,
    TOP_FY,
)
_EXAMPLE = '(950, 400, 400, 250, "C30", "ACI318-19", "interior", 40, , 300, {}, "S420")'.format


def _connection(given: dict[str, Array]) -> Connections:
    """One connection and its load cases, from the arguments by name."""
    drop, capital = (
        Thickening(given[f"{name}1"], given[f"{name}2"], given[f"{name}_depth"]) for name in ("drop", "cap")
    )
    return Connections(
        member=np.zeros(len(given["V"]), dtype=int),
        drop=drop,
        capital=capital,
        studs=given["kind"] == "studs",
        N=given["V"],
        at_column=given["about"] == "column",
        principal=given["axes"] == "principal",
        **{name: given[name] for name in ("c1", "c2", "position", "d", "h", "fc", "steel", "lines", "fyw")},
        **{name: given[name] for name in ("p", "M1", "M2", "rho", "fy", "beta")},
    )


@worksheet(
    *_ARGUMENTS,
    result=TABLE,
    category="Punching",
    example="PUNCH_CHECK" + _EXAMPLE('"16L-Ø10/120", 6'),
    remembered=True,
)
def PUNCH_CHECK(rec: Record, *given: Any) -> Table:
    """Every check of a slab in punching, as a table of check, demand, limit, unit, ratio, status and clause.

    It covers each perimeter of the column, a capital and a drop panel. With stirrups or studs, which run in arms
    from the column's faces (under EC2, evenly all round), it covers their strength, their spacing and the perimeter
    outside them. A demand is the concentric shear that would stress the perimeter as much. See
    RC_VERDICT.
    """
    slab = _connection(spread(rec, _ARGUMENTS, given))
    return check_table(rec, check_connections(rec, slab), "case" * (len(slab.N) > 1))


@worksheet(*_ARGUMENTS, result=TABLE, category="Punching", example="PUNCH_DESIGN" + _EXAMPLE(", "))
def PUNCH_DESIGN(rec: Record, *given: Any) -> Table:
    """The stirrups or studs with which a slab passes PUNCH_CHECK, as a header and one row: steel, lines and verdict.

    It needs h and fyw. Steel with a spacing is kept, and a size alone keeps that size. The steel is "none" where the
    slab passes without it, where no steel is enough, and beside a drop panel or a capital.
    """
    slab = _connection(spread(rec, _ARGUMENTS, given))
    rec.refuse(np.isnan(slab.h + slab.fyw), "h and fyw are needed to design punching steel", code=UNREADABLE)
    slab = design_steel(rec, slab, ~Links.of(slab.steel).spaced)
    (verdict,) = verdicts(show_checks(rec, check_connections(rec, slab), "case" * (len(slab.N) > 1)))
    steel = slab.steel[0].text(rec.basis.units, counted=True) if slab.steel[0] else NO_BARS
    return [
        Column("Steel", [steel]),
        Column("Lines", np.nan_to_num(slab.lines[:1])),
        Column("Check", [clipped(verdict.word)]),
    ]
