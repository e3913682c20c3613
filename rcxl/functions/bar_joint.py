"""A beam's bars in a joint of a seismic frame."""

from rcxl.catalogue.callouts import BAR
from rcxl.catalogue.common import CODE, FC, FY, size
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record
from rcxl.functions.bar_anchorage import CLEAR_COVER, CLEAR_GAP, POSITION, fully_stressed_bond


@worksheet(
    BAR,
    POSITION,
    FC,
    FY,
    CODE,
    size("a", "Length that the bar runs straight in an edge column; left out where it runs on", 50, 1e4).optional(),
    CLEAR_COVER,
    CLEAR_GAP,
    result=SIZE,
    category="Beams",
    example='BAR_JOINT("Ø16", "top", "C30", "B420C", "TS500 TBDY2018", 357)',
)
def BAR_JOINT(rec: Record, bar: Array, position: Array, fc: Array, fy: Array, a: Array, cc: Array, gap: Array) -> Array:
    """Anchorage of a beam's bar in a joint, under TBDY2018: its straight length past the column's face, or its hook.

    With a, it is the leg of the 90° hook at the far side of the column's core, or 0 where none is needed.
    """
    seismic = rules.seismic_beams(rec.basis)
    bond = fully_stressed_bond(rec, bar=bar, position=position, fc=fc, fy=fy, cc=cc, gap=gap)
    lb = rules.anchorage(rec.basis).development(rec, bond)
    return seismic.joint_anchorage(rec, lb, bond.diameter, a)
