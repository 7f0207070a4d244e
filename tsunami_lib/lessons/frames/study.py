"""The scenarios of the frames lesson. The concrete buildings are the kit's own illustrations."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import pairwise

import numpy as np

from tsunami_lib.cases.frames import SteelFrame, steel_frames
from tsunami_lib.inputs import Array
from tsunami_lib.loads.base_shear import FLOOR_WEIGHT, STOREY_HEIGHT
from tsunami_lib.loads.buoyancy import Level, flooded_buoyancy
from tsunami_lib.loads.facade import Band, facade_load, floor_forces, storey_shears
from tsunami_lib.resistance.frames import Frame, FrameState, Hinge, Pushover, pushover
from tsunami_lib.resistance.members import Member, rc_column, rc_stiffness
from tsunami_lib.resistance.routes import (
    RouteCheck,
    natural_period,
    route_check,
    seismic_floor_forces,
)

SPAN = 6.0  # m between columns, both ways
SLAB, BEAM_WIDTH, BEAM_DEPTH = 0.15, 0.45, 0.8  # m
BAR_RATIO = 0.006  # of a column's section, on each face
BAR_YIELD, CONCRETE = 380.0, 24.0  # N/mm²
BLOCK_BAYS = (2, 4)  # of the walled block: along the flow, and across it


@dataclass(frozen=True)
class Push:
    """A frame part of the way through its pushover."""

    analysis: Pushover
    share: float  # of the collapse load

    @cached_property
    def state(self) -> FrameState:
        return self.analysis.at(self.share * self.analysis.capacity)

    @property
    def collapsed(self) -> bool:
        return self.share >= 1

    @cached_property
    def formed(self) -> dict[Hinge, FrameState]:
        """Each hinge so far, in order, with the state in which it first appeared."""
        shear = self.share * self.analysis.capacity
        first = _first_appearances(self.analysis)
        return {hinge: state for hinge, state in first.items() if state.base_shear <= shear}

    @property
    def order(self) -> dict[Hinge, int]:
        """Each hinge so far with its turn, from 1. Those that form together share one."""
        turns = list(dict.fromkeys(self.formed.values()))
        return {hinge: turns.index(state) + 1 for hinge, state in self.formed.items()}

    @property
    def next_share(self) -> float:
        """The share at which the next hinge forms, or 1 if none is left to."""
        shares = (
            state.base_shear / self.analysis.capacity
            for state in _first_appearances(self.analysis).values()
        )
        return next((each for each in shares if each > self.share), 1.0)


@dataclass(frozen=True)
class Swayed:
    """A frame whose roof is moved by `sway` m. Past collapse, only its hinges turn further."""

    push: Push
    sway: float


@dataclass(frozen=True)
class Block:
    """One interior frame of a concrete block, with the water around it."""

    storeys: int = 4
    bays: int = 2
    column_mm: float = 700.0
    beam_moment: float = 800.0  # kN·m
    fixed_base: bool = True
    depth: float = 6.2
    a: float = 1.5
    cladding: bool = True
    buoyancy: bool = True
    air: float = 0.8  # m trapped under each slab
    earthquake: bool = False

    @property
    def section(self) -> dict[str, float]:
        """The columns, as `column_moment` takes them."""
        return {
            "bar_area_mm2": BAR_RATIO * self.column_mm**2,
            "yield_n_mm2": BAR_YIELD,
            "width_mm": self.column_mm,
            "depth_mm": self.column_mm,
            "concrete_n_mm2": CONCRETE,
        }

    @property
    def floor_weight(self) -> float:
        return FLOOR_WEIGHT * self.bays * SPAN**2

    @property
    def levels(self) -> list[Level]:
        area, floors = self.bays * SPAN**2, STOREY_HEIGHT * np.arange(self.storeys + 1)
        return [
            Level(bottom=low, top=top, area=area, weight=self.floor_weight, air=self.air, slab=SLAB)
            for low, top in pairwise(floors.tolist())
        ]

    @property
    def pockets(self) -> list[tuple[float, float]]:
        """The bottom and the top in m of the trapped air that counts as buoyancy."""
        if self.earthquake or not self.buoyancy or not self.air:
            return []
        sealed = [level for level in self.levels if level.window_head < self.depth]
        return [(level.window_head, min(level.ceiling, self.depth)) for level in sealed]


@dataclass(frozen=True)
class BlockPush:
    block: Block
    push: Push
    contrast: Pushover | None  # without buoyancy or, for an earthquake, under the tsunami
    demand: float  # kN: the tsunami's shear in the first storey

    @property
    def uplift(self) -> float:
        frame = self.push.analysis.frame
        return self.block.storeys * self.block.floor_weight - sum(frame.weights)


@dataclass(frozen=True)
class SteelPush:
    steel: SteelFrame
    push: Push
    cladding: bool
    wall_load: float  # kN, as are the next two
    clad_shear: float  # in the first storey, with the cladding in place
    beam_forces: list[float]
    hinges: Mapping[str, tuple[int, float]]  # printed, as M_c and M_b: how many, and their moment

    @property
    def demand(self) -> float:
        return sum(self.push.analysis.forces)


@dataclass(frozen=True)
class Rivals:
    """A steel frame's printed mechanism, and the one that its pushover finds."""

    steel: SteelFrame
    found: Pushover


