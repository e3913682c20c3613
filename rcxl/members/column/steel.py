"""The steel that a column needs, and bars that supply it."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, take
from rcxl.core.quantities import AREA, FORCE, RATIO, SIZE, TEXT
from rcxl.core.record import Record
from rcxl.core.roots import find_root
from rcxl.members.column.layouts import WIDEST, Layouts
from rcxl.members.column.strength import ColumnSections, axial_strengths, ray_ratio, utilisation
from rcxl.sections.strength import Model, models

#: The least steel ratio that the search tries.
_NEXT_TO_NONE = 1e-6
#: Layouts tried at a time for one load case.
_WINDOW = 8


def refuse_axial_limit(rec: Record, N: Array, Ag: Array, fc: Array) -> None:
    """Refuse an axial load above the code's limit, if it has one that no steel raises."""
    limit = rules.columns(rec.basis).axial_limit(rec, Ag, fc)
    message = "N = {N} is above the code's limit of {limit}, whatever the steel: enlarge the section"
    rec.refuse(exceeds(N, limit), message, N=(N, FORCE), limit=(limit, FORCE))


class _Ray(NamedTuple):
    """A load on a section: the axial load, and the resultant moment with its direction."""

    N: Array
    M: Array
    direction: Array


def required_column_steel(rec: Record, sections: Array, N: Array, Mx: Array, My: Array, fc: Array, fy: Array) -> Array:
    """Total steel for strength alone, in the places and proportions of the sections' bars."""
    M = np.hypot(Mx, My)
    direction = np.arctan2(My, Mx)
    columns = ColumnSections(rec, sections, fc, fy, direction)
    refuse_axial_limit(rec, N, columns.area, fc)

    rho = np.empty(len(N))
    for rows, model in models(sections, columns.block):
        load = _Ray(N=N[rows], M=M[rows], direction=np.where(rec.refused[rows], 0, direction[rows]))
        rho[rows] = _required_ratio(rec, model, columns.area[rows], columns.steel[rows], load)

    least, most = rules.columns(rec.basis).STEEL_RATIOS
    message = f"N, Mx and My need more than the {most:.0%} of steel that the code allows: enlarge the section"
    rec.refuse(np.isinf(rho), message)
    rec.refuse(np.isnan(rho), "the search for the steel did not converge: try bars with COL_RATIO, and report this")
    formula = "solved for a capacity equal to the demand, by scaling the given bars"
    rec.step("ρ", "Required steel ratio", rho, RATIO, formula)
    rec.note(rho < least, f"The code's minimum of {100 * least:g}% is more than strength needs: see COL_ASMIN")
    return rec.step("Ast", "Required steel", rho * columns.area, AREA, "ρ Ag")


def _required_ratio(rec: Record, model: Model, Ag: Array, given_steel: Array, load: _Ray) -> Array:
    """The steel ratio that just carries the load: 0 if the concrete is enough, infinite if the code's most is not."""

    def reserve(rho: Array, rows: Array) -> Array:
        """Capacity over demand with this steel ratio, less 1."""
        steel = rho * Ag[rows]
        scaled = model.take(rows).scaled(steel / given_steel[rows])
        N = load.N[rows]
        along_ray, _ = ray_ratio(rec, scaled, N, load.M[rows], load.direction[rows])
        cap = axial_strengths(rec.trial(), Ag[rows], steel, scaled.block).most
        ratio = np.maximum(along_ray, N / cap)
        # The last term keeps the root on the safe side of round-off.
        return 1 / np.maximum(ratio, 0.01) - 1 - 1e-8

    _, most = rules.columns(rec.basis).STEEL_RATIOS
    # Less steel than carries the tension alone cannot do, and next to none is hard to solve under tension.
    low = np.clip(-0.99 * load.N / (model.block.fy * Ag), _NEXT_TO_NONE, most)
    high = np.full(len(Ag), most)
    every_row = np.arange(len(Ag))
    with_least = reserve(low, every_row)
    with_most = reserve(high, every_row)
    rho = find_root(reserve, low, high, f_low=np.minimum(with_least, 0), f_high=with_most, tolerance=1e-10)
    return np.select([with_least >= 0, with_most < 0], [0, np.inf], rho)


class SectionDemands(NamedTuple):
    """Load cases, each with its column's size and materials. `b` is 0 for a round column of diameter `h`."""

    b: Array
    h: Array
    dc: Array
    N: Array
    Mx: Array
    My: Array
    fc: Array
    fy: Array

    @property
    def width(self) -> Array:
        """The side b of a rectangle, or the diameter of a circle."""
        return np.where(self.b > 0, self.b, self.h)

    @property
    def area(self) -> Array:
        """The gross area of the section."""
        return np.where(self.b > 0, self.b * self.h, np.pi * self.h * self.h / 4)


