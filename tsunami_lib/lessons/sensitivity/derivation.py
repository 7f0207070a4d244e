"""From the pressure triangle to the strength that a block needs, on one metre of its face."""

from functools import cache

import sympy as sp

from tsunami_lib.symbolic.pressure import PRESSURE, Derivation, a, equals, g, h, rho, z, z_1

k, w, n, D, H, Q, C_f = sp.symbols("k w n D H Q C_f", positive=True)

_SCALE = k * rho * g
_WEIGHT = w * n * D


@cache
def shear_below_roof() -> sp.Expr:
    """The first storey's shear while a·h ≤ H.

    >>> shear_below_roof()
    g*k*rho*(a*h - z_1)**2/2
    """
    return sp.factor(_load_up_to(a * h).doit())


@cache
def shear_above_roof() -> sp.Expr:
    """The same once a·h ≥ H, kept as the loaded height times the mean pressure."""
    face = _SCALE * (H - z_1)
    return face * sp.expand(sp.cancel(_load_up_to(H).doit() / face))


def base_shear(shear: sp.Expr = Q) -> sp.Expr:
    return shear / _WEIGHT


@cache
def length() -> sp.Expr:
    """The length at which frames of coefficient C_f are just enough.

    >>> length()
    Q/(C_f*n*w)
    """
    (root,) = sp.solve(sp.Eq(base_shear(), C_f), D)
    return root


def demand_derivation() -> Derivation:
    return [
        (
            "While the tip of the triangle is below the roof, add up the pressure as far as $ah$.",
            equals("Q", _load_up_to(a * h)),
        ),
        ("The load is a triangle, and grows as a square.", equals("Q", shear_below_roof())),
        (
            "Once the tip is above the roof, stop at $H$. The load is a trapezium of fixed height, "
            "and $ah$ appears only to the first power.",
            equals("Q", shear_above_roof()),
        ),
        (
            "Behind that metre of face stand $n$ floors, each $D$ long and weighing $w$ per square "
            "metre. Divide by their weight.",
            equals("C_B", base_shear()),
        ),
        (
            "In the long direction the frames' coefficient $C_f$ is given. Solve for the length "
            "along the flow instead, and call it $L$.",
            equals("L", length()),
        ),
    ]


def _load_up_to(top: sp.Expr) -> sp.Expr:
    return sp.Integral(k * PRESSURE, (z, z_1, top))
