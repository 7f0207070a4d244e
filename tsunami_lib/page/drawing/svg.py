"""A drawing as SVG for a page. It holds no ids, and equal drawings give equal bytes."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import escape
from itertools import groupby
from typing import Any

import numpy as np

from tsunami_lib.inputs import Array
from tsunami_lib.page.drawing.canvas import Canvas, Dash, Dots, Grip, Label, Line, Plate, Shapes
from tsunami_lib.page.drawing.labels import SUBSCRIPT_DROP, SUBSCRIPT_SCALE, baselines, line_width
from tsunami_lib.page.drawing.style import FONT, GRID, HIGHLIGHT, INK, MUTED, SMALL, TEXT_SIZE

_TEXT_ANCHOR = {"left": "start", "center": "middle", "right": "end"}
_ARM = np.array([(0.25, 0.5), (0.5, 0.25), (0.25, 0)])
_MARKERS = {
    "s": np.array([(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)]),
    "D": np.array([(0, -0.707), (0.707, 0), (0, 0.707), (-0.707, 0)]),
    "<": np.array([(-0.5, 0), (0.5, -0.5), (0.5, 0.5)]),
    ">": np.array([(0.5, 0), (-0.5, 0.5), (-0.5, -0.5)]),
    "X": np.concatenate([_ARM, _ARM[:, ::-1] * (1, -1), -_ARM, _ARM[:, ::-1] * (-1, 1)]),
}


def picture_html(plate: Plate, result: Any) -> str:
    """One inline SVG for each panel, with the text equivalent as their name."""
    drawing = plate.drawing(result)
    panels = "".join(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{ax.start:g} {-drawing.height:g} '
        f'{ax.panel.width:g} {drawing.height:g}" style="--width:{ax.panel.width:g}" fill="none" '
        f'stroke-linejoin="round" font-family="\'{FONT}\', Verdana, sans-serif">'
        f"{''.join(_axes(ax))}{''.join(_marks(ax))}{''.join(map(_label, ax.labels))}"
        f"{''.join(map(_grip, ax.grips))}</svg>"
        for ax in drawing.canvases
    )
    return (
        f'<div class="tk-picture" role="img" style="--width:{drawing.width:g}" '
        f'aria-label="{escape(drawing.description)}">{panels}</div>'
    )


def _axes(ax: Canvas) -> Iterator[str]:
    """Heights are written as negative numbers, since SVG counts downwards."""
    panel, (left, bottom, right, top) = ax.panel, ax.box
    grid, rules, widest = [], [], 0.0
    if panel.xlabel:
        texts, color = ax.ticks("x")
        places = ax.to_points([(x, 0) for x in texts] or np.empty((0, 2)))[:, 0]
        rules.append(f"M{left:g} {-bottom:g}H{right:g}")
        for x, text in zip(places.tolist(), texts.values(), strict=True):
            grid.append(f"M{x:.1f} {-bottom:g}V{-top:g}")
            rules.append(f"M{x:.1f} {-bottom:g}v3.5")
            yield _text(x, bottom - 15.7, text, SMALL, color, "center")
        below = 33 if texts else 17
        yield _text((left + right) / 2, bottom - below, panel.xlabel, TEXT_SIZE, INK, "center")
    if panel.ylabel:
        texts, color = ax.ticks("y")
        places = ax.to_points([(ax.xlim[0], y) for y in texts] or np.empty((0, 2)))[:, 1]
        rules.append(f"M{left:g} {-bottom:g}V{-top:g}")
        for y, text in zip(places.tolist(), texts.values(), strict=True):
            grid.append(f"M{left:g} {-y:.1f}H{right:g}")
            rules.append(f"M{left:g} {-y:.1f}h-3.5")
            widest = max(widest, SMALL * line_width(((text, False),)))
            yield _text(left - 7, y - 4.3, text, SMALL, color, "right")
        x = max(left - 14 - widest, ax.start + 11)
        title = _text((bottom + top) / 2, -x, panel.ylabel, TEXT_SIZE, INK, "center")
        yield f'<g transform="rotate(-90)">{title}</g>'
    if panel.xlabel and panel.ylabel:
        yield f'<path d="{"".join(grid)}" stroke="{GRID}" stroke-width="0.8"/>'
    if rules:
        yield f'<path d="{"".join(rules)}" stroke="{MUTED}" stroke-width="0.8"/>'
    if panel.title:
        yield _text(left, top + 6, panel.title, TEXT_SIZE, INK, "left", bold=True)


def _marks(ax: Canvas) -> Iterator[str]:
    # An inner <svg> clips what it holds.
    x, y, width, height = ax.box[0], -ax.box[3], ax.width, ax.height
    window = (
        f'<svg x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" '
        f'viewBox="{x:g} {y:g} {width:g} {height:g}">'
    )
    for free, marks in groupby(ax.marks, lambda mark: isinstance(mark, Dots)):
        written = "".join(_mark(ax, mark) for mark in marks)
        yield written if free else f"{window}{written}</svg>"


def _mark(ax: Canvas, mark: Line | Shapes | Dots) -> str:
    if isinstance(mark, Shapes):
        points = ax.to_points(np.concatenate(mark.outlines))
        path = _path(points, "".join(f"M{_PAIR * len(each)}Z" for each in mark.outlines))
        faint = f' opacity="{mark.alpha:g}"' * (mark.alpha < 1)
        stroke = _stroke(mark.edge, mark.width, mark.dash)
        return f'<path d="{path}" fill="{mark.fill}"{stroke}{faint}/>'
    points = ax.to_points(mark.points)
    drawn = np.isfinite(points[:, 0] + points[:, 1])
    if isinstance(mark, Line):
        runs = re.findall(b"\x01+", drawn.tobytes())
        path = _path(points[drawn], "".join(f"M{_PAIR * len(run)}" for run in runs))
        cap = ' stroke-linecap="square"' * (not mark.dash)
        return f'<path d="{path}"{_stroke(mark.color, mark.width, mark.dash)}{cap}/>' * bool(runs)
    if mark.marker == "o":
        arc = f"a{mark.size / 2:g} {mark.size / 2:g} 0 1 0 "
        circle = f"M{_PAIR}{arc}{mark.size:g} 0{arc}{-mark.size:g} 0Z"
        path = _path(points[drawn] - (mark.size / 2, 0), circle * int(drawn.sum()))
    else:
        corners = points[drawn, None] + mark.size * _MARKERS[mark.marker]
        path = _path(corners, f"M{_PAIR * corners.shape[1]}Z" * len(corners))
    return f'<path d="{path}" fill="{mark.color}"{_stroke(mark.edge, 1.2, ())}/>'


_PAIR = "%.1f %.1f "


def _path(points: Array, template: str) -> str:
    return template % tuple((points * (1, -1)).ravel().tolist())


def _stroke(color: str, width: float, dash: Dash) -> str:
    dashes = f' stroke-dasharray="{" ".join(f"{each * width:g}" for each in dash)}"' * bool(dash)
    return f' stroke="{color}" stroke-width="{width:g}"{dashes}' * (color != "none")


@lru_cache(maxsize=256)  # most of a picture's text is the same as in the one before
def _text(
    x: float, y: float, text: str, size: float, color: str, ha: str, bold: bool = False
) -> str:
    return f"{_opening(x, y, size, color, ha, bold)}{escape(text)}</text>"


def _opening(x: float, y: float, size: float, color: str, ha: str, bold: bool) -> str:
    weight = ' font-weight="700"' * bold
    return (
        f'<text x="{x:.1f}" y="{-y:.1f}" font-size="{size:g}" fill="{color}"{weight} '
        f'text-anchor="{_TEXT_ANCHOR[ha]}" xml:space="preserve">'
    )


def _label(label: Label) -> str:
    left, bottom, right, top = label.box
    # A pale backing keeps text legible where it crosses a line.
    parts = [
        f'<rect x="{left - 2:.1f}" y="{1 - top:.1f}" rx="3" fill="#fff" opacity="0.72" '
        f'width="{right - left + 4:.1f}" height="{top - bottom - 1:.1f}"/>'
    ]
    for x, y, line in baselines(label):
        parts.append(_opening(x, y, label.size, label.color, label.ha, label.bold))
        drop = 0.0
        for piece, low in line:
            wanted = low * SUBSCRIPT_DROP * label.size
            size = label.size * (SUBSCRIPT_SCALE if low else 1)
            shifted = f'<tspan dy="{wanted - drop:g}" font-size="{size:g}">{escape(piece)}</tspan>'
            parts.append(shifted if wanted != drop else escape(piece))
            drop = wanted
        parts.append("</text>")
    return "".join(parts)


def _grip(grip: Grip) -> str:
    (x, y), (per_x, per_y) = grip.place, grip.per_point
    return (
        f'<g data-drag="{grip.control}" data-per="{per_x:.5g} {per_y:.5g}" '
        f'cursor="{"ew" if per_x else "ns"}-resize" '
        f'transform="translate({x:.1f} {-y:.1f}) rotate({90 * bool(per_x)})">'
        f'<circle r="20" fill="transparent"/><circle r="9" fill="{HIGHLIGHT}" stroke="#fff" '
        'stroke-width="1.5"/><path d="M-3.5-1.5h7L0-6.5ZM-3.5 1.5h7L0 6.5Z" fill="#fff"/></g>'
    )
