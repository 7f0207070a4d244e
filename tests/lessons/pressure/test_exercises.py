import pytest

from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.exercise import Exercise

BY_HAND = {
    "pressure.at_a_height": 88.2,  # 9.8 × (12 − 3)
    "pressure.whole_triangle": 8467.2,  # 4.9 × 12 × 12²
    "pressure.low_building": 61250,  # 147 × (15 × 50 − 1000/3)
    "pressure.storey_shear": 7503.1,  # 4.9 × 20 × (14 − 5.25)²
    "pressure.froude": 1.694,  # 7.5/√39.2 × √2
}


def test_answers_equal_hand_calculations():
    ours = {
        each.key: each.answer(each.lesson_givens).result
        for each in LESSONS["pressure"].exercises
        if isinstance(each, Exercise)
    }
    assert ours == pytest.approx(BY_HAND, rel=1e-4)
