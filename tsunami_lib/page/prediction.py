"""Predict, commit, see: a question that shows its outcome only once it is answered or skipped."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from html import escape
from typing import Any

from tsunami_lib.page.dashboard import Dashboard
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.drawing.svg import picture_html
from tsunami_lib.page.part import RESTORE, button, tag, text_box
from tsunami_lib.page.typeset.blocks import notes_html
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.page.typeset.prose import inline_html
from tsunami_lib.tables.quantities import read_quantity

_NEAR = 0.1  # of the outcome: a prediction is an estimate


@dataclass(frozen=True)
class Outcome:
    """What the library finds: a number or the text of an option, and why, in Markdown."""

    value: float | str
    why: str
    settings: Mapping[str, Any] = field(default_factory=dict)  # of the dashboard that shows it


@dataclass(frozen=True)
class Prediction:
    """`question` is Markdown. With no `options`, the student types a number in `unit`.

    The outcome comes with the picture of `board`, on which `mark(canvases, guess)` may draw.
    """

    question: str
    outcome: Callable[[], Outcome]
    options: tuple[str, ...] = ()
    unit: str = ""
    board: Dashboard | None = None
    mark: Callable[[Sequence[Canvas], float], None] | None = None

    def shown(self, value: float | str) -> str:
        return value if isinstance(value, str) else f"{number(value, 3)} {self.unit}".strip()

    @cached_property
    def question_html(self) -> str:
        return f'<p class="tk-question"><b>Predict.</b> {inline_html(self.question)}</p>'

    def html(self) -> str:
        """For paper: the question alone."""
        blank = "<br>".join(f"☐ {escape(each)}" for each in self.options)
        blank = blank or f"______________ {escape(self.unit)}"
        return f'<div class="tk tk-prediction">{self.question_html}<p>{blank}</p></div>'

    def answer_html(self) -> str:
        found = self.outcome()
        said = f"<b>{escape(self.shown(found.value))}.</b> {inline_html(found.why)}"
        return f"{inline_html(self.question)}<br>{said}"


class PredictionCard:
    """A `Part`. Its state is "", "skipped", or "=" and the prediction."""

    def __init__(self, name: str, prediction: Prediction) -> None:
        self.name, self.prediction = name, prediction
        self.state, self.typed, self.note = "", "", ""

    def hear(self, name: str, value: str) -> None:
        self.note = ""
        if name == "guess":  # Enter commits too, but leaving the box must not
            self.typed = value
        elif name in (":skip", ":again"):
            self.state = "skipped" * (name == ":skip")
        elif name == RESTORE and value == "skipped":
            self.state = value
        elif name in (RESTORE, ":commit"):
            text = value.removeprefix("=") if name == RESTORE else value or self.typed
            try:
                self._read(text)
                self.state, self.typed = f"={text}", text
            except ValueError as unreadable:
                self.state, self.note = "", f"Prediction: {unreadable}." * (name != RESTORE)

    def html(self) -> str:
        inside = self.prediction.question_html
        inside += tag("div", "" if self.state else self._controls(), class_="tk-reply")
        shown = (
            self._outcome() if self.state else notes_html([self.note] * bool(self.note), "warning")
        )
        return tag(
            "div",
            inside + tag("div", shown, aria_live="polite"),
            class_="tk tk-prediction",
            data_name=self.name,
            data_state=self.state,
            data_done=str(bool(self.state)).lower(),
        )

    def _read(self, text: str) -> float | str:
        options = self.prediction.options
        if not text.strip() or (options and text not in options):
            raise ValueError("give one first, or skip")
        return text if options else read_quantity(text, self.prediction.unit).value

    def _controls(self) -> str:
        asked = self.prediction
        choices = "".join(button(each, ":commit", each) for each in asked.options)
        box = text_box("guess", self.typed, data_enter=":commit")
        typing = f"<label>Your prediction {box} {escape(asked.unit)}</label>"
        commit = button("Commit", ":commit", class_="tk-primary")
        return (choices or typing + commit) + button("Skip", ":skip", class_="tk-quiet")

    def _outcome(self) -> str:
        asked, found = self.prediction, self.prediction.outcome()
        guess = None if self.state == "skipped" else self._read(self.state[1:])
        said, near = f"The outcome: {asked.shown(found.value)}.", guess == found.value
        if isinstance(guess, float) and not isinstance(found.value, str):
            near = abs(guess - found.value) <= _NEAR * abs(found.value)
            said += (
                " Close." if near else f" Yours is too {'high' if guess > found.value else 'low'}."
            )
        if guess is not None:
            said = f"You predicted: {asked.shown(guess)}. {said}"
        picture = ""
        if board := asked.board:

            def draw(canvases: Sequence[Canvas], result: Any) -> None:
                board.plate.draw(canvases, result)
                if asked.mark and isinstance(guess, float):
                    asked.mark(canvases, guess)

            result = board.show(**board.defaults | dict(found.settings)).result
            picture = picture_html(replace(board.plate, draw=draw), result)
        return (
            notes_html([said], "good" if near else "note")
            + f"<p>{inline_html(found.why)}</p>{picture}"
            + button("Predict again", ":again", class_="tk-quiet")
        )
