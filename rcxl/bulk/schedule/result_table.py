"""The table of results, a row for each member, as both the CSV file and the workbook show it."""

from enum import Enum, auto
from typing import Any, NamedTuple

import numpy as np

from rcxl.bulk.schedule.layouts.layout import Calculated
from rcxl.bulk.schedule.results import Results
from rcxl.bulk.schedule.trimming import trimmed
from rcxl.bulk.schedule.weights import weigh_bars, weight_unit
from rcxl.core.quantities import FORCE, LENGTH, RATIO, TEXT, Quantity
from rcxl.kinds.engine import FAIL, RowVerdict
from rcxl.members.checks.wording import shortened
from rcxl.tables.headers import label, word


class ColumnRole(Enum):
    """What a column of the results is, which decides how it looks and whether it is printed."""

    VERDICT = auto()
    #: An input on the printed page, and one that is off it.
    INPUT = auto()
    DETAIL = auto()
    CALCULATED = auto()
    WEIGHT = auto()
    REMARK = auto()
    #: A column of the schedule that goes through as it was typed.
    CARRIED = auto()


class ResultColumn(NamedTuple):
    """A column of the results. Formulas know it by its `key`, if it has one. A blank cell is None."""

    key: str
    header: str
    role: ColumnRole
    cells: list[Any]
    quantity: Quantity = TEXT


class ResultTable(NamedTuple):
    """The columns of the results, with the formulas that --live writes."""

    columns: list[ResultColumn]
    calculated: list[Calculated]
    #: The call of the member check on a row.
    call: str


class _InputColumns(NamedTuple):
    """The inputs, by where they stand in the results."""

    after_verdict: list[ResultColumn]
    at_end: list[ResultColumn]
    #: Those that no member has, each with the blank that stands for it in a formula.
    absent: dict[str, float | str]


def result_table(results: Results) -> ResultTable:
    """Lay out the results. Inputs that no member has are left out, and so are the formulas' branches for them."""
    inputs = _input_columns(results)
    *calculated, call = trimmed([*results.layout.calculated, Calculated("", results.layout.call)], inputs.absent)

    columns = _verdict_columns(results) + inputs.after_verdict
    for step in calculated:
        cells = _governing_cells(results, step.key)
        columns.append(_column(results, step.key, ColumnRole.CALCULATED, cells, step.quantity))
    if results.layout.steel:
        columns += _weight_columns(results)
    columns += _remark_columns(results)

    taken = {word(column.header) for column in columns}
    for header, typed in results.members.carried:
        cells = [_carried_cell(typed[verdict.row]) for verdict in results.verdicts]
        unique = _take_header(header, "schedule", taken)
        columns.append(ResultColumn(key="", header=unique, role=ColumnRole.CARRIED, cells=cells))
    for column in (_unconfirmed_column(results), *inputs.at_end, _missing_column(results)):
        columns.append(column._replace(header=_take_header(column.header, "checked", taken)))
    return ResultTable(columns, calculated, call.formula)


def _column(results: Results, key: str, role: ColumnRole, cells: list[Any], quantity: Quantity = TEXT) -> ResultColumn:
    """A column headed by its key and its unit."""
    unit = quantity.unit(results.members.basis.units)
    return ResultColumn(
        key=key,
        header=f"{key} ({unit})" if unit else key,
        role=role,
        cells=[None if cell == "" else cell for cell in cells],
        quantity=quantity,
    )


def _take_header(header: str, suffix: str, taken: set[str]) -> str:
    """Make a header unlike all that are `taken` by adding a suffix in brackets, and count it among them."""
    while word(header) in taken:
        header = f"{header} ({suffix})"
    taken.add(word(header))
    return header


def _verdict_columns(results: Results) -> list[ResultColumn]:
    """The first columns: each member's name, its verdict, and what was designed."""
    members = results.members
    verdicts = results.verdicts
    storeys = [members.storeys[verdict.row] for verdict in verdicts]
    designed = [", ".join(members.designed.get(verdict.row, ())) for verdict in verdicts]
    role = ColumnRole.VERDICT

    columns = [_column(results, "id", role, [members.ids[verdict.row] for verdict in verdicts])]
    if any(storeys):
        columns.append(_column(results, "storey", role, storeys))
    columns += [
        _column(results, "ratio", role, [verdict.ratio for verdict in verdicts], RATIO),
        _column(results, "status", role, [verdict.status for verdict in verdicts]),
        _column(results, "governs", role, [verdict.governs or verdict.cause for verdict in verdicts]),
        _column(results, "case", role, [verdict.case for verdict in verdicts]),
        _column(results, "check", role, [results.scope_of(verdict) for verdict in verdicts]),
    ]
    if any(designed):
        columns.append(_column(results, "designed", role, designed))
    return columns


