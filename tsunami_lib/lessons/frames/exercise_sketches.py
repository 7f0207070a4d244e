"""A sketch for each numeric exercise of the frames lesson. Each shows the givens, and no answer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from tsunami_lib.inputs import Array
from tsunami_lib.lessons.frames.frame_sketch import hinge_marks, joints, skeleton
from tsunami_lib.page.drawing import scenery, style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import arrows, dimension, rectangle, shapes, to_scale
from tsunami_lib.page.drawing.svg import picture_html
from tsunami_lib.page.exercise import Exercise, Givens
from tsunami_lib.resistance.frames import Frame, Hinge
from tsunami_lib.resistance.members import Member

_WIDTH = 7.0  # m on the drawing: no answer depends on it


@dataclass(frozen=True)
class SketchedExercise(Exercise):
    """Its sketch takes the same givens as its question, so it is right on every sheet."""

    sketch: Plate = field(kw_only=True)

    def question_html(self, givens: Givens) -> str:
        return super().question_html(givens) + picture_html(self.sketch, givens)


def sketch_plate(draw: Callable[..., None], description: str, height: float) -> Plate:
    return Plate(
        (Panel(440),), lambda axes, givens: draw(axes[0], **givens), lambda _: description, height
    )


def _frame(
    ax: Canvas, height: float, forces: Sequence[str], bays: int = 1, lean: float = 0, sky: float = 1
) -> Array:
    """A storey for each of the named `forces`, and `sky` m above them. Returns the joints."""
    storeys = len(forces)
    frame = Frame([height] * storeys, [_WIDTH / bays] * bays, Member(1.0), Member(1.0))
    to_scale(ax, _WIDTH / 2 + 0.5, -0.6, storeys * height + sky, _WIDTH + 8)
    scenery.ground(ax)
    corners = joints(frame, lean * np.cumsum(frame.heights))
    skeleton(ax, frame, corners)
    right = corners[-1, -1, 0] + 0.9
    for (x, z), name in zip(corners[1:, 0], forces, strict=True):
        arrows(ax, [((x - 2.4, z), (x - 0.2, z))], style.LOAD, 3)
        label(ax, x - 1.4, z, name, va="bottom", offset=(0, 4), color=style.LOAD, bold=True)
        dimension(ax, (right, z - height), (right, z), f"{height:g} m")
    return corners


def _portal(ax: Canvas, height: float, column: float, beam: float) -> None:
    _frame(ax, height, ["Q"], sky=1.2)
    label(ax, _WIDTH / 2, height, f"beam: {beam:g} cm³", va="bottom", offset=(0, 4))
    label(ax, _WIDTH / 2, height / 2, f"columns:\n{column:g} cm³")


def _two_storeys(ax: Canvas, height: float, column: float, beam: float, ratio: float) -> None:
    corners = _frame(ax, height, [f"{ratio:g} F", "F"], lean=0.1, sky=1.2)
    feet = [Hinge(0, "column", place, 0) for place in (0, 1)]
    ends = [Hinge(storey, "beam", 0, end) for storey in (0, 1) for end in (0, 1)]
    hinge_marks(ax, corners, feet + ends)
    for x, z in corners[1:].mean(axis=1):
        label(ax, x, z, f"{beam:g} kN·m", va="bottom", offset=(0, 4))
    label(ax, _WIDTH / 2, 0, f"feet: {column:g} kN·m", va="bottom", offset=(0, 4))


def _buoyed(ax: Canvas, weight: float, uplift: float, height: float) -> None:
    _frame(ax, height, ["Q"], bays=3, sky=2.6)
    top = height + 0.5
    shapes(ax, [rectangle(-0.1, height, _WIDTH + 0.1, top)], style.CONCRETE, style.INK)
    down, up = _WIDTH / 2 - 0.4, _WIDTH / 2 + 0.4
    arrows(ax, [((down, top + 1.9), (down, top))], style.RESISTANCE, 3)
    arrows(ax, [((up, top), (up, top + 1.9 * uplift / weight))], style.UPLIFT, 3)
    label(ax, down - 0.3, top + 1, f"W = {weight:g} kN", ha="right", color=style.RESISTANCE)
    label(ax, up + 0.3, top + 1, f"U = {uplift:g} kN", ha="left", color=style.UPLIFT)


def _plan(ax: Canvas, walls: float, columns: float, concrete: float) -> None:
    to_scale(ax, 10, -1, 11, 32)
    shapes(ax, [rectangle(0, 0, 12, 10)], style.CONCRETE, style.MUTED, 0.8)
    shapes(ax, [rectangle(0, y - 0.2, 12, y + 0.2) for y in (0, 10)], style.RESISTANCE)
    places = [(x, y) for x in (0, 6, 12) for y in (0, 5, 10)]
    shapes(ax, [rectangle(x - 0.4, y - 0.4, x + 0.4, y + 0.4) for x, y in places], style.INK)
    arrows(ax, [((-5, y), (-1, y)) for y in (2.5, 7.5)], style.LOAD, 3)
    label(ax, -3, 5, "flow", color=style.LOAD)
    label(ax, 13, 9.6, f"walls: {walls:g} m² in all", ha="left", color=style.RESISTANCE)
    label(ax, 13, 5, f"columns: {columns:g} m² in all", ha="left")
    label(ax, 13, 0.4, "plan, schematic", ha="left", color=style.MUTED, size=style.SMALL)


def _block(ax: Canvas, storeys: float, height: float, weight: float) -> None:
    count, top = round(storeys), storeys * height
    width = 0.6 * top
    to_scale(ax, 0.7 * width, -0.06 * top, 1.08 * top)
    scenery.ground(ax)
    scenery.building(ax, 0, width, [height] * count)
    shapes(ax, [rectangle(0, 2 * height, width, 3 * height)], style.HIGHLIGHT_FILL, style.INK)
    for storey in range(count):
        label(ax, width / 2, (storey + 0.5) * height, f"{storey + 1}F", bold=storey == 2)
        z = (storey + 1) * height
        label(ax, width, z, f"{weight:g} kN", ha="left", offset=(5, 0), color=style.RESISTANCE)
    dimension(ax, (-0.08 * top, 0), (-0.08 * top, top), f"{count} × {height:g} m", side="left")


PORTAL = sketch_plate(_portal, "A portal with fixed bases, pushed sideways at its beam.", 160)
TWO_STOREYS = sketch_plate(
    _two_storeys, "Two storeys lean together, with hinges at both feet and four beam ends.", 210
)
BUOYED = sketch_plate(
    _buoyed, "Four columns under a stiff floor. Weight acts down, and buoyancy up.", 180
)
PLAN = sketch_plate(_plan, "A storey in plan, with columns and with walls along the flow.", 160)
BLOCK = sketch_plate(
    _block, "A block of equal storeys and floors, with its third storey marked.", 210
)
