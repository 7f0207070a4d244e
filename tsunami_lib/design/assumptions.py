"""What a result rests on: what is assumed, what is not checked, and input that is in doubt."""

from collections.abc import Callable, Iterator

import numpy as np

from tsunami_lib.design.grid import axis
from tsunami_lib.design.loading import (
    HEAVIEST_CONCRETE,
    SLAB,
    SNOW_SHARE,
    SUBCRITICAL_A,
    Loading,
    floors,
)
from tsunami_lib.design.members import WALL_COVER_MM
from tsunami_lib.design.model import DIRECTIONS, Building, Storey, across, along
from tsunami_lib.design.sections import BAYS, EFFECTIVE_DEPTH
from tsunami_lib.inputs import RHO, G
from tsunami_lib.loads.buoyancy import CONCRETE
from tsunami_lib.resistance.linked_frames import DRIFT_LIMIT

ASSUMPTIONS = (
    f"Water has ρ = {RHO:g} t/m³, and g = {G:g} m/s². Concrete weighs {CONCRETE:g} kN/m³.",
    "The load is static. It acts along x and along y in turn, and in either sense. Storeys are "
    "centred on one another, so nothing twists.",
    "Each check takes its worst depth up to the design depth, with buoyancy or without it.",
    f"Weights are dead plus live load. With heavy snow, {SNOW_SHARE:g} of the snow is added "
    "wherever that is worse. No earthquake acts at the same time.",
    "Openings span their storey's height. In an open storey, the front row of columns and its "
    f"girder stay loaded. Slabs are {SLAB:g} m thick. The ground is saturated.",
    "Members are of concrete, on the even grid of 1F. The effective depth is "
    f"{EFFECTIVE_DEPTH:g} of a beam or column, and a wall's thickness less {WALL_COVER_MM:g} mm.",
    "The file does not place its walls, so each check puts them where they do most harm.",
    "Forces in members and piles come from the frame, with rigid floors and supports. Each is the "
    "worse of the elastic force and, if there is a pushover, its force at the design load.",
    f"A pushover ends at a mechanism, or at a storey drift of 1/{1 / DRIFT_LIMIT:g}.",
    "The statics of steps 5, 6 and 11, and the N–M curve of a pile, are the kit's own. Shear "
    "strengths follow Japanese practice as commonly quoted, not an official text.",
)


def not_checked(building: Building) -> tuple[str, ...]:
    """What a refuge needs besides, about which the result says nothing."""
    left = ["the earthquake that comes first", "torsion", "the way up to the refuge"]
    left.append("slabs, joints and everyday loads")
    if not building.missing(*BAYS):
        count = len(building.ordinary)
        off = np.any([axis(building, each).off_grid[:count] for each in DIRECTIONS], axis=0)
        if off.any():
            named = floors((np.flatnonzero(off) + 1).tolist())
            left.append(f"the girders that carry {named}, which is off the grid of 1F")
    return (*left, *["the penthouse's own frame"] * building.storey[-1].penthouse)


def warnings(loads: Loading) -> tuple[str, ...]:
    return (*_outside_the_method(loads), *_storeys(loads), *_foundation(loads.building))


def _outside_the_method(loads: Loading) -> Iterator[str]:
    building, site = loads.building, loads.building.site
    if loads.a < SUBCRITICAL_A:
        yield f"a = {loads.a:g} is below the guideline's least design value of 1.5."
    if site.depth >= loads.levels[len(building.ordinary) - 1].top:
        yield "The water covers the roof."
    if site.accelerating_flow and site.froude is not None and site.froude < 1:
        yield "The site speeds the flow up, yet its Froude number is below 1. The number is used."
    if not building.structure.bearing_walls and building.wall.model_fields_set:
        yield "The outer walls are not bearing walls, so the wall's section is not checked."


def _storeys(loads: Loading) -> Iterator[str]:
    building, members = loads.building, loads.members

    def where(found: Callable[[int, Storey], object], sentence: str) -> list[str]:
        numbers = [i + 1 for i, storey in enumerate(building.ordinary) if found(i, storey)]
        return [sentence.format(floors(numbers))] if numbers else []

    yield from where(
        lambda _, storey: not 1 <= storey.weight / storey.area <= 50,
        "Check the weight of {}: a floor usually weighs 8 to 15 kN/m².",
    )
    yield from where(
        lambda i, storey: storey.air_depth is not None and storey.air_depth < loads.levels[i].air,
        "In {} the girders trap more air than is stated. The greater depth is used.",
    )
    for each in DIRECTIONS:
        method = along(building.structure, "method", each)
        yield from where(
            lambda _, storey: method != "stated" and along(storey, "capacity", each),  # noqa: B023
            f"In {{}} the capacity along {each} is stated, and so {method} is not used there.",
        )
    if building.missing(*BAYS) or members.missing("column.size_mm"):
        return
    rows = {each: axis(building, each).bays + 1 for each in DIRECTIONS}
    column = members.column["x"]
    areas = (rows["x"] * rows["y"])[: len(column.width)] * column.width * column.depth / 1e6
    yield from where(
        lambda i, storey: storey.column_area is not None and storey.column_area < 0.95 * areas[i],
        "In {} the stated area of columns is less than that of the columns on the grid.",
    )
    for each in DIRECTIONS:
        side = across(each)
        solid = rows[side][: len(areas)] * members.column[each].width / 1e3
        room = 1 - solid / [along(storey, "length", side) for storey in building.ordinary]
        gaps = [
            along(s, "pilotis", each) + along(s, "opening_ratio", each) for s in building.storey
        ]
        yield from where(
            lambda i, _: gaps[i] > room[i] + 0.05,  # noqa: B023
            f"In {{}} the face struck along {each} is more open than its columns allow.",
        )


def _foundation(building: Building) -> Iterator[str]:
    foundation, depth = building.foundation, building.foundation.depth
    spread_keys = (foundation.friction, foundation.bearing, foundation.scour)
    if foundation.kind == "piles" and any(each is not None for each in spread_keys):
        yield "The building is on piles, so a spread footing's friction, bearing and scour are not used."  # noqa: E501
    if foundation.kind == "spread" and building.pile.model_fields_set:
        yield "The foundation is a spread footing, so its piles are not used."
    if depth is None:
        return
    if (building.foundation_beam.depth_mm or 0.0) > 1e3 * depth + 1e-6:
        yield "The foundation beams are deeper than the foundation reaches below the ground."
    volume = building.storey[0].area * depth if foundation.volume is None else foundation.volume
    if volume < (foundation.weight or 0.0) / HEAVIEST_CONCRETE - 1e-9:
        yield "The foundation weighs more than its volume of concrete could. Its volume is raised."
    if (building.pile.pull_out or 0.0) > (building.pile.tensile_strength or np.inf):
        yield "A pile would break before its stated pull-out strength. The lesser is used."
