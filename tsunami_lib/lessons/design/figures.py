"""The figures of the design check: the building in elevation, and demand against capacity."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tsunami_lib.design.checks import NOT_CHECKED, NOT_SATISFIED, SATISFIED, worst_of_each
from tsunami_lib.design.editing import without_stale_claims
from tsunami_lib.design.grid import axis
from tsunami_lib.design.model import DIRECTIONS, Direction, across, along
from tsunami_lib.design.procedure import Assessment
from tsunami_lib.lessons.design.working import ratio_text
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate, round_up
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import (
    DASHED,
    arrows,
    dimension,
    dots,
    grip,
    hatch,
    limits,
    line,
    rectangle,
    segments,
    shapes,
    to_scale,
)
from tsunami_lib.page.typeset.numbers import number

_LONGEST_BAR = 1.4  # in the panel's own units
_GREATEST_SCALE = 20.0  # demand over capacity. A longer bar ends in a point.
_SLOPE = 0.45  # of the pressure triangle, base over height


@dataclass(frozen=True)
class Seen:
    """An assessment, and the direction of flow that its elevation shows."""

    result: Assessment
    direction: Direction


def _name(seen: Seen) -> str:
    return without_stale_claims(seen.result.building).name


def _refuge(seen: Seen) -> tuple[float, float]:
    """The reference water level and the height of the refuge."""
    check = next(each for each in seen.result.checks if each.subject == "Refuge height")
    return check.demand or 0.0, check.capacity or 0.0


def _frame(ax: Canvas, seen: Seen) -> tuple[float, float, float]:
    """Set the scale, draw ground and water, and return the two edges and the building's face."""
    loads, building = seen.result.loads, seen.result.building
    half = max(along(storey, "length", seen.direction) for storey in building.storey) / 2
    roof, load_top = loads.levels[-1].top, loads.a * building.site.depth
    # The scale holds still until the load outgrows the building, then changes in large steps.
    highest = max(load_top, building.site.depth, _refuge(seen)[0])
    top = max(1.5 * roof, round_up(1.35 * highest, (1, 2, 3, 4, 6)))
    piles = (building.pile.length or 0.0) if building.foundation.kind == "piles" else 0.0
    below = (building.foundation.depth or 0.0) + min(piles, 0.45 * top) + 0.14 * top * (not piles)
    ahead = max(_SLOPE * top, 0.6 * half)
    width = 1.16 * (2 * half + ahead)
    spare = max(width * ax.height / ax.width - top - below, 0.0)
    left, right = to_scale(ax, width / 2 - half - ahead, -below - 0.5 * spare, top, width)
    scenery.ground(ax)
    scenery.water(ax, left, right, building.site.depth)
    return left, right, -half


def _lines(seen: Seen, storey: int, inset: float) -> np.ndarray:
    """Where the columns stand."""
    building = seen.result.building
    half = along(building.storey[storey], "length", seen.direction) / 2
    edge = max(half - inset, 0.0)
    known = along(building.structure, "bays", seen.direction)
    return np.linspace(
        -edge, edge, (axis(building, seen.direction).bays[storey] if known else 2) + 1
    )


def _foundation(ax: Canvas, seen: Seen) -> None:
    building = seen.result.building
    half, depth = along(building.storey[0], "length", seen.direction) / 2, building.foundation.depth
    if building.foundation.kind == "piles":
        radius, head = (building.pile.diameter or 0.5) / 2, -(depth or 0.0)
        toe = head - (building.pile.length or 5.0)
        piles = [rectangle(x - radius, toe, x + radius, head) for x in _lines(seen, 0, radius)]
        shapes(ax, piles, "#c3c9ce", style.MUTED, 0.6)
    if depth:
        shapes(ax, [rectangle(-half, -depth, half, 0)], "#c3c9ce", style.INK, 1.0)


