"""A beam with real bars: its resistance and the limits on its bars."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds, objects, take
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, FORCE, MOMENT, SIZE, STRESS
from rcxl.core.record import ASIDE, Record, Terms
from rcxl.members.bars.layout import BarLayout, BarSets, Cage, effective_depth, place
from rcxl.members.beam.flexure import BeamAtResistance, beam_shape, moment_resistance
from rcxl.members.beam.limits import least_tension_steel, too_mild
from rcxl.sections.beam import BeamSection
from rcxl.sections.layered import Bending, pure_bending


class BareBeam(NamedTuple):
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

    def take(self, rows: Array) -> "BareBeam":
        """Take some of the beams."""
        return take(self, rows)


class BarCheck(NamedTuple):
    """A beam's resistance with its bars as placed, and the limits on those bars."""

    Mr: Array
    d: Array
    layout: BarLayout
    As_min: Array
    As_max: Array
    #: The largest spacing of the outer bars, centre to centre; infinite where the code sets none.
    widest: Array
    #: Where a tension bar is thinner than the code allows.
    thin: Mask
    As2: Array
    d2: Array
    As2_max: Array

    def verdict(self, M: Array, **others: Mask) -> Array:
        """Say "OK" under the moment `M`, or name the first requirement that is not met. `others` are further faults."""
        faults = {
            "moment above resistance": exceeds(M, self.Mr),
            "above the most steel": exceeds(self.layout.As, self.As_max) | exceeds(self.As2, self.As2_max),
            "below the least steel": exceeds(self.As_min, self.layout.As),
            "bars too far apart": exceeds(self.layout.spacing, self.widest),
            "bars thinner than 12 mm": self.thin,
        }
        return verdict_of(faults | others)


def verdict_of(faults: dict[str, Mask]) -> Array:
    """Say "FAIL:" and the first of these faults that a row has, or "OK" if it has none."""
    verdicts = objects([f"FAIL: {fault}" for fault in faults] + ["OK"])
    first_fault = np.select(list(faults.values()), list(range(len(faults))), default=len(faults))
    return verdicts[first_fault]


def check_bars(rec: Record, beam: BareBeam, bars: BarSets, bars2: BarSets) -> BarCheck:
    """Place tension `bars` and compression `bars2` (see `sets_of`), and work out what they resist."""
    cage = beam.cage
    d, layout = effective_depth(rec, beam.h, cage, bars)
    if bars2.number.any():
        layout2 = _place_compression_bars(rec, beam, layout, bars, bars2)
        As2 = layout2.As
        d2 = layout2.centroid
    else:
        layout2 = None
        As2 = np.zeros_like(d)
        d2 = np.full_like(d, np.nan)

    tee = beam_shape(rec, cage.b, d, beam.bf, beam.hf)
    flexure = moment_resistance(rec, tee, d=d, As=layout.As, fc=beam.fc, fy=beam.fy, As2=As2, d2=d2)
    section = BeamSection(tee=tee, d=d, block=flexure.block, As2=As2, d2=d2, h=beam.h, redistributed=beam.redistributed)
    Mr = _resistance_by_layers(rec, section, layout, layout2, flexure)

    aside = rec.towards(ASIDE)
    As_min = np.maximum(least_tension_steel(aside, cage.b, d, beam.fc, beam.fy), beam.least)
    flexure_rules = rules.flexure(rec.basis)
    As_max = flexure_rules.most_steel(rec.towards("most beam steel"), section)
    detailing = rules.detailing(rec.basis)
    widest = detailing.widest_spacing(aside, beam.fy, cage.edge)
    if np.isfinite(widest).any():
        aside.step("sb", "Spacing of the outer bars", layout.spacing, SIZE, "from the layout, centre to centre")
    As2_max = flexure_rules.most_compression_steel(rec.silent(), tee, beam.h)
    return BarCheck(
        Mr=Mr,
        d=d,
        layout=layout,
        As_min=As_min,
        As_max=As_max,
        widest=widest,
        thin=bars.smallest < detailing.LEAST_BAR,
        As2=As2,
        d2=d2,
        As2_max=As2_max,
    )


def _place_compression_bars(rec: Record, beam: BareBeam, layout: BarLayout, bars: BarSets, bars2: BarSets) -> BarLayout:
    """Place `bars2`, and refuse them where they come within 25 mm of the tension `bars`, which lie as in `layout`."""
    layout2 = place(rec.silent(), beam.cage, bars2, "bars2")
    rec.step("As2", "Area of the compression bars", layout2.As, AREA, "Σ(A); layer by layer", A=layout2.areas)
    terms: Terms = {"A": layout2.areas, "y": layout2.heights}
    rec.step("d2", "Depth to the compression bars", layout2.centroid, SIZE, "Σ(A y)/As2", **terms)
    least_depth = layout.reach + layout2.reach + (bars.largest + bars2.largest) / 2 + 25
    clash = (layout2.As > 0) & (least_depth > beam.h)
    rec.refuse(clash, "bars and bars2 meet within h = {h}: enlarge h or b", h=(beam.h, SIZE))
    return layout2


