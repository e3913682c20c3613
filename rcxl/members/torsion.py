"""Torsion with shear in a solid rectangular beam."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, FORCE, MOMENT, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.members.bar_layout import Cage, check_depths
from rcxl.members.shear import stirrups_for_strength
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
    twisted = exceeds(T, code.threshold(rec, web.b, h, web.fc))
    rec.note(~twisted, "T is below the threshold and is neglected")
    T = T * twisted
    stress, most = code.web_stress(rec, T, V, web, h, core), crushing_stress(rec, web)
    rec.refuse(
        exceeds(stress, most),
        "T = {T} with V = {V} puts {stress} on the web, which crushes at {most}: enlarge b, h or fc",
        T=(T, MOMENT),
        V=(V, FORCE),
        stress=(stress, STRESS),
        most=(most, STRESS),
    )
    least = shear.least_stirrups(rec, web.b, web.fc, fyw)
    leg, As = code.steel(rec, T, web, h, core, fy, fyw)
    least = code.least_stirrups(rec, least, T, V, web.b)
    avs = np.maximum(stirrups_for_strength(rec, V, web, fyw) + 2 * leg, least)
    formula = "Av/s,V + 2 At/s ≥ least"
    rec.step("Av/s", "Closed stirrups, both legs", avs, AREA_PER_LENGTH, formula, least=(least, AREA_PER_LENGTH))
    along = shear.largest_spacing(rec, V, web, np.zeros(len(h), bool), np.full_like(h, np.nan))[0]
    spacing = np.where(twisted, np.minimum(along, code.largest_spacing(rec, core)), along)
    return TorsionSteel(avs, As, spacing)


def core_of(rec: Record, cage: Cage, h: Array) -> Core:
    inset, line = rules.torsion(rec.basis).core_inset(cage.cover, cage.stirrup)
    width, depth = cage.b - 2 * inset, h - 2 * inset
    rec.refuse(np.minimum(width, depth) < 25, "cover leaves no core within b and h to resist torsion: enlarge them")
    formula = f"(b − 2 e) (h − 2 e); {line}"
    area = rec.step("Ao", "Area of the core", width * depth, AREA, formula, b=cage.b, h=h, e=inset)
    formula = f"2 (b + h − 4 e); {line}"
    return Core(
        area, rec.step("po", "Perimeter of the core", 2 * (width + depth), SIZE, formula, b=cage.b, h=h, e=inset)
    )


def crushing_stress(rec: Record, web: Web) -> Array:
    value = rules.shear(rec.basis).crushing_shear(rec, web) / (web.b * web.d)
    return rec.step("τmax", "Crushing limit", value, STRESS, "Vmax/(b d)", b=web.b, d=web.d)
