"""The force that Yeh and Petroff measured on a square column, and how a history is summed up.

The numbers come from the ANUGA project's validation tests, © 2004–2015 Australian National
University and Geoscience Australia, under the licence in `data/yeh-petroff-force-licence.txt`.
"""

from functools import cache
from importlib.resources import files
from typing import NamedTuple

import numpy as np

from tsunami_lib.inputs import Array

LAG = 0.1  # s that ANUGA's own plot adds to a model's times. Its cause is not established
SUSTAINED, IMPULSE = (0.5, 0.8), (0.3, 1.3)  # s, on the measurement's clock


class History(NamedTuple):
    """A force in N, positive downstream, against the time in s."""

    time: Array
    force: Array

    @property
    def peak(self) -> float:
        return float(self.force.max())

    def impulse(self, start: float, end: float) -> float:
        """In N·s, by the trapezoid rule.

        >>> History(np.array([0.0, 2.0]), np.array([0.0, 4.0])).impulse(1.0, 2.0)
        3.0
        """
        within = (self.time > start) & (self.time < end)
        first, last = np.interp([start, end], *self)
        times, forces = [start, *self.time[within], end], [first, *self.force[within], last]
        return float(np.trapezoid(forces, times))

    def features(self) -> dict[str, float]:
        return {
            "Peak (N)": self.peak,
            "Sustained: mean from {:g} to {:g} s (N)".format(*SUSTAINED): self.impulse(*SUSTAINED)
            / (SUSTAINED[1] - SUSTAINED[0]),
            "Impulse: area from {:g} to {:g} s (N·s)".format(*IMPULSE): self.impulse(*IMPULSE),
            "Greatest reverse force (N)": -float(self.force.min()),
        }


@cache
def measured() -> History:
    """Times repeat, since the points seem to have been read off a plot of several runs."""
    rows = (files("tsunami_lib.cases") / "data" / "yeh-petroff-force.csv").read_text("utf-8")
    return History(*np.array([row.split(",") for row in rows.split()[1:]], dtype=float).T)
