"""The retaining wall's drawing, in the unit of section sizes and from the tip of the toe's underside."""

from rcxl.books.kit import Array, Chart, Draft, Margins, Series, label, style
from rcxl.books.kit.marks import Mark, Spot, dimension, only, size_text
from rcxl.books.templates._shared.drawing import held
from rcxl.books.templates._shared.soil_drawing import (
    CONCRETE,
    PER_LENGTH,
    PRESSURE,
    SOIL,
    STEEL,
    Corners,
    corner_line,
    pressure_text,
)
from rcxl.core import quantities as q

_WATER = style.SERIES[0]
#: The places of RETAIN_XY's columns, and of its rows.
_X = 1
_BELOW = 2
_Z = 3
_BEHIND = 4
_ROWS = (1, 2, 3)


def retaining_section(book: Draft, pressures: Array) -> Chart:
    """Draw the wall with its ground, its bars, and the pressures that RETAIN_XY gives."""
    drawing = _Drawing(book, pressures)
    drawing.add_concrete()
    drawing.add_ground()
    drawing.add_bars()
    drawing.add_water_label()
    drawing.add_pressure_below()
    drawing.add_pressure_behind()
    title = label("Section, with the pressures behind the heel and under the base", q.SIZE)
    return Chart(title, "", "", drawing.series, equal=True, marks=drawing.marks, margins=Margins(76, 60, 10, 14))


