"""The scenarios of the openings lesson."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from tsunami_lib.cases.openings import CLEAR_WIDTH, STOREY_HEIGHT, Storey, face, gap
from tsunami_lib.inputs import Array
from tsunami_lib.loads.facade import (
    LEAST_SHARE,
    Band,
    FacadeLoad,
    area_factor,
    facade_load,
    head_integral,
    storey_shears,
)
from tsunami_lib.loads.pressure import load_height, wave_force, wave_pressure

GLAZED_STOREYS = {"all": (1, 2, 3, 4, 5), "low": (1, 2), "high": (3, 4, 5)}
WALL_SIDE, WINDOW_HEIGHT, UNSHIELDED = 10.0, 2.0, 3.0  # m, m and a: the wall with one window

Curve = tuple[Array, Array]

_face = lru_cache(maxsize=32)(face)


@dataclass(frozen=True)
class Window:
    """One window in a square wall. `trail` is its saving and head as it rose from the ground."""

    load: FacadeLoad
    band: Band
    load_height: float
    saving: float
    trail: Curve

    @property
    def below_load_height(self) -> float:
        """How far the window's middle lies below a·h."""
        return self.load_height - (self.band.bottom + self.band.top) / 2


def window(head: float, width: float, depth: float) -> Window:
    band = Band(head - WINDOW_HEIGHT, head, WALL_SIDE, openings=width)
    bands = [Band(0, band.bottom, WALL_SIDE), band, Band(head, WALL_SIDE, WALL_SIDE)]
    load = facade_load(bands, depth, UNSHIELDED)
    heads = np.linspace(WINDOW_HEIGHT, head, 60)
    asked = np.asarray(wave_force(heads - WINDOW_HEIGHT, heads, depth, UNSHIELDED, width))
    savings = np.minimum(asked, (1 - LEAST_SHARE) * load.solid_force)
    return Window(load, band, load_height(depth, UNSHIELDED), float(savings[-1]), (savings, heads))


@dataclass(frozen=True)
class Facade:
    """One face, loaded by each method."""

    storeys: tuple[Storey, ...]
    by_width: FacadeLoad
    by_area: FacadeLoad
    windowless: FacadeLoad
    load_height: float
    gap: float

    @property
    def roof(self) -> float:
        return len(self.storeys) * STOREY_HEIGHT


def facade(storeys: Sequence[Storey], depth: float, a: float) -> Facade:
    bands = _face(tuple(storeys))
    width, area, none = (facade_load(bands, depth, a, each) for each in ("width", "area", "none"))
    return Facade(tuple(storeys), width, area, none, load_height(depth, a), gap(width, area))


def profile(load: FacadeLoad) -> Curve:
    """The load on each metre of height in kN/m, and its heights: two points for each band."""
    top = load_height(load.depth, load.a)
    ends = [
        (width, z)
        for band, width in zip(load.bands, load.widths, strict=True)
        if band.bottom < min(band.top, top)
        for z in (band.bottom, min(band.top, top))
    ]
    widths, heights = np.array(ends).T
    return widths * wave_pressure(heights, load.depth, load.a, rho=load.rho, g=load.g), heights


@dataclass(frozen=True)
class Spread:
    """How one method's load lies up the height."""

    load: FacadeLoad
    profile: Curve
    shears: Array
    moment: float


def spreads(result: Facade) -> list[Spread]:
    """With no windows, by width, and by area."""
    heights = [STOREY_HEIGHT] * len(result.storeys)
    return [
        Spread(load, profile(load), storey_shears(load, heights), load.moment)
        for load in (result.windowless, result.by_width, result.by_area)
    ]


def slices(load: FacadeLoad) -> tuple[FacadeLoad, float, Array]:
    """A load with its a·h, and the area X of the triangle beside each band."""
    bottoms, tops = np.array([(band.bottom, band.top) for band in load.bands]).T
    return load, load_height(load.depth, load.a), head_integral(bottoms, tops, load.depth, load.a)


@dataclass(frozen=True)
class Sweep:
    """A face, and Q/Q″ against opening ratio as its windows grow from nothing to the whole bay."""

    facade: Facade
    by_width: Curve
    by_area: Curve
    unfloored: Curve


def traced(curve: Curve, start: float, end: float) -> Curve:
    """The part of a curve between two values on its first axis."""
    xs = np.clip(curve[0], start, end)
    return xs, np.interp(xs, *curve)


def sweep(window_width: float, window_height: float, where: str, depth: float, a: float) -> Sweep:
    shown = facade(_glazed(window_width, window_height, where), depth, a)
    return Sweep(shown, *_curves(window_height, where, depth, a))


def _glazed(width: float, height: float, where: str) -> tuple[Storey, ...]:
    return tuple(Storey(0, width * (n in GLAZED_STOREYS[where]), height) for n in range(1, 6))


@lru_cache(maxsize=8)
def _curves(height: float, where: str, depth: float, a: float) -> tuple[Curve, Curve, Curve]:
    def load(width: float) -> FacadeLoad:
        return facade_load(_face(_glazed(width, height, where)), depth, a)

    # Both curves are straight but for one corner. The width method's lies at γ of the widest.
    widest = load(CLEAR_WIDTH)
    loads = [load(0.0), load(widest.gamma * CLEAR_WIDTH), widest]
    ratios = np.array([each.opening_ratio for each in loads])
    corners = np.minimum([0.0, 1 - LEAST_SHARE, 1.0], widest.opening_ratio)
    return (
        (ratios, np.array([each.force / each.solid_force for each in loads])),
        (corners, area_factor(corners)),
        (ratios, np.array([each.net_force / each.solid_force for each in loads])),
    )
