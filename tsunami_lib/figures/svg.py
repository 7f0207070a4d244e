"""A plate as SVG, redrawn fast enough to follow a slider.

The figure is built once. Axes, ticks and titles are drawn only when their limits change, and are
otherwise reused as text; only the content is drawn again. SVG is sharp on any screen.
"""

from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from html import escape
from io import StringIO
from typing import Any

import matplotlib as mpl
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from tsunami_lib.figures.labels import SUBSCRIPT_DROP, SUBSCRIPT_SCALE, Label
from tsunami_lib.figures.plate import Plate
from tsunami_lib.figures.style import FONT

_FONTS = f"'{FONT}', Verdana, sans-serif"
_TEXT_ANCHOR = {"left": "start", "center": "middle", "right": "end"}
_KEPT_BACKGROUNDS = 32


@contextmanager
def _default_settings() -> Iterator[None]:
    """The reader's own matplotlib settings, such as `text.usetex`, are for their own figures."""
    changed: Any = {
        key: value
        for key, value in dict.items(mpl.rcParamsDefault)
        if key != "backend" and dict.get(mpl.rcParams, key) != value
    }
    with mpl.rc_context(changed):
        yield


class Drawing:
    """A plate's kept figure."""

    @_default_settings()
    def __init__(self, plate: Plate) -> None:
        self.plate = plate
        self.axes = plate.lay_out(Figure(dpi=72))
        self._fixed = [set(ax.get_children()) for ax in self.axes]
        self._backgrounds: dict[Hashable, str] = {}

    @_default_settings()
    def html(self, result: Any) -> str:
        """Draw `result`: one inline SVG for each panel, with the text equivalent as their name."""
        for index in range(len(self.axes)):
            for artist in self._content(index):
                artist.remove()
        self.plate.draw(self.axes, result)

        panels, start, height = [], 0.0, self.plate.height
        for index, panel in enumerate(self.plate.panels):
            panels.append(
                f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{start:g} 0 {panel.width:g} '
                f'{height:g}" style="--width:{panel.width:g}" stroke-linejoin="round" '
                f'font-family="{_FONTS}">{self._background(index)}'
                f"{self._svg(self._content(index))}</svg>"
            )
            start += panel.width
        return (
            f'<div class="tk-picture" role="img" style="--width:{start:g}" '
            f'aria-label="{escape(self.plate.describe(result))}">{"".join(panels)}</div>'
        )

    def _content(self, index: int) -> list[Artist]:
        added = [each for each in self.axes[index].get_children() if each not in self._fixed[index]]
        return sorted(added, key=Artist.get_zorder)

    def _background(self, index: int) -> str:
        ax = self.axes[index]
        key = (index, _appearance(ax))
        if key not in self._backgrounds:
            if len(self._backgrounds) >= _KEPT_BACKGROUNDS:
                del self._backgrounds[next(iter(self._backgrounds))]
            titles = [each for each in self._fixed[index] if isinstance(each, mpl.text.Text)]
            self._backgrounds[key] = self._svg([ax.xaxis, ax.yaxis, *ax.spines.values(), *titles])
        return self._backgrounds[key]

    def _svg(self, artists: Iterable[Artist]) -> str:
        out = StringIO()
        renderer = _Renderer(self.plate.width, self.plate.height, out)
        for artist in artists:
            artist.draw(renderer)
        renderer.finalize()
        document = out.getvalue()
        # The preamble holds a style rule for "*", which would leak into the page.
        body = document[document.index("</defs>") + len("</defs>") : document.rindex("</svg>")]
        return body.replace(f"font-family: '{FONT}'", f"font-family: {_FONTS}")


class _Renderer(RendererSVG):
    def __init__(self, width: float, height: float, out: StringIO) -> None:
        no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        super().__init__(width, height, out, image_dpi=144, metadata=no_metadata)
        self._out = out

    def open_group(self, s: str, gid: str | None = None) -> None:
        """Groups only carry ids, which would repeat across a page."""

    def close_group(self, s: str) -> None:
        pass

    def draw_text(self, *arguments: Any, **keywords: Any) -> None:
        with mpl.rc_context({"svg.fonttype": "none"}):
            super().draw_text(*arguments, **keywords)

    def draw_label(self, label: Label) -> None:
        left, _, _, top = label.box
        # A pale backing keeps text legible where it crosses a line.
        parts = [
            f'<rect x="{left - 2:.1f}" y="{self.height - top + 1:.1f}" rx="3" fill="#fff" '
            f'opacity="0.72" width="{label.width + 4:.1f}" height="{label.height - 1:.1f}"/>'
        ]
        for x, y, line in label.baselines():
            parts.append(
                f'<text x="{x:.1f}" y="{self.height - y:.1f}" font-size="{label.size:g}" '
                f'font-weight="{700 if label.bold else 400}" fill="{escape(label.color)}" '
                f'text-anchor="{_TEXT_ANCHOR[label.ha]}" style="white-space:pre">'
            )
            drop = 0.0
            for piece, low in line:
                wanted = low * SUBSCRIPT_DROP * label.size
                size = label.size * (SUBSCRIPT_SCALE if low else 1)
                parts.append(
                    f'<tspan dy="{wanted - drop:g}" font-size="{size:g}">{escape(piece)}</tspan>'
                )
                drop = wanted
            parts.append("</text>")
        self.writer.flush()
        self._out.write("".join(parts))


def _appearance(ax: Axes) -> Hashable:
    """Everything about an axes' background that a drawing function may change."""
    looks: list[Hashable] = [ax.get_title("left")]
    for axis in (ax.xaxis, ax.yaxis):
        if axis.get_visible():
            looks += [tuple(axis.get_view_interval()), axis.get_scale(), axis.get_label_text()]
            if not isinstance(axis.get_major_locator(), MaxNLocator):
                ticks = list(axis.get_majorticklocs())
                looks += [*ticks, *axis.get_major_formatter().format_ticks(ticks)]
    return tuple(looks)
