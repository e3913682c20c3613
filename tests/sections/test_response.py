"""Moment-curvature: against a fibre model, and the properties that every curve must have."""

import math

import numpy as np
import pytest

import rcxl
from rcxl.core.quantities import CURVATURE, FORCE, MOMENT, SIZE, STRESS
from rcxl.materials.concrete_laws import CONCRETE
from rcxl.materials.steel_laws import STEEL
from tests.sections.fibres import Fibres, random_section, section_text

CONCRETES, STEELS = (list(words.models)[:-1] for words in (CONCRETE, STEEL))
BEAM = rcxl.SEC_LAYERS(300, 500, [40, 460], [402, 1257])
COLUMN = rcxl.SEC_RECT(400, 400, "8Ø20", 40)


def point(table, name):
    return next(row for row in table[1:] if name in row[-1])


def random_case(seed, most=0.6):
    """A section's geometry, and the arguments of NL_MU after it."""
    rng = np.random.default_rng(seed)
    geometry, fc = random_section(rng), rng.uniform(20, 55)
    models = CONCRETES[seed % len(CONCRETES)], STEELS[seed % len(STEELS)]
    code = "gross" if seed % 3 == 0 else "net"
    N = rng.uniform(0.03, most) * rcxl.NL_NMAX(section_text(*geometry), fc, 420, code, *models)
    return geometry, (fc, 420, code, N, rng.choice([0, 90, *rng.uniform(0, 360, 3)]), *models)


def fibres_of(geometry, given, **more):
    fc, fy, code, _, _, concrete, steel = given
    return Fibres(*geometry, fc, fy, concrete, steel, code == "net", **more)


@pytest.mark.parametrize("seed", range(20))
def test_every_row_is_in_equilibrium(seed):
    geometry, given = random_case(seed)
    table = rcxl.NL_CURVE(section_text(*geometry), *given)[1:]
    fibres, peak, angle = fibres_of(geometry, given, divisions=90), max(row[2] for row in table), math.radians(given[4])
    squash = rcxl.NL_NMAX(section_text(*geometry), *given[:3], *given[5:])
    assert len(table) == 61
    for strain, curvature, moment, *_, direction, _ in table[1::6]:
        N, Mx, My = fibres.forces_of_row(strain, curvature, direction)
        assert abs(N - given[3]) < 0.001 * squash
        assert (Mx, My) == pytest.approx((moment * math.cos(angle), moment * math.sin(angle)), abs=0.002 * peak)


@pytest.mark.parametrize("seed", range(100, 106))
def test_peak_and_yield_agree_with_a_fibre_model_loaded_step_by_step(seed):
    geometry, given = random_case(seed, 0.2)
    table = rcxl.NL_CURVE(section_text(*geometry), *given)
    last, first = table[-1], point(table, "first yield")
    path = fibres_of(geometry, given, divisions=40).follow(
        *given[3:5], last[1] * math.cos(math.radians(last[6] - given[4])), 80
    )
    assert path[:, 2].max() == pytest.approx(point(table, "peak")[2], rel=0.003)
    assert np.interp(first[1], path[:, 1], -path[:, 3]) == pytest.approx(first[4], rel=0.01)


@pytest.mark.parametrize("seed", range(200, 215))
def test_turning_and_moving_a_section_changes_nothing(seed):
    (outline, bars, holes), given = random_case(seed)
    turn = np.random.default_rng(seed).uniform(0, 360)
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))

    def moved(points):
        return [(x * cos + y * sin + 700, y * cos - x * sin - 300, *rest) for x, y, *rest in points]

    before = section_text(outline, bars, holes), *given
    after = section_text(moved(outline), moved(bars), [moved(hole) for hole in holes]), *given[:4], given[4] + turn
    assert rcxl.NL_MU(*after, *given[5:]) == pytest.approx(rcxl.NL_MU(*before), rel=1e-4)
    assert rcxl.NL_PHIU(*after, *given[5:]) == pytest.approx(rcxl.NL_PHIU(*before), rel=2e-3)


@pytest.mark.parametrize("wall", [0, 120])
def test_a_circle_is_a_polygon_of_many_sides(wall):
    section = rcxl.SEC_CIRCLE(800, "12Ø20", 60, wall)
    turns = np.linspace(0, 2 * np.pi, 90, endpoint=False)
    loop = np.c_[np.cos(turns), np.sin(turns)] * math.sqrt(turns[1] / math.sin(turns[1]))
    polygon = rcxl.SEC_POLY(400 * loop, rcxl.SEC_BARS(section)[1:], (400 - wall) * loop if wall else None)
    for function in (rcxl.NL_MU, rcxl.NL_PHIY):
        assert function(section, 30, 420, "", 900, 10) == pytest.approx(
            function(polygon, 30, 420, "", 900, 10), rel=5e-4
        )


