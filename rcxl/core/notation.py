"""Read a formula as it is printed, and write it again with numbers in it. docs/architecture.md gives the notation."""

import math
import operator
import re
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.core import quantities as q

#: The units that a formula may name, in working units.
_UNITS = q.SIZE.sizes | q.AREA.sizes | q.STRESS.sizes | q.PRESSURE.sizes | q.SPEED.sizes
#: What may not follow a symbol, because the symbol would then be a longer one.
END = r"(?![A-Za-zΑ-ωØ0-9_′]|,[A-Za-z])"
_UNIT = re.compile(f"({'|'.join(sorted(_UNITS, key=len, reverse=True))}){END}")
_NUMBER = re.compile(r"\d+(?:\.\d+)?(?:e[+-]\d+)?")
_CALL = re.compile(r"(min|max|log|tan|ceil)\(")
_FACTOR = re.compile(r"[\w√(\[]")
_POWERS = {"²": 2.0, "³": 3.0, "⁴": 4.0}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_RELATIONS = {"≤": operator.le, "≥": operator.ge, "<": operator.lt, ">": operator.gt}
#: A longer sum is not written out.
_MOST_ADDENDS = 8


class UnreadableNotation(Exception):
    """The text is no formula, or a symbol in it has no value."""


class Operand(NamedTuple):
    """What a symbol stands for, in working units: one value, or those that Σ adds up."""

    values: tuple[float, ...]
    quantity: q.Quantity


class Part(NamedTuple):
    """A part of a formula: its value, its text with numbers, and the size of the largest term that was added in it."""

    value: float
    text: str
    scale: float = 0.0
    #: Whether it is one number, with or without a unit.
    single: bool = False


#: Finds the symbol at a place in a text, and gives its length and operand. With True it seeks the step's own alone.
Lookup = Callable[[str, int, bool], tuple[int, Operand] | None]


def numeral(value: float, digits: int = 4) -> str:
    """A number to so many figures, with a power of ten only if it is very large or very small."""
    size = abs(value)
    if size < 1e-11:
        return "0"
    if size >= 1e7 or size < 1e-5:
        figures, power = f"{size:.{digits - 1}e}".split("e")
        text = f"{figures.rstrip('0').rstrip('.')}×10{str(int(power)).translate(_RAISED)}"
    elif size >= 10 ** (digits - 1):
        text = f"{size:.0f}"
    else:
        text = np.format_float_positional(size, digits, unique=False, fractional=False, trim="-")
    return "−" * (value < 0) + text


