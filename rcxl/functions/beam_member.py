"""The whole check of a beam, and its design."""

import math
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Argument, Choice, Number, ratio
from rcxl.catalogue.callouts import ANY_BAR, NO_BARS, LinkCallout, written
from rcxl.catalogue.common import (
    BF,
    BW,
    CMIN_DUR,
    CODE,
    COVER,
    D2,
    EXPOSURE,
    FC,
    FY,
    HF,
    NONE,
    PARTITIONS,
    D,
    H,
    N,
    force,
    length,
    line_load,
    moment,
    size,
    steel_area,
)
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.spread import each
from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, missing, or_blank, or_else
from rcxl.core.basis import Basis
from rcxl.core.numbers import tidy
from rcxl.core.quantities import AREA, RATIO, SIZE, STRIP_AREA
from rcxl.core.record import Column, Record, Table
from rcxl.functions._checks import check_table, spread
from rcxl.functions._reinforcement import STEEL
from rcxl.materials.bars import Bars, bars_cell, read_bars, steel_of_area
from rcxl.members.beam.arguments import AGGREGATE, COT, CREEP, EC, FLANGE, REDISTRIBUTION, SHRINKAGE, SUPPORT, ZONE, V
from rcxl.members.beam.check import check_beams, vet
from rcxl.members.beam.design import design_beams, needed_steel
from rcxl.members.beam.model import BeamMembers, InFrame, Span, face_of
from rcxl.members.beam.seismic import with_end_zones
from rcxl.members.beam.service.check import deflections
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.outline import show_checks
from rcxl.members.checks.verdict import verdicts
from rcxl.structures.verdicts import clipped

_UNKNOWN = {"unknown": math.nan}


class _Steel(Argument):
    """A callout, an area, or "none". Arrives as `Bars` or None."""

    quantity = AREA
    #: What "none" stands for.
    none: Bars | None = None

    def convert(self, cell: Any, basis: Basis) -> Bars | None:
        if isinstance(cell, str) and tidy(cell).lower() == NO_BARS:
            return self.none
        bars = self.parsed(read_bars, cell, basis.units) if isinstance(cell, str) else None
        return bars or steel_of_area(steel_area(self.name, self.help, 1).convert(cell, basis))


def _listed(item: Argument) -> Argument:
    return each(item, "section").optional()


WEB_BARS = _Steel("web_bars", 'Bars on the two side faces together, or "none"').but(none=Bars(())).optional()
FLANGE_STEEL = Number("flange_steel", "Steel across the flange, per length of beam", STRIP_AREA, 0.01, 50).optional()
VDY = force("Vdy", 'TBDY: shear of a simple span under the gravity loads of the earthquake, or "none"').but(
    words=NONE | _UNKNOWN
)
V_CAP = force("V_cap", "TBDY: shear under gravity and D times the earthquake, which caps the capacity shear")
COLUMN = size("column", "TBDY: width of the supporting column or wall, across the beam")
ROLE = Choice(
    "role", "TBDY: frame (the default), or secondary if pinned or carried by beams", "frame", "secondary"
).optional("frame")
_SERVICE = moment(
    "M_dead", "Service moment under dead load, sagging positive; without it deflection is judged by depth"
)
_FIRST = (
    each(moment("M_sag", "Design sagging moment", 0), "section"),
    each(moment("M_hog", "Design hogging moment; its sign is ignored"), "section"),
    each(V, "section"),
    BW,
    H.but(help='Overall depth, or "unknown" where d is given', words=_UNKNOWN),
    COVER.but(help='Clear cover to the stirrups, or "unknown" where d is given', words=_UNKNOWN),
    *(FC, FY, CODE),
    _listed(_Steel("bottom", 'Bottom bars, such as "4Ø18"').optional()),
    _listed(_Steel("top", "Top bars").optional()),
    _listed(LinkCallout("stirrups", 'Legs (2 if not said), size and spacing: "Ø8/150", "4L-#4@6"').optional()),
    length("span", "Span between centres").optional(),
    SUPPORT.optional(),
    _listed(moment("T", 'Design torque, or "none"').but(words=NONE)),
    _listed(_SERVICE),
    _listed(_SERVICE.but("M_live", "Service moment under live load")),
    PARTITIONS,
    STEEL[0],
    _listed(ZONE),
    _listed(_Steel("bars2", "Bars that count in compression").optional()),
    WEB_BARS,
    *(BF, HF, EXPOSURE),
    length("ln", "Clear span; span if left out").optional(),
    D.but(help="Effective depth, in place of that of the bars as they fit the width").optional(),
    D2.but(help="Depth to bars2 where d is given; h − d if left out"),
    _listed(N.but(help='Axial force, or "none"', words=NONE)),
    AGGREGATE,
    Choice("use", "For the limit under live load; floor if left out", "floor", "roof").optional("floor"),
    ratio(
        "sustained",
        "Share of the live load that is sustained (ψ2); if left out none, or under EC2 0.3 on a floor",
        0,
        1,
    ).optional(0),
    line_load("g", "Uniform service dead load, from which the end moments that lessen deflection follow").optional(0),
    line_load("q", "Uniform service live load").optional(0),
    EC,
)
#: The arguments that follow BEAM_DESIGN's bar.
_LATER = (
    CREEP,
    SHRINKAGE,
    CMIN_DUR,
    _listed(COT),
    _listed(REDISTRIBUTION.but(help="Share by which the elastic hogging moment was reduced, 1 − δ")),
    FLANGE.but(help="For Eurocode 2's shear in the flange: T has slab on both sides, L on one").optional(),
    FLANGE_STEEL,
    _listed(VDY),
    _listed(V_CAP),
    _listed(COLUMN),
    ROLE,
)
_DESIGNED = (*_FIRST, ANY_BAR, *_LATER)
_CHECKED = (*_FIRST, *_LATER)
_EXAMPLE = (
    '(110, 0, 120, 300, 500, 25, "C25", "S420", "TS500", {}, , {}, 5, "simple", "none", 50, 25, "tolerant")'.format
)
_GIVEN = _EXAMPLE('"3Ø18"', '"Ø8/100"')


