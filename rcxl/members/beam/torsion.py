"""Torsion with shear in a solid rectangular beam."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, FORCE, MOMENT, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.bars.layout import Cage, refuse_depths
from rcxl.members.beam.shear import stirrups_for_strength
from rcxl.sections.beam import Core, Web


class TorsionSteel(NamedTuple):
    """The steel that torsion and shear need together."""

    #: Both legs of a closed stirrup, per unit length.
    avs: Array
    #: Longitudinal steel, in addition to that for bending.
    As: Array
    #: The largest spacing of the stirrups.
    spacing: Array


def torsion_steel(
    rec: Record, T: Array, V: Array, web: Web, h: Array, cage: Cage, fy: Array, fyw: Array
) -> TorsionSteel:
    """Design for a torque `T` with a shear `V`, both magnitudes. Torsion below the code's threshold is neglected."""
    torsion_rules = rules.torsion(rec.basis)
    shear_rules = rules.shear(rec.basis)
    refuse_depths(rec, h, web.d)
    core = torsion_core(rec, cage, h)

    threshold = torsion_rules.threshold(rec, web.b, h, web.fc, shears=[(V, web)])
    twisted = exceeds(T, threshold)
    rec.note(~twisted, "T is below the threshold and is neglected")
    T = np.where(twisted, T, 0.0)

    stress = torsion_rules.web_stress(rec, T, V, web, h=h, core=core)
    crushing = torsion_rules.crushing_stress(rec, web)
    rec.refuse(
        exceeds(stress, crushing),
        "T = {T} with V = {V} puts {stress} on the web, which crushes at {most}: enlarge b, h or fc",
        T=(T, MOMENT),
        V=(V, FORCE),
        stress=(stress, STRESS),
        most=(crushing, STRESS),
    )

    least_for_shear = shear_rules.least_stirrups(rec, web.b, web.fc, fyw)
    twisted_web = torsion_rules.twisted_web(rec, web, stress)
    one_leg, As = torsion_rules.steel(rec, T, twisted_web, h=h, core=core, fy=fy, fyw=fyw)
    web = web_where_twisted(twisted, web, twisted_web)
    least = torsion_rules.least_stirrups(rec, least_for_shear, T, V, web.b)
    for_shear = stirrups_for_strength(rec, V, web, fyw)
    avs = np.maximum(for_shear + 2 * one_leg, least)
    formula = "Av/s,V + 2 At/s ≥ least"
    rec.step("Av/s", "Closed stirrups, both legs", avs, AREA_PER_LENGTH, formula, least=(least, AREA_PER_LENGTH))

    no_end_zone = np.zeros(len(h), bool)
    shear_spacing, _ = shear_rules.largest_spacing(rec, V, web, end=no_end_zone, diameter=np.full_like(h, np.nan))
    torsion_spacing = torsion_rules.largest_spacing(rec, core, web.b, h)
    spacing = np.where(twisted, np.minimum(shear_spacing, torsion_spacing), shear_spacing)
    return TorsionSteel(avs, As, spacing)


def torsion_core(rec: Record, cage: Cage, h: Array, bar: Values = np.nan) -> Core:
    """Find the area and the perimeter of the core that resists torsion. `bar` is the corner bars' size, if known."""
    inset, remark = rules.torsion(rec.basis).core_inset(rec, cage.b, h, cover=cage.cover, stirrup=cage.stirrup, bar=bar)
    width = cage.b - 2 * inset
    depth = h - 2 * inset
    rec.refuse(np.minimum(width, depth) < 25, "cover leaves no core within b and h to resist torsion: enlarge them")
    area = width * depth
    perimeter = 2 * (width + depth)
    terms: Terms = {"b": cage.b, "h": h, "e": inset}
    rec.step("Ao", "Area of the core", area, AREA, f"(b − 2 e) (h − 2 e); {remark}", **terms)
    rec.step("po", "Perimeter of the core", perimeter, SIZE, f"2 (b + h − 4 e); {remark}", **terms)
    return Core(area, perimeter, wall=2 * inset)


def web_where_twisted(twisted: Mask, web: Web, as_twisted: Web) -> Web:
    """Take the web as torsion leaves it in the rows that are `twisted`, and as it was in the others."""
    cot = np.where(twisted, as_twisted.cot, web.cot)
    As = np.where(twisted, as_twisted.As, web.As)
    return web._replace(cot=cot, As=As)
