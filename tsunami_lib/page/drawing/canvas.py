"""A drawing as plain data: panels with limits, each holding lines, shapes, dots and labels.

`svg` writes it for a page, and `figure` hands it to matplotlib. Lengths are in points.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array
from tsunami_lib.page.drawing.style import MUTED
from tsunami_lib.page.typeset.numbers import number

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, bottom, right, top
Dash = tuple[float, ...]  # ink and gap, in line widths
Runs = list[tuple[str, bool]]  # the pieces of a line of text: (text, is it a subscript)


class Line(NamedTuple):
    points: Array  # a row of NaN lifts the pen
    color: str
    width: float
    dash: Dash


class Shapes(NamedTuple):
    outlines: list[Array]  # one that winds the other way is a hole
    fill: str
    edge: str
    width: float
    alpha: float
    dash: Dash


class Dots(NamedTuple):
    points: Array
    color: str
    size: float
    marker: str  # o, s, D, X, < or >
    edge: str


class Grip(NamedTuple):
    """Where a student can take hold of the picture. Only a dashboard shows it."""

    control: str  # the name of the slider that it moves
    place: Point  # on the plate
    per_point: Point  # what that slider gains for each point to the right, and upwards


class Label(NamedTuple):
    lines: list[Runs]
    box: Box  # on the plate, measured up from its foot
    ha: str
    color: str
    size: float
    bold: bool

    @property
    def text(self) -> str:
        return " ".join("".join(piece for piece, _ in line) for line in self.lines)


@dataclass(frozen=True)
class Panel:
    """An axis shows only if it has a label, so a panel with neither is a bare drawing.

    Panels stand side by side, and stack on a phone, where a `width` of 460 is about the most that
    stays legible. `left` is the margin.
    """

    width: float
    title: str = ""
    xlabel: str = ""
    ylabel: str = ""
    left: float | None = None
    log_x: bool = False


@dataclass
class Canvas:
    """One panel while it is drawn. Marks are in its own coordinates, and later ones lie on top."""

    panel: Panel
    start: float  # of the panel, across the plate
    box: Box  # of the area within its axes
    xlim: Point = (0.0, 1.0)
    ylim: Point = (0.0, 1.0)
    marks: list[Line | Shapes | Dots] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    grips: list[Grip] = field(default_factory=list)
    chosen_ticks: dict[str, tuple[dict[float, str], str]] = field(default_factory=dict)

    @property
    def width(self) -> float:
        return self.box[2] - self.box[0]

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]

    def to_points(self, places: ArrayLike) -> Array:
        scale, shift = _mapping(self.xlim, self.ylim, self.box, self.panel.log_x)
        values = np.array(places, dtype=float)
        if self.panel.log_x:
            values[..., 0] = np.log(values[..., 0])
        return values * scale + shift

    def from_points(self, places: ArrayLike) -> Array:
        scale, shift = _mapping(self.xlim, self.ylim, self.box, self.panel.log_x)
        values: Array = np.subtract(places, shift) / scale
        if self.panel.log_x:
            values[..., 0] = np.exp(values[..., 0])
        return values

    def set_ticks(
        self, axis: str, places: Iterable[float], texts: Iterable[str] = (), color: str = MUTED
    ) -> None:
        values = [float(place) for place in places]
        named = list(texts) or map(number, values)
        self.chosen_ticks[axis] = dict(zip(values, named, strict=True)), color

    def ticks(self, axis: str) -> tuple[dict[float, str], str]:
        """The texts on the "x" or "y" axis by their places, and their colour."""
        low, high = sorted(self.xlim if axis == "x" else self.ylim)
        if axis in self.chosen_ticks:
            texts, color = self.chosen_ticks[axis]
        else:
            step = round_up((high - low) / (4 if axis == "x" else 7) * (1 - 1e-9))
            counts = range(math.floor(low / step), math.ceil(high / step) + 1)
            texts, color = {count * step: number(count * step) for count in counts}, MUTED
        slack = 1e-9 * (high - low)
        return {x: text for x, text in texts.items() if low - slack <= x <= high + slack}, color


@lru_cache(maxsize=64)
def _mapping(xlim: Point, ylim: Point, box: Box, log_x: bool) -> tuple[Array, Array]:
    """The scale and the shift that take a panel's coordinates to points."""
    low, high = np.array([np.log(xlim) if log_x else xlim, ylim], dtype=float).T
    scale = np.subtract(box[2:], box[:2]) / (high - low)
    return scale, box[:2] - low * scale


@dataclass(frozen=True)
class Drawing:
    canvases: list[Canvas]
    width: float
    height: float
    description: str


@dataclass(frozen=True)
class Plate:
    """A figure's recipe: `draw` sets the limits and adds marks, and `describe` says it in words."""

    panels: tuple[Panel, ...]
    draw: Callable[[Sequence[Canvas], Any], None]
    describe: Callable[[Any], str]
    height: float = 390.0

    def drawing(self, result: Any) -> Drawing:
        canvases, start = [], 0.0
        for panel in self.panels:
            left = panel.left if panel.left is not None else 68 if panel.ylabel else 12
            right, bottom = (26, 46) if panel.xlabel else (10, 10)
            top = self.height - (30 if panel.title else 10)
            box = (start + left, bottom, start + panel.width - right, top)
            canvases.append(Canvas(panel, start, box))
            start += panel.width
        self.draw(canvases, result)
        return Drawing(canvases, start, self.height, self.describe(result))


def round_up(value: float, steps: Sequence[float] = (1, 2, 5)) -> float:
    """The next of 1, 2, 5, 10, ... at or above `value`: a limit that mostly holds still.

    >>> round_up(31.0), round_up(31.0, (1, 2, 4))
    (50.0, 40.0)
    """
    if value <= 0:
        return 1.0
    decade = 10.0 ** math.floor(math.log10(value))
    return next(step * decade for step in (*steps, 10) if step * decade >= value)
