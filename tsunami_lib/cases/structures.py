"""The survey's models of its structures: each has a capacity, and a load for any triangle.

Every assumption is a field, so `dataclasses.replace` varies it. Lengths are in m.
Source: NILIM Technical Note No. 636 (2011), section 6.5; the walls lesson for `FoldedWall`.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from tsunami_lib.cases.frames import SteelFrame
from tsunami_lib.cases.walls import Wall
from tsunami_lib.inputs import G, fraction, non_negative, positive
from tsunami_lib.loads.buoyancy import buoyant_force
from tsunami_lib.loads.pressure import wave_force, wave_moment
from tsunami_lib.resistance.back_analysis import equivalent_coefficient, pressure_ratio
from tsunami_lib.resistance.foundations import overturning_resistance, pile_pull_out
from tsunami_lib.resistance.frames import storey_mechanism
from tsunami_lib.resistance.sections import BAR_AREA_MM2, column_moment, round_bar_area_mm2
from tsunami_lib.resistance.walls import external_work

FLOOR_WEIGHT = 13.0  # kN/m²
CONCRETE_N_MM2 = 24.0
CONCRETE_WEIGHT = 2.4 * G  # kN/m³: not stated, but it fits both printed cantilevers
ROUNDED_G = 10.0  # fits the survey's net floor weights
PILE = {"length": 7.0, "perimeter": 0.94, "self_weight": 8.06}


@dataclass(frozen=True, kw_only=True)
class Structure(ABC):
    name: str
    place: str
    depth: float  # observed
    survived: bool

    unit: ClassVar[str]  # of the capacity and the load

    @property
    @abstractmethod
    def capacity(self) -> float: ...

    @abstractmethod
    def load(self, top: float) -> float:
        """The load from a pressure triangle that reaches `top` m."""

    @cached_property
    def hydrostatic_load(self) -> float:
        return self.load(float(positive("depth", self.depth)))

    @cached_property
    def alpha(self) -> float:
        return pressure_ratio(self.capacity, self.hydrostatic_load)

    @cached_property
    def a(self) -> float:
        """An upper bound on the depth coefficient if it survived, otherwise a lower bound."""
        return equivalent_coefficient(self.load, self.capacity, self.depth)


@dataclass(frozen=True, kw_only=True)
class Faced(Structure):
    """A building with a face across the flow, a share of which is `openings`."""

    length: float  # along the flow
    width: float
    storey: float
    openings: float
    air: float  # trapped under each floor
    floor_weight: float = FLOOR_WEIGHT

    def __post_init__(self) -> None:
        non_negative("air", self.air)
        positive("floor_weight", self.floor_weight)
        if fraction("openings", self.openings) == 1:
            raise ValueError("openings must leave some wall to load, but is 1")

    @property
    def net_width(self) -> float:
        """The survey takes openings off in full: the guideline's 0.7 floor is for design."""
        return self.width * (1 - self.openings)


@dataclass(frozen=True, kw_only=True)
class Reinforced(Structure):
    bar: str  # "φ22" is round, "D22" deformed
    bars: int  # in tension
    yield_n_mm2: float

    @property
    def bar_area_mm2(self) -> float:
        one = BAR_AREA_MM2.get(self.bar) or round_bar_area_mm2(float(self.bar.removeprefix("φ")))
        return float(non_negative("bars", self.bars)) * one

    @property
    @abstractmethod
    def section_mm(self) -> tuple[float, float]:
        """Across the flow and along it."""

    @property
    @abstractmethod
    def axial(self) -> float: ...

    @cached_property
    def moment(self) -> float:
        return column_moment(
            bar_area_mm2=self.bar_area_mm2,
            yield_n_mm2=self.yield_n_mm2,
            width_mm=self.section_mm[0],
            depth_mm=self.section_mm[1],
            concrete_n_mm2=CONCRETE_N_MM2,
            axial=self.axial,
        )


