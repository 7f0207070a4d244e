"""The figures of the buoyancy lesson."""

from collections.abc import Sequence

import numpy as np

from tsunami_lib.cases.onagawa import LEVEL_NAMES
from tsunami_lib.inputs import Array
from tsunami_lib.lessons.buoyancy import onagawa_figures as onagawa
from tsunami_lib.lessons.buoyancy.pose import Pose, afloat, giving_way
from tsunami_lib.lessons.buoyancy.study import DEPTHS, Contest, Instant, Rise, Stability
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
)
from tsunami_lib.page.typeset.numbers import number

_DRAWN = slice(None, None, 10)  # of the points on a curve
_SMOOTH = slice(None, None, 40)  # of those on a curve whose corners are too slight to see


def _trace(
    ax: Canvas,
    along: Array,
    values: Array,
    now: float,
    color: str,
    width: float,
    dash: Dash = (),
    upright: bool = True,
) -> None:
    """A curve as far as `now`, since the rest would give the prediction away.

    If `upright`, `along` runs up the chart.
    """
    if now > along[0]:
        reached = np.r_[along[along < now], now]
        found = np.interp(reached, along, values)
        xs, ys = (found, reached) if upright else (reached, found)
        line(ax, xs, ys, color, width, dash)


def _depth_label(ax: Canvas, x: float, depth: float, ha: str = "left") -> None:
    text = f"▼ h = {number(depth, 3)} m"
    label(ax, x, depth, text, ha=ha, va="bottom", color=style.WATER, bold=True)


def _weight_and_lift(ax: Canvas, x: float, z: float, weight: float, lift: float) -> None:
    """Two arrows on one scale, pointing away from their common height."""
    scale = 5.5 / max(weight, lift, 3400)
    arrows(ax, [((x, z), (x, z + scale * lift))], style.UPLIFT, 4.5)
    arrows(ax, [((x, z), (x, z - scale * weight))], style.RESISTANCE, 4.5)
    dots(ax, x, z, style.INK, 8)
    for name, force, way, color in (
        ("U", lift, 1, style.UPLIFT),
        ("W", weight, -1, style.RESISTANCE),
    ):
        text, va = f"{name} = {force:.0f} kN", "bottom" if way > 0 else "top"
        label(ax, x, z + way * scale * force, text, va=va, color=color, bold=True)


def _draw_idea(axes: Sequence[Canvas], results: Sequence[Rise]) -> None:
    for ax, result in zip(axes, results, strict=True):
        building, depth = result.building, result.depth
        left, _ = onagawa.site(ax, 1.5, depth)
        onagawa.section(ax, building, depth, onagawa.flooded_levels(building, depth))
        onagawa.piles(ax, building)
        _depth_label(ax, left, depth)
        _weight_and_lift(ax, 8.3, 6, building.weight, result.buoyancy)
        first, third = building.levels[1], building.levels[3]
        if building.flooded:
            notes = [
                ("trapped air", (third.window_head + third.ceiling) / 2, 1.5, style.UPLIFT),
                ("window head", building.levels[2].window_head, 0, style.INK),
                ("water inside", first.window_head / 3, 1.5, style.WATER),
            ]
        else:
            notes = [("air in every\nroom", third.window_head, 1.5, style.UPLIFT)]
            dimension(
                ax, (0, 12.7), (building.length, 12.7), f"D = {building.length:g} m", side="above"
            )
        notes.append(("foundation", -1.8, 0, style.MUTED))
        segments(ax, [((-1.2, z), (x, z)) for _, z, x, _ in notes], style.INK, 0.8)
        for text, z, _, color in notes:
            label(ax, -1.4, z, text, ha="right", color=color)


IDEA = Plate(
    (Panel(420, "Water kept out: the whole volume"), Panel(420, "Water let in: frame and air")),
    _draw_idea,
    lambda results: (
        f"Two sections of a submerged building that weighs {number(results[0].building.weight)} "
        f"kN. Dry inside, its buoyancy is {number(results[0].buoyancy)} kN. Flooded up to the "
        f"window heads, it is {number(results[1].buoyancy)} kN."
    ),
    height=390,
)


