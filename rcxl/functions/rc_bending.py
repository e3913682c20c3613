"""Beams in bending."""

from rcxl.catalogue.common import AS, AS2, BF, BW, CODE, D2, FC, FY, HF, D
from rcxl.catalogue.function import worksheet
from rcxl.core.arrays import Array
from rcxl.core.quantities import MOMENT
from rcxl.core.record import Record
from rcxl.members.beam.flexure import beam_shape, moment_resistance


@worksheet(
    BW,
    D,
    AS,
    FC,
    FY,
    CODE,
    AS2,
    D2,
    BF,
    HF,
    result=MOMENT,
    category="Beams",
    example='RC_MR(250, 460, "3Ø18", "C25", "S420", "TS500")',
)
def RC_MR(
    rec: Record, b: Array, d: Array, As: Array, fc: Array, fy: Array, As2: Array, d2: Array, bf: Array, hf: Array
) -> Array:
    """Design moment resistance of a beam (Mr, φMn) by strain compatibility.

    The beam may be singly or doubly reinforced, flanged or over-reinforced. The code's limits on
    the amount of steel are not applied.
    """
    tee = beam_shape(rec, b, d, bf, hf)
    return moment_resistance(rec, tee, d=d, As=As, fc=fc, fy=fy, As2=As2, d2=d2).Mr
