"""The inputs of a beam, section by section."""

import math
from functools import cached_property
from typing import Self

import numpy as np

from rcxl.catalogue import common
from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.callouts import ANY_BAR
from rcxl.catalogue.common import NONE, force, length, line_load, moment, size
from rcxl.catalogue.inputs import Held, Inputs, optional, required, unlisted
from rcxl.codes import rules
from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, Mask, exceeds, missing, objects, or_else, starts_of
from rcxl.core.quantities import MOMENT, STRIP_AREA
from rcxl.core.record import Record
from rcxl.materials.bars import bars_cell
from rcxl.members.bars.no_steel import LinksOrNoSteel, blank_for_no_steel
from rcxl.members.beam import arguments
from rcxl.members.beam.arguments import NO_STEEL_SAID, BarsOrArea

_UNKNOWN = {"unknown": math.nan}
_SERVICE_MOMENT = moment("M_dead", "Service moment under dead load, sagging positive")
_FACE_IF_BLANK = "it fails under a moment, and is otherwise missing where needed"
_STEEL_IF_NONE = "no steel. A design fills in both"
#: From this share of fc Ag, a compression makes a member a column.
_COLUMN_SHARE = 0.1
#: Where only the span is known, its supports are taken to leave at least this share of it clear.
LEAST_CLEAR_SHARE = 0.5
#: A cap on the capacity shear below this, in N, is round-off from the 0 that means no cap.
_LEAST_CAP = 1e3
_BARS_HINT = "Such as 4Ø16, 2Ø14+2Ø18 or 3#8"


def _as_given(values: Array) -> Array:
    """Hand back values that a beam holds as they arrive."""
    return values


def _none_as_bare(steel: Array) -> Array:
    """Hold the word "none" as no steel. `BeamMembers.said_none` still tells it from a blank."""
    return objects([None if item is NO_STEEL_SAID else item for item in steel.tolist()])


def _bars_as_typed(steel: Array, units: str) -> Array:
    """Write each section's steel as a callout, as an area in `units`, or as "" for none."""
    return objects([bars_cell(bars, units) for bars in steel.tolist()])


def _stirrups_as_typed(stirrups: Array, units: str) -> Array:
    """Write each section's stirrups as a callout, or as "" for none."""
    return objects(["" if links is None else links.text(units) for links in stirrups.tolist()])


_BARS = Held(_as_given, _bars_as_typed)
_FACE_BARS = Held(_none_as_bare, _bars_as_typed)
_STIRRUPS = Held(blank_for_no_steel, _stirrups_as_typed)
_UNSIGNED_MOMENT = Held(np.abs, lambda M, units: M / MOMENT.factor(units))


def _steel_headers(*faces: str) -> str:
    """List the headers under which a schedule may give a face's bars, from the words for that face."""
    forms = ("{} bars", "bars {}", "As {}", "{} steel", "{} rebar", "{} reinforcement", "{} donatı", "{}")
    return ", ".join(form.format(face) for face in faces for form in forms)


