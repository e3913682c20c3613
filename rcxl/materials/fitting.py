"""Wang's concrete curve fitted to a test record by least squares."""

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.quantities import PERCENT, RATIO, STRESS
from rcxl.core.record import Record
from rcxl.materials.concrete_laws import falling_end, wang_stress
from rcxl.materials.laws import ChosenLaw

#: The largest root-mean-square misfit, as a share of the peak.
_WORST = 0.08


def fit_concrete(rec: Record, strains: Array, stresses: Array) -> ChosenLaw:
    """The key points of the curve that lies nearest the record."""
    from scipy.optimize import least_squares

    top = stresses.argmax()
    peak, at_peak = stresses[top], strains[top]
    rec.refuse(
        (len(np.unique(strains[(strains > 0) & (strains < at_peak)])) < 2)
        | (len(np.unique(strains[(strains > at_peak) & (stresses < 0.97 * peak)])) < 2),
        "the record needs at least two points before its peak and two well below it afterwards; NL_POINTS takes any",
    )

    def curve(strain: Array, fit: Array) -> Array:
        # The descending branch is 1 − u²/(p + qu + Du²) with u = X − 1, which is smooth while p > 0.
        fc, e0, A1, p, q = fit
        D = q - p + 1
        A = p + 1 - D
        return wang_stress(strain, fc * peak, e0 * at_peak, A1, A, D, falling_end(A, D))

    def misfit(fit: Array) -> Array:
        return (curve(strains, fit) - stresses) / peak

    bounds = [0.8, 0.6, 1.06, 1e-3, -1], [1.1, 1.5, 6, 100, 100]
    tries = (least_squares(misfit, [1, 1, 1.5, p, q], bounds=bounds) for p, q in ((0.3, 0.3), (0.03, 0), (2, 2)))
    fit = min(tries, key=lambda found: found.cost).x
    formula = "summed over the record"
    error = rec.step(
        "", "Root-mean-square misfit, of the peak", 100 * np.sqrt(np.mean(misfit(fit) ** 2)), PERCENT, formula
    )
    rec.refuse(
        error > 100 * _WORST,
        "the best curve misses the record by {error} of its peak (root mean square): check it, or use NL_POINTS",
        error=(error, PERCENT),
    )
    fc, e0 = fit[0] * peak, fit[1] * at_peak
    rec.refuse(e0 >= strains.max(), "the fitted curve does not fall within the record: use NL_POINTS")
    # Any two points fix the descending branch: take them where the record is, and the curve still falls.
    trials = np.linspace(e0, strains.max(), 101)
    falling = curve(trials, fit)
    last = max(int(np.sum((np.diff(falling) < 0) & (falling[1:] > 0.05 * fc))) - 1, 2)
    ei = (e0 + trials[last]) / 2
    fi, f2i = curve(np.array([ei, trials[last]]), fit)
    rec.step("fc", "Fitted peak", fc, STRESS, "solved for the least squares")
    rec.step("e0", "Fitted strain at the peak", e0, RATIO, "solved for the least squares")
    return ChosenLaw("wang", (("fc", fc), ("e0", e0), ("Ec", fit[2] * fc / e0), ("ei", ei), ("fi", fi), ("f2i", f2i)))
