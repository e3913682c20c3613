"""The results of beams: each face in bending, and the web in shear."""

from rcxl.bulk.schedule.layouts.layout import Calculated, ResultLayout, member_call, ratio_column, row_call
from rcxl.core.quantities import AREA, FORCE, MOMENT, SIZE
from rcxl.kinds.beam.rows import BEAM_ROWS
from rcxl.members.beam.bending import LEAST_STEEL, MOMENT_ON, MOST_STEEL
from rcxl.members.beam.web import LEAST_STIRRUPS, STIRRUP_SPACING
from rcxl.members.checks import strengths

_CALL = member_call(
    BEAM_ROWS,
    h='IF(h=0, "unknown", h)',
    cover='IF(cover=0, "unknown", cover)',
    stirrups='IF(stirrups="", IF(Av="", "", Av&"/"&s), stirrups)',
    d="IF(d>0, d, IF(dc>0, h-dc, 0))",
    use='IF(use="", 0, use)',
)
#: The test for a beam whose bars are placed by its cover.
_BY_COVER = "d+dc=0"
#: The arguments that place them.
_CAGE = {"cover": "cover", "stirrup": "stirrups", "aggregate": "aggregate"}


def _placed_depth(bars: str) -> str:
    """Write the formula for the effective depth of some bars, as they fit the width."""
    return row_call("RC_D", b="b", h="h", bars=bars, **_CAGE)


def _steel_needed(face: str, moment: str, flange: dict[str, str], redistribution: str) -> str:
    """Write the formula for the tension steel that a face needs, beside any compression steel."""
    section = {"M": f"ABS({moment})", "b": "b", "d": f"d_{face}", "fc": "fc", "fy": "fy"}
    section |= {"bf": "0", "hf": "0", **flange, "redistribution": redistribution}
    d2 = f'IF(As2="", 0, IF({_BY_COVER}, h-{_placed_depth("As2")}, d2))'
    singly = row_call("RC_AS", d2=0, **section)
    doubly = row_call("RC_AS_WITH", As2="As2", d2=d2, **section)
    return f'IF({moment}=0, 0, IFERROR(IF(As2="", {singly}, {doubly}), "too much"))'


def _resistance(face: str, flange: dict[str, str]) -> str:
    """Write the formula for the moment that a face resists."""
    section = {"b": "b", "fc": "fc", "fy": "fy", **flange}
    placed = row_call("RC_BARS_MR", h="h", bars=face, bars2="As2", **_CAGE, **section)
    at_depth = row_call("RC_MR", d=f"d_{face}", As=face, As2="As2", d2="d2", **section)
    return f'IF({face}="", 0, IF({_BY_COVER}, {placed}, {at_depth}))'


def _face_columns(face: str) -> list[Calculated]:
    """Give the calculated columns of one face. Only sagging counts the flange, and only hogging is redistributed."""
    sagging = face == "bottom"
    moment = "M_sag" if sagging else "M_hog"
    flange = {"bf": "bf", "hf": "hf"} if sagging else {}
    redistribution = "0" if sagging else "redistribution"
    return [
        Calculated(f"As_{face}", f'IF({face}="", 0, {row_call("BAR_AREA", bars=face)})', AREA),
        Calculated(f"d_{face}", f'IF({face}="", 0, IF(d>0, d, IF(dc>0, h-dc, {_placed_depth(face)})))', SIZE),
        Calculated(f"needed_{face}", _steel_needed(face, moment, flange, redistribution), AREA),
        Calculated("Mr_sag" if sagging else "Mr_hog", _resistance(face, flange), MOMENT),
        ratio_column(_CALL, "sagging" if sagging else "hogging", MOMENT_ON[face], under=moment),
        ratio_column(_CALL, f"least_{face}", LEAST_STEEL[face], under=moment),
        ratio_column(_CALL, f"most_{face}", MOST_STEEL[face], under=moment),
    ]


def _lesser(bottom: str, top: str) -> str:
    """Write the formula for the lesser of the two faces' values, of those that have steel."""
    return f'IF(top="", {bottom}, IF(bottom="", {top}, MIN({bottom}, {top})))'


def _shear_columns() -> list[Calculated]:
    """Give the calculated columns of the web."""
    resistance = row_call(
        "RC_VR",
        b="b",
        d="d_shear",
        Av=f'IF(stirrups="", Av, {row_call("BAR_AV", stirrups="stirrups")})',
        s=f'IF(stirrups="", s, {row_call("BAR_SPACING", stirrups="stirrups")})',
        fc="fc",
        fyw="fyw",
        N=0,
        Ag=0,
        As=_lesser("As_bottom", "As_top"),
        cot="cot",
    )
    return [
        Calculated("d_shear", _lesser("d_bottom", "d_top"), SIZE),
        Calculated("Vr", f"IF(V=0, 0, {resistance})", FORCE),
        ratio_column(_CALL, "shear", strengths.SHEAR, under="V"),
        ratio_column(_CALL, "least_stirrups", LEAST_STIRRUPS, under="V"),
        ratio_column(_CALL, "stirrup_gap", STIRRUP_SPACING, under="V"),
    ]


_SIZES = ("b", "h", "d", "dc", "cover", "bf", "hf")
_STEEL = ("bottom", "top", "As2", "d2", "stirrups", "Av", "s")

LAYOUT = ResultLayout(
    rules=BEAM_ROWS,
    call=_CALL,
    calculated=(*_face_columns("bottom"), *_face_columns("top"), *_shear_columns()),
    printed=(*_SIZES, *_STEEL, "fc", "fy", "M_sag", "M_hog", "V"),
    always=("V",),
    steel=("bottom", "top", "As2", "web_bars"),
    length="span",
    chosen_for={"sagging moment": {"bottom"}, "hogging moment": {"top"}, "shear": {"stirrups"}},
)
