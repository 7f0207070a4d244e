"""A drawing as a matplotlib Figure, to edit in a notebook or to save as PNG or PDF."""

from io import BytesIO

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from tsunami_lib.page.drawing.canvas import Canvas, Dash, Dots, Drawing, Label, Line, Shapes
from tsunami_lib.page.drawing.style import FONT, GRID, INK, MUTED, SMALL, TEXT_SIZE

_ESCAPES = str.maketrans({"$": r"\$"})


class _ShownFigure(Figure):
    """A notebook shows a plain Figure only once pyplot has been used."""

    def _repr_png_(self) -> bytes:
        self.savefig(file := BytesIO(), format="png")
        return file.getvalue()


def to_figure(drawing: Drawing, figure: Figure | None = None) -> Figure:
    """An Axes for each panel, in the panel's own units. It fills `figure` if one is given."""
    figure = figure or _ShownFigure(layout="none")  # type: ignore[arg-type]
    figure.set_size_inches(drawing.width / 72, drawing.height / 72)
    scale = np.tile([drawing.width, drawing.height], 2)
    with mpl.rc_context({"text.usetex": False, "font.family": FONT}):
        for canvas in drawing.canvases:
            left, bottom, right, top = (np.array(canvas.box) / scale).tolist()
            ax = figure.add_axes((left, bottom, right - left, top - bottom))
            _dress(ax, canvas)
            for mark in canvas.marks:
                _mark(ax, mark)
            for label in canvas.labels:
                _label(ax, canvas, label)
    return figure


def _dress(ax: Axes, canvas: Canvas) -> None:
    panel = canvas.panel
    ax.set(xscale="log" if panel.log_x else "linear", xlim=canvas.xlim, ylim=canvas.ylim)
    ax.set_title(
        panel.title.translate(_ESCAPES), loc="left", size=TEXT_SIZE, weight="bold", color=INK
    )
    ax.spines[["top", "right"]].set_visible(False)
    ax.minorticks_off()
    ax.tick_params(labelsize=SMALL, colors=MUTED, labelfontfamily=FONT)
    for axis, side, text in ((ax.xaxis, "bottom", panel.xlabel), (ax.yaxis, "left", panel.ylabel)):
        axis.set_visible(bool(text))
        ax.spines[side].set(visible=bool(text), color=MUTED)
        axis.set_label_text(text.translate(_ESCAPES), size=TEXT_SIZE, color=INK)
        texts, color = canvas.ticks("x" if side == "bottom" else "y")
        axis.set_ticks(list(texts), [x.translate(_ESCAPES) for x in texts.values()], color=color)
    if panel.xlabel and panel.ylabel:
        ax.grid(color=GRID)
    ax.set_axisbelow(True)


def _style(dash: Dash) -> str | tuple[int, Dash]:
    return (0, dash) if dash else "-"


def _mark(ax: Axes, mark: Line | Shapes | Dots) -> None:
    """All on one layer, so that later marks cover earlier ones."""
    if isinstance(mark, Line):
        ax.plot(*mark.points.T, color=mark.color, lw=mark.width, ls=_style(mark.dash), zorder=3)
    elif isinstance(mark, Dots):
        look = {"ms": mark.size, "mec": mark.edge, "mew": 1.2, "clip_on": False, "zorder": 3}
        ax.plot(*mark.points.T, mark.marker, color=mark.color, **look)  # type: ignore[arg-type]
    else:
        closed = (Path(np.vstack([each, each[:1]]), closed=True) for each in mark.outlines)
        patch = PathPatch(Path.make_compound_path(*closed), fc=mark.fill, ec=mark.edge, zorder=3)
        patch.set(lw=mark.width, ls=_style(mark.dash), alpha=mark.alpha if mark.alpha < 1 else None)
        ax.add_artist(patch)


def _label(ax: Axes, canvas: Canvas, label: Label) -> None:
    left, bottom, right, top = label.box
    across = {"left": left, "center": (left + right) / 2, "right": right}[label.ha]
    text = "\n".join(
        "".join(
            rf"$_\mathregular{{{piece}}}$" if low else piece.translate(_ESCAPES)
            for piece, low in line
        )
        for line in label.lines
    )
    x, y = canvas.from_points((across, (bottom + top) / 2))
    backing = {"boxstyle": "round,pad=0.1", "fc": "white", "ec": "none", "alpha": 0.72}
    written = ax.text(x, y, text, ha=label.ha, va="center", bbox=backing, zorder=4)
    written.set(color=label.color, size=label.size, weight="bold" if label.bold else "normal")
