"""The building frame's moment diagram, drawn on the tension side.

Storeys, column lines and bays count from 0. Those that are not in use have no length and no moment.
"""

from typing import NamedTuple

from rcxl.books.kit import Array, Chart, Draft, Formula, by_units, unit
from rcxl.books.kit.marks import Mark, Side, Spot, figure_text, only
from rcxl.books.templates._shared.drawing import GREEN, RED, line_through
from rcxl.books.templates.building_frame.calls import BAYS, COLUMNS, LINES, STOREYS, MemberForceTable
from rcxl.books.templates.building_frame.drawings import FRAME_MARGINS, FrameLines
from rcxl.core import quantities as q
from rcxl.recalc.addresses import Area

_COLUMN_COLOUR = GREEN
_BEAM_COLOUR = RED
#: Stretches into which a beam's parabola is cut.
_PIECES = 6
#: The moments of a member that the hidden block holds, in its three columns.
_STATIONS = (MemberForceTable.M_START, MemberForceTable.M_MIDDLE, MemberForceTable.M_END)


class _StationMoments(NamedTuple):
    """These are the cells of one member's moments."""

    start: str
    middle: str
    end: str


class _PeakMoment(NamedTuple):
    """These are the formulas of a peak moment among a storey's members."""

    words: str
    M: str
    #: The column line or the bay that has it.
    member: str
    #: Its place along the member: 0, 1/2 or 1.
    along: str


