"""The results of columns."""

from rcxl.bulk.schedule.layouts.layout import Calculated, ResultLayout, member_call, ratio_column, row_call
from rcxl.core import quantities as q
from rcxl.kinds.column.rows import COLUMN_ROWS
from rcxl.members.checks.strengths import SHEAR
from rcxl.members.checks.wording import lowered
from rcxl.members.column.bending import AXIAL_AND_BENDING, MINIMUM_ECCENTRICITY
from rcxl.members.column.limits import AXIAL_LIMIT, MAXIMUM_STEEL, MINIMUM_STEEL


def _other_end(axis: str) -> str:
    """Write the formula of the other end's moment with its sign, from its size and the curvature."""
    M1 = f"M1{axis}"
    curvature = f"curvature_{axis}"
    signed = f'IF(({curvature}="double")=(M{axis}<0), ABS({M1}), -ABS({M1}))'
    return f'IF({curvature}="", "", IF({curvature}="transverse", "", IF({M1}=0, "none", {signed})))'


_STATED = {
    "section": "shape",
    "M1x": _other_end("x"),
    "M1y": _other_end("y"),
    "Rm": 'IF(ln=0, "", IF(Rm=0, "none", Rm))',
    "beta_s_y": 'IF(beta_s_y=0, "", beta_s_y)',
    "k_braced": 'IF(k_braced=0, "", k_braced)',
}
_CHECK = member_call(COLUMN_ROWS, **_STATED)
_MOMENTS = member_call(COLUMN_ROWS, "COL_MOMENTS", **_STATED)
_CIRCLE = row_call("SEC_CIRCLE", D="h", bars="bars", dc="dc")
_RECTANGLE = row_call("SEC_RECT", b="b", h="h", bars="bars", dc="dc", nb="nb")
_PRINTED = "b h bars dc nb outline fc fy ln N Mx My ties Vy Vx T exposure s_middle creep cmin_dur Ndm Vey Vex splices"

LAYOUT = ResultLayout(
    rules=COLUMN_ROWS,
    call=_CHECK,
    calculated=(
        Calculated("shape", f'IF(outline<>"", outline, IF(b="round", {_CIRCLE}, {_RECTANGLE}))', q.TEXT),
        Calculated("Ag", row_call("SEC_AREA", section="shape"), q.AREA),
        Calculated("Ast", row_call("SEC_AREA", section="shape", part='"steel"'), q.AREA),
        Calculated("rho", "100*Ast/Ag", q.PERCENT),
        Calculated("Nmax", row_call("COL_NMAX", Ag="Ag", As="Ast", fc="fc", fy="fy"), q.FORCE),
        Calculated("Mdx", f"INDEX({_MOMENTS}, 2, 3)", q.MOMENT, judged=True),
        Calculated("Mdy", f"INDEX({_MOMENTS}, 2, 4)", q.MOMENT, judged=True),
        ratio_column(_CHECK, "strength", AXIAL_AND_BENDING),
        ratio_column(_CHECK, "axial", AXIAL_LIMIT.anywhere),
        ratio_column(_CHECK, "least", MINIMUM_STEEL),
        ratio_column(_CHECK, "most", MAXIMUM_STEEL),
    ),
    printed=_PRINTED.split(),
    always=("N", "Mx", "My"),
    steel=("bars",),
    length="ln",
    chosen_for={
        lowered(AXIAL_AND_BENDING.name): {"bars"},
        lowered(MINIMUM_ECCENTRICITY.name): {"bars"},
        lowered(SHEAR.name): {"ties"},
    },
)
