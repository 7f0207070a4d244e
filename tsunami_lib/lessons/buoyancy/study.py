"""The scenarios of the buoyancy lesson: OG-01 rising, overturning and filling."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from typing import Any

import numpy as np

from tsunami_lib.cases.onagawa import OBSERVED_DEPTH, OG01, Building
from tsunami_lib.inputs import Array
from tsunami_lib.loads.buoyancy import FloodedBuoyancy, flooded_buoyancy, whole_volume_buoyancy
from tsunami_lib.loads.facade import LEAST_SHARE
from tsunami_lib.loads.inflow import filling_buoyancy, orifice_flow
from tsunami_lib.loads.pressure import load_height
from tsunami_lib.resistance.foundations import net_weight
from tsunami_lib.roots import crossing

DEEPEST = 16.0  # m
# Centimetre steps: interpolating between them finds a limiting depth to well under a millimetre.
DEPTHS = np.linspace(0.0, DEEPEST, 1601)


@lru_cache(maxsize=32)
def variant(**changes: Any) -> Building:
    """Kept, so that its levels are not worked out again at every depth."""
    return replace(OG01, **changes)


@dataclass(frozen=True)
class Contest:
    """A demand and a resistance at each of `DEPTHS`."""

    demand: Array
    resistance: Array

    @cached_property
    def limit(self) -> float | None:
        """The depth at which the demand first exceeds the resistance, if it does."""
        excess = self.demand - self.resistance
        (over,) = np.nonzero(excess > 0)
        if not over.size:
            return None
        bracket = slice(max(over[0] - 1, 0), over[0] + 1)
        return float(np.interp(0.0, excess[bracket], DEPTHS[bracket]))

    def reached(self, depth: float) -> float | None:
        """The limit, once the water has passed it."""
        return self.limit if self.limit is not None and self.limit < depth else None


@dataclass(frozen=True)
class Rise:
    building: Building
    depth: float
    buoyancy: float
    net_weight: float
    parts: FloodedBuoyancy
    pockets: tuple[float, ...]  # kN from the air of each level, if flooded
    flooded: Contest
    sealed: Contest

    @property
    def floating(self) -> Contest:
        return self.flooded if self.building.flooded else self.sealed


def rise(building: Building, depth: float) -> Rise:
    parts = flooded_buoyancy(building.levels, depth)
    lift = parts.total if building.flooded else building.buoyancy(depth)
    pockets = tuple(flooded_buoyancy([level], depth).air for level in building.levels)
    contests = (_floating(replace(building, flooded=flooded)) for flooded in (True, False))
    return Rise(building, depth, lift, net_weight(building.weight, lift), parts, pockets, *contests)


@dataclass(frozen=True)
class Stability:
    building: Building
    depth: float
    a: float
    load_height: float
    buoyancy: float
    force: float
    moment: float
    sliding_resistance: float
    overturning_resistance: float
    floating: Contest
    sliding: Contest
    tipping: Contest


def stability(building: Building, depth: float, a: float) -> Stability:
    lift = building.buoyancy(depth)
    return Stability(
        building,
        depth,
        a,
        load_height(depth, a),
        lift,
        building.force(depth, a),
        building.moment(depth, a),
        building.sliding_resistance(lift),
        building.overturning_resistance(lift),
        *_contests(building, a),
    )


@lru_cache(maxsize=8)
def _contests(building: Building, a: float) -> tuple[Contest, Contest, Contest]:
    floating = _floating(building)
    return (
        floating,
        Contest(building.force(DEPTHS, a), building.sliding_resistance(floating.demand)),
        Contest(building.moment(DEPTHS, a), building.overturning_resistance(floating.demand)),
    )


@lru_cache(maxsize=16)
def _floating(building: Building) -> Contest:
    return Contest(building.buoyancy(DEPTHS), np.full_like(DEPTHS, building.weight))


@dataclass(frozen=True)
class History:
    """The water rises steadily to the observed depth, and stays there."""

    building: Building
    rate: float
    times: Array
    outside: Array
    inside: list[Array]  # for each storey
    buoyancy: Array
    flooded: Array
    sealed: Array

    @property
    def peak(self) -> float:
        return float(self.buoyancy.max())


@dataclass(frozen=True)
class Instant:
    history: History
    time: float
    depth: float
    inside: tuple[float, ...]
    buoyancy: float

    @property
    def elapsed(self) -> float:
        """How much of the record to show: all of it, once the water has stopped rising."""
        return self.time if self.depth < OBSERVED_DEPTH else float(self.history.times[-1])

    @property
    def peak(self) -> float:
        """The greatest buoyancy so far."""
        record = self.history
        return float(record.buoyancy[record.times <= self.elapsed].max(initial=self.buoyancy))


@lru_cache(maxsize=8)
def history(building: Building, rate: float, discharge: float) -> History:
    rising = OBSERVED_DEPTH / rate
    # Once the rise is over, the top storey fills under a head of no less than the water above it.
    top = building.levels[-1]
    flow = orifice_flow(building.opening_area(top), OBSERVED_DEPTH - top.window_head, discharge)
    needed = rising + top.area * (top.window_head - top.bottom) / flow
    # Round lengths of record keep the time axis mostly still.
    end = next((each for each in (10, 20, 40, 80, 150, 300, 600) if each >= needed), needed)
    times = np.append(np.linspace(0, rising, 1201), np.linspace(rising, end, 601)[1:])
    outside = np.minimum(rate * times, OBSERVED_DEPTH)
    inside = building.inside_levels(times, outside, discharge)
    foundation, *storeys = building.levels
    lift = flooded_buoyancy([foundation], outside).total  # the ground is wet before the flow comes
    for storey, level in zip(storeys, inside, strict=True):
        lift = lift + filling_buoyancy(storey, outside, level)
    flooded = flooded_buoyancy(building.levels, outside).total
    sealed = whole_volume_buoyancy(building.levels, outside)
    return History(building, rate, times, outside, inside, lift, flooded, sealed)


def instant(record: History, depth: float) -> Instant:
    """The moment at which the water outside reaches `depth`."""
    time = depth / record.rate
    lift, *inside = (
        float(np.interp(time, record.times, each)) for each in (record.buoyancy, *record.inside)
    )
    return Instant(record, time, depth, tuple(inside), lift)


@dataclass(frozen=True)
class Remedy:
    """The least value of one property that satisfies each check, or None if none does."""

    name: str
    as_built: float
    against_overturning: float | None
    against_sliding: float | None


@cache
def remedies() -> tuple[Remedy, ...]:
    """One change at a time to OG-01, flooded, at the observed depth and a = 1."""

    def tipping_margin(changed: Building) -> float:
        held = changed.overturning_resistance(changed.buoyancy(OBSERVED_DEPTH))
        return held - changed.moment(OBSERVED_DEPTH, 1.0)

    def sliding_margin(changed: Building) -> float:
        held = changed.sliding_resistance(changed.buoyancy(OBSERVED_DEPTH))
        return held - changed.force(OBSERVED_DEPTH, 1.0)

    def least(name: str, most: float, margin: Callable[[Building], float]) -> float | None:
        def of(value: float) -> float:
            return margin(variant(**{name: value}))

        return crossing(of, 0.0, getattr(OG01, name), most) if of(most) >= 0 else None

    # How far each search goes: well beyond anything that would be built.
    reach = {
        "length": 40.0,
        "piles": 400.0,
        "pull_out": 4000.0,
        "floor_weight": 40.0,
        "opening_ratio": 1 - LEAST_SHARE,
    }
    return tuple(
        Remedy(
            name,
            getattr(OG01, name),
            least(name, most, tipping_margin),
            least(name, most, sliding_margin),
        )
        for name, most in reach.items()
    )
