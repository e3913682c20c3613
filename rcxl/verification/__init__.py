"""Worked examples as formulas, a CSV file for each family of functions."""

import csv
from collections import Counter
from collections.abc import Sequence
from importlib.resources import files
from typing import NamedTuple

from rcxl.catalogue.cells import CellError, Cells
from rcxl.catalogue.formula import Call
from rcxl.codes.clauses import CONFIRMED, UNCONFIRMED, Confirmed, Unconfirmed
from rcxl.codes.registry import STANDARDS
from rcxl.core.errors import InputError
from rcxl.functions import catalogue, evaluate

#: Where an expected value comes from: each kind's title and meaning. All but the last are from outside rcxl.
KINDS = {
    "published": ("Published", "Printed in a book, report, guide or set of teaching notes; often seen at second hand"),
    "program": ("Program output", "The recorded output of another program, or a figure from its documents"),
    "peer": ("Peer library", "Calculated by an open library, or taken from its tests"),
    "own": ("Own calculation", "A closed form, or arithmetic on the provision as rcxl reads it. Not published."),
}
OWN = "own"


class WorkedExample(NamedTuple):
    """A formula with its expected number or text. `note` gives the arithmetic, or why rcxl differs from the source."""

    family: str
    formula: str
    expected: float | str
    tolerance_percent: float
    kind: str
    source: str
    note: str


class ExampleOutcome(NamedTuple):
    """What rcxl gives for an example, and the calls that gave it. Only numbers have a `difference_percent`."""

    example: WorkedExample
    value: Cells
    difference_percent: float | None
    calls: Sequence[Call] = ()

    @property
    def passed(self) -> bool:
        if isinstance(self.example.expected, str):
            return self.value == self.example.expected
        return self.difference_percent is not None and abs(self.difference_percent) <= self.example.tolerance_percent


class Tally(NamedTuple):
    """Some examples: how many there are of each of `KINDS`, how many missed, and the largest difference in per cent."""

    name: str
    counts: tuple[int, ...]
    missed: int
    largest: float


def examples() -> list[WorkedExample]:
    found = []
    for path in sorted(files(__name__).iterdir(), key=lambda path: path.name):
        if path.name.endswith(".csv"):
            family = path.name.removesuffix(".csv").replace("_", " ")
            for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
                expected, tolerance = _number_or_text(row["expected"]), float(row["tolerance_percent"])
                found.append(
                    WorkedExample(
                        family, row["formula"], expected, tolerance, row["kind"], row["source"], row["note"] or ""
                    )
                )
    return found


def _number_or_text(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def check(example: WorkedExample) -> ExampleOutcome:
    try:
        found = evaluate(example.formula)
    except InputError as error:
        return ExampleOutcome(example, CellError(error.code, str(error)), None)
    value, expected = found.value, example.expected
    if not isinstance(value, float) or isinstance(expected, str):
        return ExampleOutcome(example, value, None, found.calls)
    return ExampleOutcome(example, value, 100 * (value - expected) / (abs(expected) or 1), found.calls)


def tally(name: str, verdicts: Sequence[ExampleOutcome]) -> Tally:
    kinds = Counter(verdict.example.kind for verdict in verdicts)
    largest = max((abs(verdict.difference_percent or 0) for verdict in verdicts), default=0.0)
    return Tally(name, tuple(kinds[kind] for kind in KINDS), sum(not verdict.passed for verdict in verdicts), largest)


def tallies(verdicts: Sequence[ExampleOutcome]) -> list[Tally]:
    """A tally for each family, and last one of them all."""
    families: dict[str, list[ExampleOutcome]] = {}
    for verdict in verdicts:
        families.setdefault(verdict.example.family, []).append(verdict)
    return [*(tally(family, own) for family, own in families.items()), tally("all", verdicts)]


def summary(verdicts: Sequence[ExampleOutcome]) -> str:
    missed = sum(not verdict.passed for verdict in verdicts)
    if missed:
        return f"{missed} of {len(verdicts)} examples missed: do not rely on this installation."
    own = sum(verdict.example.kind == OWN for verdict in verdicts)
    return f"All {len(verdicts)} examples agree within their tolerances; {own} of them are rcxl's own calculations."


def _declare_provisions() -> None:
    """Import every function and every code, since a provision is listed when its module is imported."""
    catalogue()
    for standard in STANDARDS:
        _ = standard.topics


def confirmed() -> list[Confirmed]:
    """The provisions that name the text in which they were read."""
    _declare_provisions()
    return sorted(set(CONFIRMED))


def unconfirmed() -> list[Unconfirmed]:
    """The provisions in use that no source at hand confirms."""
    _declare_provisions()
    return sorted(set(UNCONFIRMED))
