"""Read a force table into arrays, a chunk at a time."""

import gc
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import count
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.errors import InputError, quoted
from rcxl.core.quantities import FORCE, LENGTH
from rcxl.tables.decimals import Decimals
from rcxl.tables.forces.cases import Case, design_cases, load_named, names_combination, read_case, with_service
from rcxl.tables.forces.layouts import END_FORCES, QUANTITIES, REACTIONS, ForceLayout, layout_of
from rcxl.tables.headers import Bound, Field, Heading, Vocabulary, label, name_key, size_of, split_unit, word
from rcxl.tables.listing import is_total
from rcxl.tables.table import Chunk, Table
from rcxl.tables.unread import holds_value, is_harmless

MOST_ROWS = 3_000_000

#: The places of a wall's forces.
_ENDS = {"bottom": 0.0, "top": 1.0, "left": 0.0, "right": 1.0}


class Forces(NamedTuple):
    """Design forces in N and mm, compression and sagging positive. The index arrays point into the lists."""

    #: Label and storey.
    owners: list[tuple[str, str]]
    cases: list[Case]
    stations: list[str]
    owner: Array
    case: Array
    station: Array
    #: Where along its member each of `stations` lies, in any unit.
    positions: Array
    values: dict[str, Array]
    #: Why an owner's forces cannot be trusted.
    faults: dict[int, str]
    #: Millimetres in the unit of `positions`, where the table states it.
    station_size: float | None = None
    #: By owner, the headers of the columns that hold values for it and were not read.
    unread: Mapping[int, Sequence[str]] = MappingProxyType({})

    @property
    def unfactored(self) -> bool:
        """Whether none of these is a combination, by the types in the table or else by their names."""
        cases = (self.cases[number] for number in np.unique(self.case).tolist())
        design = [case for case in cases if not case.service]
        # Beside the dead load, a name that says nothing, such as "Finishes", is that of another load.
        if any(not case.kind and load_named(case.name) == "D" for case in design):
            return not any("comb" in case.kind or "+" in case.name or names_combination(case.name) for case in design)
        return all("comb" not in case.kind if case.kind else load_named(case.name) for case in design)

    @property
    def case_group(self) -> Array:
        """Each row's case, with the Max and Min of an envelope as one."""
        return _Numbering().of(case.title for case in self.cases)[self.case]


def read_forces(
    table: Table,
    wanted: Sequence[str],
    *,
    extra: Sequence[str] = (),
    aliases: Mapping[str, str] = MappingProxyType({}),
    system: str,
    units: str = "",
    decimal: str = "",
    patterns: Sequence[str] = (),
    service: Sequence[str] | None = None,
    notes: list[str],
    advance: Callable[[float], None] = lambda _: None,
) -> Forces:
    """The components `wanted`, and the `extra` ones that it has, in the table's design cases.

    `units` are for a table that states none. Unless `service` is None, the service combinations are read too.
    `aliases` are further headers of the components, in a table of the user's own.
    """
    layout, _ = layout_of(table.headings)
    assert layout is not None
    if table.grid.height > MOST_ROWS + 100:
        raise InputError(
            f"{table.where} has {table.grid.height:,} rows; the most is {MOST_ROWS:,}:"
            " export the design combinations alone, or some storeys at a time"
        )
    fields = layout.vocabulary.bind(table.headings, table.where, system)
    if layout.program == "rcxl":
        fields |= _under_aliases(table, fields, aliases, system)
    if missing := [key for key in wanted if key not in fields]:
        name = next(field.names[0] for field in layout.vocabulary.fields if field.key == missing[0])
        raise InputError(f"{table.where} has no column {name}, which the check needs")
    if layout.program == "rcxl" and not units and not any(fields[key].size for key in fields):
        units = f"{FORCE.unit(system)},{LENGTH.unit(system)}"
        notes.append(f"{table.where} states no units, and was read in those of --code: {units} (see --force-units).")
    # Where the others state their units, a column that states none may be anything.
    present = [key for key in extra if key in fields]
    needed = [*wanted, *(key for key in present if units or fields[key].size or key == "N" or layout is REACTIONS)]
    if unclear := [table.headings[fields[key].place].name for key in present if key not in needed]:
        notes.append(f"{table.where} states no unit for {', '.join(unclear)}, which was not read (see --force-units).")
    sizes = _sizes(table, {key: fields[key] for key in needed}, units, system, notes)
    sizes = {key: size * layout.sign(key) for key, size in sizes.items()}
    # Forces that are not checked, and the stations, still tell the decimal sign.
    numeric = {key: bound for key, bound in fields.items() if key in QUANTITIES or key == "station"}
    gathered = _Gathered(table, layout, fields, sizes, table.decimals(decimal, numeric))
    with _no_collection():
        for chunk in table.chunks():
            gathered.add(chunk)
            advance(chunk.numbers[-1] / max(table.grid.height, 1))
    forces = gathered.forces(patterns, service, notes)
    bends = (
        "x and y are the global axes"
        if layout is REACTIONS
        else f"{table.headings[fields['Mx'].place].name} bends over h"
    )
    notes.append(
        f"Forces: {len(forces.owner):,} row{'s' * (len(forces.owner) != 1)} of {table.where},"
        f" in the layout of {layout.program} (compression {'positive' if layout.compression > 0 else 'negative'};"
        f" {bends})."
    )
    return forces


