"""Solid rectangular beams in torsion."""

from collections.abc import Sequence

from rcxl.catalogue.callouts import STIRRUP
from rcxl.catalogue.common import BW, CODE, COVER, FC, FY, FYW, D, H, moment
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, MOMENT, SIZE
from rcxl.core.record import Record
from rcxl.functions._given import by_argument_name
from rcxl.members.bars.layout import cage_of, refuse_depths
from rcxl.members.beam.arguments import ANCHORED, COT, V
from rcxl.members.beam.shear import refuse_angle, web_of
from rcxl.members.beam.torsion import TorsionSteel, torsion_steel

_TORQUE = moment("T", "Design torque; its sign is ignored")
TWISTED = (_TORQUE, V, BW, H, D, COVER, FC, FY, FYW, CODE, STIRRUP, ANCHORED, COT)
_EXAMPLE = '(25, 120, 300, 600, 560, 25, "C25", "S420", "S420", "TS500")'


def _design_for_torsion(rec: Record, values: Sequence[Array]) -> TorsionSteel:
    """Design a beam for torsion and shear from the values of the arguments `TWISTED`."""
    given = by_argument_name(TWISTED, values)
    refuse_angle(rec, given["cot"])
    web = web_of(rec, given["b"], given["d"], given["fc"])._replace(As=given["As"], cot=given["cot"])
    cage = cage_of(rec, given["b"], given["cover"], given["stirrup"])
    return torsion_steel(
        rec, T=abs(given["T"]), V=abs(given["V"]), web=web, h=given["h"], cage=cage, fy=given["fy"], fyw=given["fyw"]
    )


@worksheet(BW, H, FC, CODE, result=MOMENT, category="Shear", example='RC_TCR(300, 600, "C25", "TS500")')
def RC_TCR(rec: Record, b: Array, h: Array, fc: Array) -> Array:
    """Design cracking torque (Tcr, φTcr, TRd,c) of a solid rectangle."""
    return rules.torsion(rec.basis).cracking_torque(rec, b, h, fc)


@worksheet(
    BW,
    H,
    FC,
    CODE,
    V.but(help="Design shear, for Eurocode 2; none if left out").optional(0),
    D.but(help="Effective depth; Eurocode 2 needs it").optional(),
    ANCHORED,
    result=MOMENT,
    category="Shear",
    example='RC_TTH(300, 600, "C25", "TS500")',
)
def RC_TTH(rec: Record, b: Array, h: Array, fc: Array, V: Array, d: Array, As: Array) -> Array:
    """Threshold: the design torque up to which torsion may be neglected in a solid rectangle.

    Under Eurocode 2 it is TRd,c (1 − V/VRd,c), and so 0 once the shear needs links.
    """
    refuse_depths(rec, h, d)
    web = web_of(rec, b, d, fc)._replace(As=As)
    return rules.torsion(rec.basis).threshold(rec, b, h, fc, shears=[(abs(V), web)])


@worksheet(*TWISTED, result=AREA_PER_LENGTH, category="Shear", example=f"RC_TORSION_AVS{_EXAMPLE}")
def RC_TORSION_AVS(rec: Record, *values: Array) -> Array:
    """Area per unit length of both legs of a closed stirrup for torsion and shear together, at least the minimum.

    The torque is taken in full, as in equilibrium torsion. Inner legs do not resist it. Eurocode 2 takes one strut
    angle for both: the flattest that the struts allow, unless cot is given.
    """
    return _design_for_torsion(rec, values).avs


@worksheet(*TWISTED, result=AREA, category="Shear", example=f"RC_TORSION_AS{_EXAMPLE}")
def RC_TORSION_AS(rec: Record, *values: Array) -> Array:
    """Longitudinal steel for torsion, to be spread round the stirrup and added to that for bending.

    Under Eurocode 2 it goes with the strut angle of RC_TORSION_AVS. A lower cot saves bars and costs stirrups.
    """
    return _design_for_torsion(rec, values).As


@worksheet(*TWISTED, result=SIZE, category="Shear", example=f"RC_TORSION_SMAX{_EXAMPLE}")
def RC_TORSION_SMAX(rec: Record, *values: Array) -> Array:
    """Largest spacing of closed stirrups under torsion and shear, outside the end zones."""
    return _design_for_torsion(rec, values).spacing
