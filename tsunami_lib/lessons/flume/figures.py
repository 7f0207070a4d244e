"""The figures of the flume lesson."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.cases.flume import LAG, measured
from tsunami_lib.flume import runs
from tsunami_lib.inputs import Array
from tsunami_lib.lessons.flume import study
from tsunami_lib.page.drawing import marks, scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import DASHED, DOTTED, rectangle
from tsunami_lib.page.typeset.numbers import number

# The colour of water that is at least so many cm deep.
_DEPTHS = {
    0: "#f2f8fd",
    2: "#d9ebf8",
    4: "#bcdcf2",
    6: "#98c8e8",
    9: "#6eb0da",
    12: "#4396c9",
    16: "#1679b4",
    20: "#075b93",
    25: "#063f6b",
}


def _water(ax: Canvas, x: Array, depth: Array, floor: float = 0.0) -> None:
    outline = np.column_stack([[x[0], *x, x[-1]], floor + np.array([0, *depth, 0])])
    marks.shapes(ax, [outline], style.WATER_FILL)
    marks.line(ax, x, floor + depth, style.WATER, 2)


def _draw_channel(canvases: Sequence[Canvas], result: study.Channel) -> None:
    side, chart = canvases
    found, wall = result.reflection, study.RUN
    marks.limits(side, (-study.RESERVOIR, wall + 0.1), (0, 60))
    side.set_ticks("x", range(-2, 2))
    _water(side, result.x, 100 * result.depth)
    if result.struck:
        top = 100 * result.load_height
        triangle = [(wall - top / 60, 0), (wall, 0), (wall, top)]
        marks.shapes(side, [triangle], style.LOAD_FILL, alpha=0.6)
        marks.line(side, result.x, 100 * result.depth, style.WATER, 2)
        text = f"design load, a·h = {number(top, 3)} cm"
        scenery.pressure_triangle(side, wall, top, (0, 0), 1 / 60, "")
        above = max(top, 100 * result.depth[-1])
        label(side, wall, above, text, ha="right", offset=(-6, 14), color=style.LOAD, bold=True)
    if result.known:
        marks.line(side, result.known[0], 100 * result.known[1], style.INK, 1.2, DOTTED)
    marks.shapes(side, [rectangle(wall, 0, wall + 0.1, 60)], style.CONCRETE, style.INK)
    foot = 36 * bool(result.time)
    marks.line(side, [0, 0], [foot, foot + (10 if foot else 36)], style.INK, 4)
    label(side, 0, foot + (5 if foot else 34), "gate", ha="right", offset=(-6, 0))
    entries = [("━ computed", style.WATER), *[("┅ exact", style.INK)] * bool(result.known)]
    marks.key(side, entries, "upper left")
    if not result.struck:
        marks.grip(side, "downstream", wall - 0.12, 100 * result.downstream)

    marks.limits(chart, (0, study.CHANNEL_SECONDS), (0, 5))
    marks.line(chart, *result.at_wall, style.WATER, 2.5)
    if result.struck:
        marks.line(chart, chart.xlim, [result.design_a] * 2, style.LOAD, 1.5, DASHED)
        label(chart, 0, result.design_a, "design a", ha="left", offset=(0, 11), color=style.LOAD)
        marks.line(chart, result.steady, [found.a] * 2, style.INK, 1.5, DOTTED)
        text = f"exact: {found.a:.2f}"
        label(chart, result.steady[0], found.a, text, ha="left", offset=(0, 12))
    marks.dots(chart, result.time, result.at_wall[1][-1], style.WATER)
    marks.grip(chart, "time", result.time, 0, "x")


CHANNEL = Plate(
    (
        Panel(480, "From the side, with heights stretched", "From the gate (m)", "Depth (cm)", 56),
        Panel(380, "Depth at the wall", "Time (s)", "d / h", 50),
    ),
    _draw_channel,
    lambda result: (
        f"{result.time:g} s after the gate opens, a bore {100 * result.reflection.bore.depth:.1f} "
        f"cm deep has {'struck' if result.struck else 'not reached'} the wall, where the water is "
        f"{100 * result.depth[-1]:.1f} cm deep."
    ),
    height=330,
)


def _draw_jump(ax: Canvas, a: float, top: float, text: str) -> None:
    """In units of the stream's depth."""
    left, _ = marks.to_scale(ax, 0, -0.35, top)
    wall = 0.85 * -left
    scenery.ground(ax)
    _water(ax, np.array([left, -0.1, 0.1, wall]), np.array([1, 1, a, a]))
    marks.shapes(ax, [rectangle(wall, 0, -left, top - 0.1)], style.CONCRETE, style.INK)
    marks.dimension(ax, (0.9 * left, 0), (0.9 * left, 1), "h", style.WATER)
    marks.dimension(ax, (0.9 * wall, 0), (0.9 * wall, a), text, style.WATER, "left")
    marks.arrows(ax, [((0.6 * left, 0.4), (0.2 * left, 0.4))], style.WATER, 2.5)
    label(ax, 0.4 * left, 0.4, "u", offset=(0, 11), color=style.WATER, bold=True)
    marks.arrows(ax, [((0, a + 0.25), (0.25 * left, a + 0.25))], style.INK, 2)
    label(ax, 0.25 * left, a + 0.25, "jump, w", ha="right", offset=(-4, 0))
    label(ax, wall / 2, a, "at rest", offset=(0, 11), color=style.WATER)


