"""The one reader of users' tables: storeys, class lists and answers."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from tsunami_lib.tables import titles, units
from tsunami_lib.tables.cells import Cell, Line, Merged, Unreadable, at, grids
from tsunami_lib.tables.header import Header, Named, find_header
from tsunami_lib.tables.numbers import read_number, readings
from tsunami_lib.tables.titles import Column

_MOST_PROBLEMS, _SPARE_ROWS = 100, 50
_DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs"}


@dataclass(frozen=True)
class Row:
    """`values` holds the wanted columns that are not empty, in the kit's units."""

    number: int
    values: dict[str, Any]
    cells: Sequence[Cell] = ()


@dataclass(frozen=True)
class Sheet:
    rows: list[Row]
    left_out: list[Row]  # totals, a repeated header and the like
    header: Sequence[Cell]
    positions: dict[str, int]  # of the wanted columns that are present
    units: dict[str, str]  # that their titles state
    unused: list[str]  # the titles of the other columns
    notes: list[str]  # how it was read, in sentences


def read_table(
    content: bytes | str,
    columns: Sequence[Column],
    most_rows: int,
    what: str = "rows",
    named: Named | None = None,
    keep_nameless: bool = False,
    is_extra: Callable[[Row], bool] | None = None,
) -> Sheet:
    """Read CSV, TSV, xlsx or pasted cells. One ValueError lists every problem, a line each.

    `is_extra` sees a row's cells by column, unconverted, and says whether to leave the row out.
    With `keep_nameless`, a row is kept although a required cell is empty or unreadable.
    """
    header = find_header(grids(content), columns, named or {})
    lines = list(islice(header.grid.lines, most_rows + _SPARE_ROWS + 1))
    too_many = len(lines) > most_rows + _SPARE_ROWS
    stated = _units_row(header, lines)
    positions = {each.column.name: each.position for each in header.found}
    rows: list[Row] = []
    left_out: list[Row] = []
    for number, cells in lines:
        raw = Row(number, {name: at(cells, place) for name, place in positions.items()}, cells)
        if _is_no_entry(raw, header) or (is_extra and is_extra(raw)):
            left_out.append(raw)
        else:
            rows.append(Row(number, {}, cells))
    if too_many or len(rows) > most_rows:
        raise ValueError(f"The table has more than the limit of {most_rows} {what}.")
    if not rows:
        raise ValueError(f"The table has a header but no {what}.")

    problems = _shifted_rows(header, rows, keep_nameless)
    numeric = [each.position for each in header.found if each.column.kind in units.UNITS]
    typed = (at(row.cells, position) for row in rows for position in numeric)
    decimal = decimal_mark(typed, header.grid.delimiter)
    for column, position, unit, _ in header.found:
        unit = unit or stated.get(position, "")
        for row in rows:
            try:
                value = _value(at(row.cells, position), column, unit, decimal)
            except ValueError as cause:
                problems += [(row.number, f", column {column.name}: {cause}")] * (not keep_nameless)
            else:
                row.values.update({} if value == "" else {column.name: value})
    if problems:
        said = [f"Row {number}{cause}." for number, cause in sorted(problems)]
        more = [f"There are {len(said) - _MOST_PROBLEMS} more."] * (len(said) > _MOST_PROBLEMS)
        raise ValueError("\n".join(said[:_MOST_PROBLEMS] + more))
    in_units = {
        each.column.name: said_in
        for each in header.found
        if each.column.kind != "text" and (said_in := each.unit or stated.get(each.position))
    }
    notes = _notes(header, in_units, rows, left_out)
    return Sheet(
        rows, left_out, header.cells, positions, in_units, [*header.unused.values()], notes
    )


def refuse_unheeded(named: Named, *sheets: Sheet) -> None:
    """A column that the user named must have been taken from one of the tables."""
    taken = {
        (name, titles.plain(sheet.header[place]))
        for sheet in sheets
        for name, place in sheet.positions.items()
    }
    for name, title in named.items():
        if title and (name, titles.plain(title)) not in taken:
            read = ", ".join(dict.fromkeys(each for sheet in sheets for each in sheet.positions))
            raise ValueError(
                f"--column {name}={title}: no table has a column of that title, or {name} is no "
                f"column of the kit's. It took {read}."
            )


def decimal_mark(cells: Iterable[Cell], delimiter: str) -> str | None:
    """The mark that the table's own unambiguous numbers use, such as 3,5 or 0.2, if they agree."""
    found = (readings(_split_unit(cell)[0]) for cell in cells if isinstance(cell, str))
    marks = {next(iter(each)) for each in found if len(each) == 1}
    if not marks and delimiter == ",":
        return "."  # spreadsheets that write decimal commas separate with semicolons
    return marks.pop() if len(marks) == 1 else None


def shown(cell: object) -> str:
    """A cell within a message: short, and on one line."""
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    return f"“{''.join(each if each.isprintable() else ' ' for each in text[:40])}”"


def _is_no_entry(row: Row, header: Header) -> bool:
    """A header that comes again, a total, or a row with nothing in the wanted columns."""
    wanted = [each for each in header.found if each.column.required]
    if all(row.values[x.column.name] == header.cells[x.position] for x in wanted or header.found):
        return True
    if not any(value != "" for value in row.values.values()):
        return True
    first = next(cell for cell in row.cells if cell != "")
    # Somebody may be called Mean, but then they have an id too.
    names = [row.values[each.column.name] for each in wanted if each.column.kind == "text"]
    if names and not any(names):
        return any(titles.begins_with(cell, "summary") for cell in row.cells)
    return all(name == first for name in names) and titles.begins_with(first, "summary")


