"""EN 1992-1-1 in service: cracks, stresses, span over depth and deflection, against arithmetic that is done here."""

from math import exp, pi, sqrt

import numpy as np
import pytest

from rcxl.functions import evaluate, find
from tests.codes.cases import QUIET, Near, Refused, table, under

FCTM, ECM = 0.3 * 30 ** (2 / 3), 22000 * 3.8**0.3
N = 200e3 / ECM
#: A 300 × 500 beam with 4Ø20 inside Ø8 links at a cover of 30.
AS, D, MCR = 400 * pi, 452, FCTM * 300 * 500**2 / 6


def cracked(n, As=AS, b=300, d=D):
    x = n * As / b * (sqrt(1 + 2 * b * d / (n * As)) - 1)
    return x, b * x**3 / 3 + n * As * (d - x) ** 2


def width(stress, x, As=AS, b=300, h=500, d=D, c=38, size=20, kt=0.4, k1=0.8, n=N, spacing=None):
    rho = As / (b * min(2.5 * (h - d), (h - x) / 3))
    strain = max(stress - kt * FCTM * (1 + n * rho) / rho, 0.6 * stress) / 200e3
    return strain * (spacing or 3.4 * c + 0.2125 * k1 * size / rho)


def curvatures(M, zeta, creep=0.0, shrinkage=0.0):
    E = ECM / (1 + creep)
    n = 200e3 / E
    x, Icr = cracked(n)
    xu = (150e3 * 250 + (n - 1) * AS * D) / (150e3 + (n - 1) * AS)
    Iu = 300 * 500**3 / 12 + 150e3 * (xu - 250) ** 2 + (n - 1) * AS * (D - xu) ** 2
    by_shrinkage = shrinkage * n * AS * (zeta * (D - x) / Icr + (1 - zeta) * (D - xu) / Iu)
    return M / E * (zeta / Icr + (1 - zeta) / Iu), by_shrinkage


def zeta(M, beta=0.5):
    return 1 - beta * (MCR / M) ** 2


def steel_stress(M, creep):
    x, Icr = cracked(N * (1 + creep))
    return N * (1 + creep) * M * (D - x) / Icr


def light(rho, fck=25):
    return 11 + 1.5 * fck / 1000 / rho + 3.2 * sqrt(fck) * (sqrt(fck) / 1000 / rho - 1) ** 1.5


