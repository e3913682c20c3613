"""A slab-column connection in punching, with or without a drop panel and a capital."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA_LOAD, FORCE, MOMENT, PLAN_AREA, RATIO, SIZE, TEXT
from rcxl.core.record import Record, Terms
from rcxl.sections.perimeter import Perimeter, Support, perimeter

POSITIONS = ("interior", "edge", "corner")
#: As `c2`: the support is a circle of diameter `c1`.
ROUND = np.inf
#: As `beta`: the code's simple value for the column's position.
SIMPLE = np.inf


class Loads(NamedTuple):
    """N is what the column takes from the slab, which carries `p`.

    Where `at_column`, the moments are about the column's centre, as they always are under a code that has β.
    `beta` is NaN where it follows from them. `principal` is for a corner's elastic stress.
    """

    N: Array
    p: Array
    M1: Array
    M2: Array
    beta: Array
    at_column: Mask
    principal: Mask


class Punched(NamedTuple):
    """One perimeter. `Vr` is for a concentric load, and `gamma` is mean over greatest stress."""

    V: Array
    gamma: Array
    Vr: Array
    ratio: Array
    #: As the code takes them.
    M1: Array
    M2: Array
    #: The concentric shear that stresses the perimeter as much.
    demand: Array


class Thickening(NamedTuple):
    """A drop panel or capital: its sizes along c1 and c2, and the depth that it adds. NaN where not given."""

    size1: Array
    size2: Array
    depth: Array


class Section(NamedTuple):
    """A critical section of a connection, in the rows where it `exists`.

    `rho` is the top steel's ratio at its depth. It is `compact` outside a head that is too short for a perimeter to
    lie within it.
    """

    name: str
    exists: Mask
    support: Support
    d: Array
    rho: Array
    compact: Mask

    @property
    def head(self) -> bool:
        """Whether it goes round a capital or a drop panel."""
        return self.name != "Column"


def support(c1: Array, c2: Array, position: Array) -> Support:
    circle = c2 == ROUND
    return Support(c1, np.where(circle, c1, c2), circle, (position == "edge") + 2 * (position == "corner"))


def critical_perimeter(rec: Record, loaded: Support, d: Array, compact: "Mask | bool" = False) -> Perimeter:
    basis, code = rec.basis, rules.punching(rec.basis)
    if code.BY_BETA:
        return code.control_perimeter(rec, code.effective_support(rec, loaded), d, compact)
    line = perimeter(code.effective_support(rec, loaded), d)
    symbol, clause = rules.symbol(basis, "perimeter"), rules.cite(basis, "punching perimeter")
    sizes: Terms = {"c1": line.support.c1, "c2": line.support.c2, "d": d}
    rec.step("b1", "Size of the perimeter along c1", line.x.side, SIZE, "c1 + d | c1 + d/2", clause, **sizes)
    rec.step("b2", "Size of the perimeter along c2", line.y.side, SIZE, "c2 + d | c2 + d/2", clause, **sizes)
    formulas = ("2 b1 + 2 b2", "2 b1 + b2", "b1 + b2", "π (c1 + d)", "π (c1 + d)/2 + c1", "π (c1 + d)/4 + c1")
    rec.step(symbol, "Critical perimeter", line.u, SIZE, " | ".join(formulas), clause, **sizes)
    return line


def net_shear(rec: Record, line: Perimeter, N: Array, p: Array) -> Array:
    """The column's reaction less the load that bears inside the perimeter."""
    code = rules.punching(rec.basis)
    if code.BY_BETA:
        p = code.relieving_load(rec, line, N, p)
    area = rec.step("Ap", "Area inside the perimeter", line.area, PLAN_AREA, "b1 b2 | π b1²/4 | from the plan")
    rec.refuse(
        exceeds(p * area, N),
        "the load p inside the perimeter, {inside}, is more than the column takes, {N}: check N and the unit of p",
        inside=(p * area, FORCE),
        N=(N, FORCE),
    )
    return rec.step("V", "Punching shear", np.maximum(N - p * area, 0), FORCE, "N − p Ap ≥ 0", N=N, p=(p, AREA_LOAD))


def concentric_resistance(rec: Record, line: Perimeter, fc: Array, lightweight: Values, rho: Values) -> Array:
    """Without punching steel: that of the perimeter, or of the face if the code checks it and it is less."""
    return _within_face(rec, line, fc, rules.punching(rec.basis).resistance(rec, line, fc, lightweight, rho))


def _within_face(rec: Record, line: Perimeter, fc: Array, resistance: Array) -> Array:
    code = rules.punching(rec.basis)
    if not code.BY_BETA:
        return resistance
    value = np.minimum(resistance, code.face_resistance(rec, line, fc))
    formula = "min(V1, VRd,max); V1 is on the control perimeter"
    return rec.step("VRd", "The lesser resistance", value, FORCE, formula, V1=resistance)


