"""The steel that a beam needs, and the code's limits on it."""

import numpy as np

from rcxl.catalogue.common import AS2, BF, BW, CODE, D2, FC, FY, HF, D, H, length
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.members.beam.arguments import REDISTRIBUTION, M
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.limits import least_tension_steel, refuse_compression_steel, unit_section
from rcxl.members.beam.steel import required_steel, steel_with
from rcxl.members.materials import stress_block
from rcxl.sections.beam import BeamSection

DESIGN = (
    M,
    BW,
    D,
    FC,
    FY,
    CODE,
    D2.but(help="Depth to compression steel, if some may be added"),
    BF,
    HF,
    REDISTRIBUTION,
)


def _refuse_steel_outside(rec: Record, d: Array, h: Array) -> None:
    """Refuse an effective depth that is not less than the overall depth."""
    rec.refuse(d >= h, "d = {d} must be less than h = {h}", d=(d, SIZE), h=(h, SIZE))


@worksheet(*DESIGN, result=AREA, category="Beams", example='RC_AS(115, 250, 460, "C25", "S420", "TS500")')
def RC_AS(
    rec: Record,
    M: Array,
    b: Array,
    d: Array,
    fc: Array,
    fy: Array,
    d2: Array,
    bf: Array,
    hf: Array,
    redistribution: Array,
) -> Array:
    """Tension steel that a moment needs, for strength alone: compare it with RC_ASMIN and RC_ASMAX.

    With d2, compression steel (RC_AS2) is added past the tension-controlled limit (ACI),
    ρl = 0.235 fcd/fyd (TS 500) or the xu/d of 5.5(4) (Eurocode 2). Without it the beam is singly
    reinforced up to RC_RHOMAX, and a larger moment is an error. In a tee these limits bound the depth
    of the neutral axis, and redistribution lowers them. The lever arm is not capped at 0.95 d.
    """
    tee = beam_shape(rec, b, d, bf, hf)
    return required_steel(rec, M, tee, d=d, fc=fc, fy=fy, d2=d2, redistributed=redistribution).As


@worksheet(*DESIGN, result=AREA, category="Beams", example='RC_AS2(220, 250, 460, "C25", "S420", "TS500", 40)')
def RC_AS2(
    rec: Record,
    M: Array,
    b: Array,
    d: Array,
    fc: Array,
    fy: Array,
    d2: Array,
    bf: Array,
    hf: Array,
    redistribution: Array,
) -> Array:
    """Compression steel that goes with RC_AS; 0 where none is needed."""
    tee = beam_shape(rec, b, d, bf, hf)
    return required_steel(rec, M, tee, d=d, fc=fc, fy=fy, d2=d2, redistributed=redistribution).As2


@worksheet(
    M,
    BW,
    D,
    AS2.but(required=True),
    D2.but(required=True),
    FC,
    FY,
    CODE,
    BF,
    HF,
    REDISTRIBUTION,
    result=AREA,
    category="Beams",
    example='RC_AS_WITH(220, 250, 460, "2Ø16", 40, "C25", "S420", "TS500")',
)
def RC_AS_WITH(
    rec: Record,
    M: Array,
    b: Array,
    d: Array,
    As2: Array,
    d2: Array,
    fc: Array,
    fy: Array,
    bf: Array,
    hf: Array,
    redistribution: Array,
) -> Array:
    """Tension steel that a moment needs where the compression steel is given, whether or not that steel yields."""
    tee = beam_shape(rec, b, d, bf, hf)
    return steel_with(rec, M, tee, d=d, fc=fc, fy=fy, As2=As2, d2=d2, redistributed=redistribution)


