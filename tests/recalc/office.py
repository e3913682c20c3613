"""Workbooks as an office has them, and LibreOffice's calculation of them."""

import io
import math
import re
import subprocess
import zipfile
from datetime import date

import openpyxl
import PIL.Image
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.styles import Font
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table

from tests.tools import libreoffice

_NEWER = re.compile(
    r"\b(ACOT|AGGREGATE|ARABIC|CHOOSECOLS|CHOOSEROWS|CONCAT|COT|CSC|DAYS|DROP|FILTER|GAMMA|HSTACK|IFNA|IFS|ISOWEEKNUM|LET"
    r"|LAMBDA|MAP"
    r"|MAXIFS|MINIFS|MUNIT|NUMBERVALUE|SEC|SEQUENCE|SORT|SORTBY|SWITCH|TAKE|TEXT[ABJS]\w+|TOCOL|TOROW|UNICHAR|UNICODE"
    r"|UNIQUE|VSTACK|XLOOKUP|XMATCH|XOR|(?!ERROR)[A-Z]+(?:\.[A-Z]+)+)\("
)
COLUMNS = {
    "A": [10, 20, 30, 40, -5],
    "B": ["C20", "C25", "C30", "C25", "S420"],
    "C": [1.5, 2.5, 4, 8, 0.25],
    "E": [None, "abc", "12", True, "=1/0", '=""', " "],
    "F": [date(2024, 1, 31), date(2024, 2, 29), date(2024, 3, 15), date(2024, 12, 31), date(2025, 6, 1)],
    "G": [3, None, 7, None, 9],
    "H": ["=0.1+0.2", 0.3, 0.4],
    "I": ["a*", "ab", "Ø16", "x", "1,5", "01/02/2024"],
}
SHEET = "xl/worksheets/sheet1.xml"
BEAM = {
    "A1": "Depth",
    "B1": 460,
    "A2": "Bars",
    "B2": "3Ø18",
    "A3": "Moment",
    "B3": 100,
    "A6": "Code",
    "B6": "TS500",
    "A4": "Resistance",
    "B4": '=RC_MR(250,d,bars,"C25","S420",code)',
    "A5": "Bending",
    "B5": '=IF(M<=B4,"OK","NOT OK")',
}


def resistance(d):
    """The beam of BEAM by TS 500's rectangular block, in kN·m."""
    force = 3 * math.pi * 9**2 * 420 / 1.15
    return force * (d - force / (0.85 * 25 / 1.5 * 250) / 2) / 1e6


NAMES = {
    "width": "Data!$A$2",
    "depths": "Data!$C$1:$C$5",
    "ratio": "0.85",
    "twice": "2*width",
    "local": "Data!$A$1",
    "grown": "OFFSET(Data!$A$1,0,0,COUNT(Data!$G$1:$G$5),1)",
    "Late": "Last!$B$1",
    "our_steel": "_xlfn.LAMBDA(_xlpm.d,_xlpm.n,_xlpm.n*_xlpm.d^2*0.75)",
    "endless": "_xlfn.LAMBDA(_xlpm.n,IF(_xlpm.n<1,1,endless(_xlpm.n-1)+endless(_xlpm.n-2)))",
}


def saved(formula):
    """A formula as Excel writes it in a file."""
    return "=" + _NEWER.sub(r"_xlfn.\1(", formula)


def data_workbook():
    """The cells, names and table that formulas.txt refers to. Its first sheet is Data."""
    workbook = openpyxl.Workbook()
    data = workbook.active
    data.title = "Data"
    for column, values in COLUMNS.items():
        for row, value in enumerate(values, 1):
            data[f"{column}{row}"] = value
    other = workbook.create_sheet("Other")
    for row in ([1, None, 1, None, 1, 2, 3], [2, None, 2, None, "x", "y", "z"], [3, None, "=SUBTOTAL(9,C1:C2)"]):
        other.append(row)
    other.append([4, None, 4])
    other.append([5, None, 8])
    other.row_dimensions[4].hidden = True
    other.defined_names["local"] = DefinedName("local", attr_text="Other!$A$5")
    for value, name in enumerate(("First", "Two words", "It's", "Last"), 1):
        workbook.create_sheet(name)["A1"] = value
    workbook["Last"]["B2"] = "=SUM(Data!A1:A5)*2"
    bars = workbook.create_sheet("Stock")
    for row in (["Size", "Area", "Mass (kg/m)"], [12, 113, 0.888], [16, 201, 1.58], [20, 314, 2.47], [None, 628]):
        bars.append(row)
    bars.add_table(Table(displayName="Bars", ref="A1:C5", totalsRowCount=1))
    for name, text in NAMES.items():
        workbook.defined_names[name] = DefinedName(name, attr_text=text)
    return workbook