def reinforced_limit(rec: Record, line: Perimeter, h: Array, fc: Array, steel: Array, rho: Values = np.nan) -> Array:
    """The greatest resistance that punching steel can give."""
    rec.refuse(line.d >= h, "d = {d} must be less than h = {h}", d=(line.d, SIZE), h=(h, SIZE))
    section = line.u * line.d
    code = rules.punching(rec.basis)
    plain = code.resistance(rec, line, fc, 1.0, rho) / section
    stress = code.reinforced_strength(rec, plain, line.d, h, fc, steel == "studs")
    terms: Terms = {"vmax": stress, "u": line.u, "d": line.d}
    most = rec.step("Vmax", "Greatest resistance with steel", stress * section, FORCE, "vmax u d", **terms)
    return _within_face(rec, line, fc, most)


def equivalent_shear(
    rec: Record, line: Perimeter, V: Array, M1: Array, M2: Array, principal: Mask, beta: Values = np.nan
) -> tuple[Array, Array]:
    """The concentric shear that stresses the perimeter as much as V, M1 and M2 do, and γ: V over that."""
    code = rules.punching(rec.basis)
    if code.BY_BETA:
        stress = code.factored_stress(rec, line, V, M1, M2, beta)
    else:
        rec.refuse(~np.isnan(beta), f"beta is Eurocode 2's: under {rec.basis.title} leave it blank, and give M1 and M2")
        stress = code.greatest_stress(rec, line, V, M1, M2, principal)
    shear = stress * line.u * line.d
    return shear, np.where(shear > 0, V / shear, 1)


def check(
    rec: Record, line: Perimeter, V: Array, loads: Loads, fc: Array, rho: Values, lightweight: Values = 1.0
) -> Punched:
    """One perimeter under its net shear V. The moments of `loads` are as the code takes them."""
    Vr = rules.punching(rec.basis).resistance(rec, line, fc, lightweight, rho)
    shear, gamma = equivalent_shear(rec, line, V, loads.M1, loads.M2, loads.principal, loads.beta)
    formula = f"{rules.symbol(rec.basis, 'punching ratio')} | from the greatest stress, over the strength"
    ratio = rec.step("", "Demand over capacity", shear / Vr, RATIO, formula, V=V)
    return Punched(V, gamma, Vr, ratio, loads.M1, loads.M2, shear)


def at_face(rec: Record, line: Perimeter, found: Punched, N: Array, fc: Array, head: bool) -> tuple[Array, Array]:
    """The demand and the resistance at the face of the support; 0 and infinite if the code has no such check."""
    code = rules.punching(rec.basis)
    if not code.BY_BETA:
        return np.zeros_like(N), np.full_like(N, np.inf)
    demand = np.where(found.V > 0, N / found.gamma, found.demand + N)
    formula = "β N; no load on the slab is deducted | from the moments alone"
    rec.step("V0", "Shear at the face", demand, FORCE, formula, β=1 / found.gamma, N=N)
    return demand, code.face_resistance(rec, line, fc, head)


def worst_ratio(rec: Record, line: Perimeter, found: Punched, N: Array, fc: Array, head: bool = False) -> Array:
    """Demand over capacity on the perimeter or at the face, whichever is the greater."""
    code = rules.punching(rec.basis)
    if not code.BY_BETA:
        return found.ratio
    limits = code.edge_moments(rec.silent(), line.support, line.d, fc)
    too_large = exceeds(abs(found.M1), limits[0]) | exceeds(abs(found.M2), limits[1])
    rec.note(too_large, "The slab cannot pass so large a moment across its free edge: see PUNCH_CHECK")
    demand, limit = at_face(rec, line, found, N, fc, head)
    value = np.maximum(found.ratio, demand / limit)
    formula = "max(ratio, V0/VRd,max); on the perimeter, and at the face"
    return rec.step("", "The greater ratio", value, RATIO, formula, ratio=found.ratio)


