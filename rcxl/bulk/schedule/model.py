"""A whole ETABS model as a schedule of its columns and one of its beams."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from rcxl.bulk.schedule.model_sections import Section, Supplied, shape_of
from rcxl.bulk.schedule.overlay import Key, Named, key_of, overlaid
from rcxl.core.errors import InputError
from rcxl.core.quantities import LENGTH
from rcxl.kinds.reading import TableRows
from rcxl.tables import etabs
from rcxl.tables.etabs import Entry, Export
from rcxl.tables.forces.read import Forces
from rcxl.tables.headers import Bound, Vocabulary, label, name_key
from rcxl.tables.listing import ID
from rcxl.tables.table import Chunk, Table, listed

#: The inputs of a schedule that take the place of one of the model's, besides itself.
_OVERRIDES = {
    "b": ("size", "D", "outline"),
    "h": ("size", "D", "outline"),
    "bars": ("number", "bar", "outline"),
    "nb": ("bars", "number", "bar", "size", "D", "outline"),
    "cover": ("dc", "outline"),
    "dc": ("d", "cover"),
    "top": ("As",),
    "bottom": ("As",),
    "ln": ("lk", "outline"),
    "clear_span": ("span",),
}
_STEEL = {"column": etabs.COLUMN_STEEL, "beam": etabs.BEAM_STEEL}


class Frame(NamedTuple):
    name: str
    storey: str
    kind: str
    section: str
    entry: Entry

    @property
    def key(self) -> Key:
        return key_of(self.name, self.storey)


class Model:
    """The concrete columns and beams of an export are its `frames`; the others are `left_out`."""

    def __init__(self, export: Export) -> None:
        self.export = export
        entries = export.entries(etabs.FRAMES) or export.entries(etabs.ASSIGNED)
        self.frames: list[Frame] = []
        self.left_out: list[Frame] = []
        for entry in entries:
            section = entry.text("section")
            frame = Frame(entry.text("label"), entry.text("storey"), self._kind(entry), section, entry)
            (self.frames if frame.kind in _STEEL and self._is_concrete(section) else self.left_out).append(frame)

    def _kind(self, entry: Entry) -> str:
        """Where the table does not say, ETABS begins a label with C, B or D."""
        by_label = {"C": "column", "B": "beam", "D": "brace"}.get(entry.text("label")[:1].upper(), "")
        shape = shape_of(self.export, entry.text("section"))
        return (entry.text("type") or by_label or (shape.text("type") if shape else "")).lower()

    def _is_concrete(self, section: str) -> bool:
        summary = self.export.get(etabs.SECTIONS, section)
        if summary and self.export.get(etabs.CONCRETES, summary.text("material")):
            return True
        return any(self.export.get(table, section) for table in (etabs.RECTANGLES, etabs.CIRCLES, *_STEEL.values()))

    def kinds(self, wanted: str, forced: Sequence[str]) -> list[str]:
        """The kinds to check. Raises InputError, naming every table that they lack. `forced` are those with forces."""
        export, every = self.export, [*self.frames, *self.left_out]
        shaped = export.has(etabs.RECTANGLES) or export.has(etabs.CIRCLES)
        present = {frame.kind for frame in (self.frames if shaped else every)} if every else set(forced) or _STEEL
        kinds = [kind for kind in _STEEL if kind in present and wanted in ("", kind)]
        needed = [*(_STEEL[kind] for kind in kinds), etabs.CONCRETES, etabs.REBARS]
        if "column" in kinds and (not export.has(etabs.COLUMN_STEEL) or self._has_bars()):
            needed.append(etabs.BAR_SIZES)
        lacking = [etabs.FRAMES.title] * (not every) + [etabs.RECTANGLES.title] * (not shaped)
        lacking += [layout.title for layout in needed if not export.has(layout)]
        lacking += [f"Element Forces - {kind.capitalize()}s" for kind in kinds if kind not in forced]
        if lacking:
            titles, alone = ", ".join(f'"{title}"' for title in lacking), " (--kind checks one kind alone)"
            raise InputError(f"{export.path} lacks tables: export from ETABS also {titles}{alone * (len(kinds) > 1)}")
        if not kinds:
            raise InputError(f"{export.path} has no concrete {wanted or 'column or beam'} among its frames")
        return kinds

    def _has_bars(self) -> bool:
        return any(entry.text("designed").lower() != "yes" for entry in self.export.named(etabs.COLUMN_STEEL).values())

    def kind_of_marks(self, schedule: Table) -> str:
        """The kind of the frames that a schedule names; "" if it names none."""
        place = Vocabulary([ID]).bind(schedule.headings, schedule.where, "SI").get("id")
        marks = {name_key(label(row[place.place])) for chunk in schedule.chunks() for row in chunk.rows if place}
        kinds = {frame.kind for frame in self.frames if frame.key[0] in marks}
        if len(kinds) > 1:
            raise InputError(f"{schedule.where} names both columns and beams: give a schedule of one kind")
        return "".join(kinds)

    def notes(self, kinds: Sequence[str]) -> list[str]:
        """What the run leaves out."""
        notes = ["Of the model, only the concrete columns and beams are checked: no walls, slabs or foundations."]
        notes[0] += " See --kind wall and --kind footing."
        for kind, count in Counter(frame.kind for frame in self.frames if frame.kind not in kinds).items():
            notes.append(f"Left out by the kind that was asked for: the model's {kind}s, {count:,} in all.")
        groups: dict[str, list[str]] = {}
        for frame in self.left_out:
            why = "no concrete rectangle or circle in this export" if frame.kind in _STEEL else "no column or beam"
            groups.setdefault(f"{frame.section}, {why}", []).append(f"{frame.name} ({frame.storey})")
        return notes + [f"Left out, and so not checked: {listed(names, 12)}: {why}." for why, names in groups.items()]

    def table(self, kind: str, schedule: Table | None, fields: Mapping[str, Bound], own: Chunk) -> Table:
        """A row for each frame of a kind, under the schedule's `own` rows."""
        frames = [frame for frame in self.frames if frame.kind == kind]
        named = [Named(frame.name, frame.storey, frame.entry.line) for frame in frames]
        return overlaid(frames[0].entry.table, named, schedule, fields, own)

    def supply(self, members: TableRows, kind: str, forces: Forces) -> None:
        """Give each member what the model has for the inputs that its row leaves blank."""
        frames: dict[Key, list[Frame]] = {}
        for frame in self.frames:
            frames.setdefault(frame.key, []).append(frame)
        names = {frame.section for frame in self.frames if frame.kind == kind}
        sections = {name: Section(self.export, name, kind, members.basis.units).supplied for name in names}
        spans, stated = _station_spans(forces), {key: given.copy() for key, given in members.given.items()}
        for row, key in enumerate(map(key_of, members.ids, members.storeys)):
            found = [frame for frame in frames.get(key, ()) if frame.kind == kind]
            if len(found) > 1:
                members.refuse_row(row, "the model has several frames of this label on this storey: relabel them")
            elif found:
                own = {key for key, given in stated.items() if given[row] or (key, row) in members.nought}
                _give(members, row, own, sections[found[0].section])
                _give(members, row, own, _of_frame(found[0], spans.get(key, 0), members.basis.units))