def converted(path, kind="xlsx"):
    """The file as LibreOffice saves it. It calculates the formulas that have no stored value."""
    folder = path.parent / "libreoffice"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [libreoffice(), profile, "--headless", "--convert-to", kind, "--outdir", folder, path]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return folder / f"{path.stem}.{kind}"


def workbook_of(path, cells, **sheets):
    """Write a workbook whose first sheet, S, has `cells` by address."""
    workbook = openpyxl.Workbook()
    workbook.active.title = "S"
    for name, own in {"S": cells, **sheets}.items():
        sheet = workbook[name] if name in workbook else workbook.create_sheet(name)
        for address, value in own.items():
            sheet[address] = value
    workbook.save(path)
    return path


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repack(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return path


def edit(path, part, old, new):
    """Replace what a regular expression finds in one part."""
    parts = parts_of(path)
    text, count = re.subn(old, lambda _: new, parts[part].decode(), count=1, flags=re.S)
    assert count
    return repack(path, parts | {part: text.encode()})


def raw_workbook(path, *rows):
    """A workbook of these rows of <c> elements, for what openpyxl cannot write."""
    data = "".join(f'<row r="{number}">{cells}</row>' for number, cells in enumerate(rows, 1))
    return edit(workbook_of(path, {"A1": 1}), SHEET, "<sheetData>.*</sheetData>", f"<sheetData>{data}</sheetData>")


def stored(path):
    """The stored values, as a reader that calculates nothing sees them."""
    return openpyxl.load_workbook(path, data_only=True)


def beam_sheet(path):
    """An office's own sheet with a logo, a chart, a comment, styles, validation and a macro."""
    workbook = openpyxl.load_workbook(workbook_of(path, BEAM))
    sheet, logo = workbook["S"], io.BytesIO()
    PIL.Image.new("RGB", (40, 20), "red").save(logo, "png")
    sheet.add_image(Image(logo), "E1")
    chart = BarChart()
    chart.add_data(Reference(sheet, 2, 3, 2, 4))
    sheet.add_chart(chart, "A8")
    sheet["B1"].font, sheet["B1"].comment = Font(bold=True, color="FF0000"), Comment("From the drawing", "Office")
    sheet["B4"].number_format = "0.0"
    sheet.add_data_validation(DataValidation("list", formula1='"TS500,ACI318-19"', sqref="B6"))
    for name, cell in {"d": "B$1", "bars": "B$2", "M": "B$3", "code": "B$6"}.items():
        workbook.defined_names[name] = DefinedName(name, attr_text=f"S!${cell}")
    workbook.save(path)
    if path.suffix == ".xlsm":
        kind = "http://schemas.microsoft.com/office/2006/relationships/vbaProject"
        link = f'<Relationship Id="rId99" Type="{kind}" Target="vbaProject.bin"/></Relationships>'
        edit(path, "xl/_rels/workbook.xml.rels", "</Relationships>", link)
        main = 'application/vnd.ms-excel.sheet.macroEnabled.main+xml"/>'
        macro = '<Override PartName="/xl/vbaProject.bin" ContentType="application/vnd.ms-office.vbaProject"/>'
        edit(path, "[Content_Types].xml", r'application/[\w.-]*sheet\.main\+xml" ?/>', main + macro)
        repack(path, parts_of(path) | {"xl/vbaProject.bin": bytes(range(256))})
    return path
