"""From the pressure ratio α to the depth coefficient a, by equating two loads."""

from functools import cache

import sympy as sp

from tsunami_lib.symbolic.pressure import Derivation, a, h, wave_force, wave_moment, z_1, z_2

alpha, H = sp.symbols("alpha H", positive=True)


@cache
def coefficient_from_ratio(case: str) -> sp.Expr:
    """a in terms of α, for a case named in `_balance`.

    >>> coefficient_from_ratio("tall force"), coefficient_from_ratio("tall moment")
    (sqrt(alpha), alpha**(1/3))
    """
    (root,) = sp.solve(_balance(case), a)
    return sp.collect(sp.expand(root), 1 / h, sp.factor)


def ratio_derivation() -> Derivation:
    return [
        (
            "On a tall face, ask the triangle of height $ah$ to give $\\alpha$ times the force of "
            "the triangle of height $h$.",
            _balance("tall force"),
        ),
        ("Solve for $a$.", sp.Eq(a, coefficient_from_ratio("tall force"))),
        (
            "If the structure fails by its moment instead, the same step gives a cube root.",
            sp.Eq(a, coefficient_from_ratio("tall moment")),
        ),
        (
            "If only a band from $z_1$ to $z_2$ is loaded, and both triangles cover it, the force "
            "gives a third answer.",
            sp.Eq(a, coefficient_from_ratio("band force")),
        ),
    ]


def _balance(case: str) -> sp.Eq:
    """The load for a, set equal to α times the load for a = 1."""
    whole = {z_1: 0, z_2: a * h}
    loads = {
        "tall force": sp.expand(wave_force().subs(whole)),
        "tall moment": sp.expand(wave_moment().subs(whole)),
        "band force": wave_force(),
        "low moment": wave_moment().subs({z_1: 0, z_2: H}),
    }
    if case not in loads:
        raise ValueError(f"case must be one of {', '.join(loads)}, but is {case!r}")
    load = loads[case]
    return sp.Eq(load, alpha * load.subs(a, 1))
