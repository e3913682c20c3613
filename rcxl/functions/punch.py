"""Punching at one perimeter."""

import numpy as np

from rcxl.catalogue.common import CODE, FC, LIGHTWEIGHT, H, force, size
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.punching import Unbalanced
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.members.punching.arguments import (
    AXES,
    BETA,
    C1,
    C2,
    MOMENT_1,
    MOMENT_2,
    NET_SHEAR,
    POSITION,
    RHO,
    SLAB_LOAD,
    STEEL_KIND,
    D,
)
from rcxl.members.punching.opening import Opening, lost_length
from rcxl.members.punching.perimeters import (
    check_perimeter,
    concentric_resistance,
    critical_perimeter,
    net_shear,
    perimeter_shear,
    reinforced_limit,
    support_of,
    worst_ratio,
)
from rcxl.sections.perimeter import Perimeter


def _round_column(rec: Record, c1: Array, c2: Array, d: Array, position: Array) -> Perimeter:
    """Give the critical perimeter round a column."""
    return critical_perimeter(rec, support_of(c1, c2, position), d)


@worksheet(
    C1,
    C2,
    D,
    FC,
    CODE,
    POSITION,
    LIGHTWEIGHT,
    RHO,
    result=FORCE,
    category="Punching",
    example='PUNCH_VR(400, 400, 220, "C30", "TS500")',
)
def PUNCH_VR(
    rec: Record, c1: Array, c2: Array, d: Array, fc: Array, position: Array, lightweight: Array, rho: Array
) -> Array:
    """Design punching resistance (Vpr, φVc, VRd,c) of a slab without shear steel, under a concentric load.

    An edge or corner column is flush with the slab's edge. For an opening nearby, see PUNCH_OPENING. Under EC2 it
    is no more than the resistance at the column's face.
    """
    return concentric_resistance(rec, _round_column(rec, c1, c2, d, position), fc, lightweight, rho)


@worksheet(
    NET_SHEAR,
    C1,
    C2,
    D,
    FC,
    CODE,
    POSITION,
    MOMENT_1,
    MOMENT_2,
    AXES,
    LIGHTWEIGHT,
    RHO,
    BETA,
    result=RATIO,
    category="Punching",
    example='PUNCH_RATIO(300, 400, 400, 220, "C30", "ACI318-19", "edge", 60)',
)
def PUNCH_RATIO(
    rec: Record,
    V: Array,
    c1: Array,
    c2: Array,
    d: Array,
    fc: Array,
    position: Array,
    M1: Array,
    M2: Array,
    axes: Array,
    lightweight: Array,
    rho: Array,
    beta: Array,
) -> Array:
    """Punching demand over capacity, with moment about both axes, for a slab without shear steel. At most 1 passes.

    Give the whole unbalanced moment: the code's share for shear (0.4, γv or k) is applied here. Under EC2 it is the
    worse of the control perimeter and the column's face. Under TBDY2018 give the loads of gravity and D × E.
    """
    line = _round_column(rec, c1, c2, d, position)
    moments = Unbalanced(M1=M1, M2=M2, beta=beta, principal=axes == "principal")
    Vr = rules.punching(rec.basis).resistance(rec, line, fc, lightweight, rho)
    return worst_ratio(rec, check_perimeter(rec, line, N=V, V=V, moments=moments, Vr=Vr), fc)


@worksheet(
    C1,
    C2,
    D,
    CODE,
    POSITION,
    result=SIZE,
    category="Punching",
    example='PUNCH_PERIMETER(700, "round", 230, "TS500")',
)
def PUNCH_PERIMETER(rec: Record, c1: Array, c2: Array, d: Array, position: Array) -> Array:
    """Length of the critical perimeter (up, b0) at d/2 from the column, or EC2's u1 at 2 d, with round corners.

    TS 500 counts a column for no more than three times its width.
    """
    return _round_column(rec, c1, c2, d, position).u


