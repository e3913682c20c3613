"""The results of beam-column joints."""

from rcxl.bulk.schedule.layouts.layout import ResultLayout, member_call, ratio_column
from rcxl.kinds.joint.rows import HEAVY, JOINT_ROWS
from rcxl.members.joint.check import JOINT_ANCHORAGE, JOINT_SHEAR, STRONG_COLUMN
from rcxl.members.joint.ties import JOINT_TIES

#: Each load is a range of two cells side by side, of which the second is blank without a heavy case.
_CALL = member_call(JOINT_ROWS, **{load: f"{load}:{heavy}" for load, heavy in HEAVY.items()})
_LOADS = (*HEAVY.keys(), *HEAVY.values())

LAYOUT = ResultLayout(
    rules=JOINT_ROWS,
    call=_CALL,
    calculated=(
        ratio_column(_CALL, "shear", JOINT_SHEAR),
        ratio_column(_CALL, "strong_column", STRONG_COLUMN),
        ratio_column(_CALL, "anchorage", JOINT_ANCHORAGE),
        ratio_column(_CALL, "confinement", JOINT_TIES.anywhere),
    ),
    printed=("section", "above", "beam1", "top", "bottom", "position", *_LOADS, "ties"),
    always=_LOADS,
)
