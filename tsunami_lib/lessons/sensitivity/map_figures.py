"""The map of the three grades, and which input moves the coefficient most."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.inputs import Array
from tsunami_lib.lessons.sensitivity.figures import GRADE_FILLS, GRADE_NAMES
from tsunami_lib.lessons.sensitivity.study import (
    GRADES,
    MAP_COEFFICIENTS,
    MAP_DEPTHS,
    NUDGE,
    DemandMap,
)
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate, round_up
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    DASHED,
    DOTTED,
    dots,
    grip,
    key,
    limits,
    line,
    rectangle,
    segments,
    shapes,
)
from tsunami_lib.page.typeset.numbers import number

INPUT_NAMES = {
    "depth": "depth h",
    "a": "coefficient a",
    "rho": "density ρ",
    "length": "length D",
    "floor_weight": "floor weight w",
    "storey_height": "storey height H_{0}",
    "opening_ratio": "opening ratio ζ",
}


def _draw_map(axes: Sequence[Canvas], result: DemandMap) -> None:
    chart, bars = axes
    limits(chart, MAP_DEPTHS, MAP_COEFFICIENTS)
    chart.set_ticks("x", [5, 10, 15])
    (left, right), (bottom, top) = MAP_DEPTHS, MAP_COEFFICIENTS
    lines, demand = result.contours, result.demand
    shapes(chart, [rectangle(left, bottom, right, top)], GRADE_FILLS[0])
    for limit, fill in zip(result.limits, GRADE_FILLS[1:], strict=True):
        edge = np.column_stack([lines.depths, np.minimum(lines.levels[limit], top + 1)])
        shapes(chart, [np.vstack([edge, (right, top + 1), (left, top + 1)])], fill, style.INK, 1.3)
    segments(
        chart, [((h, bottom), (h, top)) for _, _, h in lines.bands[:-1]], style.MUTED, 0.7, DOTTED
    )
    for level in sorted(lines.levels.keys() - result.limits):
        color = style.RESISTANCE if level < result.limits[0] else "white"
        line(chart, lines.depths, lines.levels[level], color, 1.2)
    line(chart, lines.depths, lines.roof, style.MUTED, 1.3, DASHED)
    cases = result.published
    dots(chart, [c.depth for c in cases], [c.a for c in cases], style.MUTED, 8, "s")
    dots(chart, demand.depth, demand.a, style.INK, 14)
    grip(chart, "depth", demand.depth, demand.a, axis="x")

    text = f"C_{{B}} = {demand.base_shear:.2f}"
    label(chart, demand.depth, demand.a, text, va="bottom", offset=(0, 9), bold=True)
    for storeys, low, high in lines.bands:
        if high - low > 1.2:
            text = f"n = {storeys}"
            label(chart, (low + high) / 2, bottom, text, va="bottom", size=style.SMALL)
    _name_the_zones(chart, result)
    _draw_swings(bars, result.swings)


def _name_the_zones(chart: Canvas, result: DemandMap) -> None:
    """The grades and the contours. A name is left out when its zone has slid off the map."""
    (left, right), (bottom, top) = MAP_DEPTHS, MAP_COEFFICIENTS
    lines, here = result.contours, result.demand
    lower, upper = (lines.levels[limit] for limit in result.limits)
    if np.interp(left + 3, lines.depths, lower) > bottom + 0.3:
        label(chart, left, bottom + 0.25, GRADE_NAMES[0], ha="left", size=style.SMALL, bold=True)
    if np.interp(right - 2, lines.depths, upper) < top - 0.2:
        label(
            chart, right - 0.2, top - 0.11, GRADE_NAMES[2], ha="right", size=style.SMALL, bold=True
        )

    def write_on(curve: Array, near: tuple[float, float], text: str, bold: bool = False) -> None:
        away = np.hypot(
            (lines.depths - near[0]) / (right - left), (curve - near[1]) / (top - bottom)
        )
        # A label must never cover the student's own point.
        on_point = (abs(lines.depths - here.depth) < 0.5 + 1.2 * bold) & (
            abs(curve - here.a) < 0.25
        )
        best = np.argmin(away + on_point)
        if bottom < curve[best] < top:
            label(chart, lines.depths[best], curve[best], text, size=style.SMALL, bold=bold)

    write_on((lower + upper) / 2, (11.5, 1.75), GRADE_NAMES[1].replace("more ", "more\n"), True)
    for level, curve in lines.levels.items():
        write_on(curve, (1 + 4 * level, 2.4 + 0.1 * level), f"{level:g}")


def _draw_swings(ax: Canvas, swings: dict[str, tuple[float, float]]) -> None:
    percent = 100 * np.array(list(swings.values()))
    reach = round_up(max(1.4 * np.abs(percent).max(), 40), (1, 2, 4, 6))
    limits(ax, (-reach, reach), (len(swings) - 0.55, -1.25))
    lesser, greater = [], []
    for row, (name, (less, more)) in enumerate(zip(swings, percent.tolist(), strict=True)):
        # Two bars on the same side share the row, so that neither hides the other.
        thickness = 0.19 if less * more > 0 else 0.38
        lesser.append(rectangle(0, row - 0.12, less, row - 0.12 + thickness))
        greater.append(rectangle(0, row + 0.26 - thickness, more, row + 0.26))
        label(ax, 0, row - 0.19, INPUT_NAMES[name], va="bottom", size=style.SMALL)
        for change in (min(less, more, 0), max(less, more, 0)):
            if abs(change) >= 0.5:
                ha, shift = ("left", 4) if change > 0 else ("right", -4)
                text = f"{change:+.0f}".replace("-", "−")
                label(ax, change, row + 0.08, text, ha=ha, offset=(shift, 0), size=style.SMALL)
    shapes(ax, lesser, style.UPLIFT)
    shapes(ax, greater, style.INK)
    segments(ax, [((0, row - 0.17), (0, row + 0.32)) for row in range(len(swings))])
    key(ax, [(f"■ {100 * NUDGE:g} % less", style.UPLIFT)], "upper left")
    key(ax, [(f"■ {100 * NUDGE:g} % more", style.INK)], "upper right")


MAP = Plate(
    (
        Panel(
            550,
            "Contours of the required coefficient",
            "Inundation depth h (m)",
            "Depth coefficient a",
            56,
        ),
        Panel(320, "One input at a time", xlabel="Change in the coefficient (%)"),
    ),
    _draw_map,
    lambda result: (
        f"A map of the three grades over depth and a. At {number(result.demand.depth)} m and "
        f"a = {result.demand.a:g} the base shear coefficient is {result.demand.base_shear:.2f}: "
        f"{GRADES[result.demand.grade(result.limits)]}. A tenth more depth adds "
        f"{100 * result.swings['depth'][1]:.0f} % to it."
    ),
    height=385,
)
