"""A small building in the layout of an ETABS export. `python -m tests.bulk.schedule.model` writes the example."""

from contextlib import suppress

import openpyxl

SECTIONS = "Frame Section Property Definitions"
FORCES = "Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n,,,,m,kN,kN,kN,kN-m,kN-m,kN-m"
#: Each sheet's name and title, and its rows.
TABLES = {
    "Element Forces - Beams|Element Forces - Beams": f"""Story,Beam,{FORCES}
        Story1,B1,U1,Combination,0.25,0,-130,0,1,0,-140
        Story1,B1,U1,Combination,3,0,0,0,1,0,95
        Story1,B1,U1,Combination,5.75,0,120,0,1,0,-120
        Story1,B2,U1,Combination,0.25,0,-70,0,0,0,-60
        Story1,B2,U1,Combination,2,0,0,0,0,0,40
        Story1,B2,U1,Combination,3.75,0,70,0,0,0,-60""",
    "Element Forces - Columns|Element Forces - Columns": f"""Story,Column,{FORCES}
        Story2,C1,U1,Combination,0,-700,40,10,0,15,60
        Story2,C1,U1,Combination,2.6,-690,40,10,0,-11,-44
        Story1,C1,Dead,LinStatic,0,-9000,0,0,0,0,0
        Story1,C1,U1,Combination,0,-1400,70,25,0.5,35,110
        Story1,C1,U1,Combination,3.4,-1400,70,25,0.5,-50,-128
        Story1,C2,U1,Combination,0,-1800,30,20,0,40,60
        Story1,C2,U1,Combination,3.4,-1790,30,20,0,-28,-42
        Story1,C3,U1,Combination,0,-300,5,0,0,2,8
        Story1,C3,U1,Combination,3.4,-298,5,0,0,-1,-4""",
    "Frame Assigns - Summary|Frame Assignments - Summary": """Story,Label,Design Type,Length,Analysis Section
        ,,,m,
        Story2,C1,Column,3.2,C40X50
        Story1,C1,Column,4,C40X50
        Story1,C2,Column,4,D50
        Story1,C3,Column,4,HE200B
        Story1,B1,Beam,6,B30X60
        Story1,B2,Beam,4,B25X50""",
    f"Frame Sec Def - Conc Beam Reinf|{SECTIONS} - Concrete Beam Reinforcing": (
        "Name,Longitudinal Bar Material,Tie Bar Material,Top Cover,Bottom Cover,"
        """Top I-End Area,Top J-End Area,Bottom I-End Area,Bottom J-End Area
        ,,,mm,mm,cm²,cm²,cm²,cm²
        B30X60,B500,B420,60,60,0,0,0,0
        B25X50,B500,B420,65,60,6,5,4,4"""
    ),
    f"Frame Sec Def - Conc Circle|{SECTIONS} - Concrete Circle": "Name,Material,Diameter\n,,mm\nD50,C30,500",
    f"Frame Sec Def - Conc Col Reinf|{SECTIONS} - Concrete Column Reinforcing": (
        "Name,Longitudinal Bar Material,Tie Bar Material,Reinforcement Configuration,Is Designed?,Clear Cover to Ties,"
        "Number Bars 3-Dir,Number Bars 2-Dir,Longitudinal Bar Size,Corner Bar Size,Tie Bar Size,Tie Bar Spacing,"
        """Number Ties 3-Dir,Number Ties 2-Dir
        ,,,,,mm,,,,,,mm,,
        C40X50,B500,B420,Rectangular,No,40,3,4,16,20,10,150,4,3
        D50,B500,B420,Circular,Yes,40,,,20,,10,150,,"""
    ),
    f"Frame Sec Def - Conc Rect|{SECTIONS} - Concrete Rectangular": """Name,Material,Depth,Width
        ,,mm,mm
        C40X50,C30,500,400
        B30X60,C30,600,300
        B25X50,C30,500,250""",
    "Mat Prop - Concrete Data|Material Properties - Concrete Data": "Material,Fc,LtWtConc\n,MPa,\nC30,30,No",
    "Mat Prop - Rebar Data|Material Properties - Rebar Data": "Material,Fy\n,MPa\nB420,420\nB500,500",
    "Reinforcing Bar Sizes|Reinforcing Bar Sizes": "Name,Diameter,Area\n,mm,cm²\n10,10,0.8\n16,16,2\n20,20,3.1",
}


def _cell(text):
    with suppress(ValueError):
        return float(text)
    return text or None


def export(path, *changes, without=()):
    """Each change is a text and what replaces it; `without` has words of the sheets to leave out."""
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for names, text in TABLES.items():
        name, title = names.split("|")
        for old, new in changes:
            text = text.replace(old, new)
        if not any(word in name for word in without):
            sheet = workbook.create_sheet(name)
            sheet.append([f"TABLE:  {title}"])
            for line in text.splitlines():
                sheet.append([_cell(cell) for cell in line.strip().split(",")])
    workbook.save(path)
    return path


if __name__ == "__main__":
    export("examples/etabs_model.xlsx")
