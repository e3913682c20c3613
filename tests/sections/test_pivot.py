"""Sections under EN 1992-1-1, whose strain turns about a pivot and whose block may narrow, by every route."""

import math

import numpy as np
import pytest
from pytest import approx

import rcxl
from rcxl.catalogue.working import working
from rcxl.functions import lookup
from tests.catalogue.pencil import faults
from tests.sections.samples import sample

SQUARE = "RECT 400x400 8Ø20 dc=50"
SECTIONS = [SQUARE, "RECT 250x1200 14Ø16 dc=40", "CIRCLE 600 10Ø25 dc=55", *(sample(seed).text for seed in (1, 2))]
MATERIALS = [(30, 500, "EC2"), (45, 400, "EC2 UK"), (70, 600, "EC2"), (90, 500, "EC2 gross"), (65, 420, "TBDY2018")]


def by_strips(b, h, layers, fck, c):
    """N (kN) and M (kN·m) of a rectangle with B500 in (depth, area) layers, straight from Figure 6.1."""
    over = max(fck - 50, 0)
    crushing = 0.0026 + 0.035 * ((90 - fck) / 100) ** 4 if over else 0.0035
    uniform = 0.00175 + 0.00055 * over / 40
    depth, strain = ((1 - uniform / crushing) * h, uniform) if c > h else (0, crushing)
    a = min((0.8 - over / 400) * c, h)
    forces = [((1 - over / 200) * fck / 1.5 * b * a, a / 2)]
    forces += [(As * np.clip(2e5 * strain * (c - y) / (c - depth), -500 / 1.15, 500 / 1.15), y) for y, As in layers]
    return sum(F for F, _ in forces) / 1e3, sum(F * (h / 2 - y) for F, y in forces) / 1e6


@pytest.mark.parametrize("fck", [25, 50, 60, 90])
def test_a_rectangle_is_in_equilibrium_on_both_sides_of_the_pivot(fck):
    layers = [(50, 1500), (300, 600), (550, 1500)]
    N, M = np.array([by_strips(300, 600, layers, fck, c) for c in (80, 300, 590, 610, 700, 745)]).T
    section = "LAYERS 300x600 1500@50 600@300 1500@550"
    assert rcxl.COL_MR(section, N, fck, 500, "EC2 gross") == approx(M, rel=1e-7)
    assert rcxl.COL_RATIO(section, N, M, 0, fck, 500, "EC2 gross") == approx(1)


def test_a_ray_meets_the_level_top_of_the_diagram():
    N, M = by_strips(300, 600, [(50, 1500), (550, 1500)], 30, 3000)
    assert M > 0
    assert rcxl.COL_RATIO("LAYERS 300x600 1500@50 1500@550", N, M, 0, 30, 500, "EC2 gross") == approx(1)


@pytest.mark.parametrize(("section", "materials"), [*zip(SECTIONS, MATERIALS, strict=True)])
def test_the_resistance_the_ratio_and_the_steel_agree(section, materials):
    rng = np.random.default_rng(len(section))
    N = rng.uniform(-0.02, 0.72, 16) * rcxl.COL_NR(section, 0, *materials)
    angle = np.concatenate([[0, 90, 180, 0.3, 89.5], rng.uniform(-180, 180, 11)])
    M = rcxl.COL_MR(section, N, *materials, angle)
    loads = N, M * np.cos(np.radians(angle)), M * np.sin(np.radians(angle))
    assert rcxl.COL_RATIO(section, *loads, *materials) == approx(1, abs=1e-6)
    assert rcxl.COL_AS(section, *loads, *materials) == approx(rcxl.SEC_AREA(section, "", "steel"), rel=1e-4)


@pytest.mark.parametrize(("section", "angle"), [(SQUARE, 0), (SQUARE, 30), (SECTIONS[2], 0)])
def test_a_diagram_lies_on_the_surface(section, angle):
    N, _, *_, Mx, My = zip(*rcxl.COL_DIAGRAM(section, 30, 500, "EC2", angle, 14)[2:-1], strict=True)
    assert rcxl.COL_RATIO(section, N, Mx, My, 30, 500, "EC2") == approx(1, abs=1e-5)


