"""The smallest case: a strip of wall 1 m wide, held at top and base, that folds at mid-height."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array, Values
from tsunami_lib.resistance import walls
from tsunami_lib.resistance.walls import Hinges, WallMechanism
from tsunami_lib.roots import crossing

HEIGHT, DEEPEST = 3.0, 9.0  # m


@dataclass(frozen=True)
class Strip:
    """Work is in kN·m for one radian at the top."""

    front: float
    strength: float  # of each of the three hinges
    internal: float
    external: float
    collapse: float
    depths: Array
    works: Array

    @property
    def folds(self) -> bool:
        return self.front >= self.collapse


def strip(front: float, strength: float) -> Strip:
    depths = np.linspace(0, DEEPEST, 46)
    works = internal_work(strength), float(external_work(front))
    curve = np.asarray(external_work(depths))
    return Strip(front, strength, *works, collapse_depth(strength), depths, curve)


def internal_work(strength: float, height: float = HEIGHT) -> float:
    return walls.internal_work(_wall(2, height), Hinges(strength, strength, strength, 0, 0))


def external_work(front: ArrayLike, height: float = HEIGHT) -> Values:
    """A wall 1 m wider gains exactly one such strip in its middle."""
    wider, narrower = (walls.external_work(_wall(width, height), front) for width in (3, 2))
    return wider - narrower


@lru_cache(maxsize=128)
def collapse_depth(strength: float, height: float = HEIGHT) -> float:
    resisted = internal_work(strength, height)
    return crossing(lambda front: float(external_work(front, height)), resisted, 0.0, height)


def _wall(width: float, height: float) -> WallMechanism:
    return WallMechanism(width, height, 1, height / 2, height / 2)
