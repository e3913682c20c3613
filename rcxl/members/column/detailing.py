"""Axial strength of tied, spiral and tension members, and the code's rules for their size, spirals and ties."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import Axial
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.quantities import AREA, FORCE, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.materials import stress_block

#: A bar may be typed with its area rounded, as 50 mm² for Ø8.
_ROUNDING = 1.01
_RICHART = "Richart, Brandtzaeg and Brown (1929)"


def axial(rec: Record, Ag: Array, As: Array, fc: Array, fy: Array) -> Axial:
    """The design strengths with no moment, from the gross area and all the longitudinal steel."""
    rec.refuse(As > Ag / 4, "As = {As} is over a quarter of Ag = {Ag}: check their units", As=(As, AREA), Ag=(Ag, AREA))
    return rules.columns(rec.basis).axial_strengths(rec, Ag, As, stress_block(rec, fc, fy))


def largest_load(rec: Record, Ag: Array, As: Array, fc: Array, fy: Array) -> Array:
    """The largest design compression that the code allows."""
    strength = axial(rec, Ag, As, fc, fy).most
    limit = rules.columns(rec.basis).axial_limit(rec, Ag, fc)
    largest = np.minimum(strength, limit)
    seismic = rules.seismic_columns.find(rec.basis)
    if seismic:
        largest = np.minimum(largest, seismic.axial_limit(rec, Ag, fc))
    return largest


def steel_limit(rec: Record, Ag: Array, ratio: Values, name: str) -> Array:
    """Write a limit on the steel ratio into the working under this `name`, and give it as an area."""
    rec.step("ρ", f"{name} ratio", ratio, RATIO, "looked up: the code's limit", rules.cite(rec.basis, "column steel"))
    return rec.step("Ast", name, ratio * Ag, AREA, "ρ Ag", Ag=Ag)


def least_column_steel(rec: Record, Ag: Array, required: Array, N: Array, fy: Array) -> Array:
    """The least longitudinal steel that the code allows, for the column's size and for its axial load.

    `required` is the steel that strength needs, or NaN; some codes ask less of a column that needs little.
    """
    code = rules.columns(rec.basis)
    seismic = rules.seismic_columns.find(rec.basis)
    ratio = seismic.LEAST_RATIO if seismic else code.least_ratio(Ag, required)
    by_size = steel_limit(rec, Ag, ratio, "Least steel")
    by_load = code.steel_for_load(rec, N, fy)
    least = np.maximum(by_size, by_load)
    if np.any(by_load):
        rec.step("As,min", "Least steel, by both rules", least, AREA, "max(Ast, As,N)")
    return least


def most_column_steel(rec: Record, Ag: Array, lapped: Mask) -> Array:
    """The most longitudinal steel that the code allows, clear of laps or where the bars are `lapped`."""
    return steel_limit(rec, Ag, rules.columns(rec.basis).most_ratio(lapped), "Largest steel")


def _core_area(rec: Record, core: Array) -> Array:
    """The area inside a spiral whose outside diameter is `core`."""
    return rec.step("Ack", "Core area", np.pi * core**2 / 4, AREA, "π D²/4", D=core)


def least_spiral_ratio(rec: Record, Ag: Array, core: Array, fc: Array, fyw: Array) -> Array:
    """The least volumetric ratio of a spiral whose outside diameter is `core`."""
    Ack = _core_area(rec, core)
    rec.refuse(Ack >= Ag, "core = {core} encloses more than Ag = {Ag}", core=(core, SIZE), Ag=(Ag, AREA))
    return rules.ties(rec.basis).least_spiral_ratio(rec, Ag, Ack, fc, fyw)


def spiral_pitch(rec: Record, bar: Array, Ag: Array, core: Array, fc: Array, fyw: Array) -> Array:
    """The largest pitch of a spiral whose bar has the area `bar`."""
    ratio = least_spiral_ratio(rec, Ag, core, fc, fyw)
    pitch = 4 * bar / (core * ratio)
    rec.step("s", "Pitch for that ratio", pitch, SIZE, "4 Ao/(D ρs)", Ao=bar, D=core, ρs=ratio)

    code = rules.ties(rec.basis)
    diameter = np.sqrt(4 * bar / np.pi)
    thinnest = code.least_spiral(rec.basis)
    message = "bar is thinner than the {least} that a spiral needs"
    rec.refuse(exceeds(thinnest, _ROUNDING * diameter), message, least=(thinnest, SIZE))

    least, most = code.pitch_limits(rec, diameter, core, ratio)
    message = "bar needs a pitch of {pitch}, below the least of {least}: use a larger bar or a larger core"
    rec.refuse(exceeds(least, pitch), message, pitch=(pitch, SIZE), least=(least, SIZE))
    return np.minimum(pitch, most)


def second_peak(rec: Record, core: Array, As: Array, bar: Array, s: Array, fc: Array, fy: Array, fyw: Array) -> Array:
    """Strength of a spiral column's confined core after its shell has spalled."""
    Ack = _core_area(rec, core)
    rec.refuse(As > Ack / 4, "As = {As} is over a quarter of the core: check the units", As=(As, AREA))
    rec.refuse(s > core / 2, "s = {s} is over half the core, too wide to confine it", s=(s, SIZE))
    rec.refuse(s * s < 4 * bar / np.pi, "s = {s} is less than the thickness of the spiral's bar", s=(s, SIZE))
    block = stress_block(rec, fc, fy)
    fyw = rules.ties(rec.basis).confining_strength(rec, fyw)
    terms: Terms = {"Ao": bar, "fyw": fyw, "D": core, "s": s}
    pressure = rec.step("σ2", "Confining pressure", 2 * bar * fyw / (core * s), STRESS, "2 Ao fyw/(D s)", **terms)
    if block.net:
        concrete_area = Ack - As
        formula = "(σc + 4 σ2) (Ack − Ast) + Ast fy"
    else:
        concrete_area = Ack
        formula = "(σc + 4 σ2) Ack + Ast fy"
    value = (block.stress + 4 * pressure) * concrete_area + As * block.fy
    return rec.step("N02", "Second peak", value, FORCE, formula, _RICHART, Ast=As, fy=block.fy)
