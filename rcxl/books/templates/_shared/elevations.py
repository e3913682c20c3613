"""The bars and stirrups in the elevation of a beam, which is drawn in the unit of spans."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from rcxl.books.kit import Draft, Formula, Series, call, factor
from rcxl.books.kit.marks import WORDLESS, Mark, Side, Spot, only
from rcxl.books.templates._shared.drawing import GREEN, RED
from rcxl.core import quantities as q
from rcxl.recalc.addresses import Area

#: A section size times this is in the unit of spans.
TO_SPAN = f"{factor(q.SIZE)}/{factor(q.LENGTH)}"
#: The line of some bars stands so many points inside the stirrups.
_INSIDE = 1.25


class StirrupZone(NamedTuple):
    """A length of beam has stirrups at one spacing. Each field is a formula."""

    end: str
    #: The stirrups' callout, or "" for a length that has none.
    callout: str
    #: The level of the bottom bars, which the stirrups go down to.
    level: str


class _ZoneCells(NamedTuple):
    """These hidden columns have a row for each zone, and one for the end of the beam."""

    #: The number of the zone's first stirrup, counted from 0 along the whole beam.
    first: Area
    #: A stirrup stands at the origin plus its number times the pitch.
    origin: Area
    pitch: Area
    level: Area


def run_of_bars(text: str, start: str, end: str, level: str, side: Side, clear: float) -> list[Mark]:
    """Draw a line for some bars, with their callout `clear` points from it; and nothing while there are none."""
    callout = only(f'{text}&""<>"none"', f'{text}&""')
    middle = Spot(f"({start}+{end})/2", level, dy=clear)
    line = only(f'{callout}<>""', f'"{WORDLESS}"')
    inside = -_INSIDE if side == "above" else _INSIDE
    return [
        Mark(line, [Spot(start, level, dy=inside), Spot(end, level, dy=inside)], side, colour=RED, width=2),
        Mark(callout, [middle], side, colour=RED),
    ]


def stirrups(book: Draft, start: str, zones: Sequence[tuple[str, str, str]], top: str, most: int) -> Series:
    """Draw stirrups as one line that goes up and down. Where there are more than `most`, all are thinned out alike.

    Each of the `zones` has the fields of a `StirrupZone`.
    """
    workings = book.workings
    cells = _space_out(book, start, [StirrupZone(*zone) for zone in zones], most)
    # Each stirrup has two points, and the line runs on from the end at which it arrived.
    points = range(2 * most)
    number = workings.column("Stirrup", [point // 2 for point in points]).local
    is_low = workings.column("At the bottom", [(point + 1) // 2 % 2 for point in points]).local

    def of_its_zone(column: Area) -> str:
        """Look up a value of the zone in which each stirrup stands."""
        return f"LOOKUP({number},{cells.first.local},{column.local})"

    xs = f"{of_its_zone(cells.origin)}+{number}*{of_its_zone(cells.pitch)}"
    ys = f"IF({is_low}=1,{of_its_zone(cells.level)},{book.value('', top)})"
    x = workings.each("Stirrups", xs, len(points))
    y = workings.each("Stirrups", ys, len(points))
    return Series("", x.ref, y.ref, width=0.5, colour=GREEN)


def _space_out(book: Draft, start: str, zones: Sequence[StirrupZone], most: int) -> _ZoneCells:
    """Share at most `most` stirrups between the zones, and space each zone's evenly."""
    workings = book.workings
    places = [start, *(zone.end for zone in zones)]
    rows = len(places)
    ends = _addresses(workings.column("Zones", [Formula(f"IFERROR({place},0)") for place in places]))
    lengths = [f"{far}-{near}" for near, far in pairwise(ends)]
    counts = [_stirrup_count(zone, length) for zone, length in zip(zones, lengths, strict=True)]
    wanted = workings.column("Stirrups in a zone", counts)
    thinning = workings.cell(Formula(f"MAX(1,SUM({wanted.local})/{most - rows})")).local

    table = workings.reserve("First stirrup, origin, step and level", rows, 4)
    first_column = table._replace(right=table.left)
    cells = _ZoneCells(
        first=first_column,
        origin=first_column.moved(0, 1),
        pitch=first_column.moved(0, 2),
        level=first_column.moved(0, 3),
    )

    def write(column: Area, row: int, formula: str) -> None:
        """Write one formula of the table."""
        workings.cells[column.at(row, 0).local] = f"={formula}"

    firsts = _addresses(cells.first)
    pitches = _addresses(cells.pitch)
    write(cells.first, 0, "0")
    for row, count in enumerate(_addresses(wanted)):
        write(cells.first, row + 1, f"{firsts[row]}+MAX(1,ROUNDUP({count}/{thinning}-0.001,0))")
        write(cells.pitch, row, f"({lengths[row]})/({firsts[row + 1]}-{firsts[row]})")
    # The stirrups that are left over all stand at the end of the beam.
    write(cells.pitch, rows - 1, "0")
    for row, zone in enumerate([*zones, zones[-1]]):
        write(cells.origin, row, f"{ends[row]}-{firsts[row]}*{pitches[row]}")
        write(cells.level, row, f"IFERROR({zone.level},0)")
    return cells


def _stirrup_count(zone: StirrupZone, length: str) -> Formula:
    """Give the number of stirrups that a zone really has."""
    if not zone.callout:
        return Formula("0")
    spacing = call("BAR_SPACING", stirrups=zone.callout, code="units")
    return Formula(f"IFERROR(ABS({length})/({spacing}*{TO_SPAN}),0)")


def _addresses(column: Area) -> list[str]:
    """List the cells of a hidden column, as another cell of that sheet refers to them."""
    return [column.at(row, 0).local for row in range(column.height)]
