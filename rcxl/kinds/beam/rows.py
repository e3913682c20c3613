"""How a schedule gives beams: each row as one section under the worst of its forces, and each mark as a beam."""

from types import MappingProxyType
from typing import Any

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, missing, objects, starts_of
from rcxl.core.quantities import AREA
from rcxl.core.record import Record
from rcxl.kinds.beam import BEAM
from rcxl.kinds.beam.columns import OWN_COLUMNS
from rcxl.kinds.beam.design import design_under_both, needed_under_both
from rcxl.kinds.beam.envelope import envelope_of
from rcxl.kinds.beam.sections import (
    BeamSections,
    gather_sections,
    heavier_end_steel,
    sections_under,
    steel_at_ends,
    with_end_zones,
    worst_of,
)
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.row_rules import Judged, RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.materials.bars import Bars, read_bars, steel_of_area
from rcxl.materials.stirrups import stirrups_of_area
from rcxl.members.beam.check import check_beams, refuse_unsound
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.checks.checklist import causes
from rcxl.tables.headers import split_unit, word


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
    component_headers = MappingProxyType({"V": "V2, VEd", "T": "TEd, torsion, torque"})
    force_tables = ("beam", "", "spandrel")
    signed_axial = True
    tries_both_signs = True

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
        _complete_spans(rows)
        rows.gather_errors()
        gather_sections(rows)
        if rules.seismic_beams.find(rows.basis):
            with_end_zones(rows)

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
        places = batch.rows[batch.member]
        values = super().values(rows, batch)
        values["d"] = rows.value("d", places, default=rows.value("h", places) - rows.value("dc", places))
        values["bottom"] = _steel_in(rows, "bottom", places)
        values["top"] = _steel_in(rows, "top", places)
        values["bars2"] = _steel_in(rows, "As2", places)
        values["stirrups"] = _stirrups_in(rows, places)
        if "M_dead" in values:
            # A function cannot tell a single 0 from a blank, and the two are to agree.
            values["M_dead"] = np.where(values["M_dead"] == 0, np.nan, values["M_dead"])
        return values

    def design(self, rec: Record, rows: MemberRows, batch: Batch) -> None:
        """Choose the steel that the rows leave blank, for all of a beam's sections at once."""
        least, greatest = _extreme_cases(batch)
        sections = self._sections(rows, batch, [least], with_ends=False)
        member = batch.member[sections.case]
        places = batch.rows[member]
        values = self._values_of(rows, batch, sections)
        if rules.seismic_beams.find(rows.basis):
            # The stronger hinges set the stirrups.
            heavier_end_steel(rows, places, values)
        beams = BeamMembers(rows.basis, sections.beam, **values)
        greatest_N = batch.loads["N"][greatest[member]]
        free = self.opened(rows, batch._replace(rows=places), needed_under_both(beams, greatest_N))
        wanted = np.unique(sections.beam[free.anything])
        if not wanted.size:
            return

        trial = rec.trial(len(beams.starts))
        refuse_unsound(trial, beams)
        _refuse_noughts(rec, rows, batch, member[free.bottom], "bottom", "As")
        _refuse_noughts(rec, rows, batch, member[free.top], "top", "As")
        _refuse_noughts(rec, rows, batch, member[free.stirrups], "stirrups", "Av")
        wanted = wanted[~trial.refused[wanted]]
        in_wanted = np.flatnonzero(np.isin(sections.beam, wanted))
        if wanted.size:
            to_design = beams.of_members(wanted)
            chosen = design_under_both(trial.part(wanted), to_design, greatest_N[in_wanted], free.take(in_wanted))
            # An end that stands at both ends of its beam is written once.
            _, once = np.unique(member[in_wanted], return_index=True)
            sound = ~trial.refused[sections.beam] & ~rec.refused[member]
            kept = once[sound[in_wanted[once]]]
            self.write_back(rows, places[in_wanted[kept]], chosen.take(kept), free.take(in_wanted[kept]))
        _pass_refusals(trial, rec, sections.beam, member)

    def judge(self, rec: Record, rows: MemberRows, batch: Batch) -> Judged:
        """Check each whole beam in every way that it may be worst, and give its rows the worst result."""
        least, greatest = _extreme_cases(batch)
        sections = self._sections(rows, batch, [least, greatest], with_ends=True)
        beams = BeamMembers(rows.basis, sections.beam, **self._values_of(rows, batch, sections))
        trial = rec.trial(len(beams.starts))
        checks = check_beams(trial, beams)
        member = batch.member[sections.case]
        _pass_refusals(trial, rec, sections.beam, member)
        _, owner_of_member = np.unique(rows.together[batch.rows], return_inverse=True)
        owner = owner_of_member[member[beams.starts]]
        return Judged([worst_of(check, sections, owner, owner_of_member) for check in checks], least)

    def judge_rows(self, rec: Record, rows: MemberRows, batch: Batch) -> Judged:
        """Check each row as a beam of one section."""
        return super().judge(rec, rows, batch)

    def _sections(self, rows: MemberRows, batch: Batch, cases: list[Array], with_ends: bool) -> BeamSections:
        """Lay out the beams of a batch under some sets of cases, and if asked with a model's steel at their ends."""
        hinged = np.zeros(len(batch.rows), dtype=bool)
        if rules.seismic_beams.find(rows.basis):
            as_listed = sections_under(rows, batch, cases[:1], hinged, with_ends=False)
            beams = BeamMembers(rows.basis, as_listed.beam, **self._values_of(rows, batch, as_listed))
            hinged[batch.member[as_listed.case]] = beams.end_zone & beams.hinged
        return sections_under(rows, batch, cases, hinged, with_ends)

    def _values_of(self, rows: MemberRows, batch: Batch, sections: BeamSections) -> dict[str, Array]:
        """Give the inputs with an element for each section."""
        values = {name: column[sections.case] for name, column in self.values(rows, batch).items()}
        steel_at_ends(rows, batch.rows[batch.member[sections.case]], sections.end, values)
        return values

    def write_back(self, rows: MemberRows, places: Array, chosen: BeamMembers, free: Free) -> None:
        """Put the chosen steel into the rows, with the depth of any compression bars."""
        for name, wanted in free.masks.items():
            item = BeamMembers.declared[name]
            # Steel is written in the units of the code, even where it is only an area.
            cells = item.shown(getattr(chosen, name)[wanted], rows.basis.units)
            rows.put_designed(item.key, places[wanted], cells)
        designed = np.isin(np.arange(rows.count), places)
        rows.fill("d2", designed & rows.given["As2"], _edge_distance(rows))


