"""What is missing in a workbook that does not say so itself: a user's own, or an earlier release's template."""

from typing import Any

from rcxl.functions import find
from rcxl.recalc import Book

_CHECK, _DESIGN = "_CHECK", "_DESIGN"


def missing_in_calls(book: Book) -> str:
    """List what is missing in the members that a workbook checks or designs, each item once.

    A kind's designs are passed over where it is checked too, since the check may be given more inputs.
    """
    tables_by_function: dict[str, list[Any]] = {}
    for _, call, result in book.calls():
        if isinstance(result, list) and "Missing" in result[0]:
            tables_by_function.setdefault(call.function.name, []).append(result)
    items: list[str] = []
    for name, tables in tables_by_function.items():
        if name.endswith(_DESIGN) and name.removesuffix(_DESIGN) + _CHECK in tables_by_function:
            continue
        for table in {repr(table): table for table in tables}.values():
            listed = find("RC_VERDICT").cells(table, "missing")
            if isinstance(listed, str) and listed:
                items += listed.split("; ")
    return "; ".join(dict.fromkeys(items))
