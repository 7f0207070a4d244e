"""The scenarios of the lesson on Japan and FEMA: one hazard map, read by both methods."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from tsunami_lib.inputs import RHO, Array, G, Values
from tsunami_lib.loads import fema
from tsunami_lib.loads.pressure import load_height, wave_force, wave_pressure
from tsunami_lib.roots import crossing

DEEPEST = 10.0  # m on the map. The pictures leave room for it, and so hold still as the water rises


@dataclass(frozen=True)
class Reading:
    """FEMA's margin and water. Either can be exchanged for Japan's, to see what it is worth."""

    margin: bool = True
    sediment: bool = True

    @property
    def factor(self) -> float:
        return fema.RUNUP_FACTOR if self.margin else 1.0

    @property
    def rho(self) -> float:
        return fema.RHO if self.sediment else RHO

    @property
    def g(self) -> float:
        return fema.G if self.sediment else G


AS_PUBLISHED = Reading()


@dataclass(frozen=True)
class Site:
    """A site, or an array of them. The mapped water is taken as level from here to the run-up."""

    depth: Values  # on the map, above the ground
    ground: Values  # above the datum
    reading: Reading = AS_PUBLISHED

    @property
    def mapped_runup(self) -> Values:
        return self.ground + self.depth

    @cached_property
    def runup(self) -> Values:
        return fema.design_runup(self.mapped_runup, factor=self.reading.factor)

    @cached_property
    def fema_depth(self) -> Values:
        return fema.design_depth(runup=self.runup, ground=self.ground)

    @cached_property
    def flux(self) -> Values:
        return fema.momentum_flux(runup=self.runup, ground=self.ground, g=self.reading.g)

    def drag(self, width: float) -> Values:
        return fema.drag_force(width=width, **self._arguments)

    def impulse(self, width: float) -> Values:
        return fema.impulsive_force(width=width, **self._arguments)

    def hydrostatic(self, width: float, height: float, toe: float) -> Values:
        return fema.hydrostatic_force(width=width, height=height, toe=toe, **self._arguments)

    @cached_property
    def drag_a(self) -> Values:
        return fema.implied_coefficient(force=self.drag(1.0), depth=self.depth, width=1.0)

    @cached_property
    def impulse_a(self) -> Values:
        return fema.implied_coefficient(force=self.impulse(1.0), depth=self.depth, width=1.0)

    @property
    def _arguments(self) -> dict[str, Values]:
        water = {"rho": self.reading.rho, "g": self.reading.g}
        return {"runup": self.runup, "ground": self.ground, **water}


@dataclass(frozen=True)
class Building:
    site: Site
    width: float
    roof: float
    load_height: float
    foot_pressure: float  # of Japan's triangle
    japan: float
    drag: float
    impulse: float

    @property
    def overtopped(self) -> bool:
        return self.site.fema_depth > self.roof

    @property
    def impulse_pressure(self) -> float:
        """The impulse spread evenly over the wetted face: the kit's own picture of it."""
        return self.impulse / (self.width * min(self.site.fema_depth, self.roof))


def building(site: Site, a: float, width: float, roof: float) -> Building:
    japan, top = wave_force(0, roof, site.depth, a, width), load_height(site.depth, a)
    foot = wave_pressure(0, site.depth, a)
    return Building(site, width, roof, top, foot, japan, site.drag(width), site.impulse(width))


@dataclass(frozen=True)
class Slope:
    """Every site from the shore to the mapped run-up. A position is ground level over run-up."""

    site: Site
    a: float
    position: float
    crossover: float  # above this position FEMA's impulse is the greater
    positions: Array
    sites: Site
    japan: float  # on 1 m of width, as is the impulse
    impulse: float
    heights: Array  # of Japan's triangle and of the one that FEMA implies, at `site`
    tips: tuple[Array, ...]  # the levels that those two reach, at `sites`


def slope(mapped_runup: float, position: float, a: float, reading: Reading = AS_PUBLISHED) -> Slope:
    def at(place: Values) -> Site:
        return Site(mapped_runup * (1 - place), mapped_runup * place, reading)

    # Closer together near the top, where the curves are steep. At the very top h is zero.
    positions = 1 - np.linspace(1, 0.03, 60) ** 2
    site, sites = at(position), at(positions)
    heights = load_height(site.depth, [a, site.impulse_a])
    tips = tuple(sites.ground + load_height(sites.depth, each) for each in (a, sites.impulse_a))
    forces = wave_force(0, heights[0], site.depth, a, 1), site.impulse(1)
    return Slope(site, a, position, crossover(a, reading), positions, sites, *forces, heights, tips)


@lru_cache(maxsize=128)
def crossover(a: float, reading: Reading = AS_PUBLISHED) -> float:
    """The position on the slope at which FEMA's impulse equals the triangle with this a."""
    ground = crossing(lambda level: Site(1.0, level, reading).impulse_a, a, 0.0, 10.0)
    return ground / (ground + 1)


@dataclass(frozen=True)
class WallPanel:
    """One panel of a watertight wall. `toe` and `top` are above the ground."""

    site: Site
    toe: float
    top: float
    load_height: float
    foot_pressures: tuple[float, float]  # at the ground: Japan's and FEMA's
    japan: float
    fema: float


def wall_panel(site: Site, a: float, width: float, height: float, toe: float) -> WallPanel:
    japan, top = wave_force(toe, toe + height, site.depth, a, width), load_height(site.depth, a)
    still = wave_pressure(0, site.fema_depth, 1.0, rho=site.reading.rho, g=site.reading.g)
    feet = wave_pressure(0, site.depth, a), still
    return WallPanel(
        site, toe, toe + height, top, feet, japan, site.hydrostatic(width, height, toe)
    )


def ladder(depth: float, ground: float, width: float) -> list[tuple[str, float, float]]:
    """FEMA's force built up one assumption at a time: (what is added, force, implied a)."""
    published = Site(depth, ground)
    bare = Site(depth, ground, Reading(margin=False, sediment=False))
    muddy = Site(depth, ground, Reading(margin=False))
    forces = {
        "Drag at the mapped depth, in Japan's water": bare.drag(width),
        "In FEMA's heavier water": muddy.drag(width),
        "With the run-up raised by 30 %": published.drag(width),
        "As the impulse of a bore": published.impulse(width),
    }
    return [
        (name, force, fema.implied_coefficient(force=force, depth=depth, width=width))
        for name, force in forces.items()
    ]
