"""The function that the student writes in the design check lesson."""

import sys

from tsunami_lib.page.task import Task
from tsunami_lib.resistance.foundations import pile_bending_shear
from tsunami_lib.resistance.supports import pile_moment_strength


def _pile_push(tension: float, m0: float, nt: float, beta: float) -> float:
    # In tension, neither the crushing strength nor the diameter plays a part.
    strength = pile_moment_strength(
        axial=-tension, moment=m0, tensile=nt, crushing=sys.float_info.max, diameter=1.0
    )
    return float(pile_bending_shear(moment=strength, beta=beta))


PILE = Task(
    _pile_push,
    {
        "a pile with no tension": {"tension": 0, "m0": 300, "nt": 1200, "beta": 0.4},
        "a pile that overturning pulls": {"tension": 900, "m0": 300, "nt": 1200, "beta": 0.4},
        "a smaller pile": {"tension": 100, "m0": 50, "nt": 400, "beta": 0.8},
        "a pile pulled past its strength": {"tension": 1500, "m0": 300, "nt": 1200, "beta": 0.4},
    },
)
