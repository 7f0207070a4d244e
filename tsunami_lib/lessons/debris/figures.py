"""The figures of debris striking a column."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.lessons.debris.study import SPEEDS, Blow, Column, Container, Impact, Log, Pulse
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
    limits,
    line,
    rectangle,
    segments,
    shapes,
    to_scale,
)
from tsunami_lib.page.typeset.numbers import number

# Colour, marker and its character for the three formulas. FEMA is the last for either object.
_SERIES = ((style.LOAD, "o", "●"), (style.INK, "s", "■"), (style.UPLIFT, "D", "◆"))
_GIRDER_DEPTH = 0.6


def _frame(ax: Canvas, column: Column, bow: float = 0.0) -> None:
    """The outer column with its face at x = 0, pushed in by `bow` at mid-height."""
    side, height = column.side, column.height
    right, top = ax.xlim[1] + 1, ax.ylim[1] + 1
    floor = height + _GIRDER_DEPTH
    outline = [(0, 0), (bow, height / 2), (0, height), (0, top), (side, top), (side, floor)]
    outline += [
        (right, floor),
        (right, height),
        (side, height),
        (side + bow, height / 2),
        (side, 0),
    ]
    shapes(ax, [outline], style.CONCRETE, style.INK, 1.5)


def _log(ax: Canvas, log: Log, nose: float, level: float) -> None:
    low, high, tail = level - log.diameter / 2, level + log.diameter / 2, nose - log.length
    shapes(ax, [rectangle(tail, low, nose, high)], style.HIGHLIGHT, style.INK)
    grain = [(0.05, 0.4, 0.3), (0.3, 0.7, 0.7), (0.6, 0.95, 0.4)]
    marks = [
        [(tail + along * log.length, low + up * log.diameter) for along in (start, end)]
        for start, end, up in grain
    ]
    segments(ax, marks, style.HIGHLIGHT_FILL, 0.8)


def _container(ax: Canvas, box: Container, nose: float, level: float) -> None:
    low, tail = level - box.draught, nose - box.length
    high = low + box.height
    shapes(ax, [rectangle(tail, low, nose, high)], style.HIGHLIGHT_FILL, style.INK, 1.5)
    ribs = np.linspace(tail, nose, 21)[1:-1]
    segments(ax, [((x, low + 0.15), (x, high - 0.15)) for x in ribs], style.HIGHLIGHT, 1.5)


def _draw_model(model: Canvas, squeeze: float = 0.0, moving: bool = True) -> None:
    nose = squeeze - 1.6
    column, level = Column(), Column().height / 2
    left, right = to_scale(model, -3.0, -0.5, 5.0, 9.4)
    scenery.ground(model)
    scenery.water(model, left, right, level, "")
    _frame(model, column)
    _log(model, Log(length=5.0), nose, level)
    coil = [0, 0, *[0.28, -0.28] * 4, 0, 0]
    line(model, np.linspace(nose, 0, len(coil)), level + np.array(coil), style.INK, 1.8)
    if moving:
        arrows(model, [((-5.6, 2.3), (-2.8, 2.3))], style.WATER, 3)
    text = "arrives at speed V" if moving else "stopped"
    label(model, -4.2, 2.5, text, va="bottom", color=style.WATER, bold=True)
    label(model, -4.2, 1.15, "mass M", va="top", bold=True)
    label(model, -0.15, 1.95, "stiffness k", ha="right", va="bottom", bold=True)


def _draw_idea(axes: Sequence[Canvas], pulses: Sequence[Pulse]) -> None:
    model, chart = axes
    _draw_model(model)
    limits(chart, (0, 40), (0, 1000))
    colours = ((style.LOAD, style.LOAD_FILL), (style.UPLIFT, style.UPLIFT_FILL))
    for pulse, (colour, fill) in zip(pulses, colours, strict=True):
        times, peak = 1e3 * pulse.times, pulse.forces[-1]
        area = [*zip(times, pulse.forces, strict=True), (times[-1], 0)]
        shapes(chart, [area], fill, alpha=0.75)
        line(chart, times, pulse.forces, colour, 2.5)
        dots(chart, times[-1], peak, colour)
        text = f"k = {number(pulse.stiffness)} kN/m\n{number(peak, 3)} kN"
        label(chart, times[-1], peak, text, va="bottom", offset=(10, 8), color=colour, bold=True)


IDEA = Plate(
    (
        Panel(420, "The model: a mass on a spring"),
        Panel(420, "The same momentum, stopped two ways", "Time (ms)", "Force (kN)"),
    ),
    _draw_idea,
    lambda pulses: (
        "Left: a floating log meets a column through a spring. Right: force against time. "
        + " ".join(
            f"A stiffness of {number(each.stiffness)} kN/m gives {number(each.forces[-1], 3)} kN."
            for each in pulses
        )
    ),
    height=300,
)


def _draw_blow(axes: Sequence[Canvas], result: Blow) -> None:
    model, chart = axes
    _draw_model(model, 10 * result.squeeze, not result.stopped)
    limits(chart, (0, 40), (0, 1000))
    times, forces, now = 1e3 * result.pulse.times, result.pulse.forces, 1e3 * result.time
    line(chart, times, forces, style.LOAD_FILL, 2)
    traced = [*np.column_stack([times, forces])[times < now], (now, result.force)]
    shapes(chart, [[*traced, (now, 0)]], style.LOAD_FILL, alpha=0.75)
    across, up = np.transpose(traced)
    line(chart, across, up, style.LOAD, 2.5)
    dots(chart, now, result.force, style.LOAD)
    text = f"{number(result.force, 3)} kN"
    label(chart, now, result.force, text, va="bottom", offset=(0, 8), color=style.LOAD, bold=True)


BLOW = Plate(
    (
        Panel(420, "Squeeze drawn ten times too large"),
        Panel(420, "Shaded: the momentum taken away", "Time (ms)", "Force (kN)"),
    ),
    _draw_blow,
    lambda result: (
        f"{number(1e3 * result.time, 3)} ms after a log meets a spring, the spring is squeezed by "
        f"{number(1e3 * result.squeeze, 3)} mm and pushes with {number(result.force, 3)} kN."
    ),
    height=280,
)


def _readout(ax: Canvas, result: Impact) -> None:
    """Each force beside the column's strength, then the verdict."""

    def write(row: float, x: float, text: str, colour: str, ha: str = "left") -> None:
        shift = (x, -4 - 19 * row)
        label(ax, 0, 1, text, ha=ha, va="top", offset=shift, color=colour, bold=True, on_axes=True)

    rows = [
        (f"{mark} {name}", force, colour)
        for (name, force), (colour, _, mark) in zip(result.forces.items(), _SERIES, strict=True)
    ]
    rows.append(("╍ Column", result.column.strength, style.RESISTANCE))
    for row, (name, force, colour) in enumerate(sorted(rows, key=lambda row: -row[1])):
        write(row, 0, name, colour)
        write(row, 215, f"{number(force, 3)} kN", colour, "right")
    passed = len(result.forces) - len(result.exceeding)
    verdict = f"Satisfied by {passed} of the 3 formulas"
    write(4.2, 0, verdict, style.LOAD if result.exceeding else style.RESISTANCE)


