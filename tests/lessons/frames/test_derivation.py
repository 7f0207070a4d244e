import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsunami_lib.lessons.frames import derivation as sym
from tsunami_lib.resistance.frames import storey_mechanism
from tsunami_lib.resistance.sections import column_moment


@settings(max_examples=15)
@given(st.integers(1, 9), st.floats(1, 2000), st.floats(2, 6))
def test_storey_mechanism_equals_its_derivation(columns, moment, height):
    derived = sym.storey_mechanism().subs({sym.n: columns, sym.M: moment, sym.H: height})
    assert storey_mechanism(columns, moment, height) == pytest.approx(float(derived))


@settings(max_examples=15)
@given(st.floats(500, 5000), st.floats(400, 900), st.floats(400, 900), st.floats(0, 0.4))
def test_column_moment_equals_its_derivation(bars, width, depth, share):
    axial = share * width * depth * 24 / 1e3
    values = {sym.a_t: bars, sym.sigma_y: 380, sym.b: width, sym.D: depth, sym.F_c: 24}
    derived = sym.column_moment().subs(values | {sym.N: 1e3 * axial}) / 1e6
    assert column_moment(
        bar_area_mm2=bars,
        yield_n_mm2=380,
        width_mm=width,
        depth_mm=depth,
        concrete_n_mm2=24,
        axial=axial,
    ) == pytest.approx(float(derived))
