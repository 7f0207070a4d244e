import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib import flume
from tsunami_lib.flume import exact

pytestmark = pytest.mark.filterwarnings("error")

# Printed by SWASHES 1.05.00 for `swashes 1 3 1 1 20` and `swashes 1 3 1 2 20`: (x, h, u) after 6 s,
# with 5 mm of water behind a dam at x = 5 m, and g = 9.81.
FAN = [(3.25, 0.005, 0), (3.75, 0.004804203, 0.008759342), (4.75, 0.002659963, 0.1198705)]
SWASHES = {
    0.001: [*FAN, (5.25, 0.002539365, 0.1272793), (6.25, 0.002539365, 0.1272793), (6.75, 0.001, 0)],
    0.0: [*FAN, (5.75, 0.001144963, 0.2309816), (7.25, 5.22877e-05, 0.3976482), (7.75, 0, 0)],
}


@pytest.mark.parametrize("downstream", SWASHES)
def test_the_dam_break_is_that_of_swashes(downstream):
    x, *printed = np.array(SWASHES[downstream]).T
    ours = flume.dam_break(x - 5, 6.0, upstream=0.005, downstream=downstream, g=9.81)
    np.testing.assert_allclose(ours, printed, rtol=1e-5)


def test_a_dry_bed_by_hand():
    # At the gate h = 4h₁/9 and u = 2c₁/3. The tip runs at 2c₁, and c₁ = 7 m/s.
    assert flume.dam_break(0, 2, 5, 0) == pytest.approx((20 / 9, 14 / 3))
    assert flume.dam_break(27.99, 2, 5, 0)[0] > 0
    assert flume.dam_break(28.01, 2, 5, 0) == (0, 0)


def test_before_the_gate_opens_and_between_equal_depths_nothing_moves():
    assert np.array(flume.dam_break([-1, 1], 0)).tolist() == [[0.3, 0.01], [0, 0]]
    assert np.array(flume.dam_break([-9, 0, 9], 1, 2, 2)).tolist() == [[2, 2, 2], [0, 0, 0]]


@given(st.floats(0.01, 30), st.floats(1e-6, 0.999))
def test_the_bore_conserves_mass_and_momentum(upstream, share):
    ahead = upstream * share
    h, u, s = exact.bore(upstream, ahead)
    assert s * (h - ahead) == pytest.approx(h * u)
    assert s * h * u == pytest.approx(h * u * u + 9.8 * (h * h - ahead**2) / 2)


@given(st.floats(0, 0.3))
def test_the_whole_profile_holds_the_water_that_it_began_with(downstream):
    x = np.linspace(-4, 4, 80_001)
    volume = np.trapezoid(flume.dam_break(x, 1.0, 0.3, downstream)[0], x)
    assert volume == pytest.approx(4 * (0.3 + downstream), abs=3e-5)


@given(st.floats(0, 50))
def test_the_reflection_is_the_greatest_root_of_its_cubic(froude):
    # (a − 1)²(a + 1) = 2a·Fr², multiplied out by hand.
    roots = np.roots([1, -1, -1 - 2 * froude**2, 1])
    assert flume.reflected_coefficient(froude) == pytest.approx(roots.real.max(), rel=1e-7)


def test_scalars_give_floats_and_arrays_broadcast():
    assert {type(x) for x in (*flume.dam_break(0.1, 1), flume.reflected_coefficient(0))} == {float}
    depths, _ = flume.dam_break([[-9], [9]], 1, upstream=[1, 2, 3], downstream=0.5)
    assert depths.tolist() == [[1, 2, 3], [0.5] * 3]
    assert flume.reflected_coefficient([0, 0.75**0.5]) == pytest.approx([1, 2])


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("t", lambda: flume.dam_break(0, -1)),
        ("x", lambda: flume.dam_break(np.nan, 1)),
        ("upstream", lambda: flume.dam_break(0, 1, upstream=0)),
        ("downstream", lambda: flume.dam_break(0, 1, downstream=-0.1)),
        ("downstream", lambda: flume.dam_break(0, 1, downstream=0.4)),
        ("froude", lambda: flume.reflected_coefficient(-1)),
    ],
)
def test_impossible_input_is_named(name, call):
    with pytest.raises(ValueError, match=f"^{name} must"):
        call()
