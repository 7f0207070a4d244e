"""`tsunami-kit sheets` and `tsunami-kit mark`: files in, files out, and a summary."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from tsunami_lib.tables.cells import in_encoding, read_file
from tsunami_lib.tables.reader import Named, refuse_unheeded
from tsunami_lib.tables.writing import csv_bytes, refuse_to_overwrite, write_new, xlsx_bytes
from tsunami_lib.teaching.course import questions, read_class
from tsunami_lib.teaching.marking import mark_answers
from tsunami_lib.teaching.sheets import write_sheets
from tsunami_lib.topics import LESSONS

Read = TypeVar("Read")
EVERY_LESSON = range(1, len(LESSONS))


def sheets(
    class_list: Path,
    seed: str,
    lessons: Sequence[int],
    out: Path,
    force: bool,
    named: Named,
    encoding: str | None,
) -> None:
    students, table = _read(class_list, lambda content: read_class(content, named), encoding)
    refuse_unheeded(named, table)
    print(*(f"{class_list}: {note}" for note in table.notes), sep="\n")
    asked = questions(lessons or EVERY_LESSON)
    removed, left = write_sheets(students, asked, seed, out, force, inputs=[class_list])
    print(f"Wrote {len(students)} sheets of {len(asked)} questions to {out}.")
    print("Print all-sheets.html, or send out the files in students. Keep the rest to yourself.")
    if removed:
        print(f"Removed {len(removed)} files of an earlier set from students and worked.")
    if left:
        print("These are not of this set, so do not send them out:", *left, sep="\n  ")


def mark(class_list: Path, answers: Path, seed: str, out: Path, force: bool) -> None:
    kind = out.suffix.lower()
    if kind not in (".xlsx", ".csv"):
        raise ValueError(f"--out must end in .xlsx or .csv, but is {out}.")
    refuse_to_overwrite([out], force, inputs=[class_list, answers])
    students, possible = _read(class_list, read_class)[0], questions(EVERY_LESSON)
    marks = _read(answers, lambda content: mark_answers(content, students, possible, seed))
    table = (marks.header, marks.rows)
    write_new(out, xlsx_bytes({"Marks": table}) if kind == ".xlsx" else csv_bytes(*table), force)
    print(f"Wrote {len(marks.rows)} rows to {out}.")
    if marks.attention:
        print("These need your attention:", *marks.attention, sep="\n  ")


def _read(path: Path, reader: Callable[[bytes | str], Read], encoding: str | None = None) -> Read:
    """With two tables in play, each message names its file."""
    try:
        return reader(in_encoding(read_file(path), encoding))
    except ValueError as problems:
        raise ValueError("\n".join(f"{path}: {x}" for x in str(problems).splitlines())) from None
