"""The punching template's inputs. Its drop-downs say which parts there are, and the calls pass only those."""

from rcxl.books.kit import Form, Sheet, symbol
from rcxl.books.kit.form import or_none
from rcxl.books.templates._shared.inputs import CONCRETES
from rcxl.books.templates._shared.soil import STEELS
from rcxl.core import quantities as q
from rcxl.members.punching.perimeters import POSITIONS


def ask_connection(form: Form, sheet: Sheet) -> None:
    """Ask for every input."""
    _ask_slab(form, sheet)
    _ask_column(form, sheet)
    sheet.heading("Drop panel and capital")
    _ask_drop_panel(form, sheet)
    _ask_capital(form, sheet)
    _ask_loads(form, sheet)
    _ask_moments(form, sheet)
    _ask_steel(form, sheet)
    _ask_earthquake(form, sheet)
    form.ask_for_the_rest(sheet)


def _pass_through(form: Form, argument: str, name: str, formula: str, set_by: str) -> None:
    """Pass an argument through a hidden cell with this name and formula. `set_by` is the input that it comes from."""
    form.book.value(name, formula)
    form.passes(argument, name, set_by=set_by)


def _ask_size(form: Form, sheet: Sheet, argument: str, default: float | None, *, name: str, unused: str) -> None:
    """Ask for a size that the drop-downs can put out of use. They also say whether a part is round."""
    form.ask(sheet, argument, default, name=name, optional=True, suggest=(), clause=f'=IF({unused},"Not used","")')


def _ask_slab(form: Form, sheet: Sheet) -> None:
    """Ask for the code, the slab and its top steel."""
    sheet.heading("Slab and column")
    sheet.basis("TS500")
    form.ask(sheet, "fc", "C30", symbol=symbol("fc"), suggest=CONCRETES)
    form.ask(sheet, "h", 250)
    form.ask(sheet, "d", 215)
    sheet.require("d<h", "The effective depth d must be less than the slab's thickness h.")
    form.ask(sheet, "rho", high=0.08, positive=False, clause="Eurocode 2, ACI 318-19")
    form.ask(sheet, "fy", symbol=symbol("fy"), suggest=STEELS, clause="ACI 318-19")


def _ask_column(form: Form, sheet: Sheet) -> None:
    """Ask for the column's position, shape and sides."""
    form.ask(sheet, "position", "interior", options=POSITIONS, clause="Flush with a free edge")
    sheet.book.value("free_1", 'position<>"interior"')
    sheet.book.value("free_2", 'position="corner"')
    sheet.choice("shape", "Shape of the column and its capital", "rectangular", ("rectangular", "round"))
    form.ask(sheet, "c1", 500, name="c_1")
    _ask_size(form, sheet, "c2", 400, name="c_2", unused='shape="round"')
    _pass_through(form, "c2", "side_2", 'IF(shape="round","round",c_2)', set_by="c_2")
    sheet.require('OR(shape="round",SUM(c_2)>0)', "A rectangular column needs its other side, c2.")
    sheet.plausible('c_1,IF(shape="round",0,N(c_2))', q.SIZE, 4000, "A side of the column")


def _ask_drop_panel(form: Form, sheet: Sheet) -> None:
    """Ask whether there is a drop panel, and for its sizes."""
    sheet.choice("drop", "Drop panel", "rectangular", ("none", "rectangular", "round"))
    sheet.book.value("has_drop", 'drop<>"none"')
    _ask_size(form, sheet, "drop1", 2000, name="drop_1", unused="NOT(has_drop)")
    _ask_size(form, sheet, "drop2", 1800, name="drop_2", unused='drop<>"rectangular"')
    _ask_size(form, sheet, "drop_depth", 80, name="drop_depth", unused="NOT(has_drop)")
    sheet.require("OR(NOT(has_drop),SUM(drop_1)*SUM(drop_depth)>0)", "The drop panel needs its size and its depth.")
    _pass_through(form, "drop1", "panel_1", "IF(has_drop,drop_1,0)", set_by="drop_1")
    _pass_through(form, "drop2", "panel_2", 'IF(drop="round","round",IF(has_drop,drop_2,0))', set_by="drop_2")
    _pass_through(form, "drop_depth", "panel_depth", "IF(has_drop,drop_depth,0)", set_by="drop_depth")


