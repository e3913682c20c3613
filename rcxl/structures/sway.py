"""Which storeys of a frame sway, and how much that magnifies their moments under each combination."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.magnifier import critical_load
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import FORCE, RATIO
from rcxl.core.record import Record
from rcxl.members.column import storey as slender
from rcxl.structures.building import DEAD, LATERAL, LIVE, PROBE, UPLIFT, Analysis, Building
from rcxl.structures.storeys import at_and_above

#: ACI 318-02's limit. Later editions cap only the moments, which lets a frame with little wind pass close to buckling.
_MOST_MAGNIFIER = 2.5


class Lengths(NamedTuple):
    """Grids of the columns' clear lengths and length factors. `k_sway` is infinite where no beam holds either end.

    The `clear` length ends at the shallower beam, and the `shortest` at the deeper.
    """

    clear: Array
    k_braced: Array
    k_sway: Array
    shortest: Array


class Stability(NamedTuple):
    """`shear`, `drift` and `sways` are by storey; the rest by storey and combination, with live load everywhere.

    The magnifier is 1 where the storey is braced, and NaN past buckling or its limit. `Rm` is the
    sustained share for it.
    """

    lengths: Lengths
    shear: Array
    drift: Array
    sways: Mask
    N: Array
    indices: Array
    Rm: Array
    magnifier: Array

    @property
    def on_floors(self) -> Array:
        """By floor and combination, the larger magnifier of the storeys below and above."""
        return np.maximum(self.magnifier, np.vstack([self.magnifier[1:], self.magnifier[-1]]))


def lengths(rec: Record, building: Building) -> Lengths:
    columns, beams = building.columns, building.beams
    posts = np.pad(columns.inertia / building.heights[:, None], ((0, 1), (0, 0)))
    girders = np.pad(beams.inertia * (1 - beams.pinned) / building.bays, ((0, 0), (1, 1)))
    top = rules.slenderness(rec.basis).joint_ratio(rec, posts[:-1] + posts[1:], girders[:, :-1] + girders[:, 1:])
    bottom = np.vstack([np.full_like(top[0], np.inf if building.pinned else 0), top[:-1]])
    top, bottom = top.ravel(), bottom.ravel()
    leaning = np.isinf(top) & np.isinf(bottom)
    k_braced, k_sway = (
        slender.length_factor(rec.silent(), top, bottom, sway).reshape(columns.h.shape)
        for sway in (np.zeros_like(leaning), ~leaning)
    )
    k_sway[leaning.reshape(k_sway.shape)] = np.inf
    depths = np.pad(beams.h, ((0, 0), (1, 1)), mode="edge")
    halves = np.pad(np.sort([depths[:, :-1], depths[:, 1:]], axis=0) / 2, ((0, 0), (1, 0), (0, 0)))
    clear, shortest = building.heights[:, None] - halves[:, :-1] - halves[:, 1:]
    rec.refuse(shortest <= 0, "heights leaves a column no clear length between its beams: check heights and beams")
    return Lengths(clear, k_braced, k_sway, shortest)


def stability(rec: Record, analysis: Analysis) -> Stability:
    building, factors, basis = analysis.building, analysis.factors, rec.basis
    code = rules.slenderness(basis)
    heights = building.heights[:, None]
    loads, drifts = (
        _by_kind(effects) for effects in (analysis.columns.N.sum(1), np.diff(analysis.solution.u.mean(1), axis=0))
    )
    weights = np.array([factors.dead, factors.fixed[:, UPLIFT], factors.live])
    N = np.maximum(loads[:, [DEAD, UPLIFT, LIVE]] @ weights, 0)
    shear, drift = at_and_above(building.W), drifts[:, LATERAL]
    if not ((shear > 0).all() or (shear < 0).all()):
        rec.note(True, "W does not shear every storey one way, so the index takes a trial load of 1 kN on each floor")
        shear, drift = at_and_above(np.full_like(shear, 1e3)), drifts[:, PROBE]
    analysed = rules.analysis(basis)
    drift = drift * analysed.MODULUS_FACTOR
    index = slender.stability_index(rec.silent(), N, drift[:, None], shear[:, None], heights)
    sways = code.sways(rec, slender.stability_index(rec, N.max(1), drift, shear, building.heights))
    rec.note(
        sways[:, None] & (np.abs(drifts[:, [DEAD, UPLIFT, LIVE]] @ weights) > analysed.APPRECIABLE_SWAY * heights),
        "gravity load sways a storey by over 1/1500 of its height, yet its moments are taken as non-sway",
    )
    by_shear = code.sustained_share(rec.silent(), 0 * N, np.ones_like(N), np.ones(N.shape, dtype=bool))
    by_load = np.where(N > 0, loads[:, [DEAD]] * factors.dead / N, by_shear)
    Rm = np.where(factors.swaying, by_shear, code.gravity_share(basis, by_shear, by_load))
    found = lengths(rec, building)
    if analysed.SWAY_BY_DRIFT:
        magnifier = _by_drift(rec, index, sways)
    else:
        magnifier = _by_buckling(rec, building, found, N, Rm, sways)
    return Stability(found, np.abs(shear), np.abs(drift), sways, N, index, Rm, magnifier)


def _limited(trial: Record, magnifier: Array, sways: Mask) -> Array:
    """By storey and combination: 1 where the storey is braced, and NaN where it is unstable."""
    rules.slenderness(trial.basis).refuse_storey(trial, magnifier)
    unstable = trial.refused | (magnifier > _MOST_MAGNIFIER)
    return np.where(sways[:, None], np.where(unstable, np.nan, magnifier).reshape(len(sways), -1), 1)


def _show_magnifier(rec: Record, shown: Record, magnifier: Array) -> None:
    for step in shown.steps:
        formula = f"{step.formula.partition(' | ')[0]} | 1; braced"
        rec.steps.append(step._replace(name="Storey magnifier", value=magnifier, formula=formula))


def _by_drift(rec: Record, index: Array, sways: Mask) -> Array:
    """The storeys' magnifiers from their stability indices."""
    code, trial, shown = rules.slenderness(rec.basis), rec.trial(index.size), rec.trial(len(index))
    magnifier = _limited(trial, code.magnifier_by_index(trial, index.ravel()), sways)
    code.magnifier_by_index(shown, np.where(sways, index.max(1), 0))
    _show_magnifier(rec, shown, magnifier.max(1))
    return magnifier


