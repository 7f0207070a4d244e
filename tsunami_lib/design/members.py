"""Steps 5 and 8: each column, girder and outer wall by itself."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.design.checks import Check, at_least, compared, stated, unchecked, worst_index
from tsunami_lib.design.frame import Analysis
from tsunami_lib.design.loading import Combination, Loading
from tsunami_lib.design.model import Building, Direction, along
from tsunami_lib.design.sections import MATERIALS, WALL
from tsunami_lib.inputs import Array
from tsunami_lib.loads.pressure import load_height, wave_pressure
from tsunami_lib.resistance import sections, struck
from tsunami_lib.resistance.column_loss import girder_shear
from tsunami_lib.resistance.supports import two_way_area
from tsunami_lib.working import design as working
from tsunami_lib.working.frames import column_moment
from tsunami_lib.working.step import Step

WALL_COVER_MM = 40.0  # from a wall's face to the middle of its bars
_EACH_STOREY = np.s_[:, None, None]


@dataclass(frozen=True, eq=False)
class Face:
    """The pressure on each column's own face, as [storey, kind of frame, line], in m and kN."""

    widths: Array  # zero behind the front row
    loads: Array
    moments: Array  # at the foot, with both ends fixed
    shears: Array


@lru_cache(maxsize=2)
def face(frame: Analysis) -> Face:
    """The file does not place the walls, so any one column may have wall on both its sides."""
    plan, direction, count = frame.plan, frame.direction, len(frame.heights)
    storeys, own = frame.loads.building.ordinary, frame.column.width / 1e3
    lengths, bays, spacing = (
        each[:count] for each in (plan.across.lengths, plan.across.bays, plan.across.spans)
    )
    gaps = [along(s, "pilotis", direction) + along(s, "opening_ratio", direction) for s in storeys]
    wall = np.maximum(lengths * (1 - np.array(gaps)) - (bays + 1) * own, 0.0)
    corner = (lengths - (bays - 1) * spacing) / 2
    reach = np.where(plan.outer[:count], corner[:, None], spacing[:, None])
    width = np.clip(reach, own[:, None], (own + wall)[:, None])
    front = np.arange(plan.present.shape[2]) == plan.along.first[:count, None, None]
    widths = width[..., None] * front * frame.present
    strips = _strips(frame.loads)
    per_metre = (
        (strips["foot"] + strips["head"]) / 2 * strips["loaded"],
        struck.fixed_end_moment(**strips, width=1.0),
        struck.fixed_end_shear(**strips, width=1.0),
    )
    return Face(widths, *(widths * each[_EACH_STOREY] for each in per_metre))


def member_checks(loads: Loading, direction: Direction, frame: Analysis | list[str]) -> list[Check]:
    checks = []
    for step, name, unit, check, needs in (
        (5, "Column bending", "kN·m", _column_bending, loads.air_needs),
        (5, "Column shear", "kN", _column_shear, loads.air_needs),
        (8, "Column crushing", "kN", _column_crushing, ()),
        (8, "Girder shear", "kN", _girder_shear, ()),
    ):
        subject = f"{name}, {direction}"
        if isinstance(frame, Analysis):
            checks.append(at_least(check(subject, frame), needs))
        else:
            checks.append(unchecked(step, subject, unit, [*frame, *needs]))
    return checks


def _axial_forces(frame: Analysis) -> Array:
    """[state, storey, kind, line]. Where walls stop, the outer columns below take their couple."""
    plan, count = frame.plan, len(frame.heights)
    lines, first = np.arange(plan.present.shape[2]), plan.along.first[:count, None]
    sense = (lines[::-1] == first) * 1.0 - (lines == first)
    handed_down = (frame.walls.couples * (frame.walls.wall_shears == 0))[:, None] * sense
    return np.array([state.axial + handed_down[:, None] * frame.present for state in frame.states])


def _which(frame: Analysis, state: int, storey: int, kind: int, line: int) -> str:
    side = "an outer" if frame.plan.outer[storey, kind] else "an inner"
    return (
        f"The worst is in line {line + 1} from upstream, in {side} frame, "
        f"under {frame.states[state % len(frame.states)].name}."
    )


def _column_bending(subject: str, frame: Analysis) -> Check:
    """Sway may yield a column's ends, which step 8 allows for. Its own face must not."""
    struck_by = face(frame)
    # Overturning may relieve a heavily loaded column, but it has not come yet in shallow water.
    axial = np.concatenate([_axial_forces(frame), [state.gravity for state in frame.states]])
    strengths = sections.column_moment(**frame.column[_EACH_STOREY].as_column, axial=axial)
    at = worst_index(np.broadcast_to(struck_by.moments, axial.shape), strengths)
    storey = at[1]
    strip = _entry(_strips(frame.loads), storey)
    load = working.end_forces(**strip, width=float(struck_by.widths[at[1:]]))[0]
    force = stated("N", float(axial[at]), "kN", "Weight and overturning")
    strength = column_moment(frame.column[storey].as_column, force.result)
    remark = (
        f"{_which(frame, *at)} The file does not place the walls, so it takes all that it could."
    )
    return compared(5, subject, [load], [force, strength], f"{storey + 1}F", remark)


