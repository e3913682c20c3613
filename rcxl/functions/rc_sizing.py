"""Design coefficients and first sizes."""

import numpy as np

from rcxl.catalogue.arguments import Number
from rcxl.catalogue.common import BW, CODE, FC, FY, HF, UNITS, D
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.members.beam import sizing
from rcxl.members.beam.arguments import RHO, M, V


@worksheet(RHO, FC, FY, CODE, result=sizing.AREA_PER_FORCE, category="Beams", example='RC_K(0.01, 25, 420, "TS500")')
def RC_K(rec: Record, rho: Array, fc: Array, fy: Array) -> Array:
    """Design coefficient K = b d²/Mr of a singly reinforced rectangle, with φ under ACI.

    Its limits Kl, Km and Kb are its values at RC_RHOL, RC_RHOMAX and RC_RHOB.
    """
    return sizing.coefficients(rec, rho, fc, fy).K


@worksheet(RHO, FC, FY, CODE, result=RATIO, category="Beams", example='RC_J(0.01, "C25", "S420", "TS500")')
def RC_J(rec: Record, rho: Array, fc: Array, fy: Array) -> Array:
    """Lever arm over effective depth, j, of a singly reinforced rectangle at its resistance."""
    return sizing.coefficients(rec, rho, fc, fy).j


@worksheet(RHO, FC, FY, CODE, result=STRESS, category="Beams", example='RC_RN(0.01, 4000, 60000, "ACI318-19 US")')
def RC_RN(rec: Record, rho: Array, fc: Array, fy: Array) -> Array:
    """Coefficient of resistance Rn = Mn/(b d²) of a singly reinforced rectangle: without φ, or else Mr/(b d²)."""
    return sizing.coefficients(rec, rho, fc, fy).Rn


@worksheet(
    Number("Rn", "Coefficient of resistance Mn/(b d²), without φ", STRESS, 0, 100, usual=(0.5, 10)),
    FC,
    FY,
    CODE,
    result=RATIO,
    category="Beams",
    example='RC_RHO(547, 4000, 60000, "ACI318-19 US")',
)
def RC_RHO(rec: Record, Rn: Array, fc: Array, fy: Array) -> Array:
    """Steel ratio that gives a coefficient of resistance: the inverse of RC_RN, up to RC_RHOMAX.

    Under ACI, φ is below 0.9 past RC_RHOL; RC_AS allows for that.
    """
    return sizing.ratio_for(rec, Rn, fc, fy)


@worksheet(D, HF.but(required=True), UNITS, result=SIZE, category="Beams", example="RC_LEVER(460, 120)")
def RC_LEVER(rec: Record, d: Array, hf: Array) -> Array:
    """Approximate lever arm j d of a tee, for a first estimate: the larger of 0.9 d and d − hf/2. RC_AS is exact."""
    rec.refuse(hf >= d, "hf = {hf} must be less than d = {d}", hf=(hf, SIZE), d=(d, SIZE))
    return rec.step("j d", "Lever arm", np.maximum(0.9 * d, d - hf / 2), SIZE, "max(0.9 d, d − hf/2)", d=d, hf=hf)


@worksheet(
    M,
    BW,
    FC,
    FY,
    CODE,
    RHO.but(help="Steel ratio to aim for, as a fraction; RC_RHOL, up to RC_RHOMAX, if left out").optional(),
    result=SIZE,
    category="Beams",
    example='RC_D_BENDING(183, 300, "C20", "S420", "TS500")',
)
def RC_D_BENDING(rec: Record, M: Array, b: Array, fc: Array, fy: Array, rho: Array) -> Array:
    """First size for bending: the effective depth at which a rectangle resists M with tension steel alone.

    The overall depth is about 1.1 times this.
    """
    K = sizing.coefficients(rec, rho, fc, fy).K
    return rec.step("d", "Effective depth", np.sqrt(K * M / b), SIZE, "√(K M/b)", M=M, b=b)


@worksheet(V, BW, FC, CODE, result=SIZE, category="Shear", example='RC_D_SHEAR(165, 300, "C20", "TS500")')
def RC_D_SHEAR(rec: Record, V: Array, b: Array, fc: Array) -> Array:
    """First size for shear: an effective depth that needs only moderate stirrups. It is a rule of thumb, not a limit.

    TS 500 practice takes b d = 0.9 V/fctd. Under ACI it is the depth below which the spacing of stirrups is halved,
    and under Eurocode 2 that below which cot θ falls under 2.5.
    """
    return rules.shear(rec.basis).trial_depth(rec, abs(V), b, fc)