X = cracked(N)[0]
BARS = 'RC_CRACK({}, 300, "4Ø20", 30, $, 8, , {}, 500, 30{})'.format
CRACKS = {
    BARS(250, "", ""): width(250, X),
    BARS(50, "", ""): width(50, X),
    BARS(250, "", ', "short"'): width(250, X, kt=0.6),
    BARS(250, '"plain"', ""): width(250, X, k1=1.6),
    BARS(250, "", ", , 200"): width(250, 200),
    BARS(250, "", ", , , 15"): width(250, cracked(15)[0], n=15),
    BARS(250, "", ", , 460"): Refused("less than d"),
    'RC_CRACK(250, 336, "2Ø20", 30, $, 8, , , 500, 30, , 100)': width(250, 100, 200 * pi, 336),
    'RC_CRACK(250, 338, "2Ø20", 30, $, 8, , , 500, 30, , 100)': width(250, 100, 200 * pi, 338, spacing=520),
    'RC_CRACK(250, 300, "4Ø20", 30, $)': Refused("needs h and fc"),
    'RC_CRACK_LIMIT("interior", $)': 0.4,
    'RC_CRACK_LIMIT("X0", $)': 0.4,
    'RC_CRACK_LIMIT("XC1", $)': 0.4,
    'RC_CRACK_LIMIT("XC2", $)': 0.3,
    'RC_CRACK_LIMIT("aggressive", $)': 0.3,
    'RC_CRACK_LIMIT("XC1", "EC2 UK")': 0.3,
    'RC_CRACK_LIMIT("XC1", "TS500")': Refused("class of EN 1992"),
}
SPANS = {
    'RC_SPAN_DEPTH(0.005, "simple", 25, 500, $)': 18.5,
    'RC_SPAN_DEPTH(0.004, "end", 25, 500, $)': 1.3 * light(0.004),
    'RC_SPAN_DEPTH(0.01, "interior", 25, 500, $)': 1.5 * 14.75,
    'RC_SPAN_DEPTH(0.01, "flat slab", 25, 500, $)': 1.2 * 14.75,
    'RC_SPAN_DEPTH(0.01, "cantilever", 25, 500, $)': 0.4 * 14.75,
    'RC_SPAN_DEPTH(0.015, "simple", 25, 500, $, , 0.005)': 14.75 + 5 / 12,
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, $, , 0.01)': Refused("less than rho"),
    'RC_SPAN_DEPTH(0.01, "simple", 25, 400, $, 1.6)': 2 * 14.75,
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, $, 1.51) | notes': "no cap",
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, $, 1.5) | notes': QUIET,
    'RC_SPAN_DEPTH(0.01, "simple", 25, 400, "EC2 UK", 1.6)': 1.5 * 14.75,
    'RC_SPAN_DEPTH(0.002, "end", 25, 500, $)': 1.3 * light(0.002),
    'RC_SPAN_DEPTH(0.002, "end", 25, 500, "EC2 UK")': 52,
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, $, , , 3)': 14.75,
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, $, , , 3.1)': 0.8 * 14.75,
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, $, , , , "fragile", 6)': 14.75,
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, $, , , , "fragile", 10)': 0.7 * 14.75,
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, $, , , , "tolerant", 10)': 14.75,
    'RC_SPAN_DEPTH(0.01, "flat slab", 25, 500, $, , , , "fragile", 10)': 0.85 * 1.2 * 14.75,
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, $, , , , "fragile")': Refused("needs the span"),
    'RC_SPAN_DEPTH(0.01, "simple", 25, 500, "TS500")': Refused("RC_HMIN"),
    'RC_HMIN(6, "simple", 500, $)': Refused("RC_SPAN_DEPTH"),
}
SECTION = 'RC_CURVATURE({}, 300, 500, 452, "4Ø20", 30, $, {})'.format
FIRST_STRESS = 140e6 * X / cracked(N)[1]
CURVATURES = {
    "RC_MCR(300, 500, 30, $)": MCR / 1e6,
    "RC_MODULAR(30, $)": N,
    "RC_IE(80, 40, 3E9, 1E9, $)": 1e9 / (0.875 + 0.125 / 3),
    'RC_IE(80, 40, 3E9, 1E9, $, "short")': 1e9 / (0.75 + 0.25 / 3),
    "RC_IE(40, 40, 3E9, 1E9, $)": 3e9,
    "RC_IE_SPAN(2E9, 1E9, $)": Refused("RC_CURVATURE"),
    "RC_LAMBDA($)": Refused("RC_CURVATURE"),
    SECTION(30, "0, 0"): 1e3 * curvatures(30e6, 0)[0],
    SECTION(90, '0, 0, , , , , "short"'): 1e3 * curvatures(90e6, zeta(90e6, 1))[0],
    SECTION(90, "2, 0.0004"): 1e3 * sum(curvatures(90e6, zeta(90e6), 2, 4e-4)),
    SECTION(140, "2, 0"): 1e3 * curvatures(140e6, zeta(140e6), 2 * exp(1.5 * (FIRST_STRESS / 30 - 0.45)))[0],
    'RC_DEFLECTION_LIMIT(5, "floor", $)': 20,
    'RC_DEFLECTION_LIMIT(5, "roof", $)': 20,
    'RC_DEFLECTION_LIMIT(5, "tolerant", $)': 20,
    'RC_DEFLECTION_LIMIT(5, "fragile", $)': 10,
}


