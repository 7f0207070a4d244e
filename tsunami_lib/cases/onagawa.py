"""Building OG-01 as the guideline's commentary describes it, with its assumptions open to change.

`dataclasses.replace(OG01, length=8.0)` gives a variant.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.cases.published import read_case
from tsunami_lib.inputs import Array, Values
from tsunami_lib.loads.buoyancy import Level, flooded_buoyancy, whole_volume_buoyancy
from tsunami_lib.loads.facade import area_factor
from tsunami_lib.loads.inflow import inside_level
from tsunami_lib.loads.pressure import wave_force, wave_moment
from tsunami_lib.resistance import foundations
from tsunami_lib.roots import crossing

_CASE = read_case("buoyancy")
_PLAN, _PILES, _FLOW = _CASE["building"], _CASE["piles"], _CASE["flow"]

OBSERVED_DEPTH: float = _FLOW["depth"]
OBSERVED_RATE: float = _FLOW["rise"] / _FLOW["rise_seconds"]
LEVEL_NAMES: tuple[str, ...] = tuple(level["name"] for level in _CASE["level"])
FRICTION = 0.5  # the kit's own value, for the variant without piles


@dataclass(frozen=True)
class Building:
    """Lengths are in m and forces in kN. With no piles it stands on a spread footing."""

    flooded: bool = True  # otherwise it displaces its whole volume
    width: float = _PLAN["width"]
    length: float = _PLAN["length"]
    floor_weight: float = _PLAN["floor_weight"]
    opening_ratio: float = _PLAN["opening_ratio"]
    wall_opening_ratio: float = _PLAN["wall_opening_ratio"]
    extra_air: float = 0.0  # how much lower every window head is
    core_area: float = 0.0
    piles: float = _PILES["count"]
    pull_out: float = _PILES["pull_out"]
    bending_shear: float = _PILES["bending_shear"]
    shear_strength: float = _PILES["shear_strength"]
    friction: float = FRICTION

    @cached_property
    def levels(self) -> tuple[Level, ...]:
        """The foundation, then each storey."""
        height, slab = _PLAN["storey_height"], _PLAN["slab"]
        levels = []
        for index, row in enumerate(_CASE["level"]):
            area = self.width * (self.length - _PLAN["set_back"] * (row is _CASE["level"][-1]))
            levels.append(
                Level(
                    bottom=(index - 1) * height,
                    top=index * height,
                    area=area,
                    weight=self.floor_weight * area,
                    air=row["head"] - slab + (self.extra_air if index else 0.0),
                    slab=slab,
                    sealed_area=self.core_area if index else 0.0,
                )
            )
        return tuple(levels)

    @property
    def roof(self) -> float:
        return self.levels[-1].top

    @property
    def weight(self) -> float:
        return sum(level.weight for level in self.levels)

    @property
    def tension_piles(self) -> float:
        return self.piles * _PILES["in_tension"] / _PILES["count"]

    @property
    def lever(self) -> float:
        """The piles stay as far from the ends as they were, whatever the length."""
        return self.length - (_PLAN["length"] - _PILES["lever"])

    @property
    def loaded_width(self) -> float:
        return self.width * area_factor(self.opening_ratio)

    def opening_area(self, storey: Level) -> float:
        """In m², over the struck face and both sides."""
        walls = (self.width + 2 * storey.area / self.width) * storey.height
        return self.wall_opening_ratio * walls

    def buoyancy(self, depth: ArrayLike) -> Values:
        if self.flooded:
            return flooded_buoyancy(self.levels, depth).total
        return whole_volume_buoyancy(self.levels, depth)

    def force(self, depth: ArrayLike, a: float) -> Values:
        return wave_force(0, self.roof, depth, a, self.loaded_width)

    def moment(self, depth: ArrayLike, a: float) -> Values:
        return wave_moment(0, self.roof, depth, a, self.loaded_width)

    def overturning_resistance(self, buoyancy: ArrayLike) -> Values:
        return foundations.overturning_resistance(
            weight=self.weight,
            buoyancy=buoyancy,
            length=self.length,
            count=self.tension_piles,
            pull_out=self.pull_out,
            lever=self.lever,
        )

    def sliding_resistance(self, buoyancy: ArrayLike) -> Values:
        if not self.piles:
            return foundations.friction_resistance(
                weight=self.weight, buoyancy=buoyancy, friction=self.friction
            )
        return foundations.pile_sliding_resistance(
            count=np.full(np.shape(buoyancy), self.piles),
            shear_strength=self.shear_strength,
            bending_shear=self.bending_shear,
        )

    def inside_levels(self, times: Array, outside: Array, discharge: float) -> list[Array]:
        """The water level in each storey through time, by the kit's own orifice model."""
        return [
            inside_level(storey, self.opening_area(storey), times, outside, discharge)
            for storey in self.levels[1:]
        ]

    def fastest_orderly_rate(self) -> float:
        """The fastest rise in m/s at which each storey is full before the water passes its top."""

        def shortfall(rate: float) -> float:
            gaps = []
            for storey in self.levels[1:]:
                outside = np.linspace(storey.bottom, storey.top, 501)
                area = self.opening_area(storey)
                inside = inside_level(storey, area, outside / rate, outside)
                gaps.append(storey.window_head - inside[-1])
            return max(gaps)

        return crossing(shortfall, 1e-6, 1e-3, 1.0)


OG01 = Building()
