"""Columns under biaxial load. `rows` says how a schedule gives them."""

from rcxl.codes import rules
from rcxl.kinds.kind import Kind
from rcxl.members.column.check import check_columns
from rcxl.members.column.design import design_columns
from rcxl.members.column.inputs import ColumnMembers

COLUMN = Kind(
    name="column",
    noun="column",
    prefix="COL",
    inputs=ColumnMembers,
    topic=rules.columns,
    seismic_topic=rules.seismic_columns,
    check=check_columns,
    design=design_columns,
)
