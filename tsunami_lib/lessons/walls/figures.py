"""The figures of the wall lesson: the mechanism, the two walls and the balance of work."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.cases.walls import Wall
from tsunami_lib.inputs import Array
from tsunami_lib.lessons.walls import folded_wall
from tsunami_lib.lessons.walls.study import Balance
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate, round_up
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    DASHED,
    DOTTED,
    arrows,
    dimension,
    dots,
    grip,
    key,
    limits,
    line,
    segments,
    shapes,
    to_scale,
)
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.resistance.walls import WallMechanism

TURN = 42.0  # degrees
FOLD_TEXT = "#8a5f00"  # the hinges' colour, dark enough to read


def verdict(ax: Canvas, name: str, folds: bool, right: bool = False) -> None:
    """In a top corner."""
    text = f"{name} folds\n(schematic)" if folds else f"{name} stands"
    color, ha = style.LOAD if folds else style.RESISTANCE, "right" if right else "left"
    label(ax, float(right), 1, text, ha=ha, va="top", color=color, bold=True, on_axes=True)


def traced(ax: Canvas, works: Array, depths: Array, work: float, front: float) -> None:
    """The external work: bold up to the present depth, and faint beyond it."""
    line(ax, works, depths, style.LOAD_FILL, 2)
    reached = depths < front
    line(ax, [*works[reached], work], [*depths[reached], front], style.LOAD, 3)


def mark_collapse(ax: Canvas, work: float, depth: float) -> None:
    dots(ax, work, depth, style.INK, 10, "D")
    label(
        ax, work, depth, f"h_{{c}} = {depth:.2f} m", ha="left", va="top", offset=(7, -4), bold=True
    )


def _draw_idea(axes: Sequence[Canvas], wall: WallMechanism) -> None:
    space, cut = axes
    folded_wall.axonometric(space, wall, TURN, water=0.55 * wall.height)
    middle, slope = wall.width / 2, wall.side / 2
    for text, y, z, offset, color in (
        ("top", middle, wall.height, (-6, 14), style.INK),
        ("base", middle, 0, (22, -12), style.INK),
        ("edge", 0, 0.85 * wall.height, (-26, 0), style.INK),
        ("across", middle, wall.upper, (-6, 16), FOLD_TEXT),
        ("across + upright", slope, (wall.upper + wall.height) / 2, (70, 10), FOLD_TEXT),
    ):
        x, up = folded_wall.project(folded_wall.lifted(wall, (y, z)), TURN)
        label(space, x, up, text, offset=offset, color=color, bold=True)

    top, ridge, out = wall.height, wall.upper, folded_wall.bulge(wall)
    to_scale(cut, 2.6, -0.07 * top, 1.07 * top)
    scenery.ground(cut)
    line(cut, [0, 0], [0, top], style.MUTED, 1.2, DASHED)
    line(cut, [0, out, 0], [0, ridge, top], style.INK, 5)
    dots(cut, [0, out, 0], [0, ridge, top], style.HIGHLIGHT, 14)
    dimension(cut, (0, ridge), (out - 0.3, ridge), "θ·d", side="above")
    dimension(cut, (-1.5, 0), (-1.5, ridge), "H_{2}", side="left")
    dimension(cut, (-1.5, ridge), (-1.5, top), "d", side="left")
    for x, z, text in (
        (0.4, top - 0.2, "turns θ"),
        (out, ridge, "turns\nθ + θ·d/H_{2}"),
        (0.6, 0.6, "turns θ·d/H_{2}"),
    ):
        label(cut, x, z, text, ha="left", offset=(12, 0), color=FOLD_TEXT, bold=True)


IDEA = Plate(
    (Panel(500, "The folded wall, seen from inside"), Panel(350, "A cut through the middle")),
    _draw_idea,
    lambda _: (
        "Left: a wall folds inward as four flat plates, like a hipped roof on its side. Right: in "
        "section the top hinge turns θ, the base θ·d/H₂, and the fold between them the sum of both."
    ),
    height=350,
)


def _draw_walls(axes: Sequence[Canvas], cases: Sequence[Wall]) -> None:
    for ax, case in zip(axes, cases, strict=True):
        wall = case.mechanism
        _, right = to_scale(ax, wall.width / 2 + 1.5, -1.9, 13.2)
        scenery.ground(ax)
        folded_wall.elevation(ax, wall)
        middle = (wall.lower + wall.upper) / 2
        dimension(ax, (0, -0.5), (wall.width, -0.5), f"B = {wall.width:g}", side="below")
        arrows(ax, [((-0.6, 0), (-0.6, wall.height))], width=0.9, both_ends=True)
        label(ax, -0.9, 0.75 * wall.height, f"H_{{0}} =\n{wall.height:g}", ha="right")
        above = wall.height + 0.5
        dimension(ax, (0, above), (wall.side, above), f"b = {wall.side:g}", side="above")
        line(ax, [wall.side] * 2, [middle, above], style.MUTED, 0.8, DOTTED)
        if wall.opening:
            for name, z in (("H_{2}", wall.lower), ("H_{1}", wall.upper)):
                line(ax, [-1, wall.side], [z, z], style.MUTED, 0.8, DOTTED)
                label(ax, -1.1, z, f"{name} = {z:g}", ha="right")
            line(ax, [wall.width / 2, wall.width + 0.6], [middle, 1.5], style.MUTED, 0.8)
            label(ax, wall.width + 0.7, 1.5, "opening", ha="left", color=style.MUTED)
        else:
            x = wall.width / 2
            arrows(ax, [((x, 0), (x, middle))], width=0.9, both_ends=True)
            label(ax, x, 1, f"H_{{1}} = H_{{2}} = {middle:g}", ha="left", offset=(6, 0))
        marks = {"front": case.front_mark, "side": case.passing_depth, "inside": case.inside_depth}
        for name, mark in marks.items():
            if mark is not None:
                line(ax, [wall.width + 0.3, right], [mark, mark], style.WATER, 1.5)
                text = f"▼ {name} {mark:g}"
                label(ax, wall.width + 0.4, mark, text, ha="left", va="bottom", color=style.WATER)


WALLS = Plate(
    (Panel(570, "Wall A"), Panel(300, "Wall B")),
    _draw_walls,
    lambda cases: " ".join(
        f"Wall {case.name} is {case.mechanism.width:g} m wide and {case.mechanism.height:g} m "
        f"high, with water marks of {case.passing_depth:g} m beside the building and "
        f"{case.inside_depth:g} m inside."
        for case in cases
    ),
    height=320,
)


def _draw_balance(axes: Sequence[Canvas], result: Balance) -> None:
    space, cut, chart = axes
    case, wall = result.case, result.wall
    share = folded_wall.folded_share(result.front, result.collapse)
    folded_wall.axonometric(space, wall, TURN, case.passing_depth, result.front, result.back, share)
    verdict(space, f"Wall {case.name}", result.folds)
    top = round_up(1.15 * wall.height, (1, 1.4))
    _draw_pressure(cut, result, top, share)
    _draw_work(chart, result, top)


def _draw_pressure(ax: Canvas, result: Balance, top: float, share: float) -> None:
    """Real water is blue. The trial depth stands for a·h, so it is drawn as a load."""
    wall, front, back = result.wall, result.front, result.back
    width = top * ax.width / ax.height
    left, right = to_scale(ax, -0.24 * width, 0, top)
    ax.set_ticks("x", [])
    scenery.water(ax, left, 0, result.case.passing_depth, "")
    scenery.water(ax, 0, right, back, "")

    heights, pressures = result.heights, result.pressures
    most, if_dry = np.interp([top, front], result.curves.depths, result.curves.base_pressure)
    scale = 0.95 * left / most
    if back > front:  # there is less room on the inside
        scale = max(scale, 0.95 * right / pressures[0])
    outline = [(0, 0), *zip(scale * pressures, heights, strict=True), (0, heights[-1])]
    shapes(ax, [outline], style.LOAD_FILL, style.LOAD, 1.5, alpha=0.9)
    line(ax, [scale * if_dry, 0], [0, front], style.LOAD, 1.2, DASHED)
    z = np.arange(top / 10, heights[-1], top / 15)
    if wall.opening:
        z = z[(z < wall.lower) | (z > wall.upper)]
    tails = scale * np.interp(z, heights, pressures)
    arrows(ax, [((x, at), (0, at)) for x, at in zip(tails, z, strict=True)], style.LOAD, 1.1)

    out, gap = 0.5 * share * folded_wall.bulge(wall), [np.nan] * wall.opening
    xs = np.array([0, out, *gap, out, 0]) + top / 120
    line(ax, xs, [0, wall.lower, *gap, wall.upper, wall.height], style.INK, 4.5)
    label(ax, left, result.case.passing_depth, "▼ h", ha="left", va="bottom", color=style.WATER)
    text = f"h_{{f}} = {front:.2f} m"
    label(ax, 0, front, text, ha="right", va="bottom", offset=(-12, 2), color=style.LOAD, bold=True)
    base = f"{number(pressures[0], 3)} kN/m²"
    label(ax, 0, 0, base, ha="right", va="bottom", offset=(-4, 0), color=style.LOAD)
    inside = "▼ h_{b}" if back else "dry"
    label(ax, right, back, inside, ha="right", va="bottom", offset=(0, 2), color=style.WATER)
    grip(ax, f"front_{result.case.name.lower()}", 0, front)
    grip(ax, f"back_{result.case.name.lower()}", 0.4 * right, back)


def _draw_work(ax: Canvas, result: Balance, top: float) -> None:
    case, front, curves = result.case, result.front, result.curves
    most = round_up(1.3 * case.internal_work(sides=2), (2, 4))
    limits(ax, (0, most), (0, top))
    marks = {"h": case.passing_depth, "front mark": case.front_mark}
    levels = {name: z for name, z in marks.items() if z is not None}
    segments(ax, [((0, z), (most, z)) for z in levels.values()], style.WATER, 1.2, DOTTED)
    if result.back:
        line(ax, curves.if_dry, curves.depths, style.LOAD, 1.2, DASHED)
    line(ax, curves.resisted, curves.depths, style.RESISTANCE, 3)

    work = sum(result.band_work)
    traced(ax, curves.external, curves.depths, work, front)
    line(ax, [0, work], [front, front], style.LOAD, 1)
    marker = "<" if work < 0 else ">" if work > most else "o"  # it points the way off the chart
    dots(ax, min(max(work, 0), most), front, style.LOAD, 11, marker)
    entries = [("━ external W", style.LOAD), ("━ internal W_{0}", style.RESISTANCE)]
    key(ax, entries + [("╍ W if dry", style.LOAD)] * bool(result.back), "lower right")
    mark_collapse(ax, curves.collapse_work, result.collapse)
    for name, z in levels.items():
        label(ax, 0, z, f"▼ {name}", ha="left", va="bottom", color=style.WATER, size=style.SMALL)


BALANCE = Plate(
    (
        Panel(280, "Seen from inside", left=6),
        Panel(220, "Net pressure", xlabel="Outside on the left", left=4),
        Panel(380, "The balance of work", "Work (kN·m per radian)", "Depth in front (m)", 46),
    ),
    _draw_balance,
    lambda result: (
        f"Wall {result.case.name} with {number(result.front)} m in front and "
        f"{number(result.back)} m inside {'folds' if result.folds else 'stands'}. External work "
        f"reaches internal work at {result.collapse:.2f} m."
    ),
    height=350,
)
