"""The units that a header or a cell may state, as multiples of the kit's own."""

import re
import unicodedata
from decimal import Decimal

TONNE_WEIGHT = 9.8  # kN, as in the sources

# kind: {unit: factor}. The kit's own unit comes first.
UNITS: dict[str, dict[str, float]] = {
    "length": {"m": 1, "cm": 0.01, "mm": 0.001, "metre": 1, "metres": 1, "meter": 1, "meters": 1},
    "area": {"m2": 1, "cm2": 1e-4, "mm2": 1e-6},
    "section length": {"mm": 1, "cm": 10, "m": 1000},
    "section area": {"mm2": 1, "cm2": 100, "m2": 1e6},
    "stress": {"N/mm2": 1, "MPa": 1, "kgf/cm2": TONNE_WEIGHT / 100},
    "force": {
        "kN": 1,
        "N": 0.001,
        "MN": 1000,
        **dict.fromkeys(("tf", "tonf", "t"), TONNE_WEIGHT),
        "kgf": TONNE_WEIGHT / 1000,
    },
    "moment": {"kN·m": 1, "N·m": 0.001, "MN·m": 1000, "tf·m": TONNE_WEIGHT, "tonf·m": TONNE_WEIGHT},
    "ratio": {"-": 1, "%": 0.01, "0-1": 1, "ratio": 1, "fraction": 1, "percent": 0.01},
    "number": {"-": 1},
}
_FOREIGN = ("ft", "feet", "in", "km", "kg", "kip", "kips", "lb", "lbf", "ton", "tons", "tonnes")
_MILLI = ("mN", "mN·m", "mPa")


def is_unit(text: str) -> bool:
    """Whether `text` is a unit at all, even one that the kit refuses."""
    known = (unit for units in (*UNITS.values(), _FOREIGN, _MILLI) for unit in units)
    return _spelling(text) in map(_spelling, known)


def factor(unit: str, kind: str) -> float:
    """What to multiply by. An empty `unit` is the kit's own.

    >>> factor("MM", "length")
    0.001
    """
    factors = {_spelling(name): value for name, value in UNITS[kind].items()}
    if unit and _spelling(unit) not in factors:
        allowed = ", ".join(list(UNITS[kind])[:4])
        raise ValueError(f"the unit “{unit[:20]}” is not one of {allowed}")
    return factors.get(_spelling(unit), 1)


def convert(value: float, scale: float) -> float:
    """Multiply in decimal, so that 3300 mm is exactly the 3.3 m of a clean file."""
    return float(Decimal(repr(value)) * Decimal(repr(scale)))


def _spelling(unit: str) -> str:
    plain = unicodedata.normalize("NFKC", unit).strip()
    plain = re.sub("^m(?=N|Pa)", "milli", plain).casefold()  # or mN would become MN
    return re.sub(r"(?<=[a-z])-(?=[a-z])|[\s·・⋅*.^]", "", re.sub("[–—−]", "-", plain))
