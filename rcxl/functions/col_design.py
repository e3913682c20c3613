"""Required steel, bar selection and design charts for columns."""

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, count, ratio
from rcxl.catalogue.callouts import written
from rcxl.catalogue.common import CODE, COLUMN_B, COLUMN_H, DC, FC, FY, MX, MY, SECTION, N
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.lists import ListOf
from rcxl.catalogue.spread import MOST_CASES
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, RATIO, TEXT
from rcxl.core.record import Record, Table
from rcxl.members.column import charts, steel
from rcxl.members.column.arguments import SIZES

GAMMA = ratio("gamma", "Distance between the outer bars over the depth, d″/h", 0.3, 0.95)
LAYOUT = Choice("layout", "Where the steel is, on two faces if left out", *charts.LAYOUTS).optional("two faces")


def _load_of_each_case(load: Number) -> ListOf:
    """The argument that lists this load for each load case."""
    return ListOf(load.but(help=f"{load.help}; one for each case"), MOST_CASES)


def _lightest_bars(rec: Record, demands: steel.SectionDemands, member: Array, sizes: Array) -> Array:
    """Each row's callout, for the load cases whose `member` is that row."""
    steel.refuse_seismic_sizes(rec.part(member), demands)
    case, demands = steel.with_least_moments(rec, demands)
    member = member[case]
    chosen = np.empty(rec.rows, dtype=object)
    chosen[member] = steel.select_bars(rec.part(member), demands, member, sizes[member])
    return written(chosen)


@worksheet(
    SECTION,
    N,
    MX,
    MY,
    FC,
    FY,
    CODE,
    result=AREA,
    category="Columns",
    example='COL_AS(SEC_RECT(400, 400, "8Ø24", 40), 1116, 339, 0, "C30", "S420", "TS500")',
)
def COL_AS(rec: Record, section: Array, N: Array, Mx: Array, My: Array, fc: Array, fy: Array) -> Array:
    """Total steel that a section needs for strength alone, placed as its bars are.

    The given bars set the layout only. The result may be below the code's minimum (COL_ASMIN), and
    is 0 where the concrete is enough. A need above the code's maximum is refused.
    """
    return steel.required_column_steel(rec, section, N=N, Mx=Mx, My=My, fc=fc, fy=fy)


@worksheet(
    COLUMN_B,
    COLUMN_H,
    DC,
    N,
    MX,
    MY,
    FC,
    FY,
    CODE,
    SIZES,
    result=TEXT,
    category="Columns",
    example='COL_BARS(400, 400, 40, 1116, 339, 0, "C30", "S420", "TS500")',
)
def COL_BARS(
    rec: Record, b: Array, h: Array, dc: Array, N: Array, Mx: Array, My: Array, fc: Array, fy: Array, sizes: Array
) -> Array:
    """The lightest bars that carry a load within the code's limits on steel and spacing, as a callout.

    They pass COL_RATIO as SEC_RECT(b, h, bars, dc) or SEC_CIRCLE(h, bars, dc) lays them out. Of
    layouts with nearly equal steel the one with fewer bars is taken. The usual sizes are Ø14 to Ø32
    for TS 500, Ø12 to Ø40 for EC2, Ø16 to Ø40 for ACI and #5 to #11 for ACI in US units, none thicker than dc.

    TS 500's minimum eccentricity is applied about both axes together. EC2's is applied about one
    axis at a time, without imperfections. This designs the section: COL_DESIGN designs the member, with its
    slenderness, cover and ties. Under TBDY2018 its least size holds, and N is at most 0.40 fck Ac.
    """
    demands = steel.SectionDemands(b=b, h=h, dc=dc, N=N, Mx=Mx, My=My, fc=fc, fy=fy)
    return _lightest_bars(rec, demands, np.arange(rec.rows), sizes)


@worksheet(
    COLUMN_B,
    COLUMN_H,
    DC,
    _load_of_each_case(N),
    _load_of_each_case(MX),
    _load_of_each_case(MY),
    FC,
    FY,
    CODE,
    SIZES,
    result=TEXT,
    category="Columns",
    example='COL_BARS_ALL(400, 400, 40, {1116; 400}, {250; 200}, {0; 80}, "C30", "S420", "TS500")',
)
def COL_BARS_ALL(
    rec: Record, b: Array, h: Array, dc: Array, N: Array, Mx: Array, My: Array, fc: Array, fy: Array, sizes: Array
) -> Array:
    """As COL_BARS, but one callout that carries all of a list of load cases. A single N, Mx or My serves every case."""
    lengths = {len(N), len(Mx), len(My)}
    cases = max(lengths)
    message = f"N, Mx and My have {len(N)}, {len(Mx)} and {len(My)} entries: give each the same cases"
    rec.refuse(not lengths.issubset({1, cases}), message, code=UNREADABLE)

    def for_every_row(load: Array) -> Array:
        """The load of each case, repeated for each row: every row's column carries the same cases."""
        return np.tile(np.broadcast_to(load, cases), rec.rows)

    member = np.repeat(np.arange(rec.rows), cases)
    demands = steel.SectionDemands(
        b=b[member],
        h=h[member],
        dc=dc[member],
        N=for_every_row(N),
        Mx=for_every_row(Mx),
        My=for_every_row(My),
        fc=fc[member],
        fy=fy[member],
    )
    return _lightest_bars(rec, demands, member, sizes)


@worksheet(
    ratio("rho", "Total steel ratio", 0.001, 0.1, usual=(0.005, 0.08)),
    GAMMA.but(high=0.9),
    FC,
    FY,
    CODE,
    LAYOUT,
    count("points", "Rows of the table, 40 if left out", 2, 2000).optional(40),
    result=TABLE,
    category="Columns",
    example='COL_CHART(0.02, 0.8, "C25", "S420", "TS500", "two faces", 10)',
)
def COL_CHART(rec: Record, rho: Array, gamma: Array, fc: Array, fy: Array, layout: Array, points: Array) -> Table:
    """One curve of a non-dimensional design chart: n = N/(Ag fc) and m = M/(Ag h fc), with fcd under TS 500 and EC2.

    Under ACI the values include φ. "three layers" is 3 + 2 + 3 bars, "four faces" is 16 bars and
    "round" is 24.
    """
    return charts.chart(rec, rho=rho, gamma=gamma, fc=fc, fy=fy, layout=layout, points=int(points[0]))


@worksheet(
    ratio("n", "N/(Ag fc), with fcd under TS 500 and EC2", -10, 10),
    ratio("m", "M/(Ag h fc), with fcd under TS 500 and EC2", 0, 10),
    GAMMA,
    FC,
    FY,
    CODE,
    LAYOUT,
    result=RATIO,
    category="Columns",
    example='COL_CHART_RHO(0.35, 0.264, 0.8, "C30", "S420", "TS500")',
)
def COL_CHART_RHO(rec: Record, n: Array, m: Array, gamma: Array, fc: Array, fy: Array, layout: Array) -> Array:
    """Total steel ratio for strength alone at a point of the design chart: COL_CHART, read exactly."""
    return charts.chart_ratio(rec, n=n, m=m, gamma=gamma, fc=fc, fy=fy, layout=layout)
