"""A calculation sheet as an office would have it. `python -m tests.bulk.fill.office` writes the one in examples/."""

import io
from pathlib import Path

from openpyxl import Workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.drawing.image import Image
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.workbook.defined_name import DefinedName
from PIL import Image as Picture
from PIL import ImageDraw

GREEN = "FF2F5D50"
#: From row 4: the caption, name, content and unit.
LINES = [
    ("Member", "member", "B1", ""),
    ("Column side c1", "c_1", 400, "mm"),
    ("Column side c2", "c_2", 400, "mm"),
    ("Position", "position", "interior", ""),
    ("Effective depth", "d", 200, "mm"),
    ("Concrete", "fc", "C25", ""),
    ("Punching shear", "V", 400, "kN"),
    ("Moment along c1", "M_1", 0, "kN·m"),
    ("Moment along c2", "M_2", 0, "kN·m"),
    ("Resistance, TS 500", "Vpr", '=PUNCH_VR(c_1,c_2,d,fc,"TS500",position)', "kN"),
    ("Factor for the moments", "gamma", '=V/Vpr/PUNCH_RATIO(V,c_1,c_2,d,fc,"TS500",position,M_1,M_2)', ""),
    ("Reduced resistance", "capacity", "=gamma*Vpr", "kN"),
    ("Utilisation", "ratio", "=V/capacity", ""),
    ("Office limit of 0.90", "result", '=IF(ratio<=0.9,"OK","NOT OK")', ""),
]


def logo():
    picture, stream = Picture.new("RGB", (120, 120), "#" + GREEN[2:]), io.BytesIO()
    draw = ImageDraw.Draw(picture)
    draw.rectangle((15, 25, 105, 42), "white")
    draw.polygon([(35, 46), (85, 46), (70, 62), (70, 105), (50, 105), (50, 62)], "white")
    picture.save(stream, "PNG")
    image = Image(stream)
    image.width = image.height = 44
    return image


def write(path, named=True):
    book = Workbook()
    sheet = book.active
    sheet.title, sheet.sheet_view.showGridLines = "Punching", False
    for column, width in zip("ABCDEF", (8, 28, 14, 9, 14, 12), strict=True):
        sheet.column_dimensions[column].width = width
    sheet["B1"], sheet.row_dimensions[1].height = "Example Office: punching at a column", 36
    sheet["B1"].font, sheet["B1"].alignment = Font("Calibri", 16, bold=True, color=GREEN), Alignment(vertical="center")
    sheet.add_image(logo(), "A1")
    for row, (caption, name, content, unit) in enumerate(LINES, 4):
        for column, value in enumerate((caption, content, unit or None), 2):
            sheet.cell(row, column, value).border = Border(bottom=Side("hair"))
        cell = sheet.cell(row, 3)
        cell.alignment = Alignment(horizontal="center")
        if str(content).startswith("="):
            cell.font, cell.number_format = Font("Calibri", 11, bold=True), "0.0" if unit else "0.00"
        else:
            cell.fill = PatternFill("solid", fgColor="FFE8F1EC")
        if named:
            book.defined_names[name] = DefinedName(name, attr_text=f"Punching!$C${row}")
    sheet.conditional_formatting.add("C17", CellIsRule("notEqual", ['"OK"'], font=Font(color="FFC00000")))
    sheet["B19"], sheet["C19"], sheet["B20"], sheet["C20"] = "Demand", "=C10", "Capacity", "=ROUND(C15,0)"
    chart = BarChart(varyColors=False)
    chart.add_data(Reference(sheet, 3, 19, 3, 20))
    chart.set_categories(Reference(sheet, 2, 19, 2, 20))
    chart.series[0].graphicalProperties.solidFill = GREEN[2:]
    chart.legend, chart.width, chart.height, chart.y_axis.scaling.min = None, 10.5, 6.5, 0
    chart.x_axis.delete = chart.y_axis.delete = False
    sheet.add_chart(chart, "B19")
    book.properties.creator = "rcxl"
    book.save(path)
    return path


if __name__ == "__main__":
    write(Path("examples/office_sheet.xlsx"))
