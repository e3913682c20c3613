"""Walls: a pier on one storey, under its own forces or those of ETABS."""

import numpy as np

from rcxl.bulk.schedule.layouts.layout import or_none
from rcxl.bulk.schedule.layouts.unconverted import FC, FY, arguments_of, ratio_step, unconverted
from rcxl.catalogue.common import CMIN_DUR, EXPOSURE, N
from rcxl.codes import rules
from rcxl.core import quantities as q
from rcxl.core.arrays import Array, first_largest, missing, starts_of
from rcxl.core.record import Record
from rcxl.functions import wall
from rcxl.kinds.columns import NamedColumn
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import Judged
from rcxl.members.bars.links import Links
from rcxl.members.column.arguments import CREEP
from rcxl.members.wall.check import check_walls
from rcxl.members.wall.design import design_walls
from rcxl.members.wall.model import WallLoads, Walls, ends_of
from rcxl.tables.headers import name_key

#: Each load's component in a force table.
_COMPONENTS = {"M": "Mx", "V": "V", "M_out": "My", "V_out": "Vx"}
_LOADS = ("N", *_COMPONENTS)
_LATER = (wall.K, wall.CURTAINS, EXPOSURE, CMIN_DUR, wall.RM, CREEP, *wall.QUAKE[1:])
INPUTS = (
    NamedColumn(wall.LW, "wall length, pier length, length, width bottom, perde boyu"),
    NamedColumn(wall.T, "thickness, tw, bw, wall thickness, thickness bottom, kalınlık"),
    NamedColumn(wall.WALL_COVER, "clear cover, paspayı"),
    FC,
    FY,
    NamedColumn(wall.VERTICAL, "vertical bars, vertical steel, vert, düşey, düşey donatı"),
    NamedColumn(wall.HORIZONTAL, "horizontal bars, horizontal steel, horiz, yatay, yatay donatı"),
    NamedColumn(wall.END_BARS, "boundary bars, boundary steel, end steel, uç donatısı"),
    NamedColumn(wall.END_LENGTH, "boundary length, zone length, uç bölgesi"),
    NamedColumn(wall.TIES, "hoops, links, boundary ties, etriye"),
    NamedColumn(wall.CROSSTIES, "cross ties, çiroz"),
    NamedColumn(wall.HW, "wall height, total height"),
    NamedColumn(wall.LU, "storey height, story height, clear height, ln, lc, kat yüksekliği"),
    NamedColumn(wall.LEVEL.but(low=0), "height above base"),
    NamedColumn(N, "Nd, Nu, Pu, NEd, P, axial, axial load, axial force", load=True),
    NamedColumn(wall.M, "Md, Mu, MEd, M3, Mx, moment", load=True),
    NamedColumn(wall.V, "Vd, Vu, VEd, V2, shear", load=True),
    NamedColumn(wall.M_OUT, "M2, My", load=True),
    NamedColumn(wall.V_OUT, "V3", load=True),
    *map(NamedColumn, _LATER),
    NamedColumn(wall.M_BEAMS.but(low=0)),
)
CALL = f"""WALL_CHECK(N, M, V, lw, t, cover, fc, fy, code, vertical, horizontal, end_bars, end_length, ties, Hw, lu, k,
    {or_none("M_out")}, {or_none("V_out")}, curtains, exposure, cmin_dur, Rm, creep, {or_none("z")}, M_base,
    V_base, Ndm, D, beta_v, coupled, Mr_base, {or_none("M_beams")}, crossties)"""
STEPS = (ratio_step(CALL, "strength", "Axial force and bending"), ratio_step(CALL, "shear", "Shear"))


def _complete(members: TableRows) -> None:
    members.require("lw", "t", "cover", "fc", "fy")
    members.require("N", "M", "V", where=np.any([members.given[key] for key in _LOADS], axis=0))


def _demands(members: TableRows, joined: Joined | None) -> LoadCases:
    if joined is None:
        members.require("N", "M", "V")
    members.gather_errors()
    found = own = members.own_cases(members.given["N"], _LOADS)
    if joined is not None:
        rows, loads = joined.corners(["N"])
        loads |= {key: _largest(joined, component)[rows] for key, component in _COMPONENTS.items()}

        loads["M"] = _held_from_the_base(members, joined, rows, loads["M"])

        def case(row: int, step: str) -> str:
            return joined.case(rows[row]) if row < len(rows) else own.case(row - len(rows), step)

        both = {key: np.r_[loads[key], own.loads[key]] for key in _LOADS}
        found = LoadCases(np.r_[joined.member[rows], own.member], both, case)
    _from_the_base(members, found)
    return found


