"""What a lesson's kernel holds, and how much it grows over 1,000 redraws, and 1,000 more."""

import re
from collections.abc import Sequence
from itertools import cycle, islice

import nbformat
import psutil
from nbclient import NotebookClient

from benchmarks.turns import held
from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.controls import TYPED

_SLIDER = r'type="range" name="(\w+)" min="(.+?)" max="(.+?)"'


def report(topics: Sequence[str]) -> None:
    for topic in topics:
        notebook = nbformat.read(LESSONS[topic].path, 4)
        notebook.cells = [c for c in notebook.cells if "lab-only" not in c.metadata.get("tags", [])]
        for _ in range(2):  # the second thousand tells a leak from caches that fill once
            notebook.cells.append(nbformat.v4.new_code_cell(f"import {__name__} as m; m.redraw()"))
        NotebookClient(notebook, timeout=900, store_widget_state=False).execute()
        opened, once, _, twice = (
            float(word) for cell in notebook.cells[-2:] for word in cell.outputs[-1].text.split()
        )
        print(held(topic, opened, once, twice, 130), flush=True)


def redraw() -> None:
    """In the kernel: sweep every slider of every dashboard in turn, and print the resident MB."""
    import gc

    from tsunami_lib.hosts.widget import Channel

    sweeps = [
        (
            widget,
            name,
            [float(low) + share / 20 * (float(high) - float(low)) for share in range(21)],
        )
        for widget in gc.get_objects()
        if isinstance(widget, Channel)
        for name, low, high in re.findall(_SLIDER, widget.state["html"])
    ]
    events = [(widget, name, value) for widget, name, values in sweeps for value in values]
    before = psutil.Process().memory_info().rss
    for widget, name, value in islice(cycle(events), 1000):
        widget._answer(None, {"view": "", "name": name + TYPED, "value": f"{value:.6f}"}, None)
    print(before / 1e6, psutil.Process().memory_info().rss / 1e6)
