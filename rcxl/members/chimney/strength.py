"""Design strength of a thin reinforced-concrete ring under axial load and wind moment."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import ANGLE, FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Column, Record, Table, Terms
from rcxl.core.roots import find_root
from rcxl.sections.ring import STEEL_MODULUS, STEEL_STRAIN, Failure, Ring, failure

SOURCE = "Thesis chapter on chimney interaction curves"
#: The largest steel ratio that a design may come to.
MOST_STEEL = 0.04
#: Steel ratio and fck of the chapter's six curves, all with steel of 415 MPa: Table 5.1.
FAMILY = ((0.002, 40), (0.008, 40), (0.015, 40), (0.015, 30), (0.015, 24), (0.015, 20))
FAMILY_STEEL = 415.0


class ChimneySection(NamedTuple):
    """The mean radius and the thickness of a chimney's wall, and the characteristic strengths of its materials."""

    r: Array
    t: Array
    fck: Array
    fyk: Array


def ring_axial_strength(rec: Record, section: ChimneySection, rho: Array) -> Array:
    """The design axial strength Nmax of a ring with the steel ratio `rho`."""
    _refuse_thick_wall(rec, section)
    ring = _design_ring(rec, rho, section.fck, section.fyk)
    return _ring_squash_load(rec, ring, section)


def ring_moment_resistance(rec: Record, section: ChimneySection, rho: Array, N: Array) -> Array:
    """The design moment resistance Mu under the axial load N."""
    r = section.r
    t = section.t
    fck = section.fck
    _refuse_thick_wall(rec, section)
    ring = _design_ring(rec, rho, fck, section.fyk)
    Nmax = _ring_squash_load(rec, ring, section)
    message = "N = {N} is over the ring's axial strength of {Nmax}"
    rec.refuse(exceeds(N, Nmax), message, N=(N, FORCE), Nmax=(Nmax, FORCE))
    rec.note(exceeds(0.002, rho), "rho is below the 0.2% at which the usual range starts")
    Mu = _moment_at_failure(rec, ring, np.minimum(N, Nmax), r, t)

    n = N / (fck * r * t)
    rec.step("n", "Axial load ratio", n, RATIO, "N/(fck r t)", f"{SOURCE} Eq. 5.6", N=N, fck=fck, r=r, t=t)
    m = Mu / (fck * r * r * t)
    rec.step("m", "Moment ratio", m, RATIO, "Mu/(fck r² t)", f"{SOURCE} Eq. 5.7", fck=fck, r=r, t=t)
    return Mu


def ring_utilisation(rec: Record, section: ChimneySection, rho: Array, N: Array, M: Array) -> Array:
    """M over the resistance at the same N, or N over the axial strength if that is larger."""
    ring = _design_ring(rec.silent(), rho, section.fck, section.fyk)
    Nmax = ring.squash * section.r * section.t
    Mu = ring_moment_resistance(rec, section, rho, N)
    rec.refuse((M != 0) & (Mu < 1e-9 * np.abs(M)), "under N = {N} the ring resists no moment", N=(N, FORCE))
    ratio = np.fmax(np.abs(M) / Mu, N / Nmax)
    return rec.step("", "Utilisation", ratio, RATIO, "max(N/Nmax, |M|/Mu)", M=M, N=N)


def required_ring_steel(rec: Record, section: ChimneySection, N: Array, M: Array) -> Array:
    """The least steel ratio that carries N and M."""
    _refuse_thick_wall(rec, section)
    no_steel = np.zeros(rec.rows)
    most_steel = np.full(rec.rows, MOST_STEEL)
    plain_ring = _design_ring(rec, no_steel, section.fck, section.fyk)

    def spare_moment(rho: Array, rows: Array) -> Array:
        """Mu − |M| in some rows. Past the squash load it goes on falling, so that the root can be bracketed."""
        r = section.r[rows]
        t = section.t[rows]
        load = N[rows]
        ring = plain_ring.take(rows)._replace(rho=rho)
        Nmax = ring.squash * r * t
        Mu = _moment_at_failure(rec.trial(len(rows)), ring, np.minimum(load, Nmax), r, t)
        return np.where(load > Nmax, (Nmax - load) * r, Mu) - np.abs(M[rows])

    all_rows = np.arange(rec.rows)
    spare_without = spare_moment(no_steel, all_rows)
    spare_with_most = spare_moment(most_steel, all_rows)
    rec.refuse(
        spare_with_most < 0,
        "N = {N} with M = {M} needs more than 4% of steel: thicken the wall or widen the ring",
        N=(N, FORCE),
        M=(M, MOMENT),
    )
    root = find_root(spare_moment, no_steel, most_steel, f_low=spare_without, f_high=spare_with_most)
    # Just above the root, so that the answer passes its own check.
    rho = np.where(spare_without >= 0, 0, root + 1e-12)
    # The working shows the ring with that steel.
    _moment_at_failure(rec, plain_ring._replace(rho=rho), N, section.r, section.t)
    message = "Strength needs less than the 0.2% at which the usual range starts: provide your code's least"
    rec.note(rho < 0.002, message)
    return rec.step("ρ", "Required steel ratio", rho, RATIO, "0; plain concrete is enough | solved: Mu = |M|", M=M)


