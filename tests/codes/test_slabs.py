"""The provisions for slabs, against arithmetic from each clause."""

from math import sqrt

import numpy as np
import pytest

from rcxl.codes import direct_design, rules
from rcxl.codes.exposure import Durability
from rcxl.codes.slab_methods import Panel, PlateColumn, SlabSpan
from rcxl.codes.words import read_basis
from rcxl.core.quantities import INCH, PSI
from rcxl.core.record import Record
from rcxl.sections.beam import Web
from rcxl.sections.strip import Strip


def ask(code, provision, *arguments, rows=1):
    rec = Record(read_basis(code)).trial(rows)
    return getattr(rules.slabs(rec.basis), provision)(rec, *arguments)


def row(*values):
    return [np.array([value], dtype=object if isinstance(value, str) else None) for value in values]


def strip(h=200.0, fy=420.0, cover=20.0):
    return Strip(*row(1000.0, h, cover, 30.0, fy))


@pytest.mark.parametrize(
    ("code", "fy", "role", "area"),
    [
        ("ACI318-19", 550.0, "one-way", 360),
        ("ACI318-14", 419.0, "one-way", 400),
        ("ACI318-14", 420.0, "two-way", 360),
        ("ACI318-14", 500.0, "one-way", 360 * 420 / 500),
        ("ACI318-14", 550.0, "one-way", 280),
        ("ACI318-14 US", 60_000 * PSI, "one-way", 360),
        ("TS500", 420.0, "one-way", 340),
        ("TS500", 399.0, "one-way", 510),
        ("TS500", 420.0, "two-way", 255),
        ("EC2", 500.0, "one-way", 0.26 * 0.3 * 30 ** (2 / 3) / 500 * 170_000),
    ],
)
def test_least_steel(code, fy, role, area):
    assert ask(code, "least_steel", strip(fy=fy), *row(170.0), role) == pytest.approx(area)


@pytest.mark.parametrize(("code", "area"), [("ACI318-19", 360), ("TS500", 200), ("EC2", 200)])
def test_secondary_steel(code, area):
    assert ask(code, "secondary_steel", strip(), *row(1000.0)) == pytest.approx(area)


def test_least_steel_both_ways():
    assert ask("TS500", "least_both_ways", np.array([220.0, 400.0]), rows=2).tolist() == [0.004, 0.0035]
    assert not ask("EC2", "least_both_ways", *row(500.0))
    assert not ask("ACI318-19", "least_both_ways", *row(420.0))


@pytest.mark.parametrize(
    ("code", "role", "thin", "thick"),
    [
        ("ACI318-19", "one-way", 240, 300),
        ("ACI318-19", "two-way", 160, 450),
        ("ACI318-19 US", "secondary", 400, 18 * INCH),
        ("TS500", "one-way", 120, 200),
        ("TS500", "long", 120, 250),
        ("TS500", "secondary", 300, 300),
        ("EC2", "two-way", 160, 250),
        ("EC2", "secondary", 240, 400),
    ],
)
def test_widest_spacing(code, role, thin, thick):
    assert [ask(code, "widest_spacing", strip(h), role)[0] for h in (80.0, 400.0)] == pytest.approx([thin, thick])


@pytest.mark.parametrize(
    ("code", "size_effect", "As", "stress"),
    [
        ("ACI318-19", True, 4000.0, 0.75 * 0.66 * 0.2 * 5 * sqrt(2 / 3)),
        ("ACI318-19", False, 4000.0, 0.75 * 0.66 * 0.2 * 5),
        ("ACI318-19", False, 200_000.0, 0.75 * 0.42 * 5),
        ("ACI318-19 US", False, 4000.0, 0.75 * 8 * 0.2 * sqrt(25 / PSI) * PSI),
        ("ACI318-19 US", False, 200_000.0, 0.75 * 5 * sqrt(25 / PSI) * PSI),
        ("ACI318-14", False, 4000.0, 0.75 * 0.17 * 5),
        ("TS500", True, 4000.0, 0.65 * 0.35 * 5 / 1.5),
        ("EC2", False, 4000.0, 0.12 * (1 + sqrt(0.4)) * 20 ** (1 / 3)),
    ],
)
def test_shear(code, size_effect, As, stress):
    web = Web(*row(1000.0, 500.0, 25.0, 0.0))
    assert ask(code, "shear_resistance", web, *row(As), size_effect) == pytest.approx(stress * 500_000)


