"""Deflection of beams."""

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.common import AS, AS2, BF, BW, CODE, D2, FC, FY, HF, D, H, length, moment, size
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.deflection import SPAN_LIMITS, Proportions
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import CURVATURE, INERTIA, MONTHS, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.functions.rc_service import LOADING
from rcxl.members.beam.arguments import CREEP, EC, RHO, SERVICE_M, SHRINKAGE, SUPPORT
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.service import cracked, curvature
from rcxl.members.materials import modulus_or

SPAN = length("L", "Span")
IE = Number("Ie", "Effective moment of inertia", INERTIA, 1e4, 1e20)
DURATION = Number("months", "Duration of the sustained load; five years or more if left out", MONTHS, 3, 12000)
RHO2 = ratio("rho2", "Compression steel ratio As2/(b d) at mid-span, or at a cantilever's root", 0, 0.06).optional(0)


@worksheet(
    SERVICE_M.but(help="Largest service moment that the section has carried, without its sign"),
    moment("Mcr", "Cracking moment (RC_MCR)", 1),
    IE.but("Ig", "Gross moment of inertia (RC_IG)"),
    IE.but("Icr", "Cracked moment of inertia (RC_ICR)"),
    CODE,
    LOADING,
    result=INERTIA,
    category="Beams",
    example='RC_IE(80, 36.5, 3.125E9, 1.0E9, "TS500")',
)
def RC_IE(rec: Record, M: Array, Mcr: Array, Ig: Array, Icr: Array, loading: Array) -> Array:
    """Effective moment of inertia of a section: Branson's equation, or Bischoff's under ACI 318-19.

    Under EC2 it is the inertia that gives the mean curvature. For creep and shrinkage there, see RC_CURVATURE.
    """
    return cracked.effective_inertia(rec, M=M, Mcr=Mcr, Ig=Ig, Icr=Icr, sustained=loading == "sustained")


@worksheet(
    IE.but(help="Effective moment of inertia at mid-span"),
    IE.but("Ie1", "The same at a continuous end"),
    CODE,
    IE.but("Ie2", "The same at the other end, if that is continuous too").optional(),
    result=INERTIA,
    category="Beams",
    example='RC_IE_SPAN(1.6E9, 1.2E9, "TS500", 1.3E9)',
)
def RC_IE_SPAN(rec: Record, Ie: Array, Ie1: Array, Ie2: Array) -> Array:
    """Effective moment of inertia of a continuous span: half from mid-span and half from its continuous ends."""
    return rules.service(rec.basis).span_inertia(rec, Ie, Ie1, Ie2)


@worksheet(
    SERVICE_M.but(help="Service moment at mid-span (sagging), or at a cantilever's root"),
    SPAN,
    IE,
    FC,
    CODE,
    Choice("load", "Pattern of load; uniform if left out", *cracked.LOADS).optional("uniform"),
    moment("M1", "Hogging service moment at one end; its sign is ignored").optional(0),
    moment("M2", "Hogging service moment at the other end; its sign is ignored").optional(0),
    EC,
    result=SIZE,
    category="Beams",
    example='RC_DEFLECTION(80, 6, 1.2E9, "C25", "TS500")',
)
def RC_DEFLECTION(
    rec: Record, M: Array, L: Array, Ie: Array, fc: Array, load: Array, M1: Array, M2: Array, Ec: Array
) -> Array:
    """Immediate deflection at mid-span, or at a cantilever's tip, downward positive.

    The three moments belong to one loading. A point load is at mid-span or at the tip; "cantilever"
    is uniformly loaded, and its root is taken not to rotate.
    """
    Ec = modulus_or(rec, Ec, fc)
    end_moments = abs(M1) + abs(M2)
    return cracked.deflection(rec, M=M, L=L, Ie=Ie, Ec=Ec, load=load, ends=end_moments)


@worksheet(
    CODE, RHO2, DURATION.optional(60), result=RATIO, category="Beams", example='RC_LAMBDA("ACI318-19", 0.004, 12)'
)
def RC_LAMBDA(rec: Record, rho2: Array, months: Array) -> Array:
    """Multiplier λ that turns the immediate deflection under sustained load into that added by creep and shrinkage."""
    return rules.service(rec.basis).long_term_factor(rec, months, rho2)


@worksheet(
    size("immediate", "Immediate deflection to be counted", -1e4, 1e4),
    size("sustained", "Immediate deflection under the sustained load", -1e4, 1e4),
    CODE,
    RHO2,
    DURATION.optional(60),
    result=SIZE,
    category="Beams",
    example='RC_LONGTERM(8, 5.5, "TS500", 0.002)',
)
def RC_LONGTERM(rec: Record, immediate: Array, sustained: Array, rho2: Array, months: Array) -> Array:
    """Long-term deflection: immediate + λ × sustained.

    For the total, which TS 500 limits, give the immediate deflection under all load. For the part that follows the
    fixing of partitions, which ACI limits, give that under the live load alone.
    """
    factor = rules.service(rec.basis).long_term_factor(rec, months, rho2)
    value = immediate + factor * sustained
    formula = "δi + λ δs; immediate, and under the sustained load"
    return rec.step("δt", "Long-term deflection", value, SIZE, formula, δi=immediate, δs=sustained)


