"""Which cell of a template each column of the members goes into, and which cells come out."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from rcxl.books import outcome
from rcxl.core.errors import InputError, quoted
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area, read_area, split_sheet
from rcxl.tables.headers import Heading, is_unit, label, same_size, split_unit, word

#: The most named results that a summary shows unasked.
MOST_OUTPUTS = 20


class Target(NamedTuple):
    """The column at `place` goes into `area`. `unit` is the one that its header states."""

    place: int
    header: str
    area: Area
    unit: str = ""


class Cells:
    """A template's cells, by the headers that may stand for them. `renamed` gives the header for a name or address."""

    def __init__(self, book: Book, renamed: Mapping[str, str]) -> None:
        self.book = book
        self.named: dict[str, Area] = {}
        for name in book.names:
            try:
                self.named[name] = book.area(name)
            except InputError:
                continue  # a constant, a formula, or a name that several sheets have
        self._aliases = book.aliases
        self.mapped = [(header, book.area(target)) for target, header in renamed.items()]

    def find(self, heading: Heading) -> list[tuple[Area, str]]:
        """The cells that a header stands for, each with the unit that the header states."""
        bare, unit = split_unit(heading.name)
        unit = unit or heading.unit.strip("()[]")
        exact = [area for header, area in self.mapped if header in (heading.name, bare)]
        if mapped := exact or [a for header, a in self.mapped if word(header) in (word(heading.name), word(bare))]:
            return [(area, unit) for area in mapped]
        for text, stated in ((heading.name, heading.unit.strip("()[]")), (bare, unit)):
            if area := self._by_name(text) or self._by_address(text):
                return [] if any(area == taken for _, taken in self.mapped) else [(area, stated)]
        return []

    def _by_name(self, text: str) -> Area | None:
        if text in self._aliases:
            return self._aliases[text]
        for key in (str.casefold, word):
            found = {area for name, area in self.named.items() if key(name) == key(text) and word(text)}
            if len(found) == 1:
                return found.pop()
        return None

    def _by_address(self, text: str) -> Area | None:
        sheet, local = split_sheet(text)
        if sheet is not None:
            # A header has been made plain, as full-width brackets are, so the sheets' names must be too.
            named = [name for name in self.book.contents.sheets if label(name).casefold() == sheet.casefold()]
            if len(named) == 1 and not self.book.contents.sheet(sheet):
                text = "'" + named[0].replace("'", "''") + "'!" + local
            try:
                return self.book.area(text)
            except InputError:
                return None
        # Symbols such as M1 and d2 look like addresses, so one without its sheet must be in capitals and in use.
        cell = read_area(local, "") if re.fullmatch(r"\$?[A-Z]{1,3}\$?\d+", local) else None
        shown = [name for name, sheet in self.book.contents.sheets.items() if sheet.visible]
        found = [name for name in shown if cell and self._in_use(cell._replace(sheet=name))]
        return cell._replace(sheet=found[0]) if cell and (len(found) == 1 or shown[0] in found) else None

    def _in_use(self, cell: Area) -> bool:
        """Whether it is filled or read; in a template without names, whether it is within the sheet's other cells."""
        sheet = self.book.contents.sheets[cell.sheet]
        within = not self.named and Area(cell.sheet, 1, 1, *sheet.extent()).holds(cell.top, cell.left)
        return within or (cell.top, cell.left) in sheet.values or cell.local in self._mentioned[cell.sheet]

    @cached_property
    def _mentioned(self) -> dict[str, set[str]]:
        return {
            name: {a for f in sheet.formulas.values() for a in re.findall(r"[A-Z]+\d+", f.text.replace("$", ""))}
            for name, sheet in self.book.contents.sheets.items()
        }

    def calculated(self, area: Area) -> bool:
        """Whether it holds a result. A formula of mere numbers, such as =3*4, is an input."""
        formulas = self.book.contents.sheets[area.sheet].formulas.values()
        return any(f.area.holds(area.top, area.left) and any(map(str.isalpha, f.text)) for f in formulas)

    def targets(self, headings: Sequence[Heading], where: str) -> list[Target]:
        """Each column's cells. Of "b" and "B", the one spelled as the name has it; other rivals are refused."""
        claims: dict[Area, list[Target]] = {}
        for place, heading in enumerate(headings):
            if "!" in heading.name and re.search(r"!\$?[A-Za-z]+\$?\d", heading.name) and not self.find(heading):
                self.book.area(split_unit(heading.name)[0])
            for area, unit in self.find(heading):
                claims.setdefault(area, []).append(Target(place, str(heading), area, unit))
        found = []
        for area, rivals in claims.items():
            exact = [target for target in rivals if self.named.get(split_unit(target.header)[0]) == area]
            if len(rivals) > 1 and len(exact) != 1:
                names = " and ".join(quoted(target.header) for target in rivals[:2])
                raise InputError(f"{where}: {names} would both go into {area}: rename one")
            found.append((exact or rivals)[0])
        return found

    def unit_beside(self, area: Area) -> str:
        """The text in the next filled cell to the right, which on most sheets is the unit."""
        (row,) = self.book.rows(Area(area.sheet, area.top, area.right + 1, area.top, area.right + 3))
        return next((value for value in row if isinstance(value, str) and value.strip()), "").strip("()[] ")

    def unit_shown(self, area: Area) -> str:
        """The unit beside a cell, or in its caption."""
        labels = (self.unit_beside(area), split_unit(outcome.caption(self.book, area))[1])
        return next((text for text in labels if is_unit(text) or text in ("%", "mm²/m", "kN·m/m", "kNm/m")), "")

    def check_units(self, targets: Sequence[Target], where: str) -> None:
        """Refuse a column whose unit is not the one that the template shows, since values go in unconverted."""
        for target in targets:
            if not target.unit or not target.area.single:
                continue
            labels = (self.unit_beside(target.area), split_unit(outcome.caption(self.book, target.area))[1])
            if other := next((shown for shown in labels if same_size(target.unit, shown) is False), ""):
                raise InputError(
                    f"{where}: {quoted(target.header)} is in {target.unit}, but the template shows {other} at"
                    f" {target.area}: convert the column, since values go in as they stand"
                )

    def outputs(self) -> dict[str, Area]:
        """The named results on visible sheets, in the order of the page."""
        sheets = self.book.contents.sheets
        order = {name: k for k, name in enumerate(sheets)}
        found = [(n, a) for n, a in self.named.items() if a.single and sheets[a.sheet].visible and self.calculated(a)]
        return dict(sorted(found, key=lambda item: (order[item[1].sheet], item[1]))[-MOST_OUTPUTS:])

    def left_alone(self, filled: Sequence[Area]) -> list[str]:
        """The named inputs that hold a value and are not filled."""
        sheets = self.book.contents.sheets
        return [
            name
            for name, area in self.named.items()
            if area.single and area not in filled and not self.calculated(area)
            if sheets[area.sheet].visible and (area.top, area.left) in sheets[area.sheet].values
        ]
