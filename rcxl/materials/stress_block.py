"""What a concrete law says of the compression zone and of the material's own ductility."""

import numpy as np

from rcxl.core.arrays import Array, exceeds
from rcxl.core.quadrature import gauss
from rcxl.core.quantities import PSI, RATIO, STRESS
from rcxl.core.record import Record, Terms
from rcxl.core.roots import find_root
from rcxl.materials.laws import WANG, Law

#: Past this strain no curve of plain concrete has been compared with tests.
TESTED_STRAIN = 0.02


def refuse_past_end(rec: Record, law: Law, strain: Array) -> None:
    rec.refuse(
        exceeds(strain, law.end),
        "strain = {strain} is past the end of the concrete's curve at {end}",
        strain=strain,
        end=law.end,
    )


def block_factors(rec: Record, law: Law, strain: Array) -> tuple[Array, Array]:
    """α and β of a rectangular compression zone: its force is α fc b c, at β c from the extreme fibre."""
    refuse_past_end(rec, law, strain)
    points, weights = (values[:, None] for values in gauss(12))
    area, moment, low = np.zeros((3, len(strain)))
    for end in (*law.breaks, strain):
        high = np.minimum(end, strain)
        strains = low + (high - low) * points
        force = law.stress(strains) * (high - low) * weights
        area, moment, low = area + force.sum(0), moment + (force * strains).sum(0), high
    clause = f"{WANG} Fig. 5.5"
    return (
        rec.step(
            "α",
            "Mean stress over the peak",
            area / (law.strength * strain),
            RATIO,
            "U/(fc εc); U is ∫f dε",
            clause,
            U=(area, STRESS),
            fc=law.strength,
            εc=strain,
        ),
        rec.step(
            "β",
            "Depth of the resultant over c",
            1 - moment / (area * strain),
            RATIO,
            "1 − S/(εc U); S is ∫f ε dε",
            clause,
            S=(moment, STRESS),
            U=(area, STRESS),
            εc=strain,
        ),
    )


def half_strength_strain(rec: Record, law: Law) -> Array:
    """ε50: where the descending branch first falls to half the peak."""
    last = np.minimum(law.end, 0.1)
    low, high = np.zeros(rec.rows) + law.knee, np.full(rec.rows, np.nan)
    for end in (*law.breaks, last):
        trial = np.minimum(np.maximum(end, low), last)
        high = np.where(np.isnan(high) & (law.stress(trial) <= law.strength / 2), trial, high)
        low = np.where(np.isnan(high), trial, low)
    rec.refuse(np.isnan(high), "this curve does not fall to half its peak by a strain of {last}", last=last)

    def excess(strain: Array, rows: Array) -> Array:
        part = law.take(rows)
        return part.stress(strain) - part.strength / 2

    strain = find_root(excess, low, high)
    rec.note(strain > TESTED_STRAIN, "This is far past the strains at which the law was tested")
    formula = "solved: f = fc/2; f is the law's stress at ε50"
    terms: Terms = {"fc": law.strength, "more": lambda row: {"f": law.stress(strain)[row]}}
    return rec.step("ε50", "Strain at half the peak, descending", strain, RATIO, formula, f"{WANG} 6.2.1", **terms)


def _refuse_untested(rec: Record, fc: Array, most: Array) -> None:
    rec.refuse(
        exceeds(20, fc) | exceeds(fc, most),
        "fc = {fc} is outside the {low} to {high} that the proposal covers",
        fc=(fc, STRESS),
        low=(20, STRESS),
        high=(most, STRESS),
    )


def proposed_beta1(rec: Record, fc: Array) -> Array:
    _refuse_untested(rec, fc, np.array(90.0))
    value = np.clip(0.85 - 0.05 * (fc / (1000 * PSI) - 4), 0.75, 0.85)
    formula = "0.85 − 0.05 (fc/ksi − 4), within 0.75 to 0.85"
    return rec.step("β1", "Proposed stress-block factor", value, RATIO, formula, f"{WANG} Eq. 7.10", fc=fc)


def proposed_ultimate_strain(rec: Record, fc: Array, light: Array) -> Array:
    _refuse_untested(rec, fc, np.where(light, 8000 * PSI, 90.0))
    value = np.where(light, np.minimum(0.0035 + 0.00025 * (fc / (1000 * PSI) - 3), 0.0045), 0.0045)
    formula = "0.0045 | 0.0035 + 0.00025 (fc/ksi − 3); lightweight"
    return rec.step("εcu", "Proposed ultimate strain", value, RATIO, formula, f"{WANG} Eq. 7.1", fc=fc)
