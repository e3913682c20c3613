"""Earthquake loads by TBDY 2018 and ASCE 7."""

from math import sqrt

import numpy as np
import pytest

import rcxl
from rcxl.codes import rules
from rcxl.codes.earthquake import USES
from rcxl.codes.words import read_basis
from rcxl.core.record import Record
from tests.codes.cases import QUIET, Refused, table, under

TBDY = "TBDY2018"
SITE_FACTORS = {
    "ZA": ([0.8] * 6, [0.8] * 6),
    "ZB": ([0.9] * 6, [0.8] * 6),
    "ZC": ([1.3, 1.3, 1.2, 1.2, 1.2, 1.2], [1.5, 1.5, 1.5, 1.5, 1.5, 1.4]),
    "ZD": ([1.6, 1.4, 1.2, 1.1, 1, 1], [2.4, 2.2, 2, 1.9, 1.8, 1.7]),
    "ZE": ([2.4, 1.7, 1.3, 1.1, 0.9, 0.8], [4.2, 3.3, 2.8, 2.4, 2.2, 2]),
}
#: An SDS in each design class.
DTS = {1: 1.0, 2: 0.6, 3: 0.4, 4: 0.2}


def named(result):
    return {title.split(" (")[0]: value for title, value in zip(*result[:2], strict=True)}


def system(H, SDS, name="A13", risk="BKS3", **more):
    return named(rcxl.EQ_SYSTEM(H, SDS, SDS / 2, name, risk, TBDY, **more))


def american(name="special frame", risk="II", H=30, SDS=1.0, SD1=0.6, S1=0.5, **more):
    return named(rcxl.EQ_SYSTEM(H, SDS, SD1, name, risk, "ASCE7-16 US", S1, **more))


@pytest.mark.parametrize("soil", SITE_FACTORS)
def test_site_factors_are_interpolated_and_held_at_the_ends(soil):
    for function, step, row in zip((rcxl.EQ_SDS, rcxl.EQ_SD1), (0.25, 0.1), SITE_FACTORS[soil], strict=True):
        mapped = step * np.array([0.5, 1, 2, 3, 4, 5, 6, 8, 1.5, 2.5, 3.5, 4.5, 5.5])
        between = (np.array(row[1:]) + row[:-1]) / 2
        assert function(mapped, soil, TBDY) / mapped == pytest.approx([row[0], *row, row[-1], *between])


