"""The results of pad and strip footings."""

from rcxl.bulk.schedule.layouts.layout import ResultLayout, member_call, ratio_column
from rcxl.kinds.footing import FOOTING_ROWS
from rcxl.kinds.footing_loads import SERVICE_TWINS
from rcxl.members.checks import strengths

# Each factored load stands beside its service twin, so the two cells are a list of two cases.
_TWO_CASES = {key: f"{key}:{twin}" for key, twin in SERVICE_TWINS.items()}
_CALL = member_call(FOOTING_ROWS, case='{"factored","service"}', **_TWO_CASES)

LAYOUT = ResultLayout(
    rules=FOOTING_ROWS,
    call=_CALL,
    calculated=(
        ratio_column(_CALL, "pressure", strengths.SOIL_PRESSURE.anywhere),
        ratio_column(_CALL, "resistance", strengths.BEARING_RESISTANCE.anywhere),
        ratio_column(_CALL, "sliding", strengths.SLIDING.anywhere),
        ratio_column(_CALL, "overturning", strengths.OVERTURNING.anywhere),
        ratio_column(_CALL, "bending", strengths.BENDING.anywhere),
        ratio_column(_CALL, "shear", strengths.SHEAR.anywhere),
        ratio_column(_CALL, "punching", strengths.PUNCHING.anywhere),
    ),
    printed=("B", "L", "h", "c1", "c2", "bars_x", "bars_y", "top", "ends", "dowels", "fc", "qa", "N", "Ns"),
    always=(*SERVICE_TWINS.keys(), *SERVICE_TWINS.values()),
    chosen_for={"bending": ("bars_x", "bars_y")},
)
