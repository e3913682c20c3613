"""The whole check of a column, and its design."""

from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Choice, count, ratio
from rcxl.catalogue.callouts import LinkCallout, written
from rcxl.catalogue.common import (
    CMIN_DUR,
    CODE,
    COLUMN_B,
    COLUMN_H,
    DC,
    EXPOSURE,
    FC,
    FY,
    MX,
    MY,
    NONE,
    SECTION,
    N,
    callout,
    force,
    moment,
    size,
)
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.spread import each
from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds, missing, objects, or_blank, or_else
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, MOMENT, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._checks import check_table, spread
from rcxl.functions._reinforcement import STEEL
from rcxl.members.bars.links import Links
from rcxl.members.checks.outline import show_checks
from rcxl.members.checks.verdict import verdicts
from rcxl.members.column.arguments import CREEP, LN, RM, SIZES, K
from rcxl.members.column.cage import has_end_zones
from rcxl.members.column.check import check_columns, in_working_order
from rcxl.members.column.design import design_columns
from rcxl.members.column.model import (
    BRACED,
    COUPLED,
    LAPPED,
    SUSTAINED,
    SWAY,
    UNKNOWN,
    ColumnLoads,
    ColumnMembers,
    Plane,
    bending,
    shapes_of,
)
from rcxl.structures.verdicts import clipped

_OTHER_END = moment(
    "M1x",
    'Moment at the other end, signed as on a diagram (the same sign is single curvature), or "none". If '
    "left out, Mx acts all along",
).but(words=NONE)
SHEAR = force("Vy", 'Design shear along y, which goes with Mx, or "none"').but(words=NONE)
_FRAME = Choice(
    "frame",
    "The storey, for Mx. If it is unknown or left out it is taken as braced, and the verdict says so",
    BRACED,
    SWAY,
    UNKNOWN,
    aliases={"nonsway": BRACED, "unbraced": SWAY},
).optional()
_MAGNIFIER = ratio(
    "beta_s",
    "Storey magnifier for Mx; 1 after a second-order analysis. A sway frame needs it, except under EC2",
    1,
    1e6,
)
_SWAY_PART = moment("Msx", 'The part of Mx that comes from sway, or "none"; all of it if left out').but(words=NONE)

LOADS = each(N), each(MX), each(MY)
TIES = LinkCallout(
    "ties",
    'Legs, size and spacing of the ties or spiral: "3L-Ø10/150", or "4x3L-Ø10/150" for 4 legs parallel to h and 3 to b',
).optional()
S_MIDDLE = size(
    "s_middle", "Wider spacing of the ties in the middle, clear of the ends and of laps", 35, 1000
).optional()
NDM = force("Ndm", "TBDY: largest compression under G + Q + E; the largest N if left out", 1).optional()
SPLICES = Choice(
    "splices",
    "TBDY: how the bars are joined. If left out, laps that would fail are NOT CHECKED",
    LAPPED,
    COUPLED,
    UNKNOWN,
).optional()
CAPACITY_SHEAR = force(
    "Vey",
    "TBDY: a lower capacity shear along y, from the beams' strength or from gravity with D times the earthquake. "
    "If left out, it is that of the column's own strength",
    1,
).optional()
MEMBER = (
    TIES,
    each(SHEAR).optional(),
    each(SHEAR.but("Vx", 'Design shear along x, which goes with My, or "none"')).optional(),
    LN.but(help="Clear length; without it slenderness is not checked").optional(),
    K.but(help="Effective length factor; 1 if left out in a braced storey").optional(),
    _FRAME,
    each(_OTHER_END).optional(),
    each(_OTHER_END.but("M1y", "The same for My")).optional(),
    each(RM.but(help=f'Sustained share of the axial load, or "none"; {SUSTAINED} if left out', words=NONE)).optional(),
    LN.but("ln_y", "Clear length for My; ln if left out").optional(),
    K.but("k_y", "Effective length factor for My; k if left out").optional(),
    _FRAME.but("frame_y", "The storey, for My; as frame if left out"),
    STEEL[0],
    EXPOSURE,
    each(moment("T", 'Design torque, or "none"').but(words=NONE)).optional(),
    each(_MAGNIFIER).optional(),
    each(_MAGNIFIER.but("beta_s_y", "The same for My; beta_s if left out")).optional(),
    each(_SWAY_PART).optional(),
    each(_SWAY_PART.but("Ms1x", "The same of M1x; needed with Msx")).optional(),
    each(RM.but("Rm_sway", 'Sustained share of the storey shear, or "none"; Rm if left out', words=NONE)).optional(),
    K.but(
        "k_braced", "ACI and EC2: the factor k for Mx if the sway storey were braced; 1 if left out", high=1
    ).optional(1),
    S_MIDDLE,
    CREEP,
    CMIN_DUR,
    NDM,
    CAPACITY_SHEAR,
    CAPACITY_SHEAR.but("Vex", "TBDY: the same along x"),
    SPLICES,
)
_CHECKED = (*LOADS, SECTION, FC, FY, CODE, *MEMBER)
_DESIGNED = (
    *(*LOADS, COLUMN_B, COLUMN_H, DC, FC, FY, CODE),
    callout("bars", "Bars to keep; chosen if left out").optional(),
    count("nb", "Those bars on each b face; evenly spaced if left out", 2, 2500).optional(),
    SIZES,
    *MEMBER,
)
_EXAMPLE = (
    '(1500, 150, 40, SEC_RECT(400, 400, "8Ø22", 45), "C30", "S420", "TS500", "3L-Ø8/150", 90, 25, 3, 1, "braced")'
)


