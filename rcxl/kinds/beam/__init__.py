"""Beams. A function takes several sections of one beam, and a schedule has a row for each."""

from rcxl.codes import rules
from rcxl.kinds.kind import Kind
from rcxl.members.beam.check import check_beams
from rcxl.members.beam.design import design_beams
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.checks.outline import Cases


def _numbered_sections(beams: BeamMembers) -> Cases:
    """Sections go by their numbers, and a single one has no name."""
    return "section" if len(beams.member) > 1 else ""


BEAM = Kind(
    name="beam",
    noun="beam",
    prefix="BEAM",
    inputs=BeamMembers,
    topic=rules.flexure,
    seismic_topic=rules.seismic_beams,
    check=check_beams,
    design=design_beams,
    cases=_numbered_sections,
)
