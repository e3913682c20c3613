"""A beam at its supports, its flange, its cover and other matters of detail."""

import numpy as np

from rcxl.catalogue.arguments import Choice, Number
from rcxl.catalogue.callouts import BAR, STIRRUP
from rcxl.catalogue.common import (
    AS,
    AS2,
    BF,
    BW,
    CMIN_DUR,
    CODE,
    D2,
    EXPOSURE,
    FC,
    FY,
    HF,
    UNITS,
    D,
    H,
    length,
    moment,
    size,
    steel_area,
)
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, exceeds, missing
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, FORCE, LINE_LOAD, MOMENT, RATIO, SIZE, STRESS, STRIP_AREA
from rcxl.core.record import Record
from rcxl.members.bars.layout import diameters, refuse_depths
from rcxl.members.beam.arguments import FLANGE, SUPPORT, V
from rcxl.members.beam.flexure import beam_shape, moment_resistance
from rcxl.sections.beam import BeamSection
from rcxl.sections.layered import Tee

WIDTH = size("a", "Width of the support along the beam", 0, 5000)
CENTRE_V = V.but(help="Design shear at the support's centre line; its sign is ignored")


@worksheet(
    BW,
    HF.but(required=True),
    length("ln", "Clear span"),
    SUPPORT,
    CODE,
    FLANGE,
    size("clear", "Clear distance to the next web; no limit if left out", 100).optional(),
    result=SIZE,
    category="Beams",
    example='RC_BF(300, 120, 5, "end", "TS500")',
)
def RC_BF(rec: Record, b: Array, hf: Array, ln: Array, support: Array, flange: Array, clear: Array) -> Array:
    """Effective flange width of a T or L beam cast with its slab.

    Eurocode 2 goes by the effective span, which may be given as ln. Its width is that in the span, not at a support.
    """
    sides = np.where(flange == "T", 2, 1)
    value = rules.detailing(rec.basis).flange_width(rec, b=b, hf=hf, ln=ln, support=support, sides=sides, clear=clear)
    return rec.step("bf", "Effective flange width", value, SIZE, "b + 2 bo | b + bo", b=b)


@worksheet(
    moment("M", "Hogging moment at the support's centre line, with either sign"),
    CENTRE_V,
    WIDTH,
    UNITS,
    result=MOMENT,
    category="Beams",
    example="RC_MFACE(168, 170, 400)",
)
def RC_MFACE(rec: Record, M: Array, V: Array, a: Array) -> Array:
    """Hogging moment at the face of a support: the centre-line moment less V a/3. It keeps the sign of M.

    A sagging moment at a support is not reduced in this way.
    """
    _refuse_narrow_support(rec, a)
    drop = rec.step("ΔM", "Reduction", abs(V) * a / 3, MOMENT, "|V| a/3", V=V, a=a)
    at_face = np.sign(M) * np.maximum(abs(M) - drop, 0)
    formula = "M − ΔM ≥ 0; as M ≥ 0 | M + ΔM ≤ 0; as M < 0"
    return rec.step("Mf", "Moment at the face", at_face, MOMENT, formula, M=M)


@worksheet(
    CENTRE_V,
    Number("w", "Design load along the beam", LINE_LOAD, 0, 1e6),
    WIDTH,
    UNITS,
    D.but(help="Effective depth, for the critical section at d from the face; the face itself if left out").optional(),
    result=FORCE,
    category="Shear",
    example='RC_VFACE(170, 61.6, 400, "SI", 460)',
)
def RC_VFACE(rec: Record, V: Array, w: Array, a: Array, d: Array) -> Array:
    """Shear, as a magnitude, at the face of a support or at the critical section d from it.

    Give d only where the support presses on the beam from below, as a column does, and no point
    load lies within d. A beam carried by a girder is designed at the face.
    """
    _refuse_narrow_support(rec, a)
    x = rec.step("x", "Distance from the centre line", a / 2 + np.nan_to_num(d), SIZE, "a/2 + d | a/2", a=a, d=d)
    rec.refuse(
        w * x > abs(V),
        "V = {V} is used up within {x} of the support: check V and w, or design a deep beam",
        V=(V, FORCE),
        x=(x, SIZE),
    )
    return rec.step("Vd", "Design shear", abs(V) - w * x, FORCE, "|V| − w x", V=V, w=(w, LINE_LOAD))


def _refuse_narrow_support(rec: Record, a: Array) -> None:
    """Refuse a support so narrow that its width must have been given in the unit of a span."""
    rec.refuse((a > 0) & (a < 25), "a = {a} is too narrow for a support: it is a section size, not a span", a=(a, SIZE))


@worksheet(
    Choice("exposure", "Surroundings (soil means cast against it), or a class of Eurocode 2", *EXPOSURE.words),
    CODE,
    BAR.but(help="Largest bar, for ACI's exterior beams (over 16 mm if left out) and Eurocode 2's bond").optional(),
    FC.but(help="Concrete strength or class, which may lower Eurocode 2's structural class").optional(),
    CMIN_DUR,
    STIRRUP.but(help="Size of the stirrups, which count in Eurocode 2's cover to the bars; none if left out"),
    result=SIZE,
    category="Beams",
    example='RC_COVER("exterior", "TS500")',
)
def RC_COVER(rec: Record, exposure: Array, bar: Array, fc: Array, cmin_dur: Array, stirrup: Array) -> Array:
    """Least clear cover of a cast-in-place beam or column, to its outermost steel. Fire and chlorides may need more.

    Under Eurocode 2 it is cnom for 50 years, with Δcdev = 10 mm; interior stands for XC1 and exterior for XC4.
    The UK annex takes cmin,dur from BS 8500, so give cmin_dur there.
    """
    durability = Durability(fc=fc, link=diameters(stirrup, 0.0), given=cmin_dur)
    return rules.detailing(rec.basis).least_cover(rec, exposure, diameters(bar), durability)


