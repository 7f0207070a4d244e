"""A sketch for each numeric exercise of the design lesson. Each shows the givens, and no answer."""

from tsunami_lib.lessons.design.pile_figure import draw_pile
from tsunami_lib.lessons.frames.exercise_sketches import sketch_plate
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    arrows,
    dimension,
    dots,
    limits,
    rectangle,
    segments,
    shapes,
    to_scale,
)
from tsunami_lib.page.typeset.numbers import number


def _wall(ax: Canvas, height: float, depth: float) -> None:
    left, _ = to_scale(ax, -0.4 * depth, -0.15 * depth, 2.35 * depth)
    scenery.ground(ax)
    scenery.water(ax, left, 0, depth)
    scenery.pressure_triangle(ax, 0, 2 * depth, (0, height), text="a·h")
    above = [
        rectangle(0, height, 0.3, 2.2 * depth),
        rectangle(0, height, 1.5 * depth, height + 0.3),
    ]
    shapes(ax, above, style.CONCRETE, style.INK)
    shapes(ax, [rectangle(0, 0, 0.3, height)], style.HIGHLIGHT, style.INK)
    dimension(ax, (0.4 * depth, 0), (0.4 * depth, height), f"{height:g} m")
    label(ax, 0.85 * depth, height + 0.3, "floor of 2F", va="bottom", offset=(0, 3))


def _corner(ax: Canvas, weight: float, buoyancy: float, moment: float) -> None:
    to_scale(ax, 14, -4, 19.5, 48)
    xs, ys = (0, 6, 12), (0, 5, 10, 15)
    shapes(ax, [rectangle(0, 0, 12, 15)], style.CONCRETE, style.MUTED, 0.8)
    segments(ax, [((0, y), (12, y)) for y in ys], style.INK, 1.8)
    dots(ax, [x for x in xs for _ in ys], ys * len(xs), style.INK, 8, "s")
    dots(ax, 0, 0, style.HIGHLIGHT, 13, "s", edge=style.INK)
    arrows(ax, [((-7, y), (-1.5, y)) for y in (5, 12)], style.LOAD, 3)
    label(ax, -4.5, 8.5, "flow", color=style.LOAD)
    label(ax, -1, -1, "this column: two piles", ha="left", va="top", offset=(0, -2))
    dimension(ax, (0, 16.3), (12, 16.3), "2 × 6 m", side="above")
    label(ax, 14, 13, f"W = {number(weight, 6)} kN", ha="left", color=style.RESISTANCE)
    label(ax, 14, 9.5, f"U = {number(buoyancy, 6)} kN", ha="left", color=style.UPLIFT)
    label(ax, 14, 6, f"M = {number(moment, 6)} kN·m", ha="left", color=style.LOAD)
    label(ax, 14, 2, "plan, schematic", ha="left", color=style.MUTED, size=style.SMALL)


def _raft(ax: Canvas, area: float, weight: float, depth: float) -> None:
    left, right = to_scale(ax, 7, -3.5, 8.5)
    scenery.ground(ax)
    scenery.water(ax, left, right, depth)
    scenery.building(ax, 0, 14, [8])
    shapes(ax, [rectangle(0, -1, 14, 0)], style.CONCRETE, style.INK, 1.5)
    arrows(ax, [((1.5, 7), (1.5, 3))], style.RESISTANCE, 3)
    label(ax, 2.3, 5.5, f"W = {number(weight, 6)} kN", ha="left", color=style.RESISTANCE)
    label(ax, 2.3, 2, f"covers {area:g} m²", ha="left")
    arrows(ax, [((-4, 1.2), (0, 1.2))], style.LOAD, 3)
    arrows(ax, [((7, -1.9), (2, -1.9))], style.RESISTANCE, 3)
    label(ax, 7.5, -2.2, "friction", ha="left", color=style.RESISTANCE)
    label(ax, 14.5, -1.2, "1 m deep", ha="left")


def _pile(ax: Canvas, tension: float, moment: float, beta: float) -> None:
    limits(ax, (-9, 12), (-8, 3.5))
    draw_pile(ax, f"{tension:g} kN")
    label(ax, 2.2, -1, f"M₀ = {moment:g} kN·m", ha="left", color=style.RESISTANCE)
    label(ax, 2.2, -4, f"β = {beta:g} per metre", ha="left")


WALL = sketch_plate(
    _wall, "A wall between the ground and 2F takes the lowest part of the pressure triangle.", 180
)
CORNER = sketch_plate(
    _corner, "Four frames of two bays in plan, with an upstream corner column marked.", 190
)
RAFT = sketch_plate(_raft, "A closed building in water, on a raft sunk into the ground.", 160)
PILE = sketch_plate(_pile, "A pile is pulled up, and pushed sideways at its head.", 160)
