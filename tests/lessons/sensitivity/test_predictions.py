"""The predictions, the task and the motion. Expected values are by hand."""

from tsunami_lib.lessons.sensitivity import dashboards, predictions, tasks
from tsunami_lib.lessons.sensitivity.exercises import EXERCISES
from tsunami_lib.lessons.sensitivity.study import Block


def test_doubling_a_gives_the_trapezium():
    by_hand = 0.7 * 9.8 * 15.75 * (30 - 9.625) / 780
    found = predictions.DOUBLED.outcome()
    assert found.value == "Less than four times"
    assert f"needs {by_hand:.2f}" in found.why
    opening = dashboards.GROWTH.show(**dashboards.GROWTH.defaults).result.demand
    assert f"C_B = {opening.base_shear:.2f}" in predictions.DOUBLED.question


def test_lighter_floors_spoil_the_match():
    # 13/12.5 adds 4 %, which is more than 0.01 on every coefficient above the minimum.
    found = predictions.MATCHES.outcome()
    assert found.value == "Two or fewer"
    assert "Only 1 of" in found.why


def test_a_further_storey_lowers_the_coefficient():
    found = predictions.DEEPER.outcome()
    assert found.value == "It falls"
    assert f"to {3.43 * (20.2 - 1.75) ** 2 / 936:.2f}" in found.why


def test_the_advice_quotes_hand_figures():
    for shear in (3.43 * 16.25**2, 6.86 * 19.25 * (27 - 11.375)):
        assert f"{shear / 936:.2f}" in EXERCISES[-1].question
    assert Block().base_shear(9.1, 2, 6) < 1 < Block().base_shear(9.15, 2, 6)


def test_the_task_names_the_case_that_is_wrong():
    def roofless(depth, a, storeys):
        return 3.43 * (a * depth - 1.75) ** 2 / (156 * storeys)

    def unbounded(depth, a, storeys):
        above = max(a * depth - 3.5 * storeys, 0)
        return roofless(depth, a, storeys) - 3.43 * above**2 / (156 * storeys)

    def right(depth, a, storeys):
        return unbounded(depth, a, storeys) * (a * depth > 1.75)

    assert "passes the roof" in tasks.COEFFICIENT.judge(roofless)[0]
    assert "ends below" in tasks.COEFFICIENT.judge(unbounded)[0]
    assert tasks.COEFFICIENT.judge(right)[1] == "good"


def test_the_axes_hold_still_as_the_load_grows():
    low, high = (dashboards.GROWTH.drawing(depth=h, a=a).canvases for h, a in ((3, 1), (15, 3)))
    assert [(ax.xlim, ax.ylim) for ax in low] == [(ax.xlim, ax.ylim) for ax in high]