def _beam(basis: Basis, given: dict[str, Array]) -> BeamMembers:
    """One beam's sections, from the arguments by name."""
    span = Span(
        L=or_else(given["span"], given["ln"]),
        ln=or_else(given["ln"], given["span"]),
        **{name: given[name] for name in Span._fields[2:]},
    )
    frame = InFrame(
        Vdy=given["Vdy"],
        V_cap=given["V_cap"],
        column=given["column"],
        secondary=given["role"] == "secondary",
        lapped=given["zone"] == "lap",
        centres_only=np.isnan(given["ln"]),
    )
    fields: dict[str, Any] = given | {
        "member": np.zeros(len(span.L), dtype=int),
        "flanged": np.ones(len(span.L), dtype=bool),
        "fyw": or_else(given["fyw"], given["fy"]),
        "end_zone": given["zone"] == "end",
        "M_hog": abs(given["M_hog"]),
        "span": span,
        "frame": frame,
        "redistributed": np.nan_to_num(given["redistribution"]),
        "flange_sides": by_word(given["flange"], {"T": 2.0, "L": 1.0}),
    }
    beam = BeamMembers(**{name: fields[name] for name in BeamMembers._fields})
    return with_end_zones(basis, beam, stated=~missing(given["zone"]))


@worksheet(*_CHECKED, result=TABLE, category="Beams", example=f"BEAM_CHECK{_GIVEN}", remembered=True)
def BEAM_CHECK(rec: Record, *given: Any) -> Table:
    """Every check of a beam, as a table of check, demand, limit, unit, ratio, status and clause. See RC_VERDICT.

    It covers both faces in bending, shear, torsion, deflection, crack control, the limits on steel and sizes, the
    fit of the bars, cover, stirrup legs, ties of compression bars, skin bars, and whether the beam is deep. Give one
    section, or lists for several from left to right; each row shows its worst. What cannot be checked is NOT
    CHECKED, with the input that would settle it.

    Eurocode 2 adds the shift of the moment, shear in the flange and top steel at simple supports. TBDY2018 adds
    chapter 7.4 and the capacity shear, from top and bottom bars in the end zones, with ln and Vdy. It takes the two
    ends of a beam of one section as alike, and outer sections that hog as end zones unless zone is given.
    """
    beam = _beam(rec.basis, spread(rec, _CHECKED, given))
    return check_table(rec, check_beams(rec, beam), "section" * (len(beam.b) > 1))


@worksheet(*_DESIGNED, result=TABLE, category="Beams", example=f"BEAM_DESIGN{_EXAMPLE('', '')}", remembered=True)
def BEAM_DESIGN(rec: Record, *given: Any) -> Table:
    """The lightest steel of a beam that passes BEAM_CHECK: a row for each section, and the beam's verdict.

    Steel that is given is kept; stirrups given as a size alone keep that size. Where nothing passes, a row has the
    most that the section can take and the verdict says what fails.
    """
    named = spread(rec, _DESIGNED, given)
    beam, units = _beam(rec.basis, named), rec.basis.units
    vet(Checklist(rec).cases(beam.member), beam)
    beam = design_beams(rec, beam, needed_steel(rec.basis, beam, named["bar"]))
    (verdict,) = verdicts(show_checks(rec, check_beams(rec, beam), "section" * (len(beam.b) > 1)))
    steel = {"Bottom": beam.bottom, "Top": beam.top, "Compression bars": beam.bars2, "Web bars": beam.web_bars}
    return [
        *(
            Column(title, [bars_cell(bars, units) or NO_BARS for bars in values.tolist()])
            for title, values in steel.items()
        ),
        Column("Stirrups", written(beam.stirrups, lambda stirrups: stirrups.text(units))),
        Column("Check", [clipped(verdict.word)] * len(beam.b)),
    ]


@worksheet(*_CHECKED, result=TABLE, category="Beams", example=f"BEAM_DEFLECTIONS{_GIVEN}")
def BEAM_DEFLECTIONS(rec: Record, *given: Any) -> Table:
    """The deflections that BEAM_CHECK compares, from the same arguments, as a header and one row.

    They are the immediate ones under dead, all, live and sustained load, the long-term multiplier, and the total
    after five years. They are blank without a span, service moments and bars that fit.
    """
    beam = _beam(rec.basis, spread(rec, _CHECKED, given))
    vet(Checklist(rec).cases(beam.member), beam)
    found = deflections(rec, beam, face_of(rec.silent(), beam, True), face_of(rec.silent(), beam, False))
    titles = "Dead", "All", "Live", "Sustained", "λ", "Total"
    return [
        Column(title, or_blank(values), RATIO if title == "λ" else SIZE)
        for title, values in zip(titles, found[1:], strict=True)
    ]
