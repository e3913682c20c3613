"""Beams: sagging, hogging and shear, each at its worst along the member."""

import numpy as np

from rcxl.bulk.schedule import beam_design
from rcxl.bulk.schedule.columns import FC, FY
from rcxl.bulk.schedule.fields import Demands, Input, Step
from rcxl.bulk.schedule.joining import Joined
from rcxl.bulk.schedule.kind import Kind
from rcxl.bulk.schedule.members import Members, size_input
from rcxl.catalogue import common
from rcxl.core import quantities as q
from rcxl.core.arrays import Array
from rcxl.functions._beams import COVER, STIRRUPS, V

#: Above this share of fc Ag, both codes make a member a column.
_AXIAL_SHARE = 0.1
NOT_CHECKED = ("torsion", "deflection", "bar spacing and anchorage", "end zones and legs of stirrups", "seismic rules")


def _steel(name: str, *places: str) -> Input:
    forms = ("{} bars", "bars {}", "As {}", "{} steel", "{} rebar", "{} reinforcement", "{} donatı", "{}")
    return Input(common.AS.but(name), ",".join(form.format(place) for place in places for form in forms))


INPUTS = (
    Input(common.BW, "bw, width, genişlik"),
    Input(common.H, "depth, overall depth, height, yükseklik"),
    Input(common.D, "effective depth, deff, faydalı yükseklik"),
    Input(common.DC, "cover to centre, cover to center"),
    Input(COVER, "clear cover, paspayı"),
    Input(common.size("bf", "Flange width"), "flange width, beff"),
    Input(common.size("hf", "Flange thickness", 10), "flange thickness, slab thickness"),
    Input(common.length("span", "Length, for the weight of steel"), "length, L, ln, açıklık"),
    _steel("bottom", "bottom", "bot", "btm", "alt"),
    _steel("top", "top", "üst"),
    Input(common.steel_area("As2", "Compression steel", 1), "bars2, Asc, compression steel, compression bars"),
    Input(common.size("d2", "Depth to the compression steel", 5), "d'"),
    Input(STIRRUPS, "stirrup, links, ties, etriye"),
    Input(common.steel_area("Av", "All legs of one stirrup", 1), "Asw"),
    Input(common.size("s", "Stirrup spacing", 25, 5000), "spacing, stirrup spacing"),
    FC,
    FY,
    Input(common.FYW, "fywk, fyt, fys, fyv"),
    Input(common.moment("M_sag", "Sagging moment", 0), "M+, Mu+, Md+, sagging, M span, positive moment", load=True),
    Input(common.moment("M_hog", "Hogging moment"), "M-, Mu-, Md-, hogging, M support, negative moment", load=True),
    Input(V, "Vd, Vu, VEd, V2, shear, shear force, kesme", load=True),
    Input(common.moment("M", "Moment, sagging positive"), "Md, Mu, MEd, Mx, M3, moment", load=True, shorthand=True),
    Input(common.N, "Nd, Nu, Pu, P, axial", load=True, shorthand=True),
    Input(common.AS, "bars, Ast, rebar, reinforcement, tension steel, tension bars, main bars, donatı", shorthand=True),
    size_input("section, section size, bxh, dimensions, kesit"),
)


def _face(face: str, moment: str, bending: str, flange: str) -> list[Step]:
    depth, placed = f"d_{face}", "d+dc=0"
    d2 = f'IF(As2="", 0, IF({placed}, h-RC_D(b, h, As2, cover, code, stirrups), d2))'
    return [
        Step(f"As_{face}", f'IF({face}="", 0, BAR_AREA({face}, code))', q.AREA),
        Step(
            depth,
            f'IF({face}="", 0, IF(d>0, d, IF(dc>0, h-dc, RC_D(b, h, {face}, cover, code, stirrups))))',
            q.SIZE,
            refusal="room for the bars",
        ),
        Step(
            f"needed_{face}",
            f'IF({moment}=0, 0, IFERROR({beam_design.strength_formula(face, depth, d2)}, "too much"))',
            q.AREA,
        ),
        Step(
            f"Mr_{moment[2:]}",
            f"""IF({face}="", 0, IF({placed}, RC_BARS_MR(b, h, {face}, cover, fc, fy, code, stirrups, As2{flange}),
                RC_MR(b, {depth}, {face}, fc, fy, code, As2, d2{flange})))""",
            q.MOMENT,
            refusal="room for the bars",
        ),
        Step(bending, f"IF({moment}=0, 0, ABS({moment})/Mr_{moment[2:]})", check=f"{bending} moment"),
        Step(
            f"least_{face}",
            f"IF({moment}=0, 0, RC_ASMIN(b, {depth}, fc, fy, code)/As_{face})",
            check=f"minimum {face} steel",
            limit=True,
        ),
        Step(
            f"most_{face}",
            f"IF({moment}=0, 0, As_{face}/RC_ASMAX(b, {depth}, fc, fy, code, As2, {d2}{flange}))",
            check=f"maximum {face} steel",
            limit=True,
        ),
    ]


def _lesser(prefix: str) -> str:
    """The lesser of the two faces' values, of those that have steel."""
    return f'IF(top="", {prefix}_bottom, IF(bottom="", {prefix}_top, MIN({prefix}_bottom, {prefix}_top)))'


