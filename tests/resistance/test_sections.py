"""Section strengths against the paper's table 1, hand calculations and scaling."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.working_check import assert_steps_add_up
from tsunami_lib.resistance.sections import (
    BAR_AREA_MM2,
    beam_moment,
    column_moment,
    round_bar_area_mm2,
)
from tsunami_lib.working import frames as working

BEAM = {"bar_area_mm2": 1000, "yield_n_mm2": 400, "effective_depth_mm": 500}
COLUMN = {
    "bar_area_mm2": 1000,
    "yield_n_mm2": 400,
    "width_mm": 400,
    "depth_mm": 500,
    "concrete_n_mm2": 20,
    "axial": 0,
}


@pytest.mark.parametrize(
    ("name", "diameter"),
    {"D10": 9.53, "D13": 12.7, "D16": 15.9, "D19": 19.1, "D22": 22.2, "D25": 25.4}.items(),
)
def test_a_deformed_bar_has_the_area_of_its_nominal_diameter(name, diameter):
    assert round_bar_area_mm2(diameter) == pytest.approx(BAR_AREA_MM2[name], rel=3e-4)


def test_three_roof_beams_of_wall_a_as_printed():
    one = beam_moment(bar_area_mm2=5 * 506.7, yield_n_mm2=379.5, effective_depth_mm=750)
    assert round(3 * one) == 1947


@pytest.mark.parametrize(
    ("axial", "by_hand"),
    # The bars give 0.8 × 400 kN × 0.5 m = 160. b·D·Fc is 4000 kN, and Nmax is 4800 kN.
    [(0, 160), (1000, 347.5), (1600, 400), (4000, 100), (5000, 0), (-400, 80), (-2000, 0)],
)
def test_column_by_hand(axial, by_hand):
    assert column_moment(**COLUMN | {"axial": axial}) == pytest.approx(by_hand)


def test_a_column_is_strongest_where_the_parabola_ends():
    axial = np.linspace(0, 4000, 41)
    assert axial[column_moment(**COLUMN | {"axial": axial}).argmax()] == 1600


def test_side_bars_count_only_in_high_compression():
    # By hand: Nmax = 5600 kN, so 400 × 1600/4000 at N = 4000 kN.
    column = COLUMN | {"axial": [-400, 1000, 4000]}
    assert column_moment(**column, total_bar_area_mm2=4000) == pytest.approx([80, 347.5, 160])
    with pytest.raises(ValueError, match="total_bar_area_mm2"):
        column_moment(**column, total_bar_area_mm2=500)


@pytest.mark.parametrize("axial", [-2000, -400, 0, 1000, 1600, 4000, 5000])
def test_the_working_shows_the_branch_that_was_used(axial):
    section = {name: value for name, value in COLUMN.items() if name != "axial"}
    assert_steps_add_up([working.column_moment(section, axial)])


def strain_compatibility(bars, concrete):
    """N and M of COLUMN's section: plane strain, 0.003 at the face, a block 0.85 of the depth."""
    neutral = np.geomspace(0.01, 1e5, 4000)
    block = np.minimum(0.85 * neutral, 500)
    near, far = (bars * np.clip(615 * (1 - d / neutral), -400, 400) for d in (50, 450))
    pressed = concrete * 400 * block
    return (pressed + near + far) / 1e3, (pressed * (250 - block / 2) + (near - far) * 200) / 1e6


@given(st.floats(800, 4000), st.floats(18, 36))
def test_a_column_against_strain_compatibility(bars, concrete):
    axial, exact = strain_compatibility(bars, concrete)
    given = {"bar_area_mm2": bars, "concrete_n_mm2": concrete, "axial": axial}
    ours = column_moment(**COLUMN | given)
    assert (ours <= exact + 0.01 * exact.max()).all()
    # Above 0.4·b·D·Fc a straight line cuts across the bulge of the true curve.
    slack = np.where(axial <= 0.4 * 200 * concrete, 0.05, 0.3)
    assert (ours >= exact - slack * exact.max()).all()


@given(st.floats(0.2, 5))
def test_a_scale_model_has_moments_in_the_cube_of_its_scale(k):
    bars = {"bar_area_mm2": 1000 * k**2}
    assert beam_moment(**BEAM | bars | {"effective_depth_mm": 500 * k}) == pytest.approx(180 * k**3)
    model = COLUMN | bars | {"width_mm": 400 * k, "depth_mm": 500 * k, "axial": 1000 * k**2}
    assert column_moment(**model) == pytest.approx(347.5 * k**3)


def test_a_scalar_gives_a_float():
    assert {type(beam_moment(**BEAM)), type(column_moment(**COLUMN))} == {float}


@pytest.mark.parametrize(("formula", "good"), [(beam_moment, BEAM), (column_moment, COLUMN)])
def test_impossible_input_is_named(formula, good):
    for name in good:
        for bad in [np.nan, np.inf] + [-1] * (name != "axial"):
            with pytest.raises(ValueError, match=f"^{name} must be"):
                formula(**good | {name: bad})