def _resistance_by_layers(
    rec: Record, section: BeamSection, layout: BarLayout, layout2: BarLayout | None, flexure: BeamAtResistance
) -> Array:
    """Lower the resistance of `flexure` where lumping the bars at their centroids flatters them.

    That may be so where an inner layer of tension bars does not yield, or the compression bars lie in several layers.
    """
    # An empty layer has no area, so it may lie at the depth of the outer one.
    depths = section.h - np.where(layout.counts > 0, layout.heights, layout.heights[0])
    areas = layout.areas
    # The inner layer yields until the neutral axis passes the balanced depth for that layer.
    inner_is_elastic = depths.min(0) * section.balanced_depth < flexure.state.c * section.d
    layered = inner_is_elastic & (layout.layers > 1)
    if layout2 is not None:
        layered |= layout2.layers > 1
        depths = np.vstack([depths, np.minimum(layout2.heights, section.d)])
        areas = np.vstack([areas, layout2.areas])
    rows = np.flatnonzero(layered)
    if not rows.size:
        return flexure.Mr

    state = pure_bending(take(section.tee, rows), depths[:, rows], areas[:, rows], section.block.take(rows))
    Mr = flexure.Mr.copy()
    Mr[rows] = np.minimum(Mr[rows], flexure.phi[rows] * state.moment)
    _show_layers(rec, state, rows, depths=depths, areas=areas, lumped_Mr=flexure.Mr, Mr=Mr)
    return Mr


def _show_layers(
    rec: Record, state: Bending, rows: Array, depths: Array, areas: Array, lumped_Mr: Array, Mr: Array
) -> None:
    """Write the calculation layer by layer into the working. `state` is of `rows` alone, and the rest of every beam."""

    def in_every_row(values: Array) -> Array:
        """Spread values of `rows` over all the beams, with NaN for those that were not taken by layers."""
        spread = np.full(len(Mr), np.nan)
        spread[rows] = values
        return spread

    stresses = np.zeros_like(areas)
    stresses[:, rows] = -state.stresses
    layers: Terms = {"A": areas, "σ": (stresses, STRESS), "y": depths}

    block_force = in_every_row(state.concrete)
    net_force = (areas * stresses).sum(0)
    layers["Cd"] = (block_force - net_force, FORCE)
    formula = (
        "solved: C = Σ(A σ); C is the block's force, and each layer has the stress of its own strain | "
        "solved: C − Cd = Σ(A σ); C is the block's force, of which the bars displace Cd"
    )
    c = in_every_row(state.c)
    rec.step("", "Neutral-axis depth, layer by layer", c, SIZE, formula, C=(block_force, FORCE), **layers)

    steel_moment = (areas * stresses * depths).sum(0)
    yc = (steel_moment - in_every_row(state.moment)) / net_force
    terms: Terms = layers | {"C": (net_force, FORCE), "yc": yc, "M": (lumped_Mr, MOMENT)}
    formula = "min(M, φ? (Σ(A σ y) − C yc)); M is that at the bars' centroid, and C the concrete's net force, at yc"
    rec.step("", "Design moment resistance, layer by layer", in_every_row(Mr[rows]), MOMENT, formula, **terms)


def seismic_faults(basis: Basis, bars: BarSets, bars2: BarSets) -> dict[str, Mask]:
    """Find where the bars on the two faces of a frame's beam break the rules of a seismic code, fault by fault."""
    seismic = rules.seismic_beams.find(basis)
    if seismic is None:
        return {}
    in_tension = bars.number.sum(0)
    in_compression = bars2.number.sum(0)
    doubly = in_compression > 0
    fewest = np.where(doubly, np.minimum(in_tension, in_compression), in_tension)
    return {
        "fewer than two bars on a face": fewest < seismic.CONTINUOUS_BARS,
        "compression bars thinner than 12 mm": doubly & (bars2.smallest < seismic.LEAST_BAR),
    }


def outside_code(rec: Record, beam: BareBeam) -> dict[str, Mask]:
    """Find the faults of a beam's sizes and materials, which no choice of bars can mend."""
    basis = rec.basis
    least_b, least_h = rules.detailing(basis).LEAST_SIZES
    limits = rules.materials(basis).strength_limits(basis)
    too_small = exceeds(least_b, beam.cage.b) | exceeds(least_h, beam.h)
    faults = {f"below the least size of {least_b:g} × {least_h:g} mm": too_small}
    if not basis.nominal:
        faults["fc below the code's least"] = exceeds(limits.least_fc, beam.fc)
        faults["fy above the code's limit"] = exceeds(beam.fy, limits.most_fy)
    if seismic := rules.seismic_beams.find(basis):
        faults["fc above the seismic code's range"] = exceeds(beam.fc, limits.most_fc)
        faults["fy below the seismic code's least"] = too_mild(basis, beam.fy)
        faults["too narrow for a seismic frame"] = exceeds(seismic.LEAST_WIDTH, beam.cage.b)
        shallowest, deepest = seismic.depth_limits(rec.silent(), beam.cage.b, beam.hf)
        faults["depth outside the limits of a seismic frame"] = exceeds(shallowest, beam.h) | exceeds(beam.h, deepest)
    return faults