def beam(**changes):
    """BEAM_CHECK of the beam above, with arguments by name."""

    given = {"M_sag": 170, "M_hog": 0, "V": 100, "b": 300, "h": 500, "cover": 30, "fc": 30, "fy": 500, "code": "$"}
    given |= {"bottom": '"4Ø20"', "stirrups": '"Ø8/150"', "span": 6, "support": '"simple"', "M_dead": 80, "M_live": 40}
    given |= {"creep": 2, "shrinkage": 0.0004} | changes
    names = [argument.name for argument in find("BEAM_CHECK").arguments]
    return f"BEAM_CHECK({', '.join(str(given.get(name, '')) for name in names).rstrip(', ')})"


#: The middles of equal strips along a span.
ALONG = (np.arange(4000) + 0.5) / 4000


def bent(lasting, largest, creep=2, shrinkage=4e-4, beta=0.5):
    """The curvature of sections that have the same bars on whichever face is in tension."""
    cracked_share = np.where(abs(largest) > MCR, zeta(np.maximum(abs(largest), MCR), beta), 0)
    return np.sign(lasting) * sum(curvatures(abs(lasting), cracked_share, creep, shrinkage))


def sag(curvature, span=6000):
    """The greatest deflection between two supports, by integrating twice."""
    line = np.cumsum(np.cumsum(curvature)) * (span / len(ALONG)) ** 2
    return (line[-1] * (ALONG + ALONG[0]) - line).max()


def near(value):
    return Near(0.998 * value, 1.002 * value)


def simple(lasting, largest, **others):
    shape = 4e6 * ALONG * (1 - ALONG)
    return sag(bent(lasting * shape, largest * shape, **others))


def cantilever(power):
    return (bent(92e6 * ALONG**power, 120e6 * ALONG**power) * ALONG).mean() * 2000**2


