"""The mean curvature of a section in service, between its uncracked and its cracked state."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import CURVATURE, INERTIA, RATIO, SIZE, STRESS, VOLUME
from rcxl.core.record import Record, Terms
from rcxl.members.beam.service.cracked import Cracked, cracked_section
from rcxl.sections import elastic
from rcxl.sections.layered import Tee


class ServiceSection(NamedTuple):
    """A rectangle or tee with its flange in compression. `d2` may be NaN where `As2` is 0."""

    tee: Tee
    h: Array
    d: Array
    As: Array
    As2: Array
    d2: Array
    fc: Array
    Ec: Array


def notional_size(rec: Record, section: ServiceSection) -> Array:
    """h0 of a member that dries on every face."""
    (b, bf, hf), h = section.tee, section.h
    value = (b * h + (bf - b) * hf) / (bf + h)
    formula = "b h/(b + h) | (b h + (bf − b) hf)/(bf + h)"
    return rec.step("h0", "Notional size, 2 Ac/u", value, SIZE, formula, b=b, h=h, bf=bf, hf=hf)


def creep_of(rec: Record, section: ServiceSection, given: Array, exposure: Array) -> Array:
    """The final creep coefficient: the code's own where `given` is NaN."""
    if not np.isnan(given).any():
        return given
    own = rules.service(rec.basis).final_creep(rec, notional_size(rec, section), section.fc, exposure)
    return np.where(np.isnan(given), own, given)


def shrinkage_of(rec: Record, section: ServiceSection, given: Array, exposure: Array) -> Array:
    """The final shrinkage strain: the code's own where `given` is NaN."""
    if not np.isnan(given).any():
        return given
    own = rules.service(rec.basis).final_shrinkage(rec, notional_size(rec, section), section.fc, exposure)
    return np.where(np.isnan(given), own, given)


def cracked_with(rec: Record, section: ServiceSection, creep: Array) -> Cracked:
    """The cracked section at the effective modulus."""
    Es = rec.basis.steel_modulus
    terms: Terms = {"Es": Es, "Ec": section.Ec, "φ": creep}
    n = rec.step("n", "Modular ratio", Es * (1 + creep) / section.Ec, RATIO, "Es/Ec | Es (1 + φ)/Ec", **terms)
    return cracked_section(rec, section.tee, section.d, section.As, section.fc, section.As2, section.d2, n)


def creep_under(rec: Record, section: ServiceSection, M: Array, creep: Array) -> Array:
    """The creep coefficient under the sustained moment `M`, whose first stress may be past linear creep."""
    _, x, Icr = cracked_with(rec.silent(), section, 0 * creep)
    return rules.service(rec.basis).nonlinear_creep(rec, creep, M * x / Icr, section.fc)


def _uncracked(rec: Record, section: ServiceSection, n: Array) -> tuple[Array, Array]:
    """The centroid and inertia of the transformed section."""
    tee, h, d, As, As2 = section[:5]
    d2, m = np.fmin(section.d2, d), n - rec.basis.net
    centroid, Ig = elastic.gross(tee, h)
    Ac = tee.b * h + (tee.bf - tee.b) * tee.hf
    x = (Ac * centroid + m * (As * d + As2 * d2)) / (Ac + m * (As + As2))
    inertia = Ig + Ac * (x - centroid) ** 2 + m * (As * (d - x) ** 2 + As2 * (x - d2) ** 2)
    terms: Terms = {"Ac": Ac, "yc": centroid, "Ig": Ig, "m": m, "As": As, "d": d, "As2": As2, "d2": d2}
    remark = "; m is n − 1" if rec.basis.net else "; m is n"
    formula = f"(Ac yc + m As d)/(Ac + m As){remark} | (Ac yc + m (As d + As2 d2))/(Ac + m (As + As2)){remark}"
    rec.step("xu", "Centroid, uncracked", x, SIZE, formula, **terms)
    formula = "Ig + Ac (xu − yc)² + m As (d − xu)² | Ig + Ac (xu − yc)² + m (As (d − xu)² + As2 (xu − d2)²)"
    return x, rec.step("Iu", "Moment of inertia, uncracked", inertia, INERTIA, formula, **terms)


def mean_curvatures(
    rec: Record, section: ServiceSection, M: Array, cracked_share: Array, creep: Array, shrinkage: Array
) -> tuple[Array, Array]:
    """The curvatures from the moment and from shrinkage. Each is `cracked_share` (ζ) of the way to the cracked one."""
    clause = rules.cite(rec.basis, "long term")
    terms: Terms = {"Ec": section.Ec, "φ": creep}
    modulus = section.Ec / (1 + creep)
    rec.step("Ec,eff", "Effective modulus", modulus, STRESS, "Ec | Ec/(1 + φ)", clause, **terms)
    n, x, Icr = cracked_with(rec, section, creep)
    xu, Iu = _uncracked(rec, section, n)
    by_load = M / modulus * (cracked_share / Icr + (1 - cracked_share) / Iu)
    formula = "(M/Ec,eff) (ζ/Icr + (1 − ζ)/Iu)"
    rec.step("κ", "Mean curvature from the moment", by_load, CURVATURE, formula, clause, M=M, ζ=cracked_share)
    if not shrinkage.any():
        return by_load, np.zeros_like(by_load)

    d, As, As2, d2 = section.d, section.As, section.As2, np.fmin(section.d2, section.d)
    terms = {"As": As, "d": d, "As2": As2, "d2": d2}
    Su, Scr = (As * (d - axis) - As2 * (axis - d2) for axis in (xu, x))
    formula = "As (d − {0}) | As (d − {0}) − As2 ({0} − d2)"
    rec.step("Su", "First moment of the steel, uncracked", Su, VOLUME, formula.format("xu"), **terms)
    rec.step("Scr", "First moment of the steel, cracked", Scr, VOLUME, formula.format("x"), **terms)
    by_shrinkage = shrinkage * n * (cracked_share * Scr / Icr + (1 - cracked_share) * Su / Iu)
    formula, terms = "εcs n (ζ Scr/Icr + (1 − ζ) Su/Iu)", {"εcs": shrinkage, "ζ": cracked_share}
    return by_load, rec.step("κcs", "Mean curvature from shrinkage", by_shrinkage, CURVATURE, formula, clause, **terms)
