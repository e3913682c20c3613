"""Interaction diagrams of one column section: N-M in a plane of bending, and Mx-My at an axial load."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import ANGLE, AREA, FORCE, MOMENT, RATIO, SIZE, STRESS, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.members.column.strength import ColumnSections, design_state, refuse_axial
from rcxl.members.materials import reduction
from rcxl.sections.block import Block
from rcxl.sections.interaction import curve
from rcxl.sections.narrowing import facing
from rcxl.sections.strength import Model, State, Turned

#: The rows of `_nominal_moments`: in the plane of bending, about x, out of that plane, and about y.
_IN_PLANE, _ABOUT_X, _OUT_OF_PLANE, _ABOUT_Y = range(4)


def interaction_table(rec: Record, sections: Array, fc: Array, fy: Array, direction: Array, points: int) -> Table:
    """The design N-M curve from pure tension to the squash load, with its control points exactly on it."""
    columns = ColumnSections(rec, sections, fc, fy, direction)
    strains, loads = _control_points(rec, columns)
    model = Model.of([sections[0]], columns.block)
    state, labels = curve(model, direction, strains, loads, points)

    phi = reduction(rec.silent(), state.eps_t, fy)
    nominal = _nominal_moments(rec, state, direction)
    design = phi * nominal
    # The first point is pure tension: nothing is compressed, and the strain has no limit.
    state.c[0] = 0
    return [
        Column("N", np.minimum(phi * state.N, columns.axial.most), FORCE),
        Column("M", design[_IN_PLANE], MOMENT),
        Column("point", labels, TEXT),
        Column("c", state.c, SIZE, blank=[-1] if _never_yields(columns.block) else []),
        Column("εt", np.rint(state.eps_t * 1e12) / 1e12, blank=[0]),
        Column("φ", phi),
        Column("Nn", state.N, FORCE),
        Column("Mn", nominal[_IN_PLANE], MOMENT),
        Column("Mx", design[_ABOUT_X], MOMENT),
        Column("My", design[_ABOUT_Y], MOMENT),
    ]


def _control_points(rec: Record, columns: ColumnSections) -> tuple[dict[str, float], dict[str, float]]:
    """The named points of a diagram: those at a strain of the deepest bar, and those at a nominal axial load."""
    basis = rec.basis
    yield_strain = columns.block.fy.item() / columns.block.Es
    strains = {"balanced": yield_strain, "zero tension": 0.0}
    strains |= rules.columns(basis).control_strains(basis, columns.fy)

    loads = {"pure bending": 0.0}
    cap = columns.axial.most.item()
    if cap < columns.axial.squash.item():
        least_phi, _ = rules.materials(basis).phi_limits(basis)
        loads["axial cap"] = cap / least_phi
    return strains, loads


def _nominal_moments(rec: Record, state: State, direction: Array) -> Array:
    """The components of the moment at each point, with round-off set to 0. One array for all four is quicker."""
    in_plane, out_of_plane = state.moments(direction)
    if direction.item():
        Mx, My = state.moments()
    else:
        Mx = in_plane
        My = out_of_plane
    moments = np.array([in_plane, Mx, out_of_plane, My])
    magnitudes = abs(moments)
    largest = magnitudes.item(magnitudes.argmax())
    moments *= magnitudes > 1e-8 * largest
    rec.note(
        magnitudes[_OUT_OF_PLANE] > 1e-6 * largest,
        "The steel is not symmetric about this plane, so the first and last points lie off it: see their Mx and My",
    )
    return moments


def _never_yields(block: Block) -> bool:
    """Whether the steel is still elastic under uniform compression, so that the squash load has no neutral axis."""
    uniform_strain = block.strain if block.pivot is None else block.pivot
    return block.fy.item() > 0.999 * block.Es * uniform_strain


def contour_table(rec: Record, sections: Array, N: Array, fc: Array, fy: Array, points: int) -> Table:
    """The design Mx-My curve at axial load `N`: `points` rows, of which the last repeats the first."""
    columns = ColumnSections(rec, sections, fc, fy, None)
    refuse_axial(rec, N, columns.axial)
    direction = np.linspace(0, 2 * np.pi, points)
    # The one section is repeated, as a row for each direction.
    repeated = np.zeros(points, dtype=int)
    block = facing(sections[repeated], columns.block.take(repeated), direction)
    state = design_state(rec, Model.of([sections[0]], block), N + 0 * direction, direction)
    phi = reduction(rec.trial(), state.eps_t, fy)
    Mn, _ = state.moments(direction)
    M = phi * Mn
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


def forces_table(rec: Record, sections: Array, c: Array, fc: Array, fy: Array, theta: Array) -> Table:
    """The force in the concrete and in each bar at a neutral-axis depth, without φ, and their total."""
    section = sections[0]
    columns = ColumnSections(rec, sections, fc, fy, theta)
    block = facing(sections, columns.block, theta, of_axis=True)
    turned = Turned(Model.of([section], block), theta)
    total = turned.at(turned.t_of(c))

    block_stress = turned.stress(c)
    face_strain = turned.face_strain(c)
    block_area, _, _ = turned.concrete(block.beta * c)
    concrete_force = block_stress[0] * block_area[0]

    bar_stresses, bar_forces, _ = turned.steel(c, block_stress, face_strain)
    bar_depths = turned.bar_depth.ravel()
    bar_strains = face_strain * (1 - bar_depths / c)
    bar_moments = bar_forces.ravel() * turned.bar_v.ravel()
    concrete_moment = total.Mv[0] - bar_moments.sum()

    noun = "layer" if section.layered else "bar"
    bar_names = [f"{noun} {k + 1}" for k in range(len(bar_depths))]
    return [
        Column("part", ["total", "concrete", *bar_names], TEXT),
        Column("force", [total.N[0], concrete_force, *bar_forces.ravel()], FORCE),
        Column("moment", [total.Mv[0], concrete_moment, *bar_moments], MOMENT),
        Column("depth", [None, None, *bar_depths], SIZE),
        Column("area", [None, block_area[0], *turned.bar_area.ravel()], AREA),
        Column("strain", [None, np.ravel(face_strain)[0], *bar_strains], RATIO),
        Column("stress", [None, block_stress[0], *bar_stresses.ravel()], STRESS),
    ]
