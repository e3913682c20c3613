"""A small template that uses every part of the kit."""

from rcxl.books.kit import Calc, Chart, CheckColumn, Input, Series, Taken, Template, cited, label, symbol
from rcxl.core import quantities as q


def build():
    book = Template("Beam in bending")
    sheet = book.sheet("Beam")
    sheet.heading("Design basis")
    sheet.basis("TS500")
    sheet.input("b", "Web width", 250, q.SIZE, positive=True)
    sheet.input("d", "Effective depth", 460, q.SIZE, positive=True)
    sheet.input("d_2", "Depth to the compression steel", None, q.SIZE)
    sheet.input("fc", "Concrete", "C25", q.STRESS, symbol=symbol("fc"), suggest=["C25", "C30"])
    sheet.input("bars", "Tension bars", "3Ø18")
    sheet.input("M", "Design moment", 100, q.MOMENT, symbol=symbol("M"))
    sheet.require("d>b/2", "The beam is too flat")
    sheet.heading("Strength")
    clause = cited("compatibility")
    sheet.result("As", "Steel area", "BAR_AREA(bars,basis)", q.AREA)
    sheet.result("Mr", "Resistance", 'RC_MR(b,d,As,fc,"S420",basis)', q.MOMENT, clause=clause, main=True)
    sheet.check("bending", "Bending", "M", "Mr", q.MOMENT, clause=clause)
    sheet.check("shape", "Deeper than wide", "d>b", applies="M>0")
    sheet.heading("Other depths")
    columns = [
        Input("depths", "Depth", q.SIZE, [420, 460, 600], positive=True),
        Calc("strengths", "Resistance", 'RC_MR(b,[depths],As,fc,"S420",basis)', q.MOMENT),
        Calc("running", "Sum", "SUM([:depths])", q.SIZE),
        CheckColumn("enough", "Bending", "M<=[strengths]"),
    ]
    curve = Chart("Strength", label("Depth", q.SIZE), label("Mr", q.MOMENT), [Series("Mr", "depths", "strengths")])
    sheet.table("cases", 8, columns, beside=curve)
    outline = Series("Section", [0, "b", "b", 0, 0], [0, 0, "d", "d", 0])
    sheet.charts(
        Chart("Section", "", "", [outline, Series("Steel", ["b/2"], [40], line=False)], equal=True),
        Chart("Bars", "Depth", label("Mr", q.MOMENT), [Series("Mr", "depths", "strengths")], kind="bar"),
        rows=14,
    )
    other = book.sheet("Steps")
    other.heading("Working")
    steps = book.array("Working", 'RC_EXPLAIN("RC_MR",b,d,As,fc,"S420",basis)', 40, 5)
    taken = [Taken("steps", "Step", steps, 1, q.TEXT, span=4), Taken("figures", "Value", steps, 3)]
    other.table("working", 40, taken)
    return book
