"""A strip of slab, footing or wall with a layer of spaced bars: its bending, its shear and the limits on its steel.

Moments, shears and areas are those of the strip's whole width `b`. With `unit_width` they are per metre, or per foot.
"""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, FORCE, LENGTH, MOMENT, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.beam.flexure import moment_resistance
from rcxl.members.beam.limits import singly
from rcxl.members.checks.checklist import Checklist, causes
from rcxl.members.checks.strengths import type_named
from rcxl.members.materials import stress_block
from rcxl.sections.beam import Web
from rcxl.sections.layered import Tee
from rcxl.sections.strip import Role, Strip


def unit_width(basis: Basis) -> float:
    """A metre, or in US units a foot."""
    return LENGTH.factor(basis.units)


def rectangle(strip: Strip) -> Tee:
    return Tee(strip.b, strip.b, np.zeros_like(strip.b))


def placed(rec: Record, strip: Strip, bars: Layer) -> tuple[Array, Array]:
    """The effective depth and the area of the bars; NaN where there are none."""
    terms: Terms = {"h": strip.h, "cover": strip.cover, "Ø": bars.diameter}
    d = rec.step("d", "Effective depth", strip.depth(bars.diameter), SIZE, "h − cover − Ø/2", **terms)
    As = rec.step("As", "Steel", bars.steel(strip.b), AREA, "Ab b/s", Ab=bars.area, b=strip.b, s=bars.spacing)
    return d, As


def bending_resistance(rec: Record, strip: Strip, d: Array, As: Array) -> Array:
    """The design moment of tension steel alone."""
    none = np.zeros_like(d)
    return moment_resistance(rec, rectangle(strip), d, As, strip.fc, strip.fy, none, none + np.nan).Mr


def most_steel(rec: Record, strip: Strip, d: Array) -> Array:
    section = singly(rectangle(strip), d, stress_block(rec.silent(), strip.fc, strip.fy))
    return rules.flexure(rec.basis).most_steel(rec, section._replace(h=strip.h, redistributed=strip.redistributed))


def shear_resistance(rec: Record, strip: Strip, d: Array, As: Array, size_effect: bool = True) -> Array:
    """The design shear with no stirrups. `size_effect=False` waives ACI 318-19's λs, as for a footing."""
    web = Web(strip.b, d, strip.fc, np.zeros_like(d))
    return rules.slabs(rec.basis).shear_resistance(rec, web, As, size_effect)


def named(check: str, place: str) -> str:
    return f"{check}, {place}" if place else check


def _present(checks: Checklist, strip: Strip, bars: Layer, where: "Mask | bool") -> tuple[Mask, Array, Array]:
    """The rows that have bars, with d and As. The other rows get harmless numbers."""
    present = where & ~bars.missing
    d, As = placed(checks.work, strip, bars)
    message = "h = {h} leaves no depth inside the cover and the bars: enlarge h, or check the units"
    checks.refuse(present & (d < bars.diameter), message, h=(strip.h, SIZE))
    usable = present & (d >= bars.diameter)
    return usable, np.where(usable, d, strip.h), np.where(usable, As, 0.002 * strip.b * strip.h)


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
) -> None:
    """Bending under `M`, a magnitude, and the most steel. With `limits`, also the slab's least steel and spacing."""
    work = checks.work
    present, d, As = _present(checks, strip, bars, where)
    Mr = bending_resistance(work, strip, d, As)
    name = named("Bending", place)
    checks.at_most(type_named(name, MOMENT, "compatibility"), M, Mr, where=present, cause="add bars, or enlarge h")
    checks.failed(type_named(name, subject="compatibility"), where & bars.missing & (M > 0), "there are no bars")
    if limits:
        least = rules.slabs(work.basis).least_steel(work, strip, d, role)
        checks.at_most(type_named(named("Minimum steel", place), AREA, "slab steel"), least, As, where=present)
    most = most_steel(work, strip, d)
    name = named("Maximum steel", place)
    checks.at_most(type_named(name, AREA, "most beam steel"), As, most, where=present, cause="enlarge h")
    if limits:
        check_spacing(checks, strip, bars, place, role, where=present)


def check_spacing(
    checks: Checklist, strip: Strip, bars: Layer, place: str, role: Role, *, where: "Mask | bool" = True
) -> None:
    """The largest spacing; and the clear gap, which is listed only where it is too small."""
    present = where & ~bars.missing
    widest = rules.slabs(checks.rec.basis).widest_spacing(checks.work, strip, role)
    checks.at_most(
        type_named(named("Bar spacing", place), SIZE, "slab bar spacing"), bars.spacing, widest, where=present
    )
    check_gap(checks, bars, place, where=present)


def check_gap(checks: Checklist, bars: Layer, place: str, *, where: "Mask | bool" = True) -> None:
    """The clear gap between bars, listed only where it is too small."""
    no_aggregate = np.full_like(bars.diameter, np.nan)
    least = rules.detailing(checks.rec.basis).least_gap(checks.work.silent(), bars.diameter, no_aggregate)
    gap = bars.spacing - bars.diameter
    checks.at_most(
        type_named(named("Room for the bars", place), SIZE, "bar fit"), least, gap, where=where & (gap < least)
    )


def check_secondary(
    checks: Checklist, strip: Strip, bars: Layer, main: Array, place: str = "secondary", *, where: "Mask | bool" = True
) -> None:
    """The bars across a one-way strip whose main steel is the area `main`."""
    work, name = checks.work, named("Minimum steel", place)
    least = rules.slabs(work.basis).secondary_steel(work, strip, main)
    terms: Terms = {"Ab": bars.area, "b": strip.b, "s": bars.spacing}
    As = work.step("As,sec", "Secondary steel given", bars.steel(strip.b), AREA, "Ab b/s", **terms)
    needs = "give the secondary bars"
    checks.at_most(type_named(name, AREA, "secondary steel"), least, As, where=where, unknown=bars.missing, needs=needs)
    check_spacing(checks, strip, bars, place, "secondary", where=where)


def check_shear(
    checks: Checklist,
    strip: Strip,
    bars: Layer,
    V: Array,
    place: str = "",
    *,
    where: "Mask | bool" = True,
    size_effect: bool = True,
) -> None:
    """One-way shear `V`, a magnitude, with no stirrups. `bars` are those in tension there."""
    present, d, As = _present(checks, strip, bars, where)
    Vr = shear_resistance(checks.work, strip, d, As, size_effect)
    name = named("Shear", place)
    checks.at_most(type_named(name, FORCE, "slab shear"), V, Vr, where=present, cause="enlarge h")
    checks.failed(type_named(name, subject="slab shear"), where & bars.missing & (V > 0), "there are no tension bars")


def check_slab_cover(checks: Checklist, cover: Array, exposure: Array, largest: Array, durability: Durability) -> None:
    """The clear cover of a slab or a wall, whose largest bar has this diameter."""
    work = checks.work.attempt(len(cover))
    least = rules.slabs(work.basis).least_cover(work, exposure, largest, durability)
    cause = "enlarge cover, or use thinner bars"
    checks.at_most(
        type_named("Cover", SIZE, "slab cover"), least, cover, unknown=work.refused, needs=causes(work), cause=cause
    )
