"""The columns of a schedule of columns that are not simply its declared inputs."""

from rcxl.catalogue import common
from rcxl.catalogue.arguments import Argument, Parsed, count, ratio
from rcxl.catalogue.callouts import BAR
from rcxl.kinds.columns import NamedColumn, column_for, size_column, vet_exposure
from rcxl.members.column.arguments import CURVATURE, FRAME, LK, LN, M1, M2, RM, K
from rcxl.members.column.inputs import ColumnMembers


def _read_as(argument: Argument) -> NamedColumn:
    """Make the column of the input with this argument's name, whose cells are read as the argument."""
    return column_for(ColumnMembers.declared[argument.name])._replace(argument=argument)


#: A schedule can tell a 0 from a blank, and its messages say less than a function's help.
_REWORDED = (
    _read_as(common.COLUMN_H.but(help="Depth, or the diameter")),
    _read_as(count("nb", "Bars on each b face", 2, 2500)),
    _read_as(LN),
    _read_as(K),
    _read_as(LN.but("ln_y")),
    _read_as(K.but("k_y")),
    _read_as(FRAME),
    _read_as(ratio("beta_s", "Storey magnifier; 1 after a second-order analysis", 1, 1e6)),
    _read_as(RM),
    _read_as(common.FYW),
    _read_as(common.moment("T", "Design torque").but(words=common.NONE)),
    _read_as(common.EXPOSURE)._replace(vet=vet_exposure),
)

#: The moment at the other end is given by its size and the curvature, where a function takes it with a sign.
_OTHER_ENDS = (
    _read_as(M1.but("M1x")),
    NamedColumn(CURVATURE.but("curvature_x"), "curvature", load=True),
    _read_as(M1.but("M1y")),
    NamedColumn(CURVATURE.but("curvature_y"), load=True),
)

_SHORTHANDS = (
    NamedColumn(M2, load=True, shorthand=True),
    size_column("section, section size, bxh, dimensions, kesit"),
    NamedColumn(common.size("D", "Diameter"), "diameter, çap", shorthand=True),
    NamedColumn(
        LN.but("lc", "Storey height, or a length that is not said to be clear"),
        "storey height, story height, column height, column length, height, length, L, boy",
        shorthand=True,
    ),
    NamedColumn(LK, "effective length, klu, le", shorthand=True),
    NamedColumn(common.COVER.but(help="Clear cover to the ties"), "clear cover, paspayı", shorthand=True),
    NamedColumn(
        count("number", "Number of bars", 4, 5000), "no of bars, number of bars, bar count, adet", shorthand=True
    ),
    NamedColumn(BAR, "bar size, bar dia, bar diameter, db, dia", shorthand=True),
    NamedColumn(
        Parsed("earthquake", "Texts that mark the cases with earthquake", lambda text, _: text), shorthand=True
    ),
)

OWN_COLUMNS = (*_REWORDED, *_OTHER_ENDS, *_SHORTHANDS)