class Reader:
    """One reading of a formula. With `digits`, every operand is rounded as it is printed, and so is the result."""

    def __init__(self, text: str, find: Lookup, units: str, root_unit: str, digits: int | None) -> None:
        self._text, self._find, self._units, self._root_unit, self._digits = text, find, units, root_unit, digits
        self._at, self._item, self._items, self._in_bars = 0, 0, 1, False
        #: The stresses whose square root was taken in `root_unit`.
        self.roots: list[str] = []

    def expression(self) -> Part:
        """The whole text as a value. Its caps, as in "x ≤ a" or "x, within a to b", are written as min and max."""
        part = self._sum()
        while sign := self._take("≤", "≥"):
            part = _called("min" if sign == "≤" else "max", [part, self._sum()])
        if self._take(", within"):
            part = _called("max", [part, self._sum()])
            self._expect("to ")
            part = _called("min", [part, self._sum()])
        self._finish()
        return part

    def equation(self) -> tuple[Part, Part]:
        """The two sides of "a = b"."""
        left = self._sum()
        self._expect("=")
        right = self._sum()
        self._finish()
        return left, right

    def condition(self) -> tuple[bool, str]:
        """Whether "a > b and c ≤ d" holds, and its text with numbers."""
        holds, texts = True, list[str]()
        while not texts or self._take("and "):
            left, sign, right = self._sum(), self._expect(*_RELATIONS), self._sum()
            if not math.isfinite(left.value + right.value):
                raise UnreadableNotation(sign)
            level = math.isclose(left.value, right.value, rel_tol=1e-9)
            holds &= sign in "≤≥" if level else _RELATIONS[sign](left.value, right.value)
            texts.append(f"{left.text} {sign} {right.text}")
        self._finish()
        return holds, " and ".join(texts)

    def _skip(self) -> None:
        while self._text.startswith(" ", self._at):
            self._at += 1

    def _take(self, *signs: str) -> str:
        self._skip()
        sign = next((sign for sign in signs if self._text.startswith(sign, self._at)), "")
        self._at += len(sign)
        return sign

    def _expect(self, *signs: str) -> str:
        if sign := self._take(*signs):
            return sign
        raise UnreadableNotation(self._text[self._at :])

    def _finish(self) -> None:
        if self._text[self._at :].strip():
            raise UnreadableNotation(self._text[self._at :])

    def _sum(self) -> Part:
        negative, part = self._take("−"), self._product()
        if negative:
            part = Part(-part.value, f"−{_signed(part)}", part.scale)
        while sign := self._take("+", "−"):
            other = self._product()
            value = part.value + other.value if sign == "+" else part.value - other.value
            scale = max(part.scale, other.scale, abs(part.value), abs(other.value))
            part = Part(value, f"{part.text} {sign} {_signed(other)}", scale)
        return part

    def _product(self) -> Part:
        part = self._power()
        while True:
            sign = self._take("×", "/")
            if not sign and not self._factor_follows():
                return part
            if not sign and (unit := _UNIT.match(self._text, self._at)):
                self._at, size = unit.end(), _UNITS[unit[1]]
                part = Part(part.value * size, f"{part.text} {unit[1]}", part.scale * size)
                continue
            other = self._power()
            factor = other.value if sign != "/" else 1 / other.value if other.value else math.inf
            scale = max(part.scale * abs(factor), other.scale * abs(part.value) * (sign != "/"))
            part = Part(part.value * factor, f"{_signed(part)} {sign or '×'} {_signed(other)}", scale)

    def _factor_follows(self) -> bool:
        if self._text.startswith(("to ", "and "), self._at):
            return False
        return bool(_FACTOR.match(self._text, self._at)) or (self._text.startswith("|", self._at) and not self._in_bars)

    def _power(self) -> Part:
        part = self._atom()
        if mark := self._take(*_POWERS):
            return Part(part.value ** _POWERS[mark], _enclosed(part) + mark)
        if self._take("^"):
            power = self._atom()
            return Part(math.pow(part.value, power.value), f"{_enclosed(part)}^{_enclosed(power)}")
        return part

    def _atom(self) -> Part:
        self._skip()
        text, at = self._text, self._at
        if number := _NUMBER.match(text, at):
            self._at = number.end()
            if unit := _UNIT.match(text, self._at + 1) if text.startswith(" ", self._at) else None:
                self._at = unit.end()
                return Part(float(number[0]) * _UNITS[unit[1]], text[at : self._at], single=True)
            return Part(float(number[0]), number[0], single=True)
        if call := _CALL.match(text, at):
            self._at = call.end()
            parts = [self._sum()]
            while self._expect(",", ")") == ",":
                parts.append(self._sum())
            return _called(call[1], parts)
        if self._take("Σ("):
            return self._series()
        if opening := self._take("(", "["):
            inner = self._sum()
            closing = self._expect(")" if opening == "(" else "]")
            return inner if inner.single else inner._replace(text=opening + inner.text + closing)
        if self._take("|"):
            self._in_bars = True
            inner = self._sum()
            self._expect("|")
            self._in_bars = False
            return Part(abs(inner.value), f"|{inner.text}|", inner.scale)
        if self._take("π"):
            return Part(math.pi, "π", single=True)
        rooted = text.startswith("√", at)
        own_root = rooted and not self._find(text, at, True) and self._find(text, at + 1, True)
        if not own_root and (found := self._find(text, at, False)):
            self._at += found[0]
            return self._symbol(found[1])
        if self._take("√"):
            return self._root()
        raise UnreadableNotation(text[at:])

    def _symbol(self, operand: Operand, unit: str = "") -> Part:
        """A value with its unit; a bare number in `unit`, or in that which follows it as in "fck/MPa"."""
        self._items = max(self._items, len(operand.values))
        value = operand.values[self._item % len(operand.values)]
        if self._text.startswith("/", self._at) and (named := _UNIT.match(self._text, self._at + 1)):
            self._at, unit = named.end(), named[1]
        if unit and unit not in operand.quantity.sizes:
            raise UnreadableNotation(unit)
        size = operand.quantity.sizes[unit] if unit else operand.quantity.factor(self._units)
        if not math.isfinite(value):
            return Part(value, "∞", single=True)
        shown = value / size
        if self._digits:
            shown = round(shown) if 10 ** (self._digits - 1) <= abs(shown) < 1e7 else float(f"{shown:.{self._digits}g}")
        text = numeral(shown, self._digits or 4)
        if unit:
            return Part(shown, text, single=True)
        return Part(shown * size, f"{text} {operand.quantity.unit(self._units)}".rstrip(), single=True)

    def _root(self) -> Part:
        """The root of a stress is a stress: "√25 MPa" is 5 MPa."""
        found = self._find(self._text, self._at, False)
        if found and found[1].quantity is q.STRESS:
            self.roots.append(self._text[self._at : self._at + found[0]])
            self._at += found[0]
            number = self._symbol(found[1], self._root_unit)
            return Part(math.sqrt(number.value) * _UNITS[self._root_unit], f"√{number.text} {self._root_unit}")
        part = self._atom()
        return Part(math.sqrt(part.value), f"√{_enclosed(part)}")

    def _series(self) -> Part:
        start, self._items = self._at, 1
        parts: list[Part] = []
        while len(parts) < self._items:
            self._at, self._item = start, len(parts)
            parts.append(self._sum())
            if self._items > _MOST_ADDENDS:
                raise UnreadableNotation("Σ")
        self._expect(")")
        self._item = 0
        parts = [part for part in parts if part.value != 0] or parts[:1]
        if len(parts) == 1 and parts[0].single:
            return parts[0]
        text = " + ".join(map(_signed, parts))
        return Part(sum(part.value for part in parts), f"({text})", max(abs(part.value) for part in parts))


def _called(name: str, parts: list[Part]) -> Part:
    """min and max pass over a later term that has no value, such as a size that was not given."""
    if name in ("log", "tan"):
        return Part(getattr(math, name)(parts[0].value), f"{name}({parts[0].text})")
    if name == "ceil":
        return Part(math.ceil(parts[0].value - 1e-9), f"ceil({parts[0].text})")
    if math.isnan(parts[0].value):
        return parts[0]
    parts = [part for part in parts if math.isfinite(part.value)]
    if len(parts) == 1:
        return parts[0]
    chosen = (min if name == "min" else max)(parts, key=lambda part: part.value)
    return Part(chosen.value, f"{name}({', '.join(part.text for part in parts)})", chosen.scale)


def _signed(part: Part) -> str:
    return f"({part.text})" if part.text.startswith("−") and part.single else part.text


def _enclosed(part: Part) -> str:
    """In brackets, unless it has them already or is a plain number."""
    return f"({part.text})" if part.single and not re.fullmatch(r"[\d.]+|π", part.text) else part.text
