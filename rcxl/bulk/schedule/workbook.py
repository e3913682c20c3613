"""The workbook of results: the table, a summary, and the working of the worst members."""

from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.workbook.defined_name import DefinedName

from rcxl.books.kit import style
from rcxl.books.pages import usual_paper
from rcxl.books.plain import LEFT, PlainPage, new_workbook, packaged
from rcxl.bulk.schedule.results import Results
from rcxl.bulk.schedule.results_page import results_page
from rcxl.bulk.schedule.summary import SummaryPage
from rcxl.bulk.schedule.working import working_page
from rcxl.core.errors import InputError
from rcxl.recalc import storing

MOST_LIVE = 10_000


def workbook(results: Results, live: bool, worked: Sequence[str] = ()) -> bytes:
    """Make the file. With `live`, each member's checks are formulas on its own row, with their values stored.

    The members named in `worked` are worked in the place of the worst. Raises InputError.
    """
    if live and len(results.verdicts) > MOST_LIVE:
        raise InputError(f"--live takes at most {MOST_LIVE:,} members, since a spreadsheet must recalculate them all")
    basis = results.members.basis
    title = f"{results.rules.noun.capitalize()} schedule"
    footer = f"{title}, {basis.titles}"
    book = new_workbook(title)

    table, column_areas = results_page(book, results, footer, live)
    summary = SummaryPage(book, results, title, footer, column_areas if live else None)
    book.defined_names["code"] = DefinedName("code", attr_text=summary.code.ref)
    pages = [table, summary.page, working_page(book, results, footer, live, worked)]
    if results.orphans:
        pages.append(_unmatched_forces_page(book, results, footer))
    for page in pages:
        page.cells.page_setup.paperSize = usual_paper({basis.units})

    package = packaged(book, pages)
    # A chart's own copy of its values lets previews draw it.
    for part in [part for part in package.parts if part.startswith("xl/charts/")]:
        chart = package.xml(part)
        storing.refresh_chart(chart, summary.charted.get)
        package.store(part, chart)
    return package.to_bytes()


def _unmatched_forces_page(book: Workbook, results: Results, footer: str) -> PlainPage:
    """Add the sheet that lists the forces that have no member."""
    page = PlainPage(book, "Unmatched forces", (24, 24, 60), footer)
    page.line(("Label", style.HEADER), ("Storey", style.HEADER), (None, style.HEADER))
    for name, storey in results.orphans:
        page.line((name, LEFT), (storey, LEFT), ("has forces, but no member in the schedule", LEFT))
    return page
