"""The predictions, the task and the motion. Expected values are by hand unless said otherwise."""

import pytest

from tsunami_lib.lessons.fema import dashboards, predictions, tasks


def impulse(runup, ground, width):
    return 1.65 * width * 9.81 * (0.125 * runup**2 - 0.235 * ground * runup + 0.11 * ground**2)


def test_fema_is_the_heavier_uphill():
    found = predictions.UPHILL.outcome()
    assert found.value == "FEMA's"
    assert f"{impulse(18.2, 12, 10):.0f} kN and Japan {49 * 3**2} kN" in found.why


def test_the_implied_coefficient_inland():
    by_hand = (impulse(13, 9, 1) / 4.9) ** 0.5 / 1
    assert predictions.INLAND.outcome().value == pytest.approx(by_hand)
    assert f"{(impulse(13, 4, 1) / 4.9) ** 0.5 / 6:.2f}" in predictions.INLAND.question


def test_the_panel_takes_the_force_printed_in_appendix_c():
    found = predictions.WATERTIGHT.outcome()
    assert found.value == "FEMA's"
    assert f"906 kN and Japan {9.8 * 7 * 12:.0f} kN" in found.why


def test_the_task_refuses_a_margin_on_the_depth():
    assert "above the datum" in tasks.IMPULSE.judge(lambda h, z, b: impulse(1.3 * h + z, z, b))[0]
    assert tasks.IMPULSE.judge(lambda h, z, b: impulse(1.3 * (h + z), z, b))[1] == "good"


@pytest.mark.parametrize("board", [dashboards.BUILDING, dashboards.SLOPE, dashboards.PANEL])
def test_the_axes_hold_still_during_play(board):
    slider = next(each for each in board.controls if each.name == board.play.slider)
    low, high = (board.drawing(**{slider.name: end}).canvases for end in slider.ends)
    assert [(ax.xlim, ax.ylim) for ax in low] == [(ax.xlim, ax.ylim) for ax in high]


def test_the_slope_opens_without_telling_where_fema_overtakes():
    assert "0.74" not in dashboards.SLOPE.drawing().description
    assert "0.74" in dashboards.SLOPE.drawing(position=0.9).description
