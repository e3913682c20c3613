"""Slabs that are analysed alike, with the strips that their check and their design both look at."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY, TWO_WAY
from rcxl.core.arrays import Array, exceeds, groups, objects
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.members.slab.coefficients import analyse_by_coefficients
from rcxl.members.slab.cuts import SlabAnalysis
from rcxl.members.slab.faces import BarFace, SlabBars, layer_at
from rcxl.members.slab.flat_plate import analyse_flat_plates
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.slab.loads import FloorLoads, floor_loads
from rcxl.members.slab.one_way import analyse_as_beam
from rcxl.members.slab.refusals import takes_coefficients
from rcxl.members.slab.two_way import analyse_panels
from rcxl.members.strip.check import unit_width
from rcxl.sections.strip import Strip


class SlabBatch(NamedTuple):
    """Some slabs, by their `rows` among all. The bars along the axis `outer` lie nearer the faces."""

    rows: Array
    slabs: FloorSlabs
    system: str
    outer: str
    loads: FloorLoads
    analysis: SlabAnalysis

    def bars_among(self, all_bars: SlabBars) -> SlabBars:
        """Give its bars, from those of all the slabs."""
        return {face: layer_at(layer, self.rows) for face, layer in all_bars.items()}

    def is_over_columns(self, face: BarFace) -> bool:
        """Say whether a face is the top of a flat plate's column strips."""
        return self.system == FLAT_PLATE and face.top and not face.middle

    def strip(self, face: BarFace, slab: Array, bars: SlabBars) -> Strip:
        """Give the strips of one face in some slabs. An inner layer lies on the largest bars of the outer one."""
        slabs = self.slabs
        cover = slabs.cover
        if face.axis != self.outer:
            outside = [bars[BarFace(self.outer, face.top, middle)].diameter for middle in (False, True)]
            cover = cover + np.fmax.reduce(np.hstack(outside), axis=1, initial=0)
        return Strip(
            b=np.full(len(slab), unit_width(slabs.basis)),
            h=slabs.h[slab],
            cover=cover[slab],
            fc=slabs.fc[slab],
            fy=slabs.fy[slab],
            redistributed=self.analysis.redistributed if face.top else 0.0,
        )

    def least_bottom_ratio(self, bars: SlabBars, axis: str) -> Array:
        """Give each slab's least ratio of bottom steel along an axis."""
        least = np.full(len(self.rows), np.nan)
        for cuts in self.analysis.cuts:
            if cuts.face.axis == axis and not cuts.face.top:
                layer = cuts.bars(bars)
                d = self.strip(cuts.face, cuts.slab, bars).depth(layer.diameter)
                np.fmin.at(least, cuts.slab, layer.steel(1.0) / d)
        return np.nan_to_num(least)


def slab_batches(rec: Record, slabs: FloorSlabs) -> Iterator[tuple[Record, SlabBatch]]:
    """Analyse the slabs that are not refused, and give each batch with its part of the record."""
    x = slabs.x
    y = slabs.y
    # A panel's short bars lie outside, and a flat plate's long ones.
    y_outside = (slabs.system == TWO_WAY) & (y.longest < x.longest)
    y_outside |= (slabs.system == FLAT_PLATE) & (y.longest > x.longest)
    outer_axes = np.where(y_outside, "y", "x")
    long_axes = np.select([exceeds(x.shortest, y.longest), exceeds(y.shortest, x.longest)], ["x", "y"], "")
    deciding = (slabs.system, outer_axes, long_axes, takes_coefficients(slabs), rec.refused)
    keys = objects(list(zip(*(values.tolist() for values in deciding), strict=True)))
    for (system, outer, long_axis, tabulated, refused), rows in groups(keys):
        if refused:
            continue
        part = rec.part(rows)
        alike = slabs if len(rows) == rec.rows else slabs.take(rows)
        loads = floor_loads(part, alike)
        if system == ONE_WAY and tabulated:
            analysis = analyse_by_coefficients(alike, loads)
        elif system == ONE_WAY:
            analysis = analyse_as_beam(part, alike, loads)
        elif system == TWO_WAY:
            analysis = analyse_panels(alike, loads, long_axis)
        else:
            analysis = analyse_flat_plates(alike, loads)
        yield part, SlabBatch(rows=rows, slabs=alike, system=system, outer=outer, loads=loads, analysis=analysis)


def heaviest_main_steel(basis: Basis, bars: SlabBars) -> Array:
    """Give the largest area of the bars along each one-way slab."""
    bottom = bars[BarFace("x", top=False)].steel(unit_width(basis))
    top = bars[BarFace("x", top=True)].steel(unit_width(basis))
    return np.fmax.reduce(np.hstack([bottom, top]), axis=1, initial=0)
