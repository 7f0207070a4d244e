"""The strip, the predictions and the task; and pictures that agree with their verdicts."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsunami_lib.lessons.walls import dashboards, predictions, strip, study
from tsunami_lib.lessons.walls.tasks import IMPLIED_A
from tsunami_lib.page.drawing import style
from tsunami_lib.page.prediction import PredictionCard


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.floats(0, 9), st.floats(2, 5))
def test_the_strips_work_is_a_sum_of_pressure_times_movement(front, height):
    z = np.linspace(0, height, 4001)
    summed = np.sum(9.8 * np.maximum(front - z, 0) * np.minimum(z, height - z)) * z[1]
    assert strip.external_work(front, height) == pytest.approx(summed, rel=1e-4, abs=1e-4)


def test_the_doubled_strip_by_hand():
    found = predictions.DOUBLED.outcome()
    assert found.value == pytest.approx(16 * (20 - 10) / (9.8 * 9))
    assert f"folds at {1.5 + 16 * 20 / (9.8 * 9):.2f} m" in found.why


@pytest.mark.parametrize(
    ("name", "guess"),  # by a square law, in proportion; no change, by equal forces, in full
    [("DOUBLED", 1.37), ("DOUBLED", 3.31), ("FLOODED", 0), ("FLOODED", 1.34), ("FLOODED", 5)],
)
def test_no_tempting_mistake_is_called_close(name, guess):
    card = PredictionCard(name, getattr(predictions, name))
    card.hear(":commit", str(guess))
    assert "Yours is too" in card.html()


def test_the_flooded_depth_balances_a_sum_over_the_wall():
    wall = study.balance("A", 0, 0)
    shape, front = wall.wall, wall.collapse + predictions.FLOODED.outcome().value
    y, z = np.meshgrid(*((np.arange(600) + 0.5) / 600 * x for x in (shape.width, shape.height)))
    along = np.minimum(y, shape.width - y) / shape.side
    up = np.minimum(z / shape.lower, (shape.height - z) / shape.reach)
    pressure = 9.8 * (np.maximum(front - z, 0) - np.maximum(5 - z, 0))
    work = np.mean(pressure * np.minimum(along, up)) * shape.reach * shape.width * shape.height
    assert work == pytest.approx(wall.internal, rel=1e-3)


def test_the_ridge_rises_on_the_whole_map_too():
    dry, wet = (study.collapse_map(flooded)[2].min(axis=1).argmin() for flooded in (False, True))
    assert wet > dry
    assert predictions.RIDGE.outcome().value == "It moves up"


def test_wall_b_implies_one_only_when_flooded():
    """The paper prints 0.81 dry and 1.01 flooded."""
    found = [study.balance("B", 0, back).a for back in (0, 4)]
    assert found == pytest.approx([0.81, 1.01], abs=0.03)


@pytest.mark.parametrize(
    ("board", "given", "slider"),
    [
        (dashboards.STRIP, {}, "front"),
        (dashboards.BALANCE, {}, "front_a"),
        (dashboards.BALANCE, {"back_a": 5.0}, "front_a"),
        (dashboards.BALANCE, {"wall": "B", "punching": True}, "front_b"),
    ],
)
def test_hinges_are_drawn_only_once_the_wall_fails(board, given, slider):
    collapse = board.show(**board.defaults | given).result.collapse
    for excess in (-2, -0.01, 0.01, 1):
        picture = board.drawing(**given, **{slider: collapse + excess}).canvases[0]
        hinges = any(getattr(mark, "color", "") == style.HIGHLIGHT for mark in picture.marks)
        assert hinges == (excess > 0)


def test_play_knows_the_slider_of_each_wall():
    for wall in "BA":
        assert f"front_{wall.lower()}" in dashboards.BALANCE.play.slider.split()


def test_the_task_takes_the_hand_formula_and_refuses_the_front_mark():
    def depth(strength, height, turns=4):
        return height / 2 + 4 * turns * strength / (9.8 * height**2)

    assert IMPLIED_A.judge(lambda m, h, side, front: depth(m, h) / side)[1] == "good"
    assert "piled up" in IMPLIED_A.judge(lambda m, h, side, front: depth(m, h) / front)[0]
    assert IMPLIED_A.judge(lambda m, h, side, front: depth(m, h, 3) / side)[1] == "problem"
