"""A plane frame in elevation: its swayed shape, supports, hinges and floor forces."""

from collections.abc import Iterable, Mapping

import numpy as np

from tsunami_lib.inputs import Array
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import arrows, dots, line, rectangle, segments, shapes
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.resistance.frames import Frame, FrameState, Hinge

_ALONG = np.linspace(0, 1, 9)
# How far a member bows from its chord, over its length, for a unit rotation of each end.
_BOWS = np.array([_ALONG * (1 - _ALONG) ** 2, -(_ALONG**2) * (1 - _ALONG)])


def joints(frame: Frame, sways: Array) -> Array:
    """[level, column line, (x, z)], from the ground up, with the struck face at x = 0."""
    xs = np.cumsum([0, *frame.spans]) + np.append(0, sways)[:, None]
    return np.stack(np.broadcast_arrays(xs, np.cumsum([0, *frame.heights])[:, None]), axis=-1)


def skeleton(
    ax: Canvas, frame: Frame, corners: Array, state: FrameState | None = None, magnified: float = 0
) -> None:
    """The frame at rest in grey, and over it the frame as it sways. A `state` bends the members."""
    feet, levels = corners[0, :, 0], corners[1:, 0, 1]
    rest = [((x, 0), (x, levels[-1])) for x in feet] + [((0, z), (feet[-1], z)) for z in levels]
    segments(ax, rest, style.MUTED, 0.6)
    # Each storey's columns, and then its beams.
    starts = np.concatenate([corners[:-1], corners[1:, :-1]], axis=1)
    ends = np.concatenate([corners[1:], corners[1:, 1:]], axis=1)
    chords = (ends - starts)[:, :, None]
    points = starts[:, :, None] + _ALONG[:, None] * chords
    if state:
        bows = magnified * _end_rotations(frame, state) @ _BOWS
        points += bows[..., None] * chords[..., ::-1] * [-1, 1]
    pen_up = np.full_like(chords, np.nan)
    xs, zs = np.concatenate([points, pen_up], axis=2).reshape(-1, 2).T
    line(ax, xs, zs, style.INK, 3)

    size = 7 * _metres_per_point(ax)
    if frame.fixed_base:
        shapes(ax, [rectangle(x - 1.4 * size, -size, x + 1.4 * size, 0) for x in feet], style.INK)
    else:
        pins = [[(x, 0), (x - size, -1.5 * size), (x + size, -1.5 * size)] for x in feet]
        shapes(ax, pins, "white", style.INK, 1.5)


def hinge_marks(
    ax: Canvas,
    corners: Array,
    hinges: Iterable[Hinge],
    fill: str = style.HIGHLIGHT,
    size: float = 10,
) -> None:
    """Each is set a little way along its member, so that it shows which member has yielded."""
    inset, places = 9 * _metres_per_point(ax), []
    for storey, kind, place, end in hinges:
        if kind == "column":
            pair = corners[storey : storey + 2, place]
        else:
            pair = corners[storey + 1, place : place + 2]
        chord = pair[1 - end] - pair[end]
        places.append(pair[end] + inset * chord / np.hypot(*chord))
    if places:
        xs, zs = np.transpose(places)
        dots(ax, xs, zs, fill, size, edge=style.INK)


def hinge_numbers(ax: Canvas, corners: Array, order: Mapping[Hinge, int]) -> None:
    """A column's number stands beside its hinge, and a beam's above."""
    for (storey, kind, place, end), turn in order.items():
        inwards = 1 - 2 * end
        if kind == "column":
            (x, z), offset = corners[storey + end, place], (12, 13 * inwards)
        else:
            (x, z), offset = corners[storey + 1, place + end], (22 * inwards, 11)
        label(ax, x, z, str(turn), offset=offset, size=style.SMALL, bold=True)


def floor_arrows(ax: Canvas, corners: Array, forces: Array, metres_per_kn: float) -> None:
    tips = corners[1:, 0] - [3 * _metres_per_point(ax), 0]
    loaded = [(tip, force) for tip, force in zip(tips, forces, strict=True) if force > 0]
    arrows(ax, [(tip - [f * metres_per_kn, 0], tip) for tip, f in loaded], style.LOAD, 3)
    for (x, z), force in loaded:
        text = number(force, 3 if force >= 10 else 1) + " kN"
        label(ax, x, z, text, ha="right", va="bottom", offset=(-6, 6), color=style.LOAD)


def _end_rotations(frame: Frame, state: FrameState) -> Array:
    """The elastic part only: what a hinge adds shows as a kink at the joint."""
    return (frame.flexibility @ state.forces[..., None])[..., 1:, 0]


def _metres_per_point(ax: Canvas) -> float:
    bottom, top = ax.ylim
    return (top - bottom) / ax.height
