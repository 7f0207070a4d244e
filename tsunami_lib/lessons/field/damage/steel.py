"""The eight modes of steel buildings."""

import numpy as np

from tsunami_lib.lessons.field.damage.parts import (
    Notes,
    Pose,
    breaks,
    clad,
    footing,
    ghost,
    hinges,
    lift,
    push,
    setting,
    skeleton,
)
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.drawing.marks import DASHED, arrows, line, rectangle, segments, shapes

_GABLE = np.array([(5, 0), (5, 5), (10, 7), (15, 5), (15, 0)], dtype=float)


def _pads(ax: Canvas, places: tuple[float, ...], top: float = 0.0) -> None:
    shapes(ax, [rectangle(x - 0.6, -0.7, x + 0.6, top) for x in places], style.CONCRETE, style.INK)


def base(ax: Canvas) -> Notes:
    setting(ax, 10.5, [8.5])
    feet = (2.5, 6, 9.5)
    ghost(ax, rectangle(2.5, 0, 9.5, 6))
    _pads(ax, feet)
    breaks(ax, [(x, 0.3) for x in feet])
    clad(ax, Pose(17.5, 1.7, 12), 7, 2)
    push(ax, [(11, 6)], 3)
    lift(ax, 19, 1)
    return [(7, -1.5, "anchor bolts torn", style.INK)]


def top(ax: Canvas) -> Notes:
    setting(ax, 10.5, [8.5])
    feet = (2.5, 6, 9.5)
    ghost(ax, rectangle(2.5, 0, 9.5, 6))
    segments(ax, [((x, 0.8), (x + 1.3, 2.7)) for x in feet], style.INK, 3)
    _pads(ax, feet, 0.9)
    breaks(ax, [(x + 1.3, 2.7) for x in feet])
    pose = Pose(18.2, 4.4, 12)
    clad(ax, pose, 7, 1)
    segments(ax, pose([((-7, 0), (0, 0))]), style.INK, 3)
    push(ax, [(11.4, 7.3)], 3)
    lift(ax, 15, 1.8)
    return [(7, -1.5, "encased bases hold", style.INK)]


def overturning(ax: Canvas) -> Notes:
    setting(ax, 11.2, [1.2, 9.5])
    ghost(ax, rectangle(5, 0, 10.5, 9))
    pose = Pose(10.5, 0.4, 45)
    footing(ax, pose, 5.5)
    clad(ax, pose, 5.5, 3, air=True)
    push(ax, [(7.4, 5.4), (9.3, 7.3)], 3.2)
    lift(ax, 15.6, 8.3)
    return [(17, 1.8, "trapped\nair", style.UPLIFT)]


def collapse(ax: Canvas) -> Notes:
    setting(ax, 8, [1.2, 6.8])
    feet = (6.0, 10.0, 14.0)
    ghost(ax, rectangle(6, 0, 14, 6))
    _pads(ax, feet)
    columns = [((x, 0), (x + 2.75, 1.2)) for x in feet]
    segments(ax, [*columns, ((8.75, 1.2), (16.75, 1.2))], style.INK, 3)
    clad(ax, Pose(16.75, 1.2), 8, 1)
    hinges(ax, np.reshape(columns, (-1, 2)))
    push(ax, [(8.5, 2.2), (8.5, 3.6)], 3.4)
    return [(10, -1.5, "the ground storey folds", style.INK)]


def lean(ax: Canvas) -> Notes:
    setting(ax, 4, [1.2, 2.8])
    ghost(ax, _GABLE)
    _pads(ax, (5, 15))
    bent = _GABLE + np.outer(_GABLE[:, 1] > 0, (1.9, -0.38))
    line(ax, bent[:, 0], bent[:, 1], style.INK, 3.5)
    hinges(ax, bent[[1, 3]])
    push(ax, [(5.9, 3.2)], 2.6)
    return [(11, 8.6, "bent, but standing", style.INK)]


def cladding(ax: Canvas) -> Notes:
    setting(ax, 10, [1.5, 4.5, 7.5])
    _pads(ax, (4.5, 8.5, 12.5))
    skeleton(ax, Pose(12.5), 8, 3)
    arrows(ax, [((6, z), (11.5, z)) for z in (1.5, 4.5, 7.5)], style.WATER, 2)
    poses = [Pose(15, 7.3, 35), Pose(17.8, 5.6, -30), Pose(15.3, 3.4, 70), Pose(18, 1.9, 20)]
    panels = [pose(rectangle(-0.45, -1.3, 0.45, 1.3)) for pose in poses]
    shapes(ax, panels, "white", style.MUTED)
    return [(10, -1.5, "the flow passes through", style.INK)]


def outlet(ax: Canvas) -> Notes:
    setting(ax, 4.2)
    _pads(ax, (5, 15))
    line(ax, [5, 5], [0, 5], style.MUTED, 1.2)
    line(ax, [5, *_GABLE[1:4, 0]], [3.6, *_GABLE[1:4, 1]], style.INK, 3.5)
    line(ax, [15, 15], [0, 5], style.MUTED, 1, DASHED)
    segments(ax, [((15, 5), (17.2, 3)), ((15, 0), (16.9, 1))], style.INK, 3.5)
    hinges(ax, [(15, 5), (15, 0)])
    arrows(ax, [((1, z), (7.5, z)) for z in (1, 2.6)], style.WATER, 2)
    arrows(ax, [((16, 2), (19.6, 2))], style.WATER, 2)
    push(ax, [(14.8, 1), (15.6, 3.4)], 3)
    return [(14.5, 8.4, "pushed outwards", style.INK)]


def local(ax: Canvas) -> Notes:
    setting(ax, 4.6, [3.6])
    _pads(ax, (9, 13.5, 18))
    skeleton(ax, Pose(18, 3), 9, 2)
    segments(ax, [((9, 3), (18, 3)), ((13.5, 0), (13.5, 3)), ((18, 0), (18, 3))], style.INK, 3)
    line(ax, [9, 9], [0, 3], style.MUTED, 1, DASHED)
    line(ax, [9, 10.3, 9], [0, 1.4, 3], style.INK, 3)
    lump = [(7.3, 0.8), (8.6, 0.5), (10, 1.4), (8.9, 2.3), (7.5, 2.1), (7, 1.5)]
    shapes(ax, [lump], style.HIGHLIGHT, style.INK)
    push(ax, [(6.8, 1.4)], 3)
    return [(7.5, -1.5, "a lump of concrete", style.INK)]


SKETCHES = {
    "steel_base": base,
    "steel_top": top,
    "steel_overturning": overturning,
    "steel_collapse": collapse,
    "steel_lean": lean,
    "steel_cladding": cladding,
    "steel_outlet": outlet,
    "steel_local": local,
}
