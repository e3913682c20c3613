"""The check of a member's cover."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import SIZE
from rcxl.members.checks.check import CheckType, Texts
from rcxl.members.checks.checklist import Checklist, causes

COVER = CheckType("Cover", SIZE, "cover")
SLAB_COVER = CheckType("Cover", SIZE, "slab cover", remedy="enlarge cover, or use thinner bars")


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
    needs: Texts = "give cover",
    cause: Texts | None = None,
) -> None:
    """Check the clear `cover` to the outermost steel, which is NaN where `needs` would settle it.

    `largest` is a bar's diameter. With `slab`, the least cover is that of a slab or a wall. Where the code wants an
    input for its least cover, the check is not made, and says which.
    """
    work = checks.work.attempt(len(cover))
    if slab:
        type = SLAB_COVER
        least = rules.slabs(work.basis).least_cover(work, exposure, largest, durability)
    else:
        type = COVER
        least = rules.detailing(work.basis).least_cover(work, exposure, largest, durability)
    needs = np.where(work.refused, causes(work), needs)
    unknown = np.isnan(cover) | work.refused
    checks.at_most(type.at(place), least, cover, where=where, unknown=unknown, needs=needs, cause=cause)