def _under_aliases(table: Table, fields: dict[str, Bound], aliases: Mapping[str, str], system: str) -> dict[str, Bound]:
    """Find, among the other columns, the components that have none under their usual headers."""
    lacking = [Field(key, names, QUANTITIES[key]) for key, names in aliases.items() if key not in fields]
    return Vocabulary(lacking).bind(table.headings, table.where, system)


def _unread_places(table: Table, fields: dict[str, Bound], components: Iterable[str]) -> list[int]:
    """Find the columns that may matter, and neither name a row nor are among the `components` that are read."""
    read = {*components, *(key for key in fields if key not in QUANTITIES)}
    if "Vy" in read:
        # V only stands in for Vy.
        read.discard("V")
    taken = {fields[key].place for key in read}
    return [
        place for place, heading in enumerate(table.headings) if place not in taken and not is_harmless(heading.name)
    ]


@contextmanager
def _no_collection() -> Iterator[None]:
    """Rows hold no cycles, but millions of them set off collections that make reading grow faster than the table."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _sizes(table: Table, fields: dict[str, Bound], units: str, system: str, notes: list[str]) -> dict[str, float]:
    stated = {key: bound.size for key, bound in fields.items() if bound.size}
    if not units:
        if len(stated) < len(fields):
            raise InputError(
                f"{table.where} does not state its units: give --force-units, such as kN,m or tonf,m or kip,ft"
            )
        return stated
    parts = re.split(r"[\s,;/·*-]+", units.strip())
    force, length = size_of(parts[0], FORCE, system), size_of(parts[-1], LENGTH)
    if len(parts) != 2 or not force or not length:
        raise InputError(f"--force-units {quoted(units)} is not a force and a length, such as kN,m or tonf,m or kip,ft")
    given = {key: force if QUANTITIES[key] is FORCE else force * length for key in fields}
    if any(not np.isclose(given[key], size) for key, size in stated.items()):
        notes.append(f"{table.where} states its own units, which were used in place of --force-units {units}.")
    return given | stated


class _Numbering:
    """Gives each distinct item a number, in the order met."""

    def __init__(self) -> None:
        self.numbers: dict[Any, int] = defaultdict(count().__next__)

    def of(self, items: Iterable[Any]) -> Array:
        return np.fromiter(map(self.numbers.__getitem__, items), np.int32)

    def read(self, meaning: Callable[[Any], Any]) -> tuple[list[Any], Array]:
        """The distinct meanings of the items, and each item's number among those."""
        meant = _Numbering()
        numbers = meant.of(map(meaning, self.numbers))
        return list(meant.numbers), numbers


