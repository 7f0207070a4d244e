"""One pile pulled and pushed, beside the strength that its axial force leaves it."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.design.model import Building
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import DASHED, arrows, dots, limits, line, rectangle, shapes
from tsunami_lib.resistance.supports import pile_moment_strength


def draw_pile(ax: Canvas, pull: str) -> None:
    """In the limits that the caller has set. `pull` names the axial force."""
    shapes(ax, [rectangle(-0.3, -8, 0.3, 0)], "#c3c9ce", style.MUTED, 0.8)
    shapes(ax, [rectangle(-1.5, 0, 1.5, 1.2)], style.CONCRETE, style.INK, 1.1)
    z = np.linspace(0, 8, 40)
    sway = np.exp(-0.6 * z) * (np.cos(0.6 * z) + np.sin(0.6 * z))  # of a fixed head
    line(ax, 1.1 * sway, -z, style.INK, 1.2, DASHED)
    arrows(ax, [((-4, 0.6), (-1.5, 0.6)), ((0, 1.2), (0, 3.2))], style.LOAD, 3)
    label(ax, -3, 0.6, "Q", va="bottom", offset=(0, 6), color=style.LOAD, bold=True)
    label(ax, 0, 2.5, pull, ha="left", offset=(10, 0), color=style.LOAD, bold=True)
    dots(ax, 0, 0, style.HIGHLIGHT, 9)
    label(ax, -0.6, -4, "The soil\npushes back", ha="right", size=style.SMALL)


def _curve(ax: Canvas, building: Building) -> None:
    moment, tensile, crushing, diameter = (
        building.value(f"pile.{key}")
        for key in ("moment", "tensile_strength", "crushing_strength", "diameter")
    )
    axial = np.linspace(-tensile, tensile, 41)
    strength = pile_moment_strength(
        axial=axial, moment=moment, tensile=tensile, crushing=crushing, diameter=diameter
    )
    limits(ax, (-1.25 * tensile, tensile), (0, 1.6 * moment))
    line(ax, [0, 0], ax.ylim, style.MUTED, 0.8, DASHED)
    line(ax, axial, strength, style.RESISTANCE, 2.5)
    dots(ax, [-tensile, 0], [0, moment], style.RESISTANCE, 8)
    label(ax, 0, moment, "M₀", ha="right", va="bottom", offset=(-6, 3), bold=True)
    label(ax, -tensile, 0, "None left", ha="left", va="bottom", offset=(36, 2))


def _draw(axes: Sequence[Canvas], building: Building) -> None:
    limits(axes[0], (-5, 7), (-8, 3.5))
    draw_pile(axes[0], "Tension: N < 0")
    label(axes[0], 1.5, -0.8, "M = Q/(2β)\nat the head", ha="left")
    label(axes[0], 0.8, -4, "Bent shape", ha="left", size=style.SMALL)
    _curve(axes[1], building)


PILE = Plate(
    (
        Panel(320, "One pile (schematic)"),
        Panel(440, "Its bending strength", "Axial force N (kN)", "Strength Mu (kN·m)"),
    ),
    _draw,
    lambda _: (
        "A pile is pulled up and pushed sideways, and bends most at its head. Its bending strength "
        "falls in a straight line with tension, to nothing at its tensile strength."
    ),
    270,
)