@worksheet(
    SPAN,
    Choice("case", "What the member carries", *SPAN_LIMITS),
    CODE,
    result=SIZE,
    category="Beams",
    example='RC_DEFLECTION_LIMIT(6, "floor", "TS500")',
)
def RC_DEFLECTION_LIMIT(rec: Record, L: Array, case: Array) -> Array:
    """Deflection allowed. Under live load: roof L/180, floor L/360. After partitions are fixed: fragile ones L/480,
    tolerant ones L/240.

    TS 500 takes L as the clear span, and applies the last two to the total deflection. EC2 allows L/250 under the
    quasi-permanent load, and L/500 after fragile partitions are fixed.
    """
    return rules.service(rec.basis).deflection_limit(rec, L, case)


@worksheet(
    SPAN,
    SUPPORT,
    FY,
    CODE,
    Choice("member", "Member; a beam if left out", "beam", "slab", "two-way", "joist").optional("beam"),
    result=SIZE,
    category="Beams",
    example='RC_HMIN(6, "end", "S420", "TS500")',
)
def RC_HMIN(rec: Record, L: Array, support: Array, fy: Array, member: Array) -> Array:
    """Least overall depth at which deflection need not be calculated, if no fragile partitions are carried.

    A slab is one-way. A two-way slab (TS 500 only) takes its short span. For EC2 see RC_SPAN_DEPTH.
    """
    return rules.service(rec.basis).least_depth(rec, L, support, fy, member)


@worksheet(
    RHO.but(help="Tension steel that the design moment needs, over b d, at mid-span or at a cantilever's root"),
    Choice(
        "support",
        "Kind of span; a flat slab takes its longer span",
        *SUPPORT.words,
        "flat slab",
        aliases={"flat": "flat slab"},
    ),
    FC,
    FY,
    CODE,
    ratio("surplus", "Tension steel provided over that needed; 1 if left out", 1, 10).optional(1),
    RHO2.but(help="Compression steel that the design moment needs, over b d"),
    ratio("flange", "Flange width over web width; 1 if left out", 1, 100).optional(1),
    Choice(
        "partitions", "Fragile ones lower the ratio of a long span, and need L", "fragile", "tolerant", "none"
    ).optional("none"),
    SPAN.optional(),
    result=RATIO,
    category="Beams",
    example='RC_SPAN_DEPTH(0.008, "end", "C30/37", 500, "EC2", 1.1)',
)
def RC_SPAN_DEPTH(
    rec: Record,
    rho: Array,
    support: Array,
    fc: Array,
    fy: Array,
    surplus: Array,
    rho2: Array,
    flange: Array,
    partitions: Array,
    L: Array,
) -> Array:
    """Largest span over effective depth at which EC2 needs no calculation of deflection. Other codes have RC_HMIN."""
    fragile = partitions == "fragile"
    rec.refuse(fragile & np.isnan(L), "partitions = fragile needs the span L", code=UNREADABLE)
    member = Proportions(
        L=L, support=support, fc=fc, fy=fy, rho=rho, rho2=rho2, surplus=surplus, flange=flange, fragile=fragile
    )
    return rules.service(rec.basis).span_depth(rec, member)


@worksheet(
    SERVICE_M.but(help="Service moment, without its sign; for the long term the quasi-permanent one"),
    BW,
    H,
    D,
    AS,
    FC,
    CODE,
    CREEP.but(help="Creep coefficient φ (MAT_CREEP); 0 in the short term", required=True, low=0),
    SHRINKAGE.but(help="Shrinkage strain (MAT_SHRINKAGE), such as 0.0004; 0 in the short term", required=True, low=0),
    AS2,
    D2,
    BF,
    HF,
    LOADING,
    EC,
    result=CURVATURE,
    category="Beams",
    example='RC_CURVATURE(90, 300, 500, 450, "3Ø20", "C30/37", "EC2", 2.5, 0.0004)',
)
def RC_CURVATURE(
    rec: Record,
    M: Array,
    b: Array,
    h: Array,
    d: Array,
    As: Array,
    fc: Array,
    creep: Array,
    shrinkage: Array,
    As2: Array,
    d2: Array,
    bf: Array,
    hf: Array,
    loading: Array,
    Ec: Array,
) -> Array:
    """Mean curvature of a section by EC2, between its uncracked and cracked states, with creep and shrinkage.

    A uniformly loaded simple span deflects by about 5/48 of this times its span squared. BEAM_DEFLECTIONS does a
    whole span.
    """
    code = rules.service(rec.basis)
    rec.refuse(d >= h, "d = {d} must be less than h = {h}", d=(d, SIZE), h=(h, SIZE))
    tee = beam_shape(rec, b, d, bf, hf)
    Ec = modulus_or(rec, Ec, fc)
    section = curvature.ServiceSection(tee=tee, h=h, d=d, As=As, As2=As2, d2=d2, fc=fc, Ec=Ec)
    Mcr = cracked.cracking_moment(rec, tee, h=h, fc=fc, hogging=np.zeros(rec.rows, dtype=bool))
    cracked_share = code.distribution(rec, M, Mcr, loading == "sustained")

    # The stresses are not wanted, only their refusal of a moment far past elastic behaviour.
    quiet = rec.silent()
    cracked.stresses(quiet, M, curvature.cracked_with(quiet, section, creep), d, fc)

    creep = curvature.creep_under(rec, section, M, creep)
    by_load, by_shrinkage = curvature.mean_curvatures(
        rec, section, M=M, cracked_share=cracked_share, creep=creep, shrinkage=shrinkage
    )
    return rec.step("1/r", "Mean curvature", by_load + by_shrinkage, CURVATURE, "κ | κ + κcs")
