"""Pieces of formula that several templates are built from."""

from collections.abc import Mapping

from rcxl.books.kit import Draft, Formula
from rcxl.books.kit.formulas import literal


def by_choice(name: str, values: Mapping[str, Formula], otherwise: Formula) -> Formula:
    """Pick the value for the word in a named drop-down. A word whose value is `otherwise` needs no IF."""
    formula = otherwise
    for word, value in reversed(list(values.items())):
        if value != otherwise:
            formula = Formula(f"IF({name}={literal(word)},{value},{formula})")
    return formula


def label_if(condition: str, when_true: str, when_false: str) -> Formula:
    """Pick one of two labels by a condition."""
    return Formula(f"IF({condition},{literal(when_true)},{literal(when_false)})")


def blank_unless(condition: str, value: str) -> str:
    """Give a value while a condition holds, and else empty text. With no condition it is always given."""
    if not condition:
        return value
    return f'IF({condition},{value},"")'


def cell_of(book: Draft, name: str, row: int) -> str:
    """Give the address of one cell of a named column, whose rows count from 0."""
    return book.names[name].at(row, 0).ref


def in_row(name: str) -> str:
    """Give the cell of another table's named column that is in the same row as a formula's own."""
    return f"INDEX({name},[#])"


def cell_of_call(formula: str, column: int) -> str:
    """Give one cell of a call whose table has a header and one row."""
    return f"INDEX({formula},2,{column})"