def _notes(header: Header, stated: dict[str, str], rows: list[Row], out: list[Row]) -> list[str]:
    grid = header.grid
    source = f"the workbook's sheet {shown(grid.sheet)}" if grid.sheet else grid.encoding
    split = (
        f", split at {_DELIMITERS[grid.delimiter]}" if grid.delimiter and header.cells[1:] else ""
    )
    taken = []
    for column, position, _, _ in header.found:
        title, unit = header.cells[position], stated.get(column.name)
        source_of = f" from {shown(title)}" * (title != column.name)
        if title == f"{column.name} ({unit})":  # as the kit itself writes it
            source_of = ""
        taken.append(column.name + source_of + f" in {unit}" * units.is_unit(unit or "none"))
    notes = [
        f"Read as {source}{split}, with the header in row {header.number}.",
        f"Took {', '.join(taken)}.",
    ]
    if unused := list(header.unused.values()):
        notes.append(f"Left out the columns {_some([*map(shown, unused)])}.")
    if out:
        firsts = ((row.number, next(cell for cell in row.cells if cell != "")) for row in out)
        notes.append(f"Left out {_some([f'row {n} ({shown(cell)})' for n, cell in firsts], 60)}.")
    positions = [each.position for each in header.found]
    merged = [
        str(row.number)
        for row in rows
        if any(isinstance(cell, Merged) for i, cell in enumerate(row.cells) if i in positions)
    ]
    return notes + [
        f"A merged cell gives its value to each row that it covers: {_some(merged)}."
    ] * bool(merged)


def _some(items: list[str], most: int = 20) -> str:
    return ", ".join(items[:most]) + f" and {len(items) - most} more" * (len(items) > most)


def _split_unit(text: str) -> tuple[str, str]:
    unit = re.search(r"(?<=\d)\s{0,3}([^\d\s.,'’]{1,7}2?)$", text[-20:])
    return (text[: -len(unit[0])], unit[1]) if unit and units.is_unit(unit[1]) else (text, "")


def _value(cell: Cell, column: Column, unit: str, decimal: str | None) -> Any:
    if column.kind == "reply":
        return cell
    if isinstance(cell, Unreadable | Merged):
        raise ValueError(cell.why if isinstance(cell, Unreadable) else "it is merged")
    if cell == "":
        if column.required:
            raise ValueError("it is empty")
        return ""
    if column.kind == "text":
        return cell if isinstance(cell, str) else f"{cell:.15g}"
    if isinstance(cell, str):
        digits, own_unit = _split_unit(cell)
        cell, unit = read_number(digits, decimal), own_unit or unit
    return units.convert(cell, units.factor(unit, column.kind))


def _units_row(header: Header, lines: list[Line]) -> dict[int, str]:
    """Take off a row of units under the header, and check the units that the header states."""
    stated, problems = {}, []
    measured = [each for each in header.found if each.column.kind != "text"]
    numeric = [each for each in measured if each.column.kind in units.UNITS]
    if lines:
        cells = ["" if isinstance(cell, Merged) else cell for cell in lines[0][1]]
        for each in measured:
            text = unicodedata.normalize("NFKC", str(at(cells, each.position)))
            stated[each.position] = text.strip("()[] ")
        said = [unit for unit in stated.values() if unit]
        has_id = any(at(cells, x.position) for x in header.found if x.column.name == "id")
        if any(map(units.is_unit, said)) and not has_id and not any(x[0].isdigit() for x in said):
            del lines[0]
            stated = {position: unit for position, unit in stated.items() if unit != "-"}
        else:
            stated = {}
    for column, position, unit, _ in numeric:
        try:
            scales = {
                units.factor(each, column.kind) for each in (unit, stated.get(position)) if each
            }
            if len(scales) > 1:
                raise ValueError(f"it states both {unit} and {stated[position]}")
        except ValueError as cause:
            problems.append(f"Row {header.number} (the header), column {column.name}: {cause}.")
    if problems:
        raise ValueError("\n".join(problems))
    return stated


def _shifted_rows(header: Header, rows: list[Row], keep: bool) -> list[tuple[int, str]]:
    """An unquoted 3,5 or 6,240 in a comma-separated file pushes every later cell to the right.

    If such a row is kept, its replies become unreadable.
    """
    if header.grid.delimiter != ",":
        return []
    width, problems = len(header.cells), []
    ragged = len({len(row.cells) for row in rows}) > 1
    for index, row in enumerate(rows):
        if len(row.cells) > width and (ragged or any(row.cells[width:])):
            why = (
                f"it has {len(row.cells)} cells but the header has {width}; "
                "put quotation marks around a value that holds a comma"
            )
            problems.append((row.number, f": {why}"))
            cells = list(row.cells)
            for each in header.found:
                if keep and each.column.kind == "reply":
                    cells[each.position] = Unreadable(f"its row is out of line: {why[3:]}")
            rows[index] = Row(row.number, row.values, cells)
    return [] if keep else problems
