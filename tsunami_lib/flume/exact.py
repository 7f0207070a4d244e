"""Exact solutions of the shallow-water equations: a jump, its reflection, and a dam break.

All follow from mass and momentum. The dam break is known by the names of Ritter, for a dry bed,
and Stoker, for a wet one.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array, G, Values, at_most, finite, non_negative, positive, unwrap


class Bore(NamedTuple):
    depth: Values  # behind the front, in m
    velocity: Values  # of that water, in m/s
    speed: Values  # of the front, in m/s


def jump_froude(a: ArrayLike) -> Values:
    """Fr = (a − 1)·√((a + 1)/(2a)): the change of velocity across a jump from depth h to a·h.

    It is in units of √(gh). So it is also the Froude number of the stream that such a jump stops.

    >>> round(jump_froude(3.0), 3)
    1.633
    """
    ratio = positive("a", a)
    return unwrap((ratio - 1) * np.sqrt((1 + 1 / ratio) / 2))


def reflected_coefficient(froude: ArrayLike) -> Values:
    """a: the still water behind the jump that a wall sends back, over the depth of the stream.

    It is the root of Fr = (a − 1)·√((a + 1)/(2a)).

    >>> round(reflected_coefficient(1.0), 3)
    2.17
    """
    wanted = non_negative("froude", froude)
    return unwrap(_root(lambda a: jump_froude(a) - wanted, 1.0, 1 + np.sqrt(2) * wanted))


def jump_speed(velocity: ArrayLike, a: ArrayLike) -> Values:
    """w = u/(a − 1) in m/s: how fast the reflected jump moves upstream, by conservation of mass.

    >>> jump_speed(6.0, 3.0)
    3.0
    """
    return unwrap(non_negative("velocity", velocity) / positive("a − 1", np.subtract(a, 1)))


def bore(upstream: ArrayLike, downstream: ArrayLike, *, g: float = G) -> Bore:
    """The bore that a dam break sends into still water. Both depths are in m.

    Water falling from h₁ to h gains u = 2(√(gh₁) − √(gh)), and the jump up from h₀ must give the
    same u. The front runs at u + √(g·h₀(1 + h₀/h)/2).

    >>> [round(each, 3) for each in bore(0.3, 0.01)]
    [0.08, 1.653, 1.888]
    """
    high, low = positive("upstream", upstream), non_negative("downstream", downstream)
    at_most("downstream", low, "upstream", high)
    positive("g", g)
    low = np.maximum(low, 1e-100 * high)  # a dry bed is the limit of a wet one

    def fallen(depth: Array) -> Array:
        return 2 * (np.sqrt(g * high) - np.sqrt(g * depth))

    depth = _root(lambda h: np.sqrt(g * low) * jump_froude(h / low) - fallen(h), low, high)
    velocity = fallen(depth)
    speed = velocity + np.sqrt(g * low * (1 + low / depth) / 2)
    return Bore(unwrap(depth), unwrap(velocity), unwrap(speed))


def dam_break(
    x: ArrayLike,
    t: ArrayLike,
    upstream: ArrayLike = 0.3,
    downstream: ArrayLike = 0.01,
    *,
    g: float = G,
) -> tuple[Values, Values]:
    """The depth in m and the velocity in m/s, `t` seconds after a gate at x = 0 vanishes.

    The water was `upstream` deep at negative x and `downstream` deep beyond, in an endless channel.
    Between the still reservoir and the bore, √(gh) = (2√(gh₁) − x/t)/3 and u = 2(√(gh₁) − √(gh)).

    >>> [round(each, 3) for each in dam_break(0.0, 1.0, upstream=0.3, downstream=0.0)]
    [0.133, 1.143]
    """
    place, time = finite("x", x), non_negative("t", t)
    behind = bore(upstream, downstream, g=g)
    high = np.asarray(upstream, dtype=float)
    with np.errstate(all="ignore"):  # at t = 0 every ray is infinite
        ray = np.where(time > 0, place / time, np.where(place < 0, -np.inf, np.inf))
    share = np.clip((2 - ray / np.sqrt(g * high)) / 3, np.sqrt(behind.depth / high), 1)
    reached = ray < behind.speed
    depth = np.where(reached, high * share**2, downstream)
    return unwrap(depth), unwrap(np.where(reached, 2 * np.sqrt(g * high) * (1 - share), 0.0))


def _root(rising: Callable[[Array], Array], low: Values, high: Values) -> Array:
    """Bisection on arrays. It halves the logarithm, so that a tiny root keeps all its digits."""
    for _ in range(64):
        middle = np.clip(np.sqrt(low) * np.sqrt(high), low, high)
        over = rising(middle) >= 0
        low, high = np.where(over, low, middle), np.where(over, middle, high)
    return high
