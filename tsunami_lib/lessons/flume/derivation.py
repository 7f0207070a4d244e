"""The derivation of the flume lesson, as (sentence, equation) pairs."""

import sympy as sp

from tsunami_lib.symbolic.pressure import Derivation, Fr, a, g, h, rho, u

w = sp.Symbol("w", positive=True)
MASS = sp.Eq(h * (u + w), a * h * w)
MOMENTUM = sp.Eq(rho * h * (u + w) * u, rho * g * (a * h) ** 2 / 2 - rho * g * h**2 / 2)


def jump_speed() -> sp.Expr:
    (root,) = sp.solve(MASS, w)
    return root


def froude_squared() -> sp.Expr:
    """
    >>> froude_squared()
    (a - 1)**2*(a + 1)/(2*a)
    """
    (root,) = sp.solve(MOMENTUM.subs(w, jump_speed()).subs(u, Fr * sp.sqrt(g * h)), Fr**2)
    return sp.factor(root)


def jump_derivation() -> Derivation:
    rest = sp.cancel(froude_squared() / (a - 1) ** 2)
    root = sp.Mul(a - 1, sp.Pow(rest, sp.S.Half, evaluate=False), evaluate=False)
    return [
        ("Mass. Seen from the jump, water enters at $u + w$ and leaves at $w$.", MASS),
        ("Solve it for the speed of the jump.", sp.Eq(w, jump_speed())),
        (
            "Momentum. All the water that enters loses its speed $u$. The force that stops it is "
            "the difference between the two hydrostatic triangles.",
            MOMENTUM,
        ),
        ("Put in $w$, and write $u = Fr\\sqrt{gh}$.", sp.Eq(Fr**2, froude_squared())),
        ("The water piles up, so $a > 1$. Take the positive root.", sp.Eq(Fr, root)),
    ]
