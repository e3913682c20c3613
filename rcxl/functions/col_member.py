"""The whole check of a column, and its design."""

import numpy as np

from rcxl.core.arrays import or_blank
from rcxl.core.quantities import FORCE, MOMENT
from rcxl.core.record import Column, Record, Table
from rcxl.functions._checks import check_table
from rcxl.functions._members import Nested, chosen_columns, design_scope, member_function
from rcxl.kinds.column import COLUMN
from rcxl.members.checks.outline import show_checks
from rcxl.members.checks.verdict import verdicts
from rcxl.members.column.check import check_columns, checked_columns, in_working_order
from rcxl.members.column.design import design_columns, open_steel
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.seismic import ductility_of
from rcxl.structures.verdicts import clipped

_COLUMN = {"N": 1500, "Mx": 150, "My": 40, "fc": "C30", "fy": "S420", "code": "TS500"}
_COLUMN |= {"Vy": 90, "Vx": 25, "ln": 3, "k": 1, "frame": "braced"}
_SIZES = {"b": 400, "h": 400, "dc": 45}
_STEEL = {"section": Nested('SEC_RECT(400, 400, "8Ø22", 45)'), "ties": "3L-Ø8/150"}


@member_function(COLUMN, "check", category="Columns", example=_COLUMN | _STEEL)
def COL_CHECK(rec: Record, column: ColumnMembers) -> Table:
    """Every check of a column, as a table of check, demand, limit, unit, ratio, status and clause. See RC_VERDICT.

    It covers biaxial strength, minimum eccentricity, slenderness in both planes, the axial limit, shear both ways,
    the limits on steel, sizes, bar spacing and cover, and the ties or spiral. Each row shows its worst load case.
    What cannot be checked is NOT CHECKED, with the input that would settle it. A section other than a solid
    rectangle or circle gets the checks of strength and steel alone.

    Under EC2 the design moment is by nominal curvature, with the imperfection. TBDY2018 adds the rules for high
    ductility: the axial limit, confinement, laps and capacity shear. There ties are those of the confined zones.
    """
    checks = check_columns(rec, column)
    table = check_table(rec, checks, COLUMN.cases(column))
    show_checks(rec, in_working_order(checks), COLUMN.cases(column))
    return table


@member_function(COLUMN, "design", category="Columns", example=_COLUMN | _SIZES)
def COL_DESIGN(rec: Record, column: ColumnMembers) -> Table:
    """The lightest bars and ties of a column that pass COL_CHECK, as a header and one row: bars, ties and verdict.

    Bars that are given are kept, and so are ties with a spacing; ties given as a size alone keep that size. Where
    nothing passes, the row has the most that fits and the verdict says what fails. Under EC2 and TBDY2018 the
    ties are those of the ends, and the fourth column has the wider spacing that the middle allows, as s_middle.
    """
    column = design_columns(rec, column, open_steel(column))
    checks = check_columns(rec, column)
    show_checks(rec, in_working_order(checks), COLUMN.cases(column))
    (verdict,) = verdicts(checks)
    chosen = column.first_rows()
    table = [*chosen_columns(rec, chosen, "bars", "ties"), Column("Check", [clipped(verdict.word)])]
    # Stored formulas take any fourth column for the middle spacing, so it is there under every code.
    if not ductility_of(rec.basis).has_end_zones:
        chosen = chosen.replace(s_middle=np.full(1, np.nan))
    return [*table, *chosen_columns(rec, chosen, "s_middle"), *design_scope(verdict)]


@member_function(COLUMN, "check", category="Columns", example=_COLUMN | _STEEL)
def COL_MOMENTS(rec: Record, column: ColumnMembers) -> Table:
    """The load that governs a column's strength in COL_CHECK, from the same arguments, as a header and one row.

    It has the number of the case, N, and the design moments with slenderness and the minimum eccentricity. A moment
    is blank where the column is too slender to have one.
    """
    checked = checked_columns(rec, column)
    show_checks(rec, in_working_order(checked.checks), COLUMN.cases(column))
    return [
        Column("Case", checked.worst.case + 1),
        Column("N", checked.worst.N, FORCE),
        Column("Mdx", or_blank(checked.design_moment("x")), MOMENT),
        Column("Mdy", or_blank(checked.design_moment("y")), MOMENT),
    ]
