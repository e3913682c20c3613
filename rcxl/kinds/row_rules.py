"""How named rows describe the members of one kind."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Any, Generic, NamedTuple

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.core.arrays import Array, starts_of
from rcxl.core.errors import quoted
from rcxl.core.quantities import FORCE, MOMENT
from rcxl.core.record import Record
from rcxl.kinds.case_names import case_meaning
from rcxl.kinds.columns import NamedColumn, column_for
from rcxl.kinds.joining import Joined
from rcxl.kinds.kind import Kind, Members
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.rows import MemberRows
from rcxl.members.checks.check import Check
from rcxl.members.checks.left_out import InputNamer

#: The loads of these quantities are factored. A slab's loads on an area are not.
_FORCES = (FORCE, MOMENT)


class Judged(NamedTuple):
    """A batch's checks, and each member's most loaded `case`, which stands for it where no case governs.

    A member's row of results shows its governing case. The loads that this leaves blank come from its `companions`.
    """

    checks: list[Check]
    case: Array
    #: Other results of the check by name, in N and mm.
    values: Mapping[str, Array] = MappingProxyType({})
    companions: Sequence[Array] = ()
    #: Where the check makes its own cases, the names of those of one member. A check's `case` then counts these.
    own_cases: Sequence[str] = ()


class RowRules(Generic[Members]):
    """Every declared input is a column, and goes to the check as it stands. A kind overrides what it does otherwise."""

    #: The names of the columns in the order in which they were released, with spaces between. Any others follow them.
    order = ""
    #: Columns that are no declared input, such as shorthands; or that are read otherwise than the input of their name.
    own_columns: Sequence[NamedColumn] = ()
    #: The declared inputs that have no column, as other columns state them.
    without_column: Sequence[str] = ()
    #: The columns of which a schedule without a force table needs one.
    loads: Sequence[str] = ()
    #: A schedule is of this kind if it has all these columns; of those in one string, any will do.
    telltale: Sequence[str] = ()
    #: What it needs from a force table, and what it takes if the table has it.
    components: Sequence[str] = ()
    extra_components: Sequence[str] = ()
    #: Its own further headers for those components, in a force table of no program's.
    component_headers: Mapping[str, str] = MappingProxyType({})
    #: Whose force tables it takes, the first choice first, as `tables.forces.finding.kind_of` or a layout names them.
    force_tables: Sequence[str] = ()
    #: Whether a force table alone is a schedule of it, with a row for each label and the sizes from --set.
    from_forces = False
    #: Whether it takes service combinations from a force table, beside the factored ones.
    service = False
    #: Whether its N may be a tension, so that --compression must settle an analysis program's sign.
    signed_axial = False
    #: Whether an N whose sign is in doubt is checked both ways, in place of a refusal.
    tries_both_signs = False

    def __init__(self, kind: Kind[Members], name: str = "") -> None:
        self.kind = kind
        self.noun = kind.noun
        #: The word for it after --kind.
        self.name = name or kind.name

    @cached_property
    def columns(self) -> list[NamedColumn]:
        """Every column that the rows may have, in the order of the results."""
        declared = [item for item in self.kind.inputs.declared.values() if item.name not in self.without_column]
        columns = {item.key: column_for(item) for item in declared}
        columns |= {column.key: column for column in self.own_columns}
        return [columns[key] for key in dict.fromkeys([*self.order.split(), *columns])]

    @property
    def required(self) -> Sequence[str]:
        """The columns without which no row can be checked; of those in one string, any will do."""
        return [item.key for item in self.kind.inputs.declared.values() if item.is_required and not item.load]

    def input_names(self, rows: MemberRows) -> dict[str, str]:
        """What a schedule calls each input of the check; "" for one that it has no column for."""
        declared = self.kind.inputs.declared.items()
        keys = {name: "" if name in self.without_column else item.key for name, item in declared}
        # The rows of a member's cases are named under `case`, whatever the check takes them as.
        keys["case"] = "case"
        return {name: rows.header_of(key) for name, key in keys.items()} | {"code": "--code"}

    def input_namer(self, rows: MemberRows) -> InputNamer:
        """Name the missing inputs of a verdict as the schedule does."""
        names = self.input_names(rows)
        return lambda name: names.get(name, name)

    def admit_cases(self, rows: MemberRows) -> None:
        """Refuse forces whose case is named as one unfactored load, and a member that has only service combinations.

        Its check takes factored forces, and would pass each such row alone.
        """
        if not any(rows.cases):
            return
        forces = [column.key for column in self.columns if column.load and column.argument.quantity in _FORCES]
        loaded = np.zeros(rows.count, dtype=bool)
        for key in forces:
            loaded |= rows.given[key]
        meanings = {row: case_meaning(rows.cases[row], rows.basis) for row in np.flatnonzero(loaded).tolist()}
        with_factored = {int(rows.first[row]) for row, meaning in meanings.items() if meaning.factored}
        remedy = 'give the factored combinations, under names such as "1.2D+1.6L" or "ULS1"'
        for row, meaning in meanings.items():
            if meaning.load:
                rows.refuse_row(row, f"case {quoted(rows.cases[row])} is one unfactored load: {remedy}")
            elif rows.first[row] not in with_factored:
                rows.refuse_row(row, f"case {quoted(rows.cases[row])} is a service combination: {remedy}")

    def complete(self, rows: MemberRows) -> None:
        """Fill in what the rows imply, and refuse those that lack something."""
        rows.require(*self.required)

    def load_cases(self, rows: MemberRows, joined: Joined | None) -> LoadCases:
        """The loads to check, from the rows' own and from those of a force table."""
        loads = [column.key for column in self.columns if column.load]
        return rows.own_cases(np.ones(rows.count, dtype=bool), loads)

    def values(self, rows: MemberRows, batch: Batch) -> dict[str, Array]:
        """The inputs of a batch by their declared names, in N and mm, with an element for each load case."""
        values = {}
        for name, item in self.kind.inputs.declared.items():
            if item.key in batch.loads:
                values[name] = batch.loads[item.key]
            elif item.key in rows.columns and rows.given[item.key].any():
                values[name] = rows.value(item.key, batch.rows, item.blank)[batch.member]
        return values

    def inputs(self, rows: MemberRows, batch: Batch) -> Members:
        """A batch as the kind's check and design take it."""
        return self.kind.inputs(rows.basis, batch.member, **self.values(rows, batch))

    def free(self, rec: Record, rows: MemberRows, batch: Batch, inputs: Members) -> Free:
        """What is left to the design in each member of a batch."""
        return self.opened(rows, batch, Free.where_blank(inputs))

    def opened(self, rows: MemberRows, batch: Batch, blank: Free) -> Free:
        """Of what is `blank`, lesser steel is chosen only beside the main steel, or in a column of its own."""
        masks = dict(blank.masks)
        for name, item in self.kind.inputs.declared.items():
            if item.beside:
                others_chosen = np.any([masks[other] for other in item.beside], axis=0)
                masks[name] = masks[name] & rows.open_to_design(item.key, batch.rows, others_chosen)
        return Free(**masks)

    def design(self, rec: Record, rows: MemberRows, batch: Batch) -> None:
        """Choose what a batch leaves blank, and write it into the rows."""
        if self.kind.design is None:
            return
        inputs = self.inputs(rows, batch)
        free = self.free(rec, rows, batch, inputs)
        wanted = np.flatnonzero(free.anything & ~rec.refused)
        if not wanted.size:
            return
        part = rec.part(wanted)
        chosen = self.kind.design(part, inputs.of_members(wanted), free.take(wanted))
        kept = np.flatnonzero(~part.refused)
        self.write_back(rows, batch.rows[wanted[kept]], chosen.first_rows().take(kept), free.take(wanted[kept]))

    def write_back(self, rows: MemberRows, places: Array, chosen: Members, free: Free) -> None:
        """Put what was `free` into the rows at these `places`, as if it had been typed. `chosen` has a row for each."""
        units = rows.basis.units
        for name, wanted in free.masks.items():
            item = self.kind.inputs.declared[name]
            members = np.flatnonzero(wanted)
            shown = item.shown(getattr(chosen.take(members), name), units)
            unit = item.argument.quantity.factor(units)
            cells: list[Any] = [cell if isinstance(cell, str) else cell / unit for cell in shown]
            rows.put_designed(item.key, places[members], cells)

    def judge(self, rec: Record, rows: MemberRows, batch: Batch) -> Judged:
        """Check a batch."""
        inputs = self.inputs(rows, batch)
        checks = self.kind.check(rec, inputs)
        names = self.kind.cases(inputs)
        return Judged(checks, self.most_loaded(batch), own_cases=names if isinstance(names, list) else ())

    def judge_rows(self, rec: Record, rows: MemberRows, batch: Batch) -> Judged:
        """Check a batch as the formulas in its rows of results do, each from its own cells."""
        return self.judge(rec, rows, batch)

    def most_loaded(self, batch: Batch) -> Array:
        """The case that stands for each member where none governs."""
        return starts_of(batch.member)
