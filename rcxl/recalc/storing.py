"""Writing values into a workbook's XML: into cells, and into the caches of charts."""

import re
from collections.abc import Callable, Iterable

from rcxl.catalogue.cells import CellError
from rcxl.recalc.addresses import Area, column_number, letters, read_area
from rcxl.recalc.contents import Place, SheetContents, Value
from rcxl.recalc.corrections.operators import as_text
from rcxl.recalc.package import Element, child

#: What XML cannot hold, and an underscore that would be read as the escape for such a character.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


def escaped(text: str) -> str:
    return _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


def _number(value: float) -> str:
    return repr(value).removesuffix(".0")


def write_value(cell: Element, value: Value) -> None:
    """Store a value in a <c> element, beside its formula if it has one."""
    for old in list(cell.iterchildren("{*}v", "{*}is")):
        cell.remove(old)
    for attribute in ("t", "vm"):
        cell.attrib.pop(attribute, "")
    if value is None:
        return
    formula = cell.find("{*}f") is not None
    if isinstance(value, CellError):
        # The file format has no code for the errors of dynamic arrays.
        kind, text = "e", "#VALUE!" if value.code in ("#SPILL!", "#CALC!") else value.code
    elif isinstance(value, str):
        kind, text = "str" if formula else "inlineStr", escaped(value[:32767])
    else:
        kind, text = ("b", str(int(value))) if isinstance(value, bool) else ("", _number(value))
    if kind:
        cell.set("t", kind)
    stored = holder = child(cell, "is" if kind == "inlineStr" else "v")
    if kind == "inlineStr":
        holder = child(stored, "t")
    holder.text = text
    if text != text.strip():
        holder.set(_SPACE, "preserve")
    cell.insert(int(formula), stored)


def _inserted(parent: Element, tag: str, address: str, position: Callable[[str], int]) -> Element:
    """A new row or cell, in order among its siblings."""
    before = next(
        (e for e in parent.iterchildren(f"{{*}}{tag}", reversed=True) if position(e.get("r", "")) < position(address)),
        None,
    )
    element = child(parent, tag, r=address)
    if before is None:
        parent.insert(0, element)
    else:
        before.addnext(element)
    return element


def cell_element(sheet: SheetContents, place: Place) -> Element:
    """A cell's element, made if the sheet has none."""
    if place not in sheet.elements:
        row, column = place
        if row not in sheet.rows:
            data = sheet.root.find("{*}sheetData")
            data = child(sheet.root, "sheetData") if data is None else data
            sheet.rows[row] = _inserted(data, "row", str(row), int)
        sheet.rows[row].attrib.pop("spans", "")
        address = f"{letters(column)}{row}"
        sheet.elements[place] = _inserted(
            sheet.rows[row], "c", address, lambda r: column_number(r.rstrip("0123456789"))
        )
        for size in sheet.root.iterchildren("{*}dimension"):
            known = read_area(size.get("ref", ""), "") or Area("", 1, 1, 1, 1)
            size.set("ref", Area("", 1, 1, max(row, known.bottom), max(column, known.right)).local)
    return sheet.elements[place]


def refresh_chart(chart: Element, values: Callable[[str], Iterable[Value] | None]) -> None:
    """Renew the copies that a chart keeps of its cells. `values` gives a reference's, or None if it is unknown."""
    for source in list(chart.iter("{*}numRef", "{*}strRef")):
        found = values(source.findtext("{*}f") or "")
        numeric = str(source.tag).endswith("numRef")
        form = source.findtext("{*}numCache/{*}formatCode") or "General"
        if found is None and "[" in (source.findtext("{*}f") or "").replace("[0]", ""):
            continue
        for old in list(source.iterchildren("{*}numCache", "{*}strCache")):
            source.remove(old)
        if found is None:
            continue
        cells, cache = list(found), child(source, "numCache" if numeric else "strCache")
        source.insert(1, cache)
        if numeric:
            child(cache, "formatCode", form)
        child(cache, "ptCount", val=str(len(cells)))
        for place, value in enumerate(cells):
            if type(value) is float or not (numeric or value is None or isinstance(value, CellError)):
                text = _number(value) if numeric and isinstance(value, float) else escaped(as_text(value))
                child(child(cache, "pt", idx=str(place)), "v", text)
