"""The wall and slab templates, with their inputs changed and recalculated."""

import pytest


@pytest.mark.parametrize(("name", "fault"), [("slab", {"own_bars": ["Ø8/300"]}), ("wall", {"horizontal": "Ø8/300"})])
def test_a_template_fails_on_typed_bars_that_are_too_light(opened, name, fault):
    book = opened(name)
    assert book["verdict"] == "OK"
    book.update(**fault)
    assert book["verdict"] == "FAIL"
