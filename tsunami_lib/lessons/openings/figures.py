"""The figures of the openings lesson."""

from collections.abc import Sequence

from tsunami_lib.cases.openings import (
    BAY_WIDTH,
    BAYS,
    CLEAR_HEIGHT,
    CLEAR_WIDTH,
    FACE_WIDTH,
    STOREY_HEIGHT,
)
from tsunami_lib.inputs import Array
from tsunami_lib.lessons.openings.study import WALL_SIDE, Facade, Spread, Sweep, Window, traced
from tsunami_lib.loads.facade import LEAST_SHARE, FacadeLoad
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate, Point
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

HEIGHT_AXIS, ACROSS_AXIS = "Height z (m)", "Across the face (m)"
# Which bays open, by how many do: always a symmetric set, so that the load does not twist.
_OPEN_BAYS = ((), (2,), (1, 3), (1, 2, 3), (0, 1, 3, 4), (0, 1, 2, 3, 4))
_CLEAR_OF_KEY = 15.5  # m

Hole = tuple[float, float, float, float]  # centre, width, bottom, top


def _holes(result: Facade) -> tuple[list[Hole], list[Hole]]:
    """The open bays and the windows."""
    voids, windows = [], []
    for index, storey in enumerate(result.storeys):
        floor = index * STOREY_HEIGHT
        for bay in range(BAYS):
            centre, head = (bay + 0.5) * BAY_WIDTH, floor + CLEAR_HEIGHT
            if bay in _OPEN_BAYS[storey.open_bays]:
                voids.append((centre, CLEAR_WIDTH, floor, head))
            elif storey.window_width and storey.window_height:
                windows.append((centre, storey.window_width, floor + storey.sill, head))
    return voids, windows


def _outlines(holes: list[Hole], scale: float = 1, ceiling: float = 1e9) -> list[list[Point]]:
    return [
        rectangle(x - scale * width / 2, bottom, x + scale * width / 2, min(top, ceiling))
        for x, width, bottom, top in holes
        if bottom < ceiling
    ]


def _face(ax: Canvas, result: Facade, fill: str, gamma: float | None) -> None:
    """The elevation, tinted where it is loaded. With no `gamma`, the windows are loaded too."""
    roof, top = result.roof, result.load_height
    voids, windows = _holes(result)
    scenery.ground(ax)
    shapes(ax, [rectangle(0, 0, FACE_WIDTH, roof)], style.CONCRETE)
    shapes(ax, [rectangle(0, 0, FACE_WIDTH, min(roof, top))], fill)
    if gamma is not None:
        if gamma < 1:
            shapes(ax, _outlines(windows, ceiling=top), style.HIGHLIGHT)
        shapes(ax, _outlines(windows, gamma, top), "white")
    shapes(ax, _outlines(windows), edge=style.INK, width=0.8)
    shapes(ax, _outlines(voids), "white", style.INK)
    crosses = [pair for box in _outlines(voids) for pair in (box[::2], box[1::2])]
    floors = [index * STOREY_HEIGHT for index in range(1, len(result.storeys))]
    segments(ax, [*crosses, *([(0, z), (FACE_WIDTH, z)] for z in floors)], style.MUTED, 0.6)
    shapes(ax, [rectangle(0, 0, FACE_WIDTH, roof)], edge=style.INK, width=1.5)


def _levels(ax: Canvas, depth: float, top: float, named: bool = False) -> None:
    """The water surface and the load height, right across a panel."""
    left, right = ax.xlim
    line(ax, [left, right], [depth, depth], style.WATER, 1.5)
    line(ax, [left, right], [top, top], style.LOAD, 1.2, DASHED)
    if named:
        label(ax, right, depth, "▼ h", ha="right", va="bottom", color=style.WATER, bold=True)
        # Higher up, the right-hand corner may hold a key, which would push this below h.
        x, ha = (right, "right") if top <= _CLEAR_OF_KEY else (left, "left")
        tip = "a·h" if top <= ax.ylim[1] else "a·h ↑"
        label(ax, x, top, tip, ha=ha, va="bottom", color=style.LOAD, bold=True)


def _storey_names(ax: Canvas, result: Facade) -> None:
    for index in range(len(result.storeys)):
        z, text = (index + 0.5) * STOREY_HEIGHT, f"{index + 1}F"
        label(ax, 0, z, text, ha="right", offset=(-4, 0), color=style.MUTED, size=style.SMALL)


