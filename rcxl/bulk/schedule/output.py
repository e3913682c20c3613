"""The files of results. A model's columns and beams share a CSV file, and have a workbook each."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rcxl.books.plain import write_csv
from rcxl.bulk.schedule.result_table import result_table
from rcxl.bulk.schedule.results import Results
from rcxl.bulk.schedule.workbook import workbook
from rcxl.core.errors import InputError, quoted
from rcxl.core.files import check_output, writing
from rcxl.tables.headers import name_key


def write_results(
    parts: Sequence[Results], output: Path, inputs: Sequence[Path], live: bool, worked: Sequence[str]
) -> list[Path]:
    """Write the results, and give the files written. `worked` names the members whose working a workbook shows."""
    if output.suffix.lower() == ".csv":
        write_csv(output, _csv_rows(parts), inputs)
        return [output]
    paths = [output] + [output.with_stem(f"{output.stem}_{results.rules.name}s") for results in parts[1:]]
    for path in paths:
        check_output(path, inputs)
    # Every workbook is made before any is written, since making one may be refused.
    workbooks = []
    for results, names in zip(parts, _names_by_part(parts, worked), strict=True):
        pointers = [_pointer_to(other, path) for other, path in zip(parts, paths, strict=True) if other is not results]
        workbooks.append(workbook(results._replace(notes=pointers + results.notes), live, names))
    for path, data in zip(paths, workbooks, strict=True):
        with writing(path, inputs) as scratch:
            scratch.write_bytes(data)
    return paths


def _names_by_part(parts: Sequence[Results], names: Sequence[str]) -> list[list[str]]:
    """Share out the names of --member among the kinds. Raises InputError for one that no kind has."""
    if len(parts) == 1:
        return [list(names)]
    for name in names:
        if not any(_has_member(results, name) for results in parts):
            raise InputError(f"--member: {quoted(name)} is not among the members checked")
    return [[name for name in names if _has_member(results, name)] for results in parts]


def _has_member(results: Results, name: str) -> bool:
    """Whether any member has the mark in a name such as "C1, Storey 2"."""
    mark, _, _ = name.partition(",")
    return name_key(mark) in map(name_key, results.members.ids)


def _pointer_to(results: Results, path: Path) -> str:
    """The note that tells the reader of one workbook about another."""
    return f"The model's {results.rules.noun}s are in {path.name}: {results.tally()}."


def _csv_rows(parts: Sequence[Results]) -> list[Sequence[Any]]:
    """A header and the rows. With several kinds, each row says its own, and leaves the other's columns blank."""
    tables = [{column.header: column.cells for column in result_table(results).columns} for results in parts]
    headers = list(dict.fromkeys(header for table in tables for header in table))
    if len(parts) > 1:
        headers.insert(headers.index("status") + 1, "member_kind")
    rows: list[Sequence[Any]] = [headers]
    for results, table in zip(parts, tables, strict=True):
        count = len(results.verdicts)
        table.setdefault("member_kind", [results.rules.name] * count)
        columns = [table.get(header, [None] * count) for header in headers]
        rows += zip(*columns, strict=True)
    return rows
