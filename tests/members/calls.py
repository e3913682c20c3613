"""Calls of a table function by the names of its arguments."""

from rcxl.catalogue.cells import CellError
from rcxl.catalogue.working import working
from rcxl.functions import find
from tests.catalogue.pencil import faults


def _arguments(name, given):
    function = find(name)
    assert set(given) <= {argument.name for argument in function.arguments}
    return function, [given.get(argument.name) for argument in function.arguments]


def table(name, given):
    """The rows by their first cell, without the header; or the message of a refusal."""
    function, arguments = _arguments(name, given)
    found = function.cells(*arguments)
    return found.message if isinstance(found, CellError) else {row[0]: row[1:] for row in found[1:]}


def with_status(checks, status):
    return [name for name, row in checks.items() if row[4] == status]


def faults_in_working(name, given):
    return faults(working(*_arguments(name, given)))
