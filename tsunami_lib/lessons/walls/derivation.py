"""The derivations of the walls lesson, as (sentence, equation) pairs."""

import sympy as sp

from tsunami_lib.symbolic.pressure import B, Derivation, equals, g, rho, z
from tsunami_lib.symbolic.walls import H_0, H_1, H_2, b, bands, c, d, h_f, swept_area, u


def work_derivation() -> Derivation:
    below, beside, above = (_band_work(*band) for band in bands(opening=False))
    return [
        (
            "Take $\\theta = 1$. A level strip whose middle moves a share $\\beta$ of $d$ sweeps "
            "out a trapezium: two sloping ends and a flat part.",
            equals("A", swept_area()),
        ),
        (
            "The pressure is the same all along the strip. Add up pressure times swept area.",
            equals("W", sp.Integral(rho * g * (h_f - z) * sp.Function("A")(z), (z, 0, h_f))),
        ),
        (
            "Let the middle be $c = H_1 - H_2$ high, and let the surface cross the top plate, "
            "$u = h_f - H_1$ above the middle. Below the middle, $\\beta = z/H_2$.",
            equals("W_1", _by_width(below)),
        ),
        (
            "At the middle, $\\beta = 1$. If the middle is an opening, $B - b$ becomes $b$.",
            equals("W_2", (B - b) * sp.factor(beside / (B - b))),
        ),
        (
            "Above the middle, $\\beta = (H_0 - z)/d$. The three parts add up to $W$.",
            equals("W_3", _by_width(above)),
        ),
    ]


def _band_work(bottom: sp.Expr, top: sp.Expr, area: sp.Expr) -> sp.Expr:
    """One band's work with the surface between H_1 and H_0, in the short symbols c and u."""
    primitive = sp.integrate(sp.expand(rho * g * (h_f - z) * area), z)
    work = primitive.subs(z, h_f if top == H_0 else top) - primitive.subs(z, bottom)
    return sp.expand(work.subs([(h_f, H_1 + u), (H_0, H_1 + d), (H_1, H_2 + c)]))


def _by_width(work: sp.Expr) -> sp.Expr:
    """One term for the whole width, less one for the sloping ends."""
    common, rest = sp.factor_terms(work).as_independent(B, b)
    return common * (B * sp.expand(rest).coeff(B) - b * -sp.expand(rest).coeff(b))
