import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.cases.openings import Storey, layouts
from tsunami_lib.lessons.openings.study import GLAZED_STOREYS, facade, profile, spreads, sweep

WIDTHS, HEIGHTS, DEPTHS = st.floats(0, 3.4), st.floats(0.5, 3), st.floats(1, 15)


@given(WIDTHS, HEIGHTS, st.sampled_from(list(GLAZED_STOREYS)), DEPTHS)
def test_any_face_lies_on_the_curves_drawn_through_three_points(width, height, where, depth):
    result = sweep(width, height, where, depth, 2)
    load = result.facade.by_width
    forces = np.array([load.force, result.facade.by_area.force, load.net_force])
    curves = (result.by_width, result.by_area, result.unfloored)
    read_off = [np.interp(load.opening_ratio, *curve) for curve in curves]
    assert read_off == pytest.approx(forces / load.solid_force)


@given(
    st.lists(st.builds(Storey, st.integers(0, 5), WIDTHS, HEIGHTS), min_size=1, max_size=5), DEPTHS
)
def test_the_area_under_a_profile_is_the_force(storeys, depth):
    result = facade(storeys, depth, 2)
    for load in (result.by_width, result.by_area):
        per_metre, z = profile(load)
        assert np.diff(z) @ (per_metre[1:] + per_metre[:-1]) / 2 == pytest.approx(load.force)


def test_the_methods_agree_when_the_centroids_do():
    # Three windows whose middles stand at 1.75, 5.25 and 8.75 m on a face 10.5 m high.
    assert facade([Storey(0, 1, 2.5)] * 3, 5, 3).gap == pytest.approx(0, abs=1e-12)


def test_the_columns_and_girder_of_an_open_storey_stay_loaded():
    # By hand, with a·h = 15 m: 3 m of columns up to 3 m, then 20 m of girder up to 3.5 m.
    load = facade([Storey(5, 0, 0)], 5, 3)
    by_hand = 9.8 * (3 * 3 * 13.5 + 20 * 0.5 * 11.75)
    assert (load.by_width.force, load.by_area.force) == pytest.approx((by_hand, by_hand))


def test_the_percentages_that_the_lesson_quotes():
    blank, shop, top, pilotis = (
        facade(storeys, 5, 3)
        for storeys in (
            [Storey(0, 0, 0)] * 5,
            *(layouts()[name] for name in ("Shop front", "Glazed top", "Pilotis")),
        )
    )
    whole = blank.windowless
    shares = [
        1 - pilotis.windowless.force / whole.force,
        1 - pilotis.windowless.moment / whole.moment,
        pilotis.by_width.force / whole.force,
        spreads(top)[1].shears[2] / spreads(blank)[0].shears[2],
        shop.by_area.opening_ratio,
        1 - shop.by_width.net_force / whole.force,
        shop.gap,
        top.gap,
        pilotis.gap,
    ]
    assert [round(100 * share) for share in shares] == [31, 9, 49, 39, 17, 31, 19, -16, 0]
