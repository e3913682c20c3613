"""What a seismic code adds to a column's check and to its design. Under any other code, `Ductility` adds nothing."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds, objects, starts_of
from rcxl.core.basis import Basis
from rcxl.core.quantities import FORCE
from rcxl.core.record import Record
from rcxl.materials.bars import Bar, metric_bar
from rcxl.members.bars.links import Links
from rcxl.members.beam.steel import MARGIN
from rcxl.members.checks.check import FAIL, CheckType, status_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column import confinement
from rcxl.members.column.cage import IS_A_WALL, PLAIN_SHAPES_ONLY, room_for_tie
from rcxl.members.column.capacity_shear import axial_range, check_column_capacity_shear, column_hinge_shear
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.limits import AXIAL_LIMIT
from rcxl.members.column.model import Axis, BothWays

if TYPE_CHECKING:
    from rcxl.codes.topics import SeismicColumns

SEISMIC_AXIAL_LIMIT = AXIAL_LIMIT.at("with earthquake").citing("column axial limit")
SEISMIC_OUTLINE = CheckType("Confinement; capacity shear")
SEISMIC_WALL_RULES = CheckType("Seismic wall rules")
#: The row that a column's check leaves to that of its joints.
JOINTS = CheckType("Strong column; joint shear; joint ties")
SHORT_COLUMN = CheckType("Short column")

#: Chosen ties are at least this far apart, in mm.
CLOSEST_CHOSEN = 50.0
#: A circle cannot take more legs, so where the usual sizes cannot confine it, it takes these.
_THICK_HOOPS = (metric_bar(14), metric_bar(16))


class ZoneTies(NamedTuple):
    """The Av/s that each column needs at its ends and in its middle."""

    at_ends: Array
    in_middle: Array


class Ductility:
    """The rules of a code that is not seismic. An amount of steel that is not asked for is NaN."""

    is_seismic = False
    #: Chosen ties have at most so many more legs each way than the bars need.
    spare_legs = 3
    #: The sizes that a circle's hoops may have besides the usual ones.
    thick_hoops: tuple[Bar, ...] = ()

    def __init__(self, basis: Basis) -> None:
        self.basis = basis

    @property
    def has_end_zones(self) -> bool:
        """Whether the code wants closer ties at a column's ends than in its middle."""
        return rules.ties(self.basis).CLOSER_AT_ENDS

    def least_size(self, rec: Record, columns: ColumnMembers) -> Array:
        """Give the least side or diameter; 0 for no limit."""
        return rules.columns(self.basis).least_size(rec, _shape_words(columns))

    def least_ratio(self, columns: ColumnMembers, required: Array) -> Values:
        """Give the least ratio of longitudinal steel. `required` is the steel that strength needs, or NaN."""
        return rules.columns(self.basis).least_ratio(columns.gross_area, required)

    def check(self, members: Checklist, columns: ColumnMembers, loads: ColumnMembers) -> None:
        """Check every rule of the seismic code that the column can settle by itself."""

    def capacity_ties(self, rec: Record, columns: ColumnMembers, loads: ColumnMembers, along: Axis) -> ZoneTies:
        """Work out the Av/s for the capacity shear in one direction."""
        return ZoneTies(_nothing(columns), _nothing(columns))

    def confining_ties(self, rec: Record, columns: ColumnMembers, loads: ColumnMembers, tie: Array) -> BothWays:
        """Work out the Av/s that confines the ends, for ties of diameter `tie`."""
        return BothWays(_nothing(columns), _nothing(columns))

    def end_tie_spacing(self, rec: Record, columns: ColumnMembers) -> Values:
        """Give the largest spacing of the ties that confine the ends."""
        return np.inf

    def legs_too_far_apart(self, rec: Record, columns: ColumnMembers, tie: Array, legs: BothWays) -> "Mask | bool":
        """Tell where so many legs of diameter `tie` leave too much of the core between them."""
        return False

    def has_middle_zone(self, rec: Record, columns: ColumnMembers) -> "Mask | bool":
        """Tell which columns are long enough to have wider ties between their ends."""
        return self.has_end_zones

    def can_be_confined(self, rec: Record, columns: ColumnMembers) -> Mask:
        """Tell which columns' bars leave room for ties that meet the seismic code under `Ndm`, and for their laps."""
        return np.ones(len(columns.member), dtype=bool)


