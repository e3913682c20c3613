"""A strip of slab, footing or wall with a layer of spaced bars: its bending, its shear and the limits on its steel.

Moments, shears and areas are those of the strip's whole width `b`. With `unit_width` they are per metre, or per foot.
A check that a thicker strip would cure is told what the member calls its `thickness`.
"""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, LENGTH, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.beam.flexure import moment_resistance
from rcxl.members.beam.limits import singly
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.materials import stress_block
from rcxl.sections.beam import Web
from rcxl.sections.layered import Tee
from rcxl.sections.strip import Role, Strip

STRIP_SHEAR = strengths.SHEAR.citing("slab shear")
MINIMUM_STEEL = CheckType("Minimum steel", AREA, "slab steel")
SECONDARY_STEEL = MINIMUM_STEEL.citing("secondary steel")
MAXIMUM_STEEL = CheckType("Maximum steel", AREA, "most beam steel")
BAR_SPACING = CheckType("Bar spacing", SIZE, "slab bar spacing")
BAR_GAP = CheckType("Room for the bars", SIZE, "bar fit")

#: The ratio of steel that stands in for bars which a row lacks, so that its arithmetic stays harmless.
_STAND_IN_RATIO = 0.002


class _TensionSteel(NamedTuple):
    """The rows whose bars can be checked, with their effective depth and area. The other rows have harmless numbers."""

    usable: Mask
    d: Array
    As: Array


def unit_width(basis: Basis) -> float:
    """Give a metre, or in US units a foot."""
    return LENGTH.factor(basis.units)


def strip_shape(strip: Strip) -> Tee:
    """Give the strip's section, as a tee without a flange."""
    return Tee(strip.b, strip.b, np.zeros_like(strip.b))


def depth_and_area(rec: Record, strip: Strip, bars: Layer) -> tuple[Array, Array]:
    """Work out the effective depth and the area of the bars, which are NaN where there are none."""
    terms: Terms = {"h": strip.h, "cover": strip.cover, "Ø": bars.diameter}
    d = rec.step("d", "Effective depth", strip.depth(bars.diameter), SIZE, "h − cover − Ø/2", **terms)
    As = rec.step("As", "Steel", bars.steel(strip.b), AREA, "Ab b/s", Ab=bars.area, b=strip.b, s=bars.spacing)
    return d, As


def bending_resistance(rec: Record, strip: Strip, d: Array, As: Array) -> Array:
    """Work out the design moment of resistance of tension steel alone."""
    no_steel = np.zeros_like(d)
    no_depth = np.full_like(d, np.nan)
    return moment_resistance(rec, strip_shape(strip), d, As, strip.fc, strip.fy, no_steel, no_depth).Mr


def most_strip_steel(rec: Record, strip: Strip, d: Array) -> Array:
    """Work out the most tension steel that the code allows."""
    section = singly(strip_shape(strip), d, stress_block(rec.silent(), strip.fc, strip.fy))
    return rules.flexure(rec.basis).most_steel(rec, section._replace(h=strip.h, redistributed=strip.redistributed))


def strip_shear_resistance(rec: Record, strip: Strip, d: Array, As: Array, size_effect: bool = True) -> Array:
    """Work out the design shear with no stirrups. `size_effect=False` waives ACI 318-19's λs, as for a footing."""
    web = Web(strip.b, d, strip.fc, np.zeros_like(d))
    return rules.slabs(rec.basis).shear_resistance(rec, web, As, size_effect)


def _tension_steel(checks: Checklist, strip: Strip, bars: Layer, where: "Mask | bool", thickness: str) -> _TensionSteel:
    """Place the bars in the strip, and refuse one that is too thin for them."""
    present = where & ~bars.missing
    d, As = depth_and_area(checks.work, strip, bars)
    message = "{name} = {h} leaves no depth inside the cover and the bars: enlarge {name}, or check the units"
    checks.refuse(present & (d < bars.diameter), message, name=thickness, h=(strip.h, SIZE))
    usable = present & (d >= bars.diameter)
    return _TensionSteel(
        usable=usable,
        d=np.where(usable, d, strip.h),
        As=np.where(usable, As, _STAND_IN_RATIO * strip.b * strip.h),
    )


