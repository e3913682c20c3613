"""The rules by which a wall is checked: those of the concrete code, or what a seismic code makes of them.

`wall_rules` is the one place that asks whether the basis has a seismic code. The check and the design ask the object
that it gives.
"""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.topics.walls import SeismicWalls, WallWeb
from rcxl.codes.wall_terms import Wall, WallShear, Zone
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, MOMENT
from rcxl.core.record import Record
from rcxl.members.wall.inputs import StructuralWalls


class OrdinaryWallRules:
    """The rules without a seismic code: the forces stand as they were analysed, and no boundary zones are needed."""

    #: The seismic code's own provisions, for the checks that only it has.
    seismic: SeismicWalls | None = None
    #: The thinnest end bar that a design chooses.
    thinnest_end_bar = 12.0

    def __init__(self, basis: Basis) -> None:
        self.concrete = rules.walls(basis)
        #: The limits on the wall's proportions and on the bars of its web.
        self.web: WallWeb = self.concrete
        self.most_zone_ratio = self.concrete.MOST_RATIO

    def refuse_inputs(self, rec: Record, walls: StructuralWalls) -> None:
        """Refuse the walls to which these rules cannot be applied."""

    def is_slender(self, lw: Array, Hw: Array) -> Mask:
        """Say which walls must be able to yield in bending at their base."""
        return np.zeros(len(lw), dtype=bool)

    def zone(self, rec: Record, walls: StructuralWalls) -> Zone:
        """Give what each end of a wall needs."""
        nowhere = np.zeros(len(walls.lw), dtype=bool)
        nothing = np.zeros(len(walls.lw))
        return Zone(needed=nowhere, critical=nowhere, length=nothing, steel=nothing)

    def with_base_forces(self, cases: StructuralWalls, wall: Wall, largest_V: Array) -> Wall:
        """Give the wall with any forces that are stated for its base. `largest_V` is that of all its cases."""
        return wall

    def factored(self, rec: Record, wall: Wall) -> Wall:
        """Give the wall with any factor on its analysed forces."""
        return wall

    def design_moment(self, rec: Record, cases: StructuralWalls, wall: Wall) -> Array:
        """Give each case's moment in the plane, on any envelope."""
        return wall.M

    def moment_for_beams(self, rec: Record, cases: StructuralWalls) -> Array:
        """Give the moment with which a wall is stronger than its beams; NaN where none is asked."""
        return np.full(len(cases.member), np.nan)

    def design_shear(self, rec: Record, cases: StructuralWalls, wall: Wall, Mr: Array) -> Array:
        """Give each case's shear in the plane. `Mr` is the resistance of a slender wall's base, and otherwise NaN."""
        return wall.V

    def shear_strength(self, rec: Record, cases: StructuralWalls, wall: Wall) -> WallShear:
        """Give the resistance to shear in the plane."""
        return self.concrete.shear(rec, wall)

    def shear_by_vertical_bars(self, rec: Record, wall: Wall) -> Array:
        """Give the resistance to shear that more vertical bars may raise."""
        return self.concrete.shear(rec, wall).resistance


class DuctileWallRules(OrdinaryWallRules):
    """The rules with a seismic code, which raises the forces and asks for boundary zones."""

    seismic: SeismicWalls

    def __init__(self, basis: Basis, seismic: SeismicWalls) -> None:
        super().__init__(basis)
        self.seismic = seismic
        self.web = seismic
        self.most_zone_ratio = seismic.MOST_ZONE_RATIO
        self.thinnest_end_bar = seismic.LEAST_BAR

    def refuse_inputs(self, rec: Record, walls: StructuralWalls) -> None:
        """Refuse a wall without its height, or whose base is weaker than its moment."""
        rec.refuse(np.isnan(walls.Hw), "Hw is needed: the seismic rules go by the whole wall's height", code=UNREADABLE)
        weak = exceeds(walls.M_base, walls.Mr_base)
        rec.refuse(weak, "Mr_base is less than M_base, so the base fails in bending: strengthen it first")

    def is_slender(self, lw: Array, Hw: Array) -> Mask:
        """Say which walls are slender by the seismic code."""
        return self.seismic.is_slender(lw, Hw)

    def zone(self, rec: Record, walls: StructuralWalls) -> Zone:
        """Give the seismic code's boundary zone at the section's level."""
        return self.seismic.zone(rec, walls.lw, walls.t, walls.Hw, walls.z)

    def with_base_forces(self, cases: StructuralWalls, wall: Wall, largest_V: Array) -> Wall:
        """At the base, take a `V_base` above every case's shear, and the `M_base` of a wall that has no envelope."""
        at_base = cases.z == 0
        V = np.where(at_base & exceeds(cases.V_base, largest_V), cases.V_base, wall.V)
        M = np.where(at_base & ~self.is_slender(cases.lw, cases.Hw), np.fmax(cases.M_base, wall.M), wall.M)
        return wall._replace(M=M, V=V)

    def factored(self, rec: Record, wall: Wall) -> Wall:
        """Raise the forces of a squat wall."""
        factor = self.seismic.squat_factor(rec, wall.lw, wall.Hw)
        if (factor > 1).any():
            rec.step("M", "Moment", factor * wall.M, MOMENT, "ks? M", M=wall.M)
            rec.towards("wall shear").step("V", "Shear", factor * wall.V, FORCE, "ks? V", V=wall.V)
        return wall._replace(M=factor * wall.M, V=factor * wall.V)

    def design_moment(self, rec: Record, cases: StructuralWalls, wall: Wall) -> Array:
        """Raise the moment to the envelope of the base's."""
        return self.seismic.design_moment(rec, wall.M, wall.lw, wall.Hw, cases.earthquake)

    def moment_for_beams(self, rec: Record, cases: StructuralWalls) -> Array:
        """Give the moment that its beams ask of a slender wall; NaN of any other."""
        framed = self.is_slender(cases.lw, cases.Hw) & (cases.M_beams > 0)
        return self.seismic.moment_for_beams(rec, np.where(framed, cases.M_beams, np.nan))

    def design_shear(self, rec: Record, cases: StructuralWalls, wall: Wall, Mr: Array) -> Array:
        """Raise the shear to that of capacity design."""
        return self.seismic.design_shear(rec, wall, Mr, cases.earthquake)

    def shear_strength(self, rec: Record, cases: StructuralWalls, wall: Wall) -> WallShear:
        """Give the seismic code's resistance, which is less in a coupled wall."""
        return self.seismic.shear(rec, wall, cases.earthquake.coupled)

    def shear_by_vertical_bars(self, rec: Record, wall: Wall) -> Array:
        """Give the resistance of a construction joint."""
        return self.seismic.joint_shear(rec, wall)


def wall_rules(basis: Basis) -> OrdinaryWallRules:
    """Give the rules for walls under a design basis."""
    if seismic := rules.seismic_walls.find(basis):
        return DuctileWallRules(basis, seismic)
    return OrdinaryWallRules(basis)