TOTAL, DEAD = simple(92, 120), simple(80, 80, creep=0, shrinkage=0, beta=1)
LONG = cracked(3 * N)[0]
MIXED = cracked(N * (1 + 2 * 92 / 120))
CANTILEVER = {"M_sag": 0, "M_hog": 170, "bottom": "", "top": '"4Ø20"', "span": 2, "support": '"cantilever"'}
NO_SERVICE = {"M_dead": "", "M_live": ""}
#: The steel that 170 kN·m needs, by the rectangular block.
NEEDED = 20 * 300 * D * (1 - sqrt(1 - 2 * 170e6 / (20 * 300 * D**2))) / (500 / 1.15)
RATIO = (11 + 45e-3 * 300 * D / NEEDED) * AS / NEEDED
BEAMS = {
    f"{beam()} | Deflection | Demand": near(TOTAL),
    f"{beam(M_dead=45, M_live=0)} | Deflection | Demand": near(simple(45, 45)),
    f"{beam(M_dead=30, M_live=0)} | Deflection | Demand": near(simple(30, 30)),
    f"{beam()} | Deflection | Limit": 24,
    f"{beam(sustained=0.3)} | Deflection | Demand": near(TOTAL),
    beam(use='"roof"', shrinkage='"none"') + " | Deflection | Demand": near(simple(80, 120, shrinkage=0)),
    beam(partitions='"fragile"') + " | Deflection with partitions | Demand": near(TOTAL - DEAD),
    beam(partitions='"fragile"') + " | Deflection with partitions | Limit": 12,
    f"{beam()} | Deflection with partitions | Status": "NOT CHECKED",
    f"{beam(span=9)} | Deflection | Status": "FAIL",
    f"{beam(**CANTILEVER)} | Deflection | Demand": near(cantilever(1)),
    f"{beam(**CANTILEVER, g=40, q=20)} | Deflection | Demand": near(cantilever(2)),
    # The defaults, by structuralcodes: h0 = 187.5 mm, 28 days, and 80 % or 50 %.
    beam(creep="", shrinkage="", exposure='"XC3"') + " | Deflection | Demand": near(
        simple(92, 120, creep=1.7414, shrinkage=2.8365e-4)
    ),
    f"{beam(creep='', shrinkage='')} | Deflection | Demand": near(simple(92, 120, creep=2.3894, shrinkage=4.6895e-4)),
    f"{beam()} | Crack control, bottom face | Demand": width(steel_stress(92e6, 2), LONG),
    f"{beam(**NO_SERVICE)} | Crack control, bottom face | Demand": width(steel_stress(170e6 / 1.35, 2), LONG),
    f"{beam(**CANTILEVER, **NO_SERVICE, redistribution=0.1)} | Crack control, top face | Demand": width(
        steel_stress(170e6 / 1.35 / 0.9, 2), LONG
    ),
    f"{beam(M_dead=200, M_live=0)} | Crack control, bottom face | Status": "OK",
    f"{beam(M_dead=215, M_live=0)} | Crack control, bottom face | Status": "FAIL",
    f"{beam()} | Minimum steel for cracking, bottom face | Demand": 0.4 * 0.86 * FCTM * 75e3 / 500,
    f"{beam(h=900)} | Minimum steel for cracking, bottom face | Demand": 0.4 * 0.65 * FCTM * 135e3 / 500,
    f"{beam(h=280, M_sag=50, **NO_SERVICE)} | Minimum steel for cracking, bottom face | Demand": 0.4
    * FCTM
    * 42e3
    / 500,
    f"{beam()} | Steel stress in service, bottom face | Demand": steel_stress(120e6, 2 * 92 / 120),
    f"{beam()} | Steel stress in service, bottom face | Limit": 400,
    f"{beam()} | Concrete stress in service, sagging | Limit": None,
    beam(exposure='"XD1"') + " | Concrete stress in service, sagging | Limit": 18,
    beam(exposure='"XD1"') + " | Concrete stress in service, sagging | Demand": 120e6 * MIXED[0] / MIXED[1],
    f"{beam(**NO_SERVICE)} | Stresses in service, bottom face | Status": "NOT CHECKED",
    f"{beam(**NO_SERVICE)} | Span over depth | Limit": RATIO,
    f"{beam(**NO_SERVICE, span=11)} | Span over depth | Status": "FAIL",
    f"{beam(**NO_SERVICE, span=10)} | Deflection with partitions | Status": "NOT CHECKED",
    beam(**NO_SERVICE, span=10, partitions='"fragile"') + " | Span over depth | Limit": 0.7 * RATIO,
    f"{beam(**NO_SERVICE, span='')} | Deflection | Status": "NOT CHECKED",
}

test_provision = table(*(under("EC2", cases) for cases in (CRACKS, SPANS, CURVATURES, BEAMS)))


@pytest.mark.parametrize("g", [15, 22, 30])
@pytest.mark.parametrize(("support", "most"), [("interior", 1.1), ("end", 1.25)])
def test_a_continuous_span_deflects_as_one_whose_fixed_ends_do_not_turn(support, most, g):
    """The reference finds the end moment anew for the cracked span; the check is given the elastic moments."""
    share, load = (ALONG if support == "end" else 1), g * 6000**2

    def curvature(end):
        moment = load * (ALONG * (1 - ALONG) / 2 - end * share)
        return bent(moment, moment)

    low, high = 0, 0.25
    for _ in range(20):
        end = (low + high) / 2
        low, high = (end, high) if (curvature(end) * share).sum() > 0 else (low, end)
    moments = [load / 1e6 * k for k in ((0, 9 / 128, -1 / 8) if support == "end" else (-1 / 12, 1 / 24, -1 / 12))]
    span = {"M_sag": "{0,170,0}", "M_hog": "{170,0,170}", "top": '"4Ø20"', "support": f'"{support}"', "g": g}
    formula = beam(**span, M_dead="{" + ",".join(map(str, moments)) + "}", M_live=0).replace("$", '"EC2"')
    (deflection,) = (row[1] for row in evaluate(formula).value if row[0] == "Deflection")
    assert 0.85 < deflection / sag(curvature(end)) < most