_SPACING = 'IF(stirrups="", s, BAR_SPACING(stirrups, code))'
_AREA = 'IF(stirrups="", Av, BAR_AV(stirrups, code))'
STEPS = (
    *_face("bottom", "M_sag", "sagging", ", bf, hf"),
    *_face("top", "M_hog", "hogging", ""),
    Step("d_shear", _lesser("d"), q.SIZE),
    Step("Vr", f"IF(V=0, 0, RC_VR(b, d_shear, {_AREA}, {_SPACING}, fc, fyw, code, 0, 0, {_lesser('As')}))", q.FORCE),
    Step("shear", "IF(V=0, 0, ABS(V)/Vr)", check="shear"),
    Step(
        "least_stirrups",
        f"IF(V=0, 0, RC_AVSMIN(b, fc, fyw, code)*{_SPACING}/{_AREA})",
        check="minimum stirrups",
        limit=True,
    ),
    Step(
        "stirrup_gap", f"IF(V=0, 0, {_SPACING}/RC_SMAX(V, b, d_shear, fc, code))", check="stirrup spacing", limit=True
    ),
)


def _complete(members: Members) -> None:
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
    members.fill("d2", given["As2"] & (given["d"] | given["dc"]), beam_design.edge_distance(members))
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


def _demands(members: Members, joined: Joined | None) -> Demands:
    """One row for each beam, of its largest sagging moment, hogging moment and shear."""
    given = members.given
    bent = given["M"] | given["M_sag"] | given["M_hog"]
    if joined is None:
        members.refuse(~bent & ~given["V"], "M and V are both blank: give its forces, or --forces")
        members.gather_errors()
    own = members.own_demands(bent | given["V"], ("M_sag", "M_hog", "V", "N"))
    member, loads = own.member, own.loads | {"V": abs(own.loads["V"])}
    if joined is not None:
        M, either = joined.values["Mx"], joined.either_sign
        found = {"M_sag": np.where(either, abs(M), M), "M_hog": np.where(either, abs(M), -M)}
        found |= {"V": abs(joined.values["V"]), "N": joined.values.get("N", 0 * M)}
        member, loads = np.r_[member, joined.member], {key: np.r_[loads[key], found[key]] for key in loads}
    rows = np.unique(member)
    worst = {key: _worst(member, values) for key, values in (loads | {"N": abs(loads["N"])}).items()}
    envelope = {key: np.maximum(loads[key][worst[key]], 0) + 0.0 for key in ("M_sag", "M_hog", "V")}
    # Round-off at a pinned end is no moment to reinforce for.
    noise = 1e-6 * np.maximum(envelope["M_sag"], envelope["M_hog"])
    for key in ("M_sag", "M_hog"):
        envelope[key][envelope[key] <= noise] = 0
    _place_steel(members, rows, envelope)
    _axial(members, rows, abs(loads["N"][worst["N"]]))
    if joined is not None:
        for row in joined.ends_only().tolist():
            members.unchecked[row].insert(0, "moments between the ends (the forces have no station there)")

    def case(row: int, step: str) -> str:
        key = (
            "M_sag" if step == "sagging" or "bottom" in step else "M_hog" if step == "hogging" or "top" in step else "V"
        )
        source = int(worst[key][row])
        return (
            own.case(source, step) if source < len(own.member) or not joined else joined.case(source - len(own.member))
        )

    return Demands(rows, envelope, case)


def _worst(member: Array, values: Array) -> Array:
    """For each member in order, the first of its rows with the largest value."""
    order = np.lexsort((-values, member))
    return order[np.unique(member[order], return_index=True)[1]]


def _place_steel(members: Members, rows: Array, envelope: dict[str, Array]) -> None:
    """A single `As` is the tension steel, on whichever face is in tension."""
    sags, hogs, sheared = np.zeros((3, members.count), dtype=bool)
    sags[rows], hogs[rows], sheared[rows] = (envelope[key] > 0 for key in ("M_sag", "M_hog", "V"))
    given = members.given
    lone = given["As"] & ~given["top"] & ~given["bottom"]
    members.copy("As", "top", (lone & hogs) | (~lone & given["bottom"]))
    members.copy("As", "bottom", sags | ~hogs | ~lone)
    for row in rows.tolist():
        missing = ["bending (no moment)"] * (not sags[row] and not hogs[row]) + ["shear (no V)"] * (not sheared[row])
        both = lone[row] and sags[row] and hogs[row]
        members.unchecked[row] = missing + ["that As is at both faces (give top and bottom)"] * bool(both)
    areas = np.any([[isinstance(cell, float) for cell in members.cells[key]] for key in ("top", "bottom", "As2")], 0)
    members.refuse(areas & ~given["d"] & ~given["dc"], "steel given as an area needs d or dc, not only cover")


def _axial(members: Members, rows: Array, largest: Array) -> None:
    b, h, d, fc = (members.working[key][rows] for key in ("b", "h", "d", "fc"))
    units = members.basis.units
    forces, limits = largest * q.FORCE.factor(units), _AXIAL_SHARE * fc * b * np.maximum(h, d)
    for row, force, limit in zip(rows.tolist(), forces.tolist(), limits.tolist(), strict=True):
        shown = q.FORCE.show(force, units)
        if force > limit and not members.errors[row]:
            members.errors[row] = f"its axial force of {shown} is over 0.1 fc Ag: check it as a column"
        members.unchecked[row].append(f"axial force (up to {shown})" if force else "axial force")


def _scope(members: Members, row: int) -> tuple[str, list[str]]:
    return "section", list(NOT_CHECKED)


BEAM = Kind(
    "beam",
    INPUTS,
    STEPS,
    ("b size", "d h size", "d dc cover", "fc", "fy"),
    _complete,
    _demands,
    _scope,
    components=("Mx", "V", "N"),
    design=lambda members, demands: beam_design.design(members, demands, {step.key: step.formula for step in STEPS}),
    steel=("bottom", "top", "As2"),
    length="span",
)
