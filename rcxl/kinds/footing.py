"""Pad and strip footings, under the schedule's own loads or an analysis program's reactions.

A schedule has twin columns, N and Ns and so on, where the functions have a list of loads and the kind of each.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, first_largest
from rcxl.core.errors import InputError
from rcxl.core.record import Record
from rcxl.kinds.columns import NamedColumn
from rcxl.kinds.joining import Joined
from rcxl.kinds.kind import Kind
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.row_rules import Judged, RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.members.checks.check import Check, CheckType
from rcxl.members.checks.strengths import BENDING, OVERTURNING, PUNCHING, SHEAR, SLIDING, SOIL_PRESSURE
from rcxl.members.footing.check import check_footings
from rcxl.members.footing.design import design_footings, without_strip_length
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.members.footing.loads import FootingLoads
from rcxl.sections.foundation import Use

FOOTING = Kind(
    name="footing",
    noun="footing",
    prefix="FOOT",
    inputs=SpreadFootings,
    topic=rules.footings,
    check=check_footings,
    design=design_footings,
    cases=lambda footings: footings.cases.names(),
)

#: The column of each factored load, and that of its service twin.
SERVICE_TWINS = {"N": "Ns", "Mx": "Msx", "My": "Msy", "Vx": "Vsx", "Vy": "Vsy"}
_BESIDE_N = ("Mx", "My", "Vx", "Vy")


def _service_column(factored: str, headers: str) -> NamedColumn:
    """Declare the service twin of a factored load's column."""
    argument = SpreadFootings.declared[factored].argument.but(SERVICE_TWINS[factored])
    return NamedColumn(argument, headers, load=True)


class _LoadSets(NamedTuple):
    """Sets of loads in the units of the code, each of them either factored or `service`."""

    member: Array
    #: By the names of the factored loads.
    forces: dict[str, Array]
    service: Mask
    #: The row that each came from, of the schedule or of the reactions.
    source: Array


class FootingRows(RowRules[SpreadFootings]):
    """How a schedule gives footings."""

    order = (
        "B L h c1 c2 bars_x bars_y top ends dowels cover fc fy qa N Ns Mx Msx My Msy Vx Vsx Vy Vsy "
        "gamma depth water friction phi cohesion cu fc_column ex ey support FS_sliding FS_overturning"
    )
    own_columns = (
        _service_column("N", "Ps, Nk, Nser, Pa, N service, service load"),
        _service_column("Mx", "Mxs, Mx service"),
        _service_column("My", "Mys, My service"),
        _service_column("Vx", "Vxs, Vx service"),
        _service_column("Vy", "Vys, Vy service"),
    )
    # The twin columns state each load's case. Their loads are already combined, so nothing need say how to combine.
    without_column = ("case", "wind", "category")
    loads = ("N",)
    telltale = ("qa gamma cu bars_x Ns", "c1")
    components = ("N", "Mx", "My")
    extra_components = ("Vx", "Vy", "V")
    force_tables = ("joint", "rcxl")
    from_forces = True
    service = True
    signed_axial = True

    def complete(self, rows: MemberRows) -> None:
        """A moment or a shear needs its axial load, and a factored one stands for its blank service twin."""
        super().complete(rows)
        rows.require("N", where=np.any([rows.given[key] for key in _BESIDE_N], axis=0))
        rows.require("Ns", where=np.any([rows.given[SERVICE_TWINS[key]] for key in _BESIDE_N], axis=0))
        _fill_service_twins(rows)

    def load_cases(self, rows: MemberRows, joined: Joined | None) -> LoadCases:
        """Give a row for each case, which has either the factored loads or the service ones."""
        parts = [_scheduled_loads(rows, service=False), _scheduled_loads(rows, service=True)]
        scheduled_count = sum(len(part.member) for part in parts)
        if joined is not None:
            parts.append(_reactions(rows, joined))
        sets = _together(parts)

        has_factored = np.bincount(sets.member[~sets.service], minlength=rows.count) > 0
        has_service = np.bincount(sets.member[sets.service], minlength=rows.count) > 0
        rows.refuse(rows.leading & ~has_factored, "N is blank: a footing needs a factored load, and Ns a service one")
        _note_missing_service(rows, has_factored & ~has_service & rows.given["qa"], joined)

        # A footing without service loads has its factored ones again in their place.
        stand_ins = np.flatnonzero(~has_service[sets.member])
        places = np.concatenate([np.arange(len(sets.member)), stand_ins])
        service = np.concatenate([sets.service, np.ones(len(stand_ins), dtype=bool)])
        loads = {}
        for key, twin in SERVICE_TWINS.items():
            loads[key] = np.where(service, np.nan, sets.forces[key][places])
            loads[twin] = np.where(service, sets.forces[key][places], np.nan)

        def name_of(case: int, _: CheckType | None) -> str:
            """Name a case by its row of the schedule or of the reactions."""
            place = places[case]
            if joined is None or place < scheduled_count:
                name = rows.cases[sets.source[place]] or "as scheduled"
            else:
                name = joined.case(sets.source[place], station=False)
            return name if case < len(sets.member) else f"{name} (as a service load)"

        return LoadCases(sets.member[places], loads, name_of)

    def inputs(self, rows: MemberRows, batch: Batch) -> SpreadFootings:
        """Give an entry for each factored and each service set of loads."""
        places, service = _entries(batch)
        loads = {"case": np.where(service, "service", "factored")}
        for key, twin in SERVICE_TWINS.items():
            loads[key] = np.where(service, batch.loads[twin][places], batch.loads[key][places])
        entries = batch._replace(member=batch.member[places], cases=batch.cases[places], loads=loads)
        return super().inputs(rows, entries)

    def free(self, rec: Record, rows: MemberRows, batch: Batch, inputs: SpreadFootings) -> Free:
        """A typed "none" for the top bars or the dowels is kept, though a function reads it as a blank."""
        free = without_strip_length(super().free(rec, rows, batch, inputs), inputs.first_rows())
        return free.replace(
            top=free.top & ~rows.given["top"][batch.rows],
            dowels=free.dowels & ~rows.given["dowels"][batch.rows],
        )

    def judge(self, rec: Record, rows: MemberRows, batch: Batch) -> Judged:
        """Check a batch. A footing's row shows both its most telling factored case and its most telling service one."""
        inputs = self.inputs(rows, batch)
        checks = check_footings(rec, inputs)
        loads = inputs.cases.loads
        entry_places, _ = _entries(batch)
        places = entry_places[inputs.cases.entry]
        factored = places[_most_telling(checks, loads, Use.STRENGTH, (BENDING, SHEAR, PUNCHING))]
        service = places[_most_telling(checks, loads, Use.PRESSURE, (SOIL_PRESSURE, SLIDING, OVERTURNING))]
        checks = [check._replace(case=np.where(check.case < 0, -1, places[check.case])) for check in checks]
        return Judged(checks, factored, companions=(factored, service))


