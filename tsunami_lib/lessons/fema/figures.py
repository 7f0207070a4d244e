"""The figures of the lesson on Japan and FEMA. Japan's load is orange and FEMA's is purple."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from tsunami_lib.inputs import RHO, G, Values
from tsunami_lib.lessons.fema.study import (
    DEEPEST,
    Building,
    Site,
    Slope,
    WallPanel,
    building,
    wall_panel,
)
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Dash, Panel, Plate, round_up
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

JAPAN, FEMA = style.LOAD, style.UPLIFT
HEIGHT_AXIS = "Height above the ground (m)"
_SLOPE = 0.5  # metres of drawing for each metre of head, in both pressure diagrams
_PER_PRESSURE = _SLOPE / (RHO * G)
_FINE_STEPS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)


def _metres(symbol: str, value: float) -> str:
    return f"{symbol} = {number(value, 3)} m"


def _storeys(roof: float) -> list[float]:
    count = max(round(roof / 3.5), 1)
    return [roof / count] * count


def _coast(ax: Canvas, runup: float, end: float) -> None:
    """A plane beach under level water. x is ground level over `runup`, so the shore is at 0."""
    edge, bottom = ax.xlim[0], ax.ylim[0]
    left = max(edge, bottom / runup)  # where the sea bed leaves the picture
    bed = (left, left * runup)
    shapes(ax, [[(edge, bed[1]), bed, (1, runup), (edge, runup)]], style.WATER_FILL)
    shapes(ax, [[(left, bottom), bed, (end, end * runup), (end, bottom)]], style.GROUND)
    line(ax, [edge, 1], [runup, runup], style.WATER, 2)
    line(ax, [left, end], [left * runup, end * runup])


def _draw_datums(axes: Sequence[Canvas], site: Site) -> None:
    japan, fema = axes
    level, ground = site.mapped_runup, site.ground
    x, back = ground / level, ground / level + 0.16
    for ax in axes:
        limits(ax, (-0.42, 1.42), (-0.3 * level, 1.85 * level))
        _coast(ax, level, 1.42)
        floors = ground + 3.5 * np.arange(1, 5)
        shapes(ax, [rectangle(x, ground, back, floors[-1])], style.CONCRETE, style.INK, 1.5)
        segments(ax, [((x, z), (back, z)) for z in floors[:-1]], style.MUTED, 0.8)
    line(japan, [x - 0.14, x], [ground] * 2, style.INK, 0.8)
    depth = _metres("h", site.depth)
    dimension(japan, (x - 0.08, ground), (x - 0.08, level), depth, style.WATER, "left")
    label(japan, -0.42, level, "▼ water on the map", ha="left", va="bottom", color=style.WATER)
    label(japan, 0.95, 0.12 * level, "The level of the\nground plays no part", color=style.MUTED)

    line(fema, [-0.42, 1.42], [0, 0], style.INK, 1.2, DOTTED)
    line(fema, [-0.42, site.runup / level], [site.runup] * 2, FEMA, 2, DASHED)
    line(fema, [x - 0.14, x], [ground] * 2, style.INK, 0.8)
    label(fema, 1.42, 0, "datum: sea level at the shore", ha="right", va="top", offset=(-8, -3))
    label(fema, -0.42, site.runup, "design level", ha="left", va="bottom", color=FEMA)
    reach = site.runup / level
    spans = [((x - 0.08, ground), (x - 0.08, site.runup)), ((reach, 0), (reach, site.runup))]
    arrows(fema, spans, FEMA, 0.9, both_ends=True)
    text = _metres("h_{F}", site.fema_depth)
    label(fema, x - 0.1, (ground + level) / 2, text, ha="right", color=FEMA)
    dimension(fema, (back - 0.08, 0), (back - 0.08, ground), _metres("z_{g}", ground))
    arrows(fema, [((1, 0), (1, level))], style.WATER, 0.9, both_ends=True)
    text = f"R_{{map}} =\n{number(level)} m"
    label(fema, 0.98, 0.56 * level, text, ha="right", color=style.WATER)
    label(fema, 1.28, 0.56 * level, f"R =\n{number(site.runup)} m", ha="right", color=FEMA)


DATUMS = Plate(
    (Panel(420, "Japan: a depth above the ground"), Panel(450, "FEMA: levels above the sea")),
    _draw_datums,
    lambda site: (
        f"A building on a slope, on ground {number(site.ground)} m above the sea. Japan's method "
        f"reads a depth of {number(site.depth)} m. FEMA raises the run-up from "
        f"{number(site.mapped_runup)} m to {number(site.runup)} m, which makes the depth "
        f"{number(site.fema_depth)} m."
    ),
    height=310,
)


def _design_level(ax: Canvas, left: float, site: Site) -> None:
    """FEMA's level is dashed and never blue, because the map shows no water there."""
    line(ax, [left, 0], [site.fema_depth] * 2, FEMA, 1.6, DASHED)
    text = _metres("h_{F}", site.fema_depth)
    label(ax, left, site.fema_depth, text, ha="left", offset=(0, 12), color=FEMA, bold=True)


