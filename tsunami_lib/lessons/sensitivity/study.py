"""The scenarios of the sensitivity lesson: one block, the printed nine, and all between them."""

from dataclasses import asdict, dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.cases.sensitivity import PrintedCase, printed_cases
from tsunami_lib.inputs import RHO, Array, G, Values
from tsunami_lib.loads import base_shear as formulas
from tsunami_lib.loads.pressure import load_height

GRADES = ("ordinary design", "much more strength", "special measures")
# The kit's own. The source grades only nine cases, and these round numbers part them as it does.
GRADE_LIMITS = (1.0, 2.0)
MAP_DEPTHS, MAP_COEFFICIENTS = (2.5, 18.5), (0.8, 3.3)
_FURTHER_LEVELS = (formulas.FRAME_STRENGTH, 3.0, 4.0)
NUDGE = 0.1
_NUDGED = ("depth", "a", "rho", "length", "floor_weight", "storey_height", "opening_ratio")

Limits = tuple[float, float]


@dataclass(frozen=True)
class Block:
    """Every assumption behind a coefficient, named as `required_base_shear` takes it."""

    length: float = formulas.LENGTH
    storey_height: float = formulas.STOREY_HEIGHT
    floor_weight: float = formulas.FLOOR_WEIGHT
    opening_ratio: float = formulas.OPENING_RATIO
    clearance: float = formulas.CLEARANCE
    load_from: float = formulas.LOAD_FROM
    rho: float = RHO
    g: float = G

    @property
    def start(self) -> float:
        """z₁: the height from which the load is counted."""
        return self.load_from * self.storey_height

    def storeys(self, depth: ArrayLike) -> Values:
        return formulas.storey_count(depth, **self._only("storey_height", "clearance"))

    def shear(self, depth: ArrayLike, a: ArrayLike, storeys: ArrayLike) -> Values:
        return formulas.shear_per_metre(depth, a, storeys, **self._face)

    def weight(self, storeys: ArrayLike) -> Values:
        return formulas.weight_per_metre(storeys, **self._only("length", "floor_weight"))

    def base_shear(self, depth: ArrayLike, a: ArrayLike, storeys: ArrayLike) -> Values:
        return formulas.required_base_shear(depth, a, storeys=storeys, **vars(self))

    def needed_length(
        self, depth: ArrayLike, a: ArrayLike, storeys: ArrayLike, frame_strength: ArrayLike
    ) -> Values:
        others = self._face | self._only("floor_weight")
        return formulas.required_length(depth, a, frame_strength, storeys=storeys, **others)

    def limiting_load_height(self, base_shear: ArrayLike, storeys: ArrayLike) -> Values:
        strength = np.multiply(base_shear, self.weight(storeys))
        return formulas.limiting_load_height(strength, storeys, **self._face)

    @property
    def _face(self) -> dict[str, Any]:
        return self._only("storey_height", "opening_ratio", "load_from", "rho", "g")

    def _only(self, *names: str) -> dict[str, Any]:
        return {name: getattr(self, name) for name in names}


@dataclass(frozen=True)
class Demand:
    """What one site asks of one block. Forces are on a metre of the struck face."""

    block: Block
    depth: float
    a: float
    storeys: int
    least_storeys: int  # that keep the top floor clear of the water
    load_height: float
    shear: float
    weight: float
    base_shear: float
    frame_strength: float
    needed_length: float

    @property
    def roof(self) -> float:
        return self.storeys * self.block.storey_height

    @property
    def top_floor(self) -> float:
        return self.roof - self.block.storey_height

    @property
    def overtopped(self) -> bool:
        """Whether the load triangle, not the water, rises above the roof."""
        return self.load_height > self.roof

    def grade(self, limits: Limits = GRADE_LIMITS) -> int:
        """An index into GRADES."""
        return sum(self.base_shear > limit for limit in limits)


def demands(
    block: Block,
    depths: ArrayLike,
    coefficients: ArrayLike,
    frame_strength: ArrayLike = formulas.FRAME_STRENGTH,
    storeys: int | None = None,
) -> list[Demand]:
    """One Demand for each element, after broadcasting. The storeys follow the depth unless told."""
    h, a, frames = map(np.ravel, np.broadcast_arrays(depths, coefficients, frame_strength))
    least = block.storeys(h).astype(int)
    n = least if storeys is None else np.full(h.shape, storeys)
    forces = block.shear(h, a, n), block.weight(n), block.base_shear(h, a, n)
    lengths = block.needed_length(h, a, n, frames)
    columns = h, a, n, least, load_height(h, a), *forces, frames, lengths
    return [Demand(block, *row) for row in zip(*(each.tolist() for each in columns), strict=True)]


