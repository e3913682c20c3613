"""`rcxl new --code`: a passing example in each code and system of units."""

import io

import openpyxl
import pytest

from rcxl.books import templates
from rcxl.books.kit import Example, Template
from rcxl.books.kit.example import worked
from rcxl.codes.registry import registered
from rcxl.core import quantities as q
from rcxl.core.errors import InputError
from rcxl.recalc import Book
from tests.tools import some

#: These take seconds to calculate, so only their inputs are looked at.
LONG = ("beam_schedule", "building_frame", "column_schedule")


def papers(book):
    sheets = openpyxl.load_workbook(io.BytesIO(book.to_bytes()))
    return {sheet.page_setup.paperSize for sheet in sheets if sheet.sheet_state == "visible"}


@pytest.mark.parametrize("name", templates.names())
def test_the_us_example_has_no_si_value(name):
    module = templates._module(name)
    template, us = module.build(), module.EXAMPLE.us
    for key, quantity in template.quantities.items():
        metric = any("Ø" in str(value) for value in template.typed(key))
        measured = isinstance(quantity, q.Quantity) and len(set(quantity.labels)) > 1 and any(template.typed(key))
        assert key in us or not (metric or measured), f"{key} keeps its SI value"


@pytest.mark.sweep
@pytest.mark.parametrize("name", some([name for name in templates.names() if name not in LONG], 4, "US"))
def test_the_us_example_passes_as_it_is_written(name):
    module = templates._module(name)
    code = "TS500 TBDY2018" if name == "joint" else "ACI318-19"
    book = worked(module.build(), module.EXAMPLE, name, f"{code} US")
    assert (book["verdict"], book["units"], book.recalculate(), book.changes) == ("OK", "US", [], {})
    assert "code" not in book or book["code"] == code


@pytest.mark.parametrize("code", sorted({standard.kin: standard.word for standard in registered()}.values()))
def test_every_family_of_codes_has_a_column(code):
    book = templates.example("frame_column", f"{code} MKS")
    assert (book["verdict"], book["code"], book["units"], book["fy"]) == ("OK", code, "MKS", 4200)
    assert book["widths"][0] in (40, 45)


def test_a_class_with_its_cube_strength_goes_to_mks():
    assert templates.example("design_aids", "EC2 UK MKS")["fc"] == 300


def test_mks_is_the_si_example_with_ten_newtons_to_the_kgf():
    si, mks = templates.example("wind_load"), templates.example("wind_load", "MKS")
    assert mks["dead"] == 0.7
    assert mks["base_shear"] == pytest.approx(si["base_shear"] / 9.80665, rel=1e-3)
    assert papers(si) == papers(mks) == {9}


def strut():
    book = Template("Strut")
    sheet = book.sheet("Strut")
    sheet.basis("TS500")
    sheet.input("N", "Load", 150, q.FORCE)
    sheet.input("ties", "Ties", "Ø8/150", q.TEXT, optional=True)
    sheet.check("strong", "Strength", "N", 'IF(code="TS500",200,100)', q.FORCE)
    return book


def test_a_code_that_fails_the_example_gets_lighter_loads():
    book = worked(strut(), Example({}, loads=("N",), designed=("ties",)), "strut", "ACI318-19")
    assert (book["verdict"], book["N"], book["ties"]) == ("OK", 90, None)
    assert worked(strut(), Example({}), "strut", "MKS")["ties"] == "Ø8/15"
    with pytest.raises(InputError, match=r"strut has no passing example under .*This check fails: Strength"):
        worked(strut(), Example({}), "strut", "ACI318-19")


def test_the_command_writes_on_letter_paper(rcxl, tmp_path):
    done = rcxl("new", "wind_load", "--code", "aci 318-19 us")
    assert (done.status, "follows no concrete code" in done.out) == (0, True)
    book = Book.open(tmp_path / "wind_load.xlsx")
    assert (book["V"], book["qs"], papers(book)) == (100, pytest.approx(25.6), {1})


@pytest.mark.parametrize(
    ("name", "code", "words"),
    [
        ("ductility", "TS500", "ductility cannot take TS500: its codes are ACI318-19"),
        ("joint", "ACI318-19", "joint cannot take ACI318-19: its codes are TS500 TBDY2018"),
        ("chimney", "BS8110", "unknown word"),
        ("chimney", "US SI", "contradicts"),
        ("chimney", "TS500 gc=1.4", "design codes and units alone"),
        ("selftest", "US", "takes no --code"),
    ],
)
def test_a_code_that_a_template_cannot_take_is_refused(rcxl, tmp_path, name, code, words):
    assert rcxl("new", name, "--code", code).refused(words)
    assert list(tmp_path.iterdir()) == []


def test_an_array_formula_of_255_characters_is_refused():
    def finished(length):
        book = strut()
        book.array("Long", 'LEN("' + "x" * (length - 8) + '")', 1, 1, header=False)
        return book.finish()

    assert finished(254)["verdict"] == "OK"
    with pytest.raises(ValueError, match="under 255 characters; this has 255"):
        finished(255)
