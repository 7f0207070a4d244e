"""The scenarios of the wall lesson."""

from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import product

import numpy as np
from numpy.polynomial.chebyshev import chebpts2, chebvander

from tsunami_lib.cases.published import read_case
from tsunami_lib.cases.walls import Wall, hinges_of, published_wall
from tsunami_lib.inputs import Array
from tsunami_lib.resistance import sections, walls
from tsunami_lib.resistance.walls import Hinges, WallMechanism

# How far wall A's hinges may be moved, and in what steps, in m.
SIDE_RANGE, RIDGE_RANGE, HINGE_STEP = (1.5, 10.0), (1.5, 9.0), 0.1


@dataclass(frozen=True)
class Curves:
    """Work against the depth in front, and the depth at which the wall folds."""

    depths: Array
    external: Array
    if_dry: Array  # the external work with no water inside
    resisted: Array  # the internal work that punching leaves
    base_pressure: Array  # with no water inside
    collapse: float
    collapse_work: float


@dataclass(frozen=True)
class Balance:
    """A published wall under a trial depth, and the depth that would fold it."""

    case: Wall
    wall: WallMechanism
    front: float
    back: float
    sides: int
    punching: float | None
    internal: float  # before any punching reduction
    band_work: tuple[float, ...]  # the parts of the external work
    force: float
    heights: Array  # the corners of the net pressure on the wall
    pressures: Array
    curves: Curves

    @property
    def collapse(self) -> float:
        return self.curves.collapse

    @property
    def a(self) -> float:
        return walls.implied_coefficient(self.collapse, self.case.passing_depth)

    @property
    def folds(self) -> bool:
        return self.front >= self.collapse


def balance(
    name: str,
    front: float,
    back: float,
    both_sides: bool = False,
    punching: bool = False,
    blocked: bool = False,
) -> Balance:
    """The last three arguments change nothing for wall A, whose equation counts both sides."""
    case = published_wall(name)
    wall = replace(case.mechanism, opening=False) if blocked else case.mechanism
    sides, capacity = 2 if both_sides else case.sides, case.punching if punching else None
    internal = case.internal_work(sides)
    work, force = tuple(walls.band_work(wall, front, back)), walls.net_force(wall, front, back)
    z = np.minimum([0, *sorted((front, back))], wall.height)
    loads = work, force, z, walls.net_pressure(z, front, back)
    curves = _curves(wall, internal, back, capacity)
    return Balance(case, wall, front, back, sides, capacity, internal, *loads, curves)


@lru_cache(maxsize=64)
def _curves(wall: WallMechanism, internal: float, back: float, punching: float | None) -> Curves:
    collapse = walls.collapse_depth(wall, internal, back, punching=punching)
    depths = np.linspace(0, 1.3 * wall.height, 61)
    resisted = np.full_like(depths, internal)
    if punching is not None:
        resisted *= walls.punching_factor(walls.net_force(wall, depths, back), punching)
    wet, dry = (walls.external_work(wall, depths, inside) for inside in (back, 0))
    base, balanced = walls.net_pressure(0, depths), walls.external_work(wall, collapse, back)
    return Curves(depths, wet, dry, resisted, base, collapse, balanced)


@dataclass(frozen=True)
class Reinforced:
    """Wall B with its strengths worked out from the bars. Sections are in mm."""

    case: Wall
    diameter: float
    thickness: float  # as first cast
    added: float  # concrete added on the inner face
    span_depth: float  # from the outer face to the bars
    support_depth: float  # from the inner face to the bars
    bar_areas: dict[str, float]
    hinges: Hinges
    work: dict[str, float]
    printed_work: dict[str, float]
    collapse: float


def reinforced(diameter: float, yield_stress: float, position: float, added: float) -> Reinforced:
    """The bars round the opening stay D13, and lie at the same `position` as the rest."""
    case, data = published_wall("B"), read_case("walls")["B"]
    thickness, rows = data["thickness_mm"], data["members"]
    support_depth = thickness + added - position
    areas = {
        symbol: row["count"]
        * sections.BAR_AREA_MM2.get(row["bar"], sections.round_bar_area_mm2(diameter))
        for symbol, row in rows.items()
    }
    strengths = {
        symbol: sections.beam_moment(
            bar_area_mm2=area,
            yield_n_mm2=yield_stress,
            effective_depth_mm=support_depth if symbol in ("M_VT", "M_HT") else position,
        )
        for symbol, area in areas.items()
    }
    hinges = hinges_of("B", strengths)
    work = walls.hinge_work(case.mechanism, hinges, case.sides)
    printed = walls.hinge_work(case.mechanism, case.hinges, case.sides)
    collapse = walls.collapse_depth(case.mechanism, sum(work.values()))
    section = (diameter, thickness, added, position, support_depth)
    return Reinforced(case, *section, areas, hinges, work, printed, collapse)


@dataclass(frozen=True)
class Trial:
    """Wall A with its hinges moved. Each hinge line keeps the total strength of table 1."""

    case: Wall
    wall: WallMechanism
    back: float
    collapse: float


@lru_cache(maxsize=1024)
def trial(side: float, ridge: float, back: float) -> Trial:
    case = published_wall("A")
    wall = replace(case.mechanism, side=side, lower=ridge, upper=ridge)
    internal = walls.internal_work(wall, case.hinges)
    return Trial(case, wall, back, walls.collapse_depth(wall, internal, back))


def governing(side: float, ridge: float, back: float) -> Trial:
    """The weakest pattern to the nearest step, found by walking downhill in shrinking strides."""
    best = trial(side, ridge, back)
    for stride in (16 * HINGE_STEP, 4 * HINGE_STEP, HINGE_STEP):
        while True:
            neighbours = [
                trial(
                    _within(best.wall.side + across * stride, SIDE_RANGE),
                    _within(best.wall.lower + up * stride, RIDGE_RANGE),
                    back,
                )
                for across, up in product((-1, 0, 1), repeat=2)
            ]
            lowest = min(neighbours, key=lambda each: each.collapse)
            if lowest.collapse >= best.collapse:
                break
            best = lowest
    return best


@cache
def collapse_map(flooded: bool) -> tuple[Array, Array, Array]:
    """Sides, ridge heights, and wall A's collapse depth with a row for each ridge height.

    Solving at every point would take seconds, so a polynomial through a few solutions fills it in.
    """
    back = flooded * published_wall("A").inside_depth
    nodes, fine = chebpts2(11), np.linspace(-1, 1, 61)
    sides, ridges = (np.interp(nodes, (-1, 1), ends) for ends in (SIDE_RANGE, RIDGE_RANGE))
    solved = [[trial(side, ridge, back).collapse for side in sides] for ridge in ridges]
    fill = chebvander(fine, len(nodes) - 1) @ np.linalg.inv(chebvander(nodes, len(nodes) - 1))
    depths = fill @ solved @ fill.T
    return np.linspace(*SIDE_RANGE, len(fine)), np.linspace(*RIDGE_RANGE, len(fine)), depths


def _within(value: float, limits: tuple[float, float]) -> float:
    return round(min(max(value, limits[0]), limits[1]), 6)
