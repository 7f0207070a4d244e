"""What the students handed in, and reading it from a table of answers."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tsunami_lib.course.students import (
    ID,
    MOST_STUDENTS,
    NAME,
    Question,
    Student,
    identity,
    refuse_a_counter,
    sheet_code,
)
from tsunami_lib.tables.cells import Cell, Unreadable
from tsunami_lib.tables.dimensions import meanings
from tsunami_lib.tables.reader import Column, Named, Sheet, read_table
from tsunami_lib.tables.units import is_unit

_CODE = Column("sheet code", kind="reply", required=False)


@dataclass(frozen=True)
class Submission:
    place: str  # "row 4", or a file's name
    student: Student  # as they gave it: the id may be empty or unknown
    code: str
    replies: Mapping[str, Cell]  # by label, without the empty ones
    labels: frozenset[str] = frozenset()  # the questions that a file lists, answered or not

    def fits(self, seed: str) -> bool:
        return identity(self.code) == identity(sheet_code(seed, self.student))


@dataclass(frozen=True)
class Batch:
    submissions: list[Submission]
    asked: list[Question]
    notes: list[str]  # how it was read
    attention: list[str]
    units: Mapping[str, str] = field(default_factory=dict)  # of bare numbers, by label
    from_files: bool = False


def read_answer_table(
    content: bytes | str, named: Named, possible: Sequence[Question]
) -> tuple[Batch, Sheet]:
    """Those of the `possible` questions are asked that the table has a column for."""
    columns = [
        Column(each.label, "reply", required=False, aliases=(each.exercise.key,), within=True)
        for each in possible
    ]
    table = read_table(
        content,
        [ID, NAME, _CODE, *columns],
        2 * MOST_STUDENTS,
        "rows",
        named=named,
        keep_nameless=True,
    )
    asked = [question for question in possible if question.label in table.positions]
    if not asked:
        raise ValueError(_no_question(table.unused, possible))
    refuse_a_counter(table, named)
    submissions = [
        Submission(
            f"row {row.number}",
            Student(row.values.get(ID.name, ""), row.values.get(NAME.name, "")),
            _code(row.values.get(_CODE.name, "")),
            {each.label: row.values[each.label] for each in asked if each.label in row.values},
        )
        for row in table.rows
    ]
    lessons = {question.lesson for question in asked}
    absent = [each.label for each in possible if each.lesson in lessons and each not in asked]
    unmarked = [f"No column for {', '.join(absent)}: left out of the score."] * bool(absent)
    units = {each.label: _unit_of(each.label, table) for each in asked}
    unmarked += [
        f"{label}: “{stated}” is no unit that the kit knows, so the sheet's unit was taken."
        for label, stated in table.units.items()
        if units.get(label) == "" and stated != "-"
    ]
    return Batch(submissions, asked, list(table.notes), unmarked, units), table


def _unit_of(label: str, table: Sheet) -> str:
    """As in "Q1b (MN)" or "Q1b. What is it in MN?", but not "Q1b (2 points)"."""
    title = unicodedata.normalize("NFKC", str(table.header[table.positions[label]]))
    for stated in (table.units.get(label, ""), *re.findall(r"\bin (\S\S+?)[\s?.:*)]*$", title)):
        if stated.strip("-") and (is_unit(stated) or any(meanings(stated))):
            return stated
    return ""


def _code(cell: Cell) -> str:
    return "" if isinstance(cell, Unreadable) else str(cell)


def _no_question(titles: Sequence[str], possible: Sequence[Question]) -> str:
    numbered = [title for title in titles if title[-1:].isdigit() and "/" not in title]
    listed = ", ".join(f"“{title}”" for title in (numbered or titles)[:20])
    first, second = (question.label for question in possible[:2])
    return (
        "The header names no question"
        + f", and nothing says which is which among {listed}" * bool(titles)
        + f". Title the answers as on the sheets, {first}, {second}, ..., or name each with "
        + f'--column "{first}={numbered[0] if numbered else "TITLE"}".'
    )
