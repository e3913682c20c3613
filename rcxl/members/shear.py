"""One-way shear of a beam: its resistance and the stirrups that it needs."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, FORCE, STRESS
from rcxl.core.record import Record
from rcxl.members.beam_steel import MARGIN
from rcxl.sections.beam import Web


def web_of(rec: Record, b: Array, d: Array, fc: Array, N: "Array | None" = None, Ag: "Array | None" = None) -> Web:
    """`Ag` may be NaN where `N` is 0."""
    if N is None or Ag is None or not N.any():
        return Web(b, d, fc, np.zeros_like(b))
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
    return Web(b, d, fc, axial)


def stirrups_for_strength(rec: Record, V: Array, web: Web, fyw: Array) -> Array:
    """The Av/s that carries what the concrete does not."""
    code = rules.shear(rec.basis)
    code.concrete_shear(rec, web)
    most = code.crushing_shear(rec, web)
    rec.refuse(
        exceeds(V, most),
        "V = {V} is above the {most} at which the web crushes, whatever its stirrups: enlarge b, d or fc",
        V=(V, FORCE),
        most=(most, FORCE),
    )
    return code.stirrups_for(rec, V * MARGIN, web, fyw)


def required_stirrups(rec: Record, V: Array, web: Web, fyw: Array) -> Array:
    """Av/s for the shear `V` (a magnitude), at least the minimum."""
    for_strength = stirrups_for_strength(rec, V, web, fyw)
    value = np.maximum(for_strength, rules.shear(rec.basis).least_stirrups(rec, web.b, web.fc, fyw))
    return rec.step("Av/s", "Stirrups required", value, AREA_PER_LENGTH, "max(Av/s,V, Av/s,min)")
