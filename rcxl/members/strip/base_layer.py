"""A layer of bars in the base of a footing or a retaining wall, whose limits are not those of a slab."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.strip.check import BAR_SPACING, MINIMUM_STEEL, check_gap, depth_and_area
from rcxl.members.strip.design import Chosen, choose_strip_bars
from rcxl.sections.strip import Strip

BASE_STEEL = MINIMUM_STEEL.citing("footing steel")
BASE_BAR_SPACING = BAR_SPACING.citing("footing bar spacing")
BASE_BAR_SIZE = CheckType("Bar diameter", SIZE, "footing bar size", remedy="use thicker bars")

#: Chosen bars are no farther apart than this, in mm, though a code may allow it.
WIDEST_SPACING = 305.0
#: Thinner bars are preferred to a larger member while the bars are farther apart than this, in mm.
ROOMY_SPACING = 155.0
#: The thinnest bar gives the greatest effective depth, and so the largest minimum steel. In mm.
_THINNEST_BAR = 8.0


def check_base_layer(members: Checklist, strip: Strip, bars: Layer, place: str, *, one_way: Mask, where: Mask) -> None:
    """Check a layer's least steel and its spacing; and the size of its bars, which is listed only where it fails."""
    work = members.work
    code = rules.footings(work.basis)
    d, As = depth_and_area(work, strip, bars)
    members.at_most(BASE_STEEL.at(place), code.least_steel(work, strip, d), As, where=where)
    members.at_most(BASE_BAR_SPACING.at(place), bars.spacing, code.widest_spacing(work, strip, one_way), where=where)
    check_gap(members, bars, place, where=where)
    too_thin = where & (bars.diameter < code.THINNEST_BAR)
    if too_thin.any():
        members.at_most(BASE_BAR_SIZE.at(place), code.THINNEST_BAR, bars.diameter, where=too_thin)


def choose_base_layer(
    rec: Record, strip: Strip, M: Array, V: Array | None, *, one_way: Mask, thickest: Values
) -> Chosen:
    """Choose bars for a moment and any shear that pass `check_base_layer`, if possible none above `thickest`."""
    code = rules.footings(rec.basis)
    return choose_strip_bars(
        rec,
        strip,
        M,
        V=V,
        size_effect=False,
        least=code.least_steel(rec, strip, strip.depth(_THINNEST_BAR)),
        widest=np.minimum(code.widest_spacing(rec, strip, one_way), WIDEST_SPACING),
        thickest=thickest,
        limits=False,
    )
