"""A column's ties, for drawing."""

import math

from rcxl.catalogue.callouts import LinkCallout
from rcxl.catalogue.common import SECTION, UNITS
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.core.arrays import Array
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.quantities import SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.sections.cage import tie_line

TIES = LinkCallout("ties", 'A size such as "Ø10", or legs, size and spacing: "3L-Ø10/150", "4x3L-#4@6"')


@worksheet(
    SECTION,
    TIES,
    UNITS,
    result=TABLE,
    category="Sections",
    example='SEC_TIES(SEC_RECT(400, 600, "10Ø20", 45), "3L-Ø10/150")',
)
def SEC_TIES(rec: Record, section: Array, ties: Array) -> Table:
    """Table of x and y along the ties of a rectangle or circle, as one line for drawing, with their clear cover.

    The hoop touches the largest bars. The inner legs are spread evenly, each beside a bar.
    """
    shape = section[0]
    tie = ties[0]
    if shape.cage is None:
        raise InputError("section must be a solid rectangle or circle, from SEC_RECT or SEC_CIRCLE", OUTSIDE)
    if tie is None or math.isnan(tie.bar.diameter):
        raise InputError('ties must name a bar size, as "Ø10" or "3L-Ø10/150" does')
    cover = shape.cage.dc - shape.cage.bars.largest / 2 - tie.bar.diameter
    if cover < 0:
        raise InputError("the ties lie outside the concrete: enlarge dc", OUTSIDE)
    rec.step("cc", "Clear cover to the ties", cover, SIZE, "from the section: dc less half the largest bar and the tie")
    x, y = tie_line(shape, tie.bar.diameter, tie.legs, tie.cross_legs or tie.legs)
    blanks = [None] * (len(x) - 1)
    return [
        Column("x", x.round(9), SIZE),
        Column("y", y.round(9), SIZE),
        Column("cover", [cover, *blanks], SIZE),
    ]