def refuse_seismic_sizes(rec: Record, demands: SectionDemands) -> None:
    """Refuse a section that the seismic code does not allow, whatever its bars. Each load is taken as seismic."""
    code = rules.seismic_columns.find(rec.basis)
    if not code:
        return
    silent = rec.silent()
    least = code.least_size(silent, np.where(demands.b > 0, "rectangular", "round"))
    shorter_side = np.minimum(demands.width, demands.h)
    message = "the section is under the seismic code's least size of {least}: enlarge it"
    rec.refuse(exceeds(least, shorter_side), message, least=(least, SIZE))

    limit = code.axial_limit(silent, demands.area, demands.fc)
    message = (
        "N = {N} is above the seismic code's limit of {limit} under G + Q + E: enlarge the section, or use "
        "COL_DESIGN with Ndm if this N has no earthquake"
    )
    rec.refuse(exceeds(demands.N, limit), message, N=(demands.N, FORCE), limit=(limit, FORCE))


def select_bars(rec: Record, demands: SectionDemands, member: Array, sizes: Array | None = None) -> Array:
    """For each load case, the cheapest `Bars` that carry every case with its `member` number (0, 1, 2, …).

    A member that no layout can serve has None, and all of its cases refused. A layout is passed over only
    when a case fails on it, and accepted only when all pass, so the choice passes its own check.
    """
    layouts = _layouts_of_members(rec, demands, member, sizes)
    rec.refuse(
        layouts.counts[member] == 0,
        "no bars fit b, h and dc within the code's limits on steel and spacing: check dc, or change the section",
    )
    refuse_axial_limit(rec, demands.N, demands.area, demands.fc)

    search = _LayoutSearch(rec, demands, member, layouts)
    search.run()
    rec.refuse(
        (search.worst_ratio > 1)[member],
        "no bars within the code's limits on steel and spacing carry these loads: enlarge the section",
    )
    chosen = layouts.at(np.arange(len(search.place)), search.place)
    _write_choice(rec, chosen, search.worst_ratio)
    return chosen[member]


def _layouts_of_members(rec: Record, demands: SectionDemands, member: Array, sizes: Array | None) -> Layouts:
    """The layouts that fit each member, and have the least steel that the code asks for under its axial loads."""
    _, first_case = np.unique(member, return_index=True)
    steel_for_load = rules.columns(rec.basis).steel_for_load(rec.trial(), demands.N, demands.fy)
    least_steel = np.zeros(len(first_case))
    np.fmax.at(least_steel, member, steel_for_load)
    return Layouts(
        rec.basis,
        b=demands.b[first_case],
        h=demands.h[first_case],
        dc=demands.dc[first_case],
        sizes=np.full(len(first_case), None) if sizes is None else sizes[first_case],
        least=least_steel,
    )


