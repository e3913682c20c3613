"""The steel's arguments, which continuous beams and frames share."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from rcxl.catalogue.callouts import ANY_BAR, STIRRUP
from rcxl.catalogue.common import FYW
from rcxl.structures.span_sections import Reinforcement

TRANSVERSE_FY = FYW.but(help="Yield strength of the stirrups or ties; fy if left out").optional()
STEEL = (TRANSVERSE_FY, STIRRUP, ANY_BAR)


def beam_reinforcement(inputs: Mapping[str, Any]) -> Reinforcement:
    """The materials, the cover and the bar sizes of the beams, from a function's arguments by name."""
    fy = inputs["fy"][0]
    fyw = inputs["fyw"][0]
    return Reinforcement(
        cover=inputs["cover"][0],
        fc=inputs["fc"][0],
        fy=fy,
        fyw=fy if np.isnan(fyw) else fyw,
        stirrup=inputs["stirrup"][0],
        bar=inputs["bar"][0],
        exposure=inputs["exposure"][0],
        partitions=inputs["partitions"][0],
        cmin_dur=inputs["cmin_dur"][0],
    )
