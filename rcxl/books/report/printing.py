"""Making a workbook's own sheets ready to print."""

from itertools import pairwise

from rcxl.books import outcome, pages
from rcxl.books.frozen import remove
from rcxl.books.kit import style
from rcxl.books.report.sections import drawings, drawn_rows, print_area
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area, read_area
from rcxl.recalc.package import Element, Package, child, link_id

#: What follows the page set-up in a sheet, in the order that the format demands.
AFTER_SETUP = [
    *("headerFooter", "rowBreaks", "colBreaks", "customProperties", "cellWatches", "ignoredErrors", "smartTags"),
    *("drawing", "legacyDrawing", "legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls"),
    *("webPublishItems", "tableParts", "extLst"),
]
#: A longer run of empty rows is closed up, since it could fill a page.
_MOST_EMPTY = 15
_MOST_ADDED = 10_000
_SCALES = (1.0, 0.96, 0.92, 0.88)


def paper_of(book: Book, otherwise: int = pages.A4) -> int:
    """The paper of the first sheet that names one."""
    setups = (sheet.root.find("{*}pageSetup[@paperSize]") for sheet in book.contents.sheets.values() if sheet.visible)
    sizes = (setup.get("paperSize", "") for setup in setups if setup is not None)
    return next((int(size) for size in sizes if size.isdecimal() and int(size)), otherwise)


def prepare(package: Package, book: Book, paper: int = 0) -> None:
    """Fit sheets that have no print set-up of their own to the paper, and close up unused rows."""
    paper = paper or paper_of(book)
    for sheet in book.contents.sheets.values():
        root = package.xml(sheet.part)
        for view in root.iter("{*}sheetView"):
            view.attrib.pop("tabSelected", "")
        if sheet.visible:
            _fit_to_page(root, paper, wide=sheet.extent()[1] > 12)
            drawn, printed = drawn_rows(drawings(package, sheet.part)), print_area(book, sheet)
            used = {row for (row, _), value in sheet.values.items() if value not in ("", None)}
            used |= {row for top, end in drawn for row in range(top, end + 1)}
            if outcome.TITLE in book and printed and printed.bottom <= max(sheet.rows, default=0):
                if unused := {row for row, _ in sheet.formulas} - used:
                    hide(root, unused)
                    paginate(root, printed, drawn)
            elif used and not any(True for _ in root.iterchildren("{*}oleObjects", "{*}controls")):
                _close_gaps(root, used, printed)
        package.store(sheet.part, root)
    hide_sheets(package, {sheet.name for sheet in book.contents.sheets.values() if not sheet.visible})


def hide_sheets(package: Package, names: set[str]) -> None:
    root = package.xml(package.main)
    for place, entry in enumerate(root.iterfind("{*}sheets/{*}sheet")):
        if entry.get("name") in names:
            entry.set("state", entry.get("state", "visible").replace("visible", "hidden"))
            # LibreOffice prints a hidden sheet that has a print area.
            for area in root.findall(f"{{*}}definedNames/*[@name='_xlnm.Print_Area'][@localSheetId='{place}']"):
                next(area.iterancestors()).remove(area)
    package.store(package.main, root)


def page_count(package: Package) -> int:
    """The pages of the visible sheets, by their page breaks."""
    parts = {link.id: link.target for link in package.links(package.main)}
    entries = package.xml(package.main).iterfind("{*}sheets/{*}sheet")
    shown = [parts[link_id(entry)] for entry in entries if entry.get("state", "visible") == "visible"]
    return sum(1 + len(package.xml(part).findall("{*}rowBreaks/*")) for part in shown)


def placed(root: Element, tag: str, followers: list[str]) -> Element:
    """An element of the sheet, added before its `followers` if it is missing."""
    element = root.find(f"{{*}}{tag}")
    if element is None:
        element = child(root, tag)
        if (later := next(root.iterchildren(*(f"{{*}}{name}" for name in followers)), None)) is not None:
            later.addprevious(element)
    return element


