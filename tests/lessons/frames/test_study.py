"""What the lesson's prose says of its frame, by hand and by limit analysis."""

import os
import subprocess
import sys

import pytest

from tests.resistance.limit_analysis import collapse_shear
from tsunami_lib.lessons import LESSONS
from tsunami_lib.lessons.frames.dashboards import PUSHOVER
from tsunami_lib.resistance.frames import Hinge


def shown(**changes):
    return PUSHOVER.show(**PUSHOVER.defaults | {"load": 100.0} | changes).result


def capacity(**changes):
    return shown(**changes).push.analysis.capacity


def test_demand_and_buoyancy_by_hand():
    assert shown().demand == pytest.approx(9.8 * 6 * (1.5 * 6.2 - 1.75) ** 2 / 2)
    concrete, air = 936 / 24 * 6.2 / 3.5, 72 * (0.8 + 6.2 - 6.05)
    assert shown().uplift == pytest.approx(9.8 * (concrete + air))


@pytest.mark.parametrize(("buoyancy", "quoted"), [(True, 1513), (False, 1734)])
def test_the_quoted_capacities(buoyancy, quoted):
    analysis = shown(buoyancy=buoyancy).push.analysis
    assert round(analysis.capacity) == quoted
    assert collapse_shear(analysis.frame, analysis.forces) == pytest.approx(quoted, 0.002)


def test_what_to_notice():
    (hinge, state), *_ = shown().push.formed.items()
    assert hinge == Hinge(0, "column", 0, 0)
    assert state.base_shear / capacity() == pytest.approx(0.75, abs=0.03)
    assert capacity(fixed_base=False) / capacity() == pytest.approx(0.5, abs=0.01)
    assert shown(cladding=False).demand / shown().demand == pytest.approx(1 / 3, abs=0.01)
    assert capacity(depth=11.0) < capacity(earthquake=True) < capacity(depth=3.0)
    assert {each.storey for each in shown().push.analysis.mechanism} == {0}
    assert len({each.storey for each in shown(earthquake=True).push.analysis.mechanism}) > 2


def test_moving_the_load_reuses_the_analysis():
    assert shown(load=10.0).push.analysis is shown(load=90.0).push.analysis


def test_next_hinge_always_moves_on_until_collapse():
    loads = [0.0]
    while loads[-1] < 100:
        loads.append(
            PUSHOVER.actions["Next hinge"](PUSHOVER.defaults | {"load": loads[-1]})["load"]
        )
        assert loads[-1] > loads[-2]
    assert len(shown(load=loads[1]).push.formed) == 1
    assert not shown(load=loads[1] - 0.5).push.formed


def test_exercise_answers_by_hand():
    answers = [each.answer(each.lesson_givens).result for each in LESSONS["frames"].exercises[:5]]
    assert answers == pytest.approx(
        [
            (2 * 420 + 2 * 270) / 4.5,
            2000 * 3.5 / (2.5 * 3.5 + 7),
            8 * (364.8 + 150 * (1 - 500 / 8640)) / 3.5,
            1.5**0.5 * (15_000 + 3150),
            0.75 * 14_400 * (1 + (1.5**0.5 - 2 / 3) * 0.84 / 2.26),
        ]
    )


def test_a_picture_does_not_depend_on_the_order_of_a_set():
    code = (
        "from tsunami_lib.lessons.frames.dashboards import PUSHOVER;"
        "board = PUSHOVER.live('x'); board.hear(':preset', 'Earthquake'); print(board.html())"
    )
    pages = {
        subprocess.check_output([sys.executable, "-c", code], env=os.environ | settings)
        for settings in ({"PYTHONHASHSEED": seed, "PYTHONUTF8": "1"} for seed in "12")
    }
    assert len(pages) == 1
