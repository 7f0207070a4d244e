"""Building OG-01 in section. Its struck face is at x = 0."""

from collections.abc import Sequence

from tsunami_lib.cases.onagawa import Building
from tsunami_lib.lessons.buoyancy.pose import STANDING, Pose
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Point
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import DASHED, line, rectangle, segments, shapes, to_scale

HEIGHTS = (-5.0, 17.5)  # m: the charts beside a section share its heights
_WALL = 0.2  # m
_WINDOW = 0.7  # m high. The source gives the heads only.


def site(ax: Canvas, centre: float, depth: float) -> Point:
    """Ground, with water all round. Returns the two x limits."""
    left, right = to_scale(ax, centre, *HEIGHTS)
    scenery.water(ax, left, right, depth, "")
    scenery.ground(ax)
    return left, right


def spans(building: Building) -> list[Point]:
    """Where each level starts and ends along the flow. The top one is set back from the face."""
    return [
        (building.length - level.area / building.width, building.length)
        for level in building.levels
    ]


def flooded_levels(building: Building, depth: float) -> list[float]:
    """The water level in each storey, by the building's own buoyancy model."""
    return [
        max(min(depth, storey.window_head), storey.bottom) if building.flooded else storey.bottom
        for storey in building.levels[1:]
    ]


def section(
    ax: Canvas, building: Building, depth: float, inside: Sequence[float], pose: Pose = STANDING
) -> None:
    """`inside` is the water level in each storey. Air below the outside water is what lifts."""
    foundation = building.levels[0]
    surfaces = [foundation.window_head if building.flooded else foundation.bottom, *inside]
    rooms, water, air, concrete, surface_lines = [], [], [], [], []
    for level, (left, right), surface in zip(
        building.levels, spans(building), surfaces, strict=True
    ):
        rooms.append(rectangle(left, level.bottom, right, level.top))
        core = left + level.sealed_area / building.width
        lifting = min(depth - pose.lift, level.ceiling)
        if surface > level.bottom:
            water.append(rectangle(core, level.bottom, right, surface))
            surface_lines.append(((core + _WALL, surface), (right - _WALL, surface)))
        if lifting > surface:
            air.append(rectangle(core, surface, right, lifting))
        if level.sealed_area:
            concrete.append(rectangle(core - _WALL / 2, level.bottom, core, level.top))
            if lifting > level.bottom:
                air.append(rectangle(left, level.bottom, core, lifting))
        concrete.append(rectangle(left, level.ceiling, right, level.top))
        windows = building.flooded and level is not foundation
        sill = level.window_head - _WINDOW if windows else level.window_head
        for x, low in ((left, level.top if level.sealed_area else sill), (right - _WALL, sill)):
            concrete.append(rectangle(x, level.bottom, x + _WALL, low))
            concrete.append(rectangle(x, level.window_head, x + _WALL, level.top))
    concrete.append(rectangle(0, foundation.bottom, building.length, foundation.bottom + _WALL))
    shapes(ax, list(pose.place(rooms)), "white")
    for outlines, fill in ((water, style.WATER_FILL), (air, style.UPLIFT_FILL)):
        if outlines:
            shapes(ax, list(pose.place(outlines)), fill)
    if surface_lines:
        segments(ax, pose.place(surface_lines), style.WATER, 1.2)
    shapes(ax, list(pose.place(rooms)), edge=style.MUTED, width=0.7)  # the walls beyond the windows
    shapes(ax, list(pose.place(concrete)), style.INK)
    if pose.verbs:
        stood = rectangle(0, foundation.bottom, building.length, building.roof)
        shapes(ax, [stood], edge=style.MUTED, width=0.9, dash=DASHED)
        text = f"{', '.join(pose.verbs)} (movement schematic)"
        label(ax, 1, 1, text, ha="right", va="top", size=style.SMALL, on_axes=True)


def piles(ax: Canvas, building: Building) -> None:
    """The row in tension is at its true lever arm from the downstream edge."""
    if building.piles:
        first, last = building.length - building.lever, building.length - 0.15
        top, bottom = building.levels[0].bottom, ax.ylim[0]
        rows = (first, (first + last) / 2, last)
        shapes(ax, [rectangle(x - 0.15, bottom, x + 0.15, top) for x in rows], style.MUTED)


def water_line(ax: Canvas, depth: float) -> None:
    """Carries the water surface across a chart that stands beside the section."""
    line(ax, ax.xlim, [depth, depth], style.WATER, 1.2)
