"""The one check of a column."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.core.record import Record
from rcxl.members.checks.check import FAIL, Check, CheckType, status_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.column import limits
from rcxl.members.column.bending import SLENDERNESS, check_column_bending
from rcxl.members.column.cage import check_cage
from rcxl.members.column.contradictions import refuse_contradictions
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import Axis, Points
from rcxl.members.column.seismic import ductility_of
from rcxl.members.column.shear import check_column_shear


class CheckedColumns(NamedTuple):
    """The checks; and for each column the load that is `worst` for its strength, with its demand over capacity."""

    checks: list[Check]
    worst: Points
    strength: Array

    def too_slender(self, axis: Axis) -> Mask:
        """Tell which columns are too slender to have a design moment about an axis."""
        return status_of(self.checks, SLENDERNESS.at(f"about {axis}")) == FAIL

    def design_moment(self, axis: Axis) -> Array:
        """Give the worst load's design moment about an axis; NaN where the column is too slender to have one."""
        M = self.worst.Mx if axis == "x" else self.worst.My
        return np.where(self.too_slender(axis), np.nan, M)


def check_columns(rec: Record, loads: ColumnMembers) -> list[Check]:
    """Make every check that the code asks of `rec.rows` columns."""
    return checked_columns(rec, loads).checks


def checked_columns(
    rec: Record, loads: ColumnMembers, remedies: Sequence[tuple[CheckType, str]] = ()
) -> CheckedColumns:
    """Make those checks, and keep the load that governs each column's strength. `remedies` are as in `Checklist`."""
    refuse_contradictions(rec, loads)
    loads = loads.with_section_sizes()
    columns = loads.first_rows()
    members = Checklist(rec, remedies)
    ductility = ductility_of(rec.basis)
    for error, rows in columns.built.faults:
        rec.refuse(np.isin(columns.member, rows), "{cause}", code=error.code, cause=str(error))

    strength = check_column_bending(members, columns, loads)
    limits.check_axial_limit(members, columns, loads)
    check_column_shear(members.cases(loads.member), columns, loads)

    required = limits.steel_for_strength(rec, columns, loads, strength)
    limits.check_least_column_steel(members, columns, loads, ductility.least_ratio(columns, required))
    limits.check_most_column_steel(members, columns)
    limits.list_tension_cracking(members, loads)
    check_cage(members, columns, ductility.least_size(members.work, columns))

    ductility.check(members, columns, loads)
    check_materials(members, columns.fc, columns.fy, columns.fyw)
    list_beyond(members, "Laps and anchorage", seismic=ductility.is_seismic)
    return CheckedColumns(members.checks, strength.worst, strength.ratio)


def in_working_order(checks: Sequence[Check]) -> list[Check]:
    """Put the checks of slenderness first, as they derive the moments that the strength takes."""
    return sorted(checks, key=lambda check: not check.is_of(SLENDERNESS.anywhere))