@dataclass(frozen=True, kw_only=True)
class SwayFrame(Faced, Reinforced):
    """An open ground storey that sways under the load on the closed storey above it."""

    columns: int
    rows: int  # of columns, seen from the side
    column_mm: float
    floors: int  # whose weight the columns carry

    unit = "kN"

    @property
    def height(self) -> float:
        return 2 * self.storey

    @property
    def section_mm(self) -> tuple[float, float]:
        return self.column_mm, self.column_mm

    @property
    def axial(self) -> float:
        net = self.floor_weight - buoyant_force(self.air, g=ROUNDED_G)
        return net * self.floors * self.length * self.width / self.columns

    @property
    def capacity(self) -> float:
        return storey_mechanism(self.columns, self.moment, self.storey)

    @property
    def stress(self) -> float:
        """The columns' mean shear stress in N/mm² under the hydrostatic load."""
        return 1e3 * self.hydrostatic_load / (self.columns * self.column_mm**2)

    def load(self, top: float) -> float:
        return wave_force(self.storey, self.height, top, 1, self.net_width)


@dataclass(frozen=True, kw_only=True)
class Cantilever(Reinforced):
    """A column, or a strip of wall, that breaks at its foot."""

    height: float
    width: float
    thickness: float
    round: bool

    unit = "kN·m"

    @property
    def section_mm(self) -> tuple[float, float]:
        return 1e3 * self.width, 1e3 * self.thickness

    @property
    def axial(self) -> float:
        area = self.width * self.thickness * (math.pi / 4 if self.round else 1)
        return CONCRETE_WEIGHT * area * self.height

    @property
    def capacity(self) -> float:
        return self.moment

    def load(self, top: float) -> float:
        return wave_moment(0, self.height, top, 1, self.width)


@dataclass(frozen=True, kw_only=True)
class Block(Faced):
    """A rigid building that tips about its downstream edge."""

    floor_areas: Sequence[float]  # m², from the foundation up
    air_storeys: int
    pile_count: int  # in tension
    lever: float
    piles: bool = True
    n_value: float = 10

    unit = "kN·m"

    @property
    def storeys(self) -> int:
        return len(self.floor_areas) - 1

    @property
    def height(self) -> float:
        return self.storeys * self.storey

    @property
    def foundation(self) -> float:
        return self.floor_weight * self.floor_areas[0]

    @property
    def superstructure(self) -> float:
        return self.floor_weight * sum(self.floor_areas[1:])

    @property
    def weight(self) -> float:
        return self.foundation + self.superstructure

    @property
    def buoyancy(self) -> float:
        return buoyant_force(self.air * self.length * self.width * self.air_storeys)

    @property
    def piles_counted(self) -> int:
        return self.pile_count if self.piles else 0

    @property
    def pull_out(self) -> float:
        return pile_pull_out(n_value=self.n_value, **PILE)

    @property
    def capacity(self) -> float:
        return overturning_resistance(
            weight=self.weight,
            buoyancy=self.buoyancy,
            length=self.length,
            count=self.piles_counted,
            pull_out=self.pull_out,
            lever=self.lever,
        )

    def load(self, top: float) -> float:
        return wave_moment(0, self.height, top, 1, self.net_width)


@dataclass(frozen=True, kw_only=True)
class Skeleton(Structure):
    """A steel frame, loaded on its bare beams or on its whole `cladding`.

    As in the survey, the whole load is set against one capacity, whatever the load's shape.
    """

    steel: SteelFrame
    cladding: bool = False
    strength: float = 1.0  # yield stress over the survey's

    unit = "kN"

    @property
    def height(self) -> float:
        return float(self.steel.levels[-1])

    @property
    def capacity(self) -> float:
        return float(positive("strength", self.strength)) * self.steel.capacity

    def load(self, top: float) -> float:
        loaded = self.steel.full_load if self.cladding else self.steel.beam_load
        return loaded(top / self.steel.depth) if top else 0.0


@dataclass(frozen=True, kw_only=True)
class FoldedWall(Structure):
    """Wall A or B, by virtual work. Water inside adds its own work to that of the hinges."""

    wall: Wall
    flooded: bool = False

    unit = "kN·m"

    @property
    def capacity(self) -> float:
        return self.wall.internal_work() + self.load(self.flooded * self.wall.inside_depth)

    def load(self, top: float) -> float:
        return external_work(self.wall.mechanism, top)
