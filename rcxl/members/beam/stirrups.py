"""A beam with real stirrups: their check, and the choice of stirrups that pass it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds, groups, missing, objects, or_else, take
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, FORCE, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.bars import Bar
from rcxl.materials.stirrups import CLOSEST, MOST_LEGS, Stirrups
from rcxl.members.bars.layout import Cage, diameters, usual_stirrup
from rcxl.members.bars.links import COMFORTABLE, rounded_down
from rcxl.members.beam import shear
from rcxl.members.beam.bars import verdict_of
from rcxl.members.beam.limits import too_mild
from rcxl.members.beam.steel import MARGIN
from rcxl.sections.beam import Web

#: The outer legs are taken to lie at most this far inside the faces of the web.
LEG_INSET = 40.0
#: Chosen legs are at least this far apart.
CLOSEST_LEGS = 50.0
#: Chosen legs are at most this far apart where the code sets no limit.
WIDEST_LEGS = 600.0
#: Each size is tried with the fewest legs, and with up to so many more closed stirrups.
_MOST_ADDED = 3
#: Stirrups stand as close as this before they take more legs than there are bars.
_CLOSEST_TO_SPARE_BARS = 50.0


class StirrupArrays(NamedTuple):
    """Stirrup callouts as arrays. `Av` is the area of all the legs, and `s` is the spacing along the beam."""

    legs: Array
    Av: Array
    s: Array
    diameter: Array


class StirrupCheck(NamedTuple):
    """A web's resistance with its stirrups, the limits on them, and "OK" or the first that is not met."""

    Vr: Array
    least: Array
    s_max: Array
    verdict: Array


class StirrupDemands(NamedTuple):
    """What a member asks of its stirrups besides their strength in shear."""

    #: At/s for torsion, in each outer leg.
    leg: Values = 0.0
    #: The least Av/s beside that.
    least: Values = 0.0
    #: The largest spacing along the beam.
    spacing: Values = np.inf
    #: The fewest legs.
    legs: Values = 0.0
    #: Av/s for the capacity shear.
    capacity: Values = 0.0
    #: `leg_inset`; NaN for the usual one.
    inset: Values = np.nan
    #: The least diameter.
    diameter: Values = 0.0
    #: The number of bars that legs can be bent round; NaN if it is not known.
    bars: Values = np.nan


def leg_inset(rec: Record, cage: Cage, fc: Values = np.nan) -> Array:
    """Find the distance from a face to the centre of the outer leg, with at least the cover of an interior beam."""
    rows = len(cage.b)
    interior = np.full(rows, "interior", dtype=object)
    detailing = rules.detailing(rec.basis)
    least_cover = detailing.usual_cover(rec.trial(rows), interior, np.zeros(rows), Durability(fc=fc))
    cover = np.fmax(cage.cover, least_cover)
    return np.fmin(cover + cage.stirrup / 2, LEG_INSET)


def usual_inset(rec: Record) -> Array:
    """Find `leg_inset` where the cover is not known: with the least of an interior beam, and the usual stirrup."""
    stirrup = np.array([usual_stirrup(rec.basis).diameter], dtype=float)
    unused = np.ones(1)
    return leg_inset(rec, Cage(b=unused, cover=np.zeros(1), stirrup=stirrup, aggregate=unused))


def leg_spacing(b: Array, legs: Array, inset: Array) -> Array:
    """Find the spacing of legs that are spread evenly across a web, with the outer ones `inset` from its faces."""
    return (b - 2 * inset) / np.maximum(legs - 1, 1)


def too_thin(rec: Record, end: Mask, diameter: Array) -> Mask:
    """Mark the stirrups of an end zone that are thinner than a seismic code allows."""
    seismic = rules.seismic_beams.find(rec.basis)
    thinnest = seismic.LEAST_HOOP if seismic else 0.0
    return end & exceeds(thinnest, diameter)