def _ask_capital(form: Form, sheet: Sheet) -> None:
    """Ask whether there is a capital, and for its sizes."""
    sheet.choice("capital", "Capital", "yes", ("no", "yes"), clause="Counts within 45° (Eurocode 2: 1 in 2)")
    sheet.book.value("has_capital", 'capital="yes"')
    _ask_size(form, sheet, "cap1", 800, name="cap_1", unused="NOT(has_capital)")
    _ask_size(form, sheet, "cap2", None, name="cap_2", unused='OR(NOT(has_capital),shape="round")')
    _ask_size(form, sheet, "cap_depth", 250, name="cap_depth", unused="NOT(has_capital)")
    sheet.require("OR(NOT(has_capital),SUM(cap_1)*SUM(cap_depth)>0)", "The capital needs its size and its depth.")
    _pass_through(form, "cap1", "head_1", "IF(has_capital,cap_1,0)", set_by="cap_1")
    _pass_through(form, "cap2", "head_2", 'IF(AND(has_capital,shape<>"round"),cap_2,0)', set_by="cap_2")
    _pass_through(form, "cap_depth", "head_depth", "IF(has_capital,cap_depth,0)", set_by="cap_depth")


def _ask_loads(form: Form, sheet: Sheet) -> None:
    """Ask for the axial loads, whose difference the column takes from the slab, and for the load on the slab."""
    sheet.heading("Design loads")
    sheet.input("N", "Axial load in the column below", 3840, q.FORCE, positive=True)
    sheet.input("N_above", "Axial load in the column above", 2880, q.FORCE, symbol="Na", optional=True)
    form.ask(sheet, "V", name="V_slab", symbol="V", positive=True, clause="Blank: N − Na")
    sheet.require("OR(SUM(V_slab)>0,N>SUM(N_above))", "The column below must carry more than the column above.")
    _pass_through(form, "V", "load", "IF(SUM(V_slab)>0,V_slab,N-SUM(N_above))", set_by="V_slab")
    form.ask(sheet, "p", 15)


def _ask_moments(form: Form, sheet: Sheet) -> None:
    """Ask for the unbalanced moments, and the point and the axes that they are about."""
    form.ask(sheet, "M1", 80, name="M_1")
    form.ask(sheet, "M2", 30, name="M_2")
    _pass_through(form, "M1", "moment_1", or_none("M_1"), set_by="M_1")
    _pass_through(form, "M2", "moment_2", or_none("M_2"), set_by="M_2")
    form.ask(sheet, "about", "column centre", options=("column centre", "perimeter centroid"))
    _pass_through(form, "about", "pivot", 'IF(about="column centre","column","perimeter")', set_by="about")
    sheet.require(
        'OR(reach<1,position="interior",about="column centre")',
        "Eurocode 2 takes the moments about the column's centre: give those, and choose it.",
    )
    form.ask(sheet, "axes", clause="Blank: principal")
    form.ask(sheet, "beta", clause="Eurocode 2")


def _ask_steel(form: Form, sheet: Sheet) -> None:
    """Ask for the kind of punching steel, and for any that is to be kept."""
    sheet.heading("Punching steel")
    kinds = ("none", "stirrups", "studs")
    form.ask(sheet, "kind", "none", name="reinforcement", options=kinds, clause="Without a drop panel or capital")
    sheet.book.value("has_steel", 'reinforcement<>"none"')
    _pass_through(form, "kind", "steel_kind", 'IF(has_steel,reinforcement,"")', set_by="reinforcement")
    form.ask(sheet, "fyw", "S420", symbol=symbol("fyw"), suggest=STEELS)
    form.ask(sheet, "steel", clause="Blank: designed")
    form.ask(sheet, "lines", low=1, positive=False, clause="With typed steel")
    sheet.require('OR(has_steel,steel&lines="")', "Punching steel is typed while its kind is none.")
    sheet.require(
        "NOT(AND(has_steel,OR(has_drop,has_capital)))", "Punching steel goes without a drop panel or capital."
    )


def _ask_earthquake(form: Form, sheet: Sheet) -> None:
    """Ask how much of the loads is from earthquake, and by what a seismic code raises that."""
    sheet.heading("Under TBDY: the part of the loads above that is from earthquake")
    form.ask(sheet, "V_E", name="V_quake", symbol="VE")
    form.ask(sheet, "M1_E", name="M_1_quake", symbol="M1,E")
    form.ask(sheet, "M2_E", name="M_2_quake", symbol="M2,E")
    form.ask(sheet, "overstrength", low=1, high=3, positive=False, clause="Blank: 3")
