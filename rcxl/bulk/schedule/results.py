"""The table of results, a row for each member, as both the CSV file and the workbook show it."""

from typing import Any, NamedTuple

import numpy as np

from rcxl.bulk.schedule.layouts.layout import Calculated
from rcxl.bulk.schedule.run import Results
from rcxl.bulk.schedule.trimming import trimmed
from rcxl.core import quantities as q
from rcxl.core.quantities import Quantity
from rcxl.kinds.engine import ERROR, FAIL, RowVerdict
from rcxl.materials.bars import read_bars
from rcxl.members.checks.wording import shortened
from rcxl.tables.headers import label, word

#: In kg for each mm³.
_STEEL_DENSITY = 7.85e-6
_POUND = q.POUND / q.KGF


class Column(NamedTuple):
    """`role` is "verdict", "input", "detail", "step", "steel", "remark" or "carried". A blank is None."""

    key: str
    header: str
    role: str
    cells: list[Any]
    quantity: Quantity = q.TEXT


class Steel(NamedTuple):
    """Bars of one size in one member. Weights are in kg, or lb in US units, and lengths in m or ft."""

    size: str
    number: int
    weight_per_length: float
    length: float | None


def weight_unit(results: Results) -> str:
    return "lb" if results.members.basis.units == "US" else "kg"


def steel_of(results: Results, verdict: RowVerdict) -> list[Steel]:
    """A member's longitudinal bars, each over its whole length and without laps."""
    members, row = results.members, verdict.row
    if verdict.place is None:
        return []
    units, length = members.basis.units, results.layout.length
    weight = _STEEL_DENSITY * q.LENGTH.factor(units) / (_POUND if units == "US" else 1)
    span = float(members.cells[length][row]) or None if length else None
    found = []
    for key in results.layout.steel:
        cell = members.cells[key][row]
        if bars := isinstance(cell, str) and cell.lower() != "none" and read_bars(cell, units):
            found += [Steel(bar.label, count, count * bar.area * weight, span) for count, bar in bars.sets]
        elif cell and key != "web_bars":
            found.append(Steel("by area", 0, members.working[key][row] * weight, span))
    if not found and "Ast" in results.sheet.columns:
        found.append(Steel("by area", 0, results.sheet["Ast"][verdict.place] * q.AREA.factor(units) * weight, span))
    return found


def scope_of(results: Results, verdict: RowVerdict) -> tuple[str, list[str]]:
    """The kind of check that a member had, and what was not checked."""
    if verdict.status == ERROR:
        return "", []
    length = results.layout.length
    check = (
        results.layout.scope if not length else "member" if results.members.given[length][verdict.row] else "section"
    )
    own = *results.members.ignored, *results.members.unchecked.get(verdict.row, ())
    return check, list(dict.fromkeys([*own, *verdict.not_checked]))


def _remarks(results: Results, verdict: RowVerdict) -> list[str]:
    remarks = [f"{verdict.governs[:1].upper()}{verdict.governs[1:]}: {verdict.cause}."] * bool(
        verdict.governs and verdict.cause
    )
    chosen = set(results.members.designed.get(verdict.row, ()))
    helping = results.layout.chosen_for.get(verdict.governs, ())
    if verdict.status == FAIL and chosen.intersection(helping):
        remarks.append("No steel within the code's limits carries it: enlarge the section.")
    return remarks + results.members.notes[verdict.row]


