"""A seeded search for an OK that should not be, in every template."""

import random

import openpyxl
import pytest

from rcxl.books import templates
from rcxl.codes.registry import choices
from rcxl.core.shipped import shipped
from rcxl.recalc import Book
from tests.tools import some

#: For each template: inputs that no verdict can do without, and loads that no default member can carry.
NEEDED = {
    "beam": (
        ["b", "h", "L", "g", "M_span", "V_left", "fc", "fy", "cover"],
        [{"M_span": 3000}, {"V_left": 3000}, {"T": 400}],
    ),
    "beam_schedule": (["b", "h", "fc", "V", "M_sag", "cover"], [{"M_hog": [-3000]}, {"V": [-3000] * 6}, {"T": [400]}]),
    "building_frame": (["heights", "bays", "edge_b", "beam_h", "dead", "dc", "V"], [{"V": 330}, {"live": [60] * 6}]),
    "chimney": (["fck", "fyk"], []),
    "column_schedule": (["b", "h", "dc", "N", "Mx", "fc"], [{"N": [-4000] * 6}, {"My": [-900] * 6}, {"Vx": [3000]}]),
    "continuous_beam": (["spans", "widths", "depths", "imposed", "live", "cover"], [{"load_live": [4000, 0]}]),
    "design_aids": (["fc", "fy"], []),
    "ductility": (["b", "d", "fc", "fy"], []),
    "footing": (["c_1", "N", "qa", "fc", "cover"], [{"N": [-900, 0, 0]}, {"B": 1.2, "L": 1.2}, {"h": 250}]),
    "frame_column": (
        ["lc", "drift", "Ng", "widths", "depths", "bars", "dc", "Mg_top"],
        [{"Ng": [-2500, 4000]}, {"Ng": [6000, 800]}, {"ln_y": 14}, {"Mq_top": [-900, 0]}],
    ),
    "joint": (
        ["section", "beam", "top", "cover", "N", "Vcol"],
        [{"top": "8Ø26"}, {"N": [9000] * 2, "N_above": [9000] * 2}],
    ),
    "punching": (["d", "h", "c_1", "N", "M_1", "fc"], [{"N": 9000}, {"M_1": -3000}, {"M_2": -3000}]),
    "retaining_wall": (["H", "gamma", "phi", "qa", "friction"], [{"B": 1.2, "toe": 0.3}, {"qa": 10}]),
    "section": (["fc", "fy", "loads", "Mx", "My"], [{"loads": [-3000] * 6}, {"My": [-2000] * 6}]),
    "seismic_load": (["storeys", "storey_height", "dead", "Ss"], []),
    "slab": (["h", "fc", "cover", "spans_x", "live"], [{"live": 60}, {"h": 80}]),
    "wall": (["lw", "t", "fc", "axial", "moments"], [{"axial": [60000] * 3}, {"shears": [-20000] * 3}]),
    "wind_load": (["V", "width"], []),
}
#: Sizes and strengths, of which 0 is no value.
POSITIVE = {"b", "h", "d", "L", "lc", "dc", "cover", "fc", "fy", "widths", "depths", "heights", "bays", "spans", "c_1"}
#: Their numbers are ratios, or make sense in another unit too.
ANY_UNITS = {("design_aids", "US"), ("design_aids", "MKS"), ("seismic_load", "MKS"), ("wind_load", "MKS")}
CODES = choices()
#: No other code than their own has rules for their member.
ONE_CODE = {"joint"}


def passing(book, name, code):
    """The template under a code, with the cover that the code asks for."""
    if "code" in book and name not in ONE_CODE:
        book.set("code", code)
    covers = {"cover": 40, "dc": 65}
    for key in covers.keys() & set(NEEDED[name][0]):
        book.set(key, [covers[key]] * 6 if name == "column_schedule" else covers[key])
    return book


def with_first(book, key, value):
    held = book[key]
    book.set(key, [value, *held[1:]] if isinstance(held, list) else value)


def test_every_template_is_searched():
    assert sorted(NEEDED) == sorted(templates.names())


@pytest.mark.sweep
@pytest.mark.parametrize("name", NEEDED)
def test_blanks_and_zeros(opened, name):
    rng = random.Random(name)
    trials = [(key, None) for key in NEEDED[name][0]] + [(key, 0) for key in NEEDED[name][0] if key in POSITIVE]
    for key, value in some(trials, 1, name):
        book = passing(opened(name), name, rng.choice(CODES))
        with_first(book, key, value)
        assert book["verdict"] == "ERROR", (key, value)


@pytest.mark.sweep
@pytest.mark.parametrize("name", [name for name in NEEDED if NEEDED[name][1]])
def test_overload_uplift_and_tension(opened, name):
    rng = random.Random(name)
    for loads in some(NEEDED[name][1], 1, name):
        code = rng.choice(CODES)
        assert passing(opened(name), name, code).update(**loads)["verdict"] != "OK", (loads, code)


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "units"), [(n, units) for n in NEEDED for units in some(["US", "MKS"], 1, n)])
def test_units_that_are_switched_with_the_numbers_left(opened, name, units):
    book = passing(opened(name), name, random.Random(name + units).choice(CODES)).update(units=units)
    assert book["verdict"] == "ERROR" or (name, units) in ANY_UNITS


@pytest.mark.sweep
@pytest.mark.parametrize("name", some(NEEDED, 4, "under"))
def test_a_value_under_each_table(tmp_path, name):
    book, tables = openpyxl.load_workbook(shipped("workbooks") / f"{name}.xlsx"), {}
    for sheet in book.worksheets[:-1]:
        for rule in sheet.data_validations.dataValidation:
            for area in (area for area in rule.sqref.ranges if area.max_row > area.min_row):
                tables.setdefault((sheet.title, area.max_row), []).append(area.min_col)
    rng = random.Random(name)
    for title, row in rng.sample(sorted(tables), min(len(tables), 1)):
        cell = book[title].cell(row + 1, rng.choice(tables[title, row]), 7)
        book.save(tmp_path / "typed.xlsx")
        cell.value = None
        assert "typed under it" in Book.open(tmp_path / "typed.xlsx")["problem"], (title, row)
