"""Load combinations against the codes' equations, written out again and tried by brute force."""

from itertools import product

import numpy as np
import pytest

import rcxl

CODES = ["TS500", "ACI318-02", "ACI318-14", "ACI318-19"]
RNG = np.random.default_rng(3)


def printed(code, wind, D, L, W, E, Lr, S, R, H, F, T):
    if code == "TS500":
        Q, F = L + Lr + S + R, 1.4 * F
        return [
            *(1.4 * D + 1.6 * Q + F, D + 1.2 * Q + 1.2 * T + F, D + 1.3 * Q + 1.3 * W + F, 0.9 * D + 1.3 * W),
            *(D + Q + E + F, 0.9 * D + E, 1.4 * D + 1.6 * Q + 1.6 * H + F, 0.9 * D + 1.6 * H),
        ]
    W = W * (1.6 if code == "ACI318-02" or wind == "service" else 1)
    earth, fluid = (0, 0) if code == "ACI318-02" else (1.6 * H, 1.2 * F)
    found = [1.4 * (D + F) + earth, 0.9 * D + W + 1.6 * H, 0.9 * D + E + 1.6 * H]
    found.append(1.2 * D + E + L + 0.2 * S + earth + fluid)
    for roof in (Lr, S, R):
        found += [1.2 * (D + F + T) + 1.6 * (L + H) + 0.5 * roof, 1.2 * D + W + L + 0.5 * roof + earth + fluid]
        found += [1.2 * D + 1.6 * roof + other + earth + fluid for other in (L, W / 2)]
    return found


@pytest.mark.parametrize("wind", [None, "service"])
@pytest.mark.parametrize("code", CODES)
def test_envelope_is_the_worst_of_every_arrangement(code, wind):
    D, *variable = RNG.normal(0, 100, (10, 60)) * (RNG.random((10, 60)) < 0.7)
    states = [(0, 1), (-1, 0, 1), (-1, 0, 1), *[(0, 1)] * 6]
    every = np.concatenate(
        [printed(code, wind, D, *(k * load for k, load in zip(on, variable, strict=True))) for on in product(*states)]
    )
    given = (D, variable[0], code, *variable[1:3], wind, *variable[3:])
    assert rcxl.LOAD_MAX(*given) == pytest.approx(every.max(axis=0))
    assert rcxl.LOAD_MIN(*given) == pytest.approx(every.min(axis=0))


@pytest.mark.parametrize("code", CODES)
def test_the_named_case_gives_the_value_in_a_range_and_alone(code):
    D, L, W, E = RNG.normal(0, 100, (4, 40))
    wind = ["service", None] * 20
    for value, case in ((rcxl.LOAD_MAX, rcxl.LOAD_MAXCASE), (rcxl.LOAD_MIN, rcxl.LOAD_MINCASE)):
        values, names = value(D, L, code, W, E, wind), case(D, L, code, W, E, wind)
        for k, name in enumerate(names):
            loads = {"D": D[k], "G": D[k], "L": L[k], "Q": L[k], "W": W[k], "E": E[k]}
            terms = name.replace("+ ", "").replace("− ", "-").split()
            assert sum(float(term[:-1]) * loads[term[-1]] for term in terms) == pytest.approx(values[k])
            assert case(D[k], L[k], code, W[k], E[k], wind[k]) == name


def test_a_relieving_load_is_left_out_of_the_name():
    assert rcxl.LOAD_MAXCASE(100, -50, "TS500") == "1.4G"
    assert rcxl.LOAD_MINCASE(100, 50, "ACI318-19", 200) == "0.9D − 1.0W"


@pytest.mark.parametrize("code", CODES)
def test_tables_agree_with_the_envelope(code):
    effects = (80, -60, code, 45, 70, "service")
    table = rcxl.LOAD_TABLE(*effects)[1:]
    factors = np.array([row[1:5] for row in rcxl.LOAD_FACTORS(code, "D L W E", "service", "yes")[1:]])
    combined = factors @ [80, -60, 45, 70]
    assert max(row[1] for row in table) == pytest.approx(combined.max()) == rcxl.LOAD_MAX(*effects)
    assert min(row[2] for row in table) == pytest.approx(combined.min()) == rcxl.LOAD_MIN(*effects)


def test_gravity_alone_has_only_the_gravity_combinations():
    assert [row[0] for row in rcxl.LOAD_FACTORS("TS500", "G, Q")[1:]] == ["1.4G + 1.6Q"]
    assert [row[0] for row in rcxl.LOAD_FACTORS("ACI", "d l")[1:]] == ["1.4D", "1.2D + 1.6L"]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: rcxl.LOAD_MAX(1, 1, "TS500", 1, 0, "strength"), "service-level wind only"),
        (lambda: rcxl.LOAD_MAX(1, 1, "ACI nominal"), "nominal"),
        (lambda: rcxl.LOAD_FACTORS("ACI", "D X"), "no list of loads"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        call()
