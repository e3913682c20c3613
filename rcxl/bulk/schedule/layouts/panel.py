"""The results of floor slabs."""

from rcxl.bulk.schedule.layouts.layout import Calculated, ResultLayout, member_call, utilisation_or_blank
from rcxl.kinds.panel import PANEL_ROWS
from rcxl.members.slab.faces import FACES

_CALL = member_call(PANEL_ROWS)
_FACES = [face.key for face in FACES]
_PRINTED_FACES = [face.key for face in FACES if not face.middle]

LAYOUT = ResultLayout(
    rules=PANEL_ROWS,
    call=_CALL,
    calculated=(Calculated("utilisation", utilisation_or_blank(_CALL), judged=True),),
    printed=("system", "lx", "ly", "h", "cover", "dead", "live", "fc", "fy", *_PRINTED_FACES, "nx", "ny"),
    always=("dead", "live"),
    chosen_for={"bending": _FACES, "shear": _FACES},
)
