"""What the notebooks call. Each function but `picture` returns something for a cell to display.

A name such as "pressure.triangle" is a lesson's topic, then one of that lesson's items.
"""

from collections.abc import Callable
from html import escape
from typing import TYPE_CHECKING, Any

from tsunami_lib.hosts.notebook import Shown, remembered
from tsunami_lib.lessons import LESSONS, lesson_of
from tsunami_lib.page.exercise_card import ExerciseCard
from tsunami_lib.page.prediction import PredictionCard
from tsunami_lib.page.progress import Progress
from tsunami_lib.page.typeset.blocks import table_html
from tsunami_lib.page.typeset.prose import page_html
from tsunami_lib.page.typeset.theme import navigation_html, style_sheet
from tsunami_lib.working.step import Table

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = [
    "check",
    "comparison",
    "contents",
    "dashboard",
    "derivation",
    "exercises",
    "figure",
    "folded",
    "picture",
    "predict",
    "progress",
    "start",
    "table",
]


def start() -> Shown:
    """The kit's look. The first cell of every lesson."""
    links = {f"{each.notebook}.ipynb": each.title for each in LESSONS.values()}
    # Voila's page takes its navigation from here.
    look = f"<style>{style_sheet()}</style><div hidden>{navigation_html(links)}</div>"
    return Shown(lambda: "", in_notebook=look)


def contents() -> Shown:
    """Every lesson with its question, as a table of links."""

    def listed(suffix: str) -> str:
        return "| Lesson | The question |\n|---|---|\n" + "".join(
            f"| **[{each.number}. {each.title}]({each.notebook}{suffix})** | {each.question} |\n"
            for each in LESSONS.values()
            if each.number
        )

    html = f'<div class="tk-prose">{page_html(listed(".html"))}</div>'
    return Shown(lambda: html, markdown=listed(".ipynb"))


def dashboard(name: str) -> Shown:
    """Controls, a picture that follows them, and the working beneath."""
    board = _item(name)
    return Shown(board.html, lambda: {name: board.live(name)})


def predict(name: str) -> Shown:
    """A question to answer or skip, before the page gives its outcome."""
    asked = _item(name, "predictions")
    key = name.replace(".", ".predict.", 1)  # an exercise or a dashboard may have the same name
    return Shown(asked.html, lambda: {key: PredictionCard(key, asked)}, answer=asked.answer_html)


def check(name: str, function: Callable[..., Any]) -> Shown:
    """Try a student's function on the task's cases, and name the first that it gets wrong."""
    task = _item(name, "tasks")
    return Shown(lambda: task.html(function))


def progress() -> Shown:
    """How far the student has come in each lesson, and a button that clears it all."""
    titles = {x.topic: f"{x.number}. {x.title}" for x in LESSONS.values() if x.number}
    return Shown(lambda: "", lambda: {"progress": Progress(titles)})


def figure(name: str) -> Shown:
    """A figure with no controls."""
    return Shown(_item(name).html)


def picture(name: str, **settings: Any) -> "Figure":
    """The picture of a dashboard or a figure, as a matplotlib Figure to edit or save."""
    from tsunami_lib.page.drawing.figure import to_figure

    return to_figure(_item(name).drawing(**settings))


def table(name: str) -> Shown:
    """A table that the library computes."""
    make = _item(name, pattern="{}")
    return Shown(lambda: f'<div class="tk">{table_html(make())}</div>')


def derivation(name: str) -> Shown:
    """A derivation, worked by SymPy line by line."""

    def derive() -> str:
        from tsunami_lib.page.typeset.derivation import derivation_html

        return derivation_html(_item(name, "derivation", "{}_derivation")())

    html = remembered(name, derive)  # SymPy takes longer than all the rest of a lesson
    return Shown(lambda: html)


def comparison(name: str) -> Shown:
    """Printed figures beside ours: a whole "topic", or one "topic.group"."""
    topic, _, group = name.partition(".")
    rows = [
        row for row in _item(f"{topic}.comparisons", pattern="{}")() if group in ("", row.group)
    ]
    if not rows:
        raise ValueError(f"the {topic} lesson has no comparisons in a group named {group!r}")
    sources = "; ".join(dict.fromkeys(row.source for row in rows))
    header = ("Quantity", "Printed", "Ours", "Remark")
    shown = Table(header, [row.cells for row in rows], f"Printed in {sources}.")
    return Shown(lambda: f'<div class="tk tk-comparison">{table_html(shown)}</div>')


def exercises(topic: str) -> Shown:
    """A lesson's exercises, each checked as it is answered."""

    def cards() -> dict[str, ExerciseCard]:
        listed = enumerate(lesson_of(topic).exercises, 1)
        return {each.key: ExerciseCard(position, each) for position, each in listed}

    return Shown(lambda: "".join(card.still() for card in cards().values()), cards)


def folded(title: str, shown: Shown) -> Shown:
    """A figure, a table, a derivation or a comparison, shut until its title is pressed."""
    summary = f"<summary>{escape(title)}</summary>"
    return Shown(lambda: f'<details class="tk tk-folded">{summary}{shown.still()}</details>')


def _item(name: str, module: str = "dashboards", pattern: str = "") -> Any:
    """A constant of a lesson's module; or with a `pattern` for its name, a function."""
    lesson, item = lesson_of(name), name.partition(".")[2]
    found = lesson.contents(module).get(pattern.format(item.lower()) or item.upper())
    if found is None:
        raise ValueError(f"the {lesson.topic} lesson has nothing named {item.lower()!r}")
    return found