def test_a_parabolic_block_by_hand():
    # At its peak strain a parabola has α = 2/3 and β = 3/8.
    c = 1000 * 420 / (2 / 3 * 30 * 300)
    given = rcxl.SEC_LAYERS(300, 500, [450], [1000]), 0.002, 30, 420, "", 0, 0, "parabola", "elastic-plastic"
    assert rcxl.NL_MOMENT(*given) == pytest.approx(0.42 * (450 - 3 / 8 * c), rel=1e-9)
    assert rcxl.NL_CURVATURE(*given) == pytest.approx(2 / c, rel=1e-9)


@pytest.mark.parametrize("seed", range(300, 312))
def test_first_yield_and_the_peak_are_exact(seed):
    geometry, given = random_case(seed, 0.15)
    section = section_text(*geometry)
    table = rcxl.NL_CURVE(section, *given)
    first, peak = point(table, "first yield"), point(table, "peak")
    assert first[5] == pytest.approx(420, rel=1e-6)
    assert rcxl.NL_FS(0.999 * first[4], 420, "", given[-1]) < 420
    assert (rcxl.NL_PHIY(section, *given), rcxl.NL_MY(section, *given)) == pytest.approx(first[1:3])
    assert rcxl.NL_MOMENT(section, peak[0], *given) == pytest.approx(peak[2], rel=1e-7)
    dense = rcxl.NL_MOMENT(section, np.linspace(first[0], table[-1][0], 500), *given)
    assert np.nanmax(dense) <= peak[2] * (1 + 1e-6)
    assert rcxl.NL_DUCTILITY(section, *given) == pytest.approx(peak[1] / first[1])


def test_the_curve_runs_on_through_its_descending_branch():
    table = rcxl.NL_CURVE(COLUMN, 50, 420, "", 3500)
    moments = np.array([row[2] for row in table[1:]])
    assert (np.diff(moments[moments.argmax() :]) < 0).all()
    assert moments[-1] < 0.8 * moments.max()
    assert (table[-1][0], table[-1][-1]) == (pytest.approx(0.006), "end: the concrete reaches its strain limit")
    assert rcxl.NL_CURVE(COLUMN, 50, 420, "", 3500, 0, "wang eu=0.004")[-1][0] == pytest.approx(0.004)


def test_the_curve_ends_where_the_load_can_no_longer_be_carried():
    N = 0.9 * rcxl.NL_NMAX(COLUMN, 50, 420)
    last = rcxl.NL_CURVE(COLUMN, 50, 420, "", N)[-1]
    assert last[0] < 0.006
    assert last[-1] == "end: the section can no longer carry N"
    fibres = Fibres([(-200, -200), (200, -200), (200, 200), (-200, 200)], rcxl.SEC_BARS(COLUMN)[1:], fc=50)
    beyond = np.array([fibres.forces_of_row(1.01 * last[0], k, 0) for k in np.linspace(0, 3 * last[1], 100)])
    assert not ((beyond[:, 0] >= N) & (beyond[:, 1] > 0)).any()
    with pytest.raises(rcxl.InputError, match="cannot carry N"):
        rcxl.NL_MOMENT(COLUMN, 1.01 * last[0], 50, 420, "", N)


def test_the_curve_ends_where_a_bar_fractures():
    last = rcxl.NL_CURVE(BEAM, 30, 420, steel="elastic-plastic esf=0.01")[-1]
    assert "end: a bar fractures" in last[-1]
    assert last[4] == pytest.approx(0.01, rel=1e-5)


