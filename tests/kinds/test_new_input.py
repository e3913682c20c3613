"""An optional input that is added to a declaration and its check reaches every route, with no other change."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

import rcxl
from rcxl.books import templates
from rcxl.catalogue.common import moment
from rcxl.catalogue.inputs import optional
from rcxl.members.retaining.inputs import RetainingWalls

#: The declaration ends where its properties begin.
AFTER_THE_INPUTS = "\n    @property\n"
NEW_INPUT = """    most_height: Array = optional(length("", "Height that the site allows"), "Greatest height")
"""
CHECKED = "    check_materials(members, walls.fc, walls.fy)\n"
NEW_CHECK = """\
    members.at_most(CheckType("Height", LENGTH), walls.H, walls.most_height, where=walls.most_height > 0)
"""

TRY_IT = """
import json, pathlib, rcxl
from rcxl.books import templates
from rcxl.books.reference import members
from rcxl.bulk.schedule.run import Job, run

wall = dict(H=4, gamma=18, phi=32, cover=50, fc=30, fy=420, qa=250, friction=0.55, most_height=3.2)
pathlib.Path("walls.csv").write_text(",".join(wall) + "\\n" + ",".join(map(str, wall.values())))
(row,) = run(Job(pathlib.Path("walls.csv"), "TS500")).verdicts
book = templates.build("retaining_wall").update(H=4, most_height=3.2)
print(json.dumps({
    "function": rcxl.RETAIN_DESIGN(**wall, code="TS500")[1][-6],
    "schedule": [row.status, row.governs, row.ratio],
    "template": [book["verdict"], book["problem"]],
    "manual": "Height that the site allows" in members.pages()["inputs.md"],
}))
"""


def add_after(path, line, addition):
    text = path.read_text("utf-8")
    assert text.count(line) == 1
    path.write_text(text.replace(line, line + addition), "utf-8")


def test_a_new_input_that_a_template_would_take_for_another_is_refused(monkeypatch):
    torque = optional(moment("", "Design torque", 1), "Torque")
    torque.__set_name__(RetainingWalls, "T")
    monkeypatch.setattr(RetainingWalls, "declared", {**RetainingWalls.declared, "T": torque})
    with pytest.raises(ValueError, match="--set T would set the template's t: give the input another name"):
        templates.build("retaining_wall")


def test_a_new_input_needs_only_its_declaration_and_its_check(tmp_path):
    package = Path(shutil.copytree(Path(rcxl.__file__).parent, tmp_path / "rcxl"))
    inputs = package / "members/retaining/inputs.py"
    inputs.write_text(inputs.read_text("utf-8").replace(AFTER_THE_INPUTS, NEW_INPUT + AFTER_THE_INPUTS, 1), "utf-8")
    add_after(package / "members/retaining/check.py", CHECKED, NEW_CHECK)
    done = subprocess.run([sys.executable, "-c", TRY_IT], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    routes = json.loads(done.stdout)
    assert routes["function"] == "FAIL: height"
    assert routes["schedule"] == ["FAIL", "height", approx(4 / 3.2)]
    assert routes["template"][0] == "FAIL"
    assert "height at 1.25" in routes["template"][1]
    assert routes["manual"]
