"""A beam with real bars: its resistance and the limits on its bars."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds, objects, take
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, FORCE, MOMENT, SIZE, STRESS
from rcxl.core.record import ASIDE, Record, Terms
from rcxl.members.bars.layout import Cage, Layout, Sets, effective_depth, place
from rcxl.members.beam.flexure import Flexure, beam_shape, moment_resistance
from rcxl.members.beam.limits import least_steel, too_mild
from rcxl.sections.beam import BeamSection
from rcxl.sections.layered import Tee, pure_bending


class Beam(NamedTuple):
    """A beam before it has bars. `bf` and `hf` are NaN for a rectangle."""

    cage: Cage
    h: Array
    fc: Array
    fy: Array
    bf: Array
    hf: Array
    #: The share of the elastic moment that has been redistributed away.
    redistributed: Values = 0.0
    #: Tension steel that is needed besides the code's least for bending.
    least: Values = 0.0

    def take(self, rows: Array) -> "Beam":
        return take(self, rows)


class BarCheck(NamedTuple):
    """A beam's resistance with its bars as placed, and the limits on those bars."""

    Mr: Array
    d: Array
    layout: Layout
    As_min: Array
    As_max: Array
    widest: Array
    thin: Mask
    As2: Array
    d2: Array
    As2_max: Array

    def verdict(self, M: Array, **others: Mask) -> Array:
        """The text OK, or the first requirement that is not met. `others` are further faults."""
        faults = {
            "moment above resistance": exceeds(M, self.Mr),
            "above the most steel": exceeds(self.layout.As, self.As_max) | exceeds(self.As2, self.As2_max),
            "below the least steel": exceeds(self.As_min, self.layout.As),
            "bars too far apart": exceeds(self.layout.spacing, self.widest),
            "bars thinner than 12 mm": self.thin,
        }
        return verdict_of(faults | others)


def verdict_of(faults: dict[str, Mask]) -> Array:
    return objects([f"FAIL: {fault}" for fault in faults] + ["OK"])[
        np.select(list(faults.values()), list(range(len(faults))), -1)
    ]


def check_bars(rec: Record, beam: Beam, bars: Sets, bars2: Sets) -> BarCheck:
    """Place tension `bars` and compression `bars2` (see `sets_of`), and work out what they resist."""
    cage = beam.cage
    d, layout = effective_depth(rec, beam.h, cage, bars)
    As2, d2 = np.zeros_like(d), np.full_like(d, np.nan)
    top = None
    if bars2.number.any():
        top = place(rec.silent(), cage, bars2, "bars2")
        As2 = rec.step("As2", "Area of the compression bars", top.As, AREA, "Σ(A); layer by layer", A=top.areas)
        d2 = rec.step(
            "d2", "Depth to the compression bars", top.centroid, SIZE, "Σ(A y)/As2", A=top.areas, y=top.heights
        )
        reach = sum(np.where(part.counts > 0, part.heights, 0).max(0) for part in (layout, top))
        clash = (As2 > 0) & (reach + (bars.diameter[0] + bars2.diameter[0]) / 2 + 25 > beam.h)
        rec.refuse(clash, "bars and bars2 meet within h = {h}: enlarge h or b", h=(beam.h, SIZE))
    tee = beam_shape(rec, cage.b, d, beam.bf, beam.hf)
    flexure = moment_resistance(rec, tee, d, layout.As, beam.fc, beam.fy, As2, d2)
    section = BeamSection(tee, d, flexure.block, As2, d2, beam.h, beam.redistributed)
    Mr = _by_layers(rec, section, beam.h, layout, top, flexure)
    aside = rec.towards(ASIDE)
    As_min = np.maximum(least_steel(aside, cage.b, d, beam.fc, beam.fy), beam.least)
    As_max = rules.flexure(rec.basis).most_steel(rec.towards("most beam steel"), section)
    detailing = rules.detailing(rec.basis)
    widest = detailing.widest_spacing(aside, beam.fy, cage.edge)
    if np.isfinite(widest).any():
        aside.step("sb", "Spacing of the outer bars", layout.spacing, SIZE, "from the layout, centre to centre")
    As2_max = rules.flexure(rec.basis).most_compression_steel(rec.silent(), tee, beam.h)
    return BarCheck(Mr, d, layout, As_min, As_max, widest, bars.smallest < detailing.LEAST_BAR, As2, d2, As2_max)


