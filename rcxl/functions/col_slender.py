"""The slender-column chain, from the storey's stability to the magnifier."""

import math

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.common import CODE, COLUMN_H, FC, UNITS, N, force, length, size
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.magnifier import critical_load, end_ratio
from rcxl.codes.results import Relative
from rcxl.core import quantities
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, RATIO, RIGIDITY, SIZE, TEXT
from rcxl.core.record import Record
from rcxl.members.column import storey
from rcxl.members.column.arguments import CREEP, CURVATURE, FRAME, LK, M1, M2, RM

INERTIA = Number("Ig", "Gross moment of inertia", quantities.INERTIA, 1e5, 1e20, usual=(3e8, 3e11))
IS = Number(
    "Is",
    "Inertia of the bars about the centroid, to count them in EI. EC2's design moment needs it",
    quantities.INERTIA,
    0,
    1e18,
).optional(0)
_RELATIVE_LOAD = ratio("n", "EC2: NEd/(Ac fcd)", 1e-6, 3).optional()
ALPHA = ratio("alpha1", 'Joint ratio (k1 under EC2) at one end, or "pinned" or "fixed"', 0, 1e9).but(
    words={"pinned": math.inf, "hinged": math.inf, "fixed": 0.0}
)
STOREY = (
    force("sum_N", "Total design axial load of the storey", 0),
    size("drift", "First-order drift of the storey under V", -5000, 5000),
    force("V", "Design shear of the storey"),
    length("lc", "Storey height, between joint centres"),
    CODE,
)


def _stability(rec: Record, sum_N: Array, drift: Array, V: Array, lc: Array) -> Array:
    """The stability index of a storey, whose shear must not be 0 and whose drift must be credible."""
    rec.refuse(V == 0, "V is 0: give any lateral load on the storey, and the drift that it causes")
    rec.refuse(abs(drift) > lc / 10, "drift = {drift} is over a tenth of lc: check their units", drift=(drift, SIZE))
    return storey.stability_index(rec, sum_N, drift, V, lc)


def ratio_of_ends(rec: Record, M1: Array, M2: Array, curvature: Array) -> Array:
    """The ratio of the end moments, signed by the curvature. With a load between the ends they count as equal."""
    transverse = curvature == "transverse"
    M1 = np.where(transverse, 1, M1)
    M2 = np.where(transverse, 1, M2)
    return end_ratio(rec, M1, M2, curvature != "double")


@worksheet(*STOREY, result=RATIO, category="Columns", example='COL_STABILITY(6072, 8.2, 203.2, 4, "TS500")')
def COL_STABILITY(rec: Record, sum_N: Array, drift: Array, V: Array, lc: Array) -> Array:
    """Stability index of a storey: TS 500's ψ, ACI's Q or EC2's θ. Up to 0.05 (0.091 under EC2) it is braced."""
    return _stability(rec, sum_N, drift, V, lc)


@worksheet(*STOREY, result=TEXT, category="Columns", example='COL_FRAME(6072, 8.2, 203.2, 4, "TS500")')
def COL_FRAME(rec: Record, sum_N: Array, drift: Array, V: Array, lc: Array) -> Array:
    """Whether a storey is "braced" or "sway", by its stability index."""
    code = rules.slenderness(rec.basis)
    index = _stability(rec, sum_N, drift, V, lc)
    return np.where(code.sways(rec, index), "sway", "braced")


@worksheet(
    INERTIA.but("Ic", "Gross inertia of the column"),
    length("lc", "Its length, between joint centres"),
    INERTIA.but("Ib", "Gross inertia of a beam at the joint"),
    length("lb", "Its span, between joint centres"),
    CODE,
    INERTIA.but("Ic2", "Gross inertia of the column beyond the joint, if any").optional(),
    length("lc2", "Its length").optional(),
    INERTIA.but("Ib2", "Gross inertia of the beam on the other side, if any").optional(),
    length("lb2", "Its span").optional(),
    result=RATIO,
    category="Columns",
    example='COL_ALPHA(400^4/12, 4, 300*500^3/12, 6, "TS500", 400^4/12, 4)',
)
def COL_ALPHA(
    rec: Record, Ic: Array, lc: Array, Ib: Array, lb: Array, Ic2: Array, lc2: Array, Ib2: Array, lb2: Array
) -> Array:
    """Joint stiffness ratio (α, ψ, or EC2's k) for COL_K. Give gross inertias: the code allows for cracking."""
    rec.refuse((Ic2 > 0) & np.isnan(lc2), "Ic2 is given without its length lc2", code=UNREADABLE)
    rec.refuse((Ib2 > 0) & np.isnan(lb2), "Ib2 is given without its span lb2", code=UNREADABLE)
    column_stiffness = Ic / lc + np.nan_to_num(Ic2 / lc2)
    beam_stiffness = Ib / lb + np.nan_to_num(Ib2 / lb2)
    return rules.slenderness(rec.basis).joint_ratio(rec, column_stiffness, beam_stiffness)


