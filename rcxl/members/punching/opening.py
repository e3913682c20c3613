"""An opening in the slab beside a column."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record
from rcxl.members.punching.perimeters import critical_perimeter
from rcxl.sections.perimeter import Support, shadow


def lost_length(rec: Record, loaded: Support, d: Array, h: Array, opening: tuple[Array, ...]) -> Array:
    """The length of perimeter that an opening (x, y, w1, w2) makes ineffective."""
    (x, y, w1, w2), (c1, c2, circle, free) = opening, loaded
    rec.refuse(d >= h, "d = {d} must be less than h = {h}", d=(d, SIZE), h=(h, SIZE))
    line = critical_perimeter(rec, loaded, d)
    rec.refuse(
        exceeds(c1 + c2, line.support.c1 + line.support.c2),
        "the column is longer than 3 × its width, and the code does not say where its shortened perimeter lies",
    )
    near1, near2 = np.maximum(abs(x) - w1 / 2, 0), np.maximum(abs(y) - w2 / 2, 0)
    rec.refuse(
        np.where(circle, exceeds(c1 / 2, np.hypot(near1, near2)), exceeds(c1 / 2, near1) & exceeds(c2 / 2, near2)),
        "the opening overlaps the column: x and y run from the column's centre to the opening's centre",
    )
    rec.refuse(
        ((free > 0) & exceeds(w1 / 2, x + c1 / 2)) | ((free == 2) & exceeds(w2 / 2, y + c2 / 2)),
        "the opening is outside the slab: x and y are positive away from the free edges",
    )
    clear = np.hypot(np.maximum(near1 - c1 / 2, 0), np.maximum(near2 - c2 / 2, 0))
    clear = np.where(circle, np.hypot(near1, near2) - c1 / 2, clear)
    rec.step("", "From the column's face to the opening", clear, SIZE, "from the plan")
    code = rules.punching(rec.basis)
    reach = code.opening_reach(rec, d, h)
    if code.BY_BETA:
        w1, w2 = code.effective_opening(rec, x, y, w1, w2)
    lost = np.where(exceeds(clear, reach), 0, shadow(line, x, y, w1, w2))
    clause = rules.cite(rec.basis, "openings")
    formula = "from the plan: between the tangents from the column's centre"
    return rec.step("Δu", "Ineffective length", lost, SIZE, formula, clause)
