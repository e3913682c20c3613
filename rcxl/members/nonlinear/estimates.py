"""Yield and ultimate curvature of a beam in closed form, on the assumptions of ACI 318."""

import copy
from typing import NamedTuple

import numpy as np

from rcxl.codes.words import under
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import CURVATURE, MOMENT, RATIO, STRESS
from rcxl.core.record import Record, Terms
from rcxl.materials.laws import WANG
from rcxl.materials.stress_block import proposed_beta1, proposed_ultimate_strain
from rcxl.members.beam.flexure import beam_shape, moment_resistance
from rcxl.members.beam.service.cracked import cracked_section


class DuctileBeam(NamedTuple):
    """A rectangular or flanged beam with its steel. A size that is not given is NaN."""

    b: Array
    d: Array
    As: Array
    fc: Array
    fy: Array
    As2: Array
    d2: Array
    bf: Array
    hf: Array


class YieldPoint(NamedTuple):
    """The curvature and the moment at which the tension steel first yields."""

    curvature: Array
    moment: Array


class Estimates:
    """A beam at its nominal strength. ACI 318-19 stands in where the basis names no edition of ACI's."""

    def __init__(self, rec: Record, beam: DuctileBeam) -> None:
        """Work out the beam's state as its concrete crushes, which every estimate needs."""
        basis = under(rec.basis, "ACI318-19")
        names_another_code = rec.basis.concrete not in (None, basis.concrete)
        rec.note(names_another_code, "The method is ACI 318's: of code, only the units and net or gross count")
        self.rec = copy.copy(rec)
        self.rec.basis = basis._replace(nominal=True, annex=None, seismic=None)
        self.beam = beam
        self.tee = beam_shape(rec, beam.b, beam.d, beam.bf, beam.hf)
        self.crushing = moment_resistance(
            self.rec, self.tee, d=beam.d, As=beam.As, fc=beam.fc, fy=beam.fy, As2=beam.As2, d2=beam.d2
        )

    def first_yield(self, n: Array) -> YieldPoint:
        """First yield of the cracked, elastic section (Eq. 6.1). The modular ratio `n` is ACI's where it is NaN."""
        rec = self.rec
        beam = self.beam
        Es = self.crushing.block.Es
        rec.refuse(
            exceeds(beam.fy / Es, self.crushing.eps_t),
            "the concrete crushes before the tension steel yields, so the beam has no yield point and no ductility. "
            "Lower As, or add compression steel",
        )
        cracked = cracked_section(rec, self.tee, d=beam.d, As=beam.As, fc=beam.fc, As2=beam.As2, d2=beam.d2, n=n)
        curvature = beam.fy / (Es * (beam.d - cracked.x))
        terms: Terms = {"fy": beam.fy, "Es": Es, "d": beam.d}
        rec.step("φy", "Yield curvature", curvature, CURVATURE, "fy/(Es (d − x))", f"{WANG} Eq. 6.1", **terms)

        Ec = Es / cracked.n
        stress = Ec * curvature * cracked.x
        rec.step("fcy", "Concrete stress at yield", stress, STRESS, "(Es/n) φy x", Es=Es, n=cracked.n)
        rec.note(stress > 0.7 * beam.fc, "The concrete is far from linear at yield, so the true φy is larger")
        moment = Ec * cracked.Icr * curvature
        rec.step("My", "Yield moment", moment, MOMENT, "(Es/n) Icr φy", Es=Es, n=cracked.n)
        return YieldPoint(curvature, moment)

    def ultimate_curvature(self) -> Array:
        """The curvature as the concrete crushes, with ACI's stress block (Eq. 6.3)."""
        c = self.crushing.state.c
        curvature = self.crushing.block.strain / c
        return self.rec.step("φu", "Ultimate curvature", curvature, CURVATURE, "0.003/c", f"{WANG} Eq. 6.3", c=c)

    def ductility(self, n: Array) -> Array:
        """The ultimate curvature over that at first yield (Eq. 6.7)."""
        ratio = self.ultimate_curvature() / self.first_yield(n).curvature
        self.rec.refuse(ratio < 1, "φu is less than φy, so the beam has no ductility: it is all but balanced")
        return self.rec.step("μ", "Curvature ductility", ratio, RATIO, "φu/φy", f"{WANG} Eq. 6.7")

    def proposed_ultimate_curvature(self, lightweight: Array) -> Array:
        """The ultimate curvature that Wang, Shah and Naaman propose for an under-reinforced beam (Eqs. 7.9, 7.11)."""
        rec = self.rec
        steel_tension = -self.crushing.state.stresses[0]
        rec.refuse(
            np.less(steel_tension, self.beam.fy),
            "the tension steel does not yield, and the proposal is for under-reinforced beams: use NL_PHIU",
        )
        beta1 = proposed_beta1(rec, self.beam.fc)
        strain = proposed_ultimate_strain(rec, self.beam.fc, lightweight)
        a = self.crushing.state.a
        clause = f"{WANG} Eqs. 7.9, 7.11"
        return rec.step("φu", "Proposed ultimate curvature", beta1 * strain / a, CURVATURE, "β1 εcu/a", clause, a=a)
