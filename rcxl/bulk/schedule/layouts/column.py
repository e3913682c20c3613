"""Columns: the section under biaxial load and, given a length, the member."""

import numpy as np

from rcxl.bulk.schedule.layouts import column_loads
from rcxl.bulk.schedule.layouts.layout import Calculated, or_none
from rcxl.bulk.schedule.layouts.unconverted import EXPOSED, FC, FY, FYW, TORQUE, ratio_step, unconverted
from rcxl.catalogue import common
from rcxl.catalogue.arguments import Parsed, count, ratio
from rcxl.catalogue.callouts import BAR
from rcxl.catalogue.common import CMIN_DUR, COVER
from rcxl.codes import rules
from rcxl.core import quantities as q
from rcxl.core.arrays import Array, exceeds, missing, objects
from rcxl.core.record import Record
from rcxl.functions.col_member import CAPACITY_SHEAR, NDM, S_MIDDLE, SHEAR, SPLICES, TIES
from rcxl.kinds.columns import NamedColumn, size_column
from rcxl.kinds.loads import Batch
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import Judged
from rcxl.materials.bars import Bars
from rcxl.members.bars.links import Links
from rcxl.members.checks.check import value_of
from rcxl.members.checks.strengths import type_named
from rcxl.members.column import arguments as slender
from rcxl.members.column.cage import thinnest_link
from rcxl.members.column.check import check_columns
from rcxl.members.column.design import design_columns
from rcxl.members.column.model import SUSTAINED, UNKNOWN, Bending, ColumnLoads, ColumnMembers, Plane, bending, shapes_of

INPUTS = (
    NamedColumn(common.COLUMN_B, "width, bw, bx, t2, genişlik"),
    NamedColumn(common.COLUMN_H.but(help="Depth, or the diameter"), "depth, t3, derinlik"),
    NamedColumn(
        common.callout("bars", "All the bars"), "rebar, reinforcement, reinf, main bars, vertical bars, As, donatı"
    ),
    NamedColumn(common.DC, "d', d2, cover to centre, cover to center, cover to bar centre, cover to bar center"),
    NamedColumn(count("nb", "Bars on each b face", 2, 2500), "bars on b"),
    NamedColumn(common.SECTION.but("outline")),
    FC,
    FY,
    NamedColumn(
        slender.LN,
        "lu, clear length, clear height, unsupported length, unbraced length, length, L, lx, lux, ln_x, boy,"
        " column length, lc, column height, storey height, story height, height",
    ),
    NamedColumn(slender.K, "kx"),
    NamedColumn(slender.LN.but("ln_y"), "ly, luy"),
    NamedColumn(slender.K.but("k_y")),
    NamedColumn(slender.FRAME, "bracing, frame type, sway"),
    NamedColumn(ratio("beta_s", "Storey magnifier; 1 after a second-order analysis", 1, 1e6), "delta_s, βs, δs"),
    NamedColumn(slender.RM, "beta_dns, beta_d, βdns, sustained"),
    NamedColumn(common.N, "Nd, Nu, Pu, NEd, P, axial, axial load, axial force", load=True),
    NamedColumn(common.MX, "Mdx, Mxd, Mux, M2x, M33, M3, major moment, M major, M, Md, Mu, moment", load=True),
    NamedColumn(common.MY, "Mdy, Myd, Muy, M2y, M22, minor moment, M minor", load=True),
    NamedColumn(slender.M1.but("M1x"), "M1", load=True),
    NamedColumn(slender.CURVATURE.but("curvature_x"), "curvature", load=True),
    NamedColumn(slender.M1.but("M1y"), load=True),
    NamedColumn(slender.CURVATURE.but("curvature_y"), load=True),
    NamedColumn(slender.M2, load=True, shorthand=True),
    size_column("section, section size, bxh, dimensions, kesit"),
    NamedColumn(common.size("D", "Diameter"), "diameter, çap", shorthand=True),
    NamedColumn(slender.LK, "effective length, klu, le", shorthand=True),
    NamedColumn(COVER.but(help="Clear cover to the ties"), "clear cover, paspayı", shorthand=True),
    NamedColumn(
        count("number", "Number of bars", 4, 5000), "no of bars, number of bars, bar count, adet", shorthand=True
    ),
    NamedColumn(BAR, "bar size, bar dia, bar diameter, db, dia", shorthand=True),
    NamedColumn(TIES, "tie, links, stirrups, hoops, spiral, etriye", extra=True),
    FYW._replace(extra=True),
    NamedColumn(SHEAR, "Vdy, Vuy, V2, V, Vd, Vu", load=True, extra=True),
    NamedColumn(SHEAR.but("Vx"), "Vdx, Vux, V3", load=True, extra=True),
    TORQUE,
    EXPOSED,
    NamedColumn(S_MIDDLE, "middle spacing, s mid", extra=True),
    NamedColumn(slender.CREEP, "creep coefficient, phi_inf", extra=True),
    NamedColumn(CMIN_DUR, "cmin, c min dur", extra=True),
    NamedColumn(NDM, extra=True),
    NamedColumn(
        Parsed("earthquake", "Texts that mark the cases with earthquake", lambda text, _: text), shorthand=True
    ),
    NamedColumn(CAPACITY_SHEAR, "Ve", extra=True),
    NamedColumn(CAPACITY_SHEAR.but("Vex"), extra=True),
    NamedColumn(SPLICES, "splice", extra=True),
)

