"""The design moment of a slender column, in a braced or a sway storey."""

from collections.abc import Mapping

import numpy as np

from rcxl.catalogue.arguments import ratio
from rcxl.catalogue.common import CODE, COLUMN_B, COLUMN_H, FC, FY, N, moment, steel_area
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.results import Restraint, Strut, SwayMoments
from rcxl.core.arrays import Array
from rcxl.core.quantities import MOMENT
from rcxl.core.record import Record
from rcxl.functions._given import by_argument_name
from rcxl.functions.col_slender import IS, ratio_of_ends
from rcxl.members.column.arguments import CREEP, CURVATURE, LN, M1, M2, RM, K

#: What nominal curvature needs besides Is.
_NOMINAL_CURVATURE = (
    steel_area("As", "EC2: all the longitudinal steel", 1).optional(),
    FY.but(help="EC2: its yield strength, or a grade").optional(),
    CREEP,
    ratio("c", "EC2: factor of 5.8.8.2(4); if left out, 10, or 8 under a nearly constant moment", 8, 12).optional(),
)
_BRACED = (N, M1, M2, CURVATURE, COLUMN_B, COLUMN_H, LN, K, RM, FC, CODE, IS, *_NOMINAL_CURVATURE)
_SWAY = (
    N,
    moment("M1ns", "Non-sway moment at one end"),
    moment("M1s", "Sway moment at that end"),
    moment("M2ns", "Non-sway moment at the other end; the same sign at both ends is single curvature"),
    moment("M2s", "Sway moment at the other end"),
    ratio("beta_s", "Storey magnifier, from COL_MAGNIFIER with the storey's sums", 1, 1e6),
    COLUMN_B,
    COLUMN_H,
    LN,
    K.but(help="Effective length factor in sway", low=1),
    RM,
    FC,
    CODE,
    IS,
    K.but("k_braced", "ACI and EC2: the factor k if braced; 1 if left out", high=1).optional(1),
    RM.but("Rm_braced", "ACI and EC2: sustained share of the axial load, βdns; 0.6 if left out", low=1e-9).optional(
        0.6
    ),
    *_NOMINAL_CURVATURE,
)


def _strut(rec: Record, inputs: Mapping[str, Array]) -> Strut:
    """The column that the arguments describe, with the radius of gyration of its bars where Is and As are given."""
    Is = inputs["Is"]
    gyration = np.where(Is > 0, np.sqrt(Is / inputs["As"]), np.nan)
    rec.refuse(gyration >= inputs["h"] / 2, "Is is too large for As, as it puts the bars outside h: check their units")
    return Strut(
        b=inputs["b"],
        h=inputs["h"],
        ln=inputs["ln"],
        fc=inputs["fc"],
        Is=Is,
        As=inputs["As"],
        gyration=gyration,
        fy=inputs["fy"],
        creep=inputs["creep"],
        c=inputs["c"],
    )


@worksheet(
    *_BRACED,
    result=MOMENT,
    category="Columns",
    example='COL_MD_BRACED(1800, 90, 120, "single", 400, 400, 4.5, 0.9, 0.6, "C30", "TS500")',
)
def COL_MD_BRACED(rec: Record, *given: Array) -> Array:
    """Design moment of a column in a braced storey, with the minimum eccentricity and slenderness.

    It refuses a column past the code's limits for the method: lk/i over 100 (TS 500, ACI 318-02), or
    a moment over 1.4 times the first-order one (later ACI). With a load between the ends, give the
    largest moment along the column as M2.

    Under EC2 it is by nominal curvature, and needs Is (from SEC_INERTIA), As and fy. Give the end moments as
    analysed: the imperfection is added.
    """
    inputs = by_argument_name(_BRACED, given)
    strut = _strut(rec, inputs)
    larger_moment = np.maximum(abs(inputs["M1"]), abs(inputs["M2"]))
    ends = ratio_of_ends(rec, inputs["M1"], inputs["M2"], inputs["curvature"])
    restraint = Restraint(k=inputs["k"], Rm=inputs["Rm"])
    code = rules.slenderness(rec.basis)
    return code.braced_moment(rec, strut, N=inputs["N"], M2=larger_moment, ratio=ends, braced=restraint).value


@worksheet(
    *_SWAY,
    result=MOMENT,
    category="Columns",
    example='COL_MD_SWAY(1116, 0, -208, 0, 208, 1.62, 400, 400, 3.5, 2.03, 0.386, "C30", "TS500")',
)
def COL_MD_SWAY(rec: Record, *given: Array) -> Array:
    """Design moment of a column in a sway storey, with the minimum eccentricity and slenderness.

    Sign the moments as on a bending-moment diagram. TS 500 magnifies the whole end moment by the
    larger of the column's and the storey's magnifier, or by their product where lk/i is over
    35/√(Nd/(fck Ac)). ACI magnifies the sway moments, then checks the column between its ends as a
    braced one. The limits of COL_MD_BRACED apply, with the code's limit on the storey.

    EC2 adds the imperfection and the nominal curvature over the length k ln, and needs Is, As and fy. That allows
    for sway, so beta_s may be 1. If it is more, the magnified end moments are checked too, as on a braced column.
    Creep takes the larger of Rm and Rm_braced.
    """
    inputs = by_argument_name(_SWAY, given)
    strut = _strut(rec, inputs)
    moments = SwayMoments(
        M_ns=np.array([inputs["M1ns"], inputs["M2ns"]]),
        M_s=np.array([inputs["M1s"], inputs["M2s"]]),
        beta_s=inputs["beta_s"],
    )
    sway = Restraint(k=inputs["k"], Rm=inputs["Rm"])
    braced = Restraint(k=inputs["k_braced"], Rm=inputs["Rm_braced"])
    code = rules.slenderness(rec.basis)
    return code.sway_moment(rec, strut, N=inputs["N"], moments=moments, sway=sway, braced=braced).value
