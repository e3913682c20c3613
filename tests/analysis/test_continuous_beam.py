from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest

import rcxl
from tests.analysis import models
from tests.analysis.models import numbers

FACTORS = {"TS500": [(1.4, 1.6)], "ACI318-19": [(1.4, 0), (1.2, 1.6)]}


def three_moments(spans, w):
    """Support moments of a prismatic beam on simple supports, by Clapeyron's equation."""
    inner = np.diag(2 * (spans[:-1] + spans[1:])) + np.diag(spans[1:-1], 1) + np.diag(spans[1:-1], -1)
    loads = w * spans**3 / 4
    return np.array([0, *np.linalg.solve(inner, -(loads[:-1] + loads[1:])), 0])


def enveloped(spans, g, q, code, patterns):
    found = []
    for (dead, live), loaded in product(FACTORS[code], patterns):
        w = dead * g + live * q * np.array(loaded)
        M = three_moments(spans, w)
        V = np.diff(M) / spans + w * spans / 2
        x = np.clip(V / w, 0, spans)
        found.append([-M[:-1], M[:-1] + V * x - w * x**2 / 2, -M[1:], abs(V), abs(V - w * spans)])
    return np.max(found, axis=0).T * [-1, 1, -1, 1, 1]


@pytest.mark.parametrize("code", FACTORS)
@pytest.mark.parametrize("n", range(1, 9))
def test_envelope_equals_brute_force(n, code):
    rng = np.random.default_rng(n)
    for _ in range(3):
        spans, g, q = rng.uniform(1, 9, n), rng.uniform(2, 30, n), rng.uniform(0, 40, n)
        expected = enveloped(spans, g, q, code, list(product((0, 1), repeat=n)))
        assert numbers(rcxl.BEAM_ENVELOPE(spans, g, q, code)) == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    ("pattern", "loaded"),
    [("full", ["1111"]), ("ACI", ["1010", "0101", "1000", "1100", "0110", "0011", "0001"])],
)
def test_fewer_arrangements(pattern, loaded):
    spans = np.array([6, 4, 7, 5.0])
    expected = enveloped(spans, 20, 25, "ACI318-19", [[int(mark) for mark in marks] for marks in loaded])
    assert numbers(rcxl.BEAM_ENVELOPE(spans, 20, 25, "ACI318-19", pattern=pattern)) == pytest.approx(expected)


def random_beam(seed):
    rng = np.random.default_rng(seed)
    n = rng.integers(3, 5)
    spans, on = rng.uniform(2, 8, n), rng.integers(0, n, 4)
    left, right = list(product(("pinned", "fixed", "free"), repeat=2))[seed]
    count = n + 1 - [left, right].count("free")
    lengths = rng.uniform(3, 4, (count, 2)) * (rng.random((count, 2)) < 0.5)
    return SimpleNamespace(
        spans=spans,
        g=rng.uniform(5, 30, n),
        q=rng.uniform(0, 30, n),
        left=left,
        right=right,
        point_loads=np.column_stack([on + 1, spans[on] * rng.uniform(0.02, 0.98, 4), rng.uniform(0, 90, (4, 2))]),
        sections=[f"300x{depth}" for depth in 50 * rng.integers(8, 15, n)],
        supports=np.column_stack([rng.uniform(250, 500, (count, 2)), lengths, rng.uniform(250, 500, (count, 2))]),
    )


def in_pynite(beam):
    """The beam on real columns, with the dead load as case 0 and span k's live load as case k."""
    model, n = models.new_model(), len(beam.spans)
    supports = iter(beam.supports)
    for k, x in enumerate(np.cumsum([0, *beam.spans])):
        end = {0: beam.left, n: beam.right}.get(k, "pinned")
        model.add_node(f"N{k}", x, 0, 0)
        model.def_support(f"N{k}", True, end != "free", True, True, True, end == "fixed")
        if end != "free":
            width, breadth, below, above, *upper = next(supports)
            for name, y, size in ((f"below{k}", -below, (breadth, width)), (f"above{k}", above, upper[::-1])):
                if y:
                    model.add_node(name, x, y, 0)
                    model.def_support(name, *[True] * 6)
                    models.add_member(model, name, name, f"N{k}", size)
        if k:
            models.add_member(model, f"S{k}", f"N{k - 1}", f"N{k}", [int(s) for s in beam.sections[k - 1].split("x")])
            for case, w in (("0", beam.g[k - 1]), (str(k), beam.q[k - 1])):
                model.add_member_dist_load(f"S{k}", "FY", -w, -w, case=case)
    for k, x, G, Q in beam.point_loads:
        model.add_member_pt_load(f"S{k:.0f}", "FY", -G, x, "0")
        model.add_member_pt_load(f"S{k:.0f}", "FY", -Q, x, f"{k:.0f}")
    for case in map(str, range(n + 1)):
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False, sparse=False)
    return model


