"""The solvers, against the exact solutions and the conservation laws."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib import flume
from tsunami_lib.flume.scheme import march

pytestmark = pytest.mark.filterwarnings("error")

depths = st.one_of(st.just(0.0), st.floats(0, 2), st.floats(0, 1e-9))
cells = st.lists(st.tuples(depths, st.floats(-8, 8)), min_size=1, max_size=12)


def middles(count, length):
    return (np.arange(count) + 0.5) * length / count - length / 2


def order(errors):
    return np.log2(errors[0] / errors[-1]) / (len(errors) - 1)


@pytest.mark.parametrize("downstream", [0.1, 0.01, 0.0])
def test_a_dam_break_converges_on_the_exact_one(downstream):
    errors = []
    for count in (200, 400, 800, 1600):
        x = middles(count, 4.0)
        depth, _ = flume.channel(np.where(x < 0, 0.3, downstream), 0, length=4.0, duration=0.5)
        errors.append(np.abs(depth - flume.dam_break(x, 0.5, 0.3, downstream)[0]).mean())
    assert errors[0] < 0.002
    # A first-order scheme loses a little at the corners of the drawdown.
    assert 0.7 < order(errors) < 1.05


def test_a_smooth_wave_converges_at_first_order():
    # Linear theory: a slight standing wave has turned over after half its period.
    errors = []
    for count in (50, 100, 200):
        wave = 1e-7 * np.sin(np.pi * middles(count, 1.0))
        depth, _ = flume.channel(1 + wave, 0, length=1.0, duration=1 / 9.8**0.5)
        errors.append(np.abs(depth - (1 - wave)).max())
    assert order(errors) == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("froude", [0.5, 1, 2, 3])
def test_a_wall_piles_the_stream_up_to_the_exact_coefficient(froude):
    depth, velocity = flume.channel(np.ones(400), froude * 9.8**0.5, length=10.0, duration=0.5)
    assert depth[-10] == pytest.approx(flume.reflected_coefficient(froude), rel=2e-4)
    assert velocity[-10] == pytest.approx(0, abs=2e-3)


@given(cells, st.floats(0, 2))
def test_any_water_is_kept_stays_positive_and_has_a_mirror_image(cells, duration):
    start, speeds = np.array(cells).T
    given = start.copy(), speeds.copy()
    depth, velocity = flume.channel(start, speeds, length=5.0, duration=duration)
    np.testing.assert_array_equal((start, speeds), given)
    assert depth.sum() == pytest.approx(start.sum(), rel=1e-13, abs=1e-290)
    assert depth.min() >= 0
    assert np.abs(velocity).max() <= 8 + 2 * (9.8 * 2) ** 0.5
    mirrored, _ = flume.channel(start[::-1], -speeds[::-1], length=5.0, duration=duration)
    np.testing.assert_allclose(mirrored[::-1], depth, atol=1e-9)


@given(depths)
def test_still_water_stays_exactly_still(level):
    depth, velocity = flume.channel([level] * 7, 0, length=3.0, duration=2.0)
    assert depth.tolist() == [level] * 7
    assert not velocity.any()


def basin(start):
    """Uneven cells, around a block."""
    solid = np.zeros((20, 9), bool)
    solid[9:12, 3:5] = True
    widths = [np.linspace(0.1, 0.15, 20), np.linspace(0.08, 0.12, 9)]
    state = np.zeros((3, 20, 9))
    state[0] = start * ~solid
    return state, widths, solid


def test_still_water_round_a_block_stays_still_and_does_not_push():
    state, *rest = basin(0.5)
    *_, last = march(state, *rest, 1.0, 9.8)
    np.testing.assert_array_equal(last.state, state)
    assert last.push == pytest.approx(0, abs=1e-14)


def test_the_push_on_a_block_is_the_momentum_that_the_water_loses():
    # For as long as no wave has reached an end wall.
    state, widths, solid = basin(0.0)
    state[0, 7:9], state[1, 7:9] = 0.4, 1.0
    areas, impulse, before = np.outer(*widths), 0.0, 0.0
    for step in march(state, widths, solid, 0.05, 9.8):
        impulse, before = impulse + step.push * (step.time - before), step.time
    assert not step.state[0, [0, -1]].any()
    lost = ((state[0] * state[1] - step.state[0] * step.state[1]) * areas).sum()
    assert impulse == pytest.approx(lost, rel=1e-9)
    assert impulse > 0.005


def test_swapping_the_axes_swaps_the_flow_over_a_dry_bed():
    state, widths, solid = basin(np.arange(20)[:, None] < 5)
    *_, one = march(state, widths, solid, 1.0, 9.8)
    *_, other = march(state.transpose(0, 2, 1).copy(), widths[::-1], solid.T, 1.0, 9.8)
    assert one.state[0].min() >= 0
    np.testing.assert_allclose(other.state[[0, 2, 1]].transpose(0, 2, 1), one.state, atol=1e-9)


def test_the_tank_keeps_its_water_and_reports_progress():
    heard = []
    run = flume.tank(cell=0.03, frames=31, progress=heard.append)
    volumes = (run.depth * np.outer(np.diff(run.x), np.diff(run.y))).sum(axis=(1, 2))
    np.testing.assert_allclose(volumes, 0.61 * (0.4 * 0.3 + 1.2 * 0.01) - 0.12**2 * 0.01, 1e-13)
    assert len(volumes) == 31
    assert run.depth.min() >= 0
    assert heard == sorted(heard)
    assert (len(heard), heard[-1]) == (len(run.force), 1)
    np.testing.assert_array_equal(flume.tank(cell=0.03).force, run.force)  # frames change nothing


def test_before_it_strikes_the_bore_in_the_tank_is_the_exact_one():
    errors = []
    for cell in (0.02, 0.01):
        run = flume.tank(cell, duration=0.2)
        exact, _ = flume.dam_break((run.x[1:] + run.x[:-1]) / 2 - 0.4, 0.2)
        errors.append(np.abs(run.depth[-1, :, 0] - exact).mean())
    assert errors[1] < 0.01 * 0.3
    assert order(errors) > 0.5
    assert np.abs(run.force).max() < 1e-8


@pytest.mark.parametrize(
    ("words", "call"),
    [
        ("200,000 cells", lambda: flume.tank(cell=1e-300)),
        ("200,000 cells", lambda: flume.channel(np.ones(200_001), 0, length=1, duration=1e-9)),
        ("× steps must not exceed", lambda: flume.tank(duration=1e4)),
        ("× steps must not exceed", lambda: flume.channel([1], 0, length=1, duration=1e7)),
        ("× steps must not exceed", lambda: flume.channel([1], 1e300, length=1, duration=1)),
        ("× steps must not exceed", lambda: flume.channel([1], 0, length=1e-320, duration=1)),
        ("^frames must", lambda: flume.tank(frames=10**6)),
        ("^cell must", lambda: flume.tank(cell=0.1)),
        ("^cell must", lambda: flume.tank(cell=[0.02, 0.04])),
        ("^depth must", lambda: flume.channel([], [], length=1, duration=1)),
        ("^depth must", lambda: flume.channel([1, -1], 0, length=1, duration=1)),
        ("^velocity must", lambda: flume.channel([1, 1], [0, 0, 0], length=1, duration=1)),
        ("^length must", lambda: flume.channel([1], 0, length=0, duration=1)),
        ("^duration must", lambda: flume.channel([1], 0, length=1, duration=np.inf)),
    ],
)
def test_an_impossible_or_huge_run_is_refused(words, call):
    with pytest.raises(ValueError, match=words):
        call()
