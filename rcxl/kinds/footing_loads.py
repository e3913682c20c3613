"""The loads of footings in a schedule: factored, at service, or still to be combined; its own, or reactions.

A schedule has twin columns, N and Ns and so on, where the functions have a list of loads and the kind of each.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask, objects
from rcxl.core.errors import InputError, quoted
from rcxl.kinds.case_names import CaseMeaning, case_meaning
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import LoadCases
from rcxl.kinds.rows import MemberRows
from rcxl.members.checks.check import CheckType
from rcxl.members.footing.cases import FootingCases, LoadEntries, footing_cases
from rcxl.sections.foundation import Use
from rcxl.tables.forces.cases import names_combination
from rcxl.tables.headers import name_key

#: The column of each factored load, and that of its service twin.
SERVICE_TWINS = {"N": "Ns", "Mx": "Msx", "My": "Msy", "Vx": "Vsx", "Vy": "Vsy"}
#: The same for all that a case holds. Those that rcxl has combined also have two values that are in no column.
CASE_TWINS = SERVICE_TWINS | {"combined_weight": "service_weight", "combined_use": "service_use"}
#: A service case whose name does not spell out its loads is trusted to hold these.
_EVERY_LOAD = {"L": 1.0, "W": 1.0, "E": 1.0}


class _LoadSets(NamedTuple):
    """Sets of loads in the units of the code, each of them either factored or `service`."""

    member: Array
    #: By the first names of `CASE_TWINS`.
    forces: dict[str, Array]
    service: Mask
    #: Whether a factored set is one of the code's service combinations too.
    serves_too: Mask
    #: Whether it holds the whole live load, wind, and earthquake, by their letters.
    holds: dict[str, Mask]
    #: The name of its case; or None, and then its row of the reactions.
    name: Array
    source: Array


def footing_load_cases(rows: MemberRows, joined: Joined | None) -> LoadCases:
    """Give a row for each case, which has either the factored loads or the service ones."""
    meanings = [case_meaning(name, rows.basis) for name in rows.cases]
    parts = [*_combined_loads(rows, meanings), *_scheduled_loads(rows, meanings)]
    if joined is not None:
        parts.append(_reactions(rows, joined))
    sets = _together(parts)
    has_factored = _in_any(rows, sets, ~sets.service)
    message = "N is blank or is a service load: a footing needs a factored load, or its loads as the cases D and L"
    rows.refuse(rows.leading & ~has_factored, message)

    stand_ins = np.flatnonzero(_taken_for_service(rows, sets, joined))
    places = np.concatenate([np.arange(len(sets.member)), stand_ins])
    service = np.concatenate([sets.service, np.ones(len(stand_ins), dtype=bool)])
    loads = {}
    for key, twin in CASE_TWINS.items():
        loads[key] = np.where(service, np.nan, sets.forces[key][places])
        loads[twin] = np.where(service, sets.forces[key][places], np.nan)

    def name_of(case: int, _: CheckType | None) -> str:
        """Name a case by its row of the schedule or of the reactions."""
        place = places[case]
        name = sets.name[place]
        if name is None and joined is not None:
            name = joined.case(sets.source[place], station=False)
        return name if case < len(sets.member) else f"{name} (as a service load)"

    return LoadCases(sets.member[places], loads, name_of)


def _in_any(rows: MemberRows, sets: _LoadSets, where: Mask) -> Mask:
    """Mark the first rows of the footings that have any of some sets."""
    return np.bincount(sets.member[where], minlength=rows.count) > 0


def _taken_for_service(rows: MemberRows, sets: _LoadSets, joined: Joined | None) -> Mask:
    """Mark the factored sets that the soil must see too, and say why.

    They are all of a footing that has no service set with the live load; those that the code takes at service as well;
    and those with wind or earthquake, where the service sets have none.
    """
    factored = ~sets.service
    has_service = _in_any(rows, sets, sets.service & sets.holds["L"])
    _note_missing_service(rows, _in_any(rows, sets, factored) & ~has_service & rows.given["qa"], joined)
    taken = factored & (~has_service[sets.member] | sets.serves_too)
    for load, words in (("W", "wind"), ("E", "earthquake")):
        seen = _in_any(rows, sets, sets.service & sets.holds[load])
        unseen = factored & ~taken & sets.holds[load] & ~seen[sets.member]
        for row in np.unique(sets.member[unseen]).tolist():
            rows.notes[row].append(f"The soil was checked under the factored {words}, which no service case has.")
        taken |= unseen
    return taken


def _note_missing_service(rows: MemberRows, where: Mask, joined: Joined | None) -> None:
    """Say in some rows, and once for the run, that the soil was checked under factored loads."""
    if not where.any():
        return
    for row in np.flatnonzero(where).tolist():
        rows.leave_unchecked(
            row, "service loads (the factored ones were taken)", missing="service loads (Ns or --service)"
        )
    if joined is not None and not joined.service.any():
        lack = "The reactions have no service combinations"
        remedy = 'Export them, and name them as in --service "SLS*"'
    else:
        lack = "Some footings have no service load"
        remedy = "Give Ns"
    rows.remarks.append(
        f"{lack}, so the soil was checked under the factored loads, which makes the footings larger than they need"
        f" be. {remedy}."
    )


def _sets_of(
    member: Array, forces: dict[str, Array], meanings: Sequence[CaseMeaning], case: Array, *, service: Mask
) -> _LoadSets:
    """Describe sets of loads that come already combined. `case` is the place of each among the `meanings`."""
    count = len(member)

    def holding(load: str, least: float) -> Mask:
        """Mark the sets whose names give a load more than the `least` factor."""
        if_service = [(meaning.factors or _EVERY_LOAD).get(load, 0) > least for meaning in meanings]
        if_factored = [(meaning.factors or {}).get(load, 0) > least for meaning in meanings]
        return np.where(service, np.array(if_service, dtype=bool)[case], np.array(if_factored, dtype=bool)[case])

    return _LoadSets(
        member=member,
        forces={"combined_weight": np.full(count, np.nan), "combined_use": np.zeros(count)} | forces,
        service=service,
        serves_too=np.array([meaning.service for meaning in meanings], dtype=bool)[case],
        holds={"L": holding("L", 0.99), "W": holding("W", 0), "E": holding("E", 0)},
        name=np.full(count, None),
        source=np.zeros(count, dtype=int),
    )


def _scheduled_loads(rows: MemberRows, meanings: Sequence[CaseMeaning]) -> list[_LoadSets]:
    """Gather the combined loads in the columns of N, and in those of Ns.

    Beside an Ns, N is factored. Alone, it is a service load if its case is named as one.
    """
    usable = rows.sound & rows.sound[rows.first] & np.array([not meaning.load for meaning in meanings], dtype=bool)
    names = objects([name or "as scheduled" for name in rows.cases])
    has_twin = rows.given["Ns"]

    under_N = np.flatnonzero(usable & rows.given["N"])
    service = ~has_twin & ~np.array([meaning.factored for meaning in meanings], dtype=bool)
    forces = {key: rows.cells[key][under_N] for key in SERVICE_TWINS}
    first = _sets_of(rows.first[under_N], forces, meanings, under_N, service=service[under_N])
    first = first._replace(name=names[under_N], serves_too=first.serves_too & ~has_twin[under_N])

    under_Ns = np.flatnonzero(usable & has_twin)
    forces = {key: rows.cells[twin][under_Ns] for key, twin in SERVICE_TWINS.items()}
    second = _sets_of(rows.first[under_Ns], forces, meanings, under_Ns, service=has_twin[under_Ns])
    # Whatever its row is named, an Ns is the footing's service load.
    return [first, second._replace(name=names[under_Ns], holds=second.holds | {"L": has_twin[under_Ns]})]


def _combined_loads(rows: MemberRows, meanings: Sequence[CaseMeaning]) -> list[_LoadSets]:
    """Combine by the code the rows of each footing whose cases are named as unfactored loads."""
    unfactored = np.array([bool(meaning.load) for meaning in meanings], dtype=bool)
    unfactored &= rows.given["N"] | rows.given["Ns"]
    message = "its case is an unfactored load, which has one value: give N or Ns, but not both"
    rows.refuse(unfactored & rows.given["N"] & rows.given["Ns"], message)
    _refuse_unknown_cases(rows, meanings, unfactored)
    rows.gather_errors()
    parts = []
    for first, places in _rows_by_footing(rows, np.flatnonzero(unfactored)).items():
        if not rows.sound[first]:
            continue
        try:
            cases = _combinations(rows, first, np.array(places), [meanings[place].load for place in places])
        except InputError as error:
            rows.refuse_row(first, str(error))
            continue
        rows.notes[first].append("Its unfactored loads were combined by the code.")
        rows.beyond_row.add(first)
        parts.append(_sets_of_combinations(cases))
    return parts


def _refuse_unknown_cases(rows: MemberRows, meanings: Sequence[CaseMeaning], unfactored: Mask) -> None:
    """Refuse a mark with `unfactored` rows and a load whose case says nothing, which would drop out of their sum."""
    mark = rows.first_alike()
    beside = np.isin(mark, mark[unfactored]) & ~unfactored & (rows.given["N"] | rows.given["Ns"])
    for row in np.flatnonzero(beside).tolist():
        name = rows.cases[row]
        if meanings[row].service or meanings[row].factors or names_combination(name):
            continue
        case = f"case {quoted(name)}" if name else "a blank case"
        rows.refuse(
            (mark == mark[row]) & rows.leading,
            f"{case} in row {rows.lines[row]} cannot be added to the unfactored loads:"
            ' name it D, SDL, L, Lr, S, W or E, or give a combination a name such as "ULS1" or "SLS1"',
        )


def _rows_by_footing(rows: MemberRows, places: Array) -> dict[int, list[int]]:
    """Group some rows by their footings' first rows. One mark's loads must be those of one footing, to be added up."""
    by_footing: dict[int, list[int]] = {}
    by_mark: dict[tuple[str, str], set[int]] = {}
    for place in places.tolist():
        first = int(rows.first[place])
        by_footing.setdefault(first, []).append(place)
        by_mark.setdefault((name_key(rows.ids[place]), name_key(rows.storeys[place])), set()).add(first)
    for firsts in by_mark.values():
        if len(firsts) > 1:
            for first in firsts:
                rows.refuse_row(first, "the rows of its unfactored loads differ in more than those: make them alike")
    return by_footing


def _combinations(rows: MemberRows, first: int, places: Array, loads: list[str]) -> FootingCases:
    """Combine the `loads` in some rows of one footing. Raises InputError."""
    if "D" not in loads:
        raise InputError("its cases are unfactored loads, but none is the dead load: give a row of D under the same id")
    member = np.full(len(places), first)
    under_N = rows.given["N"][places]
    forces = [
        np.where(under_N, rows.cells[key][places], rows.cells[twin][places]) for key, twin in SERVICE_TWINS.items()
    ]
    entries = LoadEntries(
        member=member,
        kind=objects(loads),
        forces=np.array(forces),
        wind=rows.value("wind", member, None),
        category=rows.value("category", member, None),
        overstrength=rows.value("overstrength", member),
        weight=np.full(len(places), np.nan),
        use=np.zeros(len(places), dtype=int),
    )
    return footing_cases(rows.basis, entries)


def _sets_of_combinations(cases: FootingCases) -> _LoadSets:
    """Describe the code's combinations, which keep their own factors on the footing's weight and their own uses."""
    loads = cases.loads
    service = loads.serve(Use.PRESSURE)
    forces = {key: getattr(loads, key) for key in SERVICE_TWINS}
    return _LoadSets(
        member=loads.member,
        forces=forces | {"combined_weight": loads.weight, "combined_use": loads.use},
        service=service,
        serves_too=np.zeros_like(service),
        holds=dict.fromkeys(_EVERY_LOAD, service),
        name=cases.combination,
        source=cases.entry,
    )


def _reactions(rows: MemberRows, joined: Joined) -> _LoadSets:
    """Gather the loads of a force table, in which an envelope gives each corner between its Max and its Min."""
    if joined.forces.unfactored:
        raise InputError("the reactions have no factored load combinations, which a footing needs: export them too")
    rows.ignored += ["torsion", "overlap with its neighbours"]
    no_shear = np.zeros(len(joined.member))
    values = {"Vx": no_shear, "Vy": joined.values.get("V", no_shear)} | joined.values
    source, forces = joined._replace(values=values).corners(["N"], ["Mx", "Vy"], ["My", "Vx"])
    meanings = [case_meaning(case.name, rows.basis) for case in joined.forces.cases]
    case = joined.forces.case[joined.source[source]]
    only_service = np.array([meaning.service and not meaning.factored for meaning in meanings], dtype=bool)
    sets = _sets_of(joined.member[source], forces, meanings, case, service=joined.service[source] | only_service[case])
    return sets._replace(source=source)


def _together(parts: Sequence[_LoadSets]) -> _LoadSets:
    """Put several lists of loads end to end."""
    return _LoadSets(
        member=np.concatenate([part.member for part in parts]),
        forces={key: np.concatenate([part.forces[key] for part in parts]) for key in CASE_TWINS},
        service=np.concatenate([part.service for part in parts]),
        serves_too=np.concatenate([part.serves_too for part in parts]),
        holds={load: np.concatenate([part.holds[load] for part in parts]) for load in _EVERY_LOAD},
        name=np.concatenate([part.name for part in parts]),
        source=np.concatenate([part.source for part in parts]),
    )
