"""The results of slab connections."""

from rcxl.bulk.schedule.layouts.layout import Calculated, ResultLayout, member_call, ratio_column, row_call
from rcxl.core.quantities import FORCE
from rcxl.kinds.punching import CONNECTION_ROWS
from rcxl.members.checks.strengths import PUNCHING

# The call states what the moments are about, even where the schedule leaves that blank.
_CALL = member_call(
    CONNECTION_ROWS,
    about='IF(moments_about="", "perimeter", moments_about)',
    axes='IF(corner_axes="", "principal", corner_axes)',
)
_PLAIN_SLAB = row_call("PUNCH_VR", c1="c1", c2="c2", d="d", fc="fc", position="position", lightweight=1, rho="rho")

LAYOUT = ResultLayout(
    rules=CONNECTION_ROWS,
    call=_CALL,
    calculated=(
        # With a drop panel or a capital, no perimeter has the resistance of the plain slab at the column.
        Calculated("Vr", f'IF(drop_depth+cap_depth=0, {_PLAIN_SLAB}, "")', FORCE),
        ratio_column(_CALL, "punching", PUNCHING),
    ),
    printed=("c1", "c2", "d", "fc", "position", "V", "M1", "M2", "h", "steel", "lines", "kind", "rho", "fy", "beta"),
    always=("V",),
    scope="connection",
)
