"""The rules for shear that the codes with struts at 45° share."""

import numpy as np

from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.record import Record


def refuse_angle(rec: Record, cot: Values) -> None:
    """Refuse a cot θ that is given, as it must not be passed over in silence."""
    rec.refuse(~np.isnan(cot), f"cot is given, but the struts of {rec.basis.title} lie at 45°: leave it out")


def note_spacing(rec: Record, s: Array, d: Array) -> None:
    """Remark on stirrups that are too far apart for one to cross every crack at 45°."""
    rec.note(exceeds(s, 0.5 * d), "s is above d/2, the most that the code allows")
