"""The usual way to make a dashboard, to compare with: `interact` and pyplot, on a plain Voila."""

import re
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
from playwright.sync_api import Page, TimeoutError

from tools import servers
from tsunami_lib.lessons import lesson_of
from tsunami_lib.page.controls import Slider
from tsunami_lib.page.dashboard import Dashboard

ONE_SLIDER = """
import matplotlib.pyplot as plt
from ipywidgets import interact

@interact(depth=(1.0, 15.0, 0.1))
def show(depth=5.0):
    plt.plot([29.4 * depth, 0], [0, 3 * depth])
    plt.show()
"""


def same_figure(*names: str) -> None:
    """In a kernel: each dashboard's first slider, and its figure without the working beneath."""
    for name in names:
        _interact(name)


def _interact(name: str) -> None:
    import matplotlib.pyplot as plt
    from ipywidgets import interact

    from tsunami_lib.page.drawing.figure import to_figure

    board, slider = _first_slider(name)

    @interact(value=(slider.low, slider.high, slider.step))
    def show(value: float = slider.default) -> None:
        to_figure(board.drawing(**{slider.name: value}), plt.figure())
        plt.show()


def ready_picture(*names: str) -> None:
    """In a kernel: the floor, widgets that only send back a picture that they already have."""
    from IPython.display import display

    from tsunami_lib import lesson
    from tsunami_lib.hosts.widget import PartWidget

    display(lesson.start(), *(PartWidget(_ready(name)) for name in names))


def _ready(name: str) -> Any:
    board, slider = _first_slider(name)
    live, found = board.live(name), []
    step = slider.step if slider.default < slider.high else -slider.step
    for value in (slider.default + step, slider.default):
        live.hear(slider.name, slider.write(value))
        while "data-more" in (html := live.html()):
            live.hear(":more", "")
        found.append(re.search(r'(?s)<div class="tk-picture".*?</div>', html)[0])
    pictures = cycle(reversed(found))

    class Ready:
        value = slider.default

        def hear(self, name: str, value: str) -> None:
            self.value = float(value)

        def html(self) -> str:
            fresh = next(pictures).replace("<div", f'<div data-value="{self.value}"', 1)
            return f'<div class="tk tk-board">{slider.html(self.value)}{fresh}</div>'

    return Ready()


def _first_slider(name: str) -> tuple[Any, Slider]:
    board = lesson_of(name).contents("dashboards")[name.partition(".")[2].upper()]
    if not isinstance(board, Dashboard):
        return board, lesson_of(name).contents("building_page")["DEPTH"]
    in_order = sorted(board.visible(board.defaults), key=lambda control: bool(control.tab))
    return board, next(control for control in in_order if isinstance(control, Slider))


def open_page(page: Page, address: str) -> None:
    """Voila now and then hangs while it runs a notebook with an Output widget, so try again.

    It sends that widget's state on the socket that it is polling, and misses the kernel's reply.
    The lessons use no Output widget.
    """
    for _ in range(4):
        with suppress(TimeoutError):
            page.goto(address, wait_until="domcontentloaded", timeout=15_000)
            return
    raise RuntimeError(f"{address} never loaded")


@contextmanager
def serving(cells: Mapping[str, str]) -> Iterator[servers.Server]:
    """Voila on one-cell notebooks, by name. The kit's template spares it a stalled network."""
    with TemporaryDirectory() as folder:
        for name, cell in cells.items():
            notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell)])
            notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
            nbformat.write(notebook, Path(folder, f"{name}.ipynb"))
        port = servers.free_port()
        options = [f"--port={port}", "--Voila.ip=127.0.0.1", "--no-browser", "--template=tsunami"]
        command = [sys.executable, "-m", "voila", folder, *options]
        with servers.running(
            command, port, env={"PYTHONPATH": str(Path(__file__).parents[1])}
        ) as s:
            yield s