def laid_out(results: Results) -> tuple[list[Column], list[Calculated], str]:
    """The columns, the formulas of the calculated ones, and the call of the member check on a row.

    Inputs that no member has are left out. The extra ones come last, so that they move no other column.
    """
    members, verdicts, units = results.members, results.verdicts, results.members.basis.units
    rows, scopes = [verdict.row for verdict in verdicts], [scope_of(results, verdict) for verdict in verdicts]

    def column(key: str, role: str, cells: list[Any], quantity: Quantity = q.TEXT) -> Column:
        unit = quantity.unit(units)
        return Column(key, f"{key} ({unit})" if unit else key, role, [None if c == "" else c for c in cells], quantity)

    columns = [
        column("id", "verdict", [members.ids[row] for row in rows]),
        column("storey", "verdict", [members.storeys[row] for row in rows]),
        column("ratio", "verdict", [verdict.ratio for verdict in verdicts], q.RATIO),
        column("status", "verdict", [verdict.status for verdict in verdicts]),
        column("governs", "verdict", [verdict.governs or verdict.cause for verdict in verdicts]),
        column("case", "verdict", [verdict.case for verdict in verdicts]),
        column("check", "verdict", [check for check, _ in scopes]),
        column("designed", "verdict", [", ".join(members.designed.get(row, ())) for row in rows]),
    ]
    columns = [each for each in columns if each.key not in ("storey", "designed") or any(each.cells)]
    absent: dict[str, float | str] = {}
    last = [
        column(
            "unconfirmed", "remark", ["; ".join(f"{clause} †" for clause in shortened(v.unconfirmed)) for v in verdicts]
        )
    ]
    details = [item.key for item in results.kind.columns if item.key not in results.layout.printed]
    for item in sorted(results.kind.columns, key=lambda item: item.key in details):
        if item.shorthand:
            continue
        cells, late = _input_cells(results, item.key), item.extra or (item.nought and item.key == "N")
        shown = any(cells) or (item.key in results.layout.always and not late)
        if shown or (item.nought and 0 in cells):
            role = "detail" if item.key in details or late or not shown else "input"
            (last if late or not shown else columns).append(column(item.key, role, cells, item.argument.quantity))
        else:
            absent[item.key] = 0 if item.numeric else ""
    *steps, call = trimmed([*results.layout.calculated, Calculated("", results.layout.call)], absent)
    columns += [column(step.key, "step", _worked_cells(results, step.key), step.quantity) for step in steps]
    if results.layout.steel:
        columns += _steel_columns(results)
    columns.append(column("not_checked", "remark", ["; ".join(missing) for _, missing in scopes]))
    columns.append(column("explanation", "remark", [" ".join(_remarks(results, verdict)) for verdict in verdicts]))
    columns.append(column("source_row", "remark", [members.lines[row] or None for row in rows]))
    taken = {word(each.header) for each in columns}

    def unique(header: str, suffix: str) -> str:
        while word(header) in taken:
            header = f"{header} ({suffix})"
        taken.add(word(header))
        return header

    for header, cells in members.carried:
        kept = [label(cells[row]) or None if isinstance(cells[row], str) else cells[row] for row in rows]
        columns.append(Column("", unique(header, "schedule"), "carried", kept))
    return [*columns, *(each._replace(header=unique(each.header, "checked")) for each in last)], steps, call.formula


def _worked_cells(results: Results, key: str) -> list[Any]:
    column = results.sheet.columns[key]
    values = np.where(column.failed, np.array(None), column.values).tolist()
    return [None if verdict.place is None else values[verdict.place] for verdict in results.verdicts]


def _input_cells(results: Results, key: str) -> list[Any]:
    """An input as it was checked; in a row that could not be, as it was typed."""
    members = results.members
    item, given, typed = members.columns[key], members.given[key], members.cells[key].tolist()
    cells = _worked_cells(results, key)
    for place, verdict in enumerate(results.verdicts):
        if verdict.place is None:
            cells[place] = members.unreadable.get(
                (key, verdict.row), typed[verdict.row] if given[verdict.row] else None
            )
        elif cells[place] == 0 and not item.load and not given[verdict.row]:
            cells[place] = None
    return cells


def _steel_columns(results: Results) -> list[Column]:
    steel = [steel_of(results, verdict) for verdict in results.verdicts]
    each = [sum(part.weight_per_length for part in parts) or None for parts in steel]
    whole = [sum(part.weight_per_length * (part.length or 0) for part in parts) or None for parts in steel]
    weight, length = weight_unit(results), q.LENGTH.unit(results.members.basis.units)
    columns = [Column("", f"unit_weight ({weight}/{length})", "steel", each, q.FORCE)]
    return columns + [Column("", f"steel_weight ({weight})", "steel", whole, q.FORCE)] * any(whole)
