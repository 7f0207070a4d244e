"""The six modes of reinforced concrete buildings."""

import numpy as np

from tsunami_lib.lessons.field.damage.parts import (
    Notes,
    Pose,
    block,
    breaks,
    footing,
    ghost,
    hinges,
    lift,
    push,
    setting,
)
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.drawing.marks import DASHED, arrows, line, rectangle, segments, shapes


def storey(ax: Canvas) -> Notes:
    setting(ax, 9.5, [1.2, 8])
    ghost(ax, rectangle(6, 0, 14, 6))
    columns = [((x, 0), (x + 2.1, 2.15)) for x in (6.2, 10, 13.8)]
    segments(ax, columns, style.INK, 5)
    block(ax, Pose(16.1, 2.15), 8, 1)
    hinges(ax, np.reshape(columns, (-1, 2)))
    push(ax, [(8, 2.9), (8, 4.4)], 3.4)
    return [(10, -1.3, "hinges at head and foot", style.INK)]


def overturning(ax: Canvas) -> Notes:
    setting(ax, 11.2, [1.2, 9.5])
    ghost(ax, rectangle(6, 0, 11, 9))
    pose = Pose(11, 0.3, 38)
    segments(ax, pose([((x, 0), (x, -2.8)) for x in (-4.6, -3.6)]), style.MUTED, 3.5)
    segments(ax, [((x, 0), (x, -2.2)) for x in (9.6, 10.6)], style.MUTED, 3.5)
    footing(ax, pose, 5)
    block(ax, pose, 5, 3, air=True)
    push(ax, [(7.9, 4.8), (9.5, 6.8)], 3.2)
    lift(ax, 14, 8.3)
    return [(4.4, -1.3, "piles pull out", style.INK), (17, 2, "trapped\nair", style.UPLIFT)]


def carried(ax: Canvas) -> Notes:
    setting(ax, 10.5, [8.5])
    ghost(ax, rectangle(1.5, 0, 7.5, 6))
    shapes(ax, [rectangle(12.2, 0, 12.7, 2)], style.CONCRETE, style.INK)
    pose = Pose(17.5, 2.9, 8)
    footing(ax, pose, 6)
    block(ax, pose, 6, 2, air=True)
    push(ax, [(11.7, 6.2)], 3)
    lift(ax, 18.9, 4.4)
    return [(12.5, -1.3, "low wall unbroken", style.INK)]


def scour(ax: Canvas) -> Notes:
    setting(ax, 4.5, [1.4, 3.2])
    x = np.linspace(3, 11.5, 30)
    bed = -2.1 * np.sin(np.linspace(0, np.pi, 30)) ** 0.8
    shapes(ax, [[(3, 0.2), *zip(x, bed, strict=True), (11.5, 0.2)]], style.WATER_FILL)
    line(ax, x, bed)
    ghost(ax, rectangle(7.5, 0, 15.5, 6))
    pose = Pose(15.2, 0.6, -14)
    footing(ax, pose, 8)
    block(ax, pose, 8, 2)
    turn = np.radians(np.linspace(100, -150, 24))
    eddy = np.column_stack([5.3 + 0.95 * np.cos(turn), -0.1 + 0.95 * np.sin(turn)])
    line(ax, eddy[:, 0], eddy[:, 1], style.WATER, 2)
    arrows(ax, [(eddy[-1], eddy[-1] + (-0.45, 0.9))], style.WATER, 2)
    return [(15.6, -1.3, "soil dug away", style.INK)]


def wall(ax: Canvas) -> Notes:
    setting(ax, 2.0)
    shapes(ax, [rectangle(0, 0.08, 14, 6.2)], style.WATER_FILL)
    z = np.array([0, 2.8, 4, 7])
    bulge = 14 + np.array([0, 1.9, 1.9, 0])
    shapes(ax, [[(13, 0.1), *zip(bulge[:3], z[:3], strict=True), (14.5, 6.2), (13, 6.2)]],
           style.WATER_FILL)  # fmt: skip
    line(ax, [0, 14.5], [6.2, 6.2], style.WATER, 2)
    line(ax, [14, 14], [0, 7], style.MUTED, 1, DASHED)
    line(ax, [4.8, 4.8], [0, 7], style.MUTED, 1.2)
    shell = [rectangle(4.5, 7, 14.4, 7.7), rectangle(4.5, 5.6, 5.1, 7), rectangle(4.5, 0, 5.1, 0.7)]
    shapes(ax, shell, style.CONCRETE, style.INK, 1.8)
    segments(ax, np.column_stack([bulge, z]), style.INK, 5)
    breaks(ax, [(14, 0), (14, 7)])
    arrows(ax, [((1, level), (7, level)) for level in (1.7, 3.2, 4.7)], style.WATER, 2)
    arrows(ax, [((15, 3.4), (19, 3.4))], style.WATER, 2)
    push(ax, [(14.6, 1.5), (14.6, 5.2)], 3)
    return [(4.6, 9, "wide way in", style.INK), (15.4, 9, "narrow way out", style.INK)]


def debris(ax: Canvas) -> Notes:
    setting(ax, 4.6, [1.2, 2.8])
    block(ax, Pose(18), 8, 3)
    hole = [(9.9, 3.3), (11, 3.2), (11.4, 3.9), (12.5, 4.2), (11.9, 4.9), (12.1, 5.6), (9.9, 5.9)]
    shapes(ax, [hole], style.INK)
    log = Pose(10.6, 4.7, -4)(rectangle(-6.4, -0.45, 0, 0.45))
    shapes(ax, [log], style.HIGHLIGHT, style.INK)
    push(ax, [(9.4, 6.3)], 3.4)
    return [(5, 7.8, "a drifting log", style.INK)]


SKETCHES = {
    "rc_storey": storey,
    "rc_overturning": overturning,
    "rc_carried": carried,
    "rc_scour": scour,
    "rc_wall": wall,
    "rc_debris": debris,
}
