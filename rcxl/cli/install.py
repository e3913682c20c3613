"""`rcxl install`."""

from collections.abc import Callable
from typing import Annotated

import typer

from rcxl.cli import app
from rcxl.core.errors import InputError
from rcxl.hosts import Host, Installer


@app.command(rich_help_panel="Add-in")
def install(
    host: Annotated[Host | None, typer.Argument(help="Leave it out to install in each spreadsheet found.")] = None,
) -> None:
    """Install the add-in for this user. Run it again after updating rcxl."""
    from rcxl.hosts.system import refuse_store_python

    refuse_store_python()
    hosts = [host] if host else [each for each in Host if each.installer.present()]
    if not hosts:
        raise InputError("neither Excel nor LibreOffice was found; for Excel on the web run `rcxl install officejs`")
    for_each(hosts, lambda installer: installer.install())
    typer.echo('Check it: type =RC_MR(250, 460, "3T18", "C25", "S420", "TS500") in a cell, which gives 117.28.')
    typer.echo("`rcxl new selftest` writes a workbook that tests every function; `rcxl doctor` finds faults.")


def for_each(hosts: list[Host], act: Callable[[Installer], list[str]]) -> None:
    """Print what `act` does to each host. One that fails does not stop the others."""
    failures = []
    for installer in (host.installer for host in hosts):
        try:
            for line in act(installer):
                typer.echo(f"{installer.TITLE}: {line}")
        except InputError as error:
            failures.append(f"{installer.TITLE}: {error}")
    if failures:
        raise InputError("; ".join(failures))