def sections(
    rec: Record, column: Support, d: Array, drop: Thickening, capital: Thickening, rho: Values = np.nan
) -> list[Section]:
    """The sections outside the column, the capital and the drop panel. Where one is missing it repeats the last."""
    has_drop, has_capital = _given(rec, "drop", drop), _given(rec, "cap", capital)
    drop_depth, capital_depth = np.nan_to_num(drop.depth), np.nan_to_num(capital.depth)
    head = _capital(rec, column, capital, has_capital)

    size1 = np.where(has_drop, drop.size1, head.c1)
    circle = np.where(has_drop, drop.size2 == ROUND, head.round)
    size2 = np.where(has_drop, np.where(np.isfinite(drop.size2), drop.size2, size1), head.c2)
    need1 = np.where(circle & ~head.round, np.hypot(head.c1, head.c2), head.c1)
    rec.refuse(
        exceeds(need1, size1) | exceeds(head.c2, size2),
        "the drop panel, {size1} by {size2}, does not cover the column or capital: give its whole size in plan",
        size1=(size1, SIZE),
        size2=(size2, SIZE),
    )
    panel, spread = Support(size1, size2, circle, column.free_edges), rules.punching(rec.basis).CAPITAL_SPREAD

    def section(name: str, exists: Mask, loaded: Support, depth: Array, inner: Support, step: Array) -> Section:
        """The part `loaded` stands on `inner`, and is `step` deep."""
        projection = np.maximum(loaded.c1 - inner.c1, loaded.c2 - inner.c2) / 2
        compact = exists & (step > 0) & ~exceeds(projection, spread * step)
        return Section(name, exists, loaded, depth, rho * d / depth, compact)

    return [
        section("Column", np.ones_like(has_drop), column, d + drop_depth + capital_depth, column, 0 * d),
        section("Capital", has_capital, head, d + drop_depth, column, capital_depth),
        section("Drop panel", has_drop, panel, d, head, drop_depth),
    ]


def check_section(rec: Record, section: Section, column: Support, loads: Loads, fc: Array) -> tuple[Perimeter, Punched]:
    """Check a section's perimeter."""
    rec.step("", "Critical section", section.name, TEXT, f"outside the {section.name.lower()}")
    rec.step("d", "Effective depth there", section.d, SIZE, "from the slab, with its drop panel and capital")
    line = critical_perimeter(rec, section.support, section.d, section.compact)
    V = net_shear(rec, line, loads.N, loads.p)
    moved = loads.at_column & (column.free_edges > 0)
    # The column and the whole loaded area are measured from the same free edge.
    offset_1 = (column.free_edges > 0) * (section.support.c1 - column.c1) / 2
    offset_2 = (column.free_edges == 2) * (section.support.c2 - column.c2) / 2
    if rules.punching(rec.basis).BY_BETA:
        line = line._replace(column_1=-offset_1, column_2=-offset_2)
    elif moved.any():
        whole = perimeter(section.support, section.d)
        e1, e2 = moved * (whole.x.centroid + offset_1), moved * (whole.y.centroid + offset_2)
        rec.step("e1", "From the column's centre to the centroid", e1, SIZE, "from the plan")
        rec.step("e2", "From the column's centre to the centroid", e2, SIZE, "from the plan")
        M1 = rec.step("M1", "Moment about the centroid", loads.M1 - V * e1, MOMENT, "M1 − V e1", M1=loads.M1, V=V)
        M2 = rec.step("M2", "Moment about the centroid", loads.M2 - V * e2, MOMENT, "M2 − V e2", M2=loads.M2, V=V)
        loads = loads._replace(M1=M1, M2=M2)
    return line, check(rec, line, V, loads, fc, section.rho)


def _given(rec: Record, name: str, part: Thickening) -> Mask:
    sized, deep = ~np.isnan(part.size1), ~np.isnan(part.depth)
    message = f"{name}1 and {name}_depth go together: give both, or leave them and {name}2 blank"
    rec.refuse((sized != deep) | (~sized & np.isfinite(part.size2)), message, code=UNREADABLE)
    return sized


def _capital(rec: Record, column: Support, capital: Thickening, exists: Mask) -> Support:
    """The part of a capital that lies inside the code's spread from the column. It has the column's shape."""
    c1, c2, circle, free = column
    size1 = np.where(exists, capital.size1, c1)
    # A capital cannot spread past a free edge.
    faces1, faces2 = np.where(free > 0, 1, 2), np.where(free == 2, 1, 2)
    rec.refuse(
        exists & np.where(circle, np.isfinite(capital.size2) & (capital.size2 != size1), capital.size2 == ROUND),
        "cap2 gives the capital another shape than the column's: leave it blank",
    )
    size2 = np.where(np.isfinite(capital.size2), capital.size2, c2 + (size1 - c1) * faces2 / faces1)
    size2 = np.where(circle, size1, size2)
    rec.refuse(
        exceeds(c1, size1) | exceeds(c2, size2),
        "the capital, {size1} by {size2}, is smaller than the column: give its whole size in plan",
        size1=(size1, SIZE),
        size2=(size2, SIZE),
    )
    spread = rules.punching(rec.basis).CAPITAL_SPREAD
    projection = spread * np.nan_to_num(capital.depth)
    within1 = np.minimum(size1, c1 + faces1 * projection)
    within2 = np.where(circle, within1, np.minimum(size2, c2 + faces2 * projection))
    rec.note(
        exceeds(size1, within1) | exceeds(size2, within2),
        "The capital is flatter than {slope}, and counts as {size1} by {size2}",
        slope=f"{np.degrees(np.arctan2(1, spread)):.3g}°",
        size1=(within1, SIZE),
        size2=(within2, SIZE),
    )
    return Support(within1, within2, circle, free)
