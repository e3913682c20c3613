"""Choose the bars and stirrups of beams that have none.

With h and a clear cover, bars are chosen at their real depth. With d or dc they supply the area needed at that depth.
"""

from collections.abc import Mapping

import numpy as np

from rcxl.bulk.schedule.fields import Demands
from rcxl.bulk.schedule.formulas import Sheet, Values
from rcxl.bulk.schedule.kind import largest_share
from rcxl.bulk.schedule.members import Members
from rcxl.core import quantities as q
from rcxl.core.arrays import Array, Mask

#: The clear cover that bars are fitted with where the schedule gives none, in mm.
_COVER = 25.0
_FACES = {"bottom": ("M_sag", ", bf, hf"), "top": ("M_hog", ", 0, 0")}
_PLACED, _DEPTH = "d+dc=0", "IF(d>0, d, h-dc)"


def edge_distance(members: Members) -> Array:
    """From a face to its bars, where the schedule tells; otherwise 0."""
    cells, given = members.cells, members.given
    return np.where(given["dc"], cells["dc"], np.where(given["d"] & given["h"], cells["h"] - cells["d"], 0))


def bars_formula(face: str) -> str:
    """The bars of a face, at their real depth."""
    moment, flange = _FACES[face]
    return f"RC_BARS(ABS({moment}), b, h, cover, fc, fy, code, stirrups, As2{flange})"


def strength_formula(face: str, d: str = _DEPTH, d2: str = "d2") -> str:
    """The area that a face needs for strength alone."""
    moment, flange = _FACES[face]
    return f"""IF(As2="", RC_AS(ABS({moment}), b, {d}, fc, fy, code, 0{flange}),
        RC_AS_WITH(ABS({moment}), b, {d}, As2, {d2}, fc, fy, code{flange}))"""


def _needed(face: str) -> str:
    return f"MAX({strength_formula(face)}, RC_ASMIN(b, {_DEPTH}, fc, fy, code))"


def design(members: Members, demands: Demands, steps: Mapping[str, str]) -> None:
    given, rows = members.given, demands.member
    sheet = members.sheet().at(rows)
    sheet.columns |= {key: Values(values) for key, values in demands.loads.items()}
    units = members.basis.units
    sheet.columns["room"] = Values(
        np.where(given["cover"], members.cells["cover"], _COVER / q.SIZE.factor(units))[rows]
    )
    sheet.columns["edge"] = Values(np.where(given["d2"], members.cells["d2"], edge_distance(members))[rows])
    sound = members.sound[rows]
    wanted = {face: sound & ~given[face][rows] & (sheet[moment] > 0) for face, (moment, _) in _FACES.items()}
    wanted["bottom"] |= sound & ~given["bottom"][rows] & ~given["top"][rows] & ~wanted["top"]
    wanted["stirrups"] = sound & ~(given["stirrups"] | given["Av"])[rows] & (sheet["V"] > 0)
    _refuse_noughts(members, rows, wanted)
    short = {}
    # The stirrups' size moves the bars and the bars' depth sets the stirrups, so each is chosen twice.
    for size in ('""', "stirrups") if wanted["stirrups"].any() else ('""',):
        _compression_steel(sheet, wanted, given["As2"][rows])
        for face, (moment, _) in _FACES.items():
            fitted = f"BAR_FIT({_needed(face)}, b, room, code, stirrups)"
            short[face] = _choose(sheet, face, wanted[face], f"IF({_PLACED}, {bars_formula(face)}, {fitted})", moment)
            _area_if_too_heavy(sheet, face, wanted[face], steps)
        for key in ("d_bottom", "d_top", "d_shear"):
            sheet.columns[key] = sheet.work(steps[key])
        formula = f'RC_STIRRUPS(V, b, d_shear, fc, fyw, code, "span", "", 0, 0, {size})'
        short["stirrups"] = _choose(sheet, "stirrups", wanted["stirrups"], formula, "V")
    wanted["As2"] = ~given["As2"][rows] & (sheet["As2"] != "")
    members.cells["d2"][rows[wanted["As2"]]] = sheet["d2"][wanted["As2"]]
    for key, where in wanted.items():
        made = where & (sheet[key] != "")
        members.design(key, rows[made], sheet[key][made])
    for key, causes in short.items():
        for place, cause in causes.items():
            if sheet[key][place] == "":
                members.errors[rows[place]] = members.errors[rows[place]] or cause
            else:
                members.notes[rows[place]].append(f"The {key} steel is the most that it can take: {cause}.")
    _note_layers(members, sheet, rows, wanted)


