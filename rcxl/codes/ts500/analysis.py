"""TS 500: what an elastic frame analysis may assume."""

import math

#: Parts of the gross moment of inertia, for beams and for columns, as in the joint stiffness ratio.
CRACKED = 0.5, 1.0
STIFFNESS = "TS 500 Eq. 7.16"
#: Design moments are taken this part of the support's width from its centre line, which gives M − V a/3.
MOMENT_SECTION = 1 / 3


MOMENT_SECTION_WORDS = "from the support's width a: a/3, which gives M − V a/3"
#: The whole moment is magnified, so sway under gravity load is allowed for however large it is.
APPRECIABLE_SWAY = math.inf
