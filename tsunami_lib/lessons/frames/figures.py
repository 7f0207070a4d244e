"""The pushover figures of the frames lesson."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.lessons.frames.frame_sketch import (
    floor_arrows,
    hinge_marks,
    hinge_numbers,
    joints,
    skeleton,
)
from tsunami_lib.lessons.frames.study import BlockPush, Push, Rivals, SteelPush, Swayed
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate, Point, round_up
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    DASHED,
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
from tsunami_lib.resistance.frames import Frame, Pushover

_STEPS = (1, 1.5, 2, 3, 4, 6, 8)
_LEAN = 1.3  # m on the drawing: the largest sway that is shown
_NUMBERED = 9  # hinges: more numbers would hide the frame
_CURVE = ("Roof sway (mm)", "Shear in 1F (kN)")


def _sway_range(analysis: Pushover) -> float:
    """In mm. The last few per cent of the load can take any amount of sway, so they run off."""
    return round_up(1400 * analysis.at(0.97 * analysis.capacity).sways[-1], _STEPS)


def _stage(ax: Canvas, frame: Frame, left: float, top: float, depth: float = 0.0) -> None:
    """Ground and water, with `left` m free for the forces."""
    right = sum(frame.spans) + _LEAN + 0.6
    edges = to_scale(ax, (right - left) / 2, -0.06 * top, top, left + right)
    scenery.ground(ax)
    if depth:
        scenery.water(ax, *edges, depth, "h")
        text = f"h = {number(depth, 3)} m"
        label(ax, 0, 1, text, ha="left", va="top", color=style.WATER, bold=True, on_axes=True)


def _pushed_frame(
    ax: Canvas, push: Push, arrow: float, cladding: bool = False, pockets: Sequence[Point] = ()
) -> None:
    """The largest force at collapse is drawn `arrow` m long."""
    analysis, state = push.analysis, push.state
    frame = analysis.frame
    if push.collapsed:
        magnified = 0.0  # the members move as rigid bars
        sways, turning = _LEAN * np.array(analysis.mechanism_sways), analysis.mechanism
    else:
        magnified = _LEAN / max(_sway_range(analysis) / 1e3, state.sways.max())
        sways, turning = magnified * state.sways, state.hinges
    corners = joints(frame, sways)
    face = corners[:, 0]
    if cladding:
        shapes(ax, [[*face, *(face - [0.4, 0])[::-1]]], style.CONCRETE, style.MUTED, 0.8)
    shifts = np.interp([top for _, top in pockets], face[:, 1], face[:, 0])
    air = [
        rectangle(x, bottom, x + sum(frame.spans), top)
        for x, (bottom, top) in zip(shifts, pockets, strict=True)
    ]
    shapes(ax, air, style.UPLIFT_FILL, style.UPLIFT, 0.6)
    if air:
        label(ax, *air[0][0], "air", ha="left", va="top", offset=(22, -1), color=style.UPLIFT)
    skeleton(ax, frame, corners, state, magnified)
    hinge_marks(ax, corners, [each for each in push.formed if each not in turning], "white", 8)
    hinge_marks(ax, corners, turning)
    forces = analysis.load_factor * np.array(analysis.forces)
    floor_arrows(ax, corners, push.share * forces, arrow / forces.max())
    hinge_numbers(ax, corners, dict(list(push.order.items())[:_NUMBERED]))


def _caption(ax: Canvas, push: Push) -> None:
    count = len(push.state.hinges)
    text = f"{count} hinge{'s' * (count > 1)}" if count else "elastic"
    text = "mechanism; sway schematic" if push.collapsed else f"{text}; sway exaggerated"
    label(ax, 1, 1, text, ha="right", va="top", on_axes=True)


def _trace(ax: Canvas, analysis: Pushover, color: str, width: float, upto: float = np.inf) -> None:
    sways, shears = analysis.curve
    sways, shears = np.append(sways, sways[-1] + 1), np.append(shears, shears[-1])
    if upto < analysis.capacity:
        passed = shears < upto
        sways = np.append(sways[passed], analysis.at(upto).sways[-1])
        shears = np.append(shears[passed], upto)
    line(ax, 1e3 * sways, shears, color, width)


def _capacity_curve(ax: Canvas, push: Push, highest: float = 0.0) -> None:
    analysis, state, edge = push.analysis, push.state, _sway_range(push.analysis)
    limits(ax, (0, edge), (0, round_up(1.15 * max(analysis.capacity, highest), _STEPS)))
    _trace(ax, analysis, style.RESISTANCE, 1.2)
    _trace(ax, analysis, style.RESISTANCE, 3.5, state.base_shear)
    events = [(1e3 * each.sways[-1], each.base_shear) for each in push.formed.values()]
    if shown := [event for event in events if event[0] <= edge]:
        sways, shears = np.transpose(shown)
        dots(ax, sways, shears, style.HIGHLIGHT, 7, edge=style.INK)
    dots(ax, min(1e3 * state.sways[-1], edge), state.base_shear, style.INK, 9, "D")


def _draw_idea(axes: Sequence[Canvas], stages: list[Push]) -> None:
    *sketches, chart = axes
    for ax, push in zip(sketches, stages, strict=True):
        _stage(ax, push.analysis.frame, 2.6, 5.0)
        _pushed_frame(ax, push, 2.4)
    _capacity_curve(chart, stages[-1])
    for mark, push in enumerate(stages, 1):
        place = 1e3 * push.state.sways[-1], push.state.base_shear
        dots(chart, *place, style.INK, 9, "D")
        label(chart, *place, str(mark), ha="left", va="top", offset=(5, -4), bold=True)


IDEA = Plate(
    (
        Panel(205, "1. Elastic"),
        Panel(205, "2. First hinges"),
        Panel(205, "3. Mechanism"),
        Panel(255, "Capacity curve", _CURVE[0], "Load (kN)", 56),
    ),
    _draw_idea,
    lambda stages: (
        "A portal frame bends, forms hinges at its feet, then at the column tops, and sways freely "
        f"at {number(stages[-1].analysis.capacity)} kN. Its capacity curve bends at each stage."
    ),
    height=200,
)


PORTAL_SWAY = 80  # mm: the most that is drawn


def _draw_portal(axes: Sequence[Canvas], result: Swayed) -> None:
    side, chart = axes
    push, magnified = result.push, 1e3 * _LEAN / PORTAL_SWAY
    analysis, shear = push.analysis, push.state.base_shear
    _stage(side, analysis.frame, 2.6, 5.2)
    corners = joints(analysis.frame, np.array([magnified * result.sway]))
    skeleton(side, analysis.frame, corners, push.state, magnified)
    hinge_marks(side, corners, push.formed)
    floor_arrows(side, corners, np.array([shear]), 2.4 / analysis.capacity)
    hinge_numbers(side, corners, push.order)
    label(side, 1, 1, f"sway drawn × {magnified:.0f}", ha="right", va="top", on_axes=True)
    x, z = corners[1].mean(axis=0)
    grip(side, "sway", x, z, "x", 1e3 / magnified)

    limits(chart, (0, PORTAL_SWAY), (0, 1.25 * analysis.capacity))
    _trace(chart, analysis, style.RESISTANCE_FILL, 2)
    sways, shears = analysis.curve
    passed = np.append(sways[sways < result.sway], result.sway)
    line(chart, 1e3 * passed, np.interp(passed, sways, shears), style.RESISTANCE, 3.5)
    for turn, state in enumerate(dict.fromkeys(push.formed.values()), 1):
        place = 1e3 * state.sways[-1], state.base_shear
        dots(chart, *place, style.HIGHLIGHT, 9, edge=style.INK)
        label(chart, *place, str(turn), va="bottom", offset=(-4, 6), bold=True)
    dots(chart, 1e3 * result.sway, shear, style.INK, 9, "D")


PORTAL = Plate(
    (Panel(440, "The frame"), Panel(400, "Capacity curve", _CURVE[0], "Load (kN)", 56)),
    _draw_portal,
    lambda result: (
        f"A portal frame swayed by {number(1e3 * result.sway)} mm carries "
        f"{number(result.push.state.base_shear, 3)} kN, with {len(result.push.formed)} hinges."
    ),
    height=270,
)


def _draw_block(axes: Sequence[Canvas], result: BlockPush) -> None:
    side, chart, section = axes
    block, push = result.block, result.push
    frame, capacity = push.analysis.frame, push.analysis.capacity
    _stage(
        side, frame, 5.5, max(sum(frame.heights), 10.5) + 2, block.depth * (not block.earthquake)
    )
    _pushed_frame(side, push, 4.8, block.cladding and not block.earthquake, block.pockets)
    _caption(side, push)
    if not block.earthquake:
        grip(side, "depth", side.xlim[1] - 0.7, block.depth)

    other = result.contrast
    demand = 0.0 if block.earthquake else result.demand
    if other:
        _trace(chart, other, style.UPLIFT, 1.5)
    _capacity_curve(chart, push, max(other.capacity if other else 0, min(demand, 2 * capacity)))
    entries = [(f"━ Q_{{u}} = {number(capacity)}", style.RESISTANCE)]
    if other:
        name = "tsunami" if block.earthquake else "no buoyancy"
        entries.append((f"━ {name} {number(other.capacity)}", style.UPLIFT))
    if demand:
        line(chart, chart.xlim, [demand] * 2, style.LOAD, 1.8, DASHED)
        off = " ↑" * bool(demand > chart.ylim[1])
        entries.append((f"╍ demand {number(demand)}{off}", style.LOAD))
    key(chart, entries, "lower right")
    _column_strength(section, push)


def _column_strength(ax: Canvas, push: Push) -> None:
    """Each first-storey column's path towards the curve on which it yields."""
    analysis, state = push.analysis, push.state
    axial, moment = np.array(analysis.frame.columns[0].strength).T
    most = round_up(max(0.25 * axial[-1], 1.2 * analysis.states[-1].axial.max()), _STEPS)
    limits(ax, (0, round_up(moment.max(), _STEPS)), (1.25 * axial[0], most))
    shapes(ax, [np.column_stack([moment, axial])], style.RESISTANCE_FILL, style.RESISTANCE, 2)
    states = [each for each in analysis.states if each.base_shear < state.base_shear] + [state]
    forces = np.array([each.forces[0, : state.axial.shape[1]] for each in states])
    points = np.stack([np.abs(forces[..., 1:]).max(axis=2), forces[..., 0]], axis=2)
    segments(ax, np.stack([points[:-1], points[1:]], axis=2), style.INK, 1)
    hinged = state.yielded[0, : points.shape[1]].any(axis=1)
    for chosen, fill in ((~hinged, "white"), (hinged, style.HIGHLIGHT)):
        dots(ax, points[-1, chosen, 0], points[-1, chosen, 1], fill, 9, edge=style.INK)
    for point, name in ((points[-1, 0], "front"), (points[-1, -1], "back")):
        label(ax, point[0], point[1], name, ha="left", offset=(8, 0), size=style.SMALL)
    label(ax, 0, 0.9 * most, "elastic", ha="left", offset=(8, 0), color=style.RESISTANCE)


