"""EN 1992-1-1's anchorage and laps, each branch and both sides of each limit."""

from math import log, pi, sqrt

from tests.codes.cases import Refused, table, under

FYD = 500 / 1.15


def basic(size, fck=25, bond=1.0):
    fctm = 0.3 * fck ** (2 / 3) if fck <= 50 else 2.12 * log(1 + (fck + 8) / 10)
    return size * FYD / (4 * 2.25 * bond * 0.7 * fctm / 1.5)


STRAIGHT = {
    'BAR_LD(16, "bottom", 25, 500, $)': basic(16),
    'BAR_LD(16, "top", 25, 500, $)': basic(16, bond=0.7),
    'BAR_LD(16, "poor", 25, 500, $)': basic(16, bond=0.7),
    'BAR_LD(32, "bottom", 25, 500, $)': basic(32),
    'BAR_LD(33, "bottom", 25, 500, $)': basic(33, bond=0.99),
    'BAR_LD(40, "bottom", 25, 500, $) | notes': "8.8",
    'BAR_LD(16, "bottom", 55, 500, $)': basic(16, 55),
    'BAR_LD(16, "bottom", 80, 500, $)': basic(16, 60),
    'BAR_LD(16, "bottom", 25, 500, $, 24, 100)': 0.925 * basic(16),
    'BAR_LD(16, "bottom", 25, 500, $, 100, 48)': 0.925 * basic(16),
    'BAR_LD(16, "bottom", 25, 500, $, 10, 100)': basic(16),
    'BAR_LD(16, "bottom", 25, 500, $, 100, 200)': 0.7 * basic(16),
    'BAR_LD(16, "bottom", 25, 500, $, 100)': basic(16),
    'BAR_LD(16, "bottom", 25, 500, $, 100) | notes': "both cc and gap",
    'BAR_LD(16, "bottom", 25, 500, $, , , 0.5)': basic(16) / 2,
    'BAR_LD(16, "bottom", 25, 500, $, , , 0.1)': 160,
    'BAR_LD(8, "bottom", 25, 500, $, , , 0.1)': 100,
    'BAR_LD(16, "bottom", 25, 500, $, , , , "plain")': Refused("ribbed"),
    'BAR_LD(16, "bottom", 25, 500, $, , , , , 0.8)': Refused("lightweight"),
    'BAR_LD(16, "bottom", 25, 500, $, , , , , , "epoxy")': Refused("epoxy"),
    'BAR_LD(16, "bottom", 100, 500, $)': Refused("C90"),
}
BENT = {
    'BAR_LDH(16, "bottom", 25, 500, $)': basic(16),
    'BAR_LDH(16, "bottom", 25, 500, $, 48, 200)': basic(16),
    'BAR_LDH(16, "bottom", 25, 500, $, 56, 200)': 0.7 * 0.925 * basic(16),
    'BAR_LDH(16, "bottom", 25, 500, $, 200, 400)': 0.49 * basic(16),
    'BAR_LDH(16, "bottom", 25, 500, $, , , , , "both") | notes': "confinement",
}
COMPRESSED = {
    'BAR_LDC(16, "bottom", 25, 500, $, 100, 200)': basic(16),
    'BAR_LDC(16, "bottom", 25, 500, $, , , 0.1)': 160,
    'BAR_LDC(8, "bottom", 25, 500, $, , , 0.1)': 100,
}
LAPS = {
    'BAR_LAP(16, "bottom", 25, 500, $)': 1.5 * basic(16),
    'BAR_LAP(16, "bottom", 25, 500, $, , , , , 0.5)': sqrt(2) * basic(16),
    'BAR_LAP(16, "bottom", 25, 500, $, , , , , 0.2)': basic(16),
    'BAR_LAP(16, "top", 25, 500, $, 24, 100)': 1.5 * 0.925 * basic(16, bond=0.7),
    'BAR_LAP(16, "bottom", 25, 500, $, , , 0.1)': 240,
    'BAR_LAP(10, "bottom", 25, 500, $, , , 0.1)': 200,
    'BAR_LAP(16, "bottom", 25, 500, $, 100, 200, , , 0.5, , , , , "compression")': sqrt(2) * basic(16),
}
#: The area of a 16 mm bar, and calls up to Ast.
AREA = 64 * pi
LD, LDH = (
    'BAR_LD(16, "bottom", 25, 500, $, {}, , , , , , {})'.format,
    'BAR_LDH(16, "bottom", 25, 500, $, {}, , , , , , {})'.format,
)
LAP = 'BAR_LAP(16, "bottom", 25, 500, $, , , {}, , , , , , , {}, {})'.format
CONFINED = {
    LD(", ", '"4Ø8", 0.1'): 0.925 * basic(16),
    LD(", ", '"4Ø8", 0.05'): 0.9625 * basic(16),
    LD(", ", "40, 0.1"): basic(16),
    LD(", ", "900, 0.1"): 0.7 * basic(16),
    LD(", ", "200"): Refused("Ast and K go together"),
    LD(", ", ", , 5"): 0.8 * basic(16),
    LD(", ", ", , 10"): 0.7 * basic(16),
    LD(", ", ', , , "yes"'): 0.7 * basic(16),
    LD("24, 100", '"4Ø8", 0.1, 2'): 0.925 * 0.925 * 0.92 * basic(16),
    LD("32, 100", '"4Ø8", 0.1, 5, "yes"'): 0.49 * basic(16),
    LDH("56, 200", '"4Ø8", 0.1, 2, "yes"'): 0.49 * 0.925 * 0.925 * 0.92 * basic(16),
    'BAR_LDC(16, "bottom", 25, 500, $, , , , , , "yes")': 0.7 * basic(16),
    LAP("", "", '"4Ø8", 0.1'): 1.5 * basic(16),
    LAP(0.8, "", "400, 0.1, 1"): 1.5 * 0.8 * 0.96 * (1 - 0.1 * (400 / AREA - 0.8)) * basic(16),
    LAP("", '"compression"', "400, 0.1, 5"): 1.5 * basic(16),
}
CURTAILED = {
    'BAR_EXTENSION(16, 400, $, "cut", 25, 500, "bottom")': 450 + basic(16),
    'BAR_EXTENSION(16, 400, $, "cut", 25, 500)': 450 + basic(16, bond=0.7),
    "BAR_EXTENSION(16, 400, $)": Refused("needs fc and fy"),
    'BAR_CUTOFF(800, 400, 2, "linear", 16, 400, $, , 25, 500, "bottom")': 1.45 + basic(16) / 1000,
}

test_provision = table(
    *(under("EC2", cases) for cases in (STRAIGHT, BENT, COMPRESSED, LAPS, CONFINED, CURTAILED)),
    {
        'BAR_LD(16, "bottom", 25, 420, "TS500", , , , , , , , , , 5) | notes': "are not used",
        'BAR_LD(16, "bottom", 25, 500, "EC2 UK")': basic(16),
        'BAR_LD(16, "bottom", "25 MPa", "500 MPa", "EC2 MKS")': basic(16) / 10,
    },
)
