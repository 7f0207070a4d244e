"""Text in drawings, measured without a font file and kept from overlapping."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from importlib.resources import files

from tsunami_lib.page.drawing.canvas import Box, Canvas, Label, Runs
from tsunami_lib.page.drawing.style import INK, TEXT_SIZE

SUBSCRIPT_SCALE, SUBSCRIPT_DROP, LINE_HEIGHT = 0.75, 0.22, 1.2
ANCHOR = {"left": 0.0, "center": 0.5, "right": 1.0, "bottom": 0.0, "top": 1.0}
_GAP = 1.5  # points kept between labels
# DejaVu Sans, in thousandths of an em, regular and bold. Japanese and the rest take a whole em.
_WIDTHS = json.loads((files("tsunami_lib.page.drawing") / "widths.json").read_bytes())
ADVANCES = {
    bold: dict(zip(_WIDTHS["characters"], _WIDTHS["bold" if bold else "regular"], strict=True))
    for bold in (False, True)
}


def label(
    ax: Canvas,
    x: float,
    y: float,
    text: str,
    *,
    ha: str = "center",
    va: str = "center",
    offset: tuple[float, float] = (0, 0),
    color: str = INK,
    size: float = TEXT_SIZE,
    bold: bool = False,
    on_axes: bool = False,
    verbatim: bool = False,
) -> Label:
    """Write `text` at a data point, moved by `offset` points. Set the limits first.

    `h_{f}` is set as a subscript unless `verbatim`, which users' text must be. With `on_axes`, x
    and y run from 0 to 1 across the panel. A label gives way to those written before it.
    """
    lines = [[(line, False)] if verbatim else _runs(line) for line in text.split("\n")]
    width = size * max(line_width(tuple(line), bold) for line in lines)
    height = len(lines) * size * LINE_HEIGHT
    if on_axes:
        across, up = ax.box[0] + x * ax.width, ax.box[1] + y * ax.height
    else:
        across, up = ax.to_points((x, y)).tolist()
    left, bottom = across + offset[0] - ANCHOR[ha] * width, up + offset[1] - ANCHOR[va] * height
    ax.labels.append(Label(lines, _settled(ax, left, bottom, width, height), ha, color, size, bold))
    return ax.labels[-1]


def overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def baselines(text: Label) -> Iterator[tuple[float, float, Runs]]:
    """Each line with the point at which it is anchored."""
    left, _, right, top = text.box
    for row, line in enumerate(text.lines):
        yield (
            left + ANCHOR[text.ha] * (right - left),
            top - (row * LINE_HEIGHT + 0.93) * text.size,
            line,
        )


@lru_cache(maxsize=512)
def line_width(line: tuple[tuple[str, bool], ...], bold: bool = False) -> float:
    """In ems."""
    return sum(
        (SUBSCRIPT_SCALE if low else 1) * sum(ADVANCES[bold].get(each, 1e3) for each in piece) / 1e3
        for piece, low in line
    )


def _settled(ax: Canvas, left: float, bottom: float, width: float, height: float) -> Box:
    """Keep a label inside its panel, then slide it up or down to the nearest free place."""
    left = max(min(left, ax.box[2] + 6 - width), ax.box[0] + 3)
    lowest, highest = ax.box[1] + 1, ax.box[3] + 4 - height
    wanted = max(min(bottom, highest), lowest)
    taken = [b for other in ax.labels if (b := other.box)[0] < left + width and left < b[2]]
    places = [wanted, *(b[3] + _GAP for b in taken), *(b[1] - _GAP - height for b in taken)]
    for place in sorted(places, key=lambda place: abs(place - wanted)):
        box = (left, place, left + width, place + height)
        if lowest <= place <= highest and not any(overlap(box, other) for other in taken):
            return box
    return left, wanted, left + width, wanted + height


def _runs(line: str) -> Runs:
    pieces = re.split(r"_\{(.*?)\}", line)
    return [(piece, index % 2 == 1) for index, piece in enumerate(pieces) if piece]
