"""Redo a line of working from its printed numbers alone, units and all. It shares no code with the working."""

import math
import re
from dataclasses import dataclass

#: Each unit in N and mm, with its powers of force and length.
_LB, _IN, _KGF = 4.4482216152605, 25.4, 9.80665
_FORCES = {"N": 1, "kN": 1e3, "lb": _LB, "kip": 1e3 * _LB, "kgf": _KGF, "tf": 1e3 * _KGF}
_LENGTHS = {"mm": 1, "cm": 10, "m": 1e3, "in": _IN, "ft": 12 * _IN}
_STRESSES = {"MPa": 1, "Pa": 1e-6, "psi": _LB / _IN**2, "ksi": 1e3 * _LB / _IN**2, "psf": _LB / (12 * _IN) ** 2}
_WEIGHTS = {"pcf": _LB / (12 * _IN) ** 3}
_NAME = "|".join(sorted([*_FORCES, *_LENGTHS, *_STRESSES, *_WEIGHTS], key=len, reverse=True))
_UNIT = rf"(?:1/)?(?:{_NAME})[²³⁴]?(?:[·/](?:{_NAME})[²³⁴]?)*(?![a-z(])"
_NUMBER = r"\d+(?:\.\d+)?(?:e[+-]\d+)?(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
#: Four figures on each operand, and on coefficients such as 1/6.
TOLERANCE = 1.001e-3
#: How a step says that it has no arithmetic to show.
SAYS_SO = ("given", "as given", "default", "looked up", "solved for", "summed", "counted", "chosen", "from the ")
NO_STEPS = ("Basis", "Note", "Result", "Error", "Verdict", "")


@dataclass
class Measure:
    """A size with its dimensions, and the largest term that went into it."""

    size: float
    force: float = 0
    length: float = 0
    terms: float = 0

    def like(self, other):
        same = math.isclose(self.force, other.force) and math.isclose(self.length, other.length, abs_tol=1e-9)
        assert same or 0 in (self.size, other.size), f"{self} and {other} have different dimensions"
        return self if self.size else other

    def __add__(self, other):
        kind, terms = self.like(other), max(abs(self.size), abs(other.size), self.terms, other.terms)
        return Measure(self.size + other.size, kind.force, kind.length, terms)

    def __neg__(self):
        return Measure(-self.size, self.force, self.length, self.terms)

    def __sub__(self, other):
        return self + -other

    def __abs__(self):
        return -self if self.size < 0 else self

    def __mul__(self, other):
        terms = max(self.terms * abs(other.size), other.terms * abs(self.size))
        return Measure(self.size * other.size, self.force + other.force, self.length + other.length, terms)

    def __truediv__(self, other):
        return self * Measure(1 / other.size if other.size else math.inf, -other.force, -other.length)

    def __pow__(self, power):
        return Measure(self.size**power.size, self.force * power.size, self.length * power.size)

    def __lt__(self, other):
        self.like(other)
        return self.size < other.size and not math.isclose(self.size, other.size, rel_tol=1e-9)

    def __le__(self, other):
        return not other < self


def unit(text):
    found = Measure(1)
    for sign, name, power in re.findall(rf"([·/]?)({_NAME})([²³⁴]?)", text):
        tables = ((_FORCES, 1, 0), (_LENGTHS, 0, 1), (_STRESSES, 1, -2), (_WEIGHTS, 1, -3))
        (part,) = (Measure(table[name], *powers) for table, *powers in tables if name in table)
        part **= Measure(int(power.translate(_LOWERED) or 1))
        found = found / part if sign == "/" else found * part
    return found


def _plain(function):
    def applied(measure):
        Measure(1).like(measure)
        return Measure(function(measure.size))

    return applied


_NAMES = {
    "M": Measure,
    "U": unit,
    "π": Measure(math.pi),
    "root": lambda measure: measure ** Measure(0.5),
    "log": _plain(math.log),
    "tan": _plain(math.tan),
    "ceil": _plain(lambda size: math.ceil(size - 1e-9)),
}
_SIGNS = {"×": "*", "−": "-", "[": "(", "]": ")", "^": "**", "≤": "<=", "≥": ">=", "√": "root"}
_SIGNS |= {mark: f"**M({mark.translate(_LOWERED)})" for mark in "²³⁴"}


def calculated(text):
    """The value of printed arithmetic, or the truth of a comparison."""

    def python(found):
        root, number, own_unit, bare_unit, sign = found.groups()
        if sign or bare_unit:
            return _SIGNS[sign] if sign else f"*U({bare_unit!r})"
        size = float(number.replace("×10", "e").translate(_LOWERED))
        return f"(M({math.sqrt(size) if root else size})*U({own_unit or ''!r}))"

    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    signs = re.escape("".join(_SIGNS))
    return eval(re.sub(rf"(√?)({_NUMBER})(?: ({_UNIT}))?| ({_UNIT})|([{signs}])", python, text), dict(_NAMES))


def _agree(one, other, tolerance=TOLERANCE):
    one.like(other)
    return abs(one.size - other.size) <= tolerance * max(abs(other.size), 1e-3 * one.terms, 1e-3 * other.terms) + 1e-13


def fault(line):
    """What is wrong with a line of working; "" if its numbers give its value, or it says why it has none."""
    if line.heading or line.step in NO_STEPS or line.step.startswith("Row "):
        return ""
    if line.step == "Demand against limit":
        true = not line.numbers or (
            calculated(line.numbers) and ("≤" in line.numbers) == (line.formula.partition(":")[0] == "OK")
        )
        return "" if true else "the comparison is false"
    body, *remarks = (line.numbers or line.formula).split("; ")
    value, tolerance = line.value, TOLERANCE
    if not line.numbers and (line.formula.startswith(SAYS_SO) or value in ("∞", "−∞")):
        return ""
    if isinstance(value, str) and value not in ("yes", "no"):
        if not re.fullmatch(r"[-+\d.e; …]+", value):
            return ""
        # A list is printed to four figures.
        listed = [float(part) for part in value.split("; ") if part != "…"]
        value, tolerance = max(listed, key=abs), 1.5 * TOLERANCE
    try:
        if line.numbers and not all(calculated(remark[3:]) for remark in remarks if remark.startswith("as ")):
            return "its condition is false"
        if body.startswith("solved: "):
            return "" if _agree(*map(calculated, body.removeprefix("solved: ").split(" = "))) else "no equilibrium"
        found = calculated(body)
        if isinstance(value, str):
            return "" if found == (value == "yes") else "the comparison says otherwise"
        wanted = Measure(value) * unit(line.unit)
        return "" if _agree(found, wanted, tolerance) else f"its numbers give {(found / unit(line.unit)).size}"
    except (SyntaxError, NameError, TypeError):
        return "it has no numbers, and does not say where its value comes from"
    except AssertionError as error:
        return str(error)


def faults(lines):
    return [f"{found}: {line}" for line in lines if (found := fault(line))]
