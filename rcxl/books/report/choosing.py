"""Which calls a report works: the governing member and case, and what leads to them."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from rcxl.books import outcome
from rcxl.books.outcome import shown
from rcxl.books.report.findings import Findings, WorkedCall
from rcxl.books.report.precedents import precedents
from rcxl.books.report.rows import Row, Rows
from rcxl.books.report.sections import print_area, rounded
from rcxl.catalogue.cells import CellError
from rcxl.catalogue.function import TABLE
from rcxl.catalogue.working import Line, member_working
from rcxl.core.errors import InputError, quoted
from rcxl.recalc.addresses import Area

#: A table of more rows is worked for its governing row alone: in a template, and in any other workbook.
FEW_ROWS, MANY_ROWS = 3, 12
_CASE = re.compile(r"(?:^|(?<=\()|(?<=— ))(?:case|section) (\d+)\b")
_FRAMES = ("FRAME_COLUMN_BARS", "FRAME_BEAM_BARS", "BEAM_BARS")


class ReportPart(NamedTuple):
    """A piece of the working. One that is a `member` stands by itself."""

    title: str
    where: str
    worked: WorkedCall
    lines: list[Line]
    member: bool = False


class ReportedMember(NamedTuple):
    name: str
    place: Area
    worked: WorkedCall
    status: str
    ratio: float | str
    governs: str

    @property
    def severity(self) -> tuple[bool, bool, float]:
        unknown = math.inf if self.status == "FAIL" else 0
        return self.status == "FAIL", self.status == "OK", unknown if isinstance(self.ratio, str) else self.ratio


class ReportContents:
    """`parts` is the working in order, and `remarks` say what it leaves out. Raises InputError for an unknown name."""

    def __init__(self, findings: Findings, names: Sequence[str] = (), full: bool = False) -> None:
        self.findings, self.book, self.full = findings, findings.book, full
        self.template = outcome.TITLE in self.book
        self._names = {name.strip().casefold(): name for name in names}
        self._found: set[str] = set()
        self._tabled: set[Row] = set()
        self._picked: dict[int, list[int]] = {}
        self._rows = Rows(findings)
        #: The formulas that lead to the members' checks or, without any, to a template's printed cells.
        self.leading: set[Area] = set()
        self.remarks: list[str] = []
        self.members = self._members()
        self.one_member = self.template and len(self.members) == 1 and not self._visible(self.members[0].place)
        chosen = self._chosen_members()
        frames = [part for worked in findings.calls for part in self._frame_members(worked)]
        calls = self._calls(chosen)
        if missing := [name for key, name in self._names.items() if key not in self._found]:
            raise InputError(f"--member: {quoted(missing[0])} is no member or row of this workbook{self._known()}")
        calls = findings.calls if full else calls
        kept = findings.first(calls)
        self.unworked = len(calls) - len(kept)
        self.parts = [self._part(worked) for worked in kept]
        self.parts += ([] if full else [self._member_part(member) for member in chosen]) + frames
        if full:
            self.remarks.clear()

    @cached_property
    def values(self) -> set[float]:
        """Every number that is worked."""
        return {rounded(line.value) for part in self.parts for line in part.lines if isinstance(line.value, float)}

    def with_cases(self, text: str) -> str:
        """With the name that the template's table has for each "case 2" or "section 2" of its member."""
        return _CASE.sub(lambda found: found[0] + self._cases.get(int(found[1]), ""), text)

    @cached_property
    def _cases(self) -> dict[int, str]:
        """The labels of the rows that hold most of the check's lists of forces."""
        runs: Counter[tuple[str, ...]] = Counter()
        for given in self.members[0].worked.call.arguments if self.one_member else ():
            runs.update(set(self._rows.holding(_numbers(given))))
        (first, most), (_, second) = [*runs.most_common(2), ((), 0), ((), 0)][:2]
        return {k: f", {label}" for k, label in enumerate(first, 1) if label and most > second}

    def _visible(self, place: Area) -> bool:
        return self.book.contents.sheets[place.sheet].visible

    def _known(self) -> str:
        names = [member.name for member in self.members if not self.one_member]
        names += [name for worked in self.findings.calls for name in _frame_names(worked)]
        return f"; the members are {', '.join(names[:12])}{', …' * (len(names) > 12)}" * bool(names)

    def _named(self, *labels: str) -> bool:
        found = {label.casefold() for label in labels if label} & self._names.keys()
        self._found |= found
        return bool(found)

    def _members(self) -> list[ReportedMember]:
        """Each call of a member's check, once for each row that makes it."""
        found = []
        for worked in (worked for worked in self.findings.calls if worked.is_check):
            places = {self._rows.label(place) or place.top: place for place in reversed(worked.places)}
            # A template calls the check again on each of its sheets.
            rows = {(place.sheet, place.top): place for place in reversed(worked.places)}
            for place in (places if self.template else rows).values():
                found.append(ReportedMember(self._rows.label(place) or str(place), place, worked, *worked.verdict))
        order = list(self.book.contents.sheets)
        return sorted(found, key=lambda member: (order.index(member.place.sheet), member.place.top))

    def _chosen_members(self) -> list[ReportedMember]:
        if self._names and not self.one_member:
            return [member for member in self.members if self._named(member.name, str(member.place))]
        kinds = defaultdict(list)
        for member in self.members:
            kinds[member.worked.function.name, "" if self.template else member.place.sheet].append(member)
        chosen = [max(members, key=lambda member: member.severity) for members in kinds.values()]
        if len(chosen) < len(self.members):
            listed = ", ".join(member.name for member in chosen)
            self.remarks.append(
                f"Of {len(self.members)} members the worst of each kind is worked: {listed}. --member names others."
            )
        return chosen

    def _frame_members(self, worked: WorkedCall) -> list[ReportPart]:
        if not (known := _frame_names(worked)):
            return []
        names = [name for name in known if self._named(name, f"{worked.result[0][0]} {name}")]
        if self._names and not names:
            return []
        found = member_working(*worked.call, names)
        if found and not names and len(known) > len(found):
            self.remarks.append(f"The worst of {len(known)} members is worked: {found[0][0]}. --member names others.")
        return [ReportPart(title, worked.function.name, worked, lines, member=True) for title, lines in found]

    def _calls(self, chosen: Sequence[ReportedMember]) -> list[WorkedCall]:
        """The calls that are worked beside the members."""
        faults = {problem.cells for problem in self.findings.problems if not problem.inherited}
        wanted = self._wanted()
        others = {(member.place.sheet, member.place.top) for member in self.members if self._visible(member.place)}
        others -= {(member.place.sheet, member.place.top) for member in chosen}
        others |= self._lesser_rows(wanted)
        wanted -= self._lesser_hidden(wanted)
        kept = []
        for worked in self.findings.calls:
            if isinstance(worked.result, CellError) and (not self.template or faults.intersection(worked.sites)):
                kept += [worked] * all(worked is not member.worked for member in chosen)
            elif worked in wanted and (places := [p for p in worked.places if (p.sheet, p.top) not in others]):
                kept.append(worked.at(places))
        if self.one_member:
            self.remarks.append(
                "The working has each check's governing case, and what leads to it. --full works every other value."
            )
        return kept

    def _wanted(self) -> set[WorkedCall]:
        """In a template: what leads to the member's check, or without one to the printed cells."""
        calls = [w for w in self.findings.calls if not w.is_check and w.function.category != "Working"]
        if not self.template:
            return set(calls)
        starts = [member.place for member in self.members]
        for sheet in self.book.contents.sheets.values():
            printed = print_area(self.book, sheet) or Area("", 1, 1, *sheet.extent())
            if sheet.visible and not (self.members and self._rows.sections[sheet.name]):
                starts.append(printed._replace(sheet=sheet.name))
        # A member's check works again the steel that was designed for it.
        designs = [worked for worked in calls if self.members and worked.function.name.endswith("_DESIGN")]
        self.leading = precedents(self.book, starts, {site for worked in designs for site in worked.sites})
        calls = [w for w in calls if self.leading.intersection(w.sites) and not isinstance(w.result, CellError)]
        wanted = {worked for worked in calls if not worked.quoted}
        return self._adding_to(self.members[0].worked, wanted) if self.one_member else wanted

    def _adding_to(self, check: WorkedCall, calls: set[WorkedCall]) -> set[WorkedCall]:
        """Without what the check works itself, and the hidden values that nothing takes."""
        checked = {line for line in check.lines if line.numbers}
        shown_calls = {worked for worked in calls if self._visible(worked.places[0])}
        taken = {cell for worked in (check, *shown_calls) for cell in _numbers(worked.call.arguments)}
        return {
            worked
            for worked in calls
            if worked in shown_calls or not isinstance(worked.result, float) or worked.result in taken
            if worked.function.category != "Sections"
            if not any(line.value == worked.result for line in checked.intersection(worked.lines))
        }

    def _lesser_rows(self, wanted: set[WorkedCall]) -> set[Row]:
        """The rows of each long table, but for the one that governs or those named."""
        columns: dict[tuple[str, int, int, str], dict[int, Area]] = defaultdict(dict)
        for worked in (worked for worked in self.findings.calls if worked in wanted):
            for place in filter(self._visible, worked.places):
                section = sum(s.top <= place.top for s in self._rows.sections[place.sheet])
                columns[place.sheet, section, place.left, worked.function.name][place.top] = place
        tables: dict[tuple[str, int], dict[int, Area]] = defaultdict(dict)
        of_members = {(member.place.sheet, member.place.top) for member in self.members}
        for (sheet, section, _, _), rows in columns.items():
            self._tabled |= {(sheet, row) for row in rows if len(rows) > 1}
            own = {row: place for row, place in rows.items() if (sheet, row) not in of_members}
            for place in own.values():
                self._named(*self._rows.names(place))
            if len(own) > (FEW_ROWS if self.template else MANY_ROWS):
                tables[sheet, section] |= own
        lesser: set[Row] = set()
        for (sheet, _), rows in tables.items():
            kept = self._governing(listed := [rows[row] for row in sorted(rows)])
            self._picked[len(listed)] = [listed.index(place) for place in kept]
            lesser |= {(sheet, row) for row in rows.keys() - {place.top for place in kept}}
        return lesser

    def _lesser_hidden(self, wanted: set[WorkedCall]) -> set[WorkedCall]:
        """A template's hidden columns run beside its tables: the same rows of them are left out."""
        columns: dict[tuple[str, int, str], dict[int, WorkedCall]] = defaultdict(dict)
        for worked in wanted if self.template else ():
            for site in (site for site in worked.sites if not self._visible(site)):
                columns[site.sheet, site.left, worked.function.name][site.top] = worked
        lesser: set[WorkedCall] = set()
        for rows in (rows for rows in columns.values() if len(rows) in self._picked):
            listed = [rows[row] for row in sorted(rows)]
            kept = {listed[place] for place in self._picked[len(rows)]}
            lesser |= {worked for worked in listed if worked not in kept and not self._visible(worked.places[0])}
        return lesser

    def _governing(self, rows: Sequence[Area]) -> Sequence[Area]:
        if named := [place for place in rows if self._named(*self._rows.names(place))]:
            return named
        scores = [self._rows.score(place) for place in rows]
        cases = {k: f", {self._rows.label(place)}" for k, place in enumerate(rows, 1)}
        if cases == self._cases and (case := self._strength_case()) in cases:
            kept, which = [rows[case - 1]], "the governing one"
        elif any(ratio is not None for _, ratio in scores):
            ranks = [(fails, math.inf if ratio is None and fails else ratio or 0) for fails, ratio in scores]
            kept, which = [rows[ranks.index(max(ranks))]], "the worst" if max(ranks)[0] else "that of the highest ratio"
        elif not self.template:
            return rows
        else:
            kept, which = self._passed_on(rows) or [rows[0]], "one"
        row = self._rows.names(kept[0])[0] or f"row {kept[0].top}"
        table = self._rows.heading(rows[0]) or rows[0].sheet
        self.remarks.append(f"{table}: of {len(rows)} rows, {which} is worked ({row}). --full works all.")
        return kept

    def _strength_case(self) -> int:
        """The case that governs the member's first check, which may differ from that of the table's highest ratio."""
        found = (_CASE.match(line.formula) for line in self.members[0].worked.lines if line.heading)
        return next((int(match[1]) for match in found if match), 0)

    def _passed_on(self, rows: Sequence[Area]) -> list[Area]:
        """The first row with a result that the member's check takes as it is."""
        taken = {given for m in self.members for given in m.worked.call.arguments if isinstance(given, float)}
        places = (p for w in self.findings.calls if isinstance(w.result, float) and w.result in taken for p in w.places)
        used = {(place.sheet, place.top) for place in places}
        return [place for place in rows if (place.sheet, place.top) in used][:1]

    def _part(self, worked: WorkedCall) -> ReportPart:
        first, *others = worked.places
        name, caption = worked.function.name, outcome.caption(self.book, first)
        if self.template and not self.full:
            if worked.function.result is TABLE:
                return ReportPart(caption or name, name, worked, worked.lines)
            heading = self._rows.heading(first) or "Further values"
            row = self._rows.names(first)[0] * ((first.sheet, first.top) in self._tabled)
            return ReportPart(heading + f":  {row}" * bool(row), "", worked, worked.lines)
        where = str(first) + "".join(f", {p.local if p.sheet == first.sheet else p}" for p in others[:1])
        where += f" and {len(others) - 1} more" * (len(others) > 1)
        return ReportPart(name + f":  {caption}" * bool(caption), where, worked, worked.lines)

    def _member_part(self, member: ReportedMember) -> ReportPart:
        at = f" at {member.ratio:.2f}" if isinstance(member.ratio, float) else ""
        name = "The member's checks" if self.one_member else member.name
        title = f"{name}:  {member.status}" + f", governed by {member.governs}{at}" * bool(member.governs)
        worked = member.worked
        where = worked.function.name + f", {member.place}" * (not self.template)
        lines = [
            line._replace(formula=self.with_cases(line.formula)) if line.heading else line for line in worked.lines
        ]
        return ReportPart(title, where, worked, lines, not self.one_member)


def _numbers(cells: object) -> list[float]:
    if isinstance(cells, list | tuple):
        return [number for cell in cells for number in _numbers(cell)]
    return [cells] if isinstance(cells, float) else []


def _frame_names(worked: WorkedCall) -> list[str]:
    """The members in the table of a frame's or continuous beam's design."""
    if worked.function.name not in _FRAMES or not isinstance(worked.result, list):
        return []
    return [shown(row[0]) for row in worked.result[1:]]
