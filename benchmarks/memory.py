"""What a lesson's kernel holds, and how much it grows over 1,000 redraws."""

from collections.abc import Sequence
from itertools import cycle, islice

import nbformat
import psutil
from nbclient import NotebookClient

from tsunami_lib.lessons import LESSONS


def report(topics: Sequence[str]) -> None:
    for topic in topics:
        notebook = nbformat.read(LESSONS[topic].path, 4)
        notebook.cells = [c for c in notebook.cells if "lab-only" not in c.metadata.get("tags", [])]
        notebook.cells.append(nbformat.v4.new_code_cell(f"import {__name__} as m; m.redraw()"))
        NotebookClient(notebook, timeout=900, store_widget_state=False).execute()
        before, after = map(float, notebook.cells[-1].outputs[-1].text.split())
        verdict = "met" if after <= 200 and after - before < 10 else "MISSED"
        print(
            f"{topic:<28}{before:6.0f} MB, then {after - before:+5.1f} MB   ≤ 200, < 10 {verdict}",
            flush=True,
        )


def redraw() -> None:
    """In the kernel: sweep every slider of every dashboard in turn, and print the resident MB."""
    import gc

    from tsunami_lib.dashboards.shell import Shell

    def sliders(widget: object) -> list:
        inside = [each for child in getattr(widget, "children", ()) for each in sliders(child)]
        return [widget] if hasattr(widget, "readout_format") else inside

    shells = [each for each in gc.get_objects() if isinstance(each, Shell)]
    before, redraws = psutil.Process().memory_info().rss, []
    for shell in shells:
        shell.picture.observe(lambda _: redraws.append(None), "value")
    for slider in cycle([each for shell in shells for each in sliders(shell.widget)]):
        start, steps = slider.value, round((slider.max - slider.min) / slider.step)
        for step in islice(range(0, steps + 1, max(steps // 20, 1)), 1000 - len(redraws)):
            slider.value = slider.min + step * slider.step
        if len(redraws) >= 1000:
            break
        slider.value = start
    print(before / 1e6, psutil.Process().memory_info().rss / 1e6)
