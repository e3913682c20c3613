"""Columns: the section under biaxial load and, given a length, the member."""

import numpy as np

from rcxl.bulk.schedule import column_loads
from rcxl.bulk.schedule.fields import Demands, Input, Step
from rcxl.bulk.schedule.formulas import Sheet, Values
from rcxl.bulk.schedule.kind import Kind, largest_share
from rcxl.bulk.schedule.members import Members, size_input
from rcxl.catalogue import common
from rcxl.catalogue.arguments import count, ratio
from rcxl.core import quantities as q
from rcxl.core.arrays import Array, objects
from rcxl.core.record import Record
from rcxl.functions import col_slender as slender
from rcxl.functions._beams import BAR, COVER
from rcxl.materials.bars import Bars
from rcxl.members import column_design
from rcxl.members.bar_layout import usual_stirrup

#: The share of the axial load that is sustained, where the schedule does not say. ACI's commentary suggests it.
SUSTAINED = 0.6

FC = Input(common.FC, "fck, f'c, fc', concrete, concrete grade, concrete class, beton, beton sınıfı")
FY = Input(common.FY, "fyk, steel grade, rebar grade, steel, çelik, çelik sınıfı")

INPUTS = (
    Input(common.COLUMN_B, "width, bw, bx, t2, genişlik"),
    Input(common.COLUMN_H.but(help="Depth, or the diameter"), "depth, t3, derinlik"),
    Input(common.callout("bars", "All the bars"), "rebar, reinforcement, reinf, main bars, vertical bars, As, donatı"),
    Input(common.DC, "d', d2, cover to centre, cover to center, cover to bar centre, cover to bar center"),
    Input(count("nb", "Bars on each b face", 2, 2500), "bars on b"),
    Input(common.SECTION.but("outline")),
    FC,
    FY,
    Input(
        slender.LN,
        "lu, clear length, clear height, unsupported length, unbraced length, length, L, lx, lux, ln_x, boy,"
        " column length, lc, column height, storey height, story height, height",
    ),
    Input(slender.K, "kx"),
    Input(slender.LN.but("ln_y"), "ly, luy"),
    Input(slender.K.but("k_y")),
    Input(slender.FRAME, "bracing, frame type, sway"),
    Input(ratio("beta_s", "Storey magnifier; 1 after a second-order analysis", 1, 1e6), "delta_s, βs, δs"),
    Input(slender.RM, "beta_dns, beta_d, βdns, sustained"),
    Input(common.N, "Nd, Nu, Pu, NEd, P, axial, axial load, axial force", load=True),
    Input(common.MX, "Mdx, Mxd, Mux, M2x, M33, M3, major moment, M major, M, Md, Mu, moment", load=True),
    Input(common.MY, "Mdy, Myd, Muy, M2y, M22, minor moment, M minor", load=True),
    Input(slender.M1.but("M1x"), "M1", load=True),
    Input(slender.CURVATURE.but("curvature_x"), "curvature", load=True),
    Input(slender.M1.but("M1y"), load=True),
    Input(slender.CURVATURE.but("curvature_y"), load=True),
    Input(slender.M2, load=True, shorthand=True),
    size_input("section, section size, bxh, dimensions, kesit"),
    Input(common.size("D", "Diameter"), "diameter, çap", shorthand=True),
    Input(slender.LK, "effective length, klu, le", shorthand=True),
    Input(COVER.but(help="Clear cover to the ties"), "clear cover, paspayı", shorthand=True),
    Input(count("number", "Number of bars", 4, 5000), "no of bars, number of bars, bar count, adet", shorthand=True),
    Input(BAR, "bar size, bar dia, bar diameter, db, dia", shorthand=True),
)


