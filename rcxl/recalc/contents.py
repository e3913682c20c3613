"""What a workbook holds: values, formulas, names and tables."""

import math
import re
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property, lru_cache
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from rcxl.catalogue.cells import CellError
from rcxl.core.errors import InputError
from rcxl.recalc.addresses import LAST_COLUMN, LAST_ROW, Area, column_number, letters, read_area
from rcxl.recalc.links import LinkedFiles
from rcxl.recalc.package import Element, Package, link_id

Value: TypeAlias = float | str | bool | CellError | None
Place: TypeAlias = tuple[int, int]

MOST_CELLS = 2_000_000
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_DATE_FORMATS = {*range(14, 23), 45, 46, 47}


@dataclass(eq=False, slots=True)
class CellFormula:
    """A formula and the cells that it fills. A shared one is `shift` rows and columns from its text."""

    area: Area
    text: str
    kind: str = "plain"  # or array, spill, dataTable
    shift: Place = (0, 0)

    @property
    def cell(self) -> Area:
        return self.area.at(0, 0)


@dataclass(eq=False)
class SheetContents:
    """`values` has every cell's value, a formula's as last stored or calculated."""

    name: str
    part: str
    visible: bool
    root: Element
    values: dict[Place, Value] = field(default_factory=dict)
    formulas: dict[Place, CellFormula] = field(default_factory=dict)
    elements: dict[Place, Element] = field(default_factory=dict)
    rows: dict[int, Element] = field(default_factory=dict)

    @cached_property
    def hidden_rows(self) -> set[int]:
        return {number for number, row in self.rows.items() if row.get("hidden") in ("1", "true")}

    def extent(self) -> Place:
        """The last row and the last column in use."""
        corners = [*self.values, *((f.area.bottom, f.area.right) for f in self.formulas.values()), (1, 1)]
        return max(corners)[0], max(map(itemgetter(1), corners))


class NamedTable(NamedTuple):
    area: Area
    columns: list[str]
    header: int
    totals: int


