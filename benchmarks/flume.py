"""The flume's solvers: the tank's time, and how cost grows with cells times steps."""

from functools import partial
from timeit import timeit

import numpy as np

from benchmarks.turns import judged, medians
from tsunami_lib import flume
from tsunami_lib.flume.scheme import march


def report() -> None:
    (seconds,) = medians([partial(timeit, flume.tank, number=1)], 5)
    print(f"tank at 2 cm: {seconds:.2f} s for 3 s of flow = {judged(seconds / 3, 1)}")
    # Each larger job has about ten times the cells times steps.
    for name, job, sizes in (
        ("channel, more cells", _channel, [(200, 0.5), (632, 0.5)]),
        ("channel, more cells", _channel, [(2000, 0.5), (6324, 0.5)]),
        ("channel, longer", _channel, [(200, 0.5), (200, 6.0)]),
        ("tank, more cells", _tank, [(0.02, 1.0), (0.0093, 1.0)]),
    ):
        small, large = (job(*size) for size in sizes)
        short, long = medians([partial(timeit, partial(job, *x), number=1) for x in sizes], 3)
        print(f"{name}, {sizes}: {large / small:.1f} times the work, {long / short:.1f} the time")


def _channel(cells: int, duration: float) -> int:
    start = np.array([np.where(np.arange(cells) < cells / 2, 0.3, 0.01), np.zeros(cells)])
    steps = march(start, [np.full(cells, 4 / cells)], np.zeros(cells, bool), duration, 9.8)
    return cells * sum(1 for _ in steps)


def _tank(cell: float, duration: float) -> int:
    run = flume.tank(cell, duration)
    return run.depth[0].size * len(run.time)
