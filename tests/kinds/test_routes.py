"""Every kind of member gets one verdict by function, template and schedule, under every code, with every input given.

Many swaps leave a verdict as it was, so the values that reach the calculation are compared too, input by input.
"""

import pytest

from rcxl.books import templates
from rcxl.books.kit import Form
from rcxl.codes.registry import choices
from rcxl.kinds.registry import MEMBER_KINDS
from rcxl.kinds.retaining import RetainingRows
from rcxl.recalc import Book
from tests.kinds import routes
from tests.kinds.samples import BASES, CASES, SAMPLES, drawn

#: A footing's scheduled loads are already combined, and its template asks what supports a wall alone.
NOT_ASKED = {("footing", "schedule"): {"wind", "category"}, ("footing", "template"): {"support"}}


def differences(name, basis, book, folder, seed=0):
    """What the template and the schedule get otherwise than the function does: the verdict, or an input."""
    sample = SAMPLES[name]
    kind = MEMBER_KINDS[sample.kind]
    inputs = drawn(kind, sample, basis, seed)
    with routes.arrivals(kind) as calls:
        expected = routes.by_function(kind, inputs, basis)
    values = {name: value for call in calls for name, value in call.items()}
    assert values.keys() >= inputs.keys()
    assert expected.status in ("OK", "FAIL")

    other_routes = {
        "template": lambda: routes.by_template(kind, inputs, basis, book),
        "schedule": lambda: routes.by_schedule(kind, inputs, basis, folder),
    }
    different = {}
    for route, check in other_routes.items():
        with routes.arrivals(kind) as calls:
            result = check()
        if result != expected:
            different[route, "verdict"] = (result, expected)
        for name in inputs.keys() - NOT_ASKED.get((kind.name, route), set()):
            arrived = [call[name] for call in calls if name in call]
            if not arrived or any(value != values[name] for value in arrived):
                different[route, name] = (arrived, values[name])
    return different


def test_the_samples_have_every_kind_and_every_code():
    assert {sample.kind for sample in SAMPLES.values()} == MEMBER_KINDS.keys()
    assert {basis.rsplit(maxsplit=1)[0] for basis in BASES} == set(choices())


@pytest.mark.parametrize(("name", "basis"), CASES)
def test_a_member_is_the_same_by_every_route(opened, tmp_path, name, basis):
    book = opened(routes.TEMPLATES[SAMPLES[name].kind])
    assert differences(name, basis, book, tmp_path) == {}


SWAPPED = {"FS_sliding": "FS_overturning", "FS_overturning": "FS_sliding"}


def test_two_inputs_that_a_template_swaps_are_caught(monkeypatch, tmp_path):
    passed = Form._arguments

    def swapped(form, function):
        return {SWAPPED.get(name, name): value for name, value in passed(form, function).items()}

    monkeypatch.setattr(Form, "_arguments", swapped)
    path = tmp_path / "swapped.xlsx"
    path.write_bytes(templates.build("retaining_wall").to_bytes())
    caught = differences("retaining wall", "TS500 SI", Book.open(path), tmp_path, seed=1)
    assert caught.keys() - {("template", "verdict")} == {("template", name) for name in SWAPPED}


def test_two_inputs_that_a_schedule_swaps_are_caught(monkeypatch, opened, tmp_path):
    read = RetainingRows.values

    def swapped(*arguments):
        return {SWAPPED.get(name, name): value for name, value in read(*arguments).items()}

    monkeypatch.setattr(RetainingRows, "values", swapped)
    caught = differences("retaining wall", "TS500 SI", opened("retaining_wall"), tmp_path, seed=2)
    assert caught.keys() - {("schedule", "verdict")} == {("schedule", name) for name in SWAPPED}
