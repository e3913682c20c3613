"""Which storeys of a frame sway, and how much that magnifies their moments under each combination."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.magnifier import critical_load
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import FORCE, RATIO
from rcxl.core.record import Record, Terms
from rcxl.members.column.storey import length_factor, stability_index
from rcxl.structures.building import (
    DEAD,
    LATERAL,
    LIVE,
    PROBE,
    PROBE_FORCE,
    QUAKE,
    TILT_DEAD,
    TILT_LIVE,
    UPLIFT,
    Analysis,
    Building,
    CaseFactors,
)
from rcxl.structures.storeys import at_and_above

#: ACI 318-02's limit. Later editions cap only the moments, which lets a frame with little wind pass close to buckling.
_MOST_MAGNIFIER = 2.5


class ColumnLengths(NamedTuple):
    """Grids of the columns' clear lengths and length factors. `k_sway` is infinite where no beam holds either end.

    The `clear` length ends at the shallower beam, and the `shortest` at the deeper.
    """

    clear: Array
    k_braced: Array
    k_sway: Array
    shortest: Array


class Stability(NamedTuple):
    """The sway check of a frame's storeys, with live load everywhere."""

    lengths: ColumnLengths
    #: By storey: the shear and the drift that the index rests on, and whether it sways.
    shear: Array
    drift: Array
    sways: Mask
    #: By storey and combination: the vertical load, the stability index and the sustained share for sway.
    N: Array
    indices: Array
    Rm: Array
    #: By storey and combination: 1 where the storey is braced, and NaN past buckling or the magnifier's limit.
    magnifier: Array

    @property
    def on_floors(self) -> Array:
        """By floor and combination, the larger magnifier of the storeys below and above."""
        above = np.vstack([self.magnifier[1:], self.magnifier[-1]])
        return np.maximum(self.magnifier, above)


def storey_stability(rec: Record, analysis: Analysis) -> Stability:
    """Find each storey's stability index, whether it sways, and its magnifier under each combination."""
    building = analysis.building
    code = rules.slenderness(rec.basis)
    analysis_rules = rules.frame_analysis(rec.basis)
    heights = building.heights[:, None]
    loads = _with_full_live_load(analysis.columns.N.sum(1))
    drifts = _with_full_live_load(np.diff(analysis.solution.u.mean(1), axis=0))

    N = np.maximum(_under_gravity(loads, analysis.factors), 0)
    shear, drift = _shear_and_drift(rec, building, drifts)
    drift = drift * analysis_rules.MODULUS_FACTOR
    indices = stability_index(rec.silent(), N, drift[:, None], shear[:, None], heights)
    largest_index = stability_index(rec, N.max(1), drift, shear, building.heights)
    sways = code.sways(rec, largest_index)
    gravity_drift = np.abs(_under_gravity(drifts, analysis.factors))
    rec.note(
        sways[:, None] & (gravity_drift > analysis_rules.APPRECIABLE_SWAY * heights),
        "gravity load sways a storey by over 1/1500 of its height, yet its moments are taken as non-sway",
    )

    Rm = _sustained_share(rec, analysis.factors, N, dead=loads[:, [DEAD]])
    lengths = _column_lengths(rec, building)
    if analysis_rules.SWAY_BY_DRIFT:
        magnifier = _magnifier_by_drift(rec, analysis, indices, sways)
    else:
        Ncr = _storey_buckling_loads(rec, building, lengths, Rm)
        magnifier = _magnifier_by_buckling(rec, N, Ncr, Rm, sways)
    return Stability(
        lengths=lengths,
        shear=np.abs(shear),
        drift=np.abs(drift),
        sways=sways,
        N=N,
        indices=indices,
        Rm=Rm,
        magnifier=magnifier,
    )


def _with_full_live_load(effects: Array) -> Array:
    """Effects by storey and load case, with the live load's cases summed."""
    return np.column_stack([effects[:, :LIVE], effects[:, LIVE:].sum(1)])


def _under_gravity(effects: Array, factors: CaseFactors) -> Array:
    """Each storey's effect under the vertical loads of each combination."""
    weights = np.array([factors.dead, factors.fixed[:, UPLIFT], factors.live])
    return effects[:, [DEAD, UPLIFT, LIVE]] @ weights


