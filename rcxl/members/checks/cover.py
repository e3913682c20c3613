"""The check of a member's cover."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import SIZE
from rcxl.members.checks.check import OK, Check, CheckType, Texts
from rcxl.members.checks.checklist import Checklist, causes

COVER = CheckType("Cover", SIZE, "cover")
SLAB_COVER = CheckType("Cover", SIZE, "slab cover", remedy="enlarge cover, or use thinner bars")
TAKEN_AS_INTERIOR = "taken as interior"
#: No exposure asks for less cover for durability than this.
LEAST_FOR_DURABILITY = 10.0


def check_cover(
    checks: Checklist,
    cover: Array,
    exposure: Array,
    largest: Array,
    durability: Durability,
    *,
    slab: bool = False,
    place: str = "",
    where: "Mask | bool" = True,
    give: Texts = "cover",
    needs: Texts = "give cover",
    cause: Texts | None = None,
) -> None:
    """Check the clear `cover` to the outermost steel, which is NaN where the inputs `give` would settle it.

    `largest` is a bar's diameter. With `slab`, the least cover is that of a slab or a wall. Where the code wants the
    cover for durability as an input, a cover that is too small for any value of it fails, and another is missing.
    """
    basis = checks.work.basis
    least_cover = rules.slabs(basis).least_cover if slab else rules.detailing(basis).least_cover
    type = SLAB_COVER if slab else COVER
    work = checks.work.attempt(len(cover))
    least = least_cover(work, exposure, largest, durability)
    unsettled = work.refused
    if unsettled.any():
        mildest = durability._replace(given=np.fmax(durability.given, LEAST_FOR_DURABILITY))
        trial = checks.work.trial(len(cover))
        least_of_all = least_cover(trial, exposure, largest, mildest)
        give = np.where(unsettled, np.where(trial.refused, "exposure", "cmin_dur"), give)
        needs = np.where(unsettled, causes(work), needs)
        fails_anyway = unsettled & ~trial.refused & exceeds(least_of_all, cover)
        least = np.where(fails_anyway, least_of_all, least)
        formula = "looked up: for bond and the surroundings, whatever cmin,dur may be"
        work.step("", "Least cover", np.where(fails_anyway, least, np.nan), SIZE, formula)
        unsettled = unsettled & ~fails_anyway
    unknown = np.isnan(cover) | unsettled
    listed = len(checks.checks)
    checks.at_most(type.at(place), least, cover, where=where, unknown=unknown, give=give, needs=needs, cause=cause)
    indoors = exposure == "interior"
    if len(checks.checks) > listed and np.any(indoors):
        harshest = np.full(len(cover), "soil", dtype=object)
        most_asked = least_cover(checks.work.trial(len(cover)), harshest, largest, durability)
        checks.checks[-1] = _said_to_be_indoors(checks.checks[-1], indoors & exceeds(most_asked, cover))


def _said_to_be_indoors(check: Check, only_indoors: Mask) -> Check:
    """Name the exposure beside a pass that rests on it, since a blank is read as the mildest."""
    rows = np.where(check.case < 0, np.arange(len(check.case)), check.case)
    return check._replace(reason=np.where((check.status == OK) & only_indoors[rows], TAKEN_AS_INTERIOR, check.reason))
