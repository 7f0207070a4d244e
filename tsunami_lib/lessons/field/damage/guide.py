"""The sketches as rows of a guide, and alone with no words for a quiz."""

from collections.abc import Sequence

from tsunami_lib.cases.damage import Mode
from tsunami_lib.lessons.field.damage import concrete, steel, timber
from tsunami_lib.lessons.field.damage.parts import SOIL, WIDTH
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import to_scale

SKETCHES = concrete.SKETCHES | steel.SKETCHES | timber.SKETCHES
_PANEL, _CAPTION = 300, 2.9  # points wide; metres kept under the soil for two lines of text


def _draw_row(axes: Sequence[Canvas], modes: Sequence[Mode]) -> None:
    for ax, mode in zip(axes, modes, strict=True):
        to_scale(ax, WIDTH / 2, -SOIL - _CAPTION, 0, WIDTH)
        notes = SKETCHES[mode.key](ax)
        lines = [(f"Load: {mode.load}", style.LOAD), (f"Check: {mode.check}", style.RESISTANCE)]
        for row, (text, color) in enumerate(lines):
            below = (0, -4 - 16 * row)
            label(ax, 0, -SOIL, text, ha="left", va="top", offset=below, color=color, size=12.5)
        for x, z, text, color in notes:
            label(ax, x, z, text, color=color, size=style.SMALL)


def row(modes: Sequence[Mode]) -> Plate:
    """Two or three modes side by side, each under its name."""
    return Plate(
        tuple(Panel(_PANEL, mode.name) for mode in modes),
        _draw_row,
        lambda shown: " ".join(
            f"{mode.name}: {mode.sign}. Load: {mode.load}. Check: {mode.check}." for mode in shown
        ),
        height=276,
    )


def _draw_unnamed(axes: Sequence[Canvas], mode: Mode) -> None:
    to_scale(axes[0], WIDTH / 2, -SOIL, 0, WIDTH)
    SKETCHES[mode.key](axes[0])


UNNAMED = Plate((Panel(_PANEL),), _draw_unnamed, lambda mode: f"A sketch of {mode.sign}.", 214)
