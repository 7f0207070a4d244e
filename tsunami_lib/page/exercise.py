"""An exercise: a question whose numbers can vary, its solution and its typical mistakes."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from html import escape

from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.page.typeset.prose import inline_html
from tsunami_lib.page.typeset.steps import steps_html
from tsunami_lib.tables.quantities import read_quantity
from tsunami_lib.working.step import Step

Givens = Mapping[str, float]


@dataclass(frozen=True)
class Mistake:
    """A typical wrong answer, computed from the same givens, and what to say about it."""

    hint: str
    answer: Callable[..., float]


@dataclass(frozen=True)
class Verdict:
    correct: bool
    hint: str = ""
    read: str = field(default="", compare=False)  # what a typed reply was taken to say


@dataclass(frozen=True)
class Exercise:
    """`question` and `method` are Markdown, with `{{name}}` where a given goes.

    Each given lists the values it may take. The lesson uses the first; a problem sheet draws one
    of each, so every combination must make physical sense. `solve` takes the givens by name and
    returns the working, whose last line is the answer.

    Sheets already handed out must mark the same later: never alter a released key or its givens.
    """

    key: str  # "topic.name"
    title: str
    question: str
    givens: Mapping[str, Sequence[float]]
    solve: Callable[..., Sequence[Step]]
    method: str
    mistakes: Sequence[Mistake] = ()
    tolerance: float = 0.01  # relative

    @property
    def lesson_givens(self) -> dict[str, float]:
        return {name: values[0] for name, values in self.givens.items()}

    def answer(self, givens: Givens) -> Step:
        return self.solve(**givens)[-1]

    def question_html(self, givens: Givens) -> str:
        return _filled(self.question, givens)

    def solution_html(self, givens: Givens) -> str:
        return f"<p>{_filled(self.method, givens)}</p>{steps_html(self.solve(**givens))}"

    def mark(self, reply: str | float, givens: Givens, decimal: str | None = None) -> Verdict:
        """Judge a reply in any unit of the right dimension. Raises ValueError if unreadable."""
        answer = self.answer(givens)
        if not isinstance(reply, str):
            return self._judge(reply, answer, givens)
        quantity = read_quantity(reply, answer.unit, decimal)
        return replace(self._judge(quantity.value, answer, givens), read=quantity.shown)

    def _judge(self, reply: float, answer: Step, givens: Givens) -> Verdict:
        if self._near(reply, answer.result):
            return Verdict(True)
        for mistake in self.mistakes:
            if self._near(reply, mistake.answer(**givens)):
                return Verdict(False, mistake.hint)
        if any(self._near(reply, answer.result * scale) for scale in (1e-6, 1e-3, 1e3, 1e6)):
            return Verdict(False, "The digits are right but the size is not: check the units.")
        if abs(reply - answer.result) <= 3 * self.tolerance * abs(answer.result):
            return Verdict(False, "Close. Keep more digits as you go, and check the constants.")
        return Verdict(False)

    def _near(self, reply: float, value: float) -> bool:
        return abs(reply - value) <= self.tolerance * abs(value) + 1e-9


@dataclass(frozen=True)
class Quiz:
    """A question answered by choosing. `wrong` maps each other option to its hint."""

    key: str
    title: str
    question: str
    right: str
    wrong: Mapping[str, str]
    method: str
    picture: Callable[[], str] | None = None  # gives HTML
    lesson_givens: Givens = field(default_factory=dict, init=False)

    @property
    def options(self) -> list[str]:
        return sorted([self.right, *self.wrong])

    def question_html(self, givens: Givens) -> str:
        return inline_html(self.question) + (self.picture() if self.picture else "")

    def solution_html(self, givens: Givens) -> str:
        return f"<p><b>{escape(self.right)}.</b> {inline_html(self.method)}</p>"

    def mark(self, reply: str, givens: Givens) -> Verdict:
        if reply not in self.options:
            raise ValueError("choose one of the answers first")
        return Verdict(reply == self.right, self.wrong.get(reply, ""))


def heading(exercise: Exercise | Quiz) -> str:
    return exercise.title + "." * (not exercise.title.endswith("?"))


def _filled(text: str, givens: Givens) -> str:
    text = re.sub(r"(?<=\$) = (?=\{\{)", "\u00a0=\u00a0", text)  # keep "h = 6 m" on one line
    text = re.sub(r"(?<=\}\}) (?=[a-zA-Z%])", "\u00a0", text)
    return inline_html(re.sub(r"\{\{(\w+)\}\}", lambda name: number(givens[name[1]], 6), text))