test_spectrum = table(
    *(
        under(
            code, {f"EQ_SAE({T},1.2,0.6,$)": Sa for T, Sa in {0: 0.48, 0.05: 0.84, 0.1: 1.2, 0.5: 1.2, 6: 0.1}.items()}
        )
        for code in (TBDY, "ASCE7-16", "ASCE7-22")
    ),
    {
        'EQ_SAE(6.3,1.2,0.6,"TBDY2018")': 3.6 / 6.3**2,
        'EQ_SAE(8,1.2,0.6,"TBDY2018",8)': Refused("TL is 6 s"),
        'EQ_SAE(8,1.2,0.6,"ASCE7-22")': 0.075,
        'EQ_SAE(4.1,1.2,0.6,"ASCE7-22") | notes': "TL is not given",
        'EQ_SAE(8,1.2,0.6,"ASCE7-22",4)': 0.0375,
        'EQ_SAE(1,1.2,0.6,"TS500")': Refused("TBDY2018"),
        'EQ_SAE(1,1.2,0.6,"EC2 EN1991")': Refused("TBDY2018"),
        'EQ_SDS(1,"ZF","TBDY2018")': Refused("site-specific"),
        'EQ_SDS(1,1.2,"TBDY2018")': Refused("ZA to ZE"),
        'EQ_SDS(1.5,1.2,"ASCE7-16")': 1.2,
        'EQ_SDS(1,"ZC","ASCE7-16")': Refused("Fa itself"),
        'EQ_SDS(1,"D","ASCE7-16")': Refused("cannot be read"),
        'EQ_SD1(0.4,1.5,"ASCE7-22")': Refused("no site coefficients"),
    },
)
test_base_shear = table(
    under(
        TBDY,
        {
            "EQ_BASE(1000,0.25,1.2,0.6,8,1.2,$,3)": 1200 / (3 + (8 / 1.2 - 3) / 2),
            "EQ_BASE(1000,0.5,1.2,0.6,8,1.2,$)": 180,
            "EQ_BASE(1000,0.49,1.2,0.6,8,1.2,$)": Refused("3 for A11, 2.5 for A14"),
            "EQ_BASE(1000,0.25,1.2,0.6,4,1,$)": Refused("D is blank"),
            "EQ_BASE(1000,0.25,1.2,0.6,5.6,1,$)": Refused("D is blank"),
            "EQ_BASE(1000,0.25,1.2,0.6,7,1,$)": 1200 / 4.75,
            "EQ_BASE(1000,0.25,1.2,0.6,3,1,$)": 1200 / 2.5,
            "EQ_BASE(1000,1,1.2,0.6,8,1.5,$)": 112.5,
            "EQ_BASE(1000,3,1.2,0.6,8,1.5,$)": 72,
            "EQ_BASE(1000,1,1.2,0.6,2,1,$,3)": Refused("order"),
            "EQ_STOREYS(1000,{4;3},{200;100},$) | 1 | Force": 985 * 8 / 15,
            "EQ_STOREYS(1000,{4;3},{200;100},$) | 1 | Overturning moment": 985 * (32 + 49) / 15 + 15 * 7,
            "EQ_STOREYS(1000,{21;21},1,$) | 1 | Shear": 1000,
            "EQ_STOREYS(1000,{21;21.1},1,$)": Refused("modal analysis"),
            "EQ_STOREYS(1000,{3;3;3},{1;1},$)": Refused("one for each storey"),
            "EQ_STOREYS(1000,{3;6;9},1,$)": Refused("rise like levels"),
        },
    ),
    under(
        "ASCE7-22",
        {
            "EQ_BASE(1000,0.05,1.2,0.6,8,1.25,$)": 187.5,
            "EQ_BASE(1000,1,1.2,0.6,8,1.25,$)": 93.75,
            "EQ_BASE(1000,5,0.5,0.9,2,1,$,,0.5,4)": 72,
            "EQ_BASE(1000,4,1.2,0.6,8,1.25,$,,0.59)": 66,
            "EQ_BASE(1000,4,0.5,0.6,8,1.25,$,,0.6)": 46.875,
            "EQ_BASE(1000,4,0.1,0.05,8,1,$)": 10,
            "EQ_STOREYS(90,{3;3},1,$,0.4) | 2 | Force": 60,
            "EQ_STOREYS(90,{3;3},1,$,1.5) | 2 | Force": 90 * sqrt(8) / (1 + sqrt(8)),
            "EQ_STOREYS(90,{3;3},1,$,3) | 2 | Force": 72,
            "EQ_STOREYS(90,{3.8;3.8},1,$) | 2 | Force": 60,
            "EQ_STOREYS(90,12,1,$) | 1 | Force": 90,
            "EQ_STOREYS(90,{3.85;3.85},1,$)": Refused("T is blank"),
            # Without S1.
            "EQ_BASE(1000,2,1,0.6,5,1,$)": 60,
            "EQ_BASE(1000,2.1,1,0.6,5,1,$)": Refused("S1 is blank"),
            "EQ_BASE(1000,2.1,1,0.59,5,1,$) | notes": "further floor",
            "EQ_BASE(1000,4,1,0.6,8,1,$)": 44,
            "EQ_BASE(1000,2.1,0.5,0.31,5,1,$) | notes": QUIET,
        },
    ),
)


def test_design_classes():
    classes = [system(6, SDS)["Design class"] for SDS in (0.329, 0.33, 0.499, 0.5, 0.749, 0.75)]
    assert classes == ["DTS 4", "DTS 3", "DTS 3", "DTS 2", "DTS 2", "DTS 1"]
    found = [system(6, 1, risk=risk) for risk in ("BKS1", 2, "3")]
    assert [(one["Design class"], one["Importance"]) for one in found] == [
        ("DTS 1a", 1.5),
        ("DTS 1", 1.2),
        ("DTS 1", 1),
    ]


