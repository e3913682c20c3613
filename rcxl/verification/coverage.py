"""Which functions and codes the examples reach, and with what kind of number."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcxl.catalogue.arguments import Code
from rcxl.catalogue.formula import Call
from rcxl.codes.registry import DEFAULT_WIND, STANDARDS
from rcxl.codes.words import read_basis
from rcxl.functions import catalogue
from rcxl.verification import OWN, ExampleOutcome, Tally, tally


class Reach(NamedTuple):
    """The examples that call a function, and the codes under which one of them has a number from outside rcxl."""

    category: str
    examples: Tally
    outside: tuple[str, ...]


#: Stands in `Reach.outside` for an example that names no standard.
ANY_CODE = "no code named"


def _codes(call: Call) -> Iterator[str]:
    """The words of the standards that a call works under."""
    for argument, value in zip(call.function.arguments, call.arguments, strict=False):
        if isinstance(argument, Code) and isinstance(value, str):
            basis = read_basis(value)
            yield from (standard.word for standard in basis[:4] if standard)
            if basis.wind:
                return
    if call.function.name.startswith("WIND_"):
        yield DEFAULT_WIND.word


def _named(verdict: ExampleOutcome) -> set[str]:
    return {word for call in verdict.calls for word in _codes(call)}


def by_code(verdicts: Sequence[ExampleOutcome]) -> list[Tally]:
    naming: dict[str, list[ExampleOutcome]] = {standard.word: [] for standard in STANDARDS}
    for verdict in verdicts:
        for word in _named(verdict):
            naming[word].append(verdict)
    return [tally(word, own) for word, own in naming.items()]


def by_function(verdicts: Sequence[ExampleOutcome]) -> list[Reach]:
    calling: dict[str, list[ExampleOutcome]] = {name: [] for name in catalogue()}
    for verdict in verdicts:
        for name in {call.function.name for call in verdict.calls}:
            calling[name].append(verdict)
    order = [*(standard.word for standard in STANDARDS), ANY_CODE]
    found = []
    for name, own in calling.items():
        words = {word for verdict in own if verdict.example.kind != OWN for word in _named(verdict) or [ANY_CODE]}
        found.append(Reach(catalogue()[name].category, tally(name, own), tuple(sorted(words, key=order.index))))
    return found
