"""ACI 318: materials, development lengths and load combinations."""

from math import sqrt

from tests.codes.cases import ALL, BEFORE_19, QUIET, SINCE_14, Refused, aci, table

MATERIALS = (
    aci(["02"], "SI", {"RC_BETA1(30, $)": 0.85, "RC_BETA1(44, $)": 0.75, "RC_BETA1(56, $)": 0.85 - 0.05 * 26 / 7}),
    aci(SINCE_14, "SI", {"RC_BETA1(28, $)": 0.85, "RC_BETA1(42, $)": 0.75, "RC_BETA1(55, $)": 0.65}),
    aci(ALL, "US", {f"RC_BETA1({fc}, $)": value for fc, value in {3000: 0.85, 6000: 0.75, 9000: 0.65}.items()}),
    aci(ALL, "SI", {"RC_EC(25, $)": 4700 * 5, "MAT_G(25, $)": 4700 * 5 / 2.4}),
    aci(ALL, "US", {"RC_EC(3600, $)": 57000 * 60, "MAT_FR(3600, $)": 7.5 * 60, "MAT_FSPLIT(3600, $)": 6.7 * 60}),
    aci(["02"], "SI", {"MAT_FR(25, $)": 0.7 * 5, "MAT_FSPLIT(25, $)": 5 / 1.8, "MAT_TARGET(30, $)": 38.5}),
    aci(SINCE_14, "SI", {"MAT_FR(25, $)": 0.62 * 5, "MAT_FSPLIT(25, $)": 0.56 * 5, "MAT_TARGET(21, $)": 29.3}),
    aci(
        ["19"],
        "SI",
        {
            "MAT_TARGET(20, $)": 27,
            "MAT_TARGET(35, $)": 43.3,
            "MAT_TARGET(36, $)": 1.1 * 36 + 5,
            "MAT_TARGET(30, $, 3)": 30 + 1.34 * 3,
            "MAT_TARGET(30, $, 5)": 30 + 2.33 * 5 - 3.5,
            "MAT_TARGET(40, $, 6)": 0.9 * 40 + 2.33 * 6,
        },
    ),
    aci(
        ["19"],
        "US",
        {
            **{f"MAT_TARGET({fc}, $)": mean for fc, mean in {2900: 3900, 3000: 4200, 5000: 6200, 5200: 6420}.items()},
            "MAT_TARGET(4000, $, 700)": 4000 + 2.33 * 700 - 500,
        },
    ),
    aci(ALL, "SI", {"RC_PHI(0.001, 400, $)": 0.65, "RC_PHI(0.0035, 400, $)": 0.775, "RC_PHI(0.01, 400, $)": 0.9}),
    aci(BEFORE_19, "SI", {"RC_PHI(0.004, 500, $)": 0.65 + 0.25 * 1.5 / 2.5}),
    aci(["19"], "SI", {"RC_PHI(0.004, 500, $)": 0.65 + 0.25 * 1.5 / 3}),
    aci(["02"], "spiral", {"RC_PHI(0.001, 400, $)": 0.70}),
    aci(SINCE_14, "spiral", {"RC_PHI(0.001, 400, $)": 0.75}),
)
SI, US = "RC_MR(300, 500, 900, {}, {}, $) | notes".format, "RC_MR(12, 20, 1.5, {}, {}, $) | notes".format
SCOPE = (
    aci(ALL, "SI", {SI(17, 550): QUIET, SI(16.5, 420): "fc"}),
    aci(ALL, "US", {US(2500, 80000): QUIET, US(2400, 60000): "fc"}),
    aci(BEFORE_19, "SI", {SI(30, 560): "fy"}),
    aci(BEFORE_19, "US", {US(4000, 82000): "fy"}),
    aci(["19"], "SI", {SI(30, 690): QUIET, SI(30, 700): "fy"}),
    aci(["19"], "US", {US(4000, 100000): QUIET, US(4000, 102000): "fy"}),
)

#: fy/√fc of the usual materials: 420 and 25 MPa; 60,000 and 3,600 psi.
RATIO_SI, RATIO_US = 84, 1000


def straight(size, fc, fy, more=""):
    return f'BAR_LD("{size}", "bottom", {fc}, {fy}, ${more})'


def by_table(small, large, fc, fy, lengths, divisors):
    """Table 25.4.2.3, well spaced and then with little cover."""
    formulas = [straight(size, fc, fy, more) for more in ("", f", {lengths[2]}") for size in (small, large)]
    return {formula: fy / sqrt(fc) * lengths[k % 2] / divisors[k] for k, formula in enumerate(formulas)}


