"""A file or pasted text as grids of cells: one for each sheet, or for each possible delimiter."""

import csv
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from io import BytesIO, StringIO
from itertools import islice
from pathlib import Path
from typing import Any

from tsunami_lib.tables.text import decoded

LARGEST_FILE = 1_000_000  # bytes
LARGEST_UNPACKED = 10_000_000
_SHEET_ROWS, _COLUMNS_READ = 1_048_576, 256
_DASHES = "-‐‑‒–—―−－ー"


@dataclass(frozen=True)
class Unreadable:
    """A cell that holds no usable value. It matters only in a column that is read."""

    why: str


@dataclass(frozen=True)
class Merged:
    """A cell that a merged one covers. Only its first cell holds the value."""

    value: "Cell"


class Decoded(str):
    """Text that remembers what it was decoded from."""

    encoding = "text"


Cell = str | float | Unreadable | Merged
Line = tuple[int, list[Cell]]  # the row's number as a spreadsheet shows it, and its cells
Span = tuple[int, int, int, int]  # left, top, right, bottom, counted from 1


@dataclass(frozen=True)
class Grid:
    """Rows are read lazily and without the empty ones, so a long table is refused quickly."""

    lines: Iterator[Line]
    delimiter: str = ""
    sheet: str = ""
    encoding: str = ""


def at(cells: Sequence[Cell], position: int) -> Cell:
    """A cell's value. A dash is as good as empty."""
    cell = cells[position] if position < len(cells) else ""
    cell = cell.value if isinstance(cell, Merged) else cell
    return "" if isinstance(cell, str) and not cell.strip(_DASHES) else cell


def read_file(path: Path) -> bytes:
    """The start of a file: enough to use it, or to see that it is too large."""
    with open(path, "rb") as file:
        return file.read(LARGEST_FILE + 1)


def in_encoding(content: bytes, encoding: str | None) -> bytes | str:
    """The text of a file whose `encoding` the user has named. A workbook needs none."""
    if not encoding or content.startswith(b"PK\x03\x04") or len(content) > LARGEST_FILE:
        return content
    text, name = decoded(content, encoding)
    result = Decoded(text)
    result.encoding = name
    return result


def grids(content: bytes | str) -> list[Grid]:
    if (
        len(content.encode(errors="replace") if isinstance(content, str) else content)
        > LARGEST_FILE
    ):
        raise ValueError("The table is larger than the limit of 1 MB.")
    encoding = getattr(content, "encoding", "text")
    if isinstance(content, bytes):
        if content.startswith(b"PK\x03\x04"):
            return _sheets(content)
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise ValueError("This is an old .xls or a locked workbook. Save it as .xlsx or CSV.")
        content, encoding = decoded(content)
    return [Grid(_delimited(content, delimiter), delimiter, "", encoding) for delimiter in "\t;,"]


def _delimited(text: str, delimiter: str) -> Iterator[Line]:
    rows = csv.reader(StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    number = 0
    try:
        for number, row in enumerate(rows, 1):
            cells: list[Cell] = [re.sub("[\u200b\ufeff]", "", cell).strip() for cell in row]
            if any(cells):
                if row[-1].endswith("\n") and text.count('"') % 2:
                    raise csv.Error("a quotation mark is never closed")
                yield number, cells
    except csv.Error as problem:
        raise ValueError(f"Near row {max(number, 1)}: {problem}.") from None


def _sheets(content: bytes) -> list[Grid]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(BytesIO(content)) as archive:
            # zipfile never yields more than a member declares, so the declared sizes are a bound.
            too_large = sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED
        if not too_large:
            merges = _merges(content)
            with warnings.catch_warnings(action="ignore"):
                values, formulas = (
                    load_workbook(BytesIO(content), read_only=True, data_only=results)
                    for results in (True, False)
                )
    except Exception as problem:  # a damaged workbook can make openpyxl raise almost anything
        raise ValueError(
            "This is not a readable .xlsx workbook. Save it as .xlsx or CSV."
        ) from problem
    if too_large:
        raise ValueError("The workbook unpacks to more than the limit of 10 MB.")
    return [
        Grid(
            _sheet_lines(sheet, formulas[sheet.title], merges.get(sheet.title, [])),
            sheet=sheet.title,
        )
        for sheet in values.worksheets
        if sheet.sheet_state == "visible"
    ]


def _merges(content: bytes) -> dict[str, list[Span]]:
    """Each sheet's merged ranges, which openpyxl gives only by loading every cell of them."""
    from defusedxml.ElementTree import fromstring
    from openpyxl.utils import range_boundaries

    with zipfile.ZipFile(BytesIO(content)) as archive:
        links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.get("Id"): link.get("Target") for link in links}
        merges = {}
        for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            (target,) = (targets[id_] for name, id_ in sheet.items() if name.endswith("}id"))
            xml = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
            ranges = re.findall(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""", xml)
            merges[sheet.get("name")] = [range_boundaries(each.decode()) for each in ranges]
    return merges


def _sheet_lines(values: Any, formulas: Any, merges: list[Span]) -> Iterator[Line]:
    def rows(sheet: Any) -> Iterator[Any]:
        sheet.reset_dimensions()  # some programs declare a wrong size
        return islice(sheet.iter_rows(max_col=_COLUMNS_READ), _SHEET_ROWS)

    starting: dict[int, list[Span]] = {}
    for span in merges:
        starting.setdefault(span[1], []).append(span)
    empty, covered = None, dict[int, tuple[int, Cell]]()  # by column: the last row, and the value
    try:
        for number, (row, typed) in enumerate(zip(rows(values), rows(formulas), strict=True), 1):
            if row is not empty:  # openpyxl fills every gap with one and the same row
                cells = [_cell(*pair) for pair in zip(row, typed, strict=True)]
                if any(cell != "" for cell in cells):
                    for place, (bottom, value) in covered.items():
                        cells[place] = Merged(value) if number <= bottom else cells[place]
                    for left, _, right, bottom in starting.get(number, ()):
                        for place in range(left - 1, min(right, len(cells))):
                            covered[place] = bottom, cells[left - 1]
                            cells[place] = (
                                Merged(cells[left - 1]) if place >= left else cells[place]
                            )
                    yield number, cells
                else:
                    empty = row
    except Exception as problem:
        raise ValueError(f"Sheet “{values.title}” is damaged and cannot be read.") from problem


def _cell(cell: Any, typed: Any) -> Cell:
    value = cell.value
    if value is None:
        never_calculated = typed.data_type == "f" and cell.data_type == "n"
        why = "its formula has no saved result; open the workbook in a spreadsheet and save it"
        return Unreadable(why) if never_calculated else ""
    if cell.is_date:
        return Unreadable(f"the spreadsheet has turned it into a date or time ({value})")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    if "%" in re.sub(r'".*?"|\\.', "", cell.number_format):
        return f"{Decimal(repr(value)) * 100:e}%"  # with an exponent, it reads only one way
    if re.fullmatch("00+", cell.number_format) and value == int(value):
        return str(int(value)).zfill(len(cell.number_format))  # an id shown with leading zeros
    return float(value)
