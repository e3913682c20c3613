"""The tables in which an ETABS export describes its frames, sections and materials."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.core import quantities as q
from rcxl.core.errors import InputError, quoted
from rcxl.tables.grid import SourceSheet
from rcxl.tables.headers import Field, Heading, Vocabulary, label, size_of, split_unit, word
from rcxl.tables.table import Reading, Table, table_in, whole

MOST_ROWS = 100_000


class ExportLayout(NamedTuple):
    """A table: its title in ETABS, a pattern for its sheet's name, and its columns, the `required` ones first."""

    title: str
    sheet: str
    fields: tuple[Field, ...]
    required: int


_SECTIONS, _OF_SECTIONS = "Frame Section Property Definitions", "framesec(def|tionpropertydefinitions)"
_NAME, _MATERIAL = Field("name"), Field("material")
_STEELS = Field("steel", "Longitudinal Bar Material"), Field("tie_steel", "Tie Bar Material")
_FRAME = Field("label"), Field("storey", "Story"), Field("section", "Analysis Section, Section Property, Sect Prop")
_DESIGN = Field("type", "Design Type"), Field("length", "", q.LENGTH), Field("design_section")

FRAMES = ExportLayout("Frame Assignments - Summary", "frameassign(ment)?ssum", (*_FRAME, *_DESIGN), 3)
ASSIGNED = ExportLayout("Frame Assignments - Section Properties", "frameassign(ment)?ssect", (*_FRAME, *_DESIGN), 3)
SECTIONS = ExportLayout(f"{_SECTIONS} - Summary", f"({_OF_SECTIONS}|frameprop)sum", (_NAME, _MATERIAL), 2)
RECTANGLES = ExportLayout(
    f"{_SECTIONS} - Concrete Rectangular",
    f"{_OF_SECTIONS}conc(rete)?rect",
    (_NAME, _MATERIAL, Field("h", "Depth, t3", q.SIZE), Field("b", "Width, t2", q.SIZE), _DESIGN[0]),
    4,
)
CIRCLES = ExportLayout(
    f"{_SECTIONS} - Concrete Circle",
    f"{_OF_SECTIONS}conc(rete)?circ",
    (_NAME, _MATERIAL, Field("h", "Diameter, t3", q.SIZE), _DESIGN[0]),
    3,
)
COLUMN_STEEL = ExportLayout(
    f"{_SECTIONS} - Concrete Column Reinforcing",
    f"{_OF_SECTIONS}conc(rete)?col",
    (
        _NAME,
        *_STEELS,
        Field("designed", "Is Designed?"),
        Field("cover", "Clear Cover to Ties", q.SIZE),
        Field("pattern", "Reinforcement Configuration"),
        Field("on_b", "Number Bars 3-Dir", q.RATIO),
        Field("on_h", "Number Bars 2-Dir", q.RATIO),
        Field("on_circle", "Number Bars Circ, Number Bars Circular, Number Circular Bars, Number Bars", q.RATIO),
        Field("bar", "Longitudinal Bar Size"),
        Field("corner", "Corner Bar Size"),
        Field("tie", "Tie Bar Size"),
        Field("spacing", "Tie Bar Spacing", q.SIZE),
        Field("legs_along_b", "Number Ties 3-Dir", q.RATIO),
        Field("legs_along_h", "Number Ties 2-Dir", q.RATIO),
    ),
    5,
)
BEAM_STEEL = ExportLayout(
    f"{_SECTIONS} - Concrete Beam Reinforcing",
    f"{_OF_SECTIONS}conc(rete)?beam",
    (
        _NAME,
        *_STEELS,
        *(Field(f"{face}_cover", "", q.SIZE) for face in ("top", "bottom")),
        *(Field(f"{face}_{end}", f"{face} {end}-End Area", q.AREA) for face in ("top", "bottom") for end in "ij"),
    ),
    9,
)
_OF_MATERIALS = "mat(erial)?prop(erties)?"
CONCRETES = ExportLayout(
    "Material Properties - Concrete Data",
    f"{_OF_MATERIALS}conc(rete)?data",
    (_MATERIAL, Field("fc", "", q.STRESS), Field("light", "LtWtConc")),
    2,
)
REBARS = ExportLayout(
    "Material Properties - Rebar Data", f"{_OF_MATERIALS}rebardata", (_MATERIAL, Field("fy", "", q.STRESS)), 2
)
BAR_SIZES = ExportLayout(
    "Reinforcing Bar Sizes", "reinforcingbarsizes", (_NAME, Field("diameter", "", q.SIZE), Field("area", "", q.AREA)), 2
)