JUMP = Plate(
    (Panel(460),),
    lambda canvases, a: _draw_jump(canvases[0], a, 3.0, "d"),
    lambda a: (
        "A stream of depth h and speed u runs at a wall. Against the wall the water is at rest and "
        f"{a:.1f} times as deep. The jump between them moves upstream at speed w."
    ),
    height=220,
)


def _draw_curves(canvases: Sequence[Canvas], result: study.Curves) -> None:
    sketch, chart = canvases
    _draw_jump(sketch, result.wall, 5.6, f"d = {result.wall:.2f} h")
    marks.limits(chart, (0, 3), (0, 5.5))
    marks.segments(chart, [((0, a), (3, a)) for a in (1.5, 2, 3)], style.LOAD, 1, DASHED)
    label(chart, 3, 1.5, "design values", ha="right", offset=(0, -11), color=style.LOAD)
    marks.line(chart, [0, result.froude], [0, result.building], style.UPLIFT, 2.5)
    marks.line(chart, *result.wall_curve, style.WATER, 2.5)
    marks.dots(chart, result.froude, result.building, style.UPLIFT, marker="s")
    marks.dots(chart, result.froude, result.wall, style.WATER)
    entries = [
        (f"● a wall stops the stream: {result.wall:.2f}", style.WATER),
        (f"■ a building lets it pass: {result.building:.2f}", style.UPLIFT),
    ]
    marks.key(chart, entries, "upper left")
    marks.grip(chart, "froude", result.froude, 0, "x")


CURVES = Plate(
    (
        Panel(400, "At a wall"),
        Panel(440, "The a that gives the same force", "Froude number Fr", "a", 50),
    ),
    _draw_curves,
    lambda result: (
        f"At Fr = {result.froude:g}, a is {result.wall:.2f} for a wall and "
        f"{result.building:.2f} for a building."
    ),
    height=340,
)


def _strips(run: runs.TankRun, depth: Array, least: float) -> list[Array]:
    """The cells as deep as `least`, as one rectangle for each unbroken stretch of a row."""
    rows, places = np.nonzero(np.diff(least <= depth.T, axis=1, prepend=False, append=False))
    left, right = run.x[places[::2]], run.x[places[1::2]]
    low, high = run.y[rows[::2]], run.y[rows[::2] + 1]
    return list(np.column_stack([left, low, right, low, right, high, left, high]).reshape(-1, 4, 2))


