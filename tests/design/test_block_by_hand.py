"""examples/block.toml worked by hand: plain arithmetic, with no formula from the library.

Four storeys of 3.5 m, 36 m by 12 m, 5616 kN each; h = 5 m and a = 1.5, so a·h = 7.5 m. Flow along y
strikes the 36 m face, a quarter of which is windows. 7 frames of 2 bays, each 6 m, resist it, with
9 m² of wall 220 mm thick: enough for six whole bays.
"""

from math import pi, sqrt

import pytest

from tests.design.buildings import changed, checks_of
from tsunami_lib.design import check_building, example, greatest_depth

RESULT = check_building(example("block"))
CHECKS = checks_of(example("block"))

FORCE = 0.5 * 9.8 * 27 * 7.5**2  # 7441.875 kN
SHEAR = 0.5 * 9.8 * 27 * 5.75**2  # 1F: the triangle above 1.75 m
SEALED = 9.8 * 432 * (5 + 1.5)
FLOODED = 9.8 * (5616 / 24 * (1 + 1.5 / 3.5) + 432 * 0.6)  # 1F and 1.5 m of 2F; 1F's air
NET = 4 * 5616 + 8640 - SEALED
BASE_MOMENT = FORCE * (2.5 + 1.5)
FOOT, HEAD = 9.8 * 7.5, 9.8 * 4.0
BETA = (30000 * 0.6 / (4 * 180000)) ** 0.25
STOREYS_MOMENT = 3.5 * (SHEAR + 0.5 * 9.8 * 27 * 2.25**2)
WALL_COUPLE = STOREYS_MOMENT / (6 * 6)
JOINT = (BASE_MOMENT - STOREYS_MOMENT) / 21  # the rest, on each joint of the foundation beams
EDGE_COUPLE = 1.5 * JOINT / 6  # an inner joint has two beams to share its moment
COLUMN_SHEAR = SHEAR / 21 * 0.7 * 10.29 / (0.7 * 10.29 + 2.5 * 9)  # the mean of 21


def assert_check(name, demand, capacity, rel=1e-6):
    """A `rel` is given where the hand calculation takes the frame's forces by the portal method."""
    found = CHECKS[name].demand, CHECKS[name].capacity
    assert found == pytest.approx((demand, capacity), rel=rel)


def arakawa(b, d, bars, moment_over_shear, stress=0.0):
    span = min(max(1000 * moment_over_shear / d, 1), 3)
    concrete = 0.053 * (100 * bars / (b * d)) ** 0.23 * (24 + 18) / (span + 0.12)
    return (concrete + 0.85 * sqrt(0.004 * 345) + 0.1 * stress) * b * 0.875 * d / 1000


def test_steps_1_to_4_loads():
    x, y = RESULT.directions.values()
    assert RESULT.depth_coefficient == 1.5
    assert (y.force, y.overturning_moment) == pytest.approx((7441.875, 18604.6875))
    assert y.storey_shears == pytest.approx([SHEAR, 0.5 * 9.8 * 27 * 2.25**2, 0, 0])
    assert x.force == pytest.approx(0.5 * 9.8 * 10.8 * 7.5**2)
    assert RESULT.loads.superstructure_buoyancy == pytest.approx(FLOODED)
    assert RESULT.loads.foundation_buoyancy == pytest.approx(27518.4)


def test_step_5_wall_and_edge_column():
    moment, shear = 3.5**2 * (FOOT / 20 + HEAD / 30), 3.5 * (7 * FOOT + 3 * HEAD) / 20
    assert_check("Wall bending, 1F", moment, 0.9 * 1270 * 345 * 180 / 1e6)
    assert_check("Wall shear, 1F", shear, 1.5 * 0.73 * 0.875 * 180)
    girder = COLUMN_SHEAR * 1.75 / 3
    axial = (4 * 5616 - FLOODED) / 24 - girder
    strength = 0.8 * 2500 * 0.345 * 0.7 + 0.5 * axial * 0.7 * (1 - axial / (0.49 * 24000))
    assert_check("Column bending, y, 1F", 6 * moment, strength, rel=0.005)
    both = 6 * shear + COLUMN_SHEAR
    in_shear = arakawa(700, 630, 2500, (6 * moment + 1.75 * COLUMN_SHEAR) / both, axial / 490)
    assert_check("Column shear, y, 1F", both, in_shear, rel=0.01)