def _column_shear(subject: str, frame: Analysis) -> Check:
    """Shear failure is brittle, so no column may count on another."""
    struck_by, axial = face(frame), _axial_forces(frame)
    sway = np.abs([state.forces.column_shears for state in frame.states])
    shears = sway + struck_by.shears
    moments = sway * frame.heights[_EACH_STOREY] / 2 + struck_by.moments
    levers = np.divide(moments, shears, out=np.zeros_like(shears), where=shears > 0)
    at = worst_index(
        shears, struck.shear_strength(**frame.column[_EACH_STOREY].in_shear(levers, axial))
    )
    storey, width = at[1], float(struck_by.widths[at[1:]])
    lines = [stated("Q_f", float(sway[at]), "kN", "From the frame's sway")]
    if width:
        lines.append(working.end_forces(**_entry(_strips(frame.loads), storey), width=width)[1])
        values = {line.symbol: line.result for line in lines}
        lines.append(Step("Q_d", "Q_f + Q", values, float(shears[at]), "kN", "With its own face"))
    strength = [
        stated("N", float(axial[at]), "kN", "Weight and overturning"),
        *working.shear_strength(**frame.column[storey].in_shear(levers[at], axial[at])),
    ]
    return compared(5, subject, lines, strength, f"{storey + 1}F", _which(frame, *at))


def _column_crushing(subject: str, frame: Analysis) -> Check:
    column = frame.column
    axial = np.concatenate([_axial_forces(frame), [state.gravity for state in frame.states]])
    at = worst_index(axial, column.crushing[_EACH_STOREY])
    force = stated("N", max(float(axial[at]), 0.0), "kN", "Weight and overturning")
    one = column[at[1]]
    limit = working.crushing(float(one.width), float(one.depth), float(one.concrete))
    return compared(8, subject, [force], [limit], f"{at[1] + 1}F", _which(frame, *at))


def floor_shears(
    building: Building, combination: Combination, spans: ArrayLike, spacings: ArrayLike
) -> Array:
    """For each storey, the shear in kN at a girder's end from the slab on one side of it."""
    count, own = len(building.ordinary), np.array([storey.weight for storey in building.storey])
    areas = np.array([storey.area for storey in building.storey])
    # Snow lies at its full depth on whatever is bare, and a penthouse is spread over the roof.
    snow, bare = combination.weights - own, areas - np.append(areas[1:], 0.0)
    pressures = own / areas + np.divide(snow, bare, out=0 * snow, where=bare > 0)
    pressures[count - 1] += own[count:].sum() / areas[count - 1]
    return pressures[:count] * two_way_area(spans, spacings) / 2


def _girder_shear(subject: str, frame: Analysis) -> Check:
    plan, count, girder = frame.plan, len(frame.heights), frame.loads.members.girder
    clear, strength = frame.clear_spans, sections.beam_moment(**girder.as_beam)
    sway = np.abs([state.forces.girder_shears for state in frame.states]).max(axis=(0, 3))
    sway = np.minimum(sway, girder_shear(clear, strength, strength)[:, None])
    one_side = floor_shears(
        frame.loads.building,
        frame.loads.combinations[-1],
        plan.along.spans[:count],
        plan.across.spans[:count],
    )
    floor = one_side[:, None] * (2 - plan.outer[:count]) * frame.present.max(axis=2)
    limits = struck.shear_strength(**girder.in_shear(clear / 2))
    at = worst_index(sway + floor, limits[:, None])
    values = {"Q_f": float(sway[at]), "Q_g": float(floor[at])}
    lines = [
        stated("Q_f", values["Q_f"], "kN", "From sway, until it yields"),
        stated("Q_g", values["Q_g"], "kN", "From its floor"),
        Step("Q_d", "Q_f + Q_g", values, sum(values.values()), "kN", "At its end"),
    ]
    capacity = working.shear_strength(**girder[at[0]].in_shear(clear[at[0]] / 2))
    return compared(8, subject, lines, capacity, f"{at[0] + 1}F", "The girder is at its top.")


def wall_checks(loads: Loading) -> list[Check]:
    """A strip 1 m wide. The pressure is the same from either direction."""
    wall = loads.members.wall
    if not loads.building.structure.bearing_walls:
        return []
    needs = loads.members.missing(*WALL, *MATERIALS)
    if needs := needs or ["a wall with room for wall.bar_area_mm2"] * wall.overfull:
        return [
            unchecked(5, "Wall bending", "kN·m", needs),
            unchecked(5, "Wall shear", "kN", needs),
        ]
    depth, strips = wall.depth - WALL_COVER_MM, _strips(loads)
    (bent,) = worst_index(
        struck.fixed_end_moment(**strips, width=1.0),
        sections.beam_moment(**wall.as_beam | {"effective_depth_mm": depth}),
    )
    (cut,) = worst_index(
        struck.fixed_end_shear(**strips, width=1.0),
        struck.wall_shear_strength(effective_depth_mm=depth, concrete_n_mm2=wall.concrete),
    )

    def check(subject: str, storey: int, action: int, strength: Step) -> Check:
        load = working.end_forces(**_entry(strips, storey), width=1.0)[action]
        remark = "A strip 1 m wide spans from floor to floor."
        return compared(5, subject, [load], [strength], f"{storey + 1}F", remark)

    bending = working.bending_strength(wall.bars[bent], wall.steel[bent], depth[bent])
    return [
        check("Wall bending", bent, 0, bending),
        check("Wall shear", cut, 1, working.wall_shear_strength(depth[cut], wall.concrete[cut])),
    ]


def _strips(loads: Loading) -> dict[str, Array]:
    """The pressure on each storey, as the formulas of `struck` take it."""
    depth, levels = loads.building.site.depth, loads.levels[: len(loads.building.ordinary)]
    bottoms, tops = np.array([(level.bottom, level.top) for level in levels]).T
    return {
        "span": tops - bottoms,
        "loaded": np.clip(load_height(depth, loads.a), bottoms, tops) - bottoms,
        "foot": wave_pressure(bottoms, depth, loads.a),
        "head": wave_pressure(tops, depth, loads.a),
    }


def _entry(arrays: dict[str, Array], index: int) -> dict[str, float]:
    return {name: float(values[index]) for name, values in arrays.items()}
