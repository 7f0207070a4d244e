"""The NumPy formulas equal what SymPy derives."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.lessons.buoyancy import derivation as derived
from tsunami_lib.loads import buoyancy, inflow
from tsunami_lib.loads.pressure import wave_force, wave_moment

SIZE = st.floats(0.5, 20)


def value(expression, **values):
    known = {"rho": 1.0, "g": 9.8, "gamma": 24.0} | values
    return float(expression.xreplace({each: known[each.name] for each in expression.free_symbols}))


@given(SIZE, SIZE, SIZE)
def test_whole_volume(area, bottom, height):
    top = bottom + height
    ours = buoyancy.whole_volume_buoyancy([buoyancy.Level(bottom=bottom, top=top, area=area)], 50)
    assert ours == pytest.approx(value(derived.box_buoyancy(), A=area, z_1=bottom, z_2=top))


@given(SIZE, SIZE, st.floats(0, 2))
def test_flooded_floor(area, weight, air):
    level = buoyancy.Level(bottom=0, top=3, area=area, weight=weight * area, air=air)
    ours = level.weight - buoyancy.flooded_buoyancy([level], 9).total
    net = value(derived.flooded_floor_weight(), A=area, w=weight, t=air)
    assert ours == pytest.approx(net, abs=1e-9)
    floating = buoyancy.floating_air_height(weight - buoyancy.frame_buoyancy(weight))
    assert floating == pytest.approx(value(derived.floating_air(), w=weight))


@given(SIZE, SIZE, st.floats(1, 3))
def test_limiting_depths_invert_the_load(depth, width, a):
    load = 0, a * depth, depth, a, width
    slides = value(derived.sliding_depth(), Q_r=wave_force(*load), B=width, a=a)
    tips = value(derived.tipping_depth(), M_r=wave_moment(*load), B=width, a=a)
    assert (slides, tips) == pytest.approx((depth, depth))


@given(SIZE, SIZE, SIZE)
def test_steady_lag(rate, area, opening):
    lag = value(derived.steady_lag(), v=rate, A=area, A_o=opening, C=0.6)
    assert inflow.steady_lag(rate, area, opening) == pytest.approx(lag)