class BeamMembers(Inputs):
    """A row for each section to check, from the left of each beam.

    A number that is not given is NaN, and steel is `Bars`, `Stirrups` or None. Where `d` is given it stands, and
    otherwise the bars are placed by `cover`. `bars2` counts in compression, whichever face is in tension.
    """

    M_sag: Array = required(
        moment("M_sag", "Design sagging moment", 0),
        "Sagging moment",
        per="section",
        load=True,
        headers="M+, Mu+, Md+, sagging, M span, positive moment",
    )
    M_hog: Array = required(
        moment("M_hog", "Design hogging moment; its sign is ignored"),
        "Hogging moment",
        per="section",
        held=_UNSIGNED_MOMENT,
        load=True,
        headers="M-, Mu-, Md-, hogging, M support, negative moment",
    )
    V: Array = required(
        arguments.V, "Shear", per="section", load=True, headers="Vd, Vu, VEd, V2, shear, shear force, kesme"
    )
    b: Array = required(common.BW, "Web width", headers="bw, width, genişlik")
    h: Array = required(
        common.H.but(help='Overall depth, or "unknown" where d is given', words=_UNKNOWN),
        "Overall depth",
        headers="depth, overall depth, height, yükseklik",
    )
    cover: Array = required(
        common.COVER.but(help='Clear cover to the stirrups, or "unknown" where d is given', words=_UNKNOWN),
        "Clear cover to the stirrups",
        headers="clear cover, paspayı",
    )
    fc: Array = required(common.FC, "Concrete", headers=common.FC_HEADERS)
    fy: Array = required(common.FY, "Bars", headers=common.FY_HEADERS)

    bottom: Array = optional(
        BarsOrArea("bottom", 'Bottom bars, such as "4Ø18"').but(none=NO_STEEL_SAID).optional(),
        "Bottom bars",
        hint=_BARS_HINT,
        per="section",
        if_blank=_FACE_IF_BLANK,
        if_none=_STEEL_IF_NONE,
        held=_FACE_BARS,
        designed="Bottom",
        headers=_steel_headers("bottom", "bot", "btm", "alt"),
    )
    top: Array = optional(
        BarsOrArea("top", "Top bars").but(none=NO_STEEL_SAID).optional(),
        "Top bars",
        hint=_BARS_HINT,
        per="section",
        if_blank=_FACE_IF_BLANK,
        if_none=_STEEL_IF_NONE,
        held=_FACE_BARS,
        designed="Top",
        headers=_steel_headers("top", "üst"),
    )
    stirrups: Array = optional(
        LinksOrNoSteel("stirrups", 'Legs (2 if not said), size and spacing: "Ø8/150", "4L-#4@6"').optional(),
        "Stirrups",
        if_blank="the shear is missing, unless the web crushes",
        if_none="no stirrups. A design fills in both",
        hint="Legs (2 if not said), size and spacing, such as Ø8/150 or 4L-#4@6",
        per="section",
        held=_STIRRUPS,
        designed="Stirrups",
        headers="stirrup, links, ties, etriye",
    )
    span: Array = optional(
        length("span", "Span between centres"),
        "Span, between centre lines",
        if_blank="deflection and the test for a deep beam are missing",
        headers="length, L, ln, açıklık",
    )
    support: Array = optional(
        arguments.SUPPORT,
        "Kind of span",
        if_blank="the worse of simple and cantilever that the moments allow, or missing",
        extra=True,
    )
    T: Array = optional(
        moment("T", "Design torque").but(words=NONE),
        "Torque",
        if_blank="no torque, and the scope says so",
        if_none="no torque",
        per="section",
        load=True,
        extra=True,
        headers="Td, Tu, TEd, torsion, torque",
    )
    M_dead: Array = optional(
        _SERVICE_MOMENT,
        "Span moment under dead load",
        if_blank="deflection is judged by depth, or is missing",
        per="section",
        extra=True,
    )
    M_live: Array = optional(
        _SERVICE_MOMENT.but(help="Service moment under live load", words=NONE),
        "Span moment under live load",
        if_blank="missing if M_dead is given",
        if_none="no live load",
        per="section",
        extra=True,
    )
    partitions: Array = optional(
        common.PARTITIONS,
        "Partitions",
        if_blank="their limit is missing where it may govern",
        if_none="there are none",
        hint="Fragile: likely to be damaged by deflection. Tolerant: not likely to be.",
        extra=True,
    )
    fyw: Array = optional(
        common.FYW.but(help="Yield strength of the stirrups or ties"),
        "Steel of the stirrups",
        if_blank="fy",
        otherwise="fy",
        headers=common.FYW_HEADERS,
    )
    zone: Array = optional(
        arguments.ZONE.but(help="End zone (within 2 h of a support), the span between, or over a lap"),
        "Zone of the stirrups",
        if_blank="the span; in a seismic frame, an end if it is an outer section that hogs",
        per="section",
        header="stirrup_zone",
        extra=True,
    )
    bars2: Array = optional(
        BarsOrArea("bars2", "Bars that count in compression").optional(),
        "Bars counted in compression",
        if_blank="none count, or a design chooses them",
        if_none="the same",
        hint=_BARS_HINT,
        per="section",
        held=_BARS,
        designed="Compression bars",
        header="As2",
        headers="bars2, Asc, compression steel, compression bars",
    )
    web_bars: Array = optional(
        BarsOrArea("web_bars", "Bars on the two side faces together").but(none=NO_STEEL_SAID),
        "Bars on the two side faces together",
        if_blank="missing where needed, or a design chooses them",
        if_none="no bars",
        held=_BARS,
        designed="Web bars",
        beside=("bottom", "top"),
        extra=True,
        headers="skin bars, side bars, gövde donatısı",
    )
    bf: Array = optional(common.BF, "Flange width", if_blank="no flange", headers="flange width, beff")
    hf: Array = optional(
        common.HF,
        "Slab thickness",
        if_blank="no flange; TBDY's depth over the slab is missing",
        headers="flange thickness, slab thickness",
    )
    exposure: Array = optional(
        common.EXPOSURE.but(help="Surroundings, or a class of Eurocode 2"),
        "Exposure",
        if_blank="interior",
        hint="The classes are Eurocode 2's.",
        extra=True,
    )
    ln: Array = optional(
        length("ln", "Clear span"),
        "Clear span",
        if_blank="span can fail the beam, but what a shorter length may fail is missing",
        otherwise="span",
        header="clear_span",
        extra=True,
    )
    d: Array = optional(
        common.D.but(help="Effective depth, in place of that of the bars as they fit the width"),
        "Effective depth",
        if_blank="from h, cover and the bars",
        headers="effective depth, deff, faydalı yükseklik",
    )
    d2: Array = optional(
        common.D2.but(help="Depth to bars2 where d is given"),
        "Depth to the compression bars",
        if_blank="h − d",
        headers="d'",
    )
    N: Array = optional(
        common.N.but(help="Axial force, compression positive", words=NONE),
        "Axial force",
        if_blank="no axial force, and the scope says so",
        if_none="no axial force",
        per="section",
        load=True,
        headers="Nd, Nu, Pu, P, axial",
    )
    aggregate: Array = optional(arguments.AGGREGATE, "Largest aggregate", if_blank="it is no larger", extra=True)
    use: Array = optional(
        Choice("use", "For the limit under live load", "floor", "roof"),
        "The beam carries a",
        if_blank="floor, the stricter",
        default="floor",
        extra=True,
    )
    sustained: Array = optional(
        ratio(
            "sustained",
            "Share of the live load that is sustained (ψ2)",
            low=0,
            high=1,
        ),
        "Fraction of the live load that is sustained",
        if_blank="none, or under EC2 0.3 on a floor",
        default=0,
        extra=True,
    )
    # In a schedule a bare G or Q may as well be a force, and "bar" the steel that is there.
    g: Array = optional(
        line_load("g", "Uniform service dead load, from which the end moments that lessen deflection follow"),
        "Uniform dead load, unfactored, with self-weight",
        if_blank="the end moments give no relief",
        default=0,
        header="w_dead",
        extra=True,
    )
    q: Array = optional(
        line_load("q", "Uniform service live load"),
        "Uniform live load, unfactored",
        if_blank="none is counted in the end moments",
        default=0,
        header="w_live",
        extra=True,
    )
    Ec: Array = optional(
        arguments.EC.but(help="Modulus of the concrete"), "Modulus of the concrete", if_blank="the code's", extra=True
    )
    bar: Array = optional(
        ANY_BAR.but(help='The one bar size to use, such as "Ø16" or "#5"'),
        "Bar size to design with",
        if_blank="it is chosen",
        only="design",
        header="design_bar",
        extra=True,
    )
    creep: Array = optional(
        arguments.CREEP.but(help="EC2: final creep coefficient φ"),
        "Final creep coefficient",
        if_blank="by Annex B",
        if_none="no creep",
        symbol="φ",
        extra=True,
    )
    shrinkage: Array = optional(
        arguments.SHRINKAGE.but(help="EC2: final shrinkage strain, such as 0.0004"),
        "Final shrinkage strain",
        if_blank="by 3.1.4",
        if_none="no shrinkage",
        symbol="εcs",
        extra=True,
    )
    cmin_dur: Array = optional(
        common.CMIN_DUR,
        "Cover for durability",
        if_blank="the table's; under UK missing, unless the cover is too small for bond",
        symbol="cmin,dur",
        extra=True,
        headers="cmin, cdur",
    )
    cot: Array = optional(
        arguments.COT.but(help="Eurocode 2's cot θ of the struts, 1 to 2.5"),
        "Angle of the struts",
        if_blank="the best",
        symbol="cot θ",
        per="section",
        extra=True,
    )
    redistribution: Array = optional(
        arguments.REDISTRIBUTION.but(help="Share by which the elastic hogging moment was reduced, 1 − δ"),
        "Share by which the hogging moments were reduced",
        if_blank="the moments are elastic",
        symbol="1 − δ",
        per="section",
        assumed=0.0,
        extra=True,
    )
    flange: Array = optional(
        arguments.FLANGE.but(
            help="For Eurocode 2's shear in the flange: T has slab on both sides, L on one"
        ).optional(),
        "Flange",
        if_blank="L, the worse, and missing if that fails",
        header="flange_shape",
        extra=True,
    )
    flange_steel: Array = optional(
        Number("flange_steel", "Steel across the flange, per length of beam", STRIP_AREA, 0.01, 50),
        "Steel across the flange",
        if_blank="missing where the flange needs some",
        symbol="Asf/sf",
        extra=True,
        headers="Asf",
    )
    Vdy: Array = optional(
        force("Vdy", "TBDY: shear of a simple span under the gravity loads of the earthquake").but(
            words=NONE | _UNKNOWN
        ),
        "Shear of a simple span",
        if_blank="missing, unless the hinges alone fail the beam",
        if_none="no gravity shear",
        hint="At the face, under the gravity loads that act with the earthquake, point loads included.",
        per="section",
        extra=True,
    )
    V_cap: Array = optional(
        force("V_cap", "TBDY: shear under gravity and D times the earthquake, which caps the capacity shear"),
        "Shear under gravity and D × earthquake",
        hint="It is not used if it is less than V or Vdy.",
        if_blank="no cap",
        per="section",
        extra=True,
    )
    column: Array = optional(
        size("column", "TBDY: width of the supporting column or wall, across the beam"),
        "Width of the columns across the beam",
        if_blank="missing where b is over h",
        symbol="bc",
        per="section",
        header="column_width",
        extra=True,
    )
    role: Array = optional(
        Choice("role", "TBDY: frame, or secondary if pinned or carried by beams", "frame", "secondary"),
        "The beam's part in the frame",
        if_blank="frame, the stricter",
        default="frame",
        hint="Secondary: pinned to its columns, or carried by other beams.",
        extra=True,
    )

    load_distance: Array = optional(
        length("load_distance", "ACI: from a support's face to the nearest concentrated load", 1, 1e5).but(
            words={"none": math.inf}
        ),
        "From a support's face to the nearest point load",
        if_blank="there is no concentrated load",
        if_none="the same",
        extra=True,
    )
    #: Whether the flange adds strength. It always adds stiffness.
    flanged: Mask = unlisted(True)
    #: Whether `V_cap` comes from a structure's own analysis, in which factored gravity load alone may give more.
    cap_analysed: Mask = unlisted(False)
    #: The least gravity load of the combinations with earthquake, as a share of that in `Vdy`.
    lightest: Array = unlisted(1.0)

    @cached_property
    def L(self) -> Array:
        """The span between centres, or else the clear span."""
        return or_else(self.span, self.ln)

    @cached_property
    def shear(self) -> Array:
        """The size of the design shear; 0 where it is not given."""
        return abs(np.nan_to_num(self.V))

    @cached_property
    def axial(self) -> Array:
        """The axial force, compression positive; 0 where it is not given."""
        return np.nan_to_num(self.N)

    @cached_property
    def overall_depth(self) -> Array:
        """The depth h, or where only d is known a usual one for it."""
        return or_else(self.h, self.d + or_else(self.d2, self.d / 10))

    @property
    def column_load(self) -> Array:
        """The compression above which a section is that of a column."""
        return _COLUMN_SHARE * self.fc * self.b * self.overall_depth

    @cached_property
    def as_column(self) -> Mask:
        """The sections whose compression is above `column_load`."""
        return exceeds(self.axial, self.column_load)

    @property
    def unbent(self) -> Mask:
        """The sections that have no design moment."""
        return np.asarray((self.M_sag == 0) & (self.M_hog == 0))

    @property
    def cantilever(self) -> Mask:
        """The sections of the beams that are said to be cantilevers."""
        return np.asarray(self.support == "cantilever")

    @property
    def flange_sides(self) -> Array:
        """The number of sides on which the flange overhangs; NaN if it is not known."""
        return by_word(self.flange, {"T": 2.0, "L": 1.0})

    @cached_property
    def effective_bf(self) -> Array:
        """The flange's width in compression: `bf`, up to the most that the code could allow with what is given."""
        if not (self.bf > self.b).any():
            return self.bf
        widest = rules.detailing(self.basis).flange_width(
            Record(self.basis).trial(len(self.member)),
            b=self.b,
            hf=self.hf,
            ln=or_else(self.ln, np.inf),
            support=np.where(missing(self.support), "simple", self.support),
            sides=or_else(self.flange_sides, 2),
            clear=np.full_like(self.b, np.nan),
        )
        return np.where(exceeds(self.bf, widest), widest, self.bf)

    @property
    def is_seismic(self) -> bool:
        """Whether the basis has a seismic code for beams."""
        return rules.seismic_beams.find(self.basis) is not None

    @cached_property
    def in_frame(self) -> Mask:
        """The sections of the beams that take a seismic code's rules for frames."""
        if not self.is_seismic:
            return np.zeros(len(self.member), dtype=bool)
        return np.asarray(self.role != "secondary")

    @property
    def hinged(self) -> Mask:
        """The sections of the beams that form a plastic hinge at each end."""
        return self.in_frame & ~self.cantilever

    @property
    def lapped(self) -> Mask:
        """The sections at which bars are lapped."""
        return np.asarray(self.zone == "lap")

    def said_none(self, steel: str) -> Mask:
        """The sections whose bottom, top or stirrups are said to be "none", and are not merely left blank."""
        return missing(getattr(self, steel)) & ~self.left_out(steel)

    def moment(self, sagging: bool) -> Array:
        """The design moment that puts the bottom in tension if `sagging`, and otherwise the top."""
        return self.M_sag if sagging else self.M_hog

    def tension_bars(self, sagging: bool) -> Array:
        """The bottom bars if `sagging`, and otherwise the top bars."""
        return self.bottom if sagging else self.top

    def apart(self, rows: Array) -> Self:
        """Some sections, each as a beam of its own."""
        return self._view(np.arange(len(rows)), (self, rows))

    # What follows looks along each beam, and so needs all of its sections.

    @cached_property
    def end_zone(self) -> Mask:
        """The sections next to a support. In a seismic frame, outer sections that hog are so unless zones are given."""
        stated = np.asarray(self.zone == "end")
        if not self.in_frame.any():
            return stated
        first = np.diff(self.member, prepend=-1) != 0
        last = np.diff(self.member, append=-1) != 0
        zoned = self.anywhere(~self.left_out("zone"))
        return stated | (self.in_frame & ~zoned & (first | last) & (self.M_hog > 0))

    @cached_property
    def cap_too_low(self) -> Mask:
        """The sections of the beams in which `V_cap` is somewhere less than the design shear or the gravity shear."""
        least = np.fmax(np.fmax(self.shear, abs(self.Vdy)), _LEAST_CAP)
        too_low = exceeds(least, abs(self.V_cap))
        return self.anywhere(too_low & np.logical_not(self.cap_analysed))

    @cached_property
    def starts(self) -> Array:
        """The row of each beam's first section."""
        return starts_of(self.member)

    @property
    def alone(self) -> Mask:
        """The sections that are their beam's only one."""
        return np.bincount(self.member)[self.member] == 1

    def least(self, values: Array) -> Array:
        """Give every section the least of its beam's values that are not NaN."""
        return np.fmin.reduceat(values, self.starts)[self.member]

    def most(self, values: Array) -> Array:
        """Give every section the largest of its beam's values that are not NaN."""
        return np.fmax.reduceat(values, self.starts)[self.member]

    def anywhere(self, flags: Mask) -> Mask:
        """Tell every section whether any of its beam's has the flag."""
        return np.logical_or.reduceat(flags, self.starts)[self.member]