def ring_curve(rec: Record, rho: float, fck: float, fyk: float, points: int) -> tuple[Array, Array]:
    """n and m from pure bending to the squash load, closer together towards the top, where the curve turns."""
    ones = np.ones(points)
    ring = _design_ring(rec, rho * ones, fck * ones, fyk * ones)
    # n and m are the same for any size of ring, so r and t are 1.
    N = ring.squash * np.sin(np.linspace(0, np.pi / 2, points))
    Mu = _moment_at_failure(rec.trial(points), ring, N, r=ones, t=ones)
    return N / fck, Mu / fck


def ring_curve_family(rec: Record, points: int) -> Table:
    """n and m of each curve of `FAMILY`, headed by its ρ fyk/fck with ρ in percent."""
    table = []
    for rho, fck in FAMILY:
        n, m = ring_curve(rec.silent(), rho, fck, FAMILY_STEEL, points)
        label = f"{100 * rho * FAMILY_STEEL / fck:.6g}"
        table += [Column(f"n, {label}", n), Column(f"m, {label}", m)]
    return table


def _refuse_thick_wall(rec: Record, section: ChimneySection) -> None:
    """Refuse a wall that is too thick to be taken at its mean radius, and note one that is nearly so."""
    r = section.r
    t = section.t
    rec.refuse(
        exceeds(t, 0.4 * r),
        "t = {t} is over 0.4 times the mean radius r = {r}, so the ring is not thin: use COL_MR with SEC_CIRCLE",
        t=(t, SIZE),
        r=(r, SIZE),
    )
    rec.note(exceeds(t, 0.2 * r), "The wall is over a fifth of the radius, which is thick for this method")


def _design_ring(rec: Record, rho: Array, fck: Array, fyk: Array) -> Ring:
    """The ring's design strengths before the short-term factor."""
    names_a_code = rec.basis.concrete is not None
    rec.note(names_a_code, "The method belongs to no code: only the units, gc=, gs= and nominal count")
    gamma_c = rec.basis.gamma_c
    fcd = 0.85 * fck / gamma_c
    rec.step("fcd", "Design strength of concrete", fcd, STRESS, f"0.85 fck/{gamma_c:g}", f"{SOURCE} 5.3", fck=fck)
    gamma_s = rec.basis.gamma_s
    fyd = fyk / gamma_s
    rec.step("fyd", "Design strength of steel", fyd, STRESS, f"fyk/{gamma_s:g}", f"{SOURCE} Eq. 5.13", fyk=fyk)
    return Ring(fcd, fyd, rho)


def _ring_squash_load(rec: Record, ring: Ring, section: ChimneySection) -> Array:
    """Nmax, with the whole ring at a strain of 0.002 (Eqs. 5.14, 5.16)."""
    Nmax = ring.squash * section.r * section.t
    formula = "2π r t [(1 − ρ) fcd + ρ min(fyd, 0.002 Es)]"
    terms: Terms = {"r": section.r, "t": section.t, "ρ": ring.rho, "Es": STEEL_MODULUS}
    return rec.step("Nmax", "Axial strength", Nmax, FORCE, formula, f"{SOURCE} Eqs. 5.14, 5.16", **terms)


def _moment_at_failure(rec: Record, ring: Ring, N: Array, r: Array, t: Array) -> Array:
    """Mu under an N of at most Nmax (Eq. 5.2 to 5.4)."""
    stress = N / (r * t)
    Cs = (0.95 - 0.1 * stress / ring.squash) / 0.85
    formula = "(0.95 − 0.1 N/Nmax)/0.85"
    rec.step("Cs", "Short-term loading factor", Cs, RATIO, formula, f"{SOURCE} Eq. 5.2", N=N, Nmax=ring.squash * r * t)
    state = failure(ring._replace(concrete=Cs * ring.concrete), stress)
    _write_ring_strains(rec, state, N)

    summed = "summed round the ring"
    formula = f"{summed}: 2 r t (1 − ρ) ∫Cs fcd (2X − X²) dθ; X = ε/0.002"
    rec.step("Nc", "Force of the concrete", state.concrete_force * r * t, FORCE, formula, f"{SOURCE} Eq. 5.14")
    formula = f"{summed}: 2 r t ρ ∫fs dθ; fs = Es ε, at most fyd"
    rec.step("Ns", "Force of the steel", state.steel_force * r * t, FORCE, formula, f"{SOURCE} Eq. 5.16")

    Mc = state.concrete_moment * r * r * t
    rec.step("Mc", "Moment of the concrete", Mc, MOMENT, f"{summed}: ∫r cos θ dNc", f"{SOURCE} Eq. 5.15")
    Ms = state.steel_moment * r * r * t
    rec.step("Ms", "Moment of the steel", Ms, MOMENT, f"{summed}: ∫r cos θ dNs", f"{SOURCE} Eq. 5.17")
    Mu = np.maximum(Mc + Ms, 0)
    return rec.step("Mu", "Design moment resistance", Mu, MOMENT, "Mc + Ms ≥ 0", f"{SOURCE} Eq. 5.4")


def _write_ring_strains(rec: Record, state: Failure, N: Array) -> None:
    """Write the strains at failure, and the arc that they compress, into the working."""
    formula = f"solved for the concrete at 0.002 or the steel at {STEEL_STRAIN}"
    rec.step("εc", "Strain at the compressed side", state.top, RATIO, formula, f"{SOURCE} 5.2, 5.3")
    formula = "solved: Nc = N − Ns"
    rec.step("εs", "Tensile strain at the other side", -state.bottom, RATIO, formula, f"{SOURCE} Eq. 5.3", N=N)
    rec.step("α", "Half the compressed arc", np.degrees(state.arc), ANGLE, "from the strains, as sections stay plane")
