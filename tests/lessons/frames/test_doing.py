"""What a student does in the frames lesson: play, predict, and write a function."""

import numpy as np
import pytest

from tsunami_lib.lessons.frames import predictions
from tsunami_lib.lessons.frames.dashboards import PUSHOVER, STEEL, SWAY
from tsunami_lib.lessons.frames.exercises import EXERCISES
from tsunami_lib.lessons.frames.tasks import MECHANISM


def numbers_drawn(board, **settings):
    texts = [each.lines[0][0][0] for each in board.drawing(**settings).canvases[0].labels]
    return [int(text) for text in texts if text.isdigit()]


@pytest.mark.parametrize("board", [PUSHOVER, STEEL])
def test_hinges_appear_in_order_and_stay_as_it_plays(board):
    before = []
    for load in np.arange(0, 100.5, 0.5):
        now = list(board.show(**board.defaults | {"load": load}).result.push.order.items())
        assert now[: len(before)] == before
        before = now
    assert numbers_drawn(board, load=0.0) == []
    drawn = numbers_drawn(board, load=100.0)
    assert drawn == sorted(drawn) == [turn for _, turn in before]
    assert len(drawn) >= 4


def test_the_portal_by_slope_deflection():
    k = (1.5e4 / 5) / (4e4 / 4)  # the beam's stiffness over a column's
    stiffness = 24 * 4e4 / 4**3 * (6 * k + 1) / (6 * k + 4)
    assert SWAY.show(sway=10).result.push.state.base_shear == pytest.approx(stiffness / 100, 0.01)
    assert SWAY.show(sway=80).result.push.state.base_shear == pytest.approx(4 * 200 / 4)
    drawn = [numbers_drawn(SWAY, sway=sway) for sway in (10, 40, 80)]
    assert drawn == [[], [1, 1], [1, 1, 2, 2]]


def test_outcomes_by_hand():
    first = predictions.FIRST_HINGE.outcome()
    assert first.value == "The front column"  # the least compressed
    assert numbers_drawn(PUSHOVER, **first.settings) == [1]
    steel = STEEL.show(**STEEL.defaults).result.steel
    wall = 10 * steel.width * (steel.depth - 3.5 / 2) ** 2 / 2
    clad = predictions.CLADDING.outcome()
    assert clad.value == pytest.approx(10 * steel.width * steel.depth**2 / 2)
    assert f"{wall:.0f} kN, is that storey's shear" in clad.why
    assert predictions.TALLER.outcome().value == "The formula may not be used"  # 24.5 m > 20 m


@pytest.mark.parametrize(
    ("function", "said"),
    [
        (lambda work, forces, sways: work * sum(forces) / np.dot(forces, sways), "✓"),
        (lambda work, forces, sways: work / np.dot(forces, sways), "leans alone"),
        (lambda work, forces, sways: work / sways[0], "lean together"),
    ],
)
def test_the_task_names_the_case(function, said):
    assert said in MECHANISM.judge(function)[0]


@pytest.mark.parametrize("exercise", EXERCISES[:5], ids=lambda each: each.key)
def test_a_sketch_follows_the_givens_of_a_sheet(exercise):
    for name in exercise.givens.keys() - {"concrete"}:
        value = exercise.givens[name][-1]
        sketch = exercise.question_html(exercise.lesson_givens | {name: value}).partition("<svg")[2]
        assert f"{value:g} " in sketch
        assert sketch not in exercise.question_html(exercise.lesson_givens)
