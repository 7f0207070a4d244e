import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.loads.buoyancy import Level, buoyant_force, flooded_buoyancy, whole_volume_buoyancy

STOREY = {"bottom": 3.0, "top": 6.0, "area": 100.0, "weight": 1200.0, "air": 0.8, "slab": 0.2}


@pytest.mark.parametrize(
    ("depth", "frame", "air", "core"),
    # By hand, in m³: 50 of concrete over 3 m; air from 5.0 to 5.8 m over 90 m²; 10 m² of core.
    [(2.0, 0, 0, 0), (4.5, 25, 0, 15), (5.4, 40, 36, 24), (6.0, 50, 72, 30), (20.0, 50, 72, 30)],
)
def test_a_flooded_storey_by_hand(depth, frame, air, core):
    lift = flooded_buoyancy([Level(**STOREY, sealed_area=10.0)], depth, rho=1.03, g=10.0)
    assert (lift.frame, lift.air, lift.cores) == pytest.approx(10.3 * np.array([frame, air, core]))
    assert lift.total == pytest.approx(10.3 * (frame + air + core))


def test_whole_volume_by_hand_with_a_foundation_and_a_set_back():
    levels = [
        Level(bottom=-1, top=0, area=24),
        Level(bottom=0, top=9, area=24),
        Level(bottom=9, top=12, area=18),
    ]
    lift = whole_volume_buoyancy(levels, [0, 5, 10, 30])
    assert lift == pytest.approx(9.8 * np.array([24, 144, 258, 294]))


def test_a_level_that_is_all_core_displaces_its_whole_volume_once():
    assert flooded_buoyancy([Level(**STOREY, sealed_area=100.0)], 9.0).total == pytest.approx(2940)


@given(st.floats(0, 8000), st.floats(0, 2.8), st.floats(0, 100))
def test_flooded_buoyancy_never_falls_and_never_exceeds_the_whole_volume(weight, air, sealed):
    levels = [Level(**STOREY | {"weight": weight, "air": air}, sealed_area=sealed)]
    depths = np.linspace(0, 8, 81)
    lift = flooded_buoyancy(levels, depths).total
    assert (np.diff(lift) > -1e-9).all()
    assert (lift <= whole_volume_buoyancy(levels, depths) + 1e-9).all()


def test_a_scalar_gives_a_float():
    assert type(whole_volume_buoyancy([Level(**STOREY)], 4)) is float
    assert type(flooded_buoyancy([Level(**STOREY)], 4).total) is float


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"top": 3.0}, "top - bottom must be"),
        ({"bottom": float("nan")}, "bottom must be"),
        ({"area": 0}, "area must be"),
        ({"weight": -1}, "weight must be .* but is -1"),
        ({"air": 2.9}, r"air \+ slab must not exceed the height"),
        ({"sealed_area": 101}, "sealed_area must not exceed area"),
    ],
)
def test_an_impossible_level_is_refused_by_name(change, message):
    with pytest.raises(ValueError, match=message):
        Level(**STOREY | change)


def test_negative_water_is_refused():
    with pytest.raises(ValueError, match="volume must be"):
        buoyant_force(-1)
    for model in (flooded_buoyancy, whole_volume_buoyancy):
        with pytest.raises(ValueError, match="depth must be"):
            model([Level(**STOREY)], -1)
