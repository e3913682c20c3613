"""The design moment of a slender column, in a braced or a sway storey."""

import numpy as np

from rcxl.catalogue.arguments import ratio
from rcxl.catalogue.common import CODE, COLUMN_B, COLUMN_H, FC, FY, N, moment, steel_area
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.results import Restraint, Strut, SwayMoments
from rcxl.core import quantities as q
from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.functions.col_slender import IS, ratio_of_ends
from rcxl.members.column.arguments import CREEP, CURVATURE, LN, M1, M2, RM, K

#: What nominal curvature needs besides Is.
_CURVATURE = (
    steel_area("As", "EC2: all the longitudinal steel", 1).optional(),
    FY.but(help="EC2: its yield strength, or a grade").optional(),
    CREEP,
    ratio("c", "EC2: factor of 5.8.8.2(4); if left out, 10, or 8 under a nearly constant moment", 8, 12).optional(),
)


def _strut(rec: Record, b: Array, h: Array, ln: Array, fc: Array, Is: Array, *steel: Array) -> Strut:
    """`steel` holds the values of `_CURVATURE`."""
    As, fy, creep, c = steel
    gyration = np.where(Is > 0, np.sqrt(Is / As), np.nan)
    rec.refuse(gyration >= h / 2, "Is is too large for As, as it puts the bars outside h: check their units")
    return Strut(b=b, h=h, ln=ln, fc=fc, Is=Is, As=As, gyration=gyration, fy=fy, creep=creep, c=c)


@worksheet(
    *(N, M1, M2, CURVATURE, COLUMN_B, COLUMN_H, LN, K, RM, FC, CODE, IS, *_CURVATURE),
    result=q.MOMENT,
    category="Columns",
    example='COL_MD_BRACED(1800, 90, 120, "single", 400, 400, 4.5, 0.9, 0.6, "C30", "TS500")',
)
def COL_MD_BRACED(
    rec: Record,
    N: Array,
    M1: Array,
    M2: Array,
    curvature: Array,
    b: Array,
    h: Array,
    ln: Array,
    k: Array,
    Rm: Array,
    fc: Array,
    Is: Array,
    *steel: Array,
) -> Array:
    """Design moment of a column in a braced storey, with the minimum eccentricity and slenderness.

    It refuses a column past the code's limits for the method: lk/i over 100 (TS 500, ACI 318-02), or
    a moment over 1.4 times the first-order one (later ACI). With a load between the ends, give the
    largest moment along the column as M2.

    Under EC2 it is by nominal curvature, and needs Is (from SEC_INERTIA), As and fy. Give the end moments as
    analysed: the imperfection is added.
    """
    strut, larger = _strut(rec, b, h, ln, fc, Is, *steel), np.maximum(abs(M1), abs(M2))
    ratio = ratio_of_ends(rec, M1, M2, curvature)
    return rules.slenderness(rec.basis).braced_moment(rec, strut, N, larger, ratio, Restraint(k, Rm)).value


@worksheet(
    N,
    moment("M1ns", "Non-sway moment at one end"),
    moment("M1s", "Sway moment at that end"),
    moment("M2ns", "Non-sway moment at the other end; the same sign at both ends is single curvature"),
    moment("M2s", "Sway moment at the other end"),
    ratio("beta_s", "Storey magnifier, from COL_MAGNIFIER with the storey's sums", 1, 1e6),
    *(COLUMN_B, COLUMN_H, LN, K.but(help="Effective length factor in sway", low=1), RM, FC, CODE, IS),
    K.but("k_braced", "ACI and EC2: the factor k if braced; 1 if left out", high=1).optional(1),
    RM.but("Rm_braced", "ACI and EC2: sustained share of the axial load, βdns; 0.6 if left out", low=1e-9).optional(
        0.6
    ),
    *_CURVATURE,
    result=q.MOMENT,
    category="Columns",
    example='COL_MD_SWAY(1116, 0, -208, 0, 208, 1.62, 400, 400, 3.5, 2.03, 0.386, "C30", "TS500")',
)
def COL_MD_SWAY(
    rec: Record,
    N: Array,
    M1ns: Array,
    M1s: Array,
    M2ns: Array,
    M2s: Array,
    beta_s: Array,
    b: Array,
    h: Array,
    ln: Array,
    k: Array,
    Rm: Array,
    fc: Array,
    Is: Array,
    k_braced: Array,
    Rm_braced: Array,
    *steel: Array,
) -> Array:
    """Design moment of a column in a sway storey, with the minimum eccentricity and slenderness.

    Sign the moments as on a bending-moment diagram. TS 500 magnifies the whole end moment by the
    larger of the column's and the storey's magnifier, or by their product where lk/i is over
    35/√(Nd/(fck Ac)). ACI magnifies the sway moments, then checks the column between its ends as a
    braced one. The limits of COL_MD_BRACED apply, with the code's limit on the storey.

    EC2 adds the imperfection and the nominal curvature over the length k ln, and needs Is, As and fy. That allows
    for sway, so beta_s may be 1. If it is more, the magnified end moments are checked too, as on a braced column.
    Creep takes the larger of Rm and Rm_braced.
    """
    strut = _strut(rec, b, h, ln, fc, Is, *steel)
    moments = SwayMoments(M_ns=np.array([M1ns, M2ns]), M_s=np.array([M1s, M2s]), beta_s=beta_s)
    sway, braced = Restraint(k, Rm), Restraint(k_braced, Rm_braced)
    return rules.slenderness(rec.basis).sway_moment(rec, strut, N, moments, sway, braced).value