@pytest.mark.parametrize("seed", range(9))
def test_the_fuller_form_equals_brute_force_on_pynite(seed):
    beam, code = random_beam(seed), list(FACTORS)[seed % 2]
    model, n, given = in_pynite(beam), len(beam.spans), vars(beam) | {"code": code}
    weights = np.array([[D, *(L * np.array(on))] for D, L in FACTORS[code] for on in product((0, 1), repeat=n)])
    widths = np.array([0] * (beam.left == "free") + list(beam.supports[:, 0] / 1e3) + [0] * (beam.right == "free"))
    centres, faces, diagram = (numbers(f(**given), 0) for f in (rcxl.BEAM_ENVELOPE, rcxl.BEAM_FACES, rcxl.BEAM_DIAGRAM))
    reactions, turning = np.zeros((2, n + 1, len(weights)))
    for k, span in enumerate(beam.spans):
        _, V0, V1, M0, M1 = (weights @ [models.end_forces(model.members[f"S{k + 1}"], str(c)) for c in range(n + 1)]).T
        reactions[k : k + 2] += V0, -V1
        turning[k : k + 2] += -M0, M1
        _, at, *loads = beam.point_loads[beam.point_loads[:, 0] == k + 1].T
        w, P = weights[:, [0, k + 1]] @ [beam.g[k], beam.q[k]], weights[:, [0, k + 1]] @ loads

        def statics(x, M0=M0, V0=V0, w=w, P=P, at=at):
            x = np.asarray(x)[:, None]
            return M0 + V0 * x - w * x**2 / 2 - np.maximum(x - at, 0) @ P.T, V0 - w * x - (x > at) @ P.T

        for row, (left, right) in ((centres[k], (0, 0)), (faces[k], widths[k : k + 2])):
            part = 3 if code == "TS500" else 2
            start, end = left / part, span - right / part
            M = statics(np.sort([*np.linspace(start, end, 2001), *np.clip(at, start, end)]))[0]
            V = abs(statics([left / 2, span - right / 2])[1]).max(1)
            assert row[1:6] == pytest.approx([M[0].min(), M.max(), M[-1].min(), *V], abs=1e-3)
        assert statics([faces[k, -1]])[0].max() == pytest.approx(faces[k, 2], abs=1e-6)
        rows = diagram[diagram[:, 0] == k + 1]
        x = rows[:, 1] - beam.spans[:k].sum()
        assert len(x) == 21 + 2 * len(at)
        M, V = statics(x + 1e-9 * np.where(np.diff(x, append=np.inf) < 1e-9, -1, 1))
        assert pytest.approx(np.array([M.min(1), M.max(1), V.min(1), V.max(1)]), abs=1e-5) == rows[:, 2:].T
    held = slice(int(beam.left == "free"), n + (beam.right != "free"))
    expected = np.array([reactions.min(1), reactions.max(1), abs(turning).max(1)])[:, held]
    assert pytest.approx(expected, abs=1e-5) == numbers(rcxl.BEAM_REACTIONS(**given), 3).T


def test_a_load_on_a_support_is_in_its_reaction_only():
    given = {"spans": [5, 5], "g": 0, "q": 0, "code": "TS500", "point_loads": [[1, 5, 100], [2, 0, 50]]}
    assert numbers(rcxl.BEAM_ENVELOPE(**given)) == pytest.approx(0)
    assert numbers(rcxl.BEAM_REACTIONS(**given))[:, 0] == pytest.approx([0, 150, 0])


def test_a_flange_stiffens_its_span():
    # 300 × 500 with a 900 × 100 flange: the centroid is 192.86 mm down.
    inertia = 300 * 500**3 / 12 + 150e3 * 57.143**2 + 600 * 100**3 / 12 + 60e3 * 142.857**2
    given = ([4, 7], 20, 10, "TS500")
    by_text = rcxl.BEAM_ENVELOPE(*given, sections=["300x500+900x100", "300/500"])
    assert numbers(by_text) == pytest.approx(numbers(rcxl.BEAM_ENVELOPE(*given, sections=[inertia / 3.125e9, 1])))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"spans": 3, "right": "free"}, "mechanism"),
        ({"left": "free", "right": "free"}, "mechanism"),
        ({"spans": 3, "left": "free", "right": "free"}, "mechanism"),
        ({"spans": [6, None, 6]}, "entry 2"),
        ({"spans": [6000, 6000]}, "looks like mm"),
        ({"q": [10, None]}, "1 filled for 2 spans"),
        ({"g": [1, 2, 3]}, "3 filled for 2 spans"),
        ({"g": -20}, "without a sign"),
        ({"point_loads": [3, 1, 10]}, "names span 3"),
        ({"point_loads": [2, 8, 10]}, "measure x from"),
        ({"point_loads": [2, 3]}, "it takes rows of"),
        ({"supports": [400, 400, 3]}, "real section"),
        ({"sections": ["300x500", 2]}, "real section"),
        ({"supports": [400, None, 3], "sections": "300x500"}, "both of its sides"),
        ({"supports": 0.4}, "unit of section sizes"),
        ({"supports": 7000}, "leave nothing"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(rcxl.InputError, match=message):
        rcxl.BEAM_FACES(**{"spans": [6, 5], "g": 20, "q": 10, "code": "TS500"} | changes)
