"""Match the columns of the members to the inputs and the results of a template."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from rcxl.books import outcome
from rcxl.bulk.fill.cells import Target, TemplateCells
from rcxl.bulk.fill.job import FillJob
from rcxl.bulk.fill.members import MemberTable
from rcxl.core.errors import InputError, quoted
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area
from rcxl.tables.headers import label, split_unit, word
from rcxl.tables.table import listed

#: A character that no way of writing a number has.
_NOT_IN_NUMBERS = re.compile(r"[^\d\s.,%()+−eE-]")


class MatchedColumns(NamedTuple):
    """The columns that go into the template, and the cells that the summary is asked to show, by name."""

    targets: list[Target]
    outputs: dict[str, Area]


def match_columns(job: FillJob, cells: TemplateCells, members: MemberTable) -> MatchedColumns:
    """Give each column its cell. An empty column under the name of a result asks for that result. Raises InputError."""
    where = members.table.where
    outputs = {name: cells.book.area(name) for name in job.wanted}
    targets = []
    for target in cells.targets(members.table.headings, where):
        if not cells.is_calculated(target.area):
            targets.append(target)
        elif members.is_empty(target.place):
            name, _ = split_unit(target.header)
            outputs.setdefault(name, target.area)
        else:
            raise InputError(
                f"{where}: {quoted(target.header)} would be typed over the formula in {target.area}:"
                " rename or empty that column"
            )
    for setting in job.settings:
        area = _cell_of_setting(cells.book, setting)
        for target in targets:
            if target.area == area:
                raise InputError(f"--set {quoted(setting)} and the column {quoted(target.header)} are the same cell")
    if mark := _target_of_mark(cells, members, targets):
        targets.insert(0, mark)
    return MatchedColumns(targets, outputs)


def _cell_of_setting(book: Book, setting: str) -> Area:
    """The cell that NAME=VALUE sets."""
    name, _, _ = setting.partition("=")
    return book.input_area(name)


def _target_of_mark(cells: TemplateCells, members: MemberTable, targets: Sequence[Target]) -> Target | None:
    """The template's cell for a member's mark, if it has one that is free and the marks go nowhere else."""
    place = members.naming.get("id")
    if place is None or any(target.place == place for target in targets):
        return None
    # rcxl's own templates, which have a title, call it the item.
    names = ("item",) if outcome.TITLE in cells.book else ("id", "member", "memberid", "mark")
    candidates = [area for name, area in cells.named.items() if word(name) in names]
    area = next((area for area in candidates if not cells.is_calculated(area)), None)
    if area is None or not area.single or any(target.area == area for target in targets):
        return None
    return Target(place, "id", area)


def notes_on_texts(book: Book, members: MemberTable, targets: Sequence[Target]) -> list[str]:
    """Say where a column has text in the place of a number, since SUM and MAX pass over text without a word."""
    notes = []
    for target in targets:
        area = target.area
        in_template = book.contents.sheets[area.sheet].values.get((area.top, area.left))
        if not isinstance(in_template, float) or not area.single:
            continue
        typed = dict.fromkeys(label(row[target.place]) for row in members.rows if type(row[target.place]) is str)
        if texts := [text for text in typed if _NOT_IN_NUMBERS.search(text)]:
            notes.append(f"{target.header} has text where the template has a number: {listed(texts, 4)}.")
    return notes


def notes_on_matches(job: FillJob, cells: TemplateCells, members: MemberTable, targets: Sequence[Target]) -> list[str]:
    """Say which column goes where, which go nowhere, and which of the template's inputs keep their values."""
    matches = [f"{target.header} → {target.area}" for target in targets]
    notes = [f"Filled: {listed(matches, 40)}."]
    used = {target.place for target in targets}
    if unused := [header for place, header in members.input_columns().items() if place not in used]:
        notes.append(f"Not in the template, and so not used (--map places them): {listed(unused, 20)}.")
    filled = [target.area for target in targets] + [_cell_of_setting(cells.book, setting) for setting in job.settings]
    if kept := cells.left_alone(filled):
        notes.append(f"Left as the template has them: {listed(kept, 40)}.")
    return notes
