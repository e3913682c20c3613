"""A column section's design strength under axial load and bending about both axes."""

from functools import partial

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import Axial
from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.quantities import ANGLE, AREA, FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import ASIDE, Record, Terms
from rcxl.core.roots import find_root
from rcxl.members.materials import reduction, stress_block
from rcxl.sections import surface
from rcxl.sections.block import Block
from rcxl.sections.failure_forces import failure_forces
from rcxl.sections.narrowing import facing
from rcxl.sections.strength import Model, State, models

#: Values of φ tried in the transition zone, where several states can carry one design load.
_PHI_TRIALS = 8
#: In mm: a neutral axis this deep stands for uniform strain.
_FAR_AWAY = 1e10
_FORCES = "Cc is the force of the concrete, Cs of the bars in compression and Fs of those in tension"
_AT_LOAD = f"solved: Cc + Cs = N + Fs; {_FORCES} | solved: Cc + Cs = N/φ + Fs; {_FORCES} | solved for the axial load"


class ColumnSections:
    """Sections with the code's materials, one for each row, under moments in `direction`; None for every direction."""

    def __init__(self, rec: Record, sections: Array, fc: Array, fy: Array, direction: Array | None) -> None:
        """Write the materials, areas and axial strengths into the working, and refuse sections that cannot serve."""
        self.rec = rec
        self.sections = sections
        self.fc = fc
        self.fy = fy
        self.block = stress_block(rec, fc, fy)
        if direction is not None:
            self.block = facing(sections, self.block, direction)

        listed = sections.tolist()
        area = np.array([section.area for section in listed], float)
        steel = np.array([section.steel for section in listed], float)
        self.area = rec.step("Ag", "Gross area", area, AREA, "from the section")
        self.steel = rec.step("Ast", "Steel area", steel, AREA, "from the section")
        self.layered = np.array([section.layered for section in listed], bool)
        if rec.basis.spiral and not rec.basis.nominal:
            self._refuse_too_few_for_spiral()
        self.axial = axial_strengths(rec.towards(ASIDE), self.area, self.steel, self.block)
        if np.count_nonzero(self.layered):
            self._refuse_skew(direction)

    @property
    def no_moment(self) -> Array:
        """A moment that is round-off for each section."""
        return 1e-9 * self.axial.squash * np.sqrt(self.area)

    def _refuse_too_few_for_spiral(self) -> None:
        """Refuse the sections that have fewer bars than the code asks for inside a spiral."""
        fewest = rules.columns(self.rec.basis).SPIRAL_BARS
        kinds = [section.kind for section in self.sections.tolist()]
        counts = np.array([number for _, number, _ in kinds])
        message = (
            f"section has {{count}} bars, and a spiral counts only round {fewest} or more: add bars, or "
            f"leave spiral out of code"
        )
        self.rec.refuse(~self.layered & (counts < fewest), message, count=counts)

    def _refuse_skew(self, direction: Array | None) -> None:
        """Refuse the sections in layers that bend about any axis but x."""
        skew = True if direction is None else abs(np.sin(direction)) > 1e-9
        self.rec.refuse(
            self.layered & skew,
            "section is in layers, which bend about x alone (angle 0 or 180, My = 0): "
            "use SEC_RECT or SEC_POLY to place the bars",
        )

    def note_limits(self, N: Array) -> None:
        """Remark on a steel ratio or an axial load that the code does not allow in a column."""
        rec = self.rec
        code = rules.columns(rec.basis)
        least, most = code.STEEL_RATIOS
        ratio = self.steel / self.area
        message = f"The steel ratio {{ratio}} is outside the {least} to {most} that the code allows in a column"
        rec.note(exceeds(least, ratio) | exceeds(ratio, most), message, ratio=ratio)
        limit = code.axial_limit(rec.towards(ASIDE), self.area, self.fc)
        rec.note(exceeds(N, limit), "N is above Nmax, which the code does not allow in a column")

    def lay_out(self, state: State, direction: Array, M: Array, equilibrium: str, loads: Terms) -> Array:
        """Write the state at failure into the working, with the `equilibrium` that it was solved for; give its φ."""
        rec = self.rec
        block = self.block
        clause = rules.cite(rec.basis, "compatibility")
        forces = partial(failure_forces, self.sections, block, state, direction)

        theta = (np.degrees(state.theta) + 180) % 360 - 180
        formula = "solved for a moment in the given direction"
        rec.step("θ", "Direction of the compressed side", np.round(theta, 6), ANGLE, formula)
        # Under uniform strain there is no neutral axis to show.
        c = np.where(state.c < _FAR_AWAY, state.c, np.nan)
        rec.step("c", "Neutral-axis depth", c, SIZE, equilibrium, clause, more=forces, **loads)
        beta_symbol = rules.symbol(rec.basis, "block factor")
        terms: Terms = {beta_symbol: block.beta}
        rec.step("a", "Depth of the block", block.beta * c, SIZE, f"{beta_symbol} c", clause, **terms)
        _write_narrowing(rec, block, block.beta * state.c)
        formula = _strain_formula(rec, block)
        rec.step("εt", "Strain of the deepest bar", state.eps_t, RATIO, formula, clause, more=forces)

        formula = "σc Acc + Σ(As σs); Acc is the concrete in the block | Cc + Cs − Fs; concrete and bars"
        rec.step(rules.symbol(rec.basis, "Nn"), "Axial load at failure", state.N, FORCE, formula, clause, more=forces)
        Mn = np.where(self.no_moment > M, 0, M)
        formula = "|σc Acc z + Σ(As σs y)|; z and y are from the gross centroid | |Cc z + Ms|; Ms is that of the bars"
        rec.step(rules.symbol(rec.basis, "Mn"), "Moment at failure", Mn, MOMENT, formula, clause, more=forces)
        return reduction(rec, state.eps_t, self.fy)