@pytest.mark.parametrize(
    ("classes", "tops"),
    [
        ((1, 2), (7, 10.5, 17.5, 28, 42, 56, 70)),
        ((3,), (10.5, 17.5, 28, 42, 56, 70, 91)),
        ((4,), (10.5, 17.5, 28, 42, 56, 91, 105)),
    ],
)
def test_height_classes(classes, tops):
    for SDS in map(DTS.get, classes):
        assert [system(H, SDS)["Height class"] for H in tops] == [8, 7, 6, 5, 4, 3, 2]
        assert [system(H + 0.01, SDS)["Height class"] for H in tops[:-1]] == [7, 6, 5, 4, 3, 2]
        with pytest.raises(rcxl.InputError, match="BYS 1"):
            system(tops[-1] + 0.01, SDS)


@pytest.mark.parametrize(
    ("name", "more", "R", "D", "tallest"),
    [
        *(("A11", {}, 8, 3, 70), ("A12", {}, 7, 2.5, 91), ("A13", {}, 6, 2.5, 91), ("A14", {}, 8, 2.5, 91)),
        *(("A15", {}, 7, 2.5, 91), ("A16", {}, 3, 2, 12), ("A21", {}, 6, 2.5, 56), ("A22", {}, 5, 2.5, 56)),
        *(("A23", {}, 6, 2.5, 28), ("A24", {}, 5, 2.5, 28), ("A31", {}, 4, 2.5, 17.5), ("A32", {}, 4, 2, 28)),
        *(("A33", {}, 4, 2, 28), ("A14", {"share": 0.75}, 8, 2.5, 91), ("A14", {"share": 0.76}, 7, 2.5, 91)),
        *(
            ("A15", {"share": 0.76}, 6, 2.5, 91),
            ("A15", {"share": 0.4}, 7, 2.5, 91),
            ("A15", {"share": 0.39}, 7, 2.5, 70),
        ),
        *(
            ("A21", {"share": 0.75}, 6, 2.5, 56),
            ("A21", {"share": 0.74}, 4, 2.5, 17.5),
            ("A33", {"share": 0.5}, 4, 2.5, 17.5),
        ),
        *(("A21", {"SDS": 0.2}, 6, 2.5, 105), ("A13", {"layout": "lopsided"}, 6, 2.5, 91)),
        ("A13", {"layout": "lopsided", "SDS": 0.6}, 4.8, 2.5, 70),
        ("A11", {"layout": "lopsided", "SDS": 0.6}, 8, 3, 56),
        ("A22", {"risk": "BKS1", "SDS": 0.6}, 5, 2.5, 10.5),
    ],
)
def test_turkish_systems(name, more, R, D, tallest):
    given = {"SDS": DTS[3], "name": name, **more}
    found = system(tallest, **given)
    assert (found["R"], found["Overstrength"], found["Drift factor"]) == pytest.approx((R, D, R))
    with pytest.raises(rcxl.InputError, match="TBDY 2018"):
        system(tallest + 0.1, **given)


def turkish(heights, SDS, words, rest=""):
    return f'EQ_BUILDING({heights},1000,{SDS},{SDS / 2},{words},"TBDY2018"{rest})'


