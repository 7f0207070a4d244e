"""Writing results: tables that a spreadsheet opens as meant, and files that are never cut short."""

import csv
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO, StringIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from tsunami_lib.tables.replacing import replace_together

Rows = Iterable[Sequence[str | float | None]]
_CONTROL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f]")  # no workbook can hold these


def csv_bytes(header: Sequence[str], rows: Rows) -> bytes:
    """UTF-8 with the byte-order mark that Excel needs. An apostrophe keeps text from running.

    >>> csv_bytes(["name", "kN"], [["=SUM(A1)", -2.5]]).decode("utf-8-sig").split()
    ['name,kN', "'=SUM(A1),-2.5"]
    """
    out = StringIO()
    csv.writer(out).writerows(
        [f"'{cell}" if _could_run(cell) else cell for cell in row] for row in (header, *rows)
    )
    return out.getvalue().encode("utf-8-sig")


def xlsx_bytes(sheets: dict[str, tuple[Sequence[str], Rows]]) -> bytes:
    """A workbook in which every string is a text cell, so ids keep their leading zeros."""
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book = Workbook()
    book.remove(book.worksheets[0])
    for title, (header, rows) in sheets.items():
        sheet = book.create_sheet(title)
        for row in (header, *rows):
            sheet.append([_CONTROL.sub(" ", x) if isinstance(x, str) else x for x in row])
        for column in sheet.columns:
            for cell in column:
                if isinstance(cell.value, str):
                    cell.data_type, cell.number_format = "s", "@"
            column[0].font = Font(bold=True)
            longest = max(len(str(cell.value or "")) for cell in column)
            sheet.column_dimensions[column[0].column_letter].width = min(longest + 3, 70)
        sheet.freeze_panes = "A2"
    return _saved(book)


def _saved(book: Any) -> bytes:
    """`Workbook.save` goes through temporary files, and on a full disk would name the wrong one."""
    from openpyxl.worksheet._writer import WorksheetWriter
    from openpyxl.writer.excel import ExcelWriter

    out = BytesIO()
    archive = ZipFile(out, "w", ZIP_DEFLATED)
    writer: Any = ExcelWriter(book, archive)

    def write_in_memory(sheet: Any) -> None:
        xml = WorksheetWriter(sheet, BytesIO())
        xml.write()
        archive.writestr(sheet.path.lstrip("/"), xml.read())
        writer.manifest.append(sheet)

    writer.write_worksheet = write_in_memory
    writer.save()
    return out.getvalue()


def refuse_to_overwrite(paths: Iterable[Path], force: bool, inputs: Sequence[Path] = ()) -> None:
    """Check every output before the work starts, so that a refusal leaves nothing half done.

    Not even `force` replaces one of the `inputs`.
    """
    existing = [path for path in paths if os.path.lexists(path)]
    for path in existing:
        if path.exists() and any(map(path.samefile, inputs)):
            raise ValueError(f"{path} is an input. Give the output another name.")
        if path.is_dir():
            raise ValueError(f"{path} is a folder. Give the output another name.")
        if force and path.exists() and not os.access(path, os.W_OK):
            raise ValueError(f"{path} is read-only. Give the output another name.")
    if existing and not force:
        others = f" and {len(existing) - 1} more" * (len(existing) > 1)
        raise ValueError(
            f"{existing[0]}{others}: already there. Choose another name, or add --force to replace."
        )


def write_files(
    files: Iterable[tuple[Path, bytes]], force: bool, inputs: Sequence[Path] = ()
) -> None:
    """Write every file or none. `files` may be a generator, and may raise to call it all off."""

    def checked() -> Iterator[tuple[Path, bytes]]:
        for path, content in files:
            refuse_to_overwrite([path], force, inputs)
            yield path, content

    replace_together(checked())


def write_new(path: Path, content: bytes, force: bool = False) -> None:
    write_files([(path, content)], force)


def _could_run(cell: object) -> bool:
    return isinstance(cell, str) and cell.lstrip().startswith(tuple("=+-@＝＋－＠"))
