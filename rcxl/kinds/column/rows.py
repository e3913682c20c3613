"""How a schedule gives columns: the section under biaxial load and, given a length, the member."""

from types import MappingProxyType

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.core.arrays import Array, objects
from rcxl.core.record import Record
from rcxl.kinds.column import COLUMN
from rcxl.kinds.column.completing import complete_columns
from rcxl.kinds.column.headers import OWN_COLUMNS
from rcxl.kinds.column.load_cases import column_load_cases
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.row_rules import Judged, RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.materials.bars import Bars
from rcxl.members.column.check import checked_columns
from rcxl.members.column.design import open_steel
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import AXES


class ColumnRows(RowRules[ColumnMembers]):
    """A row is a column, or one load case of it."""

    order = (
        "b h bars dc nb outline fc fy ln k ln_y k_y frame beta_s Rm N Mx My M1x curvature_x M1y curvature_y "
        "M2 size D lk cover number bar ties fyw Vy Vx T exposure s_middle creep cmin_dur Ndm earthquake Vey Vex splices"
    )
    own_columns = OWN_COLUMNS
    required = ("b size D outline", "h size D outline", "dc cover outline", "fc", "fy")
    loads = ("N",)
    components = ("N", "Mx", "My")
    extra_components = ("V", "Vy", "Vx", "T")
    component_headers = MappingProxyType({"My": "M22", "Vy": "V2", "Vx": "V3", "T": "TEd, torsion, torque"})
    force_tables = ("column", "", "pier")
    signed_axial = True

    def complete(self, rows: MemberRows) -> None:
        """Turn the shorthands into inputs, and refuse the rows that lack something."""
        complete_columns(rows)

    def load_cases(self, rows: MemberRows, joined: Joined | None) -> LoadCases:
        """List the loads of the force table and of the rows themselves."""
        return column_load_cases(rows, joined)

    def values(self, rows: MemberRows, batch: Batch) -> dict[str, Array]:
        """Give the other ends' moments their signs, and let a `bar` be the one size to choose from."""
        values = super().values(rows, batch)
        for axis in AXES:
            values[f"M1{axis}"] = _signed_other_end(batch, axis)
        if rows.given["bar"].any():
            one_size = objects([Bars(((1, bar),)) if bar else None for bar in rows.working["bar"][batch.rows]])
            values["sizes"] = rows.value("sizes", batch.rows, one_size)[batch.member]
        return values

    def free(self, rec: Record, rows: MemberRows, batch: Batch, inputs: ColumnMembers) -> Free:
        """Ties are chosen beside chosen bars, and wherever the schedule has a column for them."""
        free = self.opened(rows, batch, open_steel(inputs))
        return free.replace(s_middle=free.ties)

    def write_back(self, rows: MemberRows, places: Array, chosen: ColumnMembers, free: Free) -> None:
        """Chosen bars are evenly spaced, whatever nb was."""
        super().write_back(rows, places, chosen, free)
        rows.cells["nb"][places[free.bars]] = 0
        rows.working["nb"][places[free.bars]] = 0

    def judge(self, rec: Record, rows: MemberRows, batch: Batch) -> Judged:
        """Check a batch. Where no case governs, that which is worst for the strength stands for the column."""
        checked = checked_columns(rec, self.inputs(rows, batch))
        values = {
            "Mdx": checked.design_moment("x"),
            "Mdy": checked.design_moment("y"),
        }
        return Judged(checked.checks, checked.worst.case, values)


def _signed_other_end(batch: Batch, axis: str) -> Array:
    """Sign the other end's moment as on a diagram. It is NaN, and so as the larger one, without a curvature."""
    curvature = batch.loads[f"curvature_{axis}"]
    same_sign = np.where(batch.loads[f"M{axis}"] < 0, -1, 1) * abs(batch.loads[f"M1{axis}"])
    return np.select([curvature == "single", curvature == "double"], [same_sign, -same_sign], np.nan)


COLUMN_ROWS = ColumnRows(COLUMN)