FRAME, WALLS = '"A11","BKS3"', '"A13","BKS3"'
test_turkish_buildings = table(
    {
        turkish(16, 1, FRAME) + " | DTS 1 | Period": 0.8,
        turkish(16, 1, FRAME, ",1.1") + " | DTS 1 | Period": 1.1,
        turkish(16, 1, FRAME, ",2") + " | DTS 1 | Period": 1.12,
        turkish(16, 1, FRAME, ",2") + " | DTS 1 | Base shear": 500 / 1.12 / 8,
        turkish(16, 1, FRAME, ",2") + " | DTS 1 | Base shear for drift": 31.25,
        turkish(16, 1, FRAME, ",2") + " | DTS 1 | Least base shear": 40,
        turkish(16, 1, '"A15","BKS3"') + " | DTS 1 | Period": 0.56,
        turkish(16, 1, WALLS, ",,,,,{8,500;8,500}") + " | DTS 1 | Period": 0.8 / sqrt(3.6),
        turkish(16, 1, WALLS, ",,,,,{16,250}") + " | DTS 1 | Period": 0.4,
        turkish(16, 1, WALLS, ",,,,,{2,250}") + " | DTS 1 | Period": 0.56,
        turkish(16, 1, WALLS): Refused("walls is blank"),
        turkish(17.5, 1, FRAME) + " | DTS 1 | Height class": 6,
        turkish(17.6, 0.6, FRAME): Refused("T is blank"),
        turkish(42, 0.4, FRAME) + " | DTS 3 | Height class": 5,
        turkish(42.1, 0.4, FRAME): Refused("modal analysis"),
        turkish(42, 1, FRAME, ",1") + " | DTS 1 | Height class": 4,
        turkish(42.1, 1, FRAME, ",1"): Refused("modal analysis"),
        turkish(28, 1, FRAME, ',1,"severe"') + " | DTS 1 | Height class": 5,
        turkish(28.1, 1, FRAME, ',1,"severe"'): Refused("soft storey"),
        turkish(28.1, 0.4, FRAME, ',1,"severe"'): Refused("soft storey"),
        turkish(6, 0.6, '"A31","BKS3"'): Refused("DTS 3 and 4"),
        turkish(6, 0.2, '"A33","BKS1"'): Refused("limited ductility"),
        turkish("{3;3}", 1, '"A16","BKS3"'): Refused("one storey"),
        turkish(6, 1, '"dual","BKS3"'): Refused("A11"),
        turkish(6, 1, '"A11","II"'): Refused("BKS3"),
    }
)


def test_what_is_taken_on_trust_is_listed():
    assert system(20, 1, "A11")["To confirm"] == ""
    assert "40% to 75%" in system(20, 0.4, "A15")["To confirm"]
    assert "1/3" in system(20, 1)["To confirm"]
    assert "chapter 5" in system(50, 1, "A11", "BKS1")["To confirm"]
    assert "25%" in american("dual")["To confirm"]


def test_american_categories():
    def letters(risk, sites):
        return "".join(american(risk=risk, SDS=SDS, SD1=SD1, S1=S1)["Design class"][-1] for SDS, SD1, S1 in sites)

    by_short = [(SDS, 0.05, 0.1) for SDS in (0.166, 0.167, 0.329, 0.33, 0.499, 0.5)]
    by_second = [(0.1, SD1, 0.1) for SD1 in (0.066, 0.067, 0.132, 0.133, 0.199, 0.2)]
    for sites in (by_short, by_second):
        assert (letters("III", sites), letters("IV", sites)) == ("ABBCCD", "ACCDDD")
    assert letters("II", [(1, 0.7, 0.749), (1, 0.7, 0.75)]) + letters("IV", [(1, 0.7, 0.75)]) == "DEF"
    assert [american(risk=risk)["Importance"] for risk in ("I", "II", "III", "IV")] == [1, 1, 1.25, 1.5]
    assert [american(**more)["Redundancy"] for more in ({}, {"rho": 1}, {"SDS": 0.4, "SD1": 0.1})] == [1.3, 1, 1]


@pytest.mark.parametrize(
    ("name", "factors", "allowed"),
    [
        ("special frame", (8, 3, 5.5), "BCD"),
        ("intermediate frame", (5, 3, 4.5), "BC"),
        ("ordinary frame", (3, 3, 2.5), "B"),
        ("special wall", (6, 2.5, 5), "BCD"),
        ("ordinary wall", (5, 2.5, 4.5), "BC"),
        ("special bearing wall", (5, 2.5, 5), "BCD"),
        ("ordinary bearing wall", (4, 2.5, 4), "BC"),
        ("dual", (7, 2.5, 5.5), "BCD"),
    ],
)
def test_american_systems(name, factors, allowed):
    for letter, SDS in {"B": 0.2, "C": 0.4, "D": 1}.items():
        if letter in allowed:
            found = american(name, H=160, SDS=SDS, SD1=0.1)
            assert (found["R"], found["Overstrength"], found["Drift factor"]) == factors
        else:
            with pytest.raises(rcxl.InputError, match="not permitted"):
                american(name, SDS=SDS, SD1=0.1)


