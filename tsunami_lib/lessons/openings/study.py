"""The scenarios of the openings lesson."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from tsunami_lib.cases.openings import CLEAR_WIDTH, STOREY_HEIGHT, Storey, face, gap
from tsunami_lib.inputs import Array
from tsunami_lib.loads.facade import (
    LEAST_SHARE,
    FacadeLoad,
    area_factor,
    facade_load,
    storey_shears,
)
from tsunami_lib.loads.pressure import load_height, wave_pressure

GLAZED_STOREYS = {"all": (1, 2, 3, 4, 5), "low": (1, 2), "high": (3, 4, 5)}

Curve = tuple[Array, Array]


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

    def shears(self, load: FacadeLoad) -> Array:
        return storey_shears(load, [STOREY_HEIGHT] * len(self.storeys))


def facade(storeys: Sequence[Storey], depth: float, a: float) -> Facade:
    bands = face(storeys)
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
class Sweep:
    """A face, and Q/Q″ against opening ratio as its windows grow from nothing to the whole bay."""

    facade: Facade
    by_width: Curve
    by_area: Curve
    unfloored: Curve


def sweep(window_width: float, window_height: float, where: str, depth: float, a: float) -> Sweep:
    blank = Storey(0, 0.0, window_height)

    def storeys(width: float) -> list[Storey]:
        glazed = replace(blank, window_width=width)
        return [glazed if floor in GLAZED_STOREYS[where] else blank for floor in range(1, 6)]

    def load(width: float) -> FacadeLoad:
        return facade_load(face(storeys(width)), depth, a)

    # Both curves are straight but for one corner. The width method's lies at γ of the widest.
    widest = load(CLEAR_WIDTH)
    loads = [load(0.0), load(widest.gamma * CLEAR_WIDTH), widest]
    ratios = np.array([each.opening_ratio for each in loads])
    corners = np.minimum([0.0, 1 - LEAST_SHARE, 1.0], widest.opening_ratio)
    return Sweep(
        facade(storeys(window_width), depth, a),
        (ratios, np.array([each.force / each.solid_force for each in loads])),
        (corners, area_factor(corners)),
        (ratios, np.array([each.net_force / each.solid_force for each in loads])),
    )
