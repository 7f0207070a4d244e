"""The pile formulas in pictures: who is pulled, where a pile bends, and what tension leaves it."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.design import example
from tsunami_lib.design.model import Building
from tsunami_lib.design.piles import SOIL
from tsunami_lib.page.dashboard import Still
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    DASHED,
    arrows,
    dimension,
    dots,
    limits,
    line,
    rectangle,
    shapes,
    to_scale,
)
from tsunami_lib.resistance.supports import pile_moment_strength
from tsunami_lib.working.design import beta


def _supports(ax: Canvas) -> None:
    to_scale(ax, 0, -9.5, 13, 22)
    scenery.ground(ax)
    scenery.building(ax, -6, 6, [10.0])
    piles = [rectangle(x - 0.3, -7, x + 0.3, 0) for x in (-5.6, 0, 5.6)]
    shapes(ax, piles, style.CONCRETE, style.INK)
    dimension(ax, (-5.6, 11), (5.6, 11), "L", side="above")
    for tail, tip, name, color in (
        ((0, 9.3), (0, 5.3), "W", style.RESISTANCE),
        ((0, 0.2), (0, 3), "U", style.UPLIFT),
        ((-4.5, -4), (-4.5, -1.5), "N < 0", style.INK),
        ((6.7, -1), (6.7, -6), "N > 0", style.INK),
    ):
        arrows(ax, [(tail, tip)], color, 2.5)
        label(ax, tail[0], (tail[1] + tip[1]) / 2, name, ha="left", offset=(6, 0), color=color)
    arrows(ax, [((-10.5, 4), (-6.1, 4))], style.LOAD, 3)
    label(ax, -8.7, 4, "flow", va="bottom", offset=(0, 5), color=style.LOAD)
    turn = np.radians(np.linspace(170, 10, 17))
    arc = np.column_stack([3.9 + 1.5 * np.cos(turn), 1 + 1.9 * np.sin(turn)])
    line(ax, arc[:-2, 0], arc[:-2, 1], style.LOAD, 2)
    arrows(ax, [(arc[-4], arc[-1] - [0, 0.5])], style.LOAD, 2)
    label(ax, 3.9, 3, "M", va="bottom", color=style.LOAD)
    label(ax, -5.6, -8.3, "pulled")
    label(ax, 5.6, -8.3, "pushed")


def _bending(ax: Canvas, building: Building) -> None:
    """Chang's solution for a head that cannot turn, each curve over its value at the head."""
    length, constant = building.value("pile.length"), beta(*map(building.value, SOIL)).result
    depth = np.linspace(0, length, 61)
    fade, cos, sin = np.exp(-constant * depth), np.cos(constant * depth), np.sin(constant * depth)
    limits(ax, (-3, 9), (-1.15 * length, 0.25 * length))
    scenery.ground(ax)
    line(ax, [0, 0], [0, -length], style.MUTED, 1, DASHED)
    line(ax, fade * (cos + sin), -depth, style.INK, 5)
    shapes(ax, [rectangle(0, 0, 2, 0.07 * length)], style.CONCRETE, style.INK)
    arrows(ax, [((-2.6, 0.035 * length), (0, 0.035 * length))], style.LOAD, 3)
    label(ax, -1.6, 0.05 * length, "Q", va="bottom", color=style.LOAD)
    moments = np.column_stack([5 + 3 * fade * (cos - sin), -depth])
    shapes(ax, [[(5, 0), *moments, (5, -length)]], style.LOAD_FILL, style.LOAD)
    label(ax, 6.2, 0, "Q/(2β)", va="bottom", offset=(0, 3), color=style.LOAD, bold=True)
    label(ax, 0, -1.07 * length, "bent shape")
    label(ax, 5.5, -1.07 * length, "moment", color=style.LOAD)


def _strength(ax: Canvas, building: Building) -> None:
    moment, tensile = building.value("pile.moment"), building.value("pile.tensile_strength")
    axial = tensile * np.linspace(-1, 1, 21)
    strength = pile_moment_strength(
        axial=axial,
        moment=moment,
        tensile=tensile,
        crushing=building.value("pile.crushing_strength"),
        diameter=building.value("pile.diameter"),
    )
    limits(ax, (-1.15 * tensile, tensile), (0, 1.2 * strength.max()))
    shapes(ax, [[*np.column_stack([axial, strength]), (tensile, 0)]], style.RESISTANCE_FILL)
    line(ax, axial, strength, style.RESISTANCE, 3)
    line(ax, [0, 0], [0, moment], style.MUTED, 1, DASHED)
    dots(ax, [-tensile, 0], [0, moment], style.INK)
    label(ax, 0, moment, "M_{0}", ha="right", va="bottom", offset=(-4, 3))
    label(ax, -tensile, 0, "−N_{t}", va="bottom", offset=(0, 18))
    label(ax, 0, 0.1 * moment, "pulled", ha="right", offset=(-8, 0))
    label(ax, 0, 0.1 * moment, "pushed", ha="left", offset=(8, 0))


def _draw(axes: Sequence[Canvas], building: Building) -> None:
    _supports(axes[0])
    _bending(axes[1], building)
    _strength(axes[2], building)


PILE = Still(
    Plate(
        (
            Panel(280, "1. Overturning sets N"),
            Panel(260, "2. Sliding bends the head"),
            Panel(330, "3. Tension weakens it", "Axial force N (kN)", "Strength (kN·m)", 62),
        ),
        _draw,
        lambda _: (
            "Overturning pulls the upstream piles and pushes the downstream ones. A pile pushed "
            "sideways bends most at its head. Its bending strength falls along a straight line "
            "to zero as its tension grows."
        ),
        height=290,
    ),
    lambda: example("block"),
    "The first panel is schematic, and its arrows $N$ act on the piles. The other two are computed "
    "for a pile of the **Block** example, whose head cannot turn. Its bending is exaggerated.",
)
