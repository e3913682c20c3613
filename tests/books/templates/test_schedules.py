"""The column-schedule and beam-schedule templates, with their inputs changed and recalculated."""

import pytest

import rcxl
from tests.tools import some


@pytest.fixture
def template(opened):
    return lambda kind: opened(f"{kind}_schedule")


@pytest.mark.sweep
@pytest.mark.parametrize("code", ["TS500", *some(["ACI318-02", "ACI318-14", "ACI318-19"], 1, "")])
@pytest.mark.parametrize(
    ("name", "header"),
    [
        ("column", "id,b,h,bars,dc,fc,fy,ln,N,Mx,My,ties"),
        ("beam", "id,b,h,bottom,top,stirrups,fc,fy,M_sag,M_hog,V,cover"),
    ],
)
def test_a_template_agrees_with_the_command(template, schedule, name, header, code):
    book = template(name).update(code=code, **({"cover": 40} if name == "beam" else {"dc": [65] * 6}))
    rows = [[*row, 40 if name == "beam" else ""] for row in book["members"] if row[0] and (name == "column" or row[3])]
    run = schedule("\n".join([header, *(",".join(str(cell or "") for cell in row) for row in rows)]), code=code)
    assert book["ratio"][: len(rows)] == pytest.approx(run.ratios)
    assert book["status"][: len(rows)] == [row["status"] for row in run.rows]
    assert book["governs"][: len(rows)] == [row["governs"] for row in run.rows]
    assert book["status"][4] == "OK"


def test_the_templates_in_other_units(template):
    column = template("column").update(code="ACI318-19", units="US")
    column.set("members", [["C1", 16, 24, "8#8", 2.5, 4000, 60000, None, 400, 200, 50]])
    expected = rcxl.COL_RATIO(rcxl.SEC_RECT(16, 24, "8#8", 2.5), 400, 200, 50, 4000, 60000, "ACI US")
    assert column["worst"] == pytest.approx(expected)
    beam = template("beam").update(units="MKS", cover=2.5)
    beam.set("members", [["B1", 30, 60, None, None, None, "C30", "S420", 20, 28, 22]])
    assert beam["verdict"] == "OK"
    assert rcxl.RC_BARS_CHECK(28, 30, 60, beam["upper"][0], 2.5, "C30", "S420", "TS500 MKS", "Ø8") == "OK"


@pytest.mark.parametrize(
    ("name", "row", "verdict", "said"),
    [
        ("column", ["C1", 400, 400, "8Ø16", 45, "C30", "S420", 3, 1500, 300, 0], "FAIL", "fails"),
        ("column", ["C1", 400, 400, "8Ø16", 45, 4000, "S420", 3, 1500, 30, 0], "ERROR", "psi"),
        ("column", ["C1", 400, 400, "8Ø16", 45, "C30", "S420", 3, None, 30, 0], "ERROR", "N needs"),
        (
            "column",
            ["C1", 300, 300, None, 45, "C30", "S420", None, 900, 600, 0],
            "FAIL",
            "axial force and bending in C1",
        ),
        ("beam", ["B1", 250, 500, "3Ø16", None, "Ø8/400", "C30", "S420", 50, None, 60], "FAIL", "fails"),
        ("beam", ["B1", 250, 500, "three", None, None, "C30", "S420", 50, None, 60], "ERROR", "three"),
    ],
)
def test_a_template_says_what_is_wrong(template, name, row, verdict, said):
    book = template(name)
    book.set("members", [row])
    assert (book["verdict"], book["status"][0]) == (verdict, verdict)
    assert said in book["problem"]


def test_further_inputs_reach_every_beam_s_design_and_check(template):
    book = template("beam").update(fyw="S220", bar="Ø20", slab=120, bf=900)
    book.set("members", [["B1", 300, 600, None, None, None, "C30", "S420", 200, 150, 220]])
    beam = {"M_sag": 200, "M_hog": 150, "V": 220, "b": 300, "h": 600, "cover": 25, "fc": "C30", "fy": "S420"}
    beam |= {"code": "TS500", "fyw": "S220", "bf": 900, "hf": 120}
    bottom, top, _, _, stirrups, *_ = rcxl.BEAM_DESIGN(**beam, bar="Ø20", stirrups="Ø8")[1]
    assert [book[name][0] for name in ("lower", "upper", "links")] == [bottom, top, stirrups]
    checks = rcxl.BEAM_CHECK(**beam, bottom=bottom, top=top, stirrups=stirrups)
    assert book["sagging"][0] == pytest.approx(rcxl.RC_UTILISATION(checks, "Sagging moment"))
    assert book["shear"][0] == pytest.approx(rcxl.RC_UTILISATION(checks, "Shear"))


def test_a_sway_storey_never_takes_the_braced_length_factor(template):
    book = template("column").update(frame="sway", beta_s=1.2)
    book.set("members", [["C1", 400, 500, "10Ø22", 45, "C30", "S420", 4, 1500, 150, 40]])
    assert book["verdict"] == "ERROR"
    assert "needs k_sway" in book["problem"]

    book.update(k_sway=1.8, nb=2)
    section = rcxl.SEC_RECT(400, 500, "10Ø22", 45, 2)
    storey = {"ln": 4, "k": 1.8, "frame": "sway", "beta_s": 1.2}
    checks = rcxl.COL_CHECK(1500, 150, 40, section, "C30", "S420", "TS500", **storey)
    assert book["strength"][0] == pytest.approx(rcxl.RC_UTILISATION(checks, "Axial force and bending"))

    assert "needs k_y" in book.update(frame="braced", frame_y="sway")["problem"]
