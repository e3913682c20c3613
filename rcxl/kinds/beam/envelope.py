"""The load cases of each row of beams: sagging, hogging, shear and torsion, each at its worst along it.

They act once with the least axial force, and again with the greatest where that differs.
"""

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import LoadCases
from rcxl.kinds.rows import MemberRows
from rcxl.members.beam import bending, chords, seismic, torsion_check, web
from rcxl.members.beam.service.span import CRACK_CONTROL
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType

_LOADS = ("M_sag", "M_hog", "V", "N", "T")
_UNSIGNED = ("V", "T")
_ENVELOPED = ("M_sag", "M_hog", *_UNSIGNED)
#: A moment below this share of the beam's largest is round-off at a pinned end, and nothing to reinforce for.
_NOISE = 1e-6
_OF_EACH_FACE = (
    bending.MOMENT_ON,
    bending.LEAST_STEEL,
    bending.MOST_STEEL,
    bending.BAR_SIZE,
    bending.BAR_FIT,
    CRACK_CONTROL,
)
#: The checks that go by each load. A verdict names the case in which that load is worst.
_CHECKS_BY_LOAD = {
    "M_sag": [
        *(checks["bottom"] for checks in _OF_EACH_FACE),
        chords.CONTINUED_STEEL,
        seismic.BOTTOM_AT_SUPPORTS,
    ],
    "M_hog": [
        *(checks["top"] for checks in _OF_EACH_FACE),
        chords.END_FIXITY,
        seismic.TOP_AT_SUPPORTS,
        seismic.TOP_THROUGH_SPAN,
    ],
    "V": [
        strengths.SHEAR,
        strengths.CAPACITY_SHEAR,
        web.LEAST_STIRRUPS,
        web.STIRRUP_SPACING,
        web.LEG_SPACING,
        web.SEISMIC_LEG_SPACING,
        chords.FLANGE_SHEAR,
        seismic.HOOP_SIZE,
    ],
    "T": [
        strengths.TORSION_WITH_SHEAR,
        torsion_check.THRESHOLD,
        torsion_check.WEB_IN_TORSION,
        torsion_check.TORSION_SPACING,
        torsion_check.LONGITUDINAL_STEEL,
        torsion_check.SIDE_BARS,
    ],
}


def envelope_of(rows: MemberRows, joined: Joined | None) -> LoadCases:
    """Give the cases of each beam, with the largest of each force among its own rows and those of a force table."""
    given = rows.given
    has_forces = given["M"] | given["M_sag"] | given["M_hog"] | given["V"]
    if joined is None:
        rows.refuse(~has_forces, "M and V are both blank: give its forces, or --forces")
        rows.gather_errors()
    scheduled = rows.own_cases(has_forces | given["T"] | given["N"], _LOADS)
    member = scheduled.member
    loads = dict(scheduled.loads)
    either_sign = np.full(len(member), rows.axial_sign_open)
    if joined is not None:
        member = np.concatenate([member, joined.member])
        either_sign = np.concatenate([either_sign, joined.either_sign])
        tabled = _tabled_loads(joined)
        loads = {key: np.concatenate([loads[key], tabled[key]]) for key in _LOADS}
    for key in _UNSIGNED:
        loads[key] = abs(loads[key])

    worst = {key: _first_worst(member, loads[key]) for key in _ENVELOPED}
    # Adding 0 takes the sign from a negative zero.
    envelope = {key: np.maximum(loads[key][worst[key]], 0) + 0.0 for key in _ENVELOPED}
    noise = _NOISE * np.maximum(envelope["M_sag"], envelope["M_hog"])
    for key in ("M_sag", "M_hog"):
        envelope[key][envelope[key] <= noise] = 0

    least_N, greatest_N = _axial_range(member, loads["N"], either_sign)
    beams = np.unique(member)
    twice = np.flatnonzero(greatest_N > least_N)
    beam_of_case = np.concatenate([np.arange(len(beams)), twice])
    cases = {key: values[beam_of_case] for key, values in envelope.items()}
    cases["N"] = np.concatenate([least_N, greatest_N[twice]])
    has_sections = np.bincount(rows.together)[rows.together] > 1

    def case_name(case: int, governing: CheckType | None) -> str:
        """Name the case of the load that a check goes by, or else of the larger moment; and its row, among several."""
        beam = beam_of_case[case]
        load = _load_of(governing) or _main_load(envelope["M_sag"][beam], envelope["M_hog"][beam])
        source = int(worst[load][beam])
        if joined is None or source < len(scheduled.member):
            name = scheduled.case(source, governing)
        else:
            name = joined.case(source - len(scheduled.member))
        row = beams[beam]
        return f"{name}, row {rows.lines[row]}" if has_sections[row] else name

    return LoadCases(beams[beam_of_case], cases, case_name)


def _axial_range(member: Array, N: Array, either_sign: Mask) -> tuple[Array, Array]:
    """Find each member's least and greatest N, compression positive; NaN if none of its cases gives one.

    Beside a case that gives one, a case that does not has none.
    """
    given = ~np.isnan(N[_first_worst(member, N)])
    N = np.nan_to_num(N)
    lower = np.where(either_sign, -abs(N), N)
    upper = np.where(either_sign, abs(N), N)
    least = lower[_first_worst(member, -lower)] + 0.0
    greatest = upper[_first_worst(member, upper)] + 0.0
    return np.where(given, least, np.nan), np.where(given, greatest, np.nan)


def _load_of(check: CheckType | None) -> str:
    """Name the load that a check goes by; "" if there is none."""
    if check is None:
        return ""
    for load, types in _CHECKS_BY_LOAD.items():
        if any(type.name == check.name and type.place in ("", check.place) for type in types):
            return load
    return ""


def _tabled_loads(joined: Joined) -> dict[str, Array]:
    """Take the loads from a force table's rows. One that the table lacks is NaN."""
    M = joined.values["Mx"]
    loads = {key: joined.values.get(key, np.full_like(M, np.nan)) for key in ("V", "N", "T")}
    loads["M_sag"] = np.where(joined.either_sign, abs(M), M)
    loads["M_hog"] = np.where(joined.either_sign, abs(M), -M)
    return loads


def _first_worst(member: Array, values: Array) -> Array:
    """Find for each member, in order, the first of its rows with the largest value."""
    order = np.lexsort((-values, member))
    _, firsts = np.unique(member[order], return_index=True)
    return order[firsts]


def _main_load(M_sag: float, M_hog: float) -> str:
    """Name a beam's larger moment, or its shear if it has none."""
    if M_hog > M_sag:
        return "M_hog"
    return "M_sag" if M_sag > 0 else "V"
