"""Pad and strip footings, under the schedule's own loads or an analysis program's reactions."""

from collections.abc import Sequence

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, first_largest
from rcxl.core.record import Record
from rcxl.kinds.columns import NamedColumn
from rcxl.kinds.footing_loads import CASE_TWINS, SERVICE_TWINS, footing_load_cases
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

_BESIDE_N = ("Mx", "My", "Vx", "Vy")


def _service_column(factored: str, headers: str) -> NamedColumn:
    """Declare the service twin of a factored load's column."""
    argument = SpreadFootings.declared[factored].argument.but(SERVICE_TWINS[factored])
    return NamedColumn(argument, headers, load=True)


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
    # The twin columns, or the name of the row's case, state the kind of each load.
    without_column = ("case",)
    loads = ("N",)
    telltale = ("qa gamma cu bars_x Ns", "c1")
    components = ("N", "Mx", "My")
    extra_components = ("Vx", "Vy", "V")
    force_tables = ("joint", "rcxl")
    from_forces = True
    service = True
    signed_axial = True

    def admit_cases(self, rows: MemberRows) -> None:
        """A footing combines unfactored loads, and takes service combinations for its soil."""

    def complete(self, rows: MemberRows) -> None:
        """A moment or a shear needs its axial load, and a factored one stands for its blank service twin."""
        super().complete(rows)
        rows.require("N", where=np.any([rows.given[key] for key in _BESIDE_N], axis=0))
        rows.require("Ns", where=np.any([rows.given[SERVICE_TWINS[key]] for key in _BESIDE_N], axis=0))
        _fill_service_twins(rows)

    def load_cases(self, rows: MemberRows, joined: Joined | None) -> LoadCases:
        """Give a row for each case, which has either the factored loads or the service ones."""
        return footing_load_cases(rows, joined)

    def inputs(self, rows: MemberRows, batch: Batch) -> SpreadFootings:
        """Give an entry for each factored and each service set of loads."""
        places, service = _entries(batch)
        loads = {"case": np.where(service, "service", "factored")}
        for key, twin in CASE_TWINS.items():
            loads[key] = np.where(service, batch.loads[twin][places], batch.loads[key][places])
        entries = batch._replace(member=batch.member[places], cases=batch.cases[places], loads=loads)
        combined = {"combined_weight": loads["combined_weight"], "combined_use": loads["combined_use"].astype(int)}
        return SpreadFootings(rows.basis, entries.member, **self.values(rows, entries), **combined)

    def free(self, rec: Record, rows: MemberRows, batch: Batch, inputs: SpreadFootings) -> Free:
        """A strip has no length to choose."""
        return without_strip_length(super().free(rec, rows, batch, inputs), inputs.first_rows())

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
