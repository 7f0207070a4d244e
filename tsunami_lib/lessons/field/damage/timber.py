"""Timber houses at three depths."""

from tsunami_lib.lessons.field.damage.parts import (
    Notes,
    Pose,
    block,
    footing,
    ghost,
    lift,
    push,
    setting,
)
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.drawing.marks import rectangle, shapes

_WIDTH, _EAVES = 6.0, 6.0
_ROOF = [(-_WIDTH - 0.6, _EAVES), (0.6, _EAVES), (-_WIDTH / 2, _EAVES + 1.9)]


def _house(ax: Canvas, pose: Pose) -> None:
    block(ax, pose, _WIDTH, 2, style.GROUND)
    shapes(ax, [pose(_ROOF)], style.MUTED, style.INK, 1.5)


def shallow(ax: Canvas) -> Notes:
    setting(ax, 0.9, [0.45])
    footing(ax, Pose(14), _WIDTH)
    _house(ax, Pose(14))
    return [(4.4, 2, "window sill", style.WATER)]


def between(ax: Canvas) -> Notes:
    setting(ax, 4.2, [1.2, 3])
    block(ax, Pose(10.3), 5, 3)
    footing(ax, Pose(18.6), _WIDTH)
    _house(ax, Pose(18.6))
    push(ax, [(5.2, 1.2), (5.2, 3)], 2.2)
    return [(7.8, 10, "a shield", style.INK)]


def deep(ax: Canvas) -> Notes:
    setting(ax, 7.5, [6.6])
    ghost(ax, rectangle(3, 0, 9, _EAVES))
    footing(ax, Pose(9, 0.3), _WIDTH, 0.9)
    _house(ax, Pose(16.3, 1.9, 20))
    push(ax, [(11, 5.6)], 3)
    lift(ax, 18.6, 1.2)
    return [(7, -1.5, "the foundation stays", style.INK)]


SKETCHES = {"timber_shallow": shallow, "timber_between": between, "timber_deep": deep}
