"""The results of retaining walls."""

from rcxl.bulk.schedule.layouts.layout import ResultLayout, member_call, ratio_column
from rcxl.kinds.retaining import RETAINING_ROWS
from rcxl.members.checks import strengths

_CALL = member_call(RETAINING_ROWS)

LAYOUT = ResultLayout(
    rules=RETAINING_ROWS,
    call=_CALL,
    calculated=(
        ratio_column(_CALL, "pressure", strengths.SOIL_PRESSURE.anywhere),
        ratio_column(_CALL, "resistance", strengths.BEARING_RESISTANCE.anywhere),
        ratio_column(_CALL, "sliding", strengths.SLIDING.anywhere),
        ratio_column(_CALL, "overturning", strengths.OVERTURNING.anywhere),
        ratio_column(_CALL, "bending", strengths.BENDING.anywhere),
        ratio_column(_CALL, "shear", strengths.SHEAR.anywhere),
    ),
    printed=(
        "H",
        "B",
        "toe",
        "t",
        "hb",
        "stem_bars",
        "bottom",
        "top",
        "secondary",
        "ends",
        "gamma",
        "phi",
        "surcharge",
    ),
)
