"""The figures that the lesson quotes, worked by hand from OG-01's printed inputs."""

from dataclasses import replace

import pytest

from tsunami_lib.cases.onagawa import OG01
from tsunami_lib.lessons.buoyancy import study as studies

FACE = 0.948 * 9.8 * 6
NET = 1596 * (1 - 9.8 / 24) - 9.8 * 94.5
DRY = replace(OG01, flooded=False)


def test_flooded_it_keeps_18_kilonewtons_and_never_floats():
    result = studies.rise(OG01, 15)
    assert result.net_weight == pytest.approx(NET) == pytest.approx(18.2)
    assert result.floating.limit is None


def test_dry_it_floats_when_it_displaces_its_weight():
    assert studies.rise(DRY, 1).floating.limit == pytest.approx(1596 / 9.8 / 24 - 3)


def test_a_contest_lost_from_the_start_has_a_limit_of_zero():
    assert studies.rise(replace(DRY, floor_weight=5), 1).floating.limit == 0


def test_the_depths_at_which_it_slides_and_tips():
    result = studies.stability(OG01, 15, 1)
    assert result.sliding.limit == pytest.approx((2 * 2656 / FACE) ** 0.5, abs=1e-4)
    # The water stands in 4F's pocket, which runs from 11 to 11.85 m.
    depth = result.tipping.limit
    net = NET + 9.8 * (18 * (11.85 - depth) + 10.5 * (12 - depth) / 3)
    assert FACE * depth**3 / 6 == pytest.approx(14700 + 2 * net, rel=1e-5)
    assert round(depth, 1) == 11.7


def test_the_whole_volume_leaves_40_per_cent():
    result = studies.stability(DRY, 15, 1)
    assert result.overturning_resistance == pytest.approx(14700 + 2 * (1596 - 3351.6))
    assert round(100 * result.overturning_resistance / result.moment) == 40


def test_without_piles_friction_is_overcome_in_the_second_storey():
    depth = studies.stability(replace(OG01, piles=0), 4, 1).sliding.limit
    lift = 9.8 * (14 * (3 + depth) / 3 + 24 * (0.75 + 1.15))
    assert FACE * depth**2 / 2 == pytest.approx(0.5 * (1596 - lift), rel=1e-5)
    assert round(depth, 1) == 3.9


def test_remedies():
    found = {r.name: (r.against_overturning, r.against_sliding) for r in studies.remedies()}
    short = FACE * 504 - 2 * NET
    assert found["piles"] == pytest.approx((short / (350 * 3.5 * 12 / 32), FACE * 108 / 83))
    assert found["pull_out"] == (pytest.approx(short / 42), None)
    assert found["floor_weight"] == found["opening_ratio"] == (None, None)
    length, against_sliding = found["length"]
    net = 84 * (5 * length - 1) * (1 - 9.8 / 24) - 58.8 * (4.15 * length - 0.85)
    assert net * length / 2 + 4200 * (length - 0.5) == pytest.approx(FACE * 504)
    assert against_sliding is None


@pytest.mark.parametrize("ratio", [0.01, 0.092, 0.5])
@pytest.mark.parametrize("rate", [0.03, 1.0, 5.0])
def test_a_history_lies_between_the_two_models_and_ends_flooded(rate, ratio):
    record = studies.history(replace(OG01, wall_opening_ratio=ratio), rate, 0.4)
    assert (record.flooded - 1e-6 <= record.buoyancy).all()
    assert (record.buoyancy <= record.sealed).all()
    assert record.buoyancy[-1] == pytest.approx(1596 - NET)


def test_only_a_sudden_rise_lifts_it():
    assert studies.history(OG01, 0.03, 0.6).peak == pytest.approx(1596 - NET)
    assert studies.history(OG01, 5.0, 0.6).peak / 1596 == pytest.approx(1.4, abs=0.01)
