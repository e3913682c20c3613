"""What several templates' drawings share."""

from rcxl.books.kit.draft import Draft


def held(book: Draft, formula: str, exists: str = "TRUE") -> str:
    """A hidden cell with a number, or with text where there is nothing to draw."""
    return book.workings.cell(f'=IFERROR(IF({exists},{formula},""),"")').ref
