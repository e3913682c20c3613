"""What the rows of a schedule of columns imply, and what they must not leave open."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Mask, exceeds
from rcxl.core.errors import InputError
from rcxl.core.quantities import SIZE
from rcxl.kinds.rows import MemberRows
from rcxl.members.column.model import AXES, EFFECTIVE, STOREY, SUSTAINED, SWAY
from rcxl.members.column.seismic import ductility_of
from rcxl.members.column.ties import thinnest_link
from rcxl.tables.headers import split_unit, word

#: The diameter, in mm, that a bar is taken to have while it is still to be chosen from every size.
_LARGEST_BAR = 36


def complete_columns(rows: MemberRows) -> None:
    """Turn the shorthands into the inputs that they stand for, and refuse the rows that lack something."""
    _complete_section(rows)
    _complete_bars(rows)
    _complete_dc(rows)
    _complete_lengths(rows)
    _require_sway_factors(rows)
    _assume_factors(rows)
    _complete_moments(rows)


def _complete_section(rows: MemberRows) -> None:
    """Fill in b and h, or the outline, from a diameter or a size."""
    given = rows.given
    cells = rows.cells
    sized, b, h = rows.sides()
    message = "both b and a diameter D are given: call the depth h"
    rows.refuse(given["D"] & given["b"] & (cells["b"] != "round"), message)
    rows.refuse(given["D"] & given["h"] & (cells["h"] != cells["D"]), "h and the diameter D differ: give one")
    rows.fill("b", given["D"], "round")
    rows.copy("D", "h")
    no_sides = ~given["b"] & ~given["h"]
    rows.fill("b", sized & no_sides, b)
    rows.fill("h", sized & no_sides, h)
    rows.copy("size", "outline", ~sized & no_sides)
    plain = ~given["outline"]
    rows.refuse(~plain & (given["b"] | given["bars"]), "outline holds the size and the bars: leave b and bars blank")
    rows.require_each({"b": plain, "h": plain, "fc": True, "fy": True, "dc": plain & ~given["cover"]})


def _complete_bars(rows: MemberRows) -> None:
    """Fill in the bars from their number and their size."""
    rows.require("bar", where=rows.given["number"] & ~rows.given["bars"])
    sizes = [bar.label if bar else "" for bar in rows.working["bar"]]
    callouts = [f"{number:g}{size}" for number, size in zip(rows.cells["number"], sizes, strict=True)]
    rows.fill("bars", rows.given["number"], callouts)


def _complete_dc(rows: MemberRows) -> None:
    """Fill in dc from a clear cover. Bars and ties that are still to be chosen are taken as large as they may be."""
    covered = rows.given["cover"] & ~rows.given["dc"]
    dc = np.zeros(rows.count)
    for row in np.flatnonzero(covered & rows.sound).tolist():
        bar = _largest_bar(rows, row)
        ties = rows.working["ties"][row]
        tie = ties.bar if ties and ties.bar.label else thinnest_link(rows.basis, bar)
        dc[row] = rows.working["cover"][row] + tie.diameter + bar / 2
        rows.notes[row].append(f"dc is the clear cover, a {tie.label} tie and half a bar.")
    rounded_up = np.ceil(dc / SIZE.factor(rows.basis.units) * 1000 - 1e-6) / 1000
    rows.fill("dc", covered, rounded_up)


def _largest_bar(rows: MemberRows, row: int) -> float:
    """Give the largest diameter that one column's bars have, or may be given."""
    if bars := rows.working["bars"][row] or rows.working["sizes"][row]:
        return bars.largest
    if bar := rows.working["bar"][row]:
        return bar.diameter
    return _LARGEST_BAR


