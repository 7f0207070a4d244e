"""The figures of a frame that has lost an outer column. Drops are exaggerated."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.lessons.debris.lost_column import BAYS, STOREY_HEIGHT, LostColumn
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    DASHED,
    DOTTED,
    arrows,
    dimension,
    dots,
    grip,
    limits,
    line,
    rectangle,
    segments,
    shapes,
    to_scale,
)
from tsunami_lib.page.typeset.numbers import number


def _draw_mechanism(axes: Sequence[Canvas], result: LostColumn) -> None:
    (ax,) = axes
    span, half = result.frame.span_x, result.frame.side_mm / 2e3
    level, depth, drop, top = STOREY_HEIGHT - 0.6, 0.6, 0.8, 4.9
    to_scale(ax, 0, -0.4, 5.3, 2 * span + 4)
    scenery.ground(ax)
    members = [rectangle(-half, level - drop - 0.3, half, top - drop)]
    for way in (-1, 1):
        near, far = way * half, way * (span - half)
        members.append(rectangle(far, 0, way * (span + half), top))
        underside = [(near, level - drop), (far, level)]
        members.append([*underside, *((x, z + depth) for x, z in underside[::-1])])
    shapes(ax, members, style.CONCRETE, style.INK, 1.5)
    lost = rectangle(-half, 0, half, level - drop - 0.3)
    shapes(ax, [lost], edge=style.MUTED, dash=DASHED)
    axis = level + depth / 2
    line(ax, [half - span, span - half], [axis, axis], style.MUTED, 1, DOTTED)
    hinges = [half - span, -half, half, span - half], [axis, axis - drop, axis - drop, axis]
    dots(ax, *hinges, style.HIGHLIGHT, 13, edge=style.INK)
    arrows(ax, [((0, 5.25), (0, top - drop))], style.LOAD, 4)
    arrows(ax, [((x, 2.4), (x, 0.6)) for x in (-span, span)], style.LOAD, 3)
    label(ax, 0.3, 4.9, "load N", ha="left", color=style.LOAD, bold=True)
    label(ax, -half - 0.1, 0.9, "lost column", ha="right", color=style.MUTED)
    label(ax, half + 0.15, level - drop - 0.05, "sagging M_{s}", ha="left", va="top", bold=True)
    label(ax, span - half - 0.1, level + depth, "hogging M_{h}", ha="right", va="bottom", bold=True)
    label(ax, span + half + 0.1, 1.5, "neighbour", ha="left", color=style.MUTED)
    dimension(ax, (half - span, 4.0), (-half, 4.0), "clear span ℓ", side="above")
    arrows(ax, [((-0.8, axis), (-0.8, axis - drop))], style.INK, 0.9)
    label(ax, -0.8, axis, "drop δ", va="bottom", ha="right", offset=(10, 1))


MECHANISM = Plate(
    (Panel(760, "A girder that runs past the lost column hinges at both ends"),),
    _draw_mechanism,
    lambda _: (
        "The column above a lost one drops. The girder on either side turns about a sagging hinge "
        "at that column and a hogging hinge at the neighbour."
    ),
    height=270,
)


def _draw_face(ax: Canvas, result: LostColumn) -> None:
    frame, loss, lost = result.frame, result.loss, result.lost[0]
    xs = frame.span_x * np.arange(BAYS[0] + 1)
    levels = STOREY_HEIGHT * np.arange(1, frame.storeys + 1)
    roof = levels[-1]
    size = 40.0  # m: the widest and the tallest frame, so that no slider changes the scale
    to_scale(ax, xs[-1] / 2, -0.11 * size, 1.02 * size, 1.08 * size)
    scenery.ground(ax)
    drops = np.where(np.arange(len(xs)) == lost, 0.0 if loss.girders_satisfied else 1.3, 0.0)
    drop = drops[lost]
    girders = [
        ((xs[bay], z - drops[bay]), (xs[bay + 1], z - drops[bay + 1]))
        for bay in range(BAYS[0])
        for z in levels
    ]
    standing = [((x, 0), (x, roof)) for x in xs if x != xs[lost]]
    face = [(xs[0], 0), *zip(xs, roof - drops, strict=True), (xs[-1], 0)]
    shapes(ax, [face], style.CONCRETE, alpha=0.5)
    segments(ax, [*girders, *standing], style.MUTED, 1.5)
    beside = [across for across, inwards in result.neighbours if not inwards]
    route = [((xs[lost], levels[0] - drop), (xs[lost], roof - drop))]
    route += [((xs[lost], z - drop), (xs[each], z)) for each in beside for z in levels]
    route += [((xs[each], 0), (xs[each], roof)) for each in beside]
    segments(ax, route, style.LOAD, 3)
    line(ax, [xs[lost]] * 2, [0, levels[0] - drop], style.MUTED, 1.2, DOTTED)
    dots(ax, xs[lost], (levels[0] - drop) / 2, style.INK, 13, "X")
    if loss.girders_satisfied:
        flows = [
            [(xs[lost] + part * (xs[each] - xs[lost]), z - 0.9) for part in (0.25, 0.75)]
            for each in beside
            for z in levels
        ]
        arrows(ax, flows, style.LOAD, 1.3)
    else:
        hinges = [
            (xs[lost] + part * (xs[each] - xs[lost]), z - drop * (1 - part))
            for each in beside
            for z in levels
            for part in ((0.1, 0.9) if loss.paths[0].runs_past else (0.9,))
        ]
        across, up = np.transpose(hinges)
        dots(ax, across, up, style.HIGHLIGHT, 7, edge=style.INK)
    grip(ax, "storeys", xs[-1], roof, rate=1 / STOREY_HEIGHT)
    tail = roof + 0.11 * size
    arrows(ax, [((xs[lost], tail), (xs[lost], roof - drop))], style.LOAD, 4)
    text = f"N = {number(loss.axial)} kN"
    label(ax, xs[lost], tail, text, ha="left", va="top", offset=(9, 3), color=style.LOAD, bold=True)
    for index, each in enumerate(beside):
        text = f"{number(loss.neighbour_loads[index])} kN"
        ha, shift = ("right", 20) if each < lost else ("left", -20)
        label(ax, xs[each], 0, text, ha=ha, va="top", offset=(shift, -4), color=style.LOAD)


def _draw_plan(ax: Canvas, result: LostColumn) -> None:
    """The two bays around the lost column, with the struck face at the bottom."""
    frame, loss = result.frame, result.loss
    spans = np.array([frame.span_x, frame.span_y])
    first = max(result.lost[0] - 1, 0)
    xs, ys = spans[0] * np.arange(first, first + 3), spans[1] * np.arange(BAYS[1] + 1)
    size = 20.0  # m: two of the longest spans
    to_scale(ax, xs[1] + 0.09 * size, -0.42 * size, 1.2 * size, 1.5 * size)
    x, y = spans * result.lost
    carried = rectangle(max(x - spans[0] / 2, 0), 0, x + spans[0] / 2, spans[1] / 2)
    shapes(ax, [carried], style.LOAD_FILL)
    grid = [((each, 0), (each, ys[-1])) for each in xs]
    segments(ax, grid + [((xs[0], each), (xs[-1], each)) for each in ys], style.MUTED, 1.2)
    others = [(each, row) for each in xs for row in ys if (each, row) != (x, y)]
    dots(ax, [each for each, _ in others], [row for _, row in others], style.MUTED, 10, "s")
    ends = spans * np.array(result.neighbours)
    arrows(ax, [((x, y), (x, y) + 0.92 * (end - (x, y))) for end in ends], style.LOAD, 3)
    dots(ax, x, y, style.INK, 14, "X")
    worst_x, worst_y = ends[loss.worst_neighbour]
    dots(ax, worst_x, worst_y, style.HIGHLIGHT, 12, "s", edge=style.INK)
    for (across, inwards), share in zip(ends, loss.transferred, strict=True):
        va, offset = ("bottom", (28, 5)) if inwards else ("top", (0, -7))
        text = f"+{number(share, 3)}"
        label(ax, across, inwards, text, va=va, offset=offset, color=style.LOAD, bold=True)
    if loss.paths[0].runs_past:  # at a corner there is no odd one out to mark
        label(ax, x, 0.75 * spans[1], "cantilever", ha="left", offset=(7, 0), size=style.SMALL)
    arrows(ax, [((x, -0.33 * size), (x, -0.14 * size))], style.WATER, 3)
    label(ax, x, -0.28 * size, "debris", ha="left", offset=(8, 0), color=style.WATER)
    label(ax, x + spans[0] / 4, spans[1] / 4, "A", color=style.LOAD)
    over = ys[-1] + 0.07 * size
    dimension(ax, (xs[0], over), (xs[1], over), f"{frame.span_x:g} m", side="above")
    edge = xs[-1] + 0.07 * size
    dimension(ax, (edge, ys[1]), (edge, ys[2]), f"{frame.span_y:g} m")


def _draw_checks(ax: Canvas, result: LostColumn) -> None:
    loss, worst = result.loss, result.loss.worst_neighbour
    checks = {
        "1. Girders": (loss.axial, loss.capacity),
        "2. Worst neighbour": (loss.neighbour_loads[worst], loss.paths[worst].neighbour_strength),
    }
    limits(ax, (0, 1), (0, 10))
    for top, (name, (demand, capacity)) in zip((9.6, 4.7), checks.items(), strict=True):
        scale = 0.97 / max(demand, capacity)
        label(ax, 0, top, name, ha="left", va="top", bold=True)
        rows = (
            ("load", demand, style.LOAD, top - 1.75),
            ("strength", capacity, style.RESISTANCE, top - 2.95),
        )
        for text, force, colour, z in rows:
            shapes(ax, [rectangle(0.015, z, 0.015 + scale * force, z + 0.38)], colour)
            text = f"{text} {number(force)} kN"
            label(ax, 0, z + 0.42, text, ha="left", va="bottom", size=style.SMALL)
        held = demand <= capacity
        text = f"{demand / capacity:.2f}: {'satisfied' if held else 'not satisfied'}"
        colour = style.RESISTANCE if held else style.LOAD
        label(ax, 0, top - 3.2, text, ha="left", va="top", color=colour, bold=True)
    dots(ax, 0.93, 4.42, style.HIGHLIGHT, 12, "s", edge=style.INK)  # as in the plan


def _draw_loss(axes: Sequence[Canvas], result: LostColumn) -> None:
    for draw, ax in zip((_draw_face, _draw_plan, _draw_checks), axes, strict=True):
        draw(ax, result)


LOSS = Plate(
    (
        Panel(360, "The struck face"),
        Panel(290, "In plan: load passed on (kN)"),
        Panel(220, "Load ÷ strength"),
    ),
    _draw_loss,
    lambda result: (
        f"A frame of {result.frame.storeys} storeys loses a column that carried "
        f"{number(result.loss.axial)} kN. The girders can carry {number(result.loss.capacity)} kN. "
        f"The worst neighbour reaches {max(result.loss.neighbour_ratios):.0%} of its strength."
    ),
    height=370,
)
