"""Files as people save them give the result of a clean one."""

import subprocess
import zipfile

import pytest

from rcxl.recalc import Book
from tests import tools
from tests.bulk.schedule.samples import ratio, workbook

NAMES = ["id", "b", "h", "bars", "dc", "fc", "fy", "N", "Mx", "My"]
ROW = ["Köşe", 300, 600, "10Ø20", 45, "C25", "S420", 1200.5, 210.25, 50]
CLEAN = f"{','.join(NAMES)}\n{','.join(map(str, ROW))}\n"
BODY = CLEAN.partition("\n")[2]
TEXTS = {
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "turkish": CLEAN.replace(",", ";").replace(".", ",").replace("1200,5", "1.200,5").encode("cp1254"),
    "titles and blanks": f"Tower A,,\r\nColumns, level 1\r\n\r\n{CLEAN}\r\n,,,\r\nTotal,,\r\n",
    "one letter in another encoding": CLEAN.encode().replace("ö".encode(), b"\xf6"),
    "dashes for units": CLEAN.replace("My\n", "My\n,-,-,,-,,,-,-,-\n"),
    "separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "aliases": "MARK,Width,DEPTH,Rebar,DC,f'c,FYK,Pu,Mux,Muy\n" + BODY,
    "spaces and quotes": CLEAN.replace(",", " , ").replace(" 1200.5 ", '"1,200.5"'),
    "units in the header": "id,b (cm),h [m],bars,dc_mm,fc,fy,N (MN),Mx (kNm),My\n"
    "Köşe,30,0.6,10Ø20,45,25,420,1.2005,210.25,50",
    "units below": f"{','.join(NAMES)}\n,cm,cm,,cm,MPa,MPa,kN,kN-m,kN-m\nKöşe,30,60,10T20,4.5,25,420,1200.5,210.25,50",
    "size": "id,size,bars,dc,fc,fy,N,Mx,My\n" + BODY.replace("300,600", "300x600"),
}


def assert_clean(run, name="Köşe"):
    assert (run.status, run.row["id"]) == (0, name)
    assert run.ratio == pytest.approx(ratio(1200.5, 210.25, 50, dc=45))


@pytest.mark.parametrize("form", TEXTS)
def test_text(schedule, form):
    assert_clean(schedule(TEXTS[form]))


def test_windows_1252(schedule):
    assert_clean(schedule(CLEAN.replace("Köşe", "Stütze é").encode("cp1252")), "Stütze é")


def test_merged_headers_and_numbers_as_text(schedule, tmp_path):
    upper = ["id", "Size (mm)", None, "bars", "dc", "Materials", None, "Design forces", None, None]
    lower = [None, "b", "h", None, None, "fc", "fy", "N", "Mx", "My"]
    merged = ("A1:J1", "A3:A4", "B3:C3", "D3:D4", "E3:E4", "F3:G3", "H3:J3")
    rows = [["Tower A"], [], upper, lower, [], list(map(str, ROW))]
    assert_clean(schedule(workbook(tmp_path / "m.xlsx", merged, Columns=rows, Notes=[["Issued for tender"]])))


def test_a_formula_counts_by_its_saved_value_and_without_one_is_an_error(schedule, tmp_path):
    path = workbook(tmp_path / "m.xlsx", Columns=[NAMES, [*ROW[:-1], "=25*2"]])
    assert "no saved value" in schedule(path).row["governs"]
    Book.open(path).save(tmp_path / "calculated.xlsx")
    assert_clean(schedule(tmp_path / "calculated.xlsx"))


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_other_workbooks(schedule, tmp_path, suffix):
    rows = [["Tower A"], [], [None, *NAMES], [None, *ROW[:-1], "=25*2"], [None, "K2", *ROW[1:-1], "=1/0"]]
    path = workbook(tmp_path / "m.xlsx", Columns=rows)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run([tools.libreoffice(), profile, "--headless", "--convert-to", suffix, path], check=True, timeout=200)
    good, bad = schedule(path.with_suffix(f".{suffix}")).rows
    assert float(good["ratio"]) == pytest.approx(ratio(1200.5, 210.25, 50, dc=45))
    assert bad["status"] == "ERROR"


def test_an_ambiguous_number_names_the_option(schedule):
    members = CLEAN.replace(",", ";").replace("1200.5", "1,250").replace("210.25", "210")
    assert "--decimal" in schedule(members).row["governs"]
    assert schedule(members, "--decimal", "point").ratio == pytest.approx(ratio(1250, 210, 50, dc=45))
    assert schedule(members, "--decimal", "comma").ratio == pytest.approx(ratio(1.25, 210, 50, dc=45))


def test_two_sheets_name_the_option(schedule, tmp_path):
    path = workbook(tmp_path / "m.xlsx", North=[NAMES, ["N1", *ROW[1:]]], South=[NAMES, ROW])
    assert "--sheet" in schedule(path).err
    assert_clean(schedule(path, "--sheet", "south"))


def test_a_header_of_ones_own_is_mapped(schedule):
    members = CLEAN.replace(",h,", ",Höhe,")
    assert '--map "h=HEADER"' in schedule(members).err
    assert_clean(schedule(members, "--map", "h=Höhe"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"PK\x03\x04broken", "damaged"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600), "damaged"),
        (b"\x89PNG" + bytes(range(256)), "neither"),
        ("just,some,words\n1,2,3\n", "no header"),
        (",".join(NAMES), "no members"),
        (CLEAN.replace(",b,", ",b (kN),"), "no unit of"),
        (CLEAN.replace(",My", ",Pu"), "could both be N"),
        (CLEAN.replace("Köşe", '"K1') + BODY * 2, "never closed"),
    ],
)
def test_an_unreadable_file_gets_one_line_and_status_2(schedule, content, cause):
    run = schedule(content)
    assert (run.status, run.rows, run.err.count("\n")) == (2, [], 1)
    assert cause in run.err


def test_too_many_members_are_refused(schedule, monkeypatch):
    monkeypatch.setattr("rcxl.kinds.reading.MOST_MEMBERS", 3)
    assert "over 3 rows" in schedule(CLEAN + BODY * 3).err


def test_a_sheet_with_a_stray_cell_far_out_is_refused(schedule, tmp_path):
    rows = '<t:table-row t:number-rows-repeated="60000"><t:table-cell/></t:table-row><t:table-row>'
    rows += '<t:table-cell t:number-columns-repeated="999"/><t:table-cell><p>x</p></t:table-cell></t:table-row>'
    with zipfile.ZipFile(tmp_path / "far.ods", "w") as package:
        space = "urn:oasis:names:tc:opendocument:xmlns:table:1.0"
        package.writestr("content.xml", f'<t:table xmlns:t="{space}" t:name="S">{rows}</t:table>')
    workbook(tmp_path / "far.xlsx", S=[NAMES, *[[]] * 59_999, {1000: "x"}])
    for name in ("far.ods", "far.xlsx"):
        assert "spans 60,001 rows by 1,000 columns" in schedule(tmp_path / name).err


def test_an_input_is_never_overwritten(schedule, tmp_path):
    assert schedule(CLEAN, output="members.csv").status == 2
    assert (tmp_path / "members.csv").read_text("utf-8") == CLEAN
