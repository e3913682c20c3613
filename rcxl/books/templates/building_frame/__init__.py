"""A plane frame of up to 6 bays and 12 storeys, from wind and earthquake to the bars of every column and beam."""

from rcxl.books.kit import Example, Template
from rcxl.books.templates._shared import wind_site
from rcxl.books.templates._shared.designed_members import US_MATERIALS
from rcxl.books.templates._shared.wind_site import wind_arguments
from rcxl.books.templates.building_frame import earthquake, inputs, results
from rcxl.books.templates.building_frame.drawings import BAYS, STOREYS, Drawing
from rcxl.books.templates.building_frame.results import BEAMS, CASES, COLUMNS, Tables

_WIND = wind_arguments("heights", "MAX(breadth,spacing)", "B", "importance") + ",spacing"
_FRAME = "bays,heights,column_sections,beam_sections,fc,dead_lines,live_lines,wind_forces"
_OPTIONS = 'basis,base,stiffness,"","",weight,uplift,joint_loads'
_FREQUENT = {"Ss_3": 0.45, "S_13": 0.13}


def _sizes(**members: tuple[float, float]) -> dict[str, list[float]]:
    """The same sides in all six storeys."""
    return {
        f"{name}_{side}": [size] * 6 for name, sides in members.items() for side, size in zip("bh", sides, strict=True)
    }


EXAMPLE = Example(
    us={
        **US_MATERIALS,
        "dc": 2.5,
        "column_sizes": "#6+#8+#9",
        "V": 100,
        "spacing": 24,
        "breadth": 96,
        "bays": [18] * 3,
        "heights": [11] * 6,
        "edge_b": [16] * 6,
        "edge_h": [18] * 3 + [16] * 3,
        "inner_b": [18] * 3 + [16] * 3,
        "inner_h": [20] * 3 + [16] * 3,
        "beam_b": [14] * 6,
        "beam_h": [24] * 3 + [22] * 3,
        "dead": [110] * 5 + [100],
        "live": [50] * 5 + [20],
        "walls": [0.3] * 5,
        "posts": [5] * 6,
    },
    metric={"edge_h": [450] * 3 + [400] * 3, "inner_h": [550] * 3 + [450] * 3},
    loads=("dead", "live", "walls", "posts"),
    designed=("bar", "column_sizes"),
    by_code={
        **wind_site.EXAMPLES,
        **{f"EC2{units}": {"wind_code": "EN1991", **wind_site.EXAMPLES[f"EN1991{units}"]} for units in ("", " US")},
        **{f"UBC97{units}": {"qp": None, "exposure": "B"} for units in ("", " US")},
        "UK": {"wind_code": "EN1991 UK", "qp": 900, "cmin_dur": 15},
        "UK US": {"wind_code": "EN1991 UK", "qp": 19, "cmin_dur": 0.6},
        "TBDY2018": {**_sizes(edge=(450, 600), inner=(550, 700), beam=(350, 700)), **_FREQUENT, "fc": "C35"},
        "TBDY2018 US": {**_sizes(edge=(20, 26), inner=(24, 30), beam=(16, 30)), **_FREQUENT, "fc": 5000},
    },
)


def build() -> Template:
    book = Template("Building frame", verdict_lines=6)
    frame, storeys = book.sheet("Frame", "Building frame", columns=13), book.sheet("Storeys")
    quake_sheet = book.sheet("Earthquake")
    analysis, columns, beams = (
        book.sheet("Analysis"),
        book.sheet("Columns", columns=18),
        book.sheet("Beams", columns=17),
    )
    whole, loads = f"{_FRAME},{_OPTIONS}", "quake,category,cmin_dur,D_cap"
    column_steel = f"fyw,column_sizes,surroundings,{loads},cover,stirrup,bar,carried,cross"
    span_steel = f"fyw,stirrup,bar,surroundings,carried,{loads}"
    tables = Tables(
        book.array("Wind", f"WIND_BUILDING({_WIND})", STOREYS, 5),
        book.array("Roof uplift", f"WIND_ROOF({_WIND},enclosure)", 1, 4),
        book.array("Frame", f"FRAME_DRIFT({whole})", STOREYS, 8),
        book.array("Sway check", f"FRAME_STABILITY({whole},quake,category)", STOREYS, 8),
        book.array("Reactions", f"FRAME_REACTIONS({whole},quake)", len(CASES) * (BAYS + 1), 5),
        book.array("Member forces", f"FRAME_FORCES({whole},quake)", len(CASES) * (COLUMNS + BEAMS), 8),
        book.array("Columns", f"FRAME_COLUMN_BARS({_FRAME},dc,fy,{_OPTIONS},{column_steel})", COLUMNS, 25),
        book.array("Beams", f"FRAME_BEAM_BARS({_FRAME},cover,fy,{_OPTIONS},{span_steel})", BEAMS, 20),
    )
    book.value("case_count", f"{len(CASES)}-IF(shaken,0,1)")
    inputs.basis_inputs(frame)
    inputs.wind_inputs(frame)
    frame.page_break()
    inputs.grid_inputs(frame)
    drawing = Drawing(book)
    results.storey_sheet(storeys, tables)
    shaken = [results.reaction(tables.reactions, "earthquake", part) for part in "RHM"]
    earthquake.earthquake(quake_sheet, earthquake.storey_array(book), shaken)
    results.analysis_sheet(analysis, tables, drawing)
    results.column_sheet(columns, tables.columns)
    results.beam_sheet(beams, tables.beams)
    earthquake.joints(book.sheet("Joints"), tables.columns)
    frame.page_break()
    results.summary(frame, tables)
    failed = drawing.failures("column_checks", "beam_checks")
    frame.charts(drawing.elevation(failed), rows=28)
    return book
