"""The inputs of a beam-column joint under earthquake."""

from typing import Any

from rcxl.catalogue import common
from rcxl.catalogue.arguments import Choice, Parsed
from rcxl.catalogue.callouts import STIRRUP
from rcxl.catalogue.common import FC_HEADERS, FY_HEADERS, FYW_HEADERS, NONE, SECTION, callout, force, size
from rcxl.catalogue.inputs import Inputs, optional, required, unlisted
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.numbers import tidy
from rcxl.members.bars.no_steel import TieCallout
from rcxl.sections.profiles import read_profile

#: What `above` holds at a top joint.
NO_COLUMN = "none"


def _section_or_none(text: str, basis: Basis) -> Any:
    """Read a column's section, or the word that says there is none."""
    return NO_COLUMN if tidy(text).lower() == NO_COLUMN else SECTION.parse(text, basis)


_BEAM = Parsed("beam", 'The beam, as "300x600", or "300x600+1200x120" with a flange', read_profile)
_ABOVE = Parsed(
    "above",
    "The column above, from SEC_RECT",
    _section_or_none,
)
_TIES = TieCallout("ties", 'Ties in the joint: "4L-Ø10/100", or "4x3L-Ø10/100" for 4 legs parallel to h and 3 to b')
_SECTION_HINT = "Such as RECT 500x500 12Ø20 dc=50: b, then h along the beams, all the bars, and dc to their centres."
_BEAM_HINT = "Such as 300x600, or 300x600+1200x120 with a flange."
_TOP_HINT = "Such as 4Ø20 or 4#6. Include any bars of the slab that act with them."


class Joints(Inputs):
    """A row for each load case with earthquake of each joint, in the plane of its columns' depth h."""

    N: Array = required(
        common.N.but(help="Axial load of the column below, in the combinations with earthquake"),
        "Axial load of the column below",
        hint="Compression is positive.",
        per="case",
        load=True,
        headers="N_below, Nd",
    )
    Vcol: Array = required(
        force("Vcol", "The smaller of the shears of the columns below and above; 0 at a top joint", 0),
        "The smaller of the columns' shears",
        hint="Without a sign; 0 at a top joint.",
        per="case",
        load=True,
        headers="Vkol",
    )
    section: Array = required(
        SECTION.but(help="The column below, from SEC_RECT, with its depth h along the beams"),
        "Column below",
        hint=_SECTION_HINT,
        headers="below, column below",
    )
    # In a schedule the header "beam" is that of a member's mark.
    beam: Array = required(_BEAM, "Beam", hint=_BEAM_HINT, header="beam1", headers="beam size")
    top: Array = required(
        callout("top", "The beam's top bars at the column"), "Its top bars", hint=_TOP_HINT, headers="top bars"
    )
    bottom: Array = required(
        callout("bottom", "The beam's bottom bars at the column"), "Its bottom bars", headers="bottom bars"
    )
    position: Array = required(
        Choice("position", "Interior has a beam on both sides in this plane, exterior on one", "interior", "exterior"),
        "The joint is",
        hint="Interior has a beam on both sides in this plane, exterior on one.",
    )
    cover: Array = required(
        common.COVER.but(help="Clear cover to the beams' stirrups"),
        "Clear cover to the beams' stirrups",
        headers="clear cover, paspayı",
    )
    fc: Array = required(common.FC, "Concrete", headers=FC_HEADERS)
    fy: Array = required(common.FY, "Steel", headers=FY_HEADERS)

    above: Array = optional(
        _ABOVE,
        "Column above",
        hint='As the column below, or "none" at a top joint. Blank: the strong column is not checked.',
        headers="column above",
        if_blank="the strong column is missing",
        if_none="a top joint",
    )
    N_above: Array = optional(
        common.N.but(help="Axial load of the column above", words=NONE),
        "Axial load of the column above",
        per="case",
        load=True,
        if_blank="the strong column is missing, unless it fails under any load",
        if_none="no load",
    )
    ties: Array = optional(
        _TIES,
        "Ties in the joint",
        hint="Such as 4L-Ø10/100, or 4x3L-Ø10/100 for 4 legs parallel to h and 3 to b.",
        headers="joint ties, links, hoops, etriye",
        if_blank="they are missing",
        if_none="no ties, which fails",
    )
    beam2: Array = optional(
        _BEAM.but(help="The other beam of an interior joint"),
        "The other beam of an interior joint",
        hint=_BEAM_HINT,
        otherwise="beam",
        if_blank="as beam",
    )
    top2: Array = optional(
        callout("top2", "Its top bars"),
        "Top bars of the other beam",
        hint=_TOP_HINT,
        otherwise="top",
        if_blank="as top",
    )
    bottom2: Array = optional(
        callout("bottom2", "Its bottom bars"), "Bottom bars of the other beam", otherwise="bottom", if_blank="as bottom"
    )
    cross: Array = optional(
        size("cross", "Width of the narrower of two beams across this plane", 100),
        "Width of the narrower beam across this plane",
        default=0,
        hint="The width that meets the column. Without a beam on both sides the joint is not confined.",
        if_blank="there are not two, so the joint is not confined",
    )
    offset: Array = optional(
        size("offset", "Distance of the beams' axis from the column's", 0),
        "From the column's axis to the beams'",
        default=0,
        symbol="e",
        if_blank="the beams are on the column's axis",
    )
    fyw: Array = optional(
        common.FYW.but(help="Yield strength of the ties"),
        "Steel of the ties",
        otherwise="fy",
        headers=FYW_HEADERS,
        if_blank="as fy",
    )
    stirrup: Array = optional(
        STIRRUP.but(help='Size of the beams\' stirrups, such as "Ø10"'),
        "Size of the beams' stirrups",
        hint="Such as Ø10 or #3.",
        if_blank="Ø8",
    )

    #: 1 where the frame sways to the right, −1 where it sways to the left, and 0 where it may be either.
    sense: Array = unlisted(0)
