"""The closed forms that SymPy derives against the numerical solution."""

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.lessons.field.derivation import H, alpha, coefficient_from_ratio, h, z_1, z_2
from tsunami_lib.loads.pressure import wave_force, wave_moment
from tsunami_lib.resistance.back_analysis import equivalent_coefficient

# Heights of at most 3 m stay under both triangles, as the last two forms require.
LOADS = {
    "tall force": lambda top: wave_force(0, 1000, top, 1, 2),
    "tall moment": lambda top: wave_moment(0, 1000, top, 1, 2),
    "band force": lambda top: wave_force(1, 3, top, 1, 2),
    "low moment": lambda top: wave_moment(0, 2.5, top, 1, 2),
}


@pytest.mark.parametrize("case", LOADS)
def test_solving_equals_the_derivation(case):
    formula = coefficient_from_ratio(case).subs({z_1: 1, z_2: 3, H: 2.5})
    derived, load = sp.lambdify((alpha, h), formula, "math"), LOADS[case]

    @given(st.floats(0.2, 6), st.floats(8, 20))
    def check(ratio, depth):
        solved = equivalent_coefficient(load, ratio * load(depth), depth)
        assert solved == pytest.approx(derived(ratio, depth))

    check()
    assert sp.simplify(formula.subs(alpha, 1)) == 1
