"""Text on a chart: values, leaders and dimensions.

Each mark is a series of its own that shows its name, which is a cell. That is the one kind of label that follows its
cell both in every Excel and in LibreOffice.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from rcxl.books.kit import style
from rcxl.books.kit.formulas import Formula, by_units

Side = Literal["left", "right", "above", "below"]
Value = str | float

#: In a drawing, these stand for the limits of what its series cover.
LEFT, RIGHT, BOTTOM, TOP = "[left]", "[right]", "[bottom]", "[top]"
_EDGES = {"left": LEFT, "right": RIGHT, "below": BOTTOM, "above": TOP}
#: The text of a mark that is drawn without any.
WORDLESS = "\u00a0"
_INK = "1A1A1A"


class Spot(NamedTuple):
    """A place in the chart's own units, which in a drawing is then moved by `dx` and `dy` points."""

    x: Value
    y: Value
    dx: float = 0
    dy: float = 0


class Mark(NamedTuple):
    """A line through `spots`, with text on one `side` of spot `at`. It is hidden while its text is "" or an error."""

    text: str
    spots: Sequence[Spot]
    side: Side
    at: int = 0
    colour: str = _INK
    width: float = 0.5
    dot: bool = False
    dashed: bool = False


def size_text(size: Value) -> Formula:
    """A section size as a drawing gives it."""
    return Formula(f'ROUND({size},{by_units(0, 2, 1)})&""')


def figure_text(value: Value, places: Value = 1) -> Formula:
    return Formula(f'ROUND({value},{places})&""')


def only(condition: str, text: str) -> Formula:
    """The expression `text` while a condition holds."""
    return Formula(f'IF({condition},{text},"")')


def dimension(
    text: str, start: Value, end: Value, side: Side, offset: float = 12, *, of: Value = "", colour: str = style.GREY
) -> Mark:
    """A dimension line `offset` points outside one side of a drawing. Its extension lines start at `of`, or there."""
    sign, edge = -1 if side in ("left", "below") else 1, _EDGES[side]

    def spot(along: Value, across: Value, out: float) -> Spot:
        return Spot(across, along, dx=sign * out) if side in ("left", "right") else Spot(along, across, dy=sign * out)

    def extension(along: Value) -> list[Spot]:
        return [spot(along, edge if of == "" else of, 3), spot(along, edge, offset + 3), spot(along, edge, offset)]

    spots = [*extension(start), spot(f"(({start})+({end}))/2", edge, offset), *reversed(extension(end))]
    return Mark(text, spots, side, 3, colour)


def leader(text: str, x: Value, y: Value, colour: str = _INK) -> Mark:
    """Text to the right of a drawing, with a line to what it names."""
    return Mark(text, [Spot(x, y), Spot(RIGHT, y, dx=7)], "right", 1, colour)


def arrow(text: str, tail: Spot, head: Spot, towards: Side, side: Side, colour: str) -> Mark:
    """An arrow with its text at the tail; or at the head, if that is the `side` that it points `towards`."""
    along, across = {"left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1)}[towards]
    barbs = [
        head._replace(dx=head.dx - 5 * along + turn * across, dy=head.dy - 5 * across + turn * along)
        for turn in (2, -2)
    ]
    return Mark(text, [tail, head, *barbs, head], side, int(side == towards), colour, 1)
