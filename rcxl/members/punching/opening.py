"""An opening in the slab beside a column."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record
from rcxl.members.punching.perimeters import critical_perimeter, refuse_deep
from rcxl.sections.perimeter import Support, shadow


class Opening(NamedTuple):
    """A rectangle w1 × w2, whose centre is x along c1 and y along c2 from the column's."""

    x: Array
    y: Array
    w1: Array
    w2: Array


def lost_length(rec: Record, column: Support, d: Array, h: Array, opening: Opening) -> Array:
    """Give the length of perimeter that an opening makes ineffective."""
    code = rules.punching(rec.basis)
    refuse_deep(rec, d, h)
    line = critical_perimeter(rec, column, d)
    rec.refuse(
        exceeds(column.c1 + column.c2, line.support.c1 + line.support.c2),
        "the column is longer than 3 × its width, and the code does not say where its shortened perimeter lies",
    )
    clear = _clear_distance(rec, column, opening)
    reach = code.opening_reach(rec, d, h)
    w1, w2 = code.effective_opening(rec, opening.x, opening.y, opening.w1, opening.w2)
    lost = np.where(exceeds(clear, reach), 0, shadow(line, opening.x, opening.y, w1, w2))
    formula = "from the plan: between the tangents from the column's centre"
    return rec.step("Δu", "Ineffective length", lost, SIZE, formula, rules.cite(rec.basis, "openings"))


def _clear_distance(rec: Record, column: Support, opening: Opening) -> Array:
    """Give the distance from the column's face to the opening, and refuse one that is not in the slab."""
    half1 = column.c1 / 2
    half2 = column.c2 / 2
    near1 = np.maximum(abs(opening.x) - opening.w1 / 2, 0)
    near2 = np.maximum(abs(opening.y) - opening.w2 / 2, 0)
    from_centre = np.hypot(near1, near2)
    overlaps = np.where(column.round, exceeds(half1, from_centre), exceeds(half1, near1) & exceeds(half2, near2))
    message = "the opening overlaps the column: x and y run from the column's centre to the opening's centre"
    rec.refuse(overlaps, message)
    past_edge1 = (column.free_edges > 0) & exceeds(opening.w1 / 2, opening.x + half1)
    past_edge2 = (column.free_edges == 2) & exceeds(opening.w2 / 2, opening.y + half2)
    message = "the opening is outside the slab: x and y are positive away from the free edges"
    rec.refuse(past_edge1 | past_edge2, message)
    from_rectangle = np.hypot(np.maximum(near1 - half1, 0), np.maximum(near2 - half2, 0))
    clear = np.where(column.round, from_centre - half1, from_rectangle)
    return rec.step("", "From the column's face to the opening", clear, SIZE, "from the plan")
