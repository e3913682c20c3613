"""Pad and strip footings, under the schedule's own loads or an analysis program's reactions."""

import numpy as np

from rcxl.bulk.schedule.layouts.layout import Calculated
from rcxl.bulk.schedule.layouts.unconverted import FC, FY, arguments_of, subject_step, unconverted
from rcxl.catalogue.arguments import Number
from rcxl.catalogue.common import CMIN_DUR
from rcxl.core.arrays import Array, first_largest, take
from rcxl.core.errors import InputError
from rcxl.core.quantities import LENGTH, SIZE
from rcxl.core.record import Record
from rcxl.kinds.columns import NamedColumn
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import Judged
from rcxl.members.checks.check import Check
from rcxl.members.footing import inputs as foot
from rcxl.members.footing.check import check_footings
from rcxl.members.footing.design import Free, design_footings
from rcxl.members.footing.loads import combined_cases, of_members
from rcxl.members.footing.model import FootingLoads, Footings
from rcxl.members.ground import arguments as _soil
from rcxl.sections.foundation import Use

_FACTORED = ("N", "Mx", "My", "Vx", "Vy")
_SERVICE = ("Ns", "Msx", "Msy", "Vsx", "Vsy")


def _pair(argument: Number, factored: str, name: str, service: str) -> tuple[NamedColumn, NamedColumn]:
    """A factored load and its service twin, which stand side by side in the results."""
    return NamedColumn(argument, factored, load=True), NamedColumn(argument.but(name), service, load=True)


INPUTS = (
    NamedColumn(foot.B, "Bx, Lx, width"),
    NamedColumn(foot.L, "By, Ly, length"),
    NamedColumn(foot.H, "thickness, footing thickness, kalınlık"),
    NamedColumn(foot.C1, "cx, column x, wall thickness"),
    NamedColumn(foot.C2, "cy, column y"),
    NamedColumn(foot.BARS_X, "bottom x"),
    NamedColumn(foot.BARS_Y, "bottom y"),
    NamedColumn(foot.TOP, "top bars"),
    NamedColumn(foot.ENDS),
    NamedColumn(foot.DOWELS, "starters, starter bars, filiz"),
    NamedColumn(foot.COVER, "clear cover, paspayı"),
    FC,
    FY,
    NamedColumn(_soil.QA, "q allowable, qall, qallow, allowable pressure, allowable bearing, SBC, emniyet gerilmesi"),
    *_pair(foot.N, "Nd, Nu, Pu, NEd, N factored", "Ns", "Ps, Nk, Nser, Pa, N service, service load"),
    *_pair(foot.MX, "Mdx, Mux", "Msx", "Mxs, Mx service"),
    *_pair(foot.MY, "Mdy, Muy", "Msy", "Mys, My service"),
    *_pair(foot.VX, "Vdx, Vux, Hx", "Vsx", "Vxs, Vx service"),
    *_pair(foot.VY, "Vdy, Vuy, Hy", "Vsy", "Vys, Vy service"),
    NamedColumn(_soil.GAMMA, "γ, soil weight"),
    NamedColumn(foot.DEPTH, "Df, founding depth"),
    NamedColumn(_soil.WATER, "water table"),
    NamedColumn(_soil.FRICTION, "friction coefficient"),
    NamedColumn(_soil.PHI, "φ, friction angle"),
    NamedColumn(_soil.COHESION),
    NamedColumn(_soil.CU, "su"),
    *map(NamedColumn, (foot.FC_COLUMN, foot.EX, foot.EY, foot.SUPPORT, _soil.FS_SLIDING, _soil.FS_OVERTURNING)),
    NamedColumn(foot.EXPOSURE, extra=True),
    NamedColumn(CMIN_DUR, extra=True),
)
CALL = """FOOT_CHECK(N:Ns, Mx:Msx, My:Msy, {"factored","service"}, c1, c2, cover, fc, fy, code, B, L, h, bars_x, bars_y,
    qa, gamma, depth, water, friction, Vx:Vsx, Vy:Vsy, top, ends, dowels, fc_column, phi, cohesion, cu, ex, ey, support,
    exposure, cmin_dur, FS_sliding, FS_overturning)"""