def _chart(ax: Canvas, most: float) -> None:
    """Depth runs up the chart, level with the section beside it."""
    limits(ax, (0, most), onagawa.HEIGHTS)
    line(ax, [0, 0, most], [onagawa.HEIGHTS[1], 0, 0], style.MUTED, 0.8)


def _limit_mark(ax: Canvas, contest: Contest, verb: str, water: float) -> list[tuple[str, str]]:
    """Marks where the two curves have crossed, and returns its line for the key."""
    depth = contest.reached(water)
    if depth is None:
        return []
    dots(ax, np.interp(depth, DEPTHS, contest.resistance), depth, style.INK, 9, "D")
    return [(f"◆ {verb} at {depth:.1f} m", style.INK)]


def _draw_rise(axes: Sequence[Canvas], result: Rise) -> None:
    side, chart = axes
    building, depth = result.building, result.depth
    left, _ = onagawa.site(side, 2.5, depth)
    pose = afloat(result)
    inside = onagawa.flooded_levels(building, depth - pose.lift)
    onagawa.section(side, building, depth, inside, pose)
    grip(side, "depth", 5.3, depth)
    if building.flooded:
        grip(side, "extra_air", 2, building.levels[2].window_head + pose.lift, rate=-1)
    _weight_and_lift(side, 9, 6.5, building.weight, result.buoyancy)
    for level, name, force in zip(building.levels, LEVEL_NAMES, result.pockets, strict=True):
        if building.flooded and force:
            z = (level.window_head + level.ceiling) / 2 + pose.lift
            label(
                side, -0.3, z, f"{force:.0f} kN", ha="right", color=style.UPLIFT, size=style.SMALL
            )
        if level.bottom >= 0:
            z = level.bottom + 0.55 + pose.lift
            label(side, 3.6, z, name, ha="right", color=style.MUTED, size=style.SMALL)
    _depth_label(side, left, depth)

    _chart(chart, 4000)
    onagawa.water_line(chart, depth)
    line(chart, [building.weight] * 2, [0, DEPTHS[-1]], style.RESISTANCE, 2.5)
    for contest, dash in ((result.flooded, ()), (result.sealed, DASHED)):
        width = 3 if contest is result.floating else 1.3
        _trace(chart, DEPTHS[_DRAWN], contest.demand[_DRAWN], depth, style.UPLIFT, width, dash)
    dots(chart, result.buoyancy, depth, style.UPLIFT, 12)
    entries = [
        ("━ buoyancy, water let in", style.UPLIFT),
        ("╍ buoyancy, water kept out", style.UPLIFT),
        ("━ weight in air", style.RESISTANCE),
    ]
    key(chart, [*entries, *_limit_mark(chart, result.floating, "floats", depth)], "lower left")


RISE = Plate(
    (
        Panel(
            470,
            "OG-01 in still water, without its piles",
            "Along the flow (m)",
            "Height, and depth h (m)",
            left=52,
        ),
        Panel(400, "Buoyancy up to this depth", xlabel="Vertical force (kN)"),
    ),
    _draw_rise,
    lambda result: (
        f"OG-01 in {number(result.depth)} m of water. Its buoyancy is {number(result.buoyancy)} kN "
        f"and its weight is {number(result.building.weight)} kN."
    ),
    height=420,
)


