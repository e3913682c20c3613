"""The tables and print-outs of Wang, Shah and Naaman (1977), in kip, inch and ksi.

`printed/` holds them as printed, less four cells of Tables 7.1 to 7.3 that cannot be read.
"""

import csv
from pathlib import Path

import numpy as np
import pytest

import rcxl

GRADE_60 = 60000
#: The report's Es at fy = 60 ksi, which its ACI columns use too, over ACI's.
STIFFER = 29760 / 29000


def printed(name):
    return list(csv.DictReader((Path(__file__).parent / "printed" / f"{name}.csv").read_text().splitlines()))


def columns(name):
    rows = printed(name)
    return {key: np.array([float(row[key]) for row in rows]) for key in rows[0]}


def as_printed(text, rel):
    """The report cuts figures off as often as it rounds them, so allow one in the last place besides."""
    return pytest.approx(float(text), abs=rel * float(text) + 10.0 ** -len(text.partition(".")[2]))


def constants(table):
    return {row[0]: row[1] for row in table[1:]}


@pytest.mark.parametrize(
    "row",
    [
        "60 104.6 93.4 0.0091 0.0729 0.1542 29.76 1.222 1.748272 0.173674 -0.251726 1.173672",
        "65 107.2 94.8 0.0086 0.0717 0.1431 29.49 1.174 1.756240 -0.145637 -0.243758 0.854363",
        "70 109.8 96.2 0.0082 0.0706 0.1321 29.22 1.127 1.766823 -0.416587 -0.233175 0.583412",
        "75 112.4 97.5 0.0077 0.0694 0.1210 28.94 1.080 1.780521 -0.655189 -0.219478 0.344811",
    ],
)
def test_table_3_4(row):
    fy, *values = row.split()
    found = constants(rcxl.NL_FS_CONSTANTS(1000 * float(fy), "US"))
    units = {"fsu": 1e3, "fsf": 1e3, "esh": 1, "esu": 1, "esf": 1, "Es": 1e6, "Eh": 1e6}
    for (key, unit), text in zip(units.items(), values, strict=False):
        assert found[key] / unit == as_printed(text, 0)
    assert [found[key] for key in "ABCD"] == pytest.approx([float(text) for text in values[7:]], abs=2e-5)


@pytest.mark.parametrize("row", printed("table_4_5"), ids=lambda row: f"{row['model']} {row['fc']}")
def test_table_4_5(row):
    found = constants(rcxl.NL_FC_CONSTANTS(float(row["fc"]), "US", row["model"]))
    assert found["e0"] == as_printed(row["e0"], 0)
    keys = list(row)[3:]
    assert [found[key] for key in keys] == pytest.approx([float(row[key]) for key in keys], abs=5e-5)


def beam_of(row):
    """As, As2 and fc. The report's ρb takes β1 = 0.90 at 3 ksi."""
    fc = float(row["fc"])
    balanced = 0.85 * max(0.85 - 0.05 * (fc - 4), 0.65) * fc / 60 * 87 / 147
    As = 180 * {"7.1": 0.005, "7.2": 0.5 * balanced, "7.3": 0.75 * balanced}[row["table"]]
    return As, As * float(row["share"]), 1000 * fc


def name_of(row):
    return " ".join(list(row.values())[:4])


BEAMS = printed("tables_7")
#: Cells that disagree with the rest of their own row, and what that gives by μ = φu/φy or εs = 18 φu − εcu.
MISPRINTS = {
    ("7.1 light 5 0", "phiy"): "0.164",
    ("7.2 light 5 0.5", "ductility"): "6.05",
    ("7.3 light 7 0.5", "es"): "0.0140",
}


@pytest.mark.parametrize("row", BEAMS, ids=name_of)
def test_tables_7_1_to_7_3(row):
    As, As2, fc = beam_of(row)
    section = rcxl.SEC_LAYERS(10, 20, [2, 18], [As2, As]) if As2 else rcxl.SEC_LAYERS(10, 20, [18], [As])
    table = rcxl.NL_CURVE(section, fc, GRADE_60, "US gross", concrete="wang" + "-light" * (row["weight"] == "light"))
    first, peak = (next(line for line in table[1:] if point in line[-1]) for point in ("first yield", "peak"))
    assert 12 * first[2] == pytest.approx(float(row["My"]), rel=0.0015)
    assert 12 * peak[2] == pytest.approx(float(row["Mu"]), rel=0.0015)
    assert 1e3 * first[1] == as_printed(MISPRINTS.get((name_of(row), "phiy"), row["phiy"]), 0.001)
    assert not row["ecy"] or first[0] == as_printed(row["ecy"], 0)
    # The report looks for the peak in steps of 0.0001 in strain.
    for key, value in (("phiu", 1e3 * peak[1]), ("ecu", peak[0]), ("es", peak[4]), ("ductility", peak[1] / first[1])):
        text = MISPRINTS.get((name_of(row), key), row[key])
        assert not text or value == as_printed(text, 0.015 * (key != "ecu")), key


