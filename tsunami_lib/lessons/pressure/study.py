"""The scenarios of the pressure lesson."""

from dataclasses import dataclass

import numpy as np

from tsunami_lib.inputs import Array, G
from tsunami_lib.loads.facade import Band, FacadeLoad, facade_load, floor_forces, storey_shears
from tsunami_lib.loads.pressure import (
    coefficient_from_froude,
    depth_coefficient,
    depth_coefficient_reason,
    froude_number,
    load_height,
    specific_energy,
    wave_force,
    wave_pressure,
)

# The kit's own yardstick: ½ρV² of a 60 m/s gust in air of 1.22 kg/m³, in kN/m².
GUST_SPEED = 60.0
GUST_PRESSURE = 0.5 * 1.22e-3 * GUST_SPEED**2


@dataclass(frozen=True)
class Site:
    depth: float
    shielded: bool
    distance: float
    accelerating_flow: bool
    a: float
    reason: str
    force_per_metre: dict[float, float]  # on a tall face, for each design value of a


def site(depth: float, shielded: bool, distance: float, accelerating_flow: bool) -> Site:
    where = (shielded, distance, accelerating_flow)
    a = depth_coefficient(*where)
    forces = {each: wave_force(0, load_height(depth, each), depth, each, 1) for each in (1.5, 2, 3)}
    reason = depth_coefficient_reason(*where)
    return Site(depth, *where, a, reason, forces)


@dataclass(frozen=True)
class Strip:
    """The load between two heights on a face that may narrow at one level."""

    load: FacadeLoad
    load_height: float
    roof: float
    pieces: tuple[Band, ...]  # the loaded part of each band, if any
    forces: tuple[float, ...]
    force: float
    centre: float  # height at which the force acts
    base_pressure: float

    @property
    def tonnes(self) -> float:
        return self.force / G

    @property
    def gusts(self) -> float:
        return self.base_pressure / GUST_PRESSURE


def strip(bands: list[Band], depth: float, a: float, z1: float, z2: float) -> Strip:
    if z1 > z2:
        raise ValueError(f"The lower limit z₁ = {z1:g} m is above the upper limit z₂ = {z2:g} m.")
    load, top = facade_load(bands, depth, a), load_height(depth, a)
    spans = [(max(band.bottom, z1), min(band.top, z2, top), band.width) for band in bands]
    pieces = tuple(Band(*span) for span in spans if span[1] > span[0])
    forces = tuple(load.force_between(piece.bottom, piece.top) for piece in pieces)
    force, moment = sum(forces), load.moment_above(z1) - load.moment_above(z2)
    centre = moment / force if force else 0.0
    base = wave_pressure(0, depth, a)
    return Strip(load, top, bands[-1].top, pieces, forces, force, centre, base)


def stepped_face(roof: float, width: float, step: float, upper_width: float) -> list[Band]:
    if step >= roof:
        raise ValueError(f"The step at {step:g} m must be below the roof at {roof:g} m.")
    return [Band(0, step, width), Band(step, roof, upper_width)]


@dataclass(frozen=True)
class Storeys:
    load: FacadeLoad
    load_height: float
    heights: tuple[float, ...]
    levels: Array  # the ground, each floor and the roof
    forces: Array  # at each level: the first goes straight to the foundation
    shears: Array


def storeys(depth: float, a: float, count: int, height: float, width: float) -> Storeys:
    load, heights = facade_load([Band(0, count * height, width)], depth, a), (height,) * count
    shears = storey_shears(load, heights)
    forces = np.append(load.force - shears[0], floor_forces(load, heights))
    return Storeys(load, load_height(depth, a), heights, np.cumsum([0, *heights]), forces, shears)


@dataclass(frozen=True)
class Flow:
    velocity: float
    depth: float
    froude: float
    a: float
    load_height: float
    energy: float
    curve: tuple[Array, Array]  # a against Fr


def flow(velocity: float, depth: float, drag_coefficient: float) -> Flow:
    froude = froude_number(velocity, depth)
    a = coefficient_from_froude(froude, drag_coefficient)
    span = np.array([0.0, max(3.0, froude)])
    curve = span, coefficient_from_froude(span, drag_coefficient)
    energy = specific_energy(depth, froude)
    return Flow(velocity, depth, froude, a, load_height(depth, a), energy, curve)
