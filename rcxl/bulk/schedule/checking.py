"""Work every case of every member, and keep the one that governs."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from rcxl.bulk.schedule.fields import Demands, Step
from rcxl.bulk.schedule.formulas import Call, Sheet, Values, names
from rcxl.bulk.schedule.kind import Kind
from rcxl.bulk.schedule.members import Members
from rcxl.catalogue.cells import CellError
from rcxl.core.arrays import Array
from rcxl.core.errors import OUTSIDE

OK, FAIL, ERROR = "OK", "FAIL", "ERROR"
#: A ratio passes up to this, so that round-off never fails an exact design.
PASSING = 1.000000001
_BLOCK = 40_000


class Verdict(NamedTuple):
    """A member's result. `place` is its row in the sheet of governing cases, if it has one."""

    row: int
    status: str
    ratio: float | None = None
    governs: str = ""
    case: str = ""
    cause: str = ""
    place: int | None = None


def counted(step: Step) -> str:
    """What a check adds to a member's ratio."""
    return f"IF({step.key}>{PASSING}, {step.key}, 0)" if step.limit else step.key


def ratio_formula(steps: Sequence[Step]) -> str:
    return f"MAX({', '.join(counted(step) for step in steps if step.check)})"


def governs_formula(steps: Sequence[Step]) -> str:
    """The first check that gives the ratio."""
    *checks, last = (step for step in steps if step.check)
    formula = f'"{last.check}"'
    for step in reversed(checks):
        test = f"{step.key}>=MAX(ratio, {PASSING})" if step.limit else f"{step.key}*{PASSING}>=ratio"
        formula = f'IF({test}, "{step.check}", {formula})'
    return formula


def too_small(error: CellError) -> bool:
    """Whether a function refused because the member cannot carry its load, not because of bad input."""
    return error.code == OUTSIDE and "enlarge" in error.message


def check(
    kind: Kind, members: Members, demands: Demands, advance: Callable[[float], None]
) -> tuple[list[Verdict], Sheet]:
    """Each member's verdict, and the sheet of their governing cases with every step worked."""
    fixed, varying = members.sheet(), []
    for step in kind.steps:
        if set(names(step.formula)) <= {"code", *fixed.columns}:
            fixed.columns[step.key] = fixed.work(step.formula)
        else:
            varying.append(step)
    varying += [Step("ratio", ratio_formula(kind.steps))]
    used = {name for step in varying for name in names(step.formula)}

    def worked(cases: Array, keys: Sequence[str] | None) -> Sheet:
        sheet = fixed.at(demands.member[cases], keys=keys)
        sheet.columns |= {key: Values(column[cases]) for key, column in demands.loads.items()}
        for step in varying:
            sheet.columns[step.key] = sheet.work(step.formula)
        return sheet

    cases = np.flatnonzero(members.sound[demands.member])
    cases = cases[np.argsort(demands.member[cases], kind="stable")]
    scores = np.zeros((3, len(cases)))
    for start in range(0, len(cases), _BLOCK):
        sheet = worked(cases[start : start + _BLOCK], [key for key in fixed.columns if key in used])
        scores[:, start : start + _BLOCK] = _scores(kind, sheet)
        advance(min(1, (start + _BLOCK) / len(cases)))
    order = cases[np.lexsort((*-scores, demands.member[cases]))]
    worst = order[np.unique(demands.member[order], return_index=True)[1]]
    sheet = worked(worst, None)
    sheet.columns["governs"] = sheet.work(governs_formula(kind.steps))
    found = {verdict.row: verdict for verdict in _verdicts(kind, members, demands, worst, sheet)}
    rows = np.unique(members.first).tolist()
    return [found.get(row) or Verdict(row, ERROR, cause=members.errors[row] or "no forces") for row in rows], sheet


def _scores(kind: Kind, sheet: Sheet) -> Array:
    """What ranks a member's cases, the last row first: errors, then the ratio, then the loads or the strength alone."""
    ratio = sheet.columns["ratio"]
    level = np.zeros(sheet.rows)
    if ratio.causes is not None:
        level[ratio.failed] = [1 if too_small(error) else 2 for error in ratio.causes[ratio.failed]]
    strength = np.max([sheet[step.key] for step in kind.steps if step.check and not step.limit], axis=0)
    tie = np.where(ratio.failed, sheet["N"] if "N" in sheet.columns else 0, strength)
    return np.nan_to_num([tie, np.where(ratio.failed, 0, ratio.values), level])


def _verdicts(kind: Kind, members: Members, demands: Demands, worst: Array, sheet: Sheet) -> list[Verdict]:
    ratio = sheet.columns["ratio"]
    keys = {step.check: step.key for step in kind.steps}
    overloads, failed = np.full(sheet.rows, np.nan), ratio.failed
    if kind.overload and failed.any():
        overloads[failed] = kind.overload(sheet.at(np.flatnonzero(failed)))
    verdicts = []
    for place, (case, row) in enumerate(zip(worst.tolist(), demands.member[worst].tolist(), strict=True)):
        if not failed[place]:
            value, governs = float(ratio.values[place]), sheet["governs"][place]
            status = OK if value <= PASSING else FAIL
            verdicts.append(Verdict(row, status, value, governs, demands.case(case, keys[governs]), "", place))
            continue
        step, error = next(
            (step, causes[place])
            for step in kind.steps
            if (causes := sheet.columns[step.key].causes) is not None and causes[place]
        )
        if step.refusal and too_small(error):
            known = float(overloads[place]) if np.isfinite(overloads[place]) else None
            verdicts.append(Verdict(row, FAIL, known, step.refusal, demands.case(case, step.key), error.message, place))
        else:
            verdicts.append(Verdict(row, ERROR, cause=error.message))
    return verdicts


def calls_of(kind: Kind, sheet: Sheet, place: int) -> list[tuple[Step, Call]]:
    """The rcxl calls that one row of a worked sheet makes, each once, with the step that makes it."""
    found: dict[tuple[object, ...], tuple[Step, Call]] = {}
    for step in kind.steps:
        calls: list[Call] = []
        sheet.at(np.array([place]), calls).work(step.formula)
        for call in calls:
            found.setdefault((call.function.name, *call.arguments), (step, call))
    return list(found.values())