class MomentDiagram:
    """Draws the load case `case_number`, out of `case_count`, from a table of FRAME_FORCES.

    `largest` is the cell of the largest moment, of either sign.
    """

    def __init__(self, book: Draft, lines: FrameLines, forces: Array) -> None:
        """Copy the moments to a hidden block, with a row for every column and then every beam of the largest frame."""
        self._book = book
        self._lines = lines
        self._forces = forces
        rows = [self._column_row(storey, line) for storey in range(STOREYS) for line in range(LINES)]
        rows += [self._beam_row(storey, bay) for storey in range(STOREYS) for bay in range(BAYS)]
        self._block = book.workings.block("Moments drawn", rows)
        self.largest = book.value("", f"MAX(MAX({self._block.ref}),-MIN({self._block.ref}))")
        self._scale = book.value("", f"IF({self.largest}>0,0.4*MIN(bays,heights)/{self.largest},0)")

    def chart(self) -> Chart:
        """Draw the diagram on the frame, with the peaks of each storey in figures."""
        columns = line_through(self._column_path(), _COLUMN_COLOUR, width=1.25, name="Columns")
        beams = line_through(self._beam_path(), _BEAM_COLOUR, width=1.25, name="Beams")
        # The frame hides where a line goes back along it. Hosts differ in which series is on top, so it is drawn twice.
        frame = self._lines.members()
        title = Formula(f'"Moments under "&case&" load ("&{unit(q.MOMENT)}&"), with the peaks of each storey"')
        marks = [*self._lines.labels(), *self._peak_marks()]
        return Chart(title, "", "", [frame, columns, beams, frame], equal=True, marks=marks, margins=FRAME_MARGINS)

    def _column_row(self, storey: int, line: int) -> list[Formula]:
        """Look up a column's moments."""
        member = f"{storey}*(bay_count+1)+{line}"
        return self._look_up(member, used=f"AND({storey}<storey_count,{line}<=bay_count)")

    def _beam_row(self, storey: int, bay: int) -> list[Formula]:
        """Look up a beam's moments, which follow those of all the columns."""
        member = f"storey_count*(bay_count+1)+{storey}*bay_count+{bay}"
        return self._look_up(member, used=f"AND({storey}<storey_count,{bay}<bay_count)")

    def _look_up(self, member: str, used: str) -> list[Formula]:
        """Take the moments of a member, numbered from 0 in the table. They are 0 unless it is `used`."""
        row = self._book.value("", f"IF({used},case_count*({member})+case_number,0)")
        return [Formula(f"IF({row},INDEX({self._forces.plotted(station)},{row}),0)") for station in _STATIONS]

    def _columns_of(self, storey: int) -> Area:
        """Give the block's rows for a storey's columns."""
        top = self._block.top + storey * LINES
        return self._block._replace(top=top, bottom=top + LINES - 1)

    def _beams_of(self, storey: int) -> Area:
        """Give the block's rows for the beams over a storey."""
        top = self._block.top + COLUMNS + storey * BAYS
        return self._block._replace(top=top, bottom=top + BAYS - 1)

    def _column_path(self) -> list[Spot]:
        """Trace the moments up each column line, and return to its foot."""
        path = []
        for line, x in enumerate(self._lines.x):
            path.append(Spot(x, 0))
            for storey in range(STOREYS):
                M = _moments_of(self._columns_of(storey), line)
                bottom = self._lines.y[storey]
                top = self._lines.y[storey + 1]
                path.append(Spot(f"{x}+{self._scale}*{M.start}", bottom))
                path.append(Spot(f"{x}+{self._scale}*{M.end}", top))
                path.append(Spot(x, top))
            path.append(Spot(x, 0))
        return path

    def _beam_path(self) -> list[Spot]:
        """Trace the moments along each floor, and return to its left end."""
        path = []
        for storey in range(STOREYS):
            level = self._lines.y[storey + 1]
            path.append(Spot(0, level))
            for bay in range(BAYS):
                M = _moments_of(self._beams_of(storey), bay)
                left = self._lines.x[bay]
                right = self._lines.x[bay + 1]
                for piece in range(_PIECES + 1):
                    t = piece / _PIECES
                    x = f"{1 - t:.4f}*{left}+{t:.4f}*{right}"
                    path.append(Spot(x, f"{level}-{self._scale}*({_on_parabola(M, t)})"))
                path.append(Spot(right, level))
            path.append(Spot(0, level))
        return path

    def _peak_marks(self) -> list[Mark]:
        """Mark in each storey the largest moment of its columns, and the greatest and least of its beams."""
        # Each moment of a storey has a number, 3 × member + station, from which a formula tells where the peak is.
        numbers = [[3 * member + station for station in range(3)] for member in range(LINES)]
        numbering = self._book.workings.block("Member and end", numbers)
        marks = []
        for storey in range(STOREYS):
            columns = self._columns_of(storey)
            most = f"MAX({columns.local})"
            least = f"MIN({columns.local})"
            # Where both signs are equally large, rounding must not choose between them.
            largest = self._peak(f"IF({most}>=-{least}*0.999999,{most},{least})", columns, numbering)
            marks.append(self._column_mark(largest, storey))

            beams = self._beams_of(storey)
            sagging = self._peak(f"MAX({beams.local},0)", beams, numbering)
            hogging = self._peak(f"MIN({beams.local},0)", beams, numbering)
            marks.append(self._beam_mark(sagging, storey, "below"))
            marks.append(self._beam_mark(hogging, storey, "above"))
        return marks

    def _peak(self, formula: str, moments: Area, numbering: Area) -> _PeakMoment:
        """Find where among some `moments` a formula's value is. One under 2% of the largest goes without its figure."""
        numbers = numbering._replace(bottom=numbering.top + moments.height - 1).local
        M = self._book.value("", formula)
        number = self._book.value("", f"SUMPRODUCT(MAX((ABS({moments.local}-{M})<={self.largest}/10^6)*{numbers}))")
        words = only(f"ABS({M})>{self.largest}/50", figure_text(f"ABS({M})", by_units(0, 0, 1)))
        return _PeakMoment(words=words, M=M, member=f"INT({number}/3)", along=f"MOD({number},3)/2")

    def _column_mark(self, peak: _PeakMoment, storey: int) -> Mark:
        """Write a column's peak a little way along it, clear of the beams' figures."""
        bottom = self._lines.y[storey]
        top = self._lines.y[storey + 1]
        x = f"INDEX(grid_x,{peak.member}+1)+MAX({self._scale}*{peak.M},0)"
        y = f"{bottom}+(0.25+{peak.along}/2)*({top}-{bottom})"
        return Mark(peak.words, [Spot(x, y)], "right", colour=_COLUMN_COLOUR)

    def _beam_mark(self, peak: _PeakMoment, storey: int, side: Side) -> Mark:
        """Write a beam's peak a little way in from its ends."""
        x = f"INDEX(grid_x,{peak.member}+1)+(0.12+0.76*{peak.along})*INDEX(bays,{peak.member}+1)"
        y = f"{self._lines.y[storey + 1]}-{self._scale}*{peak.M}"
        return Mark(peak.words, [Spot(x, y)], side, colour=_BEAM_COLOUR)


def _moments_of(members: Area, row: int) -> _StationMoments:
    """Give the cells of one of a storey's members."""
    return _StationMoments(start=members.at(row, 0).ref, middle=members.at(row, 1).ref, end=members.at(row, 2).ref)


def _on_parabola(M: _StationMoments, t: float) -> str:
    """Interpolate the moment at a share t of a beam's length, on the parabola through its three moments."""
    shares = {
        M.start: (1 - t) * (1 - 2 * t),
        M.middle: 4 * t * (1 - t),
        M.end: t * (2 * t - 1),
    }
    formula = ""
    for cell, share in shares.items():
        if share > 0 and formula:
            formula += "+"
        if share != 0:
            formula += f"{share:.4f}*{cell}"
    return formula
