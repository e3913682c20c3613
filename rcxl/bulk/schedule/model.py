"""A whole ETABS model as a schedule of its columns and one of its beams."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from rcxl.bulk.schedule.model_sections import REINFORCING, concrete_shape
from rcxl.bulk.schedule.overlay import ExportedMember, MemberKey, Overlay, key_of, overlaid
from rcxl.core.errors import InputError
from rcxl.tables import etabs
from rcxl.tables.etabs import Export, ExportRow
from rcxl.tables.headers import Vocabulary, label, name_key
from rcxl.tables.listing import ID
from rcxl.tables.table import Table, listed

#: The kind of frame by the letter with which ETABS begins its label.
_BY_LETTER = {"C": "column", "B": "beam", "D": "brace"}


class FrameObject(NamedTuple):
    """A column, a beam or a brace of the model, with the name of its section and its row in the export."""

    name: str
    storey: str
    kind: str
    section: str
    entry: ExportRow

    @property
    def key(self) -> MemberKey:
        """The key by which it is matched to rows and to forces."""
        return key_of(self.name, self.storey)


class EtabsModel:
    """The concrete columns and beams of an export are its `frames`; the others are `left_out`."""

    def __init__(self, export: Export) -> None:
        self.export = export
        self.frames: list[FrameObject] = []
        self.left_out: list[FrameObject] = []
        for entry in export.entries(etabs.FRAMES) or export.entries(etabs.ASSIGNED):
            frame = FrameObject(
                name=entry.text("label"),
                storey=entry.text("storey"),
                kind=self._kind_of(entry),
                section=entry.text("section"),
                entry=entry,
            )
            if frame.kind in REINFORCING and self._is_concrete(frame.section):
                self.frames.append(frame)
            else:
                self.left_out.append(frame)

    def _kind_of(self, entry: ExportRow) -> str:
        """A frame's kind: as its table says, or else by its label, or else by its section."""
        by_label = _BY_LETTER.get(entry.text("label")[:1].upper(), "")
        shape = concrete_shape(self.export, entry.text("section"))
        by_section = shape.text("type") if shape else ""
        return (entry.text("type") or by_label or by_section).lower()

    def _is_concrete(self, section: str) -> bool:
        """Whether a section is of a concrete material, or is in any table of concrete sections."""
        summary = self.export.get(etabs.SECTIONS, section)
        if summary and self.export.get(etabs.CONCRETES, summary.text("material")):
            return True
        tables = (etabs.RECTANGLES, etabs.CIRCLES, *REINFORCING.values())
        return any(self.export.get(table, section) for table in tables)

    def kinds_to_check(self, wanted: str, with_forces: Sequence[str]) -> list[str]:
        """The kinds of frame that the model has, or the `wanted` one. Raises InputError, naming every missing table."""
        present = self._kinds_present(with_forces)
        kinds = [kind for kind in REINFORCING if kind in present and wanted in ("", kind)]
        if lacking := self._lacking_tables(kinds, with_forces):
            titles = ", ".join(f'"{title}"' for title in lacking)
            message = f"{self.export.path} lacks tables: export from ETABS also {titles}"
            if len(kinds) > 1:
                message += " (--kind checks one kind alone)"
            raise InputError(message)
        if not kinds:
            raise InputError(f"{self.export.path} has no concrete {wanted or 'column or beam'} among its frames")
        return kinds

    @property
    def _lists_frames(self) -> bool:
        """Whether the export has a table of its frames."""
        return bool(self.frames or self.left_out)

    @property
    def _has_shapes(self) -> bool:
        """Whether the export has a table of concrete rectangles or circles."""
        return self.export.has(etabs.RECTANGLES) or self.export.has(etabs.CIRCLES)

    def _kinds_present(self, with_forces: Sequence[str]) -> set[str]:
        """The kinds of concrete frame in the model; where tables are missing, those that it may have."""
        if not self._lists_frames:
            return set(with_forces or REINFORCING)
        frames = self.frames if self._has_shapes else self.frames + self.left_out
        return {frame.kind for frame in frames}

    def _lacking_tables(self, kinds: Sequence[str], with_forces: Sequence[str]) -> list[str]:
        """The titles of the tables that these kinds need, and the export lacks."""
        needed = [REINFORCING[kind] for kind in kinds] + [etabs.CONCRETES, etabs.REBARS]
        if "column" in kinds and self._may_have_column_bars():
            needed.append(etabs.BAR_SIZES)
        lacking = []
        if not self._lists_frames:
            lacking.append(etabs.FRAMES.title)
        if not self._has_shapes:
            lacking.append(etabs.RECTANGLES.title)
        lacking += [table.title for table in needed if not self.export.has(table)]
        lacking += [f"Element Forces - {kind.capitalize()}s" for kind in kinds if kind not in with_forces]
        return lacking

    def _may_have_column_bars(self) -> bool:
        """Whether any column's section may state its bars, and not leave them to be designed."""
        if not self.export.has(etabs.COLUMN_STEEL):
            return True
        return any(entry.text("designed").lower() != "yes" for entry in self.export.named(etabs.COLUMN_STEEL).values())

    def kind_of_marks(self, schedule: Table) -> str:
        """The kind of the frames that a schedule names; "" if it names none."""
        column = Vocabulary([ID]).bind(schedule.headings, schedule.where, "SI").get("id")
        marks = {name_key(label(row[column.place])) for chunk in schedule.chunks() for row in chunk.rows if column}
        kinds = {frame.kind for frame in self.frames if name_key(frame.name) in marks}
        if len(kinds) > 1:
            raise InputError(f"{schedule.where} names both columns and beams: give a schedule of one kind")
        return kinds.pop() if kinds else ""

    def notes(self, kinds: Sequence[str]) -> list[str]:
        """Say what a run of these kinds leaves out."""
        notes = [
            "Of the model, only the concrete columns and beams are checked: no walls, slabs or foundations."
            " See --kind wall and --kind footing."
        ]
        for kind, count in Counter(frame.kind for frame in self.frames if frame.kind not in kinds).items():
            notes.append(f"Left out by the kind that was asked for: the model's {kind}s, {count:,} in all.")
        by_reason: dict[str, list[str]] = {}
        for frame in self.left_out:
            why = "no concrete rectangle or circle in this export" if frame.kind in REINFORCING else "no column or beam"
            by_reason.setdefault(f"{frame.section}, {why}", []).append(f"{frame.name} ({frame.storey})")
        for reason, names in by_reason.items():
            notes.append(f"Left out, and so not checked: {listed(names, 12)}: {reason}.")
        return notes

    def frames_of(self, kind: str) -> list[FrameObject]:
        """The concrete frames of one kind."""
        return [frame for frame in self.frames if frame.kind == kind]

    def table(self, kind: str, overlay: Overlay | None) -> Table:
        """A table with a row for each frame of a kind, under the rows of a schedule if there is one."""
        frames = self.frames_of(kind)
        members = [ExportedMember(frame.name, frame.storey, frame.entry.line) for frame in frames]
        return overlaid(frames[0].entry.table, members, overlay)
