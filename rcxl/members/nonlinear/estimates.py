"""Yield and ultimate curvature of a beam in closed form, on the assumptions of ACI 318."""

import copy

import numpy as np

from rcxl.codes.words import under
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import CURVATURE, MOMENT, RATIO, STRESS
from rcxl.core.record import Record, Terms
from rcxl.materials.laws import WANG
from rcxl.materials.stress_block import proposed_beta1, proposed_ultimate_strain
from rcxl.members.beam.flexure import beam_shape, moment_resistance
from rcxl.members.beam.service.cracked import cracked_section


class Estimates:
    """A beam at its nominal strength. ACI 318-19 stands in where the basis names no edition of ACI's."""

    def __init__(self, rec: Record, *beam: Array) -> None:
        b, self.d, self.As, self.fc, self.fy, self.As2, self.d2, bf, hf = beam
        basis = under(rec.basis, "ACI318-19")
        other = rec.basis.concrete not in (None, basis.concrete)
        rec.note(other, "The method is ACI 318's: of code, only the units and net or gross count")
        self.rec = copy.copy(rec)
        self.rec.basis = basis._replace(nominal=True, annex=None, seismic=None)
        self.tee = beam_shape(rec, b, self.d, bf, hf)
        self.crushing = moment_resistance(self.rec, self.tee, self.d, self.As, self.fc, self.fy, self.As2, self.d2)

    def first_yield(self, n: Array) -> tuple[Array, Array]:
        """Curvature and moment at first yield of the cracked, elastic section."""
        rec, Es = self.rec, self.crushing.block.Es
        rec.refuse(
            exceeds(self.fy / Es, self.crushing.eps_t),
            "the concrete crushes before the tension steel yields, so the beam has no yield point and no ductility. "
            "Lower As, or add compression steel",
        )
        n, x, Icr = cracked_section(rec, self.tee, self.d, self.As, self.fc, self.As2, self.d2, n)
        curvature = self.fy / (Es * (self.d - x))
        terms: Terms = {"fy": self.fy, "Es": Es, "d": self.d}
        rec.step("φy", "Yield curvature", curvature, CURVATURE, "fy/(Es (d − x))", f"{WANG} Eq. 6.1", **terms)
        stress = rec.step("fcy", "Concrete stress at yield", Es / n * curvature * x, STRESS, "(Es/n) φy x", Es=Es, n=n)
        rec.note(stress > 0.7 * self.fc, "The concrete is far from linear at yield, so the true φy is larger")
        return curvature, rec.step("My", "Yield moment", Es / n * Icr * curvature, MOMENT, "(Es/n) Icr φy", Es=Es, n=n)

    def ultimate(self) -> Array:
        value = self.crushing.block.strain / self.crushing.state.c
        return self.rec.step(
            "φu", "Ultimate curvature", value, CURVATURE, "0.003/c", f"{WANG} Eq. 6.3", c=self.crushing.state.c
        )

    def ductility(self, n: Array) -> Array:
        ratio = self.ultimate() / self.first_yield(n)[0]
        self.rec.refuse(ratio < 1, "φu is less than φy, so the beam has no ductility: it is all but balanced")
        return self.rec.step("μ", "Curvature ductility", ratio, RATIO, "φu/φy", f"{WANG} Eq. 6.7")

    def proposed_ultimate(self, light: Array) -> Array:
        rec, crushing = self.rec, self.crushing
        rec.refuse(
            np.less(-crushing.state.stresses[0], self.fy),
            "the tension steel does not yield, and the proposal is for under-reinforced beams: use NL_PHIU",
        )
        value = proposed_beta1(rec, self.fc) * proposed_ultimate_strain(rec, self.fc, light) / crushing.state.a
        terms: Terms = {"a": crushing.state.a}
        return rec.step(
            "φu", "Proposed ultimate curvature", value, CURVATURE, "β1 εcu/a", f"{WANG} Eqs. 7.9, 7.11", **terms
        )
