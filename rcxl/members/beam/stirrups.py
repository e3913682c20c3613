"""A beam with real stirrups: their check, and the choice of stirrups that pass it."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds, groups, objects
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, FORCE, RATIO, SIZE
from rcxl.core.record import Record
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
#: Chosen legs are at least this far apart, and at most this far where the code sets no limit.
CLOSEST_LEGS, WIDEST_LEGS = 50.0, 600.0


class Placed(NamedTuple):
    """Stirrup callouts as arrays."""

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


class Extra(NamedTuple):
    """What a member asks of its stirrups besides their strength in shear."""

    #: At/s in each outer leg, and the least Av/s beside it.
    leg: Values = 0.0
    least: Values = 0.0
    spacing: Values = np.inf
    legs: Values = 0.0
    #: Av/s for the capacity shear.
    capacity: Values = 0.0
    #: `leg_inset`; NaN for the usual one.
    inset: Values = np.nan


def leg_inset(rec: Record, cage: Cage, fc: Values = np.nan) -> Array:
    """From a face to the centre of the outer leg. A cover below the least of an interior beam counts as that."""
    rows = len(cage.b)
    interior = np.full(rows, "interior", dtype=object)
    least = rules.detailing(rec.basis).usual_cover(rec.trial(rows), interior, np.zeros(rows), Durability(fc=fc))
    return np.fmin(np.fmax(cage.cover, least) + cage.stirrup / 2, LEG_INSET)


def usual_inset(rec: Record) -> Array:
    """`leg_inset` where the cover is not known: with the least of an interior beam, and the usual stirrup."""
    one = np.ones(1)
    return leg_inset(rec, Cage(one, 0 * one, one * usual_stirrup(rec.basis).diameter, one))


def leg_spacing(b: Array, legs: Array, inset: Array) -> Array:
    return (b - 2 * inset) / np.maximum(legs - 1, 1)


def too_thin(rec: Record, end: Mask, diameter: Array) -> Mask:
    """Where the stirrups of an end zone are thinner than a seismic code allows."""
    seismic = rules.seismic_beams.find(rec.basis)
    return end & exceeds(seismic.LEAST_HOOP if seismic else 0.0, diameter)


def placed(rec: Record, stirrups: Array) -> Placed:
    """An object array of `Stirrups` as arrays; NaN where it holds None."""
    table = np.full((4, len(stirrups)), np.nan)
    for callout, rows in groups(stirrups):
        if callout is not None:
            table[:, rows] = [[callout.legs], [callout.area], [callout.spacing], [callout.bar.diameter]]
    legs, Av, s, diameter = table
    rec.step("", "Legs", legs, RATIO, "counted")
    return Placed(
        legs,
        rec.step("Av", "Area of all legs", Av, AREA, "from the callout"),
        rec.step("s", "Stirrup spacing", s, SIZE, "from the callout"),
        diameter,
    )


def check_stirrups(
    rec: Record, V: Array, web: Web, given: Placed, fyw: Array, end: Mask, diameter: Array, lapped: Mask
) -> StirrupCheck:
    """`end` and `diameter` are as in the code's `largest_spacing`. An unknown `web.As` counts as none."""
    code = rules.shear(rec.basis)
    avs = rec.step(
        "Av/s,prov", "Stirrups provided", given.Av / given.s, AREA_PER_LENGTH, "Av/s", Av=given.Av, s=given.s
    )
    Vr = shear.resistance(rec, web, avs, fyw, np.nan_to_num(web.As + np.zeros_like(V)))
    least = code.least_stirrups(rec, web.b, web.fc, fyw)
    along, across = shear.largest_spacing(rec, V, web, end, diameter)
    along = np.minimum(along, shear.lap_spacing(rec, lapped, web.d))
    faults = {
        "the web crushes": exceeds(V, shear.crushing_shear(rec, web)),
        "below the least stirrups": exceeds(least, avs),
        "shear above resistance": exceeds(V, Vr),
        "stirrups too far apart": exceeds(given.s, along),
        "legs too far apart": exceeds(leg_spacing(web.b, given.legs, usual_inset(rec)), across),
        "stirrups too thin for a confined zone": too_thin(rec, end, given.diameter),
        "fyw below the seismic code's least": too_mild(rec.basis, fyw),
    }
    return StirrupCheck(Vr, least, along, verdict_of(faults))