def _draw_contest(
    ax: Canvas, contest: Contest, depth: float, demand: float, resistance: float, verb: str
) -> None:
    most = round_up(2 * contest.resistance[0], (1, 2, 4, 8))
    _chart(ax, most)
    ax.set_ticks("x", [0, most / 2, most])
    onagawa.water_line(ax, depth)
    held, depths = contest.resistance[_SMOOTH], DEPTHS[_SMOOTH]
    area = [(0, 0), *zip(held, depths, strict=True), (0, depths[-1])]
    shapes(ax, [area], style.RESISTANCE_FILL, alpha=0.4)
    _trace(ax, depths, held, depth, style.RESISTANCE, 2.5)
    _trace(ax, depths, contest.demand[_SMOOTH], depth, style.LOAD, 2.5)
    dots(ax, resistance, depth, style.RESISTANCE, 11)
    dots(ax, min(demand, most), depth, style.LOAD, 11, ">" if demand > most else "o")
    if demand <= resistance:
        verdict, color, share = "satisfied", style.RESISTANCE, ""
    else:  # a check that fails must not read 100 %
        verdict, color = "not satisfied", style.LOAD
        share = f" ({min(100 * resistance / demand, 99):.0f} %)"
    entries = [
        (f"━ demand {number(demand, 3)}", style.LOAD),
        (f"━ resistance {number(resistance, 3)}{share}", style.RESISTANCE),
    ]
    key(ax, [*entries, *_limit_mark(ax, contest, verb, depth)], "lower left")
    label(ax, 0, -0.2, verdict, ha="left", va="top", offset=(4, 0), color=color, bold=True)


def free_body(result: Stability) -> dict[str, tuple[complex, complex]]:
    """The forces at the limit, as (point, direction) in x + iz on the standing building.

    The two at the pivot balance the rest, and have no moment about it.
    """
    building = result.building
    pivot, pull = building.length, building.tension_piles * building.pull_out
    forces = {
        "Q": (1j * result.moment / result.force, 1 + 0j),
        "W": (pivot / 2 + 3.6j, -1j),
        "U": (pivot / 2 + 9.2j, 1j),
    }
    if result.sliding_resistance:
        forces["Q_{r}"] = (pivot + 0j, -1 + 0j)
    if pull:
        forces["n_{t}P_{t}"] = (pivot - building.lever - 4.9j, -1j)
    if building.weight - result.buoyancy + pull > 0:  # the ground cannot pull
        forces["R"] = (pivot + 0j, 1j)
    return forces


def _draw_free_body(ax: Canvas, result: Stability, pose: Pose) -> None:
    for name, (point, way) in free_body(result).items():
        color = {"Q": style.LOAD, "U": style.UPLIFT}.get(name, style.RESISTANCE)
        tip = complex(*pose.place((point.real, point.imag)))
        tail = tip - 2.3 * way
        arrows(ax, [((tail.real, tail.imag), (tip.real, tip.imag))], color, 4)
        at = tail if way.real else (tip + tail) / 2 - 0.5j * (name == "R")
        before = name in ("Q", "n_{t}P_{t}")
        ha, offset = ("right", (-7, 0)) if before else ("left", (7, 0))
        label(ax, at.real, at.imag, name, ha=ha, offset=offset, color=color, bold=True)
    x, z = pose.place((result.building.length, 0))
    dots(ax, x, z, style.HIGHLIGHT, 9)
    label(ax, x, z, "pivot", ha="left", va="bottom", offset=(6, 6), size=style.SMALL)


def _draw_stability(axes: Sequence[Canvas], result: Stability) -> None:
    side, sliding, tipping = axes
    building, depth, top = result.building, result.depth, result.load_height
    _, right = onagawa.site(side, building.length / 2 + 0.3, depth)
    pose = giving_way(result)
    scenery.pressure_triangle(side, 0, top, (0, building.roof), min(0.4, 6.5 / top))
    onagawa.piles(side, building)
    inside = onagawa.flooded_levels(building, depth - pose.lift)
    onagawa.section(side, building, depth, inside, pose)
    _draw_free_body(side, result, pose)
    _depth_label(side, right, depth, "right")
    grip(side, "depth", side.xlim[0] + 0.9, depth)

    _draw_contest(sliding, result.sliding, depth, result.force, result.sliding_resistance, "slides")
    _draw_contest(
        tipping, result.tipping, depth, result.moment, result.overturning_resistance, "tips"
    )