LD = RATIO_US / 20
STRAIGHT = (
    aci(["02"], "SI", by_table("Ø16", "Ø20", 25, 420, (16, 20, 15), (25 / 12, 5 / 3, 25 / 18, 10 / 9))),
    aci(SINCE_14, "SI", by_table("Ø16", "Ø20", 25, 420, (16, 20, 15), (2.1, 1.7, 1.4, 1.1))),
    aci(ALL, "US", by_table("#6", "#8", 3600, 60000, (0.75, 1, 0.7), (25, 20, 50 / 3, 40 / 3))),
    aci(
        ["19"],
        "US",
        {
            'BAR_LD("#8", "top", 3600, 60000, $)': 1.3 * LD,
            straight("#8", 12000, 60000): 600 / 20,
            straight("#3", 10000, 60000): 12,
            straight("#8", 3600, 63000): 1.15 * 1.05 * LD,
            straight("#8", 3600, 80000): 1.15 * 4 / 3 * LD,
            straight("#8", 3600, 84000): 1.3 * 1.4 * LD,
            straight("#8", 3600, 60000, ", , , 0.6"): 0.6 * LD,
            straight("#8", 3600, 60000, ", , , , , 0.8"): LD / 0.75,
            straight("#8", 3600, 60000, ", , , , , 0.8") + " | notes": "0.75",
            straight("#8", 3600, 60000, ', 3, 6, , , , "epoxy"'): 1.2 * LD,
            straight("#8", 3600, 60000, ', 2.9, 6, , , , "epoxy"'): 1.5 * LD,
            straight("#8", 3600, 60000, ', 3, 5.9, , , , "epoxy"'): 1.5 * LD,
            'BAR_LD("#8", "top", 3600, 60000, $, 2, 3, , , , "epoxy")': 1.7 * LD,
            # Eq. 25.4.2.4a, with cb = 1.5 in.
            straight("#8", 3600, 60000, ", 1.5, 2, , , , , 0.5"): 3 / 40 * RATIO_US / 2,
            straight("#8", 3600, 60000, ", 1.5, 2, , , , , 1.5"): 3 / 40 * RATIO_US / 2.5,
            straight("#6", 3600, 60000, ", 2, 4, , , , , 1"): 3 / 40 * RATIO_US * 0.8 / 2.5 * 0.75,
        },
    ),
    aci(["14"], "US", {straight("#8", 3600, 80000): 4 / 3 * LD}),
    aci(["02"], "SI", {straight("Ø20", 80, 420): 420 / (25 / 3) * 20 * 3 / 5}),
    aci(
        ["19"],
        "SI",
        {
            straight("Ø20", 80, 420): 420 / 8.3 * 20 / 1.7,
            straight("Ø10", 64, 420): 300,
            straight("Ø20", 25, 440): 1.15 * 88 * 20 / 1.7,
            straight("Ø20", 25, 560): 1.3 * 112 * 20 / 1.7,
        },
    ),
)
HOOK_US, HOOK_SI = 'BAR_LDH("{}", "bottom", 3600, 60000, ${})'.format, 'BAR_LDH("{}", "bottom", 25, 420, ${})'.format
LDH_US, LDH_SI = RATIO_US / 55 * (3600 / 15000 + 0.6), RATIO_SI / 23 * (25 / 105 + 0.6)
HOOKS = (
    aci(
        BEFORE_19,
        "US",
        {
            HOOK_US("#8", ""): 20,
            HOOK_US("#8", ', , , , , "cover"'): 0.7 * 20,
            HOOK_US("#8", ', , , , , "ties"'): 0.8 * 20,
            HOOK_US("#8", ', , , , , , , "epoxy"'): 1.2 * 20,
            HOOK_US("#8", ", , , 0.3"): 8,
            HOOK_US("#4", ", , , 0.3"): 6,
        },
    ),
    aci(
        BEFORE_19,
        "SI",
        {
            HOOK_SI("Ø36", ', , , , , "cover"'): 0.7 * 0.24 * RATIO_SI * 36,
            HOOK_SI("Ø38", ', , , , , "cover"'): 0.24 * RATIO_SI * 38,
            HOOK_SI("Ø12", ", , , 0.3"): 150,
        },
    ),
    aci(
        ["19"],
        "US",
        {
            HOOK_US("#8", ", 5.9, 4.9"): 1.6 * 1.25 * LDH_US,
            HOOK_US("#8", ", 6, 4.9"): 1.6 * LDH_US,
            HOOK_US("#8", ", 5.9, 5"): 1.25 * LDH_US,
            'BAR_LDH("#8", "bottom", 6400, 60000, $)': 1.6 * 1.25 * 750 / 55,
        },
    ),
    aci(["19"], "SI", {HOOK_SI("Ø25", ""): 1.6 * 1.25 * LDH_SI * 125}),
)
LAP = 'BAR_LAP("{}", "bottom", {}, {}, ${})'.format
PRESSED = ', , , , , , , , , , "compression"'
COMPRESSION_AND_LAPS = (
    aci(
        ALL,
        "US",
        {
            'BAR_LDC("#8", "bottom", 3600, 60000, $)': 20,
            'BAR_LDC("#8", "bottom", 6400, 60000, $)': 18,
            'BAR_LDC("#3", "bottom", 6400, 60000, $)': 8,
            LAP("#8", 3600, 60000, ""): 1.3 * LD,
            LAP("#8", 3600, 60000, ", , , 0.5, , 0.5"): LD,
            LAP("#8", 3600, 60000, ", , , 0.52, , 0.5"): 1.3 * LD,
            LAP("#8", 3600, 60000, ", , , 0.5, , 0.52"): 1.3 * LD,
            LAP("#14", 3600, 60000, ""): Refused("lap"),
            LAP("#8", 3000, 60000, PRESSED): 30,
            LAP("#8", 2900, 60000, PRESSED): 40,
            LAP("#8", 3600, 64000, PRESSED): 0.0009 * 64000 - 24,
            LAP("#8", 3600, 80000, PRESSED): 48,
        },
    ),
    aci(
        ALL,
        "SI",
        {
            'BAR_LDC("Ø20", "bottom", 25, 420, $)': 0.24 * RATIO_SI * 20,
            'BAR_LDC("Ø20", "bottom", 49, 420, $)': 0.043 * 420 * 20,
            'BAR_LDC("Ø10", "bottom", 49, 420, $)': 200,
            LAP("Ø20", 21, 420, PRESSED): 0.071 * 420 * 20,
            LAP("Ø20", 20, 420, PRESSED): 4 / 3 * 0.071 * 420 * 20,
            LAP("Ø20", 25, 450, PRESSED): (0.13 * 450 - 24) * 20,
        },
    ),
    aci(["19"], "US", {LAP("#8", 3600, 84000, PRESSED): 1.3 * 1.3 * 1.4 * LD}),
    aci(["19"], "SI", {LAP("Ø20", 25, 560, PRESSED): 1.3 * 1.3 * 112 * 20 / 1.7}),
)


