"""The scenarios of the flume lesson. A run is computed once, and then played."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from time import monotonic

import numpy as np

from tsunami_lib.cases.flume import LAG, History
from tsunami_lib.flume import exact, runs
from tsunami_lib.inputs import Array
from tsunami_lib.loads.pressure import (
    coefficient_from_froude,
    froude_number,
    load_height,
    wave_force,
)

FRAME = 0.01  # s between the states that are kept
RESERVOIR, RUN = 2.5, 1.5  # m of channel before and after the gate
CHANNEL_SECONDS, TANK_SECONDS, PEAK_SECONDS = 1.6, 3.0, 0.4
COLUMN = runs.FAR_SIDE - runs.NEAR_SIDE
NEWTONS = 1000.0  # in a kN


@dataclass(frozen=True)
class Reflection:
    """The exact bore of a dam break, and the jump that a wall sends back into it."""

    bore: exact.Bore
    froude: float
    a: float

    @property
    def depth(self) -> float:
        return self.a * self.bore.depth

    @property
    def speed(self) -> float:
        return exact.jump_speed(self.bore.velocity, self.a)


@cache
def reflection(downstream: float = runs.DOWNSTREAM) -> Reflection:
    bore = exact.bore(runs.UPSTREAM, downstream)
    froude = froude_number(bore.velocity, bore.depth)
    return Reflection(bore, froude, exact.reflected_coefficient(froude))


@dataclass(frozen=True)
class Channel:
    time: float
    downstream: float
    reflection: Reflection
    steady: tuple[float, float]  # from the strike, until the jump meets the reservoir's slope
    x: Array  # the middles of the cells, from the gate
    depth: Array
    known: tuple[Array, Array] | None  # x and depth, while the exact solution holds
    at_wall: tuple[Array, Array]  # time, and depth over h, so far
    design_a: float
    load_height: float
    force_ratio: float  # of the water's present push on the wall, to the design force

    @property
    def struck(self) -> bool:
        return self.time >= self.steady[0]


def channel(time: float, downstream: float, a: float, cells: int) -> Channel:
    found, (x, depths) = reflection(downstream), _channel_run(downstream, cells)
    (depth, velocity, speed), frame = found.bore, round(time / FRAME)
    strike, tail = RUN / speed, velocity * (1 - 1 / found.froude)  # u − √(gh)
    closing = tail + found.speed
    # The drawdown also comes back from the far end, at a speed of (u + 2√(gh))/2.
    echo = RESERVOIR / (velocity * (0.5 + 1 / found.froude))
    met = min((RUN + found.speed * strike) / closing if closing > 0 else math.inf, echo)
    known = None
    if time <= met:
        fine = np.linspace(-RESERVOIR, RUN, 201)
        free, _ = exact.dam_break(fine, time, runs.UPSTREAM, downstream)
        known = fine, np.where(fine > RUN - found.speed * (time - strike), found.depth, free)
    ratios = depths[: frame + 1, -1] / depth
    return Channel(
        *(time, downstream, found, (strike, met), x, depths[frame], known),
        at_wall=(np.linspace(0, time, frame + 1), ratios),
        design_a=a,
        load_height=load_height(depth, a),
        force_ratio=float(ratios[-1] / a) ** 2,
    )


@lru_cache(maxsize=4)
def _channel_run(downstream: float, cells: int) -> tuple[Array, Array]:
    length = RESERVOIR + RUN
    x = (np.arange(cells) + 0.5) * length / cells - RESERVOIR
    start = np.where(x < 0, runs.UPSTREAM, downstream)
    frames = round(CHANNEL_SECONDS / FRAME) + 1
    return x, runs.channel_frames(start, 0.0, length, CHANNEL_SECONDS, frames)[:, 0]


@dataclass(frozen=True)
class Curves:
    froude: float
    drag_coefficient: float
    wall: float  # its a
    building: float
    wall_curve: tuple[Array, Array]  # a against Fr, so far


def curves(froude: float, drag_coefficient: float) -> Curves:
    wall = exact.reflected_coefficient(froude)
    span = np.linspace(1, wall, 40)
    building = coefficient_from_froude(froude, drag_coefficient)
    return Curves(froude, drag_coefficient, wall, building, (exact.jump_froude(span), span))


@dataclass
class _Job:
    """A run of the tank that can be left and taken up again."""

    centimetres: float
    duration: float
    frames: int
    stages: Iterator[float | runs.TankRun] | None = None
    reached: float | runs.TankRun = 0.0

    def work(self, seconds: float) -> float:
        """Gives the share that is done."""
        until = monotonic() + seconds
        stages = self.stages or runs.tank_stages(self.centimetres / 100, self.duration, self.frames)
        self.stages = None  # an interrupt kills a generator, and the run must then start again
        while not isinstance(self.reached, runs.TankRun):
            if monotonic() > until:
                self.stages = stages
                return min(self.reached, 0.99)
            self.reached = next(stages)
        return 1.0

    def run(self) -> runs.TankRun:
        self.work(math.inf)
        assert isinstance(self.reached, runs.TankRun)
        return self.reached


@cache
def whole_run(centimetres: float) -> _Job:
    return _Job(centimetres, TANK_SECONDS, round(TANK_SECONDS / FRAME) + 1)


@cache
def first_blow(halvings: int) -> _Job:
    return _Job(cell_after(halvings), PEAK_SECONDS, 2)


def cell_after(halvings: int) -> float:
    """In cm."""
    return 4 / 2**halvings


def history(run: runs.TankRun, lag: float = LAG) -> History:
    return History(run.time + lag, NEWTONS * run.force)


def column_force(a: float) -> float:
    """In N: the whole triangle on the column, with the exact bore's depth as h."""
    return NEWTONS * wave_force(0, 1.0, reflection().bore.depth, a, COLUMN)


def column_coefficient(force: float) -> float:
    """The a whose triangle gives this force in N."""
    return math.sqrt(force / column_force(1.0))


@dataclass(frozen=True)
class Tank:
    time: float
    lag: float
    run: runs.TankRun
    depth: Array
    trace: History  # so far
    force: float


def tank(time: float, centimetres: float, shifted: bool) -> Tank:
    run, lag = whole_run(centimetres).run(), LAG * shifted
    whole, so_far = history(run, lag), run.time <= time
    force = round(float(np.interp(time + lag, *whole)), 1) + 0.0  # never "−0"
    trace = History(whole.time[so_far], whole.force[so_far])
    return Tank(time, lag, run, run.depth[round(time / FRAME)], trace, force)


@dataclass(frozen=True)
class Refinement:
    grids: dict[float, runs.TankRun]  # by cell size in cm, from the coarsest to the chosen one
    histories: dict[float, History]
    cell: float
    peak: float
    a: float
    full_reflection: float  # N


def refinement(halvings: int) -> Refinement:
    done = {cell_after(each): first_blow(each).run() for each in range(halvings + 1)}
    histories, cell = {size: history(run) for size, run in done.items()}, cell_after(halvings)
    peak, full = histories[cell].peak, column_force(reflection().a)
    return Refinement(done, histories, cell, peak, column_coefficient(peak), full)