STEPS: tuple[Calculated, ...] = tuple(
    subject_step(CALL, key, subject)
    for key, subject in (
        ("pressure", "Soil pressure"),
        ("resistance", "Bearing resistance"),
        ("sliding", "Sliding"),
        ("overturning", "Overturning"),
        ("bending", "Bending"),
        ("shear", "Shear"),
        ("punching", "Punching"),
    )
)
_SHOWN = ("B", "L", "h", "c1", "c2", "bars_x", "bars_y", "top", "ends", "dowels", "fc", "qa", "N", "Ns")


def _complete(members: TableRows) -> None:
    members.require("c1", "c2", "cover", "fc", "fy")
    members.require("N", where=np.any([members.given[key] for key in _FACTORED[1:]], axis=0))
    members.require("Ns", where=np.any([members.given[key] for key in _SERVICE[1:]], axis=0))
    _fill_service(members)


def _fill_service(members: TableRows) -> None:
    """Beside Ns, a factored moment or shear stands for its blank service twin. A typed 0 is kept."""
    filled = []
    for factored, service in zip(_FACTORED[1:], _SERVICE[1:], strict=True):
        blank = members.given[factored] & members.given["Ns"] & ~members.given[service] & members.sound
        rows = [row for row in np.flatnonzero(blank).tolist() if (service, row) not in members.nought]
        for row in rows:
            members.supply(service, row, members.cells[factored][row])
            members.notes[row].append(f"{service} is blank, so the soil was checked under the factored {factored}.")
        filled += [service] * bool(rows)
    if filled:
        members.remarks.append(
            f"Some footings have no {', '.join(filled)}, so the factored loads were taken in their place, which makes"
            " those footings larger than they need be. Give the service loads, or 0."
        )


def _reactions(members: TableRows, joined: Joined) -> tuple[Array, Array, Array]:
    """The rows of the force table, their forces, and whether each is a service case."""
    if joined.forces.unfactored:
        raise InputError("the reactions have no factored load combinations, which a footing needs: export them too")
    members.ignored += ["torsion", "overlap with its neighbours"]
    none = np.zeros(len(joined.member))
    values = {"Vx": none, "Vy": joined.values.get("V", none)} | joined.values
    rows, forces = joined._replace(values=values).corners(["N"], ["Mx", "Vy"], ["My", "Vx"])
    return rows, np.array([forces[key] for key in _FACTORED]), joined.service[rows]


def _demands(members: TableRows, joined: Joined | None) -> LoadCases:
    """A row for each case, which has either the factored loads or the service ones."""
    given, sound = members.given, members.sound & members.sound[members.first]
    own = [np.flatnonzero(given[keys[0]] & sound) for keys in (_FACTORED, _SERVICE)]
    forces = np.hstack(
        [[members.cells[key][rows] for key in keys] for rows, keys in zip(own, (_FACTORED, _SERVICE), strict=True)]
    )
    lines, service = np.concatenate(own), np.repeat([False, True], [len(rows) for rows in own])
    member, rows = members.first[lines], np.zeros(0, dtype=int)
    if joined is not None:
        rows, more, served = _reactions(members, joined)
        member, forces, service = np.r_[member, joined.member[rows]], np.hstack([forces, more]), np.r_[service, served]
    has_factored, has_service = (np.bincount(member[kind], minlength=members.count) > 0 for kind in (~service, service))
    leads = members.first == np.arange(members.count)
    members.refuse(leads & ~has_factored, "N is blank: a footing needs a factored load, and Ns a service one")
    _say_unserved(members, np.flatnonzero(has_factored & ~has_service & given["qa"]), joined)
    # Factored loads stand for missing service ones.
    source = np.r_[np.arange(len(member)), np.flatnonzero(~has_service[member])]
    service = np.r_[service, np.ones(len(source) - len(member), dtype=bool)]
    loads = {
        key: np.where(service == (keys is _SERVICE), values[source], np.nan)
        for keys in (_FACTORED, _SERVICE)
        for key, values in zip(keys, forces, strict=True)
    }

    def case(row: int, _: str) -> str:
        place, remark = source[row], " (as a service load)" * (row >= len(member))
        if joined is None or place < len(lines):
            return (members.cases[lines[place]] or "as scheduled") + remark
        return joined.case(rows[place - len(lines)], station=False) + remark

    return LoadCases(member[source], loads, case)


def _say_unserved(members: TableRows, rows: Array, joined: Joined | None) -> None:
    for row in rows.tolist():
        members.unchecked.setdefault(row, []).append("service loads (the factored ones were taken)")
    if rows.size:
        lack, remedy = "Some footings have no service load", "Give Ns"
        if joined is not None and not joined.service.any():
            lack, remedy = (
                "The reactions have no service combinations",
                'Export them, and name them as in --service "SLS*"',
            )
        members.remarks.append(
            f"{lack}, so the soil was checked under the factored loads, which makes the footings larger than they need"
            f" be. {remedy}."
        )