def _give(members: TableRows, row: int, own: set[str], supplied: Supplied) -> None:
    def open_(key: str) -> bool:
        return own.isdisjoint((key, *_OVERRIDES.get(key, ()))) and (key, row) not in members.unreadable

    for key in filter(open_, supplied.faults):
        members.refuse_row(row, supplied.faults[key])
    for key in filter(open_, supplied.cells):
        members.supply(key, row, supplied.cells[key])
    members.notes[row] += [note for key, note in supplied.notes.items() if open_(key)]
    unchecked = members.unchecked.setdefault(int(members.first[row]), [])
    unchecked += [what for key, what in supplied.unchecked.items() if open_(key)]


def _station_spans(forces: Forces) -> dict[Key, float]:
    """From each member's first station to its last, in mm."""
    if not forces.station_size:
        return {}
    places = forces.positions[forces.station] * forces.station_size
    first, last = np.full(len(forces.owners), np.inf), np.full(len(forces.owners), -np.inf)
    np.fmin.at(first, forces.owner, places)
    np.fmax.at(last, forces.owner, places)
    return {key_of(*owner): max(span, 0) for owner, span in zip(forces.owners, (last - first).tolist(), strict=True)}


def _of_frame(frame: Frame, clear: float, units: str) -> Supplied:
    """Its lengths. The stations stop at the faces of the joints, unless some were left out of the table."""
    supplied = cells, notes, unchecked, _ = Supplied({}, {}, {}, {})
    length = frame.entry.cells.get("length")
    length = length if isinstance(length, float) else 0.0
    faced = clear > 0 and (not length or length / 2 <= clear <= length * 1.001)
    clear, unit = clear if faced else length, LENGTH.factor(units)
    if frame.kind == "beam":
        cells |= {"span": round(max(length, clear) / unit, 6), "clear_span": round(clear / unit, 6)} if clear else {}
        unchecked[""] = "bending and shear about the minor axis"
        notes["bf"] = "Taken without a flange."
    elif clear:
        cells["ln"] = round(clear / unit, 6)
        notes["ln"] = "ln is from its first station to its last." if faced else "ln is the length between its joints."
        unchecked["ln"] = "that it is held both ways at each end of ln"
    if (other := frame.entry.text("design_section")) not in ("", "N/A", frame.section):
        notes[""] = f"The model's design section, {other}, is not the one analysed."
    return supplied
