"""The building file and the storey table, read and written."""

import re
import tomllib
import unicodedata
from os import PathLike
from pathlib import Path
from typing import Any

import tomli_w

from tsunami_lib.design.model import Building, Storey, unit_of
from tsunami_lib.design.validation import validated
from tsunami_lib.tables.cells import LARGEST_FILE, in_encoding, read_file
from tsunami_lib.tables.reader import Column, Named, Sheet, refuse_unheeded
from tsunami_lib.tables.storeys import read_storeys
from tsunami_lib.tables.text import decoded
from tsunami_lib.tables.writing import csv_bytes, write_new

_KINDS = {
    "m": "length",
    "m²": "area",
    "kN": "force",
    "": "ratio",
    "mm": "section length",
    "mm²": "section area",
    "N/mm²": "stress",
}
_COLUMNS = [
    Column(
        key,
        "text" if field.annotation is bool else _KINDS[unit_of(Storey, key)],
        field.is_required(),
        (re.sub(r"_(n_mm2|mm2?)$", "", key),),
    )
    for key, field in Storey.model_fields.items()
]
_YES_OR_NO = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}
_MOST_DOTS = 200  # in a run of dotted keys, whose cost to tomllib grows with their square


def load_building(
    path: str | PathLike[str], storeys: str | PathLike[str] | None = None
) -> Building:
    """Read a building file. A table of `storeys` (CSV, TSV or xlsx) replaces the file's own.

    One ValueError lists every problem in both files, a line each.
    """
    return read_building(Path(path), None if storeys is None else Path(storeys))[0]


def read_building(
    path: Path,
    storeys: Path | None,
    named: Named | None = None,
    encoding: str | None = None,
    order: str = "",
) -> tuple[Building, list[str]]:
    """`load_building`, with sentences on how the table was read."""
    content = read_file(path)
    problems: list[str] = []
    rows, notes = None, []
    if storeys is not None:
        try:
            sheet = storey_sheet(in_encoding(read_file(storeys), encoding), named, order)
            rows = [row.values for row in sheet.rows]
            notes = [f"{storeys.name}: {note}" for note in sheet.notes]
        except ValueError as failure:
            problems = [f"{storeys.name}: {line}" for line in str(failure).splitlines()]
            rows = [dict.fromkeys(("height", "length_x", "length_y", "weight"), 1.0)]  # to go on
    try:
        building = parse_building(content, rows)
    except ValueError as failure:
        problems[:0] = [f"{path.name}: {line}" for line in str(failure).splitlines()]
    if problems:
        raise ValueError("\n".join(problems))
    return building, notes


def save_building(building: Building, path: str | PathLike[str], *, force: bool = False) -> None:
    """Write a building file. One that exists is replaced only with `force`."""
    if not force and Path(path).exists():
        raise ValueError(f"{path} is already there. Pass force=True to replace it.")
    write_new(Path(path), building_toml(building).encode(), force)


def parse_building(content: bytes, storeys: list[dict[str, Any]] | None = None) -> Building:
    data = _toml(content)
    return validated(data if storeys is None else data | {"storey": storeys})


def storey_sheet(content: bytes | str, named: Named | None = None, order: str = "") -> Sheet:
    sheet = read_storeys(content, _COLUMNS, named, order)
    refuse_unheeded(named or {}, sheet)
    rows = sheet.rows
    for row in rows:
        if (typed := row.values.get("penthouse")) is not None:
            plain = unicodedata.normalize("NFKC", typed).casefold()
            row.values["penthouse"] = _YES_OR_NO.get(plain, typed)
    storeys = [row.values for row in rows]
    try:
        validated({"format": 1, "site": {"depth": 0}, "storey": storeys})
    except ValueError as failure:

        def with_row(storey: re.Match[str]) -> str:
            return f"Row {rows[int(storey[1]) - 1].number} (storey {storey[1]}), column "

        raise ValueError(re.sub(r"(?m)^Storey (\d+), ", with_row, str(failure))) from None
    return sheet


def building_data(building: Building) -> dict[str, Any]:
    """The keys that were given, as plain data."""
    return building.model_dump(mode="json", exclude_unset=True, exclude_none=True)


def building_toml(building: Building) -> str:
    data = building_data(building)
    # tomli-w would put short storeys on one line each, which is harder to edit.
    storeys = [f"\n[[storey]]\n{tomli_w.dumps(storey)}" for storey in data.pop("storey")]
    return tomli_w.dumps(data) + "".join(storeys)


def storeys_csv(building: Building) -> bytes:
    """A header with units, and the rows from the ground up. Unused columns are left out."""
    storeys = building_data(building)["storey"]
    keys = [key for key in Storey.model_fields if any(key in storey for storey in storeys)]
    header = [f"{key} ({unit})" if (unit := unit_of(Storey, key)) else key for key in keys]
    rows = [
        [f"{floor}F", *(_cell(storey.get(key, "")) for key in keys)]
        for floor, storey in enumerate(storeys, 1)
    ]
    return csv_bytes(["storey", *header], rows)


def _cell(value: Any) -> Any:
    return ("yes" if value else "no") if isinstance(value, bool) else value


def _toml(content: bytes) -> dict[str, Any]:
    if len(content) > LARGEST_FILE:
        raise ValueError("The file is larger than the limit of 1 MB.")
    if content.startswith(b"PK\x03\x04"):
        raise ValueError("This is a workbook, not a building file. Give it as the storey table.")
    try:
        text = re.sub(r"\r+\n?", "\n", decoded(content)[0])
    except ValueError as failure:  # the flag is for tables
        raise ValueError(re.sub(", or give --encoding.*", ".", str(failure))) from None
    if any(line.count(".") > _MOST_DOTS and _is_dotted_key(line) for line in text.split("\n")):
        raise ValueError("This is not a building file: a key is nested too deeply.")
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise ValueError("This is not a building file: a value is nested too deeply.") from None
    except ValueError as failure:
        raise ValueError(f"This is not valid TOML: {failure}.{_hint(text, str(failure))}") from None


def _is_dotted_key(line: str) -> bool:
    return (
        not re.match(r"\s*(#|notes\s*=)", line) and line.partition("=")[0].count(".") > _MOST_DOTS
    )


def _hint(text: str, message: str) -> str:
    """The line at fault, and the likely cause."""
    found = re.search(r"at line (\d+)", message)
    line = text.split("\n")[int(found[1]) - 1] if found else text.rstrip().rpartition("\n")[2]
    line = line[:80]
    causes = {
        r"[“”‘’]": 'Use straight quotation marks: ".',
        r"[\u00a0\u3000\u200b\uff01-\uff5e]": "Retype its full-width or invisible characters.",
        r"=\s*-?\d+,\d": "Write numbers with a decimal point and no thousands separator.",
        r"=\s*(True|False|TRUE|FALSE|yes|no)\b": "Write true or false, in lower case.",
        r"=\s*[\d.]+\s*[A-Za-z%]": "Write the number without its unit.",
        r"=\s*[A-Za-z]": "Put text in quotation marks.",
        r"^\s*\[storey\]": "Head each storey with double brackets: [[storey]].",
    }
    cause = next((f" {said}" for pattern, said in causes.items() if re.search(pattern, line)), "")
    shown = "".join(each if each.isprintable() else " " for each in line).strip()
    return f" The line is “{shown}”.{cause}" if shown else ""
