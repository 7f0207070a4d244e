import pytest

from tsunami_lib.lessons import LESSONS

BY_HAND = {
    "buoyancy.flooded_storey": 9.8 * (120 * 13 / 24 + 120 * 0.75),
    "buoyancy.spread_footing": 0.5 * (15000 - 9.8 * 200 * 4),
    "buoyancy.overturning": (5000 - 7000) * 4 + 10 * 300 * 7,
    "buoyancy.sliding_depth": (2 * 40 * 90 / 98) ** 0.5 / 2,
    "buoyancy.lag": (150 * 0.2 / (0.6 * 12)) ** 2 / 19.6,
}


@pytest.mark.parametrize("key", BY_HAND)
def test_the_lessons_answer_by_hand(key):
    (exercise,) = [each for each in LESSONS["buoyancy"].exercises if each.key == key]
    assert exercise.answer(exercise.lesson_givens).result == pytest.approx(BY_HAND[key])
