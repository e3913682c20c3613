"""The summary sheet: the verdicts counted, their spread, the worst members, steel and what was not checked."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

from openpyxl import Workbook

from rcxl.books.kit import style
from rcxl.books.kit.formulas import Formula
from rcxl.books.plain import Piece, PlainPage
from rcxl.bulk.schedule.histogram import utilisation_histogram
from rcxl.bulk.schedule.results import Results, count_by_status
from rcxl.bulk.schedule.weights import WeighedBars, weigh_bars, weight_unit
from rcxl.core.quantities import LENGTH
from rcxl.kinds.engine import ERROR, FAIL, OK, RowVerdict
from rcxl.members.checks.left_out import ZERO_LOADS
from rcxl.recalc.addresses import Area

#: A ratio passes up to this, so that round-off never fails an exact design.
_PASSING = 1.000000001
#: The bands of utilisation, each from above its first ratio up to its second.
_BANDS = list(pairwise((-1, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, _PASSING, 1.1, 1.25, 1.5, math.inf)))
_WORST_LISTED = 12
#: Up to this many rows, the sheet is printed on one page.
_ONE_PAGE = 80
_LIVE_NOTE = (
    "The Results are formulas on each member's governing forces. Another case may govern after a change, so"
    " run the schedule again before you sign. The order above and the tables below do not follow changes."
)

_CELL = style.CELL._replace(under=style.FAINT)
_NAME = _CELL._replace(align="left", indent=1)
_LEFT_HEADER = style.HEADER._replace(align="left", indent=1)
_SMALL = style.TEXT._replace(size=9)
_TILE = style.Look(18, bold=True, ink=style.NAVY, fill=style.PALE, align="center", box=style.WHITE)
_WHOLE_NUMBER = "#,##0"


class _Tile(NamedTuple):
    """A count in large figures, over its caption."""

    caption: str
    count: Any
    look: style.Look = _TILE


class _TableColumn(NamedTuple):
    """A column of a small table: its header, its number format, and how many of the sheet's columns it spans."""

    header: str
    form: str
    span: int


@dataclass
class _SteelTotal:
    """The sum of some members' bars."""

    number: int = 0
    weight_per_length: float = 0
    length: float = 0
    weight: float = 0

    def add(self, bars: WeighedBars) -> None:
        """Count one member's bars of one size."""
        self.number += bars.number
        self.weight_per_length += bars.weight_per_length
        self.length += bars.number * bars.length
        self.weight += bars.weight

    def cells(self) -> list[float | None]:
        """The sums as a row of the table has them, with a blank for 0."""
        return [value or None for value in (self.number, self.weight_per_length, self.length, self.weight)]