class _LayoutSearch:
    """The search down each member's list of layouts for the first that carries all of its load cases.

    `place` is how far a member has come in its list, and `worst_ratio` is from the last check of all its cases.
    """

    def __init__(self, rec: Record, demands: SectionDemands, member: Array, layouts: Layouts) -> None:
        """Start each member at its cheapest layout, or past its last if one of its cases is refused."""
        self.rec = rec
        self.demands = demands
        self.member = member
        self.layouts = layouts
        self.worst_ratio = np.full(len(layouts.counts), np.inf)
        self.place = np.zeros(len(layouts.counts), dtype=int)
        refused = member[rec.refused]
        self.place[refused] = layouts.counts[refused]

    def run(self) -> None:
        """Move each member on until all of its cases pass, or its list ends."""
        while True:
            unsettled = np.flatnonzero((self.worst_ratio > 1) & (self.place < self.layouts.counts))
            if not unsettled.size:
                return
            governing_case = self._check_every_case(unsettled)
            failing = unsettled[self.worst_ratio[unsettled] > 1]
            self._move_to_next_passing(failing, governing_case)

    def _check_every_case(self, members: Array) -> Array:
        """Set the `worst_ratio` of these members at their present layouts; give the case that has it, by member."""
        cases = np.flatnonzero(np.isin(self.member, members))
        sections = self.layouts.sections(members, self.place[members])
        section_of_case = sections[np.searchsorted(members, self.member[cases])]
        ratio = np.nan_to_num(self._ratios(cases, section_of_case), nan=np.inf)

        # In rising order, the last value that is written for a member is that of its worst case.
        rising = np.argsort(ratio)
        owner = self.member[cases[rising]]
        self.worst_ratio[owner] = ratio[rising]
        governing_case = np.zeros(len(self.place), dtype=int)
        governing_case[owner] = cases[rising]
        return governing_case

    def _move_to_next_passing(self, members: Array, governing_case: Array) -> None:
        """Move each of these members on to the next layout that carries its governing case, or past its last."""
        counts = self.layouts.counts
        self.place[members] += 1
        while True:
            members = members[self.place[members] < counts[members]]
            if not members.size:
                return
            tried = np.repeat(members, _WINDOW)
            ahead = np.tile(np.arange(_WINDOW), len(members))
            places = np.minimum(self.place[tried] + ahead, counts[tried] - 1)
            ratio = self._ratios(governing_case[tried], self.layouts.sections(tried, places))
            passes = (ratio <= 1).reshape(-1, _WINDOW)
            any_passes = passes.any(axis=1)
            self.place[members] += np.where(any_passes, passes.argmax(axis=1), _WINDOW)
            members = members[~any_passes]

    def _ratios(self, cases: Array, sections: Array) -> Array:
        """Demand over capacity of each of these cases, on the section that is given for it."""
        demands = self.demands
        return utilisation(
            self.rec.trial(len(cases)),
            sections,
            N=demands.N[cases],
            Mx=demands.Mx[cases],
            My=demands.My[cases],
            fc=demands.fc[cases],
            fy=demands.fy[cases],
        )


def _write_choice(rec: Record, chosen: Array, ratio: Array) -> None:
    """Write each member's bars into the working, with their demand over capacity."""
    least, most = rules.columns(rec.basis).STEEL_RATIOS
    steel = f"{100 * least:g}% to {most:.0%} of steel"
    formula = f"lightest layout with {steel}, clear spacing and bars at most {WIDEST:g} mm apart"
    callouts = [str(bars or "") for bars in chosen]
    rec.step("", "Bars", callouts, TEXT, formula, rules.cite(rec.basis, "column bar spacing"))
    rec.step("", "Demand over capacity with these bars", ratio, RATIO, "from the check of these bars, as COL_RATIO")


class _MomentPair(NamedTuple):
    """One way to apply the minimum moments to the load cases, and the cases in which it is `needed`."""

    Mx: Array
    My: Array
    needed: Mask


def with_least_moments(rec: Record, demands: SectionDemands) -> tuple[Array, SectionDemands]:
    """The case that each new case comes from, and the new cases, with the minimum eccentricity of a short column."""
    code = rules.slenderness(rec.basis)
    least_x = code.least_moment(rec, demands.N, demands.h)
    least_y = code.least_moment(rec.silent(), demands.N, demands.width)
    if code.MINIMUM_ABOUT_BOTH:
        pairs = _raised_together(demands.Mx, demands.My, least_x, least_y)
    else:
        pairs = _raised_in_turn(demands.Mx, demands.My, least_x, least_y)
    case, which = np.nonzero(np.column_stack([pair.needed for pair in pairs]))
    Mx = np.array([pair.Mx for pair in pairs])[which, case]
    My = np.array([pair.My for pair in pairs])[which, case]
    return case, take(demands, case)._replace(Mx=Mx, My=My)


def _raised_together(Mx: Array, My: Array, least_x: Array, least_y: Array) -> list[_MomentPair]:
    """Raise both moments to their minimum, whether or not the load has a moment about each axis."""
    return [_MomentPair(Mx=_raised_to(least_x, Mx), My=_raised_to(least_y, My), needed=np.ones(len(Mx), dtype=bool))]


def _raised_in_turn(Mx: Array, My: Array, least_x: Array, least_y: Array) -> list[_MomentPair]:
    """Raise one moment at a time to its minimum. Where neither is below it, the case stays as it is."""
    raised_x = _raised_to(least_x, Mx)
    raised_y = _raised_to(least_y, My)
    return [
        _MomentPair(Mx=raised_x, My=My, needed=(raised_x != Mx) | (raised_y == My)),
        _MomentPair(Mx=Mx, My=raised_y, needed=raised_y != My),
    ]


def _raised_to(least: Array, M: Array) -> Array:
    """The moment with its sign, and a magnitude of at least `least`."""
    return np.copysign(np.maximum(abs(M), least), M)
