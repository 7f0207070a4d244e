import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.resistance.column_loss import LoadPath, column_loss, crushing_load, girder_shear


def path(**changes):
    plain = {
        "span": 6,
        "sagging": 300,
        "hogging": 420,
        "neighbour_axial": 900,
        "neighbour_strength": 2000,
    }
    return LoadPath(**plain | changes)


def test_an_edge_column_by_hand():
    # V = 720/6 = 120 twice and 720/9 = 80 once; 3 × 320 = 960; shares of 3/8, 3/8 and 2/8.
    loss = column_loss(800, [path(), path(), path(span=9, neighbour_axial=1700)], floors=3)
    assert loss.capacity == pytest.approx(960)
    assert loss.transferred == pytest.approx((300, 300, 200))
    assert loss.neighbour_ratios == pytest.approx((0.6, 0.6, 0.95))
    assert loss.worst_neighbour == 2
    assert loss.satisfied


def test_two_girders_in_line_are_the_textbook_fixed_beam():
    # A central load on a fixed-ended beam of length L collapses it at 8·Mp/L.
    girder = path(span=5, sagging=250, hogging=250)
    assert column_loss(0, [girder] * 2, 1).capacity == pytest.approx(8 * 250 / 10)


def test_each_check_can_fail_alone():
    weak_girders = column_loss(241, [path()] * 2, 1)
    assert (weak_girders.girders_satisfied, weak_girders.neighbours_satisfied) == (False, True)
    weak_column = column_loss(240, [path(), path(neighbour_strength=1019)], 1)
    assert (weak_column.girders_satisfied, weak_column.neighbours_satisfied) == (True, False)
    assert not weak_girders.satisfied and not weak_column.satisfied


def test_shear_strength_caps_a_girder():
    assert [path(shear_strength=cap).shear for cap in (100, 500, None)] == [100, 120, 120]


def test_arrays():
    assert girder_shear([4, 8], 100, 300) == pytest.approx(np.array([100, 50]))
    assert crushing_load(width_mm=[400, 500], depth_mm=500, concrete_n_mm2=20).tolist() == [
        4e3,
        5e3,
    ]


@given(st.lists(st.floats(2, 12), min_size=1, max_size=4), st.floats(0, 5e3), st.integers(1, 12))
def test_no_load_is_lost_and_girders_are_overloaded_only_beyond_capacity(spans, axial, floors):
    loss = column_loss(axial, [path(span=span) for span in spans], floors)
    assert sum(loss.neighbour_loads) == pytest.approx(axial + 900 * len(spans))
    for span, share in zip(spans, loss.transferred, strict=True):
        assert share / floors * span / 720 == pytest.approx(axial / loss.capacity)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: path(span=0), "span .* is 0"),
        (lambda: path(hogging=-1), "hogging .* is -1"),
        (lambda: path(neighbour_axial=float("nan")), "neighbour_axial .* is nan"),
        (lambda: path(neighbour_strength=0), "neighbour_strength .* is 0"),
        (lambda: path(shear_strength=-5), "shear_strength .* is -5"),
        (lambda: column_loss(-1, [path()], 1), "axial .* is -1"),
        (lambda: column_loss(1, [path()], 2.5), "floors .* is 2.5"),
        (lambda: column_loss(1, [], 1), "paths must hold"),
        (lambda: column_loss(1, [path(sagging=0, hogging=0)], 1), "paths must hold"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_girder_that_ends_at_the_lost_column_is_a_cantilever():
    given = {"span": 6, "sagging": 300, "hogging": 420, "neighbour_axial": 0}
    ending = LoadPath(**given, neighbour_strength=1, runs_past=False)
    assert ending.shear == 420 / 6
