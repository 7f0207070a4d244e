"""The scenarios of the field lesson: one structure's conversion curve, and all the bounds."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from tsunami_lib.cases.field import Surveyed, readings, surveyed
from tsunami_lib.cases.structures import Block, FoldedWall, Skeleton, Structure
from tsunami_lib.cases.walls import published_walls
from tsunami_lib.inputs import Array
from tsunami_lib.loads.pressure import wave_force
from tsunami_lib.resistance.back_analysis import equivalent_coefficient

DESIGN_VALUES = (1.5, 2.0, 3.0)
GAUGE_TOPS = np.linspace(0.0, 10.0, 51)  # m
DOUBTS = {
    "†": "rests on assumptions about piles",
    "‡": "rests on a capacity that the survey itself calls low",
}


@dataclass(frozen=True)
class Gauge:
    """One building under a triangle that is `top` m high."""

    block: Block
    top: float
    load: float
    loads: Array  # at `GAUGE_TOPS`

    @property
    def falls(self) -> bool:
        return self.load >= self.block.capacity


def gauge(top: float) -> Gauge:
    block: Any = surveyed()["og-08"]
    return Gauge(block, top, block.load(top), block.load(GAUGE_TOPS))


def doubt(structure: Structure) -> str:
    """Its mark in `DOUBTS`, if any. Source: NILIM Technical Note No. 636, 6.5.1 and 6.5.2 (2)."""
    # A survivor's piles were never seen, so leaving them out is an assumption too.
    if isinstance(structure, Block) and (structure.piles_counted or structure.survived):
        return "†"
    return "‡" * (isinstance(structure, Skeleton) and not structure.steel.frame.fixed_base)


@dataclass(frozen=True)
class Conversion:
    structure: Surveyed
    coefficients: Array  # values of a, from zero to the edge of the chart
    ratios: Array  # the α that gives the same load as each


def conversion(structure: Surveyed) -> Conversion:
    reach = next((each for each in (1.5, 4.0, 8.0) if each >= 1.15 * structure.a), 2 * structure.a)
    coefficients = np.sort(np.append(np.linspace(0, reach, 41), structure.a))
    # A skeleton sums its beams, so it takes one height at a time.
    load: Any = np.vectorize(structure.load) if isinstance(structure, Skeleton) else structure.load
    ratios = load(coefficients * structure.depth) / structure.hydrostatic_load
    return Conversion(structure, coefficients, ratios)


@dataclass(frozen=True)
class TwoScalings:
    """A tall face whose capacity is α times the force of still water."""

    depth: float
    alpha: float
    a: float
    hydrostatic_force: float  # on 1 m of width


def two_scalings(depth: float, alpha: float) -> TwoScalings:
    def force(top: float) -> float:
        return wave_force(0, top, top, 1, 1)

    a = equivalent_coefficient(force, alpha * force(depth), depth)
    return TwoScalings(depth, alpha, a, force(depth))


@dataclass(frozen=True)
class Bound:
    """One structure under each published set of assumptions, from the least a to the greatest."""

    readings: tuple[Structure, ...]

    @property
    def name(self) -> str:
        return self.readings[0].name

    @property
    def survived(self) -> bool:
        return self.readings[0].survived

    def reading(self, cautious: bool) -> Structure:
        """The cautious one claims least: the weakest that fell, or the strongest that stood."""
        return self.readings[-1 if cautious == self.survived else 0]


@cache
def bounds() -> tuple[Bound, ...]:
    """The twelve structures and walls A and B: failures first, each group by its cautious a.

    >>> [(each.name, round(each.reading(cautious=True).a, 2)) for each in bounds()[:2]]
    [('Wall A', 1.28), ('Column', 1.07)]
    """
    groups: list[list[Structure]] = [list(readings(key).values()) for key in surveyed()]
    for wall in published_walls():
        dry = FoldedWall(
            name=f"Wall {wall.name}", place="", depth=wall.passing_depth, survived=False, wall=wall
        )
        groups.append([dry, replace(dry, flooded=True)])
    found = [Bound(tuple(sorted(group, key=lambda each: each.a))) for group in groups]
    return tuple(sorted(found, key=lambda each: (each.survived, -each.reading(True).a)))


@dataclass(frozen=True)
class Trial:
    """One value of a, tried against every structure."""

    a: float
    bounds: tuple[Bound, ...]
    chosen: tuple[Structure, ...]  # one reading of each

    def contradicts(self, structure: Structure) -> bool:
        return self.a > structure.a if structure.survived else self.a < structure.a

    def contradicted(self, survived: bool) -> list[str]:
        return [s.name for s in self.chosen if s.survived == survived and self.contradicts(s)]

    @property
    def strongest_failure(self) -> Structure:
        return max((each for each in self.chosen if not each.survived), key=lambda each: each.a)

    @property
    def weakest_survivor(self) -> Structure:
        return min((each for each in self.chosen if each.survived), key=lambda each: each.a)


def trial(a: float, cautious: bool, marked: bool = True) -> Trial:
    kept = tuple(each for each in bounds() if marked or not doubt(each.reading(cautious)))
    return Trial(a, kept, tuple(each.reading(cautious) for each in kept))
