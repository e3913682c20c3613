"""The gross and the cracked section of a beam, and its stresses and cracks in service."""

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.callouts import STIRRUP
from rcxl.catalogue.common import AS, AS2, BF, BW, CODE, COVER, D2, FC, HF, LIGHTWEIGHT, UNITS, D, H, size
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.cracks import CrackMethod, TensionZone
from rcxl.codes.exposure import CLASSES
from rcxl.core.arrays import Array, or_else
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import INERTIA, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.members.bars.layout import cage_of, effective_depth, place, sets_of, show_layout
from rcxl.members.beam.arguments import AGGREGATE, BARS, SERVICE_M, SURFACE
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.service import cracked
from rcxl.sections.layered import Tee

MODULAR = ratio("n", "Modular ratio; Es/Ec if left out", 2, 60).optional()
LOADING = Choice(
    "loading", "EC2: a single short load, or a sustained or repeated one (if left out)", "sustained", "short"
).optional("sustained")
CRACKED = (BW, D, AS, FC, CODE, AS2, D2, BF, HF, MODULAR)


def _gross_shape(rec: Record, b: Array, h: Array, bf: Array, hf: Array) -> Tee:
    """Return the rectangle or tee of overall depth `h`, and refuse a flange that is as deep as that."""
    rec.refuse(hf >= h, "hf = {hf} must be less than h = {h}", hf=(hf, SIZE), h=(h, SIZE))
    return beam_shape(rec, b, h, bf, hf)


@worksheet(FC, CODE, result=RATIO, category="Beams", example='RC_MODULAR(4000, "ACI318-19 US")')
def RC_MODULAR(rec: Record, fc: Array) -> Array:
    """Modular ratio n = Es/Ec, unrounded."""
    return cracked.modular_ratio(rec, fc)


@worksheet(BW, H, UNITS, BF, HF, result=INERTIA, category="Beams", example='RC_IG(300, 500, "SI", 1000, 120)')
def RC_IG(rec: Record, b: Array, h: Array, bf: Array, hf: Array) -> Array:
    """Moment of inertia of a gross rectangle or tee about its centroid, steel ignored."""
    tee = _gross_shape(rec, b, h, bf, hf)
    _, Ig = cracked.gross_inertia(rec, tee, h)
    return Ig


@worksheet(
    BW,
    H,
    FC,
    CODE,
    BF,
    HF,
    Choice("bending", "Hogging puts the flange in tension; sagging if left out", "sagging", "hogging").optional(),
    LIGHTWEIGHT,
    result=MOMENT,
    category="Beams",
    example='RC_MCR(300, 500, "C25", "TS500")',
)
def RC_MCR(
    rec: Record, b: Array, h: Array, fc: Array, bf: Array, hf: Array, bending: Array, lightweight: Array
) -> Array:
    """Cracking moment of a gross rectangle or tee."""
    tee = _gross_shape(rec, b, h, bf, hf)
    return cracked.cracking_moment(rec, tee, h=h, fc=fc, hogging=bending == "hogging", lightweight=lightweight)


@worksheet(*CRACKED, result=SIZE, category="Beams", example='RC_XCR(300, 460, "4Ø18", "C25", "TS500")')
def RC_XCR(
    rec: Record, b: Array, d: Array, As: Array, fc: Array, As2: Array, d2: Array, bf: Array, hf: Array, n: Array
) -> Array:
    """Neutral-axis depth of a cracked, elastic rectangle or tee, by the transformed section."""
    tee = beam_shape(rec, b, d, bf, hf)
    return cracked.cracked_section(rec, tee, d=d, As=As, fc=fc, As2=As2, d2=d2, n=n).x


@worksheet(*CRACKED, result=INERTIA, category="Beams", example='RC_ICR(300, 460, "4Ø18", "C25", "TS500")')
def RC_ICR(
    rec: Record, b: Array, d: Array, As: Array, fc: Array, As2: Array, d2: Array, bf: Array, hf: Array, n: Array
) -> Array:
    """Moment of inertia of a cracked rectangle or tee, transformed to concrete.

    Compression steel counts n − 1 times where code is net (ACI, EC2), and n times where it is gross (TS 500).
    """
    tee = beam_shape(rec, b, d, bf, hf)
    return cracked.cracked_section(rec, tee, d=d, As=As, fc=fc, As2=As2, d2=d2, n=n).Icr


@worksheet(SERVICE_M, *CRACKED, result=STRESS, category="Beams", example='RC_SIGMAC(80, 300, 460, "4Ø18", 25, "TS500")')
def RC_SIGMAC(
    rec: Record,
    M: Array,
    b: Array,
    d: Array,
    As: Array,
    fc: Array,
    As2: Array,
    d2: Array,
    bf: Array,
    hf: Array,
    n: Array,
) -> Array:
    """Stress of the extreme concrete fibre under a service moment, in the cracked, elastic section."""
    tee = beam_shape(rec, b, d, bf, hf)
    section = cracked.cracked_section(rec, tee, d=d, As=As, fc=fc, As2=As2, d2=d2, n=n)
    concrete_stress, _ = cracked.stresses(rec, M, section, d, fc)
    return concrete_stress


