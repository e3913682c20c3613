"""EN 1992-1-1 section 5: what an elastic frame analysis may assume, and the imperfection that it must."""

import math
from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import EN_1992, Citation, confirmed
from rcxl.codes.en1992.annexes import annex
from rcxl.codes.en1992.combinations import SET_A, psi
from rcxl.codes.en1992.curvature import CREEP
from rcxl.codes.en1992.service import final_creep
from rcxl.codes.en1992.slenderness import STABILITY
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.quantities import LENGTH, RATIO
from rcxl.core.record import Record

IMPERFECTION = "EN 1992-1-1 Eq. 5.1"
NOMINAL = confirmed(
    "EN 1992-1-1 H.2, Eq. 5.26", "A storey's magnifier takes the nominal stiffness, with creep", EN_1992
)
STIFFNESS = confirmed(
    "EN 1992-1-1 H.1.2",
    "Cracked members of a frame keep 0.4 of their stiffness, in the test of whether it is braced",
    EN_1992,
)
SUPPORT_MOMENT = confirmed(
    "EN 1992-1-1 5.3.2.2",
    "Support moments at the face, at least 0.65 of the fixed-end moment; over a bearing, less F t/8",
    EN_1992,
)
CLAUSES: Mapping[str, Citation] = {
    "stiffness": STIFFNESS,
    "live-load arrangements": lambda basis: f"EN 1992-1-1 5.1.3{annex(basis).mark}",
    "far ends": "",
    "support moment": SUPPORT_MOMENT,
    "magnified beams": STABILITY,
}

#: Parts of the gross moment of inertia, for beams and for columns.
CRACKED = 0.4, 0.4
#: Design moments are taken this part of the support's width from its centre line: at the face of a column, and over
#: a bearing where the moment is less by about F t/8 (Eq. 5.9).
MOMENT_SECTION, BEARING_SECTION = 1 / 2, 1 / 4
MOMENT_SECTION_WORDS = "from the support's width a: a/2, a column's face; a/4 over a bearing"
#: The moment at a column's face is at least this part of the fixed-end moment (5.3.2.2(3)).
LEAST_FIXITY = 0.65
#: The imperfection stands for sway under gravity load, so no limit on it is set.
APPRECIABLE_SWAY = math.inf
#: A storey's magnifier comes from its drift (H.2), not from its columns' buckling loads.
SWAY_BY_DRIFT = True
MAGNIFIER_SYMBOL = "βs"
MAGNIFIER_FORMULA = "1/(1 − Q)"
#: γcE, by which the drift under the mean modulus grows under the design modulus (Eq. 5.20).
MODULUS_FACTOR = 1.2
#: γG,sup, γG,inf and γQ where a support may lift (EN 1990 Table A1.2(A)).
EQUILIBRIUM: tuple[float, float, float] | None = SET_A


def arrangements(basis: Basis) -> tuple[str, ...]:
    """Where the live load stands (5.1.3)."""
    return ("alternate", "all") if annex(basis).loads_all_spans else ("alternate", "adjacent")


def sustained_live(basis: Basis, category: str) -> float | None:
    """ψ2: deflection and cracking are judged under the quasi-permanent load (7.3.1, 7.4.1)."""
    return psi(basis, category)["L"].quasi_permanent


def inclination(rec: Record, height: Array, columns: int) -> Array:
    """θi of a frame of this height with so many columns in a storey (5.2(5))."""
    by_height = np.clip(2 / np.sqrt(height / 1000), 2 / 3, 1)
    by_number = np.sqrt(0.5 * (1 + 1 / columns))
    rec.step("αh", "Factor for height", by_height, RATIO, "2/√(l/m), within 2/3 to 1", IMPERFECTION, l=(height, LENGTH))
    rec.step("αm", "Factor for the number of columns", by_number, RATIO, "√(0.5 (1 + 1/n))", IMPERFECTION, n=columns)
    return rec.step("θi", "Inclination of the frame", by_height * by_number / 200, RATIO, "αh αm/200", IMPERFECTION)


def sway_softening(rec: Record, h0: Array, fc: Array, Rm: Array) -> Array:
    """The drift with the nominal stiffness and creep, over that with `CRACKED` (H.2(2), (3)).

    `Rm` is the quasi-permanent share of the storey's shear. Beams and columns alike take Eq. 5.26.
    """
    creep = final_creep(rec.silent(), h0, fc, np.full(len(h0), "interior", dtype=object))
    rec.step("φ", "Final creep coefficient", creep, RATIO, "from the columns' size, indoors, loaded at 28 days")
    phi_ef = rec.step("φef", "Effective creep ratio", creep * Rm, RATIO, "φ Rm", CREEP, Rm=Rm)
    Kc = rec.step("Kc", "Factor for cracking and creep", 0.3 / (1 + 0.5 * phi_ef), RATIO, "0.3/(1 + 0.5 φef)", NOMINAL)
    return rec.step("", "Drift with the nominal stiffness, over that analysed", 0.4 / Kc, RATIO, "0.4/Kc", NOMINAL)
