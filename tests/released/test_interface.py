"""The functions, commands and routes of each release keep working."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec

import pytest
from pytest import approx
from starlette.testclient import TestClient

from rcxl.functions import catalogue, evaluate
from rcxl.hosts.officejs.server import application
from tests.released import record
from tests.released.releases import RELEASES, corrected


def each_recorded(section):
    """Runs a test on each of the "functions" or "commands" of each release."""
    cases = [
        pytest.param(release, name, released, id=f"{release.name}-{name}")
        for release in RELEASES
        for name, released in release.recorded("interface")[section].items()
    ]
    return pytest.mark.parametrize(("release", "name", "released"), cases)


every_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
every_function = each_recorded("functions")
todays_commands = cache(record.commands)


@cache
def todays_result(example):
    return record.plain(evaluate(example).value)


@every_release
def test_the_record_is_whole(release):
    assert len(release.recorded("interface")["functions"]) == release.function_count


@every_function
def test_arguments_are_only_added_at_the_end(release, name, released):
    count = len(released["arguments"])
    today = [[a.name, a.required, record.default(a)] for a in catalogue()[name].arguments]
    assert today[:count] == released["arguments"]
    assert not any(required for _, required, _ in today[count:])


@every_function
def test_the_example_gives_what_it_gave(release, name, released):
    was = released["result"]
    now = todays_result(released["example"])
    if not isinstance(was, list):
        was = [["result"], [was]]
        now = [["result"], [now]]
    assert now[0][: len(was[0])] == was[0]
    changed = {
        title
        for old, new in zip(was[1:], now[1:], strict=True)
        for title, before, after in zip(was[0], old, new, strict=False)
        if after != (approx(before, rel=1e-7, abs=1e-7) if isinstance(before, float) else before)
    }
    assert changed == corrected(release, "examples", name)


@each_recorded("commands")
def test_a_command_keeps_its_arguments_and_options(release, name, released):
    today = todays_commands()[name]
    assert today["arguments"][: len(released["arguments"])] == released["arguments"]
    assert set(released["options"]) <= set(today["options"])
    assert set(today["required"]) <= set(released["required"])


@every_release
def test_the_server_keeps_its_routes(release):
    client = TestClient(application("localhost", 443), base_url="https://localhost")
    for path in release.gets:
        assert client.get(f"/{path}").status_code == 200, path
    for path in release.posts:
        assert client.post(f"/{path}", json={}).status_code == 400, path
    assert client.post("/other", json={}).status_code == 404


@every_release
def test_installed_add_ins_find_what_they_name(release):
    for module, names in release.entry_points.items():
        assert all(callable(getattr(import_module(module), name)) for name in names), module
    # This one can be imported only on Windows. tests/hosts/test_xlam.py calls it.
    assert find_spec("rcxl.hosts.excel.calls")
