"""The inputs of a slab connection."""

from functools import cached_property

import numpy as np

from rcxl.catalogue.arguments import Choice, count, ratio
from rcxl.catalogue.common import FC, FC_HEADERS, FY, FYW, FYW_HEADERS, NONE, H, force, moment, size
from rcxl.catalogue.inputs import Held, Inputs, optional, required
from rcxl.core.arrays import Array, Mask, missing, objects, starts_of
from rcxl.members.bars.links import Links
from rcxl.members.bars.no_steel import LinksOrNoSteel, blank_for_no_steel
from rcxl.members.punching import arguments
from rcxl.members.punching.perimeters import support_of
from rcxl.sections.perimeter import Support

MOST_LINES = 30
#: An eccentricity below this, in mm, is round-off.
_HAIR = 0.1

_MOMENT_HINT = (
    "The whole unbalanced moment. Positive loads the inner face of an edge or corner column, as gravity does."
)
_EARTHQUAKE_HINT = "As analysed, with its sign. 0 if there is none, or if the loads already have D × E."
_NO_EARTHQUAKE = "0; missing if V_E, M1_E and M2_E all are"
_PLAN_HINT = "The whole size in plan. At a free edge, measure from that edge."


def _steel_texts(callouts: Array, units: str) -> Array:
    """Write each connection's steel as a callout that counts its legs; "" where it has none."""
    return objects([steel.text(units, counted=True) if steel else "" for steel in callouts.tolist()])


