"""The predictions, the task and the handles. Expected values are hand calculations."""

import pytest

from tsunami_lib.lessons.pressure import predictions
from tsunami_lib.lessons.pressure.dashboards import STOREYS, TRIANGLE
from tsunami_lib.lessons.pressure.tasks import FACE_FORCE
from tsunami_lib.page.prediction import PredictionCard


def test_half_the_depth_leaves_a_quarter():
    found = predictions.HALF_DEPTH.outcome()
    assert found.value == "A quarter"
    assert "22\u202f050" in found.why  # 4.9 × 20 × 15²


def test_houses_that_wash_away_are_no_shield():
    # Technical Note 673, table to equation 4.1: only where the tsunami will be weakened.
    found = predictions.BEHIND_HOUSES.outcome()
    assert found.value == "a = 3"
    assert "2.25 times" in found.why  # (3/2)²
    assert predictions.BEHIND_HOUSES.board.show(**predictions.SITE.defaults).result.a == 2


def test_the_speed_that_needs_a_of_2():
    assert predictions.SPEED.outcome().value == pytest.approx(9.8995, abs=1e-4)  # 7 × 2/√2


@pytest.mark.parametrize(("guess", "off"), [("7", False), ("-3", True), ("99", True)])
def test_a_guessed_speed_is_drawn_beside_the_outcome(guess, off):
    card = PredictionCard("speed", predictions.SPEED)
    card.hear(":commit", guess)
    html = card.html()
    assert "your prediction" in html and "a = 2.00" in html
    assert ("off the chart" in html) == off


@pytest.mark.parametrize(
    ("top", "said"),
    [
        (min, "✓"),
        (lambda tip, roof: tip, "a roof below a·h"),
        (lambda tip, roof: roof, "a roof above a·h"),
    ],
)
def test_the_task_names_the_limit_that_was_forgotten(top, said):
    def force(depth, a, width, roof):
        z = top(a * depth, roof)
        return 9.8 * width * (a * depth * z - z**2 / 2)

    assert said in FACE_FORCE.judge(force)[0]


def test_the_building_keeps_its_size_and_its_handles_as_the_water_rises():
    low, high = (TRIANGLE.drawing(depth=depth).canvases[0] for depth in (0.5, 15.0))
    assert low.ylim == high.ylim
    assert [each.control for each in high.grips] == ["depth", "roof"]


def test_in_shallow_water_the_lower_half_of_1f_is_most_of_the_load():
    view = STOREYS.show(**STOREYS.defaults | {"depth": 1.0})
    assert "83 %" in view.notes[0]  # 1 − (1.25/3)²
