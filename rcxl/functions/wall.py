"""The whole check of a structural wall, and its design."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Choice, Code, Parsed, count, ratio
from rcxl.catalogue.callouts import NO_BARS, LinkCallout, spaced, written
from rcxl.catalogue.common import CMIN_DUR, CODE, COVER, EXPOSURE, FC, FY, NONE, N, callout, force, length, moment, size
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.spread import each
from rcxl.codes.wall_terms import Earthquake
from rcxl.core import quantities as q
from rcxl.core.arrays import Array, take
from rcxl.core.basis import Basis
from rcxl.core.numbers import tidy
from rcxl.core.record import Column, Record, Table
from rcxl.functions._checks import check_table, spread
from rcxl.materials.bars import Bars
from rcxl.materials.spaced_bars import layer_of
from rcxl.members.checks.outline import show_checks
from rcxl.members.checks.verdict import verdicts
from rcxl.members.column.arguments import CREEP
from rcxl.members.column.model import SUSTAINED
from rcxl.members.wall.check import check_walls
from rcxl.members.wall.design import design_walls
from rcxl.members.wall.model import WallLoads, Walls, corners, ends_of, layouts, placed_bars, vet
from rcxl.sections.text import polygon_text
from rcxl.structures.verdicts import clipped

#: The end bars, or the crossties, of a wall that is to have none.
BARE = Bars(())


def _bars_or_none(text: str, basis: Basis) -> Bars:
    return BARE if tidy(text).lower() == NO_BARS else callout("", "").parse(text, basis)


M = moment("M", "Design moment in the wall's plane; its sign is ignored")
V = force("V", "Design shear in the wall's plane; its sign is ignored")
LW = size("lw", "Length of the wall in plan", 300, 4e4).but(usual=(1000, 10000))
T = size("t", "Thickness", 75, 2000).but(usual=(150, 600))
WALL_COVER = COVER.but(help="Clear cover to the horizontal bars")
VERTICAL = spaced("vertical", "Vertical bars of the web, on each face").optional()
HORIZONTAL = spaced("horizontal", "Horizontal bars, on each face").optional()
END_BARS = Parsed("end_bars", 'Bars at each end, in two rows, such as "8Ø16"; or "none"', _bars_or_none).optional()
END_LENGTH = size(
    "end_length", "Length of each end zone; if left out TBDY's least, or else 0.15 lw and at least 2 t", 100, 2e4
).optional()
TIES = LinkCallout("ties", 'TBDY: ties of an end zone. "4L-Ø10/80" has four legs across the wall').optional()
CURTAINS = count("curtains", "Layers of bars: 2 if left out, or 1 at the middle", 1, 2).optional(2)
HW = length("Hw", "Height of the whole wall above its base; needed under TBDY", 300, 5e5).optional()
LU = length("lu", "Height of the storey, between the floors that brace the wall", 300, 3e4).optional()
K = ratio("k", "Effective length factor out of the plane; 1 if left out", 0.5, 3).optional(1)
M_OUT = moment("M_out", 'Design moment out of the plane, on the whole length, or "none"').but(words=NONE)
V_OUT = force("V_out", 'Design shear out of the plane, on the whole length, or "none"').but(words=NONE)
LEVEL = length("z", 'TBDY: height of the storey\'s foot above the base, or "base"', 100, 5e5).but(
    words={"base": 0.0, **NONE}
)
QUAKE = (
    LEVEL.optional(),
    moment("M_base", "TBDY: largest analysed moment at the base, for a section above it", 1).optional(),
    force("V_base", "TBDY: largest analysed shear at the base, for a section above it", 1).optional(),
    force("Ndm", "TBDY: largest compression under G + Q + E; the largest N if left out", 1).optional(),
    ratio("D", "TBDY: overstrength factor; 2.5 if left out", 1, 3).optional(2.5),
    ratio("beta_v", "TBDY: βv; 1.5 if left out, or 1 where walls take all the earthquake", 1, 1.5).optional(1.5),
    Choice("coupled", "TBDY: whether coupling beams join it to another wall; no if left out", "no", "yes").optional(
        "no"
    ),
    moment("Mr_base", "TBDY: largest moment resistance at the base, which may lower the shear above it", 1).optional(),
)
M_BEAMS = (
    moment("M_beams", 'TBDY: sum of Mr of the beams in its plane, at the stronger of its two floors; or "none"', 1)
    .but(words=NONE)
    .optional()
)
CROSSTIES = Parsed("crossties", 'TBDY: crossties in each m² of the web, such as "10Ø10"', _bars_or_none).optional()
RM = ratio("Rm", f"Sustained share of the axial load; {SUSTAINED} if left out", 0.01, 1).optional(SUSTAINED)
_ARGUMENTS = (
    *(each(N), each(M), each(V), LW, T, WALL_COVER, FC, FY, CODE),
    *(VERTICAL, HORIZONTAL, END_BARS, END_LENGTH, TIES, HW, LU, K),
    *(each(M_OUT).optional(), each(V_OUT).optional(), CURTAINS, EXPOSURE, CMIN_DUR, RM, CREEP),
    *(*QUAKE, M_BEAMS, CROSSTIES),
)
_EXAMPLE = '(3000, 6000, 900, 4000, 250, 25, "C30", "S420", "TS500", {}, , , 15, 3)'.format


def walls_of(given: Mapping[str, Array]) -> Walls:
    """Walls from the arguments by name, with an element for each wall."""
    numbers = {name: given[name] for name in Earthquake._fields[1:-1]}
    quake = Earthquake(level=given["z"], coupled=given["coupled"] == "yes", **numbers)
    bare = np.array([bars == BARE for bars in given["end_bars"].tolist()])
    own = {name: layer_of(given[name]) for name in ("vertical", "horizontal")}
    fields = {**given, **own, "end_bars": np.where(bare, None, given["end_bars"]), "quake": quake}  # type: ignore[call-overload]
    return Walls(**{name: fields[name] for name in Walls._fields})


def _wall(rec: Record, values: tuple[Any, ...]) -> tuple[Walls, WallLoads, bool]:
    """One wall, its load cases, and whether its ends are to stay bare."""
    given = spread(rec, _ARGUMENTS, values)
    loads = WallLoads(np.zeros(len(given["N"]), dtype=int), *(given[name] for name in WallLoads._fields[1:]))
    return walls_of({name: each[:1] for name, each in given.items()}), loads, given["end_bars"][0] == BARE


@worksheet(
    *_ARGUMENTS,
    result=TABLE,
    category="Walls",
    example="WALL_CHECK" + _EXAMPLE('"Ø10/250", "Ø10/250", "8Ø16"'),
    remembered=True,
)
def WALL_CHECK(rec: Record, *given: Any) -> Table:
    """Every check of a rectangular wall, as a table of check, demand, limit, unit, ratio, status and clause.

    It covers axial load with bending in and out of the plane, slenderness, shear both ways, the limits on the web's
    steel, and cover. Under TBDY2018 it adds the design moment and shear of a wall of high ductility, its
    boundary zones and its crossties: give the forces as analysed. Give one load case, or lists. See RC_VERDICT.
    """
    walls, loads, _ = _wall(rec, given)
    return check_table(rec, check_walls(rec, walls, loads), "case" * (len(loads.N) > 1))


@worksheet(*_ARGUMENTS, result=TABLE, category="Walls", example="WALL_DESIGN" + _EXAMPLE(", , "), remembered=True)
def WALL_DESIGN(rec: Record, *given: Any) -> Table:
    """The lightest bars with which a wall passes WALL_CHECK, as a header and one row, with the wall's verdict.

    Steel that is given is kept. End bars are added where the web's are not enough, or the code asks for them. Where
    nothing passes, the verdict says what to enlarge.
    """
    walls, loads, bare = _wall(rec, given)
    walls, units = design_walls(rec, walls, loads, bare), rec.basis.units
    (verdict,) = verdicts(show_checks(rec, check_walls(rec, walls, loads), "case" * (len(loads.N) > 1)))
    return [
        Column("Vertical", walls.vertical.texts(units)),
        Column("Horizontal", walls.horizontal.texts(units)),
        Column("End bars", written(walls.end_bars)),
        Column("End length", ends_of(rec, walls).length, q.SIZE),
        Column("Ties", written(walls.ties, lambda ties: ties.text(units, counted=True))),
        Column("Crossties", written(walls.crossties, lambda ties: str(ties) or NO_BARS)),
        Column("Check", [clipped(verdict.word)]),
    ]


_SECTION = (LW, T, WALL_COVER, VERTICAL.but(required=True), HORIZONTAL.but(required=True), CODE)
_SECTION_ENDS = (END_BARS, END_LENGTH.but(help="Length of each end zone; needed with end_bars"), TIES, CURTAINS)


@worksheet(
    *(*_SECTION, *_SECTION_ENDS),
    result=q.TEXT,
    category="Walls",
    example='WALL_SECTION(1500, 200, 25, "Ø10/250", "Ø10/250", "TS500", "4Ø16", 300)',
)
def WALL_SECTION(rec: Record, *values: Array) -> Array:
    """The section that WALL_CHECK solves, as text for the COL_ and NL_ functions. Its length lies along y.

    The web has as many bars as whole spacings fit in it, spread evenly.
    """
    names = [argument.name for argument in (*_SECTION, *_SECTION_ENDS) if not isinstance(argument, Code)]
    blanks = {argument.name: np.full(rec.rows, np.nan) for argument in _ARGUMENTS}
    walls = walls_of(blanks | dict(zip(names, values, strict=True)))
    message = "end_length is needed with end_bars: WALL_DESIGN gives it"
    rec.refuse(walls.end_bars.astype(bool) & np.isnan(walls.end_length), message)
    vet(rec, walls._replace(Hw=np.full(rec.rows, np.inf)))
    unit, texts, rows = (
        q.SIZE.factor(rec.basis.units),
        np.full(rec.rows, "", dtype=object),
        np.flatnonzero(~rec.refused),
    )
    for layout, own in layouts(rec, take(walls, rows)):
        outline = [(x / unit, y / unit) for x, y in corners(*layout[:2])]
        bars = [
            (round(x / unit, 3), round(y / unit, 3), round(area / unit**2, 4)) for x, y, area in placed_bars(*layout)
        ]
        texts[rows[own]] = polygon_text(outline, (), bars)
    return rec.step("", "Section", texts, q.TEXT)