def _largest(joined: Joined, component: str) -> Array:
    """A force's size in each row; in an envelope's, the larger of its Max and Min."""
    if component not in joined.values or not len(joined.spot):
        return np.full(len(joined.spot), np.nan)
    size = abs(joined.values[component])
    return np.where(joined.bound, np.maximum.reduceat(size, starts_of(joined.spot))[joined.spot], size)


def _held_from_the_base(members: TableRows, joined: Joined, rows: Array, M: Array) -> Array:
    """Under a seismic code, the lowest storey of a slender wall has each case's largest moment all the way up."""
    seismic = rules.seismic_walls.find(members.basis)
    if seismic is None or not rows.size:
        return M
    lw, Hw, level = (members.value(key, joined.member[rows]) for key in ("lw", "Hw", "z"))
    largest = np.zeros(joined.run[-1] + 1)
    np.maximum.at(largest, joined.run[rows], M)
    return np.where((level == 0) & seismic.is_slender(lw, Hw), largest[joined.run[rows]], M)


def _from_the_base(members: TableRows, demands: LoadCases) -> None:
    """Give a wall's upper storeys the largest forces of its row whose z is the base."""
    level = members.value("z", np.arange(members.count))
    _, same = np.unique([name_key(name) for name in members.ids], return_inverse=True)
    at_base = level[demands.member] == 0
    for key, load in (("M_base", "M"), ("V_base", "V")):
        largest = np.zeros(members.count)
        np.maximum.at(largest, same[demands.member[at_base]], abs(demands.loads[load][at_base]))
        members.fill(key, (level > 0) & (largest[same] > 0), largest[same])


def _walls(members: TableRows, batch: Batch) -> tuple[Walls, WallLoads]:
    given = arguments_of(members, batch.rows, (item.argument for item in INPUTS if not item.load))
    return wall.walls_of(given), WallLoads(batch.member, **batch.loads)


def _callouts(each: Array) -> Array:
    return np.array([str(bars or "") for bars in each.tolist()], dtype=object)


def _design(rec: Record, members: TableRows, batch: Batch) -> None:
    """End bars and all ties are chosen beside other chosen bars, and wherever the schedule has a column for them."""
    rows, (given, loads), units = batch.rows, _walls(members, batch), rec.basis.units
    open_ = {key: getattr(given, key).missing for key in ("vertical", "horizontal")}
    open_["end_bars"] = members.open_to_design("end_bars", rows, open_["vertical"]) & ~members.given["end_bars"][rows]
    open_["ties"] = members.open_to_design("ties", rows, open_["end_bars"]) & ~Links.of(given.ties).spaced
    open_["crossties"] = members.open_to_design("crossties", rows, open_["horizontal"]) & missing(given.crossties)
    chosen = design_walls(rec, given, loads, bare_ends=~open_["end_bars"])
    cells = {
        "vertical": chosen.vertical.texts(units),
        "horizontal": chosen.horizontal.texts(units),
        "end_bars": _callouts(chosen.end_bars),
        "ties": np.array(
            [ties.text(units, counted=True) if ties else "" for ties in chosen.ties.tolist()], dtype=object
        ),
        "crossties": _callouts(chosen.crossties),
    }
    for key, values in cells.items():
        wanted = open_[key] & ~rec.refused
        members.put_designed(key, rows[wanted], values[wanted])
    lengths = np.zeros(members.count)
    lengths[rows] = ends_of(rec, chosen).length * ~rec.refused / q.SIZE.factor(units)
    members.fill("end_length", lengths > 0, lengths)


def _judge(rec: Record, members: TableRows, batch: Batch) -> Judged:
    return Judged(check_walls(rec, *_walls(members, batch)), first_largest(batch.member, abs(batch.loads["M"])), {})


LAYOUT = unconverted(
    "wall",
    INPUTS,
    STEPS,
    CALL,
    ("lw", "t", "cover", "fc", "fy"),
    _complete,
    _demands,
    _design,
    _judge,
    components=("N", "Mx", "V"),
    extra_components=("My", "Vx"),
    loads=("N",),
    telltale=("lw", "t", "vertical horizontal end_bars Hw lu"),
    force_tables=("pier", ""),
    from_forces=True,
    signed_axial=True,
    details=("cover", "Hw", "lu", "z", "M_out", "V_out", "M_beams", *(argument.name for argument in _LATER)),
    always=("N", "M", "V"),
    chosen_for={"axial force and bending": {"vertical", "end_bars"}, "shear": {"horizontal"}},
)