@worksheet(
    ALPHA,
    ALPHA.but("alpha2", 'Joint ratio at the other end, or "pinned" or "fixed"'),
    FRAME,
    CODE,
    result=RATIO,
    category="Columns",
    example='COL_K(4.1, 4.1, "sway", "TS500")',
)
def COL_K(rec: Record, alpha1: Array, alpha2: Array, frame: Array) -> Array:
    """Effective length factor: TS 500's or EC2's formulas, or for ACI the alignment-chart equations, solved.

    Under EC2 the ratios are its relative flexibilities k1 and k2, and count as at least 0.1.
    """
    return storey.length_factor(rec, alpha1, alpha2, frame == "sway")


@worksheet(
    force("sustained", "Factored sustained load: the column's axial load if braced, the storey's shear if sway"),
    force("total", "The whole factored load or shear, in the same combination"),
    FRAME,
    CODE,
    result=RATIO,
    category="Columns",
    example='COL_SUSTAINED(78.4, 203.2, "sway", "TS500")',
)
def COL_SUSTAINED(rec: Record, sustained: Array, total: Array, frame: Array) -> Array:
    """The sustained share that allows for creep in COL_EI: Rm, βdns or βds.

    Under TS 500 a sway storey with no sustained shear takes 0.5, by practice. Under 1% counts as none.
    Under EC2 give the quasi-permanent load as sustained: the share stands for M0Eqp/M0Ed.
    """
    return rules.slenderness(rec.basis).sustained_share(rec, sustained, total, frame == "sway")


@worksheet(
    INERTIA,
    FC,
    RM,
    CODE,
    IS,
    CREEP.but(help="EC2: creep coefficient φ(∞,t0), so that φef = creep × Rm; needed unless Rm is 0"),
    _RELATIVE_LOAD.but(help="EC2: NEd/(Ac fcd); needed with Is"),
    ratio("slenderness", "EC2: λ, which counts with Is", 1, 500).optional(),
    result=RIGIDITY,
    category="Columns",
    example='COL_EI(400^4/12, "C30", 0.4, "TS500")',
)
def COL_EI(
    rec: Record, Ig: Array, fc: Array, Rm: Array, Is: Array, creep: Array, n: Array, slenderness: Array
) -> Array:
    """Flexural rigidity for buckling: 0.4 Ec Ig/(1 + Rm), or with Is, (0.2 Ec Ig + Es Is)/(1 + Rm).

    Under EC2 it is the nominal stiffness: 0.3 Ecd Ig/(1 + 0.5 φef), which needs 1% of steel, or with Is, Eq. 5.21.
    """
    rec.refuse(Is > Ig / 2, "Is is over half of Ig: give the bars' own inertia, not a transformed one")
    relative = Relative(n=n, slenderness=slenderness)
    return rules.slenderness(rec.basis).rigidity(rec, Ig=Ig, fc=fc, Rm=Rm, Is=Is, creep=creep, relative=relative)


@worksheet(
    Number("EI", "Flexural rigidity", RIGIDITY, 1e8, 1e21, usual=(1e12, 1e16)),
    LK,
    UNITS,
    result=FORCE,
    category="Columns",
    example="COL_NCR(19380, 7.105)",
)
def COL_NCR(rec: Record, EI: Array, lk: Array) -> Array:
    """Euler buckling load."""
    return critical_load(rec, EI, lk)


