"""Frame design beside the same steps taken with the COL_ and RC_ functions, over every pattern."""

import numpy as np
import pytest

import rcxl
from tests.analysis import models
from tests.analysis.models import FACTORS, PLAIN, arguments, every_pattern, random_frame

SLENDER = PLAIN | {"bays": [6, 6, 6], "heights": [4, 4, 4, 4], "g": 28, "q": 12}


def by_name(table):
    names = [heading.split(" (")[0] for heading in table[0]]
    return dict(zip(names, map(list, zip(*table[1:], strict=True)), strict=True))


def columns_of(**given):
    return by_name(rcxl.FRAME_COLUMN_BARS(**{"dc": 65, "fy": 420} | given))


def beams_of(**given):
    return by_name(rcxl.FRAME_BEAM_BARS(**{"cover": 40, "fy": 420} | given))


def length_factors(frame, code):
    """Clear lengths, and k braced and in sway, column by column."""
    posts = frame.columns[..., 0] * frame.columns[..., 1] ** 3 / frame.heights[:, None]
    girders = frame.beams[..., 0] * frame.beams[..., 1] ** 3 / frame.bays
    found = []
    for storey, line in np.ndindex(posts.shape):
        beside, alphas, clear = slice(max(line - 1, 0), line + 1), [], frame.heights[storey]
        for floor in (storey - 1, storey):
            if floor < 0:
                alphas.append(frame.base)
            else:
                alphas.append(2 * posts[floor : floor + 2, line].sum() / girders[floor, beside].sum())
                clear -= frame.beams[floor, beside, 1].min() / 2e3
        found.append([clear, *(rcxl.COL_K(*alphas, kind, code) for kind in ("braced", "sway"))])
    return np.array(found).T


def storey_checks(frame, code):
    """For each storey its largest index, and its magnifier under each combination; drifts are PyNiteFEA's."""
    model = models.solved(frame, (0.5, 1) if code == "TS500" else (0.35, 0.7))
    levels, lines = range(len(frame.heights) + 1), range(1, len(frame.bays) + 2)
    drifts = 1e3 * np.diff([np.mean([model.nodes[f"{y}-{x}"].DX["lateral"] for x in lines]) for y in levels])
    clear, _, k = (values.reshape(frame.Pg.shape) for values in length_factors(frame, code))
    found = []
    for storey, height in enumerate(frame.heights):
        dead = (frame.g[storey:] @ frame.bays).sum() + frame.Pg[storey:].sum()
        loads = [dead, (frame.q[storey:] @ frame.bays).sum(), 0, -frame.uplift * frame.bays.sum()]
        N = np.array(FACTORS[code]) @ loads
        index = (1.5 if code == "TS500" else 1) * N.max() * drifts[storey] / (frame.W[storey:].sum() * height * 1e3)
        b, h = frame.columns[storey].T
        EI = rcxl.COL_EI(b * h**3 / 12, 30, 0.5 if code == "TS500" else 0, code)
        found.append((index, rcxl.COL_MAGNIFIER(N, rcxl.COL_NCR(EI, k[storey] * clear[storey]).sum(), code)))
    return found


def lean_frame(seed):
    frame = random_frame(seed, 2, 3)
    frame.hinged[:] = False
    frame.columns = np.maximum(frame.columns - 100, 350)
    frame.heights += 0.4
    frame.base = "pinned" if seed == 5 else "fixed"
    return frame