def test_step_6_a_corner_hangs_from_two_cantilevers_on_each_floor():
    girder, weight = 0.9 * 2500 * 0.345 * 0.675, 4 * 5616
    assert_check("Lost column: girders, 1F", weight / 48, 4 * 2 * girder / 5.3)
    # An edge column's load divides 2 : 2 : 1, and the inner neighbour takes the 1.
    assert_check("Lost column: neighbour, 1F", weight / 12 + weight / 24 / 5, 0.49 * 24000)


def test_step_8_routes():
    alpha = sqrt(24 / 18)
    assert_check("Collapse, y, 1F", SHEAR, alpha * (2500 * 9 + 700 * 10))
    assert_check("Collapse, x, 1F", SHEAR * 10.8 / 27, alpha * 1350 * (4 + 10))


def test_step_9_corner_pile_pulled_and_edge_pile_pushed():
    couple = WALL_COUPLE + EDGE_COUPLE
    assert_check("Overturning: pull-out, y", (couple - NET / 48) / 2, 2 * 15 * 15 * 0.6 * pi + 35)
    # With no buoyancy, an inner column under the end of a wall carries most.
    assert_check("Overturning: bearing, y", (WALL_COUPLE + (NET + SEALED) / 12) / 2, 2500)


def test_step_10_every_pile_at_its_own_axial_force():
    total = 0
    for line, couple in (
        (1 / 4, -WALL_COUPLE - EDGE_COUPLE),
        (1 / 2, WALL_COUPLE),
        (1 / 4, EDGE_COUPLE),
    ):
        for frame in (1 / 12, *[1 / 6] * 5, 1 / 12):
            n = (NET * line * frame + couple) / 2
            moment = 300 * (1 + n / 1200) if n < 0 else (300 + 0.15 * n) * (1 - n / 8000)
            total += 2 * min(2 * BETA * moment, 400 * min(1, 1 + n / 1200))
    assert_check("Sliding, y", FORCE, total, rel=0.005)


def test_step_11_over_the_middle_piles():
    face = 6 * 3.5**2 * (FOOT / 20 + HEAD / 30)
    joint = JOINT + FORCE / 21 / (2 * BETA) + COLUMN_SHEAR * 2.2
    load = (SEALED - 8640) / 432 * 6
    # In the downstream bay the two add. The struck column's moment takes a quarter of itself off.
    inner = joint / 2 - face / 4
    sway = (inner + joint) / 6
    moment, shear = load * 6**2 / 8 + inner - 0.35 * sway, 5 * load * 6 / 8 + sway
    assert_check("Foundation beam bending, y", moment, 0.9 * 4500 * 0.345 * 1.35, rel=0.01)
    assert_check("Foundation beam shear, y", shear, arakawa(500, 1350, 4500, 1.25), rel=0.01)


def test_all_eleven_steps_are_satisfied_until_the_wall_yields():
    assert RESULT.satisfied
    assert {check.step for check in RESULT.checks} == set(range(5, 13))
    assert_check("Refuge height", 9, 14)
    # 9.8·l²·(ah/12 − l/30) = Mu
    depth = (0.9 * 1270 * 345 * 180 / 1e6 / (9.8 * 3.5**2) + 3.5 / 30) * 12 / 1.5
    stronger = changed("block", pile__moment=350.0, foundation_beam__bar_area_mm2=6000.0)
    assert 5.5 < greatest_depth(example("block")) < depth  # its foundation gives way just before
    assert depth - 0.01 < greatest_depth(stronger) <= depth
