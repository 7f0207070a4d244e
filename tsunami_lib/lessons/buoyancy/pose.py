"""How OG-01 is drawn once it gives way. When it moves is computed; how far is only schematic."""

import cmath
import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array
from tsunami_lib.lessons.buoyancy.study import DEPTHS, Contest, Rise, Stability

_SHIFT, _LIFT, _TILT = 1.0, 1.0, math.radians(7)  # the most that is drawn, in m and radians
_FIRST_STEP = 0.3  # of that, so that a check that only just fails is seen to
_EASING = 1.5  # m of further depth, over which the rest follows


@dataclass(frozen=True)
class Pose:
    """A turn about the downstream edge at ground level, x = `pivot`, and then a move."""

    pivot: float = 0.0
    lift: float = 0.0
    shift: float = 0.0
    tilt: float = 0.0

    @property
    def verbs(self) -> list[str]:
        moves = {"floats": self.lift, "slides": self.shift, "tips": self.tilt}
        return [verb for verb, amount in moves.items() if amount]

    def place(self, points: ArrayLike) -> Array:
        """Where points of the standing building are now.

        >>> Pose(pivot=4.0, shift=1.0, tilt=0.1).place((4.0, 0.0)).tolist()
        [5.0, 0.0]
        """
        x, z = np.moveaxis(np.asarray(points, dtype=float), -1, 0)
        turned = (x - self.pivot + 1j * z) * cmath.exp(-1j * self.tilt)
        return np.stack([turned.real + self.pivot + self.shift, turned.imag + self.lift], axis=-1)


STANDING = Pose()


def afloat(result: Rise) -> Pose:
    """With no piles and no flow."""
    return Pose(lift=_LIFT * _share(result.net_weight < 0, result.floating, result.depth))


def giving_way(result: Stability) -> Pose:
    """Each move follows its own check. To float, it must pull out every pile."""
    building, depth = result.building, result.depth
    held = building.weight + building.piles * building.pull_out
    lifting = Contest(result.floating.demand, np.full_like(DEPTHS, held))
    return Pose(
        building.length,
        _LIFT * _share(result.buoyancy > held, lifting, depth),
        _SHIFT * _share(result.force > result.sliding_resistance, result.sliding, depth),
        _TILT * _share(result.moment > result.overturning_resistance, result.tipping, depth),
    )


def _share(fails: bool, contest: Contest, depth: float) -> float:
    if not fails:
        return 0.0
    return min(_FIRST_STEP + (depth - (contest.limit or depth)) / _EASING, 1.0)