def _strain_formula(rec: Record, block: Block) -> str:
    """The formula of the strain of the deepest bar, with a branch for each shape of the strain profile."""
    strain = rules.symbol(rec.basis, "crushing strain")
    formula = f"{strain} (dt − c)/c | −{strain}; the strain is uniform"
    if block.pivot is not None:
        formula += f" | εc3 (dt − c)/(c − (1 − εc3/{strain}) h); as c > h; the strain turns about the pivot εc3"
        formula += " | −εc3; the strain is uniform"
    return formula


def axial_strengths(rec: Record, Ag: Array, steel: Array, block: Block) -> Axial:
    """The code's strengths with no moment, with the stress of a block that covers the whole section."""
    if block.may_narrow:
        _write_narrowing(rec, block, np.inf)
        block = block._replace(stress=block.stress_over(np.inf))
    return rules.columns(rec.basis).axial_strengths(rec, Ag, steel, block)


def _write_narrowing(rec: Record, block: Block, a: Values) -> None:
    """Write the lower stress in the rows whose block of depth `a` narrows towards the extreme fibre."""
    if not block.may_narrow:
        return
    share = block.stress_over(a) / block.stress
    lower = np.where(share < 1, share * block.stress, np.nan)
    name = "Stress of a block that narrows towards its face"
    formula = "0.9 σc | share × σc; the share falls to 0.9 as the narrowing sets in"
    clause = rules.cite(rec.basis, "narrowing")
    rec.step("σc,red", name, lower, STRESS, formula, clause, σc=block.stress, share=share)


