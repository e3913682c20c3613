"""An office's own sheet, filled for each member."""

import zipfile

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

import rcxl
from rcxl.core.shipped import shipped
from rcxl.recalc import Book
from tests import tools
from tests.bulk.fill import office
from tests.bulk.schedule.samples import EXAMPLES

MEMBERS = "id,c1 (mm),C2,V,grid\nP1,500,450,420,A\nP2,300,300,520,B\n"


def expected(V, c1=400, c2=400, fc="C25"):
    return pytest.approx(V / rcxl.PUNCH_VR(c1, c2, 200, fc, "TS500"))


@pytest.fixture
def fill(command, saved, tmp_path):
    def run(members, *options, template=None, folder="out"):
        template = template or office.write(tmp_path / "office.xlsx")
        arguments = (template, saved(members, "members.csv"), "-o", folder, "--summary", "summary.csv", *options)
        return command("fill", *arguments, result=f"{folder}/summary.csv")

    return run


def test_each_member_gets_the_offices_sheet(fill):
    run = fill(MEMBERS)
    assert run.ratios == [expected(420, 500, 450), expected(520, 300, 300)]
    assert [(row["status"], row["file"], row["grid"]) for row in run.rows] == [
        ("OK", "P1.xlsx", "A"),
        ("FAIL", "P2.xlsx", "B"),
    ]
    assert "not used (--map places them): grid" in run.out
    assert "Left as the template has them: position, d, fc, M_1, M_2" in run.out
    values, formulas = (load_workbook("out/P2.xlsx", data_only=only).active for only in (True, False))
    assert (values["C4"].value, values["C16"].value) == ("P2", expected(520, 300, 300))
    assert formulas["C16"].value == "=V/capacity"
    assert len(formulas._charts) == 1
    with zipfile.ZipFile("office.xlsx") as before, zipfile.ZipFile("out/P2.xlsx") as after:
        for part in ("xl/media/image1.png", "xl/styles.xml", "xl/drawings/drawing1.xml"):
            assert before.read(part) == after.read(part)


def test_cells_by_address(fill, tmp_path):
    template = office.write(tmp_path / "plain.xlsx", named=False)
    book = load_workbook(template)
    book.active["C13"] = '=PUNCH_VR(C5,C6,C8,C9,"TS500")'
    book.active["C14"], book.active["C15"], book.active["C16"], book.active["C17"] = 1, "=C13", "=C10/C13", None
    book.save(template)
    members = "id,Punching!C5,C6,Shear,M1\nP1,500,450,420,7\n"
    run = fill(members, "--map", "C10=Shear", "--set", "C9=C30", "--get", "C16", template=template)
    assert float(run.row["C16"]) == expected(420, 500, 450, "C30")
    assert load_workbook("out/P1.xlsx").active["M1"].value is None
    assert "not used (--map places them): M1" in run.out


def test_chosen_results_in_the_summary_workbook(fill):
    fill("id;V;capacity\n=1+1;420,5;\n", "--get", "ratio", "--summary", "summary.xlsx")
    header, row = load_workbook("out/summary.xlsx")["Summary"].iter_rows()
    cells = {name.value: cell for name, cell in zip(header, row, strict=True)}
    assert list(cells)[:4] == ["id", "status", "ratio", "capacity"]
    assert cells["ratio"].value == expected(420.5)
    member = load_workbook(f"out/{cells['file'].value}").active["C4"]
    assert [(cell.value, cell.data_type) for cell in (cells["id"], member)] == [("=1+1", "s")] * 2


def test_names_stay_inside_the_folder_and_apart(fill, tmp_path):
    names = ["../up", "..", "/root", "a/b", "a\\b", "a:b", "P1", "p1", "P1 (2)", "CON", "summary", "", "é" * 300, "P1."]
    run = fill("id,V\n" + "".join(f"{name},{100 + k}\n" for k, name in enumerate(names)), folder="deep/out")
    files = [row["file"] for row in run.rows]
    assert len({name.casefold() for name in files}) == len(names)
    assert not {"con.xlsx", "summary.xlsx"} & {name.casefold() for name in files}
    written = {path for path in tmp_path.rglob("*.xlsx") if path.name != "office.xlsx"}
    assert written == {tmp_path / "deep/out" / name for name in files}
    assert [load_workbook(f"deep/out/{name}").active["C10"].value for name in files] == list(range(100, 114))


def test_a_member_never_overwrites_the_template(fill, tmp_path):
    before = office.write(template := tmp_path / "office.xlsx").read_bytes()
    assert fill("id,V\nOffice,300\n", template=template, folder=".").row["file"] == "Office (2).xlsx"
    assert template.read_bytes() == before


def test_a_bad_or_blank_cell_is_never_the_last_members(fill):
    run = fill("id,V,d,M1\nP1,420,200,50\nP2,#REF!,200,0\nP3,420,,0\nP4,420,200,\n")
    assert (run.status, [row["status"] for row in run.rows]) == (1, ["OK", "ERROR", "ERROR", "OK"])
    assert "#REF!" in run.rows[1]["explanation"]
    assert "V has text where the template has a number" in run.out
    assert (float(run.rows[3]["ratio"]), run.rows[3]["explanation"]) == (expected(420), "Left blank: M1.")


@pytest.mark.parametrize(
    ("members", "options", "cause"),
    [
        ("id,width,load\nP1,1,2\n", [], "no header of"),
        ("id,V,ratio\nP1,400,0.5\n", [], "over the formula"),
        ("id,V,d (cm)\nP1,400,20\n", [], "template shows mm"),
        ("id,V,c1,Punching!C5\nP1,400,1,2\n", [], "both go into"),
        ("id,V,Beam!C5\nP1,400,1\n", [], "is no sheet"),
        (MEMBERS, ["--get", "ratoi"], "did you mean ratio"),
        (MEMBERS, ["--map", "d=depth"], "has no header"),
        (MEMBERS, ["--set", "V=1"], "same cell"),
        (MEMBERS, ["--summary", "../s.csv"], "name alone"),
    ],
)
def test_a_job_that_is_unclear_writes_nothing(fill, tmp_path, members, options, cause):
    run = fill(members, *options)
    assert (run.status, (tmp_path / "out").exists()) == (2, False)
    assert cause in run.err


def test_rcxls_own_template_with_a_list_in_a_cell(fill):
    run = fill('id,V,own_heights\nTower,150,"4,3,3"\n', template=shipped("workbooks") / "wind_load.xlsx")
    book = Book.open("out/Tower.xlsx")
    assert (run.status, book["item"], book["V"], book["own_heights"][:4]) == (0, "Tower", 150, [4, 3, 3, None])
    assert any("(kN)" in header for header in run.row)


@pytest.mark.slow
def test_the_package_has_the_summary_and_every_member(fill):
    tools.libreoffice()
    run = fill(EXAMPLES / "slabs.csv", "--pdf", template=EXAMPLES / "office_sheet.xlsx")
    package = PdfReader("out/calculations.pdf")
    assert [mark.title for mark in package.outline] == ["Summary", "B-2", "C-2", "B-1", "A-1"]
    for mark, row in zip(package.outline[1:], run.rows, strict=True):
        text = package.pages[package.get_destination_page_number(mark)].extract_text()
        assert f"{float(row['capacity']):.1f}" in text
