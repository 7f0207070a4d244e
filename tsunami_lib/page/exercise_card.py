"""An exercise on the page: live with instant checking, or still for a handout."""

from html import escape

from tsunami_lib.page.exercise import Exercise, Quiz, heading
from tsunami_lib.page.part import RESTORE, button, select, tag, text_box
from tsunami_lib.page.typeset.blocks import notes_html


class ExerciseCard:
    """A `Part`."""

    def __init__(self, position: int, exercise: Exercise | Quiz) -> None:
        self.exercise, self.givens = exercise, exercise.lesson_givens
        self.reply, self.checked = "", False
        self.unit = "" if isinstance(exercise, Quiz) else exercise.answer(self.givens).unit
        self._question = (
            f'<div class="tk-question"><b>{position}. {escape(heading(exercise))}</b> '
            f"{exercise.question_html(self.givens)}</div>"
        )
        worked = exercise.solution_html(self.givens)
        self._solution = f"<details><summary>Worked solution</summary>{worked}</details>"

    def hear(self, name: str, value: str) -> None:
        self.reply = value if name in ("reply", RESTORE) else self.reply
        self.checked = name != RESTORE or bool(value)

    def html(self) -> str:
        if isinstance(self.exercise, Quiz):
            box = select("reply", {each: each for each in ("", *self.exercise.options)}, self.reply)
        else:
            box = text_box("reply", self.reply)
        prompt = f"Answer ({escape(self.unit)})" if self.unit else "Answer"
        kind, text = self._judge()
        inside = (
            f'{self._question}<div class="tk-reply"><label>{prompt} {box}</label>'
            f"{button('Check', ':check', class_='tk-primary')}</div>"
            f'<div class="tk-feedback" role="alert">{notes_html([text] * self.checked, kind)}</div>'
        )
        return tag(
            "div",
            inside + self._solution,
            class_="tk tk-exercise",
            data_name=self.exercise.key,
            data_state=self.reply,
            data_done=str(kind == "good").lower(),
        )

    def still(self) -> str:
        prompt = f"Answer in {escape(self.unit)}." if self.unit else ""
        if isinstance(self.exercise, Quiz):
            prompt = "<br>".join(f"☐ {escape(option)}" for option in self.exercise.options)
        return f'<div class="tk tk-exercise">{self._question}<p>{prompt}</p>{self._solution}</div>'

    def _judge(self) -> tuple[str, str]:
        if not self.reply.strip():
            return "note", "Give an answer first."
        try:
            verdict = self.exercise.mark(self.reply, self.givens)
        except ValueError as unreadable:
            return "warning", f"Answer: {unreadable}."
        read = f" Read as {verdict.read}." if verdict.read else ""
        if verdict.correct:
            return "good", f"✓ Correct.{read}"
        hint = verdict.hint or "Try again, or open the worked solution."
        return "problem", f"✗ Not yet.{read} {hint}"
