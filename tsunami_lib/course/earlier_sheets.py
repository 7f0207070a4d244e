"""What an earlier run left in a folder, and whether anyone has put work into it since."""

import re
from collections.abc import Collection
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from unicodedata import normalize

FOLDERS = ("students", "worked")
FORM_TITLES = ("id", "name", "sheet code")


def sealed(page: bytes) -> bytes:
    """Ends a page with its own hash, by which a later run knows that nobody has changed it."""
    return page + f"<!-- tsunami-kit sheet 1 {sha256(page).hexdigest()} -->\n".encode()


def clear_stale(out: Path, current: Collection[Path], force: bool) -> tuple[list[Path], list[Path]]:
    """The files removed from beside the `current` sheets, and those left there."""
    removed, left = [], []
    new = {_folded(path): path for path in current}
    for path in sorted(each for folder in FOLDERS for each in (out / folder).glob("[!.]*")):
        with suppress(OSError):
            twin = new.get(_folded(path))
            if twin and (twin == path or twin.samefile(path)):
                continue
            if force and _is_untouched_sheet(path):
                path.unlink()
                removed.append(path)
                continue
        left.append(path)
    return removed, left


def refuse_a_filled_form(path: Path) -> None:
    if path.is_file() and not _is_blank_form(path):
        raise ValueError(
            f"{path} is not a blank answer form, and may hold typed answers. Not even --force "
            "replaces it. Move it elsewhere, or choose another --out."
        )


def _folded(path: Path) -> str:
    """A disk may ignore case, or respell an accent."""
    return normalize("NFKC", str(path)).casefold()


def _is_untouched_sheet(path: Path) -> bool:
    if path.is_symlink() or not re.search(r"-K[0-9A-F]{5}\.html$", path.name):
        return False
    content = path.read_bytes()
    return content == sealed(content[: -len(sealed(b""))])


def _is_blank_form(path: Path) -> bool:
    from openpyxl import load_workbook

    try:
        (sheet,) = load_workbook(path).worksheets
        header, *rows = sheet.iter_rows(values_only=True)
    except Exception:  # what cannot be read cannot be called blank
        return False
    return (
        header[:3] == FORM_TITLES
        and all(re.match(r"Q\d+[a-z]\b|$", str(title or "")) for title in header[3:])
        and all(cell is None for row in rows for cell in row[3:])
        and all(re.fullmatch("K[0-9A-F]{5}", str(row[2])) for row in rows if any(row))
        and not any(cell.comment for row in sheet.iter_rows() for cell in row)
    )
