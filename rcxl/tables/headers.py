"""Which column is which: names, aliases and units, on one header row or two."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime, time
from functools import lru_cache
from typing import Any, NamedTuple

from rcxl.core import quantities as q
from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import tidy, unit_size
from rcxl.core.quantities import Quantity


class Field(NamedTuple):
    """A column that a reader knows. `aliases` are parted by commas, the most telling first."""

    key: str
    aliases: str = ""
    quantity: Quantity = q.TEXT

    @property
    def names(self) -> list[str]:
        return [self.key, *filter(None, (alias.strip() for alias in self.aliases.split(",")))]


class Heading(NamedTuple):
    """What stands over a column: its name, the header above that, and the cell of a units row."""

    name: str
    group: str = ""
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.unit.strip('()[]')})" if self.unit and self.unit != "Text" else self.name


class Bound(NamedTuple):
    """A field's column, and working units in one of its unit; None where no unit is stated."""

    place: int
    size: float | None
    unit: str = ""


def label(cell: Any) -> str:
    """A cell as a name: 101.0 is "101"."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime) and cell.time() == time():
        cell = cell.date()
    if isinstance(cell, date):
        return cell.isoformat()
    return unicodedata.normalize("NFC", _NOT_TEXT.sub("", tidy(str(cell)))) if cell != "" else ""


#: Control characters, and the apostrophe that keeps "=1+1" text in a CSV file.
_NOT_TEXT = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]|^'(?=[=+@-])")
_FOLDED = str.maketrans({"ı": "i", "ø": "o", "+": "pos", "−": "-"})


@lru_cache(maxsize=8192)
def word(text: str) -> str:
    """A header without case, accents, spaces or punctuation. "M+" and "M-" stay apart."""
    text = re.sub(r"-\s*$", "neg", unicodedata.normalize("NFKD", text).casefold().translate(_FOLDED))
    return "".join(filter(str.isalnum, text))


def name_key(name: str) -> str:
    """A member's or storey's name without case or spaces, for matching. A joint 7 may have been saved as 7.0."""
    key = "".join(name.casefold().replace("ı", "i").replace("\u0307", "").split())
    return f"{float(key.replace(',', '.')):.15g}" if _FORMATTED.fullmatch(key) else key


_FORMATTED = re.compile(r"[0-9]{1,9}[.,]0+|[0-9](?:[.,][0-9]+)?e\+[0-9]{1,2}")


_MEASURES = (q.SIZE, q.AREA, q.STRESS, q.FORCE, q.MOMENT, q.LINE_LOAD, q.AREA_LOAD, q.PRESSURE, q.SPEED, q.ANGLE)
_SPELLINGS = (
    (r"[⋅×∙•_]", ""),
    (r"^inch(es)?$|^\"$", "in"),
    (r"^feet$", "ft"),
    (r"^sq\.? ?(\w+)$", r"\g<1>2"),
    (r"^(ft|in)[-. ]?(k|kips?|lbf?|lbs)$", r"\2-\1"),
    (r"^k(?=$|[-·. ]?(ft|in)$)", "kip"),
    (r"^(tonnef?|t)(?=$|[-·.* ]?c?m$)", "tf"),
    (r"^kg(?=$|[-·.* ]?c?m$)", "kgf"),
    (r"lbs", "lb"),
    (r"^ksc$", "kgf/cm2"),
)


def size_of(unit: str, quantity: Quantity, system: str = "SI") -> float | None:
    """Working units in one `unit` as headers spell it. A ton is metric; in US work it is refused as unclear."""
    text = tidy(unit).strip("()[] ").lower()
    if system != "US":
        text = re.sub(r"^tons?(?=$|[-·.* ]?c?m$)", "tf", text)
    for pattern, usual in _SPELLINGS:
        text = re.sub(pattern, usual, text)
    return unit_size(text, quantity) if text else None


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    return any(size_of(text, quantity) for quantity in _MEASURES)


def same_size(unit: str, other: str) -> bool | None:
    """Whether two units are one; None unless both are units of the same kind of quantity."""
    sizes = ((size_of(unit, quantity), size_of(other, quantity)) for quantity in _MEASURES)
    return next((first == second for first, second in sizes if first and second), None)


@lru_cache(maxsize=8192)
def split_unit(text: str) -> tuple[str, str]:
    """The name and the unit in "b (cm)", "b [cm]", "b, cm", "b_cm" or "Axial Force kN"."""
    if len(text) > 100:
        return text, ""
    if found := re.fullmatch(r"(.+?)\s*[(\[]([^()\[\]]*)[)\]]\W*", text):
        return found[1], found[2]
    if found := re.fullmatch(r"(.*[^\s,_])[\s,_]*%", text):
        return found[1], "%"
    for gap in re.finditer(r"[\s,_/]+", text):
        if gap.start() and is_unit(text[gap.end() :]):
            return text[: gap.start()], text[gap.end() :]
    return text, ""


class Vocabulary:
    """The fields that a reader knows, by every name. `renamed` gives the user's own header for a field."""

    def __init__(self, fields: Iterable[Field], renamed: Mapping[str, str] | None = None) -> None:
        self.fields = list(fields)
        self._by_key = {field.key: field for field in self.fields}
        self._ranks: dict[str, tuple[Field, int]] = {}
        for field in self.fields:
            for rank, name in enumerate(field.names):
                self._ranks.setdefault(word(name), (field, rank))
        for key, header in (renamed or {}).items():
            if word(key) in self._ranks:
                self._ranks[word(header)] = (self._ranks[word(key)][0], -1)

    def match(self, heading: Heading) -> tuple[Field, int, str] | None:
        """The heading's field, the rank of the name that it goes by, and the unit written in it."""
        name, unit = split_unit(heading.name)
        group = split_unit(heading.group)[0]
        tries = [(f"{group} {name}", unit), (f"{name} {group}", unit)] if group and name else []
        # "Shear-y (kN)" ends in a unit, but "Axial N" and "Steel (top)" may be names as they stand.
        if is_unit(unit) or unit == "%":
            tries += [(name, unit), (heading.name, "")]
        else:
            tries += [(heading.name, ""), (name, unit)]
        for text, written in tries:
            if word(text) and word(text) in self._ranks:
                field, rank = self._ranks[word(text)]
                # A field's own name goes before another's alias that differs only in case or marks, as D and d' do.
                if rank > 0 and text in self._by_key:
                    return self._by_key[text], 0, written
                return field, rank, written
        return None

    def keys(self, headings: Iterable[Heading]) -> set[str]:
        return {found[0].key for heading in headings if (found := self.match(heading))}

    def bind(self, headings: Sequence[Heading], where: str, system: str) -> dict[str, Bound]:
        """Each known field's column. Two columns with an equal claim, or a unit of the wrong kind, are refused."""
        claims: dict[str, list[tuple[tuple[int, bool], int, str]]] = {}
        for place, heading in enumerate(headings):
            if found := self.match(heading):
                field, rank, unit = found
                other_case = split_unit(heading.name)[0] not in field.names
                claims.setdefault(field.key, []).append(((rank, other_case), place, unit))
        bound = {}
        for field in (field for field in self.fields if field.key in claims):
            (claim, place, unit), *others = sorted(claims[field.key])
            if others and (
                others[0][0] == claim or (field.quantity in (q.FORCE, q.MOMENT) and _alike(claim, others[0][0]))
            ):
                names = " and ".join(quoted(headings[k].name) for k in (place, others[0][1]))
                raise InputError(
                    f'{where}: {names} could both be {field.key}: rename one, or give --map "{field.key}=HEADER"'
                )
            bound[field.key] = _bound(field, place, headings[place], unit, where, system)
        return bound