BLOCK = Plate(
    (
        Panel(370, "The frame"),
        Panel(270, "Capacity curve", *_CURVE, 64),
        Panel(240, "Columns of 1F", "Moment (kN·m)", "Compression N (kN)", 68),
    ),
    _draw_block,
    lambda result: (
        f"A frame of {result.block.storeys} storeys under {number(result.push.state.base_shear)} "
        f"kN, with {len(result.push.state.hinges)} hinges. It becomes a mechanism at "
        f"{number(result.push.analysis.capacity)} kN."
    ),
    height=350,
)


def _draw_steel(axes: Sequence[Canvas], result: SteelPush) -> None:
    side, chart, bars = axes
    steel, push = result.steel, result.push
    _stage(side, steel.frame, 4.0, 12.0, steel.depth)
    _pushed_frame(side, push, 3.5, result.cladding)
    _caption(side, push)
    _capacity_curve(chart, push, steel.capacity)
    line(chart, chart.xlim, [steel.capacity] * 2, style.UPLIFT, 1.5, DASHED)
    key(
        chart,
        [("╍ printed mechanism", style.UPLIFT), ("━ pushover", style.RESISTANCE)],
        "lower right",
    )

    clad = [
        ("Whole wall", result.wall_load, style.LOAD),
        ("Wall above mid-1F", result.clad_shear, style.LOAD),
    ]
    rows = [
        ("Pushover", push.analysis.capacity, style.RESISTANCE),
        ("Printed mechanism", steel.capacity, style.UPLIFT),
        ("Beams only", sum(result.beam_forces), style.LOAD),
    ]
    limits(bars, (0, 1500), (len(rows + clad), -0.3))
    for row, (name, force, color) in enumerate(rows + clad * result.cladding):
        shapes(bars, [rectangle(0, row + 0.45, force, row + 0.8)], color)
        text = f"{name}: {number(force, 3)}"
        label(bars, 0, row + 0.42, text, ha="left", va="bottom", color=color)