def _extreme_cases(batch: Batch) -> tuple[Array, Array]:
    """Find each row's case with the least axial force, which is its first, and that with the greatest."""
    first = starts_of(batch.member)
    return first, np.append(first[1:], len(batch.member)) - 1


def _pass_refusals(trial: Record, rec: Record, beam: Array, member: Array) -> None:
    """Refuse every row of the beams that a trial has refused. `beam` and `member` have an element for each section."""
    refused = trial.refused[beam]
    texts = np.full(rec.rows, "", dtype=object)
    texts[member[refused]] = causes(trial)[beam[refused]]
    rec.refuse(texts != "", "{cause}", cause=texts)


def _complete_spans(rows: MemberRows) -> None:
    """Take a span that is headed ln as the clear span. The span between centres, which is longer, is then missing."""
    name, _ = split_unit(rows.headers.get("span", ""))
    if word(name) != "ln":
        return
    what = "deflection over the span between centres"
    for row in np.flatnonzero(rows.given["span"] & ~rows.given["clear_span"]).tolist():
        rows.leave_unchecked(row, what, missing=f"{what} (span)")
    rows.copy("span", "clear_span")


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


def _refuse_noughts(rec: Record, rows: MemberRows, batch: Batch, members: Array, *keys: str) -> None:
    """Refuse to choose steel for some members where one of its columns has a 0 or a dash.

    That may mean that the beam has no such steel, and choosing some would then pass it wrongly.
    """
    wanted = np.isin(np.arange(len(batch.rows)), members)
    for key in keys:
        message = f"{key} is 0 or a dash, but the forces need some: give it, or leave it blank to be chosen"
        rec.refuse(wanted & rows.is_nought(key, batch.rows), message)


BEAM_ROWS = BeamRows(BEAM)
