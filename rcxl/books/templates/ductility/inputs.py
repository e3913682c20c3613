"""The ductility template's inputs: the materials, the section and the load."""

from rcxl.books.kit import Formula, Sheet, call
from rcxl.books.templates.ductility.results import result_in_words
from rcxl.codes.registry import editions_of
from rcxl.core import quantities as q
from rcxl.materials.concrete_laws import CONCRETE
from rcxl.materials.laws import POINTS
from rcxl.materials.steel_laws import STEEL
from rcxl.members.nonlinear.hinges import SHEAR_SPANS


def material_inputs(sheet: Sheet) -> None:
    """Add the edition to compare with, and each material's strength and stress-strain law."""
    sheet.heading("Materials")
    sheet.basis("ACI318-19", codes=editions_of("ACI318-19"))
    sheet.input("fc", "Concrete strength", 30, q.STRESS, text=True, clause="As tested or expected")
    hint = 'A law, with settings such as "wang eu=0.004", or text from NL_CONCRETE, NL_FIT or NL_POINTS.'
    laws = [law for law in CONCRETE.models if law != POINTS]
    sheet.input("concrete", "Concrete curve", "wang", suggest=laws, hint=hint)
    sheet.input("fy", "Steel yield strength", 420, q.STRESS, text=True, clause="As tested or expected")
    hint = 'A law, with settings such as "elastic-plastic esf=0.1", or text from NL_STEEL or NL_POINTS.'
    laws = [law for law in STEEL.models if law != POINTS]
    sheet.input("steel", "Steel curve", "wang", suggest=laws, hint=hint)
    sheet.choice("displaced", "Concrete area", "net", ["net", "gross"], clause="Net: less the bars")
    sheet.book.value("options", 'basis&" "&displaced')


def section_inputs(sheet: Sheet) -> None:
    """Add a rectangle or tee with one or two layers of steel, and the line for any other section."""
    sheet.heading("Section and load")
    sheet.input("b", "Web width", 300, q.SIZE, positive=True)
    sheet.input("h", "Overall depth", 500, q.SIZE, positive=True)
    sheet.input("bf", "Flange width", None, q.SIZE, clause="Blank for a rectangle")
    sheet.input("hf", "Flange thickness", None, q.SIZE)
    sheet.input("As", "Tension steel", "4Ø20", q.AREA, clause="Bars or an area")
    sheet.input("d", "Its depth", 450, q.SIZE, positive=True)
    sheet.input("As_2", "Compression steel", "2Ø16", q.AREA, optional=True, clause="Blank for none")
    sheet.input("d_2", "Its depth", 50, q.SIZE, optional=True)
    hint = 'A SEC_ formula, or text such as "RECT 400x400 8Ø20 dc=40". It replaces the sizes and bars above.'
    sheet.input("own_section", "Or any other section", None, text=True, clause="From a SEC_ function", hint=hint)


def load_inputs(sheet: Sheet) -> None:
    """Add the axial load, the moment's direction, the span and the ductility wanted."""
    sheet.input("N", "Axial load, compression positive", 0, q.FORCE, low=None)
    hint = "0 compresses the top and 180 the bottom. Other angles need a section with its bars placed."
    sheet.input("angle", "Direction of the moment", 0, q.ANGLE, symbol="θ", low=-360, high=360, hint=hint)
    sheet.input("L", "Simple span", 6, q.LENGTH, optional=True, clause="Blank for no deflections")
    sheet.choice("loading", "Load on the span", "point", list(SHEAR_SPANS), clause="Point: at mid-span")
    sheet.input("wanted", "Curvature ductility wanted", 5, optional=True, low=1, clause="Blank for no check")


def show_section_text(sheet: Sheet) -> None:
    """Show the section that is analysed. `own` is true for the user's own text, and `doubly` for two layers."""
    book = sheet.book
    depths = book.workings.column("Depths", [Formula("d"), Formula("d_2")]).ref
    areas = book.workings.column("Areas", [Formula("As"), Formula("As_2")]).ref
    book.value("own", 'TRIM(own_section&"")<>""')
    book.value("doubly", 'AND(TRIM(As_2&"")<>"",TRIM(As_2&"")<>"0")')
    outline = {"b": "b", "h": "h", "bf": "bf", "hf": "hf"}
    two_layers = call("SEC_LAYERS", **outline, depths=depths, areas=areas)
    one_layer = call("SEC_LAYERS", **outline, depths="d", areas="As")
    result_in_words(sheet, "section", "Section analysed", f"IF(own,own_section,IF(doubly,{two_layers},{one_layer}))")
    sheet.require("OR(own,NOT(doubly),N(d_2)>0)", "The compression steel needs its depth.")
    sheet.require("OR(own,NOT(doubly),N(d_2)<d)", "The compression steel must lie above the tension steel.")
