"""Members of every kind in which each input is given, and no two numbers are alike.

Numbers are in SI. In a text, a size in mm stands between braces, and a number stays as it is.
Inputs that exclude each other are in different samples of a kind, and those that only some codes take are added
under those codes.
"""

import random
import re
from typing import NamedTuple

from rcxl.catalogue.arguments import Choice, Number
from rcxl.catalogue.lists import ListOf
from rcxl.core.quantities import SIZE

#: Every concrete code, and each system of units at least twice.
BASES = [
    "TS500 SI",
    "TS500 TBDY2018 MKS",
    "ACI318-19 US",
    "ACI318-14 MKS",
    "ACI318-02 SI",
    "EC2 US",
    "EC2 UK SI",
]


class Sample(NamedTuple):
    kind: str
    inputs: dict
    #: Further inputs by a word of the code.
    under: dict = {}  # noqa: RUF012


MATERIALS = {"fc": 32, "fy": 480}
DURABILITY = {"EC2": {"exposure": "XC3", "cmin_dur": 21}}

BEAM = MATERIALS | {
    "M_sag": 150, "M_hog": 210, "V": 170, "b": 340, "h": 640, "cover": 54, "bottom": "4Ø20", "top": "5Ø22",
    "stirrups": "4L-Ø10/{95}", "span": 6.5, "support": "end", "T": 7, "M_dead": 63, "M_live": 36,
    "partitions": "tolerant", "fyw": 445, "zone": "end", "bars2": "2Ø16", "web_bars": "4Ø12", "bf": 1100, "hf": 140,
    "exposure": "exterior", "ln": 5.3, "N": 55, "aggregate": 17, "use": "roof", "sustained": 0.4, "g": 23, "q": 12,
    "Ec": 29000, "bar": "Ø18", "redistribution": 0.08, "flange": "L",
}  # fmt: skip
BEAM_UNDER = {
    "EC2": DURABILITY["EC2"] | {"creep": 2.2, "shrinkage": 0.00045, "cot": 1.7, "flange_steel": 520},
    "TBDY2018": {"Vdy": 80, "V_cap": 260, "column": 470, "role": "frame"},
}
COLUMN = MATERIALS | {
    "N": 1300, "Mx": 140, "My": 60, "b": 450, "h": 560, "dc": 79, "bars": "12Ø22", "nb": 4, "sizes": "Ø20+Ø22",
    "ties": "4L-Ø12/{80}", "Vy": 95, "Vx": 38, "ln": 3.4, "M1x": 85, "M1y": -26, "Rm": 0.55, "ln_y": 2.8, "fyw": 445,
    "exposure": "exterior", "T": 2, "s_middle": 150,
}  # fmt: skip
COLUMN_UNDER = {
    "EC2": DURABILITY["EC2"] | {"creep": 1.8},
    "TBDY2018": {"Ndm": 1150, "Vey": 240, "Vex": 190, "splices": "coupled"},
}
SWAY = {
    "frame": "sway", "frame_y": "sway", "k": 1.5, "k_y": 1.25, "beta_s": 1.22, "beta_s_y": 1.1, "Msx": 75, "Ms1x": 47,
    "Rm_sway": 0.2, "k_braced": 0.85,
}  # fmt: skip
JOINT = MATERIALS | {
    "N": 1500, "Vcol": 150, "section": "RECT {560}x{620} 12Ø22 dc={55}", "beam": "{350}x{600}", "top": "4Ø20",
    "bottom": "3Ø18", "position": "interior", "cover": 35, "above": "RECT {500}x{550} 12Ø20 dc={50}", "N_above": 1200,
    "ties": "4L-Ø12/{90}", "beam2": "{400}x{550}", "top2": "4Ø18", "bottom2": "3Ø16", "cross": 480, "offset": 25,
    "fyw": 500, "stirrup": "Ø10",
}  # fmt: skip
CONNECTION = MATERIALS | {
    "c1": 520, "c2": 450, "d": 245, "h": 310, "M1": 45, "M2": 18, "fyw": 445, "p": 14, "about": "column", "rho": 0.009,
}  # fmt: skip
HEADS = {"drop1": 2100, "drop2": 1750, "drop_depth": 90, "cap1": 880, "cap2": 760, "cap_depth": 200}
FOOTING = MATERIALS | {
    "N": [1400, 980], "Mx": [70, 48], "My": [110, 85], "case": ["factored", "service"], "c1": 480, "c2": 390,
    "cover": 80, "B": 3.1, "L": 2.6, "h": 720, "bars_x": "Ø20/{150}", "bars_y": "Ø16/{110}", "qa": 260, "gamma": 18,
    "depth": 1.7, "water": 1.2, "friction": 0.45, "Vx": [60, 42], "Vy": [33, 24], "top": "Ø12/{200}",
    "ends": "hooked", "dowels": "12Ø16", "fc_column": 40, "ex": 0.12, "ey": -0.07, "support": "concrete",
    "exposure": "exterior", "FS_sliding": 1.35, "FS_overturning": 1.9, "wind": "service", "category": "C",
    "overstrength": 2.5,
}  # fmt: skip
RETAINING = MATERIALS | {
    "H": 3.5, "gamma": 18, "phi": 35, "cover": 55, "B": 3.7, "toe": 0.85, "t": 430, "hb": 680, "stem_bars": "Ø16/{125}",
    "bottom": "Ø18/{150}", "top": "Ø20/{140}", "secondary": "Ø16/{110}", "qa": 240, "friction": 0.58, "water": 2.8,
    "surcharge": 9, "slope": 7, "dead_surcharge": 4, "cover_base": 80, "t_top": 280, "ends": "hooked", "depth": 1.1,
    "phi_base": 30, "gamma_base": 20.5, "passive": "counted", "relief": "ignored", "exposure": "exterior",
    "exposure_base": "soil", "FS_sliding": 1.35, "FS_overturning": 1.9,
}  # fmt: skip
WALL = MATERIALS | {
    "N": 2600, "M": 5200, "V": 700, "lw": 4200, "t": 310, "cover": 54, "vertical": "Ø12/{200}",
    "horizontal": "Ø10/{150}", "end_bars": "12Ø18", "end_length": 920, "ties": "6L-Ø12/{80}", "Hw": 22, "lu": 3.1,
    "k": 0.85, "M_out": 65, "V_out": 37, "curtains": 2, "exposure": "exterior", "Rm": 0.55, "z": 6.5,
    "D": 2.2, "beta_v": "1",
}  # fmt: skip
WALL_UNDER = {
    "EC2": DURABILITY["EC2"] | {"creep": 1.8},
    "TBDY2018": {
        "M_base": 7400, "V_base": 950, "Ndm": 2250, "coupled": "yes",
        "Mr_base": 11000, "M_beams": 480, "crossties": "10Ø10",
    },
}  # fmt: skip
SLAB = MATERIALS | {
    "dead": 1.8, "live": 3, "lx": 4.9, "h": 240, "cover": 34, "support_x": 470, "partitions": "tolerant",
    "exposure": "interior", "weight": 24, "bottom_x": "Ø12/{150}", "top_x": "Ø16/{140}", "bottom_y": "Ø10/{125}",
}  # fmt: skip
TWO_WAYS = {"ly": 4.3, "support_y": 400, "top_y": "Ø14/{120}", "nx": 3, "ny": 4}
SLAB_UNDER = {"EC2": DURABILITY["EC2"] | {"category": "C"}}
PANEL_EDGES = {"x_start": "beam", "x_end": "continuous", "y_start": "fixed", "y_end": "beam"}
MIDDLE_STRIPS = {
    "middle_bottom_x": "Ø10/{130}", "middle_top_x": "Ø12/{175}", "middle_bottom_y": "Ø10/{140}",
    "middle_top_y": "Ø12/{190}",
}  # fmt: skip

