"""Plane frames beside OpenSeesPy and PyNiteFEA, from plain numbers to the roof's sway.

The frame has 6 m bays and 3 m storeys, 400 × 400 columns and 300 × 500 beams of gross section with
E = 30 GPa, fixed bases, 30 kN/m on the beams, and a force at the left of each floor.
"""

from collections.abc import Callable

import rcxl
from benchmarks.timing import Result, agreed, best_of, side_by_side
from rcxl.codes.words import read_basis
from rcxl.sections import profiles

E, COLUMN, BEAM = 30e6, (0.4 * 0.4, 0.4**4 / 12), (0.3 * 0.5, 0.3 * 0.5**3 / 12)


def ours(function: Callable, bays: int, storeys: int, force: float, q: float = 0) -> list:
    read_basis.cache_clear()
    profiles._profile.cache_clear()
    grid = [6] * bays, [3] * storeys, "400x400", "300x500"
    return function(*grid, 30, 30, q, force, "TS500", "fixed", "gross", 30000)


def opensees(bays: int, storeys: int, force: float) -> float:
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    lines = bays + 1
    for joint in range(lines * (storeys + 1)):
        level, line = divmod(joint, lines)
        ops.node(joint, 6.0 * line, 3.0 * level)
        if not level:
            ops.fix(joint, 1, 1, 1)
            continue
        ops.element("elasticBeamColumn", 2 * joint, joint - lines, joint, COLUMN[0], E, COLUMN[1], 1)
        if line:
            ops.element("elasticBeamColumn", 2 * joint + 1, joint - 1, joint, BEAM[0], E, BEAM[1], 1)
            ops.eleLoad("-ele", 2 * joint + 1, "-type", "-beamUniform", -30.0)
        else:
            ops.load(joint, force, 0.0, 0.0)
    ops.system("BandSPD")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)
    return 1e3 * ops.nodeDisp(lines * storeys, 1)


def pynite(bays: int, storeys: int, force: float) -> float:
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("concrete", E, E / 2.4, 0.2, 0)
    for name, (area, inertia) in (("column", COLUMN), ("beam", BEAM)):
        model.add_section(name, area, inertia, inertia, inertia)
    for level in range(storeys + 1):
        for line in range(bays + 1):
            joint = model.add_node(f"{level}-{line}", 6 * line, 3 * level, 0)
            if not level:
                model.def_support(joint, *[True] * 6)
                continue
            model.add_member(f"C{joint}", f"{level - 1}-{line}", joint, "concrete", "column")
            if line:
                model.add_member(f"B{joint}", f"{level}-{line - 1}", joint, "concrete", "beam")
                model.add_member_dist_load(f"B{joint}", "FY", -30, -30)
            else:
                model.add_node_load(joint, "FX", force)
    model.analyze_linear(check_stability=False)
    return 1e3 * model.nodes[f"{storeys}-0"].DX["Combo 1"]


def agreement(bays: int, storeys: int, peer: Callable[[int, int, float], float]) -> str:
    mine, theirs = ours(rcxl.FRAME_DRIFT, bays, storeys, 20.0)[-1][5], peer(bays, storeys, 20.0)
    return agreed(abs(mine / theirs - 1), 1e-3, f"roof sways of {mine:.3f} mm")


def run() -> list[Result]:
    results = []
    for name, peer, allowed, repeats in (("OpenSeesPy", opensees, 1.5, 300), ("PyNiteFEA", pynite, 1, 20)):
        same = agreement(3, 6, peer)
        mine, theirs = side_by_side(
            lambda k: ours(rcxl.FRAME_DRIFT, 3, 6, 20.0 + k), lambda k, peer=peer: peer(3, 6, 20.0 + k), repeats
        )
        results.append(Result("A 3-bay, 6-storey frame", name, mine, theirs, allowed, agreement=same))
    tall = best_of(lambda k: [ours(f, 10, 40, 20.0 + k, 12) for f in (rcxl.FRAME_COLUMNS, rcxl.FRAME_BEAMS)], 3)
    job = "A 10-bay, 40-storey frame: every column and beam under all its patterns"
    return [*results, Result(job, "one second", tall, 1.0, 1, agreement=f"OpenSeesPy: {agreement(10, 40, opensees)}")]
