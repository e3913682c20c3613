"""Rules that apply only in unusual cases are applied there, or named as not checked."""

import pytest

from rcxl.functions import evaluate


def rows(formula):
    return {row[0]: row for row in evaluate(formula).value}


@pytest.mark.parametrize(("moment", "named"), [(900, False), (1400, True)])
def test_a_large_eccentricity_under_eurocode_7(moment, named):
    # With 135 kN of own weight, a third of the side is passed at about 1,140 kN·m.
    found = rows(f'FOOT_CHECK(1000,0,{moment},"factored",450,450,75,30,500,"EC2",3,3,600,"Ø16/125","Ø16/125",250)')
    assert ("Precautions for a large eccentricity" in found) == named


@pytest.mark.parametrize(("k", "named"), [(1.5, False), (2, True)])
def test_a_ductile_column_that_may_be_a_cantilever(k, named):
    column = '500,50,0,"RECT 500x500 12Ø20 dc=45",30,420,"TBDY2018","4L-Ø10/100",20,0,1.4'
    found = rows(f'COL_CHECK({column},{k},"sway",,,,,,,,,,1.1,1.1)')
    assert ("Confined length of a cantilever" in found) == named


@pytest.mark.parametrize(("aggregate", "cover"), [(32, 34), (40, 39)])
def test_coarse_aggregate_adds_to_the_cover_for_bond(aggregate, cover):
    found = rows(f'BEAM_CHECK(200,0,100,400,600,40,30,500,"EC2","3Ø32",,"Ø8/150"{"," * 18}{aggregate})')
    assert found["Cover"][1] == pytest.approx(cover)
