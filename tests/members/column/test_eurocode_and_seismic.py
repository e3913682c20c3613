"""Seeded columns under Eurocode 2 and TBDY 2018: design then check, and the design moments worked apart."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

import rcxl
from rcxl.codes.words import read_basis
from rcxl.core.arrays import objects
from rcxl.core.record import Record
from rcxl.functions import lookup
from rcxl.members.checks.check import FAIL, SKIPPED, status_of
from rcxl.members.checks.cover import COVER
from rcxl.members.checks.strengths import AXIAL_AND_BENDING, CAPACITY_SHEAR
from rcxl.members.checks.verdict import verdicts
from rcxl.members.column import bending
from rcxl.members.column.bar_design import FurtherLoads
from rcxl.members.column.check import check_columns
from rcxl.members.column.design import design_columns, open_steel, with_chosen_bars
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.layouts import layouts_of_column
from rcxl.members.column.limits import MINIMUM_STEEL
from rcxl.members.column.screen import may_govern

TBDY = "TS500 TBDY2018 sds=1"
CASES = 3


def call(name, *required, **named):
    names = [argument.name for argument in lookup(name).arguments][len(required) :]
    assert set(named) <= set(names)
    return getattr(rcxl, name)(*required, *map(named.get, names))


def seeded(code, count, seed):
    """Columns without steel, some round and some in sway, each with several cases."""
    random = np.random.default_rng(seed)
    member = np.arange(count).repeat(CASES)
    size = len(member)
    h = random.choice([350.0, 400, 500, 600, 800], count)[member]
    b = np.where(random.random(count) < 0.2, 0, random.choice([300.0, 400, 500], count))[member]
    sway = (random.random(count) < 0.25)[member]
    ln = random.uniform(2600, 5000, count)[member]
    fc = random.choice([25.0, 30, 40, 50], count)[member]
    width = np.where(b > 0, b, h)
    squash = np.where(b > 0, 1, np.pi / 4) * width * h * fc
    Mx = random.uniform(-0.07, 0.07, size) * squash * h
    My = random.uniform(-0.07, 0.07, size) * squash * width / 2
    M1x, M1y = random.uniform(-1, 1, (2, size)) * [Mx, My]
    return ColumnMembers(
        read_basis(code),
        member,
        b=b,
        h=h,
        dc=np.full(size, 55.0),
        fc=fc,
        fy=np.full(size, 500.0),
        cmin_dur=np.full(size, 15.0),
        ln=ln,
        k=np.where(sway, 1.4, 0.9),
        frame=np.where(sway, "sway", "braced").astype(object),
        k_y=np.full(size, 0.9),
        frame_y=objects(["braced"] * size),
        beta_s=np.where(sway, 1.1, 1),
        N=random.uniform(-0.02, 0.39, size) * squash,
        Mx=Mx,
        My=My,
        M1x=M1x,
        M1y=M1y,
        Vy=abs(Mx - M1x) / ln,
        Vx=abs(My - M1y) / ln,
        T=np.zeros(size),
    )


def record_of(loads):
    return Record(loads.basis, loads.member[-1] + 1)


@np.errstate(all="ignore")
def designed(loads):
    return design_columns(record_of(loads), loads, open_steel(loads))


@np.errstate(all="ignore")
def checked(loads):
    return check_columns(record_of(loads), loads)


def regrouped(loads, rows, cases):
    """Some load cases, of which each run of so many `cases` is a column."""
    chosen = loads.take_apart(rows)
    chosen.member = chosen.member // cases
    return chosen


@pytest.mark.parametrize("code", ["EC2", "EC2 UK", TBDY])
def test_design_passes_its_own_check_or_the_section_is_too_small(code):
    found = verdicts(checked(designed(seeded(code, 50, 1))))
    assert np.mean([verdict.passed for verdict in found]) > 0.8
    for verdict in found:
        assert verdict.passed or "enlarge" in verdict.cause or "too slender" in verdict.cause, verdict
        assert not [name for name in verdict.not_checked if "tie" in name and name != "joint ties"]


@pytest.mark.parametrize("code", ["EC2", "EC2 UK"])
def test_no_cheaper_layout_passes(code):
    loads = designed(seeded(code, 20, 2))
    columns = loads.first_rows()
    rows = []
    cheaper = []
    for row, bars in enumerate(columns.bars):
        listed = layouts_of_column(columns.b[row], columns.h[row], columns.dc[row], read_basis(code)).bars
        earlier = listed[: listed.index(bars)]
        rows += [row] * len(earlier)
        cheaper += earlier
    others = regrouped(loads, (CASES * np.array(rows)[:, None] + np.arange(CASES)).ravel(), CASES)
    checks = checked(others.replace_by_column(bars=objects(cheaper)))
    assert len(rows) > 40
    assert (status_of(checks, AXIAL_AND_BENDING, MINIMUM_STEEL, COVER) == FAIL).all()


@pytest.mark.parametrize("code", ["EC2", TBDY])
def test_design_carries_further_loads_as_they_are(code):
    loads = seeded(code, 8, 3)
    columns = loads.first_rows()
    N = 0.1 * columns.area * columns.fc
    Mx = 0.11 * columns.area * columns.fc * columns.h
    with np.errstate(all="ignore"):
        loads = with_chosen_bars(record_of(loads), loads, np.ones(8, dtype=bool), FurtherLoads(columns.member, N, Mx))
    columns = loads.first_rows()
    for b, h, bars, fc, load, moment in zip(columns.b, columns.h, columns.bars, columns.fc, N, Mx, strict=True):
        section = f"RECT {b}x{h} {bars} dc=55" if b else f"CIRCLE {h} {bars} dc=55"
        assert rcxl.COL_MR(section, load / 1e3, fc, 500, code) >= moment / 1e6


def nominal_curvature(N, M1, M2, b, h, ln, k, fc, alpha_cc, phi_ef):
    """MEd in N·mm of a braced column with 3 + 2 + 3 bars of Ø20 at 50 mm, straight from 5.8.8."""
    l0, As, fyd, force = k * ln, 800 * np.pi, 500 / 1.15, b * h * alpha_cc * fc / 1.5
    Mi = N * min(max(2 / sqrt(ln / 1000), 2 / 3), 1) / 200 * l0 / 2
    n, omega, slenderness = N / force, As * fyd / force, l0 * sqrt(12) / h
    rm = (M1 + Mi) / (M2 + Mi) if Mi < M2 else 1
    second = 0
    if slenderness > 20 / (1 + 0.2 * phi_ef) * sqrt(1 + 2 * omega) * (1.7 - rm) / sqrt(n):
        d = h / 2 + (h / 2 - 50) * sqrt(0.75)
        Kr, K_phi = min((1 + omega - n) / (0.6 + omega), 1), max(1 + (0.35 + fc / 200 - slenderness / 150) * phi_ef, 1)
        second = N * Kr * K_phi * fyd / 2e5 / (0.45 * d) * l0**2 / 10
    equivalent = max(0.6 * M2 + 0.4 * M1 + Mi, 0.4 * (M2 + Mi))
    return max(M2 + Mi, equivalent + second, abs(M1) + Mi + second / 2, N * max(h / 30, 20))


@pytest.mark.parametrize(("code", "alpha_cc"), [("EC2", 1), ("EC2 UK", 0.85)])
def test_the_check_has_the_moments_of_nominal_curvature_in_both_planes(code, alpha_cc):
    random = np.random.default_rng(4)
    for _ in range(12):
        (b, h), fc, ln = random.uniform(250, 700, 2).round(), random.choice([25, 40, 70]), random.uniform(2, 10)
        N, (Mx, My), ends = (
            random.uniform(0.05, 0.5) * b * h * fc,
            random.uniform(0, 80, 2),
            random.uniform(-1, 0.85, 2),
        )
        section = f"RECT {b}x{h} 8Ø20 dc=50 nb=3"
        given = {"ln": ln, "k": 0.9, "M1x": ends[0] * Mx, "M1y": ends[1] * My, "Rm": 0.5, "creep": 3}
        rows = {row[0]: row for row in call("COL_CHECK", N / 1e3, Mx, My, section, fc, 500, code, **given)}
        for axis, M, end, sides in (("x", Mx, ends[0], (b, h)), ("y", My, ends[1], (h, b))):
            expected = nominal_curvature(N, end * M * 1e6, M * 1e6, *sides, ln * 1e3, 0.9, fc, alpha_cc, 1.5)
            assert rows[f"Slenderness, about {axis}"][1] == approx(expected / 1e6)
        assert rows["Axial force and bending"][1] >= rcxl.COL_RATIO(section, N / 1e3, Mx, My, fc, 500, code)


@pytest.mark.parametrize("code", ["EC2", TBDY])
def test_turning_the_column_or_changing_the_units_changes_no_ratio(code):
    def ratios(N, Mx, My, section, fc, fy, code, ties, Vy, Vx, ln):
        rows = rcxl.COL_CHECK(N, Mx, My, section, fc, fy, code, ties, Vy, Vx, ln, 1, "braced")[1:]
        return sorted(row[4] for row in rows if isinstance(row[4], float))

    usual = ratios(1400, 150, 60, "RECT 400x600 10Ø20 dc=50 nb=3", 30, 420, code, "3x4L-Ø10/100", 80, 40, 5)
    assert ratios(1400, -60, 150, "RECT 600x400 10Ø20 dc=50 nb=4", 30, 420, code, "4x3L-Ø10/100", 40, 80, 5) == approx(
        usual
    )
    N, Mx, My, Vy, Vx = np.array([1400, 150, 60, 80, 40]) / 9.80665
    metric = N, Mx, My, "RECT 40x60 10Ø20 dc=5 nb=3", "30 MPa", "420 MPa", f"{code} MKS", "3x4L-Ø10/10", Vy, Vx, 5
    assert ratios(*metric) == approx(usual)


def test_the_capacity_shear_takes_the_greatest_moment_between_the_cases():
    section, loads = "RECT 450x450 12Ø20 dc=45", [100, 2400]
    table = rcxl.COL_CHECK(loads, 100, 40, section, 30, 420, TBDY, "4L-Ø10/100", 50, 50, 2.8)
    greatest = rcxl.COL_MR(section, np.linspace(*loads, 400), 30, 420, "TS500").max()
    assert {row[0]: row[1] for row in table}["Capacity shear, along y"] == approx(greatest, rel=2e-3)


def test_the_beams_moments_and_the_earthquake_s_share_count_where_they_are_given():
    loads = designed(seeded(TBDY, 6, 5))
    ends = np.full(6, 2e9)
    loads = loads.replace(N=0 * loads.N).replace_by_column(
        Mx_top=ends, Mx_foot=ends / 2, shaken_about_y=np.zeros(6, dtype=bool), s_middle=np.full(6, np.nan)
    )

    def shear(share):
        checks = checked(loads.replace(Vy_earthquake=share * loads.Vy))
        assert "capacity shear along x" in verdicts(checks)[0].not_checked
        return next(check for check in checks if check.is_of(CAPACITY_SHEAR.at("along y")))

    mostly, partly = shear(0.51), shear(0.5)
    assert mostly.demand == approx(3e9 / loads.first_rows().ln)
    assert (mostly.limit < partly.limit).any()


@pytest.mark.parametrize("code", ["EC2 UK", TBDY])
def test_the_function_s_design_passes_the_function_s_check(code):
    given = {"Vy": 90, "Vx": 25, "ln": 4, "frame": "braced", "cmin_dur": 15, "splices": "lapped"}
    (bars, ties, word, middle) = call("COL_DESIGN", 1500, 220, 40, 450, 450, 50, 30, 500, code, **given)[1][:4]
    section = f"RECT 450x450 {bars} dc=50"
    for s_middle in (None, middle):
        table = call("COL_CHECK", 1500, 220, 40, section, 30, 500, code, ties=ties, s_middle=s_middle, **given)
        assert (word, rcxl.RC_VERDICT(table, "status")) == ("OK", "OK")
    assert middle > float(ties.partition("/")[2])


def test_design_chooses_bars_whose_laps_fit_and_hoops_thick_enough():
    for b, h, fc, N, ln in ((600, 750, 25, 2000, 2.3), ("round", 1000, 40, 7000, 4)):
        bars, ties, word, *_ = call("COL_DESIGN", N, 300, 100, b, h, 60, fc, 420, TBDY, Vy=90, Vx=25, ln=ln)[1]
        section = f"CIRCLE {h} {bars} dc=60" if b == "round" else f"RECT {b}x{h} {bars} dc=60"
        table = call("COL_CHECK", N, 300, 100, section, fc, 420, TBDY, ties=ties, ln=ln, splices="lapped")
        assert (word, rcxl.RC_VERDICT(table, "status")) == ("OK", "OK")


@pytest.mark.parametrize("code", ["EC2", "TS500", "ACI318-19"])
def test_screening_many_cases_changes_no_check(code, monkeypatch):
    random = np.random.default_rng(7)
    cases = random.integers(CASES, size=(8, 150)) + CASES * np.arange(8)[:, None]
    loads = regrouped(designed(seeded(code, 8, 6)), cases.ravel(), 150)
    of_x, of_y = random.choice([1, 0.1, 0], (2, cases.size)) * random.uniform(-1.2, 1.2, (2, cases.size))
    loads = loads.replace(
        N=loads.N * random.uniform(-0.2, 1.2, cases.size),
        Mx=loads.Mx * of_x,
        M1x=loads.M1x * of_x,
        My=loads.My * of_y,
        M1y=loads.M1y * of_y,
    )
    kept = []

    def screened(*given):
        kept.append(may_govern(*given))
        return kept[-1]

    monkeypatch.setattr(bending, "may_govern", screened)
    quick = checked(loads)
    monkeypatch.setattr(bending, "may_govern", lambda *_: np.ones_like(kept[0]))
    assert kept[0].mean() < 0.7
    for one, other in zip(quick, checked(loads), strict=True):
        assert one.demand == approx(other.demand, nan_ok=True)
        assert (one.type, *one.status) == (other.type, *other.status)
        assert (one.case == other.case)[one.status != SKIPPED].all()


def test_the_working_derives_the_design_moment_before_it_uses_it():
    rows = rcxl.RC_EXPLAIN("COL_CHECK", 1500, 150, 40, "RECT 400x400 8Ø22 dc=45", 30, 420, "TS500", None, None, None, 5)
    steps = [row[0] for row in rows]
    assert steps.index("Design moment, Md") < steps.index("Design moment about x, Mx")
