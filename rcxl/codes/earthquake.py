"""What the earthquake provisions take and give, and the spectrum that the codes share."""

from dataclasses import dataclass
from math import nan
from typing import NamedTuple

import numpy as np

from rcxl.codes.loads import plain
from rcxl.core.arrays import Array, Values
from rcxl.core.quantities import ACCELERATION, SECONDS
from rcxl.core.record import Record

#: What a floor is used for, which sets the share of its live load that counts as mass.
USES = ("homes", "offices", "parking", "schools", "assembly", "shops", "storage")
#: "severe" irregularities restrict the static method; "minor" ones are any others.
IRREGULARITIES = ("none", "minor", "severe")
#: ASCE 7-16's classes of ground, and the word for accelerations that need nothing added for it.
SITE_CLASSES = ("A", "B", "C", "D", "E", "F", "site-specific")


class Site(NamedTuple):
    """The design spectrum, in g and seconds. `S1` and `TL` are ASCE 7's, and NaN if they are not known."""

    SDS: Values
    SD1: Values
    S1: Values = nan
    TL: Values = nan
    #: One of `SITE_CLASSES`, or blank if it is not known.
    site_class: "str | Array" = ""


class Structure(NamedTuple):
    """One building in one direction. `system` and `risk` are words of the code; what is not known is NaN."""

    height: float
    storeys: int
    system: str
    risk: str
    irregular: str = "none"
    #: TBDY: the walls' share of the overturning moment, whether they are badly placed, and their lengths and widths.
    wall_share: float = nan
    lopsided: bool = False
    walls: tuple[Array, Array] | None = None
    #: ASCE 7's ρ.
    redundancy: float = nan


class Rating(NamedTuple):
    """A building's classes and factors. Periods are in seconds, and NaN if an input that they need is missing."""

    importance: float
    #: TBDY's DTS, or ASCE 7's seismic design category.
    design_class: str
    #: TBDY's BYS; None under a code without one.
    height_class: int | None
    R: float
    #: TBDY's D, or ASCE 7's Ω0.
    overstrength: float
    #: The elastic drift times this, over the importance factor, is the design drift: R, or ASCE 7's Cd.
    amplification: float
    #: The factor on the effects of the horizontal forces, but not on drift.
    redundancy: float
    empirical_period: float
    longest_period: float
    #: What was taken on trust, for the engineer to confirm.
    conditions: tuple[str, ...]


class ResponseFactors(NamedTuple):
    """The factors that reduce the elastic spectrum. `overstrength` is NaN if it is not known."""

    R: Values
    importance: Values
    overstrength: Values


class BaseShear(NamedTuple):
    """A base shear, and the floor that it does not fall below."""

    value: Array
    least: Array
    #: What was taken on trust, for the engineer to confirm.
    conditions: tuple[str, ...] = ()


class Sway(NamedTuple):
    """Each storey's greatest and mean elastic drift, and the shear that gives them, with its height and the load on it.

    `frequent` is TBDY's DD-3 spectrum, which is read at `period`.
    """

    drift: Array
    mean_drift: Array
    shear: Array
    height: Array
    load: Array
    period: float = nan
    frequent: Site | None = None
    #: Flexible joints part the infill from the frame.
    separated: bool = False


@dataclass(frozen=True)
class Drifts:
    """Each storey's design drift, and `ratio`, which is held to `limit`.

    The second-order `index` is neglected up to `negligible` and may not pass `most_index`, which may be infinite.
    `factor` multiplies the storey's forces.
    """

    design: Array
    ratio: Array
    limit: float
    index: Array
    negligible: float
    most_index: float
    factor: Array


def elastic_spectrum(rec: Record, T: Values, site: Site, symbols: tuple[str, str, str], clause: str) -> Array:
    """The four-branch spectrum, in g. `symbols` are those of the ordinate and the two ends of the plateau."""
    Sa, start, end = symbols
    given = plain(T=T, SDS=site.SDS, SD1=site.SD1, TL=site.TL)
    TB = rec.step(end, "End of the plateau", np.divide(site.SD1, site.SDS), SECONDS, "SD1/SDS", clause, **given)
    TA = rec.step(start, "Start of the plateau", 0.2 * TB, SECONDS, "0.2 SD1/SDS", clause, **given)
    falling = np.divide(site.SD1, T)
    value = np.select(
        [np.less(T, TA), np.less_equal(T, TB), np.greater(T, site.TL)],
        [(0.4 + 0.6 * T / TA) * site.SDS, site.SDS, falling * site.TL / T],
        falling,
    )
    formula = (
        f"(0.4 + 0.6 T/{start}) SDS; as T < {start} | SDS; as T ≤ {end} | SD1 TL/T²; as T > TL | SD1/T; as T > {end}"
    )
    corners = plain(**{start: TA, end: TB})
    return rec.step(Sa, "Elastic spectral acceleration", value, ACCELERATION, formula, clause, **given, **corners)
