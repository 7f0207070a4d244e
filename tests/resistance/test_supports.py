import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.resistance import supports


@given(st.integers(1, 12), st.integers(1, 12), st.floats(-1e4, 1e4), st.floats(0, 1e5))
def test_the_supports_are_in_equilibrium(bays, across, weight, moment):
    forces = supports.support_force(
        net_weight=weight,
        share=np.outer(supports.tributary_shares(bays), supports.tributary_shares(across)),
        moment=moment,
        lever_share=supports.lever_shares(bays)[:, None],
        length=20,
        frames=across + 1,
    )
    assert forces.sum() == pytest.approx(weight, abs=1e-6)
    assert forces.sum(axis=1) @ np.linspace(-10, 10, bays + 1) == pytest.approx(moment, abs=1e-6)


def test_a_piles_curve_passes_through_its_three_points_and_is_zero_beyond():
    axial = [-900, -400, 0, 2000, 3000]
    moments = supports.pile_moment_strength(
        axial=axial, moment=50, tensile=400, crushing=2000, diameter=0.3
    )
    assert moments.tolist() == [0, 0, 50, 0, 0]


def test_impossible_input_is_named():
    with pytest.raises(ValueError, match="bays must be a whole number"):
        supports.tributary_shares(2.5)


@given(st.integers(1, 12), st.floats(0.1, 3))
def test_a_floors_shares_add_up_and_balance(bays, reach):
    lines = np.linspace(-10, 10, bays + 1)
    (shares,) = supports.floor_shares(lines, np.array([20 * reach]))
    assert (shares.sum(), shares @ lines) == pytest.approx((1, 0))


@given(st.lists(st.floats(-1e3, 1e3), min_size=2, max_size=9))
def test_a_continuous_beam_is_in_equilibrium(values):
    given, places = np.array(values), 4.0 * np.arange(len(values))
    pushes = supports.beam_reactions(given, 4.0)
    assert (pushes.sum(), pushes @ places) == pytest.approx((0, given.sum()), abs=1e-6)
    moments, shears = supports.loaded_beam(given, 4.0, np.array([0.0, 1.0]))
    assert [*moments[:, 0], 0] == pytest.approx([0, *moments[:, 1]], abs=1e-6)
    assert (shears[:, 0] - shears[:, 1]).sum() == pytest.approx(
        np.trapezoid(given, places), abs=1e-6
    )


def test_three_spans_under_an_even_load_give_the_textbook_tenth():
    moments, _ = supports.loaded_beam(np.ones(4), 1.0, np.array([0.5, 1.0]))
    assert moments[:2].ravel() == pytest.approx([-0.075, 0.1, -0.025, 0.1])
