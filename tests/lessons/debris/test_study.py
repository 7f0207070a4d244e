"""The scenarios against hand calculation, and the figures that the lesson's prose quotes."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from tsunami_lib.lessons.debris.arithmetic import checked_arithmetic
from tsunami_lib.lessons.debris.lost_column import Frame, lose_column
from tsunami_lib.lessons.debris.study import Column, Container, Log, impact, pulse


def test_the_lessons_arithmetic_is_right_and_the_library_agrees_with_it():
    for name, (factors, result), ours in checked_arithmetic():
        assert f"{eval(factors.replace('×', '*')):.1f}" == result, name
        assert ours == pytest.approx(float(result), rel=5e-4), name


def test_each_object_meets_only_its_own_formulas():
    assert set(Log().formulas(Column())) == {"Matsutomi", "Ikeno–Tanaka", "FEMA"}
    assert set(Container().formulas(Column())) == {"Mizutani", "Arikawa", "FEMA"}


def test_the_column_by_hand():
    # Mu = 0.8 × 745.2 × 0.6 + 270 × (1 − 900/8640) = 599.57; k = 192 × 2.5e7 × 0.0108/27
    assert Column().strength == pytest.approx(8 * 599.57 / 3, rel=1e-5)
    assert (Column().stiffness, Column().mass) == pytest.approx((1.92e6, 2.592))


def test_what_the_prose_says_of_impact():
    bodies = Log(), Log(diameter=0.7, length=12), Container(), Container(mass=20)
    log, large, empty, loaded = (impact(body, Column(), 5) for body in bodies)
    assert round(log.scatter, 1) == 7.5
    assert [len(each.exceeding) for each in (log, large, empty, loaded)] == [0, 1, 2, 3]
    growth = {name: loaded.forces[name] / force for name, force in empty.forces.items()}
    assert growth == pytest.approx({"Mizutani": 6.86, "FEMA": 2.95, "Arikawa": 1.46}, abs=0.01)


def test_the_area_under_a_pulse_is_the_momentum():
    stop = pulse(5, 2, 9000)
    area = np.sum(np.diff(stop.times) * (stop.forces[1:] + stop.forces[:-1]) / 2)
    assert area == pytest.approx(10, rel=1e-3)


def test_the_columns_carry_the_whole_floor():
    frame = Frame(span_x=5, span_y=7)
    assert sum(map(frame.area, product(range(5), range(3)))) == pytest.approx(20 * 14)


def test_unequal_spans_by_hand():
    # N = 5 × 13 × 4.6 × 4.3; V = 600/4 = 150 along the face, and 350/8 = 43.75 inwards.
    # At a corner the girder along the face is a cantilever too: 350/4 = 87.5.
    frame = Frame(span_x=4.6, span_y=8.6)
    edge, corner = (lose_column(frame, corner).loss for corner in (False, True))
    assert (edge.axial, edge.capacity) == pytest.approx((1285.7, 1718.75))
    assert edge.neighbour_loads == pytest.approx(
        1285.7 * np.array([1 + 24 / 55, 1 + 24 / 55, 2 + 7 / 55])
    )
    assert (corner.axial, corner.capacity) == pytest.approx((642.85, 656.25))
    assert corner.neighbour_loads == pytest.approx(642.85 * np.array([2 + 2 / 3, 2 + 1 / 3]))


def test_what_the_prose_says_of_a_lost_column():
    def loss(corner=False, **changes):
        return lose_column(replace(Frame(), **changes), corner).loss

    cases = loss(), loss(storeys=10), loss(span_x=8, span_y=8), loss(True), loss(sagging=0)
    assert [round(each.axial / each.capacity, 2) for each in cases] == [0.82, 0.82, 1.99, 0.9, 1.2]
    for sagging in (0, 170, 180, 1000):
        edge, corner = (loss(each, sagging=sagging) for each in (False, True))
        assert (corner.axial / corner.capacity > edge.axial / edge.capacity) == (sagging > 350 / 2)
    slender = loss(storeys=10, side_mm=450)
    assert slender.girders_satisfied and not slender.neighbours_satisfied
