"""ACI 318: deflection."""

import numpy as np

from rcxl.codes import deflection
from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.concrete import lightweight_factor, rupture_modulus
from rcxl.codes.aci318.editions import coefficients, edition, either_stress
from rcxl.codes.clauses import ACI_318_25, lacking
from rcxl.codes.cracks import CrackMethod
from rcxl.core import quantities as q
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Record

INERTIA = Clause("9.5.2.3", "24.2.3.5", "Table 24.2.3.5")
AVERAGE = Clause(
    "9.5.2.4",
    "24.2.3.6",
    unconfirmed="Ie of a continuous span as the mean of its span and supports",
    years=(2002,),
)
LONG_TERM = Clause("9.5.2.5", "24.2.4.1", rule="The long-term multiplier and its time factor", read_in=ACI_318_25)
LIMITS = Clause("Table 9.5(b)", "Table 24.2.2", rule="Limits on deflection", read_in=ACI_318_25)
DEPTH = Clause(
    "Table 9.5(a)", "Tables 7.3.1.1, 9.3.1.1", rule="Least depth of beams and one-way slabs", read_in=ACI_318_25
)

#: Span over least depth, for simple, end, interior and cantilever spans.
SPAN_RATIOS = {"beam": (16, 18.5, 21, 8), "slab": (20, 24, 28, 10), "joist": (16, 18.5, 21, 8)}


CLEAR_SPAN = False
TOTAL_DEFLECTION = False
CRACK_WIDTH = False
DEFLECTION_METHOD = deflection.DeflectionMethod.EFFECTIVE_INERTIA
CRACK_METHOD = CrackMethod.BAR_SPACING
span_depth = distribution = sustained_share = final_creep = final_shrinkage = nonlinear_creep = deflection.NO_CURVATURE
assumed_moment = least_crack_steel = steel_stress_limit = concrete_stress_limit = deflection.NO_CURVATURE
#: The curve of Fig. R24.2.4.1 passes through the table's values, and through 1.8 at three years.
_TIME_CURVE = dict(sorted((deflection.TIME_FACTORS | {36: 1.8}).items()))
crack_width = crack_limit = assumed_stress = lacking(
    "ACI 318 gives no crack width: it limits the spacing of bars instead (BAR_SMAX)"
)


def cracking_stress(rec: Record, fc: Array, lightweight: Values = 1.0) -> Array:
    """The stress of Mcr: the modulus of rupture (24.2.3.5)."""
    return rupture_modulus(rec, fc) * lightweight_factor(rec, lightweight)


def effective_inertia(
    rec: Record, M: Array, Mcr: Array, Ig: Array, Icr: Array, sustained: "Mask | bool" = True
) -> Array:
    """Ie of a section (Table 24.2.3.5): Bischoff's in 318-19, and Branson's before."""
    clause = INERTIA(rec.basis)
    if not edition(rec.basis).bischoff:
        return deflection.branson_inertia(rec, M, Mcr, Ig, Icr, clause)
    uncracked = np.minimum(2 / 3 * (Mcr / M), 1) ** 2
    value = np.minimum(Icr / (1 - uncracked * (1 - Icr / Ig)), Ig)
    formula = "Ig; as M ≤ 2/3 Mcr | Icr/(1 − (2 Mcr/(3 M))² (1 − Icr/Ig)) ≤ Ig"
    return rec.step(
        "Ie", "Effective moment of inertia", value, q.INERTIA, formula, clause, M=M, Mcr=Mcr, Ig=Ig, Icr=Icr
    )


def span_inertia(rec: Record, middle: Array, first: Array, second: Array) -> Array:
    """Ie of a continuous span (24.2.3.6)."""
    return deflection.span_inertia(rec, middle, first, second, AVERAGE(rec.basis))


def long_term_factor(rec: Record, months: Array, rho2: Array) -> Array:
    """λΔ (24.2.4.1)."""
    clause = LONG_TERM(rec.basis)
    time = np.interp(np.log(months), np.log(list(_TIME_CURVE)), list(_TIME_CURVE.values()))
    formula = "looked up: 1.0, 1.2, 1.4, 1.8, 2.0 at 3, 6, 12, 36, 60 months, interpolated on the logarithm of time"
    return deflection.long_term_factor(rec, rec.step("ξ", "Time factor", time, RATIO, formula, clause), rho2, clause)


def deflection_limit(rec: Record, L: Array, case: Array) -> Array:
    """The deflection allowed (Table 24.2.2)."""
    return deflection.deflection_limit(rec, L, case, LIMITS(rec.basis))


def least_depth(rec: Record, L: Array, support: Array, fy: Array, member: Array) -> Array:
    """The depth from which deflection need not be calculated (Tables 7.3.1.1 and 9.3.1.1)."""
    basis, clause = rec.basis, DEPTH(rec.basis)
    ratio = deflection.span_ratio(rec, SPAN_RATIOS, member, support, clause)
    scale = either_stress(basis, mpa=700.0, psi=100_000.0)
    formula = f"0.4 + fy/({scale / coefficients(basis).unit:g} MPa (psi))"
    factor = rec.step("", "Factor for fy", 0.4 + fy / scale, RATIO, formula, clause, fy=fy)
    formula = "k L/(L/h); k is the factor for fy"
    return rec.step("h,min", "Least depth", L / ratio * factor, SIZE, formula, k=factor, L=L, L_h=(ratio, RATIO))