_OTHER_END = """IF(curvature_{0}="", "", IF(curvature_{0}="transverse", "", IF(M1{0}=0, "none",
    IF((curvature_{0}="double")=(M{0}<0), ABS(M1{0}), -ABS(M1{0})))))""".format
_ARGUMENTS = f"""N, Mx, My, shape, fc, fy, code, ties, {or_none("Vy")}, {or_none("Vx")}, ln, k, frame,
    {_OTHER_END("x")}, {_OTHER_END("y")}, IF(ln=0, "", IF(Rm=0, "none", Rm)), ln_y, k_y, "", fyw, exposure,
    {or_none("T")}, beta_s, "", "", "", "", "", s_middle, creep, cmin_dur, Ndm, Vey, Vex, splices"""
CALL = f"COL_CHECK({_ARGUMENTS})"
STEPS = (
    Calculated(
        "shape",
        'IF(outline<>"", outline, IF(b="round", SEC_CIRCLE(h, bars, dc), SEC_RECT(b, h, bars, dc, nb)))',
        q.TEXT,
    ),
    Calculated("Ag", "SEC_AREA(shape, code)", q.AREA),
    Calculated("Ast", 'SEC_AREA(shape, code, "steel")', q.AREA),
    Calculated("rho", "100*Ast/Ag", q.PERCENT),
    Calculated("Nmax", "COL_NMAX(Ag, Ast, fc, fy, code)", q.FORCE),
    Calculated("Mdx", f"INDEX(COL_MOMENTS({_ARGUMENTS}), 2, 3)", q.MOMENT, judged=True),
    Calculated("Mdy", f"INDEX(COL_MOMENTS({_ARGUMENTS}), 2, 4)", q.MOMENT, judged=True),
    ratio_step(CALL, "strength", "Axial force and bending"),
    Calculated("axial", f'IFERROR(RC_UTILISATION({CALL}, "Axial limit"), "")', judged=True),
    ratio_step(CALL, "least", "Minimum steel"),
    ratio_step(CALL, "most", "Maximum steel"),
)