def _draw_tank(ax: Canvas, run: runs.TankRun, depth: Array, time: float) -> None:
    """The plan, a section through the column beneath it, and the colours' scale: all to scale."""
    floor = -0.42
    marks.to_scale(ax, runs.LENGTH / 2, -0.64, runs.WIDTH + 0.01, runs.LENGTH + 0.02)
    for place, (least, color) in enumerate(_DEPTHS.items()):
        left = 0.42 + 0.13 * place
        swatch = np.array(rectangle(left, -0.54, left + 0.13, -0.49))
        marks.shapes(ax, [*_strips(run, depth, least / 100), swatch], color)
        label(ax, left, -0.55, str(least), va="top", size=style.SMALL, color=style.MUTED)
    label(ax, 0.39, -0.515, "Depth (cm)", ha="right", size=style.SMALL, color=style.MUTED)
    middle = np.searchsorted(run.y, (runs.NEAR_SIDE + runs.FAR_SIDE) / 2) - 1
    _water(ax, np.repeat(run.x, 2)[1:-1], np.repeat(depth[:, middle], 2), floor)
    plan = rectangle(runs.FRONT, runs.NEAR_SIDE, runs.BACK, runs.FAR_SIDE)
    section = rectangle(runs.FRONT, floor, runs.BACK, floor + 0.34)
    marks.shapes(ax, [plan, section], style.CONCRETE, style.INK)
    marks.shapes(ax, [rectangle(0, 0, runs.LENGTH, runs.WIDTH)], edge=style.INK, width=1.5)
    ends, top = [0, 0, runs.LENGTH, runs.LENGTH], floor + 0.34
    marks.line(ax, ends, [top, floor, floor, top])
    if not time:
        gates = [((runs.GATE, 0), (runs.GATE, runs.WIDTH)), ((runs.GATE, floor), (runs.GATE, top))]
        marks.segments(ax, gates, style.INK, 3)
    label(ax, runs.LENGTH - 0.02, top, f"model time\n{time:.2f} s", ha="right", va="top", bold=True)


def _draw_measured(ax: Canvas, start: float, end: float, size: float) -> None:
    time, force = measured()
    shown = (time >= start) & (time <= end)
    marks.dots(ax, time[shown], force[shown], style.MUTED, size, "s", "none")


def _draw_play(canvases: Sequence[Canvas], result: study.Tank) -> None:
    plan, chart = canvases
    _draw_tank(plan, result.run, result.depth, result.time)
    marks.limits(chart, (0, 3.1), (-30, 50))
    marks.line(chart, chart.xlim, [0, 0], style.MUTED, 0.8)
    _draw_measured(chart, 0, 3.1, 2.5)
    marks.line(chart, *result.trace, style.WATER, 2.5)
    marks.dots(chart, result.time + result.lag, result.force, style.WATER)
    model = "━ computed" + f", drawn {result.lag:g} s later" * bool(result.lag)
    marks.key(chart, [("▪ measured", style.MUTED), (model, style.WATER)])
    marks.grip(chart, "time", result.time + result.lag, -30, "x")


_PLAN = Panel(440, "From above, and cut along the middle")
_FORCE = Panel(420, "Force on the column", "Time (s)", "Force (N)", 58)
TANK = Plate(
    (_PLAN, _FORCE),
    _draw_play,
    lambda result: (
        f"The tank {result.time:g} s after the gate opens. The computed force on the column is "
        f"{number(result.force)} N. It is traced over the measurement, whose peak is "
        f"{measured().peak:g} N."
    ),
    height=365,
)


def _draw_refinement(canvases: Sequence[Canvas], result: study.Refinement) -> None:
    plan, chart = canvases
    run = result.grids[result.cell]
    _draw_tank(plan, run, run.depth[-1], study.PEAK_SECONDS)
    marks.limits(chart, (0.3, 0.5), (0, 50))
    for cell, history in result.histories.items():
        chosen = cell == result.cell
        marks.line(chart, *history, style.WATER if chosen else _DEPTHS[6], 2.5 if chosen else 1.5)
    _draw_measured(chart, *chart.xlim, 5)
    if result.peak > measured().peak:
        marks.line(chart, chart.xlim, [result.full_reflection] * 2, style.INK, 1.5, DOTTED)
        text = f"exact reflection: {result.full_reflection:.1f} N"
        label(chart, 0.5, result.full_reflection, text, ha="right", offset=(0, 11))
    entries = [
        ("▪ measured", style.MUTED),
        (f"━ {result.cell:g} cm cells, {LAG:g} s later", style.WATER),
    ]
    entries += [("━ coarser", _DEPTHS[12])] * (len(result.grids) > 1)
    marks.key(chart, entries, "lower right")


REFINEMENT = Plate(
    (_PLAN, _FORCE),
    _draw_refinement,
    lambda result: (
        f"On cells of {result.cell:g} cm the computed peak is {result.peak:.1f} N. The measured "
        f"peak is {measured().peak:g} N."
    ),
    height=365,
)