@pytest.mark.parametrize("row", BEAMS, ids=name_of)
def test_aci_columns_of_tables_7_1_to_7_3(row):
    As, As2, fc = beam_of(row)
    beam = 10, 18, As, fc, GRADE_60, "ACI US gross nominal", As2, 2
    assert 12 * rcxl.RC_MR(*beam) == pytest.approx(float(row["Mu_aci"]), rel=0.004)
    Ec = 0.271 * fc + 978 if row["weight"] == "normal" else 0.1809 * fc + 1127
    curvature, ductility = 1e3 * rcxl.NL_PHIU_ACI(*beam), STIFFER * rcxl.NL_DUCTILITY_ACI(*beam, n=29760 / Ec)
    if fc > 3000:
        assert not row["phiu_aci"] or curvature == as_printed(row["phiu_aci"], 0.03 if As2 else 0.001)
        assert ductility == as_printed(row["ductility_aci"], 0.03 if As2 else 0.001)
    else:
        # The report's β1 is 0.90 here, over ACI's 0.85. Compression steel takes up some of the difference.
        for value, text in ((curvature, row["phiu_aci"]), (ductility, row["ductility_aci"])):
            assert value * 0.9 / 0.85 == as_printed(text, 0.04 if As2 else 0.001)


def test_appendix_1():
    table = columns("appendix_1")
    strain, beam = table["strain"], (rcxl.SEC_LAYERS(10, 20, [2, 18], [2.7, 2.7]), 3000, GRADE_60, "US gross")
    assert len(strain) == 60
    curvature = rcxl.NL_CURVATURE(beam[0], strain, *beam[1:])
    assert 12 * rcxl.NL_MOMENT(beam[0], strain, *beam[1:]) == pytest.approx(table["M"], rel=0.001)
    assert 1e3 * curvature == pytest.approx(table["phi"], abs=0.001)
    assert rcxl.NL_ALPHA(strain, 3000, "US") == pytest.approx(table["alpha"], abs=0.001)
    assert rcxl.NL_BETA(strain, 3000, "US") == pytest.approx(table["beta"], abs=0.001)
    assert 18 * curvature - strain == pytest.approx(table["es"], rel=0.001, abs=1e-5)
    assert rcxl.NL_FS(18 * curvature - strain, GRADE_60, "US") / 1e3 == pytest.approx(table["fs"], rel=0.001)
    # The depth at a strain of 0.0031 is misread: 0.0031/0.904e-3 is 3.429.
    assert np.delete(strain / curvature, 30) == pytest.approx(np.delete(table["c"], 30), rel=0.0015)


def test_appendix_2():
    table = columns("appendix_2")
    column = rcxl.SEC_LAYERS(10, 10, [2, 8], [1.2, 1.2]), 9000, GRADE_60, "US gross", table["N"]
    assert len(table["N"]) == 20
    peaks = 12 * rcxl.NL_MU(*column)
    assert peaks[:-1] == pytest.approx(table["M"][:-1], rel=0.01)
    # The last row's 188.5 is low: its own plane of strain, summed in strips, carries its N with 191.2.
    depths, bars = (np.arange(1000) + 0.5) / 100, np.array([2, 8])
    concrete = rcxl.NL_FC(0.0037 * (1 - depths / 22.0533), 9000, "US") / 1e4
    steel = rcxl.NL_FS(0.0037 * (1 - bars / 22.0533), GRADE_60, "US") * 1.2e-3
    assert concrete.sum() + steel.sum() == pytest.approx(table["N"][-1], rel=1e-4)
    moment = 12 * rcxl.NL_MOMENT(column[0], 0.0037, *column[1:-1], table["N"][-1])
    assert moment == pytest.approx(concrete @ (5 - depths) + steel @ (5 - bars), rel=0.001)
    assert peaks[-1] == pytest.approx(moment, rel=0.005)
    assert 1e3 * rcxl.NL_CURVATURE(column[0], table["strain"], *column[1:]) == pytest.approx(table["phi"], rel=0.006)
    # The report looks for the peak in steps of 0.0001 in strain.
    assert 1e3 * rcxl.NL_PHIU(*column) == pytest.approx(table["phi"], rel=0.035)


def test_appendix_3():
    table = columns("appendix_3")
    strain, section = table["strain"], rcxl.SEC_RECT(10, 10, "4#7", 2)
    loaded = 9000, GRADE_60, "US", 204.48, 22.5
    assert len(strain) == 46
    # Between 1084.2 and 1078.3, 1091.45 is a misreading of 1081.45.
    table["M"][41] -= 10
    assert 12 * rcxl.NL_MOMENT(section, strain, *loaded) == pytest.approx(table["M"], rel=0.005)
    assert 1e3 * rcxl.NL_CURVATURE(section, strain, *loaded) == pytest.approx(table["phi"], rel=0.002)
    curve = np.array([(row[0], row[6]) for row in rcxl.NL_CURVE(section, *loaded)[1:]])
    assert np.interp(strain, *curve.T) == pytest.approx(90 + table["axis"], abs=0.4)
