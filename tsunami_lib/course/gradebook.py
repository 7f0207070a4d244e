"""Scores as a file for the gradebook importer of Canvas or Moodle.

Both importers take an empty cell as "no grade", and an old export's cell as a new grade. So the
file holds one column of grades, and only the students who have a score.
"""

import codecs
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tsunami_lib.course import students as course
from tsunami_lib.tables.cells import Cell
from tsunami_lib.tables.reader import Row, Sheet, read_table
from tsunami_lib.tables.writing import csv_bytes

_MOST_ROWS = 10_000
_CANVAS_STARTS = (["Student", "ID"], ["LastName", "FirstName", "ID"])
_CANVAS_IDS = ("SIS User ID", "SIS Login ID", "Integration ID", "Root Account")
_CANVAS_TOTALS = "(Current|Final) (Score|Points|Grade)|Override (Score|Grade)"
_CANVAS_NUMBER = r"\s*\(\d+\)$"
_MOODLE_NAMES = ("First name", "Last name", "Surname", "名", "姓")
_MOODLE_KEYS = ("ID number", "IDナンバ", "Email address", "メールアドレス", "Username")
_MOODLE_EXPORTED = "Last downloaded from this course"
_MOODLE_DISPLAY = r"\s*\((Real|Percentage|Letter|実データ)\)$"


@dataclass(frozen=True)
class _Layout:
    """The export's columns that are kept before and after the scores, by position."""

    before: Sequence[int]
    title: str
    existing: int | None
    points: float
    advice: list[str]
    after: Sequence[int] = ()
    points_row: bool = False


def gradebook(
    content: bytes | str,
    scores: Mapping[str, float | None],
    out_of: int,
    assignment: str,
    named: Mapping[str, str] = {},
) -> tuple[bytes, list[str]]:
    """A CSV to import, and sentences to print. `scores` are by `course.identity` of the id."""
    assignment = assignment.strip()
    if not assignment or assignment[0] in "=+-@＝＋－＠":
        raise ValueError("The assignment needs a title that does not start with =, +, - or @.")
    if out_of <= 0:
        raise ValueError("No question was marked, so there are no scores for the gradebook.")
    sheet = read_table(content, [course.ID, course.NAME], _MOST_ROWS, "students", named=named)
    titles = [_text(cell) for cell in sheet.header]
    given = [(row, scores.get(course.identity(row.values["id"]))) for row in sheet.rows]
    scored = [(row, score) for row, score in given if score is not None]
    if any(titles[: len(start)] == start for start in _CANVAS_STARTS) and "Section" in titles:
        layout = _canvas(sheet, titles, assignment, out_of)
    elif len(set(titles) & set(_MOODLE_NAMES)) > 1 and set(titles) & set(_MOODLE_KEYS):
        layout = _moodle([row for row, _ in scored], titles, assignment, out_of)
    else:
        raise ValueError(
            "The class list is not an export of Canvas (Student, ID, …, Section) or of Moodle "
            "(First name, Last name, ID number), so no gradebook can be written. "
            "Give the platform's own export, in English, as the class list."
        )

    lines: list[list[str | float]] = []
    excused, replaced = [], 0
    for row, score in scored:
        earlier = _cell(row, layout.existing)
        if earlier.upper() == "EX":
            excused.append(row.values["id"])
            continue
        replaced += earlier not in ("", "-")
        before, after = ([_cell(row, at) for at in part] for part in (layout.before, layout.after))
        lines.append([*before, round(score * layout.points / out_of, 2), *after])
    if not lines:
        raise ValueError("No student has a score to import, so no gradebook can be written.")

    said = [f"“{layout.title}” has scores for {len(lines)} of {len(sheet.rows)} students."]
    unscored = [row.values["id"] for row, score in given if score is None]
    for why, ids in (("No score", unscored), ("Excused", excused)):
        if ids:
            said.append(f"{why}, so left as they are in the gradebook: {', '.join(ids)}.")
    if replaced:
        said.append(f"Importing replaces the grade that {replaced} of them had in that column.")
    if layout.points_row:
        lines.insert(0, ["Points Possible", *[""] * (len(layout.before) - 1), layout.points])
    header = [titles[at] for at in layout.before] + [layout.title]
    header += [titles[at] for at in layout.after]
    # Canvas compares the first title letter for letter, so a byte-order mark could spoil it.
    return csv_bytes(header, lines).removeprefix(codecs.BOM_UTF8), said + layout.advice