def choose_stirrups(
    rec: Record,
    V: Array,
    web: Web,
    fyw: Array,
    end: Mask,
    diameter: Array,
    bar: Array,
    legs: Array,
    extra: Extra,
) -> Array:
    """`Stirrups` that pass `check_stirrups`. `bar` (None) and `legs` (NaN) are chosen unless they are given.

    The lightest stirrup that can stand at a comfortable spacing is taken, or else the one that can stand widest.
    """
    needed = shear.required_stirrups(rec, V, web, fyw)
    along, across = shear.largest_spacing(rec, V, web, end, diameter)
    rec.refuse(too_thin(rec, end, diameters(bar)), "stirrup is thinner than the seismic code allows in an end zone")
    inside, for_shear = web.b - 2 * LEG_INSET, rules.shear(rec.basis).stirrups_for(rec.silent(), V * MARGIN, web, fyw)
    leg, least, spacing, held, capacity, inset = (part + np.zeros_like(V) for part in extra)
    needed, along = np.maximum(needed, np.maximum(least, capacity)), np.minimum(along, spacing)
    spanned = web.b - 2 * np.where(np.isnan(inset), usual_inset(rec), inset)
    fewest = np.maximum(np.ceil(spanned / across - SLACK) + 1, 2)
    rec.refuse(
        (legs < fewest) & exceeds(spanned, across),
        "legs = {legs} leaves them over {across} apart across b: give {fewest} or more",
        legs=legs,
        across=(across, SIZE),
        fewest=fewest,
    )
    fewest = np.maximum(np.maximum(fewest, np.ceil(inside / WIDEST_LEGS) + 1), held)
    chosen = np.full(len(V), None, dtype=object)
    for given, rows in groups(bar):
        sizes = [given] if given else rules.detailing(rec.basis).stirrup_bars(rec.basis)
        # Candidates: each size with the fewest legs and with up to three more closed stirrups.
        kind, more = np.tile(np.arange(len(sizes)), 4), np.repeat(np.arange(4), len(sizes))[:, None]
        count = np.where(np.isnan(legs[rows]), fewest[rows] + 2 * more, legs[rows])
        Av = count * np.array([size.area for size in sizes])[kind, None]
        with_torsion = np.maximum(needed[rows], for_shear[rows] + count * leg[rows])
        s = rounded_down(np.minimum(Av / with_torsion, along[rows]), rec.basis)
        room = (
            (count <= np.maximum(held[rows], 2)) | ((count - 1) * CLOSEST_LEGS <= inside[rows]) | (count == legs[rows])
        )
        s = np.where(room & (count <= MOST_LEGS) & (s >= CLOSEST), s, 0)
        easy = (s > 0) & (s >= np.minimum(COMFORTABLE, s.max(0)))
        best = np.where(easy, Av * (1 + 0.2 * more), np.inf).argmin(0)
        each = np.arange(len(rows))
        found, which = np.unique([count[best, each], kind[best], s[best, each]], axis=1, return_inverse=True)
        made = [Stirrups(int(n), sizes[int(k)], float(pitch)) if pitch else None for n, k, pitch in found.T]
        chosen[rows] = objects(made)[which.ravel()]
    rec.refuse(
        np.isnan(placed(rec, chosen).s),
        "no stirrups at {closest} or more give Av/s = {needed} within s = {along} for V = {V}: "
        "enlarge d or b, or allow a larger stirrup or more legs",
        closest=(CLOSEST, SIZE),
        needed=(needed, AREA_PER_LENGTH),
        along=(along, SIZE),
        V=(V, FORCE),
    )
    return chosen
