"""A template's example in another code or other units."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from rcxl.books import pages
from rcxl.books.kit.template import Template
from rcxl.books.outcome import shown
from rcxl.codes.registry import DEFAULT_WIND
from rcxl.codes.words import read_basis
from rcxl.core import quantities as q
from rcxl.core.errors import InputError, quoted
from rcxl.core.standard import Standard
from rcxl.recalc import Book

#: A kgf is taken for 10 N, as those who work in MKS take it, so that round numbers stay round.
_TENS = (q.SIZE, q.FORCE, q.MOMENT, q.LINE_LOAD, q.AREA_LOAD, q.PRESSURE, q.UNIT_WEIGHT)
_TO_MKS = {**{quantity.name: 0.1 for quantity in _TENS}, q.AREA.name: 0.01, q.STRESS.name: 10.0}
#: The shares of its loads under which an example is tried again, while it fails.
_LIGHTER = (0.8, 0.6, 0.4)


@dataclass(frozen=True)
class Example:
    """Inputs by name, with a list for a column of a table. The MKS example is made from the SI one.

    `us` has every input that has a unit or names a bar. `metric` replaces the defaults under any code but the
    template's own. Under a code that still fails it, the `designed` inputs are left blank and the `loads` lightened.
    `by_code` has further inputs for a standard's word, such as "EC2"; those for US units are under "EC2 US".
    `mks` has the texts that hold sizes, such as "30x60", which cannot be made from the SI ones.
    """

    us: Mapping[str, Any]
    metric: Mapping[str, Any] = field(default_factory=dict)
    loads: tuple[str, ...] = ()
    designed: tuple[str, ...] = ()
    by_code: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    mks: Mapping[str, str] = field(default_factory=dict)


def worked(template: Template, example: Example, name: str, code: str) -> Book:
    """The finished template, passing under the words of `code`. Raises InputError."""
    chosen, units = _choices(template, name, code)
    values = dict(example.us) if units == "US" else {}
    if "code" in chosen and chosen["code"] != template.typed("code")[0]:
        values = {**example.metric, **values}
    for word in (word for option in chosen.values() for word in option.split()):
        values |= example.by_code.get(f"{word} US" if units == "US" else word, {})
    if units == "MKS":
        values |= example.mks
    values |= chosen
    for key, value in {**values, "units": units}.items():
        template.retype(key, value if isinstance(value, list) else [value])
    for key, quantity in template.quantities.items() if units == "MKS" else ():
        template.retype(key, [_in_mks(value, quantity) for value in template.typed(key)])
    book = template.calculated(pages.LETTER if units == "US" else pages.A4)
    for share in _LIGHTER:
        if book["verdict"] == "OK":
            break
        book.update(**dict.fromkeys(example.designed))
        for key in example.loads:
            book.set(key, [value and float(f"{share * value:.3g}") for value in template.typed(key)])
    if book["verdict"] != "OK":
        raise InputError(f"{name} has no passing example under {quoted(code)}: {shown(book['problem'])}")
    return book


def _named(words: str) -> set[Standard]:
    return {standard for standard in read_basis(words)[:4] if standard}


def _choices(template: Template, name: str, code: str) -> tuple[dict[str, str], str]:
    """What the drop-downs of codes that `code` names are to hold, and the units."""
    basis, named = read_basis(code), _named(code)
    if basis != read_basis(" ".join([*(standard.word for standard in named), basis.units])):
        raise InputError(f'a template takes design codes and units alone, such as "ACI318-19 US", not {quoted(code)}')
    chosen = {}
    for key, options in template.codes.items():
        if fitting := [option for option in options if _named(option) <= named]:
            chosen[key] = max(fitting, key=lambda option: len(_named(option)))
    left = named.difference([DEFAULT_WIND], *map(_named, chosen.values()))
    offered = [option for options in template.codes.values() for option in options]
    if "code" not in template.codes:
        left = {standard for standard in left if standard.place == "wind"}
    if left:
        words = " ".join(sorted(standard.word for standard in left))
        raise InputError(f"{name} cannot take {words}" + f": its codes are {', '.join(offered)}" * bool(offered))
    return chosen, basis.units


def _in_mks(value: Any, quantity: q.Quantity | str) -> Any:
    if isinstance(value, str):
        if quantity is q.STRESS and (grade := re.fullmatch(r"[A-Z](\d+)(?:[A-Z]|/\d+)?", value)):
            return 10 * int(grade[1])
        return re.sub(r"(Ø\d+/)(\d+)$", lambda bars: f"{bars[1]}{int(bars[2]) / 10:g}", value)
    return value and round(value * _TO_MKS.get(getattr(quantity, "name", ""), 1), 9)
