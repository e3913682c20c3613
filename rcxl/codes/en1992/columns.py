"""EN 1992-1-1: axial strength, and the limits on a column's size and steel."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import Citation, lacking, unconfirmed
from rcxl.codes.en1992.annexes import annex
from rcxl.codes.en1992.concrete import mean_tensile_strength, steel_strength
from rcxl.codes.mechanics import squash_load
from rcxl.codes.results import Axial
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, FORCE
from rcxl.core.record import Record
from rcxl.materials.bars import Bar, metric_bar
from rcxl.sections.block import Block

STRENGTH = "EN 1992-1-1 6.1"
LIMITS = "EN 1992-1-1 9.5.2"
STEEL_RATIOS = (0.002, 0.04)
#: A spiral adds nothing to the design strength.
SPIRAL_BARS = 0
#: A member whose sides differ by more than this factor is a wall (9.5.1).
WALL_RATIO = 4.0
#: 0.2% is less than Eq. 7.1 asks of a member in tension.
LIGHT_IN_TENSION = True
CLEAR_SPACING_FORMULA = "max(Ø, 20 mm + 5 mm); for aggregate up to 20 mm"

CLAUSES: Mapping[str, Citation] = {
    "column strength": STRENGTH,
    "axial limit": STRENGTH,
    "column steel": LIMITS,
    "column size": "EN 1992-1-1 9.5.1",
    "column bars": lambda basis: LIMITS + annex(basis).mark,
    "column bar spacing": "EN 1992-1-1 8.2",
    "round web": unconfirmed(
        "Practice for round webs", "A round column in shear under EN 1992-1-1, as a web of D × 0.8 D with two legs"
    ),
}

least_area = lacking("code is EN 1992-1-1, which sets no least area of a column: try a size with COL_DESIGN")


def axial_strengths(rec: Record, Ag: Array, steel: Array, block: Block) -> Axial:
    """The design strengths with no moment (6.1)."""
    squash = squash_load(rec, Ag, steel, block, STRENGTH)
    return Axial(tension=steel * block.fy, squash=squash, most=squash)


def axial_limit(rec: Record, Ag: Array, fc: Array) -> Array:
    """The code has no limit on the axial load that steel cannot raise."""
    return np.full_like(Ag, np.inf)


def control_strains(basis: Basis, fy: Array) -> dict[str, float]:
    """The code names no points of an interaction diagram beyond the usual ones."""
    return {}


def tension_strength(rec: Record, As: Array, fy: Array) -> Array:
    """The strength of a tension member (6.1)."""
    return rec.step("NRd", "Tensile strength", As * steel_strength(rec, fy), FORCE, "As fyd", STRENGTH, As=As)


def cracking_load(rec: Record, Ag: Array, fc: Array) -> Array:
    """The axial tension that cracks a member (7.1(2))."""
    value = Ag * mean_tensile_strength(rec, fc)
    return rec.step("Ncr", "Cracking load", value, FORCE, "Ac fctm", "EN 1992-1-1 7.1(2)", Ac=Ag)


def least_tension_steel(rec: Record, Ag: Array, fc: Array, fy: Array) -> Array:
    """The steel with which a tension member outlasts cracking (Eq. 7.1, with kc = k = 1 and σs = fyk)."""
    value = Ag * mean_tensile_strength(rec, fc) / fy
    formula = "Ac fctm/fyk; with kc and k of 1"
    return rec.step("As,min", "Least steel", value, AREA, formula, "EN 1992-1-1 Eq. 7.1", Ac=Ag, fyk=fy)


def least_ratio(Ag: Array, required: Array) -> Values:
    """0.2% (Eq. 9.12N). `steel_for_load` may ask for more."""
    return STEEL_RATIOS[0]


def steel_for_load(rec: Record, N: Array, fy: Array) -> Array:
    """The least steel for an axial compression (Eq. 9.12N)."""
    rec.refuse(np.isnan(N + fy), "EN 1992-1-1's least steel is also 0.10 NEd/fyd: give N and fy", code=UNREADABLE)
    compression = np.maximum(N, 0)
    value = 0.10 * compression / steel_strength(rec, fy)
    clause = "EN 1992-1-1 Eq. 9.12N"
    return rec.step("As,N", "Least steel for the axial load", value, AREA, "0.10 NEd/fyd", clause, NEd=compression)


def most_ratio(lapped: Mask) -> Values:
    """4%, or 8% at laps (9.5.2(3))."""
    return np.where(lapped, 0.08, STEEL_RATIOS[1])


def least_size(rec: Record, shape: Array) -> Array:
    """The code sets no least size; that for fire is in EN 1992-1-2."""
    return np.zeros(len(shape))


def least_bar(basis: Basis) -> float:
    """The least diameter of a longitudinal bar, which the annex sets (9.5.2(1))."""
    return annex(basis).least_column_bar


def clear_spacing(basis: Basis, diameter: Values) -> Values:
    """Least clear distance between longitudinal bars, with aggregate up to 20 mm (8.2(2))."""
    return np.maximum(diameter, 25.0)


def bar_sizes(basis: Basis) -> list[Bar]:
    """The sizes that a choice of column bars draws on."""
    return [metric_bar(size) for size in (12, 16, 20, 25, 32, 40)]


def fewest_bars(basis: Basis, round: Mask) -> Array:
    """A bar in each corner, and four in a circle (9.5.2(4))."""
    return np.full(len(round), 4)
