"""What differs between the editions of ACI 318, and between their SI and inch-pound forms. Clauses are 318-19's."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.quantities import INCH, PSI


class Coefficients(NamedTuple):
    """The numbers of one form of one edition. They multiply √fc unless a unit is said; stresses are in `unit`."""

    unit: float
    #: Table 22.2.2.4.3: β1 falls by 0.05 for each step of fc past the knee, and is 0.65 from the floor on.
    beta1_knee: float
    beta1_step: float
    beta1_floor: float
    #: 19.2.2.1, R19.2.4 and 19.2.3.1: Ec, the splitting strength and the modulus of rupture.
    modulus: float
    splitting: float
    rupture: float
    #: Table 20.2.2.4(a): the most fy of bars, of stirrups and of spirals.
    most_yield: float
    most_stirrup_yield: float
    most_spiral_yield: float
    #: ACI 301: the margin of the mean strength on ordinary concrete, where its deviation is not known.
    target_margin: float
    #: 22.5.3.1: the cap on √fc itself.
    most_root: float
    #: Table 22.5.5.1 and 22.5.1.2: Vc with the least stirrups, and the most Vs.
    concrete_shear: float
    most_steel_shear: float
    #: 318-14 22.5.6.1 and 22.5.7.1: the axial stresses that double Vc and that cancel it.
    axial_compression: float
    axial_tension: float
    #: Table 9.6.3.4: the least stirrups, and their floor as a stress.
    least_stirrups: float
    least_stirrups_floor: float
    #: Table 22.6.5.2: the plain limit, that for a long column and that for a long perimeter, with their formula.
    two_way: tuple[float, float, float]
    two_way_formula: str
    #: 22.7.4.1 and 22.7.5.1: the threshold and the cracking torque.
    threshold_torque: float
    cracking_torque: float
    #: 9.6.4.3: the least longitudinal steel for torsion, and the least At fyt/(s b) in it, as a stress.
    least_torsion_steel: float
    least_torsion_leg: float
    #: Table 24.3.2: the two numerators of the spacing for crack control, as a stress times a length.
    crack_spacing: tuple[float, float]
    #: Table 25.4.2.3: the divisors of ld for small and for large bars, well spaced and then crowded.
    development: tuple[float, float, float, float]


class Edition(NamedTuple):
    """An edition's numbers, and the rules in which it differs from the others."""

    #: The year whose clause numbers it has.
    numbering: int
    metric: Coefficients
    inch_pound: Coefficients
    #: Table 21.2.2: φ of a compression-controlled spiral column.
    spiral_phi: float
    #: Table 21.2.2: a section is tension-controlled from εty + 0.003, not from 0.005; 9.3.3.1: a beam must be.
    strain_from_yield: bool
    #: 9.6.1.2: fy counts up to Grade 80 in As,min.
    caps_least_steel: bool
    #: Table 22.5.5.1: Vc has a size factor, and depends on the tension steel below the least stirrups.
    size_effect: bool
    #: Table 9.7.6.2.2: the spacing of legs across the web is limited.
    limits_legs: bool
    #: 22.6.4.3: openings count within this many slab thicknesses; None where all in a column strip count.
    opening_reach: float | None
    headed_studs: bool
    #: 6.2.5.3: the cap on the second-order moment. Without one, klu/r and δs are capped, and Cm has a floor.
    second_order_cap: float | None
    #: Table 6.3.2.1: a flange is bounded by a quarter of the span in all, not by an eighth on each side.
    quarter_span_flange: bool
    #: 24.3.2.1: the service stress over fy, and its spelling.
    service_stress: tuple[float, str]
    #: 9.7.2.3: skin bars go by d and have their own spacing, not that for crack control.
    skin_by_effective_depth: bool
    #: Table 24.2.3.5: Ie is Bischoff's, not Branson's.
    bischoff: bool
    #: Tables 25.4.2.5 and 25.4.3.2: ld has a factor for the grade, and ldh grows as db^1.5.
    high_strength_anchorage: bool
    #: 5.3.1: wind is at strength level, and F and H are added by clauses of their own.
    strength_wind: bool
    equation_numbers: tuple[str, ...]


