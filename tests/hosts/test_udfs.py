"""The contract with xlwings: its real wrapper generator and `call_udf`, for every function."""

import re

import pytest
from pyvbaanalysis import analyze_module

from rcxl.catalogue.arguments import Number
from rcxl.catalogue.cells import CellError
from rcxl.catalogue.function import TABLE, Function
from rcxl.core.quantities import RATIO
from rcxl.functions import catalogue, example_arguments
from rcxl.hosts.excel.names import parameters
from tests.hosts.cells import grid, same, shown
from tests.tools import some

MISSING = -2147352572
ERRORS = {"#N/A": -2146826246, "#DIV/0!": -2146826281, "#SPILL!": -2146826243}
BY_ROW = {name: f for name, f in catalogue().items() if any(a.required and not a.whole for a in f.arguments)}
every_function = pytest.mark.parametrize("function", catalogue().values(), ids=catalogue())


def com(value):
    return tuple(map(com, value)) if isinstance(value, list) else value


def in_cells(value):
    return {"value2": com(value)}


def without_causes(result):
    if isinstance(result, list):
        return [without_causes(item) for item in result]
    return re.sub(r"^(#[A-Z/0]+[!?]?) .*", r"\1", result) if isinstance(result, str) else result


@pytest.fixture
def call(xlwings_server):
    def call(function, given):
        """The cells that Excel would show, as rows."""
        omitted = [MISSING] * (len(function.arguments) - len(given))
        result = xlwings_server("call", "rcxl.udfs", function.name, [*given, *omitted])
        is_one_row = isinstance(result, list) and not isinstance(result[0], list)
        return without_causes([result] if is_one_row else grid(result))

    return call


def test_every_function_is_registered_with_its_help(xlwings_server):
    assert xlwings_server("registered") == {
        name: (f"rcxl: {f.category}", f.summary[:255], [a.description[:255] for a in f.arguments])
        for name, f in catalogue().items()
    }


@pytest.mark.slow
def test_the_wrappers_that_xlwings_generates_are_valid_vba(xlwings_server):
    source = xlwings_server("wrappers")
    assert set(re.findall(r"^Function (\w+)\(", source, re.M)) == set(catalogue())
    assert max(map(len, source.splitlines())) < 1024
    module = f'#Const App = "Microsoft Excel"\n{source}\nFunction XLPy()\nEnd Function\n'
    assert [p.message for p in analyze_module(module) if p.severity.value == "error"] == []


def test_names_that_vba_refuses_are_respelled():
    names = ["As", "to", "d", "D", "Err", "rc_test", "fc"]
    function = Function(lambda: 0, tuple(Number(name, "", RATIO, 0, 1) for name in names), RATIO, "Beams", "")
    function.name = "RC_TEST"
    assert [p.name for p in parameters(function)] == ["As_", "to_", "d", "D_", "Err_", "rc_test_", "fc"]


@every_function
def test_constants_cells_and_omitted_arguments(call, function):
    given = example_arguments(function)
    expected = shown(grid(function.cells(*given)))
    assert not isinstance(function.cells(*given), CellError)
    assert same(call(function, [MISSING if value is None else com(value) for value in given]), expected)
    blanks = [None] * (len(function.arguments) - len(given))
    assert same(call(function, [in_cells(value) for value in given + blanks]), expected)


@pytest.mark.sweep
@every_function
def test_blanks_and_errors_in_required_cells(call, function):
    given = [in_cells(value) for value in example_arguments(function)]
    faults = [(None, "#VALUE!"), *((number, code) for code, number in ERRORS.items())]
    for k, argument in enumerate(function.arguments):
        if argument.required:
            for cell, expected in some(faults, 1, function.name + argument.name):
                assert call(function, [*given[:k], in_cells(cell), *given[k + 1 :]]) == [[expected]], argument.name


@pytest.mark.parametrize("function", BY_ROW.values(), ids=BY_ROW)
def test_ranges_keep_their_shape_and_their_rows(call, function):
    pairs = zip(function.arguments, example_arguments(function), strict=False)
    given = [value if argument.whole else grid(value)[0][0] for argument, value in pairs]
    k = next(k for k, argument in enumerate(function.arguments) if argument.required and not argument.whole)
    value = function.cells(*given)
    cells = [given[k], None, ERRORS["#N/A"], given[k]]
    expected = [value, "", "#N/A", value]
    for shaped in (lambda items: [items], lambda items: [[item] for item in items]):
        result = call(function, [in_cells(shaped(cells) if place == k else v) for place, v in enumerate(given)])
        if function.result is TABLE:
            assert result == [["#VALUE!"]]
        else:
            assert same(result, shaped(expected))


def test_awkward_cells(call):
    phi, beta = catalogue()["RC_PHI"], catalogue()["RC_BETA1"]
    assert call(phi, [in_cells(0.00345678), 420.0]) == [[phi.cells(0.00345678, 420)]]
    assert same(call(beta, [(20.0, 35.0)]), [[0.85, 0.8]])
    assert call(beta, [{"value2": 20.0, "areas": 2}]) == [["#VALUE!"]]
    assert call(beta, ["#NUM! RC_EC: fc is outside its range"]) == [["#NUM!"]]
    assert call(beta, [-2146826241]) == [["#VALUE!"]]


def test_an_error_carries_its_cause(xlwings_server):
    assert re.match(
        r"#NUM! RC_BETA1: fc = 4,?000 MPa", xlwings_server("call", "rcxl.udfs", "RC_BETA1", [4000.0, MISSING])
    )
