"""Seeded random frames, and the same frames in PyNiteFEA. Units are kN and m."""

import importlib
import os
from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest

import rcxl

E = 28e6
PLAIN = {
    "bays": [6, 6],
    "heights": [3, 3, 3],
    "columns": "400x400",
    "beams": "300x500",
    "fc": 30,
    "g": 30,
    "q": 10,
    "W": 20,
    "code": "TS500",
}
# Factors on dead, live, lateral and uplift, from the codes.
FACTORS = {
    "TS500": [(1.4, 1.6, 0, 0), *[c for w in (1.3, -1.3) for c in ((1, 1.3, w, 0), (0.9, 0, w, 1.3))]],
    "ACI318-19": [
        (1.4, 0, 0, 0),
        (1.2, 1.6, 0, 0),
        *[c for w in (1.6, -1.6) for c in ((1.2, 1, w, 0), (0.9, 0, w, 1.6))],
    ],
}


def pynite():
    return importlib.import_module("Pynite") if os.environ.get("CI") else pytest.importorskip("Pynite")


def numbers(table, first=1):
    return np.array([row[first:] for row in table[1:]], dtype=float)


def random_frame(seed, bays=None, storeys=None):
    rng = np.random.default_rng(seed)
    bays, storeys = bays or rng.integers(1, 5), storeys or rng.integers(1, 6)
    hinged = rng.random((storeys, bays)) < 0.15
    hinged[:, 0] = False
    return SimpleNamespace(
        bays=rng.uniform(3, 8, bays),
        heights=rng.uniform(2.8, 4.5, storeys),
        columns=50 * rng.integers(7, 13, (storeys, bays + 1, 2)),
        beams=50 * np.stack([rng.integers(5, 8, (storeys, bays)), rng.integers(9, 15, (storeys, bays))], -1),
        hinged=hinged,
        g=rng.uniform(10, 40, (storeys, bays)),
        q=rng.uniform(5, 25, (storeys, bays)),
        W=rng.uniform(5, 40, storeys),
        Pg=rng.uniform(0, 80, (storeys, bays + 1)),
        uplift=rng.uniform(1, 8),
        base=["fixed", "pinned"][seed % 2],
    )


def arguments(frame, code="ACI318-19", uplift=True):
    columns = [[f"{b}x{h}" for b, h in row] for row in frame.columns]
    beams = [
        [f"{b}x{h}" + " pinned" * bool(pin) for (b, h), pin in zip(*rows, strict=True)]
        for rows in zip(frame.beams, frame.hinged, strict=True)
    ]
    return {
        **{name: getattr(frame, name) for name in ("bays", "heights", "g", "q", "W", "Pg", "base")},
        "columns": columns,
        "beams": beams,
        "fc": 30,
        "Ec": E / 1e3,
        "code": code,
        "uplift": frame.uplift * uplift,
    }


def every_pattern(frame, code, acting=(1, 1, 1, 1)):
    """Factored forces (N, V, V, M, M, M) by pattern, combination and member, each pattern analysed afresh."""
    found = []
    for loaded in product((0, 1), repeat=frame.q.size):
        q = frame.q * np.reshape(loaded, frame.q.shape)
        cases = numbers(rcxl.FRAME_FORCES(**arguments(frame, code) | {"q": q}), 2).reshape(-1, 4, 6)
        found.append(np.einsum("cl,mlf->cmf", np.multiply(FACTORS[code], acting), cases))
    return np.array(found)


def add_member(model, name, start, end, size, factor=1.0):
    b, h = np.asarray(size) / 1e3
    model.add_section(name, b * h, 1, factor * b * h**3 / 12, 1)
    model.add_member(name, start, end, "concrete", name)


def new_model():
    model = pynite().FEModel3D()
    model.add_material("concrete", E, E / 2.4, 0.2, 0)
    return model


def solved(frame, factors=(0.35, 0.7)):
    """The frame with the cases dead, live, lateral and uplift."""
    model = new_model()
    for level, y in enumerate(np.cumsum([0, *frame.heights])):
        for line, x in enumerate(np.cumsum([0, *frame.bays]), 1):
            joint, base = f"{level}-{line}", level == 0
            model.add_node(joint, x, y, 0)
            model.def_support(joint, base, base, True, True, True, base and frame.base == "fixed")
            if base:
                continue
            add_member(model, f"C{joint}", f"{level - 1}-{line}", joint, frame.columns[level - 1, line - 1], factors[1])
            model.add_node_load(joint, "FY", -frame.Pg[level - 1, line - 1], "dead")
            if line == 1:
                model.add_node_load(joint, "FX", frame.W[level - 1], "lateral")
                continue
            left, bay = f"{level}-{line - 1}", (level - 1, line - 2)
            add_member(model, f"B{left}", left, joint, frame.beams[bay], factors[0])
            if frame.hinged[bay]:
                model.def_releases(f"B{left}", Rzi=True, Rzj=True)
            suction = frame.uplift * (level == len(frame.heights))
            for case, w in (("dead", -frame.g[bay]), ("live", -frame.q[bay]), ("uplift", suction)):
                model.add_member_dist_load(f"B{left}", "FY", w, w, case=case)
    for case in ("dead", "live", "lateral", "uplift"):
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def end_forces(member, case):
    """N, V and M at the start, then V and M at the end, in rcxl's signs, from the global end forces."""
    F = member.F(case).ravel()
    upright = member.i_node.X == member.j_node.X
    N, V_start, V_end = (F[1], -F[0], F[6]) if upright else (F[0], F[1], -F[7])
    return [N, V_start, V_end, -F[5], F[11]]
