"""Lines, shapes, arrows and dimensions. Set the limits first: arrowheads are sized in points."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.page.drawing.canvas import Canvas, Dash, Dots, Grip, Line, Point, Shapes
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.style import GUESS, INK, SMALL, TEXT_SIZE

DASHED, DOTTED = (5.0, 3.0), (1.0, 2.0)


def limits(ax: Canvas, x: Point, y: Point) -> None:
    ax.xlim, ax.ylim = (float(x[0]), float(x[1])), (float(y[0]), float(y[1]))


def to_scale(ax: Canvas, centre: float, bottom: float, top: float, least_width: float = 0) -> Point:
    """Equal scales both ways, showing `bottom` to `top` or more. Returns the two x limits."""
    aspect = ax.width / ax.height
    height = max(top - bottom, least_width / aspect)
    edges = (centre - height * aspect / 2, centre + height * aspect / 2)
    limits(ax, edges, (bottom, bottom + height))
    return edges


def line(
    ax: Canvas, xs: ArrayLike, ys: ArrayLike, color: str = INK, width: float = 1.5, dash: Dash = ()
) -> None:
    """A polyline. NaN lifts the pen, so one call can draw many."""
    ax.marks.append(Line(np.array([xs, ys], dtype=float).T, color, width, dash))


def segments(
    ax: Canvas, pairs: ArrayLike, color: str = INK, width: float = 1.0, dash: Dash = ()
) -> None:
    """Many separate lines, each given as (start, end)."""
    ends = np.asarray(pairs, dtype=float).reshape(-1, 2, 2)
    points = np.concatenate([ends, np.full((len(ends), 1, 2), np.nan)], axis=1).reshape(-1, 2)
    ax.marks.append(Line(points, color, width, dash))


def dots(
    ax: Canvas,
    xs: ArrayLike,
    ys: ArrayLike,
    color: str = INK,
    size: float = 9,
    marker: str = "o",
    edge: str = "white",
) -> None:
    """Unlike other marks, these may stand over the edge of their panel."""
    points = np.column_stack(np.broadcast_arrays(np.atleast_1d(xs), ys)).astype(float)
    ax.marks.append(Dots(points, color, size, marker, edge))


def shapes(
    ax: Canvas,
    outlines: Sequence[ArrayLike],
    fill: str = "none",
    edge: str = "none",
    width: float = 1.2,
    alpha: float = 1.0,
    dash: Dash = (),
) -> None:
    """Polygons of one colour."""
    if corners := [np.asarray(outline, dtype=float) for outline in outlines]:
        ax.marks.append(Shapes(corners, fill, edge, width, alpha, dash))


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def hatch(ax: Canvas, rectangles: Sequence[list[Point]], color: str) -> None:
    """Slanting lines over rectangles, so that they differ by more than their colour."""
    for corners in map(ax.to_points, rectangles):
        (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
        feet = np.arange(left - (top - bottom), right, 8.0)[:, None]
        xs = np.clip(feet + np.array([0, top - bottom]), left, right)
        segments(ax, ax.from_points(np.stack([xs, bottom + xs - feet], axis=2)), color)


def arrows(
    ax: Canvas, pairs: ArrayLike, color: str = INK, width: float = 1.6, both_ends: bool = False
) -> None:
    """Arrows, each given as (tail, tip). Those too short to see are left out."""
    ends = ax.to_points(np.asarray(pairs, dtype=float).reshape(-1, 2))
    outlines = []
    for tail, tip in (ends[:, 0] + 1j * ends[:, 1]).reshape(-1, 2).tolist():
        length = abs(tip - tail)
        if length < 2:
            continue
        head = min(5 + 2.2 * width, length / (2 if both_ends else 1))
        shaft, barb = 0.5j * width, max(0.38 * head, 0.6 * width) * 1j
        side = [head + barb, head + shaft] if both_ends else [shaft]
        side += [length - head + shaft, length - head + barb]
        outline = [0, *side, length, *(each.conjugate() for each in reversed(side))]
        outlines.append([tail + corner * (tip - tail) / length for corner in outline])
    if outlines:
        placed = np.array(outlines)
        shapes(ax, list(ax.from_points(np.stack([placed.real, placed.imag], axis=2))), color)


def dimension(
    ax: Canvas, start: Point, end: Point, text: str, color: str = INK, side: str = "right"
) -> None:
    """A dimension line with its text to the "left", "right", "above" or "below"."""
    arrows(ax, [(start, end)], color, width=0.9, both_ends=True)
    ha, va, offset = {
        "left": ("right", "center", (-5, 0)),
        "right": ("left", "center", (5, 0)),
        "above": ("center", "bottom", (0, 2)),
        "below": ("center", "top", (0, -3)),
    }[side]
    x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    label(ax, x, y, text, ha=ha, va=va, offset=offset, color=color)


def key(ax: Canvas, entries: Sequence[tuple[str, str]], corner: str = "upper right") -> None:
    """A legend of (text, colour) lines. Start each text with its mark: ■, ●, ━ or ╍."""
    vertical, ha = corner.split()
    down = vertical == "upper"
    for row, (text, color) in enumerate(entries if down else entries[::-1]):
        shift = (4 if ha == "left" else -4, (2 + row * TEXT_SIZE * 1.25) * (-1 if down else 1))
        x, y, va = float(ha == "right"), float(down), "top" if down else "bottom"
        label(ax, x, y, text, ha=ha, va=va, offset=shift, color=color, size=SMALL, on_axes=True)


def grip(ax: Canvas, control: str, x: float, y: float, axis: str = "y", rate: float = 1.0) -> None:
    """A handle that drags the slider named `control`, which gains `rate` per unit of `axis`."""
    place = np.clip(ax.to_points((x, y)), ax.box[:2], ax.box[2:])
    per_point = (
        rate * (ax.from_points(place + 1) - ax.from_points(place)) * (axis == "x", axis == "y")
    )
    ax.grips.append(Grip(control, tuple(place.tolist()), tuple(per_point.tolist())))


def guess(ax: Canvas, value: float, axis: str = "y") -> None:
    """The student's prediction, as a line across a chart at `value` on its `axis`."""
    low, high = sorted(ax.xlim if axis == "x" else ax.ylim)
    at = min(max(value, low), high)
    text = "your prediction" + " (off the chart)" * (at != value)
    if axis == "x":
        line(ax, [at, at], ax.ylim, GUESS, 2.5, DASHED)
        label(ax, at, ax.ylim[1], text, va="top", color=GUESS, bold=True)
    else:
        line(ax, ax.xlim, [at, at], GUESS, 2.5, DASHED)
        label(ax, ax.xlim[1], at, text, ha="right", va="bottom", color=GUESS, bold=True)
