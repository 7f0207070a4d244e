import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.lessons.openings.derivation import scale_derivation
from tsunami_lib.loads import facade
from tsunami_lib.symbolic import openings
from tsunami_lib.symbolic.openings import X_1, X_3, B, Q_net, Q_solid, W, X_all, w


def test_gamma_is_the_printed_formula():
    # NILIM Technical Note No. 673, reference 2.
    printed = sp.Rational(3, 10) * B * X_all / (W * X_1 + w * X_3)
    assert sp.cancel(openings.opening_scale() - printed) == 0


@given(st.floats(15, 20), st.floats(12, 20), st.floats(1, 15))
def test_numpy_equals_both_derived_forms(lower, upper, depth):
    spans = ((0, 3, lower), (3, 4, 0), (4, 7, upper), (7, 9, 0))
    load = facade.facade_load(
        [facade.Band(z1, z2, 20, 0, each) for z1, z2, each in spans], depth, 2
    )
    heads = facade.head_integral([0, 4, 0], [3, 7, 9], depth, 2)
    geometry = {B: 20, W: lower, w: upper} | dict(zip((X_1, X_3, X_all), heads, strict=True))
    forces = {Q_solid: load.solid_force, Q_net: load.net_force}
    assert load.gamma == pytest.approx(float(openings.opening_scale().subs(geometry)))
    assert load.gamma == pytest.approx(float(openings.opening_scale_from_forces().subs(forces)))


def test_the_lines_shown_are_true():
    strip, *_, by_geometry, by_forces = (line for _, line in scale_derivation())
    assert sp.expand(strip.lhs.doit() - strip.rhs.doit()) == 0
    geometry = {B: 20, X_all: 100, W: 10, X_1: 60, w: 20, X_3: 20}
    assert float(by_geometry.rhs.subs(geometry)) == pytest.approx(0.6)  # 600/1000
    assert float(by_forces.rhs.subs({Q_solid: 10, Q_net: 4}).doit()) == pytest.approx(0.5)
