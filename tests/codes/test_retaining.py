"""Retaining walls: against a sum over slices, and the spreadsheet TCC62."""

import numpy as np
import pytest
from pytest import approx

from rcxl.catalogue.arguments import column_of
from rcxl.codes.words import read_basis
from rcxl.core.record import Record
from rcxl.members.ground.checks import BEARING_RESISTANCE, SOIL_CHECKS
from rcxl.members.retaining.cases import retaining_case_names, retaining_cases
from rcxl.members.retaining.ground import RetainingBase
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.statics import retaining_statics
from tests.members.foundations import WALL, wall

SLICES = (np.arange(4000) + 0.5) / 4000
#: The factors on weights, thrust and live load in each code's strength cases, and that on tan φ.
FACTORS = {
    "ACI318-19": [(1.2, 1.6, 1.6, 1), (0.9, 1.6, 1.6, 1), (1.4, 1.6, 0, 1)],
    "TS500": [(1.4, 1.6, 1.6, 1), (0.9, 1.6, 1.6, 1)],
    "EC2": [(1.35, 1.35, 1.5, 1), (1, 1.35, 1.5, 1), (1, 1, 1.3, 1.25)],
}


def sliced(w, weight, thrust, live, reduction, behind, over):
    """A wall's forces in kN and m, from thin slices of it."""
    H, B, toe, t, hb, slope = w["H"], w["B"], w["toe"], w["t"] / 1000, w["hb"] / 1000, np.radians(w["slope"])
    phi, head, back = np.arctan(np.tan(np.radians(w["phi"])) / reduction), max(H - w["water"], 0), toe + t
    root = np.sqrt(np.cos(slope) ** 2 - np.cos(phi) ** 2)
    Ka, concrete = np.cos(slope) * (np.cos(slope) - root) / (np.cos(slope) + root), 24 if "ACI" in w["code"] else 25

    def plane(foot, top, surcharge):
        z = foot + (top - foot) * SLICES
        water = 9.81 * np.maximum(head - z, 0)
        earth = Ka * (thrust * (w["gamma"] * (top - z) - water + w["dead_surcharge"]) + surcharge * w["surcharge"])
        forces = (earth * np.cos(slope) + thrust * water) * (top - foot) / len(z)
        return forces.sum(), forces @ (z - foot), earth.mean() * (top - foot) * np.sin(slope)

    push, moment, drag = plane(0, H + (B - back) * np.tan(slope), live * behind)
    x = np.r_[toe * SLICES, toe + t * SLICES, back + (B - back) * SLICES]
    dx = np.repeat([toe, t, B - back], len(SLICES)) / len(SLICES)
    stem = np.clip((x - toe) / (t - w["t_top"] / 1000), 0, 1) * (H - hb) * concrete
    fill = w["gamma"] * (H - hb + (x - back) * np.tan(slope)) + w["dead_surcharge"]
    down = weight * (
        concrete * hb + np.select([x < toe, x < back], [over * w["gamma"] * (w["depth"] - hb), stem], fill)
    )
    down = down + (x > back) * live * over * w["surcharge"]
    uplift = thrust * 9.81 * np.interp(x, [0, B], [min(head, w["depth"]), head])
    V, steadying, tipping = (down - uplift) @ dx + drag, down * x @ dx + drag * B, moment + uplift * x @ dx
    at = (steadying - tipping) / V
    linear = V / B * (1 + 12 * (at - B / 2) * (x - B / 2) / B**2)
    soil = linear if linear.min() >= 0 else 2 * V / (3 * at) * np.maximum(1 - x / (3 * at), 0)
    net = (soil + uplift - down) * dx
    return {
        "Sliding": (push, V),
        "Overturning": (tipping, steadying),
        "Bending, stem": plane(hb, H, live)[1],
        "Shear, stem": plane(hb, H, live)[0],
        "Bending, toe": net @ np.maximum(toe - x, 0),
        "Bending, heel": drag * (B - back) - net @ np.maximum(x - back, 0),
        "Shear, heel": (drag - net[x > back][::-1].cumsum()).max(),
    }


def test_a_heel_is_checked_where_its_shear_is_greatest():
    """Behind a short toe the soil pushes up the heel's root, where the shear is less than half of that farther out."""
    given = WALL | {"H": 6, "B": 4.2, "toe": 0.05, "t": 550, "hb": 450, "t_top": 300, "depth": 0.45, "slope": 5}
    given |= {"water": 9, "surcharge": 10, "dead_surcharge": 0}
    cases = [sliced(given, *factors, *at) for factors in FACTORS["ACI318-19"] for at in ((1, 0), (1, 1), (0, 1))]
    assert wall(True, **given)["Shear, heel"].demand == approx(max(case["Shear, heel"] for case in cases), rel=1e-4)


