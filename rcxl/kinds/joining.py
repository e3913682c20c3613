"""Give each member of a schedule its rows of a force table."""

from collections.abc import Collection, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask, starts_of
from rcxl.kinds.rows import MemberRows
from rcxl.tables.forces.layouts import QUANTITIES
from rcxl.tables.forces.read import Forces
from rcxl.tables.headers import name_key
from rcxl.tables.table import listed


class Joined(NamedTuple):
    """Rows of forces in the units of the code, each with its member.

    They are in order of member, storey, case and station. The rows of one `run` are one case along one
    member, and those of one `spot` are at one station of it.
    """

    member: Array
    values: dict[str, Array]
    run: Array
    spot: Array
    #: Whether a row is a Max or Min of an envelope, and whether it acts with either sign.
    bound: Mask
    either_sign: Mask
    #: Whether its station is known.
    placed: Mask
    source: Array
    forces: Forces
    storeyed: Mask

    def ends_only(self) -> Array:
        """The members that have no case with more than two stations."""
        spots = starts_of(self.spot)
        many = np.bincount(self.run[spots])[self.run[spots]] > 2
        return np.setdiff1d(self.member[spots], self.member[spots][many])

    @property
    def service(self) -> Mask:
        """Whether a row is of a service combination."""
        return np.array([case.service for case in self.forces.cases])[self.forces.case[self.source]]

    def corners(self, *groups: Sequence[str]) -> tuple[Array, dict[str, Array]]:
        """Rows and their forces: plain rows as they are, and each corner between an envelope's Max and Min.

        The components of one group are at their greatest together, and at their least together.
        """
        plain, bounds = np.flatnonzero(~self.bound), np.flatnonzero(self.bound)
        keys = [key for group in groups for key in group]
        rows, parts = [plain], {key: [self.values[key][plain]] for key in keys}
        if bounds.size:
            starts, limits = starts_of(self.spot[bounds]), {}
            for key in keys:
                values = self.values[key][bounds]
                mirrored = np.where(self.either_sign[bounds], -values, values)
                low, high = np.minimum(values, mirrored), np.maximum(values, mirrored)
                limits[key] = np.minimum.reduceat(low, starts), np.maximum.reduceat(high, starts)
            for ends in product((0, 1), repeat=len(groups)):
                rows.append(bounds[starts])
                for group, end in zip(groups, ends, strict=True):
                    for key in group:
                        parts[key].append(limits[key][end])
        return np.concatenate(rows), {key: np.concatenate(parts[key]) for key in keys}

    def case(self, row: int, station: bool = True) -> str:
        """The case of a row, with its storey where the schedule gives none."""
        forces, source = self.forces, self.source[row]
        storey = "" if self.storeyed[self.member[row]] else forces.owners[forces.owner[source]][1]
        at = forces.stations[forces.station[source]] if station else ""
        return f"{forces.cases[forces.case[source]].title}{f' at {at}' * bool(at)}{f', {storey}' * bool(storey)}"


def join(
    members: MemberRows, forces: Forces, notes: list[str], left_out: Collection[tuple[str, str]] = ()
) -> tuple[Joined, list[tuple[str, str]]]:
    """The members' forces, and the label and storey of the forces that have no member.

    A member without a storey takes every storey that no other row of its label names. The notes do not repeat
    the members that are known to be `left_out`.
    """
    by_label: dict[str, dict[str, list[int]]] = {}
    for row in np.unique(members.first).tolist():
        by_label.setdefault(name_key(members.ids[row]), {}).setdefault(name_key(members.storeys[row]), []).append(row)
    pairs, orphans, loaded = [], [], set(np.unique(forces.owner).tolist())
    matched: dict[int, list[str]] = {}
    for owner, (name, storey) in enumerate(forces.owners):
        storeys = by_label.get(name_key(name), {})
        rows = storeys.get(name_key(storey)) or storeys.get("", [])
        if not storey and not rows:
            rows = [row for found in storeys.values() for row in found]
            if len(storeys) > 1:
                _refuse(members, rows, f"{name} is on several storeys, but its forces name none: give unique labels")
        if not rows:
            orphans.append((name, storey))
        if owner in forces.faults:
            _refuse(members, rows, forces.faults[owner])
        elif owner not in loaded:
            _refuse(
                members, rows, f"it has no design forces{f' on {storey}' * bool(storey)}, only cases that were left out"
            )
        for row in rows:
            matched.setdefault(row, []).append(storey)
            pairs.append((row, owner))
    _explain(members, forces, matched)
    if unknown := [(name, storey) for name, storey in orphans if (name_key(name), name_key(storey)) not in left_out]:
        names = listed([f"{name} ({storey})" if storey else name for name, storey in unknown])
        notes.append(f"Forces with no member in the schedule, and so not checked: {names}.")
    sound = members.sound
    return _joined(members, forces, sorted(pair for pair in pairs if sound[pair[0]])), orphans


def _refuse(members: MemberRows, rows: list[int], message: str) -> None:
    for row in rows:
        members.errors[row] = members.errors[row] or message


def _explain(members: MemberRows, forces: Forces, matched: dict[int, list[str]]) -> None:
    storeys: dict[str, list[str]] = {}
    for name, storey in forces.owners:
        storeys.setdefault(name_key(name), []).append(storey)
    own = np.any([members.given[item.key] for item in members.columns.values() if item.load], axis=0)
    for row in np.unique(members.first).tolist():
        if len(matched.get(row, ())) > 1:
            members.notes[row].append(f"The worst of its forces on {listed(matched[row])}.")
        elif row not in matched and own[row]:
            members.notes[row].append("No forces in the force table: only the schedule's own were checked.")
        elif row not in matched:
            others = storeys.get(name_key(members.ids[row]))
            where = f" on {members.storeys[row] or 'another storey'}, only on {listed(others)}" if others else ""
            _refuse(members, [row], f"no forces: the force table has none for {members.ids[row]}{where}")


def _joined(members: MemberRows, forces: Forces, pairs: list[tuple[int, int]]) -> Joined:
    order = np.lexsort((forces.station, forces.positions[forces.station], forces.case_group, forces.owner))
    ends = np.searchsorted(forces.owner[order], np.arange(len(forces.owners) + 1))
    parts = [order[ends[owner] : ends[owner + 1]] for _, owner in pairs]
    source = np.concatenate([order[:0], *parts])
    pair = np.repeat(np.arange(len(pairs)), [len(part) for part in parts])
    new_run = (np.diff(pair, prepend=-1) != 0) | (np.diff(forces.case_group[source], prepend=-1) != 0)
    new_spot = new_run | (np.diff(forces.station[source], prepend=-1) != 0)
    units, case = members.basis.units, forces.case[source]
    return Joined(
        member=np.array([row for row, _ in pairs], dtype=int)[pair],
        values={key: column[source] / QUANTITIES[key].factor(units) + 0.0 for key, column in forces.values.items()},
        run=np.cumsum(new_run) - 1,
        spot=np.cumsum(new_spot) - 1,
        bound=np.array([bool(each.bound) or each.spectrum for each in forces.cases])[case],
        either_sign=np.array([each.spectrum for each in forces.cases])[case],
        placed=np.isfinite(forces.positions)[forces.station[source]],
        source=source,
        forces=forces,
        storeyed=np.array([bool(storey) for storey in members.storeys]),
    )
