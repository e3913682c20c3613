"""What each code makes of the soil's strength, and of a resultant far from the centre."""

import numpy as np
import pytest

from rcxl.codes import rules
from rcxl.codes.words import read_basis
from rcxl.core.record import Record
from rcxl.members.checks.checklist import causes
from rcxl.sections.foundation import Soil

BLANK = np.full(3, np.nan)
#: With φ′, with cu, and with neither.
SOILS = Soil(
    qa=BLANK,
    gamma=BLANK,
    depth=BLANK,
    water=BLANK,
    friction=BLANK,
    phi=np.array([30, np.nan, np.nan]),
    cohesion=BLANK,
    cu=np.array([np.nan, 0.05, np.nan]),
)
ALLOWABLE = ["ACI318-19", "TS500"]


def ground_of(code):
    return rules.footings(read_basis(code)).GROUND


def refusals(code):
    trial = Record(read_basis(code)).trial(2)
    ground_of(code).admit_strength(trial, np.array([True, False]), "phi and cu")
    return causes(trial).tolist()


def test_en_1997_works_out_a_resistance_from_either_strength_and_misses_it_without():
    ground = ground_of("EC2")
    assert ground.resistance_known(SOILS).tolist() == [True, True, False]
    assert ground.strength_missing(SOILS).tolist() == [False, False, True]
    assert refusals("EC2") == ["", ""]
    assert set(ground.STRENGTHS) == {"phi", "cohesion", "cu"}


@pytest.mark.parametrize("code", ALLOWABLE)
def test_an_allowable_pressure_neither_takes_nor_misses_a_strength(code):
    ground = ground_of(code)
    assert not ground.resistance_known(SOILS).any()
    assert not ground.strength_missing(SOILS).any()
    assert not ground.STRENGTHS
    refused, admitted = refusals(code)
    assert refused.startswith("phi and cu are for EN 1997's bearing resistance")
    assert not admitted


@pytest.mark.parametrize("code", ["EC2", *ALLOWABLE])
def test_only_en_1997_asks_for_precautions_past_a_third_of_the_side(code):
    asked = ground_of(code).needs_precautions(np.array([0.66, 0.67, np.inf, np.nan]))
    assert asked.tolist() == [False, code == "EC2", code == "EC2", False]
