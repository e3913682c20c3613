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
#: Units that a template may show, though no column of a table is read in them.
_OTHER_UNITS = ("%", "mm²/m", "kN·m/m", "kNm/m")
_ADDRESS_WITH_SHEET = re.compile(r"!\$?[A-Za-z]+\$?\d")
_ADDRESS_IN_CAPITALS = re.compile(r"\$?[A-Z]{1,3}\$?\d+")


class Target(NamedTuple):
    """The column at `place` goes into `area`. `unit` is the one that its header states."""

    place: int
    header: str
    area: Area
    unit: str = ""


class TemplateCells:
    """A template's cells, by the headers that may stand for them. `renamed` gives the header for a name or address."""

    def __init__(self, book: Book, renamed: Mapping[str, str]) -> None:
        self.book = book
        self.named: dict[str, Area] = {}
        for name in book.names:
            try:
                self.named[name] = book.area(name)
            except InputError:
                # It is a constant, a formula, or a name that several sheets have.
                continue
        self._aliases = book.aliases
        self._mapped = [(header, book.area(target)) for target, header in renamed.items()]

    def find(self, heading: Heading) -> list[tuple[Area, str]]:
        """The cells that a header stands for, each with the unit that the header states."""
        unit_below = heading.unit.strip("()[]")
        bare_name, unit = split_unit(heading.name)
        unit = unit or unit_below
        if mapped := self._mapped_to(heading.name, bare_name):
            return [(area, unit) for area in mapped]
        area = self._by_name(heading.name) or self._by_address(heading.name)
        if area:
            # The whole header is the cell's name, so no part of it is a unit.
            unit = unit_below
        else:
            area = self._by_name(bare_name) or self._by_address(bare_name)
        if not area or any(area == taken for _, taken in self._mapped):
            return []
        return [(area, unit)]

    def targets(self, headings: Sequence[Heading], where: str) -> list[Target]:
        """Each column's cells. Raises InputError for an address that is not in the template."""
        claims: dict[Area, list[Target]] = {}
        for place, heading in enumerate(headings):
            cells = self.find(heading)
            if not cells and _ADDRESS_WITH_SHEET.search(heading.name):
                # The book refuses it, and says what is wrong with it.
                address, _ = split_unit(heading.name)
                self.book.area(address)
            for area, unit in cells:
                claims.setdefault(area, []).append(Target(place=place, header=str(heading), area=area, unit=unit))
        return [self._one_of(rivals, where) for rivals in claims.values()]

    def is_calculated(self, area: Area) -> bool:
        """Whether a cell holds a result. A formula of mere numbers, such as =3*4, is an input."""
        formulas = self.book.contents.sheets[area.sheet].formulas.values()
        return any(
            formula.area.holds(area.top, area.left) and any(map(str.isalpha, formula.text)) for formula in formulas
        )

    def named_inputs(self) -> dict[str, Area]:
        """The named cells that hold no result."""
        return {name: area for name, area in self.named.items() if not self.is_calculated(area)}

    def named_results(self) -> dict[str, Area]:
        """The last named results on visible sheets, in the order of the page."""
        sheets = list(self.book.contents.sheets)
        names = [name for name, area in self.named.items() if self._is_shown_cell(area) and self.is_calculated(area)]
        names.sort(key=lambda name: (sheets.index(self.named[name].sheet), self.named[name]))
        return {name: self.named[name] for name in names[-MOST_OUTPUTS:]}

    def left_alone(self, filled: Sequence[Area]) -> list[str]:
        """The named inputs on visible sheets that hold a value and are not filled."""
        return [
            name
            for name, area in self.named.items()
            if self._is_shown_cell(area)
            and self._has_value(area)
            and area not in filled
            and not self.is_calculated(area)
        ]

    def unit_shown(self, area: Area) -> str:
        """The unit beside a cell, or in its caption; "" if there is none."""
        return next((text for text in self._possible_units(area) if is_unit(text) or text in _OTHER_UNITS), "")

    def check_units(self, targets: Sequence[Target], where: str) -> None:
        """Refuse a column whose unit is not the one that the template shows, since values go in unconverted."""
        for target in targets:
            if not target.unit or not target.area.single:
                continue
            for shown in self._possible_units(target.area):
                if same_size(target.unit, shown) is False:
                    raise InputError(
                        f"{where}: {quoted(target.header)} is in {target.unit}, but the template shows {shown} at"
                        f" {target.area}: convert the column, since values go in as they stand"
                    )

    def _mapped_to(self, *spellings: str) -> list[Area]:
        """The cells that --map gives a header: as it is spelled, or else without its case and punctuation."""
        exact = [area for header, area in self._mapped if header in spellings]
        return exact or [area for header, area in self._mapped if word(header) in map(word, spellings)]

    def _by_name(self, text: str) -> Area | None:
        """The one cell that has this name in any case, or failing that without its punctuation."""
        if text in self._aliases:
            return self._aliases[text]
        if not word(text):
            return None
        for simplify in (str.casefold, word):
            areas = {area for name, area in self.named.items() if simplify(name) == simplify(text)}
            if len(areas) == 1:
                return areas.pop()
        return None

    def _by_address(self, text: str) -> Area | None:
        """The cell at an address, with or without its sheet."""
        sheet, local = split_sheet(text)
        if sheet is None:
            return self._by_local_address(local)
        # A header has been made plain, as full-width brackets are, so the sheets' names must be too.
        alike = [name for name in self.book.contents.sheets if label(name).casefold() == sheet.casefold()]
        if len(alike) == 1 and not self.book.contents.sheet(sheet):
            escaped = alike[0].replace("'", "''")
            text = f"'{escaped}'!{local}"
        try:
            return self.book.area(text)
        except InputError:
            return None

    def _by_local_address(self, address: str) -> Area | None:
        """The cell at an address without a sheet: on the first visible sheet, or on the only one that uses it."""
        # Symbols such as M1 and d2 look like addresses, so one without its sheet must be in capitals and in use.
        cell = read_area(address, "") if _ADDRESS_IN_CAPITALS.fullmatch(address) else None
        if not cell:
            return None
        visible = [name for name, sheet in self.book.contents.sheets.items() if sheet.visible]
        using = [name for name in visible if self._is_in_use(cell._replace(sheet=name))]
        if len(using) == 1 or visible[0] in using:
            return cell._replace(sheet=using[0])
        return None

    def _is_in_use(self, cell: Area) -> bool:
        """Whether a cell is filled or read; in a template without names, whether it is within the sheet's others."""
        if not self.named:
            bottom, right = self.book.contents.sheets[cell.sheet].extent()
            if Area(cell.sheet, top=1, left=1, bottom=bottom, right=right).holds(cell.top, cell.left):
                return True
        return self._has_value(cell) or cell.local in self._mentioned[cell.sheet]

    @cached_property
    def _mentioned(self) -> dict[str, set[str]]:
        """The addresses that the formulas of each sheet mention."""
        mentioned: dict[str, set[str]] = {}
        for name, sheet in self.book.contents.sheets.items():
            mentioned[name] = set()
            for formula in sheet.formulas.values():
                mentioned[name].update(re.findall(r"[A-Z]+\d+", formula.text.replace("$", "")))
        return mentioned

    def _one_of(self, rivals: list[Target], where: str) -> Target:
        """The column that goes into a cell. Of "b" and "B", that spelled as the name is; other rivals are refused."""
        if len(rivals) == 1:
            return rivals[0]
        exact = [target for target in rivals if self.named.get(split_unit(target.header)[0]) == target.area]
        if len(exact) == 1:
            return exact[0]
        first, second, *_ = rivals
        raise InputError(
            f"{where}: {quoted(first.header)} and {quoted(second.header)} would both go into {first.area}: rename one"
        )

    def _has_value(self, area: Area) -> bool:
        """Whether the template has anything in a cell."""
        return (area.top, area.left) in self.book.contents.sheets[area.sheet].values

    def _is_shown_cell(self, area: Area) -> bool:
        """Whether an area is a single cell of a visible sheet."""
        return area.single and self.book.contents.sheets[area.sheet].visible

    def _possible_units(self, area: Area) -> tuple[str, str]:
        """The texts that may be a cell's unit: the next one to its right, and the end of its caption."""
        to_the_right = Area(area.sheet, top=area.top, left=area.right + 1, bottom=area.top, right=area.right + 3)
        (row,) = self.book.rows(to_the_right)
        beside = next((value for value in row if isinstance(value, str) and value.strip()), "")
        _, in_caption = split_unit(outcome.caption(self.book, area))
        return beside.strip("()[] "), in_caption
