"""The inputs of a column."""

from functools import cached_property
from typing import Self

import numpy as np

from rcxl.catalogue import common
from rcxl.catalogue.arguments import Choice, count, ratio
from rcxl.catalogue.callouts import NO_BARS
from rcxl.catalogue.common import FC_HEADERS, FY_HEADERS, FYW_HEADERS, NONE, callout, force, moment, size
from rcxl.catalogue.inputs import Held, Inputs, optional, required, unlisted
from rcxl.core.arrays import Array, Mask, groups, missing, objects
from rcxl.materials.stirrups import Stirrups
from rcxl.members.bars.links import Links
from rcxl.members.bars.no_steel import TieCallout
from rcxl.members.column.arguments import CREEP, LN, RM, SIZES, K
from rcxl.members.column.geometry import BuiltSections, Faces, build_sections, faces_of, sizes_of_section
from rcxl.members.column.model import (
    BRACED,
    CLEAR,
    COUPLED,
    EFFECTIVE,
    LAPPED,
    STOREY,
    SUSTAINED,
    SWAY,
    UNKNOWN,
    Axis,
    EndMoments,
    Plane,
)
from rcxl.sections.geometry import BarredShape

_TIES = TieCallout(
    "ties",
    'Legs, size and spacing of the ties or spiral: "3L-Ø10/150", or "4x3L-Ø10/150" for 4 legs parallel to h and 3 to b',
)
_SHEAR = force("Vy", "Design shear along y, which goes with Mx").but(words=NONE)
_FRAME = Choice(
    "frame",
    "The storey, for Mx",
    BRACED,
    SWAY,
    UNKNOWN,
    aliases={"nonsway": BRACED, "unbraced": SWAY},
)
_OTHER_END = moment(
    "M1x",
    "Moment at the other end, signed as on a diagram (the same sign is single curvature)",
).but(words=NONE)
_MAGNIFIER = ratio(
    "beta_s",
    "Storey magnifier for Mx; 1 after a second-order analysis",
    1,
    1e6,
)
_SWAY_PART = moment("Msx", "The part of Mx that comes from sway").but(words=NONE)
_CAPACITY_SHEAR = force(
    "Vey",
    "TBDY: a lower capacity shear along y, from the beams' strength or from gravity with D times the earthquake",
    1,
)
_CAPACITY_SHEAR_HINT = (
    "From the beams' strength, or from gravity with D times the earthquake. Blank: from the column's own strength."
)
_SPLICES = Choice(
    "splices",
    "TBDY: how the bars are joined",
    LAPPED,
    COUPLED,
    UNKNOWN,
)


def _tie_callouts(ties: Array, units: str) -> Array:
    """Write `Stirrups` as text, with their legs where those were counted; "" where they are not given."""

    def text(links: Stirrups) -> str:
        """Write the ties of one column."""
        return links.text(units, counted=links.counted) if links.legs else NO_BARS

    return objects([text(links) if links else "" for links in ties.tolist()])


