"""Design strength of a thin reinforced-concrete ring under axial load and wind moment."""

import numpy as np

from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import ANGLE, FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Column, Record, Table, Terms
from rcxl.core.roots import find_root
from rcxl.sections.ring import STEEL_MODULUS, STEEL_STRAIN, Ring, failure

SOURCE = "Thesis chapter on chimney interaction curves"
MOST_STEEL = 0.04
#: Steel ratio and fck of the chapter's six curves, all with steel of 415 MPa: Table 5.1.
FAMILY = ((0.002, 40), (0.008, 40), (0.015, 40), (0.015, 30), (0.015, 24), (0.015, 20))
FAMILY_STEEL = 415.0


def check_wall(rec: Record, r: Array, t: Array) -> None:
    rec.refuse(
        exceeds(t, 0.4 * r),
        "t = {t} is over 0.4 times the mean radius r = {r}, so the ring is not thin: use COL_MR with SEC_CIRCLE",
        t=(t, SIZE),
        r=(r, SIZE),
    )
    rec.note(exceeds(t, 0.2 * r), "The wall is over a fifth of the radius, which is thick for this method")


def design_ring(rec: Record, rho: Array, fck: Array, fyk: Array) -> Ring:
    """The ring's design strengths before the short-term factor."""
    gamma_c, gamma_s = rec.basis.gamma_c, rec.basis.gamma_s
    rec.note(
        rec.basis.concrete is not None, "The method belongs to no code: only the units, gc=, gs= and nominal count"
    )
    formula = f"0.85 fck/{gamma_c:g}"
    fcd = rec.step(
        "fcd", "Design strength of concrete", 0.85 * fck / gamma_c, STRESS, formula, f"{SOURCE} 5.3", fck=fck
    )
    fyd = rec.step(
        "fyd", "Design strength of steel", fyk / gamma_s, STRESS, f"fyk/{gamma_s:g}", f"{SOURCE} Eq. 5.13", fyk=fyk
    )
    return Ring(fcd, fyd, rho)


def squash_load(rec: Record, ring: Ring, r: Array, t: Array) -> Array:
    formula = "2π r t [(1 − ρ) fcd + ρ min(fyd, 0.002 Es)]"
    terms: Terms = {"r": r, "t": t, "ρ": ring.rho, "Es": STEEL_MODULUS}
    return rec.step("Nmax", "Axial strength", ring.squash * r * t, FORCE, formula, f"{SOURCE} Eqs. 5.14, 5.16", **terms)


def _resistance(rec: Record, ring: Ring, N: Array, r: Array, t: Array) -> Array:
    """Mu under an N of at most Nmax."""
    force = N / (r * t)
    Cs = (0.95 - 0.1 * force / ring.squash) / 0.85
    formula = "(0.95 − 0.1 N/Nmax)/0.85"
    rec.step("Cs", "Short-term loading factor", Cs, RATIO, formula, f"{SOURCE} Eq. 5.2", N=N, Nmax=ring.squash * r * t)
    state = failure(ring._replace(concrete=Cs * ring.concrete), force)
    limits = f"the concrete at 0.002 or the steel at {STEEL_STRAIN}"
    rec.step("εc", "Strain at the compressed side", state.top, RATIO, f"solved for {limits}", f"{SOURCE} 5.2, 5.3")
    rec.step(
        "εs", "Tensile strain at the other side", -state.bottom, RATIO, "solved: Nc = N − Ns", f"{SOURCE} Eq. 5.3", N=N
    )
    rec.step("α", "Half the compressed arc", np.degrees(state.arc), ANGLE, "from the strains, as sections stay plane")
    for symbol, name, value, formula, equation in (
        ("Nc", "Force of the concrete", state.concrete_force, "2 r t (1 − ρ) ∫Cs fcd (2X − X²) dθ; X = ε/0.002", 14),
        ("Ns", "Force of the steel", state.steel_force, "2 r t ρ ∫fs dθ; fs = Es ε, at most fyd", 16),
    ):
        rec.step(symbol, name, value * r * t, FORCE, f"summed round the ring: {formula}", f"{SOURCE} Eq. 5.{equation}")
    parts = [
        rec.step(
            f"M{mark}",
            f"Moment of the {name}",
            value * r * r * t,
            MOMENT,
            f"summed round the ring: ∫r cos θ dN{mark}",
            f"{SOURCE} Eq. 5.{eq}",
        )
        for mark, name, value, eq in (
            ("c", "concrete", state.concrete_moment, 15),
            ("s", "steel", state.steel_moment, 17),
        )
    ]
    return rec.step(
        "Mu", "Design moment resistance", np.maximum(sum(parts), 0), MOMENT, "Mc + Ms ≥ 0", f"{SOURCE} Eq. 5.4"
    )