def moment_capacity(rec: Record, sections: Array, N: Array, fc: Array, fy: Array, direction: Array) -> Array:
    """Design moment resistance at design axial load `N`, for a moment in `direction`."""
    columns = ColumnSections(rec, sections, fc, fy, direction)
    refuse_axial(rec, N, columns.axial)
    columns.note_limits(N)
    state = State.unknown(len(N))
    for rows, model in models(sections, columns.block):
        load = np.where(rec.refused[rows], np.nan, N[rows])
        state.put(rows, design_state(rec, model, load, direction[rows]))
    M, _ = state.moments(direction)
    rec.refuse(
        ~(-columns.no_moment <= M),
        "N = {N} cannot be carried with a moment in this direction, because the steel is not symmetric "
        "about the centroid: enlarge the section or even out the bars",
        N=(N, FORCE),
    )
    M = np.maximum(M, 0)
    phi = columns.lay_out(state, direction, M, _AT_LOAD, {"N": N})
    return rules.flexure(rec.basis).design_resistance(rec, M, phi)


def refuse_axial(rec: Record, N: Array, axial: Axial) -> None:
    """Refuse an axial load that is beyond the section's strength in compression or in tension."""
    limit = "the squash load" if rec.basis.nominal else rules.symbol(rec.basis, "most compression")
    message = f"N = {{N}} is above {limit}, {{most}}: enlarge the section, or check the units of N"
    rec.refuse(exceeds(N, axial.most), message, N=(N, FORCE), most=(axial.most, FORCE))
    message = "N = {N} is more tension than the bars can carry, {most}: add steel"
    rec.refuse(exceeds(-N, axial.tension), message, N=(N, FORCE), most=(axial.tension, FORCE))


def design_state(rec: Record, model: Model, N: Array, direction: Array) -> State:
    """The state in which φ times the nominal load is `N`.

    φ falls as the load grows, so a flanged section can have three such states. The one with the
    least φ is the first that a growing moment meets, so it is the resistance.
    """
    least_phi, most_phi = rules.materials(rec.basis).phi_limits(rec.basis)
    state = surface.at_load(model, N / least_phi, direction)
    if least_phi == most_phi:
        return state

    search = _PhiSearch(rec, model, N, direction)
    excess = search.excess(state, least_phi, np.arange(len(N)))
    # The other rows are compression-controlled, so the least φ is theirs.
    rows = np.flatnonzero(excess > 0)
    if rows.size:
        phis = np.linspace(least_phi, most_phi, _PHI_TRIALS + 1)
        state.put(rows, search.solve(rows, phis, state, excess))
    return state


class _PhiSearch:
    """The search for a φ that agrees with the strain of the state whose nominal load is N/φ."""

    def __init__(self, rec: Record, model: Model, N: Array, direction: Array) -> None:
        """Hold the design load `N` and the direction of the moment, for each row of the `model`."""
        self.trial = rec.trial()
        self.model = model
        self.N = N
        self.direction = direction
        # A model may have one fy for all of its rows.
        self.fy = model.block.fy + 0 * N

    def state_at(self, phi: Array, rows: Array, guess: State) -> State:
        """The state of these rows at the nominal load N/φ."""
        return surface.at_load(self.model.take(rows), self.N[rows] / phi, self.direction[rows], guess)

    def excess(self, state: State, phi: Values, rows: Array) -> Array:
        """By how much the φ that goes with the strain of `state` is above the `phi` that was assumed."""
        # Beyond the surface, tension is tension-controlled and compression is compression-controlled.
        strain_beyond = np.where(self.N[rows] < 0, 1.0, -1.0)
        strain = np.where(np.isnan(state.eps_t), strain_beyond, state.eps_t)
        excess = reduction(self.trial, strain, self.fy[rows]) - phi
        return np.where(abs(excess) < 1e-12, 0, excess)

    def solve(self, rows: Array, phis: Array, first_state: State, first_excess: Array) -> State:
        """The state of these rows at the least φ that has no excess.

        The root is bracketed among the rising `phis`. Every row's state and excess at the first of them are given.
        """
        count = len(rows)
        trial_rows = np.tile(rows, _PHI_TRIALS)
        trial_phi = np.repeat(phis[1:], count)
        trials = self.state_at(trial_phi, trial_rows, first_state.take(trial_rows))
        trial_excess = self.excess(trials, trial_phi, trial_rows)

        # This table has a line for each of `phis`, and a column for each of `rows`.
        excesses = np.concatenate([first_excess[rows], trial_excess]).reshape(-1, count)
        column = np.arange(count)
        above = (excesses <= 0).argmax(0)
        below = above - 1
        # The trials begin at the second φ, so these are the states at the top of each bracket.
        state = trials.take(below * count + column)

        def excess_at(phi: Array, unsolved: Array) -> Array:
            """Move `state` to this φ, and give its excess."""
            solving = rows[unsolved]
            state.put(unsolved, self.state_at(phi, solving, state.take(unsolved)))
            return self.excess(state.take(unsolved), phi, solving)

        f_low = excesses[below, column]
        f_high = excesses[above, column]
        find_root(excess_at, phis[below], phis[above], f_low=f_low, f_high=f_high, tolerance=1e-8)
        return self._without_misses(state, rows)

    def _without_misses(self, state: State, rows: Array) -> State:
        """The state, with a moment of NaN where its design load is not N."""
        N = self.N[rows]
        miss = abs(reduction(self.trial, state.eps_t, self.fy[rows]) * state.N - N)
        return state._replace(Mv=np.where(miss <= 1e-5 * abs(N) + 1, state.Mv, np.nan))


