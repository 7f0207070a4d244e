import pytest

from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.exercise import Quiz

EXERCISES = {each.key: each for each in LESSONS["field"].exercises}
BY_HAND = {
    "field.storey_ratio": (6 * 2 * 140 / 3) / (9.8 * 7.5 * 3 * 8),
    "field.tall_wall": 0.6 * 8,
    "field.overturning": ((1560 - 9.8 * 1.1 * 24 * 4) * 2 + 12 * 3.5 * (30 * 7 * 0.94 + 8.06))
    / (9.8 * 6 * (14 * 72 - 576)),
    "field.survivor": (1800 / (9.8 * 5 * 3) + 4.5) / 10,
}


@pytest.mark.parametrize("key", BY_HAND)
def test_answer_by_hand(key):
    exercise = EXERCISES[key]
    assert exercise.answer(exercise.lesson_givens).result == pytest.approx(BY_HAND[key])


@pytest.mark.parametrize("key", [key for key in EXERCISES if ".mode_" in key])
def test_a_quiz_shows_a_picture_that_does_not_name_its_mode(key):
    quiz = EXERCISES[key]
    assert isinstance(quiz, Quiz)
    shown = quiz.question_html({})
    assert "<svg" in shown and "<text" not in shown
    assert quiz.right.lower() not in shown.lower()