def _shear_and_drift(rec: Record, building: Building, drifts: Array) -> tuple[Array, Array]:
    """Each storey's shear and its drift under that: of the lateral load, or failing that of a trial load."""
    shear = at_and_above(building.W)
    if (shear > 0).all() or (shear < 0).all():
        return shear, drifts[:, LATERAL]
    rec.note(True, "W does not shear every storey one way, so the index takes a trial load of 1 kN on each floor")
    return at_and_above(np.full_like(shear, PROBE_FORCE)), drifts[:, PROBE]


def _sustained_share(rec: Record, factors: CaseFactors, N: Array, dead: Array) -> Array:
    """Rm by storey and combination. Without a horizontal load, a code may take the dead load's share of N."""
    code = rules.slenderness(rec.basis)
    # None of a storey's shear is sustained.
    by_shear = code.sustained_share(rec.silent(), 0 * N, np.ones_like(N), np.ones(N.shape, dtype=bool))
    by_load = np.where(N > 0, dead * factors.dead / N, by_shear)
    return np.where(factors.swaying, by_shear, code.gravity_share(rec.basis, by_shear, by_load))


def _column_lengths(rec: Record, building: Building) -> ColumnLengths:
    """The columns' clear lengths, and their effective length factors in a braced and in a sway storey."""
    at_top = _joint_ratios(rec, building)
    at_base = np.full_like(at_top[0], np.inf if building.pinned else 0)
    top = at_top.ravel()
    bottom = np.vstack([at_base, at_top[:-1]]).ravel()
    leaning = np.isinf(top) & np.isinf(bottom)
    k_braced = length_factor(rec.silent(), top, bottom, sway=np.zeros_like(leaning))
    k_sway = length_factor(rec.silent(), top, bottom, sway=~leaning)
    k_sway[leaning] = np.inf

    # An outer column has the same beam on both sides.
    depths = np.pad(building.beams.h, ((0, 0), (1, 1)), mode="edge")
    on_left = depths[:, :-1]
    on_right = depths[:, 1:]
    clear = _length_between_beams(building.heights, np.minimum(on_left, on_right))
    shortest = _length_between_beams(building.heights, np.maximum(on_left, on_right))
    rec.refuse(shortest <= 0, "heights leaves a column no clear length between its beams: check heights and beams")
    return ColumnLengths(
        clear=clear, k_braced=k_braced.reshape(clear.shape), k_sway=k_sway.reshape(clear.shape), shortest=shortest
    )


def _joint_ratios(rec: Record, building: Building) -> Array:
    """The code's ratio of the columns' stiffness to the beams' at the joint on top of each column."""
    column_stiffness = building.columns.inertia / building.heights[:, None]
    beam_stiffness = building.beams.inertia * (1 - building.beams.pinned) / building.bays
    # There is no column above the roof, and no beam beyond an outer line.
    columns = np.pad(column_stiffness, ((0, 1), (0, 0)))
    beams = np.pad(beam_stiffness, ((0, 0), (1, 1)))
    return rules.slenderness(rec.basis).joint_ratio(rec, columns[:-1] + columns[1:], beams[:, :-1] + beams[:, 1:])


def _length_between_beams(heights: Array, depth_at_top: Array) -> Array:
    """Each column's height less half the depth of the beam at each end. The base has no beam."""
    depth_at_bottom = np.pad(depth_at_top[:-1], ((1, 0), (0, 0)))
    return heights[:, None] - depth_at_bottom / 2 - depth_at_top / 2


def _storey_buckling_loads(rec: Record, building: Building, lengths: ColumnLengths, Rm: Array) -> Array:
    """ΣNcr of each storey's columns under each combination, without their bars."""
    # Axes: storey, line, combination.
    Ig = building.columns.inertia[..., None]
    lk = (lengths.k_sway * lengths.clear)[..., None]
    EI = rules.slenderness(rec.basis).rigidity(rec.silent(), Ig, np.array(building.fc), Rm[:, None], np.zeros(1))
    return critical_load(rec.silent(), EI, lk).sum(1)


def _magnifier_by_drift(rec: Record, analysis: Analysis, indices: Array, sways: Mask) -> Array:
    """The storeys' magnifiers from their stability indices. The working shows each storey's largest."""
    code = rules.slenderness(rec.basis)
    if analysis.building.stiffness_given:
        rec.note(sways, "the magnifier takes the stiffness as given, which should allow for cracking and creep")
    elif sways.any():
        indices = _with_creep(rec, analysis, indices)
    trial = rec.trial(indices.size)
    magnifier = _stable_magnifiers(trial, code.magnifier_by_index(trial, indices.ravel()), sways)
    _show_magnifier(rec, magnifier.max(1), {"Q": np.where(sways, indices.max(1), np.nan)})
    return magnifier


