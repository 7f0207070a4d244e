"""`tsunami-kit sheets` and `tsunami-kit mark`: files in, files out, and a summary."""

from argparse import Namespace
from codecs import BOM_BE, BOM_LE
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import chain, islice
from pathlib import Path

from tsunami_lib.course.answer_files import holds_answer_files, read_answer_files
from tsunami_lib.course.feedback import feedback_pages, stale_pages
from tsunami_lib.course.gradebook import gradebook
from tsunami_lib.course.marking import mark_answers
from tsunami_lib.course.sheets import write_sheets
from tsunami_lib.course.students import questions, read_class
from tsunami_lib.course.submissions import read_answer_table
from tsunami_lib.lessons import LESSONS
from tsunami_lib.tables.cells import grids, in_encoding, read_file
from tsunami_lib.tables.reader import Named, refuse_unheeded
from tsunami_lib.tables.titles import plain
from tsunami_lib.tables.writing import csv_bytes, refuse_to_overwrite, write_files, xlsx_bytes

EVERY_LESSON = range(1, len(LESSONS))


def sheets(given: Namespace) -> None:
    class_list, out, named = given.class_list, given.out, dict(given.column)
    with _naming(class_list):
        students, table = read_class(in_encoding(read_file(class_list), given.encoding), named)
    refuse_unheeded(named, table)
    print(*(f"{class_list}: {note}" for note in table.notes), sep="\n")
    asked = questions(given.lessons or EVERY_LESSON)
    removed, left = write_sheets(students, asked, given.seed, out, given.force, [class_list])
    print(f"Wrote {len(students)} sheets of {len(asked)} questions to {out}.")
    print("Print all-sheets.html, or send out the files in students. Keep the rest to yourself.")
    if removed:
        print(f"Removed {len(removed)} files of an earlier set from students and worked.")
    if left:
        print("These are not of this set, so do not send them out:", *left, sep="\n  ")


def mark(given: Namespace) -> None:
    class_list, answers, seed = given.class_list, given.answers, given.seed
    out, grades, feedback = given.out, given.gradebook, given.feedback
    if bool(grades) != bool(given.assignment):
        raise ValueError("--gradebook FILE.csv and --assignment TITLE go together.")
    inputs = [class_list, answers]
    refuse_to_overwrite(_tables_to_write(out, grades), given.force, inputs)
    with _naming(class_list):
        roster, named = _one_of_two(class_list, given.column, given.encoding)
        students, listing = read_class(roster, named)
    tables, possible = [listing], questions(given.lessons or EVERY_LESSON)
    with _naming(answers):
        if holds_answer_files(answers):
            batch = read_answer_files(answers, students, possible, seed, given.lessons)
        else:
            batch, table = read_answer_table(
                *_one_of_two(answers, given.column, given.encoding), possible
            )
            tables.append(table)
    for name, title in given.column:
        refuse_unheeded({name: title}, *tables)
    with _naming(answers):
        marks = mark_answers(batch, students, seed)

    is_workbook = out.suffix.lower() == ".xlsx"
    marked = xlsx_bytes({"Marks": marks.table()}) if is_workbook else csv_bytes(*marks.table())
    files: Iterable[tuple[Path, bytes]] = [(out, marked)]
    said = [f"{class_list}: {note}" for note in listing.notes]
    said += [f"{answers}: {note}" for note in batch.notes]
    said.append(f"Wrote {len(marks.results)} rows to {out}.")
    if grades:
        with _naming(class_list):
            scores, out_of = marks.final_scores(), len(marks.asked)
            content, remarks = gradebook(roster, scores, out_of, given.assignment, named)
        files = [*files, (grades, content)]
        said += [f"Wrote the gradebook to {grades}.", *remarks]
    if feedback:
        files = chain(files, ((feedback / x, page) for x, page in feedback_pages(marks, seed)))
        said.append(f"Wrote {len(students)} pages of feedback to {feedback}.")
        if stale := stale_pages(feedback, students, seed):
            said.append(f"Not of this set, so do not send them out: {', '.join(stale)}.")
    write_files(files, given.force, inputs)
    print(*said, sep="\n")
    if marks.attention:
        print("These need your attention:", *marks.attention, sep="\n  ")


def _tables_to_write(out: Path, grades: Path | None) -> list[Path]:
    if out.suffix.lower() not in (".xlsx", ".csv"):
        raise ValueError(f"--out must end in .xlsx or .csv, but is {out}.")
    if grades and grades.suffix.lower() != ".csv":
        raise ValueError(f"--gradebook must end in .csv, but is {grades}.")
    if grades and str(grades.resolve()).casefold() == str(out.resolve()).casefold():
        raise ValueError(f"--gradebook and --out are both {out}. Give one another name.")
    return [out, grades] if grades else [out]


def _one_of_two(
    path: Path, columns: Sequence[tuple[str, str]], encoding: str | None
) -> tuple[bytes | str, Named]:
    """A table, and those of the flags that are meant for it and not for the other."""
    raw, present = read_file(path), set()
    is_unicode = raw.decode(errors="ignore").encode() == raw or raw[:2] in (BOM_LE, BOM_BE)
    content = raw if is_unicode else in_encoding(raw, encoding)
    for grid in grids(content) if columns else ():
        with suppress(ValueError):  # the wrong delimiter, or else the reader will report it
            present |= {plain(cell) for _, cells in islice(grid.lines, 50) for cell in cells}
    return content, {name: title for name, title in columns if not title or plain(title) in present}


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    """With two tables in play, each message names its file."""
    try:
        yield
    except ValueError as problems:
        raise ValueError("\n".join(f"{path}: {x}" for x in str(problems).splitlines())) from None
