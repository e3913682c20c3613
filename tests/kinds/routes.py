"""One member by function, by template and by schedule: its verdict, and the inputs that reached the calculation."""

import csv
import math
import re
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np
import pytest

import rcxl
from rcxl.books import outcome
from rcxl.bulk.schedule.run import Job, run
from rcxl.catalogue.arguments import Choice
from rcxl.functions import find
from rcxl.kinds.footing_loads import SERVICE_TWINS
from rcxl.kinds.registry import ROW_RULES

TEMPLATES = {
    "beam": "beam_schedule",
    "column": "column_schedule",
    "joint": "joint",
    "punching": "punching",
    "footing": "footing",
    "retaining": "retaining_wall",
    "wall": "wall",
    "panel": "slab",
}


class Result(NamedTuple):
    status: str
    ratio: float | None
    governs: str
    not_checked: str


def result_of(checks):
    try:
        ratio = round(rcxl.RC_UTILISATION(checks), 6)
    except rcxl.InputError:
        ratio = None
    status, governs, left_out = (rcxl.RC_VERDICT(checks, part) for part in ("status", "governs", "not checked"))
    return Result(status, ratio, governs, left_out)


@contextmanager
def arrivals(kind):
    """Gathers, for each time that members of a kind are made from users' values, those values by name."""
    gathered = []
    make = kind.inputs.__init__

    def spy(self, basis, member, /, **given):
        make(self, basis, member, **given)
        texts = {name: _distinct(values) for name, values in given.items() if not self.left_out(name).all()}
        # A function that only draws a section makes members without loads.
        if next(iter(kind.inputs.declared)) in given:
            gathered.append(texts)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(kind.inputs, "__init__", spy)
        for purpose in ("CHECK", "DESIGN") if kind.design else ("CHECK",):
            patch.setattr(find(f"{kind.prefix}_{purpose}"), "_memory", None)
        yield gathered


def _distinct(values):
    """The distinct values of an input in their order, as texts with six digits."""
    texts = []
    for value in np.ravel(values).tolist():
        if value is not None and not (isinstance(value, float) and math.isnan(value)):
            described = (value.area, value.steel) if hasattr(value, "bar_x") else value
            texts.append(re.sub(r"\d+\.\d+(e-?\d+)?", lambda number: f"{float(number[0]):.6g}", repr(described)))
    return list(dict.fromkeys(texts))


def by_function(kind, inputs, basis):
    """The _CHECK function's result. The _DESIGN function is called too, for the inputs that only it takes."""
    given = dict(inputs)
    if kind.name == "column":
        given["section"] = rcxl.SEC_RECT(given["b"], given["h"], given["bars"], given["dc"], given["nb"])

    def called(purpose):
        names = [item.name for item in kind.inputs.listed(purpose) if item.name in given]
        return getattr(rcxl, f"{kind.prefix}_{purpose.upper()}")(code=basis, **{name: given[name] for name in names})

    if any(item.only == "design" for item in kind.inputs.declared.values()):
        called("design")
    return result_of(called("check"))


def by_schedule(kind, inputs, basis, folder):
    rules = ROW_RULES[kind.name]
    row = {"id": "M1"}
    for name, value in inputs.items():
        if name not in rules.without_column:
            row[kind.inputs.declared[name].key] = value
    if kind.name == "footing":
        for load, twin in SERVICE_TWINS.items():
            row[load], row[twin] = row[load]
    if kind.name == "column":
        for axis in "xy":
            row[f"curvature_{axis}"] = "single" if row[f"M1{axis}"] * row[f"M{axis}"] > 0 else "double"
            row[f"M1{axis}"] = abs(row[f"M1{axis}"])
    path = folder / "members.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([row.keys(), row.values()])
    (verdict,) = run(Job(path, basis, kind=rules.name)).verdicts
    ratio = verdict.ratio and round(verdict.ratio, 6)
    return Result(verdict.status, ratio, verdict.governs or verdict.cause, "; ".join(verdict.not_checked))


def by_template(kind, inputs, basis, book):
    """Sets each input by the name of its argument, and clears those that the member lacks, but for drop-downs."""
    *code, units = basis.split()
    book.update(code=" ".join(code), units=units)
    blanks = {name: None for name, item in kind.inputs.declared.items() if not isinstance(item.argument, Choice)}
    typed = blanks | inputs
    for name, value in _ON_THE_TEMPLATE.get(kind.name, dict)(typed).items():
        book.set(name, value)
    if "status" in book:
        status, ratio, governs, left_out = (book[name][0] for name in ("status", "ratio", "governs", "not_checked"))
        return Result(status, round(ratio, 6) if ratio else None, governs, left_out)
    rows = [list(row) for row in book.rows(outcome.CHECKS) if row[0]]
    result = result_of(rows)
    assert book["verdict"] == result.status, book["problem"]
    return result


def _punching(typed):
    """The template has drop-downs for the parts that there are."""
    heads = typed["drop1"] is not None
    switches = {"drop": "rectangular" if heads else "none", "capital": "yes" if heads else "no"}
    return typed | switches | {"about": "column centre", "kind": typed.get("kind", "none")}


def _one_case(typed):
    """The example's further load cases lose their names."""
    return typed | {"names": None}


def _one_row(typed):
    """A schedule's template has one member, with a mark."""
    return typed | {"id": "M1"}


def _column(typed):
    """The template makes the section itself. Its k is a braced storey's, and a sway storey has its own."""
    del typed["section"]
    if typed["frame"] == "sway":
        typed["k_sway"] = typed.pop("k")
    return _one_row(typed)


_ON_THE_TEMPLATE = {"punching": _punching, "wall": _one_case, "joint": _one_case, "beam": _one_row, "column": _column}
