"""The two sketches of the start page."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    DASHED,
    DOTTED,
    arrows,
    dimension,
    dots,
    line,
    rectangle,
    segments,
    shapes,
    to_scale,
)

_DEPTH, _STOREY, _STOREYS, _LENGTH = 7.0, 3.5, 6, 15.0


def _block(ax: Canvas) -> None:
    scenery.building(ax, 0, _LENGTH, [_STOREY] * _STOREYS)
    corners = [(1.4 + 3.4 * bay, 1.1 + _STOREY * n) for bay in range(4) for n in range(_STOREYS)]
    shapes(ax, [rectangle(x, z, x + 2, z + 1.5) for x, z in corners], "white", style.MUTED, 0.8)


def _draw_water(ax: Canvas) -> None:
    left, right = to_scale(ax, -1, -6.5, 26)
    scenery.ground(ax)
    x = np.linspace(left, 0, 80)
    surface = _DEPTH + 0.25 * np.sin(x / 1.3) + 3 * np.exp(x / 3.5)
    shapes(ax, [[(left, 0), *zip(x, surface, strict=True), (0, 0)]], style.WATER_FILL)
    line(ax, x, surface, style.WATER, 2)
    scenery.water(ax, _LENGTH, right, 0.65 * _DEPTH, "")
    arrows(ax, [((left + 1, z), (left + 7, z)) for z in (1.6, 4.2)], style.WATER, 2.5)
    _block(ax)
    piles = [rectangle(x, -5.5, x + 0.7, -1) for x in np.linspace(0.5, _LENGTH - 1.2, 4)]
    shapes(ax, [rectangle(0, -1, _LENGTH, 0), *piles], style.CONCRETE, style.INK, 1)
    shapes(ax, [rectangle(-12, 6.2, -6, 8.8)], style.HIGHLIGHT_FILL, style.HIGHLIGHT, 2)
    segments(ax, [((x, 6.5), (x, 8.5)) for x in range(-11, -6)], style.HIGHLIGHT)

    roof, people = _STOREY * _STOREYS, np.array([3.0, 4.2, 7.0, 9.5, 10.5, 12.4])
    segments(ax, [((x, roof + 0.2), (x, roof + 1.1)) for x in people], style.INK, 4)
    dots(ax, people, np.full(len(people), roof + 1.75), style.INK, 6.5, edge="none")
    label(ax, _LENGTH / 2, roof + 2.6, "People shelter here", va="bottom", bold=True)
    label(ax, left, _DEPTH + 0.5, "▼ depth h", ha="left", va="bottom", color=style.WATER, bold=True)
    label(ax, -9, 9.6, "debris", va="bottom")


def _draw_loads(ax: Canvas) -> None:
    left, _ = to_scale(ax, 3, -6.5, 26)
    scenery.ground(ax)
    line(ax, [left, 0], [_DEPTH] * 2, style.WATER, 2)
    label(ax, left, _DEPTH, "▼ h", ha="left", va="bottom", color=style.WATER, bold=True)
    _block(ax)
    scenery.pressure_triangle(ax, 0, 2 * _DEPTH, (0, 2 * _DEPTH), 0.75, "")
    label(ax, -3, 12, "It pushes", ha="right", va="bottom", color=style.LOAD, bold=True)
    arrows(ax, [((x, -3.6), (x, 0)) for x in (2, 5.7, 9.3, 13)], style.UPLIFT, 3)
    label(ax, _LENGTH / 2, -3.8, "It lifts", va="top", color=style.UPLIFT, bold=True)
    arrows(ax, [((_LENGTH / 2, 17), (_LENGTH / 2, 8))], style.RESISTANCE, 6)
    text = "Weight and strength resist"
    label(ax, _LENGTH / 2 - 1, 23.6, text, va="bottom", color=style.RESISTANCE, bold=True)


def _draw_problem(axes: Sequence[Canvas], _: None) -> None:
    _draw_water(axes[0])
    _draw_loads(axes[1])


PROBLEM = Plate(
    (Panel(450, "An evacuation building in a tsunami"), Panel(420, "What the water does to it")),
    _draw_problem,
    lambda _: (
        "Left: people shelter on a six-storey building while water two storeys deep flows past, "
        "carrying a container. Right: the water pushes on one face and lifts from below, and the "
        "building's weight and strength resist."
    ),
    height=340,
)


def _draw_heights(axes: Sequence[Canvas], _: None) -> None:
    (ax,) = axes
    left, right = to_scale(ax, 23, -2.5, 19, 46)
    site, surface, reach, face = 3.0, 7.5, 10.0, 24.0
    land = [(left, -2), (3, -2), (8, site), (33, site), (right, 12.5)]
    shore = float(np.interp(reach, [site, 12.5], [33, right]))
    wave = [(left, surface), (31, surface), (shore, reach)]
    shapes(ax, [[(left, -2.5), *wave, (shore, -2.5)]], style.WATER_FILL)
    segments(ax, list(pairwise(wave)), style.WATER, 2)
    shapes(ax, [[(left, -2.5), *land, (right, -2.5)]], style.GROUND)
    segments(ax, list(pairwise(land)), width=1.5)
    shapes(ax, [rectangle(face, site, face + 5, 17)], style.CONCRETE, style.INK, 1.5)
    tip = site + 2.5 * (surface - site)
    line(ax, [face - 4, face, face], [site, tip, site], style.LOAD, 1.5, DASHED)
    line(ax, [left, right], [0, 0], style.MUTED, 1, DASHED)
    label(ax, 20, 0, "ordinary sea level", va="top", offset=(0, -2), color=style.MUTED)

    arrows(ax, [((1.5, 0), (1.5, surface))], style.WATER, 0.9, both_ends=True)
    label(ax, left, surface, "tsunami\nheight", ha="left", va="bottom", color=style.WATER)
    dimension(ax, (9, site), (9, surface), "depth h", style.WATER)
    arrows(ax, [((shore, 0), (shore, reach))], style.WATER, 0.9, both_ends=True)
    label(ax, shore, reach + 1, "run-up R", ha="right", va="bottom", color=style.WATER)
    line(ax, [18.5, face], [tip, tip], style.LOAD, 1, DOTTED)
    arrows(ax, [((18.5, site), (18.5, tip))], style.LOAD, 0.9, both_ends=True)
    label(ax, 18.5, tip, "a·h: not water", va="bottom", offset=(0, 3), color=style.LOAD, bold=True)


HEIGHTS = Plate(
    (Panel(560),),
    _draw_heights,
    lambda _: (
        "A section from the sea to a hill. Tsunami height and run-up are measured from sea level, "
        "at the shore and at the water's farthest reach. Depth and the load height a·h are "
        "measured from the ground at the building."
    ),
    height=270,
)
