"""The results on the beam template's first sheet, and its sheet of checks."""

from rcxl.books.kit import Chart, CheckSheet, Series, Sheet, label
from rcxl.books.templates.beam.drawings import cross_section, elevation
from rcxl.books.templates.beam.places import PLACES
from rcxl.core import quantities as q


def show_reinforcement(sheet: Sheet) -> None:
    """List the bars and the stirrups, and draw them."""
    sheet.heading("Reinforcement")
    for place in PLACES:
        bars = place.of("compression")
        beside = f'=IFERROR(IF({bars}="none","","with "&{bars}&" {place.other_face}"),"")'
        description = f"{place.title}: {place.tension_face} bars"
        sheet.result(f"steel_{place.key}", description, place.of("tension"), q.TEXT, clause=beside, main=True)
    for place in PLACES:
        bars = place.of("opposite")
        description = f"{place.title}: {place.other_face} bars"
        sheet.result(f"steel2_{place.key}", description, f'IF({bars}="none","not designed",{bars})', q.TEXT)
    for place in PLACES:
        sheet.result(f"links_{place.key}", f"Stirrups, {place.zone.lower()}", place.of("stirrups"), q.TEXT, main=True)

    sheet.charts(elevation(sheet.book), rows=11)
    sheet.charts(*(cross_section(sheet.book, place) for place in PLACES), rows=13)
    sheet.note(
        "Red: tension bars. Grey: those of the other face, or corner bars where none are designed. "
        "The top bars are drawn over a third of the span: their cut-off points are not designed."
    )


def show_demand_and_resistance(sheet: Sheet) -> None:
    """Chart each section's moment, and each zone's shear, beside its resistance."""
    sheet.heading("Demand and resistance")
    sections = [place.title for place in PLACES]
    zones = [place.zone for place in PLACES]
    bending = _comparison(label("Bending", q.MOMENT), sections, "moments", "resistances")
    shear = _comparison(label("Shear", q.FORCE), zones, "shears", "shear_resistances")
    sheet.charts(bending, shear, rows=11)


def _comparison(title: str, categories: list[str], demand: str, resistance: str) -> Chart:
    """Chart two named lists as pairs of bars."""
    series = [
        Series("Demand", categories, demand, colour="9DB2D6"),
        Series("Resistance", categories, resistance, colour="1F3864"),
    ]
    return Chart(title, "", "", series, kind="bar", y_range=(0, None))


def name_what_is_left_out(sheet: Sheet) -> None:
    """Let the verdict name the actions that were not given."""
    sheet.book.settled_by(ln="L", bf="flange", zone="", web_bars="", stirrups="stirrups_end")
    sheet.book.settled_by(bottom="bars_span", top="bars_left or bars_right", bars2="bars2_span")
    sheet.book.settled_by(M_sag="M_span", M_hog="M_left or M_right", code="sds")
    sheet.unchecked("reversed moments", "COUNT(M_left_sag,M_right_sag)<2")
    sheet.unchecked("axial force", "COUNT(axial)=0")
    both_shears = "N(Vdy)+IF(N(Vdy_right)>0,Vdy_right,N(Vdy))"
    sheet.unchecked(
        "capacity shear under all of g + q", f"AND(seismic=1,N(Vdy)>0,{both_shears}<0.98*(g+q)*l_n)", give="Vdy"
    )


def show_checks(checks: CheckSheet) -> None:
    """Show every check, and name the status of each group of them."""
    checks.show("Beam design: checks")
    checks.status("bending", "Sagging moment", "Hogging moment")
    checks.status("limits", "Minimum * steel", "Maximum * steel", "Size of the *", "Room for *")
    checks.status("shear", "Shear")
    checks.status("stirrups_ok", "Minimum stirrups", "Stirrup spacing", "Spacing of the stirrup legs")
    checks.status("covered", "Cover")
    checks.status("slender", "Deep beam")
    checks.status("live_deflection", "Deflection under live load")
    checks.status("later_deflection", "Deflection with partitions")
    checks.status("crack", "Crack control*")
