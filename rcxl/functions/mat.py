"""Strengths and moduli of concrete and steel."""

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.common import CODE, FC, FY, FYW, UNITS, size, steel_area
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import AREA, FORCE, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.members.materials import elastic_modulus

TS_CODE = CODE.but(
    help='Design basis, such as "EC2"; "TS500" in SI units if left out. Add US or MKS for those units'
).optional("TS500")
LOADING = Choice(
    "loading",
    "How the test beam is loaded; third-point if left out",
    "third-point",
    "midspan",
    aliases={"third": "third-point", "mid": "midspan", "centre": "midspan", "center": "midspan"},
).optional("third-point")
_VALUE = Choice(
    "value",
    "Which strength; the characteristic one if left out",
    "characteristic",
    "mean",
    aliases={"fctk": "characteristic", "fctm": "mean"},
).optional("characteristic")
_RICHART = "Richart, Brandtzaeg and Brown 1928, with their 4.1 rounded down"
CONCRETE_AREA = Number("Ac", "Area of the concrete section", AREA, 100, 1e10)


@worksheet(FC, TS_CODE, result=STRESS, category="Materials", example='MAT_FCD("C25")')
def MAT_FCD(rec: Record, fc: Array) -> Array:
    """Design compressive strength, unrounded: fck/γc under TS 500, and αcc fck/γc under EC2.

    With the UK annex it is the value for bending and axial load, with αcc = 0.85. For shear, add acc=1 to code.
    """
    return rules.concrete(rec.basis).design_strength(rec, fc)


@worksheet(FC, TS_CODE, result=STRESS, category="Materials", example='MAT_FCTD("C25")')
def MAT_FCTD(rec: Record, fc: Array) -> Array:
    """Design tensile strength, fctk/γc, unrounded, under TS 500 or EC2."""
    return rules.concrete(rec.basis).design_tensile_strength(rec, fc)


@worksheet(FY, TS_CODE, result=STRESS, category="Materials", example='MAT_FYD("S420")')
def MAT_FYD(rec: Record, fy: Array) -> Array:
    """Design yield strength, fyk/γs, unrounded, under TS 500 or EC2."""
    return rules.concrete(rec.basis).steel_strength(rec, fy)


@worksheet(FC, TS_CODE, _VALUE, result=STRESS, category="Materials", example='MAT_FCT("C20")')
def MAT_FCT(rec: Record, fc: Array, value: Array) -> Array:
    """Direct tensile strength, unfactored: TS 500's fctk, or EC2's fctk,0.05. For EC2's fctm, give "mean"."""
    code = rules.concrete(rec.basis)
    wants_mean = value == "mean"
    mean = np.full(rec.rows, np.nan)
    if wants_mean.any():
        with rec.needed_in(wants_mean):
            mean = code.mean_tensile_strength(rec, fc)
    if wants_mean.all():
        return mean
    return np.where(wants_mean, mean, code.tensile_strength(rec, fc))


@worksheet(FC, CODE, result=STRESS, category="Materials", example='MAT_FSPLIT("C20", "TS500")')
def MAT_FSPLIT(rec: Record, fc: Array) -> Array:
    """Split-cylinder tensile strength expected of normal-weight concrete, unfactored."""
    return rules.concrete(rec.basis).split_strength(rec, fc)


@worksheet(
    FC,
    CODE,
    LOADING,
    size("h", "Overall depth of the member, under EC2; a deep one if left out").optional(),
    result=STRESS,
    category="Materials",
    example='MAT_FR("C20", "TS500", "midspan")',
)
def MAT_FR(rec: Record, fc: Array, loading: Array, h: Array) -> Array:
    """Flexural tensile strength (modulus of rupture) expected of normal-weight concrete, unfactored."""
    return rules.concrete(rec.basis).rupture_modulus(rec, fc, loading == "midspan", h)


@worksheet(
    FC,
    CODE,
    ratio("nu", "Poisson's ratio, to use Ec/(2 (1 + ν)) under any code", 0.05, 0.5).optional(),
    result=STRESS,
    category="Materials",
    example='MAT_G("C30", "TS500")',
)
def MAT_G(rec: Record, fc: Array, nu: Array) -> Array:
    """Shear modulus of concrete: 0.4 Ec in TS 500, and Ec/(2 (1 + ν)) with ν = 0.2 under ACI 318 and EC2."""
    Ec = elastic_modulus(rec, fc)
    has_nu = ~np.isnan(nu)
    # The code's rule stays out of the working where no row uses it.
    by_code = rules.concrete(rec.basis).shear_modulus(rec.silent() if has_nu.all() else rec, Ec)
    by_nu = rec.step("Gc", "Shear modulus", Ec / (2 + 2 * nu), STRESS, "Ec/(2 (1 + ν))", Ec=Ec, ν=nu)
    return np.where(has_nu, by_nu, by_code)


