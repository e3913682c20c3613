"""The ends and the storey of a slender column. The design moment itself is its code's."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask
from rcxl.core.record import Record


def stability_index(rec: Record, N: Array, drift: Array, V: Array, lc: Array) -> Array:
    """The storey's stability index, from its total axial load and its drift under V, whichever way it sways."""
    return rules.slenderness(rec.basis).stability_index(rec, N, abs(drift), abs(V), lc)


def length_factor(rec: Record, alpha1: Array, alpha2: Array, sway: Mask) -> Array:
    """The effective length factor k, from the joint ratios: infinite at a pinned end, and 0 at a fixed one."""
    least = np.minimum(alpha1, alpha2)
    most = np.maximum(alpha1, alpha2)
    rec.refuse(sway & np.isinf(least), "alpha1 and alpha2 are both pinned: in a sway frame that column is a mechanism")
    return rules.slenderness(rec.basis).length_factor(rec, least, most, sway)
