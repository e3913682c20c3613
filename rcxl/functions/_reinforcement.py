"""The steel's arguments, which continuous beams and frames share."""

import numpy as np

from rcxl.catalogue.callouts import ANY_BAR, STIRRUP
from rcxl.catalogue.common import FYW
from rcxl.core.arrays import Array
from rcxl.structures.span_sections import Reinforcement

STEEL = (FYW.but(help="Yield strength of the stirrups or ties; fy if left out").optional(), STIRRUP, ANY_BAR)


def reinforcement(
    cover: Array,
    fc: Array,
    fy: Array,
    fyw: Array,
    stirrup: Array,
    bar: Array,
    exposure: Array,
    partitions: Array,
    cmin_dur: Array,
) -> Reinforcement:
    """From the values of cover, fc, fy, `STEEL`, exposure, partitions and cmin_dur."""
    return Reinforcement(
        cover=cover[0],
        fc=fc[0],
        fy=fy[0],
        fyw=fy[0] if np.isnan(fyw[0]) else fyw[0],
        stirrup=stirrup[0],
        bar=bar[0],
        exposure=exposure[0],
        partitions=partitions[0],
        cmin_dur=cmin_dur[0],
    )