def _headline(ax: Canvas, load: FacadeLoad, rule: str, color: str) -> None:
    middle, top = FACE_WIDTH / 2, ax.ylim[1]
    label(ax, middle, top, f"Q = {number(load.force)} kN", va="top", color=color, bold=True)
    label(ax, middle, top, rule, va="top", offset=(0, -17), size=style.SMALL)


def _gamma_text(gamma: float) -> str:
    return "γ = 1: windows count in full" if gamma == 1 else f"γ = {gamma:.3f}: only white counts"


def _draw_window(axes: Sequence[Canvas], result: Window) -> None:
    (front, chart), load, band = axes, result.load, result.band
    top, middle = result.load_height, WALL_SIDE / 2
    to_scale(front, 3.6, -0.6, 13.2)
    scenery.ground(front)
    wall, hole = (
        rectangle(0, 0, WALL_SIDE, WALL_SIDE),
        [(middle, band.openings, band.bottom, band.top)],
    )
    shapes(front, [wall], style.CONCRETE)
    shapes(front, [rectangle(0, 0, WALL_SIDE, min(top, WALL_SIDE))], style.LOAD_FILL)
    if load.gamma < 1:
        shapes(front, _outlines(hole, ceiling=top), style.HIGHLIGHT)
    shapes(front, _outlines(hole, load.gamma, top), "white")
    shapes(front, [wall, *_outlines(hole)], edge=style.INK, width=1.5)

    def pressure(low: float, high: float) -> list[Point]:
        """A slice of the triangle, which stands beside the wall."""
        low, high = min(low, top), min(high, top)
        return [(-0.6, low), *((-0.6 - 0.35 * (top - z), z) for z in (low, high)), (-0.6, high)]

    shapes(front, [pressure(0, WALL_SIDE)], style.LOAD_FILL, style.LOAD)
    shapes(front, [pressure(band.bottom, band.top)], "white", style.LOAD)
    _levels(front, load.depth, top, named=True)
    grip(front, "head", middle, band.top)
    grip(front, "depth", WALL_SIDE + 0.7, load.depth)

    limits(chart, (0, 2000), front.ylim)
    scenery.ground(chart)
    line(chart, [0, result.saving], [band.top] * 2, style.MUTED, 1, DOTTED)
    line(chart, *result.trail, style.LOAD, 2.5)
    dots(chart, result.saving, band.top, style.LOAD, 12)
    text = f"{number(result.saving, 3)} kN"
    label(
        chart, result.saving, band.top, text, ha="left", offset=(8, 11), color=style.LOAD, bold=True
    )


WINDOW = Plate(
    (
        Panel(480, "The pressure, and the wall from the front", ACROSS_AXIS, HEIGHT_AXIS, left=52),
        Panel(390, "What the window saves", "Force saved (kN)", "Height of its head (m)"),
    ),
    _draw_window,
    lambda result: (
        f"A square wall, loaded up to {number(result.load_height)} m. Its one window, with its "
        f"head at {number(result.band.top)} m, saves {number(result.saving)} kN."
    ),
    height=330,
)


def _sill_grip(ax: Canvas, result: Facade, index: int, control: str) -> None:
    """These windows hang from the beam, so it is the sill that moves."""
    storey = result.storeys[index]
    if storey.open_bays < BAYS and storey.window_width:
        bay = min(set(range(BAYS)) - set(_OPEN_BAYS[storey.open_bays]))
        grip(ax, control, (bay + 0.5) * BAY_WIDTH, index * STOREY_HEIGHT + storey.sill, rate=-1)


def _draw_facade(axes: Sequence[Canvas], view: tuple[Facade, list[Spread]]) -> None:
    (left, middle, chart), (result, spreads) = axes, view
    width, area = result.by_width, result.by_area
    for ax in (left, middle):
        to_scale(ax, 8.9, -0.8, 20, least_width=23.4)
    _face(left, result, style.LOAD_FILL, width.gamma)
    _face(middle, result, style.UPLIFT_FILL, None)
    _headline(left, width, _gamma_text(width.gamma), style.LOAD)
    _headline(middle, area, f"all of it × {area.force / area.solid_force:.3f}", style.UPLIFT)
    for ax in (left, middle):
        _levels(ax, width.depth, result.load_height)
        _storey_names(ax, result)
    grip(middle, "depth", FACE_WIDTH / 2, width.depth)
    for index in range(len(result.storeys)):
        _sill_grip(left, result, index, f"window_height_{index + 1}")

    solid, by_width, by_area = (each.profile for each in spreads)
    limits(chart, (0, 9000), left.ylim)  # holds a blank wall in the deepest water
    scenery.ground(chart)
    outline = [(0, 0), *zip(*by_width, strict=True), (0, by_width[1][-1])]
    shapes(chart, [outline], style.LOAD_FILL, style.LOAD, 1.5)
    line(chart, *solid, style.MUTED, 1.5, DOTTED)
    line(chart, *by_area, style.UPLIFT, 2.5)
    names = ("■ width", style.LOAD), ("━ area", style.UPLIFT), ("┅ no windows", style.MUTED)
    key(chart, names)
    _levels(chart, width.depth, result.load_height, named=True)


