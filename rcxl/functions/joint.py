"""The whole check of a beam-column joint under earthquake."""

from rcxl.core.record import Record, Table
from rcxl.functions._members import Nested, member_function, tabulate_checks
from rcxl.kinds.joint import JOINT
from rcxl.members.joint.inputs import Joints

_COLUMN = Nested('SEC_RECT(500, 500, "12Ø20", 50)')
_EXAMPLE = {
    "N": 1500,
    "Vcol": 150,
    "section": _COLUMN,
    "beam": "300x600",
    "top": "4Ø20",
    "bottom": "3Ø18",
    "position": "interior",
    "cover": 30,
    "fc": "C30",
    "fy": "S420",
    "code": "TS500 TBDY2018",
    "above": _COLUMN,
    "N_above": 1200,
    "ties": "4L-Ø10/100",
}


@member_function(JOINT, "check", category="Earthquake", example=_EXAMPLE)
def JOINT_CHECK(rec: Record, joint: Joints) -> Table:
    """Every check of a beam-column joint under earthquake, as a table of check, demand, limit, unit, ratio, status and
    clause. See RC_VERDICT.

    It covers the joint's shear, its ties, the room for the bars of a beam that ends in it, and that its columns are
    stronger than its beams, in the plane of the columns' depth h. Each load case is taken with sway both ways, and each
    row shows its worst. The beams' resistances count the bars of both faces: include in top any slab bars that act
    with them.
    """
    return tabulate_checks(rec, JOINT, joint)
