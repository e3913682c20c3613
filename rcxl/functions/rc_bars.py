"""Beams with real bars: their choice, their depth and their check."""

from rcxl.catalogue.callouts import ANY_BAR, STIRRUP, written
from rcxl.catalogue.common import BF, BW, CODE, COVER, FC, FY, HF, H
from rcxl.catalogue.function import worksheet
from rcxl.core.arrays import Array
from rcxl.core.quantities import MOMENT, SIZE, TEXT
from rcxl.core.record import Record
from rcxl.members.bars.layout import cage_of, effective_depth, sets_of
from rcxl.members.beam.arguments import AGGREGATE, BARS, BARS2, REDISTRIBUTION, M
from rcxl.members.beam.bar_design import choose_bars, choose_both
from rcxl.members.beam.bars import BareBeam, check_bars, outside_code, seismic_faults


@worksheet(
    M,
    BW,
    H,
    COVER,
    FC,
    FY,
    CODE,
    STIRRUP,
    BARS2,
    BF,
    HF,
    AGGREGATE,
    ANY_BAR,
    REDISTRIBUTION,
    result=TEXT,
    category="Beams",
    example='RC_BARS(140, 250, 500, 25, "C25", "S420", "TS500")',
)
def RC_BARS(
    rec: Record,
    M: Array,
    b: Array,
    h: Array,
    cover: Array,
    fc: Array,
    fy: Array,
    stirrup: Array,
    bars2: Array,
    bf: Array,
    hf: Array,
    aggregate: Array,
    bar: Array,
    redistribution: Array,
) -> Array:
    """Tension bars for a moment, such as "4Ø18", that fit the width and pass RC_BARS_CHECK at their real depth.

    The bars are of one size, in up to three layers. Least area wins, with a premium on further layers
    and on many bars. Where tension bars alone will not do, give RC_BARS2 as bars2. Eurocode 2 tries only the
    sizes to which the cover gives their bond, unless bar is given.
    """
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    beam = BareBeam(cage=cage, h=h, fc=fc, fy=fy, bf=bf, hf=hf, redistributed=redistribution)
    return written(choose_bars(rec, M, beam, bar, bars2))


@worksheet(
    M,
    BW,
    H,
    COVER,
    FC,
    FY,
    CODE,
    STIRRUP,
    BF,
    HF,
    AGGREGATE,
    ANY_BAR,
    REDISTRIBUTION,
    result=TEXT,
    category="Beams",
    example='RC_BARS2(290, 300, 500, 25, "C20", "S420", "TS500")',
)
def RC_BARS2(
    rec: Record,
    M: Array,
    b: Array,
    h: Array,
    cover: Array,
    fc: Array,
    fy: Array,
    stirrup: Array,
    bf: Array,
    hf: Array,
    aggregate: Array,
    bar: Array,
    redistribution: Array,
) -> Array:
    """Compression bars that RC_BARS needs for a moment, or "none" where tension bars alone pass."""
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    beam = BareBeam(cage=cage, h=h, fc=fc, fy=fy, bf=bf, hf=hf, redistributed=redistribution)
    _, bars2 = choose_both(rec, M, beam, bar)
    return written(bars2)


@worksheet(
    BW,
    H,
    BARS,
    COVER,
    CODE,
    STIRRUP,
    AGGREGATE,
    result=SIZE,
    category="Beams",
    example='RC_D(250, 500, "6Ø20", 25, "TS500")',
)
def RC_D(rec: Record, b: Array, h: Array, bars: Array, cover: Array, stirrup: Array, aggregate: Array) -> Array:
    """Effective depth to the centroid of given bars, placed in as few layers as the width allows.

    For compression bars, d2 is h less this depth.
    """
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    d, _ = effective_depth(rec, h, cage, sets_of(bars))
    return d


PLACED = (BW, H, BARS, COVER, FC, FY, CODE, STIRRUP, BARS2, BF, HF, AGGREGATE)


@worksheet(*PLACED, result=MOMENT, category="Beams", example='RC_BARS_MR(250, 500, "4Ø18", 25, "C25", "S420", "TS500")')
def RC_BARS_MR(
    rec: Record,
    b: Array,
    h: Array,
    bars: Array,
    cover: Array,
    fc: Array,
    fy: Array,
    stirrup: Array,
    bars2: Array,
    bf: Array,
    hf: Array,
    aggregate: Array,
) -> Array:
    """Design moment resistance of a beam from its overall depth, cover and bars: RC_MR at the depth RC_D.

    It is lower than that where an inner layer of bars does not yield.
    """
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    beam = BareBeam(cage=cage, h=h, fc=fc, fy=fy, bf=bf, hf=hf)
    return check_bars(rec, beam, sets_of(bars), sets_of(bars2)).Mr


@worksheet(
    M,
    *PLACED,
    REDISTRIBUTION,
    result=TEXT,
    category="Beams",
    example='RC_BARS_CHECK(140, 250, 500, "4Ø18", 25, "C25", "S420", "TS500")',
)
def RC_BARS_CHECK(
    rec: Record,
    M: Array,
    b: Array,
    h: Array,
    bars: Array,
    cover: Array,
    fc: Array,
    fy: Array,
    stirrup: Array,
    bars2: Array,
    bf: Array,
    hf: Array,
    aggregate: Array,
    redistribution: Array,
) -> Array:
    """Checks a beam's bars for strength, least and most steel, spacing and size. Gives "OK", or "FAIL:" and why.

    The code's least sizes and its range of materials are checked too. Only ACI sets a widest spacing: under the
    other codes see RC_CRACK. BEAM_CHECK checks the whole beam, with its cover, shear, cracks and deflection.
    """
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    beam = BareBeam(cage=cage, h=h, fc=fc, fy=fy, bf=bf, hf=hf, redistributed=redistribution)
    tension = sets_of(bars)
    compression = sets_of(bars2)
    faults = outside_code(rec, beam) | seismic_faults(rec.basis, tension, compression)
    return check_bars(rec, beam, tension, compression).verdict(M, **faults)
