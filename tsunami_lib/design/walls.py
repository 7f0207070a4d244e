"""How walls that run along the flow share each storey's shear with the frame.

The file gives their area but not their place, so each part is given the most that it could take.
"""

from dataclasses import dataclass

import numpy as np

from tsunami_lib.design.grid import Grid
from tsunami_lib.design.loading import Loading, from_above
from tsunami_lib.design.model import Direction, along
from tsunami_lib.inputs import Array
from tsunami_lib.resistance.routes import route_capacity, storey_stiffness

THICK_WALL_MM = 300.0  # taken where no thickness is given: thicker walls fill fewer bays


@dataclass(frozen=True, eq=False)
class Walls:
    """In kN, for each storey below any penthouse."""

    strength: Array  # that is counted on
    left_over: Array  # the shear that the frame must then take
    frame_shears: Array  # that, or the frame's share by stiffness if it is more
    wall_shears: Array  # the most that the walls could take
    couples: Array  # the push and pull under the two ends of one wall


def walls(loads: Loading, direction: Direction, plan: Grid) -> Walls:
    storeys, column = loads.building.ordinary, loads.members.column[direction]
    shears = loads.directions[direction].worst.shears[: len(storeys)]
    method = along(loads.building.structure, "method", direction)
    areas = np.array([along(storey, "wall_area", direction) or 0.0 for storey in storeys])
    columns = plan.present[: len(storeys)].sum(axis=2) @ plan.counts
    columns = columns * column.width * column.depth / 1e6
    # A route's column area includes the walls that are not bearing walls.
    others = np.maximum([storey.column_area or 0.0 for storey in storeys] - columns, 0.0)

    def capacity(route: str, others: Array) -> Array:
        return route_capacity(
            route, wall_area=areas, column_area=others, concrete_n_mm2=column.concrete
        )

    strength, share = 0 * shears, np.ones_like(shears)
    if method != "pushover":  # which counts on no wall
        is_route = method.startswith("route")
        strength = capacity(method.removeprefix("route ") if is_route else "2-2", others * is_route)
        bare, braced = (
            storey_stiffness(wall_area=each, column_area=columns, height=1) for each in (0, areas)
        )
        share = bare / braced
    left_over = np.maximum(shears - strength, 0.0)
    most = np.minimum(shears, capacity("1", 0 * others))
    pulls = couples(loads, plan, most, walled_bays(loads, direction, plan))
    return Walls(strength, left_over, np.maximum(share * shears, left_over), most, pulls)


def walled_bays(loads: Loading, direction: Direction, plan: Grid) -> Array:
    """How many whole bays each storey's walls can fill, and at least one."""
    storeys = loads.building.ordinary
    areas = np.array([along(storey, "wall_area", direction) or 0.0 for storey in storeys])
    thickness = np.nan_to_num(loads.members.wall.depth, nan=THICK_WALL_MM) / 1e3
    bays = areas / (thickness * plan.along.spans[: len(storeys)])
    most = (plan.along.bays * (plan.across.bays + 1))[: len(storeys)]
    return np.clip(np.floor(bays + 1e-9), 1, most)


def couples(loads: Loading, plan: Grid, shears: Array, bays: Array) -> Array:
    """P = Σ Q·H/(n·l) in kN at each storey's foot, for n walls or braces, each one bay long."""
    heights = np.array([storey.height for storey in loads.building.ordinary])
    return from_above(shears * heights / (bays * plan.along.spans[: len(heights)]))
