"""Names for the values of a long list of arguments that several worksheet functions share."""

from collections.abc import Sequence
from typing import Any

from rcxl.catalogue.arguments import Argument, Code


def by_argument_name(arguments: Sequence[Argument], values: Sequence[Any]) -> dict[str, Any]:
    """The values that a function receives for these arguments, by name. `code` has none: it is the record's basis."""
    names = [argument.name for argument in arguments if not isinstance(argument, Code)]
    return dict(zip(names, values, strict=True))
