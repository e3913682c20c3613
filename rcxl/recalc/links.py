"""The values that a workbook has saved from the other workbooks that it refers to."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple
from urllib.parse import unquote

from rcxl.core.syntax import NotComputable
from rcxl.recalc.addresses import Area, read_area, split_sheet
from rcxl.recalc.package import Element, Package, link_id


class LinkedSheet(NamedTuple):
    """The saved cells of a sheet in `file`. A cell that was saved as blank is None."""

    file: str
    values: dict[tuple[int, int], Any]


class LinkedFiles:
    """`sheets` is keyed by a name that no workbook's own sheet can have. `value` reads a saved cell."""

    def __init__(self, package: Package, root: Element, value: Callable[[Element], Any]) -> None:
        self.sheets: dict[str, LinkedSheet] = {}
        self._keys: dict[tuple[int, str], str] = {}
        self._names: dict[tuple[int, str], str] = {}
        parts = {link.id: link.target for link in package.links(package.main) if link.target in package.parts}
        for number, entry in enumerate(root.iterfind("{*}externalReferences/{*}externalReference"), 1):
            if part := parts.get(link_id(entry)):
                address = next((unquote(link.target) for link in package.links(part)), "")
                self._read(number, re.split(r"[/\\]", address)[-1] or "another workbook", package.xml(part), value)

    def _read(self, number: int, file: str, link: Element, value: Callable[[Element], Any]) -> None:
        names = [entry.get("val", "") for entry in link.iter("{*}sheetName")]
        for data in link.iter("{*}sheetData"):
            place = int(data.get("sheetId", "0"))
            if place < len(names):
                cells = ((read_area(cell.get("r", ""), ""), cell) for cell in data.iter("{*}cell"))
                key = self._keys[number, names[place].casefold()] = f"{number}*{place}"
                self.sheets[key] = LinkedSheet(file, {(at.top, at.left): value(cell) for at, cell in cells if at})
        for name in link.iter("{*}definedName"):
            if name.get("sheetId") is None:
                self._names[number, name.get("name", "").upper()] = name.get("refersTo", "").removeprefix("=")

    def area(self, book_and_sheet: str, cells: str, shift: tuple[int, int]) -> Area:
        """The saved cells of a reference such as [1]Loads!A1 or [1]!rate. Raises NotComputable if there are none."""
        if found := re.fullmatch(r"\[(\d+)\](.*)", book_and_sheet):
            number, sheet = int(found[1]), found[2]
            if not sheet:
                named, cells = split_sheet(self._names.get((number, cells.upper()), ""))
                sheet, shift = named or "", (0, 0)
            key, area = self._keys.get((number, sheet.casefold())), read_area(cells, "", *shift)
            if key and area:
                saved = self.sheets[key].values
                if (area.top, area.left) in saved or any(area.holds(*place) for place in saved):
                    return area._replace(sheet=key)
        raise NotComputable("it refers to another workbook, and no value was saved with the link")