def _column(rec: Record, given: dict[str, Array], shape: dict[str, Array]) -> tuple[ColumnMembers, ColumnLoads]:
    """One column and its load cases, from the arguments by name."""
    own = {name: values[:1] for name, values in given.items()}
    frame = np.where(missing(own["frame"]), UNKNOWN, own["frame"])
    frame_y = np.where(missing(own["frame_y"]), frame, own["frame_y"])
    k_y, beta_s_y = or_else(own["k_y"], own["k"]), or_else(given["beta_s_y"], given["beta_s"])
    for name, kind, k, beta_s in (("frame", frame, own["k"], given["beta_s"]), ("frame_y", frame_y, k_y, beta_s_y)):
        needs = ("k", k) if rules.slenderness(rec.basis).BY_CURVATURE else ("k and beta_s", k + beta_s)
        rec.refuse((kind == SWAY) & np.isnan(needs[1]), f"{name} is sway, which needs {needs[0]}", code=UNREADABLE)
        rec.refuse((kind == SWAY) & (k < 1), f"{name} is sway, where k is at least 1")
    rec.refuse((frame != SWAY) & (frame_y != SWAY) & (beta_s_y > 1), "beta_s is given, but frame is not sway")
    rec.refuse(
        ~np.isnan(given["Msx"]) & np.isnan(given["Ms1x"] + given["M1x"]), "Msx needs M1x and Ms1x", code=UNREADABLE
    )
    rec.refuse(np.isnan(own["ln"]) & ~np.isnan(own["ln_y"]), "ln_y is given without ln", code=UNREADABLE)
    spacing = Links.of(own["ties"]).spacing
    rec.refuse(
        np.isnan(spacing) & ~np.isnan(own["s_middle"]), "s_middle needs ties with their spacing", code=UNREADABLE
    )
    rec.refuse(
        exceeds(spacing, own["s_middle"]), "s_middle is less than the spacing of ties, which are those of the ends"
    )
    column = ColumnMembers(
        **shape,
        ties=own["ties"],
        fc=own["fc"],
        fy=own["fy"],
        fyw=or_else(own["fyw"], own["fy"]),
        exposure=own["exposure"],
        x=Plane(ln=own["ln"], k=or_else(own["k"], 1), frame=frame, k_braced=own["k_braced"]),
        y=Plane(ln=or_else(own["ln_y"], own["ln"]), k=or_else(k_y, 1), frame=frame_y, k_braced=np.ones(1)),
        s_middle=own["s_middle"],
        creep=own["creep"],
        Ndm=own["Ndm"],
        splices=np.where(missing(own["splices"]), UNKNOWN, own["splices"]),
        cmin_dur=own["cmin_dur"],
    )
    x = bending(given["Mx"], given["M1x"], given["beta_s"], given["Vy"])._replace(V_most=given["Vey"])
    parted = ~np.isnan(given["Msx"])
    x = x._replace(
        first_sway=np.where(parted, given["Ms1x"], x.first), second_sway=np.where(parted, given["Msx"], x.second)
    )
    Rm = or_else(given["Rm"], SUSTAINED)
    y = bending(given["My"], given["M1y"], beta_s_y, given["Vx"])._replace(V_most=given["Vex"])
    member = np.zeros(len(Rm), dtype=int)
    return column, ColumnLoads(
        member=member, N=given["N"], T=given["T"], Rm=Rm, Rm_sway=or_else(given["Rm_sway"], Rm), x=x, y=y
    )


