"""What the provisions for punching are told, and the eccentric shear model that ACI 318 and TBDY 2018 share."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.codes.mechanics import corner_stress
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import INERTIA, RATIO, SIZE, STRESS, VOLUME
from rcxl.core.record import Record, Terms
from rcxl.sections.perimeter import Axis, Perimeter, worst_point


class Unbalanced(NamedTuple):
    """The moments that a column takes, along c1 and c2.

    `beta` is a factor on the shear in their place: NaN to follow from them, and infinite for a code's simple value.
    Where `principal`, a corner's elastic stress is also found about the principal axes.
    """

    M1: Array
    M2: Array
    beta: Values
    principal: Mask


class PerimeterShear(NamedTuple):
    """The load `N` that a column takes, and the net shear `V` on a perimeter.

    `Ve` is the concentric shear that would stress the perimeter as much as `V` and the moments do.
    """

    N: Array
    V: Array
    Ve: Array

    @property
    def gamma(self) -> Array:
        """The mean stress on the perimeter over the greatest."""
        return np.where(self.Ve > 0, self.V / self.Ve, 1)


class FaceShear(NamedTuple):
    """The shear at the face of a support, and the resistance there."""

    demand: Array
    resistance: Array


class EdgeMoments(NamedTuple):
    """The most moment that a slab passes to a column along c1 and c2; NaN where no free edge lies across it."""

    M1: Array
    M2: Array


class ShearModel(NamedTuple):
    """A code's form of the model. It is `twisting` if J counts the torsion of the faces that run along the moment."""

    stress: str
    perimeter: str
    share_clause: str
    clause: str
    twisting: bool
    #: γv of any round column; NaN where it follows from the perimeter's sizes.
    round_share: float = np.nan


def shear_share(along: Array, across: Array) -> Array:
    """γv, from the perimeter's sizes along and across the moment."""
    return 1 - 1 / (1 + 2 / 3 * np.sqrt(along / across))


def eccentric_stress(
    rec: Record, line: Perimeter, V: Array, M1: Array, M2: Array, principal: Mask, model: ShearModel
) -> Array:
    """The greatest stress, where shear carries γv of each moment and varies linearly about the centroid."""
    d, u = line.d, model.perimeter

    def transfer(M: Array, along: Axis, across: Axis, own: int) -> tuple[Array, Array]:
        """γv M and Jc."""
        shown = rec if M.any() else rec.silent()
        fixed = line.support.round & ~np.isnan(model.round_share)
        share = np.where(fixed, model.round_share, shear_share(along.side, across.side))
        formula = f"1 − 1/(1 + 2/3 √(b{own}/b{3 - own}))" + " | looked up: for a round column" * bool(fixed.any())
        terms: Terms = {"b1": line.x.side, "b2": line.y.side}
        shown.step(f"γv{own}", f"Share of M{own} carried by shear", share, RATIO, formula, model.share_clause, **terms)
        J = d * along.inertia + model.twisting * d**3 / 12 * along.parallel
        with_twist = f"d Ic + d³ lc/12; Ic is ∫ c² ds, and lc the length along c{own}"
        formula = with_twist if model.twisting else "d Ic; Ic is ∫ c² ds"
        terms = {"d": d, "Ic": (along.inertia, VOLUME), "lc": (along.parallel, SIZE)}
        shown.step(f"Jc{own}", "Polar moment of the section", J, INERTIA, formula, model.clause, **terms)
        return share * M, J

    (m1, J1), (m2, J2) = transfer(M1, line.x, line.y, 1), transfer(M2, line.y, line.x, 2)
    formula = (
        f"V/({u} d) | |V/({u} d) + γv1 M1 x/Jc1|; x is to the worst point | "
        f"|V/({u} d) + γv2 M2 y/Jc2|; y is to the worst point | "
        f"|V/({u} d) + γv1 M1 x/Jc1 + γv2 M2 y/Jc2|; x and y are to the worst point | from the principal axes, above"
    )
    mean = V / (line.u * d)
    stress = corner_stress(rec, line, mean, (m1, m2), (J1, J2), principal)
    worst = partial(worst_point, line, mean, m1 / J1, m2 / J2)
    terms = {"V": V, u: line.u, "d": d, "M1": M1, "M2": M2, "more": worst}
    return rec.step(model.stress, "Greatest shear stress", stress, STRESS, formula, model.clause, **terms)