class _Gathered:
    """The rows read so far."""

    def __init__(
        self, table: Table, layout: ForceLayout, fields: dict[str, Bound], sizes: dict[str, float], decimals: Decimals
    ) -> None:
        self.table, self.layout, self.fields, self.sizes, self.decimals = table, layout, fields, sizes, decimals
        self.owners, self.cases, self.stations = _Numbering(), _Numbering(), _Numbering()
        self.parts: dict[str, list[Array]] = defaultdict(list)
        self.faults: dict[tuple[int, int], str] = {}
        self.above = {"id": "", "case": ""}
        #: By the place of each column that is not read, the owners and cases that have a value in it.
        self.unread: dict[int, set[tuple[int, int]]] = {}
        if layout.program == "rcxl":
            self.unread = {place: set() for place in _unread_places(table, fields, sizes)}

    def add(self, chunk: Chunk) -> None:
        width = len(self.table.headings)
        # A footer or a remark fills one cell.
        kept = [k for k, row in enumerate(chunk.rows) if row.count("") < width - 1]
        if kept and is_total(chunk.rows[kept[-1]]):
            kept.pop()
        if not kept:
            return
        numbers, columns = [chunk.numbers[k] for k in kept], list(zip(*(chunk.rows[k] for k in kept), strict=True))
        blank = ("",) * len(kept)

        def cells(key: str) -> Sequence[Any]:
            column = columns[self.fields[key].place] if key in self.fields else blank
            return self._filled(key, column) if key in self.above and "STAAD" in self.layout.program else column

        labels = cells("id")
        if unnamed := [cell for cell in set(labels) if not label(cell) or label(cell).startswith("#UNCALC")]:
            raise InputError(f"{self.table.where}, row {numbers[labels.index(unnamed[0])]}, names no member")
        owner = self.owners.of(zip(labels, cells("storey"), strict=True))
        case = self.cases.of(zip(*map(cells, ("case", "type", "step", "number")), strict=True))
        faults = {numbers.index(number): fault for number, fault in chunk.faults.items() if number in numbers}
        for key, size in self.sizes.items():
            values, causes = self.decimals.column(cells(key))
            with np.errstate(over="ignore"):
                self.parts[key].append(values * size)
            name = self.table.headings[self.fields[key].place].name
            faults = {place: f"{name}: {cause}" for place, cause in causes.items()} | faults
        for place, fault in sorted(faults.items()):
            where = f"{self.table.where}, row {numbers[place]}"
            self.faults.setdefault((int(owner[place]), int(case[place])), f"{where}: {fault}")
        for place, holders in self.unread.items():
            held = np.fromiter(map(holds_value, columns[place]), bool)
            holders.update(zip(owner[held].tolist(), case[held].tolist(), strict=True))
        self.parts["owner"].append(owner)
        self.parts["case"].append(case)
        self.parts["station"].append(self.stations.of(cells("station")))

    def _filled(self, key: str, column: Sequence[Any]) -> list[Any]:
        filled = []
        for cell in column:
            if label(cell):
                self.above[key] = cell
            filled.append(self.above[key])
        return filled

    def forces(self, patterns: Sequence[str], service: Sequence[str] | None, notes: list[str]) -> Forces:
        if not self.parts:
            raise InputError(f"{self.table.where} has a header but no forces")
        values = {key: np.concatenate(self.parts.pop(key)) for key in list(self.parts)}
        spellings: dict[tuple[str, ...], tuple[str, ...]] = {}

        def first_spelling(cells: Sequence[Any]) -> tuple[str, ...]:
            names = tuple(map(label, cells))
            return spellings.setdefault(tuple(map(name_key, names)), names)

        owners, owner_of = self.owners.read(first_spelling)
        cases, case_of = self.cases.read(lambda cells: read_case(*map(label, cells)))
        stations, station_of = self.stations.read(label)
        if service is not None:
            cases = with_service(cases, service, self.table.where, notes)
        design = np.array(design_cases(cases, patterns, self.table.where, notes))
        faults: dict[int, str] = {}
        for (raw_owner, raw_case), fault in self.faults.items():
            if design[case_of[raw_case]]:
                faults.setdefault(int(owner_of[raw_owner]), fault)
        unread: dict[int, list[str]] = {}
        for place, holders in self.unread.items():
            for holder in {int(owner_of[raw_owner]) for raw_owner, raw_case in holders if design[case_of[raw_case]]}:
                unread.setdefault(holder, []).append(self.table.headings[place].name or f"column {place + 1}")
        owner, case = owner_of[values.pop("owner")], case_of[values.pop("case")]
        station, kept = station_of[values.pop("station")], design[case]
        owner, case, station = owner[kept], case[kept], station[kept]
        values = {key: column[kept] for key, column in values.items()}
        if self.layout is END_FORCES:
            station = _turn_ends(owner, case, station, values, faults)
            stations, positions, unit = ["start", "end"], np.arange(2.0), ""
        else:
            positions = np.array([self._position(text) for text in stations])
            heading = self.table.headings[self.fields["station"].place] if "station" in self.fields else Heading("")
            unit = "L" if word(heading.name) == "section" else heading.unit or split_unit(heading.name)[1]
            stations = [self._station(t, p, unit) for t, p in zip(stations, positions, strict=True)]
        return Forces(
            owners=owners,
            cases=cases,
            stations=stations,
            owner=owner,
            case=case,
            station=station,
            positions=positions,
            values=values,
            faults=faults,
            station_size=size_of(unit, LENGTH),
            unread=unread,
        )

    def _position(self, text: str) -> float:
        """A station as a number. Midas writes I[node], 1/4, 2/4, 3/4 and J[node]."""
        if text.lower() in _ENDS:
            return _ENDS[text.lower()]
        if part := re.fullmatch(r"([ij]) ?(?:\[.*\])?|(\d)/([1-9])", text.lower()):
            return float(part[1] == "j") if part[1] else int(part[2]) / int(part[3])
        try:
            number = self.decimals.number(text)
        except InputError:
            number = None
        return np.nan if number is None else number

    def _station(self, text: str, position: float, unit: str) -> str:
        if text.lower() in _ENDS:
            return f"the {text.lower()}"
        if self.layout.program == "Midas" or not np.isfinite(position):
            return text.partition("[")[0].upper()
        return f"{position:g} {unit.strip('()[]')}".strip()


def _turn_ends(owner: Array, case: Array, node: Array, values: dict[str, Array], faults: dict[int, str]) -> Array:
    """Turn the signs at each end node, which is the second row of a pair. Gives 0 for a start and 1 for an end."""
    order = np.lexsort((case, owner))
    pair = owner[order].astype(np.int64) << 32 | case[order]
    _, first, which, rows = np.unique(pair, return_index=True, return_inverse=True, return_counts=True)
    end = np.empty(len(owner), dtype=np.int32)
    end[order] = np.arange(len(owner)) > first[which]
    start_node = np.zeros(owner.max() + 1, dtype=node.dtype)
    start_node[owner[end == 0]] = node[end == 0]
    wrong = [*owner[order][rows[which] != 2].tolist(), *owner[(node == start_node[owner]) == (end == 1)].tolist()]
    for member in set(wrong):
        faults.setdefault(member, "its end forces are not in pairs of start node then end node: export them unsorted")
    for column in values.values():
        column[end == 1] *= -1
    return end
