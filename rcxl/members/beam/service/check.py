"""The checks of a beam in service, by the methods that its code names."""

from rcxl.codes import rules
from rcxl.codes.cracks import CrackMethod
from rcxl.codes.deflection import DeflectionMethod
from rcxl.core.record import Record
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import BeamFace
from rcxl.members.beam.service.crack_control import check_bar_spacing, check_width_by_stress
from rcxl.members.beam.service.cracks import check_cracks_and_stresses
from rcxl.members.beam.service.deflection import check_by_curvature, deflections_by_curvature
from rcxl.members.beam.service.inertia import check_by_inertia, deflections_by_inertia
from rcxl.members.beam.service.span import Deflections, list_unknown_span
from rcxl.members.checks.checklist import Checklist

_DEFLECTIONS = {
    DeflectionMethod.EFFECTIVE_INERTIA: deflections_by_inertia,
    DeflectionMethod.MEAN_CURVATURE: deflections_by_curvature,
}
_CHECK_DEFLECTION = {
    DeflectionMethod.EFFECTIVE_INERTIA: check_by_inertia,
    DeflectionMethod.MEAN_CURVATURE: check_by_curvature,
}
_CHECK_CRACKS = {
    CrackMethod.BAR_SPACING: check_bar_spacing,
    CrackMethod.STEEL_STRESS: check_width_by_stress,
    CrackMethod.MEAN_STRAIN: check_cracks_and_stresses,
}


def deflections(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Deflections:
    """Work out each beam's deflections."""
    method = rules.service(rec.basis).DEFLECTION_METHOD
    return _DEFLECTIONS[method](rec, beams, bottom, top)


def check_service(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check deflection and cracking."""
    code = rules.service(beams.basis)
    _CHECK_DEFLECTION[code.DEFLECTION_METHOD](sections, beams, bottom, top)
    list_unknown_span(sections, beams)
    _CHECK_CRACKS[code.CRACK_METHOD](sections, beams, bottom, top)