def _canvas(sheet: Sheet, titles: list[str], assignment: str, out_of: int) -> _Layout:
    section = titles.index("Section")
    kept = [at for at in range(section) if at <= titles.index("ID") or titles[at] in _CANVAS_IDS]
    if re.search(_CANVAS_TOTALS, assignment):
        raise ValueError(f"Canvas takes “{assignment}” for a total. Give another title.")
    names = {
        at: [title, re.sub(_CANVAS_NUMBER, "", title)]
        for at, title in enumerate(titles)
        if at > section
    }
    existing = _column(names, assignment)
    advice = ["In Canvas, import the file into the gradebook and review the changes."]
    if existing is None:
        if re.search(_CANVAS_NUMBER, assignment):
            raise ValueError(
                f"The export has no column “{assignment}”, and Canvas would take the number in "
                "brackets for another assignment's. Give a title without it."
            )
        advice.insert(0, f"The export has no such column, so it is new, out of {out_of}.")
        return _Layout([*kept, section], assignment, None, out_of, advice, points_row=True)

    stated = (_cell(row, existing) for row in sheet.left_out if "Points Possible" in _cell(row, 0))
    number = re.fullmatch(r"([\d.,]+?)(?:[.,](\d\d?))?", next(stated, ""))
    points = float(f"0{re.sub('[.,]', '', number[1])}.{number[2] or 0}") if number else 0
    if not points:
        raise ValueError(
            f"The export gives no points possible for “{titles[existing]}”, so the scores cannot "
            "be scaled to it. Set its points in Canvas and export again, or give another title."
        )
    if points != out_of:
        advice.insert(0, f"Scores out of {out_of} are scaled to its {points:g} points possible.")
    return _Layout([*kept, section], titles[existing], existing, points, advice, points_row=True)


def _moodle(rows: list[Row], titles: list[str], assignment: str, out_of: int) -> _Layout:
    # Moodle gives a row whose key is empty to the student of the row before.
    for key in (titles.index(title) for title in _MOODLE_KEYS if title in titles):
        if len({_cell(row, key) for row in rows} - {"", "0"}) == len(rows):
            break
    else:
        raise ValueError("Moodle needs an ID number or an email address for every student.")
    items = {
        at: re.sub(_MOODLE_DISPLAY, "", title)
        for at, title in enumerate(titles)
        if re.search(_MOODLE_DISPLAY, title)
    }
    # An item has a column for each way to display it, and its kind in front: "Quiz: Week 1".
    first = {item: at for at, item in reversed(items.items())}
    names = {at: [titles[at], item, item.partition(": ")[2]] for item, at in first.items()}
    existing = _column(names, assignment)
    title = assignment if existing is None else items[existing]
    target = "a new grade item" if existing is None else "the grade item of that name"
    advice = [
        f"In Moodle's CSV import, identify users by “{titles[key]}”, map “{title}” to {target}, "
        "and ignore the other columns.",
        f"The scores are points out of {out_of}. Moodle's export does not give an item's maximum "
        f"grade, so see that it is {out_of}.",
    ]
    before = [at for at, each in enumerate(titles) if each in _MOODLE_NAMES or at == key]
    after = [at for at, each in enumerate(titles) if each == _MOODLE_EXPORTED]
    return _Layout(before, title, existing, out_of, advice, after)


def _column(names: dict[int, list[str]], assignment: str) -> int | None:
    """`names` gives each column's full title, then its shorter ones."""
    wanted = course.identity(assignment)
    found = [at for at, each in names.items() if wanted in map(course.identity, each)]
    if len(found) > 1:
        choices = " or ".join(f"“{names[at][0]}”" for at in found)
        raise ValueError(f"“{assignment}” could be {choices}. Give the whole title.")
    return found[0] if found else None


def _cell(row: Row, position: int | None) -> str:
    return _text(row.cells[position]) if position is not None and position < len(row.cells) else ""


def _text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell.strip()
    return f"{cell:.15g}" if isinstance(cell, int | float) else ""
