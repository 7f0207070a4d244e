"""The forces in the frame under one direction of flow, for all the checks that need them.

Buoyancy may or may not have arrived, so the frame is taken at its lightest and at its heaviest.
A member may or may not have yielded, so it is taken both elastic and as a pushover leaves it.
"""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from tsunami_lib.design.grid import Grid, axis, grid
from tsunami_lib.design.loading import Loading, from_above
from tsunami_lib.design.model import DIRECTIONS, Direction, along
from tsunami_lib.design.sections import BAYS, COLUMN, GIRDER, MATERIALS, Section, Sections
from tsunami_lib.design.walls import Walls, walls
from tsunami_lib.inputs import Array
from tsunami_lib.resistance import struck
from tsunami_lib.resistance.linked_frames import Forces, LinkedFrames, Pushed
from tsunami_lib.resistance.members import Member, rc_column, rc_stiffness
from tsunami_lib.resistance.sections import beam_moment

# A larger analysis would stall the page.
MOST_BAYS, MOST_MEMBERS, MOST_TERMS = 20, 1000, 3e6
_WELL_BELOW_BALANCE = 0.3  # of b·D·Fc
_column = lru_cache(maxsize=64)(rc_column)


@dataclass(frozen=True, eq=False)
class State:
    """The frame under the design load. Arrays are [storey, kind of frame, line]."""

    name: str  # such as "G + P + T, flooded"
    gravity: Array  # kN in each column, by floor area
    forces: Forces  # its axial forces are what the frame adds to `gravity`

    @property
    def axial(self) -> Array:
        return self.gravity + self.forces.axial


@dataclass(frozen=True, eq=False)
class Analysis:
    """Of the storeys below any penthouse."""

    loads: Loading
    direction: Direction
    plan: Grid
    heights: Array
    walls: Walls
    states: tuple[State, ...]  # the elastic ones first
    pushovers: dict[str, Pushed]  # under the shear that the walls leave, by the name of the state
    push_needs: tuple[str, ...]

    @property
    def present(self) -> Array:
        return self.plan.present[: len(self.heights)].astype(float)

    @property
    def column(self) -> Section:
        return self.loads.members.column[self.direction]

    @property
    def clear_spans(self) -> Array:
        return self.plan.along.spans[: len(self.heights)] - self.column.depth / 1e3


def frame_needs(members: Sections) -> list[str]:
    """The keys that a frame lacks, or what makes it impossible."""
    if needs := members.missing(*BAYS, *MATERIALS, *COLUMN, *GIRDER):
        return needs
    storeys = members.building.ordinary
    spans = {each: axis(members.building, each).spans[: len(storeys)] for each in DIRECTIONS}
    faults = {
        "bays that are wider than column.size_mm": any(
            (spans[each] <= members.column[each].depth / 1e3).any() for each in DIRECTIONS
        ),
        "storeys that are higher than girder.depth_mm": (
            members.girder.depth / 1e3 >= [storey.height for storey in storeys]
        ).any(),
        "a column with room for column.bar_area_mm2": any(
            column.overfull for column in members.column.values()
        ),
        "a girder with room for girder.bar_area_mm2": members.girder.overfull,
    }
    return [need for need, found in faults.items() if found]