def stirrup_arrays(rec: Record, stirrups: Array) -> StirrupArrays:
    """Turn an object array of `Stirrups` into arrays, with NaN for None, and write them into the working."""
    legs, Av, s, diameter = np.full((4, len(stirrups)), np.nan)
    for callout, rows in groups(stirrups):
        if callout is not None:
            legs[rows] = callout.legs
            Av[rows] = callout.area
            s[rows] = callout.spacing
            diameter[rows] = callout.bar.diameter
    rec.step("", "Legs", legs, RATIO, "counted")
    rec.step("Av", "Area of all legs", Av, AREA, "from the callout")
    rec.step("s", "Stirrup spacing", s, SIZE, "from the callout")
    return StirrupArrays(legs=legs, Av=Av, s=s, diameter=diameter)


def check_stirrups(
    rec: Record, V: Array, web: Web, given: StirrupArrays, fyw: Array, end: Mask, diameter: Array, lapped: Mask
) -> StirrupCheck:
    """Check the `given` stirrups for the shear `V`. Tension steel `web.As` that is not known counts as none.

    `end` marks the end zones and `lapped` the laps. `diameter` is that of the smallest longitudinal bar.
    """
    code = rules.shear(rec.basis)
    avs = given.Av / given.s
    rec.step("Av/s,prov", "Stirrups provided", avs, AREA_PER_LENGTH, "Av/s", Av=given.Av, s=given.s)
    As = np.nan_to_num(web.As + np.zeros_like(V))
    Vr = shear.resistance(rec, web, avs, fyw, As)
    least = code.least_stirrups(rec, web.b, web.fc, fyw)
    along, across = shear.largest_spacing(rec, V, web, end, diameter)
    along = np.minimum(along, shear.lap_spacing(rec, lapped, web.d))
    Vmax = shear.crushing_shear(rec, web)
    between_legs = leg_spacing(web.b, given.legs, usual_inset(rec))
    faults = {
        "the web crushes": exceeds(V, Vmax),
        "below the least stirrups": exceeds(least, avs),
        "shear above resistance": exceeds(V, Vr),
        "stirrups too far apart": exceeds(given.s, along),
        "legs too far apart": exceeds(between_legs, across),
        "stirrups too thin for a confined zone": too_thin(rec, end, given.diameter),
        "fyw below the seismic code's least": too_mild(rec.basis, fyw),
    }
    return StirrupCheck(Vr=Vr, least=least, s_max=along, verdict=verdict_of(faults))


class _StirrupNeeds(NamedTuple):
    """What chosen stirrups must provide, with an element for each beam."""

    #: Av/s of all the legs, without torsion.
    avs: Array
    #: Av/s for the strength in shear alone, to which torsion adds `torsion_leg` for every leg.
    for_shear: Array
    torsion_leg: Array
    s_max: Array
    #: The number of legs that the user gave; NaN where it is to be chosen.
    given_legs: Array
    fewest_legs: Array
    #: So many legs are allowed however close they are.
    essential_legs: Array
    #: The least width that there may be between the outer legs.
    inner_width: Array
    #: As in `StirrupDemands`.
    diameter: Array
    bars: Array


def choose_stirrups(
    rec: Record,
    V: Array,
    web: Web,
    fyw: Array,
    end: Mask,
    diameter: Array,
    bar: Array,
    legs: Array,
    extra: StirrupDemands,
) -> Array:
    """Choose `Stirrups` that pass `check_stirrups`. `bar` (None) and `legs` (NaN) are chosen unless they are given."""
    avs = shear.required_stirrups(rec, V, web, fyw)
    along, across = shear.largest_spacing(rec, V, web, end, diameter)
    rec.refuse(too_thin(rec, end, diameters(bar)), "stirrup is thinner than the seismic code allows in an end zone")
    for_shear = rules.shear(rec.basis).stirrups_for(rec.silent(), V * MARGIN, web, fyw)

    # Adding this gives each beam an element, where `extra` has one value for all.
    zeros = np.zeros_like(V)
    inset = or_else(extra.inset + zeros, usual_inset(rec))
    legs_for_code = _legs_across(rec, web.b - 2 * inset, across, legs)
    inner_width = web.b - 2 * LEG_INSET
    legs_for_practice = np.ceil(inner_width / WIDEST_LEGS) + 1
    needs = _StirrupNeeds(
        avs=np.maximum(avs, np.maximum(extra.least, extra.capacity)),
        for_shear=for_shear,
        torsion_leg=extra.leg + zeros,
        s_max=np.minimum(along, extra.spacing + zeros),
        given_legs=legs,
        fewest_legs=np.maximum(np.maximum(legs_for_code, legs_for_practice), extra.legs),
        essential_legs=np.maximum(extra.legs + zeros, 2),
        inner_width=inner_width,
        diameter=np.where(missing(bar), extra.diameter, 0),
        bars=extra.bars + zeros,
    )

    chosen = np.full(len(V), None, dtype=object)
    for given, rows in groups(bar):
        sizes = [given] if given else rules.detailing(rec.basis).stirrup_bars(rec.basis)
        chosen[rows] = _lightest_stirrups(rec.basis, sizes, take(needs, rows))
    rec.refuse(
        np.isnan(stirrup_arrays(rec, chosen).s),
        "no stirrups at {closest} or more give Av/s = {needed} within s = {along} for V = {V}: "
        "enlarge d or b, or allow a larger stirrup or more legs",
        closest=(CLOSEST, SIZE),
        needed=(needs.avs, AREA_PER_LENGTH),
        along=(needs.s_max, SIZE),
        V=(V, FORCE),
    )
    return chosen


