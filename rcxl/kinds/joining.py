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
    #: Its row in `forces`.
    source: Array
    forces: Forces
    #: For each row of the schedule, whether it names its storey.
    storeyed: Mask

    def ends_only(self) -> Array:
        """The members that have no case with more than two stations."""
        spots = starts_of(self.spot)
        member = self.member[spots]
        run = self.run[spots]
        stations_in_run = np.bincount(run)[run]
        return np.setdiff1d(member, member[stations_in_run > 2])

    @property
    def service(self) -> Mask:
        """Whether a row is of a service combination."""
        is_service = np.array([case.service for case in self.forces.cases])
        return is_service[self.forces.case[self.source]]

    def corners(self, *groups: Sequence[str]) -> tuple[Array, dict[str, Array]]:
        """Rows and their forces: plain rows as they are, and each corner between an envelope's Max and Min.

        The components of one group are at their greatest together, and at their least together.
        """
        keys = [key for group in groups for key in group]
        plain = np.flatnonzero(~self.bound)
        rows = [plain]
        forces = {key: [self.values[key][plain]] for key in keys}
        bounds = np.flatnonzero(self.bound)
        if bounds.size:
            starts = starts_of(self.spot[bounds])
            least = {}
            greatest = {}
            for key in keys:
                values = self.values[key][bounds]
                mirrored = np.where(self.either_sign[bounds], -values, values)
                least[key] = np.minimum.reduceat(np.minimum(values, mirrored), starts)
                greatest[key] = np.maximum.reduceat(np.maximum(values, mirrored), starts)
            for corner in product((least, greatest), repeat=len(groups)):
                rows.append(bounds[starts])
                for group, extreme in zip(groups, corner, strict=True):
                    for key in group:
                        forces[key].append(extreme[key])
        return np.concatenate(rows), {key: np.concatenate(forces[key]) for key in keys}

    def case(self, row: int, station: bool = True) -> str:
        """The name of a row's case, with its station, and with its storey where the schedule gives none."""
        forces = self.forces
        source = self.source[row]
        name = forces.cases[forces.case[source]].title
        at = forces.stations[forces.station[source]]
        if station and at:
            name += f" at {at}"
        _, storey = forces.owners[forces.owner[source]]
        if storey and not self.storeyed[self.member[row]]:
            name += f", {storey}"
        return name


def join(
    members: MemberRows, forces: Forces, notes: list[str], left_out: Collection[tuple[str, str]] = ()
) -> tuple[Joined, list[tuple[str, str]]]:
    """Give the members' forces, and the label and storey of the forces that have no member.

    A member without a storey takes every storey that no other row of its label names. The notes do not repeat
    the members that are known to be `left_out`.
    """
    rows_by_label = _rows_by_label_and_storey(members)
    with_design_forces = set(np.unique(forces.owner).tolist())
    # An owner is one label on one storey of the force table.
    owners_by_row: dict[int, list[int]] = {}
    orphans = []
    for owner, (name, storey) in enumerate(forces.owners):
        rows = _rows_that_take(members, rows_by_label.get(name_key(name), {}), name, storey)
        if not rows:
            orphans.append((name, storey))
        if owner in forces.faults:
            _refuse_rows(members, rows, forces.faults[owner])
        elif owner not in with_design_forces:
            where = f" on {storey}" if storey else ""
            _refuse_rows(members, rows, f"it has no design forces{where}, only cases that were left out")
        for row in rows:
            owners_by_row.setdefault(row, []).append(owner)
            if owner in forces.unread:
                what = f"the force table's {listed(forces.unread[owner], 4)}"
                members.leave_unchecked(row, what, missing=f"{what} (--forces with headers that rcxl reads)")
    _explain_matches(members, forces, owners_by_row)

    unknown = [(name, storey) for name, storey in orphans if (name_key(name), name_key(storey)) not in left_out]
    if unknown:
        names = listed([f"{name} ({storey})" if storey else name for name, storey in unknown])
        notes.append(f"Forces with no member in the schedule, and so not checked: {names}.")
    sound = members.sound
    pairs = [(row, owner) for row in sorted(owners_by_row) if sound[row] for owner in owners_by_row[row]]
    return _gather_forces(members, forces, pairs), orphans