def test_american_periods():
    assert american(H=100)["Empirical period"] == pytest.approx(0.016 * 100**0.9)
    for name, expected in (("special frame", 0.0466 * 30**0.9), ("dual", 0.0488 * 30**0.75)):
        assert named(rcxl.EQ_SYSTEM(30, 1, 0.6, name, "II", "ASCE7-22", 0.5))["Empirical period"] == pytest.approx(
            expected
        )
    found = [american(SD1=SD1) for SD1 in (0.05, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.5)]
    caps = [one["Longest period"] / one["Empirical period"] for one in found]
    assert caps == pytest.approx([1.7, 1.7, 1.65, 1.6, 1.5, 1.45, 1.4, 1.4])


def tower(heights, words, rest, year=16, site="1,0.6"):
    return f'EQ_BUILDING({heights},1000,{site},{words},"ASCE7-{year} US",{rest})'


SPECIAL = '"special frame","II"'
test_american_buildings = table(
    {
        tower(256, '"dual","II"', ",,0.5") + " | SDC D | Period": 1.28,
        tower(256, '"dual","II"', "3,,0.5") + " | SDC D | Period": 1.792,
        tower(256, '"dual","II"', "3,,0.5") + " | SDC D | Base shear for drift": 1.5 * 200 / 7,
        tower(256, '"dual","II"', '3,,0.5,,,,,,"site-specific"') + " | SDC D | Base shear for drift": 200 / 7,
        tower(256, '"dual","II"', "3,,0.6") + " | SDC D | Base shear for drift": 300 / 7,
        tower(256, SPECIAL, "2.09,,0.5") + " | SDC D | Base shear": 1.5 * 600 / (2.09 * 8),
        tower(256, SPECIAL, '2.09,,0.5,,,,,,"site-specific"') + " | SDC D | Base shear": 44,
        tower(256, SPECIAL, "2.1,,0.5"): Refused("3.5 Ts"),
        tower(256, SPECIAL, "2.1,,0.5", 22) + " | notes": "allows the static method",
        tower(160, SPECIAL, '2.15,"minor",0.5') + " | SDC D | Period": 2.15,
        tower(161, SPECIAL, '1,"minor",0.5'): Refused("irregular and over 160 ft"),
        tower("{12;12}", SPECIAL, ',"severe",0.5') + " | SDC D | Base shear": 250,
        tower("{12;12}", '"special frame","III"', ',"severe",0.5'): Refused("severely irregular"),
        tower("{12;12;12}", SPECIAL, ',"severe",0.5'): Refused("severely irregular"),
        tower("{12;12;12}", SPECIAL, ',"severe",0.1', site="0.4,0.19") + " | SDC C | Base shear": 150,
        tower(161, '"special wall","II"', ",,0.5"): Refused("ends at 160 ft"),
        tower(161, '"special wall","II"', ",,0.8"): Refused("ends at 160 ft"),
        tower(101, '"special wall","IV"', ",,0.8"): Refused("ends at 100 ft"),
        tower(30, SPECIAL, ",,"): Refused("S1 is blank"),
    }
)


def swayed(drifts, weights, words, rest=""):
    return f"EQ_DRIFT({drifts},{{900;500}},{{4;3}},{weights},1,0.5,{words}{rest})"


