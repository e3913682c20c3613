"""What the frame-column template passes to the column's check and design, and the calls that its sheets share."""

from collections.abc import Callable

from rcxl.books.kit import Draft, Form, call, provided
from rcxl.codes import rules

#: The most kinds of column, and of load combination, that the template has room for.
KINDS = 6
COMBINATIONS = 16
#: These conditions hold in a table's rows that have a kind of column, in a sway storey, and under earthquake.
KIND_IN_USE = "[#]<=COUNT(counts)"
SWAY = 'frame="sway"'
EARTHQUAKE = 'lateral="earthquake"'

#: For each argument that has a value for each combination and takes "none" for 0: the column that it comes from, and
#: the hidden copy of it that is passed.
COPIED_COLUMNS = {
    "Vy": ("column_shears", "in_V"),
    "M1x": ("feet", "in_feet"),
    "Rm": ("axial_shares", "in_Rm"),
    "Msx": ("swaying_top", "in_Ms"),
    "Ms1x": ("swaying_foot", "in_Ms1"),
    "Rm_sway": ("shares", "in_Rs"),
}
_STEEL = {"Is": "in_Is", "As": "provided", "fy": "fy"}

#: It takes the name of a column of the combinations, and gives one combination's cell of it.
CellOfCombination = Callable[[str], str]


def name_code_rules(book: Draft) -> None:
    """Name the cells that say what the chosen code does, with 1 for yes."""
    book.value("by_curvature", provided(rules.slenderness, lambda code, _: int(code.METHOD == "nominal curvature")))
    book.value("needs_steel", provided(rules.slenderness, lambda code, _: int(code.DEPENDS_ON_STEEL)))
    book.value("ductile", provided(rules.seismic_columns, lambda *_: 1))
    # Such a code takes the sustained live load from the use of the floors. Any category will do to ask it.
    by_category = provided(rules.frame_analysis, lambda code, basis: int(code.sustained_live(basis, "B") is not None))
    book.value("by_category", by_category)


def pass_to_the_check(form: Form) -> None:
    """Say what the check and the design take from the template's own working, in place of a plain input."""
    book = form.book
    for argument in ("section", "b", "h", "frame", "k_braced", "Ndm"):
        form.passes(argument, argument)
    form.passes("N", "loads")
    form.passes("Mx", "tops")
    for argument, (source, copy) in COPIED_COLUMNS.items():
        form.passes(argument, copy, set_by=source)
    form.passes("ln", "clear")
    form.passes("k", "k_used", set_by="k")
    form.passes("beta_s", "storey_magnifiers", set_by="beta_s")
    form.passes("ties", "ties", set_by="tie")
    form.passes("s_middle", "in_s")

    # Out of the frame's plane the column is braced, so the storey's magnifier does not apply.
    form.passes("beta_s_y", "1", set_by="beta_s")
    book.value("ln_across", 'IF(ln_y="",lc,ln_y)')
    book.value("k_across", 'IF(k_y="",1,k_y)')
    book.value("in_My", "N(My)")
    form.passes("ln_y", "ln_across")
    form.passes("k_y", "k_across")
    form.passes("My", "in_My")


def sway_arguments(cell: CellOfCombination) -> dict[str, str]:
    """Give the arguments of COL_MD_SWAY for one combination."""
    return {
        "N": cell("loads"),
        "M1ns": cell("held_top"),
        "M1s": cell("swaying_top"),
        "M2ns": cell("held_foot"),
        "M2s": cell("swaying_foot"),
        "beta_s": cell("storey_magnifiers"),
        "b": "b",
        "h": "h",
        "ln": "clear",
        "k": "k_sway",
        "Rm": cell("shares"),
        "fc": "fc",
        "k_braced": "k_braced",
        "Rm_braced": cell("axial_shares"),
        "creep": "creep",
        **_STEEL,
    }


def braced_arguments(cell: CellOfCombination) -> dict[str, str]:
    """Give the arguments of COL_MD_BRACED for one combination."""
    return {
        "N": cell("loads"),
        "M1": cell("tops"),
        "M2": cell("feet"),
        "curvature": f'IF({cell("tops")}*{cell("feet")}<0,"double","single")',
        "b": "b",
        "h": "h",
        "ln": "clear",
        "k": "k_braced",
        "Rm": cell("axial_shares"),
        "fc": "fc",
        "creep": "creep",
        **_STEEL,
    }


def storey_buckling(share: str) -> str:
    """Give the storey's buckling load, with the creep of a sustained share."""
    # Creep softens every section alike, so any inertia will do for the ratio.
    with_creep = call("COL_EI", Ig="beam_inertia", fc="fc", Rm=share, creep="creep")
    without_creep = call("COL_EI", Ig="beam_inertia", fc="fc", Rm=0)
    return f"SUM(buckling_sums)*{with_creep}/{without_creep}"
