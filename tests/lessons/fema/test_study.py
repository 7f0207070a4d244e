"""The figures that the lesson quotes, against hand calculations."""

import numpy as np
import pytest

from tsunami_lib.lessons.fema import study as studies
from tsunami_lib.lessons.fema.study import Reading, Site


@pytest.mark.parametrize(
    ("depth", "ground", "a", "japan", "impulse"),
    [  # Japan: 49 (ah)². FEMA: 161.865 h_F (0.125 h_F + 0.015 z).
        (6, 4, 1.5, 3969, 1726.29),
        (6, 0, 3, 15876, 1230.98),
        (2, 12, 1.5, 441, 958.40),
    ],
)
def test_one_building(depth, ground, a, japan, impulse):
    result = studies.building(Site(depth, ground), a, 10, roof=20)
    assert (result.japan, result.impulse) == pytest.approx((japan, impulse), rel=1e-5)


def test_a_low_roof_cuts_the_triangle_and_is_flagged():
    low, tall = (studies.building(Site(6, 4), 1.5, 10, roof) for roof in (7, 9.5))
    assert low.japan == pytest.approx(3773)  # 49 × (9² − 2²)
    assert (low.overtopped, tall.overtopped) == (True, False)


@pytest.mark.parametrize(("a", "percent"), [(1.5, 74), (2, 84), (3, 90)])
def test_the_crossover_is_the_root_of_the_quadratic(a, percent):
    # a² = 1.5 Cd (ρg ratio) (1.3 + 0.3 s)(0.1625 + 0.0525 s), where s is ground over depth.
    s = max(np.roots([0.01575, 0.117, 0.21125 - a**2 * 9.8 / (3 * 10.791)]))
    assert studies.crossover(a) == pytest.approx(s / (1 + s))
    assert round(100 * studies.crossover(a)) == percent


def test_up_the_slope_the_force_falls_and_a_rises_whatever_the_run_up():
    small, large = (studies.slope(runup, 0.4, 2).sites for runup in (5, 10))
    assert (np.diff(small.impulse(1)) < 0).all()
    assert (np.diff(small.impulse_a) > 0).all()
    assert small.impulse_a == pytest.approx(large.impulse_a)
    assert small.impulse_a[0] == pytest.approx(0.8354, abs=1e-4)  # 1.3 √(0.375 × 1.1011)


def test_without_the_margin_fema_governs_only_at_the_very_top():
    # 0.125 + 0.015 s = 2.25/3.3034, so s = 37.07.
    assert studies.crossover(1.5, Reading(margin=False)) == pytest.approx(37.07 / 38.07, abs=1e-5)


def test_the_ladder():
    forces = [force for _, force, _ in studies.ladder(6, 4, 10)]
    assert forces == pytest.approx([476.28, 524.44, 1150.86, 1726.29], abs=0.01)  # 98 × 6 × 0.81


def test_on_the_example_panel_only_the_water_differs():
    panel = studies.wall_panel(Site(6, 4), 1.5, width=4, height=3, toe=0.5)
    assert (panel.japan, panel.fema) == pytest.approx((9.8 * 84, 10.791 * 84))