def _with_creep(rec: Record, analysis: Analysis, indices: Array) -> Array:
    """The stability indices with the stiffness that a magnifier asks for. The working shows each storey's largest."""
    code = rules.frame_analysis(rec.basis)
    columns = analysis.building.columns
    # The thinnest column creeps most.
    h0 = (columns.area / (columns.b + columns.h)).min(1)
    fc = np.full_like(h0, analysis.building.fc)
    Rm = _lasting_share_of_shear(rec, analysis)
    count = Rm.shape[1]
    softening = code.sway_softening(rec.trial(Rm.size), h0.repeat(count), fc.repeat(count), Rm.ravel())
    softened = indices * softening.reshape(Rm.shape)

    largest = np.arange(len(Rm)), softened.argmax(1)
    rec.step("Rm", "Quasi-permanent share of the shear", Rm[largest], RATIO, "from the worst combination")
    shown = code.sway_softening(rec, h0, fc, Rm[largest])
    name = "Stability index with that stiffness"
    rec.step("Q", name, softened[largest], RATIO, "k θ", k=(shown, RATIO), θ=(indices[largest], RATIO))
    return softened


def _lasting_share_of_shear(rec: Record, analysis: Analysis) -> Array:
    """By storey and combination, the share of the shear that the quasi-permanent load puts on the leaning frame."""
    building = analysis.building
    fixed = analysis.factors.fixed
    dead = at_and_above(building.floor_dead_load)
    live = at_and_above(building.floor_live_load)
    shears = np.column_stack([at_and_above(building.W), at_and_above(building.E), dead, live])
    factored = abs(shears @ fixed[:, [LATERAL, QUAKE, TILT_DEAD, TILT_LIVE]].T)
    inclination = abs(fixed[:, TILT_DEAD]) / analysis.factors.dead
    sustained = rules.frame_analysis(rec.basis).sustained_live(rec.basis, building.category) or 0
    lasting = np.outer(dead + sustained * live, inclination)
    return np.divide(lasting, np.maximum(factored, lasting), out=np.zeros_like(lasting), where=lasting > 0)


def _magnifier_by_buckling(rec: Record, N: Array, Ncr: Array, Rm: Array, sways: Mask) -> Array:
    """The storeys' magnifiers from their buckling loads. The working shows the combination nearest to buckling."""
    code = rules.slenderness(rec.basis)
    trial = rec.trial(N.size)
    magnifier = _stable_magnifiers(trial, code.magnifier(trial, N.ravel(), Ncr.ravel(), Cm=1.0), sways)

    nearest = np.arange(len(N)), (N / Ncr).argmax(1)
    rec.step("Rm", "Sustained share for sway", Rm[nearest], RATIO, "from the combination that is nearest to buckling")
    formula = "summed: π² EI/(k ln)², EI = 0.4 Ec Ig/(1 + Rm)"
    rec.step("ΣNcr", "Buckling load of each storey", Ncr[nearest], FORCE, formula)
    terms: Terms = {"ΣN": (np.where(sways, N[nearest], np.nan), FORCE), "ΣNcr": (Ncr[nearest], FORCE)}
    _show_magnifier(rec, magnifier[nearest], terms)
    return magnifier


def _stable_magnifiers(trial: Record, magnifier: Array, sways: Mask) -> Array:
    """The magnifiers by storey and combination: 1 where the storey is braced, and NaN where it is unstable."""
    rules.slenderness(trial.basis).refuse_storey(trial, magnifier)
    unstable = trial.refused | (magnifier > _MOST_MAGNIFIER)
    by_storey = np.where(unstable, np.nan, magnifier).reshape(len(sways), -1)
    return np.where(sways[:, None], by_storey, 1)


def _show_magnifier(rec: Record, magnifier: Array, terms: Terms) -> None:
    """Write the storeys' magnifiers with the code's symbol, equation and clause."""
    code = rules.frame_analysis(rec.basis)
    formula = f"{code.MAGNIFIER_FORMULA} | 1; braced"
    clause = rules.cite(rec.basis, "storey magnifier")
    rec.step(code.MAGNIFIER_SYMBOL, "Storey magnifier", magnifier, RATIO, formula, clause, **terms)
