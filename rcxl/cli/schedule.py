"""`rcxl schedule`."""

import re
import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcxl.cli import _tables, app
from rcxl.cli._console import printable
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
) -> None:
    """Check a schedule of members or a whole ETABS model, and design its blank steel.

    Exit status: 0 if all pass, 1 if some do not, 2 if a file cannot be read.
    """
    from rcxl.bulk.schedule.run import KINDS, Job, run_all

    inputs, suffix = [file, *filter(None, [over, forces])], output.suffix.lower() if output else ""
    if output:
        check_output(output, inputs)
        if suffix not in (".xlsx", ".csv"):
            raise InputError(f"{output} must end in .xlsx or .csv")
    if live and suffix != ".xlsx":
        raise InputError("--live writes formulas, so it needs -o OUT.xlsx")
    if worked and suffix != ".xlsx":
        raise InputError("--member chooses the working in a workbook, so it needs -o OUT.xlsx")
    job = Job(
        over or file,
        code,
        forces,
        _tables.reading(sheet, encoding, decimal, renames),
        _tables.one_of("--kind", _kind_word(kind), *KINDS),
        _tables.one_of("--compression", compression, "positive", "negative"),
        force_sheet,
        force_units,
        [pattern for pattern in cases.split(",") if pattern.strip()],
        settings or (),
        file if over else None,
        [pattern for pattern in service.split(",") if pattern.strip()],
    )
    with _tables.progress_bar() as progress:
        parts, written = run_all(job, progress), []
        if output:
            from rcxl.bulk.schedule.output import write_results

            progress("Writing", 0)
            written = write_results(parts, output, inputs, live, worked or ())
    for results in parts:
        _print(results)
        print(end="\n" * (len(parts) > 1))
    for note in dict.fromkeys(note for results in parts for note in results.notes):
        print(printable(note))
    if written:
        print(printable(f"Wrote {' and '.join(map(str, written))}"))
    sys.exit(0 if all(verdict.status == "OK" for results in parts for verdict in results.verdicts) else 1)


def _kind_word(kind: str) -> str:
    """ "footings" is footing, and "retaining_wall" is retaining."""
    return re.sub(r"^retaining[ _-]?wall$", "retaining", kind.lower().removesuffix("s"))


def _print(results: "Results") -> None:
    from rcxl.bulk.schedule.results import scope_of
    from rcxl.bulk.schedule.summary import not_checked, unconfirmed, worst_first
    from rcxl.tables.headers import label

    members, verdicts = results.members, results.verdicts
    rows = []
    for verdict in verdicts if len(verdicts) <= _tables.SHOWN else worst_first(results)[: _tables.SHOWN]:
        row, ratio = verdict.row, "" if verdict.ratio is None else f"{verdict.ratio:.3f}"
        chosen = ", ".join(f"{key} {label(members.cells[key][row])}" for key in members.designed.get(row, ()))
        why = ": ".join(filter(None, (verdict.governs, verdict.cause)))
        rows.append([members.ids[row], members.storeys[row], ratio, verdict.status, why, verdict.case, chosen])
    _tables.print_filled(["id", "storey", "ratio", "status", "governs", "case", "designed"], rows)
    if len(verdicts) > _tables.SHOWN:
        print(f"These are the worst {_tables.SHOWN}; -o writes them all.")
    counts = Counter(verdict.status for verdict in verdicts)
    checks = " and ".join(sorted({scope_of(results, verdict)[0] for verdict in verdicts} - {""})) or "no"
    print(
        f"{len(verdicts):,} {results.kind.noun}{'s' * (len(verdicts) > 1)}, {checks} check to {members.basis.titles}:"
        f" {counts['OK']:,} OK, {counts['FAIL']:,} FAIL, {counts['ERROR']:,} ERROR."
    )
    if missing := not_checked(results):
        print(printable(f"Not checked: {'; '.join(missing)}."))
    if doubted := unconfirmed(results):
        print(printable(f"Rests on unconfirmed † {doubted}."))
