"""Steel whose count, size and spacing stand in columns of their own, put together as callouts."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from rcxl.core.quantities import INCH, SIZE
from rcxl.kinds.reading import MOST_MEMBERS
from rcxl.materials.bars import US_BARS
from rcxl.tables.grid import Row
from rcxl.tables.headers import Heading, Vocabulary, is_unit, label, size_of, split_unit, word
from rcxl.tables.table import Rearranged, Table, whole

#: The words of a header that say where the steel is, and which part of its callout the column holds.
_PLACES = {
    "top": {"top", "ust"},
    "bottom": {"bottom", "bot", "btm", "alt"},
    "stirrups": {"stirrup", "stirrups", "link", "links", "tie", "ties", "hoop", "hoops", "etriye"},
    "web_bars": {"side", "skin", "web", "govde"},
}
_PARTS = {
    "count": {"n", "no", "nos", "num", "number", "count", "qty", "quantity", "leg", "legs", "adet", "kol"},
    "size": {"dia", "diam", "diameter", "size", "o", "phi", "φ", "d", "db", "cap", "capi"},
    "spacing": {"s", "sp", "spacing", "pitch", "crs", "centres", "centers", "aralik", "araligi"},
}
#: The words for the main bars, and those that say nothing.
_STEEL = {"bar", "bars", "rebar", "rebars", "main", "long", "longitudinal", "vertical", "reinforcement", "donati"}
_IDLE = {"of", "steel", "layer", "row"}
_KNOWN_WORDS = _STEEL.union(_IDLE, *_PLACES.values(), *_PARTS.values())
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
#: The cells that say that there is no steel.
_NO_STEEL = ("0", "-")


class SteelPart(NamedTuple):
    """What a column holds: the `part` of the steel at `place`, in its first or a later `layer`."""

    place: str
    layer: str
    part: str
    unit: str


class PartColumn(NamedTuple):
    """The column of a table that holds one part of a callout, and the unit that its header states."""

    column: int
    unit: str


#: The columns of one layer of steel, by part; and the layers of the steel in one place.
LayerColumns: TypeAlias = dict[str, PartColumn]
PlaceColumns: TypeAlias = dict[str, LayerColumns]


def steel_part_under(heading: Heading) -> SteelPart | None:
    """The part of a callout that stands under a header, with or without the header above it; None if there is none."""
    name, unit = split_unit(heading.name)
    if not (is_unit(unit) or word(unit) in _PARTS["count"]):
        name = heading.name
        unit = ""
    unit = unit or heading.unit
    group, _ = split_unit(heading.group)
    return _read_part(f"{group} {name}", unit) or _read_part(name, unit)


def _read_part(text: str, unit: str) -> SteelPart | None:
    """Read a header such as "Top bars 2 Dia". It must name one place and one part, and have no other words."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFC", text))
    words = [word(piece) for piece in re.findall(r"[^\W\d_]+|\d", spaced)]
    if not all(piece in _KNOWN_WORDS or piece.isdigit() for piece in words):
        return None
    parts = [part for part, names in _PARTS.items() if names.intersection(words)]
    places = [place for place, names in _PLACES.items() if names.intersection(words)]
    if not places and _STEEL.intersection(words):
        places = ["bars"]
    if not places and ("leg" in words or "legs" in words):
        places = ["stirrups"]
    if len(places) != 1 or len(parts) != 1:
        return None
    layer = "".join(filter(str.isdigit, words))
    return SteelPart(place=places[0], layer=layer, part=parts[0], unit=unit.strip("()[]"))


def steel_in_pieces(headings: list[Heading]) -> dict[str, PlaceColumns]:
    """The columns of each place whose steel is given in parts that make up whole callouts."""
    by_place: dict[str, PlaceColumns] = {}
    unclear = set()
    for column, heading in enumerate(headings):
        if steel := steel_part_under(heading):
            layer = by_place.setdefault(steel.place, {}).setdefault(steel.layer, {})
            # Two columns for one part leave it open which is meant.
            if steel.part in layer:
                unclear.add(steel.place)
            layer[steel.part] = PartColumn(column, steel.unit)
    return {place: layers for place, layers in by_place.items() if place not in unclear and _is_whole(place, layers)}


