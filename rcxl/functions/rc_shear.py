"""Beams in shear."""

from collections.abc import Mapping

import numpy as np

from rcxl.catalogue.arguments import Choice, count
from rcxl.catalogue.callouts import STIRRUP, written
from rcxl.catalogue.common import AS, BW, CODE, FC, FYW, LIGHTWEIGHT, D, size, steel_area
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, missing
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, SIZE, STRESS, TEXT
from rcxl.core.record import Record
from rcxl.functions._given import by_argument_name
from rcxl.materials.stirrups import MOST_LEGS
from rcxl.members.bars.layout import sets_of
from rcxl.members.beam import shear
from rcxl.members.beam.arguments import AG, ANCHORED, AXIAL, BARS, COT, STIRRUPS, ZONE, V
from rcxl.members.beam.limits import too_mild
from rcxl.members.beam.stirrups import StirrupDemands, check_stirrups, choose_stirrups, stirrup_arrays
from rcxl.sections.beam import Web

TENSION_STEEL = AS.but(
    help="Tension steel, as an area or bars: for Eurocode 2's VRd,c, and under ACI 318-19 below minimum stirrups"
).optional()
LONGITUDINAL = BARS.but(
    help='Longitudinal bars, such as "4Ø16", for the end zones of TS 500; Ø12 if left out'
).optional()
CONCRETE = Choice("concrete", "Whether the concrete's share Vc counts; yes if left out", "yes", "no").optional()
_IN_ZONE = CONCRETE.but(help="Whether the concrete's share Vc counts; if left out, yes but in TBDY's end zones")


def _web_as_given(rec: Record, given: Mapping[str, Array]) -> Web:
    """Build the web from a function's arguments, by name. Not every function takes As, lightweight or a zone."""
    web = shear.web_of(rec, b=given["b"], d=given["d"], fc=given["fc"], N=given["N"], Ag=given["Ag"])
    shear.refuse_angle(rec, given["cot"])
    counts = _concrete_counts(rec, given["concrete"], given.get("zone"))
    return web._replace(
        lightweight=given.get("lightweight", 1.0),
        As=given.get("As", np.nan),
        cot=given["cot"],
        concrete=counts.astype(float),
    )


def _concrete_counts(rec: Record, concrete: Array, zone: Array | None) -> Mask:
    """Mark where Vc counts. Unless `concrete` says otherwise, it does not in an end zone under a seismic code."""
    counts = concrete != "no"
    if rules.seismic_beams.find(rec.basis) is None:
        return counts
    rule = "Vc is 0 in an end zone where the earthquake gives over half of the shear"
    if zone is None:
        rec.note(missing(concrete), f'{rule}: there, give concrete as "no"')
        return counts
    assumed_none = missing(concrete) & (zone == "end")
    rec.note(assumed_none, f'{rule}. That is assumed: otherwise give concrete as "yes"')
    return counts & ~assumed_none


@worksheet(
    BW,
    D,
    FC,
    CODE,
    AXIAL,
    AG,
    LIGHTWEIGHT,
    ANCHORED,
    result=FORCE,
    category="Shear",
    example='RC_VC(300, 460, "C25", "TS500")',
)
def RC_VC(rec: Record, b: Array, d: Array, fc: Array, N: Array, Ag: Array, lightweight: Array, As: Array) -> Array:
    """Design shear carried by the concrete (0.8 Vcr, φVc) of a beam with at least minimum stirrups.

    Under Eurocode 2 it is VRd,c of a member without links, which is never added to theirs. Without As it is that
    of vmin, its least.
    """
    code = rules.shear(rec.basis)
    web = shear.web_of(rec, b=b, d=d, fc=fc, N=N, Ag=Ag)
    web = web._replace(lightweight=lightweight, As=As)
    code.note_stirrups(rec, web)
    return code.concrete_shear(rec, web)