def _cured_by_thickness(type: CheckType, place: str, thickness: str) -> CheckType:
    """Give a requirement in one place, as one that a thicker strip would meet."""
    return type._replace(place=place, cured_by=(thickness,), remedy=f"enlarge {thickness}")


def check_bending(
    checks: Checklist,
    strip: Strip,
    bars: Layer,
    M: Array,
    place: str = "",
    role: Role = "one-way",
    *,
    where: "Mask | bool" = True,
    limits: bool = True,
    thickness: str = "h",
) -> None:
    """Check bending under `M`, a magnitude, and the most steel; with `limits`, a slab's least steel and spacing."""
    work = checks.work
    steel = _tension_steel(checks, strip, bars, where, thickness)
    Mr = bending_resistance(work, strip, steel.d, steel.As)
    bending = _cured_by_thickness(strengths.BENDING, place, thickness)
    checks.at_most(bending, M, Mr, where=steel.usable, cause=f"add bars, or enlarge {thickness}")
    checks.failed(bending, where & bars.missing & (M > 0), "there are no bars")
    if limits:
        least = rules.slabs(work.basis).least_steel(work, strip, steel.d, role)
        checks.at_most(MINIMUM_STEEL.at(place), least, steel.As, where=steel.usable)
    most = most_strip_steel(work, strip, steel.d)
    checks.at_most(_cured_by_thickness(MAXIMUM_STEEL, place, thickness), steel.As, most, where=steel.usable)
    if limits:
        _check_layer_spacing(checks, strip, bars, place, role, where=steel.usable)


def _check_layer_spacing(
    checks: Checklist, strip: Strip, bars: Layer, place: str, role: Role, *, where: "Mask | bool"
) -> None:
    """Check that a slab's bars are neither too far apart nor too close."""
    present = where & ~bars.missing
    widest = rules.slabs(checks.rec.basis).widest_spacing(checks.work, strip, role)
    checks.at_most(BAR_SPACING.at(place), bars.spacing, widest, where=present)
    check_gap(checks, bars, place, where=present)


def check_gap(checks: Checklist, bars: Layer, place: str, *, where: "Mask | bool" = True) -> None:
    """Check the clear gap between bars, which is listed only where it is too small."""
    no_aggregate = np.full_like(bars.diameter, np.nan)
    least = rules.detailing(checks.rec.basis).least_gap(checks.work.silent(), bars.diameter, no_aggregate)
    gap = bars.spacing - bars.diameter
    checks.at_most(BAR_GAP.at(place), least, gap, where=where & (gap < least))


def check_secondary(
    checks: Checklist,
    strip: Strip,
    bars: Layer,
    main: Array,
    place: str = "secondary",
    *,
    where: "Mask | bool" = True,
    give: str = "",
    at_least: Values = 0.0,
) -> None:
    """Check the bars across a one-way strip whose main steel is the area `main`.

    `give` names their input, and `at_least` is any further limit on their area.
    """
    work = checks.work
    least = np.maximum(rules.slabs(work.basis).secondary_steel(work, strip, main), at_least)
    terms: Terms = {"Ab": bars.area, "b": strip.b, "s": bars.spacing}
    As = work.step("As,sec", "Secondary steel given", bars.steel(strip.b), AREA, "Ab b/s", **terms)
    needs = "give the secondary bars"
    checks.at_most(SECONDARY_STEEL.at(place), least, As, where=where, unknown=bars.missing, give=give, needs=needs)
    _check_layer_spacing(checks, strip, bars, place, "secondary", where=where)


def check_shear(
    checks: Checklist,
    strip: Strip,
    bars: Layer,
    V: Array,
    place: str = "",
    *,
    where: "Mask | bool" = True,
    size_effect: bool = True,
    thickness: str = "h",
) -> None:
    """Check one-way shear `V`, a magnitude, with no stirrups. `bars` are those in tension there."""
    steel = _tension_steel(checks, strip, bars, where, thickness)
    Vr = strip_shear_resistance(checks.work, strip, steel.d, steel.As, size_effect)
    shear = _cured_by_thickness(STRIP_SHEAR, place, thickness)
    checks.at_most(shear, V, Vr, where=steel.usable)
    checks.failed(shear, where & bars.missing & (V > 0), "there are no tension bars")
