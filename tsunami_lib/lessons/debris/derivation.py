"""The peak force of a collision from its energy, and the load that girders carry over a gap."""

from functools import cache

import sympy as sp

from tsunami_lib.symbolic.pressure import Derivation, equals

M, V, k, chi, x, delta = sp.symbols("M V k chi x delta", positive=True)
M_s, M_h, span, Q_g = sp.symbols("M_s M_h l Q_g", positive=True)

LINEAR = k * x
HERTZ = chi * x ** sp.Rational(3, 2)


def spring_force() -> sp.Expr:
    """The peak force when a linear spring stops a mass.

    >>> spring_force()
    sqrt(M)*V*sqrt(k)
    """
    return _peak(LINEAR)


def hertz_force() -> sp.Expr:
    """The same for Hertz's contact, which stiffens as it closes.

    >>> hertz_force().as_powers_dict()[V]
    6/5
    """
    return _peak(HERTZ)


@cache
def girder_shear() -> sp.Expr:
    """The load that one girder with two hinges carries.

    >>> girder_shear()
    (M_h + M_s)/l
    """
    (root,) = sp.solve(_virtual_work(), Q_g)
    return root


def impact_derivation() -> Derivation:
    return [
        (
            "The object stops when the spring, squeezed by $\\delta$, holds all its energy.",
            _energy_balance(LINEAR),
        ),
        ("Integrate, and solve for the squeeze.", sp.Eq(delta, _squeeze(LINEAR))),
        ("The force $k\\delta$ is then at its peak.", equals("F", spring_force())),
        (
            "Curved bodies touch over a growing area, so they stiffen. This is Hertz's contact.",
            _energy_balance(HERTZ),
        ),
        ("The same two steps now give other powers.", equals("F", _tidy_hertz())),
    ]


def girder_derivation() -> Derivation:
    return [
        (
            "One end drops by $\\delta$, so both hinges turn by $\\delta/l$. Equate the work.",
            _virtual_work(),
        ),
        ("The drop cancels, leaving the load that one girder carries.", sp.Eq(Q_g, girder_shear())),
        (
            "A girder that ends at the lost column is a cantilever. Put $M_s = 0$.",
            sp.Eq(Q_g, girder_shear().subs(M_s, 0)),
        ),
    ]


def _energy_balance(law: sp.Expr) -> sp.Eq:
    return sp.Eq(M * V**2 / 2, sp.Integral(law, (x, 0, delta)))


@cache
def _squeeze(law: sp.Expr) -> sp.Expr:
    # In logarithms a power law is linear, which spares SymPy a search among complex roots.
    balance, unknown = _energy_balance(law), sp.Dummy(real=True)
    logarithm = sp.expand_log(sp.log(balance.rhs.doit() / balance.lhs))
    (root,) = sp.solve(logarithm.subs(sp.log(delta), unknown), unknown, simplify=False)
    return sp.expand(sp.exp(sp.expand(root)))


def _peak(law: sp.Expr) -> sp.Expr:
    return law.subs(x, _squeeze(law))


def _tidy_hertz() -> sp.Expr:
    """With decimal powers, and the number gathered under the mass's power, as Arikawa has it."""
    factor, rest = hertz_force().as_independent(M, V, chi)
    powers = rest.as_powers_dict()
    bases = {chi: chi, M: sp.Float(factor ** (1 / powers[M])) * M, V: V}
    terms = (sp.Pow(base, sp.Float(powers[each]), evaluate=False) for each, base in bases.items())
    return sp.Mul(*terms, evaluate=False)


def _virtual_work() -> sp.Eq:
    turn = delta / span
    return sp.Eq(Q_g * delta, M_s * turn + M_h * turn)
