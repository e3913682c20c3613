"""A copy of a workbook that holds values alone, and so opens anywhere."""

import re

from rcxl.recalc import Book
from rcxl.recalc.contents import Contents
from rcxl.recalc.package import Element, Package
from rcxl.recalc.storing import write_value

WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_LIVE_PARTS = ("calcChain", "externalLink", "vbaProject", "volatileDependencies")
_ELSEWHERE = re.compile(r"\[[1-9]\d*\]")


def remove(root: Element, *tags: str, empty: bool = False) -> None:
    for element in list(root.iter(*(f"{{*}}{tag}" for tag in tags))):
        if (parent := element.getparent()) is not None and not (empty and len(element)):
            parent.remove(element)


def frozen(book: Book) -> Package:
    """The recalculated workbook without its formulas, macros, add-in and links to other workbooks."""
    package = Package(book.to_bytes(), book.package.name)
    for sheet in Contents(package).sheets.values():
        remove(sheet.root, "dataValidations")
        for tag in ("ext", "extLst"):
            remove(sheet.root, tag, empty=True)
        for formula in sheet.formulas.values():
            for place in formula.area.cells():
                if (cell := sheet.elements.get(place)) is not None:
                    remove(cell, "f")
                    cell.attrib.pop("cm", "")
                    value = sheet.values.get(place)
                    write_value(cell, None if value == "" else value)
        package.store(sheet.part, sheet.root)
        for part in package.linked(sheet.part, "table"):
            table = package.xml(part)
            remove(table, "calculatedColumnFormula", "totalsRowFormula")
            for column in table.iter("{*}tableColumn"):
                column.attrib.pop("totalsRowFunction", "")
            package.store(part, table)
    root = package.xml(package.main)
    remove(root, "externalReferences")
    for name in root.iter("{*}definedName"):
        if _ELSEWHERE.search(name.text or ""):
            name.text = "#REF!"
    package.store(package.main, root)
    package.drop(package.main, *_LIVE_PARTS)
    package.drop("", "webextensiontaskpanes", "extensibility")
    types = package.xml("[Content_Types].xml")
    for entry in types:
        if entry.get("ContentType", "").endswith(".main+xml"):
            entry.set("ContentType", WORKBOOK_TYPE)
    package.store("[Content_Types].xml", types)
    return package