@worksheet(
    LK,
    COLUMN_H,
    CODE,
    Choice("shape", "The section, rectangular if left out", "rectangular", "round").optional(),
    result=RATIO,
    category="Columns",
    example='COL_SLENDERNESS(7.105, 400, "TS500")',
)
def COL_SLENDERNESS(rec: Record, lk: Array, h: Array, shape: Array) -> Array:
    """Slenderness lk/i, with i = 0.30 h for a rectangle (h/√12 under EC2) and 0.25 D for a circle."""
    return rules.slenderness(rec.basis).slenderness(rec, lk, h, shape == "round")


@worksheet(
    M1,
    M2,
    CURVATURE,
    FRAME,
    CODE,
    _RELATIVE_LOAD,
    ratio("omega", "EC2: As fyd/(Ac fcd); B is 1.1 if left out", 1e-6, 3).optional(),
    ratio("phi_ef", 'EC2: effective creep ratio, or "none"; A is 0.7 if left out', 1e-6, 8)
    .but(words={"none": 0.0})
    .optional(),
    result=RATIO,
    category="Columns",
    example='COL_SHORT_LIMIT(60, 120, "double", "braced", "TS500")',
)
def COL_SHORT_LIMIT(
    rec: Record, M1: Array, M2: Array, curvature: Array, frame: Array, n: Array, omega: Array, phi_ef: Array
) -> Array:
    """The slenderness up to which a column is short, so that second-order moments may be neglected.

    EC2's λlim needs n, and its end moments include NEd ei.
    """
    ends = ratio_of_ends(rec, M1, M2, curvature)
    relative = Relative(n=n, omega=omega, phi_ef=phi_ef)
    return rules.slenderness(rec.basis).neglect_limit(rec, ends, frame == "sway", relative)


@worksheet(COLUMN_H, CODE, result=SIZE, category="Columns", example='COL_EMIN(400, "TS500")')
def COL_EMIN(rec: Record, h: Array) -> Array:
    """Minimum eccentricity. TS 500 applies it to every column, ACI to slender ones; EC2's is a floor."""
    return rules.slenderness(rec.basis).minimum_eccentricity(rec, h)


@worksheet(M1, M2, CURVATURE, CODE, result=RATIO, category="Columns", example='COL_CM(60, 120, "single", "TS500")')
def COL_CM(rec: Record, M1: Array, M2: Array, curvature: Array) -> Array:
    """Moment factor Cm from the end moments' magnitudes, in either order. With no moments it is 1."""
    return rules.slenderness(rec.basis).moment_factor(rec, ratio_of_ends(rec, M1, M2, curvature))


@worksheet(
    N.but(help="Design axial load of the column, or the storey's sum"),
    force("Ncr", "Buckling load of the column, or the storey's sum", 1),
    CODE,
    ratio("Cm", "Moment factor, 1 if left out", 0.2, 1).optional(1),
    ratio(
        "c0", "EC2: 8 for a constant first-order moment, 9.6 for a parabolic and 12 for a triangular one", 8, 12
    ).optional(),
    result=RATIO,
    category="Columns",
    example='COL_MAGNIFIER(1116, 3789, "TS500")',
)
def COL_MAGNIFIER(rec: Record, N: Array, Ncr: Array, Cm: Array, c0: Array) -> Array:
    """Moment magnifier β or δ, at least 1; with a storey's sums, βs or δs. An error at or past buckling.

    TS 500's 1.3 and ACI's 0.75 are part of the formulas, and stay under nominal.

    Under EC2 it is the method of nominal stiffness, Cm (1 + (π²/c0)/(Ncr/N − 1)). Without c0 that is 1/(1 − N/Ncr),
    except that a Cm below 1 takes c0 = 8. It multiplies M02, which includes the imperfection.
    """
    code = rules.slenderness(rec.basis)
    value = code.magnifier(rec, N, Ncr, Cm, c0)
    code.note_magnifier(rec, N, Ncr, value)
    return value


@worksheet(
    ratio("Q", "Stability index, from COL_STABILITY", 0, 10),
    CODE.but(help='ACI edition, or EC2; "ACI318-19" if left out').optional("ACI318-19"),
    result=RATIO,
    category="Columns",
    example="COL_MAGNIFIER_Q(0.12)",
)
def COL_MAGNIFIER_Q(rec: Record, Q: Array) -> Array:
    """ACI's storey magnifier δs = 1/(1 − Q), allowed up to 1.5; or that of EC2's Annex H."""
    return rules.slenderness(rec.basis).magnifier_by_index(rec, Q)
