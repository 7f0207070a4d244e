"""What holds for every prediction, task and moving picture."""

import re
from html import escape

import numpy as np
import pytest

from tools.catalogue import every
from tsunami_lib.course.pages import lesson_page
from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.controls import Slider
from tsunami_lib.page.dashboard import Dashboard
from tsunami_lib.page.part import RESTORE
from tsunami_lib.page.prediction import Prediction, PredictionCard
from tsunami_lib.page.task import Task

PREDICTIONS, TASKS = every(Prediction, "predictions"), every(Task, "tasks")
BOARDS = every(Dashboard)


@pytest.mark.parametrize("name", PREDICTIONS)
def test_the_outcome_shows_only_after_a_prediction_or_a_skip(name):
    asked = PREDICTIONS[name]
    card, found = PredictionCard(name, asked), asked.outcome().value
    assert found in asked.options if asked.options else np.isfinite(found)
    for event in ((":commit", ""), (":commit", "<b>"), (RESTORE, "=<b>"), (RESTORE, "x")):
        card.hear(*event)
        assert "The outcome" not in card.html() + asked.html()
    card.hear(":skip", "")
    assert escape(f"The outcome: {asked.shown(found)}") in card.html()
    assert "You predicted" not in card.html()
    for reply in asked.options or (str(found), "0", "-5", "1e9"):
        card.hear(":commit", reply)
        again = PredictionCard(name, asked)
        again.hear(RESTORE, card.state)
        html = card.html()
        assert again.html() == html
        assert "You predicted" in html
        assert ("your prediction" in html) == bool(asked.mark)


@pytest.mark.parametrize("name", TASKS)
def test_a_task_passes_the_right_function_and_names_the_case_of_a_wrong_one(name):
    task = TASKS[name]
    *_, (last, given) = task.cases.items()

    def right(*values):
        return task.right(**dict(zip(given, values, strict=False)))

    def wrong_at_last(*values):
        return np.asarray(right(*values), float) * 2 + 1 if next(calls) else right(*values)

    calls = iter(case == last for case in task.cases)
    assert task.judge(right)[1] == "good"
    assert task.judge(wrong_at_last)[0].startswith(f"✗ For {last} (")
    assert "ZeroDivisionError" in task.judge(lambda *_: 1 / 0)[0]
    assert task.judge(lambda *_: None)[1] == "note"


@pytest.mark.parametrize("name", BOARDS)
def test_what_plays_or_is_dragged_is_a_slider(name):
    board = BOARDS[name]
    moved = re.findall(r'data-(?:drag|slider)="(.+?)"', board.live(name).html())
    assert set(" ".join(moved).split()) <= {
        each.name for each in board.controls if isinstance(each, Slider)
    }


def test_a_handout_gives_the_answers_apart_from_the_questions():
    questions, answers = lesson_page(LESSONS["pressure"], live=False).split("predictions, answered")
    asked = [each for name, each in PREDICTIONS.items() if name.startswith("pressure.")]
    assert asked
    for each in asked:
        assert each.html() in questions
        assert each.answer_html() in answers
        assert each.answer_html() not in questions
