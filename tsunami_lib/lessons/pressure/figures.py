"""The figures of the pressure lesson."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.lessons.pressure.study import Flow, Site, Storeys, Strip
from tsunami_lib.loads.pressure import FAR_INLAND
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

HEIGHT_AXIS = "Height z (m)"


def _elevation(ax: Canvas, top: float, face_at: float = 0.62) -> tuple[float, float]:
    """A side view up to the height `top`, with the struck face at x = 0."""
    width = 1.08 * top * ax.width / ax.height
    edges = to_scale(ax, (0.5 - face_at) * width, -0.08 * top, top)
    scenery.ground(ax)
    return edges


def _view_height(roof: float) -> float:
    """Room for the deepest water. The load has no say, or the building would shrink as it grew."""
    return 25.0 if roof <= 22 else 44.0


def _storeys_up_to(roof: float) -> list[float]:
    count = max(round(roof / 3.5), 1)
    return [roof / count] * count


def _draw_idea(axes: Sequence[Canvas], result: Strip) -> None:
    real, design = axes
    depth = result.load.depth
    left, right = _elevation(real, 20, 0.6)
    # A sketch: the flow piles up against the face and is drawn down behind it.
    x = np.linspace(left, 0, 40)
    surface = depth * (1 + 0.5 * np.exp(x / 3))
    shapes(real, [[(left, 0), *zip(x, surface, strict=True), (0, 0)]], style.WATER_FILL)
    line(real, x, surface, style.WATER, 2)
    scenery.water(real, 9, right, 0.6 * depth, "")
    scenery.building(real, 0, 9, _storeys_up_to(result.roof))
    arrows(real, [((left + 1, z), (left + 7, z)) for z in (1.3, 3.5)], style.WATER, 2)
    label(real, left + 7.5, 2.4, "speed u", ha="left", color=style.WATER)
    label(
        real, left, depth + 0.3, "▼ depth h", ha="left", va="bottom", color=style.WATER, bold=True
    )
    label(real, -0.5, 1.6 * depth, "piles up", ha="right", va="bottom", color=style.WATER)

    left, right = _elevation(design, 20, 0.6)
    line(design, [left, 0], [depth, depth], style.WATER, 2)
    label(design, left, depth, "▼ depth h", ha="left", va="bottom", color=style.WATER, bold=True)
    scenery.building(design, 0, 9, _storeys_up_to(result.roof))
    top = result.load_height
    scenery.pressure_triangle(design, 0, top, (0, top), text="a·h: not a water level")
    label(design, -top / 4, 0, "ρ·g·a·h", va="top", offset=(0, -2), color=style.LOAD)
    label(design, -top / 4, 0.62 * top, "q = ρg(ah − z)", ha="right", color=style.LOAD)


IDEA = Plate(
    (Panel(420, "What happens: moving water"), Panel(420, "What we design for: a still triangle")),
    _draw_idea,
    lambda _: (
        "Left: a flow of depth h piles up against a building. Right: the same building "
        "under a triangle of pressure that reaches a·h, well above the water."
    ),
    height=300,
)


def _draw_strip(axes: Sequence[Canvas], result: Strip) -> None:
    side, front = axes
    load, top = result.load, result.load_height
    left, right = _elevation(side, _view_height(result.roof), 0.66)
    scenery.water(side, left, 0, load.depth)
    back = min(9, 0.9 * right)
    scenery.building(side, 0, back, _storeys_up_to(result.roof))
    grip(side, "depth", 0.6 * left, load.depth)
    grip(side, "roof", 0.8 * back, result.roof)
    loaded = (result.pieces[0].bottom, result.pieces[-1].top) if result.pieces else (0.0, 0.0)
    scenery.pressure_triangle(side, 0, top, loaded, slope=0.45)
    base = f"q = {number(result.base_pressure, 3)} kN/m²"
    label(side, -top / 4, 0, base, va="top", offset=(0, -4), color=style.LOAD)
    if result.force:
        arrows(side, [((0.5 * left, result.centre), (0, result.centre))], style.INK, 4)
        text = f"Q = {number(result.force)} kN\nat z = {number(result.centre, 3)} m"
        label(side, 0, result.centre, text, ha="left", offset=(6, 0), bold=True)

    to_scale(front, 0, *side.ylim)
    scenery.ground(front)
    faces = [rectangle(-b.width / 2, b.bottom, b.width / 2, b.top) for b in load.bands]
    shapes(front, faces, style.CONCRETE, style.INK, 1.5)
    hit = [rectangle(-b.width / 2, b.bottom, b.width / 2, b.top) for b in result.pieces]
    shapes(front, hit, style.LOAD_FILL, style.LOAD, 1.5)
    edge = front.xlim[1]
    line(front, [-edge, edge], [top, top], style.LOAD, 1.2, DASHED)
    line(front, [-edge, edge], [load.depth] * 2, style.WATER, 1.2)
    text = "a·h" + " ↑" * (top > front.ylim[1])
    label(front, -edge, top, text, ha="left", va="bottom", color=style.LOAD, bold=True)
    label(front, -edge, load.depth, "▼ h", ha="left", va="bottom", color=style.WATER, bold=True)
    for piece, force in zip(result.pieces, result.forces, strict=True):
        label(front, 0, (piece.bottom + piece.top) / 2, f"{number(force)} kN", bold=True)
    if result.pieces:
        ends = (result.pieces[0], result.pieces[-1])
        for name, z, piece in zip(("z_{1}", "z_{2}"), loaded, ends, strict=True):
            x = piece.width / 2 if piece.width > edge else edge  # inside a face that has room
            text = f"{name} = {number(z, 3)} m"
            label(front, x, z, text, ha="right", va="bottom", offset=(-5, 2))
        segments(front, [((0, z), (edge, z)) for z in loaded], style.INK, 1, DOTTED)
    lower, upper = load.bands[0].width, load.bands[-1].width
    under = 0.2 * front.ylim[0]
    dimension(front, (-lower / 2, under), (lower / 2, under), f"{lower:g} m", side="below")
    if len(load.bands) > 1:
        over = result.roof - under
        dimension(front, (-upper / 2, over), (upper / 2, over), f"{upper:g} m", side="above")


STRIP = Plate(
    (Panel(470, "From the side", ylabel=HEIGHT_AXIS, left=52), Panel(400, "The struck face")),
    _draw_strip,
    lambda result: (
        f"A building {number(result.roof)} m high in {number(result.load.depth)} m of "
        f"water. The pressure triangle reaches {number(result.load_height)} m, and the shaded part "
        f"of it adds up to {number(result.force)} kN."
    ),
)


def _draw_site(axes: Sequence[Canvas], result: Site) -> None:
    plan, bars = axes
    limits(plan, (-170, 1120), (0, 10))
    shapes(plan, [rectangle(0, 0, 1120, 10)], style.GROUND, alpha=0.6)
    shapes(plan, [rectangle(-170, 0, 0, 10)], style.WATER_FILL)
    line(plan, [FAR_INLAND] * 2, [0, 10], style.MUTED, 1.2, DASHED)
    label(plan, -85, 9.4, "sea", color=style.WATER, bold=True)
    label(plan, FAR_INLAND, 9.4, "500 m", ha="left", offset=(4, 0), color=style.MUTED)
    arrows(plan, [((-160, y), (-45, y)) for y in (3, 5, 7)], style.WATER, 2.5)
    x = result.distance
    if result.shielded:
        wall = -30  # at the shore, as in the survey: a breakwater or a sea wall
        shapes(plan, [rectangle(wall, 2.4, wall + 22, 7.6)], style.INK)
        label(plan, wall, 2.3, "high wall: weakens the flow", ha="left", va="top")
    if result.accelerating_flow:
        for y, way in ((10, -1), (0, 1)):
            hill = [(x - 330, y), (x - 40, y + 2.2 * way), (x + 130, y + 2.2 * way), (x + 230, y)]
            shapes(plan, [hill], style.RESISTANCE_FILL, style.RESISTANCE)
        label(plan, x, 0.6, "hills funnel the flow", color=style.RESISTANCE)
    shapes(plan, [rectangle(x, 4.1, x + 70, 5.9)], style.LOAD_FILL, style.LOAD, 2)
    clear = max(x + 35, 90)  # of the wall
    label(plan, clear, 6.8, f"a = {result.a:g}", va="bottom", color=style.LOAD, size=17, bold=True)
    grip(plan, "distance", x + 35, 5, "x")

    forces = result.force_per_metre
    limits(bars, (-0.6, 2.6), (0, round_up(1.1 * max(forces.values()))))
    bars.set_ticks("x", range(len(forces)), [f"{a:g}" for a in forces])
    for place, (a, force) in enumerate(forces.items()):
        chosen = a == result.a
        bar = rectangle(place - 0.33, 0, place + 0.33, force)
        shapes(bars, [bar], style.LOAD if chosen else style.CONCRETE)
        label(bars, place, force, number(force, 3), va="bottom", offset=(0, 2), bold=chosen)


SITE = Plate(
    (
        Panel(500, "The site in plan", xlabel="Distance from the coast (m)"),
        Panel(370, "What the choice costs", "Depth coefficient a", "Force on 1 m of width (kN)"),
    ),
    _draw_site,
    lambda result: (
        f"A site {number(result.distance)} m from the coast, where a is {result.a:g}. "
        f"{result.reason}"
    ),
    height=330,
)


def _draw_storeys(axes: Sequence[Canvas], result: Storeys) -> None:
    side, diagram = axes
    levels, top = result.levels, result.load_height
    left, right = _elevation(side, _view_height(levels[-1]), 0.55)
    scenery.water(side, left, 0, result.load.depth)
    grip(side, "depth", 0.5 * left, result.load.depth)
    back = 0.2 * right
    scenery.building(side, 0, back, result.heights)
    scenery.pressure_triangle(side, 0, top, (0, levels[-1]), slope=0.45)
    middles = (levels[:-1] + levels[1:]) / 2
    cuts = [((-0.45 * (top - z), z), (0, z)) for z in middles if z < top]
    segments(side, cuts, style.INK, 1.2)
    reach = 0.35 * right / result.forces.max()
    loaded = [(z, f, back + reach * f) for z, f in zip(levels, result.forces, strict=True) if f]
    arrows(side, [((back, z), (tip, z)) for z, _, tip in loaded], style.LOAD, 2.5)
    for z, force, tip in loaded:
        text, drop = f"{number(force, 3)} kN", 0 if z else -10  # clear of the ground line
        label(side, tip, z, text, ha="left", offset=(4, drop), size=style.SMALL)

    bottom, ceiling = side.ylim
    limits(diagram, (0, round_up(1.5 * result.load.force, (1, 2, 4, 6))), (bottom, ceiling))
    storeys = list(zip(levels, levels[1:], result.shears, strict=False))
    bars = [rectangle(0, low, shear, high) for low, high, shear in storeys]
    shapes(diagram, bars, style.LOAD_FILL, style.LOAD)
    shapes(diagram, [rectangle(0, bottom, result.load.force, 0)], style.GROUND, style.INK)
    texts = [(result.load.force, bottom / 2, f"{number(result.load.force, 3)} base")]
    texts += [
        (shear, (low + high) / 2, f"{floor}F  {number(shear, 3)}")
        for floor, (low, high, shear) in enumerate(storeys, 1)
    ]
    for x, z, text in texts:
        label(diagram, x, z, text, ha="left", offset=(5, 0), size=style.SMALL)


STOREYS = Plate(
    (
        Panel(480, "Floor forces", "Distance from the face (m)", HEIGHT_AXIS, left=52),
        Panel(390, "Storey shears", xlabel="Shear (kN)"),
    ),
    _draw_storeys,
    lambda result: (
        "Storey shears from the ground up, in kN: "
        f"{', '.join(map(number, result.shears))}. The base takes {number(result.load.force)}."
    ),
)


def _draw_flow(axes: Sequence[Canvas], result: Flow) -> None:
    side, chart = axes
    left, right = _elevation(side, _view_height(17.5))
    scenery.water(side, left, 0, result.depth)
    scenery.building(side, 0, 0.8 * right, [3.5] * 5)
    scenery.pressure_triangle(side, 0, result.load_height, (0, result.load_height))
    line(side, [left, 0], [result.energy] * 2, style.WATER, 1.2, DOTTED)
    energy = f"E = {number(result.energy, 3)} m"
    label(side, left, result.energy, energy, ha="left", va="bottom", color=style.WATER)
    z = result.depth / 2
    arrows(side, [((left, z), (left * (1 - result.velocity / 30), z))], style.WATER, 3)

    limits(chart, (0, 3), (0, 4.5))
    shapes(chart, [rectangle(0, 0, 1, 1.5)], style.RESISTANCE_FILL, alpha=0.7)
    segments(chart, [((0, a), (3, a)) for a in (1.5, 2, 3)], style.MUTED, 1, DASHED)
    line(chart, *result.curve, style.LOAD_FILL, 2.5)
    line(chart, [0, result.froude], [0, result.a], style.LOAD, 2.5)
    dots(chart, result.froude, result.a, style.LOAD, 12)
    text = f"a = {result.a:.2f}"
    label(chart, result.froude, result.a, text, ha="right", offset=(-6, 13), bold=True)
    for a in (1.5, 2, 3):
        label(chart, 3, a, f"design {a:g}", ha="right", va="top", color=style.MUTED)
    label(chart, 1, 0.2, "← Fr < 1: a = 1.5 is allowed", ha="left", color=style.RESISTANCE)


FLOW = Plate(
    (
        Panel(450, "The triangle that equals the drag", ylabel=HEIGHT_AXIS, left=52),
        Panel(420, "a follows the Froude number", "Froude number Fr", "Depth coefficient a", 52),
    ),
    _draw_flow,
    lambda result: (
        f"A flow at {number(result.velocity)} m/s and {number(result.depth)} m deep has "
        f"a Froude number of {result.froude:.2f}, which matches a = {result.a:.2f}."
    ),
    height=350,
)