class ColumnMembers(Inputs):
    """A row for each load case of each column. `b` is 0 for a round column of diameter `h`.

    The shape is given as a `section`, or as `b`, `h`, `dc`, `bars` and `nb`. The check and the design read the latter,
    which `with_section_sizes` fills in from the former. They call these rows `loads`, and their `first_rows` `columns`.
    `ties` are those of the ends and laps, and run all along unless `s_middle` is their wider spacing between.
    """

    N: Array = required(
        common.N,
        "Design axial load",
        hint="Compression is positive.",
        per="case",
        load=True,
        headers="Nd, Nu, Pu, NEd, P, axial, axial load, axial force",
    )
    Mx: Array = required(
        common.MX,
        "Design moment about x",
        hint="The largest along the column, bending over h.",
        per="case",
        load=True,
        headers="Mdx, Mxd, Mux, M2x, M33, M3, major moment, M major, M, Md, Mu, moment",
    )
    My: Array = required(
        common.MY,
        "Design moment about y",
        hint="The largest along the column, bending over b.",
        per="case",
        load=True,
        headers="Mdy, Myd, Muy, M2y, M22, minor moment, M minor",
    )
    section: Array = required(common.SECTION, "Section", only="check", header="outline")
    b: Array = required(
        common.COLUMN_B, "Width", hint='The width, or "round".', only="design", headers="width, bw, bx, t2, genişlik"
    )
    h: Array = required(
        common.COLUMN_H,
        "Depth",
        hint="The depth that Mx bends over, or the diameter.",
        only="design",
        headers="depth, t3, derinlik",
    )
    dc: Array = required(
        common.DC,
        "Face to the bar centres",
        only="design",
        headers="d', d2, cover to centre, cover to center, cover to bar centre, cover to bar center",
    )
    fc: Array = required(common.FC, "Concrete", headers=FC_HEADERS)
    fy: Array = required(common.FY, "Steel", headers=FY_HEADERS)

    bars: Array = optional(
        callout("bars", "Bars to keep"),
        "Longitudinal bars",
        hint="Such as 8Ø20, 4Ø22+4Ø18 or 8#8; T will do for Ø.",
        only="design",
        designed="Bars",
        headers="rebar, reinforcement, reinf, main bars, vertical bars, As, donatı",
        if_blank="they are chosen",
    )
    nb: Array = optional(
        count("nb", "Those bars on each b face", 2, 2500),
        "Bars on each b face",
        only="design",
        assumed=0,
        headers="bars on b",
        if_blank="evenly spaced",
    )
    sizes: Array = optional(
        SIZES, "Bar sizes to choose from", only="design", extra=True, if_blank="the code's usual sizes"
    )
    ties: Array = optional(
        _TIES,
        "Ties",
        hint="A size such as Ø10, or legs, size and spacing such as 3L-Ø10/150. What is left open is designed.",
        held=Held(read=np.asarray, write=_tie_callouts),
        designed="Ties",
        beside=("bars",),
        headers="tie, links, stirrups, hoops, spiral, etriye",
        extra=True,
        if_blank="they are missing in a check, and chosen in a design",
        if_none="no ties, which fails",
    )
    Vy: Array = optional(
        _SHEAR,
        "Design shear along y",
        hint="The shear that goes with Mx.",
        per="case",
        load=True,
        headers="Vdy, Vuy, V2, V, Vd, Vu",
        extra=True,
        if_blank="what the end moments need; missing if there is an Mx",
        if_none="no shear",
    )
    Vx: Array = optional(
        _SHEAR.but(help="Design shear along x, which goes with My"),
        "Design shear along x",
        hint="The shear that goes with My.",
        per="case",
        load=True,
        headers="Vdx, Vux, V3",
        extra=True,
        if_blank="what the end moments need; missing if there is an My",
        if_none="no shear",
    )
    ln: Array = optional(
        LN.but(help="Clear length"),
        "Clear length",
        headers="lu, clear length, clear height, unsupported length, unbraced length, lx, lux, ln_x",
        if_blank="slenderness is missing",
    )
    k: Array = optional(
        K, "Effective length factor", assumed=1, headers="kx, K major", if_blank="1, but a sway storey needs it"
    )
    frame: Array = optional(
        _FRAME,
        "The storey is",
        assumed=UNKNOWN,
        headers="bracing, frame type, sway",
        if_blank="unknown, so it is taken as braced and its sway is missing",
    )
    M1x: Array = optional(
        _OTHER_END,
        "Moment about x at the other end",
        per="case",
        otherwise="Mx",
        load=True,
        headers="M1",
        if_blank="Mx acts all along",
        if_none="no moment there",
    )
    M1y: Array = optional(
        _OTHER_END.but(help="The same for My"),
        "Moment about y at the other end",
        per="case",
        otherwise="My",
        load=True,
        if_blank="My acts all along",
        if_none="no moment there",
    )
    Rm: Array = optional(
        RM.but(help="Sustained share of the axial load", words=NONE),
        "Sustained share of the axial load",
        per="case",
        assumed=SUSTAINED,
        headers="beta_dns, beta_d, βdns, sustained",
        if_blank=f"{SUSTAINED}",
        if_none="nothing is sustained",
    )
    ln_y: Array = optional(
        LN.but(help="Clear length for My"), "Clear length, for My", otherwise="ln", headers="ly, luy", if_blank="as ln"
    )
    k_y: Array = optional(
        K.but(help="Effective length factor for My"),
        "Effective length factor, for My",
        otherwise="k",
        headers="K minor",
        if_blank="as k",
    )
    frame_y: Array = optional(
        _FRAME.but(help="The storey, for My"),
        "For My, the storey is",
        otherwise="frame",
        extra=True,
        if_blank="as frame",
    )
    fyw: Array = optional(
        common.FYW.but(help="Yield strength of the stirrups or ties"),
        "Steel of the ties",
        otherwise="fy",
        headers=FYW_HEADERS,
        extra=True,
        if_blank="as fy",
    )
    exposure: Array = optional(
        common.EXPOSURE.but(help="Surroundings, or a class of Eurocode 2"),
        "Exposure, for the cover",
        hint="Soil means cast against it. The classes are Eurocode 2's alone.",
        extra=True,
        if_blank="interior",
    )
    T: Array = optional(
        moment("T", "Design torque").but(words=NONE),
        "Design torque",
        per="case",
        load=True,
        headers="Td, Tu, TEd, torsion, torque",
        extra=True,
        if_blank="torsion is not checked",
        if_none="no torque",
    )
    beta_s: Array = optional(
        _MAGNIFIER,
        "Storey magnifier",
        symbol="βs",
        per="case",
        headers="delta_s, βs, δs",
        if_blank="a sway storey is refused, except under EC2",
    )
    beta_s_y: Array = optional(
        _MAGNIFIER.but(help="The same for My"),
        "Storey magnifier, for My",
        symbol="βs",
        per="case",
        otherwise="beta_s",
        extra=True,
        if_blank="as beta_s",
    )
    Msx: Array = optional(
        _SWAY_PART,
        "Part of Mx that comes from sway",
        per="case",
        load=True,
        extra=True,
        if_blank="all of it",
        if_none="no part of it",
    )
    Ms1x: Array = optional(
        _SWAY_PART.but(help="The same of M1x"),
        "Part of M1x that comes from sway",
        per="case",
        load=True,
        extra=True,
        if_blank="refused beside Msx",
        if_none="no part of it",
    )
    Rm_sway: Array = optional(
        RM.but(help="Sustained share of the storey shear", words=NONE),
        "Sustained share of the storey shear",
        symbol="Rm",
        per="case",
        otherwise="Rm",
        extra=True,
        if_blank="as Rm",
        if_none="nothing is sustained",
    )
    k_braced: Array = optional(
        K.but(help="ACI and EC2: the factor k for Mx if the sway storey were braced", high=1),
        "Effective length factor, as if braced",
        default=1,
        symbol="k",
        extra=True,
        if_blank="1",
    )
    s_middle: Array = optional(
        size("s_middle", "Wider spacing of the ties in the middle, clear of the ends and of laps", 35, 1000),
        "Their wider spacing in the middle",
        hint="The ties above are then those of the ends and of laps. Blank: they run all along, or it is designed.",
        designed="Middle spacing",
        headers="middle spacing, s mid",
        extra=True,
        if_blank="the ties run all along, or it is designed with them",
    )
    creep: Array = optional(
        CREEP.but(help="EC2: creep coefficient φ(∞,t0), so that φef = creep × Rm"),
        "Creep coefficient",
        symbol="φ",
        hint="φ(∞,t0), which is multiplied by the sustained share. Blank: φef is 2.14, as A = 0.7.",
        headers="creep coefficient, phi_inf",
        extra=True,
        if_blank="φef is 2.14",
    )
    cmin_dur: Array = optional(
        common.CMIN_DUR.but(help="Eurocode 2's cmin,dur, as from BS 8500"),
        "Cover for durability",
        symbol="cmin,dur",
        headers="cmin, c min dur",
        extra=True,
        if_blank="the code's table; under UK the cover is missing, unless it fails anyway",
    )
    Ndm: Array = optional(
        force("Ndm", "TBDY: largest compression under G + Q + E", 1),
        "Largest compression with earthquake",
        hint="TBDY 2018: N under G + Q + E. Blank: N.",
        extra=True,
        if_blank="the largest N",
    )
    Vey: Array = optional(
        _CAPACITY_SHEAR,
        "A lower capacity shear, along y",
        hint=_CAPACITY_SHEAR_HINT,
        headers="Ve",
        extra=True,
        if_blank="that of the column's own strength",
    )
    Vex: Array = optional(
        _CAPACITY_SHEAR.but(help="TBDY: the same along x"),
        "A lower capacity shear, along x",
        hint=_CAPACITY_SHEAR_HINT,
        extra=True,
        if_blank="that of the column's own strength",
    )
    splices: Array = optional(
        _SPLICES,
        "The bars' splices are",
        hint="Laps that would fail are not checked until you say that the bars are lapped.",
        assumed=UNKNOWN,
        headers="splice",
        extra=True,
        if_blank="unknown, so laps that would fail are missing",
    )
    ln_is: Array = optional(
        Choice(
            "ln_is",
            "What ln and ln_y are; TBDY's capacity shear and laps need the clear length",
            CLEAR,
            STOREY,
            EFFECTIVE,
        ),
        "The length that is given is",
        hint="The clear length, the storey's height or the effective length. TBDY 2018 needs the clear one.",
        assumed=CLEAR,
        if_blank="clear",
        extra=True,
    )

    #: The `Section` of any shape but a solid rectangle or circle, whose overall sizes are then `b` and `h`.
    outline: Array = unlisted(None)
    #: The load cases that include an earthquake. Where none of a column's does, all are taken to.
    with_earthquake: Mask = unlisted(True)
    #: The part of Vy that comes from the earthquake.
    Vy_earthquake: Array = unlisted(np.nan)
    #: The moments about x that the beams' strength brings to the ends. Where they are NaN the column's own counts.
    Mx_top: Array = unlisted(np.nan)
    Mx_foot: Array = unlisted(np.nan)
    #: Whether the loads include the earthquake that bends the column about y. Those of a plane frame do not.
    shaken_about_y: Mask = unlisted(True)

    @cached_property
    def plain(self) -> Mask:
        """The solid rectangles and circles."""
        return missing(self.outline)

    @cached_property
    def round(self) -> Mask:
        """The solid circles."""
        return self.b == 0

    @cached_property
    def width(self) -> Array:
        """The overall size along x."""
        return np.where(self.round, self.h, self.b)

    @cached_property
    def side(self) -> Array:
        """The least side, or the diameter."""
        return np.minimum(self.width, self.h)

    @cached_property
    def area(self) -> Array:
        """The gross area of a rectangle or circle."""
        return np.where(self.round, np.pi / 4, 1) * self.width * self.h

    @cached_property
    def layered(self) -> Mask:
        """The outlines whose steel is in layers, which bend about x alone."""
        return np.array([outline is not None and outline.layered for outline in self.outline.tolist()])

    @cached_property
    def faces(self) -> Faces:
        """The bars along each face; NaN for an outline."""
        return faces_of(self._alike, len(self.member))

    @cached_property
    def built(self) -> BuiltSections:
        """The sections with their bars placed."""
        return build_sections(self._alike, self.outline)

    @cached_property
    def gross_area(self) -> Array:
        """The area of each built section, whatever its shape."""
        return np.array([section.area for section in self.built.sections.tolist()])

    @cached_property
    def steel_area(self) -> Array:
        """The area of the bars of each built section."""
        return np.array([section.steel for section in self.built.sections.tolist()])

    @cached_property
    def _alike(self) -> list[tuple[BarredShape, Array]]:
        """Each distinct rectangle or circle, with the rows that have it."""
        plain = np.flatnonzero(self.plain)
        fields = [field[plain].tolist() for field in (self.b, self.h, self.dc, self.bars, self.nb)]
        return [(shape, plain[rows]) for shape, rows in groups(objects(list(map(BarredShape, *fields))))]

    @cached_property
    def end_ties(self) -> Links:
        """The ties of the ends and of laps."""
        return Links.of(self.ties)

    @cached_property
    def untied(self) -> Mask:
        """The columns that are said to have no ties."""
        return self.end_ties.legs == 0

    @cached_property
    def held_ties(self) -> Links:
        """The ties of the ends, with only the legs that count."""
        return self.holding_bars(self.end_ties)

    def holding_bars(self, ties: Links) -> Links:
        """Some ties of these columns, without the legs that have no bar to hold."""
        faces = self.faces
        return ties._replace(
            legs=np.where(ties.legs > faces.along_b, faces.along_b, ties.legs),
            cross_legs=np.where(ties.cross_legs > faces.along_h, faces.along_h, ties.cross_legs),
        )

    def longest_clear(self, ln: Array) -> Array:
        """The most that the clear length can be, from `ln` or `ln_y`. An effective length sets it no bound."""
        return np.where(self.ln_is == EFFECTIVE, np.nan, ln)

    @cached_property
    def middle_ties(self) -> Links:
        """Those ties where they stand furthest apart."""
        ties = self.held_ties
        return ties._replace(spacing=np.where(ties.spaced, np.fmax(ties.spacing, self.s_middle), np.nan))

    def plane(self, axis: Axis) -> Plane:
        """The columns as they bend about an axis."""
        if axis == "x":
            return Plane(b=self.b, h=self.h, ln=self.ln, k=self.k, frame=self.frame, k_braced=self.k_braced)
        b = np.where(self.round, 0, self.h)
        return Plane(b=b, h=self.width, ln=self.ln_y, k=self.k_y, frame=self.frame_y, k_braced=np.ones(len(b)))

    def end_moments(self, axis: Axis) -> EndMoments:
        """The moments about an axis at the two ends."""
        if axis == "x":
            return EndMoments(self.M1x, self.Mx)
        return EndMoments(self.M1y, self.My)

    def replace_by_column(self, **values: Array) -> Self:
        """The same load cases with other values in some fields, given with an element for each column."""
        return self.replace(**{name: by_column[self.member] for name, by_column in values.items()})

    def take_apart(self, rows: Array) -> Self:
        """Some load cases, which may repeat, each as a column of its own."""
        return self._view(np.arange(len(rows)), (self, rows))

    def with_section_sizes(self) -> Self:
        """The same load cases, with the sizes and bars of each column that is given as a `section`."""
        if self.left_out("section").all():
            return self
        columns = self.first_rows()
        sizes = {name: getattr(columns, name).copy() for name in (*BarredShape._fields, "outline")}
        for row in np.flatnonzero(~missing(columns.section)).tolist():
            for name, value in sizes_of_section(columns.section[row]).items():
                sizes[name][row] = value
        return self.replace_by_column(**sizes)
