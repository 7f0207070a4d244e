"""The NumPy code equals what SymPy derives."""

import numpy as np
import pytest
import sympy as sp

from tsunami_lib.lessons.walls.derivation import work_derivation
from tsunami_lib.resistance.walls import WallMechanism, band_work, external_work
from tsunami_lib.symbolic import walls as derived


@pytest.mark.parametrize("opening", [False, True])
def test_external_work_at_any_depths(opening):
    names = ["rho", "g", "B", "H_0", "b", "H_2", "H_1", "h_f", "h_b"]
    expression = derived.external_work(opening)
    symbols = {each.name: each for each in expression.free_symbols}
    assert set(symbols) == set(names)
    formula = sp.lambdify([symbols[name] for name in names], expression, "math")
    dice = np.random.default_rng(4)
    for _ in range(200):
        width, height = dice.uniform(2, 20, 2)
        heights = np.sort(dice.uniform(0.05, 0.95, 2)) * height
        lengths = (width, height, dice.uniform(0.05, 0.5) * width, *heights)
        depths = dice.uniform(0, 1.4 * height, 2)
        ours = external_work(WallMechanism(*lengths, opening), *depths, rho=1.03, g=9.81)
        assert ours == pytest.approx(formula(1.03, 9.81, *lengths, *depths), rel=1e-8, abs=1e-7)


def test_the_three_parts_that_the_lesson_shows():
    values = {"rho": 1, "g": 9.8, "B": 9, "b": 2, "H_2": 1.5, "c": 2, "d": 4.2, "u": 1.7}
    shown = [
        float(line.rhs.subs({each: values[each.name] for each in line.rhs.free_symbols}))
        for _, line in work_derivation()[2:]
    ]
    assert shown == pytest.approx(band_work(WallMechanism(9, 7.7, 2, 1.5, 3.5), front=5.2))
