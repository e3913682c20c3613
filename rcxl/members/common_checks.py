"""The checks that every kind of member has."""

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import STRESS
from rcxl.members.checks import Checklist


def check_materials(members: Checklist, fc: Array, fy: Array | None = None) -> None:
    """The strengths are within the code's range, and its factors are applied."""
    basis = members.rec.basis
    if basis.nominal:
        members.unchecked("Safety factors", "code says nominal: leave that out, unless the strengths are design values")
        return
    least_fc, most_fc, most_fy = rules.materials(basis).strength_limits(basis)
    needs = f"the code covers concrete up to {STRESS.show(most_fc, basis.units)}"
    members.at_most(
        "Concrete strength", least_fc, fc, STRESS, "concrete strength", unknown=exceeds(fc, most_fc), needs=needs
    )
    if fy is not None:
        members.at_most("Steel strength", fy, most_fy, STRESS, "yield strength")


def list_beyond(members: Checklist, *subjects: str) -> None:
    """What the engineer must check elsewhere, whatever the inputs."""
    for subject in (*subjects, "Seismic rules", "Fire"):
        members.unchecked(subject, "rcxl's check does not cover this")