@pytest.mark.parametrize(
    ("function", "given", "cause"),
    [
        (rcxl.NL_DUCTILITY, (COLUMN, 30, 420, "", 4000), "never yields"),
        (rcxl.NL_PHIY, (rcxl.SEC_LAYERS(250, 500, [440], [6000]), 25, 420), "never yields"),
        (rcxl.NL_MU, (COLUMN, 30, 420, "", 6000), "squash load"),
        (rcxl.NL_MU, (COLUMN, 30, 420, "", -1100), "yields the steel on its own"),
        (rcxl.NL_MU, (COLUMN, 16, 420), "hognestad"),
        (rcxl.NL_MU, (COLUMN, 30, 220), "elastic-plastic"),
        (rcxl.NL_MU, (COLUMN, 4000, 60000), "psi"),
        (rcxl.NL_MU, (BEAM, 30, 420, "", 0, 30), "bend about x alone"),
        (rcxl.NL_MOMENT, (COLUMN, 0.0001, 30, 420, "", 3000), "N alone causes"),
        (rcxl.NL_MOMENT, (BEAM, 0.005, 30, 420, "", 0, 0, "hognestad"), "past the end"),
        (rcxl.NL_DIAGRAM, (COLUMN, 30, 420, "SI"), "names no standard"),
        (rcxl.NL_DIAGRAM, (BEAM, 30, 420, "ACI", 45), "bend about x alone"),
        (rcxl.NL_DIAGRAM, (COLUMN, 16, 420, "ACI"), "hognestad"),
    ],
)
def test_refusals_give_their_cause(function, given, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        function(*given)


def test_the_mode_in_words():
    modes = rcxl.NL_MODE(COLUMN, 30, 420, "", [0, 4000])
    assert [mode.split(";")[0] for mode in modes] == ["steel yields before the peak", "steel never yields"]


@pytest.mark.parametrize("function", [rcxl.NL_MU, rcxl.NL_PHIU, rcxl.NL_MY, rcxl.NL_DUCTILITY])
def test_a_range_equals_its_cells(function):
    rng = np.random.default_rng(4)
    rows = [
        (COLUMN, rng.uniform(18, 70), rng.uniform(400, 500), "", rng.uniform(-300, 3000), rng.choice([0, 30]), concrete)
        for concrete in ["wang"] * 8 + ["popovics"] * 5 + ["saenz-cubic"] * 3
    ]
    rows += [(BEAM, 30, 420, "gross", 0, 180, "wang"), (BEAM, 30, 420, "", 9000, 0, "wang")]

    def alone(row):
        try:
            return function(*row)
        except rcxl.InputError:
            return math.nan

    found = function(*map(list, zip(*rows, strict=True)))
    assert found == pytest.approx([alone(row) for row in rows], rel=1e-4, nan_ok=True)
    assert 0 < np.isnan(found).sum() < len(rows) - 5


@pytest.mark.parametrize("units", ["US", "MKS"])
def test_units(units):
    size, stress = SIZE.factor(units), STRESS.factor(units)
    section = rcxl.SEC_RECT(400 / size, 400 / size, "8Ø20", 40 / size)
    given = section, 30 / stress, 420 / stress, units, 8e5 / FORCE.factor(units), 20
    for function, quantity in ((rcxl.NL_MU, MOMENT), (rcxl.NL_PHIY, CURVATURE)):
        expected = function(COLUMN, 30, 420, "", 800, 20) * quantity.factor("SI")
        assert function(*given) * quantity.factor(units) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
@pytest.mark.parametrize(("section", "angle"), [(COLUMN, 0), (COLUMN, 30), (BEAM, 0), (BEAM, 180)])
def test_the_diagram_lays_the_peaks_beside_the_code(section, angle, code):
    table = rcxl.NL_DIAGRAM(section, 30, 420, code, angle, 11)[1:]
    N, Mu, Mn, Mr, curvature, _, _, ductility = np.array([[np.nan if v == "" else v for v in row] for row in table]).T
    assert np.linspace(0, rcxl.NL_NMAX(section, 30, 420, code), 11) == pytest.approx(N)
    given = section, 30, 420, code, N[:-1], angle
    assert Mu[:-1] == pytest.approx(rcxl.NL_MU(*given), nan_ok=True)
    assert curvature[:-1] == pytest.approx(rcxl.NL_PHIU(*given), nan_ok=True)
    assert ductility[:-1] == pytest.approx(rcxl.NL_DUCTILITY(*given), nan_ok=True)
    assert Mn == pytest.approx(rcxl.COL_MR(section, N, 30, 420, f"{code} nominal", angle), nan_ok=True)
    assert Mr == pytest.approx(rcxl.COL_MR(section, N, 30, 420, code, angle), nan_ok=True)
    assert (Mr[:4] < Mn[:4]).all()


def test_the_diagram_closes_at_the_plastic_centroid():
    # Under uniform strain only the steel, less the concrete that it displaces, has a moment about the centroid.
    last = rcxl.NL_DIAGRAM(BEAM, 30, 420, "ACI", 180)[-1]
    assert last[:2] == pytest.approx([(30 * 150000 + 390 * 1659) / 1e3, 390 * (1257 - 402) * 210 / 1e6])
