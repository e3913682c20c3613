"""A workbook in memory: set its inputs, recalculate, read its cells, save it."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, datetime, time
from difflib import get_close_matches
from itertools import chain, repeat
from numbers import Real
from pathlib import Path
from typing import Any, TypeVar

from rcxl.catalogue.cells import CellError
from rcxl.catalogue.formula import Call
from rcxl.core.errors import InputError, quoted
from rcxl.core.files import writing
from rcxl.core.syntax import NotComputable
from rcxl.recalc import problems, sharing, storing
from rcxl.recalc.addresses import LAST_COLUMN, LAST_ROW, Area, Marks, read_area, split_sheet
from rcxl.recalc.contents import MOST_CELLS, CellFormula, Contents, Place, Value
from rcxl.recalc.engine import Run
from rcxl.recalc.package import Package, child
from rcxl.recalc.problems import Problem
from rcxl.recalc.references import resolve
from rcxl.recalc.translate import Translation

T = TypeVar("T")

_MOST_PASSES = 12
#: A defined name that starts so gives an input a second name, which is the rest of it.
ALIAS = "rcxl_set_"


class Book:
    """An .xlsx or .xlsm workbook. Reading a cell or saving recalculates first, if that is due.

    A cell's value is a float, str, bool, CellError, or None for a blank; a date is its serial number.
    """

    def __init__(self, package: Package) -> None:
        self.package, self.contents = package, Contents(package)
        self._formulas = [f for sheet in self.contents.sheets.values() for f in sheet.formulas.values()]
        self._translations: list[Translation] = []
        self._extents: dict[str, Place] = {}
        self._typed: dict[Area, Value] = {}
        self._unsaved: dict[str, set[Place]] = {name: set() for name in self.contents.sheets}
        self._problems: list[Problem] | None = None
        self._calls: dict[int, list[tuple[Call, Any]]] = {}
        self._reads: list[list[Area]] = []
        #: The values that the file came with, by sheet.
        self.saved = {name: dict(sheet.values) for name, sheet in self.contents.sheets.items()}
        #: What its reader should know of how it was opened.
        self.notes: list[str] = []

    @classmethod
    def open(cls, path: Path | str) -> "Book":
        """Raises InputError for a file that is missing, locked, damaged, encrypted or too large."""
        return cls(Package.open(Path(path)))

    @property
    def names(self) -> list[str]:
        """The defined names, as they are spelled."""
        return [name for name in self.contents.spellings.values() if not name.startswith(("_xl", ALIAS))]

    @property
    def aliases(self) -> dict[str, Area]:
        """The inputs that a template also knows by the name of its function's argument."""
        names = [name for name in self.contents.spellings.values() if name.startswith(ALIAS)]
        return {name.removeprefix(ALIAS): self.area(name) for name in names}

    def input_area(self, target: str | Area) -> Area:
        """As `area`, for typing in: an alias goes before a name that stands for a result. Raises InputError."""
        if isinstance(target, str) and ("", (ALIAS + target.strip()).upper()) in self.contents.names:
            return self.area(ALIAS + target.strip())
        return self.area(target)

    def area(self, target: str | Area) -> Area:
        """The cells of a defined name, or of an address such as Beam!C5. Raises InputError."""
        if isinstance(target, Area):
            return target
        contents, (sheet, name) = self.contents, split_sheet(target.strip())
        # A name such as d2 would be a cell, so templates spell it d_2.
        same = [key for key in contents.names if key[1] == name.upper()] or [
            key for key in contents.names if sheet is None and key[1].replace("_", "") == name.upper().replace("_", "")
        ]
        if sheet is None and not same and ("", (ALIAS + name).upper()) in contents.names:
            return self.area(ALIAS + name)
        if sheet is None and same:
            if len(same := [key for key in same if not key[0]] or same) > 1:
                raise InputError(f"{quoted(target)} names several cells: write the sheet before it, as in Sheet!{name}")
            sheet, name = same[0][0] or next(iter(contents.sheets)), same[0][1]
        elif sheet is None and read_area(name, ""):
            shown = [other.name for other in contents.sheets.values() if other.visible] or list(contents.sheets)
            if len(shown) > 1:
                raise InputError(
                    f"{quoted(target)} is no name; as an address it needs its sheet, as in {shown[0]}!{name}"
                )
            sheet = shown[0]
        elif sheet is not None and contents.sheet(sheet) is None:
            raise InputError(f"{quoted(sheet)} is no sheet; the sheets are {', '.join(contents.sheets)}")
        elif not same and not read_area(name, "") and name.upper() not in contents.tables:
            near = [contents.spellings[key] for key in get_close_matches(name[:60].upper(), contents.spellings, 3)]
            hint = f"; did you mean {' or '.join(near)}?" if near else ""
            raise InputError(f"{quoted(target)} is neither a defined name nor a cell of {self.package.name}{hint}")
        home = contents.sheet(sheet or "") or next(iter(contents.sheets.values()))
        areas = self._areas(name, home.name)
        if len(areas) != 1:
            raise InputError(f"{quoted(target)} does not stand for one cell or range")
        return areas[0]

    def _areas(self, text: str, sheet: str) -> list[Area]:
        """The areas of a reference or of a name for one; none if it is anything else."""
        try:
            for _ in range(8):
                found = resolve(self.contents, text, Area(sheet, 1, 1, 1, 1), (0, 0))
                if isinstance(found, list):
                    return [area for area in found if area.sheet in self.contents.sheets]
                if found.kind != "reference":
                    break
                text = found.text
        except (NotComputable, RecursionError):
            pass
        return []

    def set(self, target: str | Area, value: Any) -> None:
        """Type a value in a cell; text stays text, and None clears it. Raises InputError.

        A range takes a list, or a list of rows, and the rest of it is cleared.
        """
        area = self.input_area(target)
        value = value.tolist() if hasattr(value, "tolist") else value
        given = list(value) if isinstance(value, list | tuple) else [value]
        if not any(isinstance(item, list | tuple) for item in given):
            given = [given] if area.height == 1 else [[item] for item in given]
        if len(given) > area.height or any(len(row) > area.width for row in given):
            raise InputError(f"{target} has room for {area.height} × {area.width} values, and more were given")
        if area.height * area.width > MOST_CELLS // 20:
            raise InputError(f"{target} has too many cells to set")
        typed = {(r, c): self._typeable(item, target) for r, row in enumerate(given) for c, item in enumerate(row)}
        self._free(area, target)
        for row, column in area.cells():
            cell = Area(area.sheet, row, column, row, column)
            self._typed.setdefault(cell, self.contents.sheets[area.sheet].values.get((row, column)))
            self._put(cell.sheet, (row, column), typed.get((row - area.top, column - area.left)))
        self._problems = None

    @property
    def changes(self) -> dict[Area, Value]:
        """The cells whose value `set` has changed, with their new values."""
        now = {cell: self.contents.sheets[cell.sheet].values.get((cell.top, cell.left)) for cell in self._typed}
        return {cell: value for cell, value in now.items() if value != self._typed[cell]}

    def update(self, **values: Any) -> "Book":
        """Set several names at once."""
        for name, value in values.items():
            self.set(name, value)
        return self

    def reset(self) -> None:
        """Undo every `set`."""
        for cell, value in self._typed.items():
            self._put(cell.sheet, (cell.top, cell.left), value)
        self._typed, self._problems = {}, None

    def _typeable(self, value: Any, target: str | Area) -> Value:
        if value is None or isinstance(value, bool | CellError):
            return value
        if isinstance(value, date):
            return self.contents.serial(value if isinstance(value, datetime) else datetime.combine(value, time()))
        if isinstance(value, Real) and math.isfinite(value):
            return float(value)
        if isinstance(value, str) and len(value) <= 32767:
            return value.encode("utf-8", "replace").decode() or None
        raise InputError(f"{target} cannot hold {quoted(value)}")

    def _free(self, area: Area, target: str | Area) -> None:
        """Refuse to type over a result. A formula of mere numbers, such as =3*4, is an input."""
        sheet = self.contents.sheets[area.sheet]
        met = [
            formula
            for formula in sheet.formulas.values()
            if formula.area.top <= area.bottom and area.top <= formula.area.bottom
            if formula.area.left <= area.right and area.left <= formula.area.right
        ]
        for formula in met:
            source = sheet.elements[formula.area.top, formula.area.left].find("{*}f")
            if source is None or source.get("t", "normal") != "normal" or any(map(str.isalpha, formula.text)):
                raise InputError(f"{target} is calculated by the formula in {formula.cell}: only inputs can be set")
        for formula in met:
            element = sheet.elements[formula.area.top, formula.area.left]
            element[:] = [part for part in element if part is not element.find("{*}f")]
            self._formulas.remove(sheet.formulas.pop((formula.area.top, formula.area.left)))
            self._translations = []
            self.package.drop(self.package.main, "calcChain")

    def _put(self, name: str, place: Place, value: Value) -> None:
        values = self.contents.sheets[name].values
        self._unsaved[name].add(place)
        if value is None:
            values.pop(place, None)
        else:
            values[place] = value

    def recalculate(self) -> list[Problem]:
        """Calculate every formula. Returns the cells that hold an error or could not be computed, causes first."""
        if self._problems is not None:
            return self._problems
        contents, formulas = self.contents, self._formulas
        for _ in range(_MOST_PASSES):
            extents = contents.extents()
            if extents != self._extents or not self._translations:
                self._translations = sharing.translations(contents, extents, formulas)
                self._extents = extents
            run = Run(contents, formulas, self._translations)
            moved = [
                site
                for site, formula in enumerate(formulas)
                if formula.kind == "spill" and self._respill(formula, site, run)
            ]
            if not moved:
                break
            translations, self._translations = self._translations, []
        else:
            self._translations = translations
            run.refused.update(dict.fromkeys(moved, "the size of its result does not settle"))
        self._reads = [[*t.reads, *run.roamed(k)] if t.roams else t.reads for k, t in enumerate(self._translations)]
        lost = problems.not_computed(formulas, self._reads, run)
        for site, formula in enumerate(formulas):
            area = formula.area
            values = repeat(CellError("#N/A")) if site in lost else chain(*run.results[site])
            held, unsaved = contents.sheets[area.sheet].values, self._unsaved[area.sheet]
            for place, value in zip(area.cells(), values, strict=False):
                # Most results are those that the file already holds.
                if type(before := held.get(place)) is not type(value) or before != value:
                    unsaved.add(place)
                held[place] = value
        found = [*lost.values(), *problems.errors(contents, formulas, self._translations, run, {*lost})]
        order = {name: (not sheet.visible, k) for k, (name, sheet) in enumerate(contents.sheets.items())}
        self._problems = sorted(found, key=lambda p: (p.inherited, order[p.cells.sheet], p.cells))
        self._calls = {site: calls for site, calls in run.calls.items() if site not in lost}
        return self._problems

    def _respill(self, formula: CellFormula, site: int, run: Run) -> bool:
        """Give a dynamic array the cells that its result needs. True if they changed."""
        held, old, sheet = run.held.get(site), formula.area, self.contents.sheets[formula.area.sheet]
        height, width = (len(held), len(held[0])) if isinstance(held, list) else (1, 1)
        new = old._replace(bottom=old.top + height - 1, right=old.left + width - 1)
        if site in run.refused or new == old:
            return False
        others = [f.area for f in sheet.formulas.values() if f is not formula and f.kind != "plain"]
        blocked = (
            new.bottom > LAST_ROW
            or new.right > LAST_COLUMN
            or any(
                not old.holds(*p) and (p in sheet.values or p in sheet.formulas or any(a.holds(*p) for a in others))
                for p in new.cells()
            )
        )
        for place in list(old.cells())[1:]:
            self._put(old.sheet, place, None)
        formula.area = formula.cell if blocked else new
        if blocked:
            run.refused[site] = "other cells are in the way of its result (#SPILL!)"
        for source in sheet.elements[old.top, old.left].iterchildren("{*}f"):
            source.set("ref", formula.area.local)
        return formula.area != old

    def rows(self, target: str | Area) -> list[list[Value]]:
        """The values of a name or an address, as rows."""
        self.recalculate()
        area = self.area(target)
        values, (bottom, right) = self.contents.sheets[area.sheet].values, self._extents[area.sheet]
        bottom, right = (
            bottom if area.bottom == LAST_ROW else area.bottom,
            right if area.right == LAST_COLUMN else area.right,
        )
        return [[values.get((r, c)) for c in range(area.left, right + 1)] for r in range(area.top, bottom + 1)]

    def __getitem__(self, target: str | Area) -> Any:
        """A cell's value, a list for one row or column, or else a list of rows."""
        area, rows = self.area(target), self.rows(target)
        if area.height > 1 and area.width > 1:
            return rows
        return rows[0][0] if area.single else [value for row in rows for value in row]

    def __contains__(self, name: str) -> bool:
        """Whether this is a defined name of the whole workbook."""
        return ("", name.upper()) in self.contents.names

    def calls(self) -> Iterator[tuple[Area, Call, Any]]:
        """Each rcxl call that the calculation made: its cells, the call and its result."""
        self.recalculate()
        for site in sorted(self._calls):
            for call, result in self._calls[site]:
                yield self._formulas[site].area, call, result

    def depending(self, sources: Mapping[Area, T]) -> dict[Area, T]:
        """Some marked cells and the formulas that depend on them, even through IFERROR, each with a source's mark."""
        self.recalculate()
        found = problems.dependants(self._formulas, self._reads, sources)
        return {**sources, **{self._formulas[site].area: mark for site, mark in found.items()}}

    def reading(self, cells: Sequence[Area]) -> frozenset[Area]:
        """The formulas that themselves refer to one of these cells."""
        self.recalculate()
        marks = Marks()
        for cell in cells:
            marks.add(cell, True)
        return frozenset(
            f.area for f, reads in zip(self._formulas, self._reads, strict=True) if any(marks.within(reads))
        )

    def calling(self, wanted: Callable[[str], object]) -> list[Area]:
        """The formulas that call a function whose name is `wanted`."""
        self.recalculate()
        return [
            f.area for f, t in zip(self._formulas, self._translations, strict=True) if any(map(wanted, t.functions))
        ]

    def linked_files(self) -> list[str]:
        """The other workbooks whose saved values the formulas read."""
        self.recalculate()
        linked = self.contents.links.sheets
        return sorted(
            {linked[a.sheet].file for reads in self._reads for a in reads if a.sheet in linked} if linked else ()
        )

    def move(self, path: Path) -> None:
        """Calculate as if the workbook were saved at `path`, which CELL can show."""
        self.contents.location = path.absolute()
        if any("CELL" in translation.functions for translation in self._translations):
            self._problems = None

    def _charted(self, reference: str) -> list[Value] | None:
        areas = self._areas(reference, next(iter(self.contents.sheets)))
        if len(areas) != 1 or areas[0].height * areas[0].width > MOST_CELLS:
            return None
        return [value for row in self.rows(areas[0]) for value in row]

    def to_bytes(self) -> bytes:
        """The file with its values and chart caches renewed, and every other part as it was."""
        package, unfinished = self.package, any(not problem.computed for problem in self.recalculate())
        for name, places in self._unsaved.items():
            sheet = self.contents.sheets[name]
            for place in sorted(places):
                if place in sheet.elements or place in sheet.values:
                    storing.write_value(storing.cell_element(sheet, place), sheet.values.get(place))
            if places:
                package.store(sheet.part, sheet.root)
            places.clear()
        for part in [part for part in package.parts if "charts/chart" in part and part.endswith(".xml")]:
            chart = package.xml(part)
            if str(chart.tag).endswith("/chart}chartSpace"):
                storing.refresh_chart(chart, self._charted)
                package.store(part, chart)
        if unfinished:
            self._ask_for_recalculation()
        return package.to_bytes()

    def _ask_for_recalculation(self) -> None:
        root = self.package.xml(self.package.main)
        if (settings := root.find("{*}calcPr")) is None:
            earlier = list(
                root.iterchildren("{*}sheets", "{*}functionGroups", "{*}externalReferences", "{*}definedNames")
            )
            earlier[-1].addnext(settings := child(root, "calcPr"))
        settings.set("fullCalcOnLoad", "1")
        self.package.store(self.package.main, root)

    def save(self, path: Path | str) -> None:
        """Write the workbook; never over the file that it was opened from. Raises InputError."""
        data = self.to_bytes()
        with writing(Path(path), [self.package.path] if self.package.path else []) as scratch:
            scratch.write_bytes(data)
