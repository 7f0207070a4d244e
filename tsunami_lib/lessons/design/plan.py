"""The plan of 1F with its columns and piles, and the sections of three members."""

import math
from collections.abc import Sequence

import numpy as np

from tsunami_lib.design.model import Building
from tsunami_lib.lessons.design.figures import Seen
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import arrows, rectangle, segments, shapes, to_scale
from tsunami_lib.page.typeset.numbers import number

_MOST_PILES = 600  # more would only blacken the plan
_CIRCLE = np.exp(2j * np.pi * np.arange(8) / 8)


def _column(seen: Seen) -> tuple[float, float] | None:
    """The sides of a column of 1F along x and y, in mm."""
    column = seen.result.loads.members.column["x"]
    sides = float(column.depth[0]), float(column.width[0])
    return None if np.isnan(sides).any() else sides


def _piles(building: Building) -> str:
    pile = building.pile
    if building.foundation.kind != "piles" or not pile.per_column:
        return "no piles given"
    length = f", {number(pile.length)} m long" if pile.length else ""
    return f"{pile.per_column} pile{'s' * (pile.per_column > 1)} a column{length}"


def _draw_plan(ax: Canvas, seen: Seen) -> None:
    building = seen.result.building
    ground, frame, pile = building.storey[0], building.structure, building.pile
    x, y = ground.length_x / 2, ground.length_y / 2
    left, right = to_scale(ax, 0, -1.9 * y, 1.35 * y, 2.7 * x)
    reach = 0.16 * np.ptp(ax.ylim)
    shapes(ax, [rectangle(-x, -y, x, y)], style.CONCRETE, style.INK, 1.1)
    if frame.bays_x and frame.bays_y:
        xs, ys = np.linspace(-x, x, frame.bays_x + 1), np.linspace(-y, y, frame.bays_y + 1)
        beams = [((at, -y), (at, y)) for at in xs] + [((-x, at), (x, at)) for at in ys]
        segments(ax, beams, style.MUTED, 0.6)
        places = (xs[:, None] + 1j * ys).ravel()
        count = (pile.per_column or 0) * (building.foundation.kind == "piles")
        if count and pile.diameter and count * len(places) <= _MOST_PILES:
            ring = pile.diameter / math.sin(math.pi / count) if count > 1 else 0.0
            centres = places[:, None] + ring * np.exp(2j * np.pi * np.arange(count) / count)
            rims = centres.reshape(-1, 1) + pile.diameter / 2 * _CIRCLE
            shapes(ax, list(np.stack([rims.real, rims.imag], -1)), "white", style.MUTED, 0.6)
        if (sides := _column(seen)) and len(places) <= _MOST_PILES:
            a, b = sides[0] / 2e3, sides[1] / 2e3
            squares = [rectangle(p.real - a, p.imag - b, p.real + a, p.imag + b) for p in places]
            shapes(ax, squares, style.INK, style.INK, 0.3)
    if seen.direction == "x":
        flow = [((-x - 1.3 * reach, at), (-x - 0.3 * reach, at)) for at in (-y / 2, y / 2)]
    else:
        flow = [((at, -y - reach), (at, -y - 0.2 * reach)) for at in (-x / 2, x / 2)]
    arrows(ax, flow, style.LOAD, 2)
    label(ax, right, ax.ylim[0], "x →", ha="right", va="bottom", size=style.SMALL)
    label(ax, left, ax.ylim[1], "y ↑", ha="left", va="top", size=style.SMALL)


def _draw_sections(ax: Canvas, seen: Seen) -> None:
    building = seen.result.building
    beam = building.foundation_beam
    thickness = building.storey[0].wall_thickness_mm or building.wall.thickness_mm
    sections = {
        "Column": _column(seen) or (None, None),
        "Wall, 1 m of it": (thickness, 1000.0),
        "Foundation beam": (beam.width_mm, beam.depth_mm),
    }
    most = max(1500.0, *(side or 0.0 for sides in sections.values() for side in sides))
    left, right = to_scale(ax, 0, -0.85 * most, 1.03 * most, 3.3 * most)
    for index, (name, (wide, deep)) in enumerate(sections.items()):
        at, size = (index - 1) * (right - left) / 3, "not given"
        if wide and deep:
            outline = rectangle(at - wide / 2, 0, at + wide / 2, deep)
            shapes(ax, [outline], style.CONCRETE, style.INK, 1.1)
            size = f"{wide:.0f} × {deep:.0f} mm"
        label(ax, at, 0, f"{name}\n{size}", va="top", offset=(0, -3), size=style.SMALL)
    text = _piles(building).capitalize()
    label(ax, 0, ax.ylim[0], text, va="bottom", size=style.SMALL, color=style.MUTED)


def _draw(axes: Sequence[Canvas], seen: Seen) -> None:
    _draw_plan(axes[0], seen)
    _draw_sections(axes[1], seen)


def _describe(seen: Seen) -> str:
    building = seen.result.building
    ground = building.storey[0]
    return (
        f"A plan {number(ground.length_x)} m along x by {number(ground.length_y)} m along y, with "
        f"{_piles(building)}, and sections of a column, a wall and a foundation beam."
    )


PLAN = Plate(
    (Panel(400, "Plan of 1F (pile groups schematic)"), Panel(470, "Sections")),
    _draw,
    _describe,
    185,
)