@worksheet(*_CHECKED, result=TABLE, category="Columns", example=f"COL_CHECK{_EXAMPLE}", remembered=True)
def COL_CHECK(rec: Record, *given: Any) -> Table:
    """Every check of a column, as a table of check, demand, limit, unit, ratio, status and clause. See RC_VERDICT.

    It covers biaxial strength, minimum eccentricity, slenderness in both planes, the axial limit, shear both ways,
    the limits on steel, sizes, bar spacing and cover, and the ties or spiral. Each row shows its worst load case.
    What cannot be checked is NOT CHECKED, with the input that would settle it. A section other than a solid
    rectangle or circle gets the checks of strength and steel alone.

    Under EC2 the design moment is by nominal curvature, with the imperfection. TBDY2018 adds the rules for high
    ductility: the axial limit, confinement, laps and capacity shear. There ties are those of the confined zones.
    """
    named = spread(rec, _CHECKED, given)
    column, loads = _column(rec, named, shapes_of(named["section"][:1]))
    checks, noun = check_columns(rec, column, loads).checks, "case" * (len(loads.N) > 1)
    table = check_table(rec, checks, noun)
    show_checks(rec, in_working_order(checks), noun)
    return table


@worksheet(
    *_DESIGNED,
    result=TABLE,
    category="Columns",
    example='COL_DESIGN(1500, 150, 40, 400, 400, 45, "C30", "S420", "TS500", , , , , 90, 25, 3, 1, "braced")',
    remembered=True,
)
def COL_DESIGN(rec: Record, *given: Any) -> Table:
    """The lightest bars and ties of a column that pass COL_CHECK, as a header and one row: bars, ties and verdict.

    Bars that are given are kept, and so are ties with a spacing; ties given as a size alone keep that size. Where
    nothing passes, the row has the most that fits and the verdict says what fails. Under EC2 and TBDY2018 the
    ties are those of the ends, and a fourth column has the wider spacing that the middle allows, as s_middle.
    """
    named = spread(rec, _DESIGNED, given)
    shape = {name: named[name][:1] for name in ("b", "h", "dc", "bars")}
    column, loads = _column(rec, named, shape | {"nb": np.nan_to_num(named["nb"][:1]), "outline": objects([None])})
    column = design_columns(rec, column, loads, named["sizes"][:1])
    checks = check_columns(rec, column, loads).checks
    show_checks(rec, in_working_order(checks), "case" * (len(loads.N) > 1))
    (verdict,) = verdicts(checks)
    ties = column.ties[0].text(rec.basis.units, counted=column.ties[0].counted)
    table = [Column("Bars", written(column.bars)), Column("Ties", [ties]), Column("Check", [clipped(verdict.word)])]
    if has_end_zones(rec.basis):
        table.append(Column("Middle spacing", or_blank(column.s_middle + np.zeros(1)), SIZE))
    return table


@worksheet(*_CHECKED, result=TABLE, category="Columns", example=f"COL_MOMENTS{_EXAMPLE}", remembered=True)
def COL_MOMENTS(rec: Record, *given: Any) -> Table:
    """The load that governs a column's strength in COL_CHECK, from the same arguments, as a header and one row.

    It has the number of the case, N, and the design moments with slenderness and the minimum eccentricity. A moment
    is blank where the column is too slender to have one.
    """
    named = spread(rec, _CHECKED, given)
    column, loads = _column(rec, named, shapes_of(named["section"][:1]))
    found = check_columns(rec, column, loads)
    show_checks(rec, in_working_order(found.checks), "case" * (len(loads.N) > 1))
    Mx, My = found.design_moments
    return [
        Column("Case", found.case + 1),
        Column("N", loads.N[found.case], FORCE),
        Column("Mdx", or_blank(Mx), MOMENT),
        Column("Mdy", or_blank(My), MOMENT),
    ]