def _design_moment(axis: str, b: str, h: str, ln: str, k: str) -> Step:
    M2, M1, bent = f"M{axis}", f"M1{axis}", f"curvature_{axis}"
    member = f"{b}, {h}, {ln}, {k}, Rm, fc, code"
    other_end = f'IF({bent}="double", -ABS({M1}), ABS(IF({bent}="single", {M1}, {M2})))'
    formula = f"""IF(ln=0, {M2}, IF(frame="sway",
        COL_MD_SWAY(N, 0, {other_end}, 0, ABS({M2}), beta_s, {member}),
        COL_MD_BRACED(N, {M1}, {M2}, IF({k}>1, "transverse", {bent}), {member})))"""
    return Step(f"Md{axis}", formula, q.MOMENT, refusal="slenderness")


MOMENTS = (
    _design_moment("x", "b", "h", "ln", "k"),
    _design_moment("y", 'IF(b="round", b, h)', 'IF(b="round", h, b)', "ln_y", "k_y"),
)
STEPS = (
    Step(
        "shape",
        'IF(outline<>"", outline, IF(b="round", SEC_CIRCLE(h, bars, dc), SEC_RECT(b, h, bars, dc, nb)))',
        q.TEXT,
    ),
    Step("Ag", "SEC_AREA(shape, code)", q.AREA),
    Step("Ast", 'SEC_AREA(shape, code, "steel")', q.AREA),
    Step("rho", "100*Ast/Ag", q.PERCENT),
    Step("Nmax", "COL_NMAX(Ag, Ast, fc, fy, code)", q.FORCE),
    *MOMENTS,
    Step("strength", "COL_RATIO(shape, N, Mdx, Mdy, fc, fy, code)", check="axial force and bending"),
    Step("axial", "MAX(N, 0)/Nmax", check="axial limit", limit=True),
    # TS 500 lowers the least steel where the need is small. COL_AS is slow, so well within
    # capacity the need is taken as the steel times its utilisation, which is more.
    Step(
        "least",
        """COL_ASMIN(Ag, code, IF(OR(rho>=1, rho<0.5, strength>1), 0,
            MAX(Ast/10, IF(strength<0.75, strength*Ast, COL_AS(shape, N, Mdx, Mdy, fc, fy, code)))))/Ast""",
        check="minimum steel",
        limit=True,
    ),
    Step("most", "Ast/COL_ASMAX(Ag, code)", check="maximum steel", limit=True),
)


def _complete(members: Members) -> None:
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
    members.require("b", "h", where=plain)
    members.require("fc", "fy")
    members.require("bar", where=given["number"] & ~given["bars"])
    sizes = [bar.label if bar else "" for bar in members.working["bar"]]
    members.fill("bars", given["number"], [f"{n:g}{size}" for n, size in zip(cells["number"], sizes, strict=True)])
    _cover_to_centres(members)
    members.require("dc", where=plain)
    _lengths(members)
    column_loads.complete(members)


def _cover_to_centres(members: Members) -> None:
    """dc from a clear cover. Bars that are still to be chosen are taken as large as they may be."""
    tie, unit = usual_stirrup(members.basis), q.SIZE.factor(members.basis.units)
    rows = members.given["cover"] & ~members.given["dc"]
    pairs = zip(members.working["bars"], members.working["bar"], strict=True)
    bar = np.array([bars.largest if bars else size.diameter if size else 36 for bars, size in pairs])
    members.fill("dc", rows, ((members.working["cover"] + tie.diameter + bar / 2) / unit).round(3))
    for row in np.flatnonzero(rows & members.sound).tolist():
        members.notes[row].append(f"dc is the clear cover, a {tie.label} tie and half a bar.")


