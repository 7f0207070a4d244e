"""A walled block in plan, and its storeys against the tsunami and the route's condition."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.lessons.frames.study import BLOCK_BAYS, SPAN, WalledBlock
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate, round_up
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    DASHED,
    arrows,
    dimension,
    key,
    limits,
    line,
    rectangle,
    shapes,
    to_scale,
)
from tsunami_lib.page.typeset.numbers import number


def _draw_walled(axes: Sequence[Canvas], result: WalledBlock) -> None:
    plan, chart = axes
    length, width = (bays * SPAN for bays in BLOCK_BAYS)
    xs, ys = (np.arange(bays + 1) * SPAN for bays in BLOCK_BAYS)
    to_scale(plan, length / 2, -4, width + 3.5, length + 13)
    shapes(plan, [rectangle(0, 0, length, width)], style.CONCRETE, style.MUTED, 0.8, alpha=0.6)
    rows = ([], [2], [0, 4], [0, 2, 4], [0, 1, 3, 4], [0, 1, 2, 3, 4])[result.walls]
    half, side = result.thickness / 2, result.column / 2
    walls = [rectangle(0, ys[row] - half, length, ys[row] + half) for row in rows]
    shapes(plan, walls, style.RESISTANCE, style.RESISTANCE)
    columns = [rectangle(x - side, y - side, x + side, y + side) for x in xs for y in ys]
    shapes(plan, columns, style.INK)
    arrows(plan, [((-5, y), (-0.8, y)) for y in ys[1:] - SPAN / 2], style.LOAD, 3)
    dimension(plan, (0, -1.6), (length, -1.6), f"{length:g} m", side="below")
    dimension(plan, (length + 1.6, 0), (length + 1.6, width), f"{width:g} m")
    for x, text, area, color in (
        (length / 2 - 6, "A_{w}", result.wall_area, style.RESISTANCE),
        (length / 2 + 6, "A_{c}", result.column_area, style.INK),
    ):
        label(plan, x, width + 2, f"{text} = {number(area, 3)} m²", color=color, bold=True)

    check, storeys = result.check, len(result.shears)
    largest = max(*check.capacities, *check.required, *result.shears)
    limits(
        chart, (0, round_up(1.1 * largest, (1, 1.5, 2, 3, 5))), (0.5, 1.3 * max(storeys, 4) + 0.6)
    )
    chart.set_ticks("y", range(1, storeys + 1), [f"{floor}F" for floor in range(1, storeys + 1)])
    for shears, low, fill, edge in (
        (result.shears, 0.0, style.LOAD_FILL, style.LOAD),
        (check.required, -0.38, style.UPLIFT_FILL, style.UPLIFT),
    ):
        bars = [rectangle(0, z + low, shear, z + low + 0.38) for z, shear in enumerate(shears, 1)]
        shapes(chart, bars, fill, edge)
    steps = np.repeat(np.arange(storeys + 1) + 0.5, 2)[1:-1]
    line(
        chart,
        np.repeat(check.capacities, 2),
        steps,
        style.RESISTANCE,
        3,
        () if check.applies else DASHED,
    )
    barred = "" if check.applies else " (route not allowed)"
    entries = [
        (f"━ Q_{{u}} = {number(check.capacities[0])} kN{barred}", style.RESISTANCE),
        ("■ tsunami shear", style.LOAD),
        ("■ the route's earthquake condition", style.UPLIFT),
    ]
    key(chart, entries)


WALLED = Plate(
    (Panel(350, "A storey in plan"), Panel(520, "Storey by storey", "Shear (kN)", "Storey", 56)),
    _draw_walled,
    lambda result: (
        f"A block with {result.walls} bearing walls. Route {result.check.route} gives each storey "
        f"{number(result.check.capacities[0])} kN. The tsunami puts {number(result.shears[0])} kN "
        f"on the first, and the earthquake condition asks {number(result.check.required[0])} kN."
    ),
    height=350,
)
