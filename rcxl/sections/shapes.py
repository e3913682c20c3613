"""Rectangles, tees and circles with their bars laid out. Sizes are in mm; what cannot be built is refused."""

import math
from collections.abc import Sequence
from functools import lru_cache

from rcxl.core.errors import OUTSIDE, InputError
from rcxl.materials.bars import Bar, Bars
from rcxl.sections.geometry import BarredShape, Point, Section, polygon_section, round_section
from rcxl.sections.rectangle import Rectangle, even_layouts

_TOUCHING = 1 - 1e-9


def even_layout(width: float, depth: float, number: int) -> int:
    """Bars on each b face that make the spacing most even; `width` and `depth` are between corner bars."""
    return int(even_layouts(width, depth, number))


def rectangle(b: float, h: float, bars: Bars, dc: float, nb: int = 0) -> Section:
    """Bars round the edge, `nb` of them on each b face. Of two sizes, the four larger go in the corners."""
    number, corner, other = _round_rectangle(bars)
    width, depth = b - 2 * dc, h - 2 * dc
    if width <= 0 or depth <= 0:
        raise InputError("dc is half the section or more: it is the distance from the face to the bar centres", OUTSIDE)
    _check_cover(dc, corner)
    nb = nb or even_layout(width, depth, number)
    if not 2 <= nb <= number // 2:
        raise InputError(f"nb = {nb} does not suit {bars}: a b face takes 2 to {number // 2} of them", OUTSIDE)
    nh = number // 2 + 2 - nb
    for face, span, count in (("b", width, nb), ("h", depth, nh)):
        if span / (count - 1) < _TOUCHING * (corner.diameter + (other if count > 2 else corner).diameter) / 2:
            raise InputError(f"bars overlap: {count} of {bars} do not fit along a {face} face", OUTSIDE)
    return Rectangle(b, h, dc, bars, nb, number, corner, other)


def circle(D: float, bars: Bars, dc: float, t: float = 0) -> Section:
    """A circle, or a ring with wall `t`, with equal bars evenly spaced and one of them at the bottom."""
    number, bar = bars.number, bars.sets[0][1]
    if number < 3 or bars.largest != bars.smallest:
        raise InputError(f"{bars} cannot go evenly round a circle: give at least 3 bars of one size", OUTSIDE)
    if t > D / 2:
        raise InputError("the wall t is more than half of D: leave it out for a solid circle", OUTSIDE)
    _check_cover(dc, bar)
    if dc + bar.diameter / 2 > (t or D / 2):
        raise InputError(
            f"the bars are outside the concrete: dc puts them {'in the hole' if t else 'past the centre'}", OUTSIDE
        )
    ring = D / 2 - dc
    if 2 * ring * math.sin(math.pi / number) < _TOUCHING * bar.diameter:
        raise InputError(f"bars overlap: {bars} do not fit round the circle", OUTSIDE)
    turns = [2 * math.pi * k / number for k in range(number)]
    placed = [(ring * math.sin(turn), -ring * math.cos(turn), bar.area) for turn in turns]
    if t:
        return round_section(D / 2, D / 2 - t, placed)
    return round_section(D / 2, 0, placed, cage=BarredShape(b=0, h=D, dc=dc, bars=bars, nb=0))


def layers(b: float, h: float, steel: Sequence[tuple[float, float]], bf: float = 0, hf: float = 0) -> Section:
    """A rectangle or tee with layers of steel, each a depth from the top and an area."""
    if bool(hf) != bool(bf) and bf != b:
        raise InputError("give both bf and hf, or neither")
    if bf and (bf < b or hf >= h):
        raise InputError("the flange must be at least as wide as the web b, and thinner than h", OUTSIDE)
    for number, (depth, area) in enumerate(steel, 1):
        if not area / (2 * max(b, bf * (depth < hf))) <= min(depth, h - depth) or not 0 < depth < h:
            raise InputError(f"layer {number} is outside the concrete: depths run from the top, within h", OUTSIDE)
    outline = _box(b, -h, 0)
    if bf > b:
        outline[2:] = [(b / 2, -hf), (bf / 2, -hf), (bf / 2, 0), (-bf / 2, 0), (-bf / 2, -hf), (-b / 2, -hf)]
    return polygon_section(outline, (), [(0, -depth, area) for depth, area in steel], layer_width=b)


def _box(b: float, bottom: float, top: float) -> list[Point]:
    return [(-b / 2, bottom), (b / 2, bottom), (b / 2, top), (-b / 2, top)]


@lru_cache(maxsize=1024)
def _round_rectangle(bars: Bars) -> tuple[int, Bar, Bar]:
    """The number of bars, the size in the corners and that of the others."""
    number = bars.number
    if number < 4 or number % 2:
        raise InputError(f"{bars} cannot go evenly round a rectangle: give an even number, at least 4", OUTSIDE)
    sizes = sorted({bar for _, bar in bars.sets}, key=lambda bar: -bar.area)
    corners = sum(count for count, bar in bars.sets if bar == sizes[0])
    if len(sizes) > 2 or (len(sizes) == 2 and corners != 4):
        raise InputError(
            f"{bars} has no plain layout: give one size, or 4 larger corner bars and one other size", OUTSIDE
        )
    return number, sizes[0], sizes[-1]


def _check_cover(dc: float, bar: Bar) -> None:
    if dc < _TOUCHING * bar.diameter / 2:
        raise InputError(
            f"the bars are partly outside the concrete: dc is less than the radius of {bar.label}", OUTSIDE
        )
