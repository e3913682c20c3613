"""Arguments that name a stress-strain law. Each model arrives as an object array of `ChosenLaw`."""

from rcxl.catalogue.arguments import Choice, Parsed
from rcxl.materials.concrete_laws import CONCRETE
from rcxl.materials.laws import ChosenLaw
from rcxl.materials.steel_laws import STEEL

CONCRETE_MODEL = Parsed(
    "concrete",
    "Concrete law: wang (the default), wang-light, hognestad, parabola, smith-young, desayi-krishnan, saenz, "
    'saenz-cubic, popovics or sturman, with settings as in "popovics e0=0.0022"; '
    "or text from NL_CONCRETE, NL_FIT or NL_POINTS",
    lambda text, basis: CONCRETE.read(text, basis.units),
).optional(ChosenLaw("wang"))
STEEL_MODEL = Parsed(
    "steel",
    "Steel law: wang (the default), wang-no-plateau, elastic-plastic, sargin, sargin-no-plateau or goldberg-richard, "
    'with settings as in "elastic-plastic esf=0.1"; or text from NL_STEEL or NL_POINTS',
    lambda text, basis: STEEL.read(text, basis.units),
).optional(ChosenLaw("wang"))
WEIGHT = Choice(
    "weight",
    "Kind of concrete",
    "normal",
    "light",
    aliases={"wang": "normal", "wang-light": "light", "lightweight": "light"},
).optional("normal")
