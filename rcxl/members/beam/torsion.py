"""Torsion with shear in a solid rectangular beam."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, FORCE, MOMENT, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.bars.layout import Cage, check_depths
from rcxl.members.beam.shear import stirrups_for_strength
from rcxl.sections.beam import Core, Web


class TorsionSteel(NamedTuple):
    """Both legs of a closed stirrup per unit length, shear included; added longitudinal steel; largest spacing."""

    avs: Array
    As: Array
    spacing: Array


def torsion_steel(
    rec: Record, T: Array, V: Array, web: Web, h: Array, cage: Cage, fy: Array, fyw: Array
) -> TorsionSteel:
    """`T` and `V` are magnitudes. Torsion below the code's threshold is neglected."""
    code, shear = rules.torsion(rec.basis), rules.shear(rec.basis)
    check_depths(rec, h, web.d)
    core = core_of(rec, cage, h)
    twisted = exceeds(T, code.threshold(rec, web.b, h, web.fc, [(V, web)]))
    rec.note(~twisted, "T is below the threshold and is neglected")
    T = T * twisted
    stress, most = code.web_stress(rec, T, V, web, h, core), code.crushing_stress(rec, web)
    rec.refuse(
        exceeds(stress, most),
        "T = {T} with V = {V} puts {stress} on the web, which crushes at {most}: enlarge b, h or fc",
        T=(T, MOMENT),
        V=(V, FORCE),
        stress=(stress, STRESS),
        most=(most, STRESS),
    )
    least = shear.least_stirrups(rec, web.b, web.fc, fyw)
    as_twisted = code.twisted_web(rec, web, stress)
    leg, As = code.steel(rec, T, as_twisted, h, core, fy, fyw)
    web = only_where(twisted, web, as_twisted)
    least = code.least_stirrups(rec, least, T, V, web.b)
    avs = np.maximum(stirrups_for_strength(rec, V, web, fyw) + 2 * leg, least)
    formula = "Av/s,V + 2 At/s ≥ least"
    rec.step("Av/s", "Closed stirrups, both legs", avs, AREA_PER_LENGTH, formula, least=(least, AREA_PER_LENGTH))
    along = shear.largest_spacing(rec, V, web, np.zeros(len(h), bool), np.full_like(h, np.nan))[0]
    spacing = np.where(twisted, np.minimum(along, code.largest_spacing(rec, core, web.b, h)), along)
    return TorsionSteel(avs, As, spacing)


def core_of(rec: Record, cage: Cage, h: Array) -> Core:
    inset, line = rules.torsion(rec.basis).core_inset(rec, cage.b, h, cage.cover, cage.stirrup)
    width, depth = cage.b - 2 * inset, h - 2 * inset
    rec.refuse(np.minimum(width, depth) < 25, "cover leaves no core within b and h to resist torsion: enlarge them")
    terms: Terms = {"b": cage.b, "h": h, "e": inset}
    area = rec.step("Ao", "Area of the core", width * depth, AREA, f"(b − 2 e) (h − 2 e); {line}", **terms)
    perimeter = rec.step("po", "Perimeter of the core", 2 * (width + depth), SIZE, f"2 (b + h − 4 e); {line}", **terms)
    return Core(area, perimeter, wall=2 * inset)


def only_where(twisted: Mask, web: Web, as_twisted: Web) -> Web:
    """The web as torsion leaves it in the rows that are `twisted`, and as it was in the others."""
    return web._replace(cot=np.where(twisted, as_twisted.cot, web.cot), As=np.where(twisted, as_twisted.As, web.As))