@worksheet(
    FC.but("cube", "Cube strength", text=None, high=180),
    UNITS,
    ratio("ratio", "Cylinder over cube strength, usually 0.80 to 0.85; 0.8 if left out", 0.7, 1.1).optional(0.8),
    result=STRESS,
    category="Materials",
    example="MAT_CYLINDER(37)",
)
def MAT_CYLINDER(rec: Record, cube: Array, ratio: Array) -> Array:
    """Cylinder strength estimated from a cube strength."""
    return rec.step("fc", "Cylinder strength", ratio * cube, STRESS, "ratio × cube", ratio=ratio, cube=(cube, STRESS))


@worksheet(
    FC,
    Number("pressure", "Confining pressure σ2, as MAT_CONFINEMENT gives it", STRESS, 0, 150),
    UNITS,
    result=STRESS,
    category="Materials",
    example='MAT_CONFINED("C25", 2.5)',
)
def MAT_CONFINED(rec: Record, fc: Array, pressure: Array) -> Array:
    """Strength of concrete under an all-round confining pressure, fc + 4 σ2, unfactored."""
    rec.refuse(
        exceeds(pressure, fc),
        "pressure = {pressure} is above fc = {fc}, where the straight-line rule overstates the strength",
        pressure=(pressure, STRESS),
        fc=(fc, STRESS),
    )
    return rec.step("fcc", "Confined strength", fc + 4 * pressure, STRESS, "fc + 4 σ2", _RICHART, fc=fc, σ2=pressure)


@worksheet(
    steel_area("A0", "One bar of the spiral", 1, 2000),
    size("D", "Diameter of the core"),
    size("s", "Pitch of the spiral", 10, 1000),
    FYW,
    UNITS,
    result=STRESS,
    category="Materials",
    example='MAT_CONFINEMENT("1Ø10", 340, 40, "S220")',
)
def MAT_CONFINEMENT(rec: Record, A0: Array, D: Array, s: Array, fyw: Array) -> Array:
    """Confining pressure of a spiral at yield, 2 A0 fyw/(D s), unfactored."""
    rec.refuse(s >= D, "s = {s} is too wide to confine a core of D = {D}", s=(s, SIZE), D=(D, SIZE))
    pressure = 2 * A0 * fyw / (D * s)
    return rec.step("σ2", "Confining pressure", pressure, STRESS, "2 A0 fyw/(D s)", A0=A0, fyw=fyw, D=D, s=s)


@worksheet(
    ratio("strain", "Uniform shortening strain", 0, 0.004),
    CONCRETE_AREA,
    steel_area("As", "Longitudinal steel"),
    FC,
    FY,
    UNITS,
    Choice("part", "Whose force; the total if left out", "total", "concrete", "steel").optional("total"),
    result=FORCE,
    category="Materials",
    example='MAT_SHARE(0.001, 40000, 1600, 20, 420, "SI", "steel")',
)
def MAT_SHARE(rec: Record, strain: Array, Ac: Array, As: Array, fc: Array, fy: Array, part: Array) -> Array:
    """Axial force that a short column's concrete, its steel or both carry at a given strain, unfactored.

    The concrete follows a parabola with its peak fc at 0.002, and the steel is elastic-plastic. Ac is used as
    given: deduct the steel yourself if you want the net area.
    """
    rec.refuse(As > Ac / 4, "As = {As} is over a quarter of Ac: check their order and units", As=(As, AREA))
    concrete = fc * strain / 0.002 * (2 - strain / 0.002)
    formula = "fc [2 ε/0.002 − (ε/0.002)²]"
    rec.step("σc", "Stress of the concrete", concrete, STRESS, formula, "Hognestad 1951", fc=fc, ε=strain)
    Es = rec.basis.steel_modulus
    steel = np.minimum(Es * strain, fy)
    rec.step("σs", "Stress of the steel", steel, STRESS, "Es ε ≤ fy", Es=Es, ε=strain, fy=fy)
    Nc = rec.step("Nc", "Force in the concrete", Ac * concrete, FORCE, "Ac σc", Ac=Ac)
    Ns = rec.step("Ns", "Force in the steel", As * steel, FORCE, "As σs", As=As)
    rec.step("Nc/Ns", "Sharing", Nc / Ns, RATIO, "Nc/Ns")
    return np.where(part == "steel", 0, Nc) + np.where(part == "concrete", 0, Ns)
