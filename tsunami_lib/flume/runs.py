"""A closed channel, and Yeh and Petroff's tank with a square column in it.

The tank's sizes are those in the ANUGA validation report's case of a dam break against a column.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.flume.scheme import Step, march, refuse_if_large
from tsunami_lib.inputs import RHO, Array, G, finite, non_negative, positive, whole

# In m: from the reservoir's end wall, and from a side wall.
LENGTH, WIDTH, GATE = 1.6, 0.61, 0.4
FRONT, BACK, NEAR_SIDE, FAR_SIDE = 0.9, 1.02, 0.25, 0.37
UPSTREAM, DOWNSTREAM = 0.3, 0.01
LARGEST_CELL = 0.06  # the column must be two cells thick
MOST_KEPT = 2e7  # frames times cells


@dataclass(frozen=True, eq=False)
class TankRun:
    x: Array  # the edges of the cells, in m
    y: Array
    time: Array  # the middle of each step, in s
    force: Array  # on the column during each step, in kN, positive downstream
    depth: Array  # [frame, x, y] in m, at equal intervals from the start to the end


def channel(
    depth: ArrayLike, velocity: ArrayLike, *, length: float, duration: float, g: float = G
) -> tuple[Array, Array]:
    """The depth in m and the velocity in m/s after `duration` s, with a wall at each end.

    The arrays give equal cells along `length` m. A single velocity stands for every cell.

    >>> depth, velocity = channel([2.0, 1.0], 0.0, length=1.0, duration=60.0)
    >>> depth.round(6).tolist()
    [1.5, 1.5]
    """
    depths, velocities = channel_frames(depth, velocity, length, duration, 2, g)[-1]
    return depths, velocities


def channel_frames(
    depth: ArrayLike, velocity: ArrayLike, length: float, duration: float, frames: int, g: float = G
) -> Array:
    """[frame, depth or velocity, cell], at equal intervals from the start to the end."""
    depths, velocities = non_negative("depth", depth), finite("velocity", velocity)
    if depths.ndim != 1 or not depths.size:
        raise ValueError(f"depth must list one value for each cell, but has shape {depths.shape}")
    if velocities.shape not in ((), depths.shape):
        raise ValueError(
            f"velocity must be one number or {depths.size}, but has shape {velocities.shape}"
        )
    width = _single("length", positive("length", length)) / depths.size
    duration = _single("duration", non_negative("duration", duration))
    g = _single("g", positive("g", g))
    start = np.array([depths, velocities * (depths > 0)])
    speed = float(np.abs(start[1]).max() + 2 * np.sqrt(g * depths.max()))
    refuse_if_large([depths.size], width, speed, duration)
    kept, wanted, before = [start], np.linspace(0, duration, frames), Step(0.0, start, 0.0)
    for step in march(
        start, [np.full(depths.size, width)], np.zeros(depths.size, bool), duration, g
    ):
        kept += _between(before, step, wanted)
        before = step
    return np.array(kept)


def tank(
    cell: float = 0.02,
    duration: float = 3.0,
    frames: int = 2,
    *,
    progress: Callable[[float], object] | None = None,
) -> TankRun:
    """Open the gate of Yeh and Petroff's tank, on cells of about `cell` m, for `duration` s.

    The force is the momentum flux on the column's front face, less that on its back. `progress`
    hears the share that is done after each step.

    >>> run = tank(cell=0.04, duration=0.5)
    >>> run.depth.shape, bool(run.force.max() > 0)
    ((2, 40, 15), True)
    """
    for stage in tank_stages(cell, duration, frames):
        if isinstance(stage, TankRun):
            run = stage
        elif progress:
            progress(stage)
    return run


def tank_stages(cell: float, duration: float, frames: int) -> Iterator[float | TankRun]:
    """The share that is done after each step, and last the whole run."""
    cell = _single("cell", positive("cell", cell))
    duration = _single("duration", positive("duration", duration))
    if cell > LARGEST_CELL:
        raise ValueError(f"cell must be at most {LARGEST_CELL} m, half the column, but is {cell} m")
    refuse_if_large([LENGTH / cell, WIDTH / cell], cell, 2 * np.sqrt(G * UPSTREAM), duration)
    x = _edges([0, GATE, FRONT, BACK, LENGTH], cell)
    y = _edges([0, NEAR_SIDE, FAR_SIDE, WIDTH], cell)
    along, across = np.meshgrid(x[1:] - np.diff(x) / 2, y[1:] - np.diff(y) / 2, indexing="ij")
    most = int(MOST_KEPT / along.size)
    if not 2 <= _single("frames", whole("frames", frames)) <= most:
        raise ValueError(f"frames must be from 2 to {most} on these cells, but is {frames}")
    solid = (along > FRONT) & (along < BACK) & (across > NEAR_SIDE) & (across < FAR_SIDE)
    start = np.zeros((3, *solid.shape))
    start[0] = np.where(along < GATE, UPSTREAM, DOWNSTREAM) * ~solid

    wanted, before = np.linspace(0, duration, int(frames)), Step(0.0, start, 0.0)
    times, forces, kept = [], [], [start[0]]
    for step in march(start, [np.diff(x), np.diff(y)], solid, duration, G):
        kept += [state[0].copy() for state in _between(before, step, wanted)]
        times.append((before.time + step.time) / 2)
        forces.append(RHO * step.push)
        before = step
        yield step.time / duration
    yield TankRun(x, y, np.array(times), np.array(forces), np.array(kept))


def _between(before: Step, after: Step, times: Array) -> list[Array]:
    """The states at those `times` that fall in a step. Stopping for them would change the run."""
    within = times[(times > before.time) & (times <= after.time)]
    shares = (within - before.time) / (after.time - before.time)
    return [(1 - share) * before.state + share * after.state for share in shares]


def _edges(stops: list[float], cell: float) -> Array:
    """Cells are stretched a little, so that an edge falls on every stop."""
    parts = (
        np.linspace(low, high, round((high - low) / cell), endpoint=False)
        for low, high in pairwise(stops)
    )
    return np.concatenate([*parts, stops[-1:]])


def _single(name: str, value: Array) -> float:
    if value.ndim:
        raise ValueError(f"{name} must be one number, but has shape {value.shape}")
    return float(value)