def _describe_facade(result: Facade) -> str:
    width = result.by_width
    return (
        f"A face of {len(result.storeys)} storeys with an opening ratio of "
        f"{width.opening_ratio:.2f}. The width method gives {number(width.force)} kN with γ = "
        f"{width.gamma:.2f}, and the area method gives {number(result.by_area.force)} kN."
    )


FACADE = Plate(
    (
        Panel(322, "Width method", ACROSS_AXIS, HEIGHT_AXIS, left=52),
        Panel(282, "Area method", ACROSS_AXIS),
        Panel(266, "Load up the height", "On 1 m of height (kN/m)"),
    ),
    _draw_facade,
    lambda view: _describe_facade(view[0]),
    height=320,
)


def _draw_sweep(axes: Sequence[Canvas], result: Sweep) -> None:
    front, chart = axes
    width, area = result.facade.by_width, result.facade.by_area
    to_scale(front, 11, -0.8, 21.2)
    _face(front, result.facade, style.LOAD_FILL, width.gamma)
    _headline(front, width, _gamma_text(width.gamma), style.LOAD)
    _levels(front, width.depth, result.facade.load_height, named=True)
    _storey_names(front, result.facade)
    grip(front, "depth", FACE_WIDTH + 1, width.depth)
    for index, storey in enumerate(result.facade.storeys):
        if storey.window_width:
            _sill_grip(front, result.facade, index, "window_height")
            z = index * STOREY_HEIGHT + (storey.sill + CLEAR_HEIGHT) / 2
            grip(front, "window_width", (FACE_WIDTH + storey.window_width) / 2, z, "x", rate=2)
            break

    limits(chart, (0, 0.9), (0.1, 1.05))
    shapes(chart, [rectangle(0, 0.1, 0.9, LEAST_SHARE)], style.CONCRETE, alpha=0.55)
    ratio, solid = width.opening_ratio, width.solid_force
    for curve, color, thickness, dash in (
        (result.unfloored, style.LOAD, 2, DOTTED),
        (result.by_width, style.LOAD, 2, ()),
        (result.by_area, style.UPLIFT, 4, (2, 2)),
    ):
        faint = style.UPLIFT_FILL if color == style.UPLIFT else style.LOAD_FILL
        line(chart, *traced(curve, ratio, 1), faint, thickness, dash)
        line(chart, *traced(curve, 0, ratio), color, thickness, dash)
    share, net, by_area = (force / solid for force in (width.force, width.net_force, area.force))
    names = ("━ width method", style.LOAD), ("╍ area method", style.UPLIFT)
    key(chart, [*names, ("┅ Q′/Q″: no limit", style.LOAD)], "lower left")
    if width.gamma < 1:
        arrows(chart, [((ratio, net), (ratio, share))], style.HIGHLIGHT, 3)
        dots(chart, ratio, net, "white", 8, edge=style.LOAD)
        label(chart, ratio, net, f"{net:.2f}", ha="right", offset=(-6, -12), color=style.LOAD)
    dots(chart, ratio, share, style.LOAD, 14)
    dots(chart, ratio, by_area, style.UPLIFT, 8, "D")
    for value, color in sorted([(share, style.LOAD), (by_area, style.UPLIFT)]):
        if color == style.LOAD or f"{value:.2f}" != f"{share:.2f}":
            label(chart, ratio, value, f"{value:.2f}", ha="left", offset=(9, 12), color=color)
    label(
        chart,
        0.9,
        LEAST_SHARE,
        "lower limit",
        ha="right",
        va="top",
        offset=(0, -6),
        color=style.MUTED,
    )


SWEEP = Plate(
    (
        Panel(450, "The face, by the width method", ACROSS_AXIS, HEIGHT_AXIS, left=52),
        Panel(420, "Force against opening ratio", "Opening ratio ζ", "Share of the force, Q/Q″"),
    ),
    _draw_sweep,
    lambda result: (
        f"{_describe_facade(result.facade)} A chart shows each force falling with the opening "
        "ratio, but never below 0.7 of the force with no windows."
    ),
    height=350,
)


