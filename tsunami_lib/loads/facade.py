"""The load on a whole face, with its windows and pilotis, and what each storey takes of it.

Source: NILIM Technical Note No. 673 (2012), sections 1-4 (2) to (4), reference 2, and 1-7.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import fsum

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import (
    RHO,
    Array,
    G,
    Values,
    at_most,
    fraction,
    non_negative,
    positive,
    unwrap,
)
from tsunami_lib.loads.pressure import load_height, wave_force, wave_moment

LEAST_SHARE = 0.7  # inner walls stop what the windows let in, so windows save 30 % at most
METHODS = ("width", "area", "none")
_ROUNDING = 1e-9  # m: 0.1 + 0.2 must still fit in 0.3


@dataclass(frozen=True)
class Band:
    """A horizontal strip of a face, in m.

    `width` is the whole width. `open_width` of it lets the water through (pilotis), and
    `openings` is the total width of the windows and doors in what remains.
    """

    bottom: float
    top: float
    width: float
    open_width: float = 0.0
    openings: float = 0.0

    def __post_init__(self) -> None:
        for name in ("bottom", "top", "width", "open_width", "openings"):
            object.__setattr__(self, name, _single(name, getattr(self, name)))
        at_most("bottom", self.bottom, "top", self.top)
        at_most("open_width", self.open_width, "width", self.width + _ROUNDING)
        at_most("openings", self.openings, "width - open_width", self.wall_width + _ROUNDING)

    @property
    def wall_width(self) -> float:
        return max(self.width - self.open_width, 0.0)


@dataclass(frozen=True)
class FacadeLoad:
    """The result of `facade_load`. Forces are in kN and moments in kN·m."""

    bands: tuple[Band, ...]  # from the ground up
    widths: tuple[float, ...]  # the width of each band that takes the pressure
    depth: float
    a: float
    method: str
    gamma: float  # scales every opening width; 1 unless the width method meets its floor
    loaded_area: float  # m² below a·h: wall and windows, but not open parts
    opening_area: float  # m² of that which is windows and doors
    opening_ratio: float  # opening area over loaded area
    solid_force: float  # Q″: open parts removed, windows not
    net_force: float  # Q′: windows removed too, with no floor
    rho: float
    g: float

    @cached_property
    def force(self) -> float:
        """The whole load, from the ground up."""
        return self.force_above(0.0)

    @property
    def moment(self) -> float:
        """The overturning moment about the ground."""
        return self.moment_above(0.0)

    def force_between(self, z1: ArrayLike, z2: ArrayLike) -> Values:
        """The load between two heights in m."""
        at_most("z1", non_negative("z1", z1), "z2", non_negative("z2", z2))
        return unwrap(np.maximum(self.force_above(z1) - self.force_above(z2), 0.0))

    def force_above(self, z: ArrayLike) -> Values:
        return self._above(wave_force, z)

    def moment_above(self, z: ArrayLike) -> Values:
        """The moment about the ground of the load above `z`."""
        return self._above(wave_moment, z)

    def _above(self, integral: Callable[..., Values], z: ArrayLike) -> Values:
        height = non_negative("z", z)
        bottoms, tops = _limits(self.bands)
        widths = np.array(self.widths)

        def within(band: Values, start: Array) -> Values:
            return integral(
                start, tops[band], self.depth, self.a, widths[band], rho=self.rho, g=self.g
            )

        # Running totals keep the work linear in the number of storeys.
        higher = np.append(np.cumsum(within(slice(None), bottoms)[:0:-1])[::-1], 0.0)
        cut = np.minimum(np.searchsorted(tops, height), len(tops) - 1)
        return unwrap(higher[cut] + within(cut, np.clip(height, bottoms[cut], tops[cut])))


def head_integral(z1: ArrayLike, z2: ArrayLike, depth: ArrayLike, a: ArrayLike) -> Values:
    """X = ∫(ah − z)dz in m² between two heights, so that a width b takes ρg·b·X (reference 2).

    >>> head_integral(0.0, 3.0, depth=5.0, a=3.0)
    40.5
    """
    return wave_force(z1, z2, depth, a, 1.0, rho=1.0, g=1.0)


def opening_scale(solid_force: ArrayLike, net_force: ArrayLike) -> Values:
    """γ = 0.3·Q″/(Q″ − Q′) where Q′ < 0.7·Q″, otherwise 1 (reference 2). Forces are in kN.

    >>> round(opening_scale(1000.0, 500.0), 3)
    0.6
    """
    solid, net = non_negative("solid_force", solid_force), non_negative("net_force", net_force)
    at_most("net_force", net, "solid_force", solid)
    allowed, asked = (1 - LEAST_SHARE) * solid, solid - net
    return unwrap(np.divide(allowed, asked, out=np.ones_like(asked), where=asked > allowed))


def area_factor(opening_ratio: ArrayLike) -> Values:
    """max(0.7, 1 − opening area / loaded area) (section 1-4 (3)).

    >>> area_factor(0.5)
    0.7
    """
    return unwrap(np.maximum(LEAST_SHARE, 1 - fraction("opening_ratio", opening_ratio)))


def facade_load(
    bands: Iterable[Band],
    depth: float,
    a: float,
    method: str = "width",
    *,
    rho: float = RHO,
    g: float = G,
) -> FacadeLoad:
    """The load on a face made of `bands`, under a flow `depth` m deep.

    Open parts are removed first, without limit. Windows are then taken off by their "width" at
    each height, by their share of the "area", or not at all ("none").

    >>> bands = [Band(0.0, 3.5, 20.0, open_width=16.0), Band(3.5, 7.0, 20.0, openings=8.0)]
    >>> load = facade_load(bands, depth=5.0, a=2.0)
    >>> round(load.force, 1), round(load.gamma, 3)
    (3087.0, 1.0)
    """
    if method not in METHODS:
        raise ValueError(f"method must be one of {', '.join(METHODS)}, but is {method!r}")
    depth, a = _single("depth", depth), _single("a", a, positive)
    stack = _stacked(bands)
    bottoms, tops = _limits(stack)
    walls = np.array([band.wall_width for band in stack], dtype=float)
    windows = np.minimum([band.openings for band in stack], walls)

    per_metre = wave_force(bottoms, tops, depth, a, 1.0, rho=rho, g=g)
    solid_force, net_force = fsum(per_metre * walls), fsum(per_metre * (walls - windows))
    loaded = np.clip(load_height(depth, a), bottoms, tops) - bottoms
    loaded_area, opening_area = fsum(loaded * walls), fsum(loaded * windows)
    opening_ratio = opening_area / loaded_area if loaded_area else 0.0

    gamma, widths = 1.0, walls
    if method == "width":
        gamma = opening_scale(solid_force, net_force)
        widths = np.maximum(walls - gamma * windows, 0.0)
    elif method == "area":
        widths = walls * area_factor(opening_ratio)
    return FacadeLoad(
        bands=stack,
        widths=tuple(widths.tolist()),
        depth=depth,
        a=a,
        method=method,
        gamma=gamma,
        loaded_area=loaded_area,
        opening_area=opening_area,
        opening_ratio=opening_ratio,
        solid_force=solid_force,
        net_force=net_force,
        rho=rho,
        g=g,
    )


def mid_heights(heights: ArrayLike) -> Array:
    """The level in m of each storey's middle, from storey heights listed from the ground up."""
    storeys = positive("heights", heights)
    if storeys.ndim != 1 or not storeys.size:
        raise ValueError(f"heights must list one or more storey heights, but is {heights!r}")
    return np.cumsum(storeys) - storeys / 2


