"""How a schedule gives beams: each as one section, under the worst of its forces."""

from typing import Any

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.core.arrays import Array, Mask, missing, objects
from rcxl.core.quantities import AREA
from rcxl.core.record import Record
from rcxl.kinds.beam import BEAM
from rcxl.kinds.beam.columns import OWN_COLUMNS
from rcxl.kinds.beam.envelope import envelope_of
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.row_rules import RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.materials.bars import Bars, read_bars, steel_of_area
from rcxl.materials.stirrups import stirrups_of_area
from rcxl.members.beam.check import refuse_unsound
from rcxl.members.beam.design import needed_steel
from rcxl.members.beam.inputs import BeamMembers


class BeamRows(RowRules[BeamMembers]):
    """How a schedule gives beams."""

    order = (
        "b h d dc cover bf hf span bottom top As2 d2 stirrups Av s fc fy fyw M_sag M_hog V M N As size "
        "T support clear_span M_dead M_live partitions stirrup_zone web_bars exposure cmin_dur redistribution "
        "flange_shape flange_steel Vdy V_cap column_width role"
    )
    own_columns = OWN_COLUMNS
    required = ("b size", "d h size", "d dc cover", "fc", "fy")
    loads = ("M", "M_sag", "M_hog", "V")
    components = ("Mx", "V")
    extra_components = ("N", "T")
    force_tables = ("beam", "", "spandrel")

    def complete(self, rows: MemberRows) -> None:
        """Fill in what the rows imply, and refuse those that lack something."""
        _complete_sizes(rows)
        rows.require("b", "fc", "fy")
        rows.copy("fy", "fyw")
        _complete_depths(rows)
        given = rows.given
        rows.refuse(
            given["As"] & given["top"] & given["bottom"], "As is given as well as top and bottom: leave it blank"
        )
        _complete_stirrups(rows)
        cells = rows.cells
        cells["M_sag"][:] = np.maximum(cells["M_sag"], cells["M"])
        cells["M_hog"][:] = np.maximum(abs(cells["M_hog"]), -cells["M"])

    def load_cases(self, rows: MemberRows, joined: Joined | None) -> LoadCases:
        """Give each beam its envelope, which also settles the face that a single As is on."""
        envelope = envelope_of(rows, joined)
        _place_tension_steel(rows, envelope)
        if joined is not None:
            what = "moments between the ends (the forces have no station there)"
            rows.missing_as[what] = "moments between the ends (--forces with stations there)"
            for row in joined.ends_only().tolist():
                rows.unchecked.setdefault(row, []).insert(0, what)
        return envelope

    def values(self, rows: MemberRows, batch: Batch) -> dict[str, Array]:
        """Give the inputs of a batch, with those that the schedule states in its own ways."""
        places = batch.rows
        values = super().values(rows, batch)
        values["d"] = rows.value("d", places, default=rows.value("h", places) - rows.value("dc", places))
        values["bottom"] = _steel_in(rows, "bottom", places)
        values["top"] = _steel_in(rows, "top", places)
        values["bars2"] = _steel_in(rows, "As2", places)
        values["stirrups"] = _stirrups_in(rows, places)
        for name in values.keys() & {"M_dead", "M_live"}:
            # A function cannot tell a single 0 from a blank, and the two are to agree.
            values[name] = np.where(values[name] == 0, np.nan, values[name])
        return values

    def free(self, rec: Record, rows: MemberRows, batch: Batch, inputs: BeamMembers) -> Free:
        """Leave to the design the steel that the forces need, in the beams that are sound."""
        free = self.opened(rows, batch, needed_steel(inputs))
        if free.anything.any():
            refuse_unsound(rec, inputs)
            _refuse_noughts(rec, rows, batch, free.bottom, "bottom", "As")
            _refuse_noughts(rec, rows, batch, free.top, "top", "As")
            _refuse_noughts(rec, rows, batch, free.stirrups, "stirrups", "Av")
        return free

    def write_back(self, rows: MemberRows, places: Array, chosen: BeamMembers, free: Free) -> None:
        """Put the chosen steel into the rows, with the depth of any compression bars."""
        for name, wanted in free.masks.items():
            item = BeamMembers.declared[name]
            # Steel is written in the units of the code, even where it is only an area.
            cells = item.shown(getattr(chosen, name)[wanted], rows.basis.units)
            rows.put_designed(item.key, places[wanted], cells)
        designed = np.isin(np.arange(rows.count), places)
        rows.fill("d2", designed & rows.given["As2"], _edge_distance(rows))


def _complete_sizes(rows: MemberRows) -> None:
    """Let a size such as "300x600" stand for b and h."""
    has_sides, b, h = rows.sides()
    no_width = ~rows.given["b"]
    rows.refuse(rows.given["size"] & no_width & (~has_sides | (b == "round")), 'size is not like "300x600"')
    rows.fill("h", has_sides & no_width, h)
    rows.fill("b", has_sides, b)


