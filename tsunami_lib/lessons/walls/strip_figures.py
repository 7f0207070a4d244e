"""The one-way strip in section, and its balance of work."""

from collections.abc import Sequence

from tsunami_lib.lessons.walls import figures, folded_wall
from tsunami_lib.lessons.walls.strip import DEEPEST, HEIGHT, Strip
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    dimension,
    dots,
    grip,
    key,
    limits,
    line,
    rectangle,
    shapes,
    to_scale,
)

_LEVELS = (-0.4, DEEPEST + 0.6)
_MOST_WORK = 180.0


def _draw(axes: Sequence[Canvas], result: Strip) -> None:
    cut, chart = axes
    front = result.front
    to_scale(cut, 1.2, *_LEVELS)
    scenery.ground(cut)
    upper_storeys = rectangle(0, HEIGHT, 2.6, _LEVELS[1])
    shapes(cut, [upper_storeys], style.CONCRETE, style.MUTED, 0.8)
    scenery.pressure_triangle(cut, 0, front, (0, HEIGHT), text="")
    out = 0.8 * folded_wall.folded_share(front, result.collapse)
    xs, zs = [0, out, 0], [0, HEIGHT / 2, HEIGHT]
    line(cut, xs, zs, style.INK, 5)
    if result.folds:
        dots(cut, xs, zs, style.HIGHLIGHT, 13)
        for x, z, text in zip(xs, (0.35, HEIGHT / 2, HEIGHT - 0.35), ("θ", "2θ", "θ"), strict=True):
            label(cut, x, z, text, ha="left", offset=(16, 0), color=figures.FOLD_TEXT, bold=True)
    dimension(cut, (2.6, 0), (2.6, HEIGHT), f"H_{{0}} = {HEIGHT:g} m")
    figures.verdict(cut, "It", result.folds, right=True)
    text = f"h_{{f}} = {front:.2f} m"
    label(cut, 0, front, text, ha="right", va="bottom", offset=(-14, 2), color=style.LOAD)
    grip(cut, "front", 0, front)

    limits(chart, (0, _MOST_WORK), _LEVELS)
    line(chart, [result.internal] * 2, [0, _LEVELS[1]], style.RESISTANCE, 3)
    # The curve ahead would give the prediction away, so it waits until the strip has folded.
    shown = (result.depths <= front) | result.folds
    figures.traced(chart, result.works[shown], result.depths[shown], result.external, front)
    dots(chart, result.external, front, style.LOAD, 11)
    entries = [("━ water's work W", style.LOAD), ("━ hinges' work W_{0}", style.RESISTANCE)]
    key(chart, entries, "lower right")
    if result.folds:
        figures.mark_collapse(chart, result.internal, result.collapse)


STRIP = Plate(
    (
        Panel(450, "The strip in section, dry inside"),
        Panel(420, "The balance of work", "Work (kN·m per radian)", "Depth in front (m)", 46),
    ),
    _draw,
    lambda result: (
        f"With {result.front:g} m in front the strip {'folds' if result.folds else 'stands'}: the "
        f"water would do {result.external:.1f} kN·m of work, and the hinges absorb "
        f"{result.internal:g}."
    ),
    height=330,
)
