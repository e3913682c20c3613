"""Two descriptions of one member get the same answer, under every code."""

import math
import random

import pytest
from pytest import approx

import rcxl

CODES = ["TS500", "ACI318-19", "ACI318-14", "ACI318-02", "EC2", "EC2 UK"]
OUT_OF_PLANE = ("Axial force and bending, web out of plane", "Shear, out of plane")


@pytest.mark.parametrize("code", [*CODES, "TS500 TBDY2018"])
def test_a_round_column_does_not_care_where_its_load_points(code):
    chance = random.Random(code)
    for _ in range(4):
        N, M, V = chance.uniform(900, 2000), chance.uniform(0, 150), chance.uniform(50, 250)
        other_end, ln = chance.uniform(-1, 1), chance.uniform(2.5, 5)

        def ratios(angle, N=N, M=M, V=V, other_end=other_end, ln=ln):
            x, y = math.cos(angle), math.sin(angle)
            table = rcxl.COL_CHECK(
                N=N, Mx=M * x, My=M * y, section="CIRCLE 500 16Ø16 dc=65", fc=30, fy=420, code=code, ties="Ø10/100",
                Vy=V * x, Vx=V * y, ln=ln, frame="braced", M1x=other_end * M * x, M1y=other_end * M * y or "none",
            )  # fmt: skip
            return [rcxl.RC_UTILISATION(table, check) for check in ("Axial force and bending", "Shear")]

        # Sixteen bars are not quite a ring.
        assert ratios(chance.uniform(0.2, 1.4)) == approx(ratios(0), rel=0.01)


@pytest.mark.parametrize("code", CODES)
def test_a_beam_with_an_axial_force_agrees_with_the_same_section_as_a_column(code):
    """The beam passes at a little under the column's resistance, and fails at a little over it."""
    chance = random.Random(code)
    section = rcxl.SEC_LAYERS(300, 500, depths=[60, 440], areas=[942.5, 942.5])
    for N in (chance.uniform(-450, -250), chance.uniform(-250, -20), chance.uniform(600, 1200)):
        Mr = rcxl.COL_MR(section, N, 30, 420, code)

        def bending_fails(M, N=N):
            table = rcxl.BEAM_CHECK(
                M, 0, 0, 300, 500, 40, 30, 420, code, bottom="3Ø20", top="3Ø20", stirrups="Ø10/150", N=N
            )
            return any(row[5] == "FAIL" and row[0].startswith(("Sagging", "Axial force")) for row in table)

        assert bending_fails(1.01 * Mr)
        assert not bending_fails(0.9 * Mr)


@pytest.mark.parametrize("code", CODES)
def test_out_of_its_plane_a_metre_of_wall_agrees_with_its_length(code):
    chance = random.Random(code)
    N, M, V = chance.uniform(30, 400), chance.uniform(40, 80), chance.uniform(40, 90)

    def ratios(metres, **ends):
        table = rcxl.WALL_CHECK(
            N * metres, 0, 0, 1000 * metres, 250, 30, 30, 420, code, "Ø16/300", "Ø10/250",
            Hw=3, lu=3, M_out=M * metres, V_out=V * metres, **ends,
        )  # fmt: skip
        return [rcxl.RC_UTILISATION(table, check) for check in OUT_OF_PLANE]

    assert ratios(1) == approx(ratios(20))
    assert ratios(10, end_bars="16Ø25", end_length=1000) == approx(ratios(10))
