"""What holds for every function in the catalogue, whatever it is sent."""

import math
import random
import re
import warnings

import pytest
from pytest import approx

from rcxl.catalogue.arguments import Choice, Code, Number
from rcxl.catalogue.cells import ERROR_CODES, CellError
from rcxl.catalogue.function import TABLE
from rcxl.catalogue.working import working
from rcxl.functions import catalogue, example_arguments
from tests.tools import THOROUGH

every = pytest.mark.parametrize("function", catalogue().values(), ids=catalogue())

ODD = [
    *(None, "", " ", "abc", "1,250", "=1+1", "{x}", "Ø", "0Ø0", "9" * 400, True),
    *(0.0, -0.0, -1.0, 0.5, 1e-300, -1e9, 1e9, 1e300, 10**400, math.inf, -math.inf, math.nan),
    *(CellError("#N/A"), [], [[]], [[None], [None]], [[1.0, 2.0], [3.0]], [[1.0, "a"], [None, -1e300]]),
]
CODES = ["TS500", "ACI318-19", "ACI318-14 MKS", "ACI318-02 US", "ACI spiral gross", "TS500 nominal net"]
CODES += ["EC2", "EC2 UK EN1991 6.10ab", "TBDY2018 sds=1", "ACI ASCE7-22 US"]


def arguments(function):
    given = example_arguments(function)
    return given + [None] * (len(function.arguments) - len(given))


def flat(result):
    return [cell for row in result for cell in row] if isinstance(result, list) else [result]


def assert_clear(function, given):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        result = function.cells(*given)
    for cell in flat(result):
        if isinstance(cell, CellError):
            assert cell.code in ERROR_CODES, given
            assert len(cell.message) > len(function.name) + 10, given
            assert "internal error" not in cell.message, (given, cell.message)
        elif isinstance(cell, str):
            assert function.name in ("RC_EXPLAIN", "RC_WHY") or not re.search(r"\b(nan|inf|None)\b", cell), given
        else:
            assert (type(cell), math.isfinite(cell)) == (float, True), given


def within_limits(argument, value, rng):
    """A value that the argument's own limits let through, so that the calculation meets it."""
    if isinstance(argument, Code):
        return rng.choice(CODES)
    if isinstance(argument, Choice):
        return rng.choice(argument.words)
    if isinstance(argument, Number):
        ends = [end / argument.quantity.factor("SI") for end in (argument.low, argument.high)]
        near = [value * factor for factor in (0.1, 0.5, 2, 10, -1)] if isinstance(value, float) else []
        return rng.choice([ends[0], min(ends[1], 60) if argument.integer else ends[1], *near])
    if isinstance(value, list):
        scale = rng.choice([0, 0.01, 0.5, 3, 100, -1])
        return [[c * scale if isinstance(c, float) and rng.random() < 0.5 else c for c in row] for row in value]
    return value


@pytest.mark.sweep
@every
def test_odd_input_gives_a_finite_result_or_a_clear_error(function):
    rng, example = random.Random(function.name), arguments(function)
    for place in range(len(example)):
        for odd in rng.sample(ODD, 12 if THOROUGH else min(12, max(1, 60 // len(example)))):
            assert_clear(function, [*example[:place], odd, *example[place + 1 :]])
    assert_clear(function, [[[value]] * rng.randint(2, 4) if rng.random() < 0.6 else value for value in example])


@pytest.mark.sweep
@every
def test_extreme_input_gives_a_finite_result_or_a_clear_error(function):
    rng, example = random.Random(function.name), arguments(function)
    for _ in range(20 if THOROUGH or len(example) < 12 else 5):
        given = list(example)
        for place in rng.sample(range(len(given)), min(rng.randint(1, 3), len(given))):
            given[place] = within_limits(function.arguments[place], given[place], rng)
        assert_clear(function, given)


@every
def test_a_range_equals_its_cells(function):
    rng, example = random.Random(function.name), arguments(function)
    ranged = [not a.whole and function.result is not TABLE for a in function.arguments]
    rows = [example]
    for place in [k for k, is_ranged in enumerate(ranged) if is_ranged] * 2:
        rows.append(
            [*example[:place], within_limits(function.arguments[place], example[place], rng), *example[place + 1 :]]
        )
    if not any(ranged):
        assert not isinstance(function.cells(*example), CellError)
        return
    together = function.cells(*([[row[k]] for row in rows] if ranged[k] else example[k] for k in range(len(example))))
    for row, (cell,) in zip(rows, together, strict=True):
        blank = all(value is None for value, is_ranged in zip(row, ranged, strict=True) if is_ranged)
        alone = "" if blank else function.cells(*row)
        assert cell == (approx(alone, rel=1e-7, abs=1e-9) if isinstance(alone, float) else alone), row


@every
def test_the_example_has_a_working(function):
    lines = working(function, arguments(function))
    assert "Result" in [line.step for line in lines]
    assert "Error" not in [line.step for line in lines]
    assert [line for line in lines if re.search(r"[a-z]\([a-z_]+=", str(line.value))] == [], "a Python object is shown"


@every
def test_the_declaration_suits_every_host(function):
    assert re.fullmatch(r"[A-Z]+(_[A-Z0-9]+)+", function.name)
    assert 0 < len(function.summary) <= 255
    assert all(0 < len(argument.description) <= 255 for argument in function.arguments)
    assert len({argument.name.lower() for argument in function.arguments}) == len(function.arguments)
    required = [argument.required for argument in function.arguments]
    assert required == sorted(required, reverse=True)


@pytest.mark.parametrize("function", [f for f in catalogue().values() if "points" in f.signature], ids=lambda f: f.name)
def test_a_billion_points_are_refused(function):
    given = [1e9 if a.name == "points" else v for a, v in zip(function.arguments, arguments(function), strict=True)]
    assert "points" in function.cells(*given).message


def test_a_design_table_of_a_billion_cells_is_refused():
    error = catalogue()["RC_BETA1"].cells([[25.0]] * 40_000, [["ACI"] * 40_000])
    assert "the most is" in error.message