def _draw_building(axes: Sequence[Canvas], result: Building) -> None:
    japan, fema, bars = axes
    site, top = result.site, result.load_height
    full = building(replace(site, depth=DEEPEST), top / site.depth, result.width, result.roof)
    ceiling = round_up(1.1 * max(full.load_height, result.roof, full.site.fema_depth), (1, 2, 3, 4))
    floor = -max(0.3 * ceiling, 1.25 * round_up(site.ground, (1, 1.5, 2, 5)))
    for ax in (japan, fema):
        span = (ceiling - floor) * ax.width / ax.height
        left, right = to_scale(ax, -0.24 * span, floor, ceiling)
        scenery.ground(ax)
        scenery.water(ax, left, 0, site.depth, None if ax is japan else "")
        scenery.building(ax, 0, min(9, 0.9 * right), _storeys(result.roof))
    scenery.pressure_triangle(japan, 0, top, (0, result.roof), _SLOPE)
    grip(japan, "depth", 0.35 * left, site.depth)
    grip(japan, "roof", min(9, 0.9 * right) / 2, result.roof)
    text = f"{number(result.foot_pressure, 3)} kN/m²"
    label(japan, 0, 0, text, ha="right", va="top", offset=(0, -3), color=JAPAN)

    thickness = _PER_PRESSURE * result.impulse_pressure
    block = rectangle(-thickness, 0, 0, min(site.fema_depth, result.roof))
    shapes(fema, [block], style.UPLIFT_FILL, FEMA, 1.5)
    _design_level(fema, left, site)
    text = f"{number(result.impulse_pressure, 3)} kN/m²"
    label(fema, 0, 0, text, ha="right", va="top", offset=(-5, -3), color=FEMA)
    line(fema, [left, right], [-site.ground] * 2, style.INK, 1.2, DOTTED)
    if site.ground:
        dimension(fema, (0, -site.ground), (0, 0), f"{number(site.ground)} m")
    label(fema, left, -site.ground, "datum", ha="left", va="top", offset=(0, -3))

    forces = (result.japan, result.drag, result.impulse)
    limits(bars, (-0.55, 2.55), (0, round_up(1.1 * max(full.japan, full.impulse), _FINE_STEPS)))
    bars.set_ticks("x", range(3), ["Japan", "Drag", "Impulse"])
    for place, (force, fill) in enumerate(
        zip(forces, (JAPAN, style.UPLIFT_FILL, FEMA), strict=True)
    ):
        bar = rectangle(place - 0.34, 0, place + 0.34, force)
        shapes(bars, [bar], fill, FEMA if place else JAPAN)
        bold = force == max(forces)
        label(bars, place, force, number(force, 3), va="bottom", offset=(0, 2), bold=bold)


BUILDING = Plate(
    (
        Panel(310, "Japan's triangle", ylabel=HEIGHT_AXIS, left=56),
        Panel(266, "FEMA's impulse"),
        Panel(294, "On the whole face", "Load", "Force (kN)", 76),
    ),
    _draw_building,
    lambda result: (
        f"One building under both loads, drawn to one scale. Japan's triangle gives "
        f"{number(result.japan)} kN, FEMA's drag {number(result.drag)} kN and its impulse "
        f"{number(result.impulse)} kN."
    ),
    height=350,
)


def _trace(ax: Canvas, result: Slope, curve: Values, colour: str, width: float, dash: Dash) -> None:
    """Only as far as the site: what lies beyond it is the student's to predict."""
    walked = np.minimum(result.positions, result.position)
    line(ax, walked, np.interp(walked, result.positions, curve), colour, width, dash)


