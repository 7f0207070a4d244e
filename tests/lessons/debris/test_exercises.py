import pytest

from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.exercise import Exercise

BY_HAND = {
    "debris.log": 305.1,  # 1.6 × 1.7 × 3.24 × 2.7635 × 12.528
    "debris.container": 755.2,  # 2 × 1.5 × 2.4 × 16 + 8 × 4/0.05
    "debris.springs": 1540.4,  # 1.3 × 3 × √(48 000 × 2.5 × 1.3)
    "debris.girders": 1200,  # 4 × 3 × 600/6
    "debris.neighbour": 1680,  # 1200 + 1200 × 160/400
}


def test_answers_equal_hand_calculations():
    numeric = [each for each in LESSONS["debris"].exercises if isinstance(each, Exercise)]
    ours = {each.key: each.answer(each.lesson_givens).result for each in numeric}
    assert ours == pytest.approx(BY_HAND, rel=2e-4)