def _input_columns(results: Results) -> _InputColumns:
    """The inputs, the printed ones first. The extra ones go at the end, so that they move no other column."""
    layout = results.layout
    inputs = _InputColumns(after_verdict=[], at_end=[], absent={})
    for column in sorted(results.rules.columns, key=lambda column: column.key not in layout.printed):
        if column.shorthand:
            continue
        key = column.key
        cells = _input_cells(results, key)
        quantity = column.argument.quantity
        # An axial force that may be left out is placed as the extra inputs are.
        is_extra = column.extra or (column.nought and key == "N")
        if not is_extra and (any(cells) or key in layout.always):
            role = ColumnRole.INPUT if key in layout.printed else ColumnRole.DETAIL
            inputs.after_verdict.append(_column(results, key, role, cells, quantity))
        elif any(cells) or (column.nought and 0 in cells):
            inputs.at_end.append(_column(results, key, ColumnRole.DETAIL, cells, quantity))
        else:
            inputs.absent[key] = 0 if column.numeric else ""
    return inputs


def _governing_cells(results: Results, key: str) -> list[Any]:
    """Each member's value in a column of its governing case; None where it has no such case, or an error."""
    column = results.sheet.columns[key]
    values = np.where(column.failed, np.array(None), column.values).tolist()
    return [None if verdict.place is None else values[verdict.place] for verdict in results.verdicts]


def _input_cells(results: Results, key: str) -> list[Any]:
    """An input as it was checked; in a row that could not be, as it was typed."""
    members = results.members
    is_load = members.columns[key].load
    given = members.given[key]
    typed = members.cells[key].tolist()
    cells = _governing_cells(results, key)
    for place, verdict in enumerate(results.verdicts):
        row = verdict.row
        if verdict.place is None:
            cells[place] = members.unreadable.get((key, row), typed[row] if given[row] else None)
        elif cells[place] == 0 and not is_load and not given[row]:
            cells[place] = None
    return cells


def _weight_columns(results: Results) -> list[ResultColumn]:
    """Each member's steel for a unit of length, and in all if any member has a length."""
    units = results.members.basis.units
    steel = [weigh_bars(results, verdict) for verdict in results.verdicts]
    per_length = [sum(bars.weight_per_length for bars in member) or None for member in steel]
    in_all = [sum(bars.weight for bars in member) or None for member in steel]
    by_header = {f"unit_weight ({weight_unit(units)}/{LENGTH.unit(units)})": per_length}
    if any(in_all):
        by_header[f"steel_weight ({weight_unit(units)})"] = in_all
    # Weights are shown to as many decimals as forces.
    return [
        ResultColumn(key="", header=header, role=ColumnRole.WEIGHT, cells=cells, quantity=FORCE)
        for header, cells in by_header.items()
    ]


def _remark_columns(results: Results) -> list[ResultColumn]:
    """What was not checked in each member, the explanation of its verdict, and its row in the schedule."""
    verdicts = results.verdicts
    role = ColumnRole.REMARK
    return [
        _column(results, "not_checked", role, ["; ".join(results.not_checked_in(verdict)) for verdict in verdicts]),
        _column(results, "explanation", role, [_explanation(results, verdict) for verdict in verdicts]),
        _column(results, "source_row", role, [results.members.lines[verdict.row] or None for verdict in verdicts]),
    ]


def _explanation(results: Results, verdict: RowVerdict) -> str:
    """Why a member fails, and what was assumed of it."""
    sentences = []
    if verdict.governs and verdict.cause:
        sentences.append(f"{verdict.governs[0].upper()}{verdict.governs[1:]}: {verdict.cause}.")
    designed = results.members.designed.get(verdict.row, ())
    could_cure = results.layout.chosen_for.get(verdict.governs, ())
    if verdict.status == FAIL and any(key in could_cure for key in designed):
        sentences.append("No steel within the code's limits carries it: enlarge the section.")
    return " ".join(sentences + results.members.notes[verdict.row])


def _unconfirmed_column(results: Results) -> ResultColumn:
    """The † clauses that each verdict rests on."""
    cells = ["; ".join(f"{clause} †" for clause in shortened(verdict.unconfirmed)) for verdict in results.verdicts]
    return _column(results, "unconfirmed", ColumnRole.REMARK, cells)


def _missing_column(results: Results) -> ResultColumn:
    """The checks of each member that an input would settle."""
    cells = ["; ".join(results.missing_in(verdict)) for verdict in results.verdicts]
    return _column(results, "missing", ColumnRole.REMARK, cells)


def _carried_cell(cell: Any) -> Any:
    """A cell of the schedule as the results repeat it."""
    if isinstance(cell, str):
        return label(cell) or None
    return cell
