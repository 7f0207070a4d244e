"""What must hold of every exercise, for every set of numbers that a sheet can draw."""

import math
import random
from itertools import product

import pytest

from tests.working_check import assert_steps_add_up
from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.exercise import Exercise, Quiz
from tsunami_lib.page.exercise_card import ExerciseCard

ALL = [each for lesson in LESSONS.values() for each in lesson.exercises]
NUMERIC = {each.key: each for each in ALL if isinstance(each, Exercise)}
QUIZZES = {each.key: each for each in ALL if isinstance(each, Quiz)}


def variants(exercise):
    every = [dict(zip(exercise.givens, v, strict=True)) for v in product(*exercise.givens.values())]
    return every if len(every) <= 600 else random.Random(0).sample(every, 600)


@pytest.mark.parametrize("topic", list(LESSONS)[1:])
def test_a_lesson_has_four_or_more_with_keys_of_its_own(topic):
    keys = [each.key for each in LESSONS[topic].exercises]
    assert len(set(keys)) == len(keys) >= 4
    assert all(key.startswith(f"{topic}.") for key in keys)


@pytest.mark.parametrize("key", NUMERIC)
def test_every_variant_is_sensible_and_its_mistakes_are_not_marked_correct(key):
    exercise = NUMERIC[key]
    assert math.prod(map(len, exercise.givens.values())) >= 30, "too few variants for a class"
    assert exercise.mistakes
    for givens in variants(exercise):
        steps = exercise.solve(**givens)
        assert_steps_add_up(steps)
        answer = steps[-1].result
        assert answer > 0, givens
        for mistake in exercise.mistakes:
            gap = abs(mistake.answer(**givens) - answer)
            assert gap > 1.5 * exercise.tolerance * answer, (givens, mistake.hint)


@pytest.mark.parametrize("key", NUMERIC)
def test_the_card_marks_and_names_each_mistake(key):
    exercise = NUMERIC[key]
    card, givens = ExerciseCard(1, exercise), exercise.lesson_givens
    for name in givens:
        assert f"{{{{{name}}}}}" in exercise.question, f"the question never states {name}"
    card.hear("reply", f"{exercise.answer(givens).result:.3g}")
    assert "✓ Correct" in card.html()
    for mistake in exercise.mistakes:
        assert exercise.mark(mistake.answer(**givens), givens).hint == mistake.hint


@pytest.mark.parametrize("key", QUIZZES)
def test_quiz(key):
    quiz = QUIZZES[key]
    card = ExerciseCard(1, quiz)
    for option in quiz.options:
        card.hear("reply", option)
        assert ("✓ Correct" in card.html()) == (option == quiz.right)
        assert option == quiz.right or quiz.wrong[option]
