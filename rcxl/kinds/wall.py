"""Structural walls. A row is a pier on one storey, under its own forces or those of a force table."""

from types import MappingProxyType

import numpy as np

from rcxl.catalogue.callouts import NO_BARS
from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, first_largest, starts_of
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record
from rcxl.kinds.columns import NamedColumn, column_for
from rcxl.kinds.joining import Joined
from rcxl.kinds.kind import Kind
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.row_rules import RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.members.bars.links import Links
from rcxl.members.checks.check import CheckType
from rcxl.members.wall.check import check_structural_walls
from rcxl.members.wall.design.rounds import design_structural_walls
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.seismic import wall_rules
from rcxl.tables.headers import name_key

WALL = Kind(
    name="wall",
    noun="wall",
    prefix="WALL",
    inputs=StructuralWalls,
    topic=rules.walls,
    seismic_topic=rules.seismic_walls,
    check=check_structural_walls,
    design=design_structural_walls,
)

#: The component of a force table that gives each load whose sign is ignored.
_COMPONENTS = {"M": "Mx", "V": "V", "M_out": "My", "V_out": "Vx"}


def _from_zero(name: str) -> NamedColumn:
    """Give the column of an input that may be as small as 0 in a schedule, where a 0 is no blank."""
    column = column_for(StructuralWalls.declared[name])
    return column._replace(argument=column.argument.but(low=0))


class WallRows(RowRules[StructuralWalls]):
    """How a schedule gives walls."""

    order = (
        "lw t cover fc fy vertical horizontal end_bars end_length ties crossties Hw lu z N M V M_out V_out "
        "k curtains exposure cmin_dur Rm creep M_base V_base Ndm D beta_v coupled Mr_base M_beams"
    )
    own_columns = (_from_zero("z"), _from_zero("M_beams"))
    loads = ("N",)
    telltale = ("lw", "t", "vertical horizontal end_bars Hw lu")
    components = ("N", "Mx", "V")
    extra_components = ("My", "Vx")
    component_headers = MappingProxyType({"V": "V2, VEd", "My": "M_out, M2, M22", "Vx": "V_out, V3, V33"})
    force_tables = ("pier", "")
    from_forces = True
    signed_axial = True

    @property
    def _load_keys(self) -> list[str]:
        """The columns that hold loads."""
        return [column.key for column in self.columns if column.load]

    def complete(self, rows: MemberRows) -> None:
        """A dash says that there are to be no ties. A row that gives any load of its own must give N, M and V."""
        super().complete(rows)
        for key in ("ties", "crossties"):
            rows.fill(key, rows.is_nought(key, np.arange(rows.count)), NO_BARS)
        rows.require("N", "M", "V", where=np.any([rows.given[key] for key in self._load_keys], axis=0))

    def load_cases(self, rows: MemberRows, joined: Joined | None) -> LoadCases:
        """Gather the cases of the force table and the rows' own, and tell the upper storeys the forces at the base."""
        if joined is None:
            rows.require("N", "M", "V")
        rows.gather_errors()
        cases = rows.own_cases(rows.given["N"], self._load_keys)
        if joined is not None:
            cases = _with_force_table(rows, joined, cases)
        _fill_from_the_base(rows, cases, "M_base", "M")
        _fill_from_the_base(rows, cases, "V_base", "V")
        return cases

    def free(self, rec: Record, rows: MemberRows, batch: Batch, inputs: StructuralWalls) -> Free:
        """Ties that have only a size are completed. Every wall is laid out, even if all its steel is given."""
        ties = Links.of(inputs.first_rows().ties)
        free = self.opened(rows, batch, Free.where_blank(inputs))
        return free.replace(ties=free.ties | (ties.sized & ~ties.spaced), end_length=np.ones_like(ties.sized))

    def write_back(self, rows: MemberRows, places: Array, chosen: StructuralWalls, free: Free) -> None:
        """The length of the end zones is shown, but as it follows from a rule it is not listed as designed."""
        super().write_back(rows, places, chosen, free.replace(end_length=np.zeros(len(places), dtype=bool)))
        lengths = np.full(rows.count, np.nan)
        lengths[places] = chosen.end_length / SIZE.factor(rows.basis.units)
        rows.fill("end_length", lengths > 0, lengths)

    def most_loaded(self, batch: Batch) -> Array:
        """The case with the largest moment stands for a wall."""
        return first_largest(batch.member, abs(batch.loads["M"]))


def _with_force_table(rows: MemberRows, joined: Joined, typed: LoadCases) -> LoadCases:
    """Put the cases of a force table before those that are typed. An envelope gives its least and its greatest N."""
    places, forces = joined.corners(["N"])
    for key, component in _COMPONENTS.items():
        forces[key] = _magnitude(joined, component)[places]
    forces["M"] = _held_over_lowest_storey(rows, joined, places, forces["M"])

    def case_name(case: int, governs: CheckType | None) -> str:
        """Name a case of the force table, or one that is typed."""
        if case < len(places):
            return joined.case(places[case])
        return typed.case(case - len(places), governs)

    blank = np.full(len(places), np.nan)
    loads = {key: np.concatenate([forces.get(key, blank), values]) for key, values in typed.loads.items()}
    return LoadCases(np.concatenate([joined.member[places], typed.member]), loads, case_name)


def _magnitude(joined: Joined, component: str) -> Array:
    """Give a force's size in each row; in an envelope's, the larger of its Max and Min."""
    if component not in joined.values or not len(joined.spot):
        return np.full(len(joined.spot), np.nan)
    size = abs(joined.values[component])
    at_station = np.maximum.reduceat(size, starts_of(joined.spot))[joined.spot]
    return np.where(joined.bound, at_station, size)


def _held_over_lowest_storey(rows: MemberRows, joined: Joined, places: Array, M: Array) -> Array:
    """Under a seismic code, give the lowest storey of a slender wall each case's largest moment all the way up."""
    walls = joined.member[places]
    slender = wall_rules(rows.basis).is_slender(rows.value("lw", walls), rows.value("Hw", walls))
    held = slender & (rows.value("z", walls) == 0)
    if not held.any():
        return M
    run = joined.run[places]
    largest = np.zeros(run.max() + 1)
    np.maximum.at(largest, run, M)
    return np.where(held, largest[run], M)


def _fill_from_the_base(rows: MemberRows, cases: LoadCases, key: str, load: str) -> None:
    """Where a pier's upper storeys leave `key` blank, give them the largest `load` of its row whose z is the base."""
    level = rows.value("z", np.arange(rows.count))
    _, pier = np.unique([name_key(name) for name in rows.ids], return_inverse=True)
    at_base = level[cases.member] == 0
    largest = np.zeros(rows.count)
    np.maximum.at(largest, pier[cases.member[at_base]], abs(cases.loads[load][at_base]))
    rows.fill(key, (level > 0) & (largest[pier] > 0), largest[pier])


WALL_ROWS = WallRows(WALL)