def test_a_contour_lies_on_the_surface():
    Mx, My, *_ = zip(*rcxl.COL_CONTOUR(SQUARE, 2500, 30, 500, "EC2", 9)[1:], strict=True)
    assert rcxl.COL_RATIO(SQUARE, 2500, Mx, My, 30, 500, "EC2") == approx(1, abs=1e-6)


def test_skew_bending_loses_a_tenth_of_the_stress_without_a_jump():
    angles = np.array([0, 1e-3, 0.3, 0.6, 0.9, 1.2, 5, 45])
    found, lower = (rcxl.COL_MR(SQUARE, 2500, 30, 500, code, angles) for code in ("EC2", "EC2 acc=0.9"))
    assert found[1] == approx(found[0], rel=1e-3)
    assert (np.diff(found) < 0).all()
    # Below C50 the stress alone tells these two apart.
    assert rcxl.COL_MR(SQUARE, 2500, 27, 500, "EC2", angles[-3:]) == approx(lower[-3:])
    assert rcxl.COL_MR(SQUARE, 2500, 27, 500, "EC2", 0) == approx(found[5], rel=0.01)


def test_steel_that_turns_the_neutral_axis_narrows_the_block():
    lopsided = "POLY (0,0) (400,0) (400,400) (0,400) BARS (50,50,1500) (350,50,300) (50,350,1500) (350,350,300)"
    steps = {row[0]: row[2] for row in rcxl.RC_EXPLAIN("COL_MR", lopsided, 1000, 30, 500, "EC2")}
    assert steps["Stress of a block that narrows towards its face, σc,red"] == approx(18)


def test_rows_on_both_sides_of_c50_are_as_each_alone():
    fc, given = [30, 50, 55, 80], (420, "TBDY2018", 30)
    alone = [rcxl.COL_MR(SQUARE, 2000, each, *given) for each in fc]
    assert rcxl.COL_MR(SQUARE, 2000, fc, *given) == approx(alone)
    assert alone[:2] == approx(rcxl.COL_MR(SQUARE, 2000, fc[:2], 420, "TS500", 30))


@pytest.mark.parametrize("code", ["EC2", "EC2 UK"])
def test_chosen_bars_carry_the_least_moments_and_meet_the_least_steel(code):
    rng = np.random.default_rng(len(code))
    b, h = rng.uniform(300, 800, (2, 30)).round()
    N = b * h * rng.uniform(0.002, 0.021, 30)
    Mx, My = N * h / 1e3 * rng.uniform(0, 0.06, 30), N * b / 1e3 * rng.uniform(0, 0.05, 30) * (rng.random(30) < 0.5)
    sections = rcxl.SEC_RECT(b, h, rcxl.COL_BARS(b, h, 50, N, Mx, My, 35, 500, code), 50)
    least_x, least_y = (N * np.maximum(side / 30, 20) / 1e3 for side in (h, b))
    assert (rcxl.COL_RATIO(sections, N, np.maximum(Mx, least_x), My, 35, 500, code) <= 1).all()
    assert (rcxl.COL_RATIO(sections, N, Mx, np.maximum(My, least_y), 35, 500, code) <= 1).all()
    assert (rcxl.SEC_AREA(sections, "", "steel") >= np.maximum(0.002 * b * h, 100 * N * 1.15 / 500)).all()


def test_the_load_sets_the_least_steel_of_a_large_column():
    # 0.10 NEd/fyd is 2,300 mm², and eight bars are the fewest that stand within 300 mm.
    assert rcxl.COL_BARS(700, 700, 50, 10_000, 0, 0, 60, 500, "EC2") == "12Ø16"
    assert 12 * math.pi * 64 > 2300 > 10 * math.pi * 64


def test_a_chart_is_in_terms_of_the_annexs_fcd():
    n = rcxl.COL_CHART(0.02, 0.8, 30, 500, "EC2 UK gross")[-1][0]
    assert n == approx(1 + 0.02 * 350 / 17)


@pytest.mark.parametrize("loads", [(3700, 50, 0), (2000, 50, 0.4), (3000, 50, 40), (-300, 50, 10), (3000, 0, 0)])
def test_the_working_adds_up(loads):
    assert not faults(working(lookup("COL_RATIO"), (SQUARE, *loads, 30, 500, "EC2")))
