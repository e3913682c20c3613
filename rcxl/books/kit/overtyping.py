"""Name the formulas of a template that have been typed over."""

from collections.abc import Sequence

from rcxl.books.kit.banner import STATUS_ROW
from rcxl.books.kit.draft import Draft
from rcxl.books.kit.formulas import Formula, literal
from rcxl.books.kit.grid import Grid
from rcxl.recalc.addresses import Area

#: So many cells are watched by one formula, which keeps it within a spreadsheet's length.
_AT_ONCE = 60
_LONGEST = 4000


def _calculated(sheet: Grid) -> list[Area]:
    """List a sheet's formulas, but for the titles and the sentence beside the status, of which this one is part."""
    places = [place for place, cell in sorted(sheet.cells._cells.items()) if cell.data_type == "f"]
    watched = [(r, c) for r, c in places if c <= sheet.columns and (r > STATUS_ROW or (r, c) == (STATUS_ROW, 1))]
    return [Area(sheet.cells.title, row, column, row, column) for row, column in watched]


def sentence(book: Draft, sheets: Sequence[Grid]) -> str:
    """An expression for a sentence that names every such cell, or for "" while there is none."""
    names = {area: name for name, area in book.names.items() if area.single}
    hidden = book.workings.cells
    cells = [cell for sheet in sheets for cell in _calculated(sheet)]
    cells += [a for a in names if a.sheet == hidden.title and hidden.cell(a.top, a.left).data_type == "f"]

    def named(cell: Area) -> str:
        words = f"{cell}{f' ({names[cell]})' if cell in names else ''}, "
        return f'IF(_xlfn.ISFORMULA({cell.ref.replace("$", "")}),"",{literal(words)})'

    # A deleted cell leaves a broken reference.
    parts = [
        Formula(f'IFERROR({"&".join(map(named, some))},"a deleted cell near {some[0]}, ")')
        for some in (cells[start : start + _AT_ONCE] for start in range(0, len(cells), _AT_ONCE))
    ]
    found = book.workings.column("Typed over", parts)
    joined = "&".join(f"LEFT({found.at(row, 0).local},{_LONGEST})" for row in range(found.height))
    listed = book.workings.cell(Formula(f'IFERROR(LEFT({joined},{_LONGEST}),"most cells, ")')).ref
    return f'IF({listed}="","","Formula typed over: "&LEFT({listed},LEN({listed})-2)&". ")'
