"""`rcxl doctor`."""

import platform
import sys

import typer

from rcxl import __version__
from rcxl.cli import app
from rcxl.core.errors import InputError
from rcxl.hosts import Host


@app.command(rich_help_panel="Add-in")
def doctor() -> None:
    """Say what is installed, what is wrong and how to mend it. The exit status is 1 if something is wrong."""
    from rcxl.hosts.system import Diagnosis, refuse_store_python

    findings = {}
    for host in Host:
        try:
            refuse_store_python()
            findings[host] = host.installer.diagnose()
        except InputError as error:
            findings[host] = [Diagnosis("it could not be examined", str(error))]

    typer.echo(f"rcxl {__version__} in Python {platform.python_version()} ({sys.executable})")
    for host, checks in findings.items():
        typer.secho(f"\n{host.installer.TITLE}", bold=True)
        for found, remedy in checks:
            typer.secho("  FAULT " if remedy else "  ok    ", fg="red" if remedy else "green", nl=False)
            typer.echo(f"{found}\n        To mend it: {remedy}" if remedy else found)
        if not checks:
            advice = f": run `rcxl install {host}`" if host.installer.present() else ""
            typer.echo(f"  -     the add-in is not installed{advice}")
    if not any(findings.values()):
        typer.echo("\nNo spreadsheet has the add-in: run `rcxl install`. `rcxl calc` and `rcxl report` need none.")
    if not any(findings.values()) or any(check.remedy for checks in findings.values() for check in checks):
        raise typer.Exit(1)
