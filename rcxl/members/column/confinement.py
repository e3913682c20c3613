"""What a seismic code asks of a column's ties and laps."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds, missing
from rcxl.core.quantities import AREA, LENGTH, RATIO, SIZE, Quantity
from rcxl.core.record import Record, Terms
from rcxl.members.bars.links import Links
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.column.cage import Faces, clear_gap, faces_of
from rcxl.members.column.model import COUPLED, LAPPED, ColumnMembers

#: Takes the place of a spacing where steel is wanted per unit length.
_UNIT = 1.0


class Core(NamedTuple):
    """The confined concrete, to the outside of the ties."""

    b: Array
    h: Array
    area: Array


def core_of(rec: Record, columns: ColumnMembers, faces: Faces, tie: Array) -> Core:
    """The core within ties of this diameter."""
    cover = columns.dc - faces.largest / 2 - tie
    b, h = columns.width - 2 * cover, columns.h - 2 * cover
    area = np.where(columns.round, np.pi / 4, 1) * b * h
    formula = "(b − 2 cc) (h − 2 cc); cc is the clear cover | π (h − 2 cc)²/4; cc is the clear cover"
    rec.step("Ack", "Core area", area, AREA, formula, b=columns.b, h=columns.h, cc=cover)
    return Core(b, h, area)


def confinement_needed(
    rec: Record, columns: ColumnMembers, Nd: Array, tie: "Array | None" = None
) -> tuple[Array, Array]:
    """Ash/s in a confined zone: of the legs parallel to h, and of those parallel to b. A hoop counts as two legs.

    `tie` is their diameter, if not that of the columns' own ties.
    """
    code, quiet = rules.seismic_columns(rec.basis), rec.silent()
    core = core_of(quiet, columns, faces_of(columns), Links.of(columns.ties).diameter if tie is None else tie)
    by_hoops = code.hoop_ratio(quiet, Nd, columns.area, core.area, columns.fc, columns.fyw) * core.h / 2
    across_b, across_h = (
        code.confining_steel(quiet, Nd, columns.area, core.area, bk, np.full_like(bk, _UNIT), columns.fc, columns.fyw)
        for bk in (core.b, core.h)
    )
    return np.where(columns.round, by_hoops, across_b), np.where(columns.round, by_hoops, across_h)


def leg_distance(faces: Faces, tie: Array, legs: Array, cross_legs: Array) -> Array:
    """The widest distance between legs. Inner legs stand at bars, and the outer ones outside the corner bars."""
    widest = []
    for bars, spacing, given in ((faces.along_b, faces.spacing_b, legs), (faces.along_h, faces.spacing_h, cross_legs)):
        gaps = np.maximum(np.minimum(given, bars) - 1, 1)
        outer_legs = (bars - 1) * spacing + faces.largest + tie
        widest.append(np.maximum(np.ceil((bars - 1) / gaps) * spacing, outer_legs / gaps))
    return np.maximum(*widest)


def check_confinement(members: Checklist, columns: ColumnMembers, faces: Faces, ties: Links, Nd: Array) -> None:
    """The ties of the confined zones, under the largest compression `Nd`. A spiral is checked with the cage."""
    rec, code = members.work, rules.seismic_columns(members.rec.basis)
    tied = missing(columns.outline) & (not rec.basis.spiral)
    spaced, subject = tied & ties.sized & ties.spaced, "column confinement"
    members.unchecked(
        type_named("Confinement"), 'give ties with their legs and spacing, such as "3L-Ø10/100"', tied & ~spaced
    )
    widest = code.end_tie_spacing(rec, columns.side, faces.smallest)
    cause = "give those of the ends as ties, and the wider spacing between them as s_middle"
    members.at_most(
        type_named("Tie spacing, in the confined zones", SIZE, subject), ties.spacing, widest, where=spaced, cause=cause
    )
    members.at_most(type_named("Least tie spacing", SIZE, subject), code.CLOSEST_TIES, ties.spacing, where=spaced)

    apart = leg_distance(faces, ties.diameter, ties.legs, ties.cross_legs)
    rec.step("a", "Distance between legs", apart, SIZE, "from the bars that the legs hold")
    few = np.where(ties.counted, "add legs, or use thicker ties", "ties that are not counted have two legs")
    members.at_most(
        type_named("Distance between tie legs", SIZE, "column tie legs"),
        apart,
        code.widest_legs(rec, ties.diameter),
        where=tied & ties.sized & ~columns.round,
        unknown=~ties.counted & ~ties.spaced,
        needs="count the legs in ties",
        cause=few,
    )
    square, circle = spaced & ~columns.round, spaced & columns.round
    for side, legs in (("b", ties.legs), ("h", ties.cross_legs)) if square.any() else ():
        core = core_of(rec, columns, faces, ties.diameter)
        bk = rec.step(
            "bk", "Width of the core", getattr(core, side), SIZE, "from the section: to the outside of the ties"
        )
        needed = code.confining_steel(rec, Nd, columns.area, core.area, bk, ties.spacing, columns.fc, columns.fyw)
        given = rec.step("", "Area of the legs", legs * ties.area, AREA, "n Ab", n=legs, Ab=ties.area)
        members.at_most(
            type_named(f"Confinement, across {side}", AREA, subject), needed, given, where=square, cause=few
        )
    if circle.any():
        core = core_of(rec, columns, faces, ties.diameter)
        needed = code.hoop_ratio(rec, Nd, columns.area, core.area, columns.fc, columns.fyw)
        terms: Terms = {"Ao": ties.area, "D": core.h, "s": ties.spacing}
        given = rec.step(
            "ρs", "Ratio of the hoops", 4 * ties.area / (core.h * ties.spacing), RATIO, "4 Ao/(D s)", **terms
        )
        members.at_most(
            type_named("Confinement", RATIO, subject), needed, given, where=circle, cause="use thicker or closer hoops"
        )


def check_confined_length(members: Checklist, columns: ColumnMembers, ties: Links) -> None:
    """The length that the end ties cover. Wider ties need a middle zone to stand in."""
    rec, code = members.work, rules.seismic_columns(members.rec.basis)
    plain, ln = missing(columns.outline), np.maximum(columns.x.ln, columns.y.ln)
    length = code.confined_length(rec, np.maximum(columns.b, columns.h), ln)
    members.passed(type_named("Confined length", SIZE, "column confinement"), plain & ~np.isnan(ln), length)
    members.unchecked(type_named("Confined length"), "give ln", plain & np.isnan(ln))
    free = ((columns.x.frame == "sway") & (columns.x.k >= 2)) | ((columns.y.frame == "sway") & (columns.y.k >= 2))
    members.unchecked(
        type_named("Confined length of a cantilever"), "if the column is one, confine twice its larger side", free
    )
    members.at_most(
        type_named("Middle zone", LENGTH, "column confinement"),
        2 * length,
        np.minimum(columns.x.ln, columns.y.ln),
        where=plain & ~np.isnan(ln) & exceeds(columns.s_middle, ties.spacing),
        cause="the confined zones meet: leave s_middle out",
    )


def check_laps(members: Checklist, columns: ColumnMembers, faces: Faces, ties: Links) -> None:
    """All the bars lapped at one place, within `ties`. What would fail is not checked until they are said to be."""
    rec, code = members.work, rules.seismic_columns(members.rec.basis)
    applies = missing(columns.outline) & (columns.splices != COUPLED)

    def check(name: str, demand: Array, limit: Array, quantity: Quantity, subject: str, needs: str, cause: str) -> None:
        unknown = np.isnan(demand + limit)
        doubtful = exceeds(demand, limit) & (columns.splices != LAPPED)
        reason = np.where(unknown, needs, f"give splices, as laps would fail: {cause}")
        members.at_most(
            type_named(name, quantity, subject),
            demand,
            limit,
            where=applies,
            unknown=unknown | doubtful,
            needs=reason,
            cause=cause,
        )

    rho = rules.columns(rec.basis).most_ratio(np.ones(rec.rows, bool))
    lapped = rec.step("", "Steel at a lap", 2 * faces.area, AREA, "2 Ast; with every bar lapped", Ast=faces.area)
    most = rec.step("Ast,lap", "Most steel at a lap", rho * columns.area, AREA, "ρmax Ag", ρmax=rho, Ag=columns.area)
    check("Steel at laps", lapped, most, AREA, "column steel at laps", "", "use couplers, or enlarge the section")
    length = code.lap_length(
        rec, faces.largest, columns.fc, columns.fy, columns.dc - faces.largest / 2, clear_gap(faces)
    )
    zone = code.lap_zone(rec, np.minimum(columns.x.ln, columns.y.ln))
    check(
        "Lap length", length, zone, LENGTH, "column laps", "give ln", "lb is over ln/3: use thinner bars, or couplers"
    )
    widest = code.lap_tie_spacing(rec, columns.side)
    check(
        "Tie spacing, over laps", ties.spacing, widest, SIZE, "column laps", "give ties", "the ties are too far apart"
    )