@worksheet(
    C1,
    C2,
    D,
    size("x", "From the column's centre to the opening's, along c1; positive away from a free edge", -1e5),
    size("y", "The same along c2", -1e5),
    size("w1", "Size of the opening along c1"),
    size("w2", "Size of the opening along c2"),
    CODE,
    POSITION,
    H.but(help="Thickness of the slab, for ACI 318-19 to pass over an opening more than 4 h away").optional(),
    result=SIZE,
    category="Punching",
    example='PUNCH_OPENING(400, 400, 220, 800, 0, 400, 300, "TS500")',
)
def PUNCH_OPENING(
    rec: Record, c1: Array, c2: Array, d: Array, x: Array, y: Array, w1: Array, w2: Array, position: Array, h: Array
) -> Array:
    """Length of the critical perimeter that a rectangular opening makes ineffective; 0 if it is far enough away.

    Under a concentric load the resistance is PUNCH_VR × (1 − PUNCH_OPENING/PUNCH_PERIMETER). An opening also
    moves the perimeter's centroid and lowers Jc or Wm, which PUNCH_RATIO does not allow for.
    """
    return lost_length(rec, support_of(c1, c2, position), d, h, Opening(x=x, y=y, w1=w1, w2=w2))


@worksheet(
    force("N", "Design axial load of the column below the slab", 0),
    SLAB_LOAD,
    C1,
    C2,
    D,
    CODE,
    POSITION,
    force("N_above", "Design axial load of the column above the slab", 0).optional(0),
    result=FORCE,
    category="Punching",
    example='PUNCH_VD(3840, 15, 700, "round", 230, "TS500", "interior", 2880)',
)
def PUNCH_VD(rec: Record, N: Array, p: Array, c1: Array, c2: Array, d: Array, position: Array, N_above: Array) -> Array:
    """Net punching shear: the load that the column takes from the slab, less the load inside the perimeter."""
    rec.refuse(
        N_above > N, "N_above = {above} is more than N = {N}, the load below", above=(N_above, FORCE), N=(N, FORCE)
    )
    taken = rec.step("N", "Load from the slab", N - N_above, FORCE, "N − N_above", N=N, N_above=N_above)
    return net_shear(rec, _round_column(rec, c1, c2, d, position), taken, p)


@worksheet(
    NET_SHEAR,
    C1,
    C2,
    D,
    CODE,
    POSITION,
    MOMENT_1,
    MOMENT_2,
    AXES,
    result=RATIO,
    category="Punching",
    example='PUNCH_GAMMA(600, 400, 400, 220, "TS500", "interior", 80)',
)
def PUNCH_GAMMA(
    rec: Record, V: Array, c1: Array, c2: Array, d: Array, position: Array, M1: Array, M2: Array, axes: Array
) -> Array:
    """The factor γ by which moment reduces punching resistance: mean over greatest shear stress.

    It is TS 500's γ, and under ACI 318 the same ratio by the eccentric shear model (not γv). Under EC2 it is
    1/β. PUNCH_RATIO is V/(γ PUNCH_VR).
    """
    moments = Unbalanced(M1=M1, M2=M2, beta=np.nan, principal=axes == "principal")
    return perimeter_shear(rec, _round_column(rec, c1, c2, d, position), V, V, moments).gamma


@worksheet(
    C1,
    C2,
    D,
    H.but(help="Thickness of the slab"),
    FC,
    CODE,
    POSITION,
    STEEL_KIND.but("steel"),
    RHO,
    result=FORCE,
    category="Punching",
    example='PUNCH_VMAX(400, 400, 280, 300, "C25", "TS500")',
)
def PUNCH_VMAX(
    rec: Record, c1: Array, c2: Array, d: Array, h: Array, fc: Array, position: Array, steel: Array, rho: Array
) -> Array:
    """The greatest design resistance that punching steel can give. Compare it with V/γ.

    In a slab too thin for such steel (h under 250 mm in TS 500 or 200 mm in EC2; d under 150 mm or 6 in with
    ACI's stirrups) it is PUNCH_VR.
    """
    return reinforced_limit(rec, _round_column(rec, c1, c2, d, position), h=h, fc=fc, studs=steel == "studs", rho=rho)
