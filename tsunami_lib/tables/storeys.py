"""A storey table, put in order from the ground up."""

import re
from collections.abc import Sequence
from dataclasses import replace

from tsunami_lib.tables import titles
from tsunami_lib.tables.cells import at
from tsunami_lib.tables.numbers import readings
from tsunami_lib.tables.reader import Column, Named, Row, Sheet, read_table, shown

MOST_STOREYS = 200
ORDERS = ("ground-up", "top-down")
_STOREY = Column("storey", required=False)
_ELEVATION = Column("elevation", "reply", required=False)
_LABEL = re.compile(
    r"(?:storey|story|floor|level|lvl|fl|f|l|第)?[ _-]?(\d{1,4})(?:st|nd|rd|th)? ?"
    r"(?:/?f|fl|floor|storey|story|階|層|层|楼|층)?"
)
_PENTHOUSE = re.compile(r"(?:ph|penthouse|塔屋) ?([1-9])? ?[f階]?")
_WAY_OUT = f"Or give --order {ORDERS[0]} or --order {ORDERS[1]}."


def read_storeys(
    content: bytes | str, columns: Sequence[Column], named: Named | None = None, order: str = ""
) -> Sheet:
    """Rows run from the ground up, unless the table or `order` shows otherwise.

    >>> sheet = read_storeys("Floor;Height (mm)\\n2F;3300\\n1F;4000", [Column("height", "length")])
    >>> [row.values for row in sheet.rows]
    [{'height': 4.0}, {'height': 3.3}]
    """
    wanted = [_STOREY, _ELEVATION, *columns]
    sheet = read_table(content, wanted, MOST_STOREYS, "storeys", named, is_extra=_is_the_base)
    labels = [row.values.pop(_STOREY.name, "") for row in sheet.rows]
    levels = [row.values.pop(_ELEVATION.name, "") for row in sheet.rows]
    if order:
        rows, why = sheet.rows[:: 1 if order == ORDERS[0] else -1], "as --order says"
    elif any(labels) or (labels := _unnamed_labels(sheet)):
        rows, why = _in_order(sheet.rows, labels), f"by their labels, such as {shown(labels[0])}"
    else:
        rows, why = _unlabelled(sheet, levels)
    way = "from the ground up" if rows == sheet.rows else "from the top down"
    way = way if rows in (sheet.rows, sheet.rows[::-1]) else "in no order"
    said = f"The storeys run {way}, {why}: row {rows[0].number} is 1F."
    return replace(sheet, rows=rows, notes=[*sheet.notes, said])


def _is_the_base(row: Row) -> bool:
    height = row.values.get("height", "")
    flat = height in ("", 0.0) or set(readings(str(height)).values()) == {0.0}
    return flat and any(titles.is_word(cell, "base") for cell in row.cells)


def _other_columns(sheet: Sheet) -> list[list[str]]:
    places = set(range(max(len(row.cells) for row in sheet.rows))) - set(sheet.positions.values())
    cells = ([at(row.cells, place) for row in sheet.rows] for place in sorted(places))
    return [[f"{x:g}" if isinstance(x, float) else str(x) for x in each] for each in cells]


def _unnamed_labels(sheet: Sheet) -> list[str]:
    """A column of 1F, 2F, ... gives the order whatever its header says."""
    for cells in _other_columns(sheet):
        labels = {x for x in map(titles.plain, cells) if _LABEL.fullmatch(x) and not x.isdigit()}
        if len(labels) > len(cells) / 2:
            return cells
    return []


def _unlabelled(sheet: Sheet, levels: list[object]) -> tuple[list[Row], str]:
    """With no labels that the kit knows, any sign that the table runs downwards is heeded."""
    heights = [x if isinstance(x, float) else min(readings(str(x)).values(), default=None)
               for x in levels]  # fmt: skip
    known = [each for each in heights if each is not None]
    if len(set(known)) == len(sheet.rows):
        return [
            row for _, row in sorted(zip(known, sheet.rows, strict=True))
        ], "by their elevations"
    for cells in _other_columns(sheet) if sheet.rows[1:] else ():
        numbers = [int(x[0]) for cell in cells if (x := re.search(r"\d{1,4}", titles.plain(cell)))]
        counts_down = numbers[1:] and numbers == list(range(numbers[0], numbers[-1] - 1, -1))
        if counts_down or titles.is_word(cells[0], "top") or titles.is_word(cells[-1], "ground"):
            raise ValueError(
                f"The rows from {shown(cells[0])} to {shown(cells[-1])} may run from the top down. "
                f"Number the storeys 1F, 2F, ... {_WAY_OUT}"
            )
    return sheet.rows, "since nothing says otherwise"


def _floors(labels: list[str]) -> list[int]:
    """Each label's place from the ground, or 0. Penthouses count on from the top storey.

    >>> _floors(["PH2", "PH1", "2F", "1F", "RF"])
    [4, 3, 2, 1, 0]
    """
    floors = [int(found[1]) if (found := _LABEL.fullmatch(titles.plain(x))) else 0 for x in labels]
    penthouses = (_PENTHOUSE.fullmatch(titles.plain(label)) for label in labels)
    return [
        max(floors) + int(found[1] or 1) if found else floor
        for floor, found in zip(floors, penthouses, strict=True)
    ]


def _in_order(rows: list[Row], labels: list[str]) -> list[Row]:
    placed: dict[int, Row] = {}
    problems = []
    for row, label, floor in zip(rows, labels, _floors(labels), strict=True):
        where = f"Row {row.number}, column storey"
        if floor == 0:
            problems.append(
                f"{where}: “{label[:30]}” has no clear place. "
                f"Number the storeys 1F, 2F, ..., with 1F on the ground. {_WAY_OUT}"
            )
        elif floor in placed:
            problems.append(f"{where}: {floor}F is also in row {placed[floor].number}.")
        else:
            placed[floor] = row
    if not problems:
        problems = [
            f"Row {placed[floor].number}, column storey: there is a {floor}F but no {floor - 1}F."
            for floor in sorted(placed)
            if floor > 1 and floor - 1 not in placed
        ]
    if problems:
        raise ValueError("\n".join(problems))
    return [placed[floor] for floor in sorted(placed)]
