"""`rcxl addin build` and `rcxl addin bundle`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from rcxl.cli import app

addin = typer.Typer(help="Build the add-in's packages.", no_args_is_help=True)
app.add_typer(addin, name="addin", rich_help_panel="Add-in")


@addin.command()
def build(
    folder: Annotated[Path, typer.Argument(metavar="DIR")],
    python: Annotated[
        str, typer.Option(help="The Python that has rcxl where they will be used; by default this one.")
    ] = "",
) -> None:
    """Write rcxl.xlam, rcxl.oxt, the Office.js add-in and the self-test workbook, on any system."""
    from rcxl.books import selftest
    from rcxl.hosts.excel import package as excel
    from rcxl.hosts.libreoffice import package as libreoffice
    from rcxl.hosts.officejs import package as officejs
    from rcxl.hosts.system import windowless_python

    excel.build(folder / "rcxl.xlam", python or windowless_python())
    libreoffice.build(folder / "rcxl.oxt", python or sys.executable)
    officejs.build(folder / "officejs")
    selftest.write(folder / "selftest.xlsx")
    for name in ("rcxl.xlam", "rcxl.oxt", "officejs/manifest.xml", "selftest.xlsx"):
        typer.echo(f"Wrote {folder / name}")


@addin.command()
def bundle(
    python_zip: Annotated[Path, typer.Option(metavar="FILE", help="python.org's Windows embeddable package, 64-bit.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="The zip file to write.")] = Path("rcxl-windows.zip"),
    wheels: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Take the Windows wheels from here, instead of downloading them.")
    ] = None,
) -> None:
    """Write an offline package for Windows computers that have no Python, on any system."""
    from rcxl.hosts.bundle import package

    unpacked = package.build(output, python_zip, wheels)
    typer.echo(f"Wrote {output}: {output.stat().st_size / 1e6:.0f} MB, and {unpacked / 1e6:.0f} MB unzipped.")
    typer.echo("On each computer, unzip it and double-click Install.cmd.")