def analyse(loads: Loading, direction: Direction) -> Analysis | list[str]:
    """The analysis, or what it needs."""
    building, members = loads.building, loads.members
    if needs := frame_needs(members):
        return needs
    plan, count = grid(building, direction), len(building.ordinary)
    if count * (2 * plan.present[0].size) ** 2 > MOST_TERMS:
        return ["fewer storeys, bays or set-backs, as the frame is too large to analyse"]
    heights = np.array([storey.height for storey in building.ordinary])
    bracing = walls(loads, direction, plan)
    cases = {
        f"{loads.combinations[0].name}, flooded": loads.combinations[0].weights - loads.lifts,
        f"{loads.combinations[-1].name}, with no buoyancy": loads.combinations[-1].weights,
    }
    gravity = {
        name: from_above(w[:, None, None] * plan.shares)[:count] for name, w in cases.items()
    }
    whole = _frames(members, direction, count)
    elastic = whole.elastic(bracing.frame_shears)
    states = [State(name, weight, elastic) for name, weight in gravity.items()]
    pushovers: dict[str, Pushed] = {}
    push_needs = []
    if _is_pushed(loads, direction) and bracing.left_over.any():
        bays = plan.present.shape[2] - 1
        # Storeys further up are only weight. Leaving their strength out errs on the low side.
        kept = min(count, MOST_MEMBERS // (2 * bays + 1))
        if bays > MOST_BAYS or bracing.left_over[kept:].any():
            push_needs = [
                f"another method, as a pushover takes up to {MOST_BAYS} bays "
                f"and {MOST_MEMBERS} members"
            ]
        else:
            try:
                pushovers = _push(members, direction, gravity, bracing.left_over[:kept])
            except ValueError as failure:
                push_needs = [f"stated capacities, as {failure}"]
    states += [
        State(name, gravity[name], _beyond_gravity(pushed.at_load, gravity[name], elastic))
        for name, pushed in pushovers.items()
    ]
    return Analysis(
        loads, direction, plan, heights, bracing, tuple(states), pushovers, tuple(push_needs)
    )


def _push(
    members: Sections, direction: Direction, gravity: dict[str, Array], shears: Array
) -> dict[str, Pushed]:
    """The lightest frame, then the heaviest.

    Until columns near their balance point, weight only strengthens them. The second frame then
    matters only for its forces at the design load.
    """
    frames, column = _frames(members, direction, len(shears)), members.column[direction]
    light, heavy = (each[: len(shears)] for each in gravity.values())
    first = frames.push(-np.diff(light, axis=0, append=0.0), shears)
    squash = column.crushing[: len(shears), None, None]
    helps = (first.at_end.axial + heavy - light < _WELL_BELOW_BALANCE * squash).all()
    second = frames.push(-np.diff(heavy, axis=0, append=0.0), shears, to_the_end=not helps)
    return dict(zip(gravity, (first, second), strict=True))


def _is_pushed(loads: Loading, direction: Direction) -> bool:
    given = [along(storey, "capacity", direction) for storey in loads.building.ordinary]
    return None in given and along(loads.building.structure, "method", direction) != "stated"


def _beyond_gravity(pushed: Forces, gravity: Array, elastic: Forces) -> Forces:
    """A pushover's forces less the weight, with elastic ones for any storeys that it left out."""
    kept = len(pushed.axial)
    lower = replace(pushed, axial=pushed.axial - gravity[:kept])
    pairs = zip(vars(lower).values(), vars(elastic).values(), strict=True)
    return Forces(*(np.concatenate([low, high[kept:]]) for low, high in pairs))


@lru_cache(maxsize=4)
def _frames(members: Sections, direction: Direction, storeys: int) -> LinkedFrames:
    plan, rows = grid(members.building, direction), slice(storeys)
    column, girder, spans = members.column[direction][rows], members.girder[rows], plan.along.spans
    clear = spans[rows] - column.depth / 1e3
    # A girder's end moments cannot pass those that its shear strength can balance.
    by_shear = struck.shear_strength(**girder.in_shear(clear / 2)) * clear / 2
    strengths = np.minimum(beam_moment(**girder.as_beam), by_shear)
    return LinkedFrames(
        np.array([storey.height for storey in members.building.storey[rows]]),
        np.minimum(spans[rows], spans[0]),  # longer girders would understate the columns' forces
        tuple(_column(**column[storey].as_column) for storey in range(storeys)),
        tuple(_girder(*each) for each in zip(strengths, girder.width, girder.depth, strict=True)),
        plan.counts,
        plan.present[rows],
    )


@lru_cache(maxsize=64)
def _girder(strength: float, width: float, depth: float) -> Member:
    return Member(float(strength), *rc_stiffness(width_mm=width, depth_mm=depth))
