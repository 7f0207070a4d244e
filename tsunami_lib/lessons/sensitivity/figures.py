"""The blocks of the sensitivity lesson: one by itself, and the published nine."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.lessons.sensitivity.study import (
    GRADE_LIMITS,
    GRADES,
    Cell,
    Demand,
    Growth,
    NineCases,
)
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
    rectangle,
    segments,
    shapes,
    to_scale,
)
from tsunami_lib.page.typeset.numbers import number

# The marks are the source's. The fills darken with the grade, so they need no colour vision.
GRADE_NAMES = tuple(f"{mark} {name}" for mark, name in zip("◎○△", GRADES, strict=True))
GRADE_FILLS = ("#dff3ec", "#f8dd94", "#eba676")


def _loaded_block(ax: Canvas, demand: Demand, top: float, texts: tuple[str, str, str]) -> None:
    """The block from the side, with the load that its first storey carries. Texts: Q, W and D."""
    length, start, roof = demand.block.length, demand.block.start, demand.roof
    left, _ = to_scale(ax, 0.45 * length, -0.13 * top, top)
    scenery.ground(ax)
    scenery.water(ax, left, 0, demand.depth)
    scenery.building(ax, 0, length, [demand.block.storey_height] * demand.storeys)
    scenery.pressure_triangle(ax, 0, demand.load_height, (start, roof), slope=0.4)
    line(ax, [0, length], [start, start], style.INK, 1.2, DOTTED)
    arrows(ax, [((0.9 * length, start), (0.1 * length, start))], style.RESISTANCE, 3.5)
    weight = (length / 2, 0.85 * roof), (length / 2, max(0.45 * roof, start))
    arrows(ax, [weight], style.INK, 3.5)
    label(ax, length, start, texts[0], ha="left", offset=(5, 0), color=style.RESISTANCE, bold=True)
    label(ax, length, 0.65 * roof, texts[1], ha="left", offset=(5, 0), bold=True)
    dimension(ax, (0, -0.035 * top), (length, -0.035 * top), texts[2], side="below")
    text = f"{demand.storeys} storeys, H = {number(roof, 3)} m"
    label(ax, 0, roof, text, ha="left", va="bottom", offset=(6, 3), size=style.SMALL)


def _draw_idea(axes: Sequence[Canvas], demand: Demand) -> None:
    plan, side = axes
    short, long = demand.block.length, demand.needed_length
    to_scale(plan, long / 2 - 3, -16, 26, least_width=long + 27)
    shapes(plan, [rectangle(0, 0, long, short)], style.CONCRETE, style.INK, 1.5)
    walls = np.linspace(0, long, 7)
    segments(plan, [((x, 0), (x, short)) for x in walls], style.RESISTANCE, 4)
    dots(plan, np.tile(walls, 2), np.repeat([0, short], len(walls)), style.INK, 8, "s")
    bays = (walls[1:] + walls[:-1]) / 2
    arrows(plan, [((x, -7), (x, -1)) for x in bays], style.WATER, 2.5)
    arrows(plan, [((-7.5, y), (-1.5, y)) for y in (2, 6, 10)], style.WATER, 2.5)
    text = "Walls resist flow the short way.\nHow strong must they be?"
    label(plan, long / 2, -7.5, text, va="top", color=style.WATER)
    text = "Frames resist flow the long way.\nHow long must the block be?"
    label(plan, -14, short + 7, text, ha="left", va="bottom", color=style.WATER)
    line(plan, [-6, -6], [short - 0.5, short + 6.5], style.WATER, 0.8, DOTTED)
    dimension(plan, (0, short + 2), (long, short + 2), "L", side="above")
    dimension(plan, (long + 2.5, 0), (long + 2.5, short), "D")
    _loaded_block(side, demand, 18.5, ("shear Q", "weight W", f"D = {short:g} m"))


IDEA = Plate(
    (Panel(400, "In plan: two directions"), Panel(460, "From the side: the short way")),
    _draw_idea,
    lambda _: (
        "Left: a long block in plan, with walls across it and frames along it. Right: the block "
        "from the side. Its first storey resists the shear Q from the pressure triangle, and "
        "carries the weight W."
    ),
    height=300,
)


def _draw_growth(axes: Sequence[Canvas], result: Growth) -> None:
    side, chart = axes
    demand = result.demand
    right = result.load_heights[-1]
    forces = f"Q = {number(demand.shear)}", f"W = {number(demand.weight)}"
    _loaded_block(side, demand, right, (*forces, f"D = {demand.block.length:g} m"))
    grip(side, "depth", 0.35 * side.xlim[0], demand.depth)

    ceiling = round_up(max(1.1 * demand.base_shear, 6), (1, 2, 6))
    limits(chart, (0, right), (0, ceiling))
    edges = (0, *GRADE_LIMITS, ceiling)
    for low, high, fill in zip(edges, edges[1:], GRADE_FILLS, strict=False):
        shapes(chart, [rectangle(0, low, right, high)], fill, alpha=0.35)
    line(chart, [demand.roof] * 2, [0, ceiling], style.MUTED, 1.2, DOTTED)
    heights = result.load_heights
    reached = np.minimum(heights, demand.load_height)  # the rest is the prediction's answer
    line(chart, reached, np.interp(reached, heights, result.roofless), style.INK, 1.3, DASHED)
    line(chart, reached, np.interp(reached, heights, result.base_shears), style.LOAD, 3)
    point = demand.load_height, demand.base_shear
    dots(chart, *point, style.INK, 12)
    text = f"C_{{B}} = {demand.base_shear:.2f}"
    label(chart, *point, text, ha="right", offset=(-8, 14), bold=True)
    key(chart, [("━ this block", style.LOAD), ("╍ a pure square", style.INK)], "upper left")
    text = "a·h at the roof"
    label(chart, demand.roof, 0.8 * ceiling, text, color=style.MUTED, size=style.SMALL)
    for low, name in zip(edges, GRADE_NAMES, strict=False):
        label(chart, right, low, name, ha="right", va="bottom", offset=(-4, 2), size=style.SMALL)


GROWTH = Plate(
    (
        Panel(450, "On 1 m of the face (kN)", ylabel="Height z (m)", left=52),
        Panel(420, "The strength it needs", "Load height a·h (m)", "Base shear coefficient", 52),
    ),
    _draw_growth,
    lambda result: (
        f"A block of {result.demand.storeys} storeys needs a base shear coefficient of "
        f"{result.demand.base_shear:.2f} at a load height of {number(result.demand.load_height)} "
        f"m. Its roof is at {number(result.demand.roof)} m. The curve so far is a parabola"
        f"{', and straight beyond the roof' * result.demand.overtopped}."
    ),
    height=360,
)

# A cell of the table is drawn in metres, so that all nine blocks share one scale.
_CELL, _FACE, _GROUND, _TEXT = 54.0, 27.0, 3.0, 54.0


def _draw_table(axes: Sequence[Canvas], result: NineCases) -> None:
    for column, ax in enumerate(axes):
        ours = result.cells[column :: len(axes)][::-1]
        width = 3 * _CELL * ax.width / ax.height
        limits(ax, (0, width), (0, 3 * _CELL))
        _draw_blocks(ax, [cell.ours for cell in ours], width)
        for row, cell in enumerate(ours):
            _write_cell(ax, cell, row * _CELL)
            if cell is result.worked:
                frame = rectangle(
                    _TEXT - 2.5, row * _CELL + 4.3, width - 0.6, (row + 1) * _CELL - 2.5
                )
                shapes(ax, [frame], edge=style.HIGHLIGHT, width=2)


def _draw_blocks(ax: Canvas, demands: Sequence[Demand], width: float) -> None:
    """One column of the table."""
    water, blocks, loads, floors, tips, grounds = [], [], [], [], [], []
    for row, demand in enumerate(demands):
        base, back = row * _CELL + _GROUND, _FACE + demand.block.length
        top, start = demand.load_height, demand.block.start
        stop = min(top, demand.roof)
        water.append(rectangle(7, base, _FACE, base + demand.depth))
        blocks.append(rectangle(_FACE, base, back, base + demand.roof))
        edge = [(_FACE - 0.4 * (top - z), base + z) for z in (0, start, stop, top)]
        loads.append([(_FACE, base + start), edge[1], edge[2], (_FACE, base + stop)])
        tips += [(edge[0], edge[3]), (edge[3], (_FACE, base + stop))]
        levels = base + demand.block.storey_height * np.arange(1, demand.storeys)
        floors += [((_FACE, z), (back, z)) for z in levels]
        grounds.append(((7, base), (width, base)))
        band = rectangle(0, base, 5, base + _CELL - 2 * _GROUND)
        shapes(ax, [band], GRADE_FILLS[demand.grade()], style.MUTED, 0.5)
    shapes(ax, water, style.WATER_FILL, style.WATER, 0.8)
    shapes(ax, blocks, style.CONCRETE, style.INK, 1.1)
    shapes(ax, loads, style.LOAD_FILL, style.LOAD, 1.1, alpha=0.85)
    segments(ax, floors, style.MUTED, 0.5)
    segments(ax, tips, style.LOAD, 0.9, DASHED)
    segments(ax, grounds, style.INK, 1)


def _write_cell(ax: Canvas, cell: Cell, base: float) -> None:
    ours, printed = cell.ours, cell.printed
    agreement = style.RESISTANCE if cell.matches else style.LOAD
    lines = [
        (f"C_{{B}} = {cell.tabulated:.2f}", 45, style.INK, 16),
        (f"{'✓' if cell.matches else '≠'} printed {printed.base_shear}", 36.5, agreement, 0),
        (
            f"L = {number(ours.needed_length, 3)} m, C_{{f}} = {ours.frame_strength:g}",
            26.5,
            style.INK,
            0,
        ),
        (f"printed {printed.length} m, C_{{f}} = {printed.frame_strength:g}", 19, style.MUTED, 0),
        (GRADE_NAMES[ours.grade()], 9, style.INK, 0),
    ]
    for text, up, color, size in lines:
        bold = size > style.TEXT_SIZE
        label(
            ax, _TEXT, base + up, text, ha="left", color=color, size=size or style.SMALL, bold=bold
        )
    label(ax, 7, base + 46, f"a = {ours.a:g}", ha="left", color=style.LOAD, size=style.SMALL)


TABLE = Plate(
    tuple(Panel(292, f"h = {depth} m", left=2) for depth in (5, 10, 15)),
    _draw_table,
    lambda result: " ".join(
        f"For {cell.printed.name}: coefficient {cell.tabulated:.2f}, printed "
        f"{cell.printed.base_shear}; length {cell.ours.needed_length:.1f} m, printed "
        f"{cell.printed.length}; {GRADES[cell.ours.grade()]}."
        for cell in result.cells
    ),
    height=385,
)