SAMPLES = {
    "beam by its cover": Sample("beam", BEAM, BEAM_UNDER),
    "beam by its depths": Sample("beam", BEAM | {"d": 520, "d2": 78}, BEAM_UNDER | {"ACI318-02": {"fy": 350}}),
    "braced column": Sample(
        "column", COLUMN | {"frame": "braced", "frame_y": "unknown", "k": 0.9, "k_y": 0.75}, COLUMN_UNDER
    ),
    "sway column": Sample("column", COLUMN | SWAY, COLUMN_UNDER),
    "joint": Sample("joint", JOINT),
    "connection with steel": Sample(
        "punching",
        CONNECTION | {"V": 640, "position": "edge", "steel": "12L-Ø10/{110}", "lines": 12, "kind": "stirrups"},
        {"EC2": {"beta": 1.45}, "TBDY2018": {"V_E": 25, "M1_E": 16, "M2_E": -7, "overstrength": 2.4}},
    ),
    "connection with heads": Sample(
        "punching", CONNECTION | HEADS | {"V": 560, "position": "corner", "axes": "parallel"}
    ),
    "footing": Sample("footing", FOOTING, {"EC2": DURABILITY["EC2"] | {"phi": 29, "cohesion": 6, "cu": 125}}),
    "retaining wall": Sample("retaining", RETAINING, {"EC2": DURABILITY["EC2"] | {"cohesion": 6, "cu": 125}}),
    "wall": Sample("wall", WALL, WALL_UNDER),
    "one-way slab": Sample(
        "panel",
        SLAB | {"system": "one-way", "nx": 3, "x_start": "simple", "x_end": "fixed", "method": "elastic"},
        SLAB_UNDER,
    ),
    "two-way slab": Sample("panel", SLAB | TWO_WAYS | PANEL_EDGES | {"system": "two-way", "alpha": 2.4}, SLAB_UNDER),
    "flat plate": Sample("panel", SLAB | TWO_WAYS | MIDDLE_STRIPS | {"system": "flat plate"}, SLAB_UNDER),
}  # fmt: skip
CASES = [(name, basis) for name in SAMPLES for basis in BASES if SAMPLES[name].kind != "joint" or "TBDY" in basis]
#: Inputs that hold what others do, in another form.
SAID_OTHERWISE = {"column": {"section"}, "panel": {"bars"}}