def _draw_idea(axes: Sequence[Canvas], result: Facade) -> None:
    front, side = axes
    depth, roof = result.by_width.depth, result.roof
    to_scale(front, 13.6, -1, roof + 2, least_width=28.5)
    _face(front, result, style.LOAD_FILL, 1.0)
    notes = (("wall", 19.75, 8.8), ("window", 18, 5.5), ("pilotis", 18.6, 1.5))
    segments(front, [((x, z), (21.5, z)) for _, x, z in notes], style.INK, 1)
    dots(front, [x for _, x, _ in notes], [z for _, _, z in notes], style.INK, 6)
    for text, _, z in notes:
        label(front, 21.7, z, text, ha="left", bold=True)

    left, right = to_scale(side, 6.5, *front.ylim)
    scenery.ground(side)
    scenery.water(side, left, right, depth, "h")
    length, inner, thick = 11.0, 6.0, 0.3
    solids = [rectangle(0, roof - 0.5, length, roof)]
    for index, storey in enumerate(result.storeys[1:], 1):
        floor = index * STOREY_HEIGHT
        solids.append(rectangle(0, floor - 0.5, length, floor))
        solids.append(rectangle(inner, floor, inner + thick, floor + CLEAR_HEIGHT))
        solids += [rectangle(x, floor, x + thick, floor + storey.sill) for x in (0, length - thick)]
    columns = [rectangle(x, 0, x + 0.6, roof) for x in (0, length - 0.6)]
    shapes(side, columns, style.CONCRETE, style.MUTED, 0.6)
    shapes(side, solids, style.MUTED)
    flows = [((left + 1, z), (right - 1, z)) for z in (0.7, 2.4)]
    arrows(side, [*flows, ((left + 1, 5.5), (inner - 2, 5.5))], style.WATER, 2.5)
    arrows(side, [((inner - 1.6, z), (inner, z)) for z in (4.2, 5.1, 6)], style.LOAD, 2)
    label(side, inner + 0.7, 5.2, "an inner wall is struck", ha="left", color=style.LOAD, bold=True)
    label(side, length / 2, 1.55, "passes through", color=style.WATER, bold=True)


IDEA = Plate(
    (Panel(420, "Three kinds of surface"), Panel(420, "In section: where the water goes")),
    _draw_idea,
    lambda _: (
        "Left: a face with open bays at the ground and windows above. Right: in section, water "
        "passes right through the open storey, but what enters a window strikes an inner wall."
    ),
    height=240,
)


def _draw_bands(axes: Sequence[Canvas], slices: tuple[FacadeLoad, float, Array]) -> None:
    (ax,), (load, top, _) = axes, slices
    whole, roof = load.bands[0].width, load.bands[-1].top
    left, _ = to_scale(ax, 4.5, -2.4, top + 1.4, least_width=35)
    scenery.ground(ax)
    tip, slope = -1.5, 0.6
    line(ax, [tip - slope * top, tip, tip], [0, top, 0], style.LOAD, 1.2, DASHED)
    label(ax, tip, top, "a·h", ha="right", offset=(-6, 0), color=style.LOAD, bold=True)
    line(ax, [left, 0], [load.depth] * 2, style.WATER, 1.5)
    label(ax, left, load.depth, "▼ h", ha="left", va="bottom", color=style.WATER, bold=True)
    names = iter("Ww")
    for index, band in enumerate(load.bands, 1):
        low, high, middle = band.bottom, band.top, (band.bottom + band.top) / 2
        slant = [(tip - slope * (top - z), z) for z in (low, high)]
        shapes(ax, [[(tip, low), *slant, (tip, high)]], style.LOAD_FILL, style.LOAD)
        label(ax, tip, middle, f"X_{{{index}}}", ha="right", offset=(-6, 0), bold=True)
        shapes(ax, [rectangle(0, low, whole, high)], style.LOAD_FILL, style.MUTED, 0.6)
        if band.openings:
            start, end = (whole - band.openings) / 2, (whole + band.openings) / 2
            shapes(ax, [rectangle(start, low, end, high)], "white", style.INK)
            dimension(ax, (start, low + 0.6), (end, low + 0.6), next(names), side="above")
    shapes(ax, [rectangle(0, 0, whole, roof)], edge=style.INK, width=1.5)
    dimension(ax, (0, -0.6), (whole, -0.6), "B", side="below")


BANDS = Plate(
    (Panel(500),),
    _draw_bands,
    lambda slices: (
        "A face of width B cut into four bands, with openings of width W in the first and w in "
        "the third. Beside it are the slices of the triangle, whose areas X from the ground up are "
        f"{', '.join(map(number, slices[2]))} m²."
    ),
    height=275,
)