def _storeys(ax: Canvas, seen: Seen) -> None:
    """The side that is seen is the face that the other direction strikes."""
    building, side = seen.result.building, across(seen.direction)
    members, extra = seen.result.loads.members, (0, len(building.storey) - len(building.ordinary))
    columns, girders = (
        np.pad(np.nan_to_num(each.depth / 1e3, nan=0.6), extra, "edge")
        for each in (members.column[seen.direction], members.girder)
    )
    solid, windows, air = [], [], []
    detailed = len(building.storey) <= 25
    for index, (storey, level) in enumerate(
        zip(building.storey, seen.result.loads.levels, strict=True)
    ):
        half, column = along(storey, "length", seen.direction) / 2, columns[index]
        if along(storey, "pilotis", side) >= 0.5:
            lines, beam = (
                _lines(seen, index, column / 2),
                max(level.top - girders[index], level.bottom),
            )
            solid += [rectangle(x - column / 2, level.bottom, x + column / 2, beam) for x in lines]
            solid.append(rectangle(-half, beam, half, level.top))
        else:
            solid.append(rectangle(-half, level.bottom, half, level.top))
            ratio = along(storey, "opening_ratio", side) + along(storey, "pilotis", side)
            if ratio and detailed:
                lines = _lines(seen, index, column / 2)
                tall = level.height * max(0.4, ratio)
                wide = ratio * level.height / tall * (lines[1] - lines[0]) / 2
                sill = max(
                    min(level.window_head, level.top - 0.2 * level.height) - tall, level.bottom
                )
                middles = (lines[1:] + lines[:-1]) / 2
                windows += [rectangle(x - wide, sill, x + wide, sill + tall) for x in middles]
        if level.air and level.window_head < building.site.depth:
            air.append(
                rectangle(-half, level.window_head, half, min(level.ceiling, building.site.depth))
            )
    shapes(ax, solid, style.CONCRETE, style.INK, 1.1 if detailed else 0.3)
    shapes(ax, windows, "white", style.MUTED, 0.6)
    shapes(ax, air, style.UPLIFT_FILL, style.UPLIFT, 0.6)


def _elevation(ax: Canvas, seen: Seen) -> tuple[float, float, float]:
    loads = seen.result.loads
    left, right, face = _frame(ax, seen)
    _foundation(ax, seen)
    _storeys(ax, seen)
    top, roof = loads.a * loads.building.site.depth, loads.levels[-1].top
    if top:
        scenery.pressure_triangle(ax, face, top, (0, roof), _SLOPE, "")
        dots(ax, face, top, style.LOAD, 7)
        text = f"a·h = {number(top, 3)} m"
        label(ax, face, top, text, ha="right", offset=(-4, 10), color=style.LOAD, bold=True)
    return left, right, face


def _draw_refuge(ax: Canvas, seen: Seen) -> None:
    (level, floor), loads = _refuge(seen), seen.result.loads
    left, right = ax.xlim
    line(ax, [left, right], [level, level], style.WATER, 1.2, DASHED)
    text = f"Reference level {number(level, 3)} m"
    text += "\n(assumed)" * (loads.building.refuge.reference_level is None)
    label(ax, left, level, text, ha="left", va="bottom", color=style.WATER, size=style.SMALL)
    under = max(sum(each.top <= floor for each in loads.levels) - 1, 0)
    half = along(loads.building.storey[under], "length", seen.direction) / 2
    color = style.RESISTANCE if floor >= level else style.LOAD
    line(ax, [-half, half], [floor, floor], color, 3.5)
    text = f"Refuge {number(floor, 3)} m"
    label(ax, 0, floor, text, va="bottom", offset=(0, 3), color=color, size=style.SMALL, bold=True)


def _draw_elevation(ax: Canvas, seen: Seen) -> None:
    loads = seen.result.loads
    _, right, face = _elevation(ax, seen)
    flow, roof = loads.directions[seen.direction], loads.levels[-1].top
    name = "".join(each if each.isprintable() else " " for each in _name(seen))
    most = 34 if name.isascii() and not name.isupper() else 21
    title = name[:most] + "…" * (len(name) > most)
    label(ax, 0, 1, title, ha="left", va="top", bold=True, on_axes=True, verbatim=True)
    text = f"Flow along {seen.direction}: Q = {number(flow.force)} kN"
    label(ax, 0, 1, text, ha="left", va="top", offset=(0, -18), color=style.LOAD, on_axes=True)
    sign = "≥" if loads.sealed_needs else "="
    text = f"Buoyancy U {sign} {number(loads.foundation_buoyancy)} kN"
    text += f" ({number(loads.below_ground)} kN below ground)" * bool(loads.below_ground)
    label(ax, 0, 1, text, ha="left", va="top", offset=(0, -36), color=style.UPLIFT, on_axes=True)
    beside = -face + 0.025 * (right - ax.xlim[0])
    arrows(ax, [((beside, 0), (beside, roof))], style.INK, 0.9, both_ends=True)
    label(ax, beside, roof, f"{number(roof, 3)} m", ha="left", va="bottom", size=style.SMALL)
    half = along(loads.building.storey[0], "length", seen.direction) / 2
    under = -(loads.building.foundation.depth or 0.0) - 0.025 * np.ptp(ax.ylim)
    dimension(ax, (-half, under), (half, under), f"{number(2 * half)} m", side="below")
    _draw_refuge(ax, seen)