def inputs_without_a_sample(kind):
    """The inputs of a kind that none of its samples has."""
    named = set(SAID_OTHERWISE.get(kind.name, ()))
    for sample in SAMPLES.values():
        if sample.kind == kind.name:
            named.update(sample.inputs, *sample.under.values())
    return [item for name, item in kind.inputs.declared.items() if name not in named]


def usual_value(argument):
    """A value in SI for an input that has no sample, so that a new one is tried as soon as it is declared."""
    if isinstance(argument, Choice):
        return argument.words[-1]
    low, high = argument.usual or (argument.low, argument.high)
    return (0.6 * low + 0.4 * high) / argument.quantity.factor("SI")


def drawn(kind, sample, basis, seed):
    """A sample's inputs in the units of a basis. Each number is lessened by its own seeded share, up to 4 %."""
    inputs = dict(sample.inputs)
    for word, further in sample.under.items():
        if word in basis.split():
            inputs |= further
    for item in inputs_without_a_sample(kind):
        inputs[item.name] = usual_value(item.argument)
    shares = random.Random(f"{basis} {seed}")
    units = basis.split()[-1]

    def in_units(number, quantity):
        return float(f"{number * quantity.factor('SI') / quantity.factor(units):.5g}")

    def typed(value, argument):
        if isinstance(value, list):
            return [typed(entry, argument) for entry in value]
        if isinstance(value, str) and value.isdigit():
            return int(value)
        if isinstance(value, str):
            return re.sub(r"\{(\d+)\}", lambda size: f"{in_units(int(size[1]), SIZE):g}", value)
        number = argument.item if isinstance(argument, ListOf) else argument
        assert isinstance(number, Number)
        return value if number.integer else in_units(value * shares.uniform(0.96, 1), number.quantity)

    return {name: typed(value, kind.inputs.declared[name].argument) for name, value in inputs.items()}
