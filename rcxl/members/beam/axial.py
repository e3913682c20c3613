"""A beam under an axial force: its strength as a column's section, and the steel that this needs."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, missing, or_else, take
from rcxl.core.quantities import FORCE, MOMENT, RATIO
from rcxl.core.record import Record
from rcxl.core.roots import largest_share
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import BeamFace
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.materials import reduction, stress_block
from rcxl.sections.eccentric import TwoLayers, failure_in_proportion
from rcxl.sections.layered import Tee

AXIAL_FORCE = CheckType("Axial force")
AXIAL_LIMIT = CheckType("Axial limit", FORCE, "axial limit", remedy="enlarge the beam")
LEAST_ECCENTRICITY = CheckType("Minimum eccentricity", RATIO, "column strength", remedy="add bars to both faces")
FRAME_COMPRESSION = CheckType(
    "Compression in a frame's beam", FORCE, "seismic beam force", remedy="it is a column: check it with COL_CHECK"
)
COLUMN_DETAILING = CheckType("Detailing as a column")

_UNLIKE_A_COLUMN = (
    "over 0.1 fc Ag, use COL_CHECK for slenderness, bending about the other axis, the least steel, and the ties"
)
#: A design looks for a face's steel up to this share of b h, to one part in 2 to the power `_HALVINGS`.
_MOST_ON_A_FACE = 0.04
_HALVINGS = 10


def _section_of(beams: BeamMembers, face: BeamFace, opposite: BeamFace) -> TwoLayers:
    """Give each section with `face` in tension. The other face has its own bars or `bars2`, whichever is more."""
    h = beams.overall_depth
    has_flange = beams.flanged & (beams.bf > beams.b)
    tee = Tee(b=beams.b, bf=np.where(has_flange, beams.effective_bf, beams.b), hf=np.where(has_flange, beams.hf, 0))
    opposite_As = np.nan_to_num(opposite.As)
    takes_bars2 = face.As2 > opposite_As
    d = or_else(face.d, or_else(opposite.d, h))
    return TwoLayers(
        tee=tee,
        h=h,
        flange_from=np.zeros_like(h) if face.sagging else h - tee.hf,
        As=np.nan_to_num(face.As),
        d=d,
        As2=np.where(takes_bars2, face.As2, opposite_As),
        d2=np.where(takes_bars2, face.d2, h - or_else(opposite.d, d)),
    )


def _ratio_as_column(rec: Record, beams: BeamMembers, section: TwoLayers, M: Array) -> Array:
    """Find the demand over the capacity along the ray of N and `M`; NaN without an axial force, a moment or bars."""
    ratio = np.full(len(M), np.nan)
    rows = np.flatnonzero((beams.axial != 0) & ~np.isnan(M) & (section.As + section.As2 > 0))
    if not rows.size:
        return ratio
    quiet = rec.trial(len(rows))
    section = take(section, rows)
    N = beams.axial[rows]
    fy = beams.fy[rows]
    block = stress_block(quiet, beams.fc[rows], fy)
    failure = failure_in_proportion(section, block, N, M[rows])
    demand = np.hypot(N * section.h, M[rows])
    capacity = reduction(quiet, failure.eps_t, fy) * np.hypot(failure.N * section.h, failure.M)
    most = rules.columns(rec.basis).axial_strengths(quiet, section.area, section.As + section.As2, block).most
    ratio[rows] = np.maximum(demand / capacity, N / most)
    return ratio


def resistance_beside_axial(rec: Record, beams: BeamMembers, face: BeamFace, opposite: BeamFace, M: Array) -> Array:
    """Find the moment at which a face fails, as `M` and the axial force grow together.

    Tension never helps. Compression starts to help at 0.05 fc Ag and does so in full at 0.1, so that nothing jumps.
    """
    if not beams.axial.any():
        return face.Mr
    M = np.where(M > 0, M + 0 * face.Mr, np.nan)
    together = _ratio_as_column(rec, beams, _section_of(beams, face, opposite), M)
    if (face.As2 > 0).any():
        # `bars2` may lie nearer the compressed face than its own bars do, and so be worth more.
        with_bars2 = _section_of(beams, face, opposite._replace(As=np.where(face.As2 > 0, 0, opposite.As)))
        together = np.minimum(together, _ratio_as_column(rec, beams, with_bars2, M))
    loaded = ~np.isnan(together)
    alone = M / face.Mr
    counted = np.where(np.isnan(beams.h), 0, np.clip(2 * beams.axial / beams.column_load - 1, 0, 1))
    counted = np.where(together > alone, 1, counted)
    Mr = M / (alone + counted * (together - alone))

    rec.step("N", "Axial force", np.where(loaded, beams.axial, np.nan), FORCE, "as given; compression is positive")
    rec.step("r0", "Ratio in bending alone", np.where(loaded, alone, np.nan), RATIO, "M/M0", M=M, M0=(face.Mr, MOMENT))
    formula = "solved for the same eccentricity, with the bars of both faces"
    rec.step("rN", "Ratio as a column's section", together, RATIO, formula, rules.cite(rec.basis, "compatibility"))
    formula = "M/(r0 + k (rN − r0)); k is 1 where rN is the larger, or else N/(0.05 fc Ag) − 1, from 0 to 1"
    rec.step("", "Moment resistance beside the axial force", Mr, MOMENT, formula, M=M, k=(counted, RATIO))
    return np.where(loaded, Mr, face.Mr)


def steel_for_tension(rec: Record, beams: BeamMembers) -> Array:
    """Find the area of steel that the axial tension takes; 0 where there is none."""
    if not (beams.axial < 0).any():
        return np.zeros_like(beams.b)
    per_area = rules.columns(rec.basis).tension_strength(rec.silent(), np.ones_like(beams.fy), beams.fy)
    return np.maximum(-beams.axial, 0) / per_area


def needs_both_faces(beams: BeamMembers) -> Mask:
    """Find the sections in which the axial force acts within the depth and stretches both faces, or makes a column."""
    sagging = np.where(beams.M_sag > 0, beams.M_sag, np.nan)
    hogging = np.where(beams.M_hog > 0, beams.M_hog, np.nan)
    least_moment = np.nan_to_num(np.fmin(sagging, hogging))
    return beams.as_column | (-beams.axial * beams.overall_depth / 2 > least_moment)


def least_column_moment(rec: Record, beams: BeamMembers) -> Array:
    """Find the moment of a column's least eccentricity, where it is above the section's own; NaN elsewhere."""
    least = rules.slenderness(rec.basis).least_moment(rec.silent(), beams.axial, beams.overall_depth)
    return np.where(beams.as_column & (least > np.maximum(beams.M_sag, beams.M_hog)), least, np.nan)


def areas_for_axial(
    rec: Record, beams: BeamMembers, face: BeamFace, opposite: BeamFace, M: Array
) -> tuple[Array, Array]:
    """Find the steel that `face` and the opposite one need for `M` with the axial force; 0 where they have enough."""
    needed = np.zeros_like(M)
    needed_opposite = np.zeros_like(M)
    section = _section_of(beams, face, opposite)
    rows = np.flatnonzero(exceeds(_ratio_as_column(rec, beams, section, M), 1))
    if not rows.size:
        return needed, needed_opposite
    weak = beams.apart(rows)
    section = take(section, rows)
    M = M[rows]
    most = _MOST_ON_A_FACE * weak.b * section.h
    # By moments about the bars of `face`, this share of a tension is left to the opposite ones.
    share_opposite = (section.d - section.centroid - M / abs(weak.axial)) / (section.d - section.d2)
    As2 = np.maximum(section.As2, share_opposite * steel_for_tension(rec.trial(len(rows)), weak))

    def least_area(on_both_faces: bool) -> Array:
        """Find the least area that will do on `face`, or on both; infinite if none does."""

        def fails(share: Array) -> Mask:
            """Tell which sections fail with this share of the most steel."""
            trial = section._replace(
                As=np.maximum(section.As, share * most), As2=np.maximum(As2, share * most) if on_both_faces else As2
            )
            return exceeds(_ratio_as_column(rec, weak, trial, M), 1)

        share = largest_share(fails, len(rows), _HALVINGS) + 0.5**_HALVINGS
        return np.where(share < 1, share * most, np.inf)

    on_one = least_area(on_both_faces=False)
    on_each = least_area(on_both_faces=True)
    both = on_each + np.maximum(on_each, As2) < on_one + As2
    needed[rows] = np.nan_to_num(np.where(both, on_each, on_one), posinf=0)
    As2 = np.where(both, np.maximum(on_each, As2), As2)
    needed_opposite[rows] = np.where(As2 > section.As2, As2, 0)
    return needed, needed_opposite


def check_axial_force(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check what an axial force asks besides the strength of a bent face, and list what it leaves unchecked."""
    if beams.axial.any():
        _check_unbent(sections, beams, bottom, top)
    if beams.as_column.any():
        _check_as_column(sections, beams, bottom, top)
    no_depth = (beams.axial != 0) & np.isnan(beams.h)
    needs = np.select(
        [np.isnan(beams.N), no_depth],
        ["give N", "give h, at half of which it acts"],
        "it counts in strength, but not in cracks and deflection",
    )
    listed = np.where(beams.anywhere(no_depth), no_depth, beams.N != 0)
    sections.unchecked(AXIAL_FORCE, needs, listed, give=np.where(no_depth, "h", ""))


