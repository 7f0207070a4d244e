"""A wall's mechanism in elevation and in an axonometric view.

Hinges at the supports are dashed and folds in the span are solid, as in yield-line drawings.
Points in space are (y, z, w): along the wall, up, and into the building.
"""

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.drawing.marks import (
    DASHED,
    DOTTED,
    arrows,
    line,
    rectangle,
    segments,
    shapes,
    to_scale,
)
from tsunami_lib.resistance.walls import WallMechanism, deflection

SUPPORT_DASH = (2.2, 1.2)
_FAR_PLATE = 2  # its place in `facets`
_TILT = np.radians(20)
_LIGHT = np.array([-0.45, 0.75, 0.5])
_SHADOW, _LIT = np.array([140, 152, 162]), np.array([250, 251, 252])


def facets(wall: WallMechanism) -> Array:
    """The (y, z) corners of the four rigid plates, then of the middle.

    Each plate starts with the two ends of its support.
    """
    outer = rectangle(0, 0, wall.width, wall.height)
    inner = rectangle(wall.side, wall.lower, wall.width - wall.side, wall.upper)
    plates = [[outer[i - 1], outer[i], inner[i], inner[i - 1]] for i in range(4)]
    return np.array([*plates, inner])


def elevation(ax: Canvas, wall: WallMechanism, left: float = 0.0) -> None:
    corners = facets(wall) + np.array([left, 0])
    shapes(ax, list(corners[:4] if wall.opening else corners), style.CONCRETE)
    _hinges(ax, corners[:4])


def project(points: ArrayLike, turn: float) -> Array:
    """Where points fall on the page, seen from inside, above, and `turn` degrees to the side."""
    return np.asarray(points, dtype=float) @ _camera(turn)[:2].T


def bulge(wall: WallMechanism) -> float:
    """How far the middle is drawn to move: far more than it could, so that the shape reads."""
    return 0.24 * min(wall.height, wall.width)


def folded_share(front: float, collapse: float) -> float:
    """How much of the fold to draw. Theory gives when a wall folds, but not how far."""
    return 0.0 if front < collapse else min(0.5 + (front - collapse), 1.0)


def axonometric(
    ax: Canvas,
    wall: WallMechanism,
    turn: float,
    water: float = 0.0,
    load_level: float = 0.0,
    inside: float = 0.0,
    share: float = 1.0,
) -> None:
    """The wall with `water` m behind it. The other two levels are traced on its face.

    With a `share` of no fold at all it is flat, and thin lines show where it would fold.
    """
    width, height, out = wall.width, wall.height, bulge(wall)
    sea, floor = -0.36 * height, 1.4 * out
    slab = project([(0, 0, sea), (width, 0, sea), (width, 0, floor), (0, 0, floor)], turn)
    whole = np.vstack([slab, project([(width, height, 0), (width, water, sea)], turn)])
    (left, bottom), (right, top) = whole.min(axis=0), whole.max(axis=0)
    aspect = ax.width / ax.height
    half = 0.53 * max(top - bottom, (right - left) / aspect)
    to_scale(ax, (left + right) / 2, (bottom + top) / 2 - half, (bottom + top) / 2 + half)
    shapes(ax, [slab], style.GROUND)
    if water:
        end = [(0, 0, sea), (0, 0, 0), (0, water, 0), (0, water, sea)]
        surface = [(0, water, sea), (0, water, 0), (width, water, 0), (width, water, sea)]
        shapes(ax, [project(end, turn), project(surface, turn)], style.WATER_FILL, style.WATER, 1)
        flow = [((0, z, 0.9 * sea), (0, z, 0.1 * sea)) for z in (0.25 * water, 0.6 * water)]
        arrows(ax, project(flow, turn), style.WATER, 2)

    plates = lifted(wall, facets(wall), share)
    normals = np.cross(plates[:, 2] - plates[:, 0], plates[:, 3] - plates[:, 1])
    # The shape is convex, so a plate is either wholly seen or wholly hidden.
    seen = np.flatnonzero(normals[:4] @ _camera(turn)[2] > 0)
    page = project(plates, turn)
    for index in seen:
        shapes(ax, [page[index]], _shade(normals[index]))
    if wall.lower < wall.upper:
        shapes(ax, [page[4]], style.WATER_FILL if wall.opening else _shade(np.array([0, 0, 1])))

    if share:
        segments(ax, project(_mesh(plates[seen]), turn), style.MUTED, 0.4)
    for level, color, dash in ((inside, style.WATER, ()), (load_level, style.LOAD, DASHED)):
        if 0 < level <= height:
            trace = _level_line(wall, level, share)[: 4 if _FAR_PLATE in seen else 3]
            xs, ys = project(trace, turn).T
            line(ax, xs, ys, color, 2, dash)
    if share:
        _hinges(ax, page[seen])
    else:
        segments(ax, page[:4, :2], style.INK, 1.5)
        segments(ax, page[:4, 1:3], style.MUTED, 0.9, DOTTED)
        segments(ax, page[:4, 2:], style.MUTED, 0.9, DOTTED)


def lifted(wall: WallMechanism, points: ArrayLike, share: float = 1.0) -> Array:
    """(y, z) points with their drawn deflection added."""
    y, z = np.moveaxis(np.asarray(points, dtype=float), -1, 0)
    return np.stack([y, z, deflection(wall, y, z) * share * bulge(wall) / wall.reach], axis=-1)


def _camera(turn: float) -> Array:
    """Rows: the page's right, the page's up, and the direction of the viewer."""
    cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    level, up = np.array([-sin, 0, cos]), np.array([0, 1, 0])
    lean, rise = np.cos(_TILT), np.sin(_TILT)
    return np.array([[cos, 0, sin], lean * up - rise * level, lean * level + rise * up])


def _shade(normal: Array) -> str:
    light = np.clip(normal @ _LIGHT / np.linalg.norm(normal), 0, 1)
    return "#{:02x}{:02x}{:02x}".format(*(_SHADOW + light * (_LIT - _SHADOW)).astype(int))


def _mesh(plates: Array) -> Array:
    """Contours of equal deflection: lines parallel to each plate's support."""
    shares = np.linspace(0, 1, 7)[1:-1].reshape(-1, 1, 1, 1)
    return (1 - shares) * plates[:, :2] + shares * plates[:, [3, 2]]


def _level_line(wall: WallMechanism, z: float, share: float) -> Array:
    fold = wall.side * deflection(wall, wall.width / 2, z) / wall.reach
    return lifted(wall, [(y, z) for y in (0, fold, wall.width - fold, wall.width)], share)


def _hinges(ax: Canvas, plates: Array) -> None:
    segments(ax, plates[:, :2], style.INK, 2.2, SUPPORT_DASH)
    segments(ax, plates[:, [1, 2, 2, 3, 3, 0]], style.HIGHLIGHT, 3)