def _footings(rec: Record, members: TableRows, batch: Batch) -> tuple[Footings, Free, FootingLoads, Array]:
    """The footings, what they leave blank, and their cases with the place of each in the batch."""
    given = arguments_of(members, batch.rows, (item.argument for item in INPUTS if not item.load))
    cases = [
        (np.flatnonzero(~np.isnan(batch.loads[keys[0]])), np.array([batch.loads[key] for key in keys]))
        for keys in (_FACTORED, _SERVICE)
    ]
    places = np.concatenate([rows for rows, _ in cases])
    forces = np.hstack([values[:, rows] for rows, values in cases])
    order = np.argsort(batch.member[places], kind="stable")
    loads, source = combined_cases(rec.basis, batch.member[places[order]], forces[:, order], order >= len(cases[0][0]))
    return *foot.footings_of(rec, given), loads, places[order][source]


def _design(rec: Record, members: TableRows, batch: Batch) -> None:
    """Top bars, hooks and dowels are chosen beside chosen bars, and wherever the schedule has a column for them."""
    footings, free, loads, _ = _footings(rec, members, batch)
    barred = free.bars_x | free.bars_y
    extras = {
        key: members.open_to_design(key, batch.rows, barred) & ~members.given[key][batch.rows]
        for key in ("top", "ends", "dowels")
    }
    free = free._replace(**extras)
    if not (chosen := np.flatnonzero(np.any(free, axis=0) & ~rec.refused)).size:
        return
    part, free, units = rec.part(chosen), take(free, chosen), rec.basis.units
    found, dowels = design_footings(part, take(footings, chosen), of_members(loads, chosen, rec.rows)[0], free)
    cells = {
        "B": found.base.B / LENGTH.factor(units),
        "L": found.base.L / LENGTH.factor(units),
        "h": found.base.h / SIZE.factor(units),
        **{key: getattr(found, key).texts(units) for key in ("bars_x", "bars_y", "top")},
        "ends": np.where(found.hooked, "hooked", "straight"),
        "dowels": np.array([str(bars or "") for bars in dowels.tolist()]),
    }
    for (key, values), wanted in zip(cells.items(), free, strict=True):
        rows = wanted & ~part.refused
        members.put_designed(key, batch.rows[chosen[rows]], values[rows].tolist())


def _judge(rec: Record, members: TableRows, batch: Batch) -> Judged:
    footings, _, loads, places = _footings(rec, members, batch)
    checks = check_footings(rec, footings, loads)
    factored = _most_telling(checks, loads, loads.serve(Use.STRENGTH), ("Bending", "Shear", "Punching"))
    service = _most_telling(checks, loads, loads.serve(Use.PRESSURE), ("Soil pressure", "Sliding", "Overturning"))
    checks = [check._replace(case=np.where(check.case < 0, -1, places[check.case])) for check in checks]
    return Judged(checks, places[factored], {}, (places[factored], places[service]))


def _most_telling(checks: list[Check], loads: FootingLoads, among: Array, subjects: tuple[str, ...]) -> Array:
    """Of each member's cases that are `among` some, that with the largest ratio in the checks of these subjects."""
    ratio = np.where(among, 0.0, -1.0)
    for check in checks:
        if check.type.title.partition(", ")[0] in subjects:
            case = check.case[among[check.case]]
            ratio[case] = np.fmax(ratio[case], check.ratio[among[check.case]])
    return first_largest(loads.member, ratio)


LAYOUT = unconverted(
    "footing",
    INPUTS,
    STEPS,
    CALL,
    ("c1", "c2", "cover", "fc", "fy"),
    _complete,
    _demands,
    _design,
    _judge,
    components=("N", "Mx", "My"),
    extra_components=("Vx", "Vy", "V"),
    loads=("N",),
    telltale=("qa gamma cu bars_x Ns", "c1"),
    force_tables=("joint", "rcxl"),
    from_forces=True,
    service=True,
    signed_axial=True,
    details=[item.key for item in INPUTS if item.key not in _SHOWN],
    always=(*_FACTORED, *_SERVICE),
    chosen_for={"bending": ("bars_x", "bars_y")},
)
