"""Floor slabs. A row is a panel, or a run of equal spans, with one size and spacing of bars for each face."""

from collections.abc import Sequence

import numpy as np

from rcxl.catalogue.callouts import NO_BARS
from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.codes.slab_methods import ONE_WAY
from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.kinds.joining import Joined
from rcxl.kinds.kind import Kind
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.row_rules import Judged, RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.members.checks.verdict import verdicts
from rcxl.members.slab.check import check_slabs
from rcxl.members.slab.design import design_slabs
from rcxl.members.slab.faces import FACES
from rcxl.members.slab.inputs import FloorSlabs

PANEL = Kind(
    name="panel",
    noun="slab panel",
    prefix="SLAB",
    inputs=FloorSlabs,
    topic=rules.slabs,
    check=check_slabs,
    design=design_slabs,
    cases=lambda slabs: "section",
)


class PanelRows(RowRules[FloorSlabs]):
    """How a schedule gives floor slabs."""

    order = (
        "system lx ly h cover dead live fc fy support_x support_y bottom_x top_x bottom_y top_y "
        "middle_bottom_x middle_top_x middle_bottom_y middle_top_y x_start x_end y_start y_end "
        "method partitions exposure cmin_dur alpha weight category nx ny"
    )
    without_column = ("bars",)
    loads = ("live",)
    telltale = ("lx", "dead", "live")

    @property
    def required(self) -> Sequence[str]:
        """The required inputs are named in the order of the columns."""
        return sorted(super().required, key=self.order.split().index)

    def complete(self, rows: MemberRows) -> None:
        """The results say that a slab is one-way where the schedule leaves that out. A dash is no bars."""
        super().complete(rows)
        for face in FACES:
            rows.fill(face.key, rows.is_nought(face.key, np.arange(rows.count)), NO_BARS)
        rows.fill("system", True, ONE_WAY)

    def load_cases(self, rows: MemberRows, joined: Joined | None) -> LoadCases:
        """Each slab has one row, and its check combines its loads."""
        return LoadCases(np.flatnonzero(rows.sound & rows.leading), {}, lambda *_: "dead and live load")

    def values(self, rows: MemberRows, batch: Batch) -> dict[str, Array]:
        """A cell holds one callout, so each face is designed with the same bars in all its spans."""
        return super().values(rows, batch) | {"uniform_bars": np.ones(len(batch.member), dtype=bool)}

    def free(self, rec: Record, rows: MemberRows, batch: Batch, inputs: FloorSlabs) -> Free:
        """The faces are listed along x, and then along y."""
        blank = super().free(rec, rows, batch, inputs).masks
        faces = {face.key: blank[face.key] for face in FACES}
        others = {name: mask for name, mask in blank.items() if name not in faces}
        return Free(**faces, **others)

    def judge(self, rec: Record, rows: MemberRows, batch: Batch) -> Judged:
        """A slab has one load case, whatever section governs."""
        case = np.arange(rec.rows)
        checks = [check._replace(case=case) for check in check_slabs(rec, self.inputs(rows, batch))]
        utilisation = np.array([verdict.ratio for verdict in verdicts(checks)])
        return Judged(checks, case, values={"utilisation": utilisation})


PANEL_ROWS = PanelRows(PANEL)
