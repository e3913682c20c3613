"""The provisions for a wall out of its plane, on each side of their limits. The wall is 4 m by 200 mm."""

from math import nan, sqrt

import numpy as np
import pytest

from rcxl.codes import rules
from rcxl.codes.wall_terms import Curtain
from rcxl.codes.words import read_basis
from rcxl.core.record import Record
from tests.codes.test_walls import one, wall

#: Mcr, and the axial load at 0.06 fc, with 25 MPa concrete.
MCR = 0.62 * 5 * 4000 * 200**2 / 6
MOST_LOAD = 1.2e6


def cracked(As=4000, d=100, k=1, M_out=50e6, magnified=nan, code="ACI318-19", **changes):
    rec = Record(read_basis(code))
    curtain = Curtain(As=one(As), d=one(d), central=one(d == 100))
    given = wall(**{"t": 200, "N": 2e5, "lu": 6000} | changes)
    return rules.walls(rec.basis).cracked_bending(
        rec, given, curtain, k=one(k), first_order=one(M_out), magnified=one(magnified)
    )


@pytest.mark.parametrize(
    ("d", "k", "M_out", "fc", "N"),
    [(100, 1, 50e6, 25, 2e5), (160, 0.8, 0, 25, 2e5), (160, 1.2, 50e6, 60, 2e5), (100, 1, 50e6, 25, -1e5)],
)
def test_the_moment_and_the_resistance(d, k, M_out, fc, N):
    Pu = max(N, 0)
    Ase = 4000 + Pu / 420 * 100 / d
    a = Ase * 420 / (0.85 * fc * 4000)
    c = a / (0.85 if fc == 25 else 0.65)
    Ec = 4700 * sqrt(fc)
    Icr = max(200_000 / Ec, 6) * Ase * (d - c) ** 2 + 4000 * c**3 / 3
    Mu = max(M_out, Pu * 21) / (1 - 5 * Pu * (max(k, 1) * 6000) ** 2 / (36 * Ec * Icr))
    result = cracked(d=d, k=k, M_out=M_out, fc=fc, N=N)
    assert [*result.M, *result.Mr] == pytest.approx([Mu, 0.9 * Ase * 420 * (d - a / 2)])


@pytest.mark.parametrize(
    ("changes", "applies"),
    [
        ({"N": MOST_LOAD}, True),
        ({"N": MOST_LOAD * 1.001}, False),
        ({"N": MOST_LOAD / 2, "M": 399e6}, True),
        ({"N": MOST_LOAD / 2, "M": 401e6}, False),
        ({"magnified": 0.666 * MCR}, False),
        ({"magnified": 0.668 * MCR}, True),
        ({"magnified": MCR, "d": 160}, False),
        ({"magnified": MCR, "d": 160, "lu": 6010}, True),
        ({"lu": nan}, False),
        ({"code": "EC2"}, False),
        ({"code": "TS500"}, False),
    ],
)
def test_where_it_applies(changes, applies):
    assert (cracked(**changes) is not None) == applies


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"As": 6360}, ""),
        ({"As": 6380}, "tension-controlled"),
        ({"As": 6380, "magnified": MCR}, ""),
        ({"As": 2330}, ""),
        ({"As": 2310}, "Mcr"),
        ({"As": 2310, "magnified": MCR}, ""),
        ({"N": 9e5, "lu": 9000}, "buckles"),
    ],
)
def test_its_limits(changes, fault):
    """εt is 0.0051 with 6371 mm², and φMn is Mcr with 2320 mm²."""
    (text,) = cracked(**{"N": 0} | changes).fault
    assert fault in text if fault else not text


@pytest.mark.parametrize(
    ("code", "M_out", "used", "t", "ratio", "spacing"),
    [
        ("EC2", 10.1e6, 1, 200, 2 * 0.26 * 0.3 * 25 ** (2 / 3) / 420 * 0.8, 250),
        ("EC2", 10.1e6, 0.5, 100, 1.2 * 0.5 * 0.003, 200),
        ("EC2", 9.9e6, 1, 200, 0, np.inf),
        ("ACI318-19", 1e9, 1, 200, 0, np.inf),
        ("TS500", 1e9, 1, 200, 0, np.inf),
    ],
)
def test_the_limits_of_a_slab(code, M_out, used, t, ratio, spacing):
    rec = Record(read_basis(code))
    curtain = Curtain(As=one(1200), d=one(0.8 * t), central=one(False))
    limit = rules.walls(rec.basis).limit_as_slab(rec, wall(t=t, N=1e5), curtain, one(M_out), one(used))
    assert np.ravel(limit) == pytest.approx([ratio, spacing], rel=1e-3)
