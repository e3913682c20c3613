"""RC_WHY."""

import rcxl
from rcxl.catalogue.cells import CellError
from rcxl.functions import catalogue, example_arguments, find

BEAM = (250, 460, 9000, 25, 420, "TS500")


def test_the_reason_for_an_error():
    assert rcxl.RC_WHY("rc_beta1", 4000).startswith("fc = 4000 MPa is outside 4 to 150 MPa")
    assert "fc is the error #DIV/0!" in find("RC_WHY").cells("RC_BETA1", CellError("#DIV/0!"))
    assert find("RC_WHY").cells("RC_BETA", 20).code == "#NAME?"


def test_a_note_or_none():
    assert "over-reinforced" in rcxl.RC_WHY("RC_MR", *BEAM)
    assert rcxl.RC_WHY("RC_BETA1", 20) == "No error, and no note."


def test_of_a_range_every_row_is_searched_for_errors_and_it_says_how_many_for_notes():
    assert rcxl.RC_WHY("RC_BETA1", [[20]] * 49 + [[4000], ["x"]]).startswith("Row 50 (the first of 2 with errors): fc")
    assert rcxl.RC_WHY("RC_MR", 250, 460, [[600], [9000]], *BEAM[3:]).startswith("Row 2: The tension steel")
    assert rcxl.RC_WHY("RC_MR", 250, 460, [[600]] * 20 + [[9000]], *BEAM[3:]).endswith("in the first 20 rows.")


def test_a_table_of_checks_names_what_fails_and_what_was_left_out():
    said = rcxl.RC_WHY("BEAM_CHECK", 400, 0, 50, 300, 500, 25, "C25", "S420", "TS500", "3Ø18", None, "Ø8/100")
    assert said.startswith("FAIL: Sagging moment")
    assert "Not checked: " in said


def test_it_is_one_text_that_excel_can_take_for_every_function():
    for name, function in catalogue().items():
        assert 0 < len(find("RC_WHY").cells(name, *example_arguments(function))) <= 255, name


def test_every_argument_of_every_function_can_be_explained():
    room = len(catalogue()["RC_WHY"].arguments) - 1
    assert [name for name, each in catalogue().items() if len(each.arguments) > room] == ["RC_EXPLAIN", "RC_WHY"]
