"""Beams: sagging, hogging, shear and torsion, each at its worst along the member."""

import numpy as np

from rcxl.bulk.schedule.layouts import beam_members
from rcxl.bulk.schedule.layouts.layout import Calculated, or_none
from rcxl.bulk.schedule.layouts.unconverted import EXPOSED, FC, FY, FYW, TORQUE, ratio_step, unconverted
from rcxl.catalogue import common
from rcxl.catalogue.common import CMIN_DUR, COVER, NONE, PARTITIONS
from rcxl.core import quantities as q
from rcxl.core.arrays import Array
from rcxl.functions.beam_member import COLUMN, FLANGE_STEEL, ROLE, V_CAP, VDY, WEB_BARS
from rcxl.kinds.columns import NamedColumn, size_column
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import LoadCases
from rcxl.kinds.reading import TableRows
from rcxl.members.beam.arguments import FLANGE, REDISTRIBUTION, STIRRUPS, SUPPORT, ZONE, V


def _steel(name: str, *places: str) -> NamedColumn:
    forms = ("{} bars", "bars {}", "As {}", "{} steel", "{} rebar", "{} reinforcement", "{} donatı", "{}")
    return NamedColumn(common.AS.but(name), ",".join(form.format(place) for place in places for form in forms))


INPUTS = (
    NamedColumn(common.BW, "bw, width, genişlik"),
    NamedColumn(common.H, "depth, overall depth, height, yükseklik"),
    NamedColumn(common.D, "effective depth, deff, faydalı yükseklik"),
    NamedColumn(common.DC, "cover to centre, cover to center"),
    NamedColumn(COVER, "clear cover, paspayı"),
    NamedColumn(common.size("bf", "Flange width"), "flange width, beff"),
    NamedColumn(common.size("hf", "Flange thickness", 10), "flange thickness, slab thickness"),
    NamedColumn(common.length("span", "Span between centres"), "length, L, ln, açıklık"),
    _steel("bottom", "bottom", "bot", "btm", "alt"),
    _steel("top", "top", "üst"),
    NamedColumn(common.steel_area("As2", "Compression steel", 1), "bars2, Asc, compression steel, compression bars"),
    NamedColumn(common.size("d2", "Depth to the compression steel", 5), "d'"),
    NamedColumn(STIRRUPS, "stirrup, links, ties, etriye"),
    NamedColumn(common.steel_area("Av", "All legs of one stirrup", 1), "Asw"),
    NamedColumn(common.size("s", "Stirrup spacing", 25, 5000), "spacing, stirrup spacing"),
    FC,
    FY,
    FYW,
    NamedColumn(
        common.moment("M_sag", "Sagging moment", 0), "M+, Mu+, Md+, sagging, M span, positive moment", load=True
    ),
    NamedColumn(
        common.moment("M_hog", "Hogging moment"), "M-, Mu-, Md-, hogging, M support, negative moment", load=True
    ),
    NamedColumn(V, "Vd, Vu, VEd, V2, shear, shear force, kesme", load=True),
    NamedColumn(
        common.moment("M", "Moment, sagging positive"), "Md, Mu, MEd, Mx, M3, moment", load=True, shorthand=True
    ),
    NamedColumn(common.N.but(words=NONE), "Nd, Nu, Pu, P, axial", load=True),
    NamedColumn(
        common.AS, "bars, Ast, rebar, reinforcement, tension steel, tension bars, main bars, donatı", shorthand=True
    ),
    size_column("section, section size, bxh, dimensions, kesit"),
    TORQUE,
    NamedColumn(SUPPORT, extra=True),
    NamedColumn(common.length("clear_span", "Clear span"), extra=True),
    NamedColumn(common.moment("M_dead", "Service moment under dead load"), extra=True),
    NamedColumn(common.moment("M_live", "Service moment under live load"), extra=True),
    NamedColumn(PARTITIONS, extra=True),
    NamedColumn(ZONE.but("stirrup_zone"), extra=True),
    NamedColumn(WEB_BARS, "skin bars, side bars, gövde donatısı", extra=True),
    EXPOSED,
    NamedColumn(CMIN_DUR, "cmin, cdur", extra=True),
    NamedColumn(REDISTRIBUTION, extra=True),
    NamedColumn(FLANGE.but("flange_shape").optional(), extra=True),
    NamedColumn(FLANGE_STEEL, "Asf", extra=True),
    NamedColumn(VDY.but(words=NONE), extra=True),
    NamedColumn(V_CAP, extra=True),
    NamedColumn(COLUMN.but("column_width"), extra=True),
    NamedColumn(ROLE, extra=True),
)
CALL = f"""BEAM_CHECK(M_sag, M_hog, V, b, IF(h=0, "unknown", h), IF(cover=0, "unknown", cover), fc, fy, code, bottom,
    top, IF(stirrups="", IF(Av="", "", Av&"/"&s), stirrups), span, support, {or_none("T")}, M_dead, M_live, partitions,
    fyw, stirrup_zone, As2, web_bars, bf, hf, exposure, clear_span, IF(d>0, d, IF(dc>0, h-dc, 0)), d2,
    {or_none("N")}, 0, 0, 0, 0, 0, 0, 0, 0, cmin_dur, 0, redistribution, flange_shape, flange_steel, {or_none("Vdy")},
    V_cap, column_width, role)"""


