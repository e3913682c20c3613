"""Each program's headers and signs.

Whatever the program calls them, `Mx` bends a member over its depth h with `V` as its shear, and `My` over its width b
with `Vx`. `T` twists it. A column's `V` may be called `Vy`. Reactions become the loads on a footing, in global axes.
"""

from collections.abc import Sequence
from typing import NamedTuple

from rcxl.core.quantities import FORCE, MOMENT
from rcxl.tables.headers import Field, Heading, Vocabulary, split_unit, word
from rcxl.tables.listing import STOREY

QUANTITIES = {"N": FORCE, "V": FORCE, "Mx": MOMENT, "My": MOMENT, "Vx": FORCE, "Vy": FORCE, "T": MOMENT}


class ForceLayout(NamedTuple):
    """`compression` and `sagging` are the signs that those have in the file; in end forces, at the start node."""

    program: str
    vocabulary: Vocabulary
    required: set[str]
    compression: int = -1
    sagging: int = 1
    #: The other components whose signs are opposite to rcxl's.
    opposite: tuple[str, ...] = ()

    def sign(self, key: str) -> int:
        return {"N": self.compression, "Mx": self.sagging}.get(key, -1 if key in self.opposite else 1)


def _vocabulary(**names: str) -> Vocabulary:
    """A program's own names alone, since its Mx or T need not be rcxl's."""
    return Vocabulary(
        [STOREY, *(_Named(key, text, QUANTITIES.get(key, STOREY.quantity)) for key, text in names.items())]
    )


class _Named(Field):
    @property
    def names(self) -> list[str]:
        return super().names[1:]


_STAAD = {
    "id": "Beam, Member",
    "case": "L/C, Load, Load Case",
    "N": "Axial Force, Axial, Fx",
    "V": "Shear-Y, Fy",
    "Mx": "Moment-Z, Mom-Z, Mz",
    "My": "Moment-Y, Mom-Y, My",
}

_STAAD_EXTRA = {"Vx": "Shear-Z, Fz", "T": "Torsion, Moment-X, Mom-X, Mx"}


def _staad(program: str, station: str) -> ForceLayout:
    return ForceLayout(program, _vocabulary(**_STAAD, **_STAAD_EXTRA, station=station), {*_STAAD, "station"}, 1, -1)


END_FORCES = _staad("STAAD end forces", "Node, Jt, Joint")

_CASES = {
    "case": "Output Case, Load Case/Combo, Load, Load Case, Combo, Case",
    "type": "Case Type",
    "step": "Step Type",
    "number": "Step Number, Step Num",
}
#: A reaction acts on the structure, with z upward. A footing takes its opposite, and MX then compresses its +y side.
REACTIONS = ForceLayout(
    "ETABS or SAP2000 reactions",
    _vocabulary(
        id="Label, Joint Label, Joint, Point",
        **_CASES,
        N="FZ, F3",
        Vx="FX, F1",
        Vy="FY, F2",
        Mx="MX, M1",
        My="MY, M2",
    ),
    {"id", "case", "N", "Vx", "Vy", "Mx", "My"},
    compression=1,
    opposite=("Vx", "Vy", "My"),
)
#: ETABS's names for the tables that are a schedule by themselves.
EXPORTS = {"joint": "Joint Reactions", "pier": "Pier Forces"}

LAYOUTS = (
    ForceLayout(
        "ETABS or SAP2000",
        _vocabulary(
            id="Column, Beam, Frame, Label, Brace, Pier, Spandrel",
            **_CASES,
            station="Station, Loc, Location",
            N="P",
            V="V2",
            Mx="M3",
            My="M2",
            Vx="V3",
            T="T",
        ),
        {"id", "case", "Mx"},
    ),
    ForceLayout(
        "Midas",
        _vocabulary(
            id="Elem, Element, Memb",
            case="Load",
            station="Part",
            N="Axial",
            V="Shear-z",
            Mx="Moment-y",
            My="Moment-z",
            Vx="Shear-y",
            T="Torsion",
        ),
        {"id", "case", "station", "Mx"},
    ),
    END_FORCES,
    _staad("STAAD section forces", "Dist, Distance, Section"),
    REACTIONS,
    ForceLayout(
        "rcxl",
        _vocabulary(
            id="id, member, label, name, mark, column, beam",
            case="case, combination, combo, load case, load",
            station="station",
            N="N, Nd, Nu, Pu",
            V="V, Vd, Vu",
            Vy="Vy, Vdy, Vuy",
            Vx="Vx, Vdx, Vux",
            T="T, Td, Tu",
            Mx="Mx, Mdx, Mux, M, Md, Mu",
            My="My, Mdy, Muy",
        ),
        {"id", "Mx"},
        compression=1,
    ),
)


def layout_of(headings: Sequence[Heading]) -> tuple[ForceLayout | None, int]:
    """The layout of a header, with the number of its columns that are known."""
    for layout in LAYOUTS:
        keys = layout.vocabulary.keys(headings)
        if layout.required <= keys:
            # Beside an Mz, Mx is a torsion or a global moment.
            if layout.program == "rcxl" and any(word(split_unit(heading.name)[0]) == "mz" for heading in headings):
                break
            return layout, len(keys)
    return None, 0