@pytest.mark.parametrize(
    ("code", "exposure", "bar", "cover"),
    [
        ("ACI318-19", "interior", 36.0, 20),
        ("ACI318-19 US", "interior", 12.0, 0.75 * INCH),
        ("ACI318-19", "interior", 40.0, 40),
        ("ACI318-19", "soil", 12.0, 75),
        ("TS500", "interior", 12.0, 15),
        ("TS500", "exterior", 12.0, 25),
    ],
)
def test_cover(code, exposure, bar, cover):
    assert ask(code, "least_cover", *row(exposure, bar), Durability()) == pytest.approx(cover)


#: Eq. 7.16a for C25 at a ratio of 0.004.
BASIC = 11 + 1.5 * 5 * 1.25 + 3.2 * 5 * 0.25**1.5


@pytest.mark.parametrize(
    ("code", "system", "L", "fy", "thickness"),
    [
        ("ACI318-19", "one-way", 4800, 420, 200),
        ("ACI318-19", "two-way", 5300, 420, 6000 * 1.1 / (36 + 9 * 1.2)),
        ("ACI318-19", "two-way", 1300, 420, 90),
        ("ACI318-19 US", "two-way", 1300, 420, 3.5 * INCH),
        ("ACI318-19", "flat plate", 6900, 280, 200),
        ("ACI318-19", "flat plate", 6300, 420, 200),
        ("ACI318-19", "flat plate", 5700, 550, 200),
        ("ACI318-14", "flat plate", 5900, 520, 200),
        ("ACI318-19 US", "flat plate", 6900, 40_000 * PSI, 200),
        ("ACI318-19 US", "flat plate", 5700, 80_000 * PSI, 200),
        ("ACI318-14 US", "flat plate", 5900, 75_000 * PSI, 200),
        ("ACI318-19", "flat plate", 2000, 420, 125),
        ("ACI318-19 US", "flat plate", 2000, 420, 5 * INCH),
        ("TS500", "one-way", 5000, 420, 200),
        ("TS500", "one-way", 1500, 420, 80),
        ("TS500", "two-way", 5300, 420, 5300 / 30),
        ("TS500", "two-way", 1300, 420, 80),
        ("TS500", "flat plate", 6600, 420, 220),
        ("TS500", "flat plate", 5000, 420, 200),
        ("EC2", "one-way", 5000, 500, 5000 / (1.3 * BASIC * 1.5) + 30),
        ("EC2", "flat plate", 5000, 400, 5000 / (1.2 * BASIC * 1.5) + 30),
    ],
)
def test_thickness(code, system, L, fy, thickness):
    numbers = row(1.0 * L, L - 300.0, "end", 1.2 * (L - 300), 0.5, 200.0, 170.0, 25.0, 1.0 * fy, 0.004, 0.008, False)
    assert ask(code, "least_thickness", SlabSpan(system, *numbers)) == pytest.approx(thickness)


def test_a_long_panel_under_ts500_goes_by_its_own_equation():
    numbers = row(5000.0, 5000.0, "interior", 10_000.0, 0.7, 200.0, 170.0, 25.0, 420.0, 0.004, 0.004, False)
    assert ask("TS500", "least_thickness", SlabSpan("two-way", *numbers)) == pytest.approx(5000 / 25 * 0.825)


@pytest.mark.parametrize(("code", "moment"), [("ACI318-19", 9e6), ("TS500", 16e6), ("EC2", 5e6)])
def test_edge_moment(code, moment):
    assert ask(code, "edge_moment", *row(24.0, 4000.0, 3000.0, 20e6)) == pytest.approx(moment)


@pytest.mark.parametrize(("code", "span"), [("ACI318-19", 4800), ("TS500", 4500), ("EC2", 4650)])
def test_panel_span(code, span):
    assert ask(code, "panel_span", *row(5000.0, 4500.0, 150.0)) == span


def thousandths(code, ratios, own, other, edge=None, short=True):
    count = len(ratios)
    panel = Panel(np.array(ratios), *(np.full(count, value) for value in (short, own, other)))
    arguments = ("panel_sagging", panel) if edge is None else ("panel_hogging", panel, np.full(count, edge))
    return " ".join(f"{value * 1000:g}" for value in ask(code, *arguments, rows=count).round(9))


