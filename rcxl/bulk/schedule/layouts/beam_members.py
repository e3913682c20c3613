"""A schedule's beams as the member check takes them, and the steel that is chosen for them."""

import numpy as np

from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, Mask, missing, objects
from rcxl.core.record import Record
from rcxl.kinds.loads import Batch
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import Judged
from rcxl.materials.bars import bars_cell, read_bars, steel_of_area
from rcxl.materials.stirrups import stirrups_of_area
from rcxl.members.beam.check import check_beams, vet
from rcxl.members.beam.design import design_beams, needed_steel
from rcxl.members.beam.model import BeamMembers, InFrame, Span
from rcxl.members.beam.seismic import with_end_zones
from rcxl.members.checks.checklist import Checklist


def edge_distance(members: TableRows) -> Array:
    """From a face to its bars, where the schedule tells; otherwise 0."""
    cells, given = members.cells, members.given
    return np.where(given["dc"], cells["dc"], np.where(given["d"] & given["h"], cells["h"] - cells["d"], 0))


def _steel(members: TableRows, key: str, rows: Array) -> Array:
    """`Bars` from a callout or an area; None for a blank."""
    cells, areas = members.cells[key][rows].tolist(), members.working[key][rows].tolist()
    return objects(
        [
            None
            if cell == ""
            else (isinstance(cell, str) and read_bars(cell, members.basis.units)) or steel_of_area(area)
            for cell, area in zip(cells, areas, strict=True)
        ]
    )


def _beams(members: TableRows, batch: Batch) -> BeamMembers:
    rows, count = batch.rows, len(batch.rows)
    own = {key: members.value(key, rows) for key in ("b", "h", "d2", "cover", "bf", "hf", "fc", "fy", "fyw")}
    Av, s, stirrups = (members.working[key][rows] for key in ("Av", "s", "stirrups"))
    for place in np.flatnonzero(missing(stirrups) & (Av > 0)).tolist():
        stirrups[place] = stirrups_of_area(Av[place], s[place])
    L, ln = members.value("span", rows), members.value("clear_span", rows)
    blank, nothing = np.full(count, np.nan), np.zeros(count)
    span = Span(
        L=np.where(np.isnan(L), ln, L),
        ln=np.where(np.isnan(ln), L, ln),
        support=members.working["support"][rows],
        use=np.full(count, "floor", dtype=object),
        partitions=members.working["partitions"][rows],
        sustained=nothing,
        g=nothing,
        q=nothing,
        Ec=blank,
    )
    service = {
        key: np.where(members.working[key][rows] == 0, np.nan, members.working[key][rows])
        for key in ("M_dead", "M_live")
    }
    zone = members.working["stirrup_zone"][rows]
    frame = InFrame(
        Vdy=members.value("Vdy", rows),
        V_cap=members.value("V_cap", rows),
        column=members.value("column_width", rows),
        secondary=members.working["role"][rows] == "secondary",
        lapped=zone == "lap",
        centres_only=np.isnan(ln),
    )
    beams = BeamMembers(
        member=batch.member,
        d=members.value("d", rows, own["h"] - members.value("dc", rows)),
        aggregate=blank,
        flanged=np.ones(count, dtype=bool),
        exposure=members.value("exposure", rows, "interior"),
        bottom=_steel(members, "bottom", rows),
        top=_steel(members, "top", rows),
        bars2=_steel(members, "As2", rows),
        web_bars=members.working["web_bars"][rows],
        stirrups=stirrups,
        end_zone=zone == "end",
        span=span,
        frame=frame,
        cmin_dur=members.value("cmin_dur", rows),
        redistributed=members.value("redistribution", rows, 0.0),
        flange_sides=by_word(members.working["flange_shape"][rows], {"T": 2.0, "L": 1.0}),
        flange_steel=members.value("flange_steel", rows),
        **own | service | batch.loads,
    )
    return with_end_zones(members.basis, beams, stated=members.given["stirrup_zone"][rows])


def judge(rec: Record, members: TableRows, batch: Batch) -> Judged:
    return Judged(check_beams(rec, _beams(members, batch)), batch.member, {})


def design(rec: Record, members: TableRows, batch: Batch) -> None:
    """Web bars are chosen beside chosen bars, and wherever the schedule has a column for them."""
    rows, beams, units = batch.rows, _beams(members, batch), rec.basis.units
    free = needed_steel(rec.basis, beams, np.full(len(rows), None))
    free = free._replace(web_bars=free.web_bars & members.open_to_design("web_bars", rows, free.bottom | free.top))
    wanted = {
        "bottom": free.bottom,
        "top": free.top,
        "stirrups": free.stirrups,
        "As2": free.bars2,
        "web_bars": free.web_bars,
    }
    if not np.any(list(wanted.values())):
        return
    vet(Checklist(rec).cases(beams.member), beams)
    _refuse_noughts(rec, members, rows, wanted)
    chosen = design_beams(rec, beams, free)
    for key, where in wanted.items():
        steel = getattr(chosen, "bars2" if key == "As2" else key)
        made = where & ~rec.refused & ~missing(steel)
        cells = (each.text(units) if key == "stirrups" else bars_cell(each, units) for each in steel[made])
        members.put_designed(key, rows[made], cells)
    compressed = np.isin(np.arange(members.count), rows) & members.given["As2"]
    members.fill("d2", compressed, edge_distance(members))


def _refuse_noughts(rec: Record, members: TableRows, rows: Array, wanted: dict[str, Mask]) -> None:
    """A 0 or a dash may mean that the beam has no such steel, and choosing some would then pass it wrongly."""
    for key, other in (("bottom", "As"), ("top", "As"), ("stirrups", "Av")):
        for typed in (key, other):
            stated = np.array([(typed, row) in members.nought for row in rows.tolist()])
            message = f"{typed} is 0 or a dash, but the forces need some: give it, or leave it blank to be chosen"
            rec.refuse(wanted[key] & stated, message)
