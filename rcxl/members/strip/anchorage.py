"""The anchorage of the bars of a footing or a retaining wall, which have no stirrups round them."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.bond import Bond
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import CheckType
from rcxl.members.strip.check import bending_resistance, depth_and_area
from rcxl.sections.strip import Strip

ANCHORAGE = CheckType("Anchorage", SIZE, "footing anchorage")

#: These keep the arithmetic harmless in the rows that have no bars: a diameter, a spacing, and both d and As.
_STAND_IN_DIAMETER = 12.0
_STAND_IN_SPACING = 200.0
_STAND_IN_SECTION = 100.0


def good_bond(rec: Record, *, diameter: Array, fc: Array, fy: Array, used: Array, cover: Array, gap: Array) -> Bond:
    """Describe uncoated bars in good bond, in normal concrete and with no stirrups across them."""
    never = np.zeros(len(diameter), dtype=bool)
    return Bond(
        diameter=diameter,
        fc=fc,
        fy=fy,
        top=never,
        plain=rules.anchorage(rec.basis).is_plain(fy),
        cc=cover,
        gap=gap,
        used=np.clip(used, 0, 1),
        lightweight=np.ones(len(diameter)),
        epoxy=never,
        Ktr=np.zeros(len(diameter)),
    )


def share_needed(rec: Record, strip: Strip, bars: Layer, M: Array) -> Array:
    """Work out the steel that `M` needs over that which is provided, or a little more."""
    d, As = depth_and_area(rec.silent(), strip, bars)
    d = np.where(bars.missing, _STAND_IN_SECTION, d)
    As = np.where(bars.missing, _STAND_IN_SECTION, As)
    Mr = bending_resistance(rec.trial(), strip, d, As)
    return rec.step("used", "Share of the steel that is needed", M / Mr, RATIO, "Md/Mr", Md=M, Mr=Mr)


def required_anchorage(
    rec: Record, strip: Strip, bars: Layer, *, cover: Array, used: Array, hooked: Mask, top: bool = False
) -> Array:
    """Work out the length that anchors a layer stressed to the share `used`. `top` bars have deep concrete below."""
    code = rules.anchorage(rec.basis)
    diameter = np.nan_to_num(bars.diameter, nan=_STAND_IN_DIAMETER)
    gap = np.nan_to_num(bars.spacing, nan=_STAND_IN_SPACING) - diameter
    used = np.nan_to_num(used, nan=1)
    bond = good_bond(rec, diameter=diameter, fc=strip.fc, fy=strip.fy, used=used, cover=cover, gap=gap)
    bond = bond._replace(top=np.full(len(hooked), top))
    length = np.zeros_like(diameter)
    if not hooked.all():
        length = code.development(rec, bond)
    if hooked.any():
        never = np.zeros_like(hooked)
        length = np.where(hooked, code.hooked(rec, bond, never, never), length)
    return length


def available_anchorage(rec: Record, reach: Array, *, cover: Array, hooked: Mask, leg: Values) -> Array:
    """Work out the length of bar past a section at `reach` from the face where the bars end.

    The `leg` of a bend counts where the code says so.
    """
    leg = np.where(hooked & rules.footings(rec.basis).LEG_COUNTS, np.maximum(leg, 0), 0.0)
    terms: Terms = {"a": reach, "cover": cover, "leg": (leg, SIZE)}
    formula = "a − cover ≥ 0 | a − cover + leg ≥ 0; the leg is the part past the bend"
    return rec.step("", "Length there is", np.maximum(reach - cover + leg, 0), SIZE, formula, **terms)
