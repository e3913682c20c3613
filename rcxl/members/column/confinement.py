"""What a seismic code asks of a column's ties and laps."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA, LENGTH, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.members.bars.links import Links
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column.geometry import Faces
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import CLEAR, COUPLED, LAPPED, SWAY, BothWays
from rcxl.members.column.ties import TIE_SPACING

CONFINEMENT = CheckType("Confinement", AREA, "column confinement")
HOOP_CONFINEMENT = CONFINEMENT._replace(quantity=RATIO, remedy="use thicker or closer hoops")
CONFINED_TIE_SPACING = CheckType(
    TIE_SPACING.name,
    SIZE,
    "column confinement",
    remedy="give those of the ends as ties, and the wider spacing between them as s_middle",
    place="in the confined zones",
)
LEAST_TIE_SPACING = CheckType("Least tie spacing", SIZE, "column confinement")
LEG_DISTANCE = CheckType("Distance between tie legs", SIZE, "column tie legs")
CONFINED_LENGTH = CheckType("Confined length", SIZE, "column confinement")
CANTILEVER_LENGTH = CheckType("Confined length of a cantilever")
MIDDLE_ZONE = CheckType("Middle zone", LENGTH, "column confinement", "the confined zones meet: leave s_middle out")
STEEL_AT_LAPS = CheckType("Steel at laps", AREA, "column steel at laps", "use couplers, or enlarge the section")
LAP_LENGTH = CheckType("Lap length", LENGTH, "column laps", "lb is over ln/3: use thinner bars, or couplers")
LAP_TIE_SPACING = CheckType(TIE_SPACING.name, SIZE, "column laps", "the ties are too far apart", place="over laps")


class ConfinedCore(NamedTuple):
    """The confined concrete, to the outside of the ties."""

    b: Array
    h: Array
    area: Array


def _confined_core(rec: Record, columns: ColumnMembers, tie: Array) -> ConfinedCore:
    """Work out the core within ties of this diameter."""
    cover = columns.dc - columns.faces.largest / 2 - tie
    b = columns.width - 2 * cover
    h = columns.h - 2 * cover
    area = np.where(columns.round, np.pi / 4, 1) * b * h
    formula = "(b − 2 cc) (h − 2 cc); cc is the clear cover | π (h − 2 cc)²/4; cc is the clear cover"
    rec.step("Ack", "Core area", area, AREA, formula, b=columns.b, h=columns.h, cc=cover)
    return ConfinedCore(b, h, area)


def _confining_steel(rec: Record, columns: ColumnMembers, Nd: Array, core: ConfinedCore, bk: Array, s: Array) -> Array:
    """Work out Ash of a rectangle: the area of the legs, at spacing `s`, that confine a width `bk` of its core."""
    code = rules.seismic_columns(rec.basis)
    return code.confining_steel(rec, N=Nd, Ac=columns.area, Ack=core.area, bk=bk, s=s, fc=columns.fc, fyw=columns.fyw)


def _hoop_ratio(rec: Record, columns: ColumnMembers, Nd: Array, core: ConfinedCore) -> Array:
    """Work out the least volume of a circle's hoops over that of its core."""
    code = rules.seismic_columns(rec.basis)
    return code.hoop_ratio(rec, N=Nd, Ac=columns.area, Ack=core.area, fc=columns.fc, fyw=columns.fyw)


def confinement_needed(rec: Record, columns: ColumnMembers, Nd: Array, tie: Array) -> BothWays:
    """Work out Ash/s of a confined zone, for ties of diameter `tie`. A hoop counts as two legs."""
    quiet = rec.silent()
    core = _confined_core(quiet, columns, tie)
    by_hoops = _hoop_ratio(quiet, columns, Nd, core) * core.h / 2
    unit_spacing = np.ones_like(core.b)
    along_y = _confining_steel(quiet, columns, Nd, core, bk=core.b, s=unit_spacing)
    along_x = _confining_steel(quiet, columns, Nd, core, bk=core.h, s=unit_spacing)
    return BothWays(np.where(columns.round, by_hoops, along_y), np.where(columns.round, by_hoops, along_x))


