"""What a reference stands for: cells, a defined name's formula, or a part of a table."""

import re

from rcxl.core.syntax import Node, NotComputable, parse
from rcxl.recalc.addresses import Area, read_area, split_sheet
from rcxl.recalc.contents import Contents, NamedTable, Place

BROKEN = Node("error", "#REF!")
_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]")


def resolve(contents: Contents, text: str, here: Area, shift: Place) -> list[Area] | Node:
    """The areas of a reference in the cell `here` (several when it spans sheets), or the formula of a name."""
    text = text.removeprefix("[0]!")
    if text.endswith("]") and not re.match(r"'?\[\d+\]", text):
        return _structured(contents, text, here)
    sheet_name, rest = split_sheet(text)
    if sheet_name is not None and "]" in sheet_name:
        return [contents.links.area(sheet_name, rest, shift)]
    sheets = [here.sheet]
    if sheet_name is not None:
        ends, order = [contents.sheet(name) for name in sheet_name.split(":")], list(contents.sheets)
        if None in ends:
            return BROKEN
        places = [order.index(end.name) for end in ends if end]
        sheets = order[min(places) : max(places) + 1]
    if area := read_area(rest, "", *shift):
        return [area._replace(sheet=sheet) for sheet in sheets]
    if ":" in rest:
        first, _, last = text.rpartition(":")
        return Node("infix", ":", (Node("reference", first), Node("reference", last)))
    if formula := named_formula(contents, rest, sheets[0]):
        return formula
    if rest.upper() in contents.tables:
        return _structured(contents, f"{rest}[]", here)
    if "#REF!" in text.upper():
        return BROKEN
    raise NotComputable(f"the name {rest[:60]} is not defined")


def named_formula(contents: Contents, name: str, sheet: str) -> Node | None:
    """What a defined name stands for on a sheet."""
    formula = contents.names.get((sheet, name.upper())) or contents.names.get(("", name.upper()))
    return parse(formula) if formula else None


def _structured(contents: Contents, text: str, here: Area) -> list[Area] | Node:
    name, _, inside = text[:-1].partition("[")
    around = (t for t in contents.tables.values() if t.area.sheet == here.sheet and t.area.holds(here.top, here.left))
    table = contents.tables.get(split_sheet(name)[1].upper()) if name else next(around, None)
    if table is None:
        raise NotComputable(f"there is no table {name[:60]}")
    items = ["#this row"] * inside.startswith("@")
    inside = inside.removeprefix("@")
    items += _ITEM.findall(inside) if inside.lstrip().startswith("[") else [inside] * bool(inside)
    rows = [_rows(table, item.lower(), here) for item in items if item.startswith("#")] or [_rows(table, "#data", here)]
    rows = [(top, bottom) for top, bottom in rows if top <= bottom]
    titles = [title.casefold() for title in table.columns]
    wanted = [re.sub("'(.)", r"\1", item).casefold() for item in items if not item.startswith("#")]
    if not rows or not set(wanted) <= set(titles):
        return BROKEN
    columns = [table.area.left + titles.index(title) for title in wanted] or [table.area.left, table.area.right]
    return [Area(table.area.sheet, min(rows)[0], min(columns), max(rows)[1], max(columns))]


def _rows(table: NamedTable, item: str, here: Area) -> Place:
    top, bottom = table.area.top, table.area.bottom
    first, last = top + table.header, bottom - table.totals
    own = max(first, here.top), min(last, here.top)
    parts = {"#all": (top, bottom), "#headers": (top, first - 1), "#totals": (last + 1, bottom), "#this row": own}
    return (parts | {"#data": (first, last)}).get(item, (1, 0))
