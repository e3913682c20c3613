"""What the beam template passes to the beam's check and design, and the arguments that its other calls share."""

from enum import IntEnum, auto

import numpy as np

from rcxl.books.kit import Array, Draft, Form, by_code, by_units, call, provided
from rcxl.books.templates._shared.elevations import TO_SPAN
from rcxl.books.templates._shared.expressions import in_row
from rcxl.books.templates._shared.table_columns import BeamSteelTable
from rcxl.books.templates.beam.places import (
    IN_THE_SPAN,
    LEFT_SUPPORT,
    MID_SPAN,
    PLACES,
    RIGHT_SUPPORT,
    SpanPlace,
    name_list,
)
from rcxl.codes import rules
from rcxl.codes.topics import Flexure
from rcxl.core import quantities as q
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.core.standard import Setting
from rcxl.sections.layered import Tee

#: The bars and the effective depth of the section in a table's row.
TENSION_BARS = in_row("tension")
COMPRESSION_BARS = in_row("compression")
DEPTH = in_row("depths")
#: The arguments that place bars across the web.
PLACING = {"cover": "cover", "stirrup": "link", "aggregate": "aggregate"}
#: The arguments for the compression steel of the section in a table's row, and for the flange, which only the span has.
COMPRESSION_STEEL = {"As2": in_row("areas_2"), "d2": in_row("depths_2")}
FLANGE = {"bf": f"IF({IN_THE_SPAN},bf_used,0)", "hf": f"IF({IN_THE_SPAN},hf_used,0)"}
#: These bars stand in where only the corners of the stirrups matter.
CORNER_BARS = '"2Ø12"'

#: The short second names of some inputs, which help to keep the array formulas within their length.
_SHORT_NAMES = {"partitions": "walls", "exposure": "expo", "aggregate": "agg", "sustained": "psi"}


class DeflectionTable(IntEnum):
    """BEAM_DEFLECTIONS gives one row."""

    DEAD = auto()
    ALL = auto()
    LIVE = auto()
    SUSTAINED = auto()
    LAMBDA = auto()
    TOTAL = auto()


class BarPlaceTable(IntEnum):
    """BAR_XY gives a row for each bar."""

    X = auto()
    Y = auto()


def name_code_rules(book: Draft) -> None:
    """Name the cells that say what the chosen code does, with 1 for yes, and the further words of the basis."""
    book.value("flattest_cot", provided(rules.shear, lambda code, _: code.LARGEST_COT))
    # The stirrups and the struts form a truss whose angle is the designer's.
    book.value("truss", "IF(flattest_cot>1,1,0)")
    book.value("shifts_moment", provided(rules.shear, lambda code, _: int(code.SHIFTS_MOMENT)))
    book.value("partly_fixed", provided(rules.detailing, lambda code, basis: int(code.end_fixity(basis) > 0)))
    book.value("tension_flange", provided(rules.flexure, _counts_flange_over_supports))
    book.value("seismic", provided(rules.seismic_beams, lambda *_: 1))
    two_equations = f'AND({by_code(_takes_two_equations)}=1,equation="6.10ab")'
    book.value("further_words", f'IF({two_equations},equation,IF(AND(seismic=1,N(sds)>0),"sds="&sds,""))')


def _counts_flange_over_supports(code: Flexure, basis: Basis) -> int:
    """Give 1 for a code whose least steel grows with the flange over a continuous support."""
    one = np.ones(1)
    tee = Tee(b=300 * one, bf=900 * one, hf=120 * one)
    width = code.least_steel_width(Record(basis).trial(1), tee, 500 * one, 6000 * one, np.zeros(1, dtype=bool))
    return int(width[0] > tee.b[0])


def _takes_two_equations(basis: Basis) -> int:
    """Give 1 for a code that may combine loads by equations 6.10a and 6.10b."""
    assert basis.concrete is not None
    return int(Setting("6.10ab") in basis.concrete.settings)


def pass_to_the_check(form: Form) -> None:
    """Say what the check and the design take from the template's own working, in place of a plain input."""
    _pass_sizes(form)
    _pass_actions(form)
    _pass_earthquake_shears(form)
    _pass_steel(form)
    form.book.value("cdur", "N(cmin_dur)")
    form.passes("cmin_dur", "cdur")
    for argument, short_name in _SHORT_NAMES.items():
        form.book.define(short_name, form.book.names[argument])
        form.passes(argument, short_name)


def _pass_sizes(form: Form) -> None:
    """Pass the clear span and the flange. The check finds the depths from the bars, as the sheet Strength does."""
    book = form.book
    book.value("bf_in", 'IF(flange="none",0,bf_used)')
    book.value("hf_used", 'IF(flange="none",0,hf)')
    book.value("sides", 'IF(flange="L","L","T")')
    form.passes("ln", "l_n")
    form.passes("bf", "bf_in", set_by="bf_used")
    form.passes("hf", "hf_used")
    form.passes("flange", "sides")
    form.passes("d", None, set_by="depths")
    form.passes("d2", None, set_by="depths_2")


