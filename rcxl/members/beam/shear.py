"""One-way shear of a beam: its resistance and the stirrups that it needs."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, FORCE, STRESS
from rcxl.core.record import Record
from rcxl.members.beam.steel import MARGIN
from rcxl.sections.beam import Web


def web_of(rec: Record, b: Array, d: Array, fc: Array, N: "Array | None" = None, Ag: "Array | None" = None) -> Web:
    """Build the web, with the mean stress from the axial load `N`. The gross area `Ag` may be NaN where `N` is 0."""
    if N is None or Ag is None or not N.any():
        return Web(b=b, d=d, fc=fc, axial=np.zeros_like(b))
    loaded = N != 0
    rec.refuse(loaded & np.isnan(Ag), "N is given without the gross area Ag", code=UNREADABLE)
    rec.refuse(
        loaded & exceeds(0.75 * b * d, Ag),
        "Ag = {Ag} is well below b d = {web}: check its units",
        Ag=(Ag, AREA),
        web=(b * d, AREA),
    )
    formula = "N/Ag; compression is positive | 0"
    axial = rec.step("N/Ag", "Axial stress", np.where(loaded, N / Ag, 0), STRESS, formula, N=N, Ag=Ag)
    rec.refuse(axial > fc, "N/Ag = {axial} is above fc: check N, or enlarge the section", axial=(axial, STRESS))
    return Web(b=b, d=d, fc=fc, axial=axial)


def crushing_shear(rec: Record, web: Web) -> Array:
    """Find the shear at which the web crushes whatever its stirrups, by the concrete code and any seismic code."""
    Vmax = rules.shear(rec.basis).crushing_shear(rec, web)
    seismic = rules.seismic_beams.find(rec.basis)
    if seismic is None:
        return Vmax
    return seismic.crushing_shear(rec, web, Vmax)


def resistance(rec: Record, web: Web, avs: Array, fyw: Array, As: Array) -> Array:
    """Find the shear resistance with stirrups of area `avs` per unit length, up to `crushing_shear`."""
    Vr = rules.shear(rec.basis).resistance(rec, web, avs, fyw, As)
    if rules.seismic_beams.find(rec.basis) is None:
        return Vr
    value = np.minimum(Vr, crushing_shear(rec, web))
    return rec.step("Vr", "Shear resistance under earthquake", value, FORCE, "min(Vr, Vmax)", Vr=Vr)


def largest_spacing(rec: Record, V: Array, web: Web, end: Mask, diameter: Array) -> tuple[Array, Array]:
    """Find the largest spacing of the stirrups along the beam, and that of their legs across it.

    `end` marks the end zones, and `diameter` is that of the smallest longitudinal bar.
    """
    along, across = rules.shear(rec.basis).largest_spacing(rec, V, web, end, diameter)
    if seismic := rules.seismic_beams.find(rec.basis):
        across = seismic.leg_spacing(rec.towards("spacing of the stirrup legs"), across)
    return along, across


def lap_spacing(rec: Record, lapped: "Mask | bool", h: Array) -> Array:
    """Find the largest spacing of the stirrups over a lap. It is infinite without a lap or a seismic code."""
    seismic = rules.seismic_beams.find(rec.basis)
    if seismic is None or not np.any(lapped):
        return np.full_like(h, np.inf)
    return np.where(lapped, seismic.lap_spacing(rec, h), np.inf)


def refuse_angle(rec: Record, cot: Values) -> None:
    """Refuse a strut angle that is given under a code that has none, so that it is not passed over in silence."""
    rules.shear(rec.basis).refuse_angle(rec, cot)


def stirrups_for_strength(rec: Record, V: Array, web: Web, fyw: Array) -> Array:
    """Find the Av/s that carries what the concrete does not. A shear that crushes the web is refused."""
    code = rules.shear(rec.basis)
    code.show_concrete_share(rec, web)
    most = crushing_shear(rec, web)
    rec.refuse(
        exceeds(V, most),
        "V = {V} is above the {most} at which the web crushes, whatever its stirrups: {remedy}enlarge b, d or fc",
        V=(V, FORCE),
        most=(most, FORCE),
        remedy=np.where(np.greater(web.cot, 1), "lessen cot, or ", ""),
    )
    return code.stirrups_for(rec, V * MARGIN, web, fyw)


def required_stirrups(rec: Record, V: Array, web: Web, fyw: Array) -> Array:
    """Find the Av/s that the shear `V` (a magnitude) needs, which is at least the code's minimum."""
    for_strength = stirrups_for_strength(rec, V, web, fyw)
    least = rules.shear(rec.basis).least_stirrups(rec, web.b, web.fc, fyw)
    avs = np.maximum(for_strength, least)
    return rec.step("Av/s", "Stirrups required", avs, AREA_PER_LENGTH, "max(Av/s,V, Av/s,min)")
