"""How fast a storey floods through its openings.

This orifice model is the kit's own. It is no part of the guideline, which cites a formula for the
same purpose without printing it. A storey is a tank with vertical sides, and its openings are one
slot from the floor to the window head.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array, G, Values, fraction, non_negative, positive, unwrap
from tsunami_lib.loads.buoyancy import Level, flooded_buoyancy, whole_volume_buoyancy

DISCHARGE = 0.6  # the usual coefficient of a sharp-edged opening


def orifice_flow(
    opening_area: ArrayLike, head: ArrayLike, discharge: ArrayLike = DISCHARGE, *, g: float = G
) -> Values:
    """q = C·Ao·√(2gΔh) in m³/s, through `opening_area` m² under a difference of `head` m.

    >>> round(orifice_flow(2.0, head=2.5), 1)
    8.4
    """
    speed = np.sqrt(2 * positive("g", g) * non_negative("head", head))
    area = non_negative("opening_area", opening_area)
    return unwrap(fraction("discharge", discharge) * area * speed)


def steady_lag(
    rate: ArrayLike,
    floor_area: ArrayLike,
    opening_area: ArrayLike,
    discharge: ArrayLike = DISCHARGE,
    *,
    g: float = G,
) -> Values:
    """Δh = (A·v/(C·Ao))²/2g in m: the head at which the inside keeps pace with a rise of v m/s.

    >>> round(steady_lag(0.35, floor_area=24.0, opening_area=2.0), 1)
    2.5
    """
    needed = non_negative("rate", rate) * positive("floor_area", floor_area)
    area, coefficient = positive("opening_area", opening_area), positive("discharge", discharge)
    return unwrap((needed / orifice_flow(area, 1.0, coefficient, g=g)) ** 2)


def inside_level(
    level: Level,
    opening_area: float,
    times: ArrayLike,
    outside: ArrayLike,
    discharge: float = DISCHARGE,
) -> Array:
    """The water level in m inside a storey that starts dry, from A·dy/dt = q.

    `outside` is the depth at each of `times`, and never falls. The error is about one time step.

    >>> storey = Level(bottom=0, top=3, area=24, air=1)
    >>> inside_level(storey, 4.0, times=[0, 60], outside=[5, 5]).tolist()
    [0.0, 2.0]
    """
    clock, water = non_negative("times", times), non_negative("outside", outside)
    if clock.ndim != 1 or not clock.size or clock.shape != water.shape:
        raise ValueError(
            "times and outside must be lists of one length, "
            f"but their shapes are {clock.shape} and {water.shape}"
        )
    steps = positive("each step of times", np.diff(clock))
    non_negative("each change of outside", np.diff(water))
    if level.window_head <= level.bottom:
        return np.full_like(clock, level.bottom)

    wetted = np.clip((water[1:] - level.bottom) / (level.window_head - level.bottom), 0, 1)
    area = non_negative("opening_area", opening_area) * wetted
    gains = orifice_flow(area, 1.0, discharge) * steps / level.area
    dry = int(np.searchsorted(water[1:], level.bottom))
    inside, head = [float(level.bottom)] * (dry + 1), level.window_head
    for depth, gain in zip(water[dry + 1 :].tolist(), gains[dry:].tolist(), strict=True):
        # Backward Euler, a quadratic in √Δh. A forward step would overshoot in a slow rise.
        root = math.sqrt(gain * gain / 4 + max(depth - inside[-1], 0.0)) - gain / 2
        if (risen := inside[-1] + gain * root) >= head:
            break
        inside.append(risen)
    return np.append(inside, np.full(clock.size - len(inside), head))


def filling_buoyancy(level: Level, outside: ArrayLike, inside: ArrayLike) -> Values:
    """The buoyancy in kN of a storey that has taken in only a share of the water it could.

    It runs linearly from the whole volume when dry to the flooded value when full.

    >>> storey = Level(bottom=0, top=3, area=10, air=1)
    >>> [round(filling_buoyancy(storey, 5.0, inside)) for inside in (0, 1, 2)]
    [294, 196, 98]
    """
    water = non_negative("outside", outside)
    room = np.minimum(water, level.window_head) - level.bottom
    taken = non_negative("inside", inside) - level.bottom
    share = np.clip(taken / np.where(room > 0, room, np.inf), 0.0, 1.0)
    dry = whole_volume_buoyancy([level], water)
    return unwrap(dry + share * (flooded_buoyancy([level], water).total - dry))