def _legs_across(rec: Record, width: Array, across: Array, given_legs: Array) -> Array:
    """Count the fewest legs that span `width` no more than `across` apart, and refuse fewer that are given."""
    fewest = np.maximum(np.ceil(width / across - SLACK) + 1, 2)
    rec.refuse(
        (given_legs < fewest) & exceeds(width, across),
        "legs = {legs} leaves them over {across} apart across b: give {fewest} or more",
        legs=given_legs,
        across=(across, SIZE),
        fewest=fewest,
    )
    return fewest


def _lightest_stirrups(basis: Basis, sizes: Sequence[Bar], needs: _StirrupNeeds) -> Array:
    """Choose the lightest `Stirrups` that can stand at a comfortable spacing, or else those that can stand widest.

    A beam gets None if none of these `sizes` will do.
    """
    # The arrays of candidates have a row for each size with each number of added stirrups, and a column for each beam.
    size_index = np.tile(np.arange(len(sizes)), _MOST_ADDED + 1)
    added = np.repeat(np.arange(_MOST_ADDED + 1), len(sizes))[:, None]
    legs = or_else(needs.given_legs, needs.fewest_legs + 2 * added)
    leg_area = np.array([size.area for size in sizes])[size_index, None]
    Av = legs * leg_area
    avs = np.maximum(needs.avs, needs.for_shear + legs * needs.torsion_leg)
    s = rounded_down(np.minimum(Av / avs, needs.s_max), basis)

    legs_fit = (legs - 1) * CLOSEST_LEGS <= needs.inner_width
    legs_allowed = legs_fit | (legs <= needs.essential_legs) | (legs == needs.given_legs)
    buildable = legs_allowed & (legs <= MOST_LEGS) & (s >= CLOSEST)
    buildable &= ~exceeds(needs.diameter, np.array([size.diameter for size in sizes])[size_index, None])
    # Legs beyond the bars that are there need more bars, so they are the last resort.
    held = buildable & ~(legs > needs.bars)
    buildable = np.where((held & (s >= _CLOSEST_TO_SPARE_BARS)).any(0), held, buildable)
    s = np.where(buildable, s, 0)

    wide_enough = buildable & (s >= np.minimum(COMFORTABLE, s.max(0)))
    cost = Av * (1 + 0.2 * added)
    best = np.where(wide_enough, cost, np.inf).argmin(0)
    beams = np.arange(len(best))
    return _stirrup_callouts(legs[best, beams], sizes, size_index[best], s[best, beams])


def _stirrup_callouts(legs: Array, sizes: Sequence[Bar], size_index: Array, s: Array) -> Array:
    """Make an object array of `Stirrups`, with None where the spacing `s` is 0. Equal callouts are made only once."""
    distinct, which = np.unique([legs, size_index, s], axis=1, return_inverse=True)
    stirrups = [
        Stirrups(int(number), sizes[int(index)], float(spacing)) if spacing else None
        for number, index, spacing in distinct.T
    ]
    return objects(stirrups)[which.ravel()]