def _by_buckling(rec: Record, building: Building, found: Lengths, N: Array, Rm: Array, sways: Mask) -> Array:
    """The storeys' magnifiers from the buckling loads of their columns."""
    code, trial, shown = rules.slenderness(rec.basis), rec.trial(N.size), rec.trial(len(N))
    EI = code.rigidity(
        rec.silent(), building.columns.inertia[..., None], np.array(building.fc), Rm[:, None], np.zeros(1)
    )
    Ncr = critical_load(rec.silent(), EI, (found.k_sway * found.clear)[..., None]).sum(1)
    magnifier = _limited(trial, code.magnifier(trial, N.ravel(), Ncr.ravel(), 1.0), sways)
    heaviest = np.arange(len(N)), (N / Ncr).argmax(1)
    rec.step("Rm", "Sustained share for sway", Rm[heaviest], RATIO, "from the combination that is nearest to buckling")
    formula = "summed: π² EI/(k ln)², EI = 0.4 Ec Ig/(1 + Rm)"
    rec.step("ΣNcr", "Buckling load of each storey", Ncr[heaviest], FORCE, formula)
    code.magnifier(shown, np.where(sways, N[heaviest], 0), Ncr[heaviest], 1.0)
    _show_magnifier(rec, shown, magnifier[heaviest])
    return magnifier


def _by_kind(effects: Array) -> Array:
    """Effects by storey and load case, with the live load's cases summed."""
    return np.column_stack([effects[:, :LIVE], effects[:, LIVE:].sum(1)])