def _by_layers(
    rec: Record, section: BeamSection, h: Array, layout: Layout, top: Layout | None, flexure: Flexure
) -> Array:
    """The resistance, lowered where an inner layer does not yield and so the centroid flatters the bars."""
    depths, areas = h - np.where(layout.counts > 0, layout.heights, layout.heights[0]), layout.areas
    elastic = depths.min(0) * section.depth_at(section.block.fy / section.block.Es) < flexure.state.c * section.d
    layered = elastic & (layout.layers > 1)
    if top is not None:
        layered |= top.layers > 1
        depths, areas = np.vstack([depths, np.minimum(top.heights, section.d)]), np.vstack([areas, top.areas])
    rows = np.flatnonzero(layered)
    if not rows.size:
        return flexure.Mr
    tee = Tee(*(size[rows] for size in section.tee))
    state = pure_bending(tee, depths[:, rows], areas[:, rows], section.block.take(rows))
    Mr = flexure.Mr.copy()
    Mr[rows] = np.minimum(Mr[rows], flexure.phi[rows] * state.moment)

    c, concrete, moment = np.full((3, len(Mr)), np.nan)
    stresses = np.zeros_like(areas)
    c[rows], concrete[rows], moment[rows], stresses[:, rows] = state.c, state.concrete, state.moment, -state.stresses
    net = (areas * stresses).sum(0)
    layers: Terms = {"A": areas, "σ": (stresses, STRESS), "y": depths}
    layers |= {"C": (concrete, FORCE), "Cd": (concrete - net, FORCE)}
    formula = (
        "solved: C = Σ(A σ); C is the block's force, and each layer has the stress of its own strain | "
        "solved: C − Cd = Σ(A σ); C is the block's force, of which the bars displace Cd"
    )
    rec.step("", "Neutral-axis depth, layer by layer", c, SIZE, formula, **layers)
    layers |= {"C": (net, FORCE), "yc": ((areas * stresses * depths).sum(0) - moment) / net, "M": (flexure.Mr, MOMENT)}
    formula = "min(M, φ? (Σ(A σ y) − C yc)); M is that at the bars' centroid, and C the concrete's net force, at yc"
    rec.step("", "Design moment resistance, layer by layer", np.where(layered, Mr, np.nan), MOMENT, formula, **layers)
    return Mr


def seismic_faults(basis: Basis, bars: Sets, bars2: Sets) -> dict[str, Mask]:
    """What a seismic code asks of the bars on both faces of a frame's beam."""
    seismic = rules.seismic_beams.find(basis)
    if seismic is None:
        return {}
    below, above = bars.number.sum(0), bars2.number.sum(0)
    fewest = np.where(above > 0, np.minimum(below, above), below)
    return {
        "fewer than two bars on a face": fewest < seismic.CONTINUOUS_BARS,
        "compression bars thinner than 12 mm": (above > 0) & (bars2.smallest < seismic.LEAST_BAR),
    }


def outside_code(rec: Record, beam: Beam) -> dict[str, Mask]:
    """The faults of a beam that no choice of bars can mend."""
    basis = rec.basis
    width, depth = rules.detailing(basis).LEAST_SIZES
    limits = rules.materials(basis).strength_limits(basis)
    faults = {
        f"below the least size of {width:g} × {depth:g} mm": exceeds(width, beam.cage.b) | exceeds(depth, beam.h),
        "fc below the code's least": exceeds(limits.least_fc, beam.fc) & (not basis.nominal),
        "fy above the code's limit": exceeds(beam.fy, limits.most_fy) & (not basis.nominal),
    }
    if seismic := rules.seismic_beams.find(basis):
        faults["fc above the seismic code's range"] = exceeds(beam.fc, limits.most_fc)
        faults["fy below the seismic code's least"] = too_mild(basis, beam.fy)
        faults["too narrow for a seismic frame"] = exceeds(seismic.LEAST_WIDTH, beam.cage.b)
        least, most = seismic.depth_limits(rec.silent(), beam.cage.b, beam.hf)
        faults["depth outside the limits of a seismic frame"] = exceeds(least, beam.h) | exceeds(beam.h, most)
    return faults
