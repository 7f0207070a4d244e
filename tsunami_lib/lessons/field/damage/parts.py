"""What the damage sketches are built from. A sketch is 20 m wide, with the ground at zero."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Point
from tsunami_lib.page.drawing.marks import DASHED, arrows, dots, line, rectangle, segments, shapes

WIDTH, SOIL, STOREY = 20.0, 2.4, 3.0

Notes = list[tuple[float, float, str, str]]  # x, z, text, colour: left off in a quiz


@dataclass(frozen=True)
class Pose:
    """Turns a body clockwise by `lean` degrees about its origin, then sets that at (x, z).

    >>> Pose(10, 0, 90)([(0, 2)]).round().tolist()
    [[12.0, 0.0]]
    """

    x: float
    z: float = 0.0
    lean: float = 0.0

    def __call__(self, points: ArrayLike) -> Array:
        cos, sin = np.cos(np.radians(self.lean)), np.sin(np.radians(self.lean))
        return np.asarray(points, dtype=float) @ [[cos, -sin], [sin, cos]] + (self.x, self.z)


def setting(ax: Canvas, depth: float, flow: Sequence[float] = ()) -> None:
    """Ground and water, with a flow arrow at each of some heights."""
    shapes(ax, [rectangle(0, -SOIL, WIDTH, 0)], style.GROUND)
    scenery.water(ax, 0, WIDTH, depth, "")
    line(ax, [0, WIDTH], [0, 0])
    arrows(ax, [((0.4, z), (2.6, z)) for z in flow], style.WATER, 2)


def block(
    ax: Canvas,
    pose: Pose,
    width: float,
    storeys: int,
    fill: str = style.CONCRETE,
    air: bool = False,
) -> None:
    """A walled building whose origin is its downstream foot."""
    shapes(ax, [pose(rectangle(-width, 0, 0, storeys * STOREY))], fill, style.INK, 1.8)
    floors = STOREY * np.arange(storeys)
    if air:
        pockets = [rectangle(-width, z + 2.1, 0, z + STOREY) for z in floors]
        shapes(ax, list(pose(pockets)), style.UPLIFT_FILL, style.INK, 0.8)
    bays = max(round(width / 2.4), 1)
    middles = -(np.arange(bays) + 0.5) * width / bays
    windows = [rectangle(x - 0.55, z + 1, x + 0.55, z + 2.1) for x in middles for z in floors]
    shapes(ax, list(pose(windows)), "white", style.MUTED, 0.8)
    if storeys > 1:
        segments(ax, pose([((-width, z), (0, z)) for z in floors[1:]]), style.INK, 1)


def footing(ax: Canvas, pose: Pose, width: float, depth: float = 0.6) -> None:
    shapes(ax, [pose(rectangle(-width, -depth, 0, 0))], style.MUTED, style.INK)


def skeleton(ax: Canvas, pose: Pose, width: float, storeys: int, bays: int = 2) -> None:
    """Steel columns and beams, with the same origin as a block."""
    columns = [((x, 0), (x, storeys * STOREY)) for x in np.linspace(-width, 0, bays + 1)]
    beams = [((-width, z), (0, z)) for z in STOREY * np.arange(1, storeys + 1)]
    segments(ax, pose(columns + beams), style.INK, 3)


def clad(ax: Canvas, pose: Pose, width: float, storeys: int, air: bool = False) -> None:
    """A steel frame with its wall panels on."""
    top = storeys * STOREY
    shapes(ax, [pose(rectangle(-width, 0, 0, top))], "white")
    if air:
        pockets = [rectangle(-width, z - 0.8, 0, z) for z in STOREY * np.arange(1, storeys + 1)]
        shapes(ax, list(pose(pockets)), style.UPLIFT_FILL)
    joints = [((x, 0), (x, top)) for x in np.linspace(-width, 0, 11)]
    segments(ax, pose([*joints, ((-width, 0), (0, 0))]), style.MUTED, 0.6)
    skeleton(ax, pose, width, storeys)


def ghost(ax: Canvas, outline: ArrayLike) -> None:
    """Where something stood before."""
    shapes(ax, [outline], edge=style.MUTED, width=1, dash=DASHED)


def hinges(ax: Canvas, points: ArrayLike) -> None:
    xs, zs = np.transpose(points)
    dots(ax, xs, zs, style.HIGHLIGHT, 9, edge=style.INK)


def breaks(ax: Canvas, points: ArrayLike) -> None:
    xs, zs = np.transpose(points)
    dots(ax, xs, zs, style.HIGHLIGHT, 12, "X", edge=style.INK)


def push(ax: Canvas, tips: Sequence[Point], length: float = 2.4) -> None:
    arrows(ax, [((x - length, z), (x, z)) for x, z in tips], style.LOAD, 2.6)


def lift(ax: Canvas, x: float, z: float) -> None:
    arrows(ax, [((x, z), (x, z + 2.6))], style.UPLIFT, 3.4)