def _refuse_noughts(members: Members, rows: Array, wanted: dict[str, Mask]) -> None:
    """A 0 or a dash may mean that the beam has no such steel, and choosing some would then pass it wrongly."""
    for key, others in (("bottom", ("As",)), ("top", ("As",)), ("stirrups", ("Av",))):
        for place in np.flatnonzero(wanted[key]).tolist():
            if typed := next((k for k in (key, *others) if (k, int(rows[place])) in members.nought), ""):
                message = f"{typed} is 0 or a dash, but the forces need some: give it, or leave it blank to be chosen"
                members.errors[rows[place]], wanted[key][place] = message, False


def _choose(sheet: Sheet, key: str, where: Mask, formula: str, load: str) -> dict[int, str]:
    """Fill in `key`. Where the load is too much, the steel is for the most of it that can be carried.

    Gives the cause for each such row.
    """
    rows = np.flatnonzero(where)
    part = sheet.at(rows)
    chosen = part.work(formula)
    sheet[key][rows] = np.where(chosen.failed, "", chosen.values)
    if chosen.causes is None:
        return {}
    failed = np.flatnonzero(chosen.failed)
    part = part.at(failed)
    full = part[load]

    def under(share: Array) -> Values:
        part.columns[load] = Values(share * full)
        return part.work(formula)

    lesser = under(largest_share(lambda share: ~under(share).failed, len(failed), 8))
    sheet[key][rows[failed]] = np.where(lesser.failed, "", lesser.values)
    return {int(rows[k]): chosen.causes[k].message for k in failed}


def _compression_steel(sheet: Sheet, wanted: dict[str, Mask], given: Mask) -> None:
    """The most that either face needs, where tension steel alone will not do."""
    sheet["As2"][~given] = ""
    most = np.zeros(sheet.rows)
    for face, (moment, flange) in _FACES.items():
        rows = np.flatnonzero(wanted[face] & ~given)
        part = sheet.at(rows)
        singly = f"IFERROR(RC_AS({moment}, b, {_DEPTH}, fc, fy, code, 0{flange}), -1)>=0"
        area = f"RC_AS2({moment}, b, {_DEPTH}, fc, fy, code, edge{flange})"
        part.columns["bars2"] = part.work(
            f"""IF({_PLACED}, RC_BARS2({moment}, b, h, cover, fc, fy, code, stirrups{flange}),
                IF({singly}, "none", BAR_FIT({area}, b, room, code, stirrups)))"""
        )
        areas = part.work("IFERROR(BAR_AREA(bars2, code), 0)").values
        more = areas > most[rows]
        most[rows[more]], sheet["As2"][rows[more]] = areas[more], part["bars2"][more]
    sheet["d2"][most > 0] = sheet["edge"][most > 0]


def _area_if_too_heavy(sheet: Sheet, face: str, where: Mask, steps: Mapping[str, str]) -> None:
    """Whole bars can overshoot the most steel where the area needed does not. That area then stands."""
    rows = np.flatnonzero(where & (sheet["d"] + sheet["dc"] > 0))
    part = sheet.at(rows)
    for key in (f"As_{face}", f"d_{face}"):
        part.columns[key] = part.work(steps[key])
    area = part.work(f"IFERROR(IF({steps[f'most_{face}']}>1, 1.0001*{_needed(face)}, 0), 0)").values
    sheet[face][rows[area > 0]] = [float(f"{value:.5g}") for value in area[area > 0]]


def _note_layers(members: Members, sheet: Sheet, rows: Array, wanted: dict[str, Mask]) -> None:
    for face in _FACES:
        places = np.flatnonzero(wanted[face] & (sheet["d"] + sheet["dc"] > 0))
        part = sheet.at(places)
        layers = part.work(f"IFERROR(BAR_LAYERS(b, {face}, room, code, stirrups), 1)").values
        for row, count in zip(rows[places].tolist(), layers.tolist(), strict=True):
            if count > 1:
                members.unchecked[row].append(f"that d holds with the {face} bars in {count:g} layers")