@dataclass(frozen=True)
class Growth:
    """C_B against a·h, for a block whose storeys stay as they are."""

    demand: Demand
    load_heights: Array
    base_shears: Array
    roofless: Array  # if the face went on up for ever, and the block weighed the same


def growth(demand: Demand, highest: float = 50.0) -> Growth:
    block, n = demand.block, demand.storeys
    heights = np.linspace(0, highest, 101)
    roofless = block.shear(heights, 1, np.ceil(highest / block.storey_height)) / demand.weight
    return Growth(demand, heights, block.base_shear(heights, 1, n), roofless)


@dataclass(frozen=True)
class Cell:
    printed: PrintedCase
    ours: Demand
    tabulated: float

    @property
    def matches(self) -> bool:
        return self.tabulated == float(self.printed.base_shear)


@dataclass(frozen=True)
class NineCases:
    cells: list[Cell]
    worked: Cell  # the one whose working is shown


def nine_cases(
    block: Block,
    frame_strength: float = formulas.FRAME_STRENGTH,
    stronger_as_printed: bool = True,
    least: float = formulas.FRAME_STRENGTH,
) -> list[Cell]:
    """The printed table afresh. The source lets three cells have stronger frames than the rest."""
    cases = printed_cases()
    frames = [
        max(case.frame_strength, frame_strength)
        if stronger_as_printed and case.frame_strength > formulas.FRAME_STRENGTH
        else frame_strength
        for case in cases
    ]
    ours = demands(block, [case.depth for case in cases], [case.a for case in cases], frames)
    rounded = formulas.tabulated_base_shear([each.base_shear for each in ours], least)
    return [Cell(*each) for each in zip(cases, ours, rounded.tolist(), strict=True)]


@dataclass(frozen=True)
class Contours:
    """Curves of a over h. A depth appears twice where a storey is added, so the steps are sharp."""

    depths: Array
    levels: dict[float, Array]  # the a at which C_B reaches each level
    roof: Array  # the a at which a·h reaches the roof
    bands: tuple[tuple[int, float, float], ...]  # storeys, and the depths that have that many


@lru_cache(maxsize=32)
def contours(block: Block, levels: tuple[float, ...]) -> Contours:
    """With the storeys fixed C_B depends on a·h alone, so each piece is an exact hyperbola."""
    least, most = block.storeys(MAP_DEPTHS)
    counts = np.arange(least, most + 1)
    deepest = np.minimum((counts - 1) * block.storey_height - block.clearance, MAP_DEPTHS[1])
    shallowest = np.append(MAP_DEPTHS[0], deepest[:-1])
    depths = np.geomspace(shallowest, deepest, 14, axis=1)

    def along(load_heights: Array) -> Array:
        return (load_heights[:, None] / depths).ravel()

    curves = {level: along(block.limiting_load_height(level, counts)) for level in levels}
    bands = tuple(zip(map(int, counts), shallowest.tolist(), deepest.tolist(), strict=True))
    return Contours(depths.ravel(), curves, along(counts * block.storey_height), bands)


def swings(demand: Demand) -> dict[str, tuple[float, float]]:
    """The relative change in C_B with each input a tenth less, and a tenth more, storeys held."""
    inputs = asdict(demand.block) | {"depth": demand.depth, "a": demand.a}
    for row, name in enumerate(_NUDGED):
        factors = np.ones((len(_NUDGED), 2))
        factors[row] = 1 - NUDGE, 1 + NUDGE
        inputs[name] = inputs[name] * factors
    changes = formulas.required_base_shear(storeys=demand.storeys, **inputs) / demand.base_shear - 1
    return {
        name: (less, more) for name, (less, more) in zip(_NUDGED, changes.tolist(), strict=True)
    }


@dataclass(frozen=True)
class DemandMap:
    demand: Demand
    limits: Limits
    contours: Contours
    swings: dict[str, tuple[float, float]]
    published: list[PrintedCase]


def demand_map(demand: Demand, limits: Limits = GRADE_LIMITS) -> DemandMap:
    if limits[0] >= limits[1]:
        raise ValueError(
            f"The limit of ordinary design, {limits[0]:g}, must be below the start of special "
            f"measures, {limits[1]:g}."
        )
    lines = contours(demand.block, (*limits, *_FURTHER_LEVELS))
    return DemandMap(demand, limits, lines, swings(demand), printed_cases())
