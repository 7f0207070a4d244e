"""From FEMA's drag and impulse to the depth coefficient that gives the same force."""

from functools import cache

import sympy as sp

from tsunami_lib import inputs
from tsunami_lib.loads import fema
from tsunami_lib.symbolic.pressure import (
    B,
    C_d,
    Derivation,
    a,
    equals,
    g,
    h,
    rho,
    u,
    wave_force,
    z,
    z_1,
    z_2,
)

R, J, h_F, h_t, rho_F, g_F, a_F = sp.symbols("R J h_F h_t rho_F g_F a_F", positive=True)
z_g = sp.Symbol("z_g", nonnegative=True)

_STRIP = rho_F * C_d * B * u**2 / 2


@cache
def drag_force() -> sp.Expr:
    """The drag pressure added up over a flow of depth h_t, in terms of J = h_t·u².

    >>> drag_force()
    B*C_d*J*rho_F/2
    """
    return sp.integrate(_STRIP, (z, 0, h_t)).subs(h_t, J / u**2)


@cache
def momentum_flux() -> sp.Expr:
    """FEMA's envelope, with the run-up written as ground level plus design depth.

    >>> momentum_flux()
    g_F*h_F*(25*h_F + 3*z_g)/200
    """
    envelope = sum(_exact(each) * (z_g / R) ** power for power, each in enumerate(fema.ENVELOPE))
    return sp.factor(sp.expand(g_F * R**2 * envelope).subs(R, h_F + z_g))


@cache
def implied_coefficient() -> sp.Expr:
    """The a whose whole triangle equals the impulse, in terms of the momentum flux J."""
    (square,) = sp.solve(_triangle_equals_impulse(), a_F**2)
    return sp.sqrt(square)


@cache
def implied_square_on_site() -> sp.Expr:
    """a² in terms of h and z_g alone, with each method's own constants."""
    constants = {rho: inputs.RHO, g: inputs.G, rho_F: fema.RHO, g_F: fema.G}
    constants[C_d] = fema.DRAG_COEFFICIENT
    square = (implied_coefficient() ** 2).subs(J, momentum_flux()).subs(h_F, _design_depth())
    return sp.expand(square.subs({name: _exact(value) for name, value in constants.items()}))


def drag_derivation() -> Derivation:
    return [
        (
            "At time $t$ the flow is $h_t$ deep and moves at $u$. Add up the drag on each strip.",
            equals("F_d", sp.Integral(_STRIP, (z, 0, h_t))),
        ),
        (
            "Depth and speed enter only as $h_t u^2$. Call its greatest value $J$.",
            equals("F_d", drag_force()),
        ),
    ]


def implied_derivation() -> Derivation:
    ratio = sp.Symbol("s", nonnegative=True)
    polynomial = sp.expand(implied_square_on_site().subs(z_g, ratio * h))
    return [
        ("Ask Japan's whole triangle to equal FEMA's impulse.", _triangle_equals_impulse()),
        (
            "Solve. The width cancels, but the two densities do not.",
            sp.Eq(a_F**2, implied_coefficient() ** 2),
        ),
        ("Put $R = h_F + z_g$ into FEMA's $J$, and it factorises.", sp.Eq(J, momentum_flux())),
        (
            "FEMA's depth is $1.3\\,(h + z_g) - z_g$. The margin grows with the ground level.",
            sp.Eq(h_F, _design_depth().evalf(2)),
        ),
        (
            "Put in the constants, and write $s = z_g/h$. Nothing else about the site is left.",
            sp.Eq(a_F**2, polynomial.evalf(3)),
        ),
    ]


def _exact(value: float) -> sp.Rational:
    return sp.Rational(str(value))


def _design_depth() -> sp.Expr:
    return sp.expand(_exact(fema.RUNUP_FACTOR) * (h + z_g) - z_g)


def _triangle_equals_impulse() -> sp.Eq:
    triangle = sp.expand(wave_force().subs({z_1: 0, z_2: a * h}).subs(a, a_F))
    return sp.Eq(triangle, _exact(fema.IMPULSE_FACTOR) * drag_force())
