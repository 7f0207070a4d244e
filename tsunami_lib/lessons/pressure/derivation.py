"""The derivations of the pressure lesson, as (sentence, equation) pairs."""

import sympy as sp

from tsunami_lib.symbolic.pressure import (
    PRESSURE,
    B,
    Derivation,
    a,
    coefficient_from_froude,
    drag,
    equals,
    triangle_equals_drag,
    wave_force,
    wave_moment,
    whole_triangle,
    z,
    z_1,
    z_2,
)


def force_derivation() -> Derivation:
    force, moment = whole_triangle(wave_force()), whole_triangle(wave_moment())
    return [
        (
            "A strip of width $B$ and height $dz$ takes $q\\,B\\,dz$. Add the strips up.",
            equals("Q", sp.Integral(B * PRESSURE, (z, z_1, z_2))),
        ),
        ("Integrate, and put in the two limits.", equals("Q", wave_force())),
        ("The whole triangle runs from $z_1 = 0$ to $z_2 = ah$.", equals("Q", force)),
        (
            "For the moment about the ground, give each strip its lever arm $z$.",
            equals("M", sp.Integral(B * PRESSURE * z, (z, z_1, z_2))),
        ),
        ("Integrate again.", equals("M", wave_moment())),
        (
            "So the whole triangle acts at a third of its height.",
            sp.Eq(sp.Symbol("M") / sp.Symbol("Q"), sp.cancel(moment / force)),
        ),
    ]


def froude_derivation() -> Derivation:
    return [
        ("A flow of speed $u$ drags on the wetted area $Bh$.", equals("F", drag())),
        (
            "Ask the whole triangle to give the same force, and write $u = Fr\\sqrt{gh}$.",
            triangle_equals_drag(),
        ),
        ("Width, depth, density and gravity all cancel.", sp.Eq(a, coefficient_from_froude())),
    ]
