"""What is missing, apart from what rcxl does not cover: in tables of checks, designs, RC_VERDICT and RC_WHY."""

import re

import numpy as np
import pytest
from pytest import approx

import rcxl
from rcxl.codes.words import read_basis
from rcxl.core.record import Record
from rcxl.functions import evaluate, example_arguments, find
from rcxl.kinds.registry import MEMBER_KINDS
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.verdict import verdicts
from rcxl.structures.verdicts import clipped_list

HEADER = ["Check", "Demand", "Limit", "Unit", "Ratio", "Status", "Clause", "Missing"]
TABLE = [
    HEADER,
    ["Shear", 80, 100, "kN", 0.8, "OK", "TS 500 8.1 †", ""],
    ["Sliding, along x", "", "", "", "", "NOT CHECKED", "give friction", "friction"],
    ["Toe; heel", "", "", "", "", "NOT CHECKED", "give phi or cu", "phi or cu"],
    ["Fire", "", "", "", "", "NOT CHECKED", "rcxl's check does not cover this", ""],
]
MISSING = "sliding (friction); toe and heel (phi or cu)"
NOT_CHECKED = "sliding along x; toe; heel; fire"
PUSHED = {"N": [100, 0], "Mx": 0, "My": 0, "case": ["D", "W"], "c1": 400, "c2": 400, "cover": 75, "fc": 30, "fy": 420}
PUSHED |= {"code": "TS500", "qa": 250, "gamma": 18, "depth": 1.5, "water": "none", "Vx": [0, 120]}
PARTS = ("status", "governs", "missing", "not covered", "not checked", "unconfirmed")
DESIGNS = [f"{kind.prefix}_DESIGN" for kind in MEMBER_KINDS.values() if kind.design]


@pytest.mark.parametrize("table", [TABLE, TABLE[1:]], ids=["with its header", "without"])
def test_the_parts(table):
    parts = ["OK", "shear", MISSING, "fire", NOT_CHECKED, "TS 500 8.1 †"]
    assert [rcxl.RC_VERDICT(table, part) for part in PARTS] == parts
    assert rcxl.RC_VERDICT(table) == (
        f"OK. Governed by shear at 0.80. Missing: {MISSING}. Not checked: fire. Rests on unconfirmed † TS 500 8.1."
    )


@pytest.mark.parametrize(
    "table",
    [[row[:7] for row in TABLE], [row[:7] for row in TABLE[1:]], [[*row[:7], "mine"] for row in TABLE]],
    ids=["seven columns", "without the header", "beside the user's notes"],
)
def test_a_released_table_does_not_say_that_nothing_is_missing(table):
    assert rcxl.RC_VERDICT(table, "missing").startswith("not known")
    assert f"Not checked: {NOT_CHECKED}." in rcxl.RC_VERDICT(table)


def test_inputs_take_the_users_names():
    assert rcxl.RC_VERDICT(TABLE, "missing", "friction=mu; phi=") == "sliding (mu); toe and heel (cu)"
    assert rcxl.RC_VERDICT(TABLE, "not covered", "friction=") == "sliding along x; fire"
    with pytest.raises(rcxl.InputError, match="argument=name"):
        rcxl.RC_VERDICT(TABLE, "missing", "mu")


def test_a_designs_lists_are_read_as_its_checks():
    header = ["Bars", "Check", "Governs", "Governing ratio", "Unconfirmed", "Missing", "Not checked"]
    design = [header, ["3Ø16", "OK", "shear", 0.8, "TS 500 8.1 †", MISSING, NOT_CHECKED]]
    assert rcxl.RC_VERDICT(design) == rcxl.RC_VERDICT(TABLE)
    assert rcxl.RC_VERDICT(design, "not checked") == NOT_CHECKED
    design.append(["3Ø16", "FAIL: cover; enlarge it", "cover", 1.2, "", "", "fire"])
    assert rcxl.RC_VERDICT(design).startswith("FAIL. Fails on cover at 1.20 (enlarge it). Missing: sliding")
    assert rcxl.RC_UTILISATION(design) == approx(1.2)
    with pytest.raises(rcxl.InputError, match="header"):
        rcxl.RC_VERDICT(design[1:])


def test_a_beams_design_without_its_header_is_no_table_of_checks():
    with pytest.raises(rcxl.InputError, match="header"):
        rcxl.RC_VERDICT(evaluate(find("BEAM_DESIGN").example).value[1:])


def test_a_footing_that_may_slide_is_no_bare_ok():
    design = rcxl.FOOT_DESIGN(**PUSHED)
    chosen = dict(zip(("B", "L", "h", "bars_x", "bars_y", "top", "ends", "dowels"), design[1], strict=False))
    checks = rcxl.FOOT_CHECK(**PUSHED | chosen)
    assert "sliding" in design[1][-1]
    assert "sliding (friction)" in design[1][-2]
    for part in PARTS:
        assert rcxl.RC_VERDICT(design, part) == rcxl.RC_VERDICT(checks, part)
    why = find("RC_WHY").cells("FOOT_DESIGN", *find("FOOT_DESIGN").in_order(PUSHED))
    assert why.startswith("Missing: sliding (friction)")


@pytest.mark.parametrize("name", [*DESIGNS, "BEAM_BARS", "FRAME_BEAM_BARS", "FRAME_COLUMN_BARS"])
def test_every_design_states_its_scope(name):
    table = evaluate(find(name).example).value
    assert table[0][-2:] == ["Missing", "Not checked"] if name in DESIGNS else table[0][-1] == "Missing"
    assert "fire" in rcxl.RC_VERDICT(table, "not covered")


@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
def test_a_columns_fourth_cell_is_its_middle_spacing_or_blank(code):
    header, row = rcxl.COL_DESIGN(1500, 150, 40, 400, 400, 45, 30, 420, code)
    assert (header[3], row[3] or None) == ("Middle spacing (mm)", None)


def test_a_limit_does_not_govern_beside_a_strength_that_was_not_checked():
    cover = ["Cover", 20, 25, "mm", 0.8, "OK", "", ""]
    shear = ["Shear", "", "", "", "", "NOT CHECKED", "", ""]
    assert [rcxl.RC_VERDICT(table, "governs") or "" for table in ([cover], [cover, shear])] == ["cover", ""]


def test_a_long_list_is_cut_between_its_items():
    text = clipped_list([f"requirement number {number}" for number in range(10, 40)])
    assert len(text) <= 255
    assert text.endswith("requirement number 19; and 20 more")


def test_of_several_cases_the_one_that_an_input_would_settle_is_shown():
    members = Checklist(Record(read_basis("TS500")).trial(1))
    members.cases(np.zeros(2, dtype=int)).unchecked(CheckType("Torsion"), "see", give=np.array(["", "T"], dtype=object))
    assert verdicts(members.checks)[0].missing == ("torsion (T)",)


@pytest.mark.parametrize("kind", MEMBER_KINDS.values(), ids=MEMBER_KINDS)
def test_what_is_missing_is_an_argument(kind):
    function = find(f"{kind.prefix}_CHECK")
    example = list(example_arguments(function))
    wanted = set()
    for blank, argument in enumerate(function.arguments[: len(example)]):
        if not argument.required:
            table = function.cells(*example[:blank], None, *example[blank + 1 :])
            for row in table[1:] if isinstance(table, list) else ():
                wanted.update(re.split(", | and | or ", row[7]))
    assert wanted - {""} <= {argument.name for argument in function.arguments}