A11, ASCE = '"A11","BKS2","TBDY2018"', '"special frame","{}","ASCE7-22",,,,,,0.5'
test_drift = table(
    {
        swayed("{6;3}", 3000, A11) + " | 1 | Design drift": 40,
        swayed("{6;3}", 3000, A11) + " | 1 | Status": "FAIL",
        swayed("{12;3}", 3000, A11, ",1,0.5,0.2") + " | 1 | Drift ratio": 0.008,
        swayed("{12;3}", 3000, A11, ",1,0.5,0.2") + " | 1 | Status": "OK",
        swayed("{12.1;3}", 3000, A11, ",1,0.5,0.2") + " | 1 | Status": "FAIL",
        swayed("{12;3}", 3000, A11, ",0.3,0.5,0.2") + " | 1 | Drift ratio": 0.01,
        swayed("{6;3}", 3000, A11, ',,,,"separated"') + " | 1 | Drift limit": 0.016,
        swayed("{6;3}", 3000, A11) + " | 2 | Index": 0.006,
        swayed("{6;3}", 3000, A11, ",,,,,{3;3}") + " | 1 | Index": 0.005,
        swayed("{6;3}", 3000, A11) + " | 1 | Negligible index": 0.09,
        swayed("{6;3}", 27000, A11) + " | 2 | Factor": 1,
        swayed("{6;3}", 45000, A11) + " | 2 | Factor": 1.08,
        swayed("{6;3}", 3000, A11, ",,0.5,0.2"): Refused("T is blank"),
        swayed("{6;3}", 3000, A11, ",1,0.5"): Refused("both or neither"),
        swayed("{6;3}", 3000, A11, ",1,2,1"): Refused("check their order"),
        swayed("{6;3}", 3000, A11, ",,,,,{7;3}"): Refused("check their order"),
        swayed("{6;3}", 3000, ASCE.format("IV")) + " | 1 | Design drift": 22,
        swayed("{6;3}", 3000, ASCE.format("II")) + " | 1 | Drift limit": 0.02 / 1.3,
        swayed("{6;3}", 27000, ASCE.format("II")) + " | 1 | Status": "OK",
        swayed("{6;3}", 27600, ASCE.format("II")) + " | 1 | Status": "FAIL",
        swayed("{6;3}", 30000, ASCE.format("II"), ",,,,2.5") + " | 1 | Factor": 1,
        swayed("{6;3}", 31500, ASCE.format("II"), ",,,,2.5") + " | 1 | Design drift": 15 / 0.895,
        swayed("{6;3}", 3000, ASCE.format("II"), ",,,,1.5") + " | 1 | Greatest index": 0.25,
    },
    {
        swayed("{6;3}", 3000, ASCE.format(risk), ",,,1") + " | 1 | Drift limit": limit
        for risk, limit in {"I": 0.02, "II": 0.02, "III": 0.015, "IV": 0.01}.items()
    },
)


@pytest.mark.parametrize(
    ("code", "shares", "stiffness"),
    [(TBDY, [0.3, 0.3, 0.3, 0.6, 0.6, 0.6, 0.8], (0.35, 0.7)), ("ASCE7-22", [0] * 6 + [0.25], None)],
)
def test_mass_and_stiffness(code, shares, stiffness):
    rec = Record(read_basis(code))
    assert [rules.earthquake(rec.basis).live_share(rec, use) for use in USES] == shares
    assert stiffness == rules.earthquake(rec.basis).STIFFNESS


@pytest.mark.parametrize("code", [TBDY, "ASCE7-22"])
def test_floor_forces_are_in_equilibrium_in_any_units(code):
    rng = np.random.default_rng(5)
    for count in (1, 4, 10):
        heights, weights = rng.uniform(2.8, 4, count), rng.uniform(1000, 5000, count)
        _, level, force, shear, moment = np.array(rcxl.EQ_STOREYS(900, heights, weights, code, 1.1)[1:]).T
        assert (force.sum(), shear[0], moment[0]) == pytest.approx((900, 900, force @ level))
        kips = np.array(rcxl.EQ_STOREYS("900 kN", heights / 0.3048, weights, f"{code} US", 1.1)[1:])[:, 2]
        assert kips * 4.4482216 == pytest.approx(force)