def _draw_scene(ax: Canvas, result: Impact) -> None:
    body, column = result.body, result.column
    level = column.height / 2
    reach = 8.0 if body.length <= 8 else 12.0
    left, right = to_scale(ax, 1.1 - reach / 2, -1.3, 6.0, reach + 3.8)
    scenery.ground(ax)
    scenery.water(ax, left, right, level, "")
    bow = 0.25 if result.exceeding else 0.0
    _frame(ax, column, bow)
    if isinstance(body, Log):
        _log(ax, body, bow, level)
        top = level + body.diameter / 2
    else:
        _container(ax, body, 0, level)
        top = level - body.draught + body.height
    if result.exceeding:
        middle = column.side / 2
        hinges = [middle, middle + bow, middle], [0, level, column.height]
        dots(ax, *hinges, style.HIGHLIGHT, 11, edge=style.INK)
    _readout(ax, result)
    tail = -min(body.length, 6.0) - 0.3
    arrows(
        ax, [((tail, top + 0.4), (tail + 0.4 + 0.3 * result.velocity, top + 0.4))], style.WATER, 3
    )
    text = f"{number(body.mass, 3)} t at {number(result.velocity)} m/s"
    label(ax, min(tail, -5), top + 0.7, text, ha="left", va="bottom", color=style.WATER, bold=True)
    dimension(ax, (-body.length, -0.35), (0, -0.35), f"{body.length:g} m", side="below")
    arrows(ax, [((1.5, 0), (1.5, column.height))], width=0.9, both_ends=True)
    label(ax, 1.5, 0.75 * column.height, f"{column.height:g} m", ha="left", offset=(4, 0))
    label(ax, column.side / 2, -0.35, f"{column.side_mm:g} mm", va="top", offset=(0, -3))


