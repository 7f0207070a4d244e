"""The figures of a wall's hinges: their strength from the bars, and where they form."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from tsunami_lib.inputs import Array
from tsunami_lib.lessons.walls import folded_wall
from tsunami_lib.lessons.walls.study import RIDGE_RANGE, SIDE_RANGE, Reinforced, Trial, collapse_map
from tsunami_lib.page.drawing import style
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
    shapes,
    to_scale,
)
from tsunami_lib.page.typeset.numbers import number

_SPACING = 250  # mm between the bars of wall B
_CUT_HEIGHT = 330  # mm of wall in each section
_STRENGTH = ("#ffffff", "#e9f7f2", "#d3efe5", "#b6e1d3", "#91cebb", "#6dbba3")


def _draw_bars(axes: Sequence[Canvas], result: Reinforced) -> None:
    cuts, chart = axes
    to_scale(cuts, 345, -110, _CUT_HEIGHT + 130, least_width=800)
    _draw_cut(cuts, result, 0, at_support=True)
    _draw_cut(cuts, result, 430, at_support=False)

    rows = np.arange(len(result.work))[::-1]
    most = round_up(1.25 * max(*result.work.values(), *result.printed_work.values()))
    limits(chart, (0, most), (-0.6, len(rows) - 0.4))
    chart.set_ticks("y", rows, list(result.work))
    ours, printed = list(result.work.values()), list(result.printed_work.values())
    bars = [rectangle(0, y - 0.15, work, y + 0.35) for y, work in zip(rows, ours, strict=True)]
    shapes(chart, bars, style.RESISTANCE_FILL, style.RESISTANCE)
    bars = [rectangle(0, y - 0.33, work, y - 0.2) for y, work in zip(rows, printed, strict=True)]
    shapes(chart, bars, style.MUTED)
    key(chart, [("■ from these bars", style.RESISTANCE), ("━ as published", style.MUTED)])
    for y, work in zip(rows, ours, strict=True):
        label(chart, work, y + 0.1, number(work, 3), ha="left", offset=(6, 0))


def _draw_cut(ax: Canvas, result: Reinforced, left: float, at_support: bool) -> None:
    """A piece of the wall with the sea on its left, and the couple that resists bending."""
    joint, top = left + result.thickness, _CUT_HEIGHT
    right, bar = joint + result.added, left + result.span_depth
    face, depth = (right, result.support_depth) if at_support else (left, result.span_depth)
    # The lever arm 0.9·d puts the thrust a tenth of the way from the squeezed face to the bars.
    thrust = face + 0.1 * (bar - face)
    shapes(ax, [rectangle(left, 0, right, top)], style.CONCRETE, style.INK)
    shapes(ax, [rectangle(face, 0, 2 * thrust - face, top)], style.MUTED)
    line(ax, [joint, joint], [0, top], style.MUTED, 0.8, DASHED)
    radius, angles = result.diameter / 2, np.linspace(0, 2 * np.pi, 12)
    circle = radius * np.column_stack([np.cos(angles), np.sin(angles)])
    levels = (top - _SPACING) / 2, (top + _SPACING) / 2
    steel = [circle + np.array([bar + 2 * radius, z]) for z in levels]
    shapes(ax, [rectangle(bar - radius, 0, bar + radius, top), *steel], style.RESISTANCE)
    arrows(ax, [((bar, top), (bar, top + 70))], style.RESISTANCE, 3)
    arrows(ax, [((thrust, top + 70), (thrust, top))], style.MUTED, 3)
    dimension(ax, (face, -22), (bar, -22), f"d_{{s}} = {depth:g} mm", side="below")
    middle = (left + right) / 2
    label(ax, middle, top + 80, "Support" if at_support else "Span", va="bottom", bold=True)
    arrows(ax, [((left - 45, z), (left, z)) for z in np.linspace(40, top - 40, 5)], style.LOAD)


BARS = Plate(
    (
        Panel(450, "Wall B in section: bars pull, concrete pushes"),
        Panel(420, "Work absorbed", "Work (kN·m per radian)", "Hinge line", 84),
    ),
    _draw_bars,
    lambda result: (
        f"The bars of wall B have an effective depth of {result.support_depth:g} mm at the "
        f"supports and {result.span_depth:g} mm in the span. The hinges absorb, in kN·m: "
        f"{', '.join(f'{name} {number(work, 3)}' for name, work in result.work.items())}."
    ),
    height=310,
)


@cache
def _contours(flooded: bool) -> tuple[list[list[Array]], list[tuple[float, float, str]]]:
    """The map's bands from the lowest up, and where to write each contour's depth."""
    from contourpy import contour_generator

    sides, ridges, depths = collapse_map(flooded)
    first = np.ceil(10 * depths.min() + 0.2) / 10
    levels = first + np.array([0, 0.2, 0.5, 1, 2])
    tracer = contour_generator(sides, ridges, depths, fill_type="OuterOffset")
    bands = [
        [
            ring
            for points, starts in zip(*band, strict=True)
            for ring in np.split(points, starts[1:-1])
        ]
        for band in tracer.multi_filled([0, *levels, depths.max() + 1])
    ]
    column = depths[:, depths.min(axis=0).argmin()]
    rising = slice(column.argmin(), None)
    x = sides[depths.min(axis=0).argmin()]
    texts = [
        (x, float(np.interp(level, column[rising], ridges[rising])), f"{level:.1f}")
        for level in levels
        if level < column[-1]
    ]
    return bands, texts


def _draw_trial(axes: Sequence[Canvas], view: tuple[Trial, float]) -> None:
    space, chart = axes
    result, turn = view
    wall, surveyed = result.wall, result.case.mechanism
    folded_wall.axonometric(
        space, wall, turn, result.case.passing_depth, result.collapse, result.back
    )

    limits(chart, SIDE_RANGE, (RIDGE_RANGE[0], RIDGE_RANGE[1] + 0.3))
    chart.set_ticks("x", range(2, 11, 2))
    bands, texts = _contours(bool(result.back))
    for band, fill in zip(bands, _STRENGTH, strict=True):
        shapes(chart, band, fill, style.RESISTANCE, 0.6)
    left, bottom = chart.xlim[0], chart.ylim[0]
    line(
        chart, [left, wall.side, wall.side], [wall.lower, wall.lower, bottom], width=1, dash=DOTTED
    )
    grip(chart, "side", wall.side, bottom, "x")
    grip(chart, "ridge", left, wall.lower)
    dots(chart, surveyed.side, surveyed.lower, style.INK, 10, "D")
    dots(chart, wall.side, wall.lower, style.HIGHLIGHT, 15, edge=style.INK)
    text = f"{result.collapse:.2f} m"
    shift = 19 if wall.lower < RIDGE_RANGE[0] + 1 else -19
    label(chart, wall.side, wall.lower, text, offset=(0, shift), bold=True)
    label(chart, surveyed.side, surveyed.lower, "surveyed", va="bottom", offset=(0, 9))
    for x, z, text in texts:
        label(chart, x, z, text, color=style.RESISTANCE, size=style.SMALL)


TRIAL = Plate(
    (
        Panel(450, "Wall A at its collapse depth (schematic)"),
        Panel(420, "Collapse depth of every pattern (m)", "Side b (m)", "Ridge height (m)", 50),
    ),
    _draw_trial,
    lambda view: (
        f"Wall A with its ridge {view[0].wall.lower:g} m up and {view[0].wall.side:g} m from each "
        f"end folds at {view[0].collapse:.2f} m. A contour map shows one wide, shallow minimum."
    ),
    height=360,
)
