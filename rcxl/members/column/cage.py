"""The checks of a column's size, bars, cover and ties."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import SLACK, Array, exceeds, groups, missing, objects
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.bars import Bar
from rcxl.members.bars.links import Links
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.cover import check_cover
from rcxl.members.checks.strengths import type_named
from rcxl.members.column.model import ColumnMembers
from rcxl.sections import shapes


class Faces(NamedTuple):
    """The bars along a rectangle's b face and h face: how many, and how far apart. A circle has one ring of them."""

    along_b: Array
    along_h: Array
    spacing_b: Array
    spacing_h: Array
    number: Array
    largest: Array
    smallest: Array
    area: Array


def faces_of(columns: ColumnMembers) -> Faces:
    """NaN for an outline."""
    table = np.full((len(Faces._fields), len(columns.h)), np.nan)
    plain = np.flatnonzero(missing(columns.outline))
    keys = zip(*(field[plain].tolist() for field in columns[:5]), strict=True)
    for (b, h, dc, bars, nb), found in groups(objects(list(keys))):
        width, depth = max(b - 2 * dc, 1), max(h - 2 * dc, 1)
        if b:
            along_b = nb or shapes.even_layout(width, depth, max(bars.number, 4))
            along_h = max(bars.number // 2 + 2 - along_b, 2)
            layout = along_b, along_h, width / max(along_b - 1, 1), depth / (along_h - 1)
        else:
            layout = 2, 2, *(depth * math.sin(math.pi / bars.number),) * 2
        table[:, plain[found]] = np.array([[*layout, bars.number, bars.largest, bars.smallest, bars.area]]).T
    return Faces(*table)


def clear_gap(faces: Faces) -> Array:
    """The clear distance between the closest bars."""
    return np.minimum(faces.spacing_b, faces.spacing_h) - _between(faces)


def _between(faces: Faces) -> Array:
    """The steel between the centres of two neighbours. The largest bars stand at the corners."""
    mixed = np.minimum(faces.along_b, faces.along_h) > 2
    return np.where(mixed, (faces.largest + faces.smallest) / 2, faces.largest)


def has_end_zones(basis: Basis) -> bool:
    """Whether the code wants closer ties at a column's ends than in its middle."""
    return rules.ties(basis).CLOSER_AT_ENDS or rules.seismic_columns.find(basis) is not None


def widest_ties(columns: ColumnMembers) -> Links:
    """The ties where they stand furthest apart."""
    ties = Links.of(columns.ties)
    return ties._replace(spacing=np.where(ties.spaced, np.fmax(ties.spacing, columns.s_middle), np.nan))


def durability_of(columns: ColumnMembers, tie: Array) -> Durability:
    return Durability(fc=columns.fc, link=tie, given=columns.cmin_dur)


def legs_needed(rec: Record, columns: ColumnMembers, faces: Faces) -> tuple[Array, Array]:
    """The legs that hold the bars of the b faces, and those of the h faces. A hoop holds all the bars of a circle."""
    code = rules.ties(rec.basis)
    along_b = code.legs_needed(rec.basis, faces.along_b, faces.spacing_b, faces.smallest)
    along_h = code.legs_needed(rec.basis, faces.along_h, faces.spacing_h, faces.smallest)
    return np.where(columns.round, 2, along_b), np.where(columns.round, 2, along_h)


def spiral_limits(
    rec: Record, columns: ColumnMembers, faces: Faces, diameter: Array, area: Array
) -> tuple[Array, Array, Array]:
    """The least and the largest pitch of a spiral of this bar, and the pitch that gives the least ratio."""
    code = rules.ties(rec.basis)
    core = columns.h - 2 * columns.dc + faces.largest + 2 * diameter
    ratio = code.least_spiral_ratio(rec, np.pi / 4 * columns.h**2, np.pi / 4 * core**2, columns.fc, columns.fyw)
    pitch = 4 * area / (core * np.maximum(ratio, SLACK))
    rec.step("s", "Pitch for that ratio", pitch, SIZE, "4 Ao/(D ρs,min)", Ao=area, D=core)
    return *code.pitch_limits(rec, diameter, core, ratio), pitch


def check_cage(members: Checklist, columns: ColumnMembers, sections: Array) -> None:
    """Sizes, bars, cover and ties. An outline does not say what its bars' sizes or ties are."""
    rec, basis, plain = members.work, members.rec.basis, missing(columns.outline)
    code, faces, ties = rules.columns(basis), faces_of(columns), widest_ties(columns)
    side = columns.side
    least = (rules.seismic_columns.find(basis) or code).least_size(rec, np.where(columns.round, "round", "rectangular"))
    members.at_most(type_named("Least size", SIZE, "column size"), least, side, where=plain & (least > 0))
    wall = plain & exceeds(np.maximum(columns.b, columns.h), code.WALL_RATIO * side)
    members.unchecked(type_named("Wall rules"), "by its sides it is a wall: use WALL_CHECK", wall)
    members.at_most(
        type_named("Number of bars", RATIO, "column bars"),
        code.fewest_bars(basis, columns.round),
        faces.number,
        where=plain,
    )
    thinnest_bar = code.least_bar(basis)
    members.at_most(
        type_named("Bar size", SIZE, "column bars"), thinnest_bar, faces.smallest, where=plain & (thinnest_bar > 0)
    )
    centres = np.minimum(faces.spacing_b, faces.spacing_h)

    closest, formula = code.clear_spacing(basis, faces.largest), f"{code.CLEAR_SPACING_FORMULA} | looked up: by Ø"
    rec.step("gap,min", "Least clear spacing", closest, SIZE, formula, Ø=faces.largest)
    gap = rec.step(
        "gap", "Clear spacing", clear_gap(faces), SIZE, "s − Ø; s is between centres", s=centres, Ø=_between(faces)
    )
    members.at_most(type_named("Bar spacing", SIZE, "column bar spacing"), closest, gap, where=plain)
    widest = rules.ties(basis).widest_bars(basis)
    members.at_most(
        type_named("Distance between bars", SIZE, "ties"),
        np.maximum(faces.spacing_b, faces.spacing_h),
        widest,
        where=plain & math.isfinite(widest),
    )

    thinnest = least_link(rec.silent(), faces)
    tie = np.where(ties.sized, ties.diameter, thinnest)
    cover = columns.dc - faces.largest / 2 - tie
    rec.step("cc", "Clear cover", cover, SIZE, "dc − Ø/2 − Øt", dc=columns.dc, Ø=faces.largest, Øt=tie)
    cause = "dc less half a bar and the tie: enlarge dc"
    check_cover(members, cover, columns.exposure, faces.largest, durability_of(columns, tie), where=plain, cause=cause)
    (_check_spiral if basis.spiral else _check_ties)(members, columns, faces, ties)
    members.unchecked(
        type_named("Sizes and cover; bar spacing; ties"),
        "rcxl has these rules for rectangles and circles alone",
        ~plain,
    )


def least_link(rec: Record, faces: Faces) -> Array:
    """The least diameter of the ties, or of the spiral."""
    code = rules.ties(rec.basis)
    return (
        np.full_like(faces.largest, code.least_spiral(rec.basis))
        if rec.basis.spiral
        else code.least_tie(rec, faces.largest)
    )


def _check_ties(members: Checklist, columns: ColumnMembers, faces: Faces, ties: Links) -> None:
    rec, plain = members.work, missing(columns.outline)
    members.unchecked(type_named("Ties"), 'give ties, such as "3L-Ø10/150"', plain & ~ties.sized)
    members.at_most(
        type_named("Tie size", SIZE, "ties"), least_link(rec, faces), ties.diameter, where=plain & ties.sized
    )
    code = rules.ties(rec.basis)
    widest = code.tie_spacing(rec, columns.side, faces.smallest, ties.diameter)
    members.at_most(
        type_named("Tie spacing", SIZE, "ties"),
        ties.spacing,
        widest,
        where=plain & ties.sized,
        unknown=~ties.spaced,
        needs="give the ties' spacing",
    )
    if code.CLOSER_AT_ENDS:
        spacing, closer = Links.of(columns.ties).spacing, code.end_spacing(rec, widest)
        members.at_most(
            type_named("Tie spacing, next to beams and slabs", SIZE, "end ties"),
            spacing,
            closer,
            where=plain & ties.sized & ties.spaced,
            unknown=exceeds(spacing, closer) & np.isnan(columns.s_middle),
            needs="they must be closer there: give those as ties, and this spacing as s_middle",
        )
    along_b, along_h = legs_needed(rec, columns, faces)
    b_governs = along_b / ties.legs >= along_h / ties.cross_legs
    needed, given = np.where(b_governs, along_b, along_h), np.where(b_governs, ties.legs, ties.cross_legs)
    wanted = objects([f"{one:g}x{other:g}L" for one, other in zip(along_b.tolist(), along_h.tolist(), strict=True)])
    members.at_most(
        type_named("Tie legs", RATIO, "ties"),
        needed,
        given,
        where=plain & ties.sized & ~columns.round,
        unknown=~ties.counted & (needed > given),
        needs="count the legs in ties: the bars need " + wanted,
        cause="the bars need " + wanted,
    )


def _check_spiral(members: Checklist, columns: ColumnMembers, faces: Faces, ties: Links) -> None:
    rec, circle = members.work, missing(columns.outline) & columns.round
    members.failed(
        type_named("Spiral", subject="spiral"),
        missing(columns.outline) & ~columns.round,
        "a spiral needs bars in a circle: leave spiral out of code",
    )
    members.unchecked(type_named("Spiral"), 'give ties as the spiral, such as "Ø10/50"', circle & ~ties.spaced)
    members.at_most(
        type_named("Spiral size", SIZE, "spiral"), least_link(rec, faces), ties.diameter, where=circle & ties.sized
    )
    least, most, by_ratio = spiral_limits(rec, columns, faces, ties.diameter, ties.area)
    members.at_most(
        type_named("Spiral pitch", SIZE, "spiral"), ties.spacing, np.minimum(most, by_ratio), where=circle & ties.spaced
    )
    members.at_most(
        type_named("Clear pitch of the spiral", SIZE, "spiral"), least, ties.spacing, where=circle & ties.spaced
    )


@lru_cache(maxsize=256)
def thinnest_link(basis: Basis, bar: float) -> Bar:
    """The smallest usual tie that the code allows round bars of this diameter."""
    needed = rules.ties(basis).least_tie(Record(basis).trial(1), np.array([bar]))[0]
    stock = rules.detailing(basis).stirrup_bars(basis)
    return next((size for size in stock if not exceeds(needed, size.diameter)), stock[-1])