def storey_shears(load: FacadeLoad, heights: ArrayLike) -> Array:
    """Each storey's shear in kN, from the ground up: all the load above its mid-height.

    >>> load = facade_load([Band(0.0, 8.0, 10.0)], depth=4.0, a=2.0)
    >>> storey_shears(load, [4.0, 4.0]).round().tolist()
    [1764.0, 196.0]
    """
    return load.force_above(mid_heights(heights))


def floor_forces(load: FacadeLoad, heights: ArrayLike) -> Array:
    """The force in kN at the top of each storey: the load from its mid-height to the next one's.

    The lower half of the first storey is not listed. The source advises counting it as well where
    the water is shallow (section 1-7).

    >>> load = facade_load([Band(0.0, 8.0, 10.0)], depth=4.0, a=2.0)
    >>> floor_forces(load, [4.0, 4.0]).round().tolist()
    [1568.0, 196.0]
    """
    shears = storey_shears(load, heights)
    return np.maximum(shears - np.append(shears[1:], 0.0), 0.0)


def _single(name: str, value: ArrayLike, guard: Callable[..., Array] = non_negative) -> float:
    checked = guard(name, value)
    if checked.ndim:
        raise ValueError(f"{name} must be a single number for a face, but is {value!r}")
    return float(checked)


def _limits(bands: tuple[Band, ...]) -> tuple[Array, Array]:
    bottoms, tops = np.array([(band.bottom, band.top) for band in bands], dtype=float).T
    return bottoms, tops


def _stacked(bands: Iterable[Band]) -> tuple[Band, ...]:
    stack = tuple(sorted(bands, key=lambda band: (band.bottom, band.top)))
    if not stack:
        raise ValueError("bands must hold at least one Band, but is empty")
    for lower, upper in pairwise(stack):
        if upper.bottom < lower.top - _ROUNDING:
            raise ValueError(
                f"bands must not overlap, but one ends at {lower.top:g} m "
                f"and the next starts at {upper.bottom:g} m"
            )
    return stack
