"""A beam whose tension steel is still open, and a web in shear."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Values
from rcxl.sections.block import Block
from rcxl.sections.layered import Tee, state


class BeamSection(NamedTuple):
    """A beam whose tension steel is still open. `d2` may be NaN where `As2` is 0."""

    tee: Tee
    d: Array
    block: Block
    As2: Array
    d2: Array

    def take(self, rows: Array) -> "BeamSection":
        tee = Tee(*(size[rows] for size in self.tee))
        return BeamSection(tee, self.d[rows], self.block.take(rows), self.As2[rows], self.d2[rows])

    def depth_at(self, strain: Array) -> Array:
        """The neutral-axis depth at which the tension steel has this strain."""
        return self.d * self.block.strain / (self.block.strain + strain)

    def strain_at(self, c: Array) -> Array:
        return self.block.strain * (self.d - c) / c

    def balance(self, c: Array) -> tuple[Array, Array]:
        """The tension steel that puts the neutral axis at depth `c`, and the nominal moment then."""
        above = state(self.tee, np.fmin(self.d2, self.d)[None], self.As2[None], self.block, c)
        stress = np.minimum(self.block.Es * self.strain_at(c), self.block.fy)
        return above.force / stress, above.moment + above.force * self.d

    def block_area(self, c: Array) -> Array:
        a = self.block.beta * c
        return self.tee.b * a + (self.tee.bf - self.tee.b) * np.minimum(a, self.tee.hf)

    def depth_of(self, area: Array) -> Array:
        """The neutral-axis depth at which the stress block covers this area."""
        b, bf, hf = self.tee
        return np.maximum(area / bf, (area - (bf - b) * hf) / b) / self.block.beta

    @property
    def balanced_depth(self) -> Array:
        """The neutral-axis depth at which the steel yields just as the concrete crushes."""
        return self.depth_at(self.block.fy / self.block.Es)


class Web(NamedTuple):
    """A web under the mean axial stress `axial`, compression positive."""

    b: Array
    d: Array
    fc: Array
    axial: Array
    #: λ; 1 for normal-weight concrete.
    lightweight: Values = 1.0


class Core(NamedTuple):
    """The area that resists torsion, and its perimeter."""

    area: Array
    perimeter: Array
