"""The continuous beam's calls of the functions that analyse and design it, and the columns of their tables."""

from enum import IntEnum, auto
from typing import NamedTuple

from rcxl.books.kit import Array, Draft, call
from rcxl.books.templates._shared.designed_members import DETAILING
from rcxl.books.templates._shared.table_columns import BeamTable

#: The most spans and point loads that the template has room for.
SPANS = 8
SUPPORTS = SPANS + 1
POINT_LOADS = 8
_POINTS_IN_A_SPAN = 21

_BEAM = {
    "spans": "spans",
    "g": "dead",
    "q": "live",
    "left": "left_end",
    "right": "right_end",
    "point_loads": "given_loads",
    "sections": "sections",
    "supports": "given_supports",
    "pattern": "pattern",
}

#: The cells of the arguments that the template names otherwise. `dead` is calculated, since it holds the own weight.
SECOND_NAMES = {"q": "live", "left": "left_end", "right": "right_end", "exposure": "surroundings", "g": "dead"}


class EnvelopeTable(IntEnum):
    """BEAM_ENVELOPE gives a row for each span, with its forces at the support centres."""

    SPAN = auto()
    M_LEFT = auto()
    M_SPAN = auto()
    M_RIGHT = auto()
    V_LEFT = auto()
    V_RIGHT = auto()


class BeamDiagramTable(IntEnum):
    """BEAM_DIAGRAM gives a row for each point along the beam."""

    SPAN = auto()
    X = auto()
    LEAST_M = auto()
    GREATEST_M = auto()
    LEAST_V = auto()
    GREATEST_V = auto()


class SupportTable(IntEnum):
    """BEAM_REACTIONS gives a row for each support."""

    SUPPORT = auto()
    DEAD = auto()
    LIVE = auto()
    LEAST_R = auto()
    GREATEST_R = auto()
    M = auto()


class SpanTables(NamedTuple):
    """These are the tables on the hidden sheet."""

    envelope: Array
    diagram: Array
    reactions: Array
    bars: Array


def span_tables(book: Draft) -> SpanTables:
    """Call the functions that analyse the beam and design its spans."""
    envelope = call("BEAM_ENVELOPE", **_BEAM, category="category")
    diagram = call("BEAM_DIAGRAM", **_BEAM, category="category", points=_POINTS_IN_A_SPAN)
    reactions = call("BEAM_REACTIONS", **_BEAM, category="category")
    bars = call("BEAM_BARS", **_BEAM, **DETAILING, fc="fc")
    # The diagram has a point on each side of a point load.
    diagram_rows = _POINTS_IN_A_SPAN * SPANS + 2 * POINT_LOADS
    return SpanTables(
        envelope=book.array("Envelope", envelope, SPANS, len(EnvelopeTable)),
        diagram=book.array("Diagram", diagram, diagram_rows, len(BeamDiagramTable)),
        reactions=book.array("Reactions", reactions, SUPPORTS, len(SupportTable)),
        bars=book.array("Bars", bars, SPANS, len(BeamTable)),
    )