def _bar(row: int, share: float) -> list[tuple[float, float]]:
    tip = min(share, 1) * _LONGEST_BAR
    end = tip - 0.1 * (share > 1)
    return [(0, row - 0.33), (end, row - 0.33), (tip, row), (end, row + 0.33), (0, row + 0.33)]


def _draw_bars(ax: Canvas, result: Assessment, rows: int) -> None:
    checks = worst_of_each(result.checks)
    checks = [each for each in checks if each.status != SATISFIED or each.ratio is not None]
    # The ones that were not checked must not hide behind a screenful of green.
    missing = [each for each in checks if each.status == NOT_CHECKED]
    made = checks[: len(checks) - len(missing)]
    shown = (made[: rows - min(len(missing), 3)] + missing)[:rows]
    longest = min(max([2.0, *(each.ratio or 0.0 for each in shown)]), _GREATEST_SCALE)
    scale = round_up(longest, (1, 2, 4))
    limit = _LONGEST_BAR / scale
    limits(ax, (-1.6, _LONGEST_BAR + 0.5), (rows + 0.6, -1.4))
    for status, fill, edge in (
        (SATISFIED, style.RESISTANCE_FILL, style.RESISTANCE),
        (NOT_SATISFIED, style.LOAD_FILL, style.LOAD),
    ):
        bars = [
            _bar(row, check.ratio / scale)
            for row, check in enumerate(shown)
            if check.status == status and check.ratio is not None
        ]
        shapes(ax, bars, fill, edge, 1.0)
        hatch(ax, bars * (status == NOT_SATISFIED), edge)
    segments(
        ax,
        [((0, row + 0.5), (_LONGEST_BAR + 0.5, row + 0.5)) for row in range(rows)],
        style.GRID,
        0.8,
    )
    line(ax, [0, 0], [-0.6, rows - 0.5], style.MUTED, 1.0)
    line(ax, [limit, limit], [-0.6, rows - 0.5], style.INK, 1.2, DASHED)
    label(ax, limit, -0.6, "demand = capacity", va="bottom", size=style.SMALL)
    for row, check in enumerate(shown):
        failed, absent = check.status == NOT_SATISFIED, check.status == NOT_CHECKED
        color = style.LOAD if failed else style.MUTED if absent else style.INK
        look: dict[str, Any] = {
            "color": color,
            "size": style.SMALL,
            "bold": row == 0 and not absent,
        }
        label(ax, 0, row, check.name, ha="right", offset=(-6, 0), **look)
        if check.ratio is None:
            label(ax, 0, row, check.status, ha="left", offset=(5, 0), **look)
        else:
            text = ratio_text(check) + " ✗" * failed
            label(ax, _LONGEST_BAR, row, text, ha="left", offset=(6, 0), **look)
    if hidden := len(checks) - len(shown):
        text = f"and {hidden} more in the table"
        label(ax, 0, rows, text, ha="right", offset=(-6, 0), color=style.MUTED, size=style.SMALL)


def _describe(seen: Seen) -> str:
    result, governing = seen.result, seen.result.governing
    return (
        f"{_name(seen)}, {number(result.loads.levels[-1].top)} m high, in "
        f"{number(result.building.site.depth)} m of water. {result.verdict}"
        + (f" {governing.name} governs." if governing else "")
    )


def _draw_check(axes: Sequence[Canvas], seen: Seen) -> None:
    _draw_elevation(axes[0], seen)
    _draw_bars(axes[1], seen.result, 12)
    grip(
        axes[0],
        "depth",
        axes[0].xlim[1] - 0.04 * np.ptp(axes[0].xlim),
        seen.result.building.site.depth,
    )


def _draw_both(axes: Sequence[Canvas], seen: Seen) -> None:
    for ax, direction in zip(axes, DIRECTIONS, strict=True):
        _draw_elevation(ax, Seen(seen.result, direction))


