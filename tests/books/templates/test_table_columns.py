"""The names by which the templates take the columns of a function's table are those columns' titles."""

import re

import pytest

from rcxl.books.templates._shared import table_columns as shared
from rcxl.books.templates.beam.calls import BarPlaceTable, DeflectionTable
from rcxl.books.templates.building_frame import calls as frame
from rcxl.books.templates.column_schedule import DesignMomentTable
from rcxl.books.templates.continuous_beam import calls as beam
from rcxl.books.templates.ductility import calls as ductility
from rcxl.books.templates.frame_column.combinations import CombinationTable
from rcxl.books.templates.frame_column.governing import StepTable
from rcxl.books.templates.section.drawings import ContourTable
from rcxl.books.templates.seismic_load.calls import DriftTable
from rcxl.functions import evaluate, find

TABLES = {
    "WIND_BUILDING": shared.FloorTable,
    "EQ_STOREYS": shared.FloorTable,
    "WIND_ROOF": shared.RoofTable,
    "WIND_SURFACES": shared.SurfaceTable,
    "WIND_BANDS": shared.BandTable,
    "EQ_BUILDING": shared.BaseShearTable,
    "BEAM_BARS": shared.BeamTable,
    "FRAME_BEAM_BARS": shared.BeamTable,
    "FRAME_COLUMN_BARS": shared.ColumnTable,
    "COL_DIAGRAM": shared.InteractionTable,
    "COL_CHART": shared.ChartTable,
    "CHIM_CURVE": shared.ChartTable,
    "SEC_OUTLINE": shared.OutlineTable,
    "SEC_BARS": shared.PlacedBarTable,
    "SEC_TIES": shared.TieTable,
    "FRAME_DRIFT": frame.SwayTable,
    "FRAME_STABILITY": frame.StabilityTable,
    "FRAME_REACTIONS": frame.BaseReactionTable,
    "FRAME_FORCES": frame.MemberForceTable,
    "FRAME_EARTHQUAKE": frame.QuakeTable,
    "BEAM_ENVELOPE": beam.EnvelopeTable,
    "BEAM_DIAGRAM": beam.BeamDiagramTable,
    "BEAM_REACTIONS": beam.SupportTable,
    "EQ_DRIFT": DriftTable,
    "NL_CURVE": ductility.CurvatureTable,
    "NL_DIAGRAM": ductility.PeakMomentTable,
    "COL_CONTOUR": ContourTable,
    "BEAM_CHECK": shared.CheckListTable,
    "COL_CHECK": shared.CheckListTable,
    "BEAM_DESIGN": shared.BeamSteelTable,
    "BEAM_DEFLECTIONS": DeflectionTable,
    "BAR_XY": BarPlaceTable,
    "COL_MOMENTS": DesignMomentTable,
    "RC_EXPLAIN": StepTable,
}
SPELLED_OUT = {"ΣN": "SIGMA_N", "εt": "EPSILON_T", "φ": "PHI", "λ": "LAMBDA"}


def name_of(title):
    without_unit = title.partition(" (")[0]
    return SPELLED_OUT.get(without_unit) or re.sub(r"\W", "_", without_unit).upper()


@pytest.mark.parametrize("function", TABLES)
def test_columns_are_named_by_their_titles(function):
    titles = evaluate(find(function).example).value[0]
    names = [column.name for column in TABLES[function]]
    if function == "BEAM_BARS":
        names[0] = "SPAN"
    assert [name_of(title) for title in titles[: len(names)]] == names


def test_the_load_factors_are_named_by_their_titles():
    titles = find("LOAD_FACTORS").cells("ACI318-19", "D L W E")[0]
    assert [name_of(title) for title in titles] == [column.name for column in frame.FactorTable]


@pytest.mark.parametrize("lateral", "WE")
def test_the_lateral_load_follows_the_dead_and_the_live(lateral):
    titles = find("LOAD_FACTORS").cells("ACI318-19", f"D L {lateral}")[0]
    columns = [CombinationTable.COMBINATION, CombinationTable.DEAD, CombinationTable.LIVE, CombinationTable.LATERAL]
    assert [titles[column - 1] for column in columns] == ["Combination", "D", "L", lateral]


def test_a_column_with_end_zones_has_every_column_of_its_design():
    titles = find("COL_DESIGN").cells(1500, 150, 40, 400, 500, 45, "C30", "B500", "EC2")[0]
    assert [name_of(title) for title in titles[:4]] == [column.name for column in shared.ColumnSteelTable]
