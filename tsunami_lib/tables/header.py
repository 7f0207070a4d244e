"""Finding the header row, and which of its cells name the columns that are wanted."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import chain, islice
from typing import NamedTuple

from tsunami_lib.tables import titles
from tsunami_lib.tables.cells import Cell, Grid, Line, at
from tsunami_lib.tables.titles import Column
from tsunami_lib.tables.units import is_unit

_TITLE_ROWS, _MOST_COLUMNS = 50, 1000  # how far down and across the header may go
Named = Mapping[str, str]  # a column's name, and the title that the user says it has: "" for none


class Found(NamedTuple):
    column: Column
    position: int
    unit: str
    standing: int  # of its title. The user's own choice is -1


@dataclass(frozen=True)
class Header:
    grid: Grid  # its lines now start below the header
    number: int
    cells: list[Cell]
    found: list[Found]
    numeric: set[int]  # the columns that have a number in their first rows

    @property
    def unused(self) -> dict[int, str]:
        used = {each.position for each in self.found}
        return {
            i: x for i, x in enumerate(self.cells) if isinstance(x, str) and x and i not in used
        }


def find_header(grids: Sequence[Grid], columns: Sequence[Column], named: Named) -> Header:
    """The row that names the most columns, under any delimiter and on any sheet."""
    headers, failures = [], []
    for grid in grids:
        try:
            top = list(islice(grid.lines, _TITLE_ROWS))
        except ValueError as failure:  # perhaps only because this is the wrong delimiter
            failures.append(failure)
            continue
        # A title that is not here may be meant for another table.
        here = {titles.plain(cell) for _, cells in top for cell in cells} if named else set()
        meant = {name: x for name, x in named.items() if not x or titles.plain(x) in here}
        candidates = [_as_header(grid, top, index, columns, meant) for index in range(len(top))]
        headers += sorted(candidates, key=_score, reverse=True)[:1]
    best = max(headers, key=_score, default=None)
    if best is None or not best.found:
        if failures:
            raise failures[-1]
        wanted = [column.name for column in columns if column.required] or [columns[0].name]
        raise ValueError(f"No row is a header naming {', '.join(wanted)}. {_way_out(wanted[0])}")
    problems = list(_problems(best, columns, named))
    twins = [each.grid.sheet for each in headers if each.found and not _missing(each, columns)]
    if best.grid.sheet and len(twins) > 1:
        problems.append(f"The sheets {', '.join(twins)} each hold such a table. Keep only one.")
    if problems:
        raise ValueError("\n".join(problems))
    return best


def _as_header(
    grid: Grid, top: list[Line], index: int, columns: Sequence[Column], named: Named
) -> Header:
    number, cells = top[index]
    below = top[index + 1 :]
    matches: dict[Column, list[Found]] = {}
    for position, cell in enumerate(cells[:_MOST_COLUMNS]):
        is_title = isinstance(cell, str) and len(cell) <= 2000 and any(map(str.isalpha, cell))
        if is_title and (match := _match(str(cell), position, columns, named)):
            matches.setdefault(match.column, []).append(match)

    def standing(each: Found) -> tuple[bool, int]:
        """A column with nothing in it gives way to any other."""
        empty = all(at(cells, each.position) == "" for _, cells in below)
        return empty, each.standing

    found = []
    for rivals in matches.values():
        best = min(map(standing, rivals))
        found += [each for each in rivals if standing(each) == best]
    numeric = {
        place
        for _, row in (below if found else ())
        for place, cell in enumerate(row[:_MOST_COLUMNS])
        if str(cell)[:1].isdigit()
    }
    rest = Grid(chain(below, grid.lines), grid.delimiter, grid.sheet, grid.encoding)
    return Header(rest, number, cells, sorted(found, key=lambda each: each.position), numeric)


def _match(title: str, position: int, columns: Sequence[Column], named: Named) -> Found | None:
    ways = titles.readings(title)
    unit = ways[0][1] if is_unit(ways[0][1]) else ""
    for column in columns:
        if named.get(column.name) and titles.plain(named[column.name]) == titles.plain(title):
            return Found(column, position, ways[0][1] if column.kind != "text" else "", -1)
    free = [column for column in columns if column.name not in named]
    for name, stated in ways:
        for column in free:
            if (standing := titles.standings(column).get(name)) is not None:
                # 氏名（カナ） is a name too, but 氏名 itself comes first.
                hedged = column.kind == "text" and name != ways[-1][0]
                return Found(column, position, stated, 2 * standing + hedged)
    places = [
        (place, index)
        for index, column in enumerate(free)
        if (place := titles.mentions(title, column, "within")) is not None
    ]
    return Found(free[min(places)[1]], position, unit, 1) if places else None


def _score(header: Header) -> tuple[int, int]:
    """Under the wrong delimiter a whole row is one long title, so more cells break a tie."""
    return len({each.column for each in header.found}), bool(header.cells[1:])


def _missing(header: Header, columns: Sequence[Column]) -> list[Column]:
    present = {each.column for each in header.found}
    return [column for column in columns if column.required and column not in present]


def _way_out(name: str) -> str:
    return f'To say which it is, give --column "{name}=TITLE".'


def _problems(header: Header, columns: Sequence[Column], named: Named) -> Iterator[str]:
    where, unused = f"Row {header.number} (the header)", header.unused
    others = ", ".join(f"“{title[:40]}”" for title in list(unused.values())[:12])
    for column in _missing(header, columns):
        given = f" titled “{named[column.name]}”" if named.get(column.name) else f" {column.name}"
        choices = f" The others are {others}. {_way_out(column.name)}" * bool(others)
        yield f"{where}: there is no column{given}.{choices}"
    present = {each.column for each in header.found}
    for column in present:
        rivals = [
            str(header.cells[each.position]) for each in header.found if each.column == column
        ]
        if rivals[1:]:
            listed = " and ".join(f"“{title[:40]}”" for title in rivals[:5])
            advice = _way_out(column.name) if len(set(rivals)) > 1 else "Keep one."
            yield f"{where}: {len(rivals)} columns are named {column.name}: {listed}. {advice}"

    # Other columns are left out, so one that is misspelt or in other words must not just vanish.
    absent = [column for column in columns if column not in present and column.name not in named]
    spellings = {
        name: column
        for column in absent
        if column.required or column.kind not in ("text", "reply")
        for name in titles.standings(column)
    }
    for position, title in list(unused.items())[:_MOST_COLUMNS]:
        meant = [each for each in columns if titles.mentions(title, each, "doubtful") is not None]
        if position not in header.numeric or any(each not in absent for each in meant):
            meant = []
        close = get_close_matches(titles.readings(title)[0][0][:100], spellings, 1, 0.82)
        if names := [each.name for each in [spellings[x] for x in close] or meant]:
            yield (
                f"{where}: is the column “{title[:60]}” meant to be {' or '.join(names)}? If so, "
                f'give --column "{names[0]}={title[:60]}". If not, give --column {names[0]}=.'
            )
