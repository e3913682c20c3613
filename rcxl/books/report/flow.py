"""Running a template's sheets on as one calculation, without what the summary has said already."""

import copy
import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from openpyxl.formula.translate import Translator

from rcxl.books import outcome, pages
from rcxl.books.frozen import remove
from rcxl.books.kit import style
from rcxl.books.report import graft, printing
from rcxl.books.report.choosing import ReportContents
from rcxl.books.report.sections import NUMBER, ReportSection, drawings, drawn_rows, print_area, sections
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area, read_area
from rcxl.recalc.contents import SheetContents
from rcxl.recalc.package import Element, Package, child, links_part
from rcxl.recalc.storing import write_value

NAME = "Calculation"
_AFTER_FORMATS = ["dataValidations", "hyperlinks", "printOptions", "pageMargins", "pageSetup", *printing.AFTER_SETUP]
#: Wider sheets print too small to share a page with the usual ones.
_MOST_COLUMNS = 13
_LINE_POINTS = "13.5"


def run_on(package: Package, choice: ReportContents) -> None:
    """Join neighbouring sheets of one width. For one member the inputs and the drawings come first."""
    book = choice.book
    kept: dict[SheetContents, list[ReportSection]] = {}
    for sheet in book.contents.sheets.values():
        if found := sections(book, sheet):
            kept[sheet] = [section for section in found if not _said_elsewhere(section, choice)]
            _shorten(package, book, found, kept[sheet])
    emptied = [sheet for sheet, left in kept.items() if not left and _movable(package, book, sheet)]
    printing.hide_sheets(package, {sheet.name for sheet in emptied})
    shown = [sheet for sheet in book.contents.sheets.values() if sheet.visible and sheet not in emptied]
    for shape, group in groupby(shown, lambda sheet: kept.get(sheet) and _shape(package, book, sheet)):
        if len(sheets := list(group)) > 1 and shape:
            parts = [section for sheet in sheets for section in kept[sheet]]
            if choice.one_member:
                parts.sort(key=lambda section: _rank(section, sheets[0]))
            _join(package, book, sheets, parts)


def _said_elsewhere(section: ReportSection, choice: ReportContents) -> bool:
    """Whether the summary has its checks, or the member's working its values, or it has only blank inputs."""
    if section.repeats(choice.findings.checks):
        return True
    if len(section.blank_inputs()) == len(section.filled) - 1 > 0:
        return not section.drawn
    name = section.sheet.name
    leads = any(area.sheet == name and area.top in section.rows for area in choice.leading)
    main = {result.description for result in choice.findings.results}.intersection(row[0] for row in section.filled)
    return choice.one_member and not (leads or main) and section.shown_in(choice.values)


def _rank(section: ReportSection, first: SheetContents) -> int:
    if section.inputs and (section.sheet is first or 2 * len(section.inputs) >= len(section.filled)):
        return 0
    return 1 if section.drawn else 2


def _shorten(package: Package, book: Book, found: Sequence[ReportSection], kept: Sequence[ReportSection]) -> None:
    """Hide the sheet's copy of the verdict, blank inputs and the sections that are not kept, and close up the rest."""
    sheet = found[0].sheet
    root, said = package.xml(sheet.part), outcome.named(book, "problem")
    banner = {row for (row, _), value in sheet.values.items() if row < found[0].top and said and value == said}
    if outcome.MISSING in book:
        banner = _banner_rows(sheet, found[0].top)
    tops = {section.top for section in kept}
    dropped = {row for section in found for row in (section.blank_inputs() if section.top in tops else section.rows)}
    drawn = drawn_rows(drawings(package, sheet.part))
    pictured = {row for top, end in drawn for row in range(top, end + 1)}
    printing.hide(root, (banner | dropped) - pictured)
    for number, row in printing.rows_of(root).items():
        if number not in pictured and float(row.get("ht", "0")) == style.ROW_POINTS:
            row.set("ht", _LINE_POINTS)
    if printed := print_area(book, sheet):
        printing.paginate(root, printed, drawn, shrink=True)
    package.store(sheet.part, root)


def _banner_rows(sheet: SheetContents, end: int) -> set[int]:
    """The rows above `end` whose formulas show a part of the verdict."""
    parts = (outcome.WHY, outcome.MISSING, outcome.BEYOND)
    formulas = sheet.formulas.items()
    return {row for (row, _), formula in formulas if row < end and any(part in formula.text for part in parts)}


def _movable(package: Package, book: Book, sheet: SheetContents) -> bool:
    """Whether the sheet's sections are all that it has: no comments, header pictures or additions under them."""
    printed, links = print_area(book, sheet), {link.kind for link in package.links(sheet.part)}
    drawn = drawn_rows(drawings(package, sheet.part))
    anchored = all(item.find("{*}from") is not None for drawing in drawings(package, sheet.part) for item in drawing)
    if printed is None or not (anchored and links <= {"drawing", "printerSettings"}):
        return False
    first = sections(book, sheet)[0].top
    return sheet.extent()[0] <= printed.bottom and all(first <= top <= printed.bottom for top, _ in drawn)


def _shape(package: Package, book: Book, sheet: SheetContents) -> tuple[object, ...]:
    """What sheets must share to be joined; empty for one that stays by itself."""
    printed, root = print_area(book, sheet), package.xml(sheet.part)
    if printed is None or printed.width > _MOST_COLUMNS or not _movable(package, book, sheet):
        return ()
    widths = {column.get("width") for column in root.iter("{*}col") if int(column.get("min", "1")) <= printed.width}
    return (printed.width, widths, root.find("{*}pageSetup[@orientation='landscape']") is None) * (len(widths) == 1)


