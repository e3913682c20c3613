"""EN 1992-1-1 6.2.4: shear between the web and a flange in compression."""

import numpy as np

from rcxl.codes.clauses import EN_1992, confirmed
from rcxl.codes.en1992 import shear
from rcxl.codes.en1992.concrete import design_tensile_strength, steel_strength
from rcxl.codes.topics.beams import FlangeShear
from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.quantities import RATIO, STRESS, STRIP_AREA
from rcxl.core.record import Record, Terms
from rcxl.sections.layered import Tee

STRUTS = "EN 1992-1-1 Eq. 6.22"
STEEL = confirmed("EN 1992-1-1 Eq. 6.21, 6.2.4(6)", "A flange's transverse steel, with none up to 0.4 fctd", EN_1992)
#: The largest cot θf of a flange in compression (6.2.4(4)).
FLATTEST = 2.0


def flange_shear(rec: Record, V: Array, tee: Tee, d: Array, sides: Values, fc: Array, fy: Array) -> FlangeShear:
    """An overhang takes its share, by width, of the change in the flange's force (Eq. 6.20 to 6.22)."""
    b, bf, hf = tee
    stress = V / shear.lever_arm(rec, d) * (bf - b) / (sides * bf) / hf
    formula = "(V/z) ((bf − b)/(n bf))/hf; that is, ΔFd/(hf Δx) in each of n overhangs"
    terms: Terms = {"V": V, "n": sides, **tee._asdict()}
    rec.step("vEd", "Shear stress in the flange", stress, STRESS, formula, "EN 1992-1-1 Eq. 6.20", **terms)
    strength = shear.strut_strength(rec, fc)
    most = rec.step("vRd,max", "Crushing limit of the flange", strength / 2, STRESS, "σRd/2; at cot θf = 1", STRUTS)

    rec = rec.towards("transverse steel of the flange")
    cot = shear.flattest_cot(stress, strength, FLATTEST)
    formula = "2; as vEd ≤ 0.4 σRd | σRd/(2 vEd) + √((σRd/(2 vEd))² − 1) | 1; the struts crush at any angle"
    rec.step("cot θf", "Strut angle in the flange", cot, RATIO, formula, STRUTS)
    plain = 0.4 * design_tensile_strength(rec, shear.counted_strength(rec.silent(), fc))
    steel = np.where(exceeds(stress, plain), stress * hf / (steel_strength(rec, fy) * cot), 0)
    formula = "vEd hf/(fyd cot θf); as vEd > 0.4 fctd | 0; as vEd ≤ 0.4 fctd"
    rec.step("Asf/sf", "Transverse steel", steel, STRIP_AREA, formula, STEEL, hf=hf)
    return FlangeShear(stress, most, steel)
