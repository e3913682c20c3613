"""The rows of one mark as the sections of one beam, and the ways in which that beam is checked."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, first_largest, starts_of
from rcxl.kinds.loads import Batch
from rcxl.kinds.rows import MemberRows
from rcxl.materials.bars import steel_of_area
from rcxl.members.beam.model import FACES
from rcxl.members.checks.check import Check
from rcxl.tables.table import listed

#: Rows that differ in one of these are not sections of one beam.
_SHAPE = ("b", "h", "span", "clear_span", "support", "role")
#: What holds all along a beam, and so need be in only one of its rows.
_SHARED = (
    "span",
    "clear_span",
    "support",
    "role",
    "partitions",
    "exposure",
    "cmin_dur",
    "use",
    "w_dead",
    "w_live",
    "load_distance",
)
_ENDS = (0, 1)
#: In place of one of `_ENDS`: the section has the steel that its row shows.
AS_SHOWN = -1


class BeamSections(NamedTuple):
    """The beams to check for a batch, with an element for each of their sections, from the left.

    One beam of the schedule may be here several times: under its least and its greatest axial force, and with the
    steel that a model gives at its ends.
    """

    #: It rises, and numbers the beams to check.
    beam: Array
    #: The section's load case in the batch, and the end whose steel it has.
    case: Array
    end: Array


def gather_sections(rows: MemberRows) -> None:
    """Make one beam of the rows that share a mark and a storey, unless their sizes or their spans differ."""
    rows_by_mark: dict[int, list[int]] = {}
    marks = rows.first_alike()
    for row in np.flatnonzero(rows.leading).tolist():
        rows_by_mark.setdefault(int(marks[row]), []).append(row)
    for marked in rows_by_mark.values():
        if len(marked) == 1:
            continue
        sound = [row for row in marked if not rows.errors[row]]
        beams = _beams_among(rows, sound)
        for sections in beams:
            _join_sections(rows, sections)
        for row in sound:
            if len(beams) > 1:
                rows.leave_unchecked(row, "the rows of its mark as one beam (their sizes or spans differ)")
            if len(sound) < len(marked):
                rows.leave_unchecked(row, "the rows of its mark that have errors")


def _beams_among(rows: MemberRows, marked: list[int]) -> list[list[int]]:
    """Sort the rows of one mark into beams. A row joins the last beam that it does not contradict."""
    beams: list[list[int]] = []
    shapes: list[dict[str, object]] = []
    for row in marked:
        stated = {key: rows.working[key][row] for key in _SHAPE if rows.given[key][row]}
        for sections, shape in zip(reversed(beams), reversed(shapes), strict=True):
            if all(shape.get(key, value) == value for key, value in stated.items()):
                sections.append(row)
                shape.update(stated)
                break
        else:
            beams.append([row])
            shapes.append(stated)
    return beams


def _join_sections(rows: MemberRows, sections: list[int]) -> None:
    """Have some rows checked together, each with what the others say of the whole beam."""
    if len(sections) == 1:
        return
    rows.together[sections] = sections[0]
    lines = listed([str(rows.lines[row]) for row in sections])
    for row in sections:
        rows.notes[row].append(f"Rows {lines} are one beam, from left to right, and have its verdict.")
        rows.beyond_row.add(row)
    for key in _SHARED:
        stated = [row for row in sections if rows.given[key][row]]
        for row in sections:
            if stated and not rows.given[key][row] and (key, row) not in rows.unreadable:
                rows.supply(key, row, rows.cells[key][stated[0]])


def with_end_zones(rows: MemberRows) -> None:
    """Under a seismic code, say which rows of a beam are its end zones, where none of them does.

    They are the outer ones that hog, and any other that hogs more than it sags.
    """
    for sections in _rows_by_beam(rows.together, np.flatnonzero(rows.leading)):
        if len(sections) == 1 or rows.given["stirrup_zone"][sections].any():
            continue
        M_hog = rows.cells["M_hog"][sections]
        at_support = M_hog > rows.cells["M_sag"][sections]
        if not at_support[1:-1].any():
            continue
        at_support[[0, -1]] = M_hog[[0, -1]] > 0
        for row, is_end in zip(sections.tolist(), at_support.tolist(), strict=True):
            rows.supply("stirrup_zone", row, "end" if is_end else "span")


def _rows_by_beam(together: Array, places: Array) -> list[Array]:
    """Split some places into those of each beam, keeping their order."""
    ordered = places[np.argsort(together[places], kind="stable")]
    return np.split(ordered, starts_of(together[ordered])[1:]) if ordered.size else []


def sections_under(
    rows: MemberRows, batch: Batch, cases: Sequence[Array], hinged: Array, with_ends: bool
) -> BeamSections:
    """Lay out each beam of a batch under each set of `cases` that differs from the first. A set has one for each row.

    A beam that shows only one of its `hinged` ends has that one at its other end too, as a beam of one section has.
    """
    sections_by_beam = []
    ends_by_beam: list[Sequence[int]] = []
    for members in _rows_by_beam(rows.together[batch.rows], np.arange(len(batch.rows))):
        along = _with_both_ends(members, hinged) if len(members) > 1 else members
        for number, case in enumerate(cases):
            if number and np.array_equal(case[members], cases[0][members]):
                continue
            sections_by_beam.append(case[along])
            ends_by_beam.append([AS_SHOWN] * len(along))
            for member in members.tolist():
                if with_ends and int(batch.rows[member]) in rows.end_steel:
                    sections_by_beam.append(case[[member, member]])
                    ends_by_beam.append(_ENDS)
    counts = [len(sections) for sections in sections_by_beam]
    return BeamSections(
        beam=np.repeat(np.arange(len(counts)), counts),
        case=np.concatenate(sections_by_beam),
        end=np.concatenate(ends_by_beam),
    )


def _with_both_ends(members: Array, hinged: Array) -> Array:
    """Repeat a beam's only end zone at its other end."""
    ends = members[hinged[members]]
    if len(ends) != 1:
        return members
    return np.concatenate([ends, members[~hinged[members]], ends])


def steel_at_ends(rows: MemberRows, places: Array, end: Array, values: dict[str, Array]) -> None:
    """Put into the `values` of some rows the steel that a model gives at one `end` of each."""
    for section in np.flatnonzero(end != AS_SHOWN).tolist():
        for face, areas in rows.end_steel[int(places[section])].items():
            values[face][section] = steel_of_area(areas[end[section]])


def heavier_end_steel(rows: MemberRows, places: Array, values: dict[str, Array]) -> None:
    """Put into the `values` of some rows each face's steel at the end that has more of it."""
    for section, row in enumerate(places.tolist()):
        for face in FACES:
            if areas := rows.end_steel.get(row, {}).get(face):
                values[face][section] = steel_of_area(max(areas))


def worst_of(check: Check, sections: BeamSections, owner: Array, owner_of_member: Array) -> Check:
    """Give each member of a batch the worst result among the beams that were checked for it.

    `owner` numbers from 0 the schedule's beam that each checked one stands for, and it rises.
    """
    ratio = np.nan_to_num(check.ratio, nan=np.inf)
    worst = first_largest(owner, check.status.astype(float), ratio)[owner_of_member]
    # A check of the whole beam goes by its first section's case, so that its axial force is the one shown.
    section = np.where(check.case >= 0, check.case, starts_of(sections.beam))
    return check._replace(
        demand=check.demand[worst],
        limit=check.limit[worst],
        status=check.status[worst],
        reason=check.reason[worst],
        case=sections.case[section[worst]],
        give=np.broadcast_to(np.asarray(check.give, dtype=object), len(owner))[worst],
    )
