"""The search, the map and the actions, and the figures that the lesson's prose quotes."""

from dataclasses import replace

import numpy as np
import pytest

from tsunami_lib.cases.walls import published_wall
from tsunami_lib.lessons import LESSONS
from tsunami_lib.lessons.walls import study as studies
from tsunami_lib.lessons.walls.dashboards import BALANCE, BARS, HINGES
from tsunami_lib.resistance.walls import external_work, internal_work, punching_factor

A = published_wall("A")


@pytest.mark.parametrize("back", [0.0, 5.0])
def test_no_pattern_on_the_grid_folds_before_the_one_found(back):
    starts = [(1.5, 1.5), (10.0, 9.0), (7.5, 4.5)]
    (best,) = {studies.governing(*start, back) for start in starts}
    ridges = [(b / 10, z / 10, z / 10) for b in range(16, 101, 4) for z in range(15, 91, 2)]
    flat_middles = [(b, z, z + rise) for b in (3, 4.4, 7) for z in (3, 4, 5) for rise in (0.3, 2)]
    for side, lower, upper in ridges + flat_middles:
        wall = replace(A.mechanism, side=side, lower=lower, upper=upper)
        assert external_work(wall, best.collapse, back) < internal_work(wall, A.hinges) + 1e-4


def test_the_search_button_ends_where_a_continuous_optimiser_does():
    # Nelder-Mead over side, lower and upper gives b = 4.376, H₁ = H₂ = 4.454 and 8.4366 m.
    found = HINGES.actions["Find the weakest"](HINGES.defaults)
    assert found == {"side": 4.4, "ridge": 4.5}
    assert studies.trial(4.4, 4.5, 0.0).collapse == pytest.approx(8.4366, abs=1e-3)


@pytest.mark.parametrize("flooded", [False, True])
def test_the_map_is_within_a_centimetre_of_solving_at_each_point(flooded):
    sides, ridges, depths = studies.collapse_map(flooded)
    for row, column in np.random.default_rng(0).integers(len(sides), size=(60, 2)):
        solved = studies.trial(sides[column], ridges[row], 5.0 * flooded).collapse
        assert depths[row, column] == pytest.approx(solved, abs=0.01)


@pytest.mark.parametrize(
    "change",
    [
        {},
        {"back_a": 8.0},
        {"wall": "B", "punching": True, "blocked": True},
        {"wall": "B", "both_sides": True, "back_b": 5.5},
    ],
)
def test_go_to_collapse_stops_at_the_first_step_that_folds(change):
    settings = BALANCE.defaults | change
    ((name, depth),) = BALANCE.actions["Go to collapse"](settings).items()
    slider = next(each for each in BALANCE.controls if each.name == name)
    assert slider.read(slider.write(depth)) == depth
    for front, folds in ((depth, True), (depth - slider.step, False)):
        result = BALANCE.show(**settings | {name: front}).result
        resisted = result.internal
        if result.punching is not None:
            resisted *= punching_factor(result.force, result.punching)
        assert result.folds == (sum(result.band_work) >= resisted) == folds


def test_the_default_bars_give_the_recomputed_table_2():
    ours = {member.symbol: member.ours for member in published_wall("B").members}
    hinges = BARS.show(**BARS.defaults).result.hinges
    assert hinges.base == pytest.approx(ours["M_VT"])
    assert hinges.upright == pytest.approx(ours["M_HC"] + ours["M_D"] / 2)


def test_what_the_prose_says_of_wall_b():
    full, weaker = (studies.reinforced(9, 324.5 * k, 75, 100).collapse for k in (1, 0.9))
    assert 1 - weaker / full == pytest.approx(0.05, abs=0.005)
    plain, punched = (studies.balance("B", 0, 0, punching=on).collapse for on in (False, True))
    assert round(plain - punched, 1) == 0.2


def test_the_lessons_exercises_by_hand():
    by_hand = [
        0.9 * 20 * 126.7 * 325 * 130 / 1e6,
        120 + 120 * 2 + 120 * 3 + 2 * 160 * 4 / 2.5,
        9.8 * 2.5 * 9,
        (3.5 + 350 / (9.8 * 11.25)) / 5,
        60 * (1 - 960.4 / (1.42128 * 150 * 22)),
    ]
    numeric = LESSONS["walls"].exercises[:5]
    answers = [each.answer(each.lesson_givens).result for each in numeric]
    assert answers == pytest.approx(by_hand, rel=1e-5)
