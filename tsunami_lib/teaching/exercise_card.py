"""An exercise on the page: live with instant checking, or still for a handout."""

from html import escape

import ipywidgets as widgets

from tsunami_lib.dashboards.shell import box, button, html, shared_layout
from tsunami_lib.teaching.exercise import Exercise, Quiz, heading
from tsunami_lib.typeset.blocks import notes_html


class ExerciseCard:
    def __init__(self, position: int, exercise: Exercise | Quiz) -> None:
        self.exercise, self.givens = exercise, exercise.lesson_givens
        if isinstance(exercise, Quiz):
            self.reply = widgets.Dropdown(
                options=["", *exercise.options], description="Answer", layout=shared_layout()
            )
        else:
            unit = exercise.answer(self.givens).unit
            self.reply = widgets.Text(
                description=f"Answer ({unit})" if unit else "Answer",
                continuous_update=False,
                layout=shared_layout(),
            )
        self.feedback = html("", "tk-feedback")
        self.reply.observe(lambda _: self.check(), "value")
        row = box([self.reply, button("Check", self.check, "tk-primary")], "tk-reply")
        parts = [html(_question(position, exercise)), row, self.feedback, html(_solution(exercise))]
        self.widget = box(parts, "tk", "tk-exercise")

    def check(self) -> None:
        kind, text = self._judge(self.reply.value)
        self.feedback.value = f'<div role="alert">{notes_html([text], kind)}</div>'

    def _judge(self, reply: str) -> tuple[str, str]:
        if not reply.strip():
            return "note", "Give an answer first."
        try:
            verdict = self.exercise.mark(reply, self.givens)
        except ValueError as unreadable:
            return "warning", f"Answer: {unreadable}."
        read = f" Read as {verdict.read}." if verdict.read else ""
        if verdict.correct:
            return "good", f"✓ Correct.{read}"
        hint = verdict.hint or "Try again, or open the worked solution."
        return "problem", f"✗ Not yet.{read} {hint}"


def still_card(position: int, exercise: Exercise | Quiz) -> str:
    if isinstance(exercise, Quiz):
        prompt = "<br>".join(f"☐ {escape(option)}" for option in exercise.options)
    else:
        unit = exercise.answer(exercise.lesson_givens).unit
        prompt = f"Answer in {escape(unit)}." if unit else ""
    return (
        f'<div class="tk tk-exercise">{_question(position, exercise)}'
        f"<p>{prompt}</p>{_solution(exercise)}</div>"
    )


def _question(position: int, exercise: Exercise | Quiz) -> str:
    return (
        f'<div class="tk-question"><b>{position}. {escape(heading(exercise))}</b> '
        f"{exercise.question_html(exercise.lesson_givens)}</div>"
    )


def _solution(exercise: Exercise | Quiz) -> str:
    worked = exercise.solution_html(exercise.lesson_givens)
    return f"<details><summary>Worked solution</summary>{worked}</details>"
