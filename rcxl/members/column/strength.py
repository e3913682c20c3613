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


class Columns:
    """Sections with the code's materials, one for each row, under moments in `direction`; None for every direction."""

    def __init__(self, rec: Record, sections: Array, fc: Array, fy: Array, direction: Array | None) -> None:
        self.rec, self.sections, self.fc, self.fy = rec, sections, fc, fy
        self.block = stress_block(rec, fc, fy)
        if direction is not None:
            self.block = facing(sections, self.block, direction)
        listed = sections.tolist()
        area, steel = np.array([each.area for each in listed], float), np.array([each.steel for each in listed], float)
        self.area = rec.step("Ag", "Gross area", area, AREA, "from the section")
        self.steel = rec.step("Ast", "Steel area", steel, AREA, "from the section")
        self.layered = np.array([each.layered for each in listed], bool)
        if rec.basis.spiral and not rec.basis.nominal:
            fewest = rules.columns(rec.basis).SPIRAL_BARS
            counts = np.array([section.kind[1] for section in listed])
            message = (
                f"section has {{count}} bars, and a spiral counts only round {fewest} or more: add bars, or "
                f"leave spiral out of code"
            )
            rec.refuse(~self.layered & (counts < fewest), message, count=counts)
        self.axial = axial_strengths(rec.towards(ASIDE), self.area, self.steel, self.block)
        self._refuse_skew(np.ones(1) if direction is None else direction)

    @property
    def no_moment(self) -> Array:
        """A moment that is round-off for each section."""
        return 1e-9 * self.axial.squash * np.sqrt(self.area)

    def _refuse_skew(self, direction: Array) -> None:
        if not np.count_nonzero(self.layered):
            return
        self.rec.refuse(
            self.layered & (abs(np.sin(direction)) > 1e-9),
            "section is in layers, which bend about x alone (angle 0 or 180, My = 0): "
            "use SEC_RECT or SEC_POLY to place the bars",
        )

    def note_limits(self, N: Array) -> None:
        rec = self.rec
        least, most = rules.columns(rec.basis).STEEL_RATIOS
        ratio = self.steel / self.area
        message = f"The steel ratio {{ratio}} is outside the {least} to {most} that the code allows in a column"
        rec.note(exceeds(least, ratio) | exceeds(ratio, most), message, ratio=ratio)
        limit = rules.columns(rec.basis).axial_limit(rec.towards(ASIDE), self.area, self.fc)
        rec.note(exceeds(N, limit), "N is above Nmax, which the code does not allow in a column")

    def lay_out(self, state: State, direction: Array, M: Array, equilibrium: str, loads: Terms) -> Array:
        """Write the state at failure into the working, with the `equilibrium` that it was solved for; give its φ."""
        rec, clause = self.rec, rules.cite(self.rec.basis, "compatibility")
        beta, strain, Nn, Mn = (rules.symbol(rec.basis, key) for key in ("block factor", "crushing strain", "Nn", "Mn"))
        forces = partial(failure_forces, self.sections, self.block, state, direction)
        theta = (np.degrees(state.theta) + 180) % 360 - 180
        formula = "solved for a moment in the given direction"
        rec.step("θ", "Direction of the compressed side", np.round(theta, 6), ANGLE, formula)
        block, factor = self.block, {beta: self.block.beta}
        # Under uniform strain there is no neutral axis to show.
        c = np.where(state.c < _FAR_AWAY, state.c, np.nan)
        rec.step("c", "Neutral-axis depth", c, SIZE, equilibrium, clause, more=forces, **loads)
        rec.step("a", "Depth of the block", block.beta * c, SIZE, f"{beta} c", clause, **factor)
        _write_narrowing(rec, block, block.beta * state.c)
        formula = f"{strain} (dt − c)/c | −{strain}; the strain is uniform"
        if block.pivot is not None:
            formula += f" | εc3 (dt − c)/(c − (1 − εc3/{strain}) h); as c > h; the strain turns about the pivot εc3"
            formula += " | −εc3; the strain is uniform"
        rec.step("εt", "Strain of the deepest bar", state.eps_t, RATIO, formula, clause, more=forces)
        formula = "σc Acc + Σ(As σs); Acc is the concrete in the block | Cc + Cs − Fs; concrete and bars"
        rec.step(Nn, "Axial load at failure", state.N, FORCE, formula, clause, more=forces)
        formula = "|σc Acc z + Σ(As σs y)|; z and y are from the gross centroid | |Cc z + Ms|; Ms is that of the bars"
        rec.step(Mn, "Moment at failure", np.where(self.no_moment > M, 0, M), MOMENT, formula, clause, more=forces)
        return reduction(rec, state.eps_t, self.fy)


def axial_strengths(rec: Record, Ag: Array, steel: Array, block: Block) -> Axial:
    """The code's strengths with no moment, with the stress of a block that covers the whole section."""
    if block.may_narrow:
        _write_narrowing(rec, block, np.inf)
        block = block._replace(stress=block.stress_over(np.inf))
    return rules.columns(rec.basis).axial_strengths(rec, Ag, steel, block)