@worksheet(
    BW,
    D,
    FC,
    CODE,
    AXIAL,
    AG,
    COT.but(help="Eurocode 2's cot θ of the struts, 1 to 2.5; 1 if left out"),
    result=FORCE,
    category="Shear",
    example='RC_VMAX(300, 460, "C25", "TS500")',
)
def RC_VMAX(rec: Record, b: Array, d: Array, fc: Array, N: Array, Ag: Array, cot: Array) -> Array:
    """Design shear at which the web crushes, whatever its stirrups. TBDY2018 caps it at 0.85 b d √fck."""
    shear.refuse_angle(rec, cot)
    web = shear.web_of(rec, b=b, d=d, fc=fc, N=N, Ag=Ag)
    return shear.crushing_shear(rec, web._replace(cot=cot))


_VR_ARGUMENTS = (
    BW,
    D,
    steel_area("Av", "All legs of one stirrup, 0 for none"),
    size("s", "Stirrup spacing", 0, 5000),
    FC,
    FYW,
    CODE,
    AXIAL,
    AG,
    TENSION_STEEL,
    LIGHTWEIGHT,
    COT,
    CONCRETE,
)


@worksheet(
    *_VR_ARGUMENTS, result=FORCE, category="Shear", example='RC_VR(300, 460, "2Ø8", 150, "C25", "S420", "TS500")'
)
def RC_VR(rec: Record, *values: Array) -> Array:
    """Design shear resistance (Vr, φVn, VRd), capped by web crushing.

    The limits on the amount and spacing of stirrups are not applied: see RC_STIRRUPS_CHECK. ACI
    counts fyw up to 420 MPa (60,000 psi). Eurocode 2 takes the links alone, at the best cot θ from 1 to 2.5;
    or VRd,c, where there are none or As makes that the greater.
    """
    given = by_argument_name(_VR_ARGUMENTS, values)
    Av = given["Av"]
    s = given["s"]
    has_stirrups = Av > 0
    too_close = has_stirrups & exceeds(25.0, s)
    rec.refuse(too_close, "s = {s} is closer than {least}: check its units", s=(s, SIZE), least=(25.0, SIZE))
    rules.shear(rec.basis).note_spacing(rec, np.where(has_stirrups, s, 0), given["d"])
    web = _web_as_given(rec, given)
    avs = np.where(has_stirrups, Av / s, 0)
    return shear.resistance(rec, web, avs, given["fyw"], given["As"])


_AVS_ARGUMENTS = (V, BW, D, FC, FYW, CODE, AXIAL, AG, LIGHTWEIGHT, ANCHORED, COT, CONCRETE)


@worksheet(
    *_AVS_ARGUMENTS, result=AREA_PER_LENGTH, category="Shear", example='RC_AVS(180, 300, 460, "C25", "S420", "TS500")'
)
def RC_AVS(rec: Record, *values: Array) -> Array:
    """Stirrup area (all legs) per unit length that a shear needs, at least the code's minimum.

    Under Eurocode 2 the links carry all of it, at the flattest cot θ up to 2.5 that the struts allow.
    """
    given = by_argument_name(_AVS_ARGUMENTS, values)
    web = _web_as_given(rec, given)
    return shear.required_stirrups(rec, abs(given["V"]), web, given["fyw"])


@worksheet(BW, FC, FYW, CODE, result=AREA_PER_LENGTH, category="Shear", example='RC_AVSMIN(300, "C25", 420, "TS500")')
def RC_AVSMIN(rec: Record, b: Array, fc: Array, fyw: Array) -> Array:
    """Least stirrup area (all legs) per unit length."""
    return rules.shear(rec.basis).least_stirrups(rec, b, fc, fyw)


