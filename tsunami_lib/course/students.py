"""A class, the questions that it is set, and each student's own numbers."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import count
from string import ascii_lowercase

from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.exercise import Exercise
from tsunami_lib.tables import titles
from tsunami_lib.tables.cells import at
from tsunami_lib.tables.reader import Column, Named, Row, Sheet, read_table, shown

MOST_STUDENTS = 5000
ID = Column("id")
NAME = Column("name", required=False)
_GIVEN, _FAMILY = Column("given name", required=False), Column("family name", required=False)


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""


@dataclass(frozen=True)
class Question:
    label: str  # such as Q3b, which no spreadsheet takes for a number or a date
    lesson: int
    exercise: Exercise


def read_class(content: bytes | str, named: Named | None = None) -> tuple[list[Student], Sheet]:
    """The students, and the table that they were read from."""
    columns = [ID, NAME, _GIVEN, _FAMILY]
    try:
        sheet = read_table(content, columns, MOST_STUDENTS, "students", named, is_extra=_is_a_dummy)
    except ValueError as failure:
        way_out = '\nIf another column holds every id, give --column "id=TITLE".'
        raise ValueError(str(failure) + way_out * ("id: it is empty" in str(failure))) from None
    refuse_a_counter(sheet, named or {})
    sheet = _without_headings(sheet)
    first_row: dict[str, int] = {}
    students, problems = [], []
    for row in sheet.rows:
        student, where = Student(row.values["id"], _name(row)), f"Row {row.number}, column id"
        earlier = first_row.setdefault(identity(student.id), row.number)
        if earlier != row.number:
            problems.append(f"{where}: duplicate “{student.id}”, also in row {earlier}.")
        if re.fullmatch(r"\d[.,]\d+e\+\d+", identity(student.id)):
            problems.append(
                f"{where}: a spreadsheet has rounded it to {student.id}. Export it anew."
            )
        students.append(student)
    if problems:
        raise ValueError("\n".join(problems))
    return students, sheet


def refuse_a_counter(sheet: Sheet, named: Named) -> None:
    """A form numbers its responses under "ID". Beside a column of real ids, that needs asking."""
    ids = [row.values.get("id", "") for row in sheet.rows]
    counts = all(re.fullmatch(r"[1-9]\d{0,4}", x) and int(x) <= 2 * len(ids) + 20 for x in ids)
    if "id" in named or not counts or titles.key(sheet.header[sheet.positions["id"]]) != "id":
        return
    for title in (each for each in sheet.unused if titles.key(each) != "sheetcode"):
        cells = [at(row.cells, sheet.header.index(title)) for row in sheet.rows]
        typed = {f"{x:.15g}" if isinstance(x, float) else x for x in cells}
        if sum(bool(re.fullmatch(r"[A-Za-z]*\d{2}[A-Za-z\d-]{3,}", str(x))) for x in typed) > (
            len(cells) / 2
        ) and not any(re.match(r"\d{4}-\d\d-\d\d", str(x)) for x in typed):
            own = sheet.header[sheet.positions["id"]]
            raise ValueError(
                f"The column {shown(own)} only counts the rows, and {shown(title)} looks like "
                f'students\' ids. Give --column "id={title}", or --column id={own}.'
            )


def _is_a_dummy(row: Row) -> bool:
    return titles.is_word(row.values.get("name", ""), "not_a_student")


def _without_headings(sheet: Sheet) -> Sheet:
    """Among ids that are codes, some words with no name beside them are a heading or a remark."""
    codes = [row for row in sheet.rows if re.fullmatch(r"\S*\d\S*", row.values["id"])]
    wordy = [
        row
        for row in sheet.rows
        if not _name(row) and not re.fullmatch(r"[!-~！-～]*\d[!-~！-～]*", row.values["id"])
    ]
    named = all(map(_name, codes))
    out = [row for row in wordy if named or " " in row.values["id"]]
    if not out or len(codes) <= len(sheet.rows) / 2:
        return sheet
    said = ", ".join(f"row {row.number} ({shown(row.values['id'])})" for row in out)
    numbers = {row.number for row in out}
    return replace(
        sheet,
        rows=[row for row in sheet.rows if row.number not in numbers],
        left_out=[*sheet.left_out, *out],
        notes=[*sheet.notes, f"Left out {said}: no student's id."],
    )


def _name(row: Row) -> str:
    whole, given, family = (row.values.get(each.name, "") for each in (NAME, _GIVEN, _FAMILY))
    if whole and (family or given in whole):
        return whole
    parts = [part for part in (given, family or whole) if part]
    # Chinese, Japanese and Korean names put the family first.
    east_asian = all(unicodedata.east_asian_width(part[0]) == "W" for part in parts)
    return " ".join(parts[::-1] if east_asian else parts)


def questions(lessons: Iterable[int]) -> list[Question]:
    """The numeric exercises of some lessons. A quiz has no numbers to vary."""
    topics = list(LESSONS)
    return [
        Question(f"Q{lesson}{letter}", lesson, exercise)
        for lesson in sorted(set(lessons))
        for letter, exercise in zip(
            ascii_lowercase,
            (each for each in LESSONS[topics[lesson]].exercises if isinstance(each, Exercise)),
            strict=False,
        )
    ]


def identity(student_id: str) -> str:
    """What makes two ids the same. Leading zeros count; case and full-width forms do not.

    >>> identity("Ｓ００７")
    's007'
    """
    return unicodedata.normalize("NFKC", student_id).strip().casefold()


def givens_for(seed: str, student: Student, exercise: Exercise) -> dict[str, float]:
    """A student's numbers, which never depend on who else is listed or what else is set.

    They come from SHA-256, since a random generator may change between versions of its library.
    """
    for attempt in count():
        drawn = {
            name: values[_draw(seed, student, [exercise.key, name, str(attempt)]) % len(values)]
            for name, values in exercise.givens.items()
        }
        if drawn != exercise.lesson_givens:  # the lesson shows the solution to those
            break
    return drawn


def sheet_code(seed: str, student: Student) -> str:
    """Printed on a sheet, so that marking with another seed is noticed."""
    return f"K{_draw(seed, student, []) % 16**5:05X}"


def _draw(seed: str, student: Student, purpose: Sequence[str]) -> int:
    text = "\0".join([seed, identity(student.id), *purpose])
    return int.from_bytes(hashlib.sha256(text.encode(errors="replace")).digest())