class SummaryPage:
    """Writes the sheet. With `live_columns`, the cells of a live table by key, its counts and ratios are formulas."""

    def __init__(
        self, book: Workbook, results: Results, title: str, footer: str, live_columns: Mapping[str, Area] | None
    ) -> None:
        self.results = results
        self.live_columns = live_columns
        self.page = PlainPage(book, "Summary", [11] * 10, footer)
        #: The cell that holds the design basis.
        self.code = Area(self.page.name, top=2, left=2, bottom=2, right=2)
        #: The values of each range that the chart plots.
        self.charted: dict[str, list[Any]] = {}

        self._write_title(title)
        self._write_counts()
        self._write_scope()
        self._write_utilisation()
        self._write_worst_members()
        self._write_notes()
        self._write_storeys()
        self._write_steel()
        self.page.cells.page_setup.fitToHeight = int(self.page.row < _ONE_PAGE)

    def _live(self, formula: str, value: Any) -> Any:
        """A cell: its value, and beside a live table also its formula, in which {key} stands for that column."""
        if not self.live_columns:
            return value
        references = {key: area.ref for key, area in self.live_columns.items()}
        return Formula(formula.format(**references)), value

    def _write_title(self, title: str) -> None:
        """Write the title, the code and the files that were read."""
        job = self.results.job
        members = self.results.members
        self.page.across(f"{title}: {members.basis.titles}", style.TITLE, 28)
        fields = {
            "Code": job.code,
            "Schedule": members.table.where,
            "Forces": job.forces.name if job.forces else "as scheduled",
        }
        for caption, text in fields.items():
            self.page.line((caption, style.CAPTION), (text, style.FIELD, "General", 9))
        self.page.line(height=8)

    def _write_counts(self) -> None:
        """Write the number of members with each status. A live count has no colour, since that would not follow it."""
        counts = count_by_status(self.results.verdicts)
        tiles = [_Tile("Members", len(self.results.verdicts))]
        for status, (ink, fill) in style.STATUS.items():
            look = _TILE._replace(ink=ink, fill=fill) if counts[status] and not self.live_columns else _TILE
            tiles.append(_Tile(status, self._live(f'COUNTIF({{status}},"{status}")', counts[status]), look))
        tiles.append(_Tile("Forces with no member", len(self.results.orphans)))
        self.page.line(*[(tile.count, tile.look, _WHOLE_NUMBER, 2) for tile in tiles], height=32)
        self.page.line(*[(tile.caption, tile.look._replace(size=9, bold=False), "General", 2) for tile in tiles])

    def _write_scope(self) -> None:
        """Write what is missing, what else was not checked, and the unconfirmed clauses."""
        if missing := self.results.missing():
            ink, fill = style.AMBER
            self.page.heading("Missing: an input would settle these")
            self.page.across("; ".join(missing), style.Look(ink=ink, fill=fill, wrap=True))
        self.page.heading("Not checked")
        not_covered = "; ".join(self.results.not_covered())
        self.page.across(not_covered or "Nothing could be checked.", style.Look(wrap=True))
        self.page.across(ZERO_LOADS, style.NOTE)
        if clauses := self.results.unconfirmed():
            note = f"Rests on † provisions, which are not confirmed against the code's own text: {clauses}."
            self.page.across(note, style.NOTE)

    def _write_utilisation(self) -> None:
        """Write the number of members in each band of utilisation, and chart it."""
        page = self.page
        page.heading("Utilisation")
        page.line(("Ratio", style.HEADER), ("Members", style.HEADER))
        top = page.row + 1
        ratios = [verdict.ratio for verdict in self.results.verdicts if verdict.ratio is not None]
        names = []
        counts = []
        for low, high in _BANDS:
            formula = f'COUNTIF({{ratio}},">"&{low})'
            if high < math.inf:
                name = f"to {high:.3g}"
                formula += f'-COUNTIF({{ratio}},">"&{high})'
            else:
                name = f"over {low:g}"
            count = float(sum(low < ratio <= high for ratio in ratios))
            page.line((name, _CELL), (self._live(formula, count), _CELL, _WHOLE_NUMBER), height=16)
            names.append(name)
            counts.append(count)

        name_cells = self._written_since(top, column=1)
        count_cells = self._written_since(top, column=2)
        self.charted = {name_cells.ref: names, count_cells.ref: counts}
        failing = [band for band, (low, _) in enumerate(_BANDS) if low >= _PASSING]
        page.cells.add_chart(utilisation_histogram(name_cells, count_cells, failing, tallest=max(counts)))

    def _write_worst_members(self) -> None:
        """List the worst members, each with what governs it."""
        page = self.page
        page.heading("Worst members")
        page.line(
            ("Member", _LEFT_HEADER, "General", 2),
            ("Utilisation", style.HEADER),
            ("Result", style.HEADER),
            ("Governed by", _LEFT_HEADER, "General", 3),
            ("Under", _LEFT_HEADER, "General", 3),
        )
        top = page.row + 1
        for verdict in self.results.worst_first()[:_WORST_LISTED]:
            pieces: list[Piece] = [
                (self.results.name_of(verdict), _NAME, "General", 2),
                (self._looked_up(verdict, "ratio", verdict.ratio), _CELL, "0.000"),
                (self._looked_up(verdict, "status", verdict.status), style.WORD),
            ]
            if verdict.status == ERROR:
                pieces.append((verdict.cause, _SMALL._replace(indent=1), "General", 6))
            else:
                pieces.append((self._looked_up(verdict, "governs", verdict.governs), _NAME, "General", 3))
                pieces.append((verdict.case, _NAME, "General", 3))
            page.line(*pieces)
        page.status_colours(self._written_since(top, column=4))

    def _looked_up(self, verdict: RowVerdict, key: str, value: Any) -> Any:
        """A cell with a member's result, which follows that column of a live table."""
        if not self.live_columns or verdict.place is None:
            return value
        # By its row in the schedule, so that sorting the table does not put another member's result here.
        row = f"MATCH({self.results.members.lines[verdict.row]},{{source_row}},0)"
        return self._live(f'IFERROR(INDEX({{{key}}},{row}),"")', "" if value is None else value)

    def _write_notes(self) -> None:
        """Write the notes of the run, if there are any."""
        notes = list(self.results.notes)
        if self.live_columns:
            notes.append(_LIVE_NOTE)
        if notes:
            self.page.heading("Notes")
        for note in notes:
            self.page.across(note, _SMALL)

    def _write_storeys(self) -> None:
        """Write the verdicts and the steel of each storey, if there are several."""
        results = self.results
        by_storey: dict[str, list[RowVerdict]] = {}
        for verdict in results.verdicts:
            by_storey.setdefault(results.members.storeys[verdict.row], []).append(verdict)
        if len(by_storey) < 2:
            return
        columns = [
            _TableColumn("Storey", "General", 4),
            _TableColumn("Members", _WHOLE_NUMBER, 1),
            _TableColumn(OK, _WHOLE_NUMBER, 1),
            _TableColumn(FAIL, _WHOLE_NUMBER, 1),
            _TableColumn(ERROR, _WHOLE_NUMBER, 1),
            _TableColumn("Largest", "0.00", 1),
            _TableColumn(f"Steel ({weight_unit(results.members.basis.units)})", _WHOLE_NUMBER, 1),
        ]
        rows = []
        for storey, verdicts in by_storey.items():
            counts = count_by_status(verdicts)
            largest = max(verdict.ratio or 0 for verdict in verdicts) or None
            weight = sum(bars.weight for verdict in verdicts for bars in weigh_bars(results, verdict)) or None
            rows.append([storey or "none", len(verdicts), counts[OK], counts[FAIL], counts[ERROR], largest, weight])
        self._write_table("By storey", columns, rows)

    def _write_steel(self) -> None:
        """Write the longitudinal steel by size of bar, if the members have any."""
        steel = [bars for verdict in self.results.verdicts for bars in weigh_bars(self.results, verdict)]
        if not steel:
            return
        by_size: dict[str, _SteelTotal] = {}
        total = _SteelTotal()
        # The shorter label first, so that Ø8 comes before Ø10.
        for bars in sorted(steel, key=lambda bars: (len(bars.size), bars.size)):
            by_size.setdefault(bars.size, _SteelTotal()).add(bars)
            total.add(bars)
        by_size["Total"] = total

        units = self.results.members.basis.units
        columns = [
            _TableColumn("Size", "General", 2),
            _TableColumn("Bars", _WHOLE_NUMBER, 2),
            _TableColumn(f"Weight ({weight_unit(units)}/{LENGTH.unit(units)})", "#,##0.0", 2),
            _TableColumn(f"Length ({LENGTH.unit(units)})", _WHOLE_NUMBER, 2),
            _TableColumn(f"Weight ({weight_unit(units)})", _WHOLE_NUMBER, 2),
        ]
        self._write_table("Steel", columns, [[size, *sums.cells()] for size, sums in by_size.items()])
        note = "Longitudinal bars over each member's whole length, without laps, ties or stirrups."
        if not all(bars.length for bars in steel):
            note += " Lengths and weights leave out the members that have no length."
        self.page.across(note, style.NOTE)

    def _write_table(self, title: str, columns: Sequence[_TableColumn], rows: Sequence[Sequence[Any]]) -> None:
        """Write a small table under a heading. A last row that is named Total is bold."""
        self.page.heading(title)
        self.page.line(*[(column.header, style.HEADER, "General", column.span) for column in columns])
        for row in rows:
            look = _CELL._replace(bold=row[0] == "Total" and row is rows[-1])
            self.page.line(*[(cell, look, column.form, column.span) for cell, column in zip(row, columns, strict=True)])

    def _written_since(self, top: int, column: int) -> Area:
        """The cells of one column from the row `top` to the last that was written."""
        return Area(self.page.name, top=top, left=column, bottom=self.page.row, right=column)
