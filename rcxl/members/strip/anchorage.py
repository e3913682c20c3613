"""The anchorage of the bars of a footing or a retaining wall, which have no stirrups round them."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.bond import Bond
from rcxl.materials.spaced_bars import Layer
from rcxl.members.strip import check as slab
from rcxl.sections.strip import Strip


def bond_of(rec: Record, diameter: Array, fc: Array, fy: Array, used: Array, cover: Array, gap: Array) -> Bond:
    """Of uncoated bars in good bond."""
    no, plain = np.zeros(len(diameter), dtype=bool), rules.anchorage(rec.basis).is_plain(fy)
    return Bond(diameter, fc, fy, no, plain, cover, gap, np.clip(used, 0, 1), no + 1.0, no, no + 0.0)


def share_needed(rec: Record, strip: Strip, bars: Layer, M: Array) -> Array:
    """The steel that `M` needs over that which there is, or a little more."""
    d, As = (np.where(bars.missing, 100, part) for part in slab.depth_and_area(rec.silent(), strip, bars))
    Mr = slab.bending_resistance(rec.trial(), strip, d, As)
    return rec.step("used", "Share of the steel that is needed", M / Mr, RATIO, "Md/Mr", Md=M, Mr=Mr)


def length_needed(
    rec: Record, strip: Strip, bars: Layer, cover: Array, used: Array, hooked: Mask, top: bool = False
) -> Array:
    """To anchor a layer that is stressed to the share `used`. `top` bars have the depth of concrete below them."""
    code, size = rules.anchorage(rec.basis), np.nan_to_num(bars.diameter, nan=12)
    gap, none = np.nan_to_num(bars.spacing, nan=200) - size, np.zeros_like(hooked)
    bond = bond_of(rec, size, strip.fc, strip.fy, np.nan_to_num(used, nan=1), cover, gap)._replace(top=none | top)
    straight = np.zeros_like(size) if hooked.all() else code.development(rec, bond)
    return np.where(hooked, code.hooked(rec, bond, none, none), straight) if hooked.any() else straight


def length_given(rec: Record, reach: Array, cover: Array, hooked: Mask, leg: Values) -> Array:
    """Past a section at `reach` from the face where the bars end. The `leg` of a bend counts where the code says so."""
    counted = (hooked & rules.footings(rec.basis).LEG_COUNTS) * np.maximum(leg, 0)
    terms: Terms = {"a": reach, "cover": cover, "leg": (counted, SIZE)}
    formula = "a − cover ≥ 0 | a − cover + leg ≥ 0; the leg is the part past the bend"
    return rec.step("", "Length there is", np.maximum(reach - cover + counted, 0), SIZE, formula, **terms)
