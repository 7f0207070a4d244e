"""Marking what was handed in. Every submission and every listed student gets a result."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from math import isfinite
from unicodedata import normalize

from tsunami_lib.course.progress import progress
from tsunami_lib.course.students import Question, Student, givens_for, identity, sheet_code
from tsunami_lib.course.submissions import Batch, Submission
from tsunami_lib.page.exercise import Exercise, Givens, Verdict
from tsunami_lib.tables.cells import Cell, Unreadable
from tsunami_lib.tables.numbers import readings
from tsunami_lib.tables.quantities import read_quantity

_PARTS = ("answer", "expected", "mark", "comment")
_BY_CHANCE = 0.1  # under a wrong seed a few answers still fit, as a question has few variants
Written = str | float | None


@dataclass(frozen=True)
class Judged:
    typed: str | float
    expected: float | None = None
    mark: int | None = None  # None where the kit gives none
    comment: str | None = None
    read: str = ""


@dataclass(frozen=True)
class Result:
    student: Student
    flags: Sequence[str]  # why the lecturer must look
    answers: Sequence[Judged] = ()  # one for each question asked, or none at all
    score: int | None = None
    listed: bool = True  # False for a submission that counts for nobody


@dataclass(frozen=True)
class Marks:
    asked: Sequence[Question]
    results: Sequence[Result]
    attention: Sequence[str]  # what the lecturer must look at, a sentence each

    def table(self) -> tuple[list[str], list[list[Written]]]:
        header = ["id", "name", "status", "score", "out of"]
        header += [f"{question.label} {part}" for question in self.asked for part in _PARTS]
        rows = []
        for result in self.results:
            who, status = result.student, "; ".join(result.flags) or "marked"
            row: list[Written] = [who.id, who.name, status, result.score, len(self.asked)]
            for each in result.answers:
                row += [each.typed, each.expected, each.mark, each.comment]
            rows.append(row + [None] * (len(header) - len(row)))
        return header, rows

    def final_scores(self) -> dict[str, float | None]:
        """By identity. None where the lecturer has yet to decide."""
        return {
            identity(each.student.id): None if each.flags else each.score
            for each in self.results
            if each.listed
        }


def mark_answers(batch: Batch, students: Sequence[Student], seed: str) -> Marks:
    listed = {identity(student.id) for student in students}
    coded = [x for x in batch.submissions if x.code and identity(x.student.id) in listed]
    if coded and not any(each.fits(seed) for each in coded):
        raise ValueError(
            f"No sheet code fits the seed “{seed}”. The right seed heads the answer key."
        )
    own, strays, copies = defaultdict[str, list[Submission]](list), [], []
    for each in batch.submissions:
        who = identity(each.student.id)
        if who not in listed:
            strays.append(_kept(each, _stranger(each, students), batch))
        elif batch.from_files and not each.fits(seed):  # it must not count against this student
            why = f"not marked: {each.place} has the sheet code of another student or seed"
            strays.append(_kept(each, why, batch))
        elif batch.from_files and (same := [x for x in own[who] if x.replies == each.replies]):
            copies.append(f"{each.student.id}: {each.place} repeats {same[0].place}; counted once")
        else:
            own[who].append(each)
    results = [
        result
        for student in progress(students, "Marked")
        for result in _results(student, own[identity(student.id)], batch, seed)
    ]
    flagged = [
        f"{each.student.id or 'No id'}: {'; '.join(each.flags)}"
        for each in results + strays
        if each.flags
    ]
    doubt = [] if coded else _doubt_of_seed(results, seed)
    return Marks(batch.asked, results + strays, [*batch.attention, *copies, *flagged, *doubt])


def _results(student: Student, own: Sequence[Submission], batch: Batch, seed: str) -> list[Result]:
    if not any(question.label in each.replies for each in own for question in batch.asked):
        where = f" in {own[0].place}" if own and batch.from_files else ""
        return [Result(student, [f"missing: no answers{where}"])]
    results = []
    for each in own:
        answers = [_judge(each, question, batch, seed) for question in batch.asked]
        flags = [f"duplicate: {each.place} of {_places(own, batch)}"] if len(own) > 1 else []
        if each.code and not each.fits(seed):
            flags.append(f"the sheet code should be {sheet_code(seed, student)}")
        flags += [
            f"mark by hand: {each.place}, {'column ' * (not batch.from_files)}{question.label}"
            for question, answer in zip(batch.asked, answers, strict=True)
            if answer.mark is None
        ]
        results.append(Result(student, flags, answers, sum(x.mark or 0 for x in answers)))
    return results


def _places(own: Sequence[Submission], batch: Batch) -> str:
    if batch.from_files:
        return f"{len(own)} files"
    return "rows " + ", ".join(each.place.removeprefix("row ") for each in own[:10])


def _judge(submission: Submission, question: Question, batch: Batch, seed: str) -> Judged:
    exercise, reply = question.exercise, submission.replies.get(question.label, "")
    givens = givens_for(seed, submission.student, exercise)
    shown = Judged(_typed(reply), float(f"{exercise.answer(givens).result:.5g}"))
    if reply == "":
        return replace(shown, mark=0, comment="No answer.")
    unit = batch.units.get(question.label, "")
    try:
        verdict = _verdict(exercise, givens, reply, unit, _own_decimal_mark(submission))
    except ValueError as unreadable:
        return replace(shown, comment=f"Not marked: {unreadable}.")
    return replace(shown, mark=int(verdict.correct), comment=verdict.hint, read=verdict.read)


def _verdict(
    exercise: Exercise, givens: Givens, reply: Cell, unit: str, own: str | None
) -> Verdict:
    """`unit` is that of a bare number. The student's `own` decimal mark never costs them a mark."""
    if not isinstance(reply, str | float):
        raise ValueError(reply.why if isinstance(reply, Unreadable) else "it is merged")

    text = reply if isinstance(reply, str) else f"{reply:.15e}"  # never 1.234 thousand

    def mark(decimal: str | None) -> Verdict:
        if unit in ("", normalize("NFKC", exercise.answer(givens).unit)) or not _is_bare(text):
            return exercise.mark(text, givens, decimal)
        return exercise.mark(f"{read_quantity(text, '', decimal).value:.15e} {unit}", givens)

    with suppress(ValueError):
        if own and (verdict := mark(own)).correct:
            return verdict
    return mark(None)


