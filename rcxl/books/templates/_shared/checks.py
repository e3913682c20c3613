"""Reading a member's table of checks."""

from rcxl.books.kit import CheckSheet
from rcxl.books.kit.formulas import literal
from rcxl.books.templates._shared.table_columns import CheckListTable


def cell_of_check(checks: CheckSheet, title: str, column: CheckListTable, otherwise: str = "") -> str:
    """Give one cell of the check with this title, or the text `otherwise` where the member has no such check."""
    cells = checks.array.column(column)
    titles = checks.array.column(CheckListTable.CHECK)
    return f"IFERROR(INDEX({cells},MATCH({literal(title)},{titles},0)),{literal(otherwise)})"
