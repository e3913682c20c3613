"""ASCE 7-16 section 11.4.8: what soft ground adds to the base shear, where no study of the site was made.

The spectrum of 7-22 holds this already.
"""

from typing import NamedTuple

import numpy as np

from rcxl.codes.asce7.editions import since_2022
from rcxl.codes.clauses import unconfirmed
from rcxl.codes.earthquake import Site
from rcxl.codes.loads import plain
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.quantities import RATIO, SECONDS
from rcxl.core.record import Record

SOFT_GROUND = unconfirmed(
    "ASCE 7-16 11.4.8",
    "From S1 = 0.2, Cs takes 1.5 SD1 on site class D; class E needs a study past Ts, and class F always",
)
#: The S1 from which the rule holds.
_STRONG_S1 = 0.2
#: Class D has Fv = 2.2 at that S1, so this is its SD1 there.
_STRONG_SD1 = 2 / 3 * 2.2 * _STRONG_S1
#: From that S1, Fv is at most 1.5 on classes A to C, and at least 1.7 on D and E (Table 11.4-2).
_SOFT_FV = 1.6
_CLASS_D_FACTOR = 1.5


class GroundFactor(NamedTuple):
    """The factor on SD1 in Cs, and what was assumed to find it."""

    value: Values
    conditions: tuple[str, ...] = ()


def ground_factor(rec: Record, site: Site, T: Values) -> GroundFactor:
    """1.5 on site class D in strong shaking, and otherwise 1. A site that needs a study is refused.

    A blank class is D, the code's default, unless SD1 over S1 shows firmer ground.
    """
    if since_2022(rec.basis):
        return GroundFactor(1.0)
    site_class = np.asarray(site.site_class)
    strong = _is_strongly_shaken(site)
    Fv = np.divide(1.5 * site.SD1, site.S1)
    seems_soft = exceeds(Fv, _SOFT_FV)
    _refuse_need_of_study(rec, site, T, strong)
    rec.refuse(
        strong & seems_soft & np.isin(site_class, ("A", "B", "C")),
        "SD1 is more than S1 gives on site_class = {site_class}: check the three, or give site-specific",
        site_class=site_class,
    )
    assumed = strong & (site_class == "") & (seems_soft | np.isnan(site.S1))
    raised = assumed | (strong & (site_class == "D"))
    if not raised.any():
        return GroundFactor(1.0)

    assumption = "the site is of class D, and SD1 does not yet hold that class's factor of 1.5"
    rec.note(assumed, f"site_class is blank, so it is taken that {assumption} ({SOFT_GROUND})")
    factor: Array = np.where(raised, _CLASS_D_FACTOR, 1.0)
    formula = "looked up: 1.5 on site class D from S1 = 0.2, otherwise 1"
    rec.step("kD", "Factor on SD1 for soft ground", factor, RATIO, formula, SOFT_GROUND, **plain(S1=site.S1))
    if assumed.any():
        return GroundFactor(factor, (f"{assumption} (11.4.8): give site_class",))
    return GroundFactor(factor)


def _is_strongly_shaken(site: Site) -> Mask:
    """Where S1 is 0.2 or more. Without S1, where SD1 is as high as that gives on class D."""
    return np.where(np.isnan(site.S1), ~exceeds(_STRONG_SD1, site.SD1), ~exceeds(_STRONG_S1, site.S1))


def _refuse_need_of_study(rec: Record, site: Site, T: Values, strong: Mask) -> None:
    """Refuse class F, and class E in strong shaking unless the building is on the spectrum's plateau."""
    site_class = np.asarray(site.site_class)
    advice = f"needs a study of the site ({SOFT_GROUND}): give its SDS and SD1, with site_class = site-specific"
    rec.refuse(site_class == "F", f"site_class = F {advice}")
    plateau_end = np.divide(site.SD1, site.SDS)
    rec.refuse(
        strong & (site_class == "E") & exceeds(T, plateau_end),
        f"T = {{T}} is past Ts = {{Ts}}, so site_class = E {advice}",
        T=(T, SECONDS),
        Ts=(plateau_end, SECONDS),
    )
