"""Problem sheets with each student's own numbers, a worked key, and a form for the answers."""

from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path
from urllib.parse import quote

from tsunami_lib.course.earlier_sheets import (
    FOLDERS,
    FORM_TITLES,
    clear_stale,
    refuse_a_filled_form,
    sealed,
)
from tsunami_lib.course.progress import progress
from tsunami_lib.course.sheet_pages import (
    Drawn,
    file_stem,
    own_sheet,
    printed_sheet,
    who,
    worked_sheet,
)
from tsunami_lib.course.students import Question, Student, givens_for, sheet_code
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.page.typeset.theme import asset, document
from tsunami_lib.tables.writing import refuse_to_overwrite, write_files, xlsx_bytes

_TOGETHER, _KEY, _FORM = "all-sheets.html", "answer-key.html", "answer-form.xlsx"


def write_sheets(
    students: Sequence[Student],
    asked: Sequence[Question],
    seed: str,
    out: Path,
    force: bool,
    inputs: Sequence[Path] = (),
) -> tuple[list[Path], list[Path]]:
    """Returns the stale sheets that were removed, and the other files left among the new ones."""
    own = [out / folder / _file_name(seed, each) for folder in FOLDERS for each in students]
    refuse_to_overwrite([out / _TOGETHER, out / _KEY, out / _FORM, *own], force, inputs)
    refuse_a_filled_form(out / _FORM)
    write_files(_files(students, asked, seed, out), force, inputs)
    return clear_stale(out, own, force)


def _files(
    students: Sequence[Student], asked: Sequence[Question], seed: str, out: Path
) -> Iterator[tuple[Path, bytes]]:
    units = [each.exercise.answer(each.exercise.lesson_givens).unit for each in asked]
    printed, key_rows = [], []
    for student in progress(students, "Sheets"):
        name, code = _file_name(seed, student), sheet_code(seed, student)
        drawn = [(each, givens_for(seed, student, each.exercise)) for each in asked]
        own, worked = own_sheet(student, code, drawn, units), worked_sheet(student, code, drawn)
        yield out / "students" / name, sealed(_page(f"Problem sheet: {student.id}", own))
        yield out / "worked" / name, sealed(_page(f"Worked answers: {student.id}", worked))
        printed.append(printed_sheet(student, code, drawn, units))
        key_rows.append(_key_entry(student, name, drawn))
    yield out / _TOGETHER, _page("Problem sheets", "".join(printed))
    heading = f"<h1>Answer key</h1><p>Course seed: <b>{escape(seed)}</b>. Marking needs it.</p>"
    key = f'<section class="tk tk-sheet">{heading}{"".join(key_rows)}</section>'
    yield out / _KEY, _page("Answer key", key)
    refuse_a_filled_form(out / _FORM)  # again, since a large class takes a while
    yield out / _FORM, _answer_form(seed, students, asked, units)


def _page(title: str, body: str) -> bytes:
    return document(title, body, css=asset("sheet.css")).encode(errors="replace")


def _file_name(seed: str, student: Student) -> str:
    return f"{file_stem(student, sheet_code(seed, student))}.html"


def _key_entry(student: Student, name: str, drawn: Drawn) -> str:
    steps = [(question.label, question.exercise.answer(givens)) for question, givens in drawn]
    answers = " · ".join(
        f'<span class="tk-result">{label} <b>{number(step.result)} {escape(step.unit)}</b></span>'
        for label, step in steps
    )
    return (
        f'<div class="tk tk-exercise"><b>{who(student)}</b> '
        f'(<a href="worked/{quote(name)}">worked answers</a>)<br>{answers}</div>'
    )


def _answer_form(
    seed: str, students: Sequence[Student], asked: Sequence[Question], units: Sequence[str]
) -> bytes:
    columns = [
        f"{each.label} ({unit})" if unit else each.label
        for each, unit in zip(asked, units, strict=True)
    ]
    rows = [[student.id, student.name, sheet_code(seed, student)] for student in students]
    return xlsx_bytes({"Answers": ([*FORM_TITLES, *columns], rows)})
