"""The checks of a connection's stirrups or studs, in whichever layout the code has."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Mask, exceeds
from rcxl.core.quantities import FORCE, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import PUNCHING
from rcxl.members.punching.inputs import SlabConnections
from rcxl.members.punching.perimeters import PerimeterCheck
from rcxl.members.punching.steel.arms import SteelInArms
from rcxl.members.punching.steel.radial import SteelAllRound

PUNCHING_WITH_STEEL = PUNCHING.citing("punching steel")
MOST_WITH_STEEL = CheckType(
    "Most punching with steel", FORCE, "punching steel limit", remedy="thicken the slab or enlarge the column"
)
STEEL_REACH = CheckType("Reach of the steel", SIZE, "punching steel reach", remedy="add lines")


def steel_layout(connections: SlabConnections, column: PerimeterCheck) -> SteelInArms | SteelAllRound:
    """Give the steel as the code lays it out."""
    code = rules.punching_steel(connections.basis)
    if code.RADIAL:
        return SteelAllRound(code, connections, column)
    return SteelInArms(code, connections, column)


def check_punching_steel(cases: Checklist, connections: SlabConnections, column: PerimeterCheck) -> None:
    """Check the perimeter outside the `column` with its steel, and that steel's layout where the slab needs it."""
    rec = cases.work
    layout = steel_layout(connections, column)
    reinforced = connections.links.spaced
    line = column.line
    if not _has_studs(rec):
        cases.refuse(reinforced & connections.studs, "the code has no headed studs: use stirrups")
    strongest = rules.punching(rec.basis).reinforced_strength(
        rec, column.Vr / column.area, d=line.d, h=connections.h, fc=connections.fc, studs=connections.studs
    )
    shares = layout.shares(rec)
    # Steel that is not needed takes nothing from the plain slab.
    Vr = np.maximum(np.minimum(shares.concrete + shares.steel, strongest) * column.area, column.Vr)
    terms: Terms = {"vc": shares.concrete, "vmax": strongest, "u": line.u, "d": line.d, "V0": column.Vr}
    formula = "min(vc + vs, vmax) u d ≥ V0; V0 is the resistance without steel"
    rec.step("Vr", "Resistance with steel", Vr, FORCE, formula, **terms)
    Ve = column.shear.Ve
    cases.at_most(PUNCHING_WITH_STEEL, Ve, Vr, where=reinforced)
    needed = reinforced & exceeds(Ve, column.Vr)
    cases.at_most(MOST_WITH_STEEL, Ve, strongest * column.area, where=needed)
    layout.check_layout(cases, needed)
    _check_reach(cases, connections, column, needed)


def _check_reach(cases: Checklist, connections: SlabConnections, column: PerimeterCheck, needed: Mask) -> None:
    """Check the distance to the last line, if the code sets a least one."""
    code = rules.punching_steel(connections.basis)
    d = column.line.d
    least = code.least_reach(cases.work, d, connections.h)
    if not least.any():
        return
    spacing = connections.links.spacing
    reach = code.FIRST_LINE * d + (connections.lines - 1) * spacing
    formula = f"{code.FIRST_LINE:g} d + (lines − 1) s"
    cases.work.step("", "Distance to the last line", reach, SIZE, formula, d=d, lines=connections.lines, s=spacing)
    cases.at_most(STEEL_REACH, least, reach, where=needed)


def _has_studs(rec: Record) -> bool:
    """Say whether the code knows headed studs, which it does if it gives them a strength."""
    trial = rec.trial(1)
    one = np.ones(1)
    rules.punching(rec.basis).reinforced_strength(trial, one, d=one, h=one, fc=one, studs=np.ones(1, dtype=bool))
    return not trial.refused[0]
