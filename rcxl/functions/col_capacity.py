"""Strength of a column section under axial load and bending."""

import numpy as np

from rcxl.catalogue.arguments import count
from rcxl.catalogue.common import ANGLE, CODE, FC, FY, MX, MY, SECTION, N, size
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, MOMENT, RATIO
from rcxl.core.record import Record, Table
from rcxl.members.column import diagrams, strength

_SECTION = 'SEC_RECT(400, 400, "8Ø24", 40)'


@worksheet(
    SECTION,
    N,
    FC,
    FY,
    CODE,
    ANGLE,
    result=MOMENT,
    category="Columns",
    example=f'COL_MR({_SECTION}, 1116, "C30", "S420", "TS500")',
)
def COL_MR(rec: Record, section: Array, N: Array, fc: Array, fy: Array, angle: Array) -> Array:
    """Design moment resistance of a section at design axial load N, for a moment in any direction.

    A load past the squash load, ACI's axial cap or the tensile strength is refused. Near those
    limits a section with unsymmetric steel may also need a least moment; COL_RATIO covers that.

    Under EC2 a wholly compressed section turns about εc3, and the concrete's stress is 10% less in a circle and under
    bending about both axes.
    """
    return strength.moment_capacity(rec, section, N=N, fc=fc, fy=fy, direction=np.radians(angle))


@worksheet(
    SECTION,
    N,
    MX,
    MY,
    FC,
    FY,
    CODE,
    result=RATIO,
    category="Columns",
    example=f'COL_RATIO({_SECTION}, 1116, 200, 80, "C30", "S420", "TS500")',
)
def COL_RATIO(rec: Record, section: Array, N: Array, Mx: Array, My: Array, fc: Array, fy: Array) -> Array:
    """Demand over capacity of a section along the ray from the origin to the design surface; above 1 fails.

    It is finite for any load, in tension or compression. ACI's axial cap is included unless code
    says nominal. Slenderness, minimum eccentricity and TS 500's limit of 0.9 fcd Ac are not: see
    COL_MD_BRACED, COL_MD_SWAY and COL_NMAX. Under EC2 the surface is that of COL_MR.
    """
    return strength.utilisation(rec, section, N=N, Mx=Mx, My=My, fc=fc, fy=fy)


@worksheet(
    SECTION,
    size("e", "Eccentricity of the load from the gross centroid", 0, 1e7),
    FC,
    FY,
    CODE,
    ANGLE,
    result=FORCE,
    category="Columns",
    example=f'COL_NR({_SECTION}, 150, "C30", "S420", "TS500")',
)
def COL_NR(rec: Record, section: Array, e: Array, fc: Array, fy: Array, angle: Array) -> Array:
    """Design axial resistance of a section to compression at eccentricity e."""
    direction = np.radians(angle)
    # The resistance is the multiple of a load of 1 N, at this eccentricity, that reaches the design surface.
    Mx = e * np.cos(direction)
    My = e * np.sin(direction)
    ratio = strength.utilisation(rec, section, N=np.ones(rec.rows), Mx=Mx, My=My, fc=fc, fy=fy)
    # The moment and the ratios of that load would mean nothing in the working.
    rec.steps[:] = [step for step in rec.steps if step.symbol not in ("", "M")]
    return 1 / ratio


@worksheet(
    SECTION,
    FC,
    FY,
    CODE,
    ANGLE,
    count("points", "Rows of the table, 40 if left out", 2, 2000).optional(40),
    result=TABLE,
    category="Columns",
    example=f'COL_DIAGRAM({_SECTION}, "C30", "S420", "TS500", 0, 12)',
)
def COL_DIAGRAM(rec: Record, section: Array, fc: Array, fy: Array, angle: Array, points: Array) -> Table:
    """Interaction table of design N and M, from pure tension to the squash load, with the named control points on it.

    Under ACI, N stops at the axial cap while the nominal Nn and Mn run on, and there are points
    exactly where φ changes. The table at angle + 180 is the other half of the closed curve.
    """
    return diagrams.interaction_table(rec, section, fc=fc, fy=fy, direction=np.radians(angle), points=int(points[0]))


@worksheet(
    SECTION,
    N,
    FC,
    FY,
    CODE,
    count("points", "Rows of the table, 37 if left out", 5, 721).optional(37),
    result=TABLE,
    category="Columns",
    example=f'COL_CONTOUR({_SECTION}, 1116, "C30", "S420", "TS500", 9)',
)
def COL_CONTOUR(rec: Record, section: Array, N: Array, fc: Array, fy: Array, points: Array) -> Table:
    """Closed table of design Mx and My at design axial load N, at even steps of the moment's direction."""
    return diagrams.contour_table(rec, section, N=N, fc=fc, fy=fy, points=int(points[0]))


@worksheet(
    SECTION,
    size("c", "Depth of the neutral axis", 1, 1e6),
    FC,
    FY,
    CODE,
    ANGLE.but("theta", "Direction of the compressed side, square to the neutral axis: 0 the top, 90 the right"),
    result=TABLE,
    category="Columns",
    example=f'COL_FORCES({_SECTION}, 200, "C30", "S420", "TS500")',
)
def COL_FORCES(rec: Record, section: Array, c: Array, fc: Array, fy: Array, theta: Array) -> Table:
    """The force in the concrete and in each bar at a given neutral axis, without φ: for checking a result by hand.

    Take c and θ from the working of COL_MR. Moments are about the centroidal axis parallel to the
    neutral axis. A bar's force is net of the concrete that it displaces where code says so.
    """
    return diagrams.forces_table(rec, section, c=c, fc=fc, fy=fy, theta=np.radians(theta))
