"""The work that still water does on a folding wall, for each radian at the top hinge."""

from functools import cache

import sympy as sp

from tsunami_lib.symbolic.pressure import B, g, h, rho, z

b, d, u, H_0, H_1, H_2 = sp.symbols("b d u H_0 H_1 H_2", positive=True)
c, h_f, h_b, beta, y = sp.symbols("c h_f h_b beta y", nonnegative=True)


@cache
def external_work(opening: bool = False) -> sp.Expr:
    """The work of water h_f deep in front and h_b deep behind, at any two depths.

    >>> wall = {B: 8, H_0: 6, b: 2, H_1: 2, H_2: 2}
    >>> external_work().subs(wall).subs({h_f: 6, h_b: 0})
    264*g*rho
    """
    one_side = sp.S.Zero
    for bottom, top, area in bands(opening):
        primitive = sp.integrate(sp.expand((h - z) * area), z)
        # The pressure stops at the surface, so a band above it has equal limits.
        one_side += primitive.subs(z, sp.Min(h, top)) - primitive.subs(z, sp.Min(h, bottom))
    return (rho * g * (one_side.subs(h, h_f) - one_side.subs(h, h_b))).subs(d, H_0 - H_1)


@cache
def swept_area(hole: bool = False) -> sp.Expr:
    """∫ w dy along a level strip that moves a share beta of d."""
    ends = 2 * sp.integrate(d * y / b, (y, 0, beta * b))
    flat = 0 if hole else sp.integrate(d * beta, (y, beta * b, B - beta * b))
    return d * beta * sp.expand((ends + flat) / (d * beta))


def bands(opening: bool) -> list[tuple[sp.Expr, sp.Expr, sp.Expr]]:
    """The bottom, top and swept area of each band, from the base up."""
    return [
        (sp.S.Zero, H_2, swept_area().subs(beta, z / H_2)),
        (H_2, H_1, swept_area(opening).subs(beta, 1)),
        (H_1, H_0, swept_area().subs(beta, (H_0 - z) / d)),
    ]
