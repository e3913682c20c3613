"""The columns of a schedule of beams that are not simply declared inputs."""

from rcxl.catalogue import common
from rcxl.catalogue.arguments import Argument
from rcxl.catalogue.common import NONE
from rcxl.kinds.columns import NamedColumn, column_for, size_column, vet_exposure
from rcxl.members.beam.arguments import STIRRUPS
from rcxl.members.beam.inputs import BeamMembers


def _declared(name: str) -> NamedColumn:
    """Give the column of a declared input."""
    return column_for(BeamMembers.declared[name])


def _read_as(name: str, argument: Argument) -> NamedColumn:
    """Give the column of a declared input, with its cells read by another argument."""
    column = _declared(name)
    return column._replace(argument=argument.but(column.key))


def _described(name: str, help: str) -> NamedColumn:
    """Give the column of a declared input, with the words that a schedule's messages have for it."""
    column = _declared(name)
    return column._replace(argument=column.argument.but(help=help))


#: Other ways to give what the declared inputs hold.
_ALTERNATIVES = (
    size_column("section, section size, bxh, dimensions, kesit"),
    NamedColumn(common.DC, "cover to centre, cover to center"),
    NamedColumn(
        common.AS, "bars, Ast, rebar, reinforcement, tension steel, tension bars, main bars, donatı", shorthand=True
    ),
    NamedColumn(common.steel_area("Av", "All legs of one stirrup", 1), "Asw"),
    NamedColumn(common.size("s", "Stirrup spacing", 25, 5000), "spacing, stirrup spacing"),
    NamedColumn(
        common.moment("M", "Moment, sagging positive"), "Md, Mu, MEd, Mx, M3, moment", load=True, shorthand=True
    ),
)
#: A schedule leaves a cell blank where a function takes "unknown", and its areas follow their header's unit.
_READ_OTHERWISE = (
    _read_as("h", common.H),
    _read_as("cover", common.COVER),
    _read_as("bottom", common.AS),
    _read_as("top", common.AS),
    _read_as("bars2", common.steel_area("As2", "Compression steel", 1)),
    _read_as("stirrups", STIRRUPS),
    _read_as("Vdy", BeamMembers.declared["Vdy"].argument.but(words=NONE)),
    _declared("exposure")._replace(vet=vet_exposure),
)
#: The help of these arguments speaks of a function's other arguments or lists.
_DESCRIBED_OTHERWISE = (
    _described("d", common.D.help),
    _described("d2", common.D2.help),
    _described("fyw", common.FYW.help),
    _described("ln", "Clear span")._replace(aliases="ln, net span, net açıklık"),
    _described("M_sag", "Sagging moment"),
    _described("M_hog", "Hogging moment"),
    _described("N", common.N.help),
    _described("T", "Design torque"),
    _described("M_dead", "Service moment under dead load"),
    _described("redistribution", "Share by which the elastic moment was reduced, 1 − δ; none if left out"),
)

OWN_COLUMNS = (*_ALTERNATIVES, *_READ_OTHERWISE, *_DESCRIBED_OTHERWISE)