def ray_ratio(rec: Record, model: Model, N: Array, M: Array, direction: Array) -> tuple[Array, State]:
    """Demand over design capacity along the ray, without the axial cap, and the state at failure."""
    ratio, state = surface.along_ray(model, N, M, direction)
    return ratio / reduction(rec.trial(), state.eps_t, model.block.fy), state


def utilisation(rec: Record, sections: Array, N: Array, Mx: Array, My: Array, fc: Array, fy: Array) -> Array:
    """Demand over capacity along the ray from the origin to the design surface."""
    M = np.hypot(Mx, My)
    direction = np.arctan2(My, Mx)
    columns = ColumnSections(rec, sections, fc, fy, direction)
    columns.note_limits(N)
    rec.step("M", "Resultant moment", M, MOMENT, "√(Mx² + My²)", Mx=Mx, My=My)

    ratio = np.empty(len(N))
    state = State.unknown(len(N))
    for rows, model in models(sections, columns.block):
        usable_direction = np.where(rec.refused[rows], 0, direction[rows])
        ratio[rows], at_failure = ray_ratio(rec, model, N[rows], M[rows], usable_direction)
        state.put(rows, at_failure)

    Nn = rules.symbol(rec.basis, "Nn")
    Mn = rules.symbol(rec.basis, "Mn")
    equilibrium = f"solved: Cc + Cs = Fs; no axial load | solved: {Mn}/{Nn} = M/N | solved for the same eccentricity"
    moment_at_failure, _ = state.moments(direction)
    columns.lay_out(state, direction, abs(moment_at_failure), equilibrium, {"N": N, "M": M})
    formula = f"M/{Mn} | M/(φ {Mn}) | N/{Nn} | N/(φ {Nn}) | 0; no load"
    rec.step("", "Ratio along the ray", ratio, RATIO, formula, N=N, M=M)
    return _with_axial_cap(rec, columns, N, ratio)


def _with_axial_cap(rec: Record, columns: ColumnSections, N: Array, ratio: Array) -> Array:
    """The larger of the `ratio` along the ray and that of N to the most compression that the code allows."""
    most = columns.axial.most
    if (most < columns.axial.squash).any():
        terms: Terms = {"N": N, "φPn_max": (most, FORCE)}
        to_cap = rec.step("", "Ratio to the cap", N / most, RATIO, "N/φPn,max", **terms)
        return np.maximum(ratio, to_cap)
    if columns.block.pivot is not None:
        # About a pivot, steel that is heavier on the compressed side carries a little more than under uniform strain.
        to_squash = np.where(exceeds(N / most, ratio), N / most, np.nan)
        rec.step("", "Ratio to the squash load", to_squash, RATIO, "N/N0", N=N)
        return np.maximum(ratio, np.fmax(to_squash, 0))
    return ratio