class SlabConnections(Inputs):
    """Connections, with a row for each load case. `V` is what the column takes from the slab, which carries `p`.

    `steel` holds `Stirrups` (the legs of one line, at the lines' spacing) or None. `position` holds None where it is
    not known, and is then interior. `rho` and `fy` are those of the slab's top steel.

    In a schedule, `p`, `about` and `axes` have longer headers, as a column of such a name often holds something else.
    """

    V: Array = required(
        arguments.NET_SHEAR.but(help="Design load that the column takes from the slab"),
        "Load from the slab",
        per="case",
        load=True,
        headers="Vd, Vu, Vpd, VEd, shear, reaction",
    )
    c1: Array = required(arguments.C1, "Side (across a free edge) or diameter", headers="cx")
    c2: Array = required(arguments.C2, "Other side", headers="cy")
    d: Array = required(arguments.D, "Mean effective depth", headers="effective depth, deff, dav")
    fc: Array = required(FC, "Concrete", headers=FC_HEADERS)

    position: Array = optional(
        arguments.POSITION.but(help="Where the column stands").optional(),
        "Position",
        headers="location, konum",
        if_blank="interior, and that is missing",
    )
    M1: Array = optional(
        arguments.MOMENT_1.but(
            help="Unbalanced design moment along c1; positive loads the inner face",
            required=True,
            words=NONE,
        ),
        "Unbalanced moment along c1",
        hint=_MOMENT_HINT,
        per="case",
        load=True,
        headers="M, Md, Mu, Msc, MEd, unbalanced moment",
        if_blank="0, or EC2's simple β if both are; missing at a free edge",
        if_none="0",
    )
    M2: Array = optional(
        arguments.MOMENT_2.but(required=True, words=NONE),
        "Unbalanced moment along c2",
        hint=_MOMENT_HINT,
        per="case",
        load=True,
        if_blank="0; missing at a corner",
        if_none="0",
    )
    h: Array = optional(
        H.but(help="Thickness of the slab"),
        "Slab thickness",
        headers="thickness, slab thickness",
        extra=True,
        if_blank="punching steel is refused",
    )
    steel: Array = optional(
        LinksOrNoSteel(
            "steel", 'Legs in one line round the column, their size, and the spacing of the lines: "16L-Ø10/100"'
        ),
        "Legs, size and spacing",
        hint="Legs in one line round the column, their size and the spacing of the lines, such as 16L-Ø10/100.",
        held=Held(blank_for_no_steel, _steel_texts),
        designed="Steel",
        headers="stirrups, studs, links, punching steel",
        extra=True,
        if_blank="there is none, unless PUNCH_DESIGN chooses some",
        if_none="there is none",
    )
    lines: Array = optional(
        count("lines", "Number of lines, of which the first is at d/2 from the column (TBDY: d/4)", 1, MOST_LINES),
        "Number of lines",
        designed="Lines",
        headers="perimeters",
        extra=True,
        if_blank="chosen with the steel; steel that is given needs it",
    )
    fyw: Array = optional(
        FYW.but(help="Yield strength of the punching steel"),
        "Steel",
        headers=FYW_HEADERS,
        extra=True,
        if_blank="punching steel is refused",
    )
    kind: Array = optional(
        arguments.STEEL_KIND.but(help="Kind of punching steel"), "Kind", extra=True, if_blank="stirrups"
    )
    p: Array = optional(
        arguments.SLAB_LOAD.but(help="Design load on the slab, to deduct inside each perimeter"),
        "Load on the slab",
        default=0,
        header="slab_load",
        extra=True,
        if_blank="nothing is deducted",
    )
    drop1: Array = optional(
        arguments.C1.but(help="Size of the drop panel along c1, from the slab's edge if there is one, or diameter"),
        "Size along c1, or diameter",
        hint=_PLAN_HINT,
        extra=True,
        if_blank="no drop panel",
    )
    drop2: Array = optional(
        arguments.C2.but(help='Its size along c2, or "round"'),
        "Size along c2 (blank: square)",
        hint=_PLAN_HINT,
        extra=True,
        if_blank="square",
    )
    drop_depth: Array = optional(
        size("drop_depth", "Depth of the drop panel below the slab", 10, 3000),
        "Depth below the slab",
        extra=True,
        if_blank="no drop panel",
    )
    cap1: Array = optional(
        arguments.C1.but(help="Size of the capital's top along c1, or diameter. It has the column's shape"),
        "Size of its top along c1, or diameter",
        hint=_PLAN_HINT,
        extra=True,
        if_blank="no capital",
    )
    cap2: Array = optional(
        arguments.C2.but(help="Its size along c2"),
        "Size along c2 (blank: same projection)",
        hint=_PLAN_HINT,
        extra=True,
        if_blank="it projects as far as along c1",
    )
    cap_depth: Array = optional(
        size("cap_depth", "Depth of the capital below the drop panel or slab", 10, 3000),
        "Depth below the drop panel or slab",
        extra=True,
        if_blank="no capital",
    )
    about: Array = optional(
        Choice(
            "about",
            "What M1 and M2 are about: each perimeter's centroid, or the column's centre (always so in EC2)",
            "perimeter",
            "column",
        ),
        "The moments are about the",
        default="perimeter",
        hint="A frame analysis gives moments about the column's centre. The two differ only at edges and corners. "
        "Eurocode 2 always takes them about the column's centre.",
        header="moments_about",
        extra=True,
        if_blank="perimeter",
    )
    axes: Array = optional(
        arguments.AXES.but(
            help="At a corner: the worse of the principal and the parallel axes, or as textbooks do the parallel alone"
        ),
        "Axes of a corner's perimeter",
        header="corner_axes",
        extra=True,
        if_blank="principal",
    )
    rho: Array = optional(
        arguments.RHO.but(
            help="Ratio of the top steel over the column, on the slab's d: for EC2 √(ρy ρz), for ACI 318-19 the "
            "lesser way"
        ),
        "Ratio of the top steel over the column",
        symbol="ρl",
        hint="A fraction, on the slab's d. Eurocode 2: √(ρy ρz) over the column and 3 d each side. "
        "ACI: the lesser way.",
        headers="rho_l, rhol, ρ, ρl, steel ratio",
        extra=True,
        if_blank="EC2's strength is vmin, and ACI's least top steel is missing where it applies",
    )
    beta: Array = optional(
        arguments.BETA.but(help='EC2: the factor β, or "simple"'),
        "Least factor for moment",
        symbol="β",
        hint='Blank: from the moments. Or a number, or "simple" for 1.15, 1.4 at an edge and 1.5 at a corner.',
        headers="β",
        extra=True,
        if_blank="from M1 and M2, or without them simple",
    )
    fy: Array = optional(
        FY.but(help="ACI 318-19: yield strength of the top steel, for its least ratio"),
        "Its grade",
        headers="fyk",
        extra=True,
        if_blank="that check is missing, unless it fails with any steel",
    )
    V_E: Array = optional(
        force("V_E", "TBDY: the part of V that is from earthquake, as analysed").but(words=NONE),
        "Part of the load that is from earthquake",
        hint=_EARTHQUAKE_HINT,
        per="case",
        load=True,
        if_blank=_NO_EARTHQUAKE,
        if_none="0",
    )
    M1_E: Array = optional(
        moment("M1_E", "TBDY: the part of M1 that is from earthquake, as analysed").but(words=NONE),
        "Part of the moment along c1 that is from earthquake",
        hint=_EARTHQUAKE_HINT,
        per="case",
        load=True,
        if_blank=_NO_EARTHQUAKE,
        if_none="0, or M1 already has D × E",
    )
    M2_E: Array = optional(
        moment("M2_E", "TBDY: the part of M2 that is from earthquake, as analysed").but(words=NONE),
        "Part of the moment along c2 that is from earthquake",
        hint=_EARTHQUAKE_HINT,
        per="case",
        load=True,
        if_blank=_NO_EARTHQUAKE,
        if_none="0, or M2 already has D × E",
    )
    overstrength: Array = optional(
        ratio("overstrength", "TBDY: the factor D on V_E, M1_E and M2_E", 1, 3),
        "Overstrength factor",
        symbol="D",
        hint="Blank: 3, the largest.",
        headers="overstrength factor",
        if_blank="3, the largest",
    )

    @cached_property
    def column(self) -> Support:
        """The column's loaded area."""
        return support_of(self.c1, self.c2, self.position)

    @cached_property
    def links(self) -> Links:
        """The stirrups or studs as arrays."""
        return Links.of(self.steel)

    @cached_property
    def studs(self) -> Mask:
        """The rows whose punching steel is headed studs."""
        return np.asarray(self.kind == "studs")

    @cached_property
    def principal(self) -> Mask:
        """The rows in which a corner's stress is also found about the principal axes."""
        return np.asarray(self.axes == "principal")

    @cached_property
    def about_column(self) -> Mask:
        """The rows whose moments are given about the column's centre."""
        return np.asarray(self.about == "column")

    @property
    def thickened(self) -> Mask:
        """The rows that have a drop panel or a capital."""
        return ~np.isnan(self.drop_depth) | ~np.isnan(self.cap_depth)

    @property
    def without_moments(self) -> Mask:
        """The rows in which nothing is said of the moments that the column takes."""
        return self._says_nothing(self.M1) & self._says_nothing(self.M2) & np.isnan(self.beta)

    def _says_nothing(self, M: Array) -> Mask:
        """Tell where a moment is blank, as a lone 0 is, or is only a hair from that 0. "none" is exactly 0."""
        return np.isnan(M) | ((M != 0) & (abs(M) < _HAIR * self.V))

    @property
    def unreinforced(self) -> Mask:
        """The rows whose `steel` is "none", and not merely left out."""
        return missing(self.steel) & ~self.left_out("steel")

    @property
    def shaken(self) -> Mask:
        """The rows in which some of the load is said to be from earthquake."""
        return (abs(self.V_E) > 0) | (abs(self.M1_E) > 0) | (abs(self.M2_E) > 0)

    def worst(self, values: Array) -> Array:
        """Give every case the largest of its connection's values."""
        return np.maximum.reduceat(values, starts_of(self.member))[self.member]
