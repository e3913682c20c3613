"""Calls of worksheet functions, written by the names of their arguments."""

from rcxl.books.kit.formulas import Formula, expression
from rcxl.functions import find


def call(function: str, /, **arguments: str | float | None) -> Formula:
    """The formula of a call: `call("RC_MR", b="b", d=460, As="bars", fc="f_c", fy="fy")`.

    Each value is an expression or a number, and None leaves an argument out. `code` is the template's `basis` unless
    it is given. Raises TypeError for an argument that the function lacks, or a required one that is missing.
    """
    declared = find(function)
    if any(argument.name == "code" for argument in declared.arguments):
        arguments = {"code": "basis", **arguments}
    texts = ["" if value is None else expression(value) for value in declared.in_order(arguments)]
    return Formula(f"{declared.name}({','.join(texts)})")
