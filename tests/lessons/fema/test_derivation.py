import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.lessons.fema import derivation as derived
from tsunami_lib.lessons.fema.derivation import B, C_d, J, g_F, h, h_F, rho_F, z_g
from tsunami_lib.loads import fema

depths, grounds = st.floats(0.1, 20), st.floats(0, 20)


@given(depths, grounds)
def test_the_drag_equals_the_derivation(depth, ground):
    values = {h_F: depth, z_g: ground, g_F: 9.7, rho_F: 1.2, C_d: 1.8, B: 7}
    expected = derived.drag_force().subs(J, derived.momentum_flux()).subs(values)
    ours = fema.drag_force(
        runup=depth + ground, ground=ground, width=7, drag_coefficient=1.8, rho=1.2, g=9.7
    )
    assert ours == pytest.approx(float(expected))


@given(depths, grounds)
def test_the_implied_coefficient_equals_the_derivation(depth, ground):
    force = fema.impulsive_force(runup=fema.design_runup(depth + ground), ground=ground, width=7)
    square = derived.implied_square_on_site().subs({h: depth, z_g: ground})
    ours = fema.implied_coefficient(force=force, depth=depth, width=7)
    assert ours**2 == pytest.approx(float(square))