def leg_distance(faces: Faces, tie: Array, legs: BothWays) -> Array:
    """Give the widest distance between legs. Inner legs stand at bars, and the outer ones outside the corner bars."""

    def on_face(bars: Array, spacing: Array, count: Array) -> Array:
        """Give that distance on one face, which has so many bars and `count` legs."""
        gaps = np.maximum(np.minimum(count, bars) - 1, 1)
        between_outer_legs = (bars - 1) * spacing + faces.largest + tie
        return np.maximum(np.ceil((bars - 1) / gaps) * spacing, between_outer_legs / gaps)

    on_b = on_face(faces.along_b, faces.spacing_b, legs.along_y)
    on_h = on_face(faces.along_h, faces.spacing_h, legs.along_x)
    return np.maximum(on_b, on_h)


def check_confinement(members: Checklist, columns: ColumnMembers, ties: Links, Nd: Array) -> None:
    """Check the ties of the confined zones, under the largest compression `Nd`. A spiral is checked with the cage."""
    rec = members.work
    code = rules.seismic_columns(rec.basis)
    tied = columns.plain & (not rec.basis.spiral)
    spaced = tied & ties.sized & ties.spaced
    needs = 'give ties with their legs and spacing, such as "3L-Ø10/100"'
    members.unchecked(CONFINEMENT, needs, tied & ~spaced & ~columns.untied, give="ties")
    members.failed(CONFINEMENT, tied & columns.untied, "the ends have no ties")
    widest = code.end_tie_spacing(rec, columns.side, columns.faces.smallest)
    members.at_most(CONFINED_TIE_SPACING, ties.spacing, widest, where=tied & ties.spaced)
    members.at_most(LEAST_TIE_SPACING, code.CLOSEST_TIES, ties.spacing, where=tied & ties.spaced)

    apart = leg_distance(columns.faces, ties.diameter, BothWays(ties.legs, ties.cross_legs))
    rec.step("a", "Distance between legs", apart, SIZE, "from the bars that the legs hold")
    members.at_most(
        LEG_DISTANCE,
        apart,
        code.widest_legs(rec, ties.diameter),
        where=tied & ties.sized & ~columns.round,
        unknown=~ties.counted & ~ties.spaced,
        give="ties",
        needs="count the legs in ties",
        cause=_too_few_legs(ties),
    )
    rectangle = spaced & ~columns.round
    if rectangle.any():
        _check_legs(members, columns, ties, Nd, across="b", where=rectangle)
        _check_legs(members, columns, ties, Nd, across="h", where=rectangle)
    circle = spaced & columns.round
    if circle.any():
        _check_hoops(members, columns, ties, Nd, where=circle)


def _too_few_legs(ties: Links) -> Array:
    """Say why ties have too little steel, or their legs too far apart."""
    return np.where(
        ties.counted, "add legs, each at a bar, or use thicker ties", "ties that are not counted have two legs"
    )


def _check_legs(
    members: Checklist, columns: ColumnMembers, ties: Links, Nd: Array, *, across: str, where: Mask
) -> None:
    """Check the area of the legs that confine a rectangle's core across its side "b" or "h"."""
    rec = members.work
    core = _confined_core(rec, columns, ties.diameter)
    bk = core.b if across == "b" else core.h
    legs = ties.legs if across == "b" else ties.cross_legs
    rec.step("bk", "Width of the core", bk, SIZE, "from the section: to the outside of the ties")
    needed = _confining_steel(rec, columns, Nd, core, bk=bk, s=ties.spacing)
    provided = rec.step("", "Area of the legs", legs * ties.area, AREA, "n Ab", n=legs, Ab=ties.area)
    members.at_most(CONFINEMENT.at(f"across {across}"), needed, provided, where=where, cause=_too_few_legs(ties))


