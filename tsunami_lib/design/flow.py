"""Steps 2 and 3: the face that one direction of flow strikes, its force and the storey shears."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from tsunami_lib.design.grid import axis
from tsunami_lib.design.model import Direction, across, along
from tsunami_lib.design.sections import Sections
from tsunami_lib.inputs import Array
from tsunami_lib.loads.buoyancy import Level
from tsunami_lib.loads.facade import Band, FacadeLoad, facade_load, floor_forces, storey_shears


@dataclass(frozen=True, eq=False)
class Worst:
    """The greatest of each load as the water rises to the design depth, in kN and kN·m.

    It is the load at that depth, with two exceptions. While a·h is within 1F, that storey takes
    the whole force, as section 1-7 asks for shallow water. And the reduction for openings can
    grow faster than the load does.
    """

    force: float
    moment: float  # about the ground
    shears: Array


@dataclass(frozen=True)
class Flow:
    """The load from one direction, in kN and kN·m. Lists run from the ground up."""

    face: FacadeLoad  # an open storey has two bands: its columns, and the girder over them
    force: float
    overturning_moment: float  # about the ground
    storey_shears: tuple[float, ...]
    floor_forces: tuple[float, ...]
    worst: Worst
    needs: tuple[str, ...]  # the loads are too low unless this is empty


def flow(
    members: Sections, levels: Sequence[Level], depth: float, a: float, direction: Direction
) -> Flow:
    building, method = members.building, members.building.structure.opening_method
    lacking = members.missing(
        f"structure.bays_{across(direction)}", "column.size_mm", "girder.depth_mm"
    )
    bands = tuple(_bands(members, levels, direction, known=not lacking))
    heights = tuple(storey.height for storey in building.storey)
    face = facade_load(bands, depth, a, method)
    force, moment, shears = face.force, face.moment, storey_shears(face, heights)

    # The loads can only stop growing where a·h meets a change in the face.
    changes = {
        upper.bottom
        for lower, upper in pairwise(bands)
        if (lower.wall_width, lower.openings) != (upper.wall_width, upper.openings)
    }
    tops = [z for z in changes | {min(heights[0], a * depth)} if z <= a * depth]
    worst = np.max(
        [[force, moment, *shears], *(_loads_up_to(z, bands, heights, method) for z in tops)], axis=0
    )
    is_open = any(
        along(storey, "pilotis", direction) and level.bottom < a * depth
        for storey, level in zip(building.ordinary, levels, strict=False)
    )
    return Flow(
        face,
        force,
        moment,
        tuple(shears.tolist()),
        tuple(floor_forces(face, heights).tolist()),
        Worst(float(worst[0]), float(worst[1]), worst[2:]),
        tuple(lacking) * is_open,
    )


@lru_cache(maxsize=64)
def _loads_up_to(
    top: float, bands: tuple[Band, ...], heights: tuple[float, ...], method: str
) -> tuple[float, ...]:
    """The force, the moment and the storey shears when a·h is `top`."""
    face = facade_load(bands, top, 1.0, method)
    force, shears = face.force, storey_shears(face, heights)
    return force, face.moment, force if top <= heights[0] else shears[0], *shears[1:]


def _bands(
    members: Sections, levels: Sequence[Level], direction: Direction, known: bool
) -> Iterator[Band]:
    """Neither pilotis nor windows take away the front row's columns and girders (section 1-4)."""
    building, side = members.building, across(direction)
    rows = axis(building, side).bays + 1 if known else None
    for index, (storey, level) in enumerate(zip(building.storey, levels, strict=True)):
        width, columns, girder = along(storey, "length", side), 0.0, 0.0
        if rows is not None and not storey.penthouse:
            columns = min(rows[index] * members.column[direction].width[index] / 1e3, width)
            girder = min(members.girder.depth[index] / 1e3, level.height)
        open_width = min(width * along(storey, "pilotis", direction), width - columns)
        windows, room = width * along(storey, "opening_ratio", direction), width - columns
        if open_width and girder:
            soffit = max(level.top - girder, level.bottom)
            windows = max(min(windows, room - open_width), 0.0)
            yield Band(level.bottom, soffit, width, open_width, windows)
            yield Band(soffit, level.top, width)
        else:
            room = max(room * (1 - girder / level.height) - open_width, 0.0)
            yield Band(level.bottom, level.top, width, open_width, min(windows, room))
