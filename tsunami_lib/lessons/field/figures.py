"""The figures of the field lesson: α beside a, one back-analysis, and all the bounds."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.cases.structures import Faced, Skeleton, Structure, SwayFrame
from tsunami_lib.lessons.field.mechanisms import draw_mechanism, length_of, loaded_heights
from tsunami_lib.lessons.field.study import DESIGN_VALUES, Conversion, Trial, TwoScalings, doubt
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate, round_up
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    DASHED,
    DOTTED,
    arrows,
    dimension,
    dots,
    grip,
    key,
    limits,
    line,
    rectangle,
    segments,
    shapes,
    to_scale,
)
from tsunami_lib.page.typeset.numbers import number

# By whether the structure survived: colour, fill, and which way the true value lies.
_OUTCOME = {
    False: (style.LOAD, style.LOAD_FILL, 1),
    True: (style.RESISTANCE, style.RESISTANCE_FILL, -1),
}


def bound_text(structure: Structure) -> str:
    return f"a {'≤' if structure.survived else '≥'} {structure.a:.2f}"


def _draw_scalings(axes: Sequence[Canvas], result: TwoScalings) -> None:
    h, slope = result.depth, 0.8
    # Height and base of each triangle as shares of the first, with its colours and its words.
    triangles = (
        (1.0, 1.0, style.LOAD, style.LOAD_FILL, "ρgh"),
        (1.0, result.alpha, style.UPLIFT, style.UPLIFT_FILL, "α·ρgh"),
        (result.a, result.a, style.LOAD, style.LOAD_FILL, "ρg·ah"),
    )
    for index, (ax, (tall, wide, color, fill, text)) in enumerate(
        zip(axes, triangles, strict=True)
    ):
        left, _ = to_scale(ax, -0.2 * h, -0.15 * h, 1.2 * h)
        scenery.ground(ax)
        line(ax, [left, 0], [h, h], style.WATER, 2)
        label(ax, left, h, "▼ depth h", ha="left", va="bottom", color=style.WATER, bold=True)
        shapes(ax, [rectangle(0, 0, 0.07 * h, 1.15 * h)], style.CONCRETE, style.INK, 1.5)
        line(ax, [-slope * h, 0], [0, h], style.MUTED, 1, DASHED)
        base, top = -slope * wide * h, tall * h
        shapes(ax, [[(base, 0), (0, 0), (0, top)]], fill, color, 1.5)
        levels = np.arange(0.06 * h, top, 0.11 * h)
        arrows(ax, [((base * (1 - z / top), z), (0, z)) for z in levels], color, 1.1)
        label(ax, base / 2, 0, text, va="top", offset=(0, -4), color=color)
        dimension(ax, (0.15 * h, 0), (0.15 * h, top), "a·h" if index == 2 else "h", color)
        force = f"{number(tall * wide * result.hydrostatic_force, 3)} kN/m"
        label(ax, left, 0.75 * h, force, ha="left", color=color, bold=True)


SCALINGS = Plate(
    (
        Panel(290, "Still water"),
        Panel(290, "α scales the pressure"),
        Panel(290, "a scales the height"),
    ),
    _draw_scalings,
    lambda result: (
        f"Three pressure triangles on a wall: still water; the same height with {result.alpha:g} "
        f"of the pressure; and {result.a:.2g} of the height. The last two give the same force."
    ),
    height=250,
)


def _draw_elevation(ax: Canvas, result: Conversion) -> None:
    it = result.structure
    ceiling = round_up(1.14 * max(it.depth, it.height), (1.2, 1.75, 2))
    spare = 9 if it.height > it.depth else 5  # to keep the water's label clear of the structure
    wide = max(1.12 * ceiling * ax.width / ax.height, 1.9 * length_of(it) + spare)
    left, right = to_scale(ax, 0.1 * wide, -0.12 * ceiling, ceiling, wide)
    scenery.ground(ax)
    scenery.water(ax, left, right, it.depth, "")
    draw_mechanism(ax, it)

    top = it.a * it.depth
    slope = -0.95 * left / max(top, it.alpha * it.depth, ceiling)
    spans = [(low, min(high, top)) for low, high in loaded_heights(it) if low < top]
    bands = [[(0, a), (slope * (a - top), a), (slope * (b - top), b), (0, b)] for a, b in spans]
    shapes(ax, bands, style.LOAD_FILL, style.LOAD, 1.5)
    levels = [
        low + (n + 0.5) * (high - low) / count
        for low, high in spans
        for count in [max(int(16 * (high - low) / ceiling), 1)]
        for n in range(count)
    ]
    arrows(ax, [((slope * (z - top), z), (0, z)) for z in levels], style.LOAD, 1.1)
    line(ax, [-slope * it.alpha * it.depth, 0, 0], [0, it.depth, 0], style.UPLIFT, 1.8, DOTTED)
    surface = f"▼ h = {number(it.depth, 3)} m"
    label(ax, right, it.depth, surface, ha="right", va="bottom", color=style.WATER, bold=True)
    scenery.pressure_triangle(ax, 0, top, (0, 0), slope)
    if not isinstance(it, Skeleton):  # the survey gives no spans
        under, back = -0.045 * ceiling, length_of(it)
        dimension(ax, (0, under), (back, under), f"{back:g} m", side="below")
    entries = [("┅ α × still water", style.UPLIFT)]
    if isinstance(it, Faced) and it.air:
        entries.append(("■ trapped air", style.UPLIFT))
    key(ax, entries, "lower left")
    if it.survived and isinstance(it, SwayFrame | Skeleton):
        key(ax, [("dots: where it would hinge", style.INK)])


def _draw_conversion(ax: Canvas, result: Conversion) -> None:
    it = result.structure
    color, fill, way = _OUTCOME[it.survived]
    reach = float(result.coefficients[-1])
    ceiling = round_up(1.25 * max(it.alpha, 1), (1, 1.5, 3, 5))
    limits(ax, (0, reach), (0, ceiling))
    shapes(ax, [rectangle(it.a, 0, reach * (way > 0), ceiling)], fill, alpha=0.55)
    line(ax, [0, reach], [0, reach], style.MUTED, 1, DASHED)
    line(ax, result.coefficients, result.ratios, style.INK, 2.5)
    arrows(ax, [((0, it.alpha), (it.a, it.alpha))], style.UPLIFT, 2)
    arrows(ax, [((it.a, it.alpha), (it.a, 0))], color, 2)
    dots(ax, 1, 1, style.WATER, 10)
    dots(ax, it.a, it.alpha, style.HIGHLIGHT, 11, edge=style.INK)
    verdict = f"{it.name} {'stood' if it.survived else 'fell'}: {bound_text(it)}"
    label(ax, 0, 1, verdict, ha="left", va="top", color=color, size=15, bold=True, on_axes=True)
    alpha = f"α = {number(it.alpha, 3)}"
    label(
        ax, 0, it.alpha, alpha, ha="left", va="bottom", offset=(0, 4), color=style.UPLIFT, bold=True
    )
    label(ax, 1, 1, "still water", ha="left", va="top", offset=(6, -4), color=style.WATER)
    along = 0.85 * min(reach, ceiling)
    label(ax, along, along, "a = α", ha="left", va="top", color=style.MUTED, size=style.SMALL)


def _draw_case(axes: Sequence[Canvas], result: Conversion) -> None:
    _draw_elevation(axes[0], result)
    _draw_conversion(axes[1], result)


CASE = Plate(
    (
        Panel(470, "The mechanism, and the load it needs", ylabel="Height z (m)", left=52),
        Panel(400, "From α to a", "Depth coefficient a", "Load ÷ load of still water", 56),
    ),
    _draw_case,
    lambda result: (
        f"{result.structure.name} {'stood' if result.structure.survived else 'fell'} in "
        f"{number(result.structure.depth)} m of water. Its capacity is "
        f"{number(result.structure.alpha, 3)} times the load of still water, so "
        f"{bound_text(result.structure)}."
    ),
)


def _draw_rows(ax: Canvas, result: Trial, quantity: str) -> None:
    """A row for each structure: the spread of its readings, and its bound with an arrow."""
    edge = ax.xlim[1]
    for survived, (color, fill, way) in _OUTCOME.items():
        rows = [row for row, each in enumerate(result.chosen) if each.survived == survived]
        spreads = [[getattr(each, quantity) for each in result.bounds[r].readings] for r in rows]
        bars = [
            rectangle(min(spread), row - 0.3, max(spread), row + 0.3)
            for row, spread in zip(rows, spreads, strict=True)
        ]
        shapes(ax, bars, fill, color, 0.5)
        marks = np.array([(getattr(result.chosen[row], quantity), row) for row in rows])
        tips = ax.from_points(ax.to_points(marks) + np.array([way * 26, 0]))
        arrows(ax, np.stack([marks, tips], axis=1), color, 2)
        dots(ax, marks[:, 0], marks[:, 1], color, 9, "s" if survived else "o")
        for value, row in marks:
            text = f"{'≤' if survived else '≥'} {value:.2f}"
            label(ax, edge, row, text, ha="right", color=color, size=style.SMALL)


def _draw_bounds(axes: Sequence[Canvas], result: Trial) -> None:
    heights, pressures = axes
    names = [f"{each.name} {doubt(each)}".strip() for each in result.chosen]
    rows, last = (len(names) - 0.4, -1.6), len(names) - 0.4
    pressures.set_ticks("x", [0.1, 0.3, 1, 3])
    heights.set_ticks("x", [0, 0.5, 1, 1.5, 2, 3])
    for ax in axes:
        ax.set_ticks("y", range(len(names)), names, style.INK)
    limits(heights, (0, 3.85), rows)
    limits(pressures, (0.04, 22), rows)

    against = [row for row, each in enumerate(result.chosen) if result.contradicts(each)]
    shapes(heights, [rectangle(0, r - 0.5, 3.85, r + 0.5) for r in against], style.HIGHLIGHT_FILL)
    segments(heights, [((a, -0.6), (a, last)) for a in DESIGN_VALUES], style.INK, 1.1, DASHED)
    line(heights, [result.a] * 2, [-0.6, last], style.HIGHLIGHT, 3)
    line(pressures, [1, 1], [-0.6, last], style.WATER, 1.2)
    divide = sum(not each.survived for each in result.chosen) - 0.5
    for ax, quantity in zip(axes, ("a", "alpha"), strict=True):
        line(ax, ax.xlim, [divide] * 2, style.INK, 1)
        _draw_rows(ax, result, quantity)
    for a in DESIGN_VALUES:
        label(heights, a, -1.1, f"{a:g}", bold=True)
    label(heights, 1.3, -1.1, "design values", ha="right", size=style.SMALL)
    label(pressures, 1, -1.1, "still water", color=style.WATER, size=style.SMALL)
    # In words alone: a legend's markers would pass for data here.
    for row, text, color in ((divide, "fell", style.LOAD), (last, "stood", style.RESISTANCE)):
        label(heights, 2.5, row, f"These\n{text}", va="bottom", offset=(0, 2), color=color)
    grip(heights, "a", result.a, divide, axis="x")


BOUNDS = Plate(
    (
        Panel(470, "Bounds on a", "Depth coefficient a", " ", 76),
        Panel(400, "The same, as α", "Pressure ratio α (log scale)", " ", 76, log_x=True),
    ),
    _draw_bounds,
    lambda result: (
        "; ".join(f"{each.name}{doubt(each)}: {bound_text(each)}" for each in result.chosen) + "."
    ),
    height=410,
)