@dataclass(frozen=True)
class WalledBlock:
    check: RouteCheck
    shears: Array  # kN, from the tsunami
    walls: int
    thickness: float  # m
    column: float  # m square
    wall_area: float  # m²
    column_area: float  # m²


def block_push(block: Block, share: float) -> BlockPush:
    analysis = _analyse(block)
    if not analysis.capacity:
        raise ValueError(
            "These columns fail under weight and buoyancy alone, before any push. Make them larger."
        )
    other = replace(block, earthquake=False, buoyancy=block.earthquake and block.buoyancy)
    contrast = None if other == block else _analyse(other)
    return BlockPush(block, Push(analysis, share), contrast, sum(_tsunami_forces(block)))


def steel_push(storeys: int, cladding: bool, share: float) -> SteelPush:
    steel, push = steel_frames()[storeys - 1], Push(_steel(storeys, cladding), share)
    members = {"column": steel.frame.columns[0], "beam": steel.frame.beams[0]}
    counts = Counter(hinge.kind for hinge in steel.hinges)
    hinges = {
        f"M_{kind[0]}": (count, members[kind].moment_at(0.0)) for kind, count in counts.items()
    }
    loads = steel.full_load(), steel.full_load(above=steel.frame.heights[0] / 2)
    return SteelPush(steel, push, cladding, *loads, steel.beam_forces().tolist(), hinges)


def rivals() -> Rivals:
    return Rivals(steel_frames()[2], _steel(3, False))


def portal_stages() -> list[Push]:
    """A portal while elastic, with its first hinges, and at collapse."""
    return [Push(_portal(), share) for share in (0.5, 0.92, 1.0)]


def swayed_portal(sway: float) -> Swayed:
    analysis = _portal()
    shear = float(np.interp(sway, *analysis.curve))
    return Swayed(Push(analysis, shear / analysis.capacity), sway)


def walled_block(
    route: str,
    storeys: int,
    walls: int,
    thickness_mm: float,
    column_mm: float,
    concrete: float,
    depth: float,
    a: float,
) -> WalledBlock:
    """A windowless block with `walls` bearing walls along the flow, alike in every storey."""
    along, across = BLOCK_BAYS
    thickness, column, heights = thickness_mm / 1e3, column_mm / 1e3, [STOREY_HEIGHT] * storeys
    wall_area = walls * thickness * along * (SPAN - column)
    column_area = (along + 1) * (across + 1) * column**2
    floor = FLOOR_WEIGHT * along * across * SPAN**2
    check = route_check(
        route,
        heights=heights,
        weights=[floor] * storeys,
        wall_area=wall_area,
        column_area=column_area,
        concrete_n_mm2=concrete,
    )
    shears = storey_shears(facade_load([Band(0, check.height, across * SPAN)], depth, a), heights)
    return WalledBlock(check, shears, walls, thickness, column, wall_area, column_area)


@cache
def _portal() -> Pushover:
    return pushover(Frame([4.0], [5.0], Member(200.0, 4e4), Member(300.0, 1.5e4)), [1.0])


@lru_cache(maxsize=32)
def _analyse(block: Block) -> Pushover:
    weights = np.full(block.storeys, block.floor_weight)
    if block.earthquake:
        period = natural_period(block.storeys * STOREY_HEIGHT)
        forces = tuple(seismic_floor_forces(weights, period))
    else:
        forces = _tsunami_forces(block)
        if block.buoyancy:
            weights -= [flooded_buoyancy([level], block.depth).total for level in block.levels]
    stiffness = rc_stiffness(width_mm=1e3 * BEAM_WIDTH, depth_mm=1e3 * BEAM_DEPTH)
    frame = Frame(
        [STOREY_HEIGHT] * block.storeys,
        [SPAN] * block.bays,
        rc_column(**block.section),
        Member(block.beam_moment, *stiffness),
        weights,
        block.fixed_base,
    )
    return pushover(frame, forces)


@lru_cache(maxsize=32)
def _tsunami_forces(block: Block) -> tuple[float, ...]:
    """Without cladding, only the column and the beams of the struck face stop the water."""
    gap = 0.0 if block.cladding else SPAN - block.column_mm / 1e3
    bands = []
    for storey in range(block.storeys):
        bottom, top = storey * STOREY_HEIGHT, (storey + 1) * STOREY_HEIGHT
        bands += [Band(bottom, top - BEAM_DEPTH, SPAN, gap), Band(top - BEAM_DEPTH, top, SPAN)]
    load = facade_load(bands, block.depth, block.a)
    return tuple(floor_forces(load, [STOREY_HEIGHT] * block.storeys).tolist())


@lru_cache(maxsize=6)
def _steel(storeys: int, cladding: bool) -> Pushover:
    steel = steel_frames()[storeys - 1]
    if not cladding:
        return steel.pushover()
    face = [Band(0, steel.levels[-1], steel.width)]
    load = facade_load(face, steel.depth, 1.0, g=steel.unit_weight)
    return pushover(steel.frame, floor_forces(load, steel.frame.heights))


@lru_cache(maxsize=8)
def _first_appearances(analysis: Pushover) -> dict[Hinge, FrameState]:
    first: dict[Hinge, FrameState] = {}
    for state in analysis.states:
        for hinge in state.hinges:
            first.setdefault(hinge, state)
    return first
