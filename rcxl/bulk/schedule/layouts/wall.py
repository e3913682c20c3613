"""The results of structural walls."""

from rcxl.bulk.schedule.layouts.layout import ResultLayout, member_call, ratio_column
from rcxl.kinds.wall import WALL_ROWS
from rcxl.members.wall.check import IN_PLANE, SHEAR_IN_PLANE

_CALL = member_call(WALL_ROWS)
_STEEL = ("vertical", "horizontal", "end_bars", "end_length", "ties", "crossties")

LAYOUT = ResultLayout(
    rules=WALL_ROWS,
    call=_CALL,
    calculated=(ratio_column(_CALL, "strength", IN_PLANE), ratio_column(_CALL, "shear", SHEAR_IN_PLANE)),
    printed=("lw", "t", "fc", "fy", *_STEEL, "N", "M", "V"),
    always=("N", "M", "V"),
    chosen_for={"axial force and bending": {"vertical", "end_bars"}, "shear": {"horizontal"}},
)