def _write_narrowing(rec: Record, block: Block, a: Values) -> None:
    """The lower stress, in the rows whose block of depth `a` narrows towards the extreme fibre."""
    if block.may_narrow:
        share = block.stress_over(a) / block.stress
        lower = np.where(share < 1, share * block.stress, np.nan)
        formula = "0.9 σc | share × σc; the share falls to 0.9 as the narrowing sets in"
        name, clause = "Stress of a block that narrows towards its face", rules.cite(rec.basis, "narrowing")
        rec.step("σc,red", name, lower, STRESS, formula, clause, σc=block.stress, share=share)


def moment_capacity(rec: Record, sections: Array, N: Array, fc: Array, fy: Array, direction: Array) -> Array:
    """Design moment resistance at design axial load `N`, for a moment in `direction`."""
    columns = Columns(rec, sections, fc, fy, direction)
    refuse_axial(rec, N, columns.axial)
    columns.note_limits(N)
    state = State.unknown(len(N))
    for rows, model in models(sections, columns.block):
        state.put(rows, design_state(rec, model, np.where(rec.refused[rows], np.nan, N[rows]), direction[rows]))
    M = state.moments(direction)[0]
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
    least, most = rules.materials(rec.basis).phi_limits(rec.basis)
    state = surface.at_load(model, N / least, direction)
    if least == most:
        return state
    fy, scratch = model.block.fy + 0 * N, rec.trial()

    def excess(state: State, phi: "Array | float", rows: Array) -> Array:
        # Beyond the surface, tension is tension-controlled and compression is compression-controlled.
        strain = np.where(np.isnan(state.eps_t), np.where(N[rows] < 0, 1.0, -1.0), state.eps_t)
        found = reduction(scratch, strain, fy[rows]) - phi
        return np.where(abs(found) < 1e-12, 0, found)

    first = excess(state, least, np.arange(len(N)))
    rest = np.flatnonzero(first > 0)
    if rest.size:
        phis, each = np.linspace(least, most, _PHI_TRIALS + 1), np.arange(len(rest))
        rows, tried = np.tile(rest, _PHI_TRIALS), np.repeat(phis[1:], len(rest))
        trials = surface.at_load(model.take(rows), N[rows] / tried, direction[rows], state.take(rows))
        over = np.concatenate([first[rest], excess(trials, tried, rows)]).reshape(-1, len(rest))
        place = (over <= 0).argmax(0)
        latest = trials.take((place - 1) * len(rest) + each)

        def solve(phi: Array, k: Array) -> Array:
            rows = rest[k]
            latest.put(k, surface.at_load(model.take(rows), N[rows] / phi, direction[rows], latest.take(k)))
            return excess(latest.take(k), phi, rows)

        find_root(
            solve, phis[place - 1], phis[place], f_low=over[place - 1, each], f_high=over[place, each], tolerance=1e-8
        )
        miss = abs(reduction(scratch, latest.eps_t, fy[rest]) * latest.N - N[rest])
        state.put(rest, latest._replace(Mv=np.where(miss <= 1e-5 * abs(N[rest]) + 1, latest.Mv, np.nan)))
    return state


def ray_ratio(rec: Record, model: Model, N: Array, M: Array, direction: Array) -> tuple[Array, State]:
    """Demand over design capacity along the ray, without the axial cap, and the state at failure."""
    ratio, state = surface.along_ray(model, N, M, direction)
    return ratio / reduction(rec.trial(), state.eps_t, model.block.fy), state


def utilisation(rec: Record, sections: Array, N: Array, Mx: Array, My: Array, fc: Array, fy: Array) -> Array:
    """Demand over capacity along the ray from the origin to the design surface."""
    M, direction = np.hypot(Mx, My), np.arctan2(My, Mx)
    columns = Columns(rec, sections, fc, fy, direction)
    columns.note_limits(N)
    rec.step("M", "Resultant moment", M, MOMENT, "√(Mx² + My²)", Mx=Mx, My=My)
    ratio, state = np.empty(len(N)), State.unknown(len(N))
    for rows, model in models(sections, columns.block):
        ratio[rows], found = ray_ratio(rec, model, N[rows], M[rows], np.where(rec.refused[rows], 0, direction[rows]))
        state.put(rows, found)
    Nn, Mn = (rules.symbol(rec.basis, key) for key in ("Nn", "Mn"))
    equilibrium = f"solved: Cc + Cs = Fs; no axial load | solved: {Mn}/{Nn} = M/N | solved for the same eccentricity"
    columns.lay_out(state, direction, abs(state.moments(direction)[0]), equilibrium, {"N": N, "M": M})
    formula = f"M/{Mn} | M/(φ {Mn}) | N/{Nn} | N/(φ {Nn}) | 0; no load"
    rec.step("", "Ratio along the ray", ratio, RATIO, formula, N=N, M=M)
    most = columns.axial.most
    if (most < columns.axial.squash).any():
        terms: Terms = {"N": N, "φPn_max": (most, FORCE)}
        return np.maximum(ratio, rec.step("", "Ratio to the cap", N / most, RATIO, "N/φPn,max", **terms))
    if columns.block.pivot is not None:
        # About a pivot, steel that is heavier on the compressed side carries a little more than under uniform strain.
        squashed = np.where(exceeds(N / most, ratio), N / most, np.nan)
        return np.maximum(ratio, np.fmax(rec.step("", "Ratio to the squash load", squashed, RATIO, "N/N0", N=N), 0))
    return ratio