def _check_unbent(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the sections that have an axial force and no moment."""
    rec = sections.work
    applies = beams.unbent & (beams.axial != 0)
    ratio = _ratio_as_column(rec, beams, _section_of(beams, bottom, top), np.where(applies, 0.0, np.nan))
    rec.step("", "Ratio as a column's section", ratio, RATIO, "solved for the axial force alone")
    no_steel = applies & beams.said_none("bottom") & beams.said_none("top") & needs_both_faces(beams)
    bare = missing(beams.bottom) & missing(beams.top)
    sections.at_most(
        strengths.AXIAL_AND_BENDING,
        ratio,
        1.0,
        where=applies & (~np.isnan(ratio) | (bare & needs_both_faces(beams) & ~no_steel)),
        unknown=bare,
        give="bottom and top",
        needs="give bottom and top bars where there is an axial force",
        cause="add bars to both faces",
    )
    sections.failed(strengths.AXIAL_AND_BENDING.at("without bars"), no_steel, "there are no bars to carry N")


def _check_as_column(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the limits on a compression above 0.1 fc Ag, and the least eccentricity in the plane of the beam."""
    rec = sections.work
    as_column = beams.as_column
    most = rules.columns(rec.basis).axial_limit(rec, beams.b * beams.overall_depth, beams.fc)
    sections.at_most(AXIAL_LIMIT, beams.axial, most, where=as_column & np.isfinite(most))

    M = rec.step("", "Least moment", least_column_moment(rec, beams), MOMENT, "from the least eccentricity")
    sagging = _ratio_as_column(rec, beams, _section_of(beams, bottom, top), M)
    hogging = _ratio_as_column(rec, beams, _section_of(beams, top, bottom), M)
    ratio = rec.step("", "Ratio under it", np.maximum(sagging, hogging), RATIO, "solved for the worse of its two signs")
    sections.at_most(LEAST_ECCENTRICITY, ratio, 1.0, where=~np.isnan(ratio))

    if beams.is_seismic:
        sections.at_most(FRAME_COMPRESSION, beams.axial, beams.column_load, where=as_column & beams.in_frame)
    sections.unchecked(COLUMN_DETAILING, _UNLIKE_A_COLUMN, as_column)