@pytest.mark.parametrize("seed", range(3))
def test_the_forces_are_those_of_a_sum_over_slices(seed):
    rng, code = np.random.default_rng(seed), list(FACTORS)[seed % 3]
    given = WALL | {"code": code, "B": rng.uniform(3.8, 4.5), "toe": rng.uniform(0.5, 1.2), "t_top": 250, "depth": 0.9}
    given |= {"slope": rng.uniform(0, 15), "water": rng.uniform(2, 4.5), "surcharge": 12, "dead_surcharge": 5}
    rows = wall(True, **given)
    cases = [sliced(given, *factors, *places) for factors in FACTORS[code] for places in ((1, 0), (1, 1), (0, 1))]
    for name in list(cases[0])[2:]:
        assert rows[name].demand == approx(max(case[name] for case in cases), rel=1e-4), name
    safety, sliding, overturning = (1.5, (1, 1, 1, 1), (1, 1, 1, 1))
    if code == "EC2":
        safety, sliding, overturning = 1, (1, 1, 1.3, 1.25), (0.9, 1.1, 1.5, 1.25)
    (push, V), (tipping, steadying) = (
        sliced(given, *sliding, 1, 0)["Sliding"],
        sliced(given, *overturning, 1, 0)["Overturning"],
    )
    assert rows["Sliding"][:2] == approx((safety * push, 0.5 * V / sliding[3]), rel=1e-4)
    assert rows["Overturning"][:2] == approx((safety * tipping, steadying), rel=1e-4)


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ((3.3, 1.8, 0.175, 18, 30, 30), (44.1045, 1.20259, 121.165, 101.747)),
        ((3.4, 2.9, 0.875, 21, 28, 38), (59.16, 2.80829, 75.227, None)),
    ],
)
def test_the_first_combination_of_tcc62(sizes, expected):
    """The Concrete Centre's spreadsheet. The second combination governs the table, and is in `rcxl verify`."""
    given = WALL | dict(zip(("H", "B", "toe", "gamma", "phi", "phi_base"), sizes, strict=True))
    given |= {"code": "EC2 UK", "t": 350, "hb": 250, "gamma_base": 21, "depth": 6.25 / 21, "water": sizes[0]}
    basis = read_basis(given.pop("code"))
    arguments = {name: RetainingWalls.declared[name].argument for name in given}
    values = {name: column_of(each, [each.read(given[name], basis)]) for name, each in arguments.items()}
    walls = RetainingWalls(basis, np.zeros(1, dtype=int), **values)
    cases = retaining_cases(basis, 1)
    case = retaining_case_names(basis).index("DA1-1")
    rec = Record(basis, len(cases.member))
    (check,) = (check for check in SOIL_CHECKS if check.type == BEARING_RESISTANCE)
    with np.errstate(all="ignore"):
        statics = retaining_statics(rec, walls, cases)
        bearing = check.demand(rec, RetainingBase(statics))
    width = sizes[1] - 2 * abs(statics.resultant.ex) / 1e3
    found = statics.thrust.horizontal / 1e3, width, 1e3 * bearing.value, 1e3 * bearing.limit
    for own, published in zip(found, expected, strict=True):
        assert published is None or own[case] == approx(published, rel=3e-4)


def test_passive_resistance_counts_only_when_asked_and_only_in_sliding():
    front = {"depth": 1, "phi_base": 30, "gamma_base": 20}
    plain, helped = wall(**front), wall(True, **front, passive="counted")
    assert helped["Sliding"].limit - plain["Sliding"].limit == approx(30)
    assert helped["Overturning"] == plain["Overturning"]
    wet, flooded = (wall(**front, water=2, passive=word)["Sliding"].limit for word in ("ignored", "counted"))
    assert flooded - wet == approx(1.5 * 10.19)


def test_a_heel_without_relief_carries_its_whole_factored_weight():
    assert wall(relief="ignored")["Shear, heel"].demand == approx(1.4 * (0.4 * 24 + 3.6 * 18) * 1.8)


def test_the_stem_takes_the_size_factor_and_the_base_does_not():
    rows, steel = wall(t=600, hb=600), np.pi * 64 / 150
    plain = 0.75 * 0.66 * (steel / 542) ** (1 / 3) * np.sqrt(30) * 542
    assert (rows["Shear, stem"].limit, rows["Shear, heel"].limit) == approx((plain * np.sqrt(2 / 3.168), plain))


@pytest.mark.parametrize(("code", "least"), [("ACI318-19", 40), ("TS500", 50), ("EC2", 40)])
def test_the_stem_has_the_cover_of_a_formed_face_against_soil(code, least):
    assert wall(code=code)["Cover"].demand == least
