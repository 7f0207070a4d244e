"""Step 8: each storey's shear against a stated capacity, a route formula or a pushover."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from tsunami_lib.design.checks import Check, at_least, compared, stated, unchecked
from tsunami_lib.design.frame import Analysis
from tsunami_lib.design.loading import Loading, floors
from tsunami_lib.design.members import face
from tsunami_lib.design.model import Direction, along
from tsunami_lib.design.sections import MATERIALS
from tsunami_lib.resistance import routes
from tsunami_lib.resistance.sections import column_moment
from tsunami_lib.resistance.struck import sway_lost
from tsunami_lib.working.frames import route_capacity
from tsunami_lib.working.step import Step

SOFT_STOREY = 0.6  # of the stiffness above. The figure is route 2's; the measure is the kit's

Capacity = Callable[[int], tuple[list[Step], str]]  # a storey's working, and a remark


class _Needs(Exception):
    """A method cannot be used. The arguments say what it lacks."""


def collapse_checks(
    loads: Loading, direction: Direction, frame: Analysis | list[str]
) -> list[Check]:
    """A penthouse has no check of its own: its load is in the shear of the storeys below."""
    building, subject = loads.building, f"Collapse, {direction}"
    given = [along(each, "capacity", direction) for each in building.ordinary]
    method, flow = along(building.structure, "method", direction), loads.directions[direction]
    computed: Capacity | None = None
    needs: tuple[str, ...] = (
        f"the storey's capacity_{direction}, or structure.method_{direction}",
    )
    if method != "stated" and None in given:
        try:
            computed = (_pushover if method == "pushover" else _route)(loads, direction, frame)
        except _Needs as lacking:
            needs = lacking.args
    pushed = isinstance(frame, Analysis) and frame.pushovers

    def check(storey: int, capacity: float | None) -> Check:
        shear, place = float(flow.worst.shears[storey]), f"{storey + 1}F"
        lesser = shear > flow.storey_shears[storey] * (1 + 1e-9)
        note = "The most as the water rises" if lesser else "Storey shear, step 3"
        demand = [stated("Q", shear, "kN", note)]
        if capacity is not None:
            strength, remark = stated("Q_u", capacity, "kN", "Stated"), "It is taken on trust."
            return compared(8, subject, demand, [strength], place, remark)
        if computed is None:
            return replace(unchecked(8, subject, "kN", needs, shear), place=place)
        lines, remark = computed(storey)
        result = compared(8, subject, demand, lines, place, remark)
        return at_least(result, loads.air_needs if pushed else ())

    return [check(*each) for each in enumerate(given)]


def _route(loads: Loading, direction: Direction, frame: Analysis | list[str]) -> Capacity:
    building, storeys = loads.building, loads.building.ordinary
    needs, areas = loads.members.missing(MATERIALS[0]), []
    for key in (f"wall_area_{direction}", "column_area"):
        areas.append([getattr(storey, key) for storey in storeys])
        if lacking := [floor for floor, area in enumerate(areas[-1], 1) if area is None]:
            needs.append(f"{key} of {floors(lacking)}")
    if needs:
        raise _Needs(*needs)
    name = along(building.structure, "method", direction).removeprefix("route ")
    concrete, heights = loads.members.girder.concrete, [storey.height for storey in storeys]
    carried = loads.combinations[0].carried[: len(storeys)]
    result = routes.route_check(
        name,
        heights=heights,
        weights=-np.diff(carried, append=0.0),
        wall_area=areas[0],
        column_area=areas[1],
        concrete_n_mm2=concrete,
        zone=building.structure.zone,
    )
    if not result.applies:
        raise _Needs(f"another method. {' '.join(result.unmet).removesuffix('.')}")
    stiffness = routes.storey_stiffness(wall_area=areas[0], column_area=areas[1], height=heights)
    for storey in range(len(storeys) - 1):
        above = max(stiffness[storey + 1], stiffness[storey + 1 : storey + 4].mean())
        if stiffness[storey] < SOFT_STOREY * above:
            raise _Needs(
                f"another method. A route is not for a soft storey, and {storey + 1}F is less "
                f"than {SOFT_STOREY:g} times as stiff as those above it"
            )
    # Where the walls alone fall short, the route leans on columns that may yield sooner.
    leaning = frame.walls.left_over if isinstance(frame, Analysis) else np.zeros(len(storeys))
    by_frame = _pushover(loads, direction, frame) if leaning.any() else None

    def capacity(storey: int) -> tuple[list[Step], str]:
        given = {"F_c": float(concrete[storey])}
        alpha = routes.concrete_factor(given["F_c"])
        factor = Step("alpha", "sqrt(min(max(F_c/18, 1), 2))", given, alpha, "", "Concrete")
        strength = route_capacity(name, areas[0][storey], areas[1][storey], given["F_c"])
        if (
            by_frame
            and leaning[storey]
            and (lower := by_frame(storey))[0][-1].result < (strength.result)
        ):
            promised = f"Route {name} gives {strength.result:.0f} kN, but the frame yields sooner."
            return lower[0], f"{promised} {lower[1]}"
        return [factor, strength], (
            f"The route's height limit is met, and so is the {result.required[storey]:.0f} kN "
            "that it asks of this storey for earthquakes."
        )

    return capacity


def _pushover(loads: Loading, direction: Direction, frame: Analysis | list[str]) -> Capacity:
    """Of all the frames together, under the shear that the walls leave to them."""
    if not isinstance(frame, Analysis):
        raise _Needs(*frame, *loads.air_needs)
    if frame.push_needs:
        raise _Needs(*frame.push_needs)
    on_faces, trials = face(frame).loads, []
    for name, pushed in frame.pushovers.items():
        rows = np.s_[: len(pushed.at_end.axial), None, None]
        strengths = column_moment(**frame.column[rows].as_column, axial=pushed.at_end.axial)
        lost = sway_lost(load=on_faces[rows[0]], span=frame.heights[rows], strength=strengths)
        whole = 2 * strengths * frame.present[rows[0]] / frame.heights[rows]
        lost, whole = (each.sum(axis=2) @ frame.plan.counts for each in (lost, whole))
        kept = 1 - np.divide(lost, whole, out=0 * lost, where=whole > 0)
        trials.append((pushed.factor, np.clip(kept, 0, 1), name))

    def capacity(storey: int) -> tuple[list[Step], str]:
        shear, walls = float(frame.walls.left_over[storey]), float(frame.walls.strength[storey])
        if not shear:
            return [stated("Q_u", 0.0, "kN", "Not needed")], "The load does not reach this storey."
        limit, factor, kept, name = min(
            (factor * float(kept[storey]) * shear, factor, float(kept[storey]), name)
            for factor, kept, name in trials
        )
        values = {"lam": factor, "Q": shear + walls, "Q_w": walls, "r": kept}
        lines = [stated("lam", factor, "", "Pushover: load factor at its end")]
        formula = "lam*(Q - Q_w)" if walls else "lam*Q"
        if kept < 1:
            lines.append(stated("r", kept, "", "Left, as struck columns hinge lower down"))
            formula = f"r*{formula}"
        if walls:
            lines.append(stated("Q_w", walls, "kN", "The walls, by the route"))
            formula += " + Q_w"
        lines.append(Step("Q_u", formula, values, limit + walls, "kN", "Capacity"))
        return lines, f"Under {name}."

    return capacity
