"""Beams in shear."""

import numpy as np

from rcxl.catalogue.arguments import Choice, count
from rcxl.catalogue.callouts import STIRRUP, written
from rcxl.catalogue.common import AS, BW, CODE, FC, FYW, LIGHTWEIGHT, D, size, steel_area
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds, missing
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, SIZE, STRESS, TEXT
from rcxl.core.record import Record
from rcxl.materials.stirrups import MOST_LEGS
from rcxl.members.bars.layout import sets_of
from rcxl.members.beam import shear
from rcxl.members.beam import stirrups as beam_stirrups
from rcxl.members.beam.arguments import AG, ANCHORED, AXIAL, BARS, COT, STIRRUPS, ZONE, V
from rcxl.members.beam.limits import too_mild
from rcxl.members.beam.shear import web_of
from rcxl.sections.beam import Web

TENSION_STEEL = AS.but(
    help="Tension steel, as an area or bars: for Eurocode 2's VRd,c, and under ACI 318-19 below minimum stirrups"
).optional()
LONGITUDINAL = BARS.but(
    help='Longitudinal bars, such as "4Ø16", for the end zones of TS 500; Ø12 if left out'
).optional()
CONCRETE = Choice("concrete", "Whether the concrete's share Vc counts; yes if left out", "yes", "no").optional()
_IN_ZONE = CONCRETE.but(help="Whether the concrete's share Vc counts; if left out, yes but in TBDY's end zones")


def _chosen(rec: Record, web: Web, As: Values, cot: Array, concrete: Array, end: "Mask | None" = None) -> Web:
    """The web with the designer's choices. Unless told, a seismic code's end zone is taken to have no Vc."""
    shear.refuse_angle(rec, cot)
    counts = concrete != "no"
    if rules.seismic_beams.find(rec.basis):
        rule = "Vc is 0 in an end zone where the earthquake gives over half of the shear"
        if end is None:
            rec.note(missing(concrete), f'{rule}: there, give concrete as "no"')
        else:
            rec.note(missing(concrete) & end, f'{rule}. That is assumed: otherwise give concrete as "yes"')
            counts &= ~(missing(concrete) & end)
    return web._replace(As=As, cot=cot, concrete=counts * 1.0)


@worksheet(
    *(BW, D, FC, CODE, AXIAL, AG, LIGHTWEIGHT, ANCHORED),
    result=FORCE,
    category="Shear",
    example='RC_VC(300, 460, "C25", "TS500")',
)
def RC_VC(rec: Record, b: Array, d: Array, fc: Array, N: Array, Ag: Array, lightweight: Array, As: Array) -> Array:
    """Design shear carried by the concrete (0.8 Vcr, φVc) of a beam with at least minimum stirrups.

    Under Eurocode 2 it is VRd,c of a member without links, which is never added to theirs. Without As it is that
    of vmin, its least.
    """
    code, web = rules.shear(rec.basis), web_of(rec, b, d, fc, N, Ag)._replace(lightweight=lightweight, As=As)
    code.note_stirrups(rec, web)
    return code.concrete_shear(rec, web)


@worksheet(
    *(BW, D, FC, CODE, AXIAL, AG),
    COT.but(help="Eurocode 2's cot θ of the struts, 1 to 2.5; 1 if left out"),
    result=FORCE,
    category="Shear",
    example='RC_VMAX(300, 460, "C25", "TS500")',
)
def RC_VMAX(rec: Record, b: Array, d: Array, fc: Array, N: Array, Ag: Array, cot: Array) -> Array:
    """Design shear at which the web crushes, whatever its stirrups. TBDY2018 caps it at 0.85 b d √fck."""
    shear.refuse_angle(rec, cot)
    return shear.crushing_shear(rec, web_of(rec, b, d, fc, N, Ag)._replace(cot=cot))


@worksheet(
    *(BW, D, steel_area("Av", "All legs of one stirrup, 0 for none"), size("s", "Stirrup spacing", 0, 5000)),
    *(FC, FYW, CODE, AXIAL, AG, TENSION_STEEL, LIGHTWEIGHT, COT, CONCRETE),
    result=FORCE,
    category="Shear",
    example='RC_VR(300, 460, "2Ø8", 150, "C25", "S420", "TS500")',
)
def RC_VR(rec: Record, *given: Array) -> Array:
    """Design shear resistance (Vr, φVn, VRd), capped by web crushing.

    The limits on the amount and spacing of stirrups are not applied: see RC_STIRRUPS_CHECK. ACI
    counts fyw up to 420 MPa (60,000 psi). Eurocode 2 takes the links alone, at the best cot θ from 1 to 2.5;
    or VRd,c, where there are none or As makes that the greater.
    """
    b, d, Av, s, fc, fyw, N, Ag, As, lightweight, cot, concrete = given
    close = (Av > 0) & exceeds(25.0, s)
    rec.refuse(close, "s = {s} is closer than {least}: check its units", s=(s, SIZE), least=(25.0, SIZE))
    rules.shear(rec.basis).note_spacing(rec, np.where(Av > 0, s, 0), d)
    web = _chosen(rec, web_of(rec, b, d, fc, N, Ag)._replace(lightweight=lightweight), As, cot, concrete)
    return shear.resistance(rec, web, np.where(Av > 0, Av / s, 0), fyw, As)


