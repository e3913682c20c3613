"""The files of results. A model's columns and beams share a CSV file, and have a workbook each."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rcxl.books.plain import write_csv
from rcxl.bulk.schedule.results import laid_out
from rcxl.bulk.schedule.run import Results
from rcxl.bulk.schedule.workbook import workbook
from rcxl.core.errors import InputError, quoted
from rcxl.core.files import check_output, writing
from rcxl.tables.headers import name_key


def write_results(
    parts: Sequence[Results], output: Path, inputs: Sequence[Path], live: bool, worked: Sequence[str]
) -> list[Path]:
    """Gives the files written. `worked` names the members whose working a workbook shows."""
    if output.suffix.lower() == ".csv":
        write_csv(output, _rows(parts), inputs)
        return [output]
    paths = [output, *(output.with_stem(f"{output.stem}_{results.kind.name}s") for results in parts[1:])]
    for path in paths:
        check_output(path, inputs)
    names = [[name for name in worked if len(parts) == 1 or _has(results, name)] for results in parts]
    if unknown := [name for name in worked if not any(name in own for own in names)]:
        raise InputError(f"--member: {quoted(unknown[0])} is not among the members checked")
    files = []
    for results, own in zip(parts, names, strict=True):
        others = [_pointer(other, path) for other, path in zip(parts, paths, strict=True) if other is not results]
        files.append(workbook(results._replace(notes=[*others, *results.notes]), live, own))
    for path, data in zip(paths, files, strict=True):
        with writing(path, inputs) as scratch:
            scratch.write_bytes(data)
    return paths


def _has(results: Results, name: str) -> bool:
    return name_key(name.partition(",")[0]) in map(name_key, results.members.ids)


def _pointer(results: Results, path: Path) -> str:
    counts = Counter(verdict.status for verdict in results.verdicts)
    tally = ", ".join(f"{counts[status]:,} {status}" for status in ("OK", "FAIL", "ERROR"))
    return f"The model's {results.kind.noun}s are in {path.name}: {tally}."


def _rows(parts: Sequence[Results]) -> list[Sequence[Any]]:
    """A header and the rows. With several kinds, each row says its own, and leaves the other's columns blank."""
    tables = [{column.header: column.cells for column in laid_out(results)[0]} for results in parts]
    headers = list(dict.fromkeys(header for table in tables for header in table))
    if len(parts) > 1:
        headers.insert(headers.index("status") + 1, "member_kind")
    rows: list[Sequence[Any]] = [headers]
    for results, table in zip(parts, tables, strict=True):
        count = len(results.verdicts)
        table.setdefault("member_kind", [results.kind.name] * count)
        rows += zip(*(table.get(header, [None] * count) for header in headers), strict=True)
    return rows
