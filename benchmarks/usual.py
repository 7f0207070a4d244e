"""The usual way to make a dashboard, to compare with: `interact` and pyplot, on a plain Voila."""

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
from playwright.sync_api import Page, TimeoutError

from tools import servers
from tsunami_lib.page.controls import Slider
from tsunami_lib.page.dashboard import Dashboard
from tsunami_lib.page.drawing.canvas import Plate
from tsunami_lib.topics import find

ONE_SLIDER = """
import matplotlib.pyplot as plt
from ipywidgets import interact

@interact(depth=(1.0, 15.0, 0.1))
def show(depth=5.0):
    plt.plot([29.4 * depth, 0], [0, 3 * depth])
    plt.show()
"""


def same_figure(name: str) -> None:
    """In a kernel: a dashboard's first slider, and its figure without the working beneath."""
    import matplotlib.pyplot as plt
    from ipywidgets import interact

    topic, _, item = name.partition(".")
    board = find("dashboards", topic, item.upper())
    slider, plate, result_at = _parts(board)

    @interact(value=slider.widget())
    def show(value: float) -> None:
        plate.draw(plate.lay_out(plt.figure()), result_at(value))
        plt.show()


def _parts(board: Any) -> tuple[Slider, Plate, Callable[[float], Any]]:
    if isinstance(board, Dashboard):
        in_order = sorted(board.visible(board.defaults), key=lambda control: bool(control.tab))
        slider = next(control for control in in_order if isinstance(control, Slider))
        return slider, board.plate, lambda x: board.show(**board.defaults | {slider.name: x}).result

    from tsunami_lib.design import check_building
    from tsunami_lib.lessons.design.building_page import DEPTH
    from tsunami_lib.lessons.design.figures import CHECK, Seen

    building = board.first
    return DEPTH, CHECK, lambda depth: Seen(check_building(building.at_depth(depth)), "y")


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
