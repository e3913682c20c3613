"""Cantilever retaining walls. Their loads follow from the soil, so a row is one wall with all its cases."""

import numpy as np

from rcxl.codes import rules
from rcxl.kinds.joining import Joined
from rcxl.kinds.kind import Kind
from rcxl.kinds.loads import LoadCases
from rcxl.kinds.row_rules import RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.members.retaining.cases import retaining_case_names
from rcxl.members.retaining.check import check_retaining_walls
from rcxl.members.retaining.design import design_retaining_walls
from rcxl.members.retaining.inputs import RetainingWalls

RETAINING = Kind(
    name="retaining",
    noun="retaining wall",
    prefix="RETAIN",
    inputs=RetainingWalls,
    topic=rules.retaining,
    check=check_retaining_walls,
    design=design_retaining_walls,
    cases=lambda walls: retaining_case_names(walls.basis),
)


class RetainingRows(RowRules[RetainingWalls]):
    """How a schedule gives retaining walls."""

    order = (
        "H B toe t hb stem_bars bottom top secondary ends gamma phi surcharge slope water qa friction cover fc fy "
        "dead_surcharge cover_base t_top depth phi_base gamma_base cohesion cu passive relief FS_sliding FS_overturning"
    )
    telltale = ("H", "gamma toe surcharge", "phi toe surcharge")

    def complete(self, rows: MemberRows) -> None:
        """A dash for the toe says that there is none."""
        super().complete(rows)
        rows.fill("toe", rows.is_nought("toe", np.arange(rows.count)), "none")

    def load_cases(self, rows: MemberRows, joined: Joined | None) -> LoadCases:
        """Each wall has one row, and its check makes the cases."""
        return LoadCases(np.flatnonzero(rows.sound & rows.leading), {}, lambda *_: "")


RETAINING_ROWS = RetainingRows(RETAINING)