def _fit_to_page(root: Element, paper: int, wide: bool) -> None:
    setup = placed(root, "pageSetup", AFTER_SETUP)
    setup.set("paperSize", setup.get("paperSize", str(paper)))
    fitted = root.find("{*}sheetPr/{*}pageSetUpPr[@fitToPage]")
    chosen = setup.get("scale", "100") != "100" or root.find("{*}colBreaks/*") is not None
    if chosen or (fitted is not None and fitted.get("fitToPage") in ("1", "true")):
        return
    if (properties := root.find("{*}sheetPr")) is None:
        root.insert(0, properties := child(root, "sheetPr"))
    placed(properties, "pageSetUpPr", ["extLst"]).set("fitToPage", "1")
    setup.set("orientation", setup.get("orientation", "landscape" if wide else "portrait"))
    setup.attrib.update({"fitToWidth": "1", "fitToHeight": "0"})
    if root.find("{*}headerFooter") is None:
        child(placed(root, "headerFooter", AFTER_SETUP[1:]), "oddFooter", "&L&8&A&R&8Page &P of &N")


def rows_of(root: Element) -> dict[int, Element]:
    return {int(row.get("r", "0")): row for row in root.iterfind("{*}sheetData/{*}row")}


def hide(root: Element, numbers: set[int]) -> None:
    rows, data = rows_of(root), root.find("{*}sheetData")
    if data is None or 0 in rows:
        return
    missing = numbers - rows.keys()
    rows |= {number: child(data, "row", r=str(number)) for number in missing}
    for number in numbers:
        rows[number].set("hidden", "1")
    if missing:
        data[:] = [rows[number] for number in sorted(rows)]


def _close_gaps(root: Element, used: set[int], printed: Area | None) -> None:
    """Hide the empty rows that would print as an empty page."""
    merged = filter(None, (read_area(cells.get("ref", ""), "") for cells in root.iter("{*}mergeCell")))
    used = used.union(*(range(area.top, area.bottom + 1) for area in merged if area.top in used))
    last = max(*used, *rows_of(root), min(printed.bottom, _MOST_ADDED) if printed else 0)
    ends = [int(text) for mark in root.iterfind("{*}rowBreaks/*") if (text := mark.get("id", "")).isdecimal()]
    empty: set[int] = set()
    for above, below in pairwise([0, *sorted(used), last + 1]):
        if _MOST_EMPTY < below - above - 1 <= _MOST_ADDED:
            empty.update(range(above + 2, below))
    kept = []
    for start, end in pairwise([0, *sorted(ends), last]):
        if any(start < row <= end for row in used):
            kept.append(end)
        else:
            empty.update(range(start + 1, min(end, start + _MOST_ADDED) + 1))
    hide(root, empty)
    _set_breaks(root, kept[:-1])


def paginate(root: Element, printed: Area, drawn: list[tuple[int, int]], shrink: bool = False) -> None:
    """Break a template's sheet into pages, between its sections and round its drawings.

    With `shrink` it prints a little smaller where that saves a page.
    """
    rows, setup = rows_of(root), placed(root, "pageSetup", AFTER_SETUP)
    heights = [
        float(rows[r].get("ht", style.ROW_POINTS)) if r in rows and rows[r].get("hidden") != "1" else 0.0
        for r in range(1, printed.bottom + 1)
    ]
    # Each run of rows between thin gaps is a section, a table or a row of charts.
    gaps = [0, *(r for r, height in enumerate(heights, 1) if 2 < height < 10), len(heights)]
    runs = [(top + 1, end) for top, end in pairwise(gaps)]
    together = [(top - 1, end) for top, end in drawn] + [(top, min(end, top + 3)) for top, end in runs]
    together += [(top, end) for top, end in runs if sum(heights[top - 1 : end]) < 12 * style.ROW_POINTS]
    # A heading stays with the charts under it.
    together += [(top, end + 1) for top, end in runs if end == top + 1 and heights[top - 1] > style.ROW_POINTS]
    paper = int(size) if (size := setup.get("paperSize", "")).isdecimal() else pages.A4
    landscape = setup.get("orientation") == "landscape"
    room = pages.room(printed.width * style.COLUMN_POINTS, landscape, paper)
    tried = {scale: pages.breaks(heights, room / scale, together) for scale in (_SCALES if shrink else (1.0,))}
    scale = min(tried, key=lambda scale: len(tried[scale]))
    for margins in root.iterchildren("{*}pageMargins") if shrink else ():
        margins.attrib.update({side: str(width) for side, width in pages.side_margins(scale, landscape, paper).items()})
    setup.set("fitToHeight", "0")
    _set_breaks(root, tried[scale])


def _set_breaks(root: Element, ends: list[int]) -> None:
    remove(root, "rowBreaks")
    if ends:
        breaks = placed(root, "rowBreaks", AFTER_SETUP[2:])
        breaks.attrib.update({"count": str(len(ends)), "manualBreakCount": str(len(ends))})
        for row in ends:
            child(breaks, "brk", id=str(row), max="16383", man="1")
