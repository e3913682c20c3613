"""Columns under biaxial load. `rows` says how a schedule gives them."""

from rcxl.kinds.kind import Kind
from rcxl.members.column.check import check_columns
from rcxl.members.column.design import design_columns
from rcxl.members.column.inputs import ColumnMembers

COLUMN = Kind(
    name="column", noun="column", prefix="COL", inputs=ColumnMembers, check=check_columns, design=design_columns
)