STABILITY = Plate(
    (
        Panel(390, "Forces on OG-01", "Along the flow (m)", "Height, and depth h (m)", left=52),
        Panel(235, "Sliding", xlabel="Force (kN)"),
        Panel(245, "Overturning", xlabel="Moment (kN·m)"),
    ),
    _draw_stability,
    lambda result: (
        f"In {number(result.depth)} m of water, a force of {number(result.force)} kN meets a "
        f"resistance of {number(result.sliding_resistance)} kN, and a moment of "
        f"{number(result.moment)} kN·m meets {number(result.overturning_resistance)} kN·m. It "
        f"{' and '.join(giving_way(result).verbs) or 'stands'}."
    ),
    height=420,
)


def _draw_inflow(axes: Sequence[Canvas], result: Instant) -> None:
    side, levels, chart = axes
    record, building = result.history, result.history.building
    left, _ = onagawa.site(side, 1.6, result.depth)
    onagawa.section(side, building, result.depth, result.inside)
    onagawa.piles(side, building)
    grip(side, "depth", 6.3, result.depth)
    label(side, left, result.depth, "▼ h", ha="left", va="bottom", color=style.WATER, bold=True)
    filling = [
        pair
        for storey, (start, end), surface in zip(
            building.levels[1:], onagawa.spans(building)[1:], result.inside, strict=True
        )
        if surface < min(result.depth, storey.window_head) - 0.05
        for z in [min(storey.window_head - 0.35, result.depth)]
        for pair in (((start - 1.5, z), (start + 0.7, z)), ((end + 1.5, z), (end - 0.7, z)))
    ]
    arrows(side, filling, style.WATER, 2.5)

    times, end = record.times[_DRAWN], float(record.times[-1])
    _chart(levels, end)
    bands = [rectangle(0, each.window_head, end, each.top) for each in building.levels[1:]]
    shapes(levels, bands, style.UPLIFT_FILL, alpha=0.5)
    now = result.elapsed
    _trace(levels, times, record.outside[_DRAWN], now, style.INK, 1.5, upright=False)
    for inside, name in zip(record.inside, LEVEL_NAMES[1:], strict=True):
        wet = record.outside[_DRAWN] >= inside[0]
        _trace(levels, times[wet], inside[_DRAWN][wet], now, style.WATER, 2.5, upright=False)
        label(levels, end, inside[-1], name, ha="right", va="top", color=style.WATER)
    line(levels, [result.time] * 2, [0, result.depth], style.INK, 1, DOTTED)
    dots(levels, result.time, result.depth, style.INK, 10)
    entries = [("━ outside", style.INK), ("━ inside each storey", style.WATER)]
    key(levels, [*entries, ("■ above window heads", style.UPLIFT)], "lower left")

    limits(chart, (0, end), (0, 4500))
    upper, lower = (np.c_[times, each[_DRAWN]] for each in (record.buoyancy, record.flooded))
    shapes(chart, [np.vstack([upper[times <= now], lower[times <= now][::-1]])], style.UPLIFT_FILL)
    line(chart, times, record.sealed[_DRAWN], style.UPLIFT, 1.3, DASHED)
    line(chart, times, record.flooded[_DRAWN], style.UPLIFT, 1.3)
    _trace(chart, times, record.buoyancy[_DRAWN], now, style.INK, 2.5, upright=False)
    line(chart, [0, end], [building.weight] * 2, style.RESISTANCE, 2)
    dots(chart, result.time, result.buoyancy, style.INK, 10)
    entries = [
        ("━ as it fills", style.INK),
        ("╍ water kept out", style.UPLIFT),
        ("━ water let in at once", style.UPLIFT),
        ("━ weight in air", style.RESISTANCE),
    ]
    key(chart, entries, "upper left")


INFLOW = Plate(
    (
        Panel(245, "In section", "Along the flow (m)", "Height (m)", left=52),
        Panel(285, "Water levels", xlabel="Time (s)"),
        Panel(340, "Buoyancy", "Time (s)", "Force (kN)"),
    ),
    _draw_inflow,
    lambda result: (
        f"Water rises at {number(result.history.rate)} m/s. After {number(result.time, 3)} s it is "
        f"{number(result.depth)} m deep and the buoyancy is {number(result.buoyancy)} kN. The "
        f"greatest buoyancy so far is {number(result.peak)} kN."
    ),
    height=400,
)
