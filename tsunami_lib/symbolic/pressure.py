"""From the pressure triangle to force, moment and the depth coefficient."""

from functools import cache

import sympy as sp

rho, g, B, a, h = sp.symbols("rho g B a h", positive=True)
z, z_1, z_2 = sp.symbols("z z_1 z_2", nonnegative=True)
u, Fr, C_d = sp.symbols("u Fr C_d", positive=True)

Derivation = list[tuple[str, sp.Basic]]

PRESSURE = rho * g * (a * h - z)


def equals(name: str, expression: sp.Basic) -> sp.Basic:
    """name = expression, left as it is written."""
    return sp.Eq(sp.Symbol(name), expression, evaluate=False)


@cache
def wave_force() -> sp.Expr:
    """The force between z_1 and z_2, for z_2 ≤ a·h.

    >>> wave_force().subs({z_1: 0, z_2: a * h}).expand()
    B*a**2*g*h**2*rho/2
    """
    return _between_limits(B * PRESSURE)


@cache
def wave_moment() -> sp.Expr:
    """The moment of that force about the ground.

    >>> wave_moment().subs({z_1: 0, z_2: a * h}).expand()
    B*a**3*g*h**3*rho/6
    """
    return _between_limits(B * PRESSURE * z)


@cache
def coefficient_from_froude() -> sp.Expr:
    """The a at which the whole triangle pushes as hard as drag does.

    >>> coefficient_from_froude()
    sqrt(C_d)*Fr
    """
    (root,) = sp.solve(triangle_equals_drag(), a)
    return root


def _between_limits(strip: sp.Expr) -> sp.Expr:
    """Integrate, keeping one tidy term for each limit as the guideline prints it."""
    scale = rho * g * B
    fraction, primitive = sp.integrate(sp.cancel(strip / scale), z).as_content_primitive()
    primitive = sp.factor_terms(primitive)
    return fraction * scale * (primitive.subs(z, z_2) - primitive.subs(z, z_1))


def whole_triangle(expression: sp.Expr) -> sp.Expr:
    return sp.expand(expression.subs({z_1: 0, z_2: a * h}))


def drag() -> sp.Expr:
    return rho * C_d * u**2 * B * h / 2


def triangle_equals_drag() -> sp.Eq:
    return sp.Eq(whole_triangle(wave_force()), drag().subs(u, Fr * sp.sqrt(g * h)))