def _rows_by_label_and_storey(members: MemberRows) -> dict[str, dict[str, list[int]]]:
    """The first row of each member, by the keys of its label and of its storey."""
    by_label: dict[str, dict[str, list[int]]] = {}
    for row in np.unique(members.first).tolist():
        by_storey = by_label.setdefault(name_key(members.ids[row]), {})
        by_storey.setdefault(name_key(members.storeys[row]), []).append(row)
    return by_label


def _rows_that_take(members: MemberRows, rows_by_storey: dict[str, list[int]], name: str, storey: str) -> list[int]:
    """The rows of one label that take its forces on a storey. Forces without a storey fit only one storey's rows."""
    rows = rows_by_storey.get(name_key(storey)) or rows_by_storey.get("", [])
    if rows or storey:
        return rows
    rows = [row for on_storey in rows_by_storey.values() for row in on_storey]
    if len(rows_by_storey) > 1:
        _refuse_rows(members, rows, f"{name} is on several storeys, but its forces name none: give unique labels")
    return rows


def _refuse_rows(members: MemberRows, rows: list[int], message: str) -> None:
    """Make errors of some rows. A row keeps its first."""
    for row in rows:
        members.errors[row] = members.errors[row] or message


def _explain_matches(members: MemberRows, forces: Forces, owners_by_row: dict[int, list[int]]) -> None:
    """Note the members with forces on several storeys or on none, and refuse those that have no loads at all."""
    owner_storeys = [storey for _, storey in forces.owners]
    storeys_by_label: dict[str, list[str]] = {}
    for name, storey in forces.owners:
        storeys_by_label.setdefault(name_key(name), []).append(storey)
    has_loads = np.any([members.given[key] for key, column in members.columns.items() if column.load], axis=0)
    for row in np.unique(members.first).tolist():
        if row in owners_by_row:
            storeys = [owner_storeys[owner] for owner in owners_by_row[row]]
            if len(storeys) > 1:
                members.notes[row].append(f"The worst of its forces on {listed(storeys)}.")
        elif has_loads[row]:
            members.notes[row].append("No forces in the force table: only the schedule's own were checked.")
        else:
            message = f"no forces: the force table has none for {members.ids[row]}"
            if other_storeys := storeys_by_label.get(name_key(members.ids[row])):
                message += f" on {members.storeys[row] or 'another storey'}, only on {listed(other_storeys)}"
            _refuse_rows(members, [row], message)


def _gather_forces(members: MemberRows, forces: Forces, pairs: list[tuple[int, int]]) -> Joined:
    """The rows of the force table for each pair of a member's row and an owner, in order of case and station."""
    case_group = forces.case_group
    order = np.lexsort((forces.station, forces.positions[forces.station], case_group, forces.owner))
    starts = np.searchsorted(forces.owner[order], np.arange(len(forces.owners) + 1))
    rows_by_pair = [order[starts[owner] : starts[owner + 1]] for _, owner in pairs]
    source = np.concatenate(rows_by_pair) if pairs else np.zeros(0, dtype=int)
    pair = np.repeat(np.arange(len(pairs)), [len(rows) for rows in rows_by_pair])

    new_run = _differs_from_last(pair) | _differs_from_last(case_group[source])
    new_spot = new_run | _differs_from_last(forces.station[source])
    is_bound = np.array([bool(case.bound) or case.spectrum for case in forces.cases])
    is_spectrum = np.array([case.spectrum for case in forces.cases])
    units = members.basis.units
    return Joined(
        member=np.array([row for row, _ in pairs], dtype=int)[pair],
        # Adding 0 turns a negative zero into a plain one.
        values={key: column[source] / QUANTITIES[key].factor(units) + 0.0 for key, column in forces.values.items()},
        run=np.cumsum(new_run) - 1,
        spot=np.cumsum(new_spot) - 1,
        bound=is_bound[forces.case[source]],
        either_sign=is_spectrum[forces.case[source]],
        placed=np.isfinite(forces.positions)[forces.station[source]],
        source=source,
        forces=forces,
        storeyed=np.array([bool(storey) for storey in members.storeys]),
    )


def _differs_from_last(indices: Array) -> Mask:
    """Where an index is not the same as the one before it. The first always differs."""
    return np.diff(indices, prepend=-1) != 0