@worksheet(
    BW,
    D,
    FC,
    FY,
    CODE,
    BF.but(help="Width of a flange that is in tension"),
    HF,
    H.but(help="Overall depth, with a flange; d if left out").optional(),
    length("L", "Span of a continuous beam, by which Eurocode 2 narrows the flange at a support").optional(),
    result=AREA,
    category="Beams",
    example='RC_ASMIN(250, 460, "C25", "S420", "TS500")',
)
def RC_ASMIN(rec: Record, b: Array, d: Array, fc: Array, fy: Array, bf: Array, hf: Array, h: Array, L: Array) -> Array:
    """Least tension steel of a beam.

    ACI's waiver for steel a third above the need is not applied. With a flange in tension, Eurocode 2
    takes the mean width of the tension zone. ACI takes the lesser of the flange and twice the web, but only in a
    statically determinate beam: leave the flange out of others.
    """
    tee = beam_shape(rec, b, d, bf, hf)
    _refuse_steel_outside(rec, d, h)
    determinate = np.ones(len(b), dtype=bool)
    width = rules.flexure(rec.basis).least_steel_width(rec, tee, np.fmax(h, d), L, determinate)
    return least_tension_steel(rec, width, d, fc, fy)


@worksheet(
    BW,
    D,
    FC,
    FY,
    CODE,
    AS2,
    D2,
    BF,
    HF,
    REDISTRIBUTION,
    H.but(help="Overall depth, for Eurocode 2's 0.04 Ac; d if left out").optional(),
    result=AREA,
    category="Beams",
    example='RC_ASMAX(250, 460, "C25", "S420", "TS500")',
)
def RC_ASMAX(
    rec: Record,
    b: Array,
    d: Array,
    fc: Array,
    fy: Array,
    As2: Array,
    d2: Array,
    bf: Array,
    hf: Array,
    redistribution: Array,
    h: Array,
) -> Array:
    """Most tension steel that the code allows in a beam, counting its compression steel and flange.

    Under TS 500 it is never above 0.02 b d, with b the web. Under Eurocode 2 it keeps xu/d within 5.5(4),
    and is at most 0.04 Ac.
    """
    tee = beam_shape(rec, b, d, bf, hf)
    refuse_compression_steel(rec, d, As2, d2)
    _refuse_steel_outside(rec, d, h)
    code = rules.flexure(rec.basis)
    block = stress_block(rec, fc, fy)
    section = BeamSection(tee=tee, d=d, block=block, As2=As2, d2=d2, h=h, redistributed=redistribution)
    return code.most_steel(rec, section)


@worksheet(FC, FY, CODE, result=RATIO, category="Beams", example='RC_RHOB("C25", "S420", "TS500")')
def RC_RHOB(rec: Record, fc: Array, fy: Array) -> Array:
    """Balanced steel ratio of a rectangle: the steel yields just as the concrete crushes."""
    return rules.flexure(rec.basis).balanced_ratio(rec, unit_section(rec, fc, fy))


@worksheet(FC, FY, CODE, result=RATIO, category="Beams", example='RC_RHOMAX("C25", "S420", "TS500")')
def RC_RHOMAX(rec: Record, fc: Array, fy: Array) -> Array:
    """Largest steel ratio that the code allows in a singly reinforced rectangular beam.

    TS 500: 0.85 ρb, at most 0.02. ACI 318-02 and -14: a net tensile strain of 0.004. ACI 318-19: tension-controlled.
    Eurocode 2: xu/d = 0.448, or 0.6 in the UK, up to C50.
    """
    return rules.flexure(rec.basis).most_ratio(rec, unit_section(rec, fc, fy))


@worksheet(FC, FY, CODE, result=RATIO, category="Beams", example='RC_RHOL("C25", "S420", "TS500")')
def RC_RHOL(rec: Record, fc: Array, fy: Array) -> Array:
    """Steel ratio past which RC_AS adds compression steel.

    It is 0.235 fcd/fyd (TS 500), the tension-controlled limit (ACI), or that at the deepest neutral axis (Eurocode 2).
    """
    return rules.flexure(rec.basis).limit_ratio(rec, unit_section(rec, fc, fy))
