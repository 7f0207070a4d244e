"""A log or a container against a column. Every size and property here is the kit's illustration."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from tsunami_lib.inputs import RHO, Array, G, Values
from tsunami_lib.loads import debris
from tsunami_lib.resistance import struck_column
from tsunami_lib.resistance.sections import column_moment

SPEEDS = np.linspace(0.0, 10.0, 51)  # m/s


@dataclass(frozen=True)
class Column:
    """A square RC column, fixed at both ends."""

    side_mm: float = 600.0
    bar_percent: float = 0.6  # tension bars, of the whole section
    axial: float = 900.0
    height: float = 3.0  # clear
    yield_n_mm2: float = 345.0
    concrete_n_mm2: float = 24.0
    modulus: float = 2.5e7
    poisson: float = 0.2
    density: float = 2.4

    @property
    def side(self) -> float:
        return self.side_mm / 1e3

    @property
    def bar_area_mm2(self) -> float:
        return self.bar_percent / 100 * self.side_mm**2

    @cached_property
    def moment(self) -> float:
        return column_moment(
            bar_area_mm2=self.bar_area_mm2,
            yield_n_mm2=self.yield_n_mm2,
            width_mm=self.side_mm,
            depth_mm=self.side_mm,
            concrete_n_mm2=self.concrete_n_mm2,
            axial=self.axial,
        )

    @cached_property
    def strength(self) -> float:
        return struck_column.lateral_strength(self.moment, self.height)

    @cached_property
    def stiffness(self) -> float:
        return struck_column.lateral_stiffness(self.side, self.height, self.modulus)

    @property
    def mass(self) -> float:
        return self.density * self.side**2 * self.height


# A formula with everything but `velocity` filled in. Its `keywords` say with what.
Formulas = dict[str, partial[Values]]


@dataclass(frozen=True)
class Log:
    diameter: float = 0.4
    length: float = 8.0
    stiffness: float = 2500.0
    yield_stress: float = 20e3
    matsutomi_c: float = debris.BORE
    ikeno_c: float = 2.0
    fema_c: float = 0.0
    unit_weight: float = 6.0

    @property
    def mass(self) -> float:
        return self.unit_weight / G * np.pi * self.diameter**2 / 4 * self.length

    def formulas(self, column: Column) -> Formulas:
        size = {"diameter": self.diameter, "length": self.length}
        return {
            "Matsutomi": partial(
                debris.matsutomi,
                **size,
                unit_weight=self.unit_weight,
                yield_stress=self.yield_stress,
                added_mass=self.matsutomi_c,
            ),
            "Ikeno–Tanaka": partial(
                debris.ikeno_tanaka, **size, mass=self.mass, added_mass=self.ikeno_c
            ),
            "FEMA": _fema(self, column),
        }


@dataclass(frozen=True)
class Container:
    """A 20-foot steel container, striking end on."""

    mass: float = 2.3
    stiffness: float = 80e3
    runup: float = 1.5
    duration: float = 0.02
    radius: float = 0.6
    fema_c: float = 0.3
    length: float = 6.1
    width: float = 2.4
    height: float = 2.6
    modulus: float = 2.05e8
    poisson: float = 0.3

    @property
    def draught(self) -> float:
        return self.mass / (RHO * self.length * self.width)

    def formulas(self, column: Column) -> Formulas:
        return {
            "Arikawa": partial(
                debris.arikawa,
                mass=self.mass,
                radius=self.radius,
                modulus=self.modulus,
                poisson=self.poisson,
                target_mass=column.mass,
                target_modulus=column.modulus,
                target_poisson=column.poisson,
            ),
            "Mizutani": partial(
                debris.mizutani,
                mass=self.mass,
                width=self.width,
                runup=self.runup,
                duration=self.duration,
            ),
            "FEMA": _fema(self, column),
        }


@dataclass(frozen=True)
class Impact:
    """Forces in kN, by the name of the formula. `curves` are the forces at `SPEEDS`."""

    body: Log | Container
    column: Column
    velocity: float
    formulas: Formulas
    forces: dict[str, float]
    curves: dict[str, Array]

    @property
    def scatter(self) -> float:
        """The largest force over the smallest."""
        return max(self.forces.values()) / min(self.forces.values())

    @property
    def exceeding(self) -> list[str]:
        return [name for name, force in self.forces.items() if force > self.column.strength]


def impact(body: Log | Container, column: Column, velocity: float) -> Impact:
    """The object moves with the flow, and meets only the formulas that were made for it."""
    formulas = body.formulas(column)
    forces = {name: formula(velocity=velocity) for name, formula in formulas.items()}
    curves = {name: formula(velocity=SPEEDS) for name, formula in formulas.items()}
    return Impact(body, column, velocity, formulas, forces, curves)


@dataclass(frozen=True)
class Pulse:
    """The force in a linear spring, from first touch until the mass stands still."""

    stiffness: float
    times: Array
    forces: Array


def pulse(velocity: float, mass: float, stiffness: float) -> Pulse:
    phase = np.linspace(0, np.pi / 2, 40)
    peak = debris.spring_force(velocity, mass, stiffness)
    return Pulse(stiffness, phase * np.sqrt(mass / stiffness), peak * np.sin(phase))


@dataclass(frozen=True)
class Blow:
    """One instant of a pulse, in s, kN and m. It is held once the mass stands still."""

    pulse: Pulse
    time: float
    force: float

    @property
    def squeeze(self) -> float:
        return self.force / self.pulse.stiffness

    @property
    def stopped(self) -> bool:
        return bool(self.time >= self.pulse.times[-1])


def blow(velocity: float, mass: float, stiffness: float, time: float) -> Blow:
    whole = pulse(velocity, mass, stiffness)
    time = min(time, float(whole.times[-1]))
    return Blow(whole, time, float(whole.forces[-1] * np.sin(time * np.sqrt(stiffness / mass))))


def _fema(body: Log | Container, column: Column) -> partial[Values]:
    stiffness = debris.series_stiffness(body.stiffness, column.stiffness)
    return partial(debris.fema, mass=body.mass, stiffness=stiffness, added_mass=body.fema_c)
