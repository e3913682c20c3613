"""Columns under biaxial load."""

import numpy as np

from rcxl.core.arrays import or_else
from rcxl.core.record import Record
from rcxl.kinds.kind import Kind
from rcxl.members.checks.check import Check
from rcxl.members.column import model
from rcxl.members.column.check import check_columns
from rcxl.members.column.inputs import ColumnMembers


def _check(rec: Record, loads: ColumnMembers) -> list[Check]:
    """Check columns that are given by their sections."""
    first = loads.first_rows()
    shared = ("ties", "fc", "fy", "fyw", "exposure", "s_middle", "creep", "Ndm", "splices", "cmin_dur")
    columns = model.ColumnMembers(
        **model.shapes_of(first.section),
        **{name: getattr(first, name) for name in shared},
        x=model.Plane(first.ln, first.k, first.frame, first.k_braced),
        y=model.Plane(first.ln_y, first.k_y, first.frame_y, np.ones(rec.rows)),
    )
    x = model.bending(loads.Mx, loads.M1x, loads.beta_s, loads.Vy)._replace(
        first_sway=or_else(loads.Ms1x, loads.M1x), second_sway=or_else(loads.Msx, loads.Mx), V_most=loads.Vey
    )
    y = model.bending(loads.My, loads.M1y, loads.beta_s_y, loads.Vx)._replace(V_most=loads.Vex)
    cases = model.ColumnLoads(member=loads.member, N=loads.N, T=loads.T, Rm=loads.Rm, Rm_sway=loads.Rm_sway, x=x, y=y)
    return check_columns(rec, columns, cases).checks


COLUMN = Kind(name="column", noun="column", prefix="COL", inputs=ColumnMembers, check=_check)
