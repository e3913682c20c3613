"""The checks of a beam in bending: each face's strength, the limits on its steel, and the fit of its bars."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds, missing
from rcxl.core.quantities import AREA, SIZE
from rcxl.members.beam.axial import resistance_beside_axial
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import FACES, BeamFace, areas_of, face_of, has_sizes, least_face_steel
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.layered import Tee

MOMENT_ON = {"bottom": strengths.SAGGING, "top": strengths.HOGGING}
LEAST_STEEL = {face: CheckType(f"Minimum {face} steel", AREA, "least beam steel", cured_by=(face,)) for face in FACES}
MOST_STEEL = {face: CheckType(f"Maximum {face} steel", AREA, "most beam steel") for face in FACES}
BAR_FIT = {face: CheckType("Room for the bars", subject="bar fit", place=f"{face} face") for face in FACES}
BAR_SIZE = {face: CheckType(f"Size of the {face} bars", SIZE, "beam size") for face in FACES}
FLANGE_IN_TENSION = CheckType("Minimum top steel", place="if the span is determinate")
MOST_COMPRESSION_STEEL = CheckType("Maximum compression steel", AREA, "most compression steel")


def check_faces(sections: Checklist, beams: BeamMembers, designed: bool) -> tuple[BeamFace, BeamFace]:
    """Check both faces and the compression bars, and give back the bottom face and the top."""
    _show_narrowed_flange(sections, beams)
    bottom = _check_face(sections, beams, sagging=True, designed=designed)
    top = _check_face(sections, beams, sagging=False, designed=designed)
    # A beam that has shear bends somewhere.
    give = np.where(beams.anywhere(beams.shear > 0), "M_sag or M_hog", "")
    sections.unchecked(strengths.BENDING, "give M_sag or M_hog", ~beams.anywhere(~beams.unbent), give=give)
    _list_flange_in_tension(sections, beams, top)
    _check_compression_steel(sections, beams)
    return bottom, top


def _show_narrowed_flange(sections: Checklist, beams: BeamMembers) -> None:
    """Write the width that counts into the working, where it is less than that given."""
    narrowed = beams.effective_bf < beams.bf
    if narrowed.any():
        width = np.where(narrowed, beams.effective_bf, np.nan)
        origin = "from the code's limits by the slab and the span, as bf is wider"
        sections.work.step("", "Width of the flange that counts", width, SIZE, origin)


def _check_face(sections: Checklist, beams: BeamMembers, sagging: bool, designed: bool) -> BeamFace:
    """Work out one face, and check it. In a `designed` beam it is bare only if no bars would do."""
    face = face_of(sections.rec, beams, sagging)
    name = face.name
    bent = face.bent
    bare = missing(face.bars)
    Mr = face.Mr
    As_max = face.As_max
    if beams.axial.any():
        opposite = face_of(sections.rec.silent(), beams, not sagging)
        Mr = resistance_beside_axial(sections.work, beams, face, opposite, face.M)
        As_max = np.where(beams.as_column, _most_in_column(sections, beams, opposite), As_max)
    sections.at_most(MOMENT_ON[name], face.M, Mr, where=bent, cause="add bars, or enlarge h or b")
    no_bars = f"there are no {name} bars that fit: enlarge the beam" if designed else f"there are no {name} bars"
    sections.failed(MOMENT_ON[name], (face.M > 0) & bare, no_bars)
    sections.at_most(LEAST_STEEL[name], face.As_min, face.As, where=bent)
    sections.at_most(MOST_STEEL[name], face.As, As_max, where=bent)

    sized = has_sizes(face.bars)
    misfit = face.misfit != ""
    sections.failed(BAR_FIT[name], misfit, face.misfit)
    sections.passed(BAR_FIT[name], sized & ~beams.anywhere(misfit))
    sections.unchecked(BAR_FIT[name], f"give {name} as bars, not as an area", ~bare & ~sized, give=name)
    least_bar = rules.detailing(beams.basis).LEAST_BAR
    sections.at_most(BAR_SIZE[name], least_bar, face.smallest, where=bent & sized & (least_bar > 0))
    return face


def _most_in_column(sections: Checklist, beams: BeamMembers, opposite: BeamFace) -> Array:
    """Find the most steel on a face of a column's section, which is limited by area and not by strain."""
    _, most_ratio = rules.columns(beams.basis).STEEL_RATIOS
    most = most_ratio * beams.b * beams.overall_depth - np.nan_to_num(opposite.As)
    formula = "from the column's largest steel ratio, less the other face's bars"
    shown = np.where(beams.as_column, most, np.nan)
    sections.work.towards("most beam steel").step("", "Most steel as a column", shown, AREA, formula)
    return most


def _list_flange_in_tension(sections: Checklist, beams: BeamMembers, top: BeamFace) -> None:
    """List the least top steel of a tee whose kind of span is not given, where a cantilever would need more."""
    unknown = missing(beams.support) & top.bent & (beams.bf > beams.b)
    if not unknown.any():
        return
    cantilevers = beams.replace(support=np.full(len(unknown), "cantilever", dtype=object))
    least = least_face_steel(sections.work.trial(), cantilevers, top.d, sagging=False)
    turns_on_support = unknown & exceeds(least, top.As) & ~exceeds(top.As_min, top.As)
    sections.unchecked(FLANGE_IN_TENSION, "give support", turns_on_support, give="support")


def _check_compression_steel(sections: Checklist, beams: BeamMembers) -> None:
    """Check the limit on the bars that count in compression, which goes by the web alone."""
    given = ~missing(beams.bars2)
    if not given.any():
        return
    web = Tee(beams.b, beams.b, np.zeros_like(beams.b))
    most = rules.flexure(beams.basis).most_compression_steel(sections.work, web, np.fmax(beams.h, beams.d))
    sections.at_most(MOST_COMPRESSION_STEEL, areas_of(beams.bars2), most, where=given & np.isfinite(most))