@pytest.mark.parametrize(
    ("long_edges", "short_edges", "sagging", "hogging"),
    [
        (2, 2, "25 30 34 38 41 45 53 62", "33 40 45 50 54 59 71 83"),
        (2, 1, "31 35 40 43 46 49 56 64", "42 47 53 57 61 65 75 85"),
        (1, 2, "31 35 40 43 46 49 56 64", "42 47 53 57 61 65 75 85"),
        (1, 1, "37 42 47 50 53 55 62 68", "49 56 62 66 70 73 82 90"),
        (2, 0, "44 46 49 51 53 55 58 60", "56 61 65 69 71 73 77 80"),
        (0, 2, "44 53 60 65 68 71 77 80", ""),
        (1, 0, "44 49 54 58 61 64 69 74", "58 65 71 77 81 85 92 98"),
        (0, 1, "44 49 54 58 61 64 69 74", ""),
        (0, 0, "50 57 62 67 71 75 81 83", ""),
    ],
)
def test_ts500_panels(long_edges, short_edges, sagging, hogging):
    ratios = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2]
    assert thousandths("TS500", ratios, long_edges, short_edges) == sagging
    assert not hogging or thousandths("TS500", ratios, long_edges, short_edges, True) == hogging
    assert thousandths("TS500", [1.5], short_edges, long_edges, short=False) == sagging[:2]


def test_ts500_panel_edges():
    assert thousandths("TS500", [1.5], 2, 0, True, short=False) == "56"
    assert thousandths("TS500", [1, 1.05], 0, 0, False) == "25 26.75"


@pytest.mark.parametrize(
    ("own", "other", "sagging", "continuous", "discontinuous"),
    [
        (2, 2, "25 30 36 41 47 62", "33 40 48 55 63 83", ""),
        (1, 2, "31 36 41 47 52 64", "41 48 55 62 69 85", "21 24 27 31 35 42"),
        (1, 1, "37 43 48 54 59 68", "49 57 64 71 78 90", "25 28 32 36 39 45"),
        (1, 0, "44 50 56 62 68 74", "58 66 74 82 90 98", "29 33 37 41 45 49"),
        (0, 0, "50 57 64 72 80 83", "", "33 38 43 47 53 55"),
    ],
)
def test_aci_panels(own, other, sagging, continuous, discontinuous):
    ratios = [1 / m for m in (1, 0.9, 0.8, 0.7, 0.6, 0.5)]
    for edge, line in ((None, sagging), (True, continuous), (False, discontinuous)):
        assert not line or thousandths("ACI318-19", ratios, own, other, edge) == line
    assert thousandths("ACI318-19", [2], own, other, short=False) == sagging[:2]


def test_eurocode_panel_edges():
    assert [thousandths("EC2", [2], 1, 2, edge, short=False) for edge in (None, False)] == ["27.5", "6.875"]
    assert float(thousandths("EC2", [2], 1, 2, True, short=False)) == pytest.approx(27.5 * 4 / 3, 1e-5)


@pytest.mark.parametrize(
    ("code", "edge", "beside", "share", "width"),
    [
        ("ACI318-19", False, False, 1 / (1 + 2 / 3 * sqrt(700 / 600)), 1150),
        ("TS500", True, False, 0.6, 1150),
        ("ACI318-19", True, True, 1 / (1 + 2 / 3 * sqrt(600 / 500)), 775),
        ("EC2", True, False, 1, 900),
        ("EC2", True, True, 1, 650),
        ("EC2", False, False, 0, 900),
    ],
)
def test_transfer_band(code, edge, beside, share, width):
    column = PlateColumn(*row(500.0, 400.0, 250.0, 200.0, edge, beside))
    assert np.ravel(ask(code, "transfer_band", column)) == pytest.approx([share, width])


def test_most_edge_moment():
    column = PlateColumn(*row(500.0, 400.0, 250.0, 200.0, True, False))
    found = [ask(code, "most_edge_moment", column, *row(30.0))[0] for code in ("EC2", "TS500", "ACI318-19")]
    assert found == pytest.approx([0.17 * 900 * 200**2 * 30, np.inf, np.inf])


def test_direct_design():
    rec = Record(read_basis("ACI318-14"))
    assert direct_design.clear_span(rec, np.array([4000.0, 4000.0]), np.array([500, 2000])).tolist() == [3500, 2600]
    assert direct_design.edge_transfer(rec, *row(100.0)) == pytest.approx(30)
    assert direct_design.inner_transfer(rec, *row(8.0, 4.0, 5.0, 6.0, 5.0)) == pytest.approx(0.07 * 5 * (360 - 200))
    places = np.array(["edge", "end span", "first inner", "inner span", "inner"])
    in_column_strip = direct_design.share_of_static(rec, places) * direct_design.column_strip_share(rec, places)
    assert in_column_strip == pytest.approx([0.26, 0.312, 0.525, 0.21, 0.4875])


def test_the_spans_that_ts500s_coefficients_allow():
    basis = read_basis("TS500")
    assert rules.slabs(basis).one_way(basis).span_ratio == pytest.approx(1.25)
