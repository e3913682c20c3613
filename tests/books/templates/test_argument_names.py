"""`--set` takes the names of the arguments of a template's main functions, beside the template's own names."""

import pytest

from rcxl.core.errors import InputError
from rcxl.core.syntax import parse, walk
from rcxl.functions import find

MAIN_FUNCTIONS = {
    "building_frame": "WIND_BUILDING WIND_ROOF FRAME_DRIFT FRAME_STABILITY FRAME_REACTIONS FRAME_FORCES "
    "FRAME_COLUMN_BARS FRAME_BEAM_BARS FRAME_EARTHQUAKE EQ_BUILDING",
    "continuous_beam": "BEAM_ENVELOPE BEAM_DIAGRAM BEAM_REACTIONS BEAM_BARS",
    "wind_load": "WIND_BUILDING WIND_ROOF WIND_SURFACES",
    "seismic_load": "EQ_BUILDING EQ_STOREYS EQ_DRIFT",
    "chimney": "CHIM_MU CHIM_RATIO CHIM_RHO",
    "ductility": "NL_CURVE NL_MU NL_DUCTILITY NL_DELTAU NL_DUCTILITY_ACI",
    "design_aids": "RC_RHOB RC_RN RC_K RC_J COL_CHART_RHO",
    "section": "COL_RATIO SEC_RECT SEC_CIRCLE SEC_POLY",
}
#: The input that an argument sets, where their names differ.
RENAMED = {
    "building_frame": {
        "sizes": "column_sizes",
        "width": "breadth",
        "strip": "spacing",
        "gust": "own_gust",
        "TL": "asce_TL",
        "S1": "S_1",
    },
    "continuous_beam": {"q": "live", "left": "left_end", "right": "right_end", "exposure": "surroundings"},
    "wind_load": {"code": "wind_code", "strip": "width", "gust": "own_gust"},
    "seismic_load": {"code": "seismic_code", "share": "wall_share", "TL": "asce_TL", "S1": "S_1"},
    "chimney": {"r": "radii", "t": "walls", "N": "N_low", "M": "moments"},
    "ductility": {"section": "own_section", "load": "loading", "As2": "As_2", "d2": "d_2"},
    "design_aids": {},
    "section": {"N": "loads", "D": "h"},
}
CALCULATED = {
    "building_frame": "columns beams g q W Pg E D uplift depth Iw SDS SD1 SDS3 SD13 risk weights T",
    "continuous_beam": "g sections",
    "wind_load": "heights",
    "seismic_load": "heights weights shears V SDS SD1 SDS3 SD13 risk",
    "chimney": "rho code",
    "ductility": "My Mu phiy phiu",
    "design_aids": "rho",
    "section": "section",
}


def arguments_passed(book, functions):
    """The arguments to which the workbook's calls of these functions give more than a constant."""
    texts = {formula.text for sheet in book.contents.sheets.values() for formula in sheet.formulas.values()}
    trees = [parse(text) for text in texts if any(f"{function}(" in text for function in functions)]
    calls = [node for tree in trees for node in walk(tree) if node.kind == "call" and node.text in functions]
    assert {node.text for node in calls} == set(functions)
    return {
        argument.name
        for node in calls
        for argument, given in zip(find(node.text).arguments, node.parts, strict=False)
        if given.kind not in ("omitted", "number", "text")
    }


def cells_changed_by(book, name):
    book.reset()
    book.set(name, 12345)
    return book.changes


@pytest.mark.parametrize("template", MAIN_FUNCTIONS)
def test_each_argument_sets_an_input_or_is_refused_as_calculated(opened, template):
    book = opened(template)
    passed = arguments_passed(book, MAIN_FUNCTIONS[template].split())
    calculated = set(CALCULATED[template].split())
    assert calculated | RENAMED[template].keys() <= passed

    for argument in calculated:
        with pytest.raises(InputError, match=f"^{argument} is calculated by the formula in"):
            book.set(argument, 12345)
    for argument in passed - calculated:
        released = RENAMED[template].get(argument, argument)
        assert released in book.names
        changed = cells_changed_by(book, argument)
        assert changed[book.area(released).at(0, 0)] == 12345, argument
        assert changed == cells_changed_by(book, released), argument
