"""Put the numbers into a step's formula. They are shown only if they give the step's value."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.basis import Basis
from rcxl.core.notation import END, Operand, Part, Reader, UnreadableNotation
from rcxl.core.record import Step
from rcxl.core.terms import quantity_of

#: A step that has no arithmetic to show says, with one of these, where its value comes from.
ORIGINS = ("given", "as given", "default", "looked up", "solved for", "summed", "counted", "chosen", "from the ")
SOLVED = "solved: "
#: The first is round-off. The second allows for a coefficient such as 1/6 that is printed to four figures.
_EXACT, _NEAR = 1e-9, 5e-4
#: The printed numbers get more figures until they give the value this nearly.
_PRINTED = 1e-3
_EITHER = re.compile(r"([\d.]+ (?:mm|MPa)) \(([\d.]+ (?:in|psi))\)|(mm|MPa) \((in|psi)\)")
_OPTIONAL = re.compile(r"(\w+)\? ")


class Worked(NamedTuple):
    """The form of a step's formula that applies, the same with numbers, and the earlier steps that it takes up."""

    formula: str
    numbers: str = ""
    uses: tuple[int, ...] = ()


class _Scope:
    """The symbols that one element of a step may use: its own terms, and then the other steps."""

    def __init__(self, steps: Sequence[Step], at: int, element: int, row: int | None) -> None:
        self._steps, self._at, self._element, self._row = steps, at, element, row
        step = steps[at]
        terms = dict(step.terms)
        more = terms.pop("more", None)
        own = {name: self._term(name, term) for name, term in terms.items()}
        for name, term in (more(element) if more else {}).items():
            value, quantity = term if isinstance(term, tuple) else (term, quantity_of(name))
            own.setdefault(name, Operand(tuple(np.ravel(value).tolist()), quantity))
        self._own = sorted(own.items(), key=lambda pair: -len(pair[0]))
        #: Whether later steps count, as they do in the equilibrium of a step that is solved for.
        self.ahead = False
        self.uses: set[int] = set()

    def _term(self, name: str, term: Any) -> Operand:
        value, quantity = term if isinstance(term, tuple) else (term, quantity_of(name))
        values, shape = np.atleast_1d(np.asarray(value, dtype=float)), np.shape(self._steps[self._at].value)
        if len(shape) > 1:
            values = np.broadcast_to(values, shape).ravel()
        return Operand(tuple(np.ravel(values[..., self._element if values.shape[-1] > 1 else 0]).tolist()), quantity)

    def find(self, text: str, at: int, own_only: bool) -> tuple[int, Operand] | None:
        for name, operand in self._own:
            if found := _spelling(name).match(text, at):
                self.uses.update(self._sources(found[0], operand))
                return len(found[0]), operand
        if own_only:
            return None
        later = range(self._at + 1, len(self._steps)) if self.ahead else ()
        named = [
            place
            for place in (*later, *range(self._at - 1, -1, -1))
            if (symbol := self._steps[place].symbol) and text.startswith(symbol, at)
            if _spelling(symbol).match(text, at)
        ]
        for place in sorted(named, key=lambda place: -len(self._steps[place].symbol)):
            if not math.isnan(value := self._value(place)):
                self.uses.update([place] * (place < self._at))
                return len(self._steps[place].symbol), Operand((value,), self._steps[place].quantity)
        return None

    def _sources(self, symbol: str, operand: Operand) -> list[int]:
        """The earlier step that worked out one of this step's own terms, if any did."""
        named = (place for place in range(self._at - 1, -1, -1) if self._steps[place].symbol == symbol)
        return [place for place in named if (self._value(place),) == operand.values][:1]

    def _value(self, place: int) -> float:
        step, values = self._steps[place], np.ravel(self._steps[place].value)
        if self._row is not None:
            element = step.element(self._row)
        elif values.size in (1, np.size(self._steps[self._at].value)):
            element = self._element if values.size > 1 else 0
        else:
            element = None
        return math.nan if element is None or values.dtype.kind not in "fiu" else float(values[element])