def _complete_lengths(rows: MemberRows) -> None:
    """Fill in k or ln from a storey's height or an effective length, and say which ln then is."""
    given = rows.given
    # Only a seismic code's checks tell a storey's height from the clear length.
    asked = ductility_of(rows.basis).is_seismic
    rows.fill("ln_is", asked & given["lc"] & ~given["ln"], STOREY)
    rows.copy("lc", "ln")
    rows.refuse(given["lk"] & given["k"] & ~given["ln"], "lk already includes k: give ln with k, or lk alone")
    rows.fill("k", given["lk"] & given["ln"], rows.cells["lk"] / np.maximum(rows.cells["ln"], 1e-9))
    rows.fill("ln_is", given["lk"] & ~given["ln"], EFFECTIVE)
    rows.copy("lk", "ln")
    message = "the member check needs b and h: for an outline, leave the length blank"
    rows.refuse(given["ln"] & given["outline"], message)


def sways_about(rows: MemberRows, axis: str) -> Mask:
    """Tell which rows' storey sways as the column bends about an axis."""
    sways = np.asarray(rows.cells["frame"] == SWAY)
    if axis == "x":
        return sways
    return np.where(rows.given["frame_y"], rows.cells["frame_y"] == SWAY, sways)


def _require_sway_factors(rows: MemberRows) -> None:
    """Refuse a sway storey whose factors are blank, before a braced storey's are assumed in their place."""
    given = rows.given
    cells = rows.cells
    needs_magnifier = rules.slenderness(rows.basis).NEEDS_STOREY_MAGNIFIER
    long_in_sway = given["ln"] & sways_about(rows, "x")
    rows.require("k", where=long_in_sway)
    rows.require("beta_s", where=long_in_sway & needs_magnifier)

    sways_about_y = np.asarray(cells["frame_y"] == SWAY)
    rows.require("ln", where=sways_about_y)
    rows.require("k_y", where=sways_about_y & ~given["k"])
    rows.require("beta_s_y", where=sways_about_y & ~given["beta_s"] & needs_magnifier)


def _assume_factors(rows: MemberRows) -> None:
    """Give a column with a length the usual k and Rm where they are blank, and say so."""
    given = rows.given
    for row in np.flatnonzero(given["ln"] & ~(given["k"] & given["Rm"])).tolist():
        assumed = []
        if not given["k"][row]:
            assumed.append("k = 1")
        if not given["Rm"][row]:
            assumed.append(f"Rm = {SUSTAINED}")
        rows.notes[row].append(f"Taken with {' and '.join(assumed)}.")
    rows.fill("k", given["ln"], 1.0)
    rows.fill("Rm", given["ln"], SUSTAINED)
    rows.copy("ln", "ln_y")
    rows.copy("k", "k_y")


def _complete_moments(rows: MemberRows) -> None:
    """Fill in a moment from M2, and the curvatures."""
    given = rows.given
    if "M2" in rows.headers:
        # M2 is the minor moment beside an M3, and otherwise the larger end moment.
        major_header, _ = split_unit(rows.headers.get("Mx", ""))
        key = "My" if word(major_header) == "m3" else "Mx"
        if key in rows.headers:
            raise InputError(f'{rows.source}: M2 is unclear beside {key}: rename it, or give --map "My=M2"')
        rows.copy("M2", key)
    for axis in AXES:
        has_other_end = given[f"M1{axis}"]
        curvature = f"curvature_{axis}"
        # Without the other end's moment, the worst is that it is the same.
        rows.cells[curvature][~has_other_end] = ""
        given[curvature] &= has_other_end
        rows.fill(curvature, given["ln"] | has_other_end, np.where(has_other_end, "single", "transverse"))
        is_larger = exceeds(abs(rows.cells[f"M1{axis}"]), abs(rows.cells[f"M{axis}"]))
        message = f"M1{axis} is above M{axis}, which must be the largest moment where {curvature} is transverse"
        rows.refuse(is_larger & (rows.cells[curvature] == "transverse"), message)
    rows.require("N", where=given["Mx"] | given["My"] | given["Msx"])
    rows.require("ln", "M1x", "Ms1x", where=given["Msx"])
    message = "Msx is a part of an end moment, so curvature_x must be single or double"
    rows.refuse(given["Msx"] & (rows.cells["curvature_x"] == "transverse"), message)
