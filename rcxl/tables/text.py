"""Delimited text in whatever encoding it was saved."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from rcxl.core.errors import InputError, quoted
from rcxl.tables.grid import Row, SourceGrid, SourceSheet

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: Windows-1254 has Ğ İ Ş ğ ı ş where Windows-1252 has the Icelandic Ð Ý Þ ð ý þ. They agree on other letters.
_TURKISH = re.compile(rb"[\xd0\xdd\xde\xf0\xfd\xfe]")
_NOT_TURKISH = re.compile(rb"[\xc1\xcd\xd3\xda\xe1\xed\xf3\xfa\xe6\x8e\x9e]")
#: Anything but ASCII and the signs of callouts and units: ° ² ³ · × Ø ø.
_IN_DOUBT = re.compile(rb"[^\x00-\x7f\xb0\xb2\xb3\xb7\xd7\xd8\xf8]")
_TWO_LINES = rb"[^\t\r\n]+(?:\r\n?|\n)[^\t\r\n]*"
#: Five or more cells between tabs, each of two lines, before a row of several cells.
_WRAPPED = re.compile(rb"(?:%s\t){4,}%s(?:\r\n?|\n)(?=[^\r\n]*\t[^\r\n]*\t)" % (_TWO_LINES, _TWO_LINES))
_STRAY, _NOT_ASCII = re.compile("[\udc80-\udcff]"), re.compile(r"[^\x00-\x7f]")


def text_sheets(path: Path, data: bytes, encoding: str, notes: list[str]) -> list[SourceSheet]:
    """The file as one sheet, or as one for each "TABLE:" title where a program exported several."""
    data = _as_utf8(path, data, encoding, notes).rstrip(b"\x1a\x00")
    _refuse_binary(path, data)
    if not data.strip():
        raise InputError(f"{path} is empty")
    starts = [0, *[found.start() + 1 for found in re.finditer(rb'\n"?TABLE:', data)]]
    sheets = []
    for start, end in zip(starts, [*starts[1:], len(data)], strict=True):
        title = re.match(rb'"?TABLE:\s*([^,;\t"\r\n]*)', data[start : start + 200])
        name = title[1].decode(errors="replace").strip() if title and len(starts) > 1 else ""
        block, above = _unwrapped(data[start:end]), data.count(b"\n", 0, start)
        marks = [mark for mark in ",;\t|" if mark.encode() in block[:100_000]] or [","]
        height = max(block.count(b"\n"), block.count(b"\r"))
        sheets.append(
            SourceSheet(name, [SourceGrid(partial(_rows, path, block, m, above), height, None, m) for m in marks].copy)
        )
    return sheets


def _unwrapped(block: bytes) -> bytes:
    """ETABS copies each header with a line break before its unit. Make that a row of names and a row of units."""
    found = _WRAPPED.match(block, 0, 20_000)
    if not found:
        return block
    cells = [[*cell.splitlines(), b"", b""] for cell in found[0].split(b"\t")]
    names, units = (b"\t".join(cell[line] for cell in cells) for line in (0, 1))
    return b"\n" * (len(found[0].splitlines()) - 2) + names + b"\n" + units + b"\n" + block[found.end() :]


def _refuse_binary(path: Path, data: bytes) -> None:
    if b"\x00" in data or data.startswith(b"%PDF"):
        raise InputError(f"{path} is neither a spreadsheet nor text; if it is text, give --encoding, such as utf-16")


def _as_utf8(path: Path, data: bytes, encoding: str, notes: list[str]) -> bytes:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding)
    if not encoding and data[:400].count(0) > len(data[:400]) / 4:
        encoding = "utf-16-le" if data[1:400:2].count(0) > data[0:400:2].count(0) else "utf-16-be"
    if not encoding:
        try:
            if not data.isascii():
                data.decode()
            return data
        except UnicodeDecodeError:
            _refuse_binary(path, data.rstrip(b"\x00"))
            mended = data.decode(errors="surrogateescape")
            if 2 * len(_STRAY.findall(mended)) < len(_NOT_ASCII.findall(mended)):
                notes.append(f"{path.name} is UTF-8 but for some letters, which were read as Windows-1252.")
                return _STRAY.sub(lambda byte: bytes([ord(byte[0]) & 255]).decode("cp1252", "replace"), mended).encode()
            encoding = "cp1254" if _TURKISH.search(data) and not _NOT_TURKISH.search(data) else "cp1252"
            if _IN_DOUBT.search(data):
                notes.append(
                    f"{path.name} does not state its encoding and was read as Windows-{encoding[2:]}."
                    " If names look wrong, give --encoding, such as cp1252 or cp1254."
                )
    try:
        return data.decode(encoding).lstrip("\ufeff").encode()
    except LookupError:
        raise InputError(f"--encoding {quoted(encoding)} is unknown: try utf-8, utf-16, cp1252 or cp1254") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"{path} is not {encoding} text at line {line}: give its --encoding") from None


def _rows(path: Path, data: bytes, delimiter: str, above: int) -> Iterator[Row]:
    yield from ([] for _ in range(above))
    lines = io.TextIOWrapper(io.BytesIO(data), encoding="utf-8", newline="")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = 0
    try:
        for row in reader:
            # A quotation mark left open would swallow the members below it without a word.
            if reader.line_num > line + 1 and _holds_rows(row, delimiter):
                raise csv.Error
            line = reader.line_num
            yield row
    except csv.Error:
        raise InputError(f"{path}, line {above + line + 1}, has a quotation mark that is never closed") from None


def _holds_rows(row: Row, delimiter: str) -> bool:
    return any(line.count(delimiter) >= max(4, len(row) - 1) for cell in row for line in cell.splitlines()[1:])
