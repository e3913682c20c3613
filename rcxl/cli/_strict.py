"""--strict, which makes anything that is missing a reason for the exit status 1."""

from typing import Annotated

import typer

Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 if any check is waiting for an input.")]


def stop_for_missing(where: str = "") -> None:
    """Say why --strict is not met, and exit with 1. `where` is as in " in 3 members"."""
    print(f"--strict: an input is missing{where}, so the exit status is 1.")
    raise typer.Exit(1)
