"""The NumPy code against the SymPy derivation."""

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.lessons.sensitivity import derivation as derived
from tsunami_lib.lessons.sensitivity.derivation import C_f, D, H, Q, a, g, h, k, n, rho, w, z_1
from tsunami_lib.loads.base_shear import required_base_shear, required_length

SHEARS = derived.shear_below_roof(), derived.shear_above_roof()
RESULTS = [
    sp.lambdify(
        (h, a, n, H, z_1, k, rho, g, w, D, C_f),
        (derived.base_shear(shear), derived.length().subs(Q, shear)),
    )
    for shear in SHEARS
]


@given(st.floats(3, 20), st.floats(1, 3), st.integers(2, 12), st.floats(0, 0.3), st.floats(5, 20))
def test_numpy_equals_the_derivation(depth, coefficient, storeys, ratio, weight):
    roof = 3 * storeys
    expected = RESULTS[coefficient * depth > roof](
        depth, coefficient, storeys, roof, 1.5, 1 - ratio, 1.03, 9.81, weight, 17, 0.4
    )
    block = {"storeys": storeys, "storey_height": 3, "opening_ratio": ratio}
    block |= {"floor_weight": weight, "rho": 1.03, "g": 9.81}
    assert required_base_shear(depth, coefficient, length=17, **block) == pytest.approx(expected[0])
    assert required_length(depth, coefficient, 0.4, **block) == pytest.approx(expected[1])


def test_the_line_is_the_tangent_to_the_parabola_at_the_roof():
    below, above = SHEARS
    assert (sp.degree(below, h), sp.degree(above, h)) == (2, 1)
    assert sp.expand(below - above - k * rho * g * (a * h - H) ** 2 / 2) == 0