def _alike(rank: tuple[int, bool], other: tuple[int, bool]) -> bool:
    """Whether two names for one force leave it open which is meant: "N" beside "Pu", but not beside "n"."""
    return rank[0] >= 0 and rank[0] != other[0]


def _bound(field: Field, place: int, heading: Heading, written: str, where: str, system: str) -> Bound:
    if field.quantity is q.TEXT:
        return Bound(place, None)
    units = [unit for unit in (written, heading.unit) if word(unit) not in ("", "neg", "text", "unitless")]
    if field.quantity is q.RATIO:
        return Bound(place, 0.01, "%") if "%" in (written, heading.unit.strip("()[] ")) else Bound(place, None)
    sizes = [size_of(unit, field.quantity, system) for unit in units]
    if None in sizes:
        known = ", ".join(dict.fromkeys(field.quantity.labels))
        unit = units[sizes.index(None)]
        raise InputError(
            f"{where}: {quoted(unit)} over {field.key} is no unit of {field.quantity.name}, such as {known}"
        )
    if len(set(sizes)) > 1:
        raise InputError(f"{where}: {field.key} is in {units[0]} by its header and in {units[1]} by the row below")
    if units:
        return Bound(place, sizes[0], units[0].strip("()[] "))
    shared = split_unit(heading.group)[1]
    size = size_of(shared, field.quantity, system)
    return Bound(place, size, shared if size else "")