def _check_hoops(members: Checklist, columns: ColumnMembers, ties: Links, Nd: Array, *, where: Mask) -> None:
    """Check the volume of the hoops that confine a circle's core."""
    rec = members.work
    core = _confined_core(rec, columns, ties.diameter)
    needed = _hoop_ratio(rec, columns, Nd, core)
    provided = 4 * ties.area / (core.h * ties.spacing)
    rec.step("ρs", "Ratio of the hoops", provided, RATIO, "4 Ao/(D s)", Ao=ties.area, D=core.h, s=ties.spacing)
    members.at_most(HOOP_CONFINEMENT, needed, provided, where=where)


def confined_zone_length(rec: Record, columns: ColumnMembers) -> Array:
    """Work out the length that the ties of each end must cover."""
    long_side = np.maximum(columns.b, columns.h)
    return rules.seismic_columns(rec.basis).confined_length(rec, long_side, np.maximum(columns.ln, columns.ln_y))


def check_confined_length(members: Checklist, columns: ColumnMembers) -> None:
    """List the length of the confined zones, and check that wider ties have a middle zone to stand in."""
    length = confined_zone_length(members.work, columns)
    ln = columns.longest_clear(np.minimum(columns.ln, columns.ln_y))
    measured = columns.plain & ~np.isnan(ln)
    members.passed(CONFINED_LENGTH, measured, length)
    members.unchecked(CONFINED_LENGTH, "give ln", columns.plain & np.isnan(ln), give="ln")
    free_about_x = (columns.frame == SWAY) & (columns.k >= 2)
    free_about_y = (columns.frame_y == SWAY) & (columns.k_y >= 2)
    needs = "if the column is one, confine twice its larger side"
    members.unchecked(CANTILEVER_LENGTH, needs, free_about_x | free_about_y)
    members.at_most(MIDDLE_ZONE, 2 * length, ln, where=measured & exceeds(columns.s_middle, columns.end_ties.spacing))


def check_laps(members: Checklist, columns: ColumnMembers, ties: Links) -> None:
    """Check all the bars lapped at one place, within `ties`. A failure counts only once `splices` says lapped."""
    rec = members.work
    code = rules.seismic_columns(rec.basis)
    faces = columns.faces
    may_be_lapped = columns.plain & (columns.splices != COUPLED)

    def check(type: CheckType, demand: Array, limit: Array, give: str = "", exact: "Mask | bool" = True) -> None:
        """Check one rule of laps. The input `give` settles a value that is missing, or a limit that is not `exact`."""
        fails = exceeds(demand, limit)
        unknown = np.isnan(demand + limit) | ~(exact | fails)
        doubtful = fails & (columns.splices != LAPPED)
        members.at_most(
            type,
            demand,
            limit,
            where=may_be_lapped,
            unknown=unknown | doubtful,
            give=np.where(unknown, give, "splices"),
            needs=np.where(unknown, f"give {give}", f"give splices, as laps would fail: {type.remedy}"),
        )

    Ag = columns.area
    rho_max = rules.columns(rec.basis).most_ratio(lapped=np.ones(rec.rows, dtype=bool))
    steel = rec.step("", "Steel at a lap", 2 * faces.area, AREA, "2 Ast; with every bar lapped", Ast=faces.area)
    most = rec.step("Ast,lap", "Most steel at a lap", rho_max * Ag, AREA, "ρmax Ag", ρmax=rho_max, Ag=Ag)
    check(STEEL_AT_LAPS, steel, most)

    cover = columns.dc - faces.largest / 2
    lb = code.lap_length(rec, faces.largest, fc=columns.fc, fy=columns.fy, cover=cover, gap=faces.clear_gap)
    zone = code.lap_zone(rec, columns.longest_clear(np.minimum(columns.ln, columns.ln_y)))
    check(LAP_LENGTH, lb, zone, give="ln", exact=columns.ln_is == CLEAR)

    check(LAP_TIE_SPACING, ties.spacing, code.lap_tie_spacing(rec, columns.side), give="ties")
