"""A building as a gauge: it stands, unmoved, until the load reaches its capacity."""

from collections.abc import Sequence

from tsunami_lib.lessons.field.mechanisms import draw_block
from tsunami_lib.lessons.field.study import GAUGE_TOPS, Gauge
from tsunami_lib.page.drawing import marks, scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate, round_up
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.typeset.numbers import number

_SLOPE = 0.7  # metres drawn for each metre of head


def _verdict(result: Gauge) -> str:
    return "It overturns" if result.falls else "It stands"


def _draw_building(ax: Canvas, result: Gauge) -> None:
    top, roof = result.top, result.block.height
    marks.to_scale(ax, 0.5, -1.0, 12.5, 17)
    scenery.ground(ax)
    draw_block(ax, result.block, result.falls)
    loaded = min(top, roof)
    outline = [(0, 0), (-_SLOPE * top, 0), (_SLOPE * (loaded - top), loaded), (0, loaded)]
    marks.shapes(ax, [outline], style.LOAD_FILL, style.LOAD, 1.5)
    marks.line(ax, [-_SLOPE * top, 0, 0], [0, top, 0], style.LOAD, 1, marks.DASHED)
    levels = [z + 0.5 for z in range(round(loaded))]
    marks.arrows(ax, [((_SLOPE * (z - top), z), (0, z)) for z in levels], style.LOAD, 1.1)
    color = style.LOAD if result.falls else style.RESISTANCE
    verdict = _verdict(result) + " (tilt schematic)" * result.falls
    label(ax, 0, 1, verdict, ha="left", va="top", color=color, bold=True, on_axes=True)
    height = f"{top:.1f} m"
    label(ax, 0, top, height, ha="right", va="bottom", offset=(-14, 0), color=style.LOAD, bold=True)
    marks.grip(ax, "top", 0, top)


def _draw_moment(ax: Canvas, result: Gauge) -> None:
    capacity, reach = result.block.capacity, GAUGE_TOPS[-1]
    marks.limits(ax, (0, reach), (0, round_up(result.loads[-1], (1, 1.5, 2, 5))))
    marks.line(ax, [0, reach], [capacity] * 2, style.RESISTANCE, 2.5, marks.DASHED)
    label(ax, 0, capacity, "capacity", ha="left", va="bottom", color=style.RESISTANCE, bold=True)
    marks.line(ax, GAUGE_TOPS, result.loads, style.LOAD_FILL, 2)
    past = result.top > GAUGE_TOPS
    traced = [*GAUGE_TOPS[past], result.top], [*result.loads[past], result.load]
    marks.line(ax, *traced, style.LOAD, 2.5)
    marks.dots(ax, result.top, result.load, style.LOAD, 10)


def _draw(axes: Sequence[Canvas], result: Gauge) -> None:
    _draw_building(axes[0], result)
    _draw_moment(axes[1], result)


GAUGE = Plate(
    (
        Panel(430, "OG-08, with its weight W and buoyancy U"),
        Panel(420, "The load that tips it", "Height of the triangle (m)", "Moment (kN·m)", 76),
    ),
    _draw,
    lambda result: (
        f"A triangle {result.top:g} m high gives {number(result.load, 3)} kN·m, against "
        f"a capacity of {number(result.block.capacity, 3)} kN·m. {_verdict(result)}."
    ),
    height=290,
)
