"""The summary sheet: the verdicts counted, their spread, the worst members, steel and what was not checked."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.chart import BarChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
from openpyxl.chart.marker import DataPoint
from openpyxl.chart.series import Series
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor

from rcxl.books.kit import style
from rcxl.books.kit.formulas import Formula
from rcxl.books.plain import Page
from rcxl.bulk.schedule.results import scope_of, steel_of, weight_unit
from rcxl.bulk.schedule.run import Results
from rcxl.core.quantities import LENGTH
from rcxl.kinds.engine import ERROR, FAIL, OK, RowVerdict
from rcxl.members.checks.wording import shortened
from rcxl.recalc.addresses import Area

#: A ratio passes up to this, so that round-off never fails an exact design.
_PASSING = 1.000000001
_LISTED = 12
#: Up to this many rows, the sheet is printed on one page.
_ONE_PAGE = 80
_BANDS = (0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, _PASSING, 1.1, 1.25, 1.5)
_CELL = style.CELL._replace(under=style.FAINT)
_NAME = _CELL._replace(align="left", indent=1)


def worst_first(results: Results) -> list[RowVerdict]:
    """Failures, then errors, then the rest, each by falling ratio."""
    return sorted(
        results.verdicts,
        key=lambda v: ((FAIL, ERROR, OK).index(v.status), -(v.ratio or (math.inf if v.status == FAIL else 0))),
    )


def not_checked(results: Results) -> list[str]:
    """What was not checked; with the number of members, where that is not all of them."""
    scopes = [scope_of(results, verdict)[1] for verdict in results.verdicts if verdict.status != ERROR]
    counts = Counter(item for scope in scopes for item in scope)
    return [item if n == len(scopes) else f"{item}, in {n:,} of {len(scopes):,}" for item, n in counts.items()]


def unconfirmed(results: Results) -> str:
    """The † clauses that any verdict rests on."""
    return "; ".join(
        shortened(list(dict.fromkeys(part for verdict in results.verdicts for part in verdict.unconfirmed)))
    )


class Summary:
    """With `places`, the columns of a live table, its counts and ratios are formulas."""

    def __init__(
        self, book: Workbook, results: Results, title: str, footer: str, places: Mapping[str, Area] | None
    ) -> None:
        self.results, self.places = results, places
        page = self.page = Page(book, "Summary", [11] * 10, footer)
        #: The values of each range that the chart plots.
        self.charted: dict[str, list[Any]] = {}
        job = results.job
        page.across(f"{title}: {results.members.basis.titles}", style.TITLE, 28)
        self.code = Area(page.name, 2, 2, 2, 2)
        for caption, text in (("Code", job.code), ("Schedule", results.members.table.where)):
            page.line((caption, style.CAPTION), (text, style.FIELD, "General", 9))
        page.line(
            ("Forces", style.CAPTION), (job.forces.name if job.forces else "as scheduled", style.FIELD, "General", 9)
        )
        page.line(height=8)
        self._counts()
        page.heading("Not checked")
        page.across("; ".join(not_checked(results)) or "Nothing could be checked.", style.Look(wrap=True))
        if doubted := unconfirmed(results):
            page.across(
                f"Rests on † provisions, which are not confirmed against the code's own text: {doubted}.", style.NOTE
            )
        self._spread()
        self._worst()
        if results.notes or places:
            page.heading("Notes")
        live = (
            "The Results are formulas on each member's governing forces. Another case may govern after a change, so"
            " run the schedule again before you sign. The order above and the tables below do not follow changes."
        )
        for note in results.notes + [live] * bool(places):
            page.across(note, style.TEXT._replace(size=9))
        self._storeys()
        self._steel()
        page.cells.page_setup.fitToHeight = int(page.row < _ONE_PAGE)

    def _live(self, formula: str, value: Any) -> Any:
        if not self.places:
            return value
        return Formula(formula.format(**{key: area.ref for key, area in self.places.items()})), value

    def _counts(self) -> None:
        verdicts = self.results.verdicts
        counts = Counter(verdict.status for verdict in verdicts)
        big = style.Look(18, bold=True, ink=style.NAVY, fill=style.PALE, align="center", box=style.WHITE)
        tiles: list[tuple[str, Any, style.Look, str]] = [("Members", len(verdicts), big, "#,##0")]
        for word, (ink, fill) in style.STATUS.items():
            look = big._replace(ink=ink, fill=fill) if counts[word] and not self.places else big
            tiles.append((word, self._live(f'COUNTIF({{status}},"{word}")', counts[word]), look, "#,##0"))
        tiles.append(("Forces with no member", len(self.results.orphans), big, "#,##0"))
        self.page.line(*((value, look, form, 2) for _, value, look, form in tiles), height=32)
        self.page.line(*((name, look._replace(size=9, bold=False), "General", 2) for name, _, look, _ in tiles))

    def _spread(self) -> None:
        page = self.page
        page.heading("Utilisation")
        page.line(("Ratio", style.HEADER), ("Members", style.HEADER))
        top, names, counts = page.row + 1, [], []
        ratios = [v.ratio for v in self.results.verdicts if v.ratio is not None]
        for low, high in zip((-1, *_BANDS), (*_BANDS, math.inf), strict=True):
            names.append(f"to {high:.3g}" if high < math.inf else f"over {low:g}")
            counts.append(float(sum(low < ratio <= high for ratio in ratios)))
            formula = f'COUNTIF({{ratio}},">"&{low})' + f'-COUNTIF({{ratio}},">"&{high})' * (high < math.inf)
            page.line((names[-1], _CELL), (self._live(formula, counts[-1]), _CELL, "#,##0"), height=16)
        bands, members = (Area(page.name, top, k, page.row, k).ref for k in (1, 2))
        self.charted = {bands: names, members: counts}
        series = Series(cat=AxDataSource(strRef=StrRef(bands)), val=NumDataSource(NumRef(members)))
        series.spPr = GraphicalProperties(solidFill=style.NAVY)
        red = GraphicalProperties(solidFill=style.STATUS[FAIL][1])
        series.dPt = [DataPoint(k, spPr=red) for k in range(_BANDS.index(_PASSING) + 1, len(names))]
        chart: Any = BarChart(gapWidth=30, varyColors=False, ser=[series])
        chart.legend, chart.roundedCorners = None, False
        chart.x_axis.delete = chart.y_axis.delete = False
        chart.x_axis.axPos = "b"
        chart.y_axis.majorUnit = 1 if max(counts) < 8 else None
        chart.y_axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill=style.FAINT))
        for axis, text in ((chart.x_axis, "Demand over capacity"), (chart.y_axis, "Members")):
            axis.title = text
            axis.title.overlay = False
        chart.graphical_properties = GraphicalProperties(solidFill=style.WHITE, ln=LineProperties(noFill=True))
        chart.anchor = TwoCellAnchor(
            "twoCell", AnchorMarker(2, 90000, top - 2, 30000), AnchorMarker(10, 0, page.row, 0)
        )
        page.cells.add_chart(chart)

    def _worst(self) -> None:
        page, members = self.page, self.results.members
        page.heading("Worst members")
        left = style.HEADER._replace(align="left", indent=1)
        page.line(
            *(("Member", left, "General", 2), ("Utilisation", style.HEADER), ("Result", style.HEADER)),
            *(("Governed by", left, "General", 3), ("Under", left, "General", 3)),
        )
        worst, top = worst_first(self.results)[:_LISTED], page.row + 1
        for verdict in worst:
            cells: dict[str, Any] = {"ratio": verdict.ratio, "status": verdict.status, "governs": verdict.governs}
            if self.places and verdict.place is not None:
                # By its row in the schedule, so that sorting the table does not put another member's result here.
                found = f"MATCH({members.lines[verdict.row]},{{source_row}},0)"
                cells["ratio"] = "" if verdict.ratio is None else verdict.ratio
                cells = {key: self._live(f'IFERROR(INDEX({{{key}}},{found}),"")', v) for key, v in cells.items()}
            name = ", ".join(filter(None, (members.ids[verdict.row], members.storeys[verdict.row])))
            why: Any = [(cells["governs"], _NAME, "General", 3), (verdict.case, _NAME, "General", 3)]
            if verdict.status == ERROR:
                why = [(verdict.cause, style.TEXT._replace(size=9, indent=1), "General", 6)]
            page.line(
                (name, _NAME, "General", 2), (cells["ratio"], _CELL, "0.000"), (cells["status"], style.WORD), *why
            )
        page.status_colours(Area(page.name, top, 4, page.row, 4))

    def _table(self, title: str, headers: Sequence[str], forms: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
        self.page.heading(title)
        spans = [10 - 2 * (len(headers) - 1), *[2] * (len(headers) - 1)] if len(headers) <= 5 else [4, *[1] * 6]
        self.page.line(*((text, style.HEADER, "General", n) for text, n in zip(headers, spans, strict=True)))
        for row in rows:
            look = _CELL._replace(bold=row[0] == "Total" and row is rows[-1])
            self.page.line(*((cell, look, form, n) for cell, form, n in zip(row, forms, spans, strict=True)))

    def _storeys(self) -> None:
        results, storeys = self.results, dict[str, list[RowVerdict]]()
        for verdict in results.verdicts:
            storeys.setdefault(results.members.storeys[verdict.row], []).append(verdict)
        rows = []
        for storey, verdicts in storeys.items():
            counts = Counter(verdict.status for verdict in verdicts)
            steel = sum(s.weight_per_length * (s.length or 0) for v in verdicts for s in steel_of(results, v))
            largest = max(verdict.ratio or 0 for verdict in verdicts)
            rows.append(
                [
                    storey or "none",
                    len(verdicts),
                    counts[OK],
                    counts[FAIL],
                    counts[ERROR],
                    largest or None,
                    steel or None,
                ]
            )
        if len(rows) > 1:
            headers = ("Storey", "Members", OK, FAIL, ERROR, "Largest", f"Steel ({weight_unit(results)})")
            self._table("By storey", headers, ("General", *["#,##0"] * 4, "0.00", "#,##0"), rows)

    def _steel(self) -> None:
        results, sizes = self.results, dict[str, list[float]]()
        parts = [part for verdict in results.verdicts for part in steel_of(results, verdict)]
        if not parts:
            return
        for size, number, weight, length in sorted(parts, key=lambda part: (len(part.size), part.size)):
            for key in (size, "Total"):
                added = (number, weight, number * (length or 0), weight * (length or 0))
                sizes[key] = [a + b for a, b in zip(sizes.get(key, [0] * 4), added, strict=True)]
        sizes["Total"] = sizes.pop("Total")
        weight_in, length_in = weight_unit(results), LENGTH.unit(results.members.basis.units)
        headers = (
            "Size",
            "Bars",
            f"Weight ({weight_in}/{length_in})",
            f"Length ({length_in})",
            f"Weight ({weight_in})",
        )
        rows = [[size, *(value or None for value in values)] for size, values in sizes.items()]
        self._table("Steel", headers, ("General", "#,##0", "#,##0.0", "#,##0", "#,##0"), rows)
        unknown = " Lengths and weights leave out the members that have no length." * any(not p.length for p in parts)
        self.page.across(
            f"Longitudinal bars over each member's whole length, without laps, ties or stirrups.{unknown}", style.NOTE
        )