_BARS = "Demand ÷ capacity, governing check first"
CHECK = Plate((Panel(400), Panel(470, _BARS)), _draw_check, _describe, 350)
ELEVATIONS = Plate((Panel(400), Panel(400)), _draw_both, _describe, 320)
RATIOS = Plate(
    (Panel(520, _BARS),), lambda axes, seen: _draw_bars(axes[0], seen.result, 18), _describe, 400
)


def _draw_shears(axes: Sequence[Canvas], seen: Seen) -> None:
    loads = seen.result.loads
    heights = [z for level in loads.levels for z in (level.bottom, level.top)]
    most = round_up(
        1.25 * max(flow.storey_shears[0] for flow in loads.directions.values()),
        (1, 1.5, 2, 3, 4, 6, 8),
    )
    for ax, flow in zip(axes, loads.directions.values(), strict=True):
        limits(ax, (0, most), (0, 1.05 * heights[-1]))
        outline = [
            (0, 0),
            *zip(np.repeat(flow.storey_shears, 2), heights, strict=True),
            (0, heights[-1]),
        ]
        shapes(ax, [outline], style.LOAD_FILL, style.LOAD, 1.5)
        every = -(-len(loads.levels) // 8)
        for level, shear in list(zip(loads.levels, flow.storey_shears, strict=True))[::every]:
            label(
                ax, shear, (level.bottom + level.top) / 2, number(shear), ha="left", offset=(5, 0)
            )


SHEARS = Plate(
    tuple(Panel(400, f"Flow along {each}", "Storey shear (kN)", "Height z (m)") for each in "xy"),
    _draw_shears,
    lambda seen: (
        "The shear in 1F is "
        + " and ".join(
            f"{number(flow.storey_shears[0])} kN along {direction}"
            for direction, flow in seen.result.directions.items()
        )
        + ". It falls with height."
    ),
    260,
)


def _draw_path(axes: Sequence[Canvas], seen: Seen) -> None:
    (ax,), loads = axes, seen.result.loads
    _, _, face = _elevation(ax, seen)
    depth, roof = loads.building.foundation.depth or 0.0, loads.levels[-1].top
    storey, far = loads.levels[0].top, -face
    arrows(ax, [((0, 0.85 * roof), (0, 0.55 * roof))], style.RESISTANCE, 4)
    label(ax, 0, 0.7 * roof, "W", ha="left", offset=(8, 0), color=style.RESISTANCE, bold=True)
    arrows(ax, [((x, -depth - 3), (x, -depth)) for x in (face / 2, far / 2)], style.UPLIFT, 4)
    before, after = face - 5.5, far + 3
    notes = [
        ("6  Debris takes out a column", (face, 1.25 * storey), before, 1.05 * storey),
        ("5  Columns and walls bend", (face, 0.45 * storey), before, 0.45 * storey),
        ("7  Scour undermines the edge", (face - 0.5, -0.5), before, -2.2),
        ("9  Overturning pulls this pile out", (face + 0.3, -5.5), before, -5.5),
        ("8  A storey sways and collapses", (far, 0.75 * storey), after, 1.05 * storey),
        ("11  Foundation beams bend", (0.7 * far, -depth / 2), after, 0.45 * storey),
        ("10  Sliding breaks the pile heads", (far - 0.3, -depth - 0.4), after, -2.2),
        ("4  Buoyancy takes weight away", (far / 2, -depth - 2.4), after, -5.5),
    ]
    notes.append(("12  Is the refuge high enough?", (0.8 * far, roof), after, roof - 2))
    tip, text = loads.a * loads.building.site.depth, "1–3  Pressure, force and storey shear"
    label(ax, face, tip, text, ha="right", offset=(-4, 30))
    segments(ax, [(point, (x, y)) for _, point, x, y in notes], style.INK, 0.8)
    xs, ys = np.transpose([point for _, point, _, _ in notes])
    dots(ax, xs, ys, style.HIGHLIGHT, 9)
    for text, _, x, y in notes:
        label(ax, x, y, text, ha="right" if x < 0 else "left", offset=(3 * np.sign(x), 0))


PATH = Plate(
    (Panel(860),),
    _draw_path,
    lambda _: (
        "A block on piles in a flow. Eleven steps follow the load from the struck face, "
        "through the storeys and the foundation beams, into the piles. The twelfth is the "
        "height of the refuge."
    ),
    380,
)
