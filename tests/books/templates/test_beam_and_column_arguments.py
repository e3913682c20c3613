"""In the templates of beams and columns, every argument of the member's functions has a place."""

import pytest

from rcxl.core.errors import InputError
from rcxl.kinds.beam import BEAM
from rcxl.kinds.column import COLUMN

KINDS = {"beam": BEAM, "beam_schedule": BEAM, "frame_column": COLUMN, "column_schedule": COLUMN}
CALCULATED = {
    "beam": "M_sag M_hog V bottom top stirrups zone bars2 web_bars bf ln d d2",
    "beam_schedule": "",
    "frame_column": "N Mx section b h Vy ln k frame M1x Rm beta_s beta_s_y Msx Ms1x Rm_sway k_braced Ndm",
    "column_schedule": "section",
}
#: The input that an argument sets, where the template has its own name for it.
RENAMED = {
    "beam": {"span": "L", "N": "axial", "cot": "cot_theta", "creep": "creep_phi"},
    "beam_schedule": {"hf": "slab", "ln": "clear_span", "bars2": "given_bars2", "web_bars": "given_web_bars"},
    "frame_column": {"ties": "tie", "Vey": "Ve"},
    "column_schedule": {},
}


@pytest.mark.parametrize("template", KINDS)
def test_each_argument_sets_an_input_of_its_own_or_is_refused_as_calculated(opened, template):
    book = opened(template)
    calculated = CALCULATED[template].split()
    for argument in calculated:
        with pytest.raises(InputError, match=f"^{argument} is calculated by the formula in"):
            book.set(argument, 12345)

    asked = [argument for argument in KINDS[template].inputs.declared if argument not in calculated]
    cells = {argument: book.input_area(argument) for argument in asked}
    assert len(set(cells.values())) == len(asked)
    for argument, cell in cells.items():
        book.set(argument, 12345)
        assert book.changes[cell.at(0, 0)] == 12345, argument
    for argument, name in RENAMED[template].items():
        assert cells[argument] == book.area(name)


def test_a_result_that_is_spelled_like_an_argument_is_still_read_by_its_name(opened):
    assert opened("beam").update(creep=3)["creep"] == 2
    assert opened("frame_column").update(ties="Ø12")["ties"].startswith("3L-Ø12/")
