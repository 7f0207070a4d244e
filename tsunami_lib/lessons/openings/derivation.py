"""The derivations of the openings lesson, as (sentence, equation) pairs."""

import sympy as sp

from tsunami_lib.symbolic.openings import (
    FLOOR,
    Q_net,
    Q_solid,
    force,
    gamma,
    opening_scale,
    opening_scale_from_forces,
    with_whole,
)
from tsunami_lib.symbolic.pressure import PRESSURE, Derivation, g, rho, z, z_1, z_2


def scale_derivation() -> Derivation:
    strip = sp.Integral(PRESSURE / (rho * g), (z, z_1, z_2))
    mean_head = sp.expand(sp.cancel(strip.doit() / (z_2 - z_1)))
    floor = sp.Eq(force(gamma), _decimal(FLOOR * with_whole(force(0))), evaluate=False)
    return [
        (
            "The $X$ of a band from $z_1$ to $z_2$ is $ah - z$ at its middle, times its height.",
            sp.Eq(strip, (z_2 - sp.UnevaluatedExpr(z_1)) * mean_head, evaluate=False),
        ),
        (
            "With no windows, every band has the full width $B$.",
            sp.Eq(Q_solid, with_whole(force(0))),
        ),
        ("Take the openings out of bands 1 and 3.", sp.Eq(Q_net, force(1))),
        (
            "If that is less than $0.7\\,Q''$, narrow every opening by one factor $\\gamma$ "
            "until the force is just $0.7\\,Q''$.",
            floor,
        ),
        ("Solve for $\\gamma$.", sp.Eq(gamma, _decimal(opening_scale()))),
        (
            "Put the two forces in place of the geometry. This form serves any number of bands.",
            sp.Eq(gamma, _decimal(opening_scale_from_forces())),
        ),
    ]


def _decimal(expression: sp.Expr) -> sp.Expr:
    """0.3 where SymPy would write 3/10, with a minus sign moved into the denominator."""
    factor, rest = expression.as_coeff_Mul()
    top, bottom = sp.fraction(rest)
    return sp.Float(abs(factor)) * top / (sp.sign(factor) * bottom)
