"""The steel that a column needs, and bars that supply it."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds, take
from rcxl.core.quantities import AREA, FORCE, RATIO, SIZE, TEXT
from rcxl.core.record import Record
from rcxl.core.roots import find_root
from rcxl.members.column.layouts import WIDEST, Layouts
from rcxl.members.column.layouts import layouts as layouts
from rcxl.members.column.strength import Columns, axial_strengths, ray_ratio, utilisation
from rcxl.sections.strength import Model, models

_NEXT_TO_NONE = 1e-6
#: Layouts tried at a time for one load case.
_WINDOW = 8


def refuse_axial_limit(rec: Record, N: Array, Ag: Array, fc: Array) -> None:
    """The code's limit on the axial load, if it has one that no steel raises."""
    limit = rules.columns(rec.basis).axial_limit(rec, Ag, fc)
    message = "N = {N} is above the code's limit of {limit}, whatever the steel: enlarge the section"
    rec.refuse(exceeds(N, limit), message, N=(N, FORCE), limit=(limit, FORCE))


def required_steel(rec: Record, sections: Array, N: Array, Mx: Array, My: Array, fc: Array, fy: Array) -> Array:
    """Total steel for strength alone, in the places and proportions of the sections' bars."""
    M, direction = np.hypot(Mx, My), np.arctan2(My, Mx)
    columns = Columns(rec, sections, fc, fy, direction)
    refuse_axial_limit(rec, N, columns.area, fc)
    least, most = rules.columns(rec.basis).STEEL_RATIOS
    rho = np.empty(len(N))
    for rows, model in models(sections, columns.block):
        demand = N[rows], M[rows], np.where(rec.refused[rows], 0, direction[rows])
        rho[rows] = _required_ratio(rec, model, columns.area[rows], columns.steel[rows], demand, most)
    rec.refuse(
        np.isinf(rho), f"N, Mx and My need more than the {most:.0%} of steel that the code allows: enlarge the section"
    )
    rec.refuse(np.isnan(rho), "the search for the steel did not converge: try bars with COL_RATIO, and report this")
    formula = "solved for a capacity equal to the demand, by scaling the given bars"
    rec.step("ρ", "Required steel ratio", rho, RATIO, formula)
    rec.note(rho < least, f"The code's minimum of {100 * least:g}% is more than strength needs: see COL_ASMIN")
    return rec.step("Ast", "Required steel", rho * columns.area, AREA, "ρ Ag")


def _required_ratio(
    rec: Record, model: Model, Ag: Array, given: Array, demand: tuple[Array, Array, Array], most: float
) -> Array:
    def reserve(rho: Array, rows: Array) -> Array:
        trial, steel = model.take(rows), rho * Ag[rows]
        N, M, direction = (part[rows] for part in demand)
        ratio = ray_ratio(rec, trial.scaled(steel / given[rows]), N, M, direction)[0]
        cap = axial_strengths(rec.trial(), Ag[rows], steel, trial.block).most
        return 1 / np.maximum(np.maximum(ratio, N / cap), 0.01) - 1 - 1e-8

    # Less steel than carries the tension alone cannot do, and next to none is hard to solve under tension.
    low = np.clip(-0.99 * demand[0] / (model.block.fy * Ag), _NEXT_TO_NONE, most)
    high, rows = np.full(len(Ag), most), np.arange(len(Ag))
    with_least, with_most = reserve(low, rows), reserve(high, rows)
    found = find_root(reserve, low, high, f_low=np.minimum(with_least, 0), f_high=with_most, tolerance=1e-10)
    return np.select([with_least >= 0, with_most < 0], [0, np.inf], found)


class Demands(NamedTuple):
    """Load cases, each with its column's size and materials. `b` is 0 for a round column of diameter `h`."""

    b: Array
    h: Array
    dc: Array
    N: Array
    Mx: Array
    My: Array
    fc: Array
    fy: Array


def refuse_seismic_sizes(rec: Record, demands: Demands) -> None:
    """Refuse a section that the seismic code does not allow, whatever its bars. Each load is taken as seismic."""
    if not (code := rules.seismic_columns.find(rec.basis)):
        return
    b, h, quiet = demands.b, demands.h, rec.silent()
    least = code.least_size(quiet, np.where(b > 0, "rectangular", "round"))
    message = "the section is under the seismic code's least size of {least}: enlarge it"
    rec.refuse(exceeds(least, np.where(b > 0, np.minimum(b, h), h)), message, least=(least, SIZE))
    limit = code.axial_limit(quiet, np.where(b > 0, b * h, np.pi * h * h / 4), demands.fc)
    message = (
        "N = {N} is above the seismic code's limit of {limit} under G + Q + E: enlarge the section, or use "
        "COL_DESIGN with Ndm if this N has no earthquake"
    )
    rec.refuse(exceeds(demands.N, limit), message, N=(demands.N, FORCE), limit=(limit, FORCE))


