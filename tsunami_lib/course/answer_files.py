"""Reading the answer files that sheets save: one, a folder of them, or a zip of them.

A file is known by its content, since platforms rename files. Nothing is unpacked to disk.
"""

import json
import os
import re
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO

from tsunami_lib.course.students import Question, Student, identity, questions
from tsunami_lib.course.submissions import Batch, Submission
from tsunami_lib.tables.cells import Cell, Unreadable

FORMAT, VERSION = "tsunami-kit answers", 1
MOST_FILES = 20_000
LARGEST_ANSWER_FILE, LARGEST_TOTAL, LARGEST_ZIP = 100_000, 50_000_000, 1_000_000_000  # bytes
_SYSTEM_FILE = re.compile(r"(^|[/\\])(__MACOSX[/\\]|\._|(\.DS_Store|Thumbs\.db|desktop\.ini)$)")
_JSON_START = re.compile(rb"(\xef\xbb\xbf)?\s*\{\s*\"")
_ZIP_START = b"PK\x03\x04"
_Entry = tuple[str, int, Callable[[], IO[bytes]]]  # name, size, and how to open it


def holds_answer_files(path: Path) -> bool:
    """Otherwise it is a table. A workbook is a zip too, but lists its parts."""
    if path.is_dir() or path.suffix.lower() in (".zip", ".json"):
        return True
    if not path.is_file() or path.suffix.lower() in (".xlsx", ".ods"):
        return False
    try:
        with _open_zip(path) as archive:
            return not {"[Content_Types].xml", "mimetype"} & set(archive.namelist())
    except ValueError:
        with open(path, "rb") as file:
            return bool(_JSON_START.match(file.read(100)))


def read_answer_files(
    path: Path,
    students: Sequence[Student],
    possible: Sequence[Question],
    seed: str,
    lessons: Sequence[int],
) -> Batch:
    """Every question of the `lessons` is asked, whichever of them a file holds."""
    submissions, left_out = [], []
    for name, content in _contents(path):
        try:
            submissions.append(_submission(_one_line(name), content))
        except ValueError as cause:
            left_out.append(f"Left out {_one_line(name)}: {cause}.")
    if not submissions:
        raise ValueError("\n".join(["No answer file could be read.", *left_out[:20]]))
    notes = [f"Read {len(submissions)} answer file{'s' * (len(submissions) > 1)}."]
    if not lessons:
        listed = {identity(student.id) for student in students}
        known = [each for each in submissions if identity(each.student.id) in listed]
        lessons = _agreed_lessons([each for each in known if each.fits(seed)] or known, possible)
        notes.append(f"Lessons set, as most files have it: {', '.join(map(str, lessons))}.")
    asked = questions(lessons)
    labels = {question.label for question in asked}
    for each in submissions:
        if extra := [_one_line(x)[:20] for x in each.replies if x not in labels]:
            left_out.append(f"Left out {', '.join(extra[:10])} of {each.place}: not set.")
    return Batch(submissions, asked, notes, left_out, from_files=True)


def _agreed_lessons(submissions: Sequence[Submission], possible: Sequence[Question]) -> list[int]:
    """A student can edit their file, so it takes two students, and more than half, to decide."""
    votes = {
        (identity(each.student.id), frozenset(q.lesson for q in possible if q.label in each.labels))
        for each in submissions
    }
    voters = len({student for student, _ in votes})
    counted = Counter(lessons for _, lessons in votes if lessons)
    agreed = [lessons for lessons, count in counted.items() if count > max(1, voters / 2)]
    if len(agreed) != 1:
        raise ValueError(
            "Too few files agree on which lessons were set. "
            "Add --lessons as you gave it to `sheets`, such as --lessons 1-3."
        )
    return sorted(agreed[0])


def _contents(path: Path) -> Iterator[tuple[str, bytes | Unreadable]]:
    if path.is_dir():
        yield from _within_limits(_folder_entries(path))
    elif path.suffix.lower() == ".zip" or zipfile.is_zipfile(path):
        with _open_zip(path) as archive:
            yield from _within_limits(
                (_member_name(member), member.file_size, partial(_open_member, archive, member))
                for member in archive.infolist()
                if not member.filename.endswith(("/", "\\"))
            )
    else:
        yield from _within_limits(iter([(path.name, path.stat().st_size, partial(_open, path))]))