@lru_cache(maxsize=1024)
def _spelling(name: str) -> re.Pattern[str]:
    """A keyword's "_" stands for any sign that Python does not allow in it: As_min is "As,min", and root_fc "√fc"."""
    return re.compile(re.escape(name.replace("root_", "√")).replace("_", "[_ ,/]") + END)


def worked(steps: Sequence[Step], at: int, element: int, basis: Basis, row: int | None = None) -> Worked:
    """One element of `steps[at]`. `row` is the load case that it belongs to, in the working of a check."""
    step = steps[at]
    value = np.ravel(step.value)[element]
    text = _EITHER.sub(r"\2\4" if basis.inch_pound else r"\1\3", step.formula)
    forms = [form for written in text.split(" | ") for form in _options(written)]
    in_words = [form for form in forms if form.startswith(ORIGINS)]
    formulas = [form for form in forms if form and form not in in_words]
    if formulas and np.asarray(value).dtype.kind in "fiub" and math.isfinite(value):
        with np.errstate(all="ignore"):
            scope = _Scope(steps, at, element, row)
        for tolerance in (_EXACT, _NEAR):
            for form in formulas:
                try:
                    if found := _tried(form, value, scope, basis, tolerance):
                        return found
                except (UnreadableNotation, ArithmeticError, ValueError):
                    continue
    return Worked(in_words[0] if in_words else _OPTIONAL.sub("", text).replace(" | ", "; or "))


def _options(form: str) -> Iterator[str]:
    """A form without each factor that is marked "?", and with it: in all of its places, or in none."""
    if not (factor := _OPTIONAL.search(form)):
        yield form
        return
    for kept in ("", f"{factor[1]} "):
        yield from _options(re.sub(rf"\b{re.escape(factor[0])}", kept, form))


def _tried(form: str, value: Any, scope: _Scope, basis: Basis, tolerance: float) -> Worked | None:
    """The form with its numbers, if it gives the value and its condition holds."""
    body, *remarks = form.split("; ")
    root_unit = "psi" if basis.inch_pound else "MPa"
    scope.ahead, scope.uses = body.startswith(SOLVED), set()
    roots: list[str] = []

    def read(text: str, digits: int | None) -> Reader:
        reader = Reader(text, scope.find, basis.units, root_unit, digits)
        reader.roots = roots
        return reader

    def written(digits: int | None, within: float) -> str | None:
        if isinstance(value, np.bool_):
            holds, text = read(body, digits).condition()
        elif scope.ahead:
            left, right = read(body.removeprefix(SOLVED), digits).equation()
            holds, text = _agree(left, right, within), f"{SOLVED}{left.text} = {right.text}"
        else:
            part = read(body, digits).expression()
            holds, text = _agree(part, Part(float(value), ""), within), part.text
        if holds != (value if isinstance(value, np.bool_) else True):
            return None
        conditions = [read(remark[3:], digits).condition() for remark in remarks if remark.startswith("as ")]
        if not all(holds for holds, _ in conditions):
            return None
        return "; as ".join([text, *(text for _, text in conditions)])

    if (exact := written(None, tolerance)) is None:
        return None
    numbers = next(filter(None, (written(digits, _PRINTED) for digits in range(4, 13))), exact)
    units = [f"{' and '.join(dict.fromkeys(roots))} in {root_unit}"] if roots else []
    constant = numbers.replace(" ", "") == body.replace(" ", "")
    return Worked("; ".join([form, *units]), "" if constant else numbers, tuple(sorted(scope.uses)))


def _agree(one: Part, other: Part, tolerance: float) -> bool:
    """A difference of large terms that is all but nil is judged by the size of those terms."""
    size = max(abs(other.value), 1e-3 * one.scale, 1e-3 * other.scale)
    return math.isfinite(one.value + other.value) and abs(one.value - other.value) <= tolerance * size + 1e-14
