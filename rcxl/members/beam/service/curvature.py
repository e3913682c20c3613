"""The mean curvature of a section in service, between its uncracked and its cracked state."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, or_else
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
    """Find the notional size h0 of a member that dries on every face."""
    tee = section.tee
    half_perimeter = tee.bf + section.h
    h0 = _gross_area(section) / half_perimeter
    formula = "b h/(b + h) | (b h + (bf − b) hf)/(bf + h)"
    return rec.step("h0", "Notional size, 2 Ac/u", h0, SIZE, formula, b=tee.b, h=section.h, bf=tee.bf, hf=tee.hf)


def _gross_area(section: ServiceSection) -> Array:
    """Find the area Ac of the web and the flange."""
    tee = section.tee
    return tee.b * section.h + (tee.bf - tee.b) * tee.hf


def creep_of(rec: Record, section: ServiceSection, given: Array, exposure: Array) -> Array:
    """Take the final creep coefficient as `given`, or where that is NaN from the code."""
    if not np.isnan(given).any():
        return given
    by_code = rules.service(rec.basis).final_creep(rec, notional_size(rec, section), section.fc, exposure)
    return or_else(given, by_code)


def shrinkage_of(rec: Record, section: ServiceSection, given: Array, exposure: Array) -> Array:
    """Take the final shrinkage strain as `given`, or where that is NaN from the code."""
    if not np.isnan(given).any():
        return given
    by_code = rules.service(rec.basis).final_shrinkage(rec, notional_size(rec, section), section.fc, exposure)
    return or_else(given, by_code)


def cracked_with(rec: Record, section: ServiceSection, creep: Array) -> Cracked:
    """Solve the cracked section at the effective modulus for this creep coefficient."""
    Es = rec.basis.steel_modulus
    terms: Terms = {"Es": Es, "Ec": section.Ec, "φ": creep}
    n = rec.step("n", "Modular ratio", Es * (1 + creep) / section.Ec, RATIO, "Es/Ec | Es (1 + φ)/Ec", **terms)
    return cracked_section(
        rec, section.tee, d=section.d, As=section.As, fc=section.fc, As2=section.As2, d2=section.d2, n=n
    )


def creep_under(rec: Record, section: ServiceSection, M: Array, creep: Array) -> Array:
    """Raise the creep coefficient where the first stress under the sustained moment `M` is past linear creep."""
    at_loading = cracked_with(rec.silent(), section, creep=0 * creep)
    concrete_stress = M * at_loading.x / at_loading.Icr
    return rules.service(rec.basis).nonlinear_creep(rec, creep, concrete_stress, section.fc)


class _Uncracked(NamedTuple):
    """An uncracked, transformed section: the depth of its centroid, and its moment of inertia."""

    xu: Array
    Iu: Array


def _uncracked_section(rec: Record, section: ServiceSection, n: Array) -> _Uncracked:
    """Solve the uncracked section, with its steel transformed at the modular ratio `n`."""
    d = section.d
    As = section.As
    As2 = section.As2
    d2 = np.fmin(section.d2, d)
    if rec.basis.net:
        m = n - 1
        remark = "m is n − 1"
    else:
        m = n
        remark = "m is n"
    yc, Ig = elastic.gross(section.tee, section.h)
    Ac = _gross_area(section)
    terms: Terms = {"Ac": Ac, "yc": yc, "Ig": Ig, "m": m, "As": As, "d": d, "As2": As2, "d2": d2}

    xu = (Ac * yc + m * (As * d + As2 * d2)) / (Ac + m * (As + As2))
    formula = f"(Ac yc + m As d)/(Ac + m As); {remark} | (Ac yc + m (As d + As2 d2))/(Ac + m (As + As2)); {remark}"
    rec.step("xu", "Centroid, uncracked", xu, SIZE, formula, **terms)

    Iu = Ig + Ac * (xu - yc) ** 2 + m * (As * (d - xu) ** 2 + As2 * (xu - d2) ** 2)
    formula = "Ig + Ac (xu − yc)² + m As (d − xu)² | Ig + Ac (xu − yc)² + m (As (d − xu)² + As2 (xu − d2)²)"
    rec.step("Iu", "Moment of inertia, uncracked", Iu, INERTIA, formula, **terms)
    return _Uncracked(xu, Iu)


def mean_curvatures(
    rec: Record, section: ServiceSection, M: Array, cracked_share: Array, creep: Array, shrinkage: Array
) -> tuple[Array, Array]:
    """Find the mean curvature from the moment `M`, and that from shrinkage.

    Each is `cracked_share` (ζ) of the way from its value in the uncracked section to that in the cracked one.
    """
    clause = rules.cite(rec.basis, "long term")
    modulus = section.Ec / (1 + creep)
    rec.step("Ec,eff", "Effective modulus", modulus, STRESS, "Ec | Ec/(1 + φ)", clause, Ec=section.Ec, φ=creep)
    cracked = cracked_with(rec, section, creep)
    uncracked = _uncracked_section(rec, section, cracked.n)
    uncracked_share = 1 - cracked_share

    by_load = M / modulus * (cracked_share / cracked.Icr + uncracked_share / uncracked.Iu)
    formula = "(M/Ec,eff) (ζ/Icr + (1 − ζ)/Iu)"
    rec.step("κ", "Mean curvature from the moment", by_load, CURVATURE, formula, clause, M=M, ζ=cracked_share)
    if not shrinkage.any():
        return by_load, np.zeros_like(by_load)

    Su = _steel_first_moment(rec, section, "Su", "uncracked", axis=uncracked.xu, axis_symbol="xu")
    Scr = _steel_first_moment(rec, section, "Scr", "cracked", axis=cracked.x, axis_symbol="x")
    by_shrinkage = shrinkage * cracked.n * (cracked_share * Scr / cracked.Icr + uncracked_share * Su / uncracked.Iu)
    formula = "εcs n (ζ Scr/Icr + (1 − ζ) Su/Iu)"
    terms: Terms = {"εcs": shrinkage, "ζ": cracked_share}
    rec.step("κcs", "Mean curvature from shrinkage", by_shrinkage, CURVATURE, formula, clause, **terms)
    return by_load, by_shrinkage


def _steel_first_moment(
    rec: Record, section: ServiceSection, symbol: str, state: str, axis: Array, axis_symbol: str
) -> Array:
    """Find the first moment of the steel's area about the neutral axis, which is at the depth `axis` in this state."""
    d2 = np.fmin(section.d2, section.d)
    value = section.As * (section.d - axis) - section.As2 * (axis - d2)
    formula = f"As (d − {axis_symbol}) | As (d − {axis_symbol}) − As2 ({axis_symbol} − d2)"
    terms: Terms = {"As": section.As, "d": section.d, "As2": section.As2, "d2": d2}
    return rec.step(symbol, f"First moment of the steel, {state}", value, VOLUME, formula, **terms)
