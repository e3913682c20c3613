"""The whole check of a beam, and its design."""

from rcxl.catalogue.callouts import NO_BARS
from rcxl.core.arrays import or_blank
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._members import chosen_columns, member_function, tabulate_checks, verdict_columns
from rcxl.kinds.beam import BEAM
from rcxl.members.beam.check import refuse_unsound
from rcxl.members.beam.design import design_beams, needed_steel
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import face_of
from rcxl.members.beam.service.check import deflections

_FORCES = {"M_sag": 110, "M_hog": 0, "V": 120, "T": "none"}
_SECTION = {"b": 300, "h": 500, "cover": 25, "fc": "C25", "fy": "S420", "code": "TS500"}
_SERVICE = {"span": 5, "support": "simple", "M_dead": 50, "M_live": 25, "partitions": "tolerant"}
_TO_DESIGN = _FORCES | _SECTION | _SERVICE
_TO_CHECK = _TO_DESIGN | {"bottom": "3Ø18", "stirrups": "Ø8/100"}


@member_function(BEAM, "check", category="Beams", example=_TO_CHECK)
def BEAM_CHECK(rec: Record, beam: BeamMembers) -> Table:
    """Every check of a beam, as a table of check, demand, limit, unit, ratio, status and clause. See RC_VERDICT.

    It covers both faces in bending, shear, torsion, deflection, crack control, the limits on steel and sizes, the
    fit of the bars, cover, stirrup legs, ties of compression bars, skin bars, and whether the beam is deep. Give one
    section, or lists for several from left to right; each row shows its worst. What cannot be checked is NOT
    CHECKED, with the input that would settle it. An axial force counts in bending, and a tension in shear too.

    Eurocode 2 adds the shift of the moment, shear in the flange and top steel at simple supports. TBDY2018 adds
    chapter 7.4 and the capacity shear, from top and bottom bars in the end zones, with ln and Vdy. It takes the two
    ends of a beam of one section as alike, and outer sections that hog as end zones unless zone is given.
    """
    return tabulate_checks(rec, BEAM, beam)


@member_function(BEAM, "design", category="Beams", example=_TO_DESIGN)
def BEAM_DESIGN(rec: Record, beam: BeamMembers) -> Table:
    """The lightest steel of a beam that passes BEAM_CHECK: a row for each section, and the beam's verdict.

    Steel that is given is kept; stirrups given as a size alone keep that size. Where nothing passes, a row has the
    most that the section can take and the verdict says what fails.
    """
    refuse_unsound(rec, beam)
    chosen = design_beams(rec, beam, needed_steel(beam))
    steel = chosen_columns(rec, chosen, "bottom", "top", "bars2", "web_bars", "stirrups", none=NO_BARS)
    return [*steel, *verdict_columns(rec, BEAM, chosen, rows=len(chosen.member))]


@member_function(BEAM, "check", category="Beams", example=_TO_CHECK, remembered=False)
def BEAM_DEFLECTIONS(rec: Record, beam: BeamMembers) -> Table:
    """The deflections that BEAM_CHECK compares, from the same arguments, as a header and one row.

    They are the immediate ones under dead, all, live and sustained load, the long-term multiplier, and the total
    after five years. They are blank without a span, service moments and bars that fit.
    """
    refuse_unsound(rec, beam)
    bottom = face_of(rec.silent(), beam, sagging=True)
    top = face_of(rec.silent(), beam, sagging=False)
    sags = deflections(rec, beam, bottom, top)
    return [
        Column("Dead", or_blank(sags.dead), SIZE),
        Column("All", or_blank(sags.full), SIZE),
        Column("Live", or_blank(sags.live), SIZE),
        Column("Sustained", or_blank(sags.sustained), SIZE),
        Column("λ", or_blank(sags.creep), RATIO),
        Column("Total", or_blank(sags.total), SIZE),
    ]
