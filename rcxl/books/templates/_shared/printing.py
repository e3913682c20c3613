"""Fitting a sheet's tables to the printed page."""

from rcxl.books.kit import Sheet


def close_rows(sheet: Sheet, *tables: str, points: float = 12.75) -> None:
    """Lower the rows of the named tables to a height in points, so that more of them print on a page."""
    for table in tables:
        area = sheet.book.names[table]
        for row in range(area.top, area.bottom + 1):
            sheet.height(row, points)
