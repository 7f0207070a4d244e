"""Steps 1 to 4: the pressure, the flow from each direction, the weights and both buoyancies."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, zip_longest

import numpy as np

from tsunami_lib.design.flow import Flow, flow
from tsunami_lib.design.model import DIRECTIONS, Building, Direction, Site, Storey
from tsunami_lib.design.sections import Sections, sections
from tsunami_lib.inputs import Array
from tsunami_lib.loads.buoyancy import (
    FloodedBuoyancy,
    Level,
    buoyant_force,
    flooded_buoyancy,
    whole_volume_buoyancy,
)
from tsunami_lib.loads.pressure import depth_coefficient, depth_coefficient_reason

SLAB = 0.15  # m: trapped air lies under a slab this thick, as in the source's OG-01
SNOW_SHARE = 0.35
HEAVIEST_CONCRETE = 25.0  # kN/m³
SUBCRITICAL_A = 1.5  # what a special study may use where Fr < 1


@dataclass(frozen=True)
class Combination:
    name: str
    carried: tuple[float, ...]  # kN that each storey carries, its own weight included

    @property
    def weights(self) -> Array:
        return -np.diff(self.carried, append=0.0)


@dataclass(frozen=True)
class Loading:
    building: Building
    members: Sections
    a: float
    reason: str
    levels: tuple[Level, ...]
    directions: dict[Direction, Flow]
    combinations: tuple[Combination, ...]  # the one without snow comes first
    flooded: tuple[FloodedBuoyancy, ...]  # of each storey that the water reaches
    sealed: tuple[float, ...]  # kN on the same storeys, with no water inside
    below_ground: float  # kN of buoyancy on the foundation itself
    air_needs: tuple[str, ...]  # what `flooded` lacks; it is too small unless this is empty
    sealed_needs: tuple[str, ...]  # the same for `sealed`, as pilotis flood and trap air

    @property
    def superstructure_buoyancy(self) -> float | None:
        return None if self.air_needs else sum((each.total for each in self.flooded), 0.0)

    @property
    def foundation_buoyancy(self) -> float:
        return sum(self.sealed) + self.below_ground

    @property
    def lifts(self) -> Array:
        """The flooded buoyancy in kN on each storey, wet or dry."""
        dry = len(self.levels) - len(self.flooded)
        return np.array([each.total for each in self.flooded] + [0.0] * dry)


def loading(building: Building) -> Loading:
    site, storeys = building.site, building.storey
    a, reason = _coefficient(site)
    members = sections(building)
    levels = _levels(storeys, tuple(np.nan_to_num(members.girder.depth / 1e3).tolist()))
    wet = [pair for pair in zip(storeys, levels, strict=True) if pair[1].bottom < site.depth]
    lifts = [_buoyancies(storey, level, min(site.depth, level.top)) for storey, level in wet]
    no_air = [floor for floor, (storey, _) in enumerate(wet, 1) if storey.air_depth is None]
    no_air_in_pilotis = [floor for floor in no_air if _open_share(storeys[floor - 1])]
    return Loading(
        building=building,
        members=members,
        a=a,
        reason=reason,
        levels=levels,
        directions={
            direction: flow(members, levels, site.depth, a, direction) for direction in DIRECTIONS
        },
        combinations=_combinations(building),
        flooded=tuple(flooded for flooded, _ in lifts),
        sealed=tuple(sealed for _, sealed in lifts),
        below_ground=buoyant_force(foundation_volume(building)),
        air_needs=_air_depth_of(no_air),
        sealed_needs=_air_depth_of(no_air_in_pilotis),
    )


def foundation_volume(building: Building) -> float:
    """It displaces no less than its own concrete."""
    foundation = building.foundation
    box = building.storey[0].area * (foundation.depth or 0.0)
    stated = box if foundation.volume is None else foundation.volume
    return max(stated, (foundation.weight or 0.0) / HEAVIEST_CONCRETE)


def from_above(values: Sequence[float] | Array) -> Array:
    """For each storey, the sum over it and all those above."""
    return np.cumsum(np.asarray(values, dtype=float)[::-1], axis=0)[::-1]


def floors(numbers: Sequence[int]) -> str:
    """Storeys by name, briefly.

    >>> floors([1, 2, 3, 4]), floors([1, 3])
    ('1F to 4F', '1F, 3F')
    """
    if len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1:
        return f"{numbers[0]}F to {numbers[-1]}F"
    more = f" and {len(numbers) - 6} more" if numbers[6:] else ""
    return ", ".join(f"{number}F" for number in numbers[:6]) + more


def _air_depth_of(numbers: Sequence[int]) -> tuple[str, ...]:
    return (f"air_depth of {floors(numbers)}",) if numbers else ()


def _open_share(storey: Storey) -> float:
    return min(storey.pilotis_x, storey.pilotis_y)


def _coefficient(site: Site) -> tuple[float, str]:
    if site.special_a is not None:
        return site.special_a, "A special study of the site gives this value."
    if site.froude is not None and site.froude < 1:
        return SUBCRITICAL_A, "A special study finds a Froude number below 1."
    place = (site.shielded, site.distance, site.accelerating_flow)
    no_help = "" if site.froude is None else " A Froude number of 1 or more earns no reduction."
    return depth_coefficient(*place), depth_coefficient_reason(*place) + no_help


@lru_cache(maxsize=4)
def _levels(storeys: tuple[Storey, ...], girders: tuple[float, ...]) -> tuple[Level, ...]:
    # Rounded, so that three storeys of 3.3 m end at 9.9 m and no sliver of the next one is wet.
    tops = [round(top, 10) for top in accumulate(storey.height for storey in storeys)]
    levels = []
    for storey, bottom, top, girder in zip_longest(storeys, [0.0, *tops[:-1]], tops, girders):
        # Section 1-4 (6) always counts the air between the girders.
        air = max(storey.air_depth or 0.0, round(min(girder or 0.0, storey.height) - SLAB, 10))
        levels.append(
            Level(
                bottom=bottom,
                top=top,
                area=storey.area,
                weight=storey.weight,
                air=air,
                slab=min(SLAB, storey.height - air),
                sealed_area=storey.sealed_area,
            )
        )
    return tuple(levels)


@lru_cache(maxsize=32)
def _buoyancies(storey: Storey, level: Level, depth: float) -> tuple[FloodedBuoyancy, float]:
    flooded = flooded_buoyancy([level], depth)
    # The part that is open both ways floods at once. The rest may keep the water out.
    open_share, whole = _open_share(storey), whole_volume_buoyancy([level], depth)
    return flooded, open_share * flooded.total + (1 - open_share) * whole


def _combinations(building: Building) -> tuple[Combination, ...]:
    carried = from_above([storey.weight for storey in building.storey])
    plain = Combination("G + P + T", tuple(carried.tolist()))
    if not building.site.snow:
        return (plain,)
    # Snow lies on the roof and on every terrace: on the largest plan at or above a storey.
    roofs = np.maximum.accumulate([storey.area for storey in reversed(building.storey)])[::-1]
    with_snow = carried + SNOW_SHARE * building.site.snow * roofs
    return plain, Combination("G + P + 0.35S + T", tuple(with_snow.tolist()))