class Contents:
    """A workbook, read from its parts. `names` is keyed by the sheet ("" for the workbook) and the name in capitals."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self.sheets: dict[str, SheetContents] = {}
        self.names: dict[tuple[str, str], str] = {}
        self.spellings: dict[str, str] = {}
        self.tables: dict[str, NamedTable] = {}
        root = package.xml(package.main)
        self.settings = {
            str(key): str(value)
            for part in root.iterchildren("{*}workbookPr", "{*}calcPr")
            for key, value in part.items()
        }
        #: The file that CELL names.
        self.location = package.path and package.path.absolute()
        self._cells = 0
        try:
            self._read(root)
            self.links = LinkedFiles(package, root, self._linked_value)
        except InputError:
            raise
        except (ValueError, IndexError, KeyError, TypeError, AttributeError):
            raise InputError(f"{package.name} is damaged: its cells or names cannot be read") from None

    def on(self, setting: str) -> bool:
        return self.settings.get(setting) in ("1", "true")

    def sheet(self, name: str) -> SheetContents | None:
        """The sheet of this name, in any case."""
        return self.sheets.get(name) or self._folded.get(name.casefold())

    @property
    def first_day(self) -> datetime:
        return datetime(1904, 1, 1) if self.on("date1904") else datetime(1899, 12, 30)

    def serial(self, moment: datetime) -> float:
        """A date as a spreadsheet counts it."""
        return (moment.replace(tzinfo=None) - self.first_day) / timedelta(days=1)

    def number_format(self, cell: Area) -> str:
        """ "date", "text" or "" for the kind of a cell's number format."""
        element = self.sheets[cell.sheet].elements.get((cell.top, cell.left))
        return self._formats.get("0" if element is None else element.get("s", "0"), "")

    @cached_property
    def _formats(self) -> dict[str, str]:
        kinds = {str(number): "date" for number in _DATE_FORMATS} | {"49": "text"}
        found = {}
        for styles in map(self.package.xml, self.package.linked(self.package.main, "styles")):
            for own in styles.iterfind("{*}numFmts/{*}numFmt"):
                code = re.sub(r'"[^"]*"|\[[^\]]*\]|\\.', "", own.get("formatCode", "")).lower()
                kinds[own.get("numFmtId", "")] = "text" if code == "@" else "date" if re.search("[dy]", code) else ""
            for number, look in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
                found[str(number)] = kinds.get(look.get("numFmtId", ""), "")
        return found

    def _read(self, root: Element) -> None:
        package = self.package
        links = {link.id: link for link in package.links(package.main)}
        strings = [
            _text(item)
            for part in package.linked(package.main, "sharedStrings")
            for item in package.xml(part).iterchildren("{*}si")
        ]
        order = []
        for entry in root.iterfind("{*}sheets/{*}sheet"):
            name, link = unescaped(entry.get("name", "")), links.get(link_id(entry))
            order.append(name)
            if link_id(entry) and (link is None or link.kind == "worksheet"):
                part = link.target if link else f"for sheet {name}"
                sheet = SheetContents(name, part, entry.get("state", "visible") == "visible", package.xml(part))
                self.sheets[name] = sheet
                self._read_cells(sheet, strings)
                self._read_tables(sheet)
        if not self.sheets:
            raise InputError(f"{package.name} has no worksheet")
        self._folded = {name.casefold(): sheet for name, sheet in self.sheets.items()}
        for defined in root.iterfind("{*}definedNames/{*}definedName"):
            scope, name = defined.get("localSheetId"), defined.get("name", "")
            self.names["" if scope is None else order[int(scope)], name.upper()] = defined.text or "#REF!"
            self.spellings[name.upper()] = name
        # A template's working cells stay what they are when their sheet is unhidden.
        working = self.names.get(("", "RCXL_TITLE"), "").rpartition("!")[0].strip("'")
        if working in self.sheets and len(self.sheets) > 1:
            self.sheets[working].visible = False

    def _read_tables(self, sheet: SheetContents) -> None:
        for table in map(self.package.xml, self.package.linked(sheet.part, "table")):
            columns = [unescaped(column.get("name", "")) for column in table.iterfind("{*}tableColumns/{*}tableColumn")]
            counts = int(table.get("headerRowCount", "1")), int(table.get("totalsRowCount", "0"))
            name = table.get("displayName") or table.get("name") or ""
            self.tables[name.upper()] = NamedTable(_area(table.get("ref"), sheet), columns, *counts)

    def _count(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MOST_CELLS:
            raise InputError(f"{self.package.name} is too large: the limit is {MOST_CELLS:,} cells")

    def _read_cells(self, sheet: SheetContents, strings: list[str]) -> None:
        shared: dict[str | None, CellFormula] = {}
        followers = []
        row = 0
        for line in sheet.root.iterfind("{*}sheetData/{*}row"):
            row, column = int(line.get("r") or row + 1), 0
            line.set("r", str(row))
            sheet.rows[row] = line
            self._count(len(line))
            for element in line.iterchildren("{*}c"):
                if address := element.get("r"):
                    column = column_number(address.rstrip("0123456789"))
                else:
                    column += 1
                    element.set("r", f"{letters(column)}{row}")
                if not (1 <= row <= LAST_ROW and 1 <= column <= LAST_COLUMN):
                    raise ValueError(address)
                sheet.elements[row, column] = element
                # A picture placed in a cell is stored as #VALUE!, with a pointer in vm.
                if not len(element) or (element.get("vm") and element.find("{*}f") is None):
                    continue
                parts = {_local_name(part.tag): part for part in element}
                if (value := self._value(element.get("t"), parts, strings)) is not None:
                    sheet.values[row, column] = value
                if (source := parts.get("f")) is not None:
                    kind = source.get("t", "")
                    formula = CellFormula(Area(sheet.name, row, column, row, column), source.text or "")
                    if kind in ("array", "dataTable"):
                        filled = _area(source.get("ref") or formula.area.local, sheet)
                        self._count(filled.height * filled.width)
                        formula.area = formula.area._replace(
                            bottom=max(row, filled.bottom), right=max(column, filled.right)
                        )
                        formula.kind = "spill" if kind == "array" and element.get("cm") else kind
                    elif kind == "shared" and formula.text:
                        shared[source.get("si")] = formula
                    elif kind == "shared":
                        followers.append((formula, source.get("si")))
                    elif not formula.text:
                        continue
                    sheet.formulas[row, column] = formula
        for formula, group in followers:
            if master := shared.get(group):
                formula.text = master.text
                formula.shift = formula.area.top - master.area.top, formula.area.left - master.area.left

    def _linked_value(self, cell: Element) -> Value:
        self._count(1)
        kind = "str" if cell.get("t") == "s" else cell.get("t")
        stored = cell.find("{*}v")
        return None if stored is None else self._value(kind, {"v": stored}, [])

    def extents(self) -> dict[str, Place]:
        """The last row and column of each sheet, with those of other workbooks."""
        found = {name: sheet.extent() for name, sheet in self.sheets.items()}
        for name, linked in self.links.sheets.items():
            rows, columns = zip((1, 1), *linked.values, strict=True)
            found[name] = max(rows), max(columns)
        return found

    def _value(self, kind: str | None, parts: dict[str, Element], strings: list[str]) -> Value:
        if "is" in parts:
            return _text(parts["is"])
        text = parts["v"].text if "v" in parts else None
        if kind == "str":
            return unescaped(text or "")
        if not text or not text.strip():
            return None
        if kind == "s":
            return strings[int(text)]
        if kind == "b":
            return text.strip() in ("1", "true")
        if kind == "e":
            return CellError(text)
        if kind == "d":
            return self.serial(datetime.fromisoformat(text if "-" in text else f"1899-12-30T{text.lstrip('T')}"))
        return float(text) if math.isfinite(float(text)) else CellError("#NUM!")


@lru_cache(maxsize=64)
def _local_name(tag: object) -> str:
    return str(tag).rpartition("}")[2]


def _area(text: str | None, sheet: SheetContents) -> Area:
    area = read_area(text or "", sheet.name)
    if area is None:
        raise ValueError(text)
    return area


def _text(item: Element) -> str:
    """A string's text, without its phonetic guide."""
    runs = [*item.iterchildren("{*}t"), *item.iterfind("{*}r/{*}t")] if len(item) > 1 else item.iter("{*}t")
    return unescaped("".join(run.text or "" for run in runs))


def unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    plain = _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)
    return plain.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
