"""How a schedule gives beam-column joints.

The strong column is waived only if every case of a joint is lightly loaded, so a light case that governs does not give
the joint's verdict by itself. A joint with cases of both sorts therefore keeps a heavy one beside the governing one.
"""

import numpy as np

from rcxl.catalogue.common import NONE
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, first_largest
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.record import Record
from rcxl.kinds.columns import NamedColumn
from rcxl.kinds.joint import JOINT
from rcxl.kinds.loads import Batch
from rcxl.kinds.row_rules import Judged, RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.members.joint.check import lack_of_joint_rules
from rcxl.members.joint.inputs import NO_COLUMN, Joints

#: For each load, the column that holds it in the heavy case.
HEAVY = {"N": "N_heavy", "Vcol": "Vcol_heavy", "N_above": "N_above_heavy"}


class JointRows(RowRules[Joints]):
    """A row is a joint in one plane, or one load case of it."""

    order = "section above beam1 top bottom position N N_heavy Vcol Vcol_heavy N_above N_above_heavy ties"
    own_columns = tuple(NamedColumn(Joints.declared[load].argument.but(key, words=NONE)) for load, key in HEAVY.items())
    loads = ("N",)
    telltale = ("Vcol", "beam1")

    def complete(self, rows: MemberRows) -> None:
        """Refuse the rows that lack something, and keep a heavy case. Raises InputError under a code without joints."""
        if lack := lack_of_joint_rules(rows.basis):
            raise InputError(lack, OUTSIDE)
        rows.require(*self.required, "N", "Vcol")
        given = rows.given
        # As in a function's list, a joint has N_above in all its cases or in none.
        has_load_above = _in_any_case(rows, given["N_above"] | given["N_above_heavy"])
        has_heavy_case = np.any([given[key] for key in HEAVY.values()], axis=0)
        rows.require("N_above", where=has_load_above)
        rows.require("N_heavy", "Vcol_heavy", where=has_heavy_case)
        rows.require("N_above_heavy", where=has_heavy_case & has_load_above)
        _keep_heavy_case(rows)

    def most_loaded(self, batch: Batch) -> Array:
        """The ties go by the largest axial load."""
        return first_largest(batch.member, batch.loads["N"])

    def judge(self, rec: Record, rows: MemberRows, batch: Batch) -> Judged:
        """Check a batch with each joint's heavy case after its others, so that a verdict names one of those."""
        members = np.flatnonzero(rows.given["N_heavy"][batch.rows])
        ends = np.searchsorted(batch.member, members, side="right")
        source = np.insert(np.arange(len(batch.member)), ends, ends - 1)
        loads = {key: values[source] for key, values in batch.loads.items()}
        for load, key in HEAVY.items():
            loads[load][ends + np.arange(len(ends))] = rows.value(key, batch.rows[members])
        with_heavy = batch._replace(member=batch.member[source], cases=batch.cases[source], loads=loads)
        checks = self.kind.check(rec, self.inputs(rows, with_heavy))
        checks = [check._replace(case=np.where(check.case < 0, -1, source[check.case])) for check in checks]
        return Judged(checks, self.most_loaded(batch))


def _in_any_case(rows: MemberRows, holds: Mask) -> Mask:
    """Mark all the rows of each joint in one of whose rows something holds."""
    return np.isin(rows.first, rows.first[holds])


def _keep_heavy_case(rows: MemberRows) -> None:
    """Fill in the heavy case of each joint that has light cases too: the first of its cases that is not light."""
    light = _lightly_loaded(rows)
    heavy = np.flatnonzero(rows.sound & ~light & _in_any_case(rows, light) & ~rows.given["N_heavy"])
    joints, first_heavy = np.unique(rows.first[heavy], return_index=True)
    for joint, row in zip(joints.tolist(), heavy[first_heavy].tolist(), strict=True):
        for load, key in HEAVY.items():
            rows.supply(key, joint, rows.cells[load][row])


def _lightly_loaded(rows: MemberRows) -> Mask:
    """Tell in which rows both columns are given, and so lightly loaded that the strong column could be waived."""
    code = rules.seismic_joints(rows.basis)
    known = np.flatnonzero(
        rows.sound & rows.given["above"] & rows.given["N_above"] & (rows.cells["above"] != NO_COLUMN)
    )

    def is_light(section: str, load: str) -> Mask:
        """Tell where one of the two columns is lightly loaded."""
        area = np.array([column.area for column in rows.working[section][known].tolist()])
        return code.lightly_loaded(rows.working[load][known], area, rows.working["fc"][known])

    light = np.zeros(rows.count, dtype=bool)
    light[known] = is_light("section", "N") & is_light("above", "N_above")
    return light


JOINT_ROWS = JointRows(JOINT)
