"""The checks of a beam in bending: each face's strength, the limits on its steel, and the fit of its bars."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import missing
from rcxl.core.quantities import AREA, SIZE
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import FACES, BeamFace, areas_of, face_of, has_sizes
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.layered import Tee

MOMENT_ON = {"bottom": strengths.SAGGING, "top": strengths.HOGGING}
LEAST_STEEL = {face: CheckType(f"Minimum {face} steel", AREA, "least beam steel", cured_by=(face,)) for face in FACES}
MOST_STEEL = {face: CheckType(f"Maximum {face} steel", AREA, "most beam steel") for face in FACES}
BAR_FIT = {face: CheckType("Room for the bars", subject="bar fit", place=f"{face} face") for face in FACES}
BAR_SIZE = {face: CheckType(f"Size of the {face} bars", SIZE, "beam size") for face in FACES}
MOST_COMPRESSION_STEEL = CheckType("Maximum compression steel", AREA, "most compression steel")


def check_faces(sections: Checklist, beams: BeamMembers, designed: bool) -> tuple[BeamFace, BeamFace]:
    """Check both faces and the compression bars, and give back the bottom face and the top."""
    bottom = _check_face(sections, beams, sagging=True, designed=designed)
    top = _check_face(sections, beams, sagging=False, designed=designed)
    sections.unchecked(strengths.BENDING, "give M_sag or M_hog", ~beams.anywhere(~beams.unbent))
    _check_compression_steel(sections, beams)
    return bottom, top


def _check_face(sections: Checklist, beams: BeamMembers, sagging: bool, designed: bool) -> BeamFace:
    """Work out one face, and check it. In a `designed` beam it is bare only if no bars would do."""
    face = face_of(sections.rec, beams, sagging)
    name = face.name
    bent = face.bent
    bare = missing(face.bars)
    sections.at_most(MOMENT_ON[name], face.M, face.Mr, where=bent, cause="add bars, or enlarge h or b")
    no_bars = f"there are no {name} bars that fit: enlarge the beam" if designed else f"there are no {name} bars"
    sections.failed(MOMENT_ON[name], (face.M > 0) & bare, no_bars)
    sections.at_most(LEAST_STEEL[name], face.As_min, face.As, where=bent)
    sections.at_most(MOST_STEEL[name], face.As, face.As_max, where=bent)

    sized = has_sizes(face.bars)
    misfit = face.misfit != ""
    sections.failed(BAR_FIT[name], misfit, face.misfit)
    sections.passed(BAR_FIT[name], sized & ~beams.anywhere(misfit))
    sections.unchecked(BAR_FIT[name], f"give {name} as bars, not as an area", ~bare & ~sized)
    least_bar = rules.detailing(beams.basis).LEAST_BAR
    sections.at_most(BAR_SIZE[name], least_bar, face.smallest, where=bent & sized & (least_bar > 0))
    return face


def _check_compression_steel(sections: Checklist, beams: BeamMembers) -> None:
    """Check the limit on the bars that count in compression, which goes by the web alone."""
    given = ~missing(beams.bars2)
    if not given.any():
        return
    web = Tee(beams.b, beams.b, np.zeros_like(beams.b))
    most = rules.flexure(beams.basis).most_compression_steel(sections.work, web, np.fmax(beams.h, beams.d))
    sections.at_most(MOST_COMPRESSION_STEEL, areas_of(beams.bars2), most, where=given & np.isfinite(most))