class _Drawing:
    """The lines and marks of the section so far, with the hidden cells of the positions that they share."""

    def __init__(self, book: Draft, pressures: Array) -> None:
        self.book = book
        self.pressures = pressures
        self.series: list[Series] = []
        self.marks: list[Mark] = []
        self.B = held(book, f"N(B_used)*{PER_LENGTH}")
        self.H = held(book, f"N(H)*{PER_LENGTH}")
        self.toe = held(book, f"N(toe_used)*{PER_LENGTH}")
        #: The x of the stem's back and of the heel's middle, and the height of the ground over the heel's end.
        self.back = held(book, f"{self.toe}+t_used")
        self.mid_heel = f"({self.back}+{self.B})/2"
        self.surface = held(book, f"{pressures.cell(1, _Z)}*{PER_LENGTH}")
        water = held(book, f'{self.H}-IF(water="surface",0,water*{PER_LENGTH})', 'OR(water="surface",N(water)>0)')
        self.water_table = held(book, water, f"{water}>0")

    def add_concrete(self) -> None:
        """Draw the outline, with the sizes of the base and the height."""
        front_at_top = held(self.book, f"{self.back}-IF(N(t_top)>0,t_top,t_used)")
        outline: Corners = [
            (0, 0),
            (self.B, 0),
            (self.B, "hb_used"),
            (self.back, "hb_used"),
            (self.back, self.H),
            (front_at_top, self.H),
            (self.toe, "hb_used"),
            (0, "hb_used"),
            (0, 0),
        ]
        self.series.append(corner_line(outline, CONCRETE))
        self.marks += [
            _width_below("0", self.toe),
            _width_below(self.toe, self.back),
            _width_below(self.back, self.B),
            dimension(size_text("hb_used"), 0, "hb_used", "left", 8, of=0),
            dimension(size_text(self.H), 0, self.H, "left", 36, of=0),
        ]

    def add_ground(self) -> None:
        """Draw the backfill's surface, the plane of the thrust, the ground in front and the water table."""
        in_front = held(self.book, f"depth*{PER_LENGTH}", "N(depth)>0")
        self.series += [
            corner_line([(self.back, self.H), (self.B, self.surface)], SOIL, 1.25),
            corner_line([(self.B, self.surface), (self.B, "hb_used")], SOIL, 0.75, dashed=True),
            corner_line([(f"-0.12*{self.H}", in_front), (self.toe, in_front)], SOIL, 1.25),
            corner_line([(self.back, self.water_table), (self.B, self.water_table)], _WATER, 1.25, dashed=True),
        ]

    def add_water_label(self) -> None:
        """Name the water table, if it is above the underside."""
        text = only(f"ISNUMBER({self.water_table})", '"Water"')
        self.marks.append(Mark(text, [Spot(self.mid_heel, self.water_table, dy=1)], "above", colour=_WATER))

    def add_bars(self) -> None:
        """Draw and name the stem's bar, and the bottom and the top bar with any hooks."""
        leg = held(self.book, 'IF(ends_used="hooked",0.4*(hb_used-cover-cover_b),0)')
        left = "cover_b"
        right = f"{self.B}-cover_b"
        bottom = "cover_b"
        top = "hb_used-cover"
        stem = f"{self.back}-cover"
        bend = "1.5*cover_b"
        self.series += [
            corner_line([(stem, f"{self.H}-cover"), (stem, bend), (f"MAX({bend},0.4*{self.toe})", bend)], STEEL),
            corner_line(
                [(left, f"{bottom}+{leg}"), (left, bottom), (right, bottom), (right, f"{bottom}+{leg}")], STEEL
            ),
            corner_line([(left, f"{top}-{leg}"), (left, top), (right, top), (right, f"{top}-{leg}")], STEEL),
        ]
        to_stem = [Spot(stem, f"0.55*{self.H}"), Spot(self.back, f"0.55*{self.H}", dx=10)]
        to_top = [Spot(self.mid_heel, top), Spot(self.mid_heel, "hb_used", dy=8)]
        to_bottom = [Spot(f"{self.toe}/2+cover_b", bottom), Spot(f"{self.toe}/2", "hb_used", dx=-14, dy=12)]
        self.marks += [
            Mark("=stem_used", to_stem, "right", at=1, colour=STEEL),
            Mark("=top_used", to_top, "above", at=1, colour=STEEL),
            Mark("=bottom_used", to_bottom, "above", at=1, colour=STEEL),
        ]

    def add_pressure_below(self) -> None:
        """Hang the pressure under the base from a baseline, and give its value at both ends."""
        pressures = self.pressures
        greatest = held(self.book, f"MAX({pressures.column(_BELOW)})")
        baseline = held(self.book, f"-0.14*{self.H}")
        xs = [held(self.book, f"{pressures.cell(row, _X)}*{PER_LENGTH}") for row in _ROWS]
        ys = [f"{baseline}-0.2*{self.H}*{pressures.cell(row, _BELOW)}/{greatest}" for row in _ROWS]
        corners: Corners = [(xs[0], baseline), *zip(xs, ys, strict=True), (xs[-1], baseline), (xs[0], baseline)]
        self.series.append(corner_line(corners, PRESSURE, 1.25))
        self._add_value(pressures.cell(_ROWS[0], _BELOW), Spot(xs[0], ys[0], dx=-3))
        self._add_value(pressures.cell(_ROWS[-1], _BELOW), Spot(xs[-1], ys[-1], dx=3))

    def add_pressure_behind(self) -> None:
        """Draw the pressure behind the heel from an upright baseline, and give its value at the top and the foot."""
        pressures = self.pressures
        greatest = held(self.book, f"MAX({pressures.column(_BEHIND)})")
        baseline = held(self.book, f"{self.B}+0.06*{self.H}")
        xs = [f"{baseline}+0.3*{self.H}*{pressures.cell(row, _BEHIND)}/{greatest}" for row in _ROWS]
        ys = [held(self.book, f"{pressures.cell(row, _Z)}*{PER_LENGTH}") for row in _ROWS]
        top = (baseline, self.surface)
        self.series.append(corner_line([top, *zip(xs, ys, strict=True), (baseline, 0), top], PRESSURE, 1.25))
        self._add_value(pressures.cell(_ROWS[0], _BEHIND), Spot(xs[0], ys[0], dx=3))
        self._add_value(pressures.cell(_ROWS[-1], _BEHIND), Spot(xs[-1], ys[-1], dx=3))

    def _add_value(self, pressure: str, spot: Spot) -> None:
        """Write a pressure at a spot, on the side towards which that is moved."""
        self.marks.append(
            Mark(f"={pressure_text(pressure)}", [spot], "left" if spot.dx < 0 else "right", colour=PRESSURE)
        )


def _width_below(start: str, stop: str) -> Mark:
    """Dimension a part of the base just under it, unless it has no width."""
    spots = [
        Spot(start, 0, dy=-3),
        Spot(start, 0, dy=-11),
        Spot(start, 0, dy=-8),
        Spot(f"({start}+{stop})/2", 0, dy=-8),
        Spot(stop, 0, dy=-8),
        Spot(stop, 0, dy=-11),
        Spot(stop, 0, dy=-3),
    ]
    return Mark(only(f"{stop}>{start}", size_text(f"{stop}-{start}")), spots, "below", at=3, colour=SOIL)
