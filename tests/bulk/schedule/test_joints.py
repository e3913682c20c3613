"""Schedules of beam-column joints."""

import openpyxl
import pytest
from pytest import approx

import rcxl
from rcxl.recalc import Book
from tests.bulk.schedule.samples import COLUMN as SCHEDULED_COLUMN
from tests.bulk.schedule.samples import EXAMPLES, HEADER

CODE = "TS500 TBDY2018"
COLUMN = "RECT 500x500 12Ø20 dc=50"
JOINT = {"N": 1500, "Vcol": 150, "N_above": 1200, "section": COLUMN, "above": COLUMN, "ties": "4L-Ø10/100"}
JOINT |= {"beam": "300x600", "top": "4Ø20", "bottom": "3Ø18", "position": "interior", "cover": 30, "fc": 30, "fy": 420}
#: Its columns are weaker than its beams under the light case, which would waive the rule if it stood alone.
SLIGHT = "RECT 400x400 8Ø16 dc=45"
WEAK = JOINT | {"section": SLIGHT, "above": SLIGHT, "top": "3Ø20", "bottom": "2Ø16", "cross": 300}
LIGHT = {"case": "light", "N": 100, "Vcol": 60, "N_above": 50}
HEAVY = {"case": "heavy", "N": 1200, "Vcol": 70, "N_above": 1100}


def table(*joints):
    """A schedule in which a joint without an id is J1."""
    keys = list(dict.fromkeys(key for joint in joints for key in ["id", *joint]))
    lines = [["beam1" if key == "beam" else key for key in keys]]
    lines += [[str(({"id": "J1"} | joint).get(key, "")) for key in keys] for joint in joints]
    return "".join(",".join(line) + "\n" for line in lines)


def test_each_row_has_the_function_s_verdict(schedule):
    joints = [
        JOINT,
        JOINT | {"position": "exterior", "offset": 50, "stirrup": "#3", "fyw": 500},
        JOINT | {"beam": "400x600", "beam2": "400x500+1200x120", "top2": "5Ø20", "bottom2": "4Ø16", "cross": 400},
        JOINT | {"above": "none", "Vcol": 0, "N_above": "none"},
        JOINT | {"top": "8Ø26"},
        JOINT | {"section": "CIRCLE 600 12Ø20 dc=50"},
        {key: value for key, value in JOINT.items() if key not in ("above", "N_above", "ties")},
    ]
    rows = schedule(table(*(joint | {"id": f"J{k}"} for k, joint in enumerate(joints))), code=CODE).rows
    for row, joint in zip(rows, joints, strict=True):
        checks = rcxl.JOINT_CHECK(**joint, code=CODE)
        for key, part in (("status", "status"), ("governs", "governs"), ("not_checked", "not checked")):
            assert row[key] == rcxl.RC_VERDICT(checks, part)
        if row["shear"]:
            assert float(row["shear"]) == approx(rcxl.RC_UTILISATION(checks, "Joint shear"))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"Vcol": ""}, "Vcol is blank"),
        ({"Vcol": -150}, "give it without a sign"),
        ({"above": "none"}, "above is none, so Vcol and N_above must be 0"),
        ({"position": "exterior", "top2": "4Ø20"}, "position is exterior"),
        ({"beam": "300x600 pinned"}, "beam is pinned"),
        ({"bottom": "40Ø32"}, "bottom:"),
        ({"offset": 260}, "outside the column"),
        ({"N_heavy": 2000}, "Vcol_heavy is blank"),
    ],
)
def test_a_bad_row_is_an_error_of_its_own(schedule, changes, cause):
    bad, good = schedule(table(JOINT | changes, JOINT | {"id": "J2"}), code=CODE).rows
    assert (bad["status"], good["status"]) == ("ERROR", "OK")
    assert cause in bad["governs"]


def test_the_strong_column_is_waived_only_if_every_case_is_light(schedule):
    assert schedule(table(WEAK | LIGHT), code=CODE).row["status"] == "OK"
    row = schedule(table(WEAK | LIGHT, WEAK | HEAVY), code=CODE).row
    both = rcxl.JOINT_CHECK(**WEAK | {key: [LIGHT[key], HEAVY[key]] for key in ("N", "Vcol", "N_above")}, code=CODE)
    assert (row["status"], row["governs"], row["case"]) == ("FAIL", "strong column", "light")
    assert float(row["ratio"]) == float(row["strong_column"]) == approx(rcxl.RC_UTILISATION(both, "Strong column"))
    assert float(row["N_heavy (kN)"]) == 1200


def test_n_above_is_in_every_case_or_in_none(schedule):
    row = schedule(table(WEAK | LIGHT, WEAK | HEAVY | {"N_above": ""}), code=CODE).row
    assert (row["status"], "N_above is blank" in row["governs"]) == ("ERROR", True)


@pytest.mark.parametrize("members", [(EXAMPLES / "joints.csv").read_text("utf-8"), table(WEAK | LIGHT, WEAK | HEAVY)])
def test_live_formulas_give_the_values_that_were_stored(schedule, tmp_path, members):
    schedule(members, "--live", code=CODE, output="out.xlsx")
    Book.open(tmp_path / "out.xlsx").save(tmp_path / "again.xlsx")

    def cells(name):
        sheet = openpyxl.load_workbook(tmp_path / name, data_only=True)["Results"]
        return [cell.value or None for row in sheet for cell in row]

    assert cells("again.xlsx") == approx(cells("out.xlsx"))


def test_another_code_and_a_force_table_are_refused(schedule):
    assert "no rules for joints" in schedule(table(JOINT), code="ACI318-19").err
    assert "--forces is not for a joint" in schedule(table(JOINT), code=CODE, forces="id,N,Mx,My\nJ1,1,2,3\n").err


def test_a_schedule_of_columns_that_carries_vcol_is_still_one(schedule):
    run = schedule(f"{HEADER},N,Mx,My,Vcol\nK7,{SCHEDULED_COLUMN},900,50,20,80\n")
    assert "Mdx (kN·m)" in run.row