@worksheet(
    V,
    BW,
    D,
    FC,
    CODE,
    ZONE,
    LONGITUDINAL,
    AXIAL,
    AG,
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
    web = shear.web_of(rec, b=b, d=d, fc=fc, N=N, Ag=Ag)
    code = rules.shear(rec.basis)
    along, _ = code.largest_spacing(rec, abs(V), web, end=zone == "end", diameter=sets_of(bars).smallest)
    over_lap = shear.lap_spacing(rec, zone == "lap", d)
    return np.minimum(along, over_lap)


_STIRRUPS_ARGUMENTS = (
    V,
    BW,
    D,
    FC,
    FYW,
    CODE,
    ZONE,
    LONGITUDINAL,
    AXIAL,
    AG,
    STIRRUP.but(help='The one stirrup size to use, such as "Ø10" or "#4"; chosen if left out'),
    count("legs", "Number of legs; chosen if left out", 2, MOST_LEGS).optional(),
    COT,
    _IN_ZONE,
)


@worksheet(
    *_STIRRUPS_ARGUMENTS, result=TEXT, category="Shear", example='RC_STIRRUPS(180, 300, 460, "C25", "S420", "TS500")'
)
def RC_STIRRUPS(rec: Record, *values: Array) -> Array:
    """Stirrups for a shear that pass RC_STIRRUPS_CHECK, such as "Ø8/150" (two legs) or "4L-#4@6".

    The spacing is in the section unit, rounded down to 10 mm or half an inch. The lightest stirrup
    that can stand at 100 mm or more is preferred. If d assumes a stirrup size, give that size.
    Under TBDY2018, give the capacity shear Ve as V.
    """
    given = by_argument_name(_STIRRUPS_ARGUMENTS, values)
    web = _web_as_given(rec, given)
    fyw = given["fyw"]
    message = "fyw = {fyw} is below the grade that the seismic code asks for: use B420C or B500C"
    rec.refuse(too_mild(rec.basis, fyw), message, fyw=(fyw, STRESS))
    over_lap = shear.lap_spacing(rec, given["zone"] == "lap", web.d)
    chosen = choose_stirrups(
        rec,
        V=abs(given["V"]),
        web=web,
        fyw=fyw,
        end=given["zone"] == "end",
        diameter=sets_of(given["bars"]).smallest,
        bar=given["stirrup"],
        legs=given["legs"],
        extra=StirrupDemands(spacing=over_lap),
    )
    return written(chosen, lambda stirrups: stirrups.text(rec.basis.units))


_STIRRUPS_VR_ARGUMENTS = (BW, D, STIRRUPS, FC, FYW, CODE, AXIAL, AG, TENSION_STEEL, COT, CONCRETE)


@worksheet(
    *_STIRRUPS_VR_ARGUMENTS,
    result=FORCE,
    category="Shear",
    example='RC_STIRRUPS_VR(300, 460, "Ø8/150", "C25", "S420", "TS500")',
)
def RC_STIRRUPS_VR(rec: Record, *values: Array) -> Array:
    """Design shear resistance, as RC_VR, from a stirrup callout."""
    given = by_argument_name(_STIRRUPS_VR_ARGUMENTS, values)
    stirrups = stirrup_arrays(rec, given["stirrups"])
    web = _web_as_given(rec, given)
    return shear.resistance(rec, web, stirrups.Av / stirrups.s, given["fyw"], given["As"])


_STIRRUPS_CHECK_ARGUMENTS = (V, BW, D, STIRRUPS, FC, FYW, CODE, ZONE, LONGITUDINAL, AXIAL, AG, COT, _IN_ZONE)


@worksheet(
    *_STIRRUPS_CHECK_ARGUMENTS,
    result=TEXT,
    category="Shear",
    example='RC_STIRRUPS_CHECK(180, 300, 460, "Ø8/150", "C25", "S420", "TS500")',
)
def RC_STIRRUPS_CHECK(rec: Record, *values: Array) -> Array:
    """Checks stirrups for web crushing, least area, strength and spacing. Gives "OK", or "FAIL:" and why.

    Minimum stirrups are always asked for, although ACI waives them under a small shear. TBDY2018 adds the grade of
    steel, the size of the stirrups in an end zone and the spacing of their legs; give its capacity shear Ve as V.
    """
    given = by_argument_name(_STIRRUPS_CHECK_ARGUMENTS, values)
    web = _web_as_given(rec, given)
    stirrups = stirrup_arrays(rec, given["stirrups"])
    check = check_stirrups(
        rec,
        V=abs(given["V"]),
        web=web,
        given=stirrups,
        fyw=given["fyw"],
        end=given["zone"] == "end",
        diameter=sets_of(given["bars"]).smallest,
        lapped=given["zone"] == "lap",
    )
    return check.verdict