def _draw_slope(axes: Sequence[Canvas], result: Slope) -> None:
    section, chart = axes
    site, sites, x = result.site, result.sites, result.position
    level = site.mapped_runup
    ceiling = round_up(1.15 * result.a * level, (1, 2, 3.5, 5, 7))
    limits(section, (-0.3, 1.05), (-0.08 * ceiling, ceiling))
    _coast(section, level, 1.05)
    for curve, colour in zip(result.tips, (JAPAN, FEMA), strict=True):
        _trace(section, result, curve, colour, 2, DASHED)
    triangles = zip(
        result.heights, (style.LOAD_FILL, style.UPLIFT_FILL), (JAPAN, FEMA), strict=True
    )
    for height, fill, colour in sorted(triangles, reverse=True):
        tip, toe = site.ground + height, x - 0.32 * height / ceiling
        shapes(section, [[(x, site.ground), (x, tip), (toe, site.ground)]], fill, colour, 1.8)
        dots(section, x, tip, colour, 8)
    heights = [number(height, 3) for height in result.heights]
    entries = [f"╍ Japan: a·h = {heights[0]} m", f"╍ FEMA: a_{{F}}·h = {heights[1]} m"]
    water = (f"━ Water: {_metres('h', site.depth)}", style.WATER)
    key(section, [*zip(entries, (JAPAN, FEMA), strict=True), water])
    grip(section, "position", x, site.ground, axis="x")

    limits(chart, (0, 1), (0, 4))
    passed = min(x, result.crossover)
    shapes(chart, [rectangle(0, 0, passed, 4)], style.LOAD_FILL, alpha=0.35)
    shapes(chart, [rectangle(passed, 0, x, 4)], style.UPLIFT_FILL, alpha=0.7)
    segments(chart, [((0, a), (1, a)) for a in (1.5, 2, 3)], style.MUTED, 1, DOTTED)
    line(chart, [0, 1], [result.a] * 2, JAPAN, 2.5)
    _trace(chart, result, sites.drag_a, FEMA, 1.5, DASHED)
    _trace(chart, result, sites.impulse_a, FEMA, 2.5, ())
    shown = min(site.impulse_a, 4)
    dots(chart, x, shown, FEMA, 12)
    text = f"a_{{F}} = {site.impulse_a:.2f}" + " ↑" * (site.impulse_a > 4)
    label(chart, x, shown, text, ha="right", offset=(-9, 14), bold=True)
    label(chart, 0, result.a, f"Japan: a = {result.a:g}", ha="left", offset=(0, 11), color=JAPAN)
    text = "Japan is heavier " + (f"up to {passed:.2f}" if passed < x else "so far")
    label(chart, 0, 4, text, ha="left", va="top", color=JAPAN, bold=True)
    key(chart, [("━ FEMA's impulse   ╍ its drag", FEMA)], "lower right")


_POSITION_AXIS = "Ground level ÷ mapped run-up"
SLOPE = Plate(
    (
        Panel(440, "How high each triangle reaches", _POSITION_AXIS, "Level above datum (m)", 52),
        Panel(430, "The a that FEMA implies", _POSITION_AXIS, "Depth coefficient", 52),
    ),
    _draw_slope,
    lambda result: (
        f"On ground at {result.position:.2f} of the run-up, FEMA's impulse implies a = "
        f"{result.site.impulse_a:.2f}, against Japan's a = {result.a:g}."
        + f" It passed Japan's at {result.crossover:.2f} of the run-up."
        * bool(result.crossover < result.position)
    ),
    height=350,
)


def _draw_panel(axes: Sequence[Canvas], result: WallPanel) -> None:
    section, chart = axes
    site, top = result.site, result.load_height
    full = wall_panel(replace(site, depth=DEEPEST), top / site.depth, 1, 1, 0)
    ceiling = round_up(1.12 * max(full.load_height, full.site.fema_depth), _FINE_STEPS)
    left, right = to_scale(section, -0.2 * ceiling, -0.08 * ceiling, ceiling)
    scenery.ground(section)
    scenery.water(section, left, 0, site.depth)
    scenery.building(section, 0, 2 * right, [3.5] * 12)  # runs out of the picture
    _design_level(section, left, site)
    scenery.pressure_triangle(section, 0, top, (result.toe, result.top), _SLOPE)
    by_japan, by_fema = result.foot_pressures
    line(section, [-_PER_PRESSURE * by_fema, 0], [0, site.fema_depth], FEMA, 2, DASHED)
    half = 0.012 * ceiling
    shapes(section, [rectangle(-half, result.toe, half, result.top)], style.HIGHLIGHT, style.INK)
    middle = (result.toe + result.top) / 2
    label(section, half, middle, "panel,\ndry behind", ha="left", offset=(6, 0), bold=True)

    grip(section, "depth", 0.55 * left, site.depth)
    grip(section, "toe", 0, result.toe)

    edge = round_up(1.1 * max(full.foot_pressures), _FINE_STEPS)
    limits(chart, (0, edge), section.ylim)
    scenery.ground(chart)
    shapes(chart, [rectangle(0, result.toe, edge, result.top)], style.HIGHLIGHT_FILL, alpha=0.7)
    line(chart, [by_japan, 0], [0, top], JAPAN, 3)
    line(chart, [by_fema, 0], [0, site.fema_depth], FEMA, 3, DASHED)
    entries = [
        (f"━ Japan: {number(result.japan, 3)} kN on the panel", JAPAN),
        (f"╍ FEMA: {number(result.fema, 3)} kN on the panel", FEMA),
    ]
    key(chart, entries)
    label(chart, edge, middle, "panel", ha="right", offset=(-8, 0), color=style.MUTED)


PANEL = Plate(
    (
        Panel(440, "A watertight wall", "Distance from the wall (m)", HEIGHT_AXIS, 52),
        Panel(430, "The two pressures", "Pressure (kN/m²)", HEIGHT_AXIS, 52),
    ),
    _draw_panel,
    lambda result: (
        f"A wall panel from {number(result.toe)} m to {number(result.top)} m above the ground "
        f"takes {number(result.japan)} kN by Japan's method and {number(result.fema)} kN by FEMA's."
    ),
    height=350,
)
