import pytest

from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.exercise import Exercise

BY_HAND = {
    "openings.width_method": 7800.8,  # 9.8 × (20 × 50 − 8 × 25.5)
    "openings.gamma": 0.60241,  # 0.3 × 20 × 50/(16 × 25.5 + 10 × 9)
    "openings.area_method": 3704.4,  # (1 − 18/126) × 4.9 × 18 × 7²
    "openings.pilotis": 6420.96,  # 0.7 × 9.8 × (20 × 72 − 16 × 31.5)
}


def test_answers_equal_hand_calculations():
    numeric = [each for each in LESSONS["openings"].exercises if isinstance(each, Exercise)]
    ours = {each.key: each.answer(each.lesson_givens).result for each in numeric}
    assert ours == pytest.approx(BY_HAND, rel=1e-4)
