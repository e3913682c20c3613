"""The whole check of a beam-column joint under earthquake."""

from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Choice, Parsed
from rcxl.catalogue.callouts import NO_BARS, STIRRUP, LinkCallout
from rcxl.catalogue.common import CODE, COVER, FC, FY, NONE, SECTION, N, callout, force, size
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.spread import each
from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds, missing, objects, or_else
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.numbers import tidy
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record, Table
from rcxl.functions._checks import check_table, spread
from rcxl.functions._reinforcement import STEEL
from rcxl.members.bars.layout import Cage, sets_of, usual_stirrup
from rcxl.members.beam.bars import Beam, check_bars
from rcxl.members.checks.checklist import causes
from rcxl.members.column.model import UNKNOWN, ColumnMembers, Plane, shapes_of
from rcxl.members.joint.check import BeamEnd, JointLoads, Joints, anchorage_of, check_joints
from rcxl.sections.profiles import read_profile


def _section_or_none(text: str, basis: Basis) -> Any:
    return NO_BARS if tidy(text).lower() == NO_BARS else SECTION.parse(text, basis)


_BEAM = Parsed("beam", 'The beam, as "300x600", or "300x600+1200x120" with a flange', read_profile)
_ARGUMENTS = (
    each(N.but(help="Axial load of the column below, in the combinations with earthquake")),
    each(force("Vcol", "The smaller of the shears of the columns below and above; 0 at a top joint", 0)),
    SECTION.but(help="The column below, from SEC_RECT, with its depth h along the beams"),
    _BEAM,
    callout("top", "The beam's top bars at the column"),
    callout("bottom", "The beam's bottom bars at the column"),
    Choice("position", "Interior has a beam on both sides in this plane, exterior on one", "interior", "exterior"),
    *(COVER.but(help="Clear cover to the beams' stirrups"), FC, FY, CODE),
    Parsed(
        "above",
        'The column above, from SEC_RECT, or "none" at a top joint; without it the strong column is not checked',
        _section_or_none,
    ).optional(),
    each(N.but("N_above", 'Axial load of the column above, or "none"', words=NONE)).optional(),
    LinkCallout(
        "ties", 'Ties in the joint: "4L-Ø10/100", or "4x3L-Ø10/100" for 4 legs parallel to h and 3 to b'
    ).optional(),
    _BEAM.but("beam2", "The other beam of an interior joint; as beam if left out").optional(),
    callout("top2", "Its top bars; as top if left out").optional(),
    callout("bottom2", "Its bottom bars; as bottom if left out").optional(),
    size(
        "cross", "Width of the narrower of two beams across this plane; without two the joint is not confined", 100
    ).optional(0),
    size("offset", "Distance of the beams' axis from the column's; none if left out", 0).optional(0),
    STEEL[0].but(help="Yield strength of the ties; fy if left out"),
    STIRRUP.but(help='Size of the beams\' stirrups, such as "Ø10"; Ø8 if left out'),
)
_COLUMN = 'SEC_RECT(500, 500, "12Ø20", 50)'


def _beam_end(rec: Record, given: dict[str, Array], mark: str) -> BeamEnd:
    """The beam whose arguments' names end in `mark`, with its bars as they fit its width."""
    profile, top, bottom = (given[name + mark][0] or given[name][0] for name in ("beam", "top", "bottom"))
    rec.refuse(profile.pinned, f"beam{mark} is pinned, so it puts no moment on the joint: leave it out")
    one, stirrup = np.ones(1), given["stirrup"][0] or usual_stirrup(rec.basis)
    cage = Cage(profile.b * one, given["cover"], stirrup.diameter * one, np.nan * one)
    faces = []
    for face, bars, bf, hf in (("top", top, np.nan, np.nan), ("bottom", bottom, profile.bf, profile.hf)):
        beam, trial = Beam(cage, profile.h * one, given["fc"], given["fy"], bf * one, hf * one), rec.trial(1)
        faces.append(check_bars(trial, beam, sets_of(objects([bars])), sets_of(objects([None]))))
        rec.refuse(trial.refused, "{name}: {cause}", name=face + mark, cause=causes(trial))
    diameter, spacing = np.array([[top.largest], [bottom.largest]]), np.array([face.layout.spacing for face in faces])
    lb, bar = anchorage_of(rec, diameter, spacing, given["fc"], given["fy"])
    hogging, sagging = faces
    return BeamEnd(cage.b, hogging.layout.As, sagging.layout.As, hogging.Mr, sagging.Mr, lb, bar)


