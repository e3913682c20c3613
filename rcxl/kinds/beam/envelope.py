"""The one load case of each beam in a schedule: sagging, hogging, shear and torsion, each at its worst along it."""

import numpy as np

from rcxl.core.arrays import Array
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import LoadCases
from rcxl.kinds.rows import MemberRows

_LOADS = ("M_sag", "M_hog", "V", "N", "T")
_UNSIGNED = ("V", "N", "T")
#: A moment below this share of the beam's largest is round-off at a pinned end, and nothing to reinforce for.
_NOISE = 1e-6
#: The load whose case is named, by the first of these that is in the words for the check that governs.
_LOADS_BY_WORD = {
    "torsion": "T",
    "sagging": "M_sag",
    "bottom": "M_sag",
    "hogging": "M_hog",
    "top": "M_hog",
    "shear": "V",
    "stirrup": "V",
}


def envelope_of(rows: MemberRows, joined: Joined | None) -> LoadCases:
    """Give one row for each beam, with the largest of each force among its own rows and those of a force table."""
    given = rows.given
    has_forces = given["M"] | given["M_sag"] | given["M_hog"] | given["V"]
    if joined is None:
        rows.refuse(~has_forces, "M and V are both blank: give its forces, or --forces")
        rows.gather_errors()
    scheduled = rows.own_cases(has_forces | given["T"], _LOADS)
    member = scheduled.member
    loads = dict(scheduled.loads)
    if joined is not None:
        member = np.concatenate([member, joined.member])
        tabled = _tabled_loads(joined)
        loads = {key: np.concatenate([loads[key], tabled[key]]) for key in _LOADS}
    for key in _UNSIGNED:
        loads[key] = abs(loads[key])

    worst = {key: _first_worst(member, loads[key]) for key in _LOADS}
    # Adding 0 takes the sign from a negative zero.
    envelope = {key: np.maximum(loads[key][worst[key]], 0) + 0.0 for key in _LOADS}
    noise = _NOISE * np.maximum(envelope["M_sag"], envelope["M_hog"])
    for key in ("M_sag", "M_hog"):
        envelope[key][envelope[key] <= noise] = 0

    def case_name(beam: int, governing: str) -> str:
        """Name the case of the load that a check goes by, or else that of the larger moment."""
        named = [key for word, key in _LOADS_BY_WORD.items() if word in governing]
        load = named[0] if named else _main_load(envelope["M_sag"][beam], envelope["M_hog"][beam])
        source = int(worst[load][beam])
        if joined is None or source < len(scheduled.member):
            return scheduled.case(source, governing)
        return joined.case(source - len(scheduled.member))

    return LoadCases(np.unique(member), envelope, case_name)


def _tabled_loads(joined: Joined) -> dict[str, Array]:
    """Take the loads from a force table's rows. One that the table lacks is NaN."""
    M = joined.values["Mx"]
    loads = {key: joined.values.get(key, np.full_like(M, np.nan)) for key in _UNSIGNED}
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