STEEL = Plate(
    (
        Panel(350, "The frame"),
        Panel(280, "Capacity curve", *_CURVE, 56),
        Panel(250, "Loads and capacities", "Force (kN)"),
    ),
    _draw_steel,
    lambda result: (
        f"{result.steel.name} in {number(result.steel.depth)} m of water. Its capacity is "
        f"{number(result.push.analysis.capacity)} kN, against {number(result.demand)} kN on "
        f"{'its cladding' if result.cladding else 'its bare beams'}."
    ),
    height=330,
)


def _draw_rivals(axes: Sequence[Canvas], result: Rivals) -> None:
    steel, found = result.steel, result.found
    shape = np.array(found.forces) / sum(found.forces)
    rivals = (
        (steel.hinges, 0.2 * np.array(steel.sways), steel.capacity),
        (found.mechanism, _LEAN * np.array(found.mechanism_sways), found.capacity),
    )
    for ax, (hinges, sways, capacity) in zip(axes, rivals, strict=True):
        _stage(ax, steel.frame, 4.0, 11.3)
        corners = joints(steel.frame, sways)
        skeleton(ax, steel.frame, corners)
        hinge_marks(ax, corners, hinges)
        floor_arrows(ax, corners, capacity * shape, 0.01)
        label(ax, steel.frame.spans[0] / 2 + 1.2, 8.75, f"Q = {number(capacity, 3)} kN", bold=True)


RIVALS = Plate(
    (Panel(420, "Printed: two storeys lean"), Panel(420, "Found: the first storey leans alone")),
    _draw_rivals,
    lambda result: (
        f"Two mechanisms of the three-storey frame. The printed one has six hinges and needs "
        f"{number(result.steel.capacity, 3)} kN. The first-storey one has four and needs "
        f"{number(result.found.capacity, 3)} kN."
    ),
    height=290,
)
