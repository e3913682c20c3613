"""UBC-97 wind."""

from math import atan, degrees

from tests.codes.cases import QUIET, Refused, table

FEET = 15, 20, 25, 30, 40, 60, 80, 100, 120, 160, 200, 300, 400
TABLE_16_G = {
    "B": (0.62, 0.67, 0.72, 0.76, 0.84, 0.95, 1.04, 1.13, 1.20, 1.31, 1.42, 1.63, 1.80),
    "C": (1.06, 1.13, 1.19, 1.23, 1.31, 1.43, 1.53, 1.61, 1.67, 1.79, 1.87, 2.05, 2.19),
    "D": (1.39, 1.45, 1.50, 1.54, 1.62, 1.73, 1.81, 1.88, 1.93, 2.02, 2.10, 2.23, 2.34),
}
PRESSURE = {
    **{f'WIND_CE({z}, "{key}", "US")': Ce for key, row in TABLE_16_G.items() for z, Ce in zip(FEET, row, strict=True)},
    **{f'WIND_CE(1, "{key}")': row[0] for key, row in TABLE_16_G.items()},
    'WIND_CE(50, "B", "US")': (0.84 + 0.95) / 2,
    'WIND_QS(100, "US")': 25.6,
    "WIND_QS(160)": 0.0475 * 160**2,
    'WIND_QS(70, "US") | notes': QUIET,
    'WIND_QS(68, "US") | notes': "70",
    'WIND_P(30, 100, "C", 0.8, "US", 1.15)': 1.23 * 0.8 * 25.6 * 1.15,
    **{
        f'WIND_IW("{use}")': Iw
        for use, Iw in {"essential": 1.15, "hazardous": 1.15, "special": 1, "standard": 1}.items()
    },
}
#: Cq inward and outward, by the slope in twelfths where it matters.
TABLE_16_H = {
    "windward wall": {0: (0.8, None)},
    "leeward wall": {0: (None, -0.5)},
    "leeward roof": {0: (None, -0.7)},
    "flat roof": {0: (None, -0.7)},
    "roof along ridge": {0: (None, -0.7)},
    "windward roof": {
        1.9: (None, -0.7),
        2: (0.3, -0.9),
        8.9: (0.3, -0.9),
        9: (0.4, None),
        12: (0.4, None),
        13: (0.7, None),
    },
    "wall element": {0: (1.2, -1.2)},
    "partly enclosed wall element": {0: (1.2, -1.6)},
    "parapet": {0: (1.3, -1.3)},
    "wall corner": {0: (1.2, -1.5)},
    "roof element": {6.9: (None, -1.3), 7: (1.3, -1.3)},
    "partly enclosed roof element": {1.9: (None, -1.7), 2: (0.8, -1.6), 7: (0.8, -1.6), 7.1: (1.7, -1.7)},
    "eaves": {1.9: (None, -2.3), 2: (None, -2.6), 7: (None, -2.6), 7.1: (None, -1.6)},
    "overhang": {1.9: (None, -2.8)},
    "square chimney": {0: (1.4, None)},
    "octagonal chimney": {0: (1.1, None)},
    "round chimney": {0: (0.8, None)},
    "sign": {0: (1.4, None)},
    "square truss tower": {0: (3.6, None)},
    "square truss tower diagonal": {0: (4.0, None)},
    "triangular truss tower": {0: (3.2, None)},
    "round accessory": {0: (0.8, None)},
    "flat accessory": {0: (1.3, None)},
}
SHAPES = {
    f'WIND_CQ("{part}", {degrees(atan(rise / 12))}, "{direction}")': Refused("direction") if Cq is None else Cq
    for part, slopes in TABLE_16_H.items()
    for rise, both in slopes.items()
    for direction, Cq in zip(("inward", "outward"), both, strict=True)
}
BUILDINGS = {
    'WIND_BANDS(15, 100, "B", "US") | 0 | Windward': 0.62 * 0.8 * 25.6,
    # The upper half of one storey, 10 ft wide. Ce is 1.23 at 30 ft, 1.31 at 40 ft and 1.322 at 42 ft.
    'WIND_PROJECTED(14, 10, 100, "C", "US") | 1 | Force': 1.3 * 1.06 * 25.6 * 70 / 1000,
    'WIND_PROJECTED({38, 4}, 10, 100, "C", "US") | 2 | Force': 1.4 * 1.316 * 25.6 * 20 / 1000,
    'WIND_PROJECTED(200, 10, 100, "C", "US")': Refused("200"),
    'WIND_SCOPE(100, 10, "US")': 2,
    'WIND_SCOPE(300, 200, "US")': 0.75,
    "WIND_OVERTURNING(100, 60, 10)": 100 / (2 / 3 * 300),
    "WIND_OVERTURNING(100, 60, 10, , , , 5)": 100 / 300,
    "WIND_ENCLOSURE(14.5, 100)": "enclosed",
    "WIND_ENCLOSURE(15, 100)": "open",
    'WIND_INLAND(100, "US")': 1320,
    'WIND_INLAND(200, "US")': 2000,
}

test_provision = table(PRESSURE, SHAPES, BUILDINGS)