def load(end, D, L, **others):
    order = "W", "E", "wind", "Lr", "S", "R", "H", "F", "T", "live"
    return f"LOAD_{end}({D}, {L}, $, {', '.join(str(others.get(name, '')) for name in order)})"


SERVICE_WIND = {"wind": '"service"'}
COMBINATIONS = (
    aci(
        ALL,
        "SI",
        {
            load("MAX", 10, 0, F=2): 1.4 * 12,
            load("MAX", 10, 9, H=3, F=2, T=1): 12 + 1.6 * 9 + 1.6 * 3 + 1.2 * 2 + 1.2,
            **{load("MAX", 10, 9, **{roof: 2}): 12 + 1.6 * 9 + 0.5 * 2 for roof in ("Lr", "S", "R")},
            **{load("MAX", 10, 2, **{roof: 9}): 12 + 1.6 * 9 + 2 for roof in ("Lr", "S", "R")},
            load("MAX", 10, 0, S=9, W=2, **SERVICE_WIND): 12 + 1.6 * 9 + 0.8 * 2,
            load("MAX", 10, 2, S=1, W=9, **SERVICE_WIND): 12 + 1.6 * 9 + 2 + 0.5,
            load("MAX", 10, 2, S=1, E=9): 12 + 9 + 2 + 0.2,
            load("MAX", 10, 2, E=9, live='"half"'): 12 + 9 + 1,
            load("MIN", 10, 2, W=9, H=-1, **SERVICE_WIND): 9 - 1.6 * 9 - 1.6,
            load("MIN", 10, 2, E=9, H=-1): 9 - 9 - 1.6,
            load("MIN", 10, 2, H=-3): 9 - 1.6 * 3,
        },
    ),
    aci(["02"], "SI", {load("MAX", 10, 2, W=9): 12 + 1.6 * 9 + 2}),
    aci(
        SINCE_14,
        "SI",
        {
            load("MAX", 10, 2, W=9, F=2, H=3): 12 + 9 + 2 + 1.2 * 2 + 1.6 * 3,
            load("MAX", 10, 0, H=3): 14 + 1.6 * 3,
        },
    ),
)

test_provision = table(*MATERIALS, *SCOPE, *STRAIGHT, *HOOKS, *COMPRESSION_AND_LAPS, *COMBINATIONS)
