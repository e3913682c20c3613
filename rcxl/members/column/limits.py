"""The limits on a column's axial load and on its longitudinal steel."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Values, exceeds, first_largest, take
from rcxl.core.quantities import AREA, FORCE
from rcxl.core.record import Record
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column.bending import ColumnStrength
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.steel import required_column_steel
from rcxl.members.materials import stress_block

AXIAL_LIMIT = CheckType("Axial limit", FORCE, "axial limit")
MINIMUM_STEEL = CheckType("Minimum steel", AREA, "column steel", cured_by=("bars",))
MAXIMUM_STEEL = CheckType("Maximum steel", AREA, "column steel")
CRACKING_IN_TENSION = CheckType("Cracking in tension")


def check_axial_limit(members: Checklist, columns: ColumnMembers, loads: ColumnMembers) -> None:
    """Check each case's compression against the section's strength without moment, and the code's own limit."""
    rec = members.work
    code = rules.columns(rec.basis)
    block = stress_block(rec.silent(), columns.fc, columns.fy)
    strength = code.axial_strengths(rec, columns.gross_area, columns.steel_area, block).most
    most = np.minimum(strength, code.axial_limit(rec, columns.gross_area, columns.fc))
    members.cases(loads.member).at_most(AXIAL_LIMIT, np.maximum(loads.N, 0), most[loads.member])


def check_least_column_steel(members: Checklist, columns: ColumnMembers, loads: ColumnMembers, rho_min: Values) -> None:
    """Check the steel against the ratio `rho_min`, and against what the code asks for the largest axial load."""
    Ag = columns.gross_area
    heaviest = first_largest(loads.member, loads.N)
    by_load = rules.columns(members.rec.basis).steel_for_load(members.work, loads.N[heaviest], columns.fy)
    least = np.maximum(rho_min * Ag, by_load)
    members.rec.step("Ast,min", "Least steel", least, AREA, "max(ρmin Ag, As,N) | ρmin Ag", ρmin=rho_min, Ag=Ag)
    members.at_most(MINIMUM_STEEL, least, columns.steel_area)
    # A load case governs only where its axial load sets the minimum.
    members.checks[-1] = members.checks[-1]._replace(case=np.where(by_load >= least, heaviest, -1))


def check_most_column_steel(members: Checklist, columns: ColumnMembers) -> None:
    """Check the steel against the largest ratio away from laps."""
    Ag = columns.gross_area
    rho_max = rules.columns(members.rec.basis).most_ratio(lapped=np.zeros(len(Ag), dtype=bool))
    most = members.rec.step("Ast,max", "Most steel", rho_max * Ag, AREA, "ρmax Ag", ρmax=rho_max, Ag=Ag)
    members.at_most(MAXIMUM_STEEL, columns.steel_area, most)


def list_tension_cracking(members: Checklist, loads: ColumnMembers) -> None:
    """List the cracks of a column in tension as not checked, where the code's least steel cannot control them."""
    if rules.columns(members.rec.basis).LIGHT_IN_TENSION:
        in_tension = np.bincount(loads.member, loads.N < 0) > 0
        members.unchecked(
            CRACKING_IN_TENSION, "a case has axial tension: see COL_NT_CRACK and COL_NT_ASMIN", in_tension
        )


def steel_for_strength(rec: Record, columns: ColumnMembers, loads: ColumnMembers, strength: ColumnStrength) -> Array:
    """Find the steel that strength needs, where a code asks less than its usual minimum of such a column; else NaN."""
    code = rules.columns(rec.basis)
    usual_ratio, _ = code.STEEL_RATIOS
    lowest_ratio = code.least_ratio(Ag=np.ones(rec.rows), required=np.zeros(rec.rows))
    rho = columns.steel_area / columns.gross_area
    light = exceeds(usual_ratio, rho) & ~exceeds(lowest_ratio, rho) & (strength.ratio <= 1)
    required = np.full(rec.rows, np.nan)
    if light.any():
        points = take(strength.points, np.flatnonzero(light[loads.member[strength.points.case]]))
        member = loads.member[points.case]
        needed = required_column_steel(
            rec.trial(len(member)),
            columns.built.sections[member],
            N=points.N,
            Mx=points.Mx,
            My=points.My,
            fc=columns.fc[member],
            fy=columns.fy[member],
        )
        np.fmax.at(required, member, np.nan_to_num(needed, nan=np.inf))
    return required
