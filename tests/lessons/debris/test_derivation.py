import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.lessons.debris import derivation as derived
from tsunami_lib.loads import debris
from tsunami_lib.resistance.column_loss import girder_shear

sizes = st.floats(0.1, 1e3)


def value(expression, **numbers):
    return float(expression.subs({each: numbers[each.name] for each in expression.free_symbols}))


@given(sizes, sizes, sizes)
def test_fema_is_the_derived_linear_spring(speed, mass, stiffness):
    peak = value(derived.spring_force(), V=speed, M=1.3 * mass, k=stiffness)
    ours = debris.fema(velocity=speed, mass=mass, stiffness=stiffness, added_mass=0.3)
    assert ours == pytest.approx(1.3 * peak)


@given(sizes, sizes)
def test_arikawa_is_the_derived_hertz_contact(speed, mass):
    contact = {"radius": 0.6, "modulus": 2e8, "poisson": 0.3}
    contact |= {"target_modulus": 2e7, "target_poisson": 0.2}
    numbers = {"V": speed, "M": mass / 2, "chi": debris.contact_constant(**contact)}
    ours = debris.arikawa(velocity=speed, mass=mass, target_mass=mass, **contact)
    assert ours == pytest.approx(value(derived.hertz_force(), **numbers) / 4)
    assert ours == pytest.approx(value(derived.impact_derivation()[-1][1].rhs, **numbers) / 4)


@given(sizes, sizes, sizes)
def test_girder_shear_is_the_derived_one(span, sagging, hogging):
    expected = value(derived.girder_shear(), l=span, M_s=sagging, M_h=hogging)
    assert girder_shear(span, sagging, hogging) == pytest.approx(expected)