class ExportRow(NamedTuple):
    """A row of a table, in N and mm. A cell that cannot be read is refused only when it is asked for."""

    table: Table
    line: int
    cells: dict[str, Any]

    def text(self, key: str) -> str:
        return str(self.cells.get(key, ""))

    def number(self, key: str) -> float:
        value = self.cells.get(key, "it lacks a column for " + key.replace("_", " "))
        if not isinstance(value, float):
            raise InputError(f"{self.table.where}, row {self.line}: {value}")
        return value


def describes_frames(sheets: list[SourceSheet]) -> bool:
    return any(re.match(f"frameassign|{_OF_SECTIONS}", word(sheet.name)) for sheet in sheets)


class Export:
    """The tables of one file, each read when it is first asked for."""

    def __init__(self, path: Path, sheets: list[SourceSheet], reading: Reading) -> None:
        self.path, self._sheets, self._decimal = path, sheets, reading.decimal
        self._named: dict[str, dict[str, ExportRow]] = {}

    def has(self, layout: ExportLayout) -> bool:
        return self._sheet(layout) is not None

    def _sheet(self, layout: ExportLayout) -> SourceSheet | None:
        return next((sheet for sheet in self._sheets if re.match(layout.sheet, word(sheet.name))), None)

    def named(self, layout: ExportLayout) -> dict[str, ExportRow]:
        """A table's rows by their first column, in lower case."""
        if layout.title not in self._named:
            first = layout.fields[0].key
            self._named[layout.title] = {entry.text(first).lower(): entry for entry in self.entries(layout)}
        return self._named[layout.title]

    def get(self, layout: ExportLayout, name: str) -> ExportRow | None:
        return self.named(layout).get(name.lower())

    def find(self, layout: ExportLayout, name: str) -> ExportRow:
        """Raises InputError."""
        if entry := self.get(layout, name):
            return entry
        raise InputError(f'{quoted(name)} is not in the table "{layout.title}"')

    def entries(self, layout: ExportLayout) -> list[ExportRow]:
        """A table's rows; none if it was not exported."""
        if (sheet := self._sheet(layout)) is None:
            return []
        # Units are read here, since ETABS has more of them than a schedule.
        names = Vocabulary(field._replace(quantity=q.TEXT) for field in layout.fields)
        table = table_in(self.path, sheet, lambda headings: len(names.keys(headings)))
        bound = names.bind(table.headings, table.where, "SI") if table else {}
        if table is None or any(field.key not in bound for field in layout.fields[: layout.required]):
            lacking = [
                field.names[bool(field.aliases)] for field in layout.fields[: layout.required] if field.key not in bound
            ]
            raise InputError(f"{self.path.name}, sheet {sheet.name}, lacks {', '.join(lacking)}: export it again whole")
        fields = [field for field in layout.fields if field.key in bound]
        sizes = {f.key: _size(table, table.headings[bound[f.key].place], f.quantity) for f in fields}
        decimals = table.decimals(self._decimal, {key: bound[key] for key, size in sizes.items() if size})
        chunk, cells = whole(table, MOST_ROWS), dict[str, list[Any]]()
        if chunk.faults:
            raise InputError(f"{table.where}, row {min(chunk.faults)}: {chunk.faults[min(chunk.faults)]}")
        for key, size in sizes.items():
            column, name = [row[bound[key].place] for row in chunk.rows], table.headings[bound[key].place].name
            if size is None:
                cells[key] = list(map(label, column))
            else:
                values, causes = decimals.column(column)
                cells[key] = [
                    f"{name}: {causes[k]}" if k in causes else v * size for k, v in enumerate(values.tolist())
                ]
        rows = zip(chunk.numbers, zip(*cells.values(), strict=True), strict=True)
        return [ExportRow(table, line, dict(zip(cells, row, strict=True))) for line, row in rows if row[0]]


def _size(table: Table, heading: Heading, quantity: q.Quantity) -> float | None:
    """Working units in one of a column's; None for text. A stress may be any force over any area."""
    if quantity in (q.TEXT, q.RATIO):
        return None if quantity is q.TEXT else 1.0
    unit = (heading.unit or split_unit(heading.name)[1]).strip("()[]")
    above, _, below = unit.partition("/")
    force, area = size_of(above, q.FORCE), size_of(below, q.AREA)
    if size := size_of(unit, quantity) or (quantity is q.STRESS and force and area and force / area):
        return size
    fault = f"has {quoted(unit)}, which is no unit of {quantity.name}," if unit else "states no unit"
    raise InputError(f"{table.where} {fault} for {heading.name}: export it with its row of units")