def _complete_depths(rows: MemberRows) -> None:
    """Refuse the rows whose steel has no depth. Compression steel is as far from its face as the tension steel."""
    given = rows.given
    cells = rows.cells
    has_depth = given["d"] | (given["h"] & (given["dc"] | given["cover"]))
    rows.refuse(~has_depth, "the effective depth is unknown: give d, or h with dc or cover")
    rows.refuse(given["h"] & (np.maximum(cells["d"], 2 * cells["dc"]) >= cells["h"]), "d or dc does not fit in h")
    rows.fill("d2", given["As2"] & (given["d"] | given["dc"]), _edge_distance(rows))
    rows.require("d2", where=given["As2"] & given["d"])


def _complete_stirrups(rows: MemberRows) -> None:
    """Refuse Av without s, and s alone. Av is shown as a number, even where it was typed as bars."""
    given = rows.given
    rows.require("s", where=given["Av"] & ~given["stirrups"])
    for row in np.flatnonzero(given["Av"]).tolist():
        rows.cells["Av"][row] = rows.working["Av"][row] / AREA.factor(rows.basis.units)
    rows.refuse(given["s"] & ~given["Av"] & ~given["stirrups"], "s is given without Av")


def _edge_distance(rows: MemberRows) -> Array:
    """Find the distance from a face to its bars, in the units of the code; 0 where the schedule does not tell."""
    given = rows.given
    cells = rows.cells
    left_by_d = np.where(given["d"] & given["h"], cells["h"] - cells["d"], 0)
    return np.where(given["dc"], cells["dc"], left_by_d)


def _place_tension_steel(rows: MemberRows, envelope: LoadCases) -> None:
    """Put As on whichever face is in tension. Beside the bars of one face, it is those of the other."""
    sags = np.zeros(rows.count, dtype=bool)
    hogs = np.zeros(rows.count, dtype=bool)
    sags[envelope.member] = envelope.loads["M_sag"] > 0
    hogs[envelope.member] = envelope.loads["M_hog"] > 0
    given = rows.given
    alone = given["As"] & ~given["top"] & ~given["bottom"]
    rows.copy("As", "top", (alone & hogs) | given["bottom"])
    rows.copy("As", "bottom", ~alone | sags | ~hogs)
    for row in np.flatnonzero(alone & sags & hogs).tolist():
        rows.leave_unchecked(
            row, "that As is at both faces (give top and bottom)", missing="steel at both faces (top and bottom)"
        )
    has_area = _holds_area(rows, "top") | _holds_area(rows, "bottom") | _holds_area(rows, "As2")
    rows.refuse(has_area & ~given["d"] & ~given["dc"], "steel given as an area needs d or dc, not only cover")


def _holds_area(rows: MemberRows, key: str) -> Mask:
    """Find the rows in which a column of steel holds a number."""
    return np.array([isinstance(cell, float) for cell in rows.cells[key]], dtype=bool)


def _steel_in(rows: MemberRows, key: str, places: Array) -> Array:
    """Give a column of steel in some rows, as `Bars` or None."""
    cells = rows.cells[key][places].tolist()
    areas = rows.working[key][places].tolist()
    return objects([_bars_of(cell, area, rows.basis.units) for cell, area in zip(cells, areas, strict=True)])


def _bars_of(cell: Any, area: float, units: str) -> Bars | None:
    """Give the bars that a cell calls out, or else steel of its area; None for a blank."""
    if cell == "":
        return None
    called_out = read_bars(cell, units) if isinstance(cell, str) else None
    return called_out or steel_of_area(area)


def _stirrups_in(rows: MemberRows, places: Array) -> Array:
    """Give the stirrups of some rows, from their callout or else from Av and s."""
    stirrups = rows.working["stirrups"][places]
    Av = rows.working["Av"][places]
    s = rows.working["s"][places]
    for place in np.flatnonzero(missing(stirrups) & (Av > 0)).tolist():
        stirrups[place] = stirrups_of_area(Av[place], s[place])
    return stirrups


def _refuse_noughts(rec: Record, rows: MemberRows, batch: Batch, wanted: Mask, *keys: str) -> None:
    """Refuse to choose steel where one of its columns has a 0 or a dash.

    That may mean that the beam has no such steel, and choosing some would then pass it wrongly.
    """
    for key in keys:
        message = f"{key} is 0 or a dash, but the forces need some: give it, or leave it blank to be chosen"
        rec.refuse(wanted & rows.is_nought(key, batch.rows), message)


BEAM_ROWS = BeamRows(BEAM)