def _column(rec: Record, given: dict[str, Array], name: str, section: Array) -> ColumnMembers:
    shape, one = shapes_of(section), np.ones(1)
    rec.refuse(~missing(shape["outline"]), f"{name} must be a rectangle or a circle, from SEC_RECT or SEC_CIRCLE")
    plane = Plane(ln=np.nan * one, k=one, frame=np.array([UNKNOWN]), k_braced=one)
    return ColumnMembers(
        **shape,
        ties=given["ties"],
        fc=given["fc"],
        fy=given["fy"],
        fyw=or_else(given["fyw"], given["fy"]),
        exposure=objects(["interior"]),
        x=plane,
        y=plane,
    )


def _joint(rec: Record, given: dict[str, Array]) -> Joints:
    """One joint, from the arguments by name."""
    interior, above = given["position"][0] == "interior", given["above"][0]
    rec.refuse(
        not interior and any(given[name][0] for name in ("beam2", "top2", "bottom2")),
        "beam2, top2 or bottom2 is given, but position is exterior",
        code=UNREADABLE,
    )
    below, left = _column(rec, given, "section", given["section"]), _beam_end(rec, given, "")
    rec.refuse(
        ~exceeds(below.width / 2, given["offset"]),
        "offset = {offset} puts the beams' axis outside the column",
        offset=(given["offset"], SIZE),
    )
    return Joints(
        below=below,
        above=below if above is None or isinstance(above, str) else _column(rec, given, "above", given["above"]),
        continues=np.array([not isinstance(above, str)]),
        left=left,
        right=_beam_end(rec, given, "2") if interior else BeamEnd(*np.zeros((len(BeamEnd._fields), 1))),
        cross=given["cross"],
        offset=given["offset"],
        ties=given["ties"],
    )


@worksheet(
    *_ARGUMENTS,
    result=TABLE,
    category="Earthquake",
    example=(
        f'JOINT_CHECK(1500, 150, {_COLUMN}, "300x600", "4Ø20", "3Ø18", "interior", 30, "C30", "S420", '
        f'"TS500 TBDY2018", {_COLUMN}, 1200, "4L-Ø10/100")'
    ),
    remembered=True,
)
def JOINT_CHECK(rec: Record, *given: Any) -> Table:
    """Every check of a beam-column joint under earthquake, as a table of check, demand, limit, unit, ratio, status and
    clause. See RC_VERDICT.

    It covers the joint's shear, its ties, the room for the bars of a beam that ends in it, and that its columns are
    stronger than its beams, in the plane of the columns' depth h. Each load case is taken with sway both ways, and each
    row shows its worst. The beams' resistances count their tension bars alone: include in top any slab bars that act
    with them.
    """
    rec.refuse(
        rules.seismic_joints.find(rec.basis) is None,
        f'rcxl has no rules for joints under {rec.basis.title}: they come with the code "TS500 TBDY2018"',
    )
    named = spread(rec, _ARGUMENTS, given)
    joint = _joint(rec, {name: values[:1] for name, values in named.items()})
    rec.refuse(
        ~joint.continues & ((named["Vcol"] > 0) | (abs(named["N_above"]) > 0)),
        "above is none, so Vcol and N_above must be 0: there is no column above to carry them",
    )
    member = np.zeros(len(named["N"]), dtype=int)
    N_above = np.where(missing(named["above"]), np.nan, named["N_above"])
    loads = JointLoads(member=member, sense=member, N_below=named["N"], N_above=N_above, V=named["Vcol"])
    return check_table(rec, check_joints(rec, joint, loads), "case" * (len(member) > 1))
