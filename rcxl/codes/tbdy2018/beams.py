"""TBDY 2018 7.4: beams of high ductility."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import TBDY_2018, Citation, confirmed
from rcxl.codes.results import WebBars
from rcxl.codes.ts500.detailing import beam_bars
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, FORCE, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.sections.beam import Web

SIZES = "TBDY 2018 7.4.1.1"
AXIAL_FORCE = confirmed("TBDY 2018 7.4.1.2", "A beam's axial compression is at most 0.10 Ac fck", TBDY_2018)
SUPPORT_STEEL = "TBDY 2018 7.4.2.3"
CONTINUOUS = "TBDY 2018 7.4.2.2, 7.4.3.1"
JOINT = "TBDY 2018 7.4.3.1"
LAPS = "TBDY 2018 7.4.3.2"
CONFINEMENT = "TBDY 2018 7.4.4"
CRUSHING = "TBDY 2018 Eq. 7.10"
CLAUSES: Mapping[str, Citation] = {
    "seismic beam size": SIZES,
    "seismic beam force": AXIAL_FORCE,
    "seismic beam steel": "TBDY 2018 Eq. 7.8",
    "seismic beam bars": "TBDY 2018 7.4.2.2",
    "seismic support steel": SUPPORT_STEEL,
    "seismic continuous steel": CONTINUOUS,
    "seismic beam laps": LAPS,
    "seismic stirrups": CONFINEMENT,
    "beam capacity shear": "TBDY 2018 7.4.5",
    "beam capacity limit": CRUSHING,
}

LEAST_WIDTH = 250.0
LEAST_BAR = 12.0
LEAST_HOOP = 8.0
#: The fewest bars that run the whole length of each face.
CONTINUOUS_BARS = 2.0
#: Mp over Mr (7.4.5.1).
OVERSTRENGTH = 1.4
#: The SDS from which the design class is 1 or 2 (Table 3.2).
_HIGH_HAZARD = 0.5


def most_width(rec: Record, h: Array, column: Values) -> Array:
    """The depth plus the width of the column across the beam (7.4.1.1a). An unknown column counts as none."""
    column = np.nan_to_num(column)
    return rec.step("b,max", "Greatest width", h + column, SIZE, "h + bc", SIZES, h=h, bc=column)


def depth_limits(rec: Record, b: Array, slab: Array) -> tuple[Array, Array]:
    """The least and the greatest depth (7.4.1.1b). `slab` is NaN where its thickness is not known."""
    least = rec.step("h,min", "Least depth", np.fmax(3 * slab, 300.0), SIZE, "max(300 mm, 3 hf)", SIZES, hf=slab)
    rec = rec.towards("depth over width")
    return least, rec.step("h,max", "Greatest depth", 3.5 * b, SIZE, "3.5 b", SIZES, b=b)


def web_bars(rec: Record, h: Array, d: Array, ln: Array, at_support: Array) -> WebBars:
    """The side bars of a beam deeper than ln/4, from the top and bottom steel at its heavier support (7.4.1.1c)."""
    short = exceeds(h, ln / 4)
    rec = rec if short.any() else rec.silent()
    rows = np.where(short, np.maximum(np.ceil((2 * d - h) / 300.0 - SLACK) - 1, 1), 0)
    formula = "ceil((2 d − h)/(300 mm)) − 1 ≥ 1; as h > ln/4 | 0"
    rec.step("", "Web bars on each face", rows, RATIO, formula, SIZES, d=d, h=h, ln=ln)
    area, name = np.where(short, 0.3 * at_support, 0), "Web steel, both faces together"
    formula = "0.3 Asup; of the top and bottom steel at the heavier support | 0"
    rec.towards("area of a short beam's web bars").step("Asl", name, area, AREA, formula, SIZES, Asup=at_support)
    return WebBars(rows=rows, area=area, sizes=beam_bars(rec.basis))


def bottom_shares(basis: Basis) -> tuple[float, float]:
    """The least and the most that the bottom steel at a support may have to be of the top; alike if SDS is known."""
    sds = basis.setting("sds", np.nan)
    return (0.5 if sds >= _HIGH_HAZARD else 0.3), (0.3 if sds < _HIGH_HAZARD else 0.5)


def bottom_steel(rec: Record, top: Array) -> Array:
    """Half of the top steel at a support in design classes 1 and 2, and otherwise 30% (7.4.2.3)."""
    share = bottom_shares(rec.basis)[1]
    formula = f"{share:g} Atop; 0.5 where SDS is 0.5 or more, or is not given, and otherwise 0.3"
    return rec.step("As,min", "Least bottom steel", share * top, AREA, formula, SUPPORT_STEEL, Atop=top)


def continuous_steel(rec: Record, top: Array) -> Array:
    """A quarter of the larger top steel at the supports runs the whole length (7.4.3.1a)."""
    return rec.step("As,min", "Least top steel in the span", top / 4, AREA, "Atop/4", CONTINUOUS, Atop=top)


def leg_spacing(rec: Record, across: Array) -> Array:
    """The legs of stirrups are at most 350 mm apart (7.4.4)."""
    return rec.step("st,max", "Largest spacing of legs", np.minimum(across, 350.0), SIZE, "350 mm", CONFINEMENT)


def lap_spacing(rec: Record, h: Array) -> Array:
    """Largest spacing of the stirrups over a lap (7.4.3.2a)."""
    value = np.minimum(h / 4, 100.0)
    return rec.step("s,lap", "Largest spacing over a lap", value, SIZE, "min(h/4, 100 mm)", LAPS, h=h)


def crushing_shear(rec: Record, web: Web, most: Array) -> Array:
    """The concrete code's limit `most`, lowered to that of Eq. 7.10."""
    value = np.minimum(most, 0.85 * web.b * web.d * np.sqrt(web.fc))
    terms: Terms = {"Vmax": most, "b": web.b, "d": web.d, "fck": web.fc}
    name = "Web crushing limit under earthquake"
    return rec.step("Vmax", name, value, FORCE, "min(Vmax, 0.85 b d √fck)", CRUSHING, **terms)