def _is_bare(text: str) -> bool:
    """Whether a reply ends without a unit of its own."""
    for decimal in ".,":
        with suppress(ValueError):
            read_quantity(text, "", decimal)
            return not text.endswith(("%", "％"))
    return False


def _own_decimal_mark(submission: Submission) -> str | None:
    """The mark in one student's unambiguous numbers, such as 156,8, if they agree."""
    found = (readings(each) for each in submission.replies.values() if isinstance(each, str))
    marks = {next(iter(each)) for each in found if len(each) == 1}
    return marks.pop() if len(marks) == 1 else None


def _typed(reply: Cell) -> str | float:
    """The reply as it was given: a number if it plainly is one, so that it never reads as text."""
    if not isinstance(reply, str):
        return float(f"{reply:.15g}") if isinstance(reply, float) else ""
    with suppress(ValueError):
        if isfinite(value := float(reply)) and reply == f"{value:.15g}":
            return value
    return reply


def _kept(submission: Submission, flag: str, batch: Batch) -> Result:
    typed = [Judged(_typed(submission.replies.get(each.label, ""))) for each in batch.asked]
    return Result(submission.student, [flag], typed, listed=False)


def _stranger(submission: Submission, students: Sequence[Student]) -> str:
    if not submission.student.id:
        return f"unknown: {submission.place} has no id"
    bare = identity(submission.student.id).lstrip("0")
    return f"unknown: {submission.place} is not in the class list" + "".join(
        f"; is it {student.id} with its leading zeros changed?"
        for student in students
        if identity(student.id).lstrip("0") == bare
    )


def _doubt_of_seed(results: Sequence[Result], seed: str) -> list[str]:
    marks = [
        x.mark for each in results for x in each.answers if x.mark is not None and x.typed != ""
    ]
    right = sum(marks)
    if not marks or right > _BY_CHANCE * len(marks):
        return []
    fit = f"Only {right} of {len(marks)} answers fit" if right else "No answer fits"
    return [f"{fit} the seed “{seed}”. Check it against the answer key before you use these marks."]
