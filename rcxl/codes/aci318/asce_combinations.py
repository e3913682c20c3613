"""What ACI 318 takes from ASCE 7: the combinations for allowable stress, and the vertical earthquake."""

from rcxl.codes.clauses import ACI_318_25, confirmed, unconfirmed
from rcxl.codes.equations import Equation, each, either
from rcxl.core.basis import Basis

SERVICE = unconfirmed("ASCE 7-16 2.4.1, 2.4.5", "Service combinations under ACI 318: those for allowable stress")
VERTICAL = confirmed("ASCE 7 12.4.2", "The vertical component of an earthquake, 0.2 SDS D", ACI_318_25)


def vertical_component(basis: Basis) -> float:
    """Ev over D (12.4.2.2); 0 if the basis has no SDS."""
    return 0.2 * basis.setting("sds", 0)


def service_equations(basis: Basis, service_wind: bool) -> tuple[Equation, ...]:
    """The ten combinations of 2.4.1 and 2.4.5. Strength-level wind takes 0.6, and service-level wind 1."""
    W = 1.0 if service_wind else 0.6
    Ev = vertical_component(basis)
    pressures = each(H=1.0, F=1.0)
    roof = either(Lr=0.75, S=0.75, R=0.75)
    rows = (
        ((), each(D=1.0) + pressures + each(T=1.0)),
        ((), each(D=1.0, L=1.0) + pressures),
        (("Lr", "S", "R"), each(D=1.0) + either(Lr=1.0, S=1.0, R=1.0) + pressures),
        (("Lr", "S", "R", "T"), each(D=1.0, L=0.75) + roof + pressures + each(T=0.75)),
        (("W",), each(D=1.0, W=W) + pressures),
        (("W",), each(D=1.0, L=0.75, W=round(0.75 * W, 9)) + roof + pressures),
        (("W",), each(D=0.6, W=W, H=1.0)),
        (("E",), each(D=round(1 + 0.7 * Ev, 9), E=0.7) + pressures),
        (("E",), each(D=round(1 + 0.525 * Ev, 9), E=0.525, L=0.75, S=0.75) + pressures),
        (("E",), each(D=round(0.6 - 0.7 * Ev, 9), E=0.7, H=1.0)),
    )
    return tuple(Equation(SERVICE, purpose, terms) for purpose, terms in rows)