def _lengths(members: Members) -> None:
    given, cells = members.given, members.cells
    members.refuse(given["lk"] & given["k"] & ~given["ln"], "lk already includes k: give ln with k, or lk alone")
    members.fill("k", given["lk"] & given["ln"], cells["lk"] / np.maximum(cells["ln"], 1e-9))
    members.copy("lk", "ln")
    long = given["ln"]
    members.refuse(given["ln_y"] & ~long, "ln_y is given without ln")
    members.refuse(long & given["outline"], "the member check needs b and h: for an outline, leave the length blank")
    sway = cells["frame"] == "sway"
    members.require("k", "beta_s", where=long & sway)
    members.refuse(long & given["beta_s"] & (cells["beta_s"] > 1) & ~sway, "beta_s is given, but frame is not sway")
    for row in np.flatnonzero(long & ~(given["k"] & given["Rm"])).tolist():
        taken = ["k = 1"] * (not given["k"][row]) + [f"Rm = {SUSTAINED}"] * (not given["Rm"][row])
        members.notes[row].append(f"Taken with {' and '.join(taken)}.")
    members.fill("k", long, 1.0)
    members.fill("Rm", long, SUSTAINED)
    members.copy("ln", "ln_y")
    members.copy("k", "k_y")


def _design(members: Members, demands: Demands) -> None:
    """The lightest bars that carry every case. Where none do, the heaviest, so that the ratio shows the shortfall."""
    given, basis = members.given, members.basis
    cases = np.flatnonzero(~(given["bars"] | given["outline"])[demands.member])
    if not cases.size:
        return
    member = demands.member[cases]
    sheet = members.sheet().at(member)
    sheet.columns |= {key: Values(column[cases]) for key, column in demands.loads.items()}
    Mx, My = (sheet.work(f"IFERROR({step.formula}, M{step.key[-1]})").values for step in MOMENTS)
    b, h, dc, fc, fy = (members.working[key] for key in ("b", "h", "dc", "fc", "fy"))
    force, moment = q.FORCE.factor(basis.units), q.MOMENT.factor(basis.units)
    loads = sheet["N"] * force, Mx * moment, My * moment
    sizes = objects([Bars(((1, bar),)) if bar else None for bar in members.working["bar"]])
    rows, first, number = np.unique(member, return_index=True, return_inverse=True)
    rec = Record(basis).trial(len(cases))
    wanted = column_design.Demands(b[member], h[member], dc[member], *loads, fc[member], fy[member])
    with np.errstate(all="ignore"):
        chosen = column_design.select_bars(rec, wanted, number, sizes[member])[first]
    for place in np.flatnonzero(chosen == "").tolist():
        row = rows[place]
        if options := column_design.layouts(b[row], h[row], dc[row], basis, sizes[row]).bars:
            chosen[place] = str(max(options, key=lambda bars: bars.area))
            members.notes[row].append("No bars within the code's limits carry it: enlarge the section.")
        else:
            members.errors[row] = "no bars fit b, h and dc within the code's limits on steel and spacing: check dc"
    members.cells["nb"][rows] = 0
    members.design("bars", rows[chosen != ""], chosen[chosen != ""])


def _overload(sheet: Sheet) -> Array:
    """For a column that is too slender: its length over the longest that the code allows, or its section's ratio."""

    def allowed(share: Array) -> Array:
        shorter = sheet.at(np.arange(sheet.rows))
        shorter.columns |= {key: Values(share * sheet[key]) for key in ("ln", "ln_y")}
        return ~shorter.work("+".join(step.formula for step in MOMENTS)).failed

    share = largest_share(allowed, sheet.rows, 14)
    section = sheet.work("IFERROR(COL_RATIO(shape, N, Mx, My, fc, fy, code), 0)").values
    return np.where(share > 0, np.maximum(1 / np.maximum(share, 1e-9), section), np.nan)


def _scope(members: Members, row: int) -> tuple[str, list[str]]:
    rest = ["shear", "ties", "bar spacing and laps", "seismic rules"]
    if not members.given["ln"][row]:
        return "section", ["slenderness and minimum eccentricity (no length)", *rest]
    return "member", ["sway (taken as braced)"] * (not members.given["frame"][row]) + rest


COLUMN = Kind(
    "column",
    INPUTS,
    STEPS,
    ("b size D outline", "h size D outline", "dc cover size outline", "fc", "fy"),
    _complete,
    column_loads.demands,
    _scope,
    components=("N", "Mx", "My"),
    design=_design,
    overload=_overload,
    steel=("bars",),
    length="ln",
)