class HighDuctility(Ductility):
    """The rules of a seismic code. Each method does what that of `Ductility` says."""

    is_seismic = True
    has_end_zones = True
    thick_hoops = _THICK_HOOPS

    def __init__(self, basis: Basis, code: "SeismicColumns") -> None:
        super().__init__(basis)
        self.code = code
        if not basis.spiral:
            # Confinement may want a leg at every bar of a long face.
            self.spare_legs = 6

    def least_size(self, rec: Record, columns: ColumnMembers) -> Array:
        """Give the seismic code's least side or diameter."""
        return self.code.least_size(rec, _shape_words(columns))

    def least_ratio(self, columns: ColumnMembers, required: Array) -> Values:
        """Give the seismic code's least ratio, which holds however little is required."""
        return self.code.LEAST_RATIO

    def check(self, members: Checklist, columns: ColumnMembers, loads: ColumnMembers) -> None:
        """Check the axial limit, the capacity shear, the confinement and the laps, and list the rest."""
        Nd = axial_range(columns, loads).largest
        self._check_axial_limit(members, columns, Nd)
        cases = members.cases(loads.member)
        check_column_capacity_shear(cases, columns, loads, "y")
        check_column_capacity_shear(cases, columns, loads, "x")
        confinement.check_confinement(members, columns, columns.held_ties, Nd)
        confinement.check_confined_length(members, columns)
        confinement.check_laps(members, columns, columns.end_ties)
        members.unchecked(SEISMIC_OUTLINE, PLAIN_SHAPES_ONLY, ~columns.plain)
        is_wall = ~exceeds(self.code.WALL_RATIO * columns.side, np.maximum(columns.b, columns.h))
        members.unchecked(SEISMIC_WALL_RULES, IS_A_WALL, columns.plain & is_wall)
        members.unchecked(JOINTS, "they depend on the beams and the next column: use JOINT_CHECK")
        needs = "where infill shortens it, check it with that free length as ln, and no s_middle"
        members.unchecked(SHORT_COLUMN, needs)

    def _check_axial_limit(self, members: Checklist, columns: ColumnMembers, Nd: Array) -> None:
        """Check the largest compression with earthquake."""
        rec = members.work
        rec.step("Ndm", "Largest compression with earthquake", Nd, FORCE, "from the load cases, or as given")
        most = self.code.axial_limit(rec, columns.gross_area, columns.fc)
        assumed = np.isnan(columns.Ndm) & columns.left_out("with_earthquake")
        cause = np.where(assumed, "enlarge the section, or give Ndm if this N has no earthquake", "enlarge the section")
        members.at_most(SEISMIC_AXIAL_LIMIT, np.maximum(Nd, 0), most, cause=cause)

    def capacity_ties(self, rec: Record, columns: ColumnMembers, loads: ColumnMembers, along: Axis) -> ZoneTies:
        """Work out the Av/s that carries what the concrete leaves of the capacity shear, in the worst case."""
        work = rec.trial(len(loads.member))
        starts = starts_of(loads.member)
        shear = column_hinge_shear(work, columns, loads, along)
        per_unit_of_steel = self.code.tie_shear(work, shear.web, np.ones_like(shear.Ve), loads.fyw)
        target = np.minimum(shear.Ve, shear.most) * MARGIN
        return ZoneTies(
            at_ends=np.fmax.reduceat((target - shear.Vc_ends) / per_unit_of_steel, starts),
            in_middle=np.fmax.reduceat((target - shear.Vc_middle) / per_unit_of_steel, starts),
        )

    def confining_ties(self, rec: Record, columns: ColumnMembers, loads: ColumnMembers, tie: Array) -> BothWays:
        """Work out Ash/s under the largest compression with earthquake. A spiral has its own rule."""
        if self.basis.spiral:
            return super().confining_ties(rec, columns, loads, tie)
        return confinement.confinement_needed(rec, columns, axial_range(columns, loads).largest, tie)

    def end_tie_spacing(self, rec: Record, columns: ColumnMembers) -> Values:
        """Give the largest spacing in a confined zone."""
        return self.code.end_tie_spacing(rec, columns.side, columns.faces.smallest)

    def legs_too_far_apart(self, rec: Record, columns: ColumnMembers, tie: Array, legs: BothWays) -> "Mask | bool":
        """Compare the distance between a rectangle's legs with the seismic code's limit."""
        if self.basis.spiral:
            return False
        apart = confinement.leg_distance(columns.faces, tie, legs)
        return exceeds(apart, self.code.widest_legs(rec, tie)) & ~columns.round

    def has_middle_zone(self, rec: Record, columns: ColumnMembers) -> "Mask | bool":
        """Tell which columns' confined zones do not meet."""
        length = confinement.confined_zone_length(rec, columns)
        return ~exceeds(2 * length, np.minimum(columns.ln, columns.ln_y))

    def can_be_confined(self, rec: Record, columns: ColumnMembers) -> Mask:
        """Try the heaviest ties that each column can take."""
        members = Checklist(rec.trial(len(columns.member)))
        ties = _heaviest_ties(members.rec, columns)
        # Where there are to be no ties, no bars can be confined, so that must not decide between them.
        columns = columns.replace(ties=np.where(columns.untied, objects([None]), columns.ties))
        confinement.check_confinement(members, columns, ties, columns.Ndm)
        confinement.check_laps(members, columns, ties)
        if not members.checks:
            return super().can_be_confined(rec, columns)
        return status_of(members.checks) != FAIL


def ductility_of(basis: Basis) -> Ductility:
    """Give the rules that a basis has for the ductility of columns."""
    code = rules.seismic_columns.find(basis)
    return HighDuctility(basis, code) if code else Ductility(basis)


def _shape_words(columns: ColumnMembers) -> Array:
    """Name each column's shape as the codes' provisions do."""
    return np.where(columns.round, "round", "rectangular")


def _nothing(columns: ColumnMembers) -> Array:
    """Give NaN for each column."""
    return np.full(len(columns.member), np.nan)


def _heaviest_ties(rec: Record, columns: ColumnMembers) -> Links:
    """Give the closest ties with a leg at every bar: of the size that is given, or else the thickest that fits."""
    count = len(columns.member)
    thinnest, *thicker = sorted(rules.detailing(rec.basis).stirrup_bars(rec.basis), key=lambda bar: bar.diameter)
    diameter = np.full(count, thinnest.diameter)
    area = np.full(count, thinnest.area)
    for bar in [*thicker, *_THICK_HOOPS]:
        fits = ~exceeds(bar.diameter, room_for_tie(rec, columns, np.full(count, bar.diameter)))
        better = fits & (bar.diameter > diameter) & (columns.round | (bar in thicker))
        diameter = np.where(better, bar.diameter, diameter)
        area = np.where(better, bar.area, area)
    given = columns.end_ties
    return Links(
        legs=columns.faces.along_b,
        cross_legs=columns.faces.along_h,
        diameter=np.where(given.sized, given.diameter, diameter),
        area=np.where(given.sized, given.area, area),
        spacing=np.full(count, CLOSEST_CHOSEN),
        counted=np.ones(count, dtype=bool),
    )