def _within_limits(entries: Iterator[_Entry]) -> Iterator[tuple[str, bytes | Unreadable]]:
    listed = list(islice(entries, MOST_FILES + 1))
    if len(listed) > MOST_FILES:
        raise ValueError(f"It holds more than the limit of {MOST_FILES:,} files.")
    total = 0
    for name, size, opener in sorted(listed, key=lambda entry: entry[0]):
        if not _SYSTEM_FILE.search(name):
            content = _content(size, opener)
            if isinstance(content, bytes) and _JSON_START.match(content):
                total += len(content)
            if total > LARGEST_TOTAL:
                raise ValueError("Its answer files come to more than the limit of 50 MB.")
            yield name, content


def _content(size: int, opener: Callable[[], IO[bytes]]) -> bytes | Unreadable:
    if size > LARGEST_ANSWER_FILE:
        return Unreadable("it is larger than an answer file's limit of 100 kB")
    try:
        with opener() as file:
            return file.read(LARGEST_ANSWER_FILE)
    except Exception:  # a damaged member can make zipfile raise almost anything
        return Unreadable("it cannot be opened, being damaged, locked or no ordinary file")


def _folder_entries(folder: Path) -> Iterator[_Entry]:
    def refuse(problem: OSError) -> None:
        raise problem

    for parent, folders, names in os.walk(folder, onerror=refuse):
        links = [name for name in folders if Path(parent, name).is_symlink()]  # named, not entered
        for path in (Path(parent, name) for name in names + links):
            size = path.stat().st_size if path.is_file() else 0
            yield path.relative_to(folder).as_posix(), size, partial(_open, path)


def _open(path: Path) -> IO[bytes]:
    if not path.is_file():  # reading a pipe would never end
        raise OSError
    return open(path, "rb")


def _open_zip(path: Path) -> zipfile.ZipFile:
    if path.stat().st_size > LARGEST_ZIP:
        raise ValueError("The zip is larger than the limit of 1 GB.")
    try:
        return zipfile.ZipFile(path)
    except (zipfile.BadZipFile, NotImplementedError, UnicodeError):
        raise ValueError("The zip is damaged or incomplete. Download it again.") from None


def _open_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise NotImplementedError  # zipfile unpacks the other methods without a bound
    return archive.open(member)


def _member_name(member: zipfile.ZipInfo) -> str:
    """A zip need not say how its names are encoded. They are only shown, so a guess will do."""
    if not member.flag_bits & 0x800:
        for encoding in ("utf-8", "cp932"):
            try:
                return member.filename.encode("cp437").decode(encoding)
            except UnicodeError:
                continue
    return member.filename


def _submission(place: str, content: bytes | Unreadable) -> Submission:
    if isinstance(content, Unreadable):
        raise ValueError(content.why)
    if content.startswith(_ZIP_START):
        raise ValueError("it is a zip or a document, which is not opened")
    try:
        saved = json.loads(content)
    except (ValueError, RecursionError):
        damaged = _JSON_START.match(content) or place.lower().endswith(".json")
        raise ValueError("it is damaged" if damaged else "it is no answer file") from None
    if not isinstance(saved, dict) or saved.get("format") != FORMAT:
        raise ValueError("it is no answer file")
    version = saved.get("version")
    if isinstance(version, int) and version > VERSION:
        raise ValueError("a newer tsunami-kit made it, so upgrade yours")
    for key, kind in (("version", int), ("id", str), ("sheet code", str), ("answers", dict)):
        if not isinstance(saved.get(key), kind):
            raise ValueError(f"its “{key}” is missing or damaged")
    who = Student(_one_line(saved["id"]), _one_line(str(saved.get("name") or "")))
    replies = {label: _reply(typed) for label, typed in saved["answers"].items()}
    given = {label: reply for label, reply in replies.items() if reply}
    return Submission(place, who, _one_line(saved["sheet code"]), given, frozenset(replies))


def _reply(typed: object) -> Cell:
    if isinstance(typed, dict | list):
        return Unreadable("the file holds no text there")
    text = "" if typed is None else _one_line(str(typed), longest=2000)
    return text if text.strip("-–—−－ー") else ""


def _one_line(text: str, longest: int = 300) -> str:
    """Without what a terminal would obey or a workbook cannot hold."""
    text = re.sub("[\0-\x1f\x7f-\x9f\u2028\u2029]", " ", text).strip()
    text = re.sub("[\ud800-\udfff\ufffe\uffff]", "\ufffd", text)
    return text if len(text) <= longest else text[:longest] + "…"
