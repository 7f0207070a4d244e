import pytest

from tsunami_lib.lessons import LESSONS
from tsunami_lib.lessons.fema.study import Site

*NUMERIC, QUIZ, _ = LESSONS["fema"].exercises
BY_HAND = {
    "fema.design_depth": 6,  # 1.3 × 10 − 7
    "fema.drag": 2882.5,  # 19.8 × 9.81 × 10.6 × (1.325 + 0.075)
    "fema.implied_coefficient": 1.6625,  # √(3.3034 × 5.95 × (0.74375 + 0.135))/2.5
    "fema.panel": 1100.68,  # 10.791 × (8.3 − 1.5) × 15
}


def test_answers_equal_hand_calculations():
    ours = {each.key: each.answer(each.lesson_givens).result for each in NUMERIC}
    assert ours == pytest.approx(BY_HAND, rel=1e-4)


def test_the_quiz_quotes_what_the_library_gives():
    def implied(ground):
        return Site(15 - ground, ground).impulse_a

    assert f"{implied(13):.2f}" in QUIZ.method
    assert implied(1) < 1
    assert f"{implied(8):.1f}" in QUIZ.wrong["Ground at 8 m, a = 2"]
    assert f"{implied(12):.1f}" in QUIZ.wrong["Ground at 12 m, a = 3"]