def _join(package: Package, book: Book, sheets: Sequence[SheetContents], parts: Sequence[ReportSection]) -> None:
    """Put a sheet of these sections in the place of `sheets`, which stay, hidden, for the charts that read them."""
    sources = {sheet: package.xml(sheet.part) for sheet in sheets}
    root = copy.deepcopy(sources[sheets[0]])
    remove(root, "row", "mergeCell", "conditionalFormatting", "drawing", "pane", "selection", "dimension", "hyperlinks")
    for element in root.iterchildren("{*}pageSetup", "{*}sheetPr"):
        for key in [key for key in element.attrib if str(key).endswith(("}id", "codeName"))]:
            del element.attrib[key]
    head = ReportSection(sheets[0], 1, sections(book, sheets[0])[0].top - 1, [], [], False)
    moves, last = [], 0
    for number, section in enumerate([head, *parts]):
        moves.append((section, last + 1 - section.top))
        _copy(sources[section.sheet], root, *moves[-1], number)
        last += len(section.rows)
    write_value(printing.rows_of(root)[1][0], outcome.named(book, outcome.TITLE))
    for merged in root.iter("{*}mergeCells"):
        merged.set("count", str(len(merged)))
    for priority, rule in enumerate(root.iter("{*}cfRule"), 1):
        rule.set("priority", str(priority))
    printed = Area("", 1, 1, last, (print_area(book, sheets[0]) or Area("", 1, 1, 1, 1)).right)
    name = graft.free_name(package, NAME)
    titles = f"'{name}'!$1:${pages.TITLE_ROWS}"
    names = {"_xlnm.Print_Area": printed._replace(sheet=name).ref, "_xlnm.Print_Titles": titles}
    part = graft.add_sheet(package, name, root, names, before=sheets[0].name)
    _move_drawings(package, part, root, moves)
    printing.paginate(root, printed, drawn_rows(drawings(package, part)), shrink=True)
    package.store(part, root)
    for sheet, source in sources.items():
        remove(source, "drawing")
        package.store(sheet.part, source)
        package.drop(sheet.part, "drawing")
    printing.hide_sheets(package, {sheet.name for sheet in sheets})


def _areas(text: str) -> list[Area]:
    return [area for part in text.split() if (area := read_area(part, ""))]


def _copy(source: Element, root: Element, section: ReportSection, down: int, number: int) -> None:
    """Add a section's rows, merged cells and conditional formats, `down` rows lower, under a new number."""
    data, rows = printing.placed(root, "sheetData", []), printing.rows_of(source)
    for old in (old for old in section.rows if old in rows):
        data.append(row := copy.deepcopy(rows[old]))
        row.set("r", str(old + down))
        for cell in row:
            cell.set("r", re.sub(r"\d+", str(old + down), cell.get("r", "")))
        if NUMBER.match(heading := str(section.sheet.values.get((old, 1)))):
            write_value(row[0], NUMBER.sub(f"{number}   ", heading, count=1))
    merged = printing.placed(root, "mergeCells", ["conditionalFormatting", *_AFTER_FORMATS])
    for area in _areas(" ".join(found.get("ref", "") for found in source.iter("{*}mergeCell"))):
        if area.top in section.rows:
            child(merged, "mergeCell", ref=area.moved(down, 0).local)
    after = next(root.iterchildren(*(f"{{*}}{tag}" for tag in _AFTER_FORMATS)))
    for formats in _formats(source, section, down):
        after.addprevious(formats)


def _formats(source: Element, section: ReportSection, down: int) -> Iterator[Element]:
    for formats in source.iterchildren("{*}conditionalFormatting"):
        areas = _areas(formats.get("sqref", ""))
        for area in (area for area in areas if area.top in section.rows):
            moved = copy.deepcopy(formats)
            moved.set("sqref", area._replace(bottom=min(area.bottom, section.bottom)).moved(down, 0).local)
            for formula in moved.iter("{*}formula"):
                rule = Translator(f"={formula.text}", areas[0].at(0, 0).local)
                formula.text = rule.translate_formula(area.at(down, 0).local)[1:]
            yield moved


def _move_drawings(package: Package, part: str, root: Element, moves: Sequence[tuple[ReportSection, int]]) -> None:
    """Give the joined sheet one drawing with the charts and pictures of its sections."""
    found = [(old, move) for move in moves for old in package.linked(move[0].sheet.part, "drawing")]
    if not found:
        return
    drawing = package.xml(found[0][0])
    drawing[:] = []
    new, key = graft.add_part(package, part, "xl/drawings/report{}.xml", "drawing", drawing)
    for old, (section, down) in found:
        links = {link.id: link for link in package.links(old)}
        kinds = {link.get("Id"): link.get("Type", "") for link in package.xml(links_part(old))} if links else {}
        for anchor in package.xml(old).findall("*[{*}from]"):
            if int(anchor.findtext("{*}from/{*}row", "0")) + 1 not in section.rows:
                continue
            for row in anchor.iterfind("*/{*}row"):
                row.text = str(int(row.text or "0") + down)
            for element in anchor.iter():
                for attribute, value in element.attrib.items():
                    if "relationships}" in str(attribute) and (link := links.get(str(value))):
                        element.set(attribute, graft.link(package, new, kinds[link.id], link.target, link.external))
            drawing.append(anchor)
    for number, shape in enumerate(drawing.iter("{*}cNvPr"), 1):
        shape.set("id", str(number))
    package.store(new, drawing)
    printing.placed(root, "drawing", printing.AFTER_SETUP[7:]).set(graft.id_attribute(package), key)
