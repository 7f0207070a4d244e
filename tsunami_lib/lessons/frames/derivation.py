"""The capacity of a mechanism by virtual work, and a column's strength from its stresses."""

from functools import cache

import sympy as sp

from tsunami_lib.symbolic.pressure import Derivation, equals

Q, H, M, n, theta = sp.symbols("Q H M n theta", positive=True)
a_t, sigma_y, b, D, F_c, x, y = sp.symbols("a_t sigma_y b D F_c x y", positive=True)
N = sp.Symbol("N", real=True)

_BAR_OFFSET = 2 * D / 5  # from the centre of the section to each layer of bars
_EXTERNAL_WORK = Q * H * theta
_INTERNAL_WORK = 2 * n * M * theta


@cache
def storey_mechanism() -> sp.Expr:
    """The shear at which n columns of height H hinge at both ends.

    >>> storey_mechanism()
    2*M*n/H
    """
    (shear,) = sp.solve(sp.Eq(_EXTERNAL_WORK, _INTERNAL_WORK), Q)
    return shear


@cache
def column_moment() -> sp.Expr:
    """A concrete column's strength under light compression N, with both layers of bars yielding.

    >>> column_moment().subs(N, 0)
    4*D*a_t*sigma_y/5
    """
    return sp.expand(_moment_about_centre().doit().subs(x, _block_depth()))


def mechanism_derivation() -> Derivation:
    return [
        (
            "Let the columns of one storey, of height $H$, lean by a small angle $\\theta$. "
            "Everything above moves sideways by $H\\theta$, so the storey shear $Q$ does work.",
            equals("W_ext", _EXTERNAL_WORK),
        ),
        (
            "Each of the $n$ columns has two hinges, and each hinge turns by $\\theta$ against "
            "its strength $M$.",
            equals("W_int", _INTERNAL_WORK),
        ),
        ("The two are equal at collapse, and the angle cancels.", sp.Eq(Q, storey_mechanism())),
    ]


def column_derivation() -> Derivation:
    (best,) = sp.solve(column_moment().diff(N), N)
    return [
        (
            "The two layers of bars yield in opposite directions and cancel. So a block of "
            "concrete at its strength $F_c$ carries all of $N$, which fixes the block's depth.",
            sp.Eq(x, _block_depth()),
        ),
        (
            "Take moments about the centre. The layers of bars are $0.8D$ apart.",
            equals("M_u", _moment_about_centre()),
        ),
        ("Integrate, and put in $x$.", equals("M_u", column_moment())),
        (
            "This parabola rises with compression until its slope is zero. But the concrete "
            "crushes before the bars can yield from about $N = 0.4bDF_c$, just short of its top at",
            sp.Eq(N, best),
        ),
    ]


def _block_depth() -> sp.Expr:
    (depth,) = sp.solve(sp.Eq(N, F_c * b * x), x)
    return depth


def _moment_about_centre() -> sp.Expr:
    return 2 * a_t * sigma_y * _BAR_OFFSET + sp.Integral(F_c * b * y, (y, D / 2 - x, D / 2))
