"""The factor γ that holds the width method at its floor, for the four bands of reference 2."""

from functools import cache

import sympy as sp

from tsunami_lib.loads.facade import LEAST_SHARE
from tsunami_lib.symbolic.pressure import B, g, rho

W, w, gamma, X_all = sp.symbols("W w gamma X_all", positive=True)
X_1, X_2, X_3, X_4 = sp.symbols("X_1:5", positive=True)
# SymPy orders terms by name: these two spellings make it write Q″ − Q′ rather than −Q′ + Q″.
Q_solid, Q_net = sp.Symbol("Q''", positive=True), sp.Symbol(r"Q^{\prime}", positive=True)

FLOOR = sp.Rational(str(LEAST_SHARE))


@cache
def opening_scale() -> sp.Expr:
    """γ for openings of total width W in band 1 and w in band 3, where Q′ < 0.7·Q″.

    >>> opening_scale()
    3*B*X_all/(10*(W*X_1 + X_3*w))
    """
    (root,) = sp.solve(sp.Eq(force(gamma), FLOOR * force(0)), gamma)
    return with_whole(root)


@cache
def opening_scale_from_forces() -> sp.Expr:
    """The same γ with the geometry eliminated.

    >>> opening_scale_from_forces().subs({Q_solid: 1000, Q_net: 500})
    3/5
    """
    forces = [with_whole(force(0)) - Q_solid, with_whole(force(1)) - Q_net]
    (geometry,) = sp.solve(forces, [X_all, W], dict=True)
    return sp.factor(opening_scale().subs(geometry))


def force(scale: sp.Expr | int) -> sp.Expr:
    """The force when every opening counts for `scale` of its width."""
    bands = ((W, X_1), (0, X_2), (w, X_3), (0, X_4))
    return rho * g * sum((B - scale * opening) * head for opening, head in bands)


def with_whole(expression: sp.Expr) -> sp.Expr:
    return sp.factor(expression.subs(X_4, X_all - X_1 - X_2 - X_3))