def _is_whole(place: str, layers: PlaceColumns) -> bool:
    """Whether each layer of bars has a size and a count, or the one set of stirrups a size and a spacing."""
    if place == "stirrups":
        return len(layers) == 1 and all("size" in layer and "spacing" in layer for layer in layers.values())
    return all("size" in layer and "count" in layer for layer in layers.values())


def with_callouts(table: Table, known: Vocabulary, units: str, notes: list[str]) -> Table:
    """The table with a column of callouts in place of their pieces. A column's `number` and `bar` stay as they are."""
    pieces = steel_in_pieces(table.headings)
    main_bars = [table.headings[column] for column in _columns_of(pieces.get("bars", {}))]
    if known.keys(main_bars) >= {"number", "bar"}:
        del pieces["bars"]
    if not pieces:
        return table

    used = {column for layers in pieces.values() for column in _columns_of(layers)}
    kept = [column for column in range(len(table.headings)) if column not in used]
    chunk = whole(table, MOST_MEMBERS)
    rows = [
        [row[column] for column in kept]
        + [_callout_in_row(row, place, layers, units) for place, layers in pieces.items()]
        for row in chunk.rows
    ]
    for place, layers in pieces.items():
        headers = ", ".join(table.headings[column].name for column in _columns_of(layers))
        notes.append(f"Read as {place}: {headers}.")
    headings = [table.headings[column] for column in kept] + [Heading(place) for place in pieces]
    return Rearranged(table, headings, chunk._replace(rows=rows))


def _columns_of(layers: PlaceColumns) -> list[int]:
    """All the columns that hold the steel of one place."""
    return [part.column for layer in layers.values() for part in layer.values()]


def _callout_in_row(row: Row, place: str, layers: PlaceColumns, units: str) -> str:
    """A row's steel in one place; "-" if it has none. A missing part is written "?", which makes the row an error."""
    callouts = []
    says_none = False
    for layer in layers.values():
        count = _part_text(row, layer, "count")
        size = _part_text(row, layer, "size")
        spacing = _part_text(row, layer, "spacing")
        if count in _NO_STEEL or size in _NO_STEEL:
            says_none = True
        elif count or size or spacing:
            bar = _bar_label(size, layer["size"].unit, units)
            if place == "stirrups":
                legs = f"{count}L-" if count else ""
                callouts.append(f"{legs}{bar}/{_spacing_text(spacing, layer['spacing'].unit, units)}".strip())
            else:
                callouts.append(f"{count or '?'}{bar}")
    if says_none and not callouts:
        return "-"
    return "+".join(callouts)


def _part_text(row: Row, layer: Mapping[str, PartColumn], part: str) -> str:
    """One part of a callout, a whole number without its decimals; "" if it has no column."""
    if part not in layer:
        return ""
    return re.sub(r"^(\d+)[.,]00?$", r"\1", label(row[layer[part].column]))


def _spacing_text(spacing: str, unit: str, units: str) -> str:
    """A spacing, with its header's unit if it is a bare number in another unit than the code's."""
    if _NUMBER.fullmatch(spacing) and is_unit(unit) and size_of(unit, SIZE) != SIZE.factor(units):
        return f"{spacing} {unit}"
    return spacing or "?"


def _bar_label(size: str, unit: str, units: str) -> str:
    """A bar's size as a callout has it. A bare number is a diameter in mm, or in US work a bar's number."""
    if not _NUMBER.fullmatch(size):
        return size or "?"
    scale = size_of(unit, SIZE)
    if scale is None:
        return f"#{size}" if units == "US" else f"Ø{size}"
    diameter = float(size.replace(",", ".")) * scale
    if scale == INCH:
        return next((bar.label for bar in US_BARS.values() if abs(bar.diameter - diameter) < 0.15), f"{size} in")
    return f"Ø{diameter:g}"
