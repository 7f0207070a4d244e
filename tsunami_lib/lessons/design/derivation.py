"""The force in a support, and the end forces of a member that the water strikes."""

from functools import cache

import sympy as sp

from tsunami_lib.symbolic.pressure import Derivation, equals

W, U, M, L, t, m = sp.symbols("W U M L t m", positive=True)
b, c, l, q_1, q_2 = sp.symbols("b c l q_1 q_2", positive=True)  # noqa: E741
z, x, kappa = sp.symbols("z x kappa", real=True)


@cache
def fixed_end_forces() -> tuple[sp.Expr, sp.Expr]:
    """The moment and shear at the foot of a fixed-ended member loaded over its lowest c.

    By reciprocity each is the load weighted by the shape that a unit movement of the foot gives.

    >>> [sp.factor(each.subs({c: l, q_2: q_1})) for each in fixed_end_forces()]
    [b*l**2*q_1/12, b*l*q_1/2]
    """
    moment, shear = (
        sp.integrate(sp.expand(_load() * _shape(*foot)), (z, 0, c)) for foot in ((0, 1), (1, 0))
    )
    return moment, shear


@cache
def support_force(bays: int) -> sp.Expr:
    """The force in an upstream column of an even grid, from moment equilibrium of plane sections.

    >>> sp.expand(support_force(2) - t * (W - U))
    -M/(L*m)
    """
    (slope,) = sp.solve(_balance(bays), kappa)
    return t * (W - U) + slope * _lines(bays)[0]


def support_derivation() -> Derivation:
    (slope,) = sp.solve(_balance(2), kappa)
    (limit,) = sp.solve(support_force(2), M)
    return [
        (
            "A column carries its share $t$ of the weight $W$ less the buoyancy $U$. If the "
            "building tilts as one, overturning adds a force in proportion to the distance $x$ "
            "from the middle.",
            equals("R", t * (W - U) + kappa * x),
        ),
        (
            "Take $m$ frames of two bays, with columns at $x = -L/2$, $0$ and $L/2$. The moments "
            "$\\kappa x \\cdot x$ of the added forces must together balance $M$.",
            _balance(2),
        ),
        ("Solve for the unknown slope.", sp.Eq(kappa, slope)),
        ("The upstream column stands at $x = -L/2$.", equals("R", support_force(2))),
        (
            "Its piles go into tension once the moment passes this value.",
            sp.Eq(M, limit),
        ),
    ]


def member_derivation() -> Derivation:
    moment, shear = (sp.factor(each.subs(c, l)) for each in fixed_end_forces())
    return [
        (
            "The pressure falls from $q_1$ at the foot to $q_2$ at the head, on a width $b$.",
            equals("w", b * (q_1 + (q_2 - q_1) * z / l)),
        ),
        (
            "Turn the foot through a unit angle, holding the head. The member bends to this cubic.",
            equals("v", sp.factor(_shape(0, 1))),
        ),
        ("By virtual work, the moment at the foot is $\\int w\\,v\\,dz$.", equals("M", moment)),
        ("Sliding the foot instead of turning it gives the shear.", equals("Q", shear)),
    ]


def _load() -> sp.Expr:
    return b * (q_1 + (q_2 - q_1) * z / c)


def _shape(shift: int, turn: int) -> sp.Expr:
    """The bent shape of an unloaded member whose foot is moved and whose head is held."""
    unknown = sp.symbols("k:4")
    cubic = sp.Poly(unknown, z).as_expr()
    slope = sp.diff(cubic, z)
    ends = [cubic.subs(z, 0) - shift, slope.subs(z, 0) - turn, cubic.subs(z, l), slope.subs(z, l)]
    return cubic.subs(sp.solve(ends, unknown))


def _lines(bays: int) -> list[sp.Expr]:
    return [L * (sp.Rational(line, bays) - sp.Rational(1, 2)) for line in range(bays + 1)]


def _balance(bays: int) -> sp.Eq:
    return sp.Eq(M, m * sum(kappa * place**2 for place in _lines(bays)))
