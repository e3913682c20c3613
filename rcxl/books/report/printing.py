"""Making a workbook's own sheets ready to print."""

from itertools import pairwise

from rcxl.books import outcome, pages
from rcxl.books.frozen import remove
from rcxl.books.kit import style
from rcxl.recalc import Book
from rcxl.recalc.addresses import read_area
from rcxl.recalc.contents import Sheet
from rcxl.recalc.package import Element, Package, child

#: What follows the page set-up in a sheet, in the order that the format demands.
_AFTER_SETUP = [
    *("headerFooter", "rowBreaks", "colBreaks", "customProperties", "cellWatches", "ignoredErrors", "smartTags"),
    *("drawing", "legacyDrawing", "legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls"),
    *("webPublishItems", "tableParts", "extLst"),
]
_A4 = "9"


def prepare(package: Package, book: Book) -> None:
    """Fit sheets that have no print set-up of their own to A4, and close up a template's unused rows."""
    for sheet in book.contents.sheets.values():
        root = package.xml(sheet.part)
        for view in root.iter("{*}sheetView"):
            view.attrib.pop("tabSelected", "")
        if sheet.visible:
            _fit_to_page(root, wide=sheet.extent()[1] > 12)
        if sheet.visible and outcome.TITLE in book:
            _close_up(root, sheet, _charted_rows(package, sheet), book)
        package.store(sheet.part, root)
    _hide_working(package, book)


def _hide_working(package: Package, book: Book) -> None:
    """Hide a template's working sheet again, if it was unhidden."""
    root = package.xml(package.main)
    for entry in root.iterfind("{*}sheets/{*}sheet"):
        sheet = book.contents.sheets.get(entry.get("name", ""))
        if sheet and not sheet.visible and entry.get("state", "visible") == "visible":
            entry.set("state", "hidden")
    package.store(package.main, root)


def _placed(root: Element, tag: str, followers: list[str]) -> Element:
    element = root.find(f"{{*}}{tag}")
    if element is None:
        element = child(root, tag)
        if (later := next(root.iterchildren(*(f"{{*}}{name}" for name in followers)), None)) is not None:
            later.addprevious(element)
    return element


def _fit_to_page(root: Element, wide: bool) -> None:
    setup = root.find("{*}pageSetup")
    fitted = root.find("{*}sheetPr/{*}pageSetUpPr[@fitToPage]")
    chosen = (setup is not None and setup.get("scale", "100") != "100") or root.find("{*}colBreaks/*") is not None
    if chosen or (fitted is not None and fitted.get("fitToPage") in ("1", "true")):
        return
    if (properties := root.find("{*}sheetPr")) is None:
        root.insert(0, properties := child(root, "sheetPr"))
    _placed(properties, "pageSetUpPr", ["extLst"]).set("fitToPage", "1")
    setup = _placed(root, "pageSetup", _AFTER_SETUP)
    for key, usual in (("paperSize", _A4), ("orientation", "landscape" if wide else "portrait")):
        setup.set(key, setup.get(key, usual))
    setup.attrib.update({"fitToWidth": "1", "fitToHeight": "0"})
    if root.find("{*}headerFooter") is None:
        child(_placed(root, "headerFooter", _AFTER_SETUP[1:]), "oddFooter", "&L&8&A&R&8Page &P of &N")


def _charted_rows(package: Package, sheet: Sheet) -> list[tuple[int, int]]:
    found = []
    for drawing in map(package.xml, package.linked(sheet.part, "drawing")):
        for anchor in drawing.iterfind("*[{*}from]"):
            first, last, size = (
                anchor.findtext("{*}from/{*}row", ""),
                anchor.findtext("{*}to/{*}row"),
                anchor.find("{*}ext"),
            )
            rows = 0 if size is None else int(size.get("cy", "0")) / 12700 / style.ROW_POINTS
            found.append((int(first) + 1, (int(last) if last else int(int(first) + rows)) + 1))
    return found


def _close_up(root: Element, sheet: Sheet, charted: list[tuple[int, int]], book: Book) -> None:
    printed = read_area(book.contents.names.get((sheet.name, "_XLNM.PRINT_AREA"), ""), "")
    rows = {int(row.get("r", "0")): row for row in root.iterfind("{*}sheetData/{*}row")}
    if printed is None or printed.bottom > max(rows, default=0):
        return
    filled = {row for (row, _), value in sheet.values.items() if value != ""}
    unused = {row for row, _ in sheet.formulas} - filled - {r for top, end in charted for r in range(top, end + 1)}
    for number in unused:
        rows[number].set("hidden", "1")
    if not unused:
        return
    heights = [
        float(rows[r].get("ht", style.ROW_POINTS)) if r in rows and rows[r].get("hidden") != "1" else 0.0
        for r in range(1, printed.bottom + 1)
    ]
    # Each run of rows between thin gaps is a section, a table or a row of charts.
    gaps = [0, *(r for r, height in enumerate(heights, 1) if 2 < height < 10), len(heights)]
    runs = [(top + 1, end) for top, end in pairwise(gaps)]
    together = [(top - 1, end) for top, end in charted] + [(top, min(end, top + 3)) for top, end in runs]
    together += [(top, end) for top, end in runs if sum(heights[top - 1 : end]) < 20 * style.ROW_POINTS]
    landscape = root.find("{*}pageSetup[@orientation='landscape']") is not None
    ends = pages.breaks(heights, pages.room(printed.width * style.COLUMN_POINTS, landscape), together)
    remove(root, "rowBreaks")
    if ends:
        breaks = _placed(root, "rowBreaks", _AFTER_SETUP[2:])
        breaks.attrib.update({"count": str(len(ends)), "manualBreakCount": str(len(ends))})
        for row in ends:
            child(breaks, "brk", id=str(row), max="16383", man="1")
