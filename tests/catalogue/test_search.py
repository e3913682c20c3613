"""Finding a function by an engineer's words."""

import pytest

from rcxl.catalogue.search import search
from rcxl.catalogue.tasks import TASKS
from rcxl.functions import catalogue


def found(query):
    return [function.name for function in search(catalogue().values(), query)]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("development length", "BAR_LD"),
        ("moment capacity", "RC_MR"),
        ("flexural strength of beams", "RC_MR"),
        ("shear capacity", "RC_VR"),
        ("lap splice", "BAR_LAP"),
        ("crack width", "RC_CRACK"),
        ("hook development length", "BAR_LDH"),
        ("P-M diagram", "COL_DIAGRAM"),
        ("minimum stirrups", "RC_AVSMIN"),
        ("minimum reinforcement", "RC_ASMIN"),
        ("Young's modulus", "RC_EC"),
        ("effective length factor", "COL_K"),
        ("cracking moment", "RC_MCR"),
        ("two-way shear", "PUNCH_CHECK"),
        ("load combos", "LOAD_MAX"),
        ("skin reinforcement", "BAR_WEB"),
        ("Zımbalama", "PUNCH_CHECK"),
        ("rc_mr", "RC_MR"),
        ("deflec", "RC_DEFLECTION"),
    ],
)
def test_the_best_comes_first(query, first):
    assert found(query)[0] == first


def test_every_word_must_be_found():
    assert found("moment capacity zebra") == found("?") == []
    assert "RC_MR" not in found("spiral moment capacity")


def test_a_part_of_a_name_finds_its_family():
    assert set(found("PUNCH_")) >= {name for name in catalogue() if name.startswith("PUNCH_")}


@pytest.mark.parametrize("task", [task for group in TASKS.values() for task in group], ids=lambda task: task.function)
def test_a_task_finds_its_function(task):
    assert found(task.wanted)[0] == task.function
    assert set(task.others) <= set(catalogue())