FOOTING_ROWS = FootingRows(FOOTING)


def _fill_service_twins(rows: MemberRows) -> None:
    """Beside Ns, let a factored moment or shear stand for its blank service twin. A typed 0 is kept."""
    filled = []
    for key in _BESIDE_N:
        twin = SERVICE_TWINS[key]
        not_given = np.flatnonzero(rows.given[key] & rows.given["Ns"] & ~rows.given[twin] & rows.sound)
        blank = not_given[~rows.is_nought(twin, not_given)]
        for row in blank.tolist():
            rows.supply(twin, row, rows.cells[key][row])
            rows.notes[row].append(f"{twin} is blank, so the soil was checked under the factored {key}.")
        if blank.size:
            filled.append(twin)
    if filled:
        rows.remarks.append(
            f"Some footings have no {', '.join(filled)}, so the factored loads were taken in their place, which makes"
            " those footings larger than they need be. Give the service loads, or 0."
        )


def _scheduled_loads(rows: MemberRows, service: bool) -> _LoadSets:
    """Gather the factored loads that the sound rows give themselves, or their service loads."""
    columns = {key: twin if service else key for key, twin in SERVICE_TWINS.items()}
    loaded = np.flatnonzero(rows.given[columns["N"]] & rows.sound & rows.sound[rows.first])
    return _LoadSets(
        member=rows.first[loaded],
        forces={key: rows.cells[column][loaded] for key, column in columns.items()},
        service=np.full(len(loaded), service),
        source=loaded,
    )


def _reactions(rows: MemberRows, joined: Joined) -> _LoadSets:
    """Gather the loads of a force table, in which an envelope gives each corner between its Max and its Min."""
    if joined.forces.unfactored:
        raise InputError("the reactions have no factored load combinations, which a footing needs: export them too")
    rows.ignored += ["torsion", "overlap with its neighbours"]
    no_shear = np.zeros(len(joined.member))
    values = {"Vx": no_shear, "Vy": joined.values.get("V", no_shear)} | joined.values
    source, forces = joined._replace(values=values).corners(["N"], ["Mx", "Vy"], ["My", "Vx"])
    return _LoadSets(member=joined.member[source], forces=forces, service=joined.service[source], source=source)


def _together(parts: Sequence[_LoadSets]) -> _LoadSets:
    """Put several lists of loads end to end."""
    return _LoadSets(
        member=np.concatenate([part.member for part in parts]),
        forces={key: np.concatenate([part.forces[key] for part in parts]) for key in SERVICE_TWINS},
        service=np.concatenate([part.service for part in parts]),
        source=np.concatenate([part.source for part in parts]),
    )


def _note_missing_service(rows: MemberRows, where: Mask, joined: Joined | None) -> None:
    """Say in some rows, and once for the run, that the soil was checked under factored loads."""
    if not where.any():
        return
    for row in np.flatnonzero(where).tolist():
        rows.leave_unchecked(
            row, "service loads (the factored ones were taken)", missing="service loads (Ns or --service)"
        )
    if joined is not None and not joined.service.any():
        lack = "The reactions have no service combinations"
        remedy = 'Export them, and name them as in --service "SLS*"'
    else:
        lack = "Some footings have no service load"
        remedy = "Give Ns"
    rows.remarks.append(
        f"{lack}, so the soil was checked under the factored loads, which makes the footings larger than they need"
        f" be. {remedy}."
    )


def _entries(batch: Batch) -> tuple[Array, Mask]:
    """Find each entry's place among a batch's cases, and whether it is of service loads.

    A footing's factored entries come first. A row of results has both kinds of load, and so gives two entries.
    """
    factored = np.flatnonzero(~np.isnan(batch.loads["N"]))
    service = np.flatnonzero(~np.isnan(batch.loads["Ns"]))
    places = np.concatenate([factored, service])
    order = np.argsort(batch.member[places], kind="stable")
    return places[order], order >= len(factored)


def _most_telling(checks: list[Check], loads: FootingLoads, use: Use, types: Sequence[CheckType]) -> Array:
    """Find, of each footing's cases of a use, that with the largest ratio in the checks of these types."""
    of_use = loads.serve(use)
    ratios = np.where(of_use, 0.0, -1.0)
    anywhere = [type.anywhere for type in types]
    for check in checks:
        if check.is_of(*anywhere):
            counts = of_use[check.case]
            cases = check.case[counts]
            ratios[cases] = np.fmax(ratios[cases], check.ratio[counts])
    return first_largest(loads.member, ratios)