def _complete(members: TableRows) -> None:
    given, cells = members.given, members.cells
    sized, b, h = members.sides()
    members.refuse(
        given["D"] & given["b"] & (cells["b"] != "round"), "both b and a diameter D are given: call the depth h"
    )
    members.refuse(given["D"] & given["h"] & (cells["h"] != cells["D"]), "h and the diameter D differ: give one")
    members.fill("b", given["D"], "round")
    members.copy("D", "h")
    bare = ~given["b"] & ~given["h"]
    members.fill("b", sized & bare, b)
    members.fill("h", sized & bare, h)
    members.copy("size", "outline", ~sized & bare)
    plain = ~given["outline"]
    members.refuse(~plain & (given["b"] | given["bars"]), "outline holds the size and the bars: leave b and bars blank")
    members.require_each({"b": plain, "h": plain, "fc": True, "fy": True, "dc": plain & ~given["cover"]})
    members.require("bar", where=given["number"] & ~given["bars"])
    sizes = [bar.label if bar else "" for bar in members.working["bar"]]
    members.fill("bars", given["number"], [f"{n:g}{size}" for n, size in zip(cells["number"], sizes, strict=True)])
    _cover_to_centres(members)
    _lengths(members)
    spacing = Links.of(members.working["ties"]).spacing
    members.refuse(given["s_middle"] & np.isnan(spacing), "s_middle needs ties with their spacing")
    members.refuse(
        exceeds(spacing, members.value("s_middle", np.arange(members.count))),
        "s_middle is less than the spacing of ties",
    )
    column_loads.complete(members)


def _cover_to_centres(members: TableRows) -> None:
    """dc from a clear cover. Bars and ties that are still to be chosen are taken as large as they may be."""
    rows, unit = members.given["cover"] & ~members.given["dc"], q.SIZE.factor(members.basis.units)
    dc = np.zeros(members.count)
    for row in np.flatnonzero(rows & members.sound).tolist():
        bars, size, ties = (members.working[key][row] for key in ("bars", "bar", "ties"))
        bar = bars.largest if bars else size.diameter if size else 36
        tie = ties.bar if ties and ties.bar.label else thinnest_link(members.basis, bar)
        dc[row] = members.working["cover"][row] + tie.diameter + bar / 2
        members.notes[row].append(f"dc is the clear cover, a {tie.label} tie and half a bar.")
    members.fill("dc", rows, np.ceil(dc / unit * 1000 - 1e-6) / 1000)


def _lengths(members: TableRows) -> None:
    given, cells = members.given, members.cells
    members.refuse(given["lk"] & given["k"] & ~given["ln"], "lk already includes k: give ln with k, or lk alone")
    members.fill("k", given["lk"] & given["ln"], cells["lk"] / np.maximum(cells["ln"], 1e-9))
    members.copy("lk", "ln")
    long = given["ln"]
    members.refuse(given["ln_y"] & ~long, "ln_y is given without ln")
    members.refuse(long & given["outline"], "the member check needs b and h: for an outline, leave the length blank")
    sway = cells["frame"] == "sway"
    members.require("k", where=long & sway)
    members.require("beta_s", where=long & sway & (not rules.slenderness(members.basis).BY_CURVATURE))
    members.refuse(long & given["beta_s"] & (cells["beta_s"] > 1) & ~sway, "beta_s is given, but frame is not sway")
    for row in np.flatnonzero(long & ~(given["k"] & given["Rm"])).tolist():
        taken = ["k = 1"] * (not given["k"][row]) + [f"Rm = {SUSTAINED}"] * (not given["Rm"][row])
        members.notes[row].append(f"Taken with {' and '.join(taken)}.")
    members.fill("k", long, 1.0)
    members.fill("Rm", long, SUSTAINED)
    members.copy("ln", "ln_y")
    members.copy("k", "k_y")


def _bending(loads: dict[str, Array], axis: str, beta_s: Array, V: Array) -> Bending:
    M, curvature = loads[f"M{axis}"], loads[f"curvature_{axis}"]
    sign = np.select([curvature == "single", curvature == "double"], [1, -1], np.nan) * np.where(M < 0, -1, 1)
    return bending(M, sign * abs(loads[f"M1{axis}"]), beta_s, V)