def _face(face: str, moment: str, bending: str, flange: str, share: str) -> list[Calculated]:
    depth, placed = f"d_{face}", "d+dc=0"
    d2 = f'IF(As2="", 0, IF({placed}, h-RC_D(b, h, As2, cover, code, stirrups), d2))'
    needed = f"""IF(As2="", RC_AS(ABS({moment}), b, {depth}, fc, fy, code, 0{flange or ", 0, 0"}, {share}),
        RC_AS_WITH(ABS({moment}), b, {depth}, As2, {d2}, fc, fy, code{flange or ", 0, 0"}, {share}))"""
    return [
        Calculated(f"As_{face}", f'IF({face}="", 0, BAR_AREA({face}, code))', q.AREA),
        Calculated(
            depth, f'IF({face}="", 0, IF(d>0, d, IF(dc>0, h-dc, RC_D(b, h, {face}, cover, code, stirrups))))', q.SIZE
        ),
        Calculated(f"needed_{face}", f'IF({moment}=0, 0, IFERROR({needed}, "too much"))', q.AREA),
        Calculated(
            f"Mr_{moment[2:]}",
            f"""IF({face}="", 0, IF({placed}, RC_BARS_MR(b, h, {face}, cover, fc, fy, code, stirrups, As2{flange}),
                RC_MR(b, {depth}, {face}, fc, fy, code, As2, d2{flange})))""",
            q.MOMENT,
        ),
        ratio_step(CALL, bending, f"{bending.capitalize()} moment", moment),
        ratio_step(CALL, f"least_{face}", f"Minimum {face} steel", moment),
        ratio_step(CALL, f"most_{face}", f"Maximum {face} steel", moment),
    ]


def _lesser(prefix: str) -> str:
    """The lesser of the two faces' values, of those that have steel."""
    return f'IF(top="", {prefix}_bottom, IF(bottom="", {prefix}_top, MIN({prefix}_bottom, {prefix}_top)))'


_SPACING = 'IF(stirrups="", s, BAR_SPACING(stirrups, code))'
_AREA = 'IF(stirrups="", Av, BAR_AV(stirrups, code))'


STEPS = (
    *_face("bottom", "M_sag", "sagging", ", bf, hf", "0"),
    *_face("top", "M_hog", "hogging", "", "redistribution"),
    Calculated("d_shear", _lesser("d"), q.SIZE),
    Calculated(
        "Vr", f"IF(V=0, 0, RC_VR(b, d_shear, {_AREA}, {_SPACING}, fc, fyw, code, 0, 0, {_lesser('As')}))", q.FORCE
    ),
    ratio_step(CALL, "shear", "Shear", "V"),
    ratio_step(CALL, "least_stirrups", "Minimum stirrups", "V"),
    ratio_step(CALL, "stirrup_gap", "Stirrup spacing", "V"),
)
#: The load whose case is named, by a word of the check that governs.
_LOADS_BY_WORD = {"torsion": "T", "sagging": "M_sag", "bottom": "M_sag", "hogging": "M_hog", "top": "M_hog"}
_LOADS_BY_WORD |= dict.fromkeys(("shear", "stirrup"), "V")


