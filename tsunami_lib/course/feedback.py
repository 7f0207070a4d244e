"""A page for each student: what they typed, how it was read and marked, and the working."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from tsunami_lib.course.marking import Judged, Marks, Result
from tsunami_lib.course.progress import progress
from tsunami_lib.course.sheet_pages import card_html, file_stem, who
from tsunami_lib.course.students import Question, Student, givens_for, sheet_code
from tsunami_lib.page.typeset.prose import inline_html
from tsunami_lib.page.typeset.theme import document

_ENDING = "-feedback.html"
_CSS = """
.tk-feedback h1 { margin: 1.5rem 0 0.5rem; font-size: 1.4rem; }
.tk-feedback h1, .tk-reply { overflow-wrap: anywhere; }
.tk-feedback .tk-exercise { margin: 12px 0; padding: 10px 14px; }
.tk-reply { margin: 10px 0; padding: 6px 12px; border-left: 4px solid #767676; background: #8881; }
.tk-reply[data-mark="1"] { border-color: #1b7a4b; }
.tk-reply[data-mark="0"] { border-color: #b3412c; }
"""


def feedback_pages(marks: Marks, seed: str) -> Iterator[tuple[str, bytes]]:
    """File names and pages. A page holds neither the seed nor anything of another student's."""
    own = defaultdict(list)
    for result in marks.results:
        if result.listed:
            own[result.student].append(result)
    for student, results in progress(list(own.items()), "Feedback"):
        yield _file_name(student, seed), _page(student, results, marks.asked, seed)


def stale_pages(folder: Path, students: Sequence[Student], seed: str) -> list[str]:
    """Feedback in the folder from another class or seed."""
    current = {_file_name(student, seed) for student in students}
    return sorted({path.name for path in folder.glob(f"*{_ENDING}")} - current)


def _file_name(student: Student, seed: str) -> str:
    return file_stem(student, sheet_code(seed, student)) + _ENDING


def _page(
    student: Student, results: Sequence[Result], asked: Sequence[Question], seed: str
) -> bytes:
    names = [f"Submission {n}. " * (len(results) > 1) for n in range(1, len(results) + 1)]
    named = list(zip(names, results, strict=True))
    body = f"<h1>Feedback: {who(student)}</h1>"
    body += "".join(f"<p>{name}{_summary(result)}</p>" for name, result in named)
    for index, question in enumerate(asked):
        exercise, givens = question.exercise, givens_for(seed, student, question.exercise)
        replies = "".join(_reply(name, x.answers[index]) for name, x in named if x.answers)
        body += card_html(question, givens, replies + exercise.solution_html(givens))
    page = f'<section class="tk tk-feedback">{body}</section>'
    return document(f"Feedback: {student.id}", page, css=_CSS).encode(errors="replace")


def _summary(result: Result) -> str:
    if result.score is None:
        return "No answers of yours could be marked. Here is the working for your numbers."
    pending = " This is not final: your lecturer has yet to look at it." * bool(result.flags)
    return f"<b>Score: {result.score} of {len(result.answers)}.</b>{pending}"


def _reply(name: str, answer: Judged) -> str:
    typed = answer.typed if isinstance(answer.typed, str) else f"{answer.typed:.15g}"
    said = f"You typed <code>{escape(typed)}</code>" * bool(typed)
    said += f", read as {escape(answer.read)}" * bool(answer.read) + ". " * bool(typed)
    if answer.mark is None:  # this comment quotes the student, so it is not Markdown
        said += f"<b>Left for your lecturer.</b> {escape(answer.comment or '')}"
    else:
        verdict = "Right: 1 mark." if answer.mark else "0 marks."
        said += f"<b>{verdict}</b> {inline_html(answer.comment or '')}"
    return f'<p class="tk-reply" data-mark="{answer.mark}">{name}{said}</p>'
