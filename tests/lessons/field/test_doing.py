"""The predictions, the gauge, the marked bounds and the task."""

import pytest

from tsunami_lib.cases.field import back_analyse
from tsunami_lib.lessons.field import dashboards, predictions, tasks
from tsunami_lib.lessons.field.study import doubt, gauge, trial


def test_rc_1_by_hand():
    # On a covered band the force goes with the head at its middle, 5.25 m up.
    assert back_analyse("rc-1").a == pytest.approx((0.21 * (14 - 5.25) + 5.25) / 14, abs=0.004)
    assert predictions.MISREAD.outcome().value == "It stays the same"


def test_rc_4_by_hand_and_no_shortcut_comes_close():
    asked, it = predictions.COEFFICIENT, back_analyse("rc-4")
    found = asked.outcome()
    assert f"{it.height:g} m high" in asked.question and f"is {it.alpha:.2f}." in asked.question
    assert found.value == pytest.approx((2.09 * (14 - 4.05) + 4.05) / 14, abs=0.004)
    assert asked.board.show(**asked.board.defaults | found.settings).result.structure.a == it.a
    assert all(it.alpha**power != pytest.approx(it.a, rel=0.1) for power in (1, 1 / 2, 1 / 3))


def test_the_conflict_rests_on_the_marked_survivors():
    assert predictions.ONE_VALUE.outcome().value == "No"
    every, unmarked = trial(1.3, True), trial(1.3, True, marked=False)
    marked = {each.name: doubt(each) for each in every.chosen if doubt(each)}
    assert marked == {"Steel 2": "‡", "OG-02": "†"}
    assert set(every.contradicted(True)) == set(marked)
    assert not unmarked.contradicted(True) and not unmarked.contradicted(False)
    assert "No row" in dashboards.BOUNDS.show(a=1.3, cautious=True, marked=False).notes[0]


def test_og_01_weighs_what_the_survey_gives():
    inn = back_analyse("og-01")
    assert inn.weight - inn.buoyancy == pytest.approx(1248 + 312 - 846.7, abs=0.05)


@pytest.mark.parametrize(("top", "falls"), [(1.0, False), (6.5, False), (6.6, True), (10.0, True)])
def test_the_gauge_tilts_only_when_it_falls(top, falls):
    # 9.8 × 9 × top³/6 reaches the printed 4137.6 kN·m at 6.55 m.
    assert gauge(top).falls == falls
    building = dashboards.GAUGE.drawing(top=top).canvases[0]
    outlines = [each for mark in building.marks for each in getattr(mark, "outlines", [])]
    assert (max(each[:, 1].max() for each in outlines) > 9.3) == falls


def test_the_task_needs_both_branches():
    def covered(capacity, width, z1, z2, depth):
        return (capacity / (9.8 * width * (z2 - z1)) + (z1 + z2) / 2) / depth

    def right(capacity, width, z1, z2, depth):
        top = z1 + (2 * capacity / (9.8 * width)) ** 0.5
        return top / depth if top < z2 else covered(capacity, width, z1, z2, depth)

    assert tasks.BOUND.judge(right)[1] == "good"
    assert "ends within the band" in tasks.BOUND.judge(covered)[0]