def capacity_shear(rec: Record, Vdy: Array, Mri: Array, Mrj: Array, ln: Array, cap: Values) -> Array:
    """Ve, from the resistances of the hinges at the two ends, up to the `cap` of gravity and D E (Eq. 7.9)."""
    terms: Terms = {"Vdy": Vdy, "Mri": Mri, "Mrj": Mrj, "ln": ln, "Vcap": cap}
    value = Vdy + OVERSTRENGTH * (Mri + Mrj) / ln
    formula = "Vdy + 1.4 (Mri + Mrj)/ln ≤ Vcap; one end hogs and the other sags, and Vdy is negative if it opposes them"
    value = np.where(np.isnan(value), np.nan, np.fmin(value, cap))
    return rec.step("Ve", "Capacity shear", value, FORCE, formula, "TBDY 2018 Eq. 7.9", **terms)


def concrete_counts(rec: Record, Ve: Array, Vdy: Array, confined: Mask) -> Mask:
    """Vc is 0 in a confined zone where the earthquake gives over half of the shear (7.4.5.3)."""
    share = (Ve - Vdy) / np.where(confined & (Ve > 0), Ve, np.nan)
    formula = "(Ve − Vdy)/Ve; above 0.5, Vc is 0 within 2 h of the supports"
    rec.step("", "Share of the earthquake", share, RATIO, formula, "TBDY 2018 7.4.5.3", Ve=Ve, Vdy=Vdy)
    return ~exceeds(share, 0.5)


def joint_anchorage(rec: Record, lb: Array, diameter: Array, a: Array) -> Array:
    """The straight length past the column's face or, after the length `a` in an edge column, the hook (7.4.3.1)."""
    straight = np.maximum(lb, 50 * diameter)
    rec.step("ls", "Straight length past the face", straight, SIZE, "max(lb, 50 Ø)", JOINT, lb=lb, Ø=diameter)
    message = "a = {a} is below 0.4 lb = {least}: deepen the column, or use thinner bars"
    rec.refuse(exceeds(0.4 * lb, a), message, a=(a, SIZE), least=(0.4 * lb, SIZE))
    leg = np.where(exceeds(straight, a), np.maximum(lb - a, 12 * diameter), np.where(np.isnan(a), np.nan, 0))
    formula = "max(lb − a, 12 Ø); as a < ls | 0; as a ≥ ls"
    rec.step("b", "Leg of the hook", leg, SIZE, formula, JOINT, lb=lb, a=a, Ø=diameter)
    return np.where(np.isnan(a), straight, leg)
