"""Steel whose count, size and spacing stand in columns of their own, put together as callouts."""

import re
import unicodedata
from typing import Any, NamedTuple

from rcxl.core.quantities import INCH, SIZE
from rcxl.materials.bars import US_BARS
from rcxl.tables.headers import Heading, Vocabulary, is_unit, label, size_of, split_unit, word
from rcxl.tables.table import Rearranged, Table, whole

_PLACES = {
    "top": "top ust",
    "bottom": "bottom bot btm alt",
    "stirrups": "stirrup stirrups link links tie ties hoop hoops etriye",
    "web_bars": "side skin web govde",
}
_PARTS = {
    "count": "n no nos num number count qty quantity leg legs adet kol",
    "size": "dia diam diameter size o phi φ d db cap capi",
    "spacing": "s sp spacing pitch crs centres centers aralik araligi",
}
_STEEL = ("bar", "bars", "rebar", "rebars", "main", "long", "longitudinal", "vertical", "reinforcement", "donati")
_IDLE = ("of", "steel", "layer", "row")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


class Part(NamedTuple):
    """What a column holds: the `part` of the steel at `place`, in its first or a later `layer`."""

    place: str
    layer: str
    part: str
    unit: str


def part_of(heading: Heading) -> Part | None:
    name, unit = split_unit(heading.name)
    if not (is_unit(unit) or word(unit) in _PARTS["count"].split()):
        name, unit = heading.name, ""
    return _part(f"{split_unit(heading.group)[0]} {name}", unit or heading.unit) or _part(name, unit or heading.unit)


def _part(text: str, unit: str) -> Part | None:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFC", text))
    words = [word(each) for each in re.findall(r"[^\W\d_]+|\d", spaced)]
    found = [{key for key, names in table.items() if set(names.split()) & set(words)} for table in (_PLACES, _PARTS)]
    known = " ".join([*_PLACES.values(), *_PARTS.values(), *_STEEL, *_IDLE]).split()
    places, parts = found[0] or ({"bars"} if set(words) & set(_STEEL) else set()), found[1]
    if {"leg", "legs"} & set(words) and not places:
        places = {"stirrups"}
    if len(places) != 1 or len(parts) != 1 or not all(each in known or each.isdigit() for each in words):
        return None
    return Part(places.pop(), "".join(filter(str.isdigit, words)), parts.pop(), unit.strip("()[]"))


def in_pieces(headings: list[Heading]) -> dict[str, dict[str, dict[str, tuple[int, str]]]]:
    """By place and layer, the column and unit of each part; where there is a size, and a count or spacing with it."""
    found: dict[str, dict[str, dict[str, tuple[int, str]]]] = {}
    for column, heading in enumerate(headings):
        if part := part_of(heading):
            parts = found.setdefault(part.place, {}).setdefault(part.layer, {})
            # Two columns for one part leave it open which is meant.
            parts["unclear" if part.part in parts else part.part] = column, part.unit
    return {
        place: layers
        for place, layers in found.items()
        if all({"size", "spacing" if place == "stirrups" else "count"} <= set(parts) for parts in layers.values())
        if not any("unclear" in parts for parts in layers.values()) and (place != "stirrups" or len(layers) == 1)
    }


def with_callouts(table: Table, known: Vocabulary, units: str, most: int, notes: list[str]) -> Table:
    """The table with a column of callouts in place of their pieces. A column's `number` and `bar` stay as they are."""
    pieces = in_pieces(table.headings)
    own = [table.headings[column] for parts in pieces.get("bars", {}).values() for column, _ in parts.values()]
    if known.keys(own) >= {"number", "bar"}:
        del pieces["bars"]
    if not pieces:
        return table
    used = {place: [c for parts in layers.values() for c, _ in parts.values()] for place, layers in pieces.items()}
    kept = [column for column in range(len(table.headings)) if not any(column in each for each in used.values())]
    chunk = whole(table, most)
    rows = [
        [row[column] for column in kept] + [_callout(row, place, layers, units) for place, layers in pieces.items()]
        for row in chunk.rows
    ]
    for place, columns in used.items():
        notes.append(f"Read as {place}: {', '.join(table.headings[column].name for column in columns)}.")
    headings = [*(table.headings[column] for column in kept), *map(Heading, pieces)]
    return Rearranged(table, headings, chunk._replace(rows=rows))


def _callout(row: list[Any], place: str, layers: dict[str, dict[str, tuple[int, str]]], units: str) -> str:
    """A missing part is written "?", which makes its row an error."""
    sets, none = [], False
    for parts in layers.values():
        count, size, spacing = (_plain(row[parts[part][0]]) if part in parts else "" for part in _PARTS)
        if count in ("0", "-") or size in ("0", "-"):
            none = True
        elif count or size or spacing:
            bar = _bar(size, parts["size"][1], units)
            if place != "stirrups":
                sets.append(f"{count or '?'}{bar}")
            else:
                unit = parts["spacing"][1] if _NUMBER.fullmatch(spacing) and is_unit(parts["spacing"][1]) else ""
                plain = size_of(unit, SIZE) == SIZE.factor(units)
                sets.append(f"{count}{'L-' * bool(count)}{bar}/{spacing or '?'}{'' if plain else f' {unit}'}".strip())
    return "+".join(sets) or "-" * none


def _plain(cell: Any) -> str:
    return re.sub(r"^(\d+)[.,]00?$", r"\1", label(cell))


def _bar(size: str, unit: str, units: str) -> str:
    """A bare number is a diameter in mm, or in US work a bar's number."""
    if not _NUMBER.fullmatch(size):
        return size or "?"
    scale = size_of(unit, SIZE)
    if scale is None:
        return f"#{size}" if units == "US" else f"Ø{size}"
    diameter = float(size.replace(",", ".")) * scale
    if scale == INCH:
        return next((bar.label for bar in US_BARS.values() if abs(bar.diameter - diameter) < 0.15), f"{size} in")
    return f"Ø{diameter:g}"