def _draw_scatter(ax: Canvas, result: Impact) -> None:
    curves, fastest = np.array(list(result.curves.values())), float(SPEEDS[-1])
    strength = result.column.strength
    top = round_up(1.08 * max(curves.max(), strength), (1, 2, 3, 5, 8))
    edge = 1.42 * fastest  # with room for the names
    limits(ax, (0, edge), (0, top))
    ax.set_ticks("x", np.linspace(0, fastest, 6))
    past = result.velocity > SPEEDS
    speeds = np.r_[SPEEDS[past], result.velocity]
    forces = np.column_stack([curves[:, past], list(result.forces.values())])
    band = np.column_stack([np.r_[speeds, speeds[::-1]], np.r_[forces.max(0), forces.min(0)[::-1]]])
    shapes(ax, [band], style.LOAD_FILL, alpha=0.55)
    line(ax, [0, edge], [strength] * 2, style.RESISTANCE, 2.5, DASHED)
    line(ax, [result.velocity] * 2, [0, top], style.MUTED, 1.2, DOTTED)
    # No curve runs ahead of the speed: what lies there is the student's to predict.
    for traced, (colour, marker, _) in zip(forces, _SERIES, strict=True):
        line(ax, speeds, traced, colour, 2.5)
        dots(ax, result.velocity, traced[-1], colour, 10, marker)
    grip(ax, "velocity", result.velocity, 0.94 * top, axis="x")
    ends = [*zip(forces[:, -1], result.forces, (each[0] for each in _SERIES), strict=True)]
    level = -0.02 * top
    for end, name, colour in sorted(ends):
        level = max(end, level + 0.06 * top)  # crowded names keep the order of their lines
        label(ax, result.velocity, level, name, ha="left", offset=(10, 0), color=colour, bold=True)
    label(ax, edge, strength, "Column", ha="right", va="bottom", color=style.RESISTANCE, bold=True)


def _draw_impact(axes: Sequence[Canvas], result: Impact) -> None:
    _draw_scene(axes[0], result)
    _draw_scatter(axes[1], result)


IMPACT = Plate(
    (
        Panel(390, "From the side"),
        Panel(480, "Three formulas, one collision", "Speed V (m/s)", "Peak force F (kN)", 72),
    ),
    _draw_impact,
    lambda result: (
        f"A {type(result.body).__name__.lower()} strikes at {number(result.velocity)} m/s. "
        + ", ".join(f"{name} gives {number(force, 3)} kN" for name, force in result.forces.items())
        + f". The column's strength is {number(result.column.strength, 3)} kN."
    ),
    height=370,
)
