"""The chart of bounds, and what the lesson says about it."""

import numpy as np
import pytest

from tsunami_lib.cases.field import surveyed
from tsunami_lib.cases.walls import published_walls
from tsunami_lib.lessons.field.study import bounds, conversion, trial

BY_NAME = {each.name: each for each in bounds()}


@pytest.mark.parametrize("wall", published_walls(), ids="AB")
def test_the_walls_agree_with_their_own_lesson(wall):
    found = [each.a for each in BY_NAME[f"Wall {wall.name}"].readings]
    assert found == pytest.approx([wall.implied_a(False), wall.implied_a(True)])


def test_the_cautious_reading_claims_least():
    # The ends of the survey's two tables of α; OG-02's is 0.462 before its slip is mended.
    assert BY_NAME["OG-01"].reading(True).alpha == pytest.approx(0.054, abs=5e-4)
    assert BY_NAME["OG-01"].reading(False).alpha == pytest.approx(0.482, abs=5e-4)
    assert BY_NAME["OG-02"].reading(True).alpha == pytest.approx(0.460, abs=5e-4)
    assert BY_NAME["OG-02"].reading(False).alpha == pytest.approx(0.119, abs=5e-4)


@pytest.mark.parametrize("cautious", [True, False])
def test_no_one_a_fits_all_fourteen_and_no_failure_needs_the_lowest_design_value(cautious):
    result = trial(1.5, cautious)
    assert len(result.chosen) == 14
    assert result.weakest_survivor.a < result.strongest_failure.a < 1.5
    assert result.contradicted(survived=False) == []


def test_which_structures_a_trial_contradicts():
    assert trial(1.0, True).contradicted(survived=False) == ["Wall A", "Column"]
    assert trial(3.0, True).contradicted(survived=True) == ["Steel 3", "RC 4", "Steel 2", "OG-02"]


@pytest.mark.parametrize("key", surveyed())
def test_the_curve_passes_through_still_water_and_the_answer(key):
    structure = surveyed()[key]
    curve = conversion(structure)
    ratios = np.interp([1, structure.a], curve.coefficients, curve.ratios)
    assert ratios == pytest.approx([1, structure.alpha], rel=0.005)