def _complete(members: TableRows) -> None:
    given, cells = members.given, members.cells
    sized, b, h = members.sides()
    members.refuse(given["size"] & ~given["b"] & (~sized | (b == "round")), 'size is not like "300x600"')
    members.fill("h", sized & ~given["b"], h)
    members.fill("b", sized, b)
    members.require("b", "fc", "fy")
    members.copy("fy", "fyw")
    deep = given["d"] | (given["h"] & (given["dc"] | given["cover"]))
    members.refuse(~deep, "the effective depth is unknown: give d, or h with dc or cover")
    members.refuse(given["h"] & (np.maximum(cells["d"], 2 * cells["dc"]) >= cells["h"]), "d or dc does not fit in h")
    members.fill("d2", given["As2"] & (given["d"] | given["dc"]), beam_members.edge_distance(members))
    members.require("d2", where=given["As2"] & given["d"])
    members.refuse(
        given["As"] & given["top"] & given["bottom"], "As is given as well as top and bottom: leave it blank"
    )
    members.require("s", where=given["Av"] & ~given["stirrups"])
    for row in np.flatnonzero(given["Av"]).tolist():
        cells["Av"][row] = members.working["Av"][row] / q.AREA.factor(members.basis.units)
    members.refuse(given["s"] & ~given["Av"] & ~given["stirrups"], "s is given without Av")
    cells["M_sag"][:] = np.maximum(cells["M_sag"], cells["M"])
    cells["M_hog"][:] = np.maximum(abs(cells["M_hog"]), -cells["M"])


def _demands(members: TableRows, joined: Joined | None) -> LoadCases:
    """One row for each beam, with the largest of each of its forces."""
    given = members.given
    bent = given["M"] | given["M_sag"] | given["M_hog"]
    if joined is None:
        members.refuse(~bent & ~given["V"], "M and V are both blank: give its forces, or --forces")
        members.gather_errors()
    own = members.own_cases(bent | given["V"] | given["T"], ("M_sag", "M_hog", "V", "N", "T"))
    member, loads = own.member, own.loads
    if joined is not None:
        M, either = joined.values["Mx"], joined.either_sign
        found = {"M_sag": np.where(either, abs(M), M), "M_hog": np.where(either, abs(M), -M)}
        found |= {key: joined.values.get(key, np.nan * M) for key in ("V", "N", "T")}
        member, loads = np.r_[member, joined.member], {key: np.r_[loads[key], found[key]] for key in loads}
    loads |= {key: abs(loads[key]) for key in ("V", "N", "T")}
    rows, worst = np.unique(member), {key: _worst(member, values) for key, values in loads.items()}
    envelope = {key: np.maximum(loads[key][worst[key]], 0) + 0.0 for key in loads}
    # Round-off at a pinned end is no moment to reinforce for.
    noise = 1e-6 * np.maximum(envelope["M_sag"], envelope["M_hog"])
    for key in ("M_sag", "M_hog"):
        envelope[key][envelope[key] <= noise] = 0
    _place_steel(members, rows, envelope)
    if joined is not None:
        for row in joined.ends_only().tolist():
            members.unchecked.setdefault(row, []).insert(
                0, "moments between the ends (the forces have no station there)"
            )

    def case(row: int, check: str) -> str:
        larger = max(("V", "M_sag", "M_hog"), key=lambda key: envelope[key][row] if key != "V" else 0)
        source = int(worst[next((key for word, key in _LOADS_BY_WORD.items() if word in check), larger)][row])
        return (
            own.case(source, check) if source < len(own.member) or not joined else joined.case(source - len(own.member))
        )

    return LoadCases(rows, envelope, case)


def _worst(member: Array, values: Array) -> Array:
    """For each member in order, the first of its rows with the largest value."""
    order = np.lexsort((-values, member))
    return order[np.unique(member[order], return_index=True)[1]]


def _place_steel(members: TableRows, rows: Array, envelope: dict[str, Array]) -> None:
    """A single `As` is the tension steel, on whichever face is in tension."""
    sags, hogs = np.zeros((2, members.count), dtype=bool)
    sags[rows], hogs[rows] = envelope["M_sag"] > 0, envelope["M_hog"] > 0
    given = members.given
    lone = given["As"] & ~given["top"] & ~given["bottom"]
    members.copy("As", "top", (lone & hogs) | (~lone & given["bottom"]))
    members.copy("As", "bottom", sags | ~hogs | ~lone)
    for row in np.flatnonzero(lone & sags & hogs).tolist():
        members.unchecked.setdefault(row, []).append("that As is at both faces (give top and bottom)")
    areas = np.any([[isinstance(cell, float) for cell in members.cells[key]] for key in ("top", "bottom", "As2")], 0)
    members.refuse(areas & ~given["d"] & ~given["dc"], "steel given as an area needs d or dc, not only cover")


LAYOUT = unconverted(
    "beam",
    INPUTS,
    STEPS,
    CALL,
    ("b size", "d h size", "d dc cover", "fc", "fy"),
    _complete,
    _demands,
    beam_members.design,
    beam_members.judge,
    components=("Mx", "V"),
    extra_components=("N", "T"),
    steel=("bottom", "top", "As2", "web_bars"),
    length="span",
    loads=("M", "M_sag", "M_hog", "V"),
    force_tables=("beam", "", "spandrel"),
)
