"""Interaction diagrams of one column section: N-M in a plane of bending, and Mx-My at an axial load."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import ANGLE, AREA, FORCE, MOMENT, RATIO, SIZE, STRESS, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.members.column.strength import Columns, design_state, refuse_axial
from rcxl.members.materials import reduction
from rcxl.sections.interaction import curve
from rcxl.sections.narrowing import facing
from rcxl.sections.strength import Model, Turned


def interaction(rec: Record, sections: Array, fc: Array, fy: Array, direction: Array, points: int) -> Table:
    """The design N-M curve from pure tension to the squash load, with its control points exactly on it."""
    columns = Columns(rec, sections, fc, fy, direction)
    model, basis = Model.of([sections[0]], columns.block), rec.basis
    strains = {"balanced": columns.block.fy.item() / columns.block.Es, "zero tension": 0.0}
    loads = {"pure bending": 0.0}
    strains |= rules.columns(basis).control_strains(basis, fy)
    if columns.axial.most.item() < columns.axial.squash.item():
        loads["axial cap"] = columns.axial.most.item() / rules.materials(basis).phi_limits(basis)[0]
    state, labels = curve(model, direction, strains, loads, points)

    phi = reduction(rec.silent(), state.eps_t, fy)
    along, across = state.moments(direction)
    Mx, My = state.moments() if direction.item() else (along, across)
    moments = np.array([along, Mx, across, My])
    sizes = abs(moments)
    largest = sizes.item(sizes.argmax())
    moments *= sizes > 1e-8 * largest
    rec.note(
        sizes[2] > 1e-6 * largest,
        "The steel is not symmetric about this plane, so the first and last points lie off it: see their Mx and My",
    )
    design = phi * moments
    state.c[0] = 0
    block = columns.block
    never_yields = block.fy.item() > 0.999 * block.Es * (block.strain if block.pivot is None else block.pivot)
    return [
        Column("N", np.minimum(phi * state.N, columns.axial.most), FORCE),
        Column("M", design[0], MOMENT),
        Column("point", labels, TEXT),
        Column("c", state.c, SIZE, blank=[-1] if never_yields else []),
        Column("εt", np.rint(state.eps_t * 1e12) / 1e12, blank=[0]),
        Column("φ", phi),
        Column("Nn", state.N, FORCE),
        Column("Mn", moments[0], MOMENT),
        Column("Mx", design[1], MOMENT),
        Column("My", design[3], MOMENT),
    ]


def contour(rec: Record, sections: Array, N: Array, fc: Array, fy: Array, points: int) -> Table:
    """The design Mx-My curve at axial load `N`: `points` rows, of which the last repeats the first."""
    columns = Columns(rec, sections, fc, fy, None)
    refuse_axial(rec, N, columns.axial)
    direction, each = np.linspace(0, 2 * np.pi, points), np.zeros(points, dtype=int)
    model = Model.of([sections[0]], facing(sections[each], columns.block.take(each), direction))
    state = design_state(rec, model, N + 0 * direction, direction)
    phi = reduction(rec.trial(), state.eps_t, fy)
    M = phi * state.moments(direction)[0]
    rec.refuse(
        ~(M > 0),
        "N = {N} is at the axial strength, or needs a moment to be carried at all because the steel is "
        "not symmetric, so there is no contour round the origin: enlarge the section",
        N=(N, FORCE),
    )
    return [
        Column("Mx", M * np.cos(direction).round(15), MOMENT),
        Column("My", M * np.sin(direction).round(15), MOMENT),
        Column("angle", np.linspace(0, 360, points), ANGLE),
        Column("M", M, MOMENT),
        Column("c", state.c, SIZE),
        Column("εt", state.eps_t),
        Column("φ", phi),
    ]


def forces(rec: Record, sections: Array, c: Array, fc: Array, fy: Array, theta: Array) -> Table:
    """The force in the concrete and in each bar at a neutral-axis depth, without φ, and their total."""
    block = facing(sections, Columns(rec, sections, fc, fy, theta).block, theta, of_axis=True)
    turned = Turned(Model.of([sections[0]], block), theta)
    total = turned.at(turned.t_of(c))
    stress, strain = turned.stress(c), turned.face_strain(c)
    stresses, bar_forces, _ = (np.ravel(part) for part in turned.steel(c, stress, strain))
    depths, area = turned.bar_depth.ravel(), turned.concrete(block.beta * c)[0][0]
    moments = bar_forces * turned.bar_v.ravel()
    kind = "layer" if sections[0].layered else "bar"
    return [
        Column("part", ["total", "concrete", *(f"{kind} {k + 1}" for k in range(len(depths)))], TEXT),
        Column("force", [total.N[0], stress[0] * area, *bar_forces], FORCE),
        Column("moment", [total.Mv[0], total.Mv[0] - moments.sum(), *moments], MOMENT),
        Column("depth", [None, None, *depths], SIZE),
        Column("area", [None, area, *turned.bar_area.ravel()], AREA),
        Column("strain", [None, np.ravel(strain)[0], *(strain * (1 - depths / c))], RATIO),
        Column("stress", [None, stress[0], *stresses], STRESS),
    ]