def moment_resistance(rec: Record, N: Array, r: Array, t: Array, rho: Array, fck: Array, fyk: Array) -> Array:
    check_wall(rec, r, t)
    ring = design_ring(rec, rho, fck, fyk)
    most = squash_load(rec, ring, r, t)
    rec.refuse(
        exceeds(N, most), "N = {N} is over the ring's axial strength of {most}", N=(N, FORCE), most=(most, FORCE)
    )
    rec.note(exceeds(0.002, rho), "rho is below the 0.2% at which the usual range starts")
    Mu = _resistance(rec, ring, np.minimum(N, most), r, t)
    rec.step(
        "n", "Axial load ratio", N / (fck * r * t), RATIO, "N/(fck r t)", f"{SOURCE} Eq. 5.6", N=N, fck=fck, r=r, t=t
    )
    rec.step(
        "m", "Moment ratio", Mu / (fck * r * r * t), RATIO, "Mu/(fck r² t)", f"{SOURCE} Eq. 5.7", fck=fck, r=r, t=t
    )
    return Mu


def utilisation(rec: Record, N: Array, M: Array, r: Array, t: Array, rho: Array, fck: Array, fyk: Array) -> Array:
    most = design_ring(rec.silent(), rho, fck, fyk).squash * r * t
    Mu = moment_resistance(rec, N, r, t, rho, fck, fyk)
    rec.refuse((M != 0) & (Mu < 1e-9 * np.abs(M)), "under N = {N} the ring resists no moment", N=(N, FORCE))
    ratio = np.fmax(np.abs(M) / Mu, N / most)
    return rec.step("", "Utilisation", ratio, RATIO, "max(N/Nmax, |M|/Mu)", M=M, N=N)


def required_steel(rec: Record, N: Array, M: Array, r: Array, t: Array, fck: Array, fyk: Array) -> Array:
    """The least steel ratio that carries N and M."""
    check_wall(rec, r, t)
    plain = design_ring(rec, np.zeros(rec.rows), fck, fyk)

    def spare(rho: Array, rows: Array) -> Array:
        ring = plain.take(rows)._replace(rho=rho)
        most = ring.squash * r[rows] * t[rows]
        Mu = _resistance(rec.trial(len(rows)), ring, np.minimum(N[rows], most), r[rows], t[rows])
        return np.where(N[rows] > most, (most - N[rows]) * r[rows], Mu) - np.abs(M[rows])

    rows, low, high = np.arange(rec.rows), plain.rho, np.full(rec.rows, MOST_STEEL)
    without, with_most = spare(low, rows), spare(high, rows)
    rec.refuse(
        with_most < 0,
        "N = {N} with M = {M} needs more than 4% of steel: thicken the wall or widen the ring",
        N=(N, FORCE),
        M=(M, MOMENT),
    )
    # Just above the root, so that the answer passes its own check.
    rho = np.where(without >= 0, 0, find_root(spare, low, high, f_low=without, f_high=with_most) + 1e-12)
    _resistance(rec, plain._replace(rho=rho), N, r, t)
    rec.note(
        rho < 0.002, "Strength needs less than the 0.2% at which the usual range starts: provide your code's least"
    )
    return rec.step("ρ", "Required steel ratio", rho, RATIO, "0; plain concrete is enough | solved: Mu = |M|", M=M)


def curve(rec: Record, rho: float, fck: float, fyk: float, points: int) -> tuple[Array, Array]:
    """n and m from pure bending to the squash load, closer together towards the top, where the curve turns."""
    ones = np.ones(points)
    ring = design_ring(rec, rho * ones, fck * ones, fyk * ones)
    force = ring.squash * np.sin(np.linspace(0, np.pi / 2, points))
    return force / fck, _resistance(rec.trial(points), ring, force, ones, ones) / fck


def family(rec: Record, points: int) -> Table:
    table = []
    for rho, fck in FAMILY:
        n, m = curve(rec.silent(), rho, fck, FAMILY_STEEL, points)
        name = f"{100 * rho * FAMILY_STEEL / fck:.6g}"
        table += [Column(f"n, {name}", n), Column(f"m, {name}", m)]
    return table
