"""The NumPy formulas equal the derivations."""

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.lessons.design import derivation as s
from tsunami_lib.resistance import struck, supports

END_FORCES = sp.lambdify((s.l, s.c, s.q_1, s.q_2, s.b), s.fixed_end_forces())
SIZE = st.floats(0.1, 50)


@given(SIZE, st.floats(0.01, 1), SIZE, SIZE, SIZE)
def test_fixed_end_forces(span, share, foot, head, width):
    load = {"span": span, "loaded": span * share, "foot": foot, "head": head, "width": width}
    ours = struck.fixed_end_moment(**load), struck.fixed_end_shear(**load)
    assert ours == pytest.approx(END_FORCES(*load.values()))


@pytest.mark.parametrize("bays", [1, 2, 5])
def test_support_force(bays):
    derived = s.support_force(bays).subs({s.t: 0.1, s.W: 900, s.U: 200, s.M: 5000, s.L: 12, s.m: 3})
    lever = supports.lever_shares(bays)[0]
    assert float(derived) == pytest.approx(
        supports.support_force(
            net_weight=700, share=0.1, moment=5000, lever_share=lever, length=12, frames=3
        )
    )
