"""The building frame's example in other codes and units."""

from rcxl.books.kit import Example
from rcxl.books.templates._shared.designed_members import US_MATERIALS
from rcxl.books.templates._shared.wind_site import WIND_EXAMPLES

#: The accelerations of TBDY's frequent earthquake, for drift.
_FREQUENT = {"Ss_3": 0.45, "S_13": 0.13}


def _in_every_storey(**sizes: float) -> dict[str, list[float]]:
    """Repeat some sizes of members in all six storeys of the example."""
    return {name: [size] * 6 for name, size in sizes.items()}


EXAMPLE = Example(
    us={
        **US_MATERIALS,
        "dc": 2.5,
        "column_sizes": "#6+#8+#9",
        "V": 100,
        "spacing": 24,
        "breadth": 96,
        "bays": [18] * 3,
        "heights": [11] * 6,
        "edge_b": [16] * 6,
        "edge_h": [18] * 3 + [16] * 3,
        "inner_b": [18] * 3 + [16] * 3,
        "inner_h": [20] * 3 + [16] * 3,
        "beam_b": [14] * 6,
        "beam_h": [24] * 3 + [22] * 3,
        "dead": [110] * 5 + [100],
        "live": [50] * 5 + [20],
        "walls": [0.3] * 5,
        "posts": [5] * 6,
    },
    metric={"edge_h": [450] * 3 + [400] * 3, "inner_h": [550] * 3 + [450] * 3},
    loads=("dead", "live", "walls", "posts"),
    designed=("bar", "column_sizes"),
    by_code={
        **WIND_EXAMPLES,
        "EC2": {"wind_code": "EN1991", **WIND_EXAMPLES["EN1991"]},
        "EC2 US": {"wind_code": "EN1991", **WIND_EXAMPLES["EN1991 US"]},
        "UBC97": {"qp": None, "exposure": "B"},
        "UBC97 US": {"qp": None, "exposure": "B"},
        "UK": {"wind_code": "EN1991 UK", "qp": 900, "cmin_dur": 15},
        "UK US": {"wind_code": "EN1991 UK", "qp": 19, "cmin_dur": 0.6},
        "TBDY2018": {
            **_in_every_storey(edge_b=450, edge_h=600, inner_b=550, inner_h=700, beam_b=350, beam_h=700),
            **_FREQUENT,
            "fc": "C35",
        },
        "TBDY2018 US": {
            **_in_every_storey(edge_b=20, edge_h=26, inner_b=24, inner_h=30, beam_b=16, beam_h=30),
            **_FREQUENT,
            "fc": 5000,
        },
    },
)