@worksheet(SERVICE_M, *CRACKED, result=STRESS, category="Beams", example='RC_SIGMAS(80, 300, 460, "4Ø18", 25, "TS500")')
def RC_SIGMAS(
    rec: Record,
    M: Array,
    b: Array,
    d: Array,
    As: Array,
    fc: Array,
    As2: Array,
    d2: Array,
    bf: Array,
    hf: Array,
    n: Array,
) -> Array:
    """Stress of the tension steel under a service moment, in the cracked, elastic section. It holds only below fy."""
    tee = beam_shape(rec, b, d, bf, hf)
    section = cracked.cracked_section(rec, tee, d=d, As=As, fc=fc, As2=As2, d2=d2, n=n)
    _, steel_stress = cracked.stresses(rec, M, section, d, fc)
    return steel_stress


@worksheet(
    Number("stress", "Service stress of the steel: RC_SIGMAS, or 0.7 fyd (TS 500)", STRESS, 0, 700, usual=(100, 350)),
    BW,
    BARS,
    COVER,
    CODE,
    STIRRUP,
    AGGREGATE,
    SURFACE.but(help="Surface of the bars; ribbed if left out"),
    H.but(help="EC2: overall depth").optional(),
    FC.but(help='EC2: concrete cylinder strength, or a class such as "C30/37"').optional(),
    LOADING,
    size("x", "EC2: neutral-axis depth (RC_XCR); that of a rectangle with these bars alone if left out", 1).optional(),
    MODULAR.but(help="EC2: modular ratio αe; Es/Ecm if left out"),
    result=SIZE,
    category="Beams",
    example='RC_CRACK(220, 300, "4Ø18", 25, "TS500", , , , 500, "C30")',
)
def RC_CRACK(
    rec: Record,
    stress: Array,
    b: Array,
    bars: Array,
    cover: Array,
    stirrup: Array,
    aggregate: Array,
    surface: Array,
    h: Array,
    fc: Array,
    loading: Array,
    x: Array,
    n: Array,
) -> Array:
    """Width of flexural cracks by TS 500 or EC2. ACI limits the spacing of the bars instead: see BAR_SMAX.

    EC2 needs h and fc, and limits the width under the quasi-permanent load.
    """
    code = rules.service(rec.basis)
    sets = sets_of(bars)
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    layout = place(rec, cage, sets)
    show_layout(rec, cage, layout)
    if code.CRACK_METHOD is CrackMethod.MEAN_STRAIN:
        rec.refuse(np.isnan(h) | np.isnan(fc), f"the crack width of {rec.basis.title} needs h and fc", code=UNREADABLE)
        d, _ = effective_depth(rec.silent(), h, cage, sets)
        rec.step("d", "Effective depth", d, SIZE, "from the layout of the bars")
        rec.refuse(x >= d, "x = {x} must be less than d = {d}", x=(x, SIZE), d=(d, SIZE))
        n = cracked.modular_ratio(rec, fc, n)
        if np.isnan(x).any():
            rectangle = Tee(b=b, bf=b, hf=np.zeros_like(b))
            section = cracked.cracked_section(
                rec, rectangle, d=d, As=layout.As, fc=fc, As2=np.zeros_like(d), d2=np.full_like(d, np.nan), n=n
            )
            x = or_else(x, section.x)

    # Bars of mixed sizes count as so many of the largest, and have an equivalent diameter.
    area_of_largest = sets.area[0]
    equivalent_diameter = (sets.number * sets.diameter**2).sum(0) / (sets.number * sets.diameter).sum(0)
    zone = TensionZone(
        b=b,
        h=h,
        x=x,
        fc=fc,
        n=n,
        As=layout.As,
        number=layout.As / area_of_largest,
        diameter=equivalent_diameter,
        spacing=layout.spacing,
        centroid=layout.centroid,
        outer=layout.heights[0],
        cover=cage.edge,
        plain=surface == "plain",
        sustained=loading == "sustained",
    )
    return code.crack_width(rec, stress, zone)


@worksheet(
    Choice(
        "exposure",
        "Surroundings, or under EC2 an exposure class",
        "interior",
        "humid interior",
        "exterior",
        "humid exterior",
        "aggressive",
        *CLASSES,
    ),
    CODE,
    result=SIZE,
    category="Beams",
    example='RC_CRACK_LIMIT("exterior", "TS500")',
)
def RC_CRACK_LIMIT(rec: Record, exposure: Array) -> Array:
    """Largest crack width that TS 500 or EC2 allows. Under EC2, interior is X0 or XC1."""
    return rules.service(rec.basis).crack_limit(rec, exposure)
