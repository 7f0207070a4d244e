"""What most drawings share: ground, water, a building and the pressure triangle.

The flow always comes from the left.
"""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import DASHED, arrows, dots, line, rectangle, segments, shapes
from tsunami_lib.page.typeset.numbers import number


def ground(ax: Canvas) -> None:
    (left, right), (bottom, _) = ax.xlim, ax.ylim
    shapes(ax, [rectangle(left, bottom, right, 0)], style.GROUND)
    line(ax, [left, right], [0, 0], style.INK)


def water(ax: Canvas, left: float, right: float, depth: float, text: str | None = None) -> None:
    """Real water, with the surveyor's ▼ on its surface. It is labelled "h = ..." unless told."""
    if depth <= 0:
        return
    shapes(ax, [rectangle(left, 0, right, depth)], style.WATER_FILL)
    line(ax, [left, right], [depth, depth], style.WATER, 2)
    text = f"h = {number(depth, 3)} m" if text is None else text
    if text:
        label(ax, left, depth, f"▼ {text}", ha="left", va="bottom", color=style.WATER, bold=True)


def building(ax: Canvas, left: float, right: float, storey_heights: Sequence[float]) -> None:
    """A block in elevation, with a line at each floor."""
    levels = list(accumulate(storey_heights))
    shapes(ax, [rectangle(left, 0, right, levels[-1])], style.CONCRETE, style.INK, 1.5)
    segments(ax, [((left, z), (right, z)) for z in levels[:-1]], style.MUTED, 0.8)


def pressure_triangle(
    ax: Canvas,
    face: float,
    load_height: float,
    loaded: tuple[float, float],
    slope: float = 0.5,
    text: str | None = None,
) -> None:
    """The design pressure on a face at x = `face`, filled over the `loaded` heights.

    It is dashed and never blue, because a·h is not water. `slope` is its base over its height.
    """

    def edge(z: float) -> tuple[float, float]:
        return face - slope * (load_height - z), z

    low, high = (min(z, load_height) for z in loaded)
    if high > low:
        outline = [(face, low), edge(low), edge(high), (face, high)]
        shapes(ax, [outline], style.LOAD_FILL, style.LOAD, 1.5, alpha=0.85)
        bottom, top = ax.ylim
        count = max(int(16 * (high - low) / (top - bottom)), 1)
        levels = low + (np.arange(count) + 0.5) * (high - low) / count
        arrows(ax, [(edge(z), (face, z)) for z in levels], style.LOAD, 1.1)
    line(ax, [edge(0)[0], face, face], [0, load_height, 0], style.LOAD, 1.2, DASHED)
    text = f"a·h = {number(load_height, 3)} m" if text is None else text
    if text:
        if load_height <= ax.ylim[1]:
            dots(ax, face, load_height, style.LOAD, 7)
        else:
            text += " ↑"
        label(ax, face, load_height, text, ha="right", offset=(-8, 8), color=style.LOAD, bold=True)
