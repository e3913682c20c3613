"""The workbook of results: the table, a summary, and the working of the worst members."""

from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import DataBarRule
from openpyxl.workbook.defined_name import DefinedName

from rcxl.books.kit import style
from rcxl.books.kit.formulas import Formula, literal
from rcxl.books.pages import usual_paper
from rcxl.books.plain import (
    CENTRED,
    LEFT,
    TABLE_HEADER,
    Page,
    Piece,
    fitted_width,
    new_workbook,
    packaged,
)
from rcxl.bulk.schedule.formulas import written
from rcxl.bulk.schedule.layouts.layout import Calculated
from rcxl.bulk.schedule.results import Column, laid_out, scope_of
from rcxl.bulk.schedule.run import Results
from rcxl.bulk.schedule.summary import Summary
from rcxl.bulk.schedule.working import working_page
from rcxl.catalogue.cells import CellError
from rcxl.core import quantities as q
from rcxl.core.errors import InputError
from rcxl.kinds.engine import ERROR, RowVerdict
from rcxl.recalc import storing
from rcxl.recalc.addresses import Area, letters

MOST_LIVE = 10_000


def workbook(results: Results, live: bool, worked: Sequence[str] = ()) -> bytes:
    """The file. With `live`, each member's checks are formulas on its own row, with their values stored.

    The members named in `worked` are worked in the place of the worst. Raises InputError.
    """
    members = results.members
    if live and len(results.verdicts) > MOST_LIVE:
        raise InputError(f"--live takes at most {MOST_LIVE:,} members, since a spreadsheet must recalculate them all")
    title = f"{results.kind.noun.capitalize()} schedule"
    footer = f"{title}, {members.basis.titles}"
    book, (columns, steps, call) = new_workbook(title), laid_out(results)
    table, places = _table(book, results, columns, _formulas(steps, call) if live else {}, footer)
    summary = Summary(book, results, title, footer, places if live else None)
    book.defined_names["code"] = DefinedName("code", attr_text=summary.code.ref)
    pages = [table, summary.page, working_page(book, results, footer, live, worked)]
    if results.orphans:
        pages.append(page := Page(book, "Unmatched forces", (24, 24, 60), footer))
        page.line(("Label", style.HEADER), ("Storey", style.HEADER), (None, style.HEADER))
        for name, storey in results.orphans:
            page.line((name, LEFT), (storey, LEFT), ("has forces, but no member in the schedule", LEFT))
    for page in pages:
        page.cells.page_setup.paperSize = usual_paper({members.basis.units})
    package = packaged(book, pages)
    # A chart's own copy of its values lets previews draw it.
    for part in [part for part in package.parts if part.startswith("xl/charts/")]:
        storing.refresh_chart(chart := package.xml(part), summary.charted.get)
        package.store(part, chart)
    return package.to_bytes()


def _table(
    book: Workbook, results: Results, columns: Sequence[Column], live: Mapping[str, str], footer: str
) -> tuple[Page, dict[str, Area]]:
    count, units = len(results.verdicts), results.members.basis.units
    widths = [fitted_width(c.header, c.cells, {"governs": 44, "not_checked": 120}.get(c.key, 60)) for c in columns]
    page = Page(book, "Results", widths, f"{footer}. The Summary says what was not checked.", True)
    places = {column.key: Area(page.name, 2, k, count + 1, k) for k, column in enumerate(columns, 1) if column.key}
    page.filtered(count, sum(column.role in ("verdict", "input") for column in columns))
    page.status_colours(places["status"])
    bars = DataBarRule("num", 0, "num", 1, color="FF9DB7D5", minLength=0, maxLength=100)  # type: ignore[no-untyped-call]
    page.cells.conditional_formatting.add(places["ratio"].local, bars)
    looks = [_look(column, units, bool(live)) for column in columns]
    page.line(
        *(
            (c.header, TABLE_HEADER._replace(align=look.align, indent=look.indent))
            for c, (look, _) in zip(columns, looks, strict=True)
        ),
        height=42,
    )
    cells = {key: f"{letters(area.left)}{{0}}" for key, area in places.items()} | {"code": "code"}
    formulas = {key: written(formula, cells) for key, formula in live.items()}
    for place, verdict in enumerate(results.verdicts):
        pieces: list[Piece] = []
        for column, (look, form) in zip(columns, looks, strict=True):
            value = column.cells[place]
            if column.key in formulas and verdict.place is not None:
                value = _live(results, verdict, column.key, formulas[column.key].replace("{0}", str(place + 2)), value)
            pieces.append((value, look, form))
        page.line(*pieces)
    return page, places


def _formulas(steps: Sequence[Calculated], call: str) -> dict[str, str]:
    return {step.key: step.formula for step in steps} | {
        "ratio": f'IFERROR(RC_UTILISATION({call}), "")',
        "status": f'IFERROR(RC_VERDICT({call}, "status"), "{ERROR}")',
        "governs": f'IFERROR(RC_VERDICT({call}, "governs"), "see the errors in this row")',
        "not_checked": f'RC_VERDICT({call}, "not checked")',
    }


def _live(results: Results, verdict: RowVerdict, key: str, formula: str, value: Any) -> tuple[Formula, Any]:
    """A cell's formula and value."""
    if key == "not_checked":
        # The formula knows the governing case alone.
        own = results.sheet[key][verdict.place]
        others = "".join(f"{item}; " for item in scope_of(results, verdict)[1] if item not in own)
        return Formula(f"{literal(others)}&{formula}" if others else formula), others + "; ".join(own)
    column = results.sheet.columns.get(key)
    if column and column.causes is not None and (error := column.causes.item(verdict.place or 0)):
        value = CellError(error.code)
    return Formula(formula), "" if value is None else value


def _look(column: Column, units: str, live: bool) -> tuple[style.Look, str]:
    if column.role in ("input", "detail"):
        form = "General" if column.quantity not in (q.FORCE, q.MOMENT) else "0.0" if units != "MKS" else "0.00"
        return CENTRED._replace(ink=style.INPUT_INK, fill=style.INPUT_FILL) if live else CENTRED, form
    if column.key in ("ratio", "status"):
        return CENTRED._replace(bold=True), "0.000"
    if column.quantity is not q.TEXT:
        return CENTRED, style.number_formats(column.quantity, None)[q.SYSTEMS.index(units)]
    ink = style.GREY if column.role == "remark" else LEFT.ink
    return LEFT._replace(bold=column.key == "id", ink=ink), "General"
