"""What format 1 (commit 1de6d7d) offered keeps working. interface.json is that commit's, from record.py.

The results are rcxl's own, so they guard against change and prove nothing.
"""

import json
from importlib import import_module
from pathlib import Path

import pytest
from pytest import approx
from starlette.testclient import TestClient

from rcxl.functions import catalogue, evaluate
from rcxl.hosts.officejs.server import application
from tests.released import record

RELEASED = json.loads(Path(__file__).with_name("interface.json").read_text(encoding="utf-8"))
GETS = [
    "",
    "status",
    "pane.css",
    "pane.js",
    "page.js",
    "functions.js",
    "index.html",
    "plot.js",
    "workbook.js",
    "manifest.xml",
    "functions.json",
    "catalogue.json",
    "taskpane.html",
    "icon-16.png",
    "icon-32.png",
    "icon-64.png",
    "icon-80.png",
]
POSTS = ["calculate", "evaluate", "rebind"]
#: Examples whose result was wrong, with the columns that differ. docs/verification.md says why.
CORRECTED = {"FRAME_COLUMN_BARS": ["N (kN)", "M first order (kN·m)", "M design (kN·m)", "Utilisation", "Pattern"]}
every = pytest.mark.parametrize("name", RELEASED["functions"])


def test_the_record_is_whole():
    assert len(RELEASED["functions"]) == 242


@every
def test_arguments_are_only_added_at_the_end(name):
    released = RELEASED["functions"][name]["arguments"]
    today = [[a.name, a.required, record.default(a)] for a in catalogue()[name].arguments]
    assert today[: len(released)] == released
    assert not any(required for _, required, _ in today[len(released) :])


@every
def test_the_example_gives_what_it_gave(name):
    released = RELEASED["functions"][name]
    was, now = released["result"], record.plain(evaluate(released["example"]).value)
    if not isinstance(was, list):
        was, now = [["result"], [was]], [["result"], [now]]
    assert now[0][: len(was[0])] == was[0]
    changed = {
        title
        for old, new in zip(was[1:], now[1:], strict=True)
        for title, before, after in zip(was[0], old, new, strict=False)
        if after != (approx(before, rel=1e-7, abs=1e-7) if isinstance(before, float) else before)
    }
    assert changed == set(CORRECTED.get(name, ()))


@pytest.mark.parametrize("name", RELEASED["commands"])
def test_a_command_keeps_its_arguments_and_options(name):
    released, today = RELEASED["commands"][name], record.commands()[name]
    assert today["arguments"][: len(released["arguments"])] == released["arguments"]
    assert set(released["options"]) <= set(today["options"])
    assert set(today["required"]) <= set(released["required"])


def test_the_server_keeps_its_routes():
    client = TestClient(application("localhost", 443), base_url="https://localhost")
    for path in GETS:
        assert client.get(f"/{path}").status_code == 200, path
    for path in POSTS:
        assert client.post(f"/{path}", json={}).status_code == 400, path
    assert client.post("/other", json={}).status_code == 404


@pytest.mark.parametrize(
    ("module", "names"),
    [
        ("rcxl.udfs", "RC_MR"),
        ("rcxl.hosts.excel.ribbon", "plain changes exists new_workbook scratch_file export_report show_reference"),
        ("rcxl.hosts.libreoffice.worker", "main"),
    ],
)
def test_installed_add_ins_find_what_they_name(module, names):
    assert all(callable(getattr(import_module(module), name)) for name in names.split())