def _columns(members: TableRows, batch: Batch) -> tuple[ColumnMembers, ColumnLoads]:
    rows, loads = batch.rows, batch.loads
    shape = {key: members.working[key][rows] for key in ("b", "h", "dc", "bars", "nb", "outline")}
    if (drawn := np.flatnonzero(members.given["outline"][rows])).size:
        for key, values in shapes_of(shape["outline"][drawn]).items():
            shape[key][drawn] = values
    frame, braced, fy = members.value("frame", rows, UNKNOWN), np.ones(len(rows)), members.value("fy", rows)
    columns = ColumnMembers(
        **shape,
        ties=members.working["ties"][rows],
        fc=members.value("fc", rows),
        fy=fy,
        fyw=members.value("fyw", rows, fy),
        exposure=members.value("exposure", rows, "interior"),
        x=Plane(members.value("ln", rows), members.value("k", rows, 1), frame, braced),
        y=Plane(members.value("ln_y", rows), members.value("k_y", rows, 1), frame, braced),
        s_middle=members.value("s_middle", rows),
        creep=members.value("creep", rows),
        Ndm=members.value("Ndm", rows),
        splices=members.value("splices", rows, UNKNOWN),
        cmin_dur=members.value("cmin_dur", rows),
    )
    Rm, beta_s = members.value("Rm", rows, SUSTAINED)[batch.member], members.value("beta_s", rows)[batch.member]
    x, y = _bending(loads, "x", beta_s, loads["Vy"]), _bending(loads, "y", beta_s, loads["Vx"])
    x = x._replace(V_most=members.value("Vey", rows)[batch.member])
    y = y._replace(V_most=members.value("Vex", rows)[batch.member])
    return columns, ColumnLoads(member=batch.member, N=loads["N"], T=loads["T"], Rm=Rm, Rm_sway=Rm, x=x, y=y)


def _design(rec: Record, members: TableRows, batch: Batch) -> None:
    """Ties are chosen beside chosen bars, and wherever the schedule has a column for them."""
    rows, (given, loads) = batch.rows, _columns(members, batch)
    plain = missing(given.outline)
    bare = plain & missing(given.bars)
    tied = plain & members.open_to_design("ties", rows, bare) & ~Links.of(given.ties).spaced
    if not (bare | tied).any():
        return
    sizes = objects([Bars(((1, bar),)) if bar else None for bar in members.working["bar"][rows]])
    chosen = design_columns(rec, given, loads, sizes, tied)
    bare, tied = bare & ~rec.refused, tied & ~rec.refused
    members.cells["nb"][rows[bare]] = members.working["nb"][rows[bare]] = 0
    members.put_designed("bars", rows[bare], map(str, chosen.bars[bare]))
    members.put_designed("ties", rows[tied], (ties.text(rec.basis.units, counted=True) for ties in chosen.ties[tied]))
    if tied.any():
        wider = np.nan_to_num(chosen.s_middle) / q.SIZE.factor(rec.basis.units)
        members.put_designed(
            "s_middle", rows[tied], (int(s) if s.is_integer() else s for s in wider[tied].round(6).tolist())
        )


def _judge(rec: Record, members: TableRows, batch: Batch) -> Judged:
    found = check_columns(rec, *_columns(members, batch))
    Mdx, Mdy = found.design_moments
    axial = np.fmax(
        value_of(found.checks, type_named("Axial limit")),
        value_of(found.checks, type_named("Axial limit, with earthquake")),
    )
    return Judged(found.checks, found.case, {"Mdx": Mdx, "Mdy": Mdy, "axial": axial})


LAYOUT = unconverted(
    "column",
    INPUTS,
    STEPS,
    CALL,
    ("b size D outline", "h size D outline", "dc cover outline", "fc", "fy"),
    _complete,
    column_loads.demands,
    _design,
    _judge,
    components=("N", "Mx", "My"),
    extra_components=("V", "Vy", "Vx", "T"),
    steel=("bars",),
    length="ln",
    loads=("N",),
    force_tables=("column", "", "pier"),
    signed_axial=True,
)
