"""The design moments that a beam's other inputs show to be too small, and that are therefore missing."""

import numpy as np

from rcxl.core.arrays import Array, exceeds
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.service.span import service_moments, span_kinds, with_least_dead_load
from rcxl.members.checks import strengths
from rcxl.members.checks.checklist import Checklist

HOGGING_AT_ROOT = strengths.HOGGING.at("at the cantilever's root")
SAGGING_FOR_SERVICE = strengths.SAGGING.at("for the service moments")
HOGGING_FOR_SERVICE = strengths.HOGGING.at("for the service moments")
BENDING_FOR_LOADS = strengths.BENDING.at("for g and q")

#: A cantilever that hogs by less than this share of its sagging moment has not been given that of its own weight.
_TOKEN_HOGGING = 0.1


def list_understated_moments(sections: Checklist, beams: BeamMembers) -> None:
    """List the design moments that the kind of span, the service moments or the loads contradict."""
    sagging = beams.most(beams.M_sag)
    hogging = beams.most(beams.M_hog)
    needs = "a cantilever hogs under gravity load: give its moment as M_hog"
    sections.unchecked(HOGGING_AT_ROOT, needs, beams.cantilever & (hogging < _TOKEN_HOGGING * sagging), give="M_hog")
    _list_below_service(sections, beams, sagging)
    _list_below_statics(sections, beams, sagging, hogging)


def _list_below_service(sections: Checklist, beams: BeamMembers, sagging: Array) -> None:
    """List a face whose largest design moment is less than a service moment.

    The whole beam's envelope is taken, since one service moment may have been given for all of its sections.
    """
    beams, _ = with_least_dead_load(beams)
    if np.isnan(beams.M_dead).all():
        return
    service = service_moments(beams)
    elastic_hogging = beams.most(beams.M_hog / (1 - np.nan_to_num(beams.redistribution)))
    sags_more = exceeds(np.maximum(service.dead, service.full), sagging)
    service_hogging = -np.minimum(service.dead, service.full)
    # A moment without a sign, in a section that hogs, may be the span's.
    may_be_sagging = (beams.M_dead >= 0) & ~(beams.M_live < 0) & ~exceeds(service_hogging, sagging)
    hogs_more = exceeds(service_hogging, elastic_hogging) & ~may_be_sagging
    needs = "M_dead and M_live come to more than {0}: give the factored moment as {0}"
    sections.unchecked(SAGGING_FOR_SERVICE, needs.format("M_sag"), sags_more, give="M_sag")
    sections.unchecked(HOGGING_FOR_SERVICE, needs.format("M_hog"), hogs_more, give="M_hog")


def _list_below_statics(sections: Checklist, beams: BeamMembers, sagging: Array, hogging: Array) -> None:
    """List a span whose design moments could not hold even its unfactored uniform load in equilibrium."""
    load = beams.g + beams.q
    if not load.any():
        return
    # One section of a continuous span says nothing of the moments at the others.
    is_whole = (span_kinds(beams) == "simple") | ((sagging > 0) & (hogging > 0))
    span_short = is_whole & exceeds(load * beams.ln**2 / 8, sagging + hogging)
    root_short = exceeds(load * beams.ln**2 / 2, hogging)
    give = np.where(beams.cantilever, "M_hog", "M_sag")
    needs = "g and q, unfactored, bend the span by more than its design moments: give the factored ones"
    sections.unchecked(BENDING_FOR_LOADS, needs, np.where(beams.cantilever, root_short, span_short), give=give)