def _pass_actions(form: Form) -> None:
    """Pass the moments and the shear of each section, and the axial force."""
    book = form.book
    name_list(book, "sag", ["N(M_left_sag)", "M_span", "N(M_right_sag)"])
    name_list(book, "hog", [_hogging_moment(LEFT_SUPPORT), "0", _hogging_moment(RIGHT_SUPPORT)])
    name_list(book, "redis", ["N(redistribution)", "0", "N(redistribution)"])
    form.passes("M_sag", "sag")
    form.passes("M_hog", "hog")
    form.passes("redistribution", "redis")
    form.passes("V", "shears")
    form.passes("M_dead", "dead")
    form.passes("M_live", "live")
    # While it is blank, the template itself says that the axial force is not checked.
    book.value("N_used", 'IF(N(axial)=0,"none",axial)')
    form.passes("N", "N_used", set_by="axial")


def _hogging_moment(support: SpanPlace) -> str:
    """Give the moment at a support's face. One that vanishes there is kept above 0, so that it gets the least steel."""
    return f"IF(M_{support.key}>0,MAX({support.of('moments')},1/10^6),0)"


def _pass_earthquake_shears(form: Form) -> None:
    """Pass the shear of a simple span: at each face, and between the end zones."""
    between = f"MAX(MAX(Vdy,N(Vdy_right))-(g+q)*2*h*{TO_SPAN},0)"
    right = "IF(N(Vdy_right)>0,Vdy_right,Vdy)"
    name_list(form.book, "V_dy", [f'IF(N(Vdy)>0,{shear},"unknown")' for shear in ("Vdy", between, right)])
    form.passes("Vdy", "V_dy")


def _pass_steel(form: Form) -> None:
    """Pass the bars and stirrups as they stand after the design."""
    book = form.book
    name_list(book, "zones", ['"end"', '"span"', '"end"'])
    bottom = [LEFT_SUPPORT.of("opposite"), MID_SPAN.of("tension"), RIGHT_SUPPORT.of("opposite")]
    top = [_top_bars(LEFT_SUPPORT), MID_SPAN.of("opposite"), _top_bars(RIGHT_SUPPORT)]
    name_list(book, "bottom_bars", bottom)
    name_list(book, "top_bars", top)
    form.passes("zone", "zones")
    form.passes("bottom", "bottom_bars")
    form.passes("top", "top_bars")
    form.passes("bars2", "second")
    form.passes("web_bars", "web_bars")
    form.passes("stirrups", "stirrups")
    _name_typed_bars(book)
    _name_typed_stirrups(book)


def _top_bars(support: SpanPlace) -> str:
    """Give a support's top bars. One without a moment has only those that the code or the design asks for."""
    asked_for = f"M_{support.key}+partly_fixed+seismic+N(T)+ABS(N(axial))>0"
    return f'IF({asked_for},{support.of("tension")},"none")'


def _name_typed_bars(book: Draft) -> None:
    """Name the lists of the bars that the user gives, which the design keeps."""

    def typed(name: str) -> str:
        """Give an input's bars, or the word for none."""
        return f'IF({name}="","none",{name})'

    name_list(book, "own_low", [typed("other_left"), typed("bars_span"), typed("other_right")])
    name_list(book, "own_top", [typed("bars_left"), typed("other_span"), typed("bars_right")])
    name_list(book, "own_2", [typed(f"bars2_{place.key}") for place in PLACES])


def _name_typed_stirrups(book: Draft) -> None:
    """Name `hoops`, which has each zone's callout or the size to design with, and `link`, the thicker of them."""
    usual = by_units(*(_usual_stirrup(units) for units in q.SYSTEMS))
    size = f'IF(stirrup<>"",stirrup,{usual})'
    end = f'IF(stirrups_end<>"",stirrups_end,{size})'
    between = f'IF(stirrups_span<>"",stirrups_span,{size})'
    name_list(book, "hoops", [end, between, end])

    def depth_inside(place: SpanPlace) -> str:
        """Give the depth of bars inside a zone's stirrups."""
        return call("RC_D", b="b", h="h", bars=CORNER_BARS, cover="cover", stirrup=place.of("hoops"))

    thicker_between = f"IFERROR({depth_inside(MID_SPAN)}<{depth_inside(LEFT_SUPPORT)},FALSE)"
    book.value("link", f"INDEX(hoops,IF({thicker_between},{MID_SPAN.row},{LEFT_SUPPORT.row}))")


def _usual_stirrup(units: str) -> str:
    """Give the chosen code's smallest stirrup in a system of units."""
    return provided(rules.detailing, lambda code, basis: code.stirrup_bars(basis._replace(units=units))[0].label)


def design_bars(form: Form) -> Array:
    """Choose the bars. The shear at d needs them, so they come first, under the larger shear at the centre lines."""
    form.book.value("V_most", "MAX(V_left,V_right)")
    formula = form.array_call(
        "BEAM_DESIGN", V="V_most", bottom="own_low", top="own_top", bars2="own_2", web_bars=None, stirrups="hoops"
    )
    return form.book.array("Design of the bars", formula, len(PLACES), len(BeamSteelTable))


def design_stirrups(form: Form) -> Array:
    """Choose the stirrups and the web bars, with the bars that have been chosen."""
    formula = form.array_call("BEAM_DESIGN", web_bars=None, stirrups="hoops", bar=None)
    return form.book.array("Design of the stirrups", formula, len(PLACES), len(BeamSteelTable))
