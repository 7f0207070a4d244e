"""Buoyancy from pressure, the depths at which a building gives way, and the lag of inflow."""

from functools import cache

import sympy as sp

from tsunami_lib.symbolic import pressure
from tsunami_lib.symbolic.pressure import Derivation, equals, g, h, rho, z, z_1, z_2

A, w, t, gamma = sp.symbols("A w t gamma", positive=True)
Q_r, M_r = sp.symbols("Q_r M_r", positive=True)
v, C, A_o, delta = sp.symbols("v C A_o Delta", positive=True)

STILL_WATER = rho * g * (h - z)


@cache
def box_buoyancy() -> sp.Expr:
    """The net upward push on a box of plan area A, submerged from z_1 to z_2.

    >>> box_buoyancy().subs(z_1, 0)
    A*g*rho*z_2
    """
    scale = rho * g * A
    return scale * sp.cancel(_underside_less_top() / scale)


@cache
def flooded_floor_weight() -> sp.Expr:
    """What a floor of weight w·A weighs under water, with air t deep beneath it."""
    frame, air = (box_buoyancy().subs({z_1: 0, z_2: height}) for height in (w / gamma, t))
    return w * A - frame - air


@cache
def floating_air() -> sp.Expr:
    """The t at which that floor weighs nothing."""
    (root,) = sp.solve(flooded_floor_weight(), t)
    return sp.expand(root)


@cache
def sliding_depth() -> sp.Expr:
    """The depth at which the whole triangle's force reaches Q_r."""
    (root,) = sp.solve(sp.Eq(pressure.whole_triangle(pressure.wave_force()), Q_r), h)
    return root


@cache
def tipping_depth() -> sp.Expr:
    """The depth at which the whole triangle's moment reaches M_r."""
    (root,) = sp.solve(sp.Eq(pressure.whole_triangle(pressure.wave_moment()), M_r), h)
    return root


@cache
def steady_lag() -> sp.Expr:
    """The head across the openings at which the inside rises as fast as the outside."""
    (root,) = sp.solve(_inflow_keeps_pace(), delta)
    return root


def archimedes_derivation() -> Derivation:
    return [
        (
            "Still water pushes up on the underside of a box of plan area $A$, at $z_1$, and down "
            "on its top, at $z_2$.",
            equals("U", _underside_less_top()),
        ),
        (
            "The depth cancels. What remains is $\\rho g$ times the volume.",
            equals("U", box_buoyancy()),
        ),
        (
            "A floor that weighs $w$ for each square metre holds a volume $wA/\\gamma$ of "
            "concrete, and traps air $t$ deep. Under water both lift it.",
            equals("W_net", flooded_floor_weight()),
        ),
        ("It weighs nothing when the air is this deep.", sp.Eq(t, floating_air())),
    ]


def limit_derivation() -> Derivation:
    return [
        (
            "While $ah$ is below the roof, the whole triangle of lesson 1 acts on the loaded "
            "width $B$. Set its force equal to the resistance to sliding.",
            sp.Eq(pressure.whole_triangle(pressure.wave_force()), Q_r),
        ),
        ("Solve for the depth.", equals("h_slide", _one_root(sliding_depth(), 2))),
        (
            "Do the same with its moment and the resistance to overturning.",
            equals("h_tip", _one_root(tipping_depth(), 3)),
        ),
    ]


def lag_derivation() -> Derivation:
    return [
        (
            "For the water inside to rise at the outside rate $v$, openings of area $A_o$ must "
            "supply the floor area $A$. The speed in them comes from a difference in level "
            "$\\Delta$.",
            sp.Eq(A * v / (C * A_o), _one_root(_inflow_keeps_pace().rhs / (C * A_o), 2)),
        ),
        ("The lag grows with the square of the rate.", sp.Eq(delta, steady_lag())),
    ]


def _underside_less_top() -> sp.Expr:
    return A * STILL_WATER.subs(z, z_1) - A * STILL_WATER.subs(z, z_2)


def _one_root(product: sp.Expr, order: int) -> sp.Expr:
    """SymPy gives every factor a root of its own. Gather them under one."""
    return sp.Pow(product**order, sp.Rational(1, order), evaluate=False)


def _inflow_keeps_pace() -> sp.Eq:
    return sp.Eq(A * v, C * A_o * sp.sqrt(2 * g * delta))
