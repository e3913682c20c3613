from pathlib import Path

from openpyxl import Workbook

import rcxl

EXAMPLES = Path(__file__).parents[3] / "examples"
#: A section that is not square, so that swapped moments show.
HEADER, COLUMN = "id,b,h,bars,dc,fc,fy", "300,600,10Ø20,60,C25,S420"
MEMBERS = f"{HEADER}\nK7,{COLUMN}\n"
ETABS = "Story,Column,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"


def ratio(N, Mx, My, code="TS500", dc=60):
    """Of COLUMN, by the worksheet function."""
    return rcxl.COL_RATIO(rcxl.SEC_RECT(300, 600, "10Ø20", dc), N, Mx, My, "C25", "S420", code)


def etabs(*rows):
    """From rows of storey, label, case, type, step, station, P, M2 and M3."""
    return ETABS + "".join(f"{','.join(map(str, row[:7]))},0,0,0,{row[7]},{row[8]}\n" for row in rows)


def workbook(path, merged=(), **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for span in merged:
        book.worksheets[0].merge_cells(span)
    book.save(path)
    return path
