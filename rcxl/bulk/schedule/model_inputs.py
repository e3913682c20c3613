"""Give the rows of a schedule what an ETABS model has for the inputs that they leave blank."""

import numpy as np

from rcxl.bulk.schedule.model import EtabsModel, FrameObject
from rcxl.bulk.schedule.model_sections import Supplied, supplied_by_section
from rcxl.bulk.schedule.overlay import MemberKey, key_of
from rcxl.core.quantities import LENGTH
from rcxl.kinds.reading import TableRows
from rcxl.tables.forces.read import Forces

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
    "ln": ("lk", "lc", "outline"),
    "lc": ("ln", "lk", "outline"),
}


def supply_from_model(members: TableRows, model: EtabsModel, kind: str, forces: Forces) -> None:
    """Give each member the section and the lengths of its frame, where its row does not state them."""
    units = members.basis.units
    frames_by_key: dict[MemberKey, list[FrameObject]] = {}
    for frame in model.frames_of(kind):
        frames_by_key.setdefault(frame.key, []).append(frame)
    section_names = {frame.section for frame in model.frames_of(kind)}
    sections = {name: supplied_by_section(model.export, name, kind, units) for name in section_names}
    station_spans = _station_spans(forces)

    for row, key in enumerate(map(key_of, members.ids, members.storeys)):
        frames = frames_by_key.get(key, [])
        if len(frames) > 1:
            members.refuse_row(row, "the model has several frames of this label on this storey: relabel them")
        elif frames:
            stated = {name for name, given in members.given.items() if given[row] or (name, row) in members.nought}
            _supply_row(members, row, stated, sections[frames[0].section])
            lengths = _supplied_by_frame(frames[0], station_spans.get(key, 0), units)
            if "span" in stated and members.cells["span"][row] < lengths.cells.get("clear_span", 0):
                # The row describes a shorter span than the model's.
                stated.add("clear_span")
            _supply_row(members, row, stated, lengths)


def _supply_row(members: TableRows, row: int, stated: set[str], supplied: Supplied) -> None:
    """Give one row what is supplied for the inputs that it has not `stated`, by themselves or by others."""

    def is_left_to_model(key: str) -> bool:
        """Whether the row has nothing, not even an unreadable cell, in place of this input."""
        return stated.isdisjoint((key, *_OVERRIDES.get(key, ()))) and (key, row) not in members.unreadable

    for key, fault in supplied.faults.items():
        if is_left_to_model(key):
            members.refuse_row(row, fault)
    for key, cell in supplied.cells.items():
        if is_left_to_model(key):
            members.supply(key, row, cell)
    for key, note in supplied.notes.items():
        if is_left_to_model(key):
            members.notes[row].append(note)
    for face, areas in supplied.end_steel.items():
        if is_left_to_model(face):
            members.end_steel.setdefault(row, {})[face] = areas
            members.beyond_row.add(row)
            members.notes[row].append(f"Each end is also checked with its own {face} steel.")
    for key, what in supplied.unchecked.items():
        if is_left_to_model(key):
            members.leave_unchecked(int(members.first[row]), what)


def _station_spans(forces: Forces) -> dict[MemberKey, float]:
    """The distance from each member's first station to its last; none if the table states no unit for them."""
    if not forces.station_size:
        return {}
    positions = forces.positions[forces.station] * forces.station_size
    first = np.full(len(forces.owners), np.inf)
    last = np.full(len(forces.owners), -np.inf)
    np.fmin.at(first, forces.owner, positions)
    np.fmax.at(last, forces.owner, positions)
    spans = (last - first).tolist()
    return {key_of(name, storey): max(span, 0) for (name, storey), span in zip(forces.owners, spans, strict=True)}


def _supplied_by_frame(frame: FrameObject, station_span: float, units: str) -> Supplied:
    """A frame's lengths, with what is assumed of it."""
    length = frame.entry.cells.get("length")
    if not isinstance(length, float):
        length = 0.0
    # The stations stop at the faces of the joints, unless some were left out of the table.
    between_faces = station_span > 0 and (not length or length / 2 <= station_span <= length * 1.001)
    clear = station_span if between_faces else length
    unit = LENGTH.factor(units)

    supplied = Supplied()
    if frame.kind == "beam":
        if clear:
            supplied.cells["span"] = round(max(length, clear) / unit, 6)
        # Stations that reach the joints' centres do not show where the supports' faces are.
        if between_faces and (not length or station_span < length * 0.999):
            supplied.cells["clear_span"] = round(clear / unit, 6)
        supplied.unchecked[""] = "bending and shear about the minor axis"
        supplied.notes["bf"] = "Taken without a flange."
    elif clear:
        key = "ln" if between_faces else "lc"
        supplied.cells[key] = round(clear / unit, 6)
        if between_faces:
            supplied.notes[key] = "ln is from its first station to its last."
        else:
            supplied.notes[key] = "ln is the length between its joints."
        supplied.unchecked[key] = "that it is held both ways at each end of ln"
    design_section = frame.entry.text("design_section")
    if design_section not in ("", "N/A", frame.section):
        supplied.notes[""] = f"The model's design section, {design_section}, is not the one analysed."
    return supplied
