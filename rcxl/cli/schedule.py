"""`rcxl schedule`."""

import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcxl.cli import _tables, app
from rcxl.cli._console import printable
from rcxl.cli._strict import Strict, stop_for_missing
from rcxl.core.errors import InputError
from rcxl.core.files import check_output

if TYPE_CHECKING:
    from rcxl.bulk.schedule.run import Results


@app.command()
def schedule(
    file: Annotated[
        Path,
        typer.Argument(
            help="A table of members, or an ETABS export: .xlsx, .xls, .ods, .csv or .tsv.",
            readable=False,
        ),
    ],
    code: Annotated[str, typer.Option(help='Design basis, such as TS500 or "ACI318-19 US".')],
    over: Annotated[
        Path | None,
        typer.Argument(
            metavar="[SCHEDULE]", help="After an ETABS export: a schedule that overrides it.", readable=False
        ),
    ] = None,
    forces: Annotated[
        Path | None, typer.Option(help="Forces from ETABS, SAP2000, STAAD or Midas.", readable=False)
    ] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Results, as .xlsx or .csv.")] = None,
    live: Annotated[bool, typer.Option("--live", help="Write formulas in place of values.")] = False,
    force_units: Annotated[str, typer.Option(help="For forces that state no units: kN,m or tonf,m or kip,ft.")] = "",
    cases: Annotated[str, typer.Option(help='The cases to check, such as "ULS*,COMB1".')] = "",
    force_sheet: Annotated[str, typer.Option(help="The sheet of the forces, if several could be meant.")] = "",
    kind: Annotated[str, typer.Option(help="column, beam, slab, wall, footing... if the headers leave it open.")] = "",
    compression: Annotated[str, typer.Option(help="positive or negative: its sign in the schedule itself.")] = "",
    sheet: _tables.Sheet = "",
    renames: _tables.Renames = None,
    encoding: _tables.Encoding = "",
    decimal: _tables.Decimal = "",
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="An input for the rows that leave it blank, as in fy=420."),
    ] = None,
    worked: Annotated[
        list[str] | None,
        typer.Option("--member", metavar="NAME", help="Show this member's working in the workbook; may be repeated."),
    ] = None,
    service: Annotated[str, typer.Option(help='For footings: the service combinations, such as "SLS*".')] = "",
    strict: Strict = False,
) -> None:
    """Check a schedule of members or a whole ETABS model, and design its blank steel.

    Exit status: 0 if all pass, 1 if some do not, 2 if a file cannot be read.
    """
    from rcxl.bulk.schedule.run import KINDS, Job, run_all

    inputs = [path for path in (file, over, forces) if path]
    _check_output_options(output, inputs, live, worked)
    job = Job(
        path=over or file,
        model=file if over else None,
        code=code,
        forces=forces,
        reading=_tables.reading(sheet, encoding, decimal, renames),
        kind=_tables.one_of("--kind", _kind_word(kind), *KINDS),
        compression=_tables.one_of("--compression", compression, "positive", "negative"),
        force_sheet=force_sheet,
        force_units=force_units,
        cases=_patterns_in(cases),
        service=_patterns_in(service),
        settings=settings or (),
    )
    written: list[Path] = []
    with _tables.progress_bar() as progress:
        parts = run_all(job, progress)
        if output:
            from rcxl.bulk.schedule.output import write_results

            progress("Writing", 0)
            written = write_results(parts, output, inputs, live, worked or ())
    for results in parts:
        _print_members(results)
        _print_totals(results)
        if len(parts) > 1:
            print()
    for note in dict.fromkeys(note for results in parts for note in results.notes):
        print(printable(note))
    if written:
        print(printable(f"Wrote {' and '.join(map(str, written))}"))
    if strict:
        missing = [results.missing_in(verdict) for results in parts for verdict in results.verdicts]
        if waiting := sum(map(bool, missing)):
            stop_for_missing(f" in {waiting:,} of {len(missing):,} members")
    all_pass = all(verdict.status == "OK" for results in parts for verdict in results.verdicts)
    sys.exit(0 if all_pass else 1)


def _check_output_options(output: Path | None, inputs: list[Path], live: bool, worked: list[str] | None) -> None:
    """Refuse an output that cannot be written, and options that need a workbook where there is none."""
    suffix = output.suffix.lower() if output else ""
    if output:
        check_output(output, inputs)
        if suffix not in (".xlsx", ".csv"):
            raise InputError(f"{output} must end in .xlsx or .csv")
    if live and suffix != ".xlsx":
        raise InputError("--live writes formulas, so it needs -o OUT.xlsx")
    if worked and suffix != ".xlsx":
        raise InputError("--member chooses the working in a workbook, so it needs -o OUT.xlsx")


def _kind_word(kind: str) -> str:
    """Read the word after --kind, so that "footings" is footing and "retaining_wall" is retaining."""
    return re.sub(r"^retaining[ _-]?wall$", "retaining", kind.lower().removesuffix("s"))


def _patterns_in(option: str) -> list[str]:
    """Split a list of load cases at its commas."""
    return [pattern for pattern in option.split(",") if pattern.strip()]


def _print_members(results: "Results") -> None:
    """Print a row for each member, or for the worst if there are many."""
    from rcxl.tables.headers import label

    members = results.members
    too_many = len(results.verdicts) > _tables.SHOWN
    verdicts = results.worst_first()[: _tables.SHOWN] if too_many else results.verdicts
    rows = []
    for verdict in verdicts:
        row = verdict.row
        ratio = "" if verdict.ratio is None else f"{verdict.ratio:.3f}"
        governs = ": ".join(filter(None, (verdict.governs, verdict.cause)))
        designed = ", ".join(f"{key} {label(members.cells[key][row])}" for key in members.designed.get(row, ()))
        rows.append([members.ids[row], members.storeys[row], ratio, verdict.status, governs, verdict.case, designed])
    _tables.print_filled(["id", "storey", "ratio", "status", "governs", "case", "designed"], rows)
    if too_many:
        print(f"These are the worst {_tables.SHOWN}; -o writes them all.")


def _print_totals(results: "Results") -> None:
    """Print the verdicts counted, what is missing, what else was not checked, and the unconfirmed clauses."""
    from rcxl.members.checks.left_out import ZERO_LOADS

    count = len(results.verdicts)
    noun = f"{results.rules.noun}s" if count > 1 else results.rules.noun
    scopes = {results.scope_of(verdict) for verdict in results.verdicts} - {""}
    scope = " and ".join(sorted(scopes)) or "no"
    print(f"{count:,} {noun}, {scope} check to {results.members.basis.titles}: {results.tally()}.")
    if missing := results.missing():
        print(printable(f"Missing: {'; '.join(missing)}."))
    if not_covered := results.not_covered():
        print(printable(f"Not checked: {'; '.join(not_covered)}. {ZERO_LOADS}"))
    if clauses := results.unconfirmed():
        print(printable(f"Rests on unconfirmed † {clauses}."))