def select_bars(rec: Record, demands: Demands, member: Array, sizes: Array | None = None) -> Array:
    """For each load case, the cheapest `Bars` that carry every case with its `member` number (0, 1, 2, …).

    A member that no layout can serve has None, and all of its cases refused. A layout is passed over only
    when a case fails on it, and accepted only when all pass, so the choice passes its own check.
    """
    b, h, dc, N, _, _, fc, fy = demands
    first = np.unique(member, return_index=True)[1]
    for_load = np.zeros(len(first))
    np.fmax.at(for_load, member, rules.columns(rec.basis).steel_for_load(rec.trial(), N, fy))
    stocked = np.full(len(first), None) if sizes is None else sizes[first]
    options = Layouts(rec.basis, b[first], h[first], dc[first], stocked, for_load)
    counts = options.counts
    rec.refuse(
        counts[member] == 0,
        "no bars fit b, h and dc within the code's limits on steel and spacing: check dc, or change the section",
    )
    refuse_axial_limit(rec, N, np.where(b > 0, b * h, np.pi * h * h / 4), fc)

    def ratios(cases: Array, members: Array, places: Array, which: Array) -> Array:
        sections = options.sections(members, places)
        return utilisation(rec.trial(len(cases)), sections[which], *(part[cases] for part in demands[3:]))

    place, worst = np.zeros(len(first), dtype=int), np.full(len(first), np.inf)
    place[member[rec.refused]] = counts[member[rec.refused]]
    while (open_ := np.flatnonzero((worst > 1) & (place < counts))).size:
        cases = np.flatnonzero(np.isin(member, open_))
        ratio = np.nan_to_num(ratios(cases, open_, place[open_], np.searchsorted(open_, member[cases])), nan=np.inf)
        order = np.argsort(ratio)
        governing = np.zeros(len(first), dtype=int)
        governing[member[cases[order]]], worst[member[cases[order]]] = cases[order], ratio[order]
        moving = open_[worst[open_] > 1]
        place[moving] += 1
        while (moving := moving[place[moving] < counts[moving]]).size:
            members = np.repeat(moving, _WINDOW)
            places = np.minimum(place[members] + np.tile(np.arange(_WINDOW), len(moving)), counts[members] - 1)
            passes = (ratios(governing[members], members, places, np.arange(len(members))) <= 1).reshape(-1, _WINDOW)
            place[moving] += np.where(passes.any(1), passes.argmax(1), _WINDOW)
            moving = moving[~passes.any(1)]
    rec.refuse(
        (worst > 1)[member],
        "no bars within the code's limits on steel and spacing carry these loads: enlarge the section",
    )
    chosen = options.at(np.arange(len(first)), place)
    least, most = rules.columns(rec.basis).STEEL_RATIOS
    steel = f"{100 * least:g}% to {most:.0%} of steel"
    formula = f"lightest layout with {steel}, clear spacing and bars at most {WIDEST:g} mm apart"
    callouts = [str(bars or "") for bars in chosen]
    rec.step("", "Bars", callouts, TEXT, formula, rules.cite(rec.basis, "column bar spacing"))
    rec.step("", "Demand over capacity with these bars", worst, RATIO, "from the check of these bars, as COL_RATIO")
    return chosen[member]


def with_least_moments(rec: Record, demands: Demands) -> tuple[Array, Demands]:
    """The cases with the minimum eccentricity of a short column, and the case that each comes from.

    A code raises one moment at a time to its minimum, or both. Then, about an axis that has no moment, the minimum is a
    case of its own.
    """
    code, quiet = rules.slenderness(rec.basis), rec.silent()
    least_x = code.least_moment(rec, demands.N, demands.h)
    least_y = code.least_moment(quiet, demands.N, np.where(demands.b > 0, demands.b, demands.h))
    N, Mx, My = demands.N, demands.Mx, demands.My
    every, none = np.ones(len(N), dtype=bool), np.zeros_like(Mx)
    raised_x, raised_y = (np.copysign(np.maximum(abs(M), least), M) for M, least in ((Mx, least_x), (My, least_y)))
    if code.MINIMUM_ABOUT_BOTH:
        wanted = [every, (Mx == 0) & (least_x > 0), (My == 0) & (least_y > 0)]
        about_x, about_y = [raised_x * (Mx != 0), least_x, none], [raised_y * (My != 0), none, least_y]
    else:
        wanted = [(raised_x != Mx) | (raised_y == My), raised_y != My]
        about_x, about_y = [raised_x, Mx], [My, raised_y]
    case, option = np.nonzero(np.column_stack(wanted))
    return case, take(demands, case)._replace(Mx=np.array(about_x)[option, case], My=np.array(about_y)[option, case])