EDITION_2002 = Edition(
    numbering=2002,
    metric=Coefficients(
        unit=1.0,
        beta1_knee=30.0,
        beta1_step=7.0,
        beta1_floor=math.inf,
        modulus=4700.0,
        splitting=1 / 1.8,
        rupture=0.7,
        most_yield=552.0,
        most_stirrup_yield=420.0,
        most_spiral_yield=420.0,
        target_margin=8.5,
        most_root=25 / 3,
        concrete_shear=1 / 6,
        most_steel_shear=2 / 3,
        axial_compression=14.0,
        axial_tension=1 / 0.3,
        least_stirrups=1 / 16,
        least_stirrups_floor=1 / 3,
        two_way=(1 / 3, 1 / 6, 1 / 12),
        two_way_formula="min(1/3, (1 + 2/β)/6, (2 + αs d/b0)/12)",
        threshold_torque=1 / 12,
        cracking_torque=1 / 3,
        least_torsion_steel=5 / 12,
        least_torsion_leg=1 / 6,
        crack_spacing=(95_000.0, 75_600.0),
        development=(25 / 12, 5 / 3, 25 / 18, 10 / 9),
    ),
    inch_pound=Coefficients(
        unit=PSI,
        beta1_knee=4000.0,
        beta1_step=1000.0,
        beta1_floor=math.inf,
        modulus=57_000.0,
        splitting=6.7,
        rupture=7.5,
        most_yield=80_000.0,
        most_stirrup_yield=60_000.0,
        most_spiral_yield=60_000.0,
        target_margin=1200.0,
        most_root=100.0,
        concrete_shear=2.0,
        most_steel_shear=8.0,
        axial_compression=2000.0,
        axial_tension=500.0,
        least_stirrups=0.75,
        least_stirrups_floor=50.0,
        two_way=(4.0, 2.0, 1.0),
        two_way_formula="min(4, 2 + 4/β, 2 + αs d/b0)",
        threshold_torque=1.0,
        cracking_torque=4.0,
        least_torsion_steel=5.0,
        least_torsion_leg=25.0,
        crack_spacing=(540_000.0, 432_000.0),
        development=(25.0, 20.0, 50 / 3, 40 / 3),
    ),
    spiral_phi=0.70,
    strain_from_yield=False,
    caps_least_steel=False,
    size_effect=False,
    limits_legs=False,
    opening_reach=None,
    headed_studs=False,
    second_order_cap=None,
    quarter_span_flange=True,
    service_stress=(0.6, "0.6 fy"),
    skin_by_effective_depth=True,
    bischoff=False,
    high_strength_anchorage=False,
    strength_wind=False,
    equation_numbers=tuple(f"9-{number}" for number in "1234567"),
)
EDITION_2014 = EDITION_2002._replace(
    numbering=2014,
    metric=EDITION_2002.metric._replace(
        beta1_knee=28.0,
        beta1_floor=55.0,
        splitting=0.56,
        rupture=0.62,
        most_spiral_yield=690.0,
        target_margin=8.3,
        most_root=8.3,
        concrete_shear=0.17,
        most_steel_shear=0.66,
        axial_tension=3.5,
        least_stirrups=0.062,
        least_stirrups_floor=0.35,
        two_way=(0.33, 0.17, 0.083),
        two_way_formula="min(0.33, 0.17 (1 + 2/β), 0.083 (2 + αs d/b0))",
        threshold_torque=0.083,
        cracking_torque=0.33,
        least_torsion_steel=0.42,
        least_torsion_leg=0.175,
        crack_spacing=(106_400.0, 84_000.0),
        development=(2.1, 1.7, 1.4, 1.1),
    ),
    inch_pound=EDITION_2002.inch_pound._replace(most_spiral_yield=100_000.0, crack_spacing=(600_000.0, 480_000.0)),
    spiral_phi=0.75,
    headed_studs=True,
    second_order_cap=1.4,
    quarter_span_flange=False,
    service_stress=(2 / 3, "2/3 fy"),
    skin_by_effective_depth=False,
    strength_wind=True,
    equation_numbers=tuple(f"5.3.1{letter}" for letter in "abcdefg"),
)
EDITION_2019 = EDITION_2014._replace(
    numbering=2019,
    metric=EDITION_2014.metric._replace(most_yield=690.0),
    inch_pound=EDITION_2014.inch_pound._replace(most_yield=100_000.0),
    strain_from_yield=True,
    caps_least_steel=True,
    size_effect=True,
    limits_legs=True,
    opening_reach=4.0,
    bischoff=True,
    high_strength_anchorage=True,
)


def edition(basis: Basis) -> Edition:
    assert basis.concrete is not None
    return basis.concrete.edition


def coefficients(basis: Basis) -> Coefficients:
    """The edition's inch-pound numbers in US units, and otherwise its SI ones."""
    return edition(basis).inch_pound if basis.units == "US" else edition(basis).metric


def root(basis: Basis, fc: Array) -> Array:
    """√fc as a stress."""
    unit = coefficients(basis).unit
    return np.sqrt(fc / unit) * unit


def either_length(basis: Basis, *, mm: float, inches: float) -> float:
    """A length that the two forms round differently."""
    return inches * INCH if basis.inch_pound else mm


def either_stress(basis: Basis, *, mpa: float, psi: float) -> float:
    """A stress that the two forms round differently."""
    return psi * PSI if basis.inch_pound else mpa