@pytest.mark.parametrize("code", FACTORS)
@pytest.mark.parametrize("seed", [0, 2, 3, 5])
def test_columns_agree_with_the_column_functions_over_every_pattern(seed, code):
    frame = lean_frame(seed)
    given, storeys, lengths = arguments(frame, code), storey_checks(frame, code), length_factors(frame, code).T
    stability, ours = by_name(rcxl.FRAME_STABILITY(**given)), columns_of(**given)
    assert stability["Index"] == pytest.approx([index for index, _ in storeys], rel=1e-6)
    assert stability["Frame"] == ["sway" if index > 0.05 else "braced" for index, _ in storeys]
    total, dead, moved = (every_pattern(frame, code, cases) for cases in ((1, 1, 1, 1), (1, 0, 0, 0), (0, 0, 1, 0)))
    for place, ((b, h), (clear, braced, sway)) in enumerate(zip(frame.columns.reshape(-1, 2), lengths, strict=True)):
        (index, magnifier), (N, *_, M1, _, M2) = storeys[place // 3], total[:, :, place].transpose(2, 0, 1)
        Rm, S1, S2 = np.clip(dead[:, :, place, 0] / N, 1e-6, 1), moved[:, :, place, 3], moved[:, :, place, 5]
        if index > 0.05:
            ends, Rm_sway = (M1 - S1, S1, M2 - S2, S2), 0.5 * (code == "TS500")
            Md = rcxl.COL_MD_SWAY(N, *ends, magnifier[None], b, h, clear, sway, Rm_sway, 30, code, 0, braced, Rm)
        else:
            Md = rcxl.COL_MD_BRACED(
                N, M1, M2, np.where(M1 * M2 >= 0, "single", "double"), b, h, clear, braced, Rm, 30, code
            )
        # Out of the frame's plane a column is braced over its storey, with no moment but the minimum.
        Mdy = rcxl.COL_MD_BRACED(N, 0, 0, "single", h, b, frame.heights[place // 3], 1, Rm, 30, code)
        if np.isnan(Mdy).any():
            assert ours["Check"][place].startswith("FAIL: slenderness; about y")
            continue
        assert ours["Check"][place] == "OK"
        N, Md, Mdy = N.ravel(), Md.ravel(), Mdy.ravel()
        section = rcxl.SEC_RECT(b, h, ours["Bars"][place], 65)
        in_plane, both = (rcxl.COL_RATIO(section, N, Md, My, 30, 420, code).max() for My in (0, Mdy))
        assert in_plane * 0.999 <= ours["Utilisation"][place] <= min(both * 1.001, 1)
        assert rcxl.BAR_AREA(ours["Bars"][place]) <= 1.15 * rcxl.BAR_AREA(
            rcxl.COL_BARS_ALL(b, h, 65, N, Md, Mdy, 30, 420, code)
        )
        assert ours["k"][place] == pytest.approx(sway if index > 0.05 else braced)


@pytest.mark.parametrize("code", ["TS500", "ACI318-02", "ACI318-14", "ACI318-19"])
def test_more_wind_takes_more_steel(code):
    calm, windy = (columns_of(**SLENDER | {"code": code, "W": W, "columns": "480x480"}) for W in (20, 110))
    assert set(calm["Check"] + windy["Check"]) == {"OK"}
    assert sum(windy["Steel ratio"]) > 1.2 * sum(calm["Steel ratio"])
    assert max(windy["Utilisation"]) <= 1


def test_wind_that_cancels_gravity_does_not_trip_the_cap_on_second_order_moments():
    for W in np.linspace(10, 70, 13):
        assert not any("slender" in check for check in columns_of(**SLENDER | {"code": "ACI318-19", "W": W})["Check"])


@pytest.mark.parametrize("code", FACTORS)
def test_beams_of_a_braced_frame_take_the_first_order_forces(code):
    given = PLAIN | {"code": code, "columns": "500x500"}
    assert set(by_name(rcxl.FRAME_STABILITY(**given))["Frame"]) == {"braced"}
    forces, ours = by_name(rcxl.FRAME_BEAMS(**given)), beams_of(**given)
    for name in ("M left", "M span", "M right"):
        assert ours[name] == pytest.approx(forces[name])
    assert ours["V"] == pytest.approx(np.maximum(forces["V left"], forces["V right"]))


def test_beams_of_a_sway_frame_take_the_magnified_wind():
    given = SLENDER | {"code": "ACI318-19", "heights": [7], "g": 80, "q": 0, "W": 250, "beams": "400x700"}
    stability = by_name(rcxl.FRAME_STABILITY(**given))
    assert stability["Frame"] == ["sway"]
    magnified = by_name(rcxl.FRAME_BEAMS(**given | {"W": 250 * stability["Magnifier"][0]}))
    assert beams_of(**given)["M left"] == pytest.approx(magnified["M left"])


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"columns": "260x260"}, "unstable in sway"),
        ({"W": 400}, "no bars carry"),
        ({"columns": [["400x600", "400x600", "400x600", "200x500"]]}, "least"),
        ({"columns": [["600x800", "600x800", "600x800", "250x250"]], "heights": [12]}, "too slender"),
        ({"beams": [["300x500", "300x500", "300x500 pinned"]], "columns": "500x500"}, "no beam holds"),
    ],
)
def test_a_column_that_fails_says_why(changes, cause):
    assert any(cause in check for check in columns_of(**SLENDER | changes)["Check"])


def test_an_unstable_storey_fails_the_beams_beside_it():
    given = SLENDER | {"columns": ["260x260", "500x500", "500x500", "500x500"]}
    stability = by_name(rcxl.FRAME_STABILITY(**given))
    assert (stability["Frame"][0], stability["Magnifier"][0]) == ("unstable", "")
    assert ["unstable" in check for check in beams_of(**given)["Check"]] == [True] * 3 + [False] * 9


@pytest.mark.parametrize(("code", "limit"), [("TS500", 2.41), ("ACI318-14", 2.5), ("ACI318-19", 2.5)])
def test_a_frame_near_buckling_fails_however_little_the_wind(code, limit):
    given = SLENDER | {"code": code, "W": 0.1, "q": 0, "columns": "300x300", "heights": [6]}
    magnifiers = [by_name(rcxl.FRAME_STABILITY(**given, Pg=load))["Magnifier"][0] for load in range(0, 900, 10)]
    assert 0.75 * limit < max(filter(None, magnifiers)) <= limit
    assert all("unstable" in check for check in columns_of(**given, Pg=10 * magnifiers.index(""))["Check"])


def test_without_wind_a_trial_load_gives_the_index():
    index = [by_name(rcxl.FRAME_STABILITY(**SLENDER | {"W": W}))["Index"] for W in (0, 20)]
    assert index[0] == pytest.approx(index[1])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"base": "pinned", "beams": "300x500 pinned"}, "is a mechanism"),
        ({"dc": 200}, "half a column's side"),
        ({"beams": "300x5000"}, "no clear length"),
        ({"lateral": "strength"}, "service-level wind only"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(rcxl.InputError, match=message):
        columns_of(**SLENDER | changes)