@worksheet(
    AS.but(help="Bottom steel in the span, as an area or bars"),
    SUPPORT,
    CODE,
    Choice("seismic", "TS 500: hazard of a seismic frame, high in design classes 1 and 2", "high", "low").optional(),
    steel_area("top", "Top steel at the support; needed with seismic", 1).optional(),
    result=AREA,
    category="Beams",
    example='RC_ASSUPPORT("4Ø16", "interior", "TS500")',
)
def RC_ASSUPPORT(rec: Record, As: Array, support: Array, seismic: Array, top: Array) -> Array:
    """Least part of a span's bottom steel that runs into its supports.

    Under ACI an end span takes the share for a simple support, which its outer end may be. In a seismic
    frame under TS 500 the bottom steel is also half (high) or 30% (low) of the top steel. With TBDY2018, top
    alone is enough: the share goes by sds=, and is half without it.
    """
    rec.refuse(support == "cantilever", "a cantilever has no span steel to run into a support")
    share = rules.detailing(rec.basis).continued_share(rec, support)
    least = rec.step("As,sup", "Steel into the support", share * As, AREA, "share × As", share=share, As=As)

    # A seismic code goes by the top steel alone, in the rows that do not give the hazard for TS 500's own rule.
    has_hazard = ~missing(seismic)
    seismic_code = rules.seismic_beams.find(rec.basis)
    if seismic_code:
        rec.note(np.isnan(top), "In a seismic frame the bottom steel is also a share of the top steel: give top")
        by_seismic_code = seismic_code.bottom_steel(rec, np.where(has_hazard, np.nan, top))
        least = np.where(has_hazard, least, np.fmax(least, by_seismic_code))
    else:
        rec.refuse(~has_hazard & (top > 0), "top counts only in a seismic frame: give seismic too", code=UNREADABLE)
    if not has_hazard.any():
        return least

    with rec.needed_in(has_hazard):
        by_hazard = rules.seismic(rec.basis).bottom_steel(rec, least, As, top, seismic == "high")
        least = np.where(has_hazard, by_hazard, least)
    rec.refuse(has_hazard & np.isnan(top), "seismic is given without the top steel", code=UNREADABLE)
    if seismic_code:
        share_of_top, _ = seismic_code.bottom_shares(rec.basis)
        message = 'seismic is "low", but sds= means design class 1 or 2: leave seismic out'
        rec.refuse(has_hazard & exceeds(share_of_top * top, least), message)
    return least


@worksheet(BW, H, D, CODE, result=AREA, category="Beams", example='RC_ASWEB(300, 800, 750, "TS500")')
def RC_ASWEB(rec: Record, b: Array, h: Array, d: Array) -> Array:
    """Area of web bars that TS 500 asks of a beam deeper than 600 mm, both faces together. BAR_WEB gives the bars."""
    refuse_depths(rec, h, d)
    return rules.detailing(rec.basis).web_steel(rec, b, h, d)


@worksheet(
    V.but(help="Design shear: the change in moment over a length, divided by that length; its sign is ignored"),
    BW,
    D,
    BF.but(required=True),
    HF.but(required=True),
    FC,
    FY,
    CODE,
    FLANGE,
    result=STRIP_AREA,
    category="Shear",
    example='RC_ASFLANGE(400, 300, 550, 1500, 150, "C30", 500, "EC2")',
)
def RC_ASFLANGE(
    rec: Record, V: Array, b: Array, d: Array, bf: Array, hf: Array, fc: Array, fy: Array, flange: Array
) -> Array:
    """Steel across a compression flange, per length of beam, for the shear between web and flange (Eurocode 2).

    V may be the mean over half the distance from zero moment to its peak. The result is 0 where the slab's steel for
    bending is enough. Otherwise provide the larger of this, and half of this plus the slab's steel for bending.
    """
    tee = beam_shape(rec, b, d, bf, hf)
    sides = np.where(flange == "T", 2, 1)
    junction = rules.detailing(rec.basis).flange_shear(rec, V=abs(V), tee=tee, d=d, sides=sides, fc=fc, fy=fy)
    rec.refuse(
        exceeds(junction.stress, junction.most),
        "V = {V} puts {stress} on the flange, which crushes at {most}: enlarge hf, d or fc",
        V=(V, FORCE),
        stress=(junction.stress, STRESS),
        most=(junction.most, STRESS),
    )
    return junction.steel


@worksheet(
    BW,
    D,
    AS,
    FC,
    FY,
    CODE,
    AS2,
    D2,
    result=RATIO,
    category="Beams",
    example='RC_REDISTRIBUTION(300, 460, "4Ø16", "C25", "S420", "TS500")',
)
def RC_REDISTRIBUTION(rec: Record, b: Array, d: Array, As: Array, fc: Array, fy: Array, As2: Array, d2: Array) -> Array:
    """Fraction by which the elastic moment at a support with this steel may be redistributed.

    Under Eurocode 2 it is 1 − δ, up to 0.3 with steel of class B or C; with class A use no more than 0.2.
    """
    tee = Tee(b=b, bf=b, hf=np.zeros_like(b))
    flexure = moment_resistance(rec, tee, d=d, As=As, fc=fc, fy=fy, As2=As2, d2=d2)
    section = BeamSection(tee=tee, d=d, block=flexure.block, As2=As2, d2=d2)
    return rules.flexure(rec.basis).redistribution(rec, section, As, flexure.state.c)
