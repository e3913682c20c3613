"""What concrete and steel stress-strain laws share: their form, and the text that names one."""

import math
import re
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Values
from rcxl.core.errors import OUTSIDE, InputError, quoted
from rcxl.core.numbers import read_measure, tidy
from rcxl.core.quantities import RATIO, STRESS, Quantity

WANG = "Wang, Shah and Naaman 1977"
POINTS = "points"
MOST_POINTS = 100


class Law(NamedTuple):
    """Stress as a function of strain. A constant is a float, or an array along the strains' last axis.

    `knee` is the strain at which the stress reaches `strength`: concrete's peak, or steel's yield.
    The material fails at `end`. Between its `breaks` the curve is smooth enough for Gauss points.
    """

    formula: Callable[..., Array]
    constants: tuple[Values, ...]
    strength: Values
    knee: Values
    end: Values = math.inf
    breaks: tuple[Values, ...] = ()

    def stress(self, strain: Array) -> Array:
        """The stress, continued past `end` without a jump so that solvers can cross it."""
        return self.formula(strain, *self.constants)

    def take(self, rows: Array) -> "Law":
        if isinstance(self.strength, float):
            return self

        def of(value: Values) -> Values:
            return value[rows] if isinstance(value, np.ndarray) and value.ndim else value

        strength, knee, end = of(self.strength), of(self.knee), of(self.end)
        return Law(self.formula, tuple(map(of, self.constants)), strength, knee, end, tuple(map(of, self.breaks)))


def fraction(X: Any, A: Any, D: Any) -> Any:
    """Y = (AX + BX²)/(1 + CX + DX²) with B = D − 1 and C = A − 2, which put its peak at (1, 1)."""
    past = X - 1
    return 1 - past * past / (1 + X * (A - 2 + D * X))


def fraction_through(X: Values, Y: Values) -> Values:
    """A + DX of every `fraction` that passes through (X, Y)."""
    return ((X - 1) ** 2 / (1 - Y) - 1) / X + 2


class Parameter(NamedTuple):
    """A constant that a model's text may set, with its range in working units."""

    meaning: str
    quantity: Quantity
    low: float
    high: float


class ChosenLaw(NamedTuple):
    """A law's name with the constants that its text sets, or the user's own (strain, stress) points."""

    name: str
    settings: tuple[tuple[str, float], ...] = ()
    points: tuple[tuple[float, float], ...] = ()

    def __str__(self) -> str:
        return self.name


class LawWords:
    """The text of one material's models: a name, then settings such as `e0=0.003` or points such as `0.002:30`."""

    def __init__(
        self, models: Mapping[str, str], aliases: Mapping[str, str], parameters: Mapping[str, Parameter]
    ) -> None:
        self.models = {name: settings.split() for name, settings in models.items()}
        self.parameters = parameters
        self._names = {_letters(name): name for name in models} | dict(aliases)

    def read(self, text: str, system: str) -> ChosenLaw:
        """The model in `text`, whose stresses are in the units of `system`."""
        if text in self.models and text != POINTS:
            return ChosenLaw(text)
        if len(text) > 40 * MOST_POINTS:
            raise InputError(f"{quoted(text)} is too long: a curve has at most {MOST_POINTS} points")
        words = re.sub(r" ?([=:]) ?", r"\1", tidy(text.replace(";", " ").replace(", ", " "))).split()
        first = next((k for k, word in enumerate(words) if "=" in word or ":" in word), len(words))
        name = self._names.get(_letters("".join(words[:first])))
        if name is None:
            raise InputError(f"{quoted(text)} does not start with one of {', '.join(self.models)}")
        settings: dict[str, float] = {}
        points = []
        for word in words[first:]:
            if name == POINTS and "=" not in word:
                strain, _, stress = word.partition(":")
                points.append((_number(word, strain, RATIO, system), _number(word, stress, STRESS, system)))
                continue
            key, value = self._setting(name, word, system)
            if settings.setdefault(key, value) != value:
                raise InputError(f"{quoted(text)} gives {key} twice")
        return ChosenLaw(name, tuple(settings.items()), checked_points(points, system) if name == POINTS else ())

    def _setting(self, name: str, word: str, system: str) -> tuple[str, float]:
        typed, _, number = word.partition("=")
        # Esh and esh would differ only in case, so the hardening modulus is Eh.
        key = next((key for key in self.models[name] if key.lower() == typed.replace("Esh", "Eh").lower()), None)
        if key is None:
            takes = ", ".join(f"{key}=" for key in self.models[name])
            raise InputError(f"{name} does not take {quoted(word)}; it takes {takes}")
        meaning, quantity, low, high = self.parameters[key]
        value = _number(word, number, quantity, system)
        if not low <= value <= high:
            limits = f"{quantity.show(low, system)} to {quantity.show(high, system)}"
            raise InputError(f"{quoted(word)} is outside {limits}; {key} is the {meaning}", OUTSIDE)
        return key, value

    def write(self, model: ChosenLaw, system: str) -> str:
        """Text that `read` turns back into `model`, to six figures."""
        unit = STRESS.factor(system)
        points = [f"{_short(strain)}:{_short(stress / unit)}" for strain, stress in model.points[1:]]
        settings = [f"{k}={_short(v / self.parameters[k].quantity.factor(system))}" for k, v in model.settings]
        return " ".join([model.name, *points, *settings])


def checked_points(points: list[tuple[float, float]], system: str) -> tuple[tuple[float, float], ...]:
    """Points of rising strain from the origin, which is added where it is missing."""
    if points[:1] != [(0, 0)]:
        points = [(0.0, 0.0), *points]
    if not 2 <= len(points) <= MOST_POINTS + 1:
        raise InputError(f'a curve takes 1 to {MOST_POINTS} points of strain:stress, as in "points 0.002:30 0.004:25"')
    for place, ((before, _), (strain, stress)) in enumerate(pairwise(points), 1):
        point = f"point {place} (strain {strain:g}, {STRESS.show(stress, system)})"
        if not before + 1e-7 <= strain <= 0.5:
            raise InputError(f"{point}: strains must rise from point to point, as fractions up to 0.5", OUTSIDE)
        if not 0 <= stress <= 2500 or (place == 1 and stress == 0):
            raise InputError(f"{point}: stresses must be positive, up to {STRESS.show(2500, system)}", OUTSIDE)
    return tuple(points)


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())


def _number(word: str, text: str, quantity: Quantity, system: str) -> float:
    value = read_measure(text, quantity, system)
    if value is None:
        raise InputError(f"{quoted(word)} cannot be read as name=number or strain:stress")
    return value


def _short(value: float) -> str:
    return np.format_float_positional(value, 6, fractional=False, trim="-")


def regression(slope: float, strength: str, intercept: float, unit: str) -> str:
    """The formula of a line on a strength in ksi, whose result is in `unit` if it has one."""
    line = f"{slope:.7g} {strength}/ksi {'+−'[intercept < 0]} {abs(intercept):.7g}".replace("-", "−", slope < 0)
    return f"({line}) {unit}" if unit else line
