import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.resistance.limit_analysis import collapse_shear, random_frame
from tsunami_lib.resistance.frames import Frame, Hinge, mechanism_capacity, pushover
from tsunami_lib.resistance.members import Member, rc_column, steel_member
from tsunami_lib.resistance.sections import column_moment

SECTION = {
    "bar_area_mm2": 2000,
    "yield_n_mm2": 380,
    "width_mm": 600,
    "depth_mm": 600,
    "concrete_n_mm2": 24,
}


@pytest.mark.parametrize("seed", range(60))
def test_collapse_load_equals_limit_analysis(seed):
    frame, forces = random_frame(seed)
    assert pushover(frame, forces).capacity == pytest.approx(collapse_shear(frame, forces), 0.01)


def test_a_hundred_storeys_equal_limit_analysis_in_few_steps():
    frame, forces = random_frame(1, storeys=100)
    result = pushover(frame, forces)
    assert 0.99 < result.capacity / collapse_shear(frame, forces) < 1.0001
    assert len(result.states) < 200 < len(result.states[-1].hinges)


@pytest.mark.parametrize("seed", range(12))
def test_every_state_is_in_equilibrium_and_within_strength(seed):
    frame, forces = random_frame(seed)
    lines, shape = len(frame.spans) + 1, np.cumsum(forces[::-1])[::-1] / sum(forces)
    for state in pushover(frame, forces).states:
        moments = state.forces[:, :lines, 1:]
        shears = moments.sum(axis=(1, 2)) / frame.heights
        assert shears == pytest.approx(state.base_shear * shape, abs=0.01)
        carried = np.cumsum(frame.weights[::-1])[::-1]
        assert state.axial.sum(axis=1) == pytest.approx(carried, abs=0.01)
        for column, axial, ends in zip(frame.columns, state.axial, moments, strict=True):
            assert (np.abs(ends).max(axis=1) <= 1.005 * column.moment_at(axial) + 0.5).all()


def test_portal_by_slope_deflection():
    # With k = (EI/L of the beam)/(EI/H of a column) = 1, the feet take PH(3k + 1)/(2(6k + 1))
    # = 2PH/7 each, and the sway is PH³(3k + 2)/(12EI(6k + 1)) = 5PH³/(84EI).
    member = Member(200.0, 4e4, 1e12)
    result = pushover(Frame([4.0], [4.0], member, Member(900.0, 4e4)), [1.0])
    first = result.states[1]
    assert first.base_shear == pytest.approx(7 * 200 / (2 * 4))
    assert first.hinges == (Hinge(0, "column", 0, 0), Hinge(0, "column", 1, 0))
    assert result.at(100.0).sways[0] == pytest.approx(5 * 100 * 4**3 / (84 * 4e4))
    assert result.at(100.0).hinges == ()
    assert result.capacity == pytest.approx(4 * 200 / 4, 1e-5)


def test_a_hinge_that_unloads_falls_below_its_strength():
    frame, forces = random_frame(13)
    states, lines = pushover(frame, forces).states, len(frame.spans) + 1
    ever = np.any([state.yielded for state in states], axis=0)[:, lines:]
    strengths = np.array([beam.strength for beam in frame.beams])[:, None, None]
    used = np.abs(states[-1].forces[:, lines:, 1:]) / strengths
    assert used[ever].min() < 0.9
    assert not states[-1].yielded[:, lines:][used < 0.9].any()


def test_buoyancy_weakens_concrete_and_can_break_it_unaided():
    def capacity(weight):
        frame = Frame([3.5], [6.0], rc_column(**SECTION), Member(5000.0), weight)
        return pushover(frame, [1.0]).capacity

    assert capacity(2000) > capacity(500) > capacity(-500) > 0
    assert capacity(-3000) == 0  # the bars of both columns yield at 2 × 2 × 760 kN, or sooner


@settings(max_examples=15)
@given(st.integers(0, 10_000), st.floats(0.01, 100))
def test_only_the_shape_of_the_forces_matters(seed, scale):
    frame, forces = random_frame(seed, storeys=2)
    one, other = pushover(frame, forces), pushover(frame, scale * forces)
    assert other.capacity == pytest.approx(one.capacity, 1e-3)
    assert other.storey_capacities == pytest.approx(one.storey_capacities, 1e-3)


@given(st.floats(0, 4000))
def test_a_concrete_column_lies_just_inside_its_formula(axial):
    ratio = rc_column(**SECTION).moment_at(axial) / column_moment(**SECTION, axial=axial)
    assert 0.99 < ratio < 1 + 1e-12


@given(st.floats(1, 1e6), st.floats(200, 2000), st.floats(10, 100))
def test_no_concrete_column_lies_above_its_formula(bars, depth, concrete):
    section = SECTION | {"bar_area_mm2": bars, "depth_mm": depth, "concrete_n_mm2": concrete}
    column = rc_column(**section)
    corners = np.array(column.strength)[:, 0]
    axial = np.r_[0, corners, np.linspace(1.5 * corners[0], 1.1 * corners[-1], 500)]
    formula = column_moment(**section, axial=axial)
    assert (column.moment_at(axial) <= formula + 1e-9 * formula.max()).all()
    assert column.moment_at(0.0) == pytest.approx(formula[0])


def test_two_flanges_by_hand():
    # Flanges of 2400 mm² yield at 720 kN each. Under N = 400 kN, 520 kN is left for the couple.
    member = steel_member(modulus_cm3=960, depth_mm=400, yield_n_mm2=300)
    assert member.moment_at([-400, 400, 2000]) == pytest.approx([520 * 0.4, 520 * 0.4, 0])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda m: Frame([], [5], m, m), "heights must list"),
        (lambda m: Frame([3], [-5], m, m), "spans must be .* -5"),
        (lambda m: Frame([3, 3], [5], [m], m), "columns must be one Member"),
        (lambda m: Frame([3], [5], m, 200.0), "beams must be one Member"),
        (lambda m: Frame([3], [5], m, m, np.nan), "weights must be"),
        (lambda m: Frame([3], [5], m, m, fixed_base="no"), "fixed_base must be"),
        (lambda m: pushover(Frame([3], [5], m, m), [0]), "not all zero"),
        (lambda m: pushover(Frame([3], [5], m, m), [1, 1]), "one force for each"),
        (lambda m: Member(0), "strength must be"),
        (lambda m: Member(((-9, 0), (0, 1), (5, 9), (9, 0))), "arch"),
        (lambda m: rc_column(**SECTION | {"bar_area_mm2": 0}), "bar_area_mm2"),
        (lambda m: mechanism_capacity(1, [1, 0], [0, 1]), "some force moves"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call(Member(100.0))