@worksheet(
    *(V, BW, D, FC, FYW, CODE, AXIAL, AG, LIGHTWEIGHT, ANCHORED, COT, CONCRETE),
    result=AREA_PER_LENGTH,
    category="Shear",
    example='RC_AVS(180, 300, 460, "C25", "S420", "TS500")',
)
def RC_AVS(rec: Record, *given: Array) -> Array:
    """Stirrup area (all legs) per unit length that a shear needs, at least the code's minimum.

    Under Eurocode 2 the links carry all of it, at the flattest cot θ up to 2.5 that the struts allow.
    """
    V, b, d, fc, fyw, N, Ag, lightweight, As, cot, concrete = given
    web = _chosen(rec, web_of(rec, b, d, fc, N, Ag)._replace(lightweight=lightweight), As, cot, concrete)
    return shear.required_stirrups(rec, abs(V), web, fyw)


@worksheet(BW, FC, FYW, CODE, result=AREA_PER_LENGTH, category="Shear", example='RC_AVSMIN(300, "C25", 420, "TS500")')
def RC_AVSMIN(rec: Record, b: Array, fc: Array, fyw: Array) -> Array:
    """Least stirrup area (all legs) per unit length."""
    return rules.shear(rec.basis).least_stirrups(rec, b, fc, fyw)


@worksheet(
    *(V, BW, D, FC, CODE, ZONE, LONGITUDINAL, AXIAL, AG),
    result=SIZE,
    category="Shear",
    example='RC_SMAX(180, 300, 460, "C25", "TS500", "end", "4Ø16")',
)
def RC_SMAX(
    rec: Record, V: Array, b: Array, d: Array, fc: Array, zone: Array, bars: Array, N: Array, Ag: Array
) -> Array:
    """Largest spacing of stirrups that the code allows, in the span, in an end zone or over a lap.

    Only TS 500 has closer end zones, and only TBDY2018 closer stirrups over laps, for which h is taken as d.
    The seismic rules of ACI and of Eurocode 8 are not applied.
    """
    web = web_of(rec, b, d, fc, N, Ag)
    along = rules.shear(rec.basis).largest_spacing(rec, abs(V), web, zone == "end", sets_of(bars).smallest)[0]
    return np.minimum(along, shear.lap_spacing(rec, zone == "lap", d))


@worksheet(
    *(V, BW, D, FC, FYW, CODE, ZONE, LONGITUDINAL, AXIAL, AG),
    STIRRUP.but(help='The one stirrup size to use, such as "Ø10" or "#4"; chosen if left out'),
    count("legs", "Number of legs; chosen if left out", 2, MOST_LEGS).optional(),
    *(COT, _IN_ZONE),
    result=TEXT,
    category="Shear",
    example='RC_STIRRUPS(180, 300, 460, "C25", "S420", "TS500")',
)
def RC_STIRRUPS(rec: Record, *given: Array) -> Array:
    """Stirrups for a shear that pass RC_STIRRUPS_CHECK, such as "Ø8/150" (two legs) or "4L-#4@6".

    The spacing is in the section unit, rounded down to 10 mm or half an inch. The lightest stirrup
    that can stand at 100 mm or more is preferred. If d assumes a stirrup size, give that size.
    Under TBDY2018, give the capacity shear Ve as V.
    """
    V, b, d, fc, fyw, zone, bars, N, Ag, stirrup, legs, cot, concrete = given
    web = _chosen(rec, web_of(rec, b, d, fc, N, Ag), np.nan, cot, concrete, zone == "end")
    message = "fyw = {fyw} is below the grade that the seismic code asks for: use B420C or B500C"
    rec.refuse(too_mild(rec.basis, fyw), message, fyw=(fyw, STRESS))
    extra = beam_stirrups.Extra(spacing=shear.lap_spacing(rec, zone == "lap", d))
    chosen = beam_stirrups.choose_stirrups(
        rec, abs(V), web, fyw, zone == "end", sets_of(bars).smallest, stirrup, legs, extra
    )
    return written(chosen, lambda stirrups: stirrups.text(rec.basis.units))


@worksheet(
    *(BW, D, STIRRUPS, FC, FYW, CODE, AXIAL, AG, TENSION_STEEL, COT, CONCRETE),
    result=FORCE,
    category="Shear",
    example='RC_STIRRUPS_VR(300, 460, "Ø8/150", "C25", "S420", "TS500")',
)
def RC_STIRRUPS_VR(rec: Record, *given: Array) -> Array:
    """Design shear resistance, as RC_VR, from a stirrup callout."""
    b, d, stirrups, fc, fyw, N, Ag, As, cot, concrete = given
    placed = beam_stirrups.placed(rec, stirrups)
    web = _chosen(rec, web_of(rec, b, d, fc, N, Ag), As, cot, concrete)
    return shear.resistance(rec, web, placed.Av / placed.s, fyw, As)


@worksheet(
    *(V, BW, D, STIRRUPS, FC, FYW, CODE, ZONE, LONGITUDINAL, AXIAL, AG, COT, _IN_ZONE),
    result=TEXT,
    category="Shear",
    example='RC_STIRRUPS_CHECK(180, 300, 460, "Ø8/150", "C25", "S420", "TS500")',
)
def RC_STIRRUPS_CHECK(rec: Record, *given: Array) -> Array:
    """Checks stirrups for web crushing, least area, strength and spacing. Gives "OK", or "FAIL:" and why.

    Minimum stirrups are always asked for, although ACI waives them under a small shear. TBDY2018 adds the grade of
    steel, the size of the stirrups in an end zone and the spacing of their legs; give its capacity shear Ve as V.
    """
    V, b, d, stirrups, fc, fyw, zone, bars, N, Ag, cot, concrete = given
    web = _chosen(rec, web_of(rec, b, d, fc, N, Ag), np.nan, cot, concrete, zone == "end")
    placed, smallest = beam_stirrups.placed(rec, stirrups), sets_of(bars).smallest
    return beam_stirrups.check_stirrups(rec, abs(V), web, placed, fyw, zone == "end", smallest, zone == "lap").verdict
