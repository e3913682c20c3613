"""The cuts at which a floor slab is checked, and what an analysis gives there.

Moments, shears and areas are those of a strip one metre wide, or in US units one foot.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import CheckType, Texts
from rcxl.members.slab.faces import BarFace, SlabBars, layer_at
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.sections.strip import Role

TOP_BARS_THROUGH = CheckType("Top bars across a span")


class Cuts(NamedTuple):
    """The cuts through one face. `slab` rises. A top one is at the start (`side` 0) or the end (1) of its `span`.

    `across` counts the bays, or the lines of columns, in the other direction.
    """

    face: BarFace
    slab: Array
    span: Array
    side: Array
    across: Array

    @property
    def slot(self) -> Array:
        """The column of `SlabBars` that holds each cut's bars. At the top it is also the cut's grid line."""
        return self.span + self.side

    @property
    def next_span(self) -> Array:
        """The span on the other side of a top cut's support."""
        return np.where(self.side == 0, self.span - 1, self.span + 1)

    def bars(self, bars: SlabBars) -> Layer:
        """Give the bars at each cut."""
        return layer_at(bars[self.face], (self.slab, self.slot))

    def towards_shear(self, rec: Record) -> Record:
        """Give the record for the steps of these cuts' shear."""
        return rec.towards(f"shear, {self.face.name}")


class CutForces(NamedTuple):
    """Magnitudes at some cuts. V is NaN where these bars take none, and bars belong only where `needed`."""

    M: Array
    V: Array
    needed: Mask


class LeftToEngineer(NamedTuple):
    """A requirement that an analysis leaves unchecked in some slabs, with what would settle it."""

    type: CheckType
    needs: str
    where: "Mask | bool" = True
    #: The inputs that would settle it; "" where none would.
    give: Texts = ""


class SlabAnalysis(NamedTuple):
    """An analysis of some slabs: its cuts, the forces there, and the role of the bars along each axis."""

    cuts: list[Cuts]
    forces: Callable[[Record, Cuts], CutForces]
    roles: dict[str, Role]
    #: The share of the elastic hogging moments that it has redistributed.
    redistributed: float = 0.0
    left_out: Sequence[LeftToEngineer] = ()


def cuts_of(slabs: FloorSlabs, face: BarFace, across: Array) -> Cuts:
    """Cut every span at its middle, or for top bars at both ends, at each of so many places `across` it."""
    has_span = ~np.isnan(slabs.along(face.axis).spans)
    has_place = np.arange(across.max()) < across[:, None]
    sides = np.ones(2 if face.top else 1, dtype=bool)
    slab, span, side, place = np.nonzero(has_span[:, :, None, None] & sides[:, None] & has_place[:, None, None, :])
    return Cuts(face=face, slab=slab, span=span, side=side, across=place)
