"""The check of a beam's span over its effective depth, in place of a calculated deflection."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.deflection import Proportions
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, missing, take
from rcxl.core.quantities import AREA, RATIO
from rcxl.core.record import Record
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import BeamFace
from rcxl.members.beam.service.span import DEFLECTION, DEFLECTION_WITH_PARTITIONS, TensionSteel, in_tension, span_kinds
from rcxl.members.beam.steel import steel_with
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist

SPAN_OVER_DEPTH = CheckType(
    "Span over depth",
    RATIO,
    "least depth",
    remedy="deepen the beam, add tension steel, or give M_dead and M_live to calculate the deflection",
)


def check_span_depth(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace, where: Mask) -> None:
    """Check some beams at the largest design moment of the span, or of a cantilever's root."""
    rec = sections.work
    code = rules.service(rec.basis)
    count = len(beams.member)
    trial = sections.rec.trial(count)
    support = span_kinds(beams)
    steel = in_tension(trial, beams, bottom, top, sagging=support != "cantilever")
    at_peak = where & (first_largest(beams.member, steel.M)[beams.member] == np.arange(count))
    checked = at_peak & (steel.M > 0) & ~np.isnan(beams.L + steel.Mr) & ~exceeds(steel.M, steel.Mr)
    needs = np.select(
        [np.isnan(beams.L), steel.M == 0],
        ["give span", "give the span's own moment"],
        "give bars that resist the moment",
    )
    give = np.select([np.isnan(beams.L), steel.M == 0], ["span", "M_sag or M_hog"], "bottom or top")
    sections.unchecked(DEFLECTION, needs, at_peak & ~checked, give=give)
    if not checked.any():
        return

    required = _required_steel(trial, beams, steel, np.flatnonzero(checked))
    rec.step("As,req", "Steel that the moment needs", required, AREA, "solved for the design moment")
    rho = rec.step("ρ", "Its ratio", required / (beams.b * steel.d), RATIO, "As,req/(b d)", b=beams.b, d=steel.d)
    proportions = Proportions(
        L=beams.L,
        support=support,
        fc=beams.fc,
        fy=beams.fy,
        rho=rho,
        rho2=np.zeros(count),
        surplus=steel.As / required,
        flange=steel.tee.bf / steel.tee.b,
        fragile=beams.partitions == "fragile",
    )
    limit = code.span_depth(rec, proportions)
    ratio = rec.step("", "Span over depth", beams.L / steel.d, RATIO, "L/d", L=beams.L, d=steel.d)
    sections.at_most(SPAN_OVER_DEPTH, ratio, limit, where=checked)

    limit_if_fragile = code.span_depth(trial, proportions._replace(fragile=np.ones(count, dtype=bool)))
    turns_on_partitions = exceeds(ratio, limit_if_fragile) & ~exceeds(ratio, limit)
    unknown = checked & missing(beams.partitions) & turns_on_partitions
    sections.unchecked(DEFLECTION_WITH_PARTITIONS, "give partitions", unknown, give="partitions")


def _required_steel(trial: Record, beams: BeamMembers, steel: TensionSteel, rows: Array) -> Array:
    """Find the tension steel that the moment needs in some rows, at most that which is there; NaN in the others."""
    tee = steel.tee._replace(bf=np.where(beams.flanged, steel.tee.bf, steel.tee.b))
    required = np.full(len(beams.member), np.nan)
    required[rows] = steel_with(
        trial.part(rows),
        M=steel.M[rows],
        tee=take(tee, rows),
        d=steel.d[rows],
        fc=beams.fc[rows],
        fy=beams.fy[rows],
        As2=steel.As2[rows],
        d2=steel.d2[rows],
    )
    return np.where(trial.refused, steel.As, np.minimum(required, steel.As))
