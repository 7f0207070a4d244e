"""Compound units such as kN/m², taken apart into a size and a dimension."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from math import pi, prod

from tsunami_lib.tables.units import TONNE_WEIGHT

_TONNE = 1000 * Fraction(str(TONNE_WEIGHT))
# Powers of length, mass, time and angle: {symbol and its other spellings: size in SI}.
_FAMILIES: dict[tuple[int, ...], dict[str, str | Fraction]] = {
    (1, 0, 0, 0): {
        "m metre metres meter meters メートル": "1",
        "mm millimetre millimetres millimeter millimeters": "1e-3",
        "cm centimetre centimetres centimeter centimeters": "1e-2",
        "km": "1e3",
    },
    (0, 1, 0, 0): {"kg": "1", "g": "1e-3", "t tonne tonnes トン": "1e3"},
    (0, 0, 1, 0): {"s sec second seconds 秒": "1", "ms": "1e-3", "min": "60", "h hr": "3600"},
    (0, 0, 0, 1): {"° deg degree degrees 度": "1", "rad": Fraction(180 / pi)},
    (1, 1, -2, 0): {
        "N newton newtons": "1",
        "kN kilonewton kilonewtons": "1e3",
        "MN meganewton meganewtons": "1e6",
        "GN": "1e9",
        "mN": "1e-3",
        "tf tonf t tonne tonnes トン": _TONNE,
        "kgf": _TONNE / 1000,
    },
    (-1, 1, -2, 0): {
        "Pa pascal pascals": "1",
        "hPa": "1e2",
        "kPa kilopascal kilopascals": "1e3",
        "MPa megapascal megapascals": "1e6",
        "GPa": "1e9",
        "mPa": "1e-3",
    },
    (0, 0, 0, 0): {"% percent": "1e-2"},
}
_FACTOR = re.compile(r"([ *·×./-]*)((?:[^\W\d_]|[%°]){1,14})(?:\^?(-?[1-4])|\^[({](-?[1-4])[)}])?")
_MOST_FACTORS = 4


@dataclass(frozen=True)
class Unit:
    name: str
    size: Fraction
    dimension: tuple[int, ...]


_SYMBOLS = [
    (spelling, Unit(spellings.split()[0], Fraction(size), dimension))
    for dimension, family in _FAMILIES.items()
    for spellings, size in family.items()
    for spelling in spellings.split()
]


def meanings(text: str) -> Iterator[Unit]:
    """What `text` could be, likeliest first: t is a mass or its weight, and ms may be m·s.

    >>> [unit.name for unit in meanings("knm^-2")], [unit.name for unit in meanings("t")]
    (['kN/m²'], ['t', 'tf'])
    """
    factors = list(_FACTOR.finditer(text))
    if len(factors) > _MOST_FACTORS or "".join(each[0] for each in factors) != text:
        return
    choices, side = [], 1
    for joint, word, power, bracketed in (each.groups() for each in factors):
        side = -1 if "/" in joint else side
        last = side * int(power or bracketed or 1)
        whole = [[(unit, last)] for unit in _named(word)]
        joined = [
            [(first, side), (second, last)]
            for cut in range(1, len(word))
            for first, second in product(_named(word[:cut]), _named(word[cut:]))
        ]
        choices.append(whole + joined)
    for choice in product(*choices):
        yield _combined([part for parts in choice for part in parts])


def _named(word: str) -> list[Unit]:
    """Any case will do, but mN and mPa are milli only when spelt just so."""
    exact = [unit for spelling, unit in _SYMBOLS if spelling == word]
    return exact or [
        unit
        for spelling, unit in _SYMBOLS
        if spelling.lower() == word.lower() and spelling not in ("mN", "mPa")
    ]


def _combined(parts: list[tuple[Unit, int]]) -> Unit:
    names = [(unit.name + ("", "²", "³", "⁴")[abs(power) - 1], power) for unit, power in parts]
    above = "·".join(name for name, power in names if power > 0)
    return Unit(
        "/".join([above, *(name for name, power in names if power < 0)]),
        prod((unit.size**power for unit, power in parts), start=Fraction(1)),
        tuple(sum(unit.dimension[axis] * power for unit, power in parts) for axis in range(4)),
    )
