"""Every kind of member, with the rules by which a schedule gives it."""

from typing import Any

from rcxl.kinds.beam.rows import BEAM_ROWS
from rcxl.kinds.column.rows import COLUMN_ROWS
from rcxl.kinds.footing import FOOTING_ROWS
from rcxl.kinds.joint.rows import JOINT_ROWS
from rcxl.kinds.panel import PANEL_ROWS
from rcxl.kinds.punching import CONNECTION_ROWS
from rcxl.kinds.retaining import RETAINING_ROWS
from rcxl.kinds.row_rules import RowRules
from rcxl.kinds.wall import WALL_ROWS

_IN_ORDER: tuple[RowRules[Any], ...] = (
    BEAM_ROWS,
    COLUMN_ROWS,
    JOINT_ROWS,
    CONNECTION_ROWS,
    PANEL_ROWS,
    WALL_ROWS,
    FOOTING_ROWS,
    RETAINING_ROWS,
)
#: Both are by the kind's name.
ROW_RULES = {rules.kind.name: rules for rules in _IN_ORDER}
MEMBER_KINDS = {name: rules.kind for name, rules in ROW_RULES.items()}
